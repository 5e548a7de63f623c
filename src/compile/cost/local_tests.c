/*
 * local_tests.c
 *	  Finds the conditions that are best tested where the type of a node is known.
 *
 * For a node of any type, [@*] and [not(*)] are subqueries with a branch for each type.  For one
 * type they are tests of a few columns.  Such a condition is written once for each type, so it must
 * be small and share no work among the nodes.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/cost/choose.h"

/* How far a plan looks from its context node.  A step to a parent or a child is one hop. */
typedef enum Reach
{
	REACH_NODE,
	REACH_ATTRIBUTES,
	REACH_ONE_HOP,
	REACH_FAR
} Reach;

static Reach scalar_reach(const ScalarPlan *plan);

static Reach
further(Reach reach, Reach more)
{
	return reach == REACH_ONE_HOP && more == REACH_ONE_HOP ? REACH_FAR : Max(reach, more);
}

static Reach
axis_reach(Axis axis)
{
	if (axis == AXIS_SELF)
		return REACH_NODE;
	if (axis == AXIS_ATTRIBUTE)
		return REACH_ATTRIBUTES;
	return axis == AXIS_CHILD || axis == AXIS_PARENT ? REACH_ONE_HOP : REACH_FAR;
}

static Reach
set_reach(const SetPlan *plan)
{
	check_stack_depth();
	if (plan == NULL || plan->op == SET_CONTEXT)
		return REACH_NODE;
	if (plan->op == SET_KEEP_ONE)
		return set_reach(plan->input);
	if (plan->op == SET_FILTER)
		return further(set_reach(plan->input), scalar_reach(plan->scalar));
	if (plan->op == SET_MOVE)
		return further(set_reach(plan->input), axis_reach(plan->move.axis));
	return REACH_FAR;
}

static Reach
scalar_reach(const ScalarPlan *plan)
{
	Reach reach = plan->gathered != NULL || plan->op == SCALAR_TOTAL || plan->op >= SCALAR_LET
					  ? REACH_FAR
					  : set_reach(plan->set);
	Reach more = set_reach(plan->other);
	ListCell *cell;

	reach = Max(reach, more);
	foreach(cell, plan->args)
	{
		more = scalar_reach(lfirst(cell));
		reach = Max(reach, more);
	}
	return reach;
}

/* PostgreSQL itself moves a condition on the node's own value into the branches. */
bool
is_local_test(const ScalarPlan *condition)
{
	Reach reach = scalar_reach(condition);

	return reach == REACH_ATTRIBUTES || reach == REACH_ONE_HOP;
}

/* If all filters go into the branches of a step, nothing is left to need a subquery. */
void
mark_only_tested(SetPlan *set)
{
	SetPlan *move = set;

	for (; move != NULL && move->op == SET_FILTER; move = move->input)
		if (move->fenced || scalar_reach(move->scalar) != REACH_NODE)
			return;
	if (move == NULL || move->op != SET_MOVE || !axis_is_child_like(move->move.axis))
		return;
	move->move.only_tested = true;
	for (; set != move; set = set->input)
		set->in_branches = true;
}
