/*
 * parse_expr.c
 *	  The top of the grammar: sequences, bindings and conditionals.
 *
 * XPath reserves no word.  Whether one is a name depends on whether an operand or an operator is
 * due, and on the token after it.
 */
#include "postgres.h"

#include "xpath/grammar.h"

/* Appends Single (',' Single)* */
List *
parse_singles(Parser *parser, List *exprs)
{
	do
		exprs = lappend(exprs, parse_single(parser));
	while (consume(parser, ","));
	return exprs;
}

/* Expr ::= Single (',' Single)* */
XPath *
parse_expr(Parser *parser)
{
	int location = here(parser);
	List *members = parse_singles(parser, NIL);
	XPath *sequence;

	if (list_length(members) == 1)
		return linitial(members);
	sequence = make_expr(XP_SEQUENCE, VALUE_UNKNOWN, location);
	sequence->args = members;
	return sequence;
}

/*
 * Binding ::= ('for' | 'let' | 'some' | 'every' | ',') '$' Name ('in' | ':=') Single
 *			   (Binding | ('return' | 'satisfies') Single)
 */
static XPath *
parse_binding(Parser *parser, XPathKind kind)
{
	BindingWords words = binding_words(kind);
	XPath *expr = make_expr(kind, VALUE_UNKNOWN, here(parser));
	XPath *body;

	if (kind == XP_FOR || kind == XP_LET)
		parser->has_return = true;
	else
		parser->has_condition = true;
	open_level(parser);
	expr->string = parse_variable_name(parser);
	expect(parser, words.value);
	expr->args = list_make1(parse_single(parser));

	declare_variable(parser, expr->string, VALUE_UNKNOWN);
	if (at(parser, ","))
		body = parse_binding(parser, kind);
	else
	{
		if (strcmp(words.body, "return") == 0 && token_is_among(parser->token, " for let where "))
			xpath_syntax_error(
				parser->text, parser->token, "Expected \",\" or \"return\".",
				"XPath has one clause before each \"return\", and \"if\" in place "
				"of \"where\". The outermost \"for\" of xpra.match() can have more.");
		expect_after_operand(parser, words.body);
		body = parse_single(parser);
	}
	expr->args = lappend(expr->args, body);
	parser->bound = list_delete_last(parser->bound);
	parser->nesting--;
	return expr;
}

/* Conditional ::= 'if' '(' Expr ')' 'then' Single 'else' Single */
static XPath *
parse_conditional(Parser *parser)
{
	XPath *expr = make_expr(XP_IF, VALUE_UNKNOWN, here(parser));

	parser->has_condition = true;
	open_level(parser);
	expect(parser, "(");
	expr->args = list_make1(parse_expr(parser));
	expect_after_operand(parser, ")");
	expect(parser, "then");
	expr->args = lappend(expr->args, parse_single(parser));
	expect_after_operand(parser, "else");
	expr->args = lappend(expr->args, parse_single(parser));
	parser->nesting--;
	return expr;
}

/* Single ::= Binding | Conditional | OrExpr */
XPath *
parse_single(Parser *parser)
{
	for (XPathKind kind = XP_FOR; kind <= XP_EVERY; kind++)
	{
		if (at_pair(parser, binding_words(kind).start, "$"))
			return parse_binding(parser, kind);
	}
	if (at_pair(parser, "if", "("))
		return parse_conditional(parser);
	return parse_operators(parser, PRECEDENCE_OR);
}

XPath *
xpath_parse(const char *text)
{
	Parser parser = start_parser(text, false);
	XPath *expr = parse_expr(&parser);

	check_tree_depth(&parser, expr, 1);
	if (parser.token.kind != TOKEN_END)
		report_after_operand(&parser, "an operator or the end of the expression");
	return expr;
}
