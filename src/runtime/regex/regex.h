/*
 * regex.h
 *	  XPath's regular expressions.
 *
 * The first alternative that leads to a match wins, and each quantifier is greedy or reluctant on
 * its own, as in Perl.  The server's engine takes the longest match instead, so xpra has its own.
 * A pattern is parsed into a tree (syntax.c), which becomes a program (program.c), which runs in
 * time linear in the string (threads.c) unless it has back-references (backtrack.c).  If
 * the place of the match does not matter, the steps of the threads are cached (automaton.c).
 *
 * Strings are UTF-8 whatever the database's encoding, so that a range means the same everywhere.
 */
#ifndef XPRA_RUNTIME_REGEX_REGEX_H
#define XPRA_RUNTIME_REGEX_REGEX_H

#include "runtime/functions/unicode.h"

typedef struct Regex Regex;

/* Why a pattern cannot be used.  The caller raises it, or makes an error item of it. */
typedef struct RegexProblem
{
	const char *code; /* the W3C's; NULL if there is no problem */
	int sqlstate;
	const char *message;
} RegexProblem;

/*
 * The pattern comes from a cache, and is valid until the next call.  "flags" may be NULL.  Returns
 * NULL if there is a problem.
 */
extern Regex *regex_find(const text *pattern, const text *flags, RegexProblem *problem);

extern int regex_group_count(const Regex *regex);

extern bool regex_matches_empty(const Regex *regex);

/* Has it the flag q? */
extern bool regex_is_literal(const Regex *regex);

/* Does a part of the string match?  False also if there is a problem. */
extern bool regex_matches(Regex *regex, Utf8 string, RegexProblem *problem);

/*
 * Finds the first match that starts at byte "from" or later.  bounds[2 * n] and bounds[2 * n + 1]
 * receive the start and the end of group n, or -1 if it took no part, for each n below "ngroups".
 * Group 0 is the whole match.
 */
extern bool regex_search(Regex *regex, Utf8 string, int from, int ngroups, int *bounds,
						 RegexProblem *problem);

#endif
