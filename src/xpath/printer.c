/*
 * printer.c
 *	  From a query tree back to text that parses to the same tree.
 *
 * A binary operator has a space on each side, and a closure's sign touches its parenthesis: the
 * parser tells "a/(b) * /c" from a closure by that.
 */
#include "postgres.h"

#include <float.h>
#include <math.h>

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "runtime/functions/number_text.h"
#include "xpath/vocabulary.h"

static void print_expr(StringInfo out, const XPath *expr);
static void print_steps(StringInfo out, const List *steps, bool after_slash);

static Precedence
precedence_of(const XPath *expr)
{
	switch (expr->kind)
	{
		case XP_OR:
			return PRECEDENCE_OR;
		case XP_AND:
			return PRECEDENCE_AND;
		case XP_COMPARE:
		case XP_NODE_ORDER:
		case XP_ARITHMETIC:
			return xpath_operators[expr->op].precedence;
		case XP_NEGATE:
			return PRECEDENCE_UNARY;
		case XP_UNION:
			return PRECEDENCE_UNION;
		case XP_PATH:
			/* A bare "/" would take an operator after it for a name. */
			return expr->steps == NIL ? PRECEDENCE_OR : PRECEDENCE_PATH;
		case XP_FILTER:
			return PRECEDENCE_FILTER;
		default:
			return PRECEDENCE_PRIMARY;
	}
}

/* Prints in parentheses whatever binds less tightly than "least". */
static void
print_operand(StringInfo out, const XPath *expr, Precedence least)
{
	bool parenthesize = precedence_of(expr) < least;

	if (parenthesize)
		appendStringInfoChar(out, '(');
	print_expr(out, expr);
	if (parenthesize)
		appendStringInfoChar(out, ')');
}

static void
print_list(StringInfo out, const List *exprs, const char *separator, Precedence least)
{
	ListCell *cell;

	foreach(cell, exprs)
	{
		if (foreach_current_index(cell) > 0)
			appendStringInfoString(out, separator);
		print_operand(out, lfirst(cell), least);
	}
}

static void
print_predicates(StringInfo out, const List *predicates)
{
	if (predicates == NIL)
		return;
	appendStringInfoChar(out, '[');
	print_list(out, predicates, "][", PRECEDENCE_OR);
	appendStringInfoChar(out, ']');
}

static void
print_literal(StringInfo out, const char *value)
{
	char quote = strchr(value, '\'') != NULL ? '"' : '\'';

	appendStringInfo(out, "%c%s%c", quote, value, quote);
}

static void
print_number(StringInfo out, double value)
{
	/* The only literal for infinity is one that overflows. */
	if (isinf(value))
		appendStringInfo(out, "%s1%0*d", value < 0 ? "-" : "", DBL_MAX_10_EXP + 1, 0);
	else if (isnan(value))
		appendStringInfoString(out, "(0 div 0)");
	else
		appendStringInfoString(out, xpath_number_to_string(value));
}

/* Is it axis::node(), with no predicate? */
static bool
is_bare_step(const XPathStep *step, Axis axis)
{
	return step->kind == STEP_AXIS && step->axis == axis && step->test == TEST_NODE &&
		   step->predicates == NIL;
}

static void
print_axis_step(StringInfo out, const XPathStep *step)
{
	if (step->axis == AXIS_ATTRIBUTE)
		appendStringInfoChar(out, '@');
	else if (step->axis != AXIS_CHILD)
		appendStringInfo(out, "%s::", axis_name(step->axis));

	if (step->test == TEST_NAME || step->test == TEST_WILDCARD)
	{
		if (step->uri != NULL)
			appendStringInfo(out, "Q{%s}", step->uri);
		else if (step->prefix != NULL)
			appendStringInfo(out, "%s:", step->prefix);
		appendStringInfoString(out, step->test == TEST_NAME ? step->name : "*");
		return;
	}
	appendStringInfo(out, "%s(", node_type_name(step->test));
	if (step->test == TEST_PI && step->name != NULL)
		print_literal(out, step->name);
	appendStringInfoChar(out, ')');
}

static void
print_group(StringInfo out, const XPathStep *step)
{
	ListCell *cell;

	check_stack_depth();
	appendStringInfoChar(out, '(');
	foreach(cell, step->branches)
	{
		if (foreach_current_index(cell) > 0)
			appendStringInfoString(out, " | ");
		print_steps(out, lfirst(cell), false);
	}
	appendStringInfoChar(out, ')');
	if (step->repeat != REPEAT_ONCE)
		appendStringInfoChar(out, step->repeat == REPEAT_STAR ? '*' : '+');
}

