/*
 * probe.c
 *	  Conditions that make the planner use one index.
 *
 * In a lookup for each outer row the planner does not know the values.  It prefers the primary key
 * to the index on (label, id) for its correlation, and reads a whole subtree to find a few rows.
 * Where one parent has most rows, it scans the table for every parent.  These functions are
 * declared dear as filters, and cost nothing as conditions on the right index.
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

#define PROBE_SELECTIVITY 0.00001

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
	List *arguments = ((FuncExpr *) request->node)->args;
	bool is_range = list_length(arguments) == 3;
	List *conditions = NIL;

	if (request->index->relam != BTREE_AM_OID || request->indexarg != 0 ||
		(is_range && request->indexcol == 0))
		return NIL;
	for (int i = 1; i < list_length(arguments); i++)
	{
		int16 strategy = !is_range ? BTEqualStrategyNumber
						 : i == 1  ? BTGreaterEqualStrategyNumber
								   : BTLessEqualStrategyNumber;
		Oid operator_oid = get_opfamily_member(request->opfamily, INT8OID, INT8OID, strategy);
		Node *bound = list_nth(arguments, i);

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

PG_FUNCTION_INFO_V1(xpra_probe_support);
Datum
xpra_probe_support(PG_FUNCTION_ARGS)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSelectivity))
	{
		((SupportRequestSelectivity *) request)->selectivity = PROBE_SELECTIVITY;
		PG_RETURN_POINTER(request);
	}
	if (IsA(request, SupportRequestIndexCondition) &&
		IsA(((SupportRequestIndexCondition *) request)->node, FuncExpr))
		PG_RETURN_POINTER(index_conditions((SupportRequestIndexCondition *) request));
	PG_RETURN_POINTER(NULL);
}
