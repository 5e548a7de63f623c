/*
 * dependencies.c
 *	  What an expression's value depends on.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"

static bool
any_in_list(List *exprs, bool into_predicates, ExpressionTest test, void *arg)
{
	ListCell *cell;

	foreach(cell, exprs)
		if (any_part(lfirst(cell), into_predicates, test, arg))
			return true;
	return false;
}

static bool
any_in_steps(List *steps, ExpressionTest test, void *arg)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (any_in_list(step->predicates, true, test, arg))
			return true;
		foreach(branch, step->branches)
			if (any_in_steps(lfirst(branch), test, arg))
				return true;
	}
	return false;
}

bool
any_part(const Expression *expr, bool into_predicates, ExpressionTest test, void *arg)
{
	check_stack_depth();
	if (test(unconstify(Expression *, expr), arg) ||
		any_in_list(expr->args, into_predicates, test, arg) ||
		(expr->input != NULL && any_part(expr->input, into_predicates, test, arg)))
		return true;
	return into_predicates &&
		   (any_in_list(expr->predicates, true, test, arg) || any_in_steps(expr->steps, test, arg));
}

static bool
is_call_of(Expression *expr, void *intrinsic)
{
	return is_call(expr, *(Intrinsic *) intrinsic);
}

static bool
reads_context_node(Expression *expr, void *unused)
{
	return is_relative_path(expr);
}

static bool
is_node_set(Expression *expr, void *unused)
{
	return expr->type == VALUE_NODES;
}

/* A binding is visited before its body.  "bound" is a list of the Locals bound so far. */
static bool
reads_outer_variable(Expression *expr, void *bound)
{
	List **locals = bound;

	if (expr->kind == XP_LOCAL || is_node_variable(expr))
		return expr->local == NULL || !list_member_ptr(*locals, expr->local);
	if (expr->kind == XP_FOR || expr->kind == XP_LET)
		*locals = list_concat(*locals, list_make3(expr->local, expr->position, expr->size));
	return false;
}

static bool
is_check(Expression *expr, void *unused)
{
	return expr->kind == XP_CHECK;
}

static int
count_in_steps(List *steps)
{
	int count = 0;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (step->kind == STEP_GROUP ||
			(!axis_is_child_like(step->axis) && step->axis != AXIS_SELF))
			count++;
		foreach(branch, step->branches)
			count += count_in_steps(lfirst(branch));
	}
	return count;
}

static bool
add_converging_steps(Expression *expr, void *count)
{
	*(int *) count +=
		count_in_steps(expr->steps) + (expr->absolute || is_call(expr, FN_ID) ? 1 : 0);
	return false;
}

bool
uses_function(const Expression *expr, Intrinsic intrinsic)
{
	return any_part(expr, false, is_call_of, &intrinsic);
}

bool
uses_position(const Expression *expr)
{
	return uses_function(expr, FN_POSITION) || uses_function(expr, FN_LAST);
}

bool
uses_context_node(const Expression *expr)
{
	return any_part(expr, false, reads_context_node, NULL);
}

static bool
is_absolute(Expression *expr, void *unused)
{
	return expr->absolute;
}

bool
uses_root(const Expression *expr)
{
	return any_part(expr, true, is_absolute, NULL);
}

bool
uses_nodes(const Expression *expr)
{
	return any_part(expr, false, is_node_set, NULL);
}

bool
uses_variable(const Expression *expr)
{
	List *bound = NIL;

	return any_part(expr, true, reads_outer_variable, &bound);
}

bool
steps_use_variable(List *steps)
{
	List *bound = NIL;

	return any_in_steps(steps, reads_outer_variable, &bound);
}

bool
can_raise(const Expression *expr)
{
	return any_part(expr, true, is_check, NULL);
}

bool
steps_can_raise(List *steps)
{
	return any_in_steps(steps, is_check, NULL);
}

static bool
any_step_sideways(List *steps)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (step->kind == STEP_AXIS && axis_is_sideways(step->axis))
			return true;
		foreach(branch, step->branches)
			if (any_step_sideways(lfirst(branch)))
				return true;
	}
	return false;
}

static bool
has_sideways_step(Expression *expr, void *unused)
{
	return any_step_sideways(expr->steps);
}

bool
steps_go_sideways(List *steps)
{
	return any_step_sideways(steps) || any_in_steps(steps, has_sideways_step, NULL);
}

static bool
any_step_in(List *branches, bool (*test)(const Step *step))
{
	ListCell *branch;
	ListCell *cell;

	check_stack_depth();
	foreach(branch, branches)
		foreach(cell, (List *) lfirst(branch))
			if (test(lfirst(cell)) || any_step_in(((Step *) lfirst(cell))->branches, test))
				return true;
	return false;
}

static bool
goes_downward(const Step *step)
{
	return step->kind == STEP_AXIS && (step->axis == AXIS_CHILD || axis_is_descendant(step->axis));
}

static bool
repeats(const Step *step)
{
	return step->kind == STEP_GROUP && step->repeat != REPEAT_ONCE;
}

bool
steps_go_down(List *branches)
{
	return any_step_in(branches, goes_downward);
}

bool
steps_repeat(List *branches)
{
	return any_step_in(branches, repeats);
}

bool
takes_values(const Expression *expr)
{
	if (expr->kind != XP_CALL)
		return expr->kind == XP_COMPARE || expr->kind == XP_ARITHMETIC || expr->kind == XP_NEGATE;
	return !is_call(expr, FN_COUNT) && !is_call(expr, FN_NAME) && !is_call(expr, FN_LOCAL_NAME) &&
		   !is_call(expr, FN_NAMESPACE_URI) && !is_call(expr, FN_BOOLEAN) && !is_call(expr, FN_NOT);
}

bool
is_constant(const Expression *expr)
{
	return !uses_nodes(expr) && !uses_position(expr) && !is_pinned(expr);
}

int
count_converging_steps(const Expression *expr)
{
	int count = 0;

	any_part(expr, true, add_converging_steps, &count);
	return count;
}
