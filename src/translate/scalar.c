/*
 * scalar.c
 *	  XPath's booleans, numbers and strings as SQL terms.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "runtime/number.h"
#include "translate/nodeset.h"

typedef Term *(*Conversion)(Translator *tr, const Focus *focus, XPath *expr);

static bool
needs_memo(Translator *tr, const Focus *focus, XPath *expr)
{
	double nodes;

	if (!uses_nodes(expr) || uses_position(expr) || uses_node_variable(expr))
		return false;
	if (focus->effort.revisits >= 2 && count_wandering_steps(expr) >= 2)
		return true;
	nodes = count_nodes(tr->statistics, focus->node->classes) * tr->share;
	return nodes <= MAX_GATHERED && estimate_expr(tr, expr)->test > 4 * COST_PROBE &&
		   prefer(tr, 4 * nodes, focus->effort.loops);
}

/*
 * In a[../a[../a[../a[...]]]] each level would test the same nodes again for every node of the
 * level above.  From the third level on, whatever the estimates, an expression is computed once
 * for all nodes instead.  Returns NULL where that is not needed.
 */
static Term *
memoized(Translator *tr, const Focus *focus, XPath *expr, Conversion convert)
{
	NodeSet *all;
	Term *value;
	Term *map;
	Term *id;

	if (focus->effort.revisits == 0 || !needs_memo(tr, focus, expr))
		return NULL;
	all = set_open(tr, set_complete(tr, focus->node->classes, focus->node->classes, NULL));
	value = convert(tr, focus_on(all), expr);
	if (convert == as_boolean)
		return related_test(tr, focus->node, AXIS_SELF, set_select(all, value));

	map = gather_values(all, field(tr, all->node, FIELD_ID), value);
	id = field(tr, focus->node, FIELD_ID);
	return convert == as_number ? term_call("xpra.number_at", map, id, term_null(FLOAT8OID))
								: term_call("xpra.first_text", map, id, id);
}

/* A call of a runtime function: the first "nstrings" arguments are strings, the rest numbers. */
static Term *
call_with_arguments(Translator *tr, const Focus *focus, const XPath *call, const char *name,
					int nstrings)
{
	List *arguments = NIL;
	ListCell *cell;

	foreach(cell, call->args)
		arguments = lappend(arguments, foreach_current_index(cell) < nstrings
										   ? as_string(tr, focus, lfirst(cell))
										   : as_number(tr, focus, lfirst(cell)));
	return term_call_list(name, arguments);
}

static Term *
runtime_call(Translator *tr, const Focus *focus, const XPath *call)
{
	static const struct
	{
		const char *name;
		int nstrings;
	} functions[] = {
		[FN_STARTS_WITH] = {"xpra.starts_with", 2},
		[FN_CONTAINS] = {"xpra.contains", 2},
		[FN_SUBSTRING_BEFORE] = {"xpra.substring_before", 2},
		[FN_SUBSTRING_AFTER] = {"xpra.substring_after", 2},
		[FN_SUBSTRING] = {"xpra.substring", 1},
		[FN_STRING_LENGTH] = {"xpra.string_length", 1},
		[FN_NORMALIZE_SPACE] = {"xpra.normalize_space", 1},
		[FN_TRANSLATE] = {"xpra.translate", 3},
		[FN_FLOOR] = {"floor", 0},
		[FN_CEILING] = {"ceiling", 0},
		[FN_ROUND] = {"xpra.round", 0},
		[FN_ENDS_WITH] = {"xpra.ends_with", 2},
		[FN_LOWER_CASE] = {"xpra.lower_case", 1},
		[FN_UPPER_CASE] = {"xpra.upper_case", 1},
		[FN_MATCHES] = {"xpra.matches", 3},
	};

	Assert(functions[call->function].name != NULL);
	return call_with_arguments(tr, focus, call, functions[call->function].name,
							   functions[call->function].nstrings);
}

static Term *
first_or_empty(Translator *tr, const Focus *focus, XPath *nodes, NodeFunction of)
{
	return term_coalesce(nodes_first(tr, focus, nodes, of), term_text(""));
}

static Term *
concatenation(Translator *tr, const Focus *focus, List *parts)
{
	int half = list_length(parts) / 2;

	if (half == 0)
		return as_string(tr, focus, linitial(parts));
	return term_operator(concatenation(tr, focus, list_copy_head(parts, half)), "||",
						 concatenation(tr, focus, list_copy_tail(parts, half)));
}

