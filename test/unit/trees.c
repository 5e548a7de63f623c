/*
 * trees.c
 *	  Query trees as S-expressions, written without the printer under test.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "standalone.h"
#include "trees.h"
#include "xpath/vocabulary.h"

static void dump_expr(StringInfo out, const XPath *expr);

static void
dump_exprs(StringInfo out, const List *exprs, const char *before, const char *after)
{
	ListCell *cell;

	foreach(cell, exprs)
	{
		appendStringInfoString(out, before);
		dump_expr(out, lfirst(cell));
		appendStringInfoString(out, after);
	}
}

static void
dump_node_test(StringInfo out, const XPathStep *step)
{
	const char *name = step->name != NULL ? step->name : "*";

	appendStringInfo(out, " %s::", axis_name(step->axis));
	if (step->uri != NULL)
		appendStringInfo(out, "<%s>", step->uri);
	if (step->prefix != NULL)
		appendStringInfo(out, "{%s}", step->prefix);
	if (step->test == TEST_NAME || step->test == TEST_WILDCARD)
		appendStringInfoString(out, name);
	else
		appendStringInfo(out, "%s(%s)", node_type_name(step->test),
						 step->name != NULL ? psprintf("<%s>", name) : "");
}

static void
dump_steps(StringInfo out, const List *steps)
{
	static const char *const repeats[] = {
		[REPEAT_ONCE] = "once", [REPEAT_STAR] = "star", [REPEAT_PLUS] = "plus"};
	ListCell *cell;
	ListCell *branch;

	foreach(cell, steps)
	{
		const XPathStep *step = lfirst(cell);

		if (step->kind == STEP_AXIS)
			dump_node_test(out, step);
		else
		{
			appendStringInfo(out, " (%s", repeats[step->repeat]);
			foreach(branch, step->branches)
			{
				appendStringInfoString(out, foreach_current_index(branch) > 0 ? " |" : "");
				dump_steps(out, lfirst(branch));
			}
			appendStringInfoChar(out, ')');
		}
		dump_exprs(out, step->predicates, "[", "]");
	}
}

static const char *
head_of(const XPath *expr)
{
	switch (expr->kind)
	{
		case XP_CALL:
			return expr->function->name;
		case XP_OR:
			return "or";
		case XP_AND:
			return "and";
		case XP_NEGATE:
			return "negate";
		case XP_UNION:
			return "union";
		case XP_FILTER:
			return "filter";
		case XP_PATH:
			return expr->absolute ? "root" : expr->input != NULL ? "from" : "path";
		default:
			return xpath_operators[expr->op].name;
	}
}

static void
dump_expr(StringInfo out, const XPath *expr)
{
	if (expr->kind == XP_NUMBER)
		appendStringInfo(out, "%.17g", expr->number);
	else if (expr->kind == XP_STRING)
		appendStringInfo(out, "<%s>", expr->string);
	else if (expr->kind == XP_VARIABLE)
		appendStringInfo(out, "%c%s", expr->type == VALUE_NODES ? '#' : '$', expr->string);
	else
	{
		appendStringInfo(out, "(%s", head_of(expr));
		if (expr->input != NULL)
			dump_exprs(out, lappend(NIL, expr->input), " ", "");
		dump_exprs(out, expr->args, " ", "");
		dump_exprs(out, expr->predicates, "[", "]");
		dump_steps(out, expr->steps);
		appendStringInfoChar(out, ')');
	}
}

static void
dump_match(StringInfo out, const MatchQuery *query)
{
	ListCell *cell;

	appendStringInfoString(out, "for");
	foreach(cell, query->clauses)
	{
		appendStringInfo(out, " #%s=", ((MatchClause *) lfirst(cell))->name);
		dump_expr(out, ((MatchClause *) lfirst(cell))->value);
	}
	if (query->condition != NULL)
		dump_exprs(out, lappend(NIL, query->condition), " where ", "");
	dump_exprs(out, query->results, " return ", "");
}

/* Replaces the query in "printed" by the printer's text. */
static void
parse_and_print(void *argument)
{
	Parsed *parsed = argument;
	StringInfoData tree;

	initStringInfo(&tree);
	if (is_match_query(parsed->printed))
	{
		MatchQuery *query = match_parse(parsed->printed);

		dump_match(&tree, query);
		parsed->printed = match_to_string(query);
	}
	else
	{
		XPath *expr = xpath_parse(parsed->printed);

		dump_expr(&tree, expr);
		parsed->printed = xpath_to_string(expr);
	}
	parsed->tree = tree.data;
}

Parsed
parse_query(const char *query)
{
	Parsed parsed = {.tree = "an error", .printed = pstrdup(query)};

	parsed.sqlstate = catch_error(parse_and_print, &parsed);
	return parsed;
}
