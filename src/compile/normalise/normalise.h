/*
 * normalise.h
 *	  The passes "parse" and "normalise": from the texts of a request to a canonical tree.
 */
#ifndef XPRA_COMPILE_NORMALISE_NORMALISE_H
#define XPRA_COMPILE_NORMALISE_NORMALISE_H

#include "compile/state.h"

typedef struct ParsedQuery
{
	XPath *rows;	   /* of xpath_rel and xpra.xpath_table */
	List *columns;	   /* of XPath, for xpra.xpath_table */
	MatchQuery *match; /* of xpra.match */
} ParsedQuery;

extern ParsedQuery *parse_query(const Request *request);

/* Binds the variables and prefixes.  The tree has no classes yet. */
extern QueryTree *normalise_query(Compiler *cc, const ParsedQuery *parsed);

/* Raises an error unless it is a node-set.  "what" names it for the user. */
extern void require_nodes(const Expression *expr, const char *what);

/* The condition becomes the step's first predicate, which leaves the positions as they were. */
extern void test_to_predicate(Compiler *cc, Step *step, Expression *condition);

/* The same for the condition that a function of the node has this value. */
extern void require_of_node(Compiler *cc, Step *step, Intrinsic function, const char *value);

#endif
