/*
 * choose_reductions.c
 *	  Plans what makes a scalar of a node-set: existence, the first node, counts and sums.
 *
 * Each is a subquery for each context node, unless decorrelate.c finds it cheaper to gather the
 * nodes for all context nodes at once.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"
#include "compile/unparse.h"

/* PostgreSQL plans a simple EXISTS twice, and so nested ones exponentially often. */
#define MAX_UNFENCED_DEPTH 4

ScalarPlan *
plan_exists(Context context, SetPlan *set, Gathered *gathered)
{
	ScalarPlan *plan = plan_scalar(SCALAR_EXISTS, VALUE_BOOLEAN, NIL);

	mark_only_tested(set);
	plan->set = set;
	plan->gathered = gathered;
	plan->fenced = context.evaluation.depth > MAX_UNFENCED_DEPTH;
	plan->loops = context.evaluation.loops;
	return plan;
}

/* Has the origin a node of the step's classes on the step's axis? */
static ScalarPlan *
plan_summary_test(Compiler *cc, Context context, const Expression *path, const Step *step)
{
	ScalarPlan *plan = plan_class_test(SCALAR_SUMMARY, step->useful);

	plan->set = path_origin(cc, context, path);
	plan->axis = step->axis;
	return plan;
}

/* a/b/c exists if a[b/c] does, which asks for no duplicates to be removed on the way. */
static ScalarPlan *
choose_path_exists(Compiler *cc, Context context, SetPlan *origin, Expression *path)
{
	Bitmapset *from = origin->props.proved.classes;
	Step *step = fold_steps(path->steps);
	Gathered *gathered;
	ScalarPlan *plan;

	if (is_of_rows(cc))
		return choose_row_exists(cc, context, origin, step);
	if (step_join_kind(cc, step, from) != JOIN_NOT_NEEDED && summary_decides(cc, step, from))
		plan = plan_summary_test(cc, context, path, step);
	else if ((gathered = gather_first_step(cc, context, path, step)) != NULL)
		plan = plan_exists(context, NULL, gathered);
	else
	{
		plan = plan_exists(context, choose_step(cc, origin, step), NULL);
		if (!has_axis(step, AXIS_DESCENDANT) ||
			!cc->access->has_summary(cc, from, step->useful, true))
			return plan;

		/* The summary spares the subquery for a node that has none of those types below it. */
		return plan_scalar(SCALAR_AND, VALUE_BOOLEAN,
						   list_make2(plan_summary_test(cc, context, path, step), plan));
	}
	plan->step = step;
	return plan;
}

/* A set that is empty if this one is.  In id(@a)[b/c], the predicate can be gathered. */
static SetPlan *
choose_witnesses(Compiler *cc, Context context, Expression *expr)
{
	if (expr->kind != XP_PATH || expr->input == NULL || is_node_variable(expr->input) ||
		context.classes == NULL)
		return choose_set(cc, context, expr);
	return choose_predicates(cc, choose_set(cc, context, expr->input),
							 list_make1(make_typed_path(expr->input->classes, expr->steps)));
}

ScalarPlan *
choose_exists(Compiler *cc, Context context, Expression *expr)
{
	SetPlan *origin = path_origin(cc, context, expr);
	Gathered *gathered;
	ScalarPlan *count;
	List *branches = NIL;
	ListCell *cell;

	if (bms_is_empty(expr->classes))
		return plan_term(term_boolean(false), VALUE_BOOLEAN);
	if ((count = count_in_runs(cc, context, expr, 1)) != NULL)
		return plan_conversion(count, VALUE_BOOLEAN);
	if (expr->kind == XP_UNION)
	{
		foreach(cell, expr->args)
			branches = lappend(branches, choose_scalar(cc, context, lfirst(cell), VALUE_BOOLEAN));
		return plan_scalar(SCALAR_OR, VALUE_BOOLEAN, branches);
	}
	if (origin != NULL && !step_is_positional(linitial(expr->steps)))
		return choose_path_exists(cc, context, origin, expr);
	gathered = gather_nodes(cc, context, expr, COST_GATHER, true);
	return plan_exists(context, gathered == NULL ? choose_witnesses(cc, context, expr) : NULL,
					   gathered);
}

