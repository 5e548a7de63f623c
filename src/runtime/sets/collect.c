/*
 * collect.c
 *	  The state that the gathering aggregates share, and its way from parallel workers.
 */
#include "postgres.h"

#include "compat/postgresql.h"
#include "runtime/sets/collect.h"

StringInfo
collect_state(FunctionCallInfo fcinfo)
{
	MemoryContext context;
	MemoryContext caller;
	StringInfo state;

	if (!PG_ARGISNULL(0))
		return (StringInfo) PG_GETARG_POINTER(0);
	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "aggregate function called in non-aggregate context");
	caller = MemoryContextSwitchTo(context);
	state = makeStringInfo();
	MemoryContextSwitchTo(caller);
	return state;
}

bytea *
collect_copy(FunctionCallInfo fcinfo, size_t extra)
{
	StringInfo state = collect_state(fcinfo);
	bytea *copy = palloc(VARHDRSZ + state->len + extra);

	SET_VARSIZE(copy, VARHDRSZ + state->len + extra);
	memcpy(VARDATA(copy), state->data, state->len);
	memset(VARDATA(copy) + state->len, 0, extra);
	return copy;
}

PG_FUNCTION_INFO_V1(xpra_collect_combine);
Datum
xpra_collect_combine(PG_FUNCTION_ARGS)
{
	StringInfo state = collect_state(fcinfo);

	if (!PG_ARGISNULL(1))
	{
		StringInfo other = (StringInfo) PG_GETARG_POINTER(1);

		collect_append(state, other->data, other->len);
	}
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_collect_serialize);
Datum
xpra_collect_serialize(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(collect_copy(fcinfo, 0));
}

/* The result is only read, by xpra_collect_combine, while the argument lasts. */
PG_FUNCTION_INFO_V1(xpra_collect_deserialize);
Datum
xpra_collect_deserialize(PG_FUNCTION_ARGS)
{
	bytea *records = PG_GETARG_BYTEA_PP(0);
	StringInfo state = palloc0(sizeof(StringInfoData));

	state->data = VARDATA_ANY(records);
	state->len = (int) VARSIZE_ANY_EXHDR(records);
	PG_RETURN_POINTER(state);
}
