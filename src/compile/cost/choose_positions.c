/*
 * choose_positions.c
 *	  Plans the predicates that count positions.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"

/* A predicate that is a number compares it with the position. */
static ScalarPlan *
predicate_as_condition(Compiler *cc, Context context, Expression *predicate)
{
	if (predicate->type != VALUE_NUMBER)
		return choose_scalar(cc, context, predicate, VALUE_BOOLEAN);
	return plan_scalar(SCALAR_POSITION_IS, VALUE_BOOLEAN,
					   list_make1(choose_scalar(cc, context, predicate, VALUE_NUMBER)));
}

ScalarPlan *
choose_predicate(Compiler *cc, Context context, Expression *predicate)
{
	PositionRange range;
	ScalarPlan *plan;

	if (!predicate->stored_position)
		return predicate_as_condition(cc, context, predicate);
	if (!position_range(predicate, &range) || range.first != range.last)
		return plan_scalar(SCALAR_WITH_STORED_POSITION, VALUE_BOOLEAN,
						   list_make1(predicate_as_condition(cc, context, predicate)));
	plan = plan_scalar(SCALAR_STORED_POSITION, VALUE_BOOLEAN, NIL);
	plan->position = range.first;
	return plan;
}

/* LIMIT and OFFSET find any position of one group, and DISTINCT ON the first of each. */
static SetPlan *
choose_positional(Compiler *cc, SetPlan *input, Expression *predicate, Grouping grouping,
				  bool backward)
{
	PositionRange range = {0};
	bool known = position_range(predicate, &range);
	bool one = known && range.first == range.last;
	SetPlan *plan = plan_operator(
		one && (grouping == GROUP_ALL || range.first <= 1) ? SET_KEEP_ONE : SET_NUMBER, input);
	double rows = input->props.estimated.rows;

	plan->grouping = grouping;
	plan->backward = backward != (one && range.first == LAST_POSITION);
	if (known)
		plan->range = range.first == LAST_POSITION ? (PositionRange){1, 1} : range;
	else
	{
		plan->needs_size = uses_function(predicate, FN_LAST);
		plan->scalar = choose_predicate(cc, context_of_each(input), predicate);
	}
	plan->props.proved.at_most_one |= one && grouping == GROUP_ALL;
	plan->props.estimated.rows = one && grouping == GROUP_ALL ? fmin(rows, 1) : rows / 2;
	plan->props.evaluation.opaque = true;
	return plan;
}

/* Predicates in the order in which they are written.  "backward" counts from the last node. */
SetPlan *
choose_in_order(Compiler *cc, SetPlan *input, List *predicates, Grouping grouping, bool backward)
{
	ListCell *cell;

	foreach(cell, input != NULL ? predicates : NIL)
	{
		if (!counts_positions(lfirst(cell)) || grouping == GROUP_EACH)
		{
			input = choose_predicates(cc, input, list_make1(lfirst(cell)));
			continue;
		}
		input = choose_positional(cc, input, lfirst(cell), grouping, backward);
		if (input->scalar == NULL && input->range.first == input->range.last)
			grouping = GROUP_EACH;
	}
	return input;
}

static bool
only_first_is_positional(List *predicates)
{
	return first_positional(list_copy_tail(predicates, 1)) == list_length(predicates) - 1;
}

/* Is it cheaper to list all candidates once than to look along the axis from each context node? */
static bool
prefer_picking(Compiler *cc, const SetPlan *input, Step *candidates)
{
	const SetProperties *from = &input->props;
	SetProperties one = some_nodes(from->proved.classes, 1, cc->plan->fraction);
	MethodChoice each;
	PathEstimate all;

	if (!can_count(candidates))
		return false;
	each = choose_method(cc, &one, candidates);
	all = estimate_from_candidates(cc, list_make1(candidates));

	/* A picked node must be fetched too, which takes a probe. */
	return all.rows <= cc->source->max_gathered &&
		   prefer(cc, COST_SET_UP + all.cost + all.rows * COST_SORT,
				  from->evaluation.loops * from->estimated.rows *
					  (fmin(each.costs[METHOD_PROBE], each.costs[METHOD_CLIMB]) - COST_PROBE));
}