/* "each" is computed once for every gathered ancestor.  "missing" is for a node that has none. */
static ScalarPlan *
plan_by_ancestor(Gathered *ancestors, ScalarPlan *each, Term *missing)
{
	ScalarPlan *plan = plan_scalar(SCALAR_MEMO, each->type, list_make1(each));

	plan->gathered = ancestors;
	plan->term = missing;
	return plan;
}

/*
 * Is the path's first node reached from the first node of its first step that leads anywhere?  Not
 * so in following::a/b, where one "a" may lie inside another, before that one's "b".
 */
static bool
keeps_order(const Step *first, List *rest)
{
	if (axis_is_sibling(first->axis))
		return goes_down(rest);
	return rest == NIL || (list_length(rest) == 1 && has_axis(linitial(rest), AXIS_ATTRIBUTE));
}

/* The first of many siblings is better picked than sorted out of them all. */
static Expression *
only_first(Compiler *cc, Context context, Expression *path)
{
	int index = path_origin(cc, context, path) != NULL ? list_length(path->steps) - 1 : -1;
	Expression *result;
	List *rest;
	Step *step;

	while (index >= 0 && !steps_go_sideways(list_make1(list_nth(path->steps, index))))
		index--;
	if (index < 0)
		return path;

	/* The rest is written twice.  It has no sideways step, so that does not happen to it again. */
	step = list_nth(path->steps, index);
	rest = list_copy_tail(path->steps, index + 1);
	if (!can_list(step) || !axis_is_sideways(step->axis) || !keeps_order(step, rest) ||
		steps_are_pinned(rest))
		return path;
	step =
		step_with_predicate(fold_steps(list_copy_tail(path->steps, index)),
							axis_is_reverse(step->axis) ? make_call(FN_LAST, NIL) : make_number(1));
	step->classes = step->useful;
	result = make_typed_path(path->context,
							 list_concat(list_copy_head(path->steps, index), lcons(step, rest)));
	result->input = path->input;
	return result;
}

ScalarPlan *
choose_first(Compiler *cc, Context context, Expression *expr, NodeProperty property)
{
	ScalarPlan *plan = context.lifting != NULL ? lift_first(cc, context, expr, property) : NULL;
	Expression *rest;
	Gathered *ancestors;

	if (plan != NULL)
		return plan;
	plan = plan_scalar(SCALAR_FIRST, VALUE_STRING, NIL);
	ancestors = gather_ancestors(cc, context, expr, &rest);
	if (ancestors != NULL)
		return plan_by_ancestor(ancestors,
								choose_first(cc, context_of_each(ancestors->set), rest, property),
								term_null(TEXTOID));
	plan->property = property;
	plan->term = is_of_rows(cc) ? term_text(expression_text(expr)) : NULL;
	if (bms_is_empty(expr->classes))
		return plan;
	expr = only_first(cc, context, expr);
	if (!is_context_node(expr))
		plan->gathered = gather_nodes(cc, context, expr, cost_of_value(cc, expr), true);
	if (plan->gathered == NULL)
		plan->set = choose_set(cc, context, expr);
	return plan;
}

/* Sets of different classes have no node in common. */
static bool
is_disjoint_union(const Expression *expr)
{
	Bitmapset *seen = NULL;
	ListCell *cell;

	foreach(cell, expr->args)
	{
		const Expression *branch = lfirst(cell);

		if (bms_overlap(seen, branch->classes))
			return false;
		seen = bms_add_members(seen, branch->classes);
	}
	return true;
}

/* Each path can then be gathered in its own way. */
static ScalarPlan *
count_each_branch(Compiler *cc, Context context, const Expression *expr)
{
	ScalarPlan *total = NULL;
	ListCell *cell;

	foreach(cell, expr->args)
	{
		ScalarPlan *count = choose_aggregate(cc, context, lfirst(cell), AGGREGATE_COUNT);

		total =
			total != NULL ? plan_call("xpra.add", VALUE_NUMBER, list_make2(total, count)) : count;
	}
	return total;
}

