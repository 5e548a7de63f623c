/*
 * comparisons.c
 *	  General, value and node comparisons.  Each becomes one of XPath 1.0 where that means the same.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/positions.h"
#include "compile/normalise/normaliser.h"

static Expression *
operator_name(XPathOp op)
{
	static const char *const names[] = {
		[OP_EQ] = "=",	[OP_NE] = "!=",	   [OP_LT] = "<",	 [OP_LE] = "<=", [OP_GT] = ">",
		[OP_GE] = ">=", [OP_BEFORE] = "<", [OP_AFTER] = ">", [OP_IS] = "="};

	return make_string(names[op]);
}

static Expression *
compare_pair(const char *sql, bool fails, Expression *left, XPathOp op, Expression *right)
{
	return internal_call((Function){.result = VALUE_ITEMS,
									.arguments = {VALUE_ITEMS, VALUE_STRING, VALUE_ITEMS},
									.sql = sql,
									.kinds = KIND(ITEM_BOOLEAN) | (fails ? FAILS : 0),
									.is_total = is_total(left) && is_total(right)},
						 list_make3(left, operator_name(op), right));
}

/* The order of an operand's values does not matter, nor how often each occurs. */
static Expression *
bare_operand(Expression *expr)
{
	while (is_call(expr, FN_DISTINCT_VALUES) || is_call(expr, FN_REVERSE) ||
		   (expr->kind == XP_ATOMIZE && ((Expression *) linitial(expr->args))->type == VALUE_NODES))
		expr = linitial(expr->args);
	return is_of_nodes(expr) ? as_nodes(expr) : expr;
}

/* The operand in a type of XPath 1.0, if it then compares with the other just as it would. */
static Expression *
simplified(Expression *expr, const Expression *other)
{
	if (expr->type != VALUE_ITEMS || !is_single(NULL, expr) || !is_total(expr))
		return expr;
	if (has_only(expr, KIND(ITEM_BOOLEAN) | FAILS))
		return as_boolean(expr);
	if (!has_only(other, TEXT_KINDS | NUMBER_KINDS | KIND(ITEM_NODE) | FAILS))
		return expr;
	if (has_only(expr, TEXT_KINDS | FAILS))
		return as_type(expr, VALUE_STRING);
	if (has_only(expr, KIND(ITEM_DOUBLE) | FAILS) ||
		(has_only(expr, NUMBER_KINDS | FAILS) && has_only(other, TEXT_KINDS | KIND(ITEM_NODE))))
		return as_type(expr, VALUE_NUMBER);
	return expr;
}

/* Section 2.3.4 of XPath 3.1 lets a node that fails the prefilter go without its errors. */
static Expression *
prefilter_of(Scope scope, const Expression *left, XPathOp op, const Expression *right,
			 bool is_general)
{
	Expression *prefilter = comparison_prefilter(scope, left, op, right, is_general);

	return prefilter != NULL ? prefilter
							 : comparison_prefilter(scope, right, mirror_op(op), left, is_general);
}

static Expression *
after_prefilter(Expression *prefilter, Expression *exact)
{
	return prefilter != NULL ? make_expression(XP_AND, VALUE_BOOLEAN, list_make2(prefilter, exact))
							 : exact;
}

/* No node compares with an empty sequence, and none with NaN, unless by "!=". */
static Expression *
empty_as_nan(Expression *expr, XPathOp op, const Expression *other)
{
	if (op == OP_NE || other->type != VALUE_NODES || !is_single(NULL, expr) ||
		!has_only(expr, NUMBER_KINDS | FAILS))
		return expr;
	return as_type(expr, VALUE_NUMBER);
}

static Expression *compare_generally(Scope scope, Expression *left, XPathOp op, Expression *right);

/* The loop is over values and not nodes, so that the other operand keeps its context. */
static Expression *
compare_each(Scope scope, Expression *several, XPathOp op, Expression *other, bool is_left)
{
	Expression *input = atomize(several);
	Cursor *cursor = open_loop(&scope, &input, NULL);
	Expression *item = cursor_item(scope, cursor);

	return holds_for_some(cursor, input,
						  is_left ? compare_generally(scope, item, op, other)
								  : compare_generally(scope, other, op, item));
}

