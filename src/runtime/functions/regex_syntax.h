/*
 * regex_syntax.h
 *	  From XPath's regular expressions to PostgreSQL's.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_REGEX_SYNTAX_H
#define XPRA_RUNTIME_FUNCTIONS_REGEX_SYNTAX_H

/*
 * An advanced regular expression, all in ASCII, that matches the same strings of Unicode code
 * points, if it is compiled with REG_NLANCH.  It depends on no collation and captures nothing.
 */
extern char *translate_regex(const text *pattern, const char *flags);

#endif
