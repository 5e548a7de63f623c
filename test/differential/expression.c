/*
 * expression.c
 *	  Builds expressions, and prints them for xpra with no more parentheses than they need.
 */
#include "expression.h"

enum
{
	PRECEDENCE_UNARY = 6,
	PRECEDENCE_UNION,
	PRECEDENCE_PATH
};

Expr *
new_expr(ExprKind kind, Type type, const char *text, Expr *first, Expr *second)
{
	Expr *expr = allocate(sizeof(Expr));

	*expr = (Expr){.kind = kind, .type = type, .text = text, .args = {first, second}};
	expr->nargs = (first != NULL) + (second != NULL);
	return expr;
}

Expr *
new_step(Expr *input, const char *axis, const char *test)
{
	Expr *step = new_expr(EXPR_STEP, NODES, axis, input, NULL);

	step->test = test;
	step->abbreviated = true;
	return step;
}

int
first_predicate(const Expr *expr)
{
	if (expr->kind == EXPR_FILTER || expr->kind == EXPR_STEP)
		return 1;
	return expr->kind == EXPR_GROUP ? 2 : expr->nargs;
}

static int
precedence(const Expr *expr)
{
	static const char *const levels[] = {
		" or ", " and ", " = != ", " < <= > >= << >> is ", " + - ", " * div mod ",
	};

	/* An operator after "/" or after a group could be read as a part of the path. */
	if (expr->kind == EXPR_ROOT || expr->kind == EXPR_GROUP)
		return -1;
	if (expr->kind == EXPR_CONSTANT && expr->type == NUMBER && expr->text[0] == '-')
		return PRECEDENCE_UNARY;
	if (expr->kind != EXPR_OPERATOR)
		return PRECEDENCE_PATH;
	if (expr->nargs == 1)
		return PRECEDENCE_UNARY;
	if (equal(expr->text, "|"))
		return precedence(expr->args[1]) < 0 ? -1 : PRECEDENCE_UNION;
	for (int level = 0; level < lengthof(levels); level++)
		if (strstr(levels[level], format(" %s ", expr->text)) != NULL)
			return level;
	fatal("unknown operator \"%s\"", expr->text);
}

static const char *
operand_text(const Expr *expr, int least_precedence, Variables *variables)
{
	const char *text = expr_text(expr, variables);

	return precedence(expr) < least_precedence ? format("(%s)", text) : text;
}

static const char *
operator_text(const Expr *expr, Variables *variables)
{
	int level = equal(expr->text, "|") ? -2 : precedence(expr);
	const char *left = operand_text(expr->args[0], level, variables);

	if (expr->nargs == 1)
		return format("-%s", left);
	return format("%s %s %s", left, expr->text, operand_text(expr->args[1], level + 1, variables));
}

static const char *
constant_text(const Expr *expr, Variables *variables)
{
	const char *text = expr->text;

	if (expr->variable || (strchr(text, '\'') && strchr(text, '"')))
	{
		const char *name = format("v%d", ++variables->count);

		variables->members =
			join(variables->members, ", ",
				 format("\"%s\": %s", name, expr->type == STRING ? json_string(text) : text));
		return format("$%s", name);
	}
	if (expr->type == STRING)
		return strchr(text, '"') ? format("'%s'", text) : format("\"%s\"", text);
	return expr->type == BOOLEAN ? format("%s()", text) : text;
}

static bool
abbreviates(const Expr *step, const char *axis)
{
	return step->kind == EXPR_STEP && step->abbreviated && step->nargs == 1 &&
		   equal(step->text, axis) && equal(step->test, "node()");
}

/* The input of a step, with the slash that follows it. */
static const char *
input_text(const Expr *input, Variables *variables)
{
	if (input->kind == EXPR_ROOT)
		return "/";
	if (input->kind == EXPR_OPERATOR)
		return format("(%s)/", expr_text(input, variables));
	if (abbreviates(input, "descendant-or-self") &&
		!abbreviates(input->args[0], "descendant-or-self"))
		return format("%s/", input_text(input->args[0], variables));
	return format("%s/", expr_text(input, variables));
}

static const char *
step_text(const Expr *step, Variables *variables)
{
	const char *input =
		step->args[0]->kind == EXPR_CONTEXT ? "" : input_text(step->args[0], variables);

	if (abbreviates(step, "self"))
		return format("%s.", input);
	if (abbreviates(step, "parent"))
		return format("%s..", input);
	if (step->abbreviated && equal(step->text, "child"))
		return format("%s%s", input, step->test);
	if (step->abbreviated && equal(step->text, "attribute"))
		return format("%s@%s", input, step->test);
	return format("%s%s::%s", input, step->text, step->test);
}

static const char *
text_before_predicates(const Expr *expr, Variables *variables)
{
	const char *text = "";

	switch (expr->kind)
	{
		case EXPR_VERBATIM:
			return expr->text;
		case EXPR_CONSTANT:
			return constant_text(expr, variables);
		case EXPR_BOUND:
			return format("$%s", expr->text);
		case EXPR_ROOT:
			return "/";
		case EXPR_CONTEXT:
			return ".";
		case EXPR_CALL:
			for (int i = 0; i < expr->nargs; i++)
				text = join(text, ", ", expr_text(expr->args[i], variables));
			return format("%s(%s)", expr->text, text);
		case EXPR_OPERATOR:
			return operator_text(expr, variables);
		case EXPR_FILTER:
			return format("(%s)", expr_text(expr->args[0], variables));
		case EXPR_STEP:
			return step_text(expr, variables);
		case EXPR_GROUP:
			text = input_text(expr->args[0], variables);
			return format("%s(%s)%s", text, expr_text(expr->args[1], variables), expr->text);
	}
	return text;
}

const char *
expr_text(const Expr *expr, Variables *variables)
{
	const char *text = text_before_predicates(expr, variables);

	for (int i = first_predicate(expr); i < expr->nargs; i++)
		text = format("%s[%s]", text, expr_text(expr->args[i], variables));
	return text;
}

const char *
closed_text(const Expr *expr, const char *text)
{
	return precedence(expr) < 0 ? format("(%s)", text) : text;
}
