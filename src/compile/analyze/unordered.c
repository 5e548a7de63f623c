/*
 * unordered.c
 *	  Refuses what needs an order, in a query on users' tables.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/unordered.h"
#include "compile/unparse.h"

static _Noreturn void
refuse(const Compiler *cc, const char *what)
{
	ereport(
		ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
		errmsg("%s needs an order, but the rows of collection \"%s\" have none", what,
			   cc->source->name),
		errhint(
			"Compare a column instead, or use ORDER BY and LIMIT on the result of xpra.xpath_table."));
	pg_unreachable();
}

static void
check_predicates(const Compiler *cc, List *predicates)
{
	ListCell *cell;

	foreach(cell, predicates)
		if (is_positional(lfirst(cell)))
			refuse(cc, psprintf("the position [%s]", expression_text(lfirst(cell))));
}

static void
check_steps(const Compiler *cc, List *steps)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (step->kind == STEP_AXIS && axis_is_sideways(step->axis))
			refuse(cc, psprintf("the axis %s", axis_name(step->axis)));
		check_predicates(cc, step->predicates);
		foreach(branch, step->branches)
			check_steps(cc, lfirst(branch));
	}
}

/* lang() takes the nearest xml:lang, if a column has that name. */
static bool
has_languages(const TypeGraph *graph)
{
	for (int i = 0; i < graph->nattribute_names; i++)
		if (strcmp(graph->attribute_names[i], "xml:lang") == 0)
			return true;
	return false;
}

void
refuse_order(const Compiler *cc, const Expression *expr)
{
	if (is_call(expr, FN_POSITION) || is_call(expr, FN_LAST) ||
		(is_call(expr, FN_LANG) && has_languages(cc->map->graph)))
		refuse(cc, psprintf("%s()", expr->function->name));
	if (expr->kind == XP_NODE_ORDER && expr->op != OP_IS)
		refuse(cc, expression_text(expr));
	check_predicates(cc, expr->predicates);
	check_steps(cc, expr->steps);
}
