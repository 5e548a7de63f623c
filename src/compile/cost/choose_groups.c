/*
 * choose_groups.c
 *	  Plans regular XPath: a union of paths as one step, and its closure.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/automaton.h"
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
		copy = choose_steps(cc, copy, lfirst(cell));
		sets = lappend(sets, is_of_rows(cc) && !distinct ? keep_duplicates(copy) : copy);
	}
	return plan_union(cc, sets, distinct);
}

static SetPlan *
branches_from_each(Compiler *cc, const SetPlan *input, const Step *step)
{
	return union_of_branches(cc, plan_context_node(cc, context_of_each(input)), step, false);
}

/*
 * A fixpoint is seeded with the context nodes, and never computed for all pairs.  Its branches
 * start from the nodes of the last round, which its properties describe too.
 */
static SetPlan *
plan_rounds(Compiler *cc, SetOperator op, SetPlan *input, const Step *step,
			const Bitmapset *classes)
{
	SetPlan *plan = plan_operator(op, input);
	SetProperties *props = &plan->props;

	props->proved.classes = bms_union(props->proved.classes, classes);
	props->proved.at_most_one = false;
	props->estimated.rows = fmax(2 * props->estimated.rows, 2);
	props->evaluation.opaque = true;
	if (is_of_rows(cc))
	{
		props->estimated.rows =
			input->props.estimated.rows +
			rows_in_closure(cc, &input->props, steps_go_down(step->branches), classes);
		props->estimated.unfiltered = 0;
	}

	/* The depth of a document does not limit such a walk. */
	if (steps_go_sideways(list_make1(unconstify(Step *, step))))
		props->estimated.rows =
			fmax(props->estimated.rows, cc->access->count_siblings(cc->source, classes));
	return plan;
}

static Bitmapset *
classes_after(const Transition *transition)
{
	return ((Step *) llast(transition->steps))->classes;
}

/* A row's state tells its table, and so which foreign keys a step need not try. */
static SetPlan *
choose_transition(Compiler *cc, const SetPlan *rounds, const Transition *transition)
{
	SetPlan *node = plan_context_node(cc, context_of_each(rounds));
	Bitmapset *classes = NULL;

	if (!is_of_rows(cc))
		return choose_steps(cc, node, transition->steps);
	for_each_member(state, transition->from)
		classes = bms_add_members(
			classes, state == START_STATE
						 ? rounds->input->props.proved.classes
						 : classes_after(list_nth(rounds->automaton->transitions, state - 1)));
	node->props.evaluation.loops *=
		fmin(count_nodes(cc, classes) / count_nodes(cc, node->props.proved.classes), 1);
	return keep_duplicates(choose_steps(cc, plan_narrow(node, classes), transition->steps));
}

static SetPlan *
choose_automaton(Compiler *cc, SetPlan *input, const Step *step)
{
	const Automaton *automaton = closure_automaton(cc->map, step);
	Bitmapset *classes = NULL;
	SetPlan *plan;
	ListCell *cell;

	foreach(cell, automaton->transitions)
		classes = bms_add_members(classes, classes_after(lfirst(cell)));
	plan = plan_rounds(cc, SET_AUTOMATON, input, step, classes);
	plan->automaton = automaton;
	foreach(cell, automaton->transitions)
		plan->branches = lappend(plan->branches, choose_transition(cc, plan, lfirst(cell)));
	return plan_distinct(cc, plan_narrow(plan, step->classes));
}

static SetPlan *
choose_fixpoint(Compiler *cc, SetPlan *input, const Step *step)
{
	SetPlan *plan = plan_rounds(cc, SET_FIXPOINT, input, step, step->classes);

	plan->repeat = step->repeat;
	plan->other = branches_from_each(cc, plan, step);
	if (plan->other == NULL)
		return step->repeat == REPEAT_STAR ? input : NULL;
	if (is_of_rows(cc))
		plan->input = keep_duplicates(input);
	return plan;
}

/* Can two context nodes, or two branches, find the same node? */
static bool
may_repeat(const Compiler *cc, const Step *step)
{
	Bitmapset *seen = NULL;
	ListCell *branch;

	if (is_of_rows(cc))
		return true;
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

/* A row has only a few parents, so a round that just climbs repeats little work. */
static bool
needs_states(const Compiler *cc, const Step *closure)
{
	return closure_needs_states(closure) &&
		   (!is_of_rows(cc) || steps_go_down(closure->branches) || steps_repeat(closure->branches));
}

SetPlan *
choose_group(Compiler *cc, SetPlan *input, const Step *step)
{
	SetPlan *plan;

	if (step->repeat != REPEAT_ONCE)
		return needs_states(cc, step) ? choose_automaton(cc, input, step)
									  : choose_fixpoint(cc, input, step);
	if (list_length(step->branches) == 1)
		return choose_steps(cc, input, linitial(step->branches));
	if (input->props.proved.all_of != NULL)
		return union_of_branches(cc, input, step, true);

	/* Rows share their descendants, which a closure from each context node would walk again. */
	if (is_of_rows(cc) && !input->props.proved.at_most_one && steps_repeat(step->branches))
		return choose_automaton(cc, input, step);
	plan = plan_for_each(input, branches_from_each(cc, input, step));
	if (plan == NULL)
		return NULL;
	plan->props.proved.at_most_one = false;
	return may_repeat(cc, step) ? plan_distinct(cc, plan) : plan;
}
