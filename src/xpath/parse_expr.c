/*
 * parse_expr.c
 *	  Recursive descent over XPath's expressions.
 *
 * The recommendation tells operators from names by the token before them.  That comes to the same
 * as asking whether an operand or an operator is due, which is how it is decided here.
 */
#include "postgres.h"

#include "runtime/functions/number_text.h"
#include "xpath/foreign.h"
#include "xpath/grammar.h"

static XPath *parse_binary(Parser *parser, Precedence precedence);

static XPath *
make_expr(XPathKind kind, ValueType type, int location)
{
	XPath *expr = palloc0(sizeof(XPath));

	expr->kind = kind;
	expr->type = type;
	expr->location = location;
	return expr;
}

/* Expr ::= OrExpr */
XPath *
parse_expr(Parser *parser)
{
	return parse_binary(parser, PRECEDENCE_OR);
}

static void
check_arguments(const Parser *parser, const XPath *call)
{
	const Function *info = call->function;
	int count = list_length(call->args);

	if (count < info->min_arguments || count > info->max_arguments)
	{
		char *allowed = psprintf("%d", info->min_arguments);

		if (info->max_arguments == ANY_NUMBER_OF_ARGUMENTS)
			allowed = psprintf("%s or more", allowed);
		else if (info->max_arguments > info->min_arguments)
			allowed = psprintf("%s or %d", allowed, info->max_arguments);
		xpath_error(ERRCODE_UNDEFINED_FUNCTION, parser->text, parser->text + call->location,
					psprintf("wrong number of arguments for XPath function %s()", info->name),
					psprintf("Expected %s, found %d.", allowed, count), NULL);
	}
	for (int i = 0; i < count; i++)
		if (argument_type(info, i) == VALUE_NODES)
			require_node_set(parser, list_nth(call->args, i),
							 psprintf("argument of %s()", info->name));
}

/* FunctionCall ::= FunctionName '(' (Expr (',' Expr)*)? ')' */
static XPath *
parse_call(Parser *parser)
{
	const Function *function = find_function(parser->token.start, parser->token.length);
	XPath *call;

	if (function == NULL)
	{
		reject_foreign_keyword(parser->text, parser->token, peek(parser));
		reject_function(parser->text, parser->token);
	}
	call = make_expr(XP_CALL, function->result, here(parser));
	call->function = function;
	advance(parser);

	open_level(parser);
	if (!at(parser, ")"))
	{
		do
			call->args = lappend(call->args, parse_expr(parser));
		while (consume(parser, ","));
	}
	close_level(parser, ")", "an operator, \",\" or \")\"");
	check_arguments(parser, call);

	if (call->args == NIL && function->max_arguments == 1)
	{
		XPath *context = make_expr(XP_PATH, VALUE_NODES, call->location);

		context->steps = lappend(NIL, make_bare_step(AXIS_SELF, call->location));
		call->args = lappend(NIL, context);
	}
	return call;
}

/* '(' Expr ')' */
static XPath *
parse_parenthesized(Parser *parser)
{
	Token open = parser->token;
	XPath *expr;

	open_level(parser);
	if (at(parser, ")"))
		xpath_version_error(parser->text, open, "An empty sequence", "2.0", NULL);
	expr = parse_expr(parser);
	close_level(parser, ")", "an operator or \")\"");

	if (expr->type == VALUE_NODES && (at(parser, "*") || at(parser, "+")) &&
		!starts_operand(peek(parser)))
		xpath_syntax_error(parser->text, peek(parser), "Expected an expression.",
						   "A closure must follow a \"/\", as in ./(a | b)*.");
	return expr;
}

/* PrimaryExpr ::= VariableReference | '(' Expr ')' | Literal | Number | FunctionCall */
static XPath *
parse_primary(Parser *parser)
{
	Token token = parser->token;
	XPath *expr;

	switch (token.kind)
	{
		case TOKEN_NUMBER:
			expr = make_expr(XP_NUMBER, VALUE_NUMBER, here(parser));
			expr->number = xpath_string_to_number(token.start, token.length);
			break;
		case TOKEN_LITERAL:
			expr = make_expr(XP_STRING, VALUE_STRING, here(parser));
			expr->string = literal_value(token);
			break;
		case TOKEN_VARIABLE:
			expr = make_expr(XP_VARIABLE, VALUE_UNKNOWN, here(parser));
			expr->string = variable_name(token);
			if (parser_has_bound(parser, expr->string))
				expr->type = VALUE_NODES;
			break;
		case TOKEN_NAME:
			return parse_call(parser);
		default:
			if (at(parser, "+"))
				xpath_version_error(parser->text, token, "A unary plus", "2.0", NULL);
			if (!at(parser, "("))
				report_expected(parser, "an expression");
			return parse_parenthesized(parser);
	}
	advance(parser);
	return expr;
}

