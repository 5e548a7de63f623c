/*
 * hook.c
 *	  Finds the calls to inline, and keeps JIT and needless workers out of their plans.
 *
 * The planner hook sees a whole statement, and so knows what is observed of each call.  It misses
 * calls that surface later, from an inlined SQL function, and those of a view in a connection's
 * first statement, when nothing has loaded the library yet.  The functions' support function
 * catches both.
 *
 * A statement without a call is planned as if the library were not there.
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

#include "planner/call_scan.h"
#include "planner/closures.h"
#include "planner/inline_call.h"
#include "planner/pushdown.h"
#include "planner/repair.h"
#include "planner/reuse.h"
#include "planner/workers.h"
#include "query/documents_entry.h"
#include "query/marks.h"
#include "query/settings.h"
#include "query/statement_plan.h"

static planner_hook_type next_planner = NULL;
static ExecutorStart_hook_type next_executor_start = NULL;

/* How many plans the hook is making, one inside the other. */
static int hook_depth = 0;

/* A call was inlined into a plan that was begun before the hook was installed. */
static bool hook_was_missed = false;

/* The user has enable_memoize on, and the plan being made has it off. */
static bool memoize_suppressed = false;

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

/*
 * A call that stays in a lateral join has its rows come out together and in order, which callers
 * rely on although SQL does not promise it.  So it drops its order only below an aggregate.
 */
static void
walk_call(Walk *walk, const Query *query, RangeTblEntry *entry, Usage usage)
{
	Signature signature;

	if (!inline_entry(&walk->inlining, entry, usage) && !usage.ordered && query->hasAggs)
		mark_call(entry_call(entry, &signature), MARK_UNORDERED);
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
			walk_call(walk, query, entry, input_usage(query, index, usage));
	}
}

/*
 * The compiler never looks the same key up twice, but the planner cannot tell, so a plan of calls
 * alone is made without Memoize.  A function that the planner runs meanwhile has statements of its
 * own, which get the user's setting back.
 */
static PlannedStmt *
run_planner(Query *query, const char *sql, int options, ParamListInfo parameters, bool only_calls)
{
	bool suppressed_outside = memoize_suppressed;
	bool memoize_outside = enable_memoize;
	bool wanted = enable_memoize || memoize_suppressed;
	PlannedStmt *plan;

	memoize_suppressed = wanted && only_calls;
	enable_memoize = wanted && !only_calls;
	hook_depth++;
	PG_TRY();
	{
		plan = (next_planner != NULL ? next_planner : standard_planner)(query, sql, options,
																		parameters);
	}
	PG_FINALLY();
	{
		hook_depth--;
		if (memoize_suppressed || suppressed_outside)
			enable_memoize = memoize_outside;
		memoize_suppressed = suppressed_outside;
	}
	PG_END_TRY();
	return plan;
}

/* Closures and lateral subqueries get huge estimates.  JIT takes longer than nearly any of them. */
static void
adjust_plan(PlannedStmt *plan)
{
	plan->jitFlags = PGJIT_NONE;
	start_closures_small(plan);
	repair_plan(plan);
}

/* Huge estimates would also start workers for a lookup. */
static PlannedStmt *
plan_walked(Query *query, const char *sql, int options, ParamListInfo parameters, const Walk *walk)
{
	const PlannerGlobal *global = walk->inlining.global;
	bool generated = is_generated_sql(sql);
	bool only_calls = walk->inlining.entries != NIL && !walk->reads_more;
	PlannedStmt *plan;

	add_documents_entries(query, &walk->inlining);
	if (only_calls && !walk->inlining.parallel)
		options &= ~CURSOR_OPT_PARALLEL_OK;
	plan = run_planner(query, sql, options, parameters, generated || only_calls);
	plan->invalItems = list_concat(plan->invalItems, global->invalItems);
	plan->relationOids = list_concat(plan->relationOids, global->relationOids);
	plan->dependsOnRole |= global->dependsOnRole;
	if (generated || has_inlined_calls(plan))
		adjust_plan(plan);
	return plan;
}

static PlannedStmt *
plan_with_inlining(Query *query, const char *sql, int options, ParamListInfo parameters)
{
	PlannerGlobal global = {.type = T_PlannerGlobal, .boundParams = parameters};
	Walk walk = {.inlining.global = &global};
	bool reusable;
	PlannedStmt *plan;
	PlanKey key;

	if (is_generated_sql(sql) || !mark_column_arguments(query))
		return plan_walked(query, sql, options, parameters, &walk);

	/* A cursor that says neither SCROLL nor NO SCROLL can go backward over any other function. */
	if ((options & (CURSOR_OPT_FAST_PLAN | CURSOR_OPT_NO_SCROLL)) == CURSOR_OPT_FAST_PLAN &&
		query->rowMarks == NIL)
		options |= CURSOR_OPT_SCROLL;
	reusable = enable_plan_reuse && is_reusable(query, sql);

	/* The hook of a library that was loaded later may change the plan. */
	if (reusable && (plan = reuse_plan(query, sql, options, &key)) != NULL)
		return planner_hook == plan_with_inlining ? plan : copyObject(plan);

	walk.inlining.plan_is_kept = reusable;
	walk.inlining.may_decline = enable_plan_reuse;
	mark_early_stops(query, (options & CURSOR_OPT_FAST_PLAN) != 0);
	if (enable_inlining)
		walk_query(&walk, query, FULL_USAGE);
	plan = plan_walked(query, sql, options, parameters, &walk);

	/* A call scan is quickly planned, and its call may be one to inline once its collection exists.
	 */
	if (reusable && walk.inlining.entries != NIL)
		keep_plan(&key, plan, walk.inlining.notices, walk.inlining.reads_user_tables);
	return plan;
}

static void
start_executor(QueryDesc *query, int flags)
{
	check_inlined_calls(query->plannedstmt);
	if (hook_was_missed && has_inlined_calls(query->plannedstmt))
		adjust_plan(query->plannedstmt);
	(next_executor_start != NULL ? next_executor_start : standard_ExecutorStart)(query, flags);
	if (expect_collections_of_plan(query))
		restart_closures_small(query->estate);
}

void
install_planner_hooks(void)
{
	next_planner = planner_hook;
	planner_hook = plan_with_inlining;
	next_executor_start = ExecutorStart_hook;
	ExecutorStart_hook = start_executor;
	install_call_scans();
	install_worker_hooks();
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
	hook_was_missed |= hook_depth == 0;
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
		request->root->parse == NULL)
		PG_RETURN_POINTER(NULL);
	mark_column_arguments(request->root->parse);
	foreach(cell, enable_inlining ? request->root->parse->rtable : NIL)
	{
		RangeTblEntry *entry = lfirst(cell);
		FuncExpr *call;

		if (!is_query_function(entry))
			continue;
		call = (FuncExpr *) ((RangeTblFunction *) linitial(entry->functions))->funcexpr;
		if (call_has_mark(call, MARK_SEEN))
			continue;
		mark_call(call, MARK_SEEN);
		inline_late(request->root, entry, foreach_current_index(cell) + 1);
	}
	PG_RETURN_POINTER(NULL);
}