/* From here on, a boolean is one of several items, and no longer decides the other side's type. */
static Expression *
compare_generally(Scope scope, Expression *left, XPathOp op, Expression *right)
{
	Kinds plain = TEXT_KINDS | NUMBER_KINDS | KIND(ITEM_NODE) | FAILS;
	bool are_plain = has_only(left, plain) && has_only(right, plain);

	check_stack_depth();
	if (are_plain)
	{
		left = simplified(empty_as_nan(left, op, right), right);
		right = simplified(empty_as_nan(right, op, left), left);
		if (left->type != VALUE_ITEMS && right->type != VALUE_ITEMS)
			return make_comparison(left, op, right);
	}
	if (right->type == VALUE_ITEMS && !is_single(NULL, right))
		return compare_each(scope, right, op, left, false);
	if (!is_single(NULL, left))
		return compare_each(scope, left, op, right, true);
	if (!is_single(NULL, right))
		return compare_each(scope, right, op, left, false);
	return as_boolean(
		compare_pair("xpra.compare_general", !are_plain, atomize(left), op, atomize(right)));
}

/* Neither operand is a single boolean. */
static Expression *
compare_values(Scope scope, Expression *left, XPathOp op, Expression *right)
{
	Expression *selection;

	if (kinds_of(left) == 0 || kinds_of(right) == 0)
		return make_call(FN_FALSE, NIL);
	left = bare_operand(left);
	right = bare_operand(right);
	if ((selection = compare_with_list(scope, left, op, right)) != NULL ||
		(selection = compare_with_list(scope, right, mirror_op(op), left)) != NULL)
		return selection;
	selection = prefilter_of(scope, left, op, right, true);
	return after_prefilter(selection, compare_generally(scope, left, op, right));
}

/* Adds the test whether the operand is a single boolean, if it may be one. */
static List *
add_test_for_boolean(List *tests, const Expression *operand)
{
	Expression *test;
	Expression *kind;

	if ((kinds_of(operand) & KIND(ITEM_BOOLEAN)) == 0)
		return tests;
	test = make_comparison(count_items(copy_expression(operand)), OP_EQ, make_number(1));
	if (has_only(operand, KIND(ITEM_BOOLEAN) | FAILS))
		return lappend(tests, test);
	kind = internal_call(
		(Function){.result = VALUE_STRING, .arguments = {VALUE_ITEMS}, .sql = "xpra.item_kind"},
		list_make1(checked(atomize(copy_expression(operand)))));
	return lappend(
		tests,
		make_expression(XP_AND, VALUE_BOOLEAN,
						list_make2(test, make_comparison(kind, OP_EQ, make_string("boolean")))));
}

/* A single boolean makes the other operand a boolean. */
static Expression *
general_comparison(Scope scope, Expression *left, XPathOp op, Expression *right)
{
	Expression *as_booleans;
	List *tests;

	if (left->type != VALUE_ITEMS && right->type != VALUE_ITEMS)
		return make_comparison(left, op, right);
	left = has_only(left, KIND(ITEM_BOOLEAN) | FAILS) ? simplified(left, right) : left;
	right = has_only(right, KIND(ITEM_BOOLEAN) | FAILS) ? simplified(right, left) : right;
	if (left->type == VALUE_BOOLEAN || right->type == VALUE_BOOLEAN)
		return make_comparison(as_boolean(left), op, as_boolean(right));
	tests = add_test_for_boolean(add_test_for_boolean(NIL, left), right);
	if (tests == NIL)
		return compare_values(scope, left, op, right);
	as_booleans =
		make_comparison(as_boolean(copy_expression(left)), op, as_boolean(copy_expression(right)));
	return make_if(list_length(tests) > 1 ? make_expression(XP_OR, VALUE_BOOLEAN, tests)
										  : linitial(tests),
				   as_booleans, compare_values(scope, left, op, right));
}

static Expression *
one_operand(Expression *values, const XPath *syntax)
{
	return only_item(
		values, "XPTY0004",
		psprintf("%s has several items, but this comparison takes one", xpath_to_string(syntax)));
}

