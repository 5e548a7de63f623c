/*
 * operators.h
 *	  XPath's comparisons of plain values, as SQL.  The emitter and the back ends both need them.
 */
#ifndef XPRA_COMPILE_ACCESS_OPERATORS_H
#define XPRA_COMPILE_ACCESS_OPERATORS_H

#include "compile/access/access.h"

/* Of two strings, two booleans that are not null, or the ids of two nodes. */
extern Term *compare_values(Term *left, XPathOp op, Term *right);

/* NaN, which is null, differs from everything. */
extern Term *compare_numbers(Term *left, XPathOp op, Term *right);

/* A selection on a string.  "for_index" asks for the form that an index knows. */
extern Term *test_string(const ValueTest *test, Term *value, Term *operand, bool for_index);

/* "key" is one of an array's elements. */
extern Term *equals_any(Term *key, Term *array);

/* The array of a term's values, which has calls of unnest() in it. */
extern Term *array_of_each(Term *term);

/* A condition that an index serves, and another of which the planner expects that it holds too. */
extern Term *with_recheck(Term *narrowing, Term *exact);

#endif