/* FilterExpr ::= PrimaryExpr Predicate* */
static XPath *
parse_filter(Parser *parser)
{
	int location = here(parser);
	XPath *input = parse_primary(parser);
	XPath *filter;

	if (!at(parser, "["))
		return input;
	require_node_set(parser, input, "expression before a predicate");
	filter = make_expr(XP_FILTER, VALUE_NODES, location);
	filter->input = input;
	filter->predicates = parse_predicates(parser);
	return filter;
}

/* PathExpr ::= LocationPath | FilterExpr (('/' | '//') RelativeLocationPath)? */
static XPath *
parse_path(Parser *parser)
{
	int location = here(parser);
	bool absolute = is_slash(parser->token);
	XPath *input = NULL;
	XPath *path;

	if (!absolute && (!starts_step(parser->token) || at(parser, "(") || at_function_call(parser)))
	{
		input = parse_filter(parser);
		if (!is_slash(parser->token))
			return input;
		require_node_set(parser, input, "expression before \"/\"");
	}

	path = make_expr(XP_PATH, VALUE_NODES, location);
	path->absolute = absolute;
	path->input = input;
	if (is_slash(parser->token))
		path->steps = parse_slash(parser, NIL);
	if (!absolute || path->steps != NIL || starts_step(parser->token))
		path->steps = parse_steps(parser, path->steps);
	return path;
}

/* UnionExpr ::= PathExpr ('|' PathExpr)* */
static XPath *
parse_union(Parser *parser)
{
	XPath *operand = parse_path(parser);
	XPath *expr;

	if (!at(parser, "|"))
		return operand;
	expr = make_expr(XP_UNION, VALUE_NODES, operand->location);
	for (;;)
	{
		require_node_set(parser, operand, "operand of \"|\"");
		expr->args = lappend(expr->args, operand);
		if (!consume(parser, "|"))
			return expr;
		operand = parse_path(parser);
	}
}

/* UnaryExpr ::= UnionExpr | '-' UnaryExpr */
static XPath *
parse_unary(Parser *parser)
{
	XPath *expr;

	if (!at(parser, "-"))
		return parse_union(parser);
	expr = make_expr(XP_NEGATE, VALUE_NUMBER, here(parser));
	open_level(parser);
	expr->args = lappend(NIL, parse_unary(parser));
	parser->nesting--;
	return expr;
}

/* OrExpr ::= AndExpr ('or' AndExpr)*, and AndExpr ::= EqualityExpr ('and' EqualityExpr)* */
static XPath *
parse_connective(Parser *parser, Precedence precedence, XPathKind kind, const char *keyword)
{
	XPath *first = parse_binary(parser, precedence + 1);
	XPath *expr;

	if (!at(parser, keyword))
		return first;
	expr = make_expr(kind, VALUE_BOOLEAN, first->location);
	expr->args = lappend(NIL, first);
	while (consume(parser, keyword))
		expr->args = lappend(expr->args, parse_binary(parser, precedence + 1));
	return expr;
}

/* Each of EqualityExpr to MultiplicativeExpr ::= Tighter (Operator Tighter)*, left to right. */
static XPath *
parse_binary(Parser *parser, Precedence precedence)
{
	XPath *left;
	XPathOp op;

	if (precedence == PRECEDENCE_OR)
		return parse_connective(parser, precedence, XP_OR, "or");
	if (precedence == PRECEDENCE_AND)
		return parse_connective(parser, precedence, XP_AND, "and");
	if (precedence == PRECEDENCE_UNARY)
		return parse_unary(parser);

	left = parse_binary(parser, precedence + 1);
	while (token_operator(parser, parser->token, &op) &&
		   xpath_operators[op].precedence == precedence)
	{
		XPathKind kind = xpath_operators[op].kind;
		XPath *expr =
			make_expr(kind, kind == XP_ARITHMETIC ? VALUE_NUMBER : VALUE_BOOLEAN, left->location);
		XPath *right;

		advance(parser);
		right = parse_binary(parser, precedence + 1);
		if (kind == XP_NODE_ORDER)
		{
			char *role = psprintf("operand of \"%s\"", xpath_operators[op].name);

			require_node_set(parser, left, role);
			require_node_set(parser, right, role);
		}
		expr->op = op;
		expr->args = lappend(lappend(NIL, left), right);
		left = expr;
	}
	return left;
}

XPath *
parse_outermost_expr(Parser *parser)
{
	XPath *expr = parse_expr(parser);

	check_tree_depth(parser, expr, 1);
	return expr;
}

XPath *
xpath_parse(const char *text)
{
	Parser parser = start_parser(text, false);
	XPath *expr = parse_outermost_expr(&parser);

	if (parser.token.kind != TOKEN_END)
		report_after_operand(&parser, "an operator or the end of the expression");
	return expr;
}
