/*
 * choose_steps.c
 *	  Plans the steps of a path: each becomes the operators of the method that method.c chooses.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/batches/batches.h"

Bitmapset *
reachable_classes(const Compiler *cc, const SetPlan *input, const Step *step)
{
	return bms_int_members(classes_related(cc->map, step->axis, input->props.proved.classes),
						   step->classes);
}

/* A scan that takes the place of "input", and of the choices that led to it. */
static SetPlan *
scan_instead(Compiler *cc, const SetPlan *input, Bitmapset *classes, const Step *step)
{
	SetPlan *scan = plan_scan(cc, classes, step->useful, input);

	if (scan != NULL)
		scan->choices = list_copy(input->choices);
	return scan;
}

static SetPlan *
plan_scan_by_parent(Compiler *cc, SetPlan *input, const Step *step)
{
	Bitmapset *parents = input->props.proved.classes;
	SetPlan *plan = scan_instead(cc, input, reachable_classes(cc, input, step), step);

	if (plan == NULL)
		return NULL;
	plan = plan_filter(plan, plan_class_test(SCALAR_PARENT_CLASS_TEST, parents));
	plan->props.evaluation.opaque |= step_join_kind(cc, step, parents) == JOIN_OPAQUE;
	return plan;
}

static SetPlan *
plan_semijoin(Compiler *cc, SetPlan *input, const Step *step)
{
	SetPlan *targets = plan_scan(cc, reachable_classes(cc, input, step), step->useful, input);
	SetPlan *plan = plan_operator(SET_SEMIJOIN, targets);

	if (targets == NULL)
		return NULL;
	plan->other = input;
	plan->axis = axis_inverse(step->axis);

	/* Merged with an outer block, it would gather the context nodes anew for every target. */
	plan->fenced = input->props.evaluation.depth > 0 || cc->request->kind == QUERY_MATCH;
	plan->props.evaluation.opaque = true;
	return plan;
}

SetPlan *
plan_move(Compiler *cc, SetPlan *input, const Step *step, Method method)
{
	const Proved *from = &input->props.proved;
	Bitmapset *to =
		cc->access->classes_to_read(cc, reachable_classes(cc, input, step), step->useful);
	SetPlan *plan = plan_operator(SET_MOVE, input);

	if (bms_is_empty(to))
		return NULL;
	plan->move =
		(Move){step->axis, method, to, from->at_most_one,
			   from->at_most_one || from->disjoint || !classes_nest(cc->map, from->classes)};
	plan->props.proved.classes = to;
	plan->props.evaluation.opaque |= method != METHOD_JOIN;
	return plan;
}

/* "//" as regular XPath, which follows the CSTs' path expression if that is small enough. */
static SetPlan *
plan_closure_downward(Compiler *cc, SetPlan *input, const Step *step, Choice *choice)
{
	Bitmapset *from = input->props.proved.classes;
	Bitmapset *targets =
		cc->access->classes_to_read(cc, reachable_classes(cc, input, step), step->useful);

	if (bms_is_empty(targets))
		return NULL;
	choice->steps = steps_by_expression(cc, from, step->axis, targets);
	if (choice->steps == NIL)
		return choose_steps(cc, input, steps_by_edges(cc, from, step, targets));
	choice->kind = CHOICE_EXPRESSION;
	if (cc->source->shown_graph == NULL)
		return choose_steps(cc, input, choice->steps);
	return choose_step(cc, input,
					   step_while_graph_holds(cc, from, choice->steps,
											  steps_by_edges(cc, from, step, targets), targets));
}

/*
 * Leaves out the nodes that have nothing on this axis, as a back end may mistake them for others.
 */
static SetPlan *
nodes_with_axis(const Compiler *cc, SetPlan *input, Axis axis)
{
	const ClassMap *map = cc->map;

	if (axis_is_child_like(axis) || axis_is_descendant(axis))
		return plan_narrow(input, map->of_kind[CLASS_ELEMENT]);
	if (axis_is_sibling(axis))
		return plan_narrow(input,
						   bms_del_member(bms_difference(map->all, map->attached), DOCUMENT_TYPE));
	return input;
}

/*
 * The methods take the "self" of an or-self axis to be an element.  Where it may be another node,
 * the axis becomes the union of its halves.  Returns NULL if the step can stay as it is.
 */
static Step *
split_or_self(Compiler *cc, const SetPlan *input, const Step *step)
{
	const Bitmapset *from = input->props.proved.classes;
	Bitmapset *self = bms_intersect(from, step->useful);
	Step *itself = step_on_axis(step, AXIS_SELF);
	Step *others =
		step_on_axis(step, axis_is_descendant(step->axis) ? AXIS_DESCENDANT : AXIS_ANCESTOR);
	Bitmapset *reached = classes_on_axis(cc->map, others->axis, from);

	itself->predicates = others->predicates = NIL;
	others->classes = bms_intersect(step->classes, reached);
	others->useful = bms_intersect(step->useful, reached);
	if (bms_is_empty(self))
		return others;
	if (bms_is_subset(self, cc->map->of_kind[CLASS_ELEMENT]) &&
		!bms_overlap(step->classes, cc->map->attached))
		return NULL;
	return make_typed_group(list_make2(list_make1(itself), list_make1(others)), REPEAT_ONCE,
							step->classes);
}

/* The methods that read the context nodes. */
static SetPlan *
plan_from_nodes(Compiler *cc, SetPlan *input, Step *step, Choice *choice)
{
	Method method = choice->method.method;

	input = nodes_with_axis(cc, input, step->axis);
	if (input == NULL)
		return NULL;
	if (method == METHOD_SEMIJOIN)
		return plan_semijoin(cc, input, step);
	if (method == METHOD_CLOSURE && axis_is_descendant(step->axis))
		return plan_closure_downward(cc, input, step, choice);
	return plan_move(cc, input, step, method);
}

