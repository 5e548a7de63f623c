/*
 * choose_items.c
 *	  Plans the first item of an expression as a scalar, and what makes a scalar of a sequence.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/sequence_types.h"
#include "compile/batches/batches.h"
#include "compile/unparse.h"

static ScalarPlan *
call_on(const char *function, ValueType type, ScalarPlan *argument)
{
	return plan_call(function, type, list_make1(argument));
}

static ScalarPlan *
plan_text(const char *text)
{
	return plan_term(term_text(text), VALUE_STRING);
}

/* An exact number is read from its spelling. */
static ScalarPlan *
item_of_number(Compiler *cc, Context context, Expression *expr)
{
	Kinds kinds = kinds_of(expr);
	const Expression *literal = expr->kind == XP_NEGATE ? linitial(expr->args) : expr;
	ScalarPlan *number;

	if (kinds != KIND(ITEM_DOUBLE) && literal->kind == XP_NUMBER)
		return plan_call(
			"xpra.cast_item", VALUE_ITEMS,
			list_make2(
				call_on("xpra.string_item", VALUE_ITEMS,
						plan_text(psprintf("%s%s", literal != expr ? "-" : "", literal->string))),
				plan_text(
					cast_type_name(kinds == KIND(ITEM_INTEGER) ? ITEM_INTEGER : ITEM_DECIMAL))));
	number = choose_scalar(cc, context, expr, VALUE_NUMBER);
	if (kinds == KIND(ITEM_INTEGER))
		return call_on("xpra.integer_item", VALUE_ITEMS, call_on("int8", VALUE_NUMBER, number));
	return call_on("xpra.double_item", VALUE_ITEMS, number);
}

static ScalarPlan *
plan_reduction(ScalarOperator op, ValueType type, SequencePlan *sequence, const char *aggregate)
{
	ScalarPlan *plan = plan_scalar(op, type, NIL);

	plan->sequence = sequence;
	plan->function = aggregate;
	plan->in_order = true;
	return plan;
}

/* Among rows, which have no first, it must be the only one. */
static ScalarPlan *
choose_first_item(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *items = choose_items(cc, context, expr);
	ScalarPlan *plan;

	if (items == NULL || !items->unordered)
		return plan_reduction(SCALAR_FIRST_ITEM, VALUE_ITEMS, items, NULL);
	plan = plan_reduction(SCALAR_REDUCE, VALUE_ITEMS, items, "xpra.only_item");
	plan->in_order = false;
	plan->args = list_make2(
		plan_text("XPTY0004"),
		plan_text(psprintf("%s has several items, and rows have no first", expression_text(expr))));
	return plan_scalar(SCALAR_CHECK, VALUE_ITEMS, list_make1(plan));
}

static Expression *
atomized_nodes(const Expression *expr)
{
	Expression *operand = expr->kind == XP_ATOMIZE ? linitial(expr->args) : NULL;

	return operand != NULL && operand->type == VALUE_NODES ? operand : NULL;
}

/* Batches have both the first node and the count, without a subquery. */
static ScalarPlan *
lift_only_item(Compiler *cc, Context context, const Expression *call)
{
	Expression *nodes = atomized_nodes(linitial(call->args));
	ColumnPlan column = {0};
	ScalarPlan *several = plan_scalar(SCALAR_COMPARE, VALUE_BOOLEAN, NIL);
	List *words = NIL;
	ListCell *cell;

	if (nodes == NULL || !lift_column(cc, context, nodes, &column))
		return NULL;
	if (column.count == NULL)
		return call_on("xpra.untyped_item", VALUE_ITEMS, column.value);
	several->comparison = OP_GT;
	several->args = list_make2(column.count, plan_term(term_number(1), VALUE_NUMBER));
	for_each_from(cell, call->args, 1)
		words = lappend(words, choose_scalar(cc, context, lfirst(cell), VALUE_STRING));
	return plan_scalar(SCALAR_CASE, VALUE_ITEMS,
					   list_make3(several, plan_call("xpra.error_item", VALUE_ITEMS, words),
								  call_on("xpra.untyped_item", VALUE_ITEMS, column.value)));
}