static Term *
function_value(Translator *tr, const Focus *focus, XPath *call)
{
	XPath *first;

	if (call->function == FN_LAST || call->function == FN_POSITION)
		return term_cast(call->function == FN_LAST ? focus->size : focus->position, FLOAT8OID, -1);
	if (call->function == FN_TRUE || call->function == FN_FALSE)
		return term_boolean(call->function == FN_TRUE);

	/* Every other call has an argument: where it is optional, the context node stands in. */
	first = linitial(call->args);
	switch (call->function)
	{
		case FN_COUNT:
			return nodes_aggregate(tr, focus, first, AGGREGATE_COUNT);
		case FN_SUM:
			return nodes_aggregate(tr, focus, first, AGGREGATE_SUM);
		case FN_NAME:
			return first_or_empty(tr, focus, first, node_name);
		case FN_LOCAL_NAME:
			return term_call("xpra.local_name", first_or_empty(tr, focus, first, node_name));
		case FN_NAMESPACE_URI:
			return first_or_empty(tr, focus, first, node_namespace_uri);
		case FN_STRING:
			return as_string(tr, focus, first);
		case FN_NUMBER:
			return as_number(tr, focus, first);
		case FN_BOOLEAN:
			return as_boolean(tr, focus, first);
		case FN_NOT:
			return term_not(as_boolean(tr, focus, first));
		case FN_CONCAT:
			return concatenation(tr, focus, call->args);
		case FN_LANG:
			return term_call("xpra.lang_matches",
							 nodes_first(tr, focus, lsecond(call->args), node_value),
							 as_string(tr, focus, first));
		default:
			return runtime_call(tr, focus, call);
	}
}

static Term *
connective(Translator *tr, const Focus *focus, const XPath *expr)
{
	Term *result = term_boolean(expr->kind == XP_AND);
	ListCell *cell;

	foreach(cell, expr->args)
		result = (expr->kind == XP_AND ? term_and : term_or)(result,
															 as_boolean(tr, focus, lfirst(cell)));
	return result;
}

static Term *
negation(Term *number)
{
	if (number->kind == TERM_NUMBER)
		return term_number(-number->number);
	return term_call("xpra.multiply", number, term_number(-1));
}

/* The value of an expression that is not a node-set, in its own type. */
static Term *
scalar_value(Translator *tr, const Focus *focus, XPath *expr)
{
	static const char *const arithmetic[] = {
		[OP_ADD] = "xpra.add",	  [OP_SUBTRACT] = "xpra.subtract", [OP_MULTIPLY] = "xpra.multiply",
		[OP_DIV] = "xpra.divide", [OP_MOD] = "xpra.modulo",
	};
	Term *selection = selection_test(tr, focus, expr);

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (selection != NULL)
		return selection;
	switch (expr->kind)
	{
		case XP_NUMBER:
			return term_number(expr->number);
		case XP_STRING:
			return term_text(expr->string);
		case XP_VARIABLE:
			return find_variable(tr, expr)->value;
		case XP_OR:
		case XP_AND:
			return connective(tr, focus, expr);
		case XP_COMPARE:
			return comparison(tr, focus, expr);
		case XP_NODE_ORDER:
			return node_order(tr, focus, expr);
		case XP_ARITHMETIC:
			return call_with_arguments(tr, focus, expr, arithmetic[expr->op], 0);
		case XP_NEGATE:
			return negation(as_number(tr, focus, linitial(expr->args)));
		default:
			return function_value(tr, focus, expr);
	}
}

Term *
as_boolean(Translator *tr, const Focus *focus, XPath *expr)
{
	Term *value = memoized(tr, focus, expr, as_boolean);

	if (value != NULL)
		return value;
	if (expr->type == VALUE_NODES)
		return nodes_exist(tr, focus, expr);
	value = scalar_value(tr, focus, expr);
	if (expr->type == VALUE_BOOLEAN)
		return value;
	return term_operator(value, "<>", expr->type == VALUE_NUMBER ? term_number(0) : term_text(""));
}

Term *
as_number(Translator *tr, const Focus *focus, XPath *expr)
{
	Term *value = memoized(tr, focus, expr, as_number);

	if (value != NULL)
		return value;
	if (expr->type == VALUE_NODES)
		return term_call("xpra.number", nodes_first(tr, focus, expr, node_value));
	value = scalar_value(tr, focus, expr);
	if (expr->type == VALUE_BOOLEAN)
		return term_case(value, term_number(1), term_number(0));
	if (value->kind == TERM_TEXT)
		return term_number(xpath_string_to_number(value->text, strlen(value->text)));
	return expr->type == VALUE_NUMBER ? value : term_call("xpra.number", value);
}

Term *
as_string(Translator *tr, const Focus *focus, XPath *expr)
{
	Term *value = memoized(tr, focus, expr, as_string);

	if (value != NULL)
		return value;
	if (expr->type == VALUE_NODES)
		return first_or_empty(tr, focus, expr, node_value);
	value = scalar_value(tr, focus, expr);
	if (expr->type == VALUE_BOOLEAN)
		return term_case(value, term_text("true"), term_text("false"));
	return expr->type == VALUE_STRING ? value : term_call("xpra.string", value);
}
