/*
 * row_steps.c
 *	  Plans steps among the rows of users' tables.
 *
 * A row knows only its parents.  So "//" and "ancestor" become regular XPath, as the CSTs' path
 * expression where there is one, and its closures become fixpoints that the context nodes seed.
 */
#include "postgres.h"

#include "compile/cost/choose.h"
#include "compile/cost/reverse.h"

SetPlan *
keep_duplicates(SetPlan *plan)
{
	SetPlan **place = &plan;
	int moves = 0;

	/* Further down, each step could multiply them again. */
	while (*place != NULL && moves < 2)
	{
		if ((*place)->op == SET_DISTINCT)
		{
			(*place)->input->choices = list_concat((*place)->input->choices, (*place)->choices);
			*place = (*place)->input;
			continue;
		}
		if ((*place)->op != SET_FILTER && (*place)->op != SET_MOVE)
			break;
		moves += (*place)->op == SET_MOVE && (*place)->move.axis != AXIS_SELF;
		place = &(*place)->input;
	}
	return plan;
}

/* In the order given, which choose_steps() might turn round again. */
static SetPlan *
choose_in_turn(Compiler *cc, SetPlan *input, List *steps)
{
	ListCell *cell;

	foreach(cell, steps)
		input = choose_step(cc, input, lfirst(cell));
	return input;
}

/* A step that the back end takes in one move.  Several nodes, or several links, may lead to one
 * row. */
static SetPlan *
plan_one_move(Compiler *cc, SetPlan *input, const Step *step, Method method)
{
	bool up = step_goes_up(step);
	const Proved *from;
	SetPlan *plan;
	bool repeats;

	if (axis_is_child_like(step->axis))
		input = plan_narrow(input, cc->map->of_kind[CLASS_ELEMENT]);
	if (input == NULL || (plan = plan_move(cc, input, step, method)) == NULL)
		return NULL;
	from = &input->props.proved;
	if (step->axis == AXIS_SELF || step->axis == AXIS_DESCENDANT)
		repeats = false;
	else if (up && bms_is_subset(from->classes, cc->map->attached))
		repeats = !from->at_most_one && (step->axis == AXIS_ANCESTOR ||
										 !classes_one_child(cc->map, plan->move.to, from->classes));
	else if (up)
		repeats = !from->at_most_one || !classes_one_parent(cc->map, from->classes, plan->move.to);
	else
		repeats = !classes_one_parent(cc->map, plan->move.to, from->classes);
	plan->props.proved.at_most_one = false;
	return repeats ? plan_distinct(cc, plan) : plan;
}

static Step *
typed_step(const Compiler *cc, Axis axis, const Bitmapset *classes)
{
	return make_typed_step(cc->map, axis, bms_copy(classes));
}

static Step *
either(List *one, List *other, Bitmapset *classes)
{
	return make_typed_group(list_make2(one, other), REPEAT_ONCE, classes);
}

/*
 * One recursion over all foreign keys on the way, as in SQLGen-R.  The root needs steps of its own,
 * since no chain of parents leads there from a row on a cycle.
 */
static List *
steps_over_all_links(Compiler *cc, const Bitmapset *from, Axis axis, Bitmapset *targets)
{
	bool down = axis_is_descendant(axis);
	bool or_self = axis == AXIS_DESCENDANT_OR_SELF || axis == AXIS_ANCESTOR_OR_SELF;
	bool to_attributes = axis == AXIS_DESCENDANT && bms_overlap(targets, cc->map->attached);
	Bitmapset *root = bms_make_singleton(DOCUMENT_TYPE);
	Bitmapset *way = types_on_the_way(cc->map, from, down, targets);
	Bitmapset *reached = bms_union(way, from);
	Step *last = typed_step(cc, to_attributes ? AXIS_CHILD : AXIS_SELF, targets);
	List *steps = NIL;

	if (down && bms_overlap(from, root) && !bms_is_empty(way))
		steps = list_make1(either(
			list_make1(typed_step(cc, AXIS_SELF, from)),
			list_make2(typed_step(cc, AXIS_SELF, root), typed_step(cc, AXIS_DESCENDANT, way)),
			reached));
	if (!bms_is_empty(way))
		steps = lappend(
			steps, make_typed_group(
					   list_make1(list_make1(typed_step(cc, down ? AXIS_CHILD : AXIS_PARENT, way))),
					   or_self || to_attributes ? REPEAT_STAR : REPEAT_PLUS, reached));
	if (!down && bms_overlap(targets, root))
		last = either(list_make1(last), list_make1(typed_step(cc, AXIS_ANCESTOR, root)), targets);
	return lappend(steps, last);
}

