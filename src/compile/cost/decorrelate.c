/*
 * decorrelate.c
 *	  Decides where a subquery for each context node gives way to one set, gathered for them all.
 *
 * Among 100,000 siblings, [. = ../a[last()]] and [not(@k = preceding-sibling::a/@k)] would each
 * read all the others.  A gathered set is built once and searched in memory, so the choice goes by
 * how many context nodes there are.
 *
 * Rows have no keys to search by.  Among them only the values of an absolute path are gathered, and
 * the context nodes that pass a test.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"

/* "all" is the set to gather, at "per_node" for each node.  "each" is the cost of one subquery. */
static bool
prefer_gathering(Compiler *cc, Context context, PathEstimate all, double per_node, double each)
{
	return all.rows <= cc->source->max_gathered &&
		   prefer(cc, COST_SET_UP + all.cost + all.rows * per_node,
				  context.evaluation.loops * each);
}

/* The cost of a subquery that ends at its first node. */
static double
cost_to_first_node(const ExpressionEstimate *estimate, double set_up)
{
	return fmin(estimate->cost, estimate->cost / estimate->rows + set_up);
}

bool
depends_on_document_only(const Compiler *cc, Context context, const Expression *expr)
{
	return context.classes != NULL && cc->request->kind != QUERY_MATCH && !uses_position(expr) &&
		   !is_pinned(expr) &&
		   (!uses_context_node(expr) || bms_next_member(context.classes, DOCUMENT_TYPE) < 0);
}

/* In a list of all the step's candidates, are those of one context node found by their keys? */
bool
can_list(const Step *step)
{
	return step->kind == STEP_AXIS && !step_is_positional(step) &&
		   !steps_are_pinned(list_make1(unconstify(Step *, step))) &&
		   (step->axis == AXIS_CHILD || step->axis == AXIS_DESCENDANT ||
			axis_is_sideways(step->axis));
}

/* The same, to count them or to pick by position.  The list also knows which nodes hold others. */
bool
can_count(Step *step)
{
	return can_list(step) || (step->kind == STEP_AXIS && axis_is_ancestor(step->axis) &&
							  !step_is_positional(step) && !steps_are_pinned(list_make1(step)));
}

/* Do the steps stay within their context node's subtree? */
bool
goes_down(List *steps)
{
	ListCell *cell;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (step->kind != STEP_AXIS || !(axis_is_child_like(step->axis) ||
										 step->axis == AXIS_SELF || axis_is_descendant(step->axis)))
			return false;
	}
	return true;
}

/*
 * The expression's nodes, of which each context node takes those in its document or its subtree.
 * With "stops", a subquery would end at its first node.
 */
Gathered *
gather_nodes(Compiler *cc, Context context, Expression *expr, double per_node, bool stops)
{
	const ExpressionEstimate *estimate = estimate_expression(cc, expr);
	double each = stops ? cost_to_first_node(estimate, COST_PROBE) : estimate->cost;
	SetPlan *origin = path_origin(cc, context, expr);
	Bitmapset *from;

	if (is_of_rows(cc))
		return NULL;
	if (depends_on_document_only(cc, context, expr))
	{
		/* PostgreSQL often plans the scan of one document badly. */
		if (!prefer_gathering(cc, context, estimate_in_all_documents(cc, expr), per_node,
							  stops ? each : 2 * each + COST_SET_UP))
			return NULL;
		return plan_gathered(choose_set(cc, context_of_documents(), expr), LOOKUP_DOCUMENT,
							 plan_context_node(cc, context), AXIS_SELF);
	}

	/* If origins could nest, a subtree would also hold the nodes of the origins inside it. */
	if (origin == NULL || estimate->cost < COST_PROBE || !goes_down(expr->steps) ||
		steps_are_pinned(expr->steps) || classes_nest(cc->map, origin->props.proved.classes))
		return NULL;
	from = origin->props.proved.classes;
	if (!prefer_gathering(cc, context, estimate_from_all(cc, from, expr->steps, cc->plan->fraction),
						  per_node, each))
		return NULL;
	return plan_gathered(choose_steps(cc, plan_scan(cc, from, from, NULL), expr->steps),
						 LOOKUP_AXIS, origin, AXIS_DESCENDANT_OR_SELF);
}

