/*
 * inline_call.h
 *	  Makes calls with constant arguments part of the caller's query.
 */
#ifndef XPRA_PLANNER_INLINE_CALL_H
#define XPRA_PLANNER_INLINE_CALL_H

#include "nodes/pathnodes.h"
#include "nodes/plannodes.h"

#include "planner/usage.h"

/* What the plan must know of the calls that were inlined into it. */
typedef struct Inlining
{
	PlannerGlobal *global; /* has the parameters' values, and collects dependencies */
	List *entries;		   /* for each call, a RangeTblEntry of its documents table */
	bool parallel;		   /* one of them is long enough for workers to pay */
} Inlining;

/* Is it xpath_rel, xpra.xpath_table or xpra.match, alone in its FROM item? */
extern bool is_query_function(const RangeTblEntry *entry);

/* Turns such an entry into a subquery, if its arguments allow. */
extern bool inline_entry(Inlining *inlining, RangeTblEntry *entry, Usage usage);

/*
 * Makes a query lock and check the documents tables of those collections.  A cached plan takes its
 * locks in the order of its range table, and DDL on a collection locks that table first, so they go
 * into the outermost query at hand.
 */
extern void add_documents_entries(Query *query, const Inlining *inlining);

/* These two go by those entries. */
extern bool has_inlined_calls(const PlannedStmt *plan);

/* Checks the privileges that the calls would have checked: on the function, and on the schema. */
extern void check_inlined_calls(const PlannedStmt *plan);

/* hook.c */
extern void install_planner_hooks(void);

#endif
