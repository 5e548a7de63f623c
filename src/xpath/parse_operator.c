/*
 * parse_operator.c
 *	  Operators, from "or" down to "!".
 *
 * The levels are XPath 3.1's.  Two things of XPath 1.0 that it dropped are kept: general
 * comparisons chain, with "<" binding more tightly than "=", and "-a | b" negates the union.
 */
#include "postgres.h"

#include "xpath/grammar.h"

static XPath *continue_operators(Parser *parser, XPath *left, Precedence least);

/* Unary ::= ('-' | '+') Unary | Path ('!' Path)* */
static XPath *
parse_unary(Parser *parser)
{
	XPathKind kind = at(parser, "-") ? XP_NEGATE : XP_PLUS;
	int location = here(parser);
	XPath *expr;

	if (!at(parser, "-") && !at(parser, "+"))
		return continue_operators(parser, parse_path(parser), PRECEDENCE_FOR_EACH);
	open_level(parser);
	expr = parse_unary(parser);

	/* XPath 3.1's reading, a union with a number, could only be an error. */
	if (kind == XP_NEGATE && at(parser, "|"))
		expr = continue_operators(parser, expr, PRECEDENCE_UNION);
	parser->nesting--;

	expr = make_unary(kind, expr, location);
	if (kind == XP_NEGATE)
		expr->type = arithmetic_type(parser, expr->args);
	return expr;
}

/* Cast ::= Unary ('=>' Call)* ('cast' 'as' Type)? ('castable' 'as' Type)? */
static XPath *
parse_cast(Parser *parser)
{
	XPath *expr = parse_unary(parser);

	while (consume(parser, "=>"))
		expr = parse_call(parser, expr);
	if (consume(parser, "cast"))
		expr = parse_cast_type(parser, XP_CAST, expr);
	if (consume(parser, "castable"))
		expr = parse_cast_type(parser, XP_CASTABLE, expr);
	return expr;
}

static bool
is_comparison(const OperatorInfo *info)
{
	return info->precedence == PRECEDENCE_EQUALITY || info->precedence == PRECEDENCE_RELATIONAL;
}

/* Can it be neither an operand of another comparison, nor have one as an operand? */
static bool
stands_alone(const Parser *parser, const OperatorInfo *info)
{
	return info->kind == XP_VALUE_COMPARE || (info->kind == XP_NODE_ORDER && !parser->in_match);
}

static void
reject_chain(const Parser *parser, const OperatorInfo *first, const OperatorInfo *second)
{
	bool compare = is_comparison(first) && is_comparison(second);

	if ((compare && (stands_alone(parser, first) || stands_alone(parser, second))) ||
		(first->kind == XP_RANGE && second->kind == XP_RANGE))
		xpath_syntax_error(
			parser->text, parser->token,
			psprintf("\"%s\" cannot follow \"%s\" without parentheses.", second->name, first->name),
			NULL);
}

static void
check_operand(const Parser *parser, const OperatorInfo *info, const XPath *operand)
{
	if (info->kind == XP_UNION || info->kind == XP_INTERSECT || info->kind == XP_EXCEPT ||
		info->kind == XP_NODE_ORDER)
		require_node_set(parser, operand, psprintf("operand of \"%s\"", info->name));
}

static ValueType
operation_type(const Parser *parser, const XPath *expr)
{
	switch (expr->kind)
	{
		case XP_OR:
		case XP_AND:
		case XP_COMPARE:
		case XP_NODE_ORDER:
			return VALUE_BOOLEAN;
		case XP_ARITHMETIC:
			return expr->op == OP_IDIV ? VALUE_UNKNOWN : arithmetic_type(parser, expr->args);
		case XP_UNION:
			return VALUE_NODES;
		case XP_CALL:
			return VALUE_STRING;
		default:
			return VALUE_UNKNOWN;
	}
}

static bool
takes_many_operands(XPathKind kind)
{
	return kind == XP_OR || kind == XP_AND || kind == XP_UNION || kind == XP_CALL;
}

static XPath *
parse_right_operand(Parser *parser, const OperatorInfo *info)
{
	if (info->kind == XP_FOR_EACH)
		return parse_path(parser);
	return parse_operators(parser, info->precedence + 1);
}

/*
 * The current operator, if it binds at least so tightly; else NULL.  A comparison that stands alone
 * counts as the loosest, so that it meets any other in one loop of continue_operators().
 */
static const OperatorInfo *
operator_within(const Parser *parser, Precedence least)
{
	const OperatorInfo *info = token_operator(parser->token);

	if (info == NULL)
		return NULL;
	return (stands_alone(parser, info) ? PRECEDENCE_EQUALITY : info->precedence) >= least ? info
																						  : NULL;
}

/* Takes (Operator Operand)* after "left", from left to right. */
static XPath *
continue_operators(Parser *parser, XPath *left, Precedence least)
{
	const OperatorInfo *previous = NULL;
	const OperatorInfo *info;

	while ((info = operator_within(parser, least)) != NULL)
	{
		XPath *right;

		/* An operand would have taken it, unless that ends in a type or in a call after "=>". */
		if (info->kind == XP_FOR_EACH && least != PRECEDENCE_FOR_EACH)
			break;
		if (previous != NULL)
			reject_chain(parser, previous, info);
		advance(parser);
		right = parse_right_operand(parser, info);
		check_operand(parser, info, left);
		check_operand(parser, info, right);

		if (previous == NULL || previous->kind != info->kind || !takes_many_operands(info->kind))
			left = make_unary(info->kind, left, left->location);
		left->args = lappend(left->args, right);
		left->op = info->op;
		if (info->kind == XP_CALL)
			left->function = intrinsic_function(FN_CONCAT);
		left->type = operation_type(parser, left);
		previous = info;
	}
	return left;
}

/* An expression whose operators all bind at least so tightly. */
XPath *
parse_operators(Parser *parser, Precedence least)
{
	return continue_operators(parser, parse_cast(parser), least);
}
