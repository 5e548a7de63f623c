/*
 * sequence_types.c
 *	  What is known, for any data, of an expression's items and of their number.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/positions.h"
#include "compile/analyze/sequence_types.h"

static ItemKind
kind_of_literal(const char *written)
{
	if (written == NULL || strpbrk(written, "eE") != NULL)
		return ITEM_DOUBLE;
	return strchr(written, '.') != NULL ? ITEM_DECIMAL : ITEM_INTEGER;
}

/* XPath 1.0 computes in doubles.  But beside an exact number, a literal or a count is exact too. */
static Kinds
kinds_of_number(const Expression *expr)
{
	check_stack_depth();
	if (expr->kind == XP_NUMBER)
		return KIND(kind_of_literal(expr->string));
	if (expr->kind == XP_NEGATE && ((Expression *) linitial(expr->args))->kind == XP_NUMBER)
		return kinds_of_number(linitial(expr->args));
	if (expr->kind == XP_CALL && expr->function->kinds != 0)
		return expr->function->kinds;
	return expr->kind == XP_LOCAL ? expr->kinds : KIND(ITEM_DOUBLE);
}

Kinds
kinds_of(const Expression *expr)
{
	switch (expr->type)
	{
		case VALUE_NODES:
			return KIND(ITEM_NODE);
		case VALUE_STRING:
			return KIND(ITEM_STRING);
		case VALUE_BOOLEAN:
			return KIND(ITEM_BOOLEAN);
		case VALUE_NUMBER:
			return kinds_of_number(expr);
		default:
			return expr->kinds;
	}
}

Kinds
atomized_kinds(Kinds kinds)
{
	return (kinds & KIND(ITEM_NODE)) != 0 ? (kinds & ~KIND(ITEM_NODE)) | KIND(ITEM_UNTYPED) : kinds;
}

static bool
keeps_one(List *predicates)
{
	PositionRange range;
	ListCell *cell;

	foreach(cell, predicates)
		if (position_range(lfirst(cell), &range) && range.first == range.last)
			return true;
	return false;
}

static bool
step_is_single(const Step *step)
{
	if (step->kind != STEP_AXIS || step->after_double_slash)
		return false;
	return step->axis == AXIS_SELF || keeps_one(step->predicates) ||
		   (step->axis == AXIS_ATTRIBUTE && step->test == TEST_NAME &&
			(step->prefix == NULL || strcmp(step->prefix, "*") != 0));
}

static bool
path_is_single(const ClassMap *map, const Expression *path)
{
	ListCell *cell;

	if (map != NULL && path_selects_one(map, path))
		return true;
	foreach(cell, path->steps)
		if (!step_is_single(lfirst(cell)))
			return false;
	return !path->absolute && (path->input == NULL || is_single(map, path->input));
}

bool
is_single(const ClassMap *map, const Expression *expr)
{
	check_stack_depth();
	if (expr->type != VALUE_NODES && expr->type != VALUE_ITEMS)
		return true;
	switch (expr->kind)
	{
		case XP_VARIABLE:
		case XP_LOCAL:
		case XP_MAP:
		case XP_ARRAY:
			return true;
		case XP_PATH:
			return path_is_single(map, expr);
		case XP_FILTER:
			return keeps_one(expr->predicates) || is_single(map, expr->input);
		case XP_SEQUENCE:
			return expr->args == NIL;
		case XP_ATOMIZE:
		case XP_CHECK:
		case XP_NODES:
			return is_single(map, linitial(expr->args));
		case XP_LET:
			return is_single(map, lsecond(expr->args));
		case XP_IF:
			return is_single(map, lsecond(expr->args)) && is_single(map, lthird(expr->args));
		case XP_FOR:
			return is_single(map, expr->input) && is_single(map, loop_body(expr));
		case XP_CALL:
			return expr->function->form != CALL_SET && !is_call(expr, FN_ID);
		default:
			return false;
	}
}

bool
is_total(const Expression *expr)
{
	check_stack_depth();
	if (expr->type == VALUE_NODES)
		return expr->kind == XP_VARIABLE || is_context_node(expr);
	if (expr->type != VALUE_ITEMS)
		return true;
	switch (expr->kind)
	{
		case XP_LOCAL:
			return !expr->local->may_be_empty;
		case XP_MAP:
		case XP_ARRAY:
			return true;
		case XP_ATOMIZE:
		case XP_CHECK:
			return is_total(linitial(expr->args));
		case XP_LET:
			return is_total(lsecond(expr->args));
		case XP_IF:
			return is_total(lsecond(expr->args)) && is_total(lthird(expr->args));
		case XP_CALL:
			return expr->function->is_total;
		default:
			return false;
	}
}