/* The commonest aggregates of a path's values need no subquery either. */
static ScalarPlan *
lift_reduction(Compiler *cc, Context context, const Expression *call)
{
	static const struct
	{
		const char *aggregate;
		const char *function;
	} functions[] = {{"xpra.only_item", "xpra.only_child"},
					 {"xpra.string_join", "xpra.join_children"},
					 {"xpra.min_item", "xpra.extreme_child"},
					 {"xpra.max_item", "xpra.extreme_child"}};
	const char *aggregate = call->function->sql;
	bool is_join = strcmp(aggregate, "xpra.string_join") == 0;
	Expression *nodes = atomized_nodes(linitial(call->args));
	ScalarPlan *plan = NULL;
	ListCell *cell;

	for (int i = 0; i < lengthof(functions) && nodes != NULL; i++)
		if (strcmp(aggregate, functions[i].aggregate) == 0)
			plan = lift_family(cc, context, nodes, functions[i].function, VALUE_ITEMS);
	if (plan == NULL)
		return is_call(call, FN_ONLY_ITEM) ? lift_only_item(cc, context, call) : NULL;
	for_each_from(cell, call->args, 1)
		plan->args = lappend(plan->args, choose_scalar(cc, context, lfirst(cell), VALUE_STRING));
	if (list_length(call->args) == 1)
		plan->args = lappend(
			plan->args, is_join ? plan_text("")
								: plan_term(term_boolean(strcmp(aggregate, "xpra.max_item") == 0),
											VALUE_BOOLEAN));
	if (!is_join)
		return plan;
	return plan_call("coalesce", VALUE_ITEMS,
					 list_make2(plan, call_on("xpra.string_item", VALUE_ITEMS, plan_text(""))));
}

/*
 * With no reference to the rows around it, PostgreSQL computes a subquery once: when it is first
 * needed, and again only for the next document.
 */
bool
is_same_throughout(const Compiler *cc, Context context, const Expression *expr)
{
	return reads_one_document(cc) && context.evaluation.depth > 0 && uses_nodes(expr) &&
		   !uses_context_node(expr) && !uses_position(expr) && !uses_variable(expr) &&
		   (cc->plan->one_document || !uses_function(expr, FN_ID));
}

static ScalarPlan *
choose_once(Compiler *cc, Expression *expr)
{
	return plan_scalar(SCALAR_ONCE, expr->type,
					   list_make1(choose_scalar(cc, context_of_documents(), expr, expr->type)));
}

ScalarPlan *
choose_reduction(Compiler *cc, Context context, Expression *call)
{
	const Function *function = call->function;
	Expression *items = linitial(call->args);
	ScalarPlan *plan;
	ListCell *cell;

	if (is_same_throughout(cc, context, call))
		return choose_once(cc, call);
	if (is_call(call, FN_COUNT_ITEMS) || is_call(call, FN_EXISTS))
		return plan_reduction(is_call(call, FN_EXISTS) ? SCALAR_HAS_ITEMS : SCALAR_COUNT_ITEMS,
							  call->type, choose_sequence(cc, context, items), NULL);
	if (is_call(call, FN_ONLY_ITEM) && is_single(cc->map, items))
		return choose_item(cc, context, items);
	if (context.lifting != NULL && (plan = lift_reduction(cc, context, call)) != NULL)
		return plan;

	plan =
		plan_reduction(SCALAR_REDUCE, call->type, choose_items(cc, context, items), function->sql);
	plan->in_order = !function->ignores_order;

	/* The order of a sum changes only how it is rounded. */
	if (plan->in_order && (function->kinds & NUMBER_KINDS) == 0)
		require_order(cc, plan->sequence, call);
	for_each_from(cell, call->args, 1)
		plan->args = lappend(plan->args, choose_scalar(cc, context, lfirst(cell), VALUE_STRING));
	return plan;
}

static ScalarPlan *
choose_deep_equal(Compiler *cc, Context context, const Expression *call)
{
	List *args = list_make1(plan_text(cc->source->name));
	ListCell *cell;

	foreach(cell, call->args)
	{
		SequencePlan *items = choose_items(cc, context, lfirst(cell));

		require_order(cc, items, call);
		args = lappend(args, plan_reduction(SCALAR_ALL_ITEMS, VALUE_ITEMS, items, NULL));
	}
	return plan_call(call->function->sql, VALUE_ITEMS, args);
}

static ScalarPlan *
choose_item_call(Compiler *cc, Context context, Expression *call)
{
	ScalarPlan *id;

	if (call->function->form == CALL_AGGREGATE)
		return choose_reduction(cc, context, call);
	if (is_call(call, FN_DEEP_EQUAL))
		return choose_deep_equal(cc, context, call);
	if (!is_call(call, FN_DOCUMENT_URI) && !is_call(call, FN_PATH))
		return choose_ordinary_call(cc, context, call);
	id = call_on("int8", VALUE_NUMBER, choose_first(cc, context, linitial(call->args), NODE_ID));
	return call_on(
		"xpra.string_item", VALUE_ITEMS,
		plan_call(call->function->sql, VALUE_STRING, list_make2(plan_text(cc->source->name), id)));
}

