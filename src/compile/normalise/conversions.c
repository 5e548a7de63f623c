/*
 * conversions.c
 *	  Between sequences and the four types of XPath 1.0.
 *
 * A dynamic error is an item, which functions pass on.  It is raised only by XP_CHECK, which this
 * file puts wherever an item is turned into something else or is counted.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/normalise/normaliser.h"
#include "compile/unparse.h"

Expression *
make_items(XPathKind kind, Kinds kinds, List *args)
{
	Expression *expr = make_expression(kind, VALUE_ITEMS, args);

	expr->kinds = kinds;
	return expr;
}

Expression *
empty_sequence(void)
{
	return make_items(XP_SEQUENCE, 0, NIL);
}

Expression *
internal_call(Function function, List *args)
{
	Expression *call = make_expression(XP_CALL, function.result, args);
	ListCell *cell;

	call->kinds = function.kinds;
	foreach(cell, args)
	{
		ValueType *type = &function.arguments[foreach_current_index(cell)];

		/* VALUE_NODES is what an initializer leaves out. */
		if (*type == VALUE_NODES)
			*type = ((Expression *) lfirst(cell))->type;
		call->kinds |= kinds_of(lfirst(cell)) & FAILS;
	}
	call->function = memcpy(palloc(sizeof(Function)), &function, sizeof(Function));
	return call;
}

Expression *
item_call(const char *sql, Kinds kinds, int nitems, List *args)
{
	Function function = {.result = VALUE_ITEMS, .sql = sql, .kinds = kinds, .is_total = true};

	for (int i = 0; i < nitems; i++)
	{
		function.arguments[i] = VALUE_ITEMS;
		function.is_total &= is_total(list_nth(args, i));
	}
	return internal_call(function, args);
}

Expression *
failure(const char *code, const char *message)
{
	return item_call("xpra.error_item", FAILS, 0,
					 list_make2(make_string(code), make_string(message)));
}

Expression *
or_else(Expression *item, Expression *fallback)
{
	if (is_total(item))
		return item;
	return internal_call((Function){.result = VALUE_ITEMS,
									.arguments = {VALUE_ITEMS, VALUE_ITEMS},
									.sql = "coalesce",
									.kinds = kinds_of(item) | kinds_of(fallback),
									.is_total = is_total(fallback)},
						 list_make2(item, fallback));
}

/* Has the operator pass the items of each of its results through a function of one item. */
static bool
apply_to_results(Expression *expr, Expression *(*apply)(Expression *) )
{
	Kinds kinds = 0;
	List *results = expr->kind == XP_FOR && expr->predicates != NIL ? expr->predicates : expr->args;
	ListCell *cell;

	check_stack_depth();
	if (expr->kind != XP_FOR && expr->kind != XP_LET && expr->kind != XP_IF)
		return false;
	for_each_from(cell, results, expr->kind == XP_FOR ? 0 : 1)
	{
		lfirst(cell) = apply(lfirst(cell));
		kinds |= kinds_of(lfirst(cell));
	}
	expr->kinds = kinds;
	return true;
}

/* Inside a loop, the check knows the node whose document it is to name. */
Expression *
checked(Expression *expr)
{
	Expression *check;

	if (!may_fail(expr) || apply_to_results(expr, checked))
		return expr;
	check = make_items(XP_CHECK, expr->kinds & ~FAILS, list_make1(expr));
	check->as_condition = expr->as_condition;
	return check;
}

Expression *
without_nodes(Expression *expr)
{
	if ((kinds_of(expr) & KIND(ITEM_NODE)) == 0 || apply_to_results(expr, without_nodes))
		return expr;
	return make_items(XP_ATOMIZE, atomized_kinds(kinds_of(expr)), list_make1(expr));
}

Expression *
atomize(Expression *expr)
{
	if ((kinds_of(expr) & JSON_KINDS) != 0)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("a map or an array can only be a result, and %s is used as a value",
					   expression_text(expr)),
				errhint("Return it, and take it apart with SQL's operators on jsonb."));
	return without_nodes(expr);
}

Expression *
only_item(Expression *expr, const char *code, const char *message)
{
	if (is_single(NULL, expr))
		return expr;
	return internal_call((Function){.result = VALUE_ITEMS,
									.arguments = {VALUE_ITEMS},
									.sql = "xpra.only_item",
									.intrinsic = FN_ONLY_ITEM,
									.form = CALL_AGGREGATE,
									.kinds = kinds_of(expr) | FAILS,
									.ignores_order = true},
						 list_make3(expr, make_string(code), make_string(message)));
}

