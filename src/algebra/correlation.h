/*
 * correlation.h
 *	  Keeps generated SQL clear of a fault in PostgreSQL's planner.
 *
 * A subquery that refers to no table of its own query level becomes an InitPlan of that level's top
 * plan node.  If that node is an Append of one branch, or a SubqueryScan that does nothing, the
 * planner drops it and hands its InitPlans to the child.  But it leaves the child's list of
 * parameters as it was.  The child is then not told when an outer row changes, and the subquery
 * keeps its value for the first one.
 *
 * The child does list each parameter that any expression below it uses.  So the printer names such
 * a subquery's outer columns once more beside it, in a condition that always holds.
 */
#ifndef XPRA_ALGEBRA_CORRELATION_H
#define XPRA_ALGEBRA_CORRELATION_H

#include "algebra/algebra.h"

/* May the planner merge this subquery in FROM into the query around it? */
extern bool may_be_pulled_up(const Rel *rel);

/*
 * The columns to name beside a subquery that stands in "block".  That is NULL if the planner may
 * move the subquery to another level, as it may the outputs of a block that is pulled up.
 */
extern List *outer_columns(Rel *subquery, const Rel *block);

#endif
