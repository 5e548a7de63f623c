/*
 * pushdown.h
 *	  Tells the compiler of the caller's conditions on result columns.
 *
 * PostgreSQL pushes a condition into a subquery, but cannot see through a conversion, nor start a
 * path from its other end.  The caller's condition stays where it is.
 */
#ifndef XPRA_PLANNER_PUSHDOWN_H
#define XPRA_PLANNER_PUSHDOWN_H

#include "nodes/pathnodes.h"

#include "query/call.h"

/* The comparisons that all rows of an input must pass, given those on the query's own result. */
extern List *input_restrictions(const Query *query, Index input, List *on_result);

/* Would the planner make this CTE, which is read once, a subquery of its reader? */
extern bool cte_takes_conditions(const CommonTableExpr *cte);

/* Makes filters of those that compare with a constant.  The call has its columns. */
extern void call_add_filters(Call *call, PlannerGlobal *global, List *restrictions);

#endif
