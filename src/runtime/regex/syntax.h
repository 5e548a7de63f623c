/*
 * syntax.h
 *	  The tree of a regular expression.
 */
#ifndef XPRA_RUNTIME_REGEX_SYNTAX_H
#define XPRA_RUNTIME_REGEX_SYNTAX_H

#include "nodes/pg_list.h"

#include "runtime/regex/regex.h"

#define UNBOUNDED PG_INT32_MAX

typedef enum Anchor
{
	ANCHOR_START,
	ANCHOR_END,
	ANCHOR_LINE_START,
	ANCHOR_LINE_END
} Anchor;

typedef enum TermKind
{
	TERM_CHAR,
	TERM_ANCHOR,
	TERM_BACK_REFERENCE,
	TERM_SEQUENCE,
	TERM_CHOICE,
	TERM_GROUP,
	TERM_REPEAT
} TermKind;

typedef struct Term
{
	TermKind kind;
	CharSet chars;	   /* CHAR: normalized */
	Anchor anchor;	   /* ANCHOR */
	int group;		   /* GROUP, BACK_REFERENCE */
	List *parts;	   /* SEQUENCE, CHOICE */
	struct Term *body; /* GROUP, REPEAT */
	int least;		   /* REPEAT */
	int most;
	bool is_reluctant;
	int min_length; /* no match has fewer characters */
} Term;

typedef struct Pattern
{
	Term *root;
	int ngroups; /* with group 0, the whole match */
	List *referenced_groups;
	List *char_sets; /* of all the terms */
	int nranges;	 /* in those */
	bool ignores_case;
	bool is_literal;
} Pattern;

/* False if there is a problem. */
extern bool parse_pattern(const text *source, const char *flags, Pattern *pattern,
						  RegexProblem *problem);

extern void report_regex_limit(RegexProblem *problem, const char *reason);

#endif
