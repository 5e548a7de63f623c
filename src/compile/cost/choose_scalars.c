/*
 * choose_scalars.c
 *	  Plans XPath's booleans, numbers and strings, with every conversion spelt out.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"

static List *
choose_arguments(Compiler *cc, Context context, List *args, ValueType type)
{
	List *plans = NIL;
	ListCell *cell;

	foreach(cell, args)
		plans = lappend(plans, choose_scalar(cc, context, lfirst(cell), type));
	return plans;
}

/* The empty string stands for no node. */
static ScalarPlan *
first_or_empty(Compiler *cc, Context context, Expression *nodes, NodeProperty property)
{
	return plan_scalar(SCALAR_OR_EMPTY, VALUE_STRING,
					   list_make1(choose_first(cc, context, nodes, property)));
}

ScalarPlan *
choose_ordinary_call(Compiler *cc, Context context, const Expression *call)
{
	List *args = NIL;
	ListCell *cell;

	foreach(cell, call->args)
		args = lappend(args,
					   choose_scalar(cc, context, lfirst(cell),
									 argument_type(call->function, foreach_current_index(cell))));
	return plan_call(call->function->sql, call->type, args);
}

static ScalarPlan *
choose_call(Compiler *cc, Context context, Expression *call)
{
	const Function *function = call->function;

	if (function->form == CALL_AGGREGATE)
		return choose_reduction(cc, context, call);
	switch (function->intrinsic)
	{
		case FN_LAST:
			return plan_scalar(SCALAR_SIZE, VALUE_NUMBER, NIL);
		case FN_POSITION:
			return plan_scalar(SCALAR_POSITION, VALUE_NUMBER, NIL);
		case FN_TRUE:
		case FN_FALSE:
			return plan_term(term_boolean(function->intrinsic == FN_TRUE), VALUE_BOOLEAN);
		case FN_COUNT:
			return choose_aggregate(cc, context, linitial(call->args), AGGREGATE_COUNT);
		case FN_SUM:
			return choose_aggregate(cc, context, linitial(call->args), AGGREGATE_SUM);
		case FN_NAME:
			return first_or_empty(cc, context, linitial(call->args), NODE_NAME);
		case FN_LOCAL_NAME:
			return plan_call(
				function->sql, VALUE_STRING,
				list_make1(first_or_empty(cc, context, linitial(call->args), NODE_NAME)));
		case FN_NAMESPACE_URI:
			return first_or_empty(cc, context, linitial(call->args), NODE_NAMESPACE_URI);
		case FN_GENERATE_ID:
			return plan_scalar(
				SCALAR_OR_EMPTY, VALUE_STRING,
				list_make1(plan_call(
					"text", VALUE_STRING,
					list_make1(choose_first(cc, context, linitial(call->args), NODE_ID)))));
		case FN_LANG:
			return plan_call(
				function->sql, VALUE_BOOLEAN,
				list_make2(choose_first(cc, context, lsecond(call->args), NODE_VALUE),
						   choose_scalar(cc, context, linitial(call->args), VALUE_STRING)));
		case FN_STRING:
		case FN_NUMBER:
		case FN_BOOLEAN:
			return choose_scalar(cc, context, linitial(call->args), function->result);
		case FN_NOT:
			return plan_scalar(SCALAR_NOT, VALUE_BOOLEAN,
							   choose_arguments(cc, context, call->args, VALUE_BOOLEAN));
		case FN_CONCAT:
			return plan_scalar(SCALAR_CONCAT, VALUE_STRING,
							   choose_arguments(cc, context, call->args, VALUE_STRING));
		default:
			return choose_ordinary_call(cc, context, call);
	}
}

static ScalarPlan *
choose_connective(Compiler *cc, Context context, const Expression *expr)
{
	ScalarPlan *plan = plan_scalar(expr->kind == XP_AND ? SCALAR_AND : SCALAR_OR, VALUE_BOOLEAN,
								   choose_arguments(cc, context, expr->args, VALUE_BOOLEAN));

	plan->in_order = can_raise(expr);
	return plan;
}

