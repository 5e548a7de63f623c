/*
 * parser.h
 *	  What the two files of the parser of regular expressions share.
 */
#ifndef XPRA_RUNTIME_REGEX_PARSER_H
#define XPRA_RUNTIME_REGEX_PARSER_H

#include "nodes/bitmapset.h"

#include "runtime/regex/syntax.h"

typedef struct RegexParser
{
	const text *source;
	const pg_wchar *start;
	const pg_wchar *next;
	const pg_wchar *end; /* a zero */
	int class_depth;
	int nranges;
	int nterms;
	Bitmapset *closed_groups;
	bool dot_all;	   /* flag s */
	bool multiline;	   /* flag m */
	bool ignore_space; /* flag x */
	Pattern *pattern;
	RegexProblem *problem;
} RegexParser;

/* syntax.c */

extern void refuse_pattern(RegexParser *parser, const char *reason);
extern void check_pattern_size(RegexParser *parser);

/* classes.c */

extern void add_literals(const RegexParser *parser, CharSet *set, pg_wchar first, pg_wchar last);
extern pg_wchar parse_regex_escape(RegexParser *parser, CharSet *set);
extern CharSet parse_char_class(RegexParser *parser);

static inline bool
is_one_of(pg_wchar c, const char *ascii)
{
	return c > 0 && c < 128 && strchr(ascii, (int) c) != NULL;
}

static inline pg_wchar
peek(RegexParser *parser)
{
	while (parser->ignore_space && parser->class_depth == 0 && is_one_of(*parser->next, " \t\n\r"))
		parser->next++;
	return *parser->next;
}

static inline pg_wchar
take(RegexParser *parser)
{
	return peek(parser) != 0 ? *parser->next++ : 0;
}

static inline bool
consume(RegexParser *parser, pg_wchar c)
{
	return peek(parser) == c && take(parser) != 0;
}

#endif
