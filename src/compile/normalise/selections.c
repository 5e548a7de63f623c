/*
 * selections.c
 *	  Finds, in comparisons beyond XPath 1.0, the selections that batches and indexes serve.
 */
#include "postgres.h"

#include "utils/json.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/positions.h"
#include "compile/analyze/selection.h"
#include "compile/normalise/normaliser.h"
#include "runtime/indexed/value_list.h"

/* Beyond so many, a loop is cheaper to plan than a comparison for each. */
#define MAX_SPELT_OUT 50

/* A statement serves every value of an array, so it knows no length. */
#define LIKELY_MEMBERS 10

static Expression *
some_node_where(Expression *nodes, Expression *test)
{
	return is_context_node(nodes) ? test : has_items(nodes_where(nodes, list_make1(test)));
}

static bool
is_call_to(const Expression *expr, const char *sql)
{
	return expr->kind == XP_CALL && expr->function->sql != NULL &&
		   strcmp(expr->function->sql, sql) == 0;
}

static bool
is_list_of_constants(const Expression *expr)
{
	ListCell *cell;

	foreach(cell, expr->kind == XP_SEQUENCE ? expr->args : NIL)
	{
		const Expression *member = lfirst(cell);

		if ((member->type != VALUE_STRING && member->type != VALUE_NUMBER) || !is_constant(member))
			return false;
	}
	return expr->kind == XP_SEQUENCE && expr->args != NIL;
}

static bool
is_array_variable(const Expression *expr)
{
	return is_call_to(expr, "xpra.json_items") && has_only(expr, TEXT_KINDS | NUMBER_KINDS);
}

/* The text of the JSON array.  All literals are in its first part. */
static Expression *
list_text(List *members)
{
	List *parts = NIL;
	StringInfoData json;
	ListCell *cell;

	initStringInfo(&json);
	foreach(cell, members)
	{
		Expression *member = lfirst(cell);
		const Expression *negated = member->kind == XP_NEGATE ? linitial(member->args) : NULL;
		const char *sql =
			member->type == VALUE_STRING ? "xpra.string_member" : "xpra.number_member";

		if (member->kind != XP_STRING && (negated != NULL ? negated : member)->kind != XP_NUMBER)
		{
			if (parts != NIL)
				parts = lappend(parts, make_string(","));
			parts = lappend(parts, internal_call((Function){"member", VALUE_STRING, .sql = sql},
												 list_make1(member)));
			continue;
		}
		appendStringInfoString(&json, json.len > 0 ? "," : "");
		if (member->kind == XP_STRING)
			escape_json(&json, member->string);
		else
			append_number_member(&json, negated != NULL ? -negated->number : member->number);
	}
	if (parts == NIL)
		return make_string(psprintf("[%s]", json.data));
	parts = lcons(make_string(psprintf("[%s%s", json.data, json.len > 0 ? "," : "")), parts);
	return make_call(FN_CONCAT, lappend(parts, make_string("]")));
}

static Expression *
is_in_list(Expression *string, const Expression *list)
{
	bool is_array = is_array_variable(list);
	Expression *text = is_array ? linitial(list->args) : list_text(list->args);
	int members = is_array ? LIKELY_MEMBERS : list_length(list->args);
	List *tests = NIL;

	if ((list->kinds & TEXT_KINDS) != 0)
		tests = list_make1(
			make_list_test(copy_expression(string), INDEX_VALUE, copy_expression(text), members));
	if ((list->kinds & NUMBER_KINDS) != 0)
		tests = lappend(tests, make_list_test(string, INDEX_NUMBER, text, members));
	return list_length(tests) == 1 ? linitial(tests) : make_expression(XP_OR, VALUE_BOOLEAN, tests);
}

/* a < (1, 2) is a[. < 1 or . < 2]. */
static Expression *
compare_with_each(XPathOp op, const Expression *list)
{
	Expression *any = make_expression(XP_OR, VALUE_BOOLEAN, NIL);
	ListCell *cell;

	foreach(cell, list->args)
		any->args = lappend(any->args, make_comparison(make_context_node(), op, lfirst(cell)));
	return any;
}