/* An expression that is not a node-set, in its own type. */
static ScalarPlan *
choose_value(Compiler *cc, Context context, Expression *expr)
{
	static const char *const arithmetic[] = {
		[OP_ADD] = "xpra.add",	  [OP_SUBTRACT] = "xpra.subtract", [OP_MULTIPLY] = "xpra.multiply",
		[OP_DIV] = "xpra.divide", [OP_MOD] = "xpra.modulo",
	};
	ScalarPlan *selection = choose_selection(cc, context, expr);

	if (selection != NULL)
		return selection;
	switch (expr->kind)
	{
		case XP_NUMBER:
			return plan_term(term_number(expr->number), VALUE_NUMBER);
		case XP_STRING:
			return plan_term(term_text(expr->string), VALUE_STRING);
		case XP_VARIABLE:
			return plan_term(expr->variable->value, expr->type);
		case XP_OR:
		case XP_AND:
			return choose_connective(cc, context, expr);
		case XP_IF:
		case XP_LET:
		case XP_LOCAL:
			return choose_control(cc, context, expr);
		case XP_COMPARE:
			return choose_comparison(cc, context, expr);
		case XP_NODE_ORDER:
			return choose_node_order(cc, context, expr);
		case XP_ARITHMETIC:
			return plan_call(arithmetic[expr->op], VALUE_NUMBER,
							 choose_arguments(cc, context, expr->args, VALUE_NUMBER));
		case XP_NEGATE:
			return plan_scalar(SCALAR_NEGATE, VALUE_NUMBER,
							   choose_arguments(cc, context, expr->args, VALUE_NUMBER));
		default:
			return choose_call(cc, context, expr);
	}
}

/* Computes the value once for each node that can be the context node, and then looks it up. */
static ScalarPlan *
choose_memo(Compiler *cc, Gathered *contexts, Expression *expr, ValueType type)
{
	ScalarPlan *value = choose_scalar(cc, context_of_each(contexts->set), expr, type);
	ScalarPlan *plan = plan_scalar(type == VALUE_BOOLEAN ? SCALAR_EXISTS : SCALAR_MEMO, type, NIL);

	plan->gathered = contexts;
	if (type == VALUE_BOOLEAN)
	{
		contexts->set = plan_filter(contexts->set, value);
		if (contexts->lookup == LOOKUP_NODE && contexts->origin != NULL &&
			contexts->origin->op == SET_CONTEXT)
			contexts->lookup = LOOKUP_AXIS;
	}
	else
	{
		plan->args = list_make1(value);
		plan->term = term_null(type == VALUE_NUMBER ? FLOAT8OID : TEXTOID);
	}
	return plan;
}

ScalarPlan *
choose_scalar(Compiler *cc, Context context, Expression *expr, ValueType type)
{
	ScalarPlan *lifted;
	Expression *rebased;
	Gathered *contexts;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (type == VALUE_ITEMS)
		return choose_item(cc, context, expr);
	if (context.lifting != NULL && (lifted = lift_scalar(cc, context, expr, type)) != NULL)
		return lifted;
	contexts = !is_of_rows(cc) || type == VALUE_BOOLEAN ? gather_contexts(cc, context, expr) : NULL;
	if (contexts != NULL)
		return choose_memo(cc, contexts, expr, type);
	if (expr->type != VALUE_NODES &&
		(contexts = gather_origins(cc, context, expr, &rebased)) != NULL)
		return plan_conversion(choose_memo(cc, contexts, rebased, expr->type), type);
	if (expr->type != VALUE_NODES)
		return plan_conversion(choose_value(cc, context, expr), type);
	if (type == VALUE_BOOLEAN)
		return choose_exists(cc, context, expr);
	if (type == VALUE_STRING)
		return first_or_empty(cc, context, expr, NODE_VALUE);
	return plan_conversion(choose_first(cc, context, expr, NODE_VALUE), VALUE_NUMBER);
}