static void
print_step(StringInfo out, const XPathStep *step)
{
	if (is_bare_step(step, AXIS_SELF))
		appendStringInfoString(out, ".");
	else if (is_bare_step(step, AXIS_PARENT))
		appendStringInfoString(out, "..");
	else if (step->kind == STEP_GROUP)
		print_group(out, step);
	else
		print_axis_step(out, step);
	print_predicates(out, step->predicates);
}

/* "//" is an empty step between two slashes, neither of which may belong to another "//". */
static void
print_steps(StringInfo out, const List *steps, bool after_slash)
{
	bool may_abbreviate = after_slash;
	ListCell *cell;

	foreach(cell, steps)
	{
		bool last = lnext(steps, cell) == NULL;
		bool abbreviate =
			may_abbreviate && !last && is_bare_step(lfirst(cell), AXIS_DESCENDANT_OR_SELF);

		if (!abbreviate)
			print_step(out, lfirst(cell));
		if (!last)
			appendStringInfoChar(out, '/');
		may_abbreviate = !abbreviate;
	}
}

static void
print_path(StringInfo out, const XPath *path)
{
	bool slash = path->absolute || path->input != NULL;

	if (path->input != NULL)
		print_operand(out, path->input, PRECEDENCE_FILTER);
	if (slash)
		appendStringInfoChar(out, '/');
	print_steps(out, path->steps, slash);
}

static void
print_expr(StringInfo out, const XPath *expr)
{
	check_stack_depth();
	switch (expr->kind)
	{
		case XP_NUMBER:
			print_number(out, expr->number);
			break;
		case XP_STRING:
			print_literal(out, expr->string);
			break;
		case XP_VARIABLE:
			appendStringInfo(out, "$%s", expr->string);
			break;
		case XP_CALL:
			appendStringInfo(out, "%s(", expr->function->name);
			print_list(out, expr->args, ", ", PRECEDENCE_OR);
			appendStringInfoChar(out, ')');
			break;
		case XP_OR:
			print_list(out, expr->args, " or ", PRECEDENCE_AND);
			break;
		case XP_AND:
			print_list(out, expr->args, " and ", PRECEDENCE_EQUALITY);
			break;
		case XP_COMPARE:
		case XP_NODE_ORDER:
		case XP_ARITHMETIC:
			print_operand(out, linitial(expr->args), precedence_of(expr));
			appendStringInfo(out, " %s ", xpath_operators[expr->op].name);
			print_operand(out, lsecond(expr->args), precedence_of(expr) + 1);
			break;
		case XP_NEGATE:
			appendStringInfoChar(out, '-');
			print_operand(out, linitial(expr->args), PRECEDENCE_UNARY);
			break;
		case XP_UNION:
			print_list(out, expr->args, " | ", PRECEDENCE_PATH);
			break;
		case XP_FILTER:
			print_operand(out, expr->input, PRECEDENCE_PRIMARY);
			print_predicates(out, expr->predicates);
			break;
		case XP_PATH:
			print_path(out, expr);
			break;
		default:
			elog(ERROR, "cannot print an expression of kind %d", expr->kind);
	}
}

char *
xpath_to_string(const XPath *expr)
{
	StringInfoData out;

	initStringInfo(&out);
	print_expr(&out, expr);
	return out.data;
}

/* Prints an expression that a keyword may follow. */
static void
print_clause(StringInfo out, const XPath *expr)
{
	print_operand(out, expr, expr->kind == XP_PATH ? PRECEDENCE_PATH : PRECEDENCE_OR);
}

char *
match_to_string(const MatchQuery *query)
{
	StringInfoData out;
	ListCell *cell;

	initStringInfo(&out);
	foreach(cell, query->clauses)
	{
		appendStringInfo(&out, "%s $%s in ", out.len == 0 ? "for" : ",",
						 ((MatchClause *) lfirst(cell))->name);
		print_clause(&out, ((MatchClause *) lfirst(cell))->value);
	}
	if (query->condition != NULL)
	{
		appendStringInfoString(&out, " where ");
		print_clause(&out, query->condition);
	}
	appendStringInfoString(&out, " return ");
	print_list(&out, query->results, ", ", PRECEDENCE_OR);
	return out.data;
}
