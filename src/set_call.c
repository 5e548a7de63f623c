/*
 * set_call.c
 *	  Returns a set a row at a time, from a function whose fn_extra is taken.
 */
#include "postgres.h"

#include "executor/executor.h"

#include "set_call.h"

/* The executor calls this if it stops before the end. */
static void
abandon_set(Datum set)
{
	((SetCall *) DatumGetPointer(set))->context = NULL;
}

void
set_begin(SetCall *set, FunctionCallInfo fcinfo)
{
	const ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;

	if (result == NULL || !IsA(result, ReturnSetInfo))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("set-valued function called in context that cannot accept a set"));
	RegisterExprContextCallback(result->econtext, abandon_set, PointerGetDatum(set));
	set->context = result->econtext;
}

Datum
set_end(SetCall *set, FunctionCallInfo fcinfo)
{
	UnregisterExprContextCallback(set->context, abandon_set, PointerGetDatum(set));
	set->context = NULL;
	((ReturnSetInfo *) fcinfo->resultinfo)->isDone = ExprEndResult;
	PG_RETURN_NULL();
}
