/*
 * collect.c
 *	  The state that the gathering aggregates share, and its way from parallel workers.
 */
#include "postgres.h"

#include "compat/postgresql.h"
#include "runtime/sets/collect.h"

static void
close_state(Datum state)
{
	spool_close((Spool *) DatumGetPointer(state));
}

Spool *
collect_result(FunctionCallInfo fcinfo)
{
	MemoryContext context;

	if (AggCheckCallContext(fcinfo, &context) != AGG_CONTEXT_AGGREGATE)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("a set can be gathered only by a plain aggregate"));
	return spool_create(context);
}

Spool *
collect_state(FunctionCallInfo fcinfo)
{
	Spool *state;

	if (!PG_ARGISNULL(0))
		return (Spool *) PG_GETARG_POINTER(0);
	state = collect_result(fcinfo);
	AggRegisterCallback(fcinfo, close_state, PointerGetDatum(state));
	return state;
}

PG_FUNCTION_INFO_V1(xpra_collect_combine);
Datum
xpra_collect_combine(PG_FUNCTION_ARGS)
{
	Spool *state = collect_state(fcinfo);

	if (!PG_ARGISNULL(1))
	{
		const bytea *records = (bytea *) PG_GETARG_POINTER(1);

		spool_append(state, VARDATA_ANY(records), VARSIZE_ANY_EXHDR(records));
	}
	PG_RETURN_POINTER(state);
}

/* A worker's files end with it, so it passes the records themselves. */
PG_FUNCTION_INFO_V1(xpra_collect_serialize);
Datum
xpra_collect_serialize(PG_FUNCTION_ARGS)
{
	const Spool *state = collect_state(fcinfo);
	bytea *records = palloc(VARHDRSZ + spool_size(state));

	SET_VARSIZE(records, VARHDRSZ + spool_size(state));
	spool_read(state, 0, spool_size(state), VARDATA(records));
	PG_RETURN_BYTEA_P(records);
}

/* The result is only read, by xpra_collect_combine, while the argument lasts. */
PG_FUNCTION_INFO_V1(xpra_collect_deserialize);
Datum
xpra_collect_deserialize(PG_FUNCTION_ARGS)
{
	PG_RETURN_POINTER(PG_GETARG_BYTEA_PP(0));
}
