/*
 * barrier.c
 *	  Keeps the caller's conversions away from nodes outside a call's result.
 *
 * The planner tests conditions in any order.  Once xpath_rel('c', '//a/v') is inlined, the caller's
 * "WHERE value::int > 5" could run on the v below b, and fail.  Such a call becomes a security
 * barrier, which lets only harmless conditions in.  Other calls do not, as a barrier also keeps
 * out LIKE and join conditions.
 */
#include "postgres.h"

#include "access/transam.h"
#include "catalog/pg_type.h"
#include "nodes/nodeFuncs.h"
#include "parser/parse_coerce.h"
#include "parser/parsetree.h"

#include "planner/barrier.h"

typedef struct Search
{
	Query *query;
	Index input;
	Index depth;
	bool converting; /* the node is below a conversion */
} Search;

/* Built-in functions that search, measure and change strings take any string. */
static bool
may_refuse(Oid function, Oid result)
{
	return function >= FirstUnpinnedObjectId ||
		   (TypeCategory(result) != TYPCATEGORY_STRING && result != BOOLOID && result != INT4OID);
}

static bool
is_conversion(const Node *node)
{
	if (IsA(node, FuncExpr))
		return may_refuse(((FuncExpr *) node)->funcid, exprType(node));
	if (IsA(node, OpExpr))
		return may_refuse(((OpExpr *) node)->opfuncid, exprType(node));
	return IsA(node, CoerceViaIO) || IsA(node, CoerceToDomain) || IsA(node, ArrayCoerceExpr) ||
		   IsA(node, XmlExpr);
}

static bool
converts_input(Node *node, Search *search)
{
	Search inner = *search;

	if (node == NULL)
		return false;
	if (IsA(node, Var))
	{
		const Var *var = (Var *) node;

		/* Ids are not text, and functions on them serve any node. */
		return search->converting && var->varlevelsup == search->depth && var->vartype != INT8OID &&
			   ((Index) var->varno == search->input ||
				rt_fetch(var->varno, search->query->rtable)->rtekind == RTE_JOIN);
	}
	if (IsA(node, Query))
	{
		inner.depth++;
		return query_tree_walker((Query *) node, converts_input, &inner, 0);
	}
	inner.converting |= is_conversion(node);
	return expression_tree_walker(node, converts_input, &inner);
}

static bool
has_conditions(const Query *query)
{
	const List *items = query->jointree->fromlist;

	return query->jointree->quals != NULL || query->havingQual != NULL || list_length(items) > 1 ||
		   query->commandType == CMD_MERGE || (items != NIL && IsA(linitial(items), JoinExpr));
}

Exposure
input_exposure(Query *query, Index input, Exposure result)
{
	Search search = {query, input};
	Query early = *query;

	/* A select list is computed last, unless an outer condition is put in terms of it. */
	if (result == EXPOSURE_NONE)
		early.targetList = NIL;
	if (result == EXPOSURE_CONVERTED || query_tree_walker(&early, converts_input, &search, 0))
		return EXPOSURE_CONVERTED;
	return has_conditions(query) ? EXPOSURE_TESTED : result;
}
