/*
 * planner.c
 *	  Finds the calls to inline, and keeps JIT and needless workers out of their plans.
 *
 * The planner hook sees a whole statement, and so knows what is observed of each call.  It misses
 * calls that surface later, from an inlined SQL function, and those of a view in a connection's
 * first statement, when nothing has loaded the library yet.  The functions' support function
 * catches both.
 */
#include "postgres.h"

#include "executor/executor.h"
#include "jit/jit.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "nodes/supportnodes.h"
#include "optimizer/cost.h"
#include "optimizer/planner.h"
#include "rewrite/rewriteManip.h"

#include "query/inline.h"
#include "query/pushdown.h"
#include "query/repair.h"
#include "query/settings.h"
#include "query/statement.h"

/* In place of a call's location: the support function has passed over it. */
#define LOCATION_SEEN (-2)

/* What a closure's hash table is first sized for. */
#define FIRST_CLOSURE_ROWS 256

static planner_hook_type next_planner = NULL;
static ExecutorStart_hook_type next_executor_start = NULL;

/* Counts the calls that the support function has inlined. */
static uint64 late_calls = 0;

/* A table in a plan that was begun before the hook was installed. */
static Oid unhooked_table = InvalidOid;
static int hook_depth = 0;

typedef struct Walk
{
	Inlining inlining;
	bool reads_more; /* the statement has other inputs, which workers might serve */
} Walk;

static void walk_query(Walk *walk, Query *query, Usage usage);

static bool
walk_sublinks(Node *node, Walk *walk)
{
	if (node == NULL)
		return false;
	if (IsA(node, SubLink))
	{
		const SubLink *link = (SubLink *) node;
		Usage usage = FULL_USAGE;

		usage.exposure = link->subLinkType == ANY_SUBLINK ? EXPOSURE_TESTED : EXPOSURE_NONE;
		usage.ordered = link->subLinkType == ARRAY_SUBLINK;
		usage.all_columns = link->subLinkType != EXISTS_SUBLINK;
		walk_query(walk, (Query *) link->subselect, usage);
	}
	return !IsA(node, Query) && expression_tree_walker(node, walk_sublinks, walk);
}

static bool
mentions_call(Node *node, void *unused)
{
	if (node == NULL)
		return false;
	if (IsA(node, RangeTblEntry))
		return is_query_function((RangeTblEntry *) node);
	if (IsA(node, Query))
		return query_tree_walker((Query *) node, mentions_call, NULL,
								 QTW_EXAMINE_RTES_BEFORE | QTW_IGNORE_JOINALIASES);
	return expression_tree_walker(node, mentions_call, NULL);
}

static Usage
cte_usage(Query *query, const CommonTableExpr *cte, Usage usage)
{
	ListCell *cell;

	foreach(cell, query->rtable)
	{
		const RangeTblEntry *entry = lfirst(cell);

		if (entry->rtekind == RTE_CTE && entry->ctelevelsup == 0 && cte->cterefcount == 1 &&
			!cte->cterecursive && strcmp(entry->ctename, cte->ctename) == 0 &&
			((Query *) cte->ctequery)->commandType == CMD_SELECT)
		{
			usage = input_usage(query, foreach_current_index(cell) + 1, usage);
			if (!cte_takes_conditions(cte))
				usage.restrictions = NIL;
			return usage;
		}
	}
	return UNKNOWN_USAGE;
}

static void
walk_query(Walk *walk, Query *query, Usage usage)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, query->cteList)
		walk_query(walk, (Query *) ((CommonTableExpr *) lfirst(cell))->ctequery,
				   cte_usage(query, lfirst(cell), usage));
	query_tree_walker(query, walk_sublinks, walk,
					  QTW_IGNORE_RC_SUBQUERIES | QTW_IGNORE_JOINALIASES);
	foreach(cell, query->rtable)
	{
		RangeTblEntry *entry = lfirst(cell);
		Index index = foreach_current_index(cell) + 1;

		if (entry->rtekind == RTE_SUBQUERY)
			walk_query(walk, entry->subquery, input_usage(query, index, usage));
		else if (entry->rtekind == RTE_RELATION)
			walk->reads_more |= entry->inFromCl;
		else if (is_query_function(entry))
			inline_entry(&walk->inlining, entry, input_usage(query, index, usage));
	}
}

static PlannedStmt *
plan_counted(Query *query, const char *sql, int options, ParamListInfo parameters, bool only_ours)
{
	bool memoize = enable_memoize;
	PlannedStmt *plan;

	/* The translator never looks the same key up twice, but the planner cannot tell. */
	enable_memoize &= !only_ours;
	hook_depth++;
	PG_TRY();
	{
		plan = (next_planner != NULL ? next_planner : standard_planner)(query, sql, options,
																		parameters);
	}
	PG_FINALLY();
	{
		hook_depth--;
		if (only_ours)
			enable_memoize = memoize;
	}
	PG_END_TRY();
	return plan;
}

