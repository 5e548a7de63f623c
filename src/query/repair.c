/*
 * repair.c
 *	  Works around a fault in PostgreSQL's planner.
 *
 * In its last pass the planner drops an Append of one branch, or a SubqueryScan that does nothing,
 * and hands that node's InitPlans to the child.  But the child's list of parameters stays as it
 * was.  It is then not told when a parameter of those InitPlans changes, and they keep the value of
 * the first outer row.  Generated SQL has both ingredients: unions that a label reduces to one
 * table, and subqueries that refer only to rows further out.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "query/repair.h"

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
