/*
 * probe.c
 *	  A condition that makes the planner use an index.
 *
 * In a lookup for each outer row the planner does not know the value.  Where one parent has most
 * rows, it scans the table for every parent.  xpra.equal is declared dear as a filter, and costs
 * nothing as a condition on an index.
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

/* Only the script of version 1.0 declares this. */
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
	Oid equality = get_opfamily_member(request->opfamily, INT8OID, INT8OID, BTEqualStrategyNumber);

	if (request->index->relam != BTREE_AM_OID || request->indexarg != 0 ||
		list_length(arguments) != 2 || !OidIsValid(equality) ||
		!is_pseudo_constant_for_index(request->root, lsecond(arguments), request->index))
		return NIL;
	request->lossy = false;
	return list_make1(make_opclause(equality, BOOLOID, false, linitial(arguments),
									lsecond(arguments), InvalidOid, InvalidOid));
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
