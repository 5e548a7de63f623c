/*
 * parse_primary.c
 *	  Literals, variables, parentheses, maps and arrays, and the predicates after them.
 */
#include "postgres.h"

#include "runtime/functions/number_text.h"
#include "xpath/foreign.h"
#include "xpath/grammar.h"

/* '$' Name.  A name in no namespace is the same with "Q{}" as without. */
char *
parse_variable_name(Parser *parser)
{
	NameParts name;

	if (!consume(parser, "$"))
		report_expected(parser, "a variable");
	if (!is_full_name(parser->token))
		report_expected(parser, "a variable's name after \"$\"");
	name = split_name(parser->token);
	advance(parser);
	if (name.uri != NULL && name.uri[0] != '\0')
		return psprintf("Q{%s}%s", name.uri, name.local);
	return name.prefix != NULL ? psprintf("%s:%s", name.prefix, name.local) : name.local;
}

static XPath *
parse_variable(Parser *parser)
{
	XPath *expr = make_expr(XP_VARIABLE, VALUE_UNKNOWN, here(parser));
	const BoundVariable *variable;

	expr->string = parse_variable_name(parser);
	variable = find_bound(parser, expr->string);
	if (variable != NULL)
		expr->type = variable->type;
	return expr;
}

static XPath *
parse_literal(Parser *parser)
{
	Token token = parser->token;
	XPath *expr;

	if (token.kind == TOKEN_NUMBER)
	{
		expr = make_expr(XP_NUMBER, VALUE_NUMBER, here(parser));
		expr->number = xpath_string_to_number(token.start, token.length);
		expr->string = pnstrdup(token.start, token.length);
	}
	else
	{
		expr = make_expr(XP_STRING, VALUE_STRING, here(parser));
		expr->string = literal_value(token);
	}
	advance(parser);
	return expr;
}

/* '(' Expr? ')' or '{' Expr? '}' */
static XPath *
parse_enclosed(Parser *parser, const char *close, const char *expectation)
{
	int location = here(parser);
	XPath *expr;

	open_level(parser);
	expr = at(parser, close) ? make_expr(XP_SEQUENCE, VALUE_UNKNOWN, location) : parse_expr(parser);
	close_level(parser, close, expectation);
	return expr;
}

/* Map ::= 'map' '{' (Single ':' Single (',' Single ':' Single)*)? '}' */
static XPath *
parse_map(Parser *parser)
{
	XPath *map = make_expr(XP_MAP, VALUE_UNKNOWN, here(parser));

	advance(parser);
	open_level(parser);
	while (map->args == NIL ? !at(parser, "}") : consume(parser, ","))
	{
		const char *key = parser->token.start;

		map->args = lappend(map->args, parse_single(parser));
		if (token_is_among(parser->token, " , } ") && memchr(key, ':', parser->token.start - key))
			xpath_syntax_error(parser->text, parser->token, "Expected \":\" and a value.",
							   "A colon between two names needs a space beside it, or it is part "
							   "of one name.");
		expect_after_operand(parser, ":");
		map->args = lappend(map->args, parse_single(parser));
	}
	close_level(parser, "}", "an operator, \",\" or \"}\"");
	return map;
}

/* Array ::= '[' (Single (',' Single)*)? ']' | 'array' '{' Expr? '}' */
static XPath *
parse_array(Parser *parser)
{
	int location = here(parser);
	XPath *array;

	if (consume(parser, "array"))
		return make_unary(XP_ARRAY_OF, parse_enclosed(parser, "}", "an operator or \"}\""),
						  location);
	array = make_expr(XP_ARRAY, VALUE_UNKNOWN, location);
	open_level(parser);
	if (!at(parser, "]"))
		array->args = parse_singles(parser, NIL);
	close_level(parser, "]", "an operator, \",\" or \"]\"");
	return array;
}

/* Primary ::= Literal | Number | '$' Name | '(' Expr? ')' | Map | Array | Call */
static XPath *
parse_primary(Parser *parser)
{
	XPath *expr;

	if (parser->token.kind == TOKEN_NUMBER || parser->token.kind == TOKEN_LITERAL)
		return parse_literal(parser);
	if (at(parser, "$"))
		return parse_variable(parser);
	if (at_pair(parser, "map", "{"))
		return parse_map(parser);
	if (at(parser, "[") || at_pair(parser, "array", "{"))
		return parse_array(parser);
	if (parser->token.kind == TOKEN_NAME)
		return parse_call(parser, NULL);
	if (!at(parser, "("))
	{
		reject_foreign_operand(parser->text, parser->token);
		report_expected(parser, "an expression");
	}
	expr = parse_enclosed(parser, ")", "an operator or \")\"");
	reject_misplaced_closure(parser, expr);
	return expr;
}

/* Filter ::= Primary Predicate* */
XPath *
parse_filter(Parser *parser)
{
	int location = here(parser);
	XPath *expr = parse_primary(parser);

	if (at(parser, "["))
	{
		XPath *input = expr;

		expr = make_expr(XP_FILTER, input->type == VALUE_NODES ? VALUE_NODES : VALUE_UNKNOWN,
						 location);
		expr->input = input;
		expr->predicates = parse_predicates(parser);
	}
	reject_postfix(parser->text, parser->token);
	return expr;
}
