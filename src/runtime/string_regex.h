/*
 * string_regex.h
 *	  From XPath's regular expressions to PostgreSQL's.
 */
#ifndef XPRA_RUNTIME_STRING_REGEX_H
#define XPRA_RUNTIME_STRING_REGEX_H

/*
 * An advanced regular expression, all in ASCII, that matches the same strings of Unicode code
 * points, if it is compiled with REG_NLANCH.  It depends on no collation and captures nothing.
 */
extern char *translate_regex(const text *pattern, const char *flags);

#endif
