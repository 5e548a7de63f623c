/*
 * kept_plans.h
 *	  Each backend's cache of finished plans.
 *
 * PostgreSQL's plan cache serves statements that the client has prepared, and ignores the planner's
 * settings.  This one is searched by what a plan was made from, so it also serves a statement that
 * is sent anew.
 */
#ifndef XPRA_QUERY_KEPT_PLANS_H
#define XPRA_QUERY_KEPT_PLANS_H

#include "lib/stringinfo.h"
#include "nodes/plannodes.h"

typedef struct PlanKey
{
	StringInfoData bytes; /* the caller appends what tells its statement from others */
	Query *query;		  /* must be equal too; may be NULL */
	uint64 invalidations; /* how many there had been before planning */
} PlanKey;

/* Starts with the role and the settings that plans depend on. */
extern void plan_key_init(PlanKey *key, int cursor_options);

/*
 * Returns a plan that is up to date, with its tables locked; or NULL.  The plan and its notices are
 * shared and must not be changed.  They last as long as the current memory context.
 */
extern PlannedStmt *find_kept_plan(PlanKey *key, List **notices);

/* Keeps a copy of a plan that was made since find_kept_plan() missed, if it is sure to be right. */
extern void keep_plan(const PlanKey *key, const PlannedStmt *plan, List *notices,
					  bool of_user_tables);

#endif
