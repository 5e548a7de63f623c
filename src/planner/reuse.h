/*
 * reuse.h
 *	  Gives a statement that is sent again the plan that it had before.
 */
#ifndef XPRA_PLANNER_REUSE_H
#define XPRA_PLANNER_REUSE_H

#include "query/kept_plans.h"

/* Does the statement read nothing but calls, with a plan that follows from its text alone? */
extern bool is_reusable(Query *query, const char *sql);

/*
 * Returns the plan, and repeats the notices that planning gave.  Or else returns NULL, and the key
 * for keep_plan().  Only the PlannedStmt node itself is the caller's to change.
 */
extern PlannedStmt *reuse_plan(Query *query, const char *sql, int options, PlanKey *key);

#endif