static ScalarPlan *
choose_constructor(Compiler *cc, Context context, const Expression *expr)
{
	ScalarPlan *keys = plan_scalar(SCALAR_ARRAY, VALUE_ITEMS, NIL);
	ScalarPlan *members = plan_scalar(SCALAR_ARRAY, VALUE_ITEMS, NIL);
	ListCell *cell;

	foreach(cell, expr->args)
	{
		ScalarPlan *array =
			expr->kind == XP_MAP && foreach_current_index(cell) % 2 == 0 ? keys : members;

		array->args = lappend(array->args, choose_item(cc, context, lfirst(cell)));
	}
	if (expr->kind == XP_MAP)
		return plan_call("xpra.json_map", VALUE_ITEMS, list_make2(keys, members));
	return call_on("xpra.json_array", VALUE_ITEMS, members);
}

static bool
find_variable(Expression *expr, void *found)
{
	*(Expression **) found = is_match_variable(expr) ? expr : NULL;
	return is_match_variable(expr);
}

/* An error names the document of the context node, or in xpra.match that of a variable. */
static ScalarPlan *
choose_check(Compiler *cc, Context context, Expression *operand)
{
	ScalarPlan *plan =
		plan_scalar(SCALAR_CHECK, VALUE_ITEMS, list_make1(choose_item(cc, context, operand)));
	Expression *variable;

	if (context.classes == NULL && any_part(operand, true, find_variable, &variable))
		plan->set = choose_set(cc, context, variable);
	return plan;
}

ScalarPlan *
choose_let_value(Compiler *cc, Context context, const Expression *let)
{
	Expression *value = linitial(let->args);

	let->local->classes = context.classes;
	return value->type != VALUE_NODES ? choose_scalar(cc, context, value, value->type) : NULL;
}

ScalarPlan *
choose_control(Compiler *cc, Context context, const Expression *expr)
{
	ScalarPlan *plan;
	ScalarPlan *value;

	if (expr->kind == XP_IF)
		return plan_scalar(
			SCALAR_CASE, expr->type,
			list_make3(choose_scalar(cc, context, linitial(expr->args), VALUE_BOOLEAN),
					   choose_scalar(cc, context, lsecond(expr->args), expr->type),
					   choose_scalar(cc, context, lthird(expr->args), expr->type)));
	plan = plan_scalar(expr->kind == XP_LET ? SCALAR_LET : SCALAR_LOCAL, expr->type, NIL);
	plan->local = expr->local;
	if (expr->kind == XP_LOCAL)
		return plan;
	value = choose_let_value(cc, context, expr);
	plan->args = list_make1(choose_scalar(cc, context, lsecond(expr->args), expr->type));
	if (value != NULL)
		plan->args = lappend(plan->args, value);
	return plan;
}

static ScalarPlan *
choose_atomized(Compiler *cc, Context context, Expression *expr)
{
	Expression *operand = linitial(expr->args);

	if (operand->type == VALUE_NODES)
		return call_on("xpra.untyped_item", VALUE_ITEMS,
					   choose_first(cc, context, operand, NODE_VALUE));
	return call_on("xpra.atomized", VALUE_ITEMS, choose_item(cc, context, operand));
}

ScalarPlan *
choose_item(Compiler *cc, Context context, Expression *expr)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (expr->type == VALUE_NUMBER)
		return item_of_number(cc, context, expr);
	if (expr->type == VALUE_STRING || expr->type == VALUE_BOOLEAN)
		return call_on(expr->type == VALUE_STRING ? "xpra.string_item" : "xpra.boolean_item",
					   VALUE_ITEMS, choose_scalar(cc, context, expr, expr->type));
	if (expr->kind == XP_SEQUENCE && expr->args == NIL)
		return plan_term(term_null(BYTEAOID), VALUE_ITEMS);
	if (expr->type == VALUE_NODES)
		return choose_first_item(cc, context, expr);
	switch (expr->kind)
	{
		case XP_LOCAL:
		case XP_LET:
		case XP_IF:
			return choose_control(cc, context, expr);
		case XP_CHECK:
			return choose_check(cc, context, linitial(expr->args));
		case XP_ATOMIZE:
			return choose_atomized(cc, context, expr);
		case XP_MAP:
		case XP_ARRAY:
			return choose_constructor(cc, context, expr);
		default:
			break;
	}
	if (expr->kind == XP_CALL && expr->function->form != CALL_SET)
		return choose_item_call(cc, context, expr);
	if (is_same_throughout(cc, context, expr))
		return choose_once(cc, expr);
	return choose_first_item(cc, context, expr);
}