static bool
can_semijoin_step(Compiler *cc, Context context, const Bitmapset *from, const Step *step)
{
	JoinKind join = step_join_kind(cc, step, from);

	if (step->kind != STEP_AXIS || step_is_positional(step) || is_parent_test(step) ||
		join == JOIN_NOT_NEEDED || (join == JOIN_ESTIMABLE && !context.evaluation.opaque) ||
		must_be_closure(cc, step))
		return false;

	/* The search would take another node's attributes for descendants. */
	if (step->axis == AXIS_DESCENDANT_OR_SELF && bms_overlap(step->classes, cc->map->attached))
		return false;
	return cc->access->can_semijoin(cc, from, step->axis, step->classes);
}

/* For a test of existence: the candidates of "step", which is the path with its steps folded. */
Gathered *
gather_first_step(Compiler *cc, Context context, Expression *path, const Step *step)
{
	SetPlan *origin = path_origin(cc, context, path);
	Bitmapset *from = origin->props.proved.classes;
	double loops = context.evaluation.loops;
	const ExpressionEstimate *estimate;

	if (!can_semijoin_step(cc, context, from, step))
		return NULL;
	estimate =
		estimate_expression(cc, path->input == NULL ? path : make_typed_path(from, path->steps));

	/* Siblings are fetched by their parent, all of them. */
	if (!prefer(cc, estimate->once_cost + loops * COST_TEST,
				loops * (axis_is_sibling(step->axis)
							 ? estimate->cost
							 : cost_to_first_node(estimate, 2 * COST_PROBE))))
		return NULL;
	return plan_gathered(choose_candidates(cc, step), LOOKUP_AXIS, origin, step->axis);
}

/* The values, or the nodes to count, are those that "rest" selects from each gathered node. */
static Gathered *
with_rest(Compiler *cc, Gathered *gathered, Expression *rest)
{
	if (gathered->set != NULL &&
		(gathered->rest = choose_set(cc, context_of_each(gathered->set), rest)) == NULL)
		gathered->set = NULL;
	return gathered;
}

/* The candidates of the first step, to be searched on its axis, and where the others lead. */
static Gathered *
list_first_step(Compiler *cc, SetPlan *origin, List *steps)
{
	Step *step = linitial(steps);
	Gathered *gathered =
		plan_gathered(choose_candidates(cc, step), LOOKUP_AXIS, origin, step->axis);

	if (list_length(steps) == 1)
		return gathered;
	return with_rest(cc, gathered, make_typed_path(step->useful, list_copy_tail(steps, 1)));
}

/* The origin of a path that depends on no other node; else NULL. */
static SetPlan *
sole_origin(Compiler *cc, Context context, const Expression *path)
{
	if (is_of_rows(cc) || bms_is_empty(path->classes) || steps_are_pinned(path->steps))
		return NULL;
	return path_origin(cc, context, path);
}

/* Do the steps after the first lead different nodes to different nodes? */
bool
rest_keeps_apart(List *steps)
{
	ListCell *cell;

	for_each_from(cell, steps, 1)
		if (((Step *) lfirst(cell))->kind != STEP_AXIS ||
			!axis_is_child_like(((Step *) lfirst(cell))->axis))
			return false;
	return true;
}

/* For count(): the first step's candidates, each once for every node to which it leads. */
Gathered *
gather_to_count(Compiler *cc, Context context, Expression *path)
{
	SetPlan *origin = sole_origin(cc, context, path);
	double each = estimate_expression(cc, path)->cost;

	if (origin == NULL || !can_count(linitial(path->steps)) || !rest_keeps_apart(path->steps) ||
		each < COST_PROBE ||
		!prefer_gathering(cc, context, estimate_from_candidates(cc, path->steps), COST_SORT, each))
		return NULL;
	return list_first_step(cc, origin, path->steps);
}

/*
 * Does a running aggregate in the axis's direction give the path's?  A sum must add its terms in
 * document order, since rounding depends on that.  The nodes before a preceding one may be
 * ancestors.
 */