Expression *
count_items(Expression *expr)
{
	if (expr->type == VALUE_NODES)
		return make_call(FN_COUNT, list_make1(expr));
	return internal_call((Function){.result = VALUE_NUMBER,
									.intrinsic = FN_COUNT_ITEMS,
									.form = CALL_AGGREGATE,
									.kinds = KIND(ITEM_INTEGER)},
						 list_make1(checked(expr)));
}

Expression *
has_items(Expression *expr)
{
	if (expr->type == VALUE_NODES)
		return make_call(FN_BOOLEAN, list_make1(expr));
	return internal_call(
		(Function){.result = VALUE_BOOLEAN, .intrinsic = FN_EXISTS, .form = CALL_AGGREGATE},
		list_make1(checked(expr)));
}

Expression *
as_nodes(Expression *expr)
{
	ListCell *cell;

	check_stack_depth();
	if (expr->type == VALUE_NODES)
		return expr;
	if (!has_only(expr, KIND(ITEM_NODE)) && (kinds_of(expr) & KIND(ITEM_NODE)) != 0)
		ereport(
			ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("%s may mix nodes and other items, but only nodes can stand there",
				   expr->syntax != NULL ? xpath_to_string(expr->syntax) : expression_text(expr)));
	if (!has_only(expr, KIND(ITEM_NODE)))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("[XPTY0004] %s gives no nodes, but only nodes can stand there",
					   expression_text(expr)));
	if (is_call(expr, FN_REVERSE))
		return as_nodes(linitial(expr->args));
	if (expr->kind != XP_SEQUENCE || expr->args == NIL)
		return make_expression(XP_NODES, VALUE_NODES, list_make1(expr));
	foreach(cell, expr->args)
		lfirst(cell) = as_nodes(lfirst(cell));
	return make_expression(XP_UNION, VALUE_NODES, expr->args);
}

static Expression *
read_item(const char *sql, ValueType type, Expression *item)
{
	return internal_call((Function){.result = type, .arguments = {VALUE_ITEMS}, .sql = sql},
						 list_make1(checked(item)));
}

Expression *
as_boolean(Expression *expr)
{
	Kinds kinds = KIND(ITEM_BOOLEAN);

	if (expr->type != VALUE_ITEMS)
		return expr;
	if (expr->as_condition != NULL)
		return expr->as_condition;
	if (has_only(expr, KIND(ITEM_NODE)))
		return has_items(expr);
	if (!is_single(NULL, expr))
		expr = internal_call((Function){.result = VALUE_ITEMS,
										.arguments = {VALUE_ITEMS},
										.sql = "xpra.effective_boolean_of",
										.form = CALL_AGGREGATE,
										.kinds = kinds | FAILS,
										.ignores_order = (expr->kinds & KIND(ITEM_NODE)) == 0},
							 list_make1(expr));
	else if (!has_only(expr, kinds | FAILS))
		expr = item_call("xpra.effective_boolean",
						 (expr->kinds & (TIME_KINDS | JSON_KINDS)) != 0 ? kinds | FAILS : kinds, 1,
						 list_make1(expr));
	return read_item("xpra.boolean_of", VALUE_BOOLEAN, expr);
}

Expression *
as_type(Expression *expr, ValueType type)
{
	if (type == VALUE_NODES)
		return as_nodes(expr);
	if (type == VALUE_ITEMS)
		return atomize(expr);
	if (expr->type != VALUE_ITEMS || type == VALUE_UNKNOWN)
		return expr;
	if (type == VALUE_BOOLEAN)
		return as_boolean(expr);
	return read_item(type == VALUE_STRING ? "xpra.string_of" : "xpra.number_of", type,
					 atomize(expr));
}

static Expression *
holds_at_position(Scope scope, Expression *item)
{
	Expression *position = internal_call((Function){.result = VALUE_NUMBER, .sql = "int8"},
										 list_make1(cursor_position(scope, FN_POSITION)));
	Kinds kinds = KIND(ITEM_BOOLEAN) | ((item->kinds & (TIME_KINDS | JSON_KINDS)) != 0 ? FAILS : 0);

	return as_boolean(item_call("xpra.holds_at", kinds, 1, list_make2(item, position)));
}

Expression *
as_predicate(Scope scope, Expression *expr)
{
	if (expr->type != VALUE_ITEMS || (expr->kinds & NUMBER_KINDS) == 0)
		return as_boolean(expr);
	if ((expr->kinds & KIND(ITEM_NODE)) != 0 && !is_single(NULL, expr))
		return make_if(make_comparison(count_items(copy_expression(expr)), OP_EQ, make_number(1)),
					   holds_at_position(scope, copy_expression(expr)), as_boolean(expr));
	expr = only_item(expr, "FORG0006", "a predicate has more than one value");
	if (has_only(expr, NUMBER_KINDS | FAILS))
		return as_type(expr, VALUE_NUMBER);
	return holds_at_position(scope, expr);
}