/*
 * In a tree, no two ancestors of a node share a child or a sibling.  So
 * count(ancestor::a/preceding-sibling::b) is a total of counts, which can be gathered.  Returns
 * NULL for any other path.
 */
static ScalarPlan *
count_from_each_ancestor(Compiler *cc, Context context, const Expression *path)
{
	SetPlan *origin = path_origin(cc, context, path);
	Step *up = origin != NULL && list_length(path->steps) > 1 ? linitial(path->steps) : NULL;
	List *rest = list_copy_tail(path->steps, 1);
	const Step *next = up != NULL ? linitial(rest) : NULL;
	ScalarPlan *plan = plan_scalar(SCALAR_TOTAL, VALUE_NUMBER, NIL);

	if (up == NULL || is_of_rows(cc) || !step_goes_up(up) || next->kind != STEP_AXIS ||
		(next->axis != AXIS_CHILD && !axis_is_sibling(next->axis)) || !rest_keeps_apart(rest))
		return NULL;
	plan->set = choose_step(cc, origin, up);
	if (plan->set == NULL)
		return plan_term(term_number(0), VALUE_NUMBER);
	plan->args = list_make1(choose_aggregate(cc, context_of_each(plan->set),
											 make_typed_path(up->useful, rest), AGGREGATE_COUNT));
	return plan;
}

/*
 * count(. | ../a[1]) is how XPath 1.0 asks whether two nodes are one: it is 2 if their ids differ.
 * Returns NULL for any other set.
 */
static ScalarPlan *
count_with_context_node(Compiler *cc, Context context, const Expression *expr)
{
	bool is_pair =
		expr->kind == XP_UNION && list_length(expr->args) == 2 && context.classes != NULL;

	context.lifting = NULL;
	for (int i = 0; is_pair && i < 2; i++)
	{
		Expression *self = list_nth(expr->args, i);
		Expression *other = list_nth(expr->args, 1 - i);
		ScalarPlan *differ = plan_scalar(SCALAR_COMPARE, VALUE_BOOLEAN, NIL);

		if (!is_context_node(self) || !path_selects_one(cc->map, other))
			continue;
		differ->comparison = OP_NE;
		differ->args = list_make2(choose_first(cc, context, self, NODE_ID),
								  choose_first(cc, context, other, NODE_ID));
		return plan_call("xpra.add", VALUE_NUMBER,
						 list_make2(plan_term(term_number(1), VALUE_NUMBER),
									plan_conversion(differ, VALUE_NUMBER)));
	}
	return NULL;
}

ScalarPlan *
choose_aggregate(Compiler *cc, Context context, Expression *expr, Aggregate which)
{
	ScalarPlan *plan = plan_scalar(SCALAR_AGGREGATE, VALUE_NUMBER, NIL);
	ScalarPlan *count;
	Expression *rest;
	Gathered *ancestors = gather_ancestors(cc, context, expr, &rest);

	plan->aggregate = which;
	plan->term = which <= AGGREGATE_SUM ? term_number(0) : term_null(FLOAT8OID);
	if (ancestors != NULL)
		return plan_by_ancestor(ancestors,
								choose_aggregate(cc, context_of_each(ancestors->set), rest, which),
								plan->term);
	if (bms_is_empty(expr->classes))
		return plan;
	if (which == AGGREGATE_COUNT && (count = count_in_runs(cc, context, expr, 0)) != NULL)
		return count;

	if (depends_on_document_only(cc, context, expr))
		plan->gathered = gather_nodes(cc, context, expr, 0, false);
	else if (which != AGGREGATE_COUNT)
		plan->gathered = gather_running(cc, context, expr, which);
	else if (expr->kind == XP_UNION && count_converging_steps(expr) > 0 && is_disjoint_union(expr))
		return count_each_branch(cc, context, expr);
	else if ((count = count_with_context_node(cc, context, expr)) != NULL ||
			 (count = count_from_each_ancestor(cc, context, expr)) != NULL)
		return count;
	else if ((plan->gathered = gather_to_count(cc, context, expr)) == NULL)
		plan->gathered = gather_nodes(cc, context, expr, COST_SORT, false);
	if (plan->gathered == NULL)
		plan->set = choose_set(cc, context, expr);
	return plan;
}
