/*
 * print_path.c
 *	  The printer's part for paths and their steps.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "xpath/printer.h"

static void print_steps(Printer *p, const List *steps, bool after_slash);

/* Is it axis::node(), with no predicate? */
static bool
is_bare_step(const XPathStep *step, Axis axis)
{
	return step->kind == STEP_AXIS && step->axis == axis && step->test == TEST_NODE &&
		   step->predicates == NIL;
}

static void
print_name(Printer *p, const XPathStep *step)
{
	if (step->uri != NULL)
		appendStringInfo(&p->out, "Q{%s}", step->uri);
	else if (step->prefix != NULL)
		appendStringInfo(&p->out, "%s:", step->prefix);
	appendStringInfoString(&p->out, step->test == TEST_WILDCARD ? "*" : step->name);
}

static void
print_kind_test(Printer *p, const XPathStep *step)
{
	appendStringInfo(&p->out, "%s(", node_type_name(step->test));
	if (step->name != NULL && step->test == TEST_PI)
		print_literal(p, step->name);
	else if (step->name != NULL && step->test == TEST_DOCUMENT)
	{
		appendStringInfoString(&p->out, "element(");
		print_name(p, step);
		appendStringInfoChar(&p->out, ')');
	}
	else if (step->name != NULL && (step->test == TEST_ELEMENT || step->test == TEST_ATTRIBUTE))
		print_name(p, step);
	appendStringInfoChar(&p->out, ')');
}

static void
print_axis_step(Printer *p, const XPathStep *step)
{
	if (step->axis == AXIS_ATTRIBUTE)
		appendStringInfoChar(&p->out, '@');
	else if (step->axis != default_axis(step->test))
		appendStringInfo(&p->out, "%s::", axis_name(step->axis));

	if (step->test == TEST_NAME || step->test == TEST_WILDCARD)
		print_name(p, step);
	else
		print_kind_test(p, step);
}

static void
print_group(Printer *p, const XPathStep *step)
{
	ListCell *cell;

	check_stack_depth();
	appendStringInfoChar(&p->out, '(');
	foreach(cell, step->branches)
	{
		if (foreach_current_index(cell) > 0)
			appendStringInfoString(&p->out, " | ");
		print_steps(p, lfirst(cell), false);
	}
	appendStringInfoChar(&p->out, ')');
	if (step->repeat != REPEAT_ONCE)
		appendStringInfoChar(&p->out, step->repeat == REPEAT_STAR ? '*' : '+');
}

static void
print_step(Printer *p, const XPathStep *step)
{
	if (is_bare_step(step, AXIS_SELF))
		appendStringInfoString(&p->out, ".");
	else if (is_bare_step(step, AXIS_PARENT))
		appendStringInfoString(&p->out, "..");
	else if (step->kind == STEP_GROUP)
		print_group(p, step);
	else if (step->kind == STEP_EXPRESSION)
		print_operand(p, step->expression, PRECEDENCE_FILTER);
	else
		print_axis_step(p, step);
	print_predicates(p, step->predicates);
}

/* "//" is an empty step between two slashes, neither of which may belong to another "//". */
static void
print_steps(Printer *p, const List *steps, bool after_slash)
{
	bool may_abbreviate = after_slash;
	ListCell *cell;

	foreach(cell, steps)
	{
		bool last = lnext(steps, cell) == NULL;
		bool abbreviate =
			may_abbreviate && !last && is_bare_step(lfirst(cell), AXIS_DESCENDANT_OR_SELF);

		if (!abbreviate)
			print_step(p, lfirst(cell));
		if (!last)
			appendStringInfoChar(&p->out, '/');
		may_abbreviate = !abbreviate;
	}
}

void
print_path(Printer *p, const XPath *path)
{
	bool slash = path->absolute || path->input != NULL;

	if (path->input != NULL)
		print_operand(p, path->input, PRECEDENCE_FILTER);
	if (slash)
		appendStringInfoChar(&p->out, '/');
	print_steps(p, path->steps, slash);
}
