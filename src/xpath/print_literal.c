/*
 * print_literal.c
 *	  The printer's part for strings and numbers.
 *
 * In XPath 1.0, 1 and 1.0 are the same number, and an index is found by its path's text, so both
 * print as "1".  Beyond it, the spelling gives a number its type and its exact digits.
 */
#include "postgres.h"

#include <float.h>
#include <math.h>

#include "miscadmin.h"

#include "runtime/functions/number_text.h"
#include "xpath/printer.h"

void
print_literal(Printer *p, const char *value)
{
	char quote = strchr(value, '\'') != NULL ? '"' : '\'';

	appendStringInfoChar(&p->out, quote);
	for (const char *c = value; *c != '\0'; c++)
	{
		if (*c == quote)
			appendStringInfoChar(&p->out, quote);
		appendStringInfoChar(&p->out, *c);
	}
	appendStringInfoChar(&p->out, quote);
}

void
print_number(Printer *p, const XPath *number)
{
	double value = number->number;

	if (p->keeps_spelling && number->string != NULL)
		appendStringInfoString(&p->out, number->string);
	else if (isinf(value)) /* Its only literal is one that overflows. */
		appendStringInfo(&p->out, "%s1%0*d", value < 0 ? "-" : "", DBL_MAX_10_EXP + 1, 0);
	else if (isnan(value))
		appendStringInfoString(&p->out, "(0 div 0)");
	else
		appendStringInfoString(&p->out, xpath_number_to_string(value));
}

static bool
matters_in_any(const List *exprs)
{
	ListCell *cell;

	foreach(cell, exprs)
	{
		if (spelling_matters(lfirst(cell)))
			return true;
	}
	return false;
}

static bool
matters_in_steps(const List *steps)
{
	ListCell *cell;
	ListCell *branch;

	check_stack_depth();
	foreach(cell, steps)
	{
		const XPathStep *step = lfirst(cell);

		if (step->kind == STEP_EXPRESSION || matters_in_any(step->predicates))
			return true;
		foreach(branch, step->branches)
		{
			if (matters_in_steps(lfirst(branch)))
				return true;
		}
	}
	return false;
}

/* Has it a part whose value or spelling is beyond XPath 1.0? */
bool
spelling_matters(const XPath *expr)
{
	check_stack_depth();
	if (expr->kind == XP_VARIABLE)
		return false;
	if (expr->kind == XP_NUMBER)
		return expr->string != NULL && strpbrk(expr->string, "eE") != NULL;
	if (expr->kind >= XP_SEQUENCE || expr->type == VALUE_UNKNOWN || expr->type == VALUE_ITEMS)
		return true;
	return (expr->input != NULL && spelling_matters(expr->input)) || matters_in_any(expr->args) ||
		   matters_in_any(expr->predicates) || matters_in_steps(expr->steps);
}
