/*
 * repair.c
 *	  Keeps inlining from exposing the caller to a fault in PostgreSQL's planner.
 *
 * algebra/correlation.h describes the fault, and how generated SQL avoids it.  The caller's own
 * subqueries are not written so.  They are safe above a function scan, which the planner never
 * drops, but not above the subquery that takes its place.  So in a plan with calls, each node is
 * given the parameters that its InitPlans need.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "planner/repair.h"

static List *
other_children(Plan *node)
{
	switch (nodeTag(node))
	{
		case T_Append:
			return ((Append *) node)->appendplans;
		case T_MergeAppend:
			return ((MergeAppend *) node)->mergeplans;
		case T_SubqueryScan:
			return list_make1(((SubqueryScan *) node)->subplan);
		case T_CustomScan:
			return ((CustomScan *) node)->custom_plans;
		default:
			return NIL;
	}
}

static void
repair_node(const PlannedStmt *statement, Plan *node)
{
	ListCell *cell;

	if (node == NULL)
		return;
	check_stack_depth();
	foreach(cell, node->initPlan)
	{
		const Plan *init = list_nth(statement->subplans, lfirst_node(SubPlan, cell)->plan_id - 1);
		Bitmapset *lost = init != NULL ? bms_difference(init->extParam, node->allParam) : NULL;

		if (bms_is_empty(lost))
			continue;

		/* The differential test listens for this, as the text of generated SQL should never cause
		 * it. */
		elog(DEBUG1, "xpra repaired the parameters of InitPlan %d",
			 lfirst_node(SubPlan, cell)->plan_id);
		node->extParam = bms_union(node->extParam, lost);
		node->allParam = bms_union(node->allParam, lost);
	}
	repair_node(statement, node->lefttree);
	repair_node(statement, node->righttree);
	foreach(cell, other_children(node))
		repair_node(statement, lfirst(cell));
}

/* A subplan is listed after those within it, so its InitPlans are sound when its turn comes. */
void
repair_plan(PlannedStmt *statement)
{
	MemoryContext caller;
	ListCell *cell;

	if (statement->subplans == NIL)
		return;
	caller = MemoryContextSwitchTo(GetMemoryChunkContext(statement));
	foreach(cell, statement->subplans)
		repair_node(statement, lfirst(cell));
	repair_node(statement, statement->planTree);
	MemoryContextSwitchTo(caller);
}
