/*
 * choose_sets.c
 *	  Plans the expressions whose value is a node-set: paths, unions, filters and id().
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"
#include "compile/cost/choose.h"

/* Beyond so many types with an ID attribute, a lookup costs no more. */
#define MAX_IDENTIFIER_PROBES 20

/* For predicates that do not count positions, or that look at one node at a time. */
SetPlan *
choose_predicates(Compiler *cc, SetPlan *input, List *predicates)
{
	ListCell *cell;

	foreach(cell, input != NULL ? cheapest_first(cc, predicates) : NIL)
	{
		const ExpressionEstimate *estimate = estimate_expression(cc, lfirst(cell));

		input = plan_filter(input, choose_predicate(cc, context_of_each(input), lfirst(cell)));
		input->fenced = can_raise(lfirst(cell));
		input->in_branches = !input->fenced && is_local_test(input->scalar);
		input->props.estimated.rows *= selectivity_among(cc, &input->props, lfirst(cell));
		input->props.evaluation.opaque |= !estimate->estimable;
	}
	return input;
}

/* All nodes that pass a step's test and predicates, wherever they are. */
SetPlan *
choose_candidates(Compiler *cc, const Step *step)
{
	return choose_steps(cc, plan_scan(cc, step->classes, step->useful, NULL),
						list_make1(step_on_axis(step, AXIS_SELF)));
}

static SetPlan *
plan_variable(Compiler *cc, Context context, const Expression *reference)
{
	const SetPlan *range =
		reference->local == NULL ? list_nth(cc->plan->variables, reference->node_variable) : NULL;
	SetPlan *plan;

	if (range == NULL && reference->local == NULL)
		return NULL;
	plan = plan_one_node(cc, SET_VARIABLE,
						 range != NULL ? range->props.proved.classes : reference->local->classes,
						 context.evaluation);
	plan->local = reference->local;
	plan->variable = reference->node_variable;
	return plan;
}

/* The node at which a path starts, if that is the context node or a variable's; else NULL. */
SetPlan *
path_origin(Compiler *cc, Context context, const Expression *path)
{
	if (path->kind != XP_PATH || path->absolute)
		return NULL;
	if (path->input == NULL)
		return context.classes != NULL ? plan_context_node(cc, context) : NULL;
	return is_node_variable(path->input) ? plan_variable(cc, context, path->input) : NULL;
}

/* In xpra.match, "/" is the root of every document wherever it stands. */
static SetPlan *
choose_roots(Compiler *cc, Context context)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	SetPlan *plan = plan_scan(cc, roots, roots, NULL);
	SetProperties *props = &plan->props;

	props->proved.at_most_one = cc->plan->one_document;
	if (context.classes != NULL && cc->request->kind != QUERY_MATCH)
	{
		props->proved.at_most_one = props->proved.in_context_document = true;
		props->estimated =
			(Estimated){.rows = 1, .fraction = 1 / count_documents(cc), .converged = true};
		props->evaluation = context.evaluation;
		props->evaluation.opaque = true;
	}
	return plan;
}

static SetPlan *
choose_path(Compiler *cc, Context context, Expression *path)
{
	SetPlan *start;

	if (choose_path_by_value(cc, context, path, &start))
		return start;
	if (path->input != NULL)
		start = choose_set(cc, context, path->input);
	else if (path->absolute || context.classes == NULL)
		start = choose_roots(cc, context);
	else
		start = plan_context_node(cc, context);
	return choose_steps(cc, start, path->steps);
}

/*
 * (following::a)[1] is following::a[1], and (preceding::a)[last()] is preceding::a[1], which can be
 * picked from a list.  Returns that step, or NULL.
 */
static Step *
filter_as_step(const Expression *filter)
{
	const Expression *path = filter->input;
	Step *step = list_length(path->steps) == 1 ? copy_step(linitial(path->steps)) : NULL;
	List *predicates = list_copy(filter->predicates);
	PositionRange range;

	if (step == NULL || step->kind != STEP_AXIS || !axis_is_sideways(step->axis) ||
		predicates == NIL || !position_range(linitial(predicates), &range) ||
		range.first != range.last || (axis_is_reverse(step->axis) && range.first > 1))
		return NULL;
	if (axis_is_reverse(step->axis))
		linitial(predicates) =
			range.first == LAST_POSITION ? make_number(1) : make_call(FN_LAST, NIL);
	step->predicates = list_concat(step->predicates, predicates);
	step->classes = step->useful;
	return step;
}

/* A path runs on all documents at once, but (//a)[1] is the first a of each. */
static SetPlan *
choose_filter(Compiler *cc, Context context, Expression *filter)
{
	SetPlan *origin = path_origin(cc, context, filter->input);
	Step *step = origin != NULL ? filter_as_step(filter) : NULL;
	Grouping grouping = GROUP_ALL;
	SetPlan *input;

	if (step != NULL)
		return choose_step(cc, origin, step);
	input = choose_set(cc, context, filter->input);
	if (input == NULL || first_positional(filter->predicates) == list_length(filter->predicates))
		return choose_predicates(cc, input, filter->predicates);
	if (input->props.proved.at_most_one)
		grouping = GROUP_EACH;
	else if (context.classes == NULL && cc->request->kind != QUERY_MATCH && !cc->plan->one_document)
		grouping = GROUP_DOCUMENT;
	return choose_in_order(cc, input, filter->predicates, grouping, false);
}

