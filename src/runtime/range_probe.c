/*
 * range_probe.c
 *	  A range of ids that only the index on (label, id) serves.
 *
 * Not knowing the bounds, the planner prefers the primary key for its correlation with the heap.
 * That reads every row of a subtree to find the few with one label.
 */
#include "postgres.h"

#include "access/stratnum.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_type_d.h"
#include "fmgr.h"
#include "nodes/makefuncs.h"
#include "nodes/pathnodes.h"
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "utils/lsyscache.h"

#define SUBTREE_SELECTIVITY 0.0001

PG_FUNCTION_INFO_V1(xpra_within);
Datum
xpra_within(PG_FUNCTION_ARGS)
{
	int64 id = PG_GETARG_INT64(0);

	PG_RETURN_BOOL(PG_GETARG_INT64(1) <= id && id <= PG_GETARG_INT64(2));
}

static List *
index_conditions(SupportRequestIndexCondition *request)
{
	static const int16 strategies[] = {BTGreaterEqualStrategyNumber, BTLessEqualStrategyNumber};
	List *arguments = ((FuncExpr *) request->node)->args;
	List *conditions = NIL;

	if (request->index->relam != BTREE_AM_OID || request->indexcol == 0 || request->indexarg != 0)
		return NIL;
	for (int i = 0; i < lengthof(strategies); i++)
	{
		Oid operator_oid = get_opfamily_member(request->opfamily, INT8OID, INT8OID, strategies[i]);
		Node *bound = list_nth(arguments, i + 1);

		if (!OidIsValid(operator_oid) ||
			!is_pseudo_constant_for_index(request->root, bound, request->index))
			return NIL;
		conditions =
			lappend(conditions, make_opclause(operator_oid, BOOLOID, false, linitial(arguments),
											  (Expr *) bound, InvalidOid, InvalidOid));
	}
	request->lossy = false;
	return conditions;
}

PG_FUNCTION_INFO_V1(xpra_within_support);
Datum
xpra_within_support(PG_FUNCTION_ARGS)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSelectivity))
	{
		((SupportRequestSelectivity *) request)->selectivity = SUBTREE_SELECTIVITY;
		PG_RETURN_POINTER(request);
	}
	if (IsA(request, SupportRequestIndexCondition) &&
		IsA(((SupportRequestIndexCondition *) request)->node, FuncExpr))
		PG_RETURN_POINTER(index_conditions((SupportRequestIndexCondition *) request));
	PG_RETURN_POINTER(NULL);
}
