/*
 * choose_groups.c
 *	  Plans regular XPath: a union of paths as one step, and its closure.
 */
#include "postgres.h"

#include "compile/cost/choose.h"

/* Each branch starts from a copy of "start", which is a scan or the context node. */
static SetPlan *
union_of_branches(Compiler *cc, const SetPlan *start, const Step *step, bool distinct)
{
	List *sets = NIL;
	ListCell *cell;

	foreach(cell, step->branches)
	{
		SetPlan *copy = palloc(sizeof(SetPlan));

		*copy = *start;
		copy->choices = sets == NIL ? start->choices : NIL;
		sets = lappend(sets, choose_steps(cc, copy, lfirst(cell)));
	}
	return plan_union(cc, sets, distinct);
}

static SetPlan *
branches_from_each(Compiler *cc, const SetPlan *input, const Step *step)
{
	return union_of_branches(cc, plan_context_node(cc, context_of_each(input)), step, false);
}

/* The fixpoint is seeded with the context nodes, and never computed for all pairs. */
static SetPlan *
choose_fixpoint(Compiler *cc, SetPlan *input, const Step *step)
{
	SetPlan *plan = plan_operator(SET_FIXPOINT, input);
	SetProperties *props = &plan->props;

	/* The branches start from the nodes of the last round, which these describe too. */
	props->proved.classes = bms_union(props->proved.classes, step->classes);
	props->estimated.rows = fmax(2 * props->estimated.rows, 2);
	props->evaluation.opaque = true;
	plan->repeat = step->repeat;
	plan->other = branches_from_each(cc, plan, step);
	if (plan->other == NULL)
		return step->repeat == REPEAT_STAR ? input : NULL;
	return plan;
}

/* Can two context nodes, or two branches, find the same node? */
static bool
may_repeat(const Step *step)
{
	Bitmapset *seen = NULL;
	ListCell *branch;

	foreach(branch, step->branches)
	{
		List *steps = lfirst(branch);
		ListCell *cell;

		if (steps == NIL || bms_overlap(seen, ((Step *) llast(steps))->classes))
			return true;
		seen = bms_add_members(seen, ((Step *) llast(steps))->classes);
		foreach(cell, steps)
			if (((Step *) lfirst(cell))->kind != STEP_AXIS ||
				!axis_is_child_like(((Step *) lfirst(cell))->axis))
				return true;
	}
	return false;
}

SetPlan *
choose_group(Compiler *cc, SetPlan *input, const Step *step)
{
	SetPlan *plan;

	if (step->repeat != REPEAT_ONCE)
		return choose_fixpoint(cc, input, step);
	if (list_length(step->branches) == 1)
		return choose_steps(cc, input, linitial(step->branches));
	if (input->props.proved.all_of != NULL)
		return union_of_branches(cc, input, step, true);

	plan = plan_for_each(input, branches_from_each(cc, input, step));
	if (plan == NULL)
		return NULL;
	plan->props.proved.at_most_one = false;
	return may_repeat(step) ? plan_distinct(cc, plan) : plan;
}