static bool
is_text_operand(const Expression *expr)
{
	return has_only(expr, TEXT_KINDS | KIND(ITEM_NODE)) && kinds_of(expr) != 0;
}

/* Do two numbers of XPath 1.0 compare as doubles just as they would exactly? */
static bool
compare_as_doubles(const Expression *left, const Expression *right)
{
	if (left->type != VALUE_NUMBER || right->type != VALUE_NUMBER)
		return false;
	return has_only(left, KIND(ITEM_DOUBLE)) || has_only(right, KIND(ITEM_DOUBLE));
}

/* As a condition, a eq 'x' has the prefilter a = 'x'.  If there is one "a" at most, that is all. */
static Expression *
value_comparison(Scope scope, Expression *left, const XPath *syntax, Expression *right)
{
	XPathOp op = syntax->op;
	bool are_texts = is_text_operand(left) && is_text_operand(right);
	bool are_single = is_single(NULL, left) && is_single(NULL, right);
	bool are_numbers = has_only(left, NUMBER_KINDS) && has_only(right, NUMBER_KINDS);
	bool is_general = (are_texts && are_single && (op == OP_EQ || op == OP_NE)) ||
					  compare_as_doubles(left, right);
	bool is_search =
		is_constant(left) || is_constant(right) || uses_variable(left) || uses_variable(right);
	Expression *implied;
	Expression *result;

	if (is_general ||
		(are_texts && op == OP_EQ && is_search && !can_raise(left) && !can_raise(right)))
		implied = general_comparison(scope, copy_expression(left), op, copy_expression(right));
	else
		implied = prefilter_of(scope, left, op, right, false);
	result = compare_pair("xpra.compare_items", !are_texts && !are_numbers,
						  one_operand(atomize(left), linitial(syntax->args)), op,
						  one_operand(atomize(right), lsecond(syntax->args)));
	if (implied != NULL && !is_general)
		implied = after_prefilter(implied, as_boolean(copy_expression(result)));
	result->as_condition = implied;
	return result;
}

/* Ids are in document order.  Those of rows are texts, which only "is" may compare. */
static Expression *
node_identity(Scope scope, Expression *nodes, const XPath *syntax)
{
	Cursor *cursor = open_loop(&scope, &nodes, NULL);
	Expression *id = make_call(FN_GENERATE_ID, list_make1(make_context_node()));

	if (!is_of_rows(scope.cc))
		id = item_call("xpra.cast_item", KIND(ITEM_INTEGER), 1,
					   list_make2(id, make_string(cast_type_name(ITEM_INTEGER))));
	return one_operand(close_loop(cursor, nodes, id), syntax);
}

/* In xpra.match it holds if it does for any pair of nodes. */
static Expression *
node_comparison(Scope scope, Expression *left, const XPath *syntax, Expression *right)
{
	Expression *any_pair = make_expression(XP_NODE_ORDER, VALUE_BOOLEAN, list_make2(left, right));
	Expression *result;

	any_pair->op = syntax->op;
	if (scope.cc->request->kind == QUERY_MATCH || (is_total(left) && is_total(right)))
		return any_pair;

	/* The id of a node that is found from the root is computed once. */
	any_pair = is_single(NULL, left) && is_single(NULL, right) && !uses_root(any_pair)
				   ? copy_expression(any_pair)
				   : NULL;
	result = compare_pair("xpra.compare_items", false,
						  node_identity(scope, left, linitial(syntax->args)), syntax->op,
						  node_identity(scope, right, lsecond(syntax->args)));
	result->as_condition = any_pair;
	return result;
}

Expression *
convert_comparison(Scope scope, const XPath *syntax)
{
	Expression *left = convert(scope, linitial(syntax->args));
	Expression *right = convert(scope, lsecond(syntax->args));

	if (syntax->kind == XP_COMPARE)
		return general_comparison(scope, left, syntax->op, right);
	if (syntax->kind == XP_VALUE_COMPARE)
		return value_comparison(scope, left, syntax, right);
	return node_comparison(scope, as_nodes(left), syntax, as_nodes(right));
}