/* Strings such as tokenize(//b), which are the same for every node that is compared with them. */
static bool
are_shared_strings(const Expression *list)
{
	return list->type == VALUE_ITEMS && !is_single(NULL, list) &&
		   has_only(list, TEXT_KINDS | KIND(ITEM_ERROR)) && !uses_context_node(list) &&
		   !uses_position(list) && !uses_variable(list);
}

/* They are gathered once, and then searched. */
static Expression *
is_in_gathered_strings(Expression *string, Expression *list)
{
	Expression *key = internal_call((Function){"integer", VALUE_NUMBER, .sql = "int8"},
									list_make1(make_number(0)));
	Expression *set = internal_call((Function){"strings", VALUE_ITEMS, .arguments = {VALUE_ITEMS},
											   .sql = "xpra.string_set", .form = CALL_AGGREGATE,
											   .kinds = KIND(ITEM_STRING), .ignores_order = true},
									list_make1(checked(list)));

	return internal_call(
		(Function){"among", VALUE_BOOLEAN,
				   .arguments = {VALUE_ITEMS, VALUE_NUMBER, VALUE_NUMBER, VALUE_STRING},
				   .sql = "xpra.has_text"},
		list_make4(set, key, copy_expression(key), string));
}

/* In users' tables, a comparison for each number gives each its own range of an index. */
Expression *
compare_with_list(Scope scope, Expression *subject, XPathOp op, Expression *list)
{
	bool is_written = is_list_of_constants(list);
	bool of_nodes = subject->type == VALUE_NODES;

	if (of_nodes && is_written && list_length(list->args) <= MAX_SPELT_OUT &&
		(op != OP_EQ || (is_of_rows(scope.cc) && (list->kinds & NUMBER_KINDS) != 0)))
		return some_node_where(subject, compare_with_each(op, list));
	if (op == OP_EQ && of_nodes && !is_written && !is_array_variable(list) &&
		are_shared_strings(list) && scope.cc->request->kind != QUERY_MATCH)
		return some_node_where(subject, is_in_gathered_strings(make_context_node(), list));
	if (op != OP_EQ || (!is_written && !is_array_variable(list)))
		return NULL;
	if (of_nodes)
		return some_node_where(subject, is_in_list(make_context_node(), list));
	return subject->type == VALUE_STRING ? is_in_list(subject, list) : NULL;
}

/* For xs:date(a) and the like, the node-set; else NULL. */
static Expression *
cast_nodes(const Expression *expr)
{
	Expression *operand = is_call_to(expr, "xpra.cast_item") ? linitial(expr->args) : NULL;

	if (operand != NULL && is_call(operand, FN_ONLY_ITEM))
		operand = linitial(operand->args);
	if (operand == NULL || operand->kind != XP_ATOMIZE)
		return NULL;
	operand = linitial(operand->args);
	return operand->type == VALUE_NODES ? operand : NULL;
}

/* Two exact numbers may be one double.  What number() cannot read passes, and the cast decides. */
static Expression *
number_prefilter(XPathOp op, const Expression *bound)
{
	Expression *test = make_comparison(make_context_node(),
									   op == OP_LT	 ? OP_LE
									   : op == OP_GT ? OP_GE
													 : op,
									   copy_expression(bound));

	test->lossy = true;
	return test;
}

Expression *
comparison_prefilter(Scope scope, const Expression *subject, XPathOp op, const Expression *bound,
					 bool is_general)
{
	const Expression *nodes =
		is_general && subject->type == VALUE_NODES ? subject : cast_nodes(subject);
	Kinds kinds = nodes == subject ? MOMENT_KINDS : kinds_of(subject);
	Expression *test;

	if (nodes == NULL || can_raise(nodes) || op == OP_NE || !is_constant(bound) ||
		!is_single(NULL, bound))
		return NULL;
	if ((kinds & kinds_of(bound) & MOMENT_KINDS) != 0 && !is_of_rows(scope.cc))
		test = make_date_test(op, copy_expression(bound), nodes != subject);
	else if ((kinds & NUMBER_KINDS) != 0 && bound->type == VALUE_NUMBER)
		test = number_prefilter(op, bound);
	else
		return NULL;
	return some_node_where(copy_expression(nodes), test);
}