/* "position" takes the place of the range, unless it is NULL. */
static SetPlan *
plan_pick(Compiler *cc, SetPlan *input, Step *candidates, PositionRange range, Expression *position)
{
	SetPlan *plan = plan_operator(SET_PICK, input);
	SetProperties *props = &plan->props;

	plan->other = choose_candidates(cc, candidates);
	if (plan->other == NULL)
		return NULL;
	plan->axis = candidates->axis;
	plan->range = range;
	if (position != NULL)
		plan->scalar = choose_scalar(cc, context_of_documents(), position, VALUE_NUMBER);
	props->proved.classes = plan->other->props.proved.classes;
	props->proved.at_most_one = props->proved.disjoint = false;
	props->estimated.converged = props->evaluation.opaque = true;
	return input->props.proved.at_most_one ? plan : plan_distinct(cc, plan);
}

/* Is the first predicate just a range of positions, after which no other needs to count? */
static bool
picking_suffices(List *predicates, PositionRange *range)
{
	return (position_range(linitial(predicates), range) ||
			position_from_end(linitial(predicates), range)) &&
		   (range->first == range->last || only_first_is_positional(predicates));
}

/* Positions count for each context node apart, among all its nodes or else its first few. */
static SetPlan *
count_from_each(Compiler *cc, SetPlan *input, Step *candidates, List *predicates, bool backward)
{
	SetPlan *each = plan_context_node(cc, context_of_each(input));
	int limit = position_limit(linitial(predicates));

	if (limit > 0 && prefer_picking(cc, input, candidates))
		each = plan_pick(cc, each, candidates, (PositionRange){1, limit}, NULL);
	else
		each = choose_step(cc, each, candidates);
	return plan_distinct(
		cc, plan_for_each(input, choose_in_order(cc, each, predicates, GROUP_ALL, backward)));
}

/* "candidates" is the step with the predicates before the first that counts positions. */
SetPlan *
choose_positional_step(Compiler *cc, SetPlan *input, const Step *step)
{
	int first = first_positional(step->predicates);
	List *predicates = list_copy_tail(step->predicates, first);
	Step *candidates = copy_step(step);
	Expression *position = constant_position(linitial(predicates));
	bool by_axis = step->kind == STEP_AXIS;
	bool backward = by_axis && axis_is_reverse(step->axis);
	bool from_one = input->props.proved.at_most_one;
	Grouping grouping = GROUP_ALL;
	PositionRange range;

	candidates->predicates = list_truncate(candidates->predicates, first);
	if (has_axis(step, AXIS_SELF) || has_axis(step, AXIS_PARENT) ||
		!any_counts_positions(predicates))
		grouping = GROUP_EACH;
	else if (by_axis && axis_is_child_like(own_axis(step)))
		grouping = from_one && !step->after_double_slash ? GROUP_ALL : GROUP_PARENT;
	else if (by_axis && !from_one && position_is_monotone(linitial(predicates), step->axis) &&
			 only_first_is_positional(predicates))
		grouping = axis_is_sibling(step->axis) ? GROUP_PARENT : GROUP_DOCUMENT;
	else if (picking_suffices(predicates, &range) && prefer_picking(cc, input, candidates))
		return choose_in_order(cc, plan_pick(cc, input, candidates, range, NULL),
							   list_copy_tail(predicates, 1), GROUP_EACH, false);
	else if (position != NULL && !position_range(linitial(predicates), &range) &&
			 prefer_picking(cc, input, candidates))
		return choose_in_order(cc, plan_pick(cc, input, candidates, (PositionRange){0}, position),
							   list_copy_tail(predicates, 1), GROUP_EACH, false);
	else if (!from_one || (position_limit(linitial(predicates)) > 0 && can_count(candidates)))
		return count_from_each(cc, input, candidates, predicates, backward);
	return choose_in_order(cc, choose_step(cc, input, candidates), predicates, grouping, backward);
}
