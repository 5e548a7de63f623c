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
		else if (step->kind == STEP_EXPRESSION)
			dump_exprs(out, list_make1(step->expression), " {", "}");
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
	static const char *const heads[] = {[XP_OR] = "or",
										[XP_AND] = "and",
										[XP_NEGATE] = "negate",
										[XP_UNION] = "union",
										[XP_FILTER] = "filter",
										[XP_SEQUENCE] = "sequence",
										[XP_RANGE] = "to",
										[XP_FOR] = "for",
										[XP_LET] = "let",
										[XP_SOME] = "some",
										[XP_EVERY] = "every",
										[XP_IF] = "if",
										[XP_INTERSECT] = "intersect",
										[XP_EXCEPT] = "except",
										[XP_FOR_EACH] = "!",
										[XP_PLUS] = "positive",
										[XP_CAST] = "cast",
										[XP_CASTABLE] = "castable",
										[XP_MAP] = "map",
										[XP_ARRAY] = "array",
										[XP_ARRAY_OF] = "array-of"};

	switch (expr->kind)
	{
		case XP_CALL:
			return expr->function->name;
		case XP_PATH:
			return expr->absolute ? "root" : expr->input != NULL ? "from" : "path";
		case XP_COMPARE:
		case XP_NODE_ORDER:
		case XP_ARITHMETIC:
			return xpath_operators[expr->op].name;
		case XP_VALUE_COMPARE:
			return psprintf("value%s", xpath_operators[expr->op].name);
		case XP_CAST:
		case XP_CASTABLE:
			return psprintf("%s %s%s", heads[expr->kind], cast_type_name(expr->target),
							expr->allows_empty ? "?" : "");
		default:
			return expr->string != NULL ? psprintf("%s $%s", heads[expr->kind], expr->string)
										: heads[expr->kind];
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
	static const char *const signs[] = {
		[CLAUSE_FOR] = "=", [CLAUSE_OUTER_FOR] = "?=", [CLAUSE_LET] = ":="};
	ListCell *cell;

	appendStringInfoString(out, "for");
	foreach(cell, query->clauses)
	{
		const MatchClause *clause = lfirst(cell);

		appendStringInfo(out, " #%s%s", clause->name, signs[clause->kind]);
		dump_expr(out, clause->value);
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
	if (parsed->is_match)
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

static void
choose_grammar_and_parse(void *argument)
{
	Parsed *parsed = argument;

	parsed->is_match = is_match_query(parsed->printed);
	parse_and_print(parsed);
}

Parsed
parse_printed(Parsed parsed)
{
	parsed.tree = "an error";
	parsed.sqlstate = catch_error(parse_and_print, &parsed);
	return parsed;
}

Parsed
parse_query(const char *query)
{
	Parsed parsed = {.tree = "an error", .printed = pstrdup(query)};

	parsed.sqlstate = catch_error(choose_grammar_and_parse, &parsed);
	return parsed;
}
