/*
 * unparse.c
 *	  Turns the typed tree back into syntax, for the parser's printer.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/unparse.h"

static XPath *syntax_of(const Expression *expr);

static List *
syntax_of_all(List *exprs)
{
	List *trees = NIL;
	ListCell *cell;

	foreach(cell, exprs)
		trees = lappend(trees, syntax_of(lfirst(cell)));
	return trees;
}

static XPathStep *
abbreviated_step(Axis axis)
{
	XPathStep *step = palloc0(sizeof(XPathStep));

	*step = (XPathStep){.kind = STEP_AXIS, .axis = axis, .test = TEST_NODE};
	return step;
}

/* At the start of a relative path, "//" needs a "." before it. */
static List *
syntax_of_steps(List *steps, bool relative)
{
	List *trees = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		XPathStep *tree = palloc0(sizeof(XPathStep));
		ListCell *branch;

		if (step->after_double_slash && relative && trees == NIL)
			trees = list_make1(abbreviated_step(AXIS_SELF));
		if (step->after_double_slash)
			trees = lappend(trees, abbreviated_step(AXIS_DESCENDANT_OR_SELF));
		*tree = (XPathStep){.kind = step->kind,
							.axis = own_axis(step),
							.test = step->test,
							.prefix = unconstify(char *, step->prefix),
							.name = unconstify(char *, step->name),
							.repeat = step->repeat,
							.predicates = syntax_of_all(step->predicates)};
		foreach(branch, step->branches)
			tree->branches = lappend(tree->branches, syntax_of_steps(lfirst(branch), true));
		trees = lappend(trees, tree);
	}
	return trees;
}

/* Is it the compiler's own spelling of something beyond XPath 1.0? */
static bool
is_spelt_out(const Expression *expr)
{
	if (expr->kind == XP_CALL)
		return expr->function->name == NULL;
	return expr->kind == XP_FOR || expr->kind == XP_LET || expr->kind >= XP_CHECK;
}

static XPath *
syntax_of(const Expression *expr)
{
	XPath *tree = palloc(sizeof(XPath));

	check_stack_depth();
	if (expr->kind == XP_LOCAL)
	{
		*tree = (XPath){XP_VARIABLE, .string = unconstify(char *, expr->string)};
		return tree;
	}
	if (is_spelt_out(expr) && expr->syntax != NULL)
		return unconstify(XPath *, expr->syntax);
	if (is_spelt_out(expr))
		return syntax_of(expr->kind == XP_FOR	? expr->input
						 : expr->kind == XP_LET ? lsecond(expr->args)
												: linitial(expr->args));
	*tree = (XPath){.kind = expr->kind,
					.type = expr->type,
					.number = expr->number,
					.string = unconstify(char *, expr->string),
					.op = expr->op,
					.function = expr->function,
					.args = syntax_of_all(expr->args),
					.input = expr->input != NULL ? syntax_of(expr->input) : NULL,
					.predicates = syntax_of_all(expr->predicates),
					.absolute = expr->absolute,
					.steps = syntax_of_steps(expr->steps, is_relative_path(expr))};
	return tree;
}

char *
expression_text(const Expression *expr)
{
	return xpath_to_string(syntax_of(expr));
}

char *
steps_text(List *steps)
{
	return expression_text(make_path(steps));
}

char *
step_text(const Step *step)
{
	return steps_text(list_make1(unconstify(Step *, step)));
}
