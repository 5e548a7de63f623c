/*
 * operators.c
 *	  Arithmetic, casts, maps and arrays.
 */
#include "postgres.h"

#include "compile/normalise/normaliser.h"
#include "compile/unparse.h"

/* It does so in XPath 1.0, and wherever an operand is sure to become a double. */
static bool
computes_in_doubles(const XPath *syntax, List *operands)
{
	bool has_items = false;
	bool has_double = false;
	ListCell *cell;

	foreach(cell, operands)
	{
		const Expression *operand = lfirst(cell);

		if ((kinds_of(operand) & TIME_KINDS) != 0)
			return false;
		has_items |= operand->type == VALUE_ITEMS;
		has_double |= (kinds_of(operand) & EXACT_KINDS) == 0;
	}
	return (syntax->kind != XP_ARITHMETIC || syntax->op != OP_IDIV) && (has_double || !has_items);
}

static Expression *
arithmetic_on_items(const XPath *syntax, List *operands)
{
	static const char *const functions[] = {
		[OP_ADD] = "xpra.item_add",			  [OP_SUBTRACT] = "xpra.item_subtract",
		[OP_MULTIPLY] = "xpra.item_multiply", [OP_DIV] = "xpra.item_divide",
		[OP_MOD] = "xpra.item_modulo",		  [OP_IDIV] = "xpra.item_idiv"};
	Function function = {.result = VALUE_ITEMS,
						 .arguments = {VALUE_ITEMS, VALUE_ITEMS},
						 .kinds = NUMBER_KINDS,
						 .is_total = true};
	ListCell *cell;

	if (syntax->kind == XP_ARITHMETIC)
		function.sql = functions[syntax->op];
	else
		function.sql = syntax->kind == XP_NEGATE ? "xpra.item_negate" : "xpra.item_plus";
	if (syntax->kind == XP_ARITHMETIC && syntax->op >= OP_DIV)
		function.kinds |= FAILS;
	foreach(cell, operands)
	{
		lfirst(cell) = atomize(lfirst(cell));
		if ((kinds_of(lfirst(cell)) & TIME_KINDS) != 0)
			function.kinds |= TIME_KINDS | FAILS;
	}
	return internal_call(function, operands);
}

Expression *
convert_arithmetic(Scope scope, const XPath *syntax)
{
	List *operands = convert_all(scope, syntax->args);
	Expression *expr;
	ListCell *cell;

	if (!computes_in_doubles(syntax, operands))
		return arithmetic_on_items(syntax, operands);
	foreach(cell, operands)
		lfirst(cell) = as_type(lfirst(cell), VALUE_NUMBER);
	if (syntax->kind == XP_PLUS)
		return ((Expression *) linitial(operands))->type == VALUE_NUMBER
				   ? linitial(operands)
				   : make_call(FN_NUMBER, operands);
	expr = make_expression(syntax->kind, VALUE_NUMBER, operands);
	expr->op = syntax->op;
	return expr;
}

static Expression *
convert_castable(Expression *operand, const XPath *syntax)
{
	Expression *several =
		is_single(NULL, operand)
			? NULL
			: make_comparison(count_items(copy_expression(operand)), OP_GT, make_number(1));
	Expression *test =
		item_call("xpra.castable", KIND(ITEM_BOOLEAN), 1,
				  list_make2(atomize(operand), make_string(cast_type_name(syntax->target))));

	test = as_boolean(syntax->allows_empty ? or_else(test, make_call(FN_TRUE, NIL)) : test);
	if (several == NULL)
		return test;
	return make_expression(XP_AND, VALUE_BOOLEAN,
						   list_make2(make_call(FN_NOT, list_make1(several)), test));
}

Expression *
convert_cast(Scope scope, const XPath *syntax)
{
	const char *type = cast_type_name(syntax->target);
	const char *text = xpath_to_string(linitial(syntax->args));
	Expression *operand = convert(scope, linitial(syntax->args));

	if (syntax->kind == XP_CASTABLE)
		return convert_castable(operand, syntax);
	operand = only_item(atomize(operand), "XPTY0004",
						psprintf("%s has several items, but a cast takes one", text));
	if (!syntax->allows_empty)
		operand = or_else(operand,
						  failure("XPTY0004", psprintf("%s is empty, but \"cast as xs:%s\" takes "
													   "an item unless it ends in \"?\"",
													   text, type)));
	return item_call("xpra.cast_item",
					 KIND(syntax->target) | (syntax->target != ITEM_STRING ? FAILS : 0), 1,
					 list_make2(operand, make_string(type)));
}

Expression *
convert_constructor(Scope scope, const XPath *syntax)
{
	List *parts = convert_all(scope, syntax->args);
	ListCell *cell;

	if (syntax->kind == XP_ARRAY_OF)
		return internal_call((Function){.result = VALUE_ITEMS,
										.arguments = {VALUE_ITEMS},
										.sql = "xpra.json_array_of",
										.form = CALL_AGGREGATE,
										.kinds = KIND(ITEM_ARRAY),
										.is_total = true,
										.ignores_order = is_of_rows(scope.cc)},
							 list_make1(without_nodes(linitial(parts))));
	foreach(cell, parts)
	{
		const char *text = xpath_to_string(list_nth(syntax->args, foreach_current_index(cell)));

		if (syntax->kind == XP_MAP && foreach_current_index(cell) % 2 == 0)
			lfirst(cell) = only_item(atomize(lfirst(cell)), "XPTY0004",
									 psprintf("the key %s has several items", text));
		else
			lfirst(cell) = only_item(
				without_nodes(lfirst(cell)), "SERE0023",
				psprintf("%s has several items, which JSON can hold only in array { }", text));
	}
	return make_items(syntax->kind, KIND(syntax->kind == XP_MAP ? ITEM_MAP : ITEM_ARRAY) | FAILS,
					  parts);
}