static bool
can_run_along(const ClassMap *map, const Expression *path, Aggregate which)
{
	const Step *step = linitial(path->steps);
	Expression rest = *path;

	if (!can_list(step) || !axis_is_sideways(step->axis) ||
		(step->axis == AXIS_PRECEDING && classes_nest(map, step->useful)))
		return false;
	rest.input = NULL;
	rest.context = step->useful;
	rest.steps = list_copy_tail(path->steps, 1);

	/* The steps are written twice, so they must not hold a path for which that happens again. */
	if (steps_go_sideways(lcons(step_on_axis(step, AXIS_SELF), list_copy(rest.steps))))
		return false;
	return which != AGGREGATE_SUM ||
		   (axis_is_reverse(step->axis) && rest_keeps_apart(path->steps) &&
			path_selects_one(map, &rest));
}

/*
 * For sum(preceding-sibling::a/@n) and its like: the first step's candidates, each with the
 * aggregate over itself and those beyond it.  A context node reads that of the nearest.
 */
Gathered *
gather_running(Compiler *cc, Context context, Expression *path, Aggregate which)
{
	SetPlan *origin = sole_origin(cc, context, path);
	Gathered *gathered;
	Step *nearest;

	if (origin == NULL || !can_run_along(cc->map, path, which) ||
		!prefer_gathering(cc, context, estimate_from_candidates(cc, path->steps), COST_PROBE,
						  estimate_expression(cc, path)->cost - COST_PROBE))
		return NULL;
	nearest = step_with_predicate(fold_steps(path->steps), make_number(1));
	nearest->classes = nearest->useful;
	gathered = list_first_step(cc, choose_step(cc, origin, nearest), path->steps);
	gathered->lookup = LOOKUP_NODE;
	return gathered;
}

/*
 * A path that climbs and then goes on, in two parts.  Many context nodes share an ancestor, and
 * would each do the work of "rest" again.
 */
typedef struct ClimbingPath
{
	Expression *climb;
	Expression *rest;
} ClimbingPath;

/* Splits after the first run of upward steps.  False if there is none, or nothing follows it. */
static bool
split_after_climb(Context context, const Expression *path, ClimbingPath *parts)
{
	int length = 0;

	if (path->kind != XP_PATH || path->absolute || bms_is_empty(path->classes) ||
		(path->input == NULL && context.classes == NULL))
		return false;
	while (length < list_length(path->steps) && !step_goes_up(list_nth(path->steps, length)))
		length++;
	while (length < list_length(path->steps) && step_goes_up(list_nth(path->steps, length)))
		length++;
	if (length == list_length(path->steps))
		return false;
	parts->climb = make_typed_path(path->context, list_copy_head(path->steps, length));
	parts->climb->input = path->input;
	parts->rest = make_typed_path(parts->climb->classes, list_copy_tail(path->steps, length));
	return !steps_are_pinned(parts->rest->steps);
}

/*
 * Makes the climb end at one node at most, if that leaves the path's nodes as they are.  The
 * outermost ancestor has every descendant that the others have, but not at the same positions.
 */
static bool
climb_to_one(const ClassMap *map, ClimbingPath *parts)
{
	Expression *climb = parts->climb;
	Step *last = llast(climb->steps);
	const Step *next = linitial(parts->rest->steps);
	Expression before = *climb;

	if (path_selects_one(map, climb))
		return true;
	before.steps = list_copy_head(climb->steps, list_length(climb->steps) - 1);
	if (!axis_is_ancestor(last->axis) || !path_selects_one(map, &before) ||
		!bms_is_subset(last->classes, map->of_kind[CLASS_ELEMENT]))
		return false;
	if (!classes_nest(map, last->classes))
		return true;
	if (step_is_positional(last) || !has_axis(next, AXIS_DESCENDANT) ||
		(step_is_positional(next) && !next->after_double_slash))
		return false;
	last = llast(climb->steps) = step_with_predicate(last, make_call(FN_LAST, NIL));
	last->classes = last->useful;
	return true;
}

/* Every node at which the climb can end, if it pays to evaluate the rest once from each. */
static Gathered *
gather_ends_of_climb(Compiler *cc, Context context, Expression *path, ClimbingPath parts)
{
	Bitmapset *ends = parts.climb->classes;
	PathEstimate all = estimate_from_all(cc, ends, parts.rest->steps, cc->plan->fraction);
	double each = estimate_expression(cc, path)->cost - estimate_expression(cc, parts.climb)->cost;
	SetPlan *climb;

	all.rows = count_nodes(cc, ends) * cc->plan->fraction;
	if ((each < COST_PROBE && estimate_expression(cc, path)->cost < 2 * COST_PROBE) ||
		!prefer_gathering(cc, context, all, COST_SORT, each))
		return NULL;
	climb = choose_set(cc, context, parts.climb);
	return plan_gathered(plan_scan(cc, ends, ends, NULL), LOOKUP_NODE, climb, AXIS_SELF);
}

