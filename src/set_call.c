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

static ReturnSetInfo *
result_of(FunctionCallInfo fcinfo)
{
	if (fcinfo->resultinfo == NULL || !IsA(fcinfo->resultinfo, ReturnSetInfo))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("set-valued function called in context that cannot accept a set"));
	return (ReturnSetInfo *) fcinfo->resultinfo;
}

void
set_begin(SetCall *set, FunctionCallInfo fcinfo)
{
	const ReturnSetInfo *result = result_of(fcinfo);

	RegisterExprContextCallback(result->econtext, abandon_set, PointerGetDatum(set));
	set->context = result->econtext;
}

Datum
set_end(SetCall *set, FunctionCallInfo fcinfo)
{
	UnregisterExprContextCallback(set->context, abandon_set, PointerGetDatum(set));
	set->context = NULL;
	return set_is_empty(fcinfo);
}

Datum
set_is_empty(FunctionCallInfo fcinfo)
{
	result_of(fcinfo)->isDone = ExprEndResult;
	PG_RETURN_NULL();
}
