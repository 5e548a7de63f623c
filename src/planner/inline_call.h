/*
 * inline_call.h
 *	  Makes calls with constant arguments part of the caller's query.
 */
#ifndef XPRA_PLANNER_INLINE_CALL_H
#define XPRA_PLANNER_INLINE_CALL_H

#include "nodes/pathnodes.h"
#include "nodes/plannodes.h"

#include "planner/usage.h"
#include "query/call.h"

/* What the plan must know of the calls that were inlined into it. */
typedef struct Inlining
{
	PlannerGlobal *global;	/* has the parameters' values, and collects dependencies */
	List *entries;			/* for each call, a RangeTblEntry of its documents table */
	bool parallel;			/* one of them is long enough for workers to pay */
	List *notices;			/* of Notice: those that have been reported */
	bool plan_is_kept;		/* the same statement will not be planned again */
	bool may_decline;		/* a call may be left to its own kept plan */
	bool reads_user_tables; /* which may grow without new statistics */
} Inlining;

/* The call of a query function that is alone in a FROM item; or NULL. */
extern FuncExpr *entry_call(const RangeTblEntry *entry, Signature *signature);

/* The call's columns, without the ordinality. */
extern TupleDesc entry_columns(const RangeTblEntry *entry);

/* Not if ALTER FUNCTION has made it a security definer, or given it settings. */
extern bool runs_as_its_caller(Oid function);
extern void check_may_execute(Oid function);

/* Is it such a call, without WITH ORDINALITY? */
extern bool is_query_function(const RangeTblEntry *entry);

/* Turns such an entry into a subquery, if its arguments allow and that gains something. */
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
