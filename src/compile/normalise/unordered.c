/*
 * unordered.c
 *	  Refuses what needs an order, in a query on users' tables.
 */
#include "postgres.h"

#include "compile/normalise/unordered.h"

_Noreturn void
refuse_without_order(const Compiler *cc, const char *what)
{
	ereport(
		ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
		errmsg("%s needs an order, but the rows of collection \"%s\" have none", what,
			   cc->source->name),
		errhint(
			"Compare a column instead, or use ORDER BY and LIMIT on the result of xpra.xpath_table."));
	pg_unreachable();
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
refuse_order(const Compiler *cc, const XPath *syntax, const Expression *expr)
{
	if (syntax->kind == XP_NODE_ORDER && syntax->op != OP_IS)
		refuse_without_order(cc, xpath_to_string(syntax));
	if (is_call(expr, FN_GENERATE_ID))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("generate-id() needs an id, but the rows of collection \"%s\" have none",
					   cc->source->name),
				errhint("Read the columns of the table's key instead."));
	if (is_call(expr, FN_POSITION) || is_call(expr, FN_LAST) || is_call(expr, FN_PATH) ||
		(is_call(expr, FN_LANG) && has_languages(cc->map->graph)))
		refuse_without_order(cc, psprintf("%s()", expr->function->name));
}