/* Where id() takes its tokens from, and the document in which it looks them up. */
static SetPlan *
choose_tokens(Compiler *cc, Context context, Expression *argument)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	SetPlan *plan;

	if (argument->type == VALUE_NODES)
	{
		SetPlan *nodes = choose_set(cc, context, argument);

		return nodes != NULL ? plan_operator(SET_IDENTIFIERS, nodes) : NULL;
	}
	plan =
		plan_operator(SET_IDENTIFIERS, context.classes != NULL ? plan_context_node(cc, context)
															   : plan_scan(cc, roots, roots, NULL));
	if (context.classes == NULL && (is_constant(argument) || cc->request->kind == QUERY_MATCH))
		plan->input = NULL;
	else if (context.classes == NULL)
	{
		plan->scalar_on_input = true;
		context = context_of_each(plan->input);
	}
	plan->scalar = choose_scalar(cc, context, argument, VALUE_STRING);
	return plan;
}

/*
 * id() finds the ID attributes, by a lookup for each token or by one scan, and then their elements.
 */
static SetPlan *
choose_id(Compiler *cc, Context context, Expression *argument)
{
	Bitmapset *identifiers = cc->map->identifiers;
	SetPlan *plan = choose_tokens(cc, context, argument);
	double tokens;

	if (plan == NULL)
		return NULL;
	tokens = plan->props.estimated.rows;
	if (context.classes == NULL && argument->type == VALUE_NODES && !is_pinned(argument) &&
		tokens <= cc->source->max_gathered && cc->source->scans_identifiers &&
		prefer(cc, COST_SET_UP + estimate_scan(cc, identifiers, NIL, cc->plan->fraction),
			   tokens * COST_PROBE * Min(bms_num_members(identifiers), MAX_IDENTIFIER_PROBES)))
	{
		plan->method = METHOD_SEMIJOIN;
		plan->props = plan_scan(cc, identifiers, identifiers, NULL)->props;
		plan->props.proved.all_of = NULL;
	}
	else
	{
		plan->method = METHOD_PROBE;
		plan->props.proved = (Proved){
			.classes = identifiers, .in_context_document = plan->props.proved.in_context_document};
		plan->props.estimated.unfiltered = 0;
		plan->props.estimated.converged = true;
		plan = plan_distinct(cc, plan);
	}
	return choose_step(cc, plan,
					   make_typed_step(cc->map, AXIS_PARENT, classes_owners(cc->map, identifiers)));
}

/* No other document has any of the first set's nodes, so the second may be found in all at once. */
static SetPlan *
choose_among(Compiler *cc, Context context, const Expression *expr)
{
	Expression *second = lsecond(expr->args);
	bool is_shared = !is_of_rows(cc) && depends_on_document_only(cc, context, second) &&
					 prefer(cc, count_documents(cc) * cc->plan->fraction, context.evaluation.loops);
	SetPlan *input = choose_set(cc, context, linitial(expr->args));
	SetPlan *other = choose_set(cc, is_shared ? context_of_documents() : context, second);
	SetPlan *plan = plan_operator(SET_AMONG, input);

	if (input == NULL || other == NULL ||
		!bms_overlap(input->props.proved.classes, other->props.proved.classes))
		return expr->kind == XP_EXCEPT ? input : NULL;
	plan->other = other;
	plan->other_is_shared = is_shared;
	plan->negated = expr->kind == XP_EXCEPT;
	plan->props.estimated.rows /= 2;
	plan->props.evaluation.opaque = true;
	return plan;
}

SetPlan *
choose_set(Compiler *cc, Context context, Expression *expr)
{
	List *sets = NIL;
	Expression *path;
	ListCell *cell;

	check_stack_depth();
	if (bms_is_empty(expr->classes))
		return NULL;
	switch (expr->kind)
	{
		case XP_PATH:
			return choose_path(cc, context, expr);
		case XP_FILTER:
			return choose_filter(cc, context, expr);
		case XP_VARIABLE:
			return plan_variable(cc, context, expr);
		case XP_UNION:
			if ((path = union_as_one_path(cc, context, expr)) != NULL)
				return choose_set(cc, context, path);
			foreach(cell, expr->args)
				sets = lappend(sets, choose_set(cc, context, lfirst(cell)));
			return plan_union(cc, sets, true);
		case XP_INTERSECT:
		case XP_EXCEPT:
			return choose_among(cc, context, expr);
		case XP_NODES:
			return choose_nodes_of(cc, context, linitial(expr->args));
		default:
			Assert(is_call(expr, FN_ID));
			return choose_id(cc, context, linitial(expr->args));
	}
}