/* The ancestors of an attribute are its row and that row's. */
static List *
steps_along_trees(Compiler *cc, const Bitmapset *from, Axis axis, Bitmapset *targets)
{
	Bitmapset *rows = classes_owners(cc->map, from);
	List *steps;

	if (bms_is_member(DOCUMENT_TYPE, bms_union(from, targets)) ||
		(axis != AXIS_DESCENDANT && bms_overlap(targets, cc->map->attached)))
		return NIL;
	if (!bms_overlap(from, cc->map->attached))
		return steps_by_expression(cc, from, axis, targets);
	if (!axis_is_ancestor(axis) || !bms_is_subset(from, cc->map->attached))
		return NIL;
	steps = steps_by_expression(cc, rows, AXIS_ANCESTOR_OR_SELF, targets);
	return steps != NIL ? lcons(typed_step(cc, AXIS_PARENT, rows), steps) : NIL;
}

static SetPlan *
plan_closure(Compiler *cc, SetPlan *input, const Step *step, Choice *choice)
{
	const Bitmapset *from = input->props.proved.classes;
	Bitmapset *targets = bms_int_members(reachable_classes(cc, input, step), step->useful);

	if (bms_is_empty(targets))
		return NULL;
	if ((step->axis == AXIS_DESCENDANT && bms_next_member(from, DOCUMENT_TYPE) < 0) ||
		(step->axis == AXIS_ANCESTOR && bms_next_member(targets, DOCUMENT_TYPE) < 0))
	{
		choice->method.method = METHOD_SCAN;
		return plan_one_move(cc, input, step, METHOD_JOIN);
	}
	choice->steps = steps_along_trees(cc, from, step->axis, targets);
	if (choice->steps == NIL)
		return choose_in_turn(cc, input, steps_over_all_links(cc, from, step->axis, targets));
	choice->kind = CHOICE_EXPRESSION;
	return choose_in_turn(cc, input, choice->steps);
}

SetPlan *
choose_row_step(Compiler *cc, SetPlan *input, const Step *step, Choice choice)
{
	SetPlan *plan = choice.method.method == METHOD_CLOSURE
						? plan_closure(cc, input, step, &choice)
						: plan_one_move(cc, input, step, choice.method.method);

	return record_choice(plan, choice);
}

/* All nodes from which the step selects one: the way back from its candidates. */
static Gathered *
gather_by_going_back(Compiler *cc, SetPlan *origin, const Step *step)
{
	SetPlan *candidates = choose_candidates(cc, step_as_vertex(cc, step));
	List *back = steps_back(cc, step, typed_step(cc, AXIS_SELF, origin->props.proved.classes));

	return plan_gathered(keep_duplicates(choose_in_turn(cc, candidates, back)), LOOKUP_AXIS, origin,
						 AXIS_SELF);
}

/* Either a subquery for each context node, which stops at its first match, or one set for them all.
 */
ScalarPlan *
choose_row_exists(Compiler *cc, Context context, SetPlan *origin, Step *step)
{
	Bitmapset *from = origin->props.proved.classes;
	JoinKind join = step_join_kind(cc, step, from);
	double loops = context.evaluation.loops;
	PathEstimate each;

	if (is_parent_test(step) && origin->op == SET_CONTEXT)
		return plan_class_test(SCALAR_PARENT_CLASS_TEST, step->useful);
	if (join == JOIN_NOT_NEEDED || (join == JOIN_ESTIMABLE && !context.evaluation.opaque))
		return plan_exists(context, keep_duplicates(choose_step(cc, origin, step)), NULL);
	each = estimate_steps(cc, origin->props, list_make1(step));
	if (prefer(cc, cost_of_finding_contexts(cc, step, from) + loops * COST_TEST,
			   loops * (each.cost * part_to_first_node(each) + COST_PROBE)))
	{
		ScalarPlan *plan = plan_exists(context, NULL, gather_by_going_back(cc, origin, step));

		plan->step = step;
		return plan;
	}
	origin->props.evaluation.loops = loops * part_to_first_node(each);
	return plan_exists(context, keep_duplicates(choose_step(cc, origin, step)), NULL);
}