/* Can different context nodes reach the same node by it? */
static bool
step_converges(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	if (has_axis(step, AXIS_DESCENDANT))
		return classes_nest(map, from);
	return step->kind == STEP_GROUP || (step->axis != AXIS_SELF && !axis_is_child_like(step->axis));
}

/* The step's axis and node test. */
static SetPlan *
choose_axis(Compiler *cc, SetPlan *input, Step *step)
{
	SetProperties from = input->props;
	Choice choice = {CHOICE_METHOD, step, .method = choose_method(cc, &from, step)};
	Method method = choice.method.method;
	Step *split;
	SetPlan *plan;

	if (method == METHOD_SCAN)
		return record_choice(
			scan_instead(cc, input, step_as_scan(cc, step, from.proved.all_of), step), choice);
	if (method == METHOD_BRANCHES && step->repeat == REPEAT_ONCE && from.proved.all_of != NULL)
		return choose_group(cc, input, step);

	if (method == METHOD_BRANCHES)
		plan = choose_group(cc, input, step);
	else if (method == METHOD_SCAN_BY_PARENT)
		plan = record_choice(plan_scan_by_parent(cc, input, step), choice);
	else if (is_of_rows(cc))
		plan = choose_row_step(cc, input, step, choice);
	else if ((step->axis == AXIS_DESCENDANT_OR_SELF || step->axis == AXIS_ANCESTOR_OR_SELF) &&
			 (split = split_or_self(cc, input, step)) != NULL)
		plan = choose_step(cc, input, split);
	else
	{
		plan = plan_from_nodes(cc, input, step, &choice);
		record_choice(plan, choice);
	}
	if (plan == NULL)
		return NULL;
	plan->props.estimated.rows = choice.method.rows;
	plan->props.estimated.converged =
		from.estimated.converged || step_converges(cc->map, step, from.proved.classes);
	return plan;
}

/* Keeps the nodes that are of these types, or may have one below them. */
static SetPlan *
prune_by_summary(Compiler *cc, SetPlan *input, Bitmapset *types)
{
	ScalarPlan *below = plan_class_test(SCALAR_SUMMARY, types);

	if (!cc->access->has_summary(cc, input->props.proved.classes, types, true))
		return input;
	below->set = plan_context_node(cc, context_of_each(input));
	below->axis = AXIS_DESCENDANT;
	return plan_filter(input,
					   plan_scalar(SCALAR_OR, VALUE_BOOLEAN,
								   list_make2(plan_class_test(SCALAR_CLASS_TEST, types), below)));
}

SetPlan *
choose_step(Compiler *cc, SetPlan *input, Step *step)
{
	SetProperties from;
	double unfiltered;
	SetPlan *plan;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (input == NULL || bms_is_empty(step->useful))
		return NULL;
	from = input->props;
	if (step->kind == STEP_AXIS &&
		!bms_overlap(step->useful,
					 classes_related(cc->map, step->axis, possible_classes(&from.proved))))
		return NULL;

	unfiltered = step->kind == STEP_AXIS ? estimate_axis(cc, &from, step).unfiltered : 0;
	if (step_is_positional(step))
		plan = choose_positional_step(cc, input, step);
	else if (choose_step_by_value(cc, &input, step))
		plan = input;
	else if ((plan = choose_axis(cc, input, step)) != NULL)
	{
		plan->props.proved.at_most_one = plan->props.proved.disjoint = false;
		plan->props.estimated.of_parents = step_goes_up(step);
		if (is_of_rows(cc))
			plan->props.estimated.unfiltered = unfiltered;
		if (step->toward != NULL)
			plan = prune_by_summary(cc, plan, step->toward);
		plan = choose_predicates(cc, plan, step->predicates);
	}
	if (plan == NULL)
		return NULL;
	plan->props.proved.at_most_one =
		from.proved.at_most_one && step_selects_one(cc->map, step, possible_classes(&from.proved));
	plan->props.proved.disjoint = step_stays_disjoint(cc, &from.proved, step);
	plan->props.estimated.unfiltered = unfiltered;
	plan->props.estimated.of_parents = step_goes_up(step);
	return plan;
}

/* Replaces a scan, and the steps from it, if the path is better started elsewhere. */
static void
choose_start(Compiler *cc, SetPlan **input, List **steps)
{
	List *turned;

	if (*input == NULL || (*input)->props.proved.all_of == NULL ||
		choose_batched_path(cc, input, steps))
		return;
	turned = turn_arcs(cc, &(*input)->props, *steps);
	if (turned == NIL)
		return;
	*steps = turned;
	*input = record_choice(
		scan_instead(cc, *input, ((Step *) linitial(turned))->classes, linitial(turned)),
		(Choice){CHOICE_TURN_ARCS, .steps = turned});
}

SetPlan *
choose_steps(Compiler *cc, SetPlan *input, List *steps)
{
	split_mixed_scan(cc, &input, &steps);
	choose_start(cc, &input, &steps);
	choose_batched_steps(cc, &input, &steps);
	for (int i = 0; i < list_length(steps) && input != NULL; i++)
	{
		Step *step = list_nth(steps, i);
		Step *next = i + 1 < list_length(steps) ? list_nth(steps, i + 1) : NULL;
		Step *merged = next != NULL ? skip_vertex(cc, &input->props, step, next) : NULL;

		if (merged != NULL)
		{
			record_choice(input, (Choice){CHOICE_SKIP_VERTEX, .steps = list_make2(step, next)});
			step = merged;
			i++;
		}
		input = choose_step(cc, input, step);
	}
	return input;
}