/*
 * Closures and lateral subqueries get huge estimates.  Those would turn on JIT, which takes longer
 * than nearly any of these queries, and have each closure begin by clearing a hash table of twice
 * work_mem.  The table grows as needed.
 */
static void
distrust_estimates(PlannedStmt *plan)
{
	ListCell *cell;

	plan->jitFlags = PGJIT_NONE;
	foreach(cell, plan->subplans)
	{
		RecursiveUnion *closure = lfirst(cell);

		if (closure != NULL && IsA(closure, RecursiveUnion))
			closure->numGroups = Min(closure->numGroups, FIRST_CLOSURE_ROWS);
	}
}

/* Those estimates would also start workers for a lookup. */
static PlannedStmt *
plan_with_inlining(Query *query, const char *sql, int options, ParamListInfo parameters)
{
	PlannerGlobal global = {.type = T_PlannerGlobal, .boundParams = parameters};
	Walk walk = {.inlining.global = &global};
	bool generated = is_running_statement(sql);
	uint64 earlier_calls = late_calls;
	PlannedStmt *plan;

	if (enable_inlining && !generated && mentions_call((Node *) query, NULL))
		walk_query(&walk, query, FULL_USAGE);
	add_documents_entries(query, &walk.inlining);
	if (walk.inlining.collections != NIL && !walk.inlining.parallel && !walk.reads_more)
		options &= ~CURSOR_OPT_PARALLEL_OK;

	plan = plan_counted(query, sql, options, parameters,
						generated || (walk.inlining.collections != NIL && !walk.reads_more));
	plan->invalItems = list_concat(plan->invalItems, global.invalItems);
	plan->relationOids = list_concat(plan->relationOids, global.relationOids);
	plan->dependsOnRole |= global.dependsOnRole;
	if (generated || walk.inlining.collections != NIL || late_calls != earlier_calls)
		distrust_estimates(plan);

	/* Any statement may be the text of xpra.to_sql. */
	repair_plan(plan);
	return plan;
}

static void
start_executor(QueryDesc *query, int flags)
{
	if (OidIsValid(unhooked_table) &&
		list_member_oid(query->plannedstmt->relationOids, unhooked_table))
	{
		distrust_estimates(query->plannedstmt);
		repair_plan(query->plannedstmt);
		unhooked_table = InvalidOid;
	}
	(next_executor_start != NULL ? next_executor_start : standard_ExecutorStart)(query, flags);
}

void
install_planner_hooks(void)
{
	next_planner = planner_hook;
	planner_hook = plan_with_inlining;
	next_executor_start = ExecutorStart_hook;
	ExecutorStart_hook = start_executor;
}

/*
 * The planner is about to write the simplified call back into the entry.  So the subquery becomes a
 * new entry, which takes over the references to the old one.
 */
static void
inline_late(PlannerInfo *root, RangeTblEntry *entry, Index index)
{
	Query *query = root->parse;
	Inlining inlining = {.global = root->glob};
	RangeTblEntry *replacement = copyObject(entry);

	if (!inline_entry(&inlining, replacement, input_usage(query, index, UNKNOWN_USAGE)))
		return;
	query->rtable = lappend(query->rtable, replacement);
	ChangeVarNodes((Node *) query, (int) index, list_length(query->rtable), 0);
	add_documents_entries(query, &inlining);
	late_calls++;
	if (hook_depth == 0)
		unhooked_table = ((RangeTblEntry *) llast(query->rtable))->relid;
}

/*
 * The planner simplifies the calls in FROM before it does anything else with a query, and only then
 * may the query be changed.  A mark on each call, which the planner copies, keeps later rounds
 * away.
 */
PG_FUNCTION_INFO_V1(xpra_query_support);
Datum
xpra_query_support(PG_FUNCTION_ARGS)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);
	ListCell *cell;

	if (!IsA(request, SupportRequestSimplify) || request->root == NULL ||
		request->root->parse == NULL || !enable_inlining)
		PG_RETURN_POINTER(NULL);
	foreach(cell, request->root->parse->rtable)
	{
		RangeTblEntry *entry = lfirst(cell);
		FuncExpr *call;

		if (!is_query_function(entry))
			continue;
		call = (FuncExpr *) ((RangeTblFunction *) linitial(entry->functions))->funcexpr;
		if (call->location == LOCATION_SEEN)
			continue;
		call->location = LOCATION_SEEN;
		inline_late(request->root, entry, foreach_current_index(cell) + 1);
	}
	PG_RETURN_POINTER(NULL);
}