/*
 * For ../../rest and ancestor::a//rest: every node that can be that ancestor.  "rest" is then
 * evaluated once from each.
 */
Gathered *
gather_ancestors(Compiler *cc, Context context, Expression *path, Expression **rest)
{
	ClimbingPath parts;

	if (is_of_rows(cc))
		return NULL;
	if (!split_after_climb(context, path, &parts) || !climb_to_one(cc->map, &parts))
		return gather_origins(cc, context, path, rest);
	*rest = parts.rest;
	return gather_ends_of_climb(cc, context, path, parts);
}

static Gathered *
gather_values_by_document(Compiler *cc, Context context, Expression *expr)
{
	bool anywhere = cc->request->kind == QUERY_MATCH;

	if (uses_context_node(expr) || is_pinned(expr) || uses_position(expr) ||
		(anywhere ? uses_function(expr, FN_ID) : context.classes == NULL) ||
		!prefer_gathering(cc, context, estimate_in_all_documents(cc, expr), cost_of_value(cc, expr),
						  estimate_expression(cc, expr)->cost))
		return NULL;
	return plan_gathered(choose_set(cc, context_of_documents(), expr),
						 anywhere ? LOOKUP_COLLECTION : LOOKUP_DOCUMENT,
						 anywhere ? NULL : plan_context_node(cc, context), AXIS_SELF);
}

/* Does it pay to list the values of "steps", which are all of the path or its end? */
static bool
prefer_listing_values(Compiler *cc, Context context, Expression *path, List *steps)
{
	const Step *step = linitial(steps);

	return can_list(step) && step->axis != AXIS_CHILD &&
		   prefer_gathering(cc, context, estimate_from_candidates(cc, steps),
							cost_of_value(cc, path), estimate_expression(cc, path)->cost);
}

/* For "=": the string-values of a node-set. */
Gathered *
gather_values(Compiler *cc, Context context, Expression *expr)
{
	Gathered *gathered = gather_values_by_document(cc, context, expr);
	SetPlan *origin = sole_origin(cc, context, expr);
	ClimbingPath parts;

	if (gathered != NULL || is_of_rows(cc))
		return gathered;
	if (origin != NULL && prefer_listing_values(cc, context, expr, expr->steps))
		return list_first_step(cc, origin, expr->steps);
	if (!split_after_climb(context, expr, &parts))
	{
		gathered = gather_origins(cc, context, expr, &parts.rest);
		return gathered != NULL ? with_rest(cc, gathered, parts.rest) : NULL;
	}
	if (prefer_listing_values(cc, context, expr, parts.rest->steps))
		return list_first_step(cc, choose_set(cc, context, parts.climb), parts.rest->steps);
	gathered = gather_ends_of_climb(cc, context, expr, parts);
	return gathered != NULL ? with_rest(cc, gathered, parts.rest) : NULL;
}

/*
 * Every node that can be the context node, to compute the expression once for each.  In
 * a[../a[../a[../a[...]]]] each level would test the same nodes again for every node of the level
 * above.  From the third level on this is done whatever the estimates, so no path takes exponential
 * time.
 */
Gathered *
gather_contexts(Compiler *cc, Context context, Expression *expr)
{
	int revisits = context.evaluation.revisits;

	if (revisits == 0 || !uses_nodes(expr) || uses_position(expr) || is_pinned(expr))
		return NULL;
	if (revisits < 2 || count_converging_steps(expr) < 2)
	{
		double nodes = count_nodes(cc, context.classes) * cc->plan->fraction;

		if (nodes > cc->source->max_gathered ||
			estimate_expression(cc, expr)->test_cost <= 4 * COST_PROBE ||
			!prefer(cc, 4 * nodes, context.evaluation.loops))
			return NULL;
	}
	return plan_gathered(plan_scan(cc, context.classes, context.classes, NULL), LOOKUP_NODE,
						 plan_context_node(cc, context), AXIS_SELF);
}
