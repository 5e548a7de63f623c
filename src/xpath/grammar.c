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

XPath *
make_expr(XPathKind kind, ValueType type, int location)
{
	XPath *expr = palloc0(sizeof(XPath));

	expr->kind = kind;
	expr->type = type;
	expr->location = location;
	return expr;
}

XPath *
make_unary(XPathKind kind, XPath *operand, int location)
{
	XPath *expr = make_expr(kind, VALUE_UNKNOWN, location);

	expr->args = list_make1(operand);
	return expr;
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

void
expect(Parser *parser, const char *spelling)
{
	if (!consume(parser, spelling))
		report_expected(parser, psprintf("\"%s\"", spelling));
}

void
expect_after_operand(Parser *parser, const char *spelling)
{
	if (!consume(parser, spelling))
		report_after_operand(parser, psprintf("an operator or \"%s\"", spelling));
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
	CHECK_FOR_INTERRUPTS();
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

static void
reject_scalar(const Parser *parser, const XPath *expr, const char *role, const char *code)
{
	static const char *const scalars[VALUE_UNKNOWN + 1] = {
		[VALUE_STRING] = "string", [VALUE_NUMBER] = "number", [VALUE_BOOLEAN] = "boolean"};

	if (scalars[expr->type] != NULL)
		xpath_error(ERRCODE_DATATYPE_MISMATCH, parser->text, parser->text + expr->location,
					psprintf("%s must be a node-set", role),
					psprintf("[%s] This is a %s.", code, scalars[expr->type]), NULL);
}

/* These two leave an expression of unknown type to the compiler. */
void
require_node_set(const Parser *parser, const XPath *expr, const char *role)
{
	reject_scalar(parser, expr, role, "XPTY0004");
}

void
require_path_start(const Parser *parser, const XPath *expr)
{
	reject_scalar(parser, expr, "expression before \"/\"", "XPTY0019");
}

void
declare_variable(Parser *parser, const char *name, ValueType type)
{
	BoundVariable *variable = palloc(sizeof(BoundVariable));

	*variable = (BoundVariable){name, type};
	parser->bound = lappend(parser->bound, variable);
}

/* NULL for a variable that the query does not bind. */
const BoundVariable *
find_bound(const Parser *parser, const char *name)
{
	for (int i = list_length(parser->bound) - 1; i >= 0; i--)
	{
		const BoundVariable *variable = list_nth(parser->bound, i);

		if (strcmp(variable->name, name) == 0)
			return variable;
	}
	return NULL;
}

/*
 * On XPath 1.0's values, arithmetic gives its number.  So it does on a variable from outside the
 * query, which JSON cannot make a date or an exact number.
 */
ValueType
arithmetic_type(const Parser *parser, const List *operands)
{
	ListCell *cell;

	foreach(cell, operands)
	{
		const XPath *operand = lfirst(cell);

		if (operand->type == VALUE_UNKNOWN &&
			(operand->kind != XP_VARIABLE || find_bound(parser, operand->string) != NULL))
			return VALUE_UNKNOWN;
	}
	return VALUE_NUMBER;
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
		check_tree_depth(parser, step->expression, depth + 1);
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
