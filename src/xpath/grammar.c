/*
 * grammar.c
 *	  The parser's state, its limits, and the errors that all productions share.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "xpath/foreign.h"
#include "xpath/grammar.h"

static _Noreturn void too_deep(const Parser *parser, int location);

Parser
start_parser(const char *text, bool in_match)
{
	size_t length = strlen(text);

	if (length > XPATH_MAX_LENGTH)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("XPath expression is too long"),
				 errdetail("It has %zu bytes, and the limit is %d.", length, XPATH_MAX_LENGTH)));
	return (Parser){.text = text, .token = scan_token(text, text), .in_match = in_match};
}

void
report_expected(const Parser *parser, const char *what)
{
	xpath_syntax_error(parser->text, parser->token, psprintf("Expected %s.", what), NULL);
}

/* The same, where an expression could have gone on with an operator. */
void
report_after_operand(const Parser *parser, const char *what)
{
	reject_foreign_operator(parser->text, parser->token);
	report_expected(parser, what);
}

static void
too_deep(const Parser *parser, int location)
{
	xpath_error(ERRCODE_STATEMENT_TOO_COMPLEX, parser->text, parser->text + location,
				"XPath expression is nested too deeply",
				psprintf("The limit is %d levels of brackets and operators.", XPATH_MAX_DEPTH),
				NULL);
}

/* Consumes a token after which the parser recurses. */
void
open_level(Parser *parser)
{
	check_stack_depth();
	if (++parser->nesting > XPATH_MAX_DEPTH)
		too_deep(parser, here(parser));
	advance(parser);
}

void
close_level(Parser *parser, const char *bracket, const char *expectation)
{
	if (!consume(parser, bracket))
		report_after_operand(parser, expectation);
	parser->nesting--;
}

void
require_node_set(const Parser *parser, const XPath *expr, const char *role)
{
	static const char *const found[] = {
		[VALUE_STRING] = "This is a string.",
		[VALUE_NUMBER] = "This is a number.",
		[VALUE_BOOLEAN] = "This is a boolean.",
		[VALUE_UNKNOWN] = "This variable can hold only a string, a number or a boolean.",
	};

	if (expr->type != VALUE_NODES)
		xpath_error(ERRCODE_DATATYPE_MISMATCH, parser->text, parser->text + expr->location,
					psprintf("%s must be a node-set", role), found[expr->type], NULL);
}

bool
parser_has_bound(const Parser *parser, const char *name)
{
	ListCell *cell;

	foreach(cell, parser->bound)
	{
		if (strcmp(lfirst(cell), name) == 0)
			return true;
	}
	return false;
}

bool
token_operator(const Parser *parser, Token token, XPathOp *op)
{
	for (*op = 0; *op < NUM_OPERATORS; (*op)++)
	{
		if (token_is(token, xpath_operators[*op].name))
			return parser->in_match || xpath_operators[*op].kind != XP_NODE_ORDER;
	}
	return false;
}

static void
check_list_depth(const Parser *parser, const List *exprs, int depth)
{
	ListCell *cell;

	foreach(cell, exprs)
		check_tree_depth(parser, lfirst(cell), depth);
}

static void
check_steps_depth(const Parser *parser, const List *steps, int depth)
{
	ListCell *cell;
	ListCell *branch;

	foreach(cell, steps)
	{
		const XPathStep *step = lfirst(cell);

		if (depth > XPATH_MAX_DEPTH)
			too_deep(parser, step->location);
		check_list_depth(parser, step->predicates, depth + 1);
		foreach(branch, step->branches)
			check_steps_depth(parser, lfirst(branch), depth + 1);
	}
}

/* A chain such as 1 + 1 + 1 makes a deep tree without any bracket. */
void
check_tree_depth(const Parser *parser, const XPath *expr, int depth)
{
	if (expr == NULL)
		return;
	if (depth > XPATH_MAX_DEPTH)
		too_deep(parser, expr->location);
	check_tree_depth(parser, expr->input, depth + 1);
	check_list_depth(parser, expr->args, depth + 1);
	check_list_depth(parser, expr->predicates, depth + 1);
	check_steps_depth(parser, expr->steps, depth);
}
