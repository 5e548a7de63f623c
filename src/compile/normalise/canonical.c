/*
 * canonical.c
 *	  Brings a tree into canonical form.  That needs no classes.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/normalise/canonical.h"
#include "compile/analyze/dependencies.h"
#include "compile/analyze/positions.h"
#include "compile/unparse.h"

/*
 * [a and b] is [a][b], unless b depends on the position, which [a] would change.  A number that is
 * taken as a boolean must not become a position.
 */
static List *
add_predicate(List *predicates, Expression *predicate, bool as_boolean)
{
	ListCell *cell;

	check_stack_depth();
	if (is_call(predicate, FN_BOOLEAN) &&
		((Expression *) linitial(predicate->args))->type != VALUE_NUMBER)
		return add_predicate(predicates, linitial(predicate->args), true);
	if (as_boolean && predicate->type == VALUE_NUMBER)
		return lappend(predicates, make_call(FN_BOOLEAN, list_make1(predicate)));
	if (predicate->kind != XP_AND || uses_position(predicate))
		return lappend(predicates, predicate);
	foreach(cell, predicate->args)
		predicates = add_predicate(predicates, lfirst(cell), true);
	return predicates;
}

static List *
split_conjunctions(List *predicates)
{
	List *result = NIL;
	ListCell *cell;

	foreach(cell, predicates)
		result = add_predicate(result, lfirst(cell), false);
	return result;
}

/*
 * join-axes: descendant-or-self::node() and the step after it are one step.  //a[1] is not
 * descendant::a[1]: its positions go on counting among siblings.
 */
static Step *
join_axes(Compiler *cc, const Step *first, Step *second)
{
	if (!is_bare_step(first, AXIS_DESCENDANT_OR_SELF) || second->kind != STEP_AXIS)
		return NULL;
	if (second->after_double_slash)
		return second;
	if (!axis_is_child_like(second->axis) &&
		(any_counts_positions(second->predicates) ||
		 (!axis_is_descendant(second->axis) && second->axis != AXIS_SELF)))
		return NULL;
	TRACE(cc, "join-axes", "//%s is one step", step_text(second));
	second->after_double_slash = axis_is_child_like(second->axis);
	second->written_axis = second->axis;
	if (second->after_double_slash)
		second->axis = AXIS_DESCENDANT;
	else if (second->axis == AXIS_SELF)
		second->axis = AXIS_DESCENDANT_OR_SELF;
	return second;
}

/* drop-self: ./a is a, and a/self::node()[p] is a[p]. */
static Step *
drop_self(Compiler *cc, Step *first, Step *second)
{
	if (is_bare_step(first, AXIS_SELF))
		return second;
	if (!has_axis(second, AXIS_SELF) || second->test != TEST_NODE ||
		any_counts_positions(second->predicates))
		return NULL;
	if (second->predicates != NIL)
		TRACE(cc, "drop-self", "the predicates of %s move to %s", step_text(second),
			  step_text(first));
	first->predicates = list_concat(first->predicates, second->predicates);
	return first;
}

List *
append_step(Compiler *cc, List *steps, Step *step)
{
	while (steps != NIL)
	{
		Step *merged = drop_self(cc, llast(steps), step);

		if (merged == NULL && (merged = join_axes(cc, llast(steps), step)) == NULL)
			break;
		steps = list_delete_last(steps);
		step = merged;
	}
	return lappend(steps, step);
}

static void
canonical_steps(Compiler *cc, List **steps)
{
	List *result = NIL;
	ListCell *cell;

	foreach(cell, *steps)
	{
		Step *step = lfirst(cell);

		step->predicates = split_conjunctions(step->predicates);
		result = append_step(cc, result, step);
	}
	*steps = result;
}

/* push-selection: a/b = 'x' is a/b[. = 'x'], where indexes and the rewrites see it. */
static void
canonical_comparison(Compiler *cc, Expression *expr)
{
	Expression *left;
	Expression *right;

	if (is_constant(linitial(expr->args)) && !is_constant(lsecond(expr->args)))
		*expr = *make_comparison(lsecond(expr->args), mirror_op(expr->op), linitial(expr->args));
	left = linitial(expr->args);
	right = lsecond(expr->args);
	if (left->kind != XP_PATH || left->steps == NIL || is_context_node(left) ||
		right->type == VALUE_BOOLEAN || !is_constant(right))
		return;
	TRACE(cc, "push-selection", "%s becomes a predicate of its last step", expression_text(expr));
	llast(left->steps) = step_with_predicate(llast(left->steps),
											 make_comparison(make_context_node(), expr->op, right));
	*expr = *make_call(FN_BOOLEAN, list_make1(left));
}

static void
canonical_expression(Compiler *cc, Expression *expr)
{
	if (expr->kind == XP_FILTER)
		expr->predicates = split_conjunctions(expr->predicates);
	if (expr->kind == XP_COMPARE)
		canonical_comparison(cc, expr);
}

static List *
conjuncts(List *conditions)
{
	List *all = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, conditions)
	{
		Expression *condition = lfirst(cell);

		all = condition->kind == XP_AND ? list_concat(all, conjuncts(condition->args))
										: lappend(all, condition);
	}
	return all;
}

void
make_canonical(Compiler *cc, QueryTree *tree)
{
	ListCell *cell;

	visit_tree(cc, tree, (TreeVisitor){canonical_expression, canonical_steps});
	tree->conditions = conjuncts(tree->conditions);
	foreach(cell, tree->conditions)
	{
		if (!can_raise(lfirst(cell)))
			continue;
		tree->guarded = lappend(tree->guarded, lfirst(cell));
		tree->conditions = foreach_delete_current(tree->conditions, cell);
	}
}
