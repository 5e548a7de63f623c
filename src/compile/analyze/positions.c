/*
 * positions.c
 *	  Recognises the predicates that count positions, and what follows from them.
 */
#include "postgres.h"

#include <math.h>

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/positions.h"

/* No document has so many nodes. */
#define MAX_POSITION PG_INT32_MAX

bool
counts_positions(const Expression *predicate)
{
	return !predicate->stored_position &&
		   (predicate->type == VALUE_NUMBER || uses_position(predicate));
}

bool
any_counts_positions(List *predicates)
{
	ListCell *cell;

	foreach(cell, predicates)
		if (counts_positions(lfirst(cell)))
			return true;
	return false;
}

bool
is_positional(const Expression *predicate)
{
	return counts_positions(predicate) || can_raise(predicate);
}

int
first_positional(List *predicates)
{
	int i = 0;

	while (i < list_length(predicates) && !is_positional(list_nth(predicates, i)))
		i++;
	return i;
}

bool
step_is_positional(const Step *step)
{
	return first_positional(step->predicates) < list_length(step->predicates);
}

XPathOp
mirror_op(XPathOp op)
{
	switch (op)
	{
		case OP_LT:
			return OP_GT;
		case OP_LE:
			return OP_GE;
		case OP_GT:
			return OP_LT;
		case OP_GE:
			return OP_LE;
		default:
			return op;
	}
}

bool
position_range(const Expression *predicate, PositionRange *range)
{
	const Expression *bound = predicate;
	XPathOp op = OP_EQ;

	if (predicate->kind == XP_COMPARE)
	{
		bool mirrored = is_call(lsecond(predicate->args), FN_POSITION);

		if (!mirrored && !is_call(linitial(predicate->args), FN_POSITION))
			return false;
		bound = list_nth(predicate->args, mirrored ? 0 : 1);
		op = mirrored ? mirror_op(predicate->op) : predicate->op;
	}
	if (op == OP_EQ && is_call(bound, FN_LAST))
	{
		range->first = range->last = LAST_POSITION;
		return true;
	}
	if (bound->kind != XP_NUMBER || bound->number != floor(bound->number) || bound->number < 1 ||
		bound->number > MAX_POSITION || (op != OP_EQ && op != OP_LT && op != OP_LE))
		return false;
	range->last = (int) bound->number - (op == OP_LT ? 1 : 0);
	range->first = op == OP_EQ ? range->last : 1;
	return range->last >= 1;
}

Expression *
constant_position(Expression *predicate)
{
	if (predicate->kind == XP_COMPARE && predicate->op == OP_EQ &&
		is_call(linitial(predicate->args), FN_POSITION))
		predicate = lsecond(predicate->args);
	return predicate->type == VALUE_NUMBER && is_constant(predicate) ? predicate : NULL;
}

static bool
is_near_last(const Expression *expr)
{
	return is_call(expr, FN_LAST) || (expr->kind == XP_ARITHMETIC && expr->op == OP_SUBTRACT &&
									  is_call(linitial(expr->args), FN_LAST) &&
									  ((Expression *) lsecond(expr->args))->kind == XP_NUMBER);
}

bool
position_from_end(const Expression *predicate, PositionRange *range)
{
	double distance;

	if (predicate->kind == XP_COMPARE && predicate->op == OP_EQ &&
		is_call(linitial(predicate->args), FN_POSITION))
		predicate = lsecond(predicate->args);
	if (predicate->kind != XP_ARITHMETIC || !is_near_last(predicate))
		return false;
	distance = ((Expression *) lsecond(predicate->args))->number;
	if (distance != floor(distance) || distance < 0 || distance >= MAX_POSITION)
		return false;
	range->first = range->last = LAST_POSITION - (int) distance;
	return true;
}

/* In a condition, a number is no position. */
static int
condition_limit(const Expression *condition)
{
	PositionRange range;
	int limit = 0;
	ListCell *cell;

	check_stack_depth();
	if (condition->kind == XP_COMPARE)
		return position_range(condition, &range) ? range.last : 0;
	foreach(cell, condition->kind == XP_AND || condition->kind == XP_OR ? condition->args : NIL)
	{
		int part = condition_limit(lfirst(cell));

		if (condition->kind == XP_OR && part == 0)
			return 0;
		if (part > 0)
			limit = limit == 0				   ? part
					: condition->kind == XP_OR ? Max(limit, part)
											   : Min(limit, part);
	}
	return limit;
}

int
position_limit(const Expression *predicate)
{
	return uses_function(predicate, FN_LAST) ? 0 : condition_limit(predicate);
}

bool
position_is_monotone(const Expression *predicate, Axis axis)
{
	bool compares =
		predicate->kind == XP_COMPARE && is_call(linitial(predicate->args), FN_POSITION);
	const Expression *bound = compares ? lsecond(predicate->args) : predicate;

	if (!axis_is_sideways(axis))
		return false;
	if (is_near_last(bound))
		return axis != AXIS_PRECEDING;
	return compares && bound->kind == XP_NUMBER &&
		   (predicate->op == OP_GT || predicate->op == OP_GE);
}

bool
step_selects_one(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	PositionRange range;
	ListCell *cell;

	foreach(cell, step->predicates)
		if (!step->after_double_slash && position_range(lfirst(cell), &range) &&
			range.first == range.last && (is_positional(lfirst(cell)) || step->axis == AXIS_CHILD))
			return true;
	return step->kind == STEP_AXIS &&
		   (step->axis == AXIS_SELF ||
			(step->axis == AXIS_PARENT && classes_one_parent(map, from, step->classes)) ||
			(axis_is_child_like(step->axis) && classes_one_child(map, from, step->classes)));
}

bool
path_selects_one(const ClassMap *map, const Expression *path)
{
	const Bitmapset *from = path->input != NULL ? path->input->classes : path->context;
	ListCell *cell;

	if (path->kind != XP_PATH || path->absolute ||
		(path->input != NULL && path->input->kind != XP_VARIABLE))
		return false;
	foreach(cell, path->steps)
	{
		if (!step_selects_one(map, lfirst(cell), from))
			return false;
		from = ((Step *) lfirst(cell))->classes;
	}
	return true;
}
