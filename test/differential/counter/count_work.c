/*
 * count_work.c
 *	  A function for a server that runs under valgrind_tool.c: what a statement's execution costs.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "executor/spi.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/timeout.h"
#include "utils/timestamp.h"

#include "request.h"

#define CHECK_EVERY_MS 50

PG_MODULE_MAGIC;

typedef struct ResultSize
{
	DestReceiver receiver;
	int64 rows;
	int64 bytes; /* of the values of variable length */
} ResultSize;

static TimeoutId timer = MAX_TIMEOUTS;
static volatile int64 cancel_at;

static int64
instructions(void)
{
	return (int64) VALGRIND_DO_CLIENT_REQUEST_EXPR(0, REQUEST_INSTRUCTIONS, 0, 0, 0, 0, 0);
}

static void
check_limit(void)
{
	if (instructions() > cancel_at)
		QueryCancelPending = InterruptPending = true;
}

static bool
receive_row(TupleTableSlot *slot, DestReceiver *receiver)
{
	ResultSize *size = (ResultSize *) receiver;

	slot_getallattrs(slot);
	size->rows++;
	for (int i = 0; i < slot->tts_nvalid; i++)
		if (!slot->tts_isnull[i] && TupleDescAttr(slot->tts_tupleDescriptor, i)->attlen == -1)
			size->bytes += (int64) toast_raw_datum_size(slot->tts_values[i]);
	return true;
}

static int64
execute(SPIPlanPtr plan, int64 limit, ResultSize *size)
{
	SPIExecuteOptions options = {.read_only = true, .dest = &size->receiver};
	TimestampTz first_check = TimestampTzPlusMilliseconds(GetCurrentTimestamp(), CHECK_EVERY_MS);
	int64 start = instructions();

	if (start == 0)
		elog(ERROR, "the server does not run under the instruction counter");
	if (timer == MAX_TIMEOUTS)
		timer = RegisterTimeout(USER_TIMEOUT, check_limit);
	cancel_at = start + limit;
	enable_timeout_every(timer, first_check, CHECK_EVERY_MS);
	PG_TRY();
	{
		if (SPI_execute_plan_extended(plan, &options) < 0)
			elog(ERROR, "could not execute the statement");
	}
	PG_FINALLY();
	{
		disable_timeout(timer, false);
	}
	PG_END_TRY();
	return instructions() - start;
}

/*
 * count_work(statement text, most bigint, OUT instructions bigint, OUT rows bigint, OUT bytes
 * bigint)
 *
 * Planning is not counted.  A statement is canceled at some time after it passes the limit.
 */
PG_FUNCTION_INFO_V1(count_work);
Datum
count_work(PG_FUNCTION_ARGS)
{
	ResultSize size = {*None_Receiver};
	SPIPlanPtr plan;
	TupleDesc columns;
	Datum values[3];
	bool nulls[3] = {0};

	if (get_call_result_type(fcinfo, NULL, &columns) != TYPEFUNC_COMPOSITE)
		elog(ERROR, "count_work must return a row");
	size.receiver.receiveSlot = receive_row;
	SPI_connect();
	plan = SPI_prepare(text_to_cstring(PG_GETARG_TEXT_PP(0)), 0, NULL);
	ReleaseCachedPlan(SPI_plan_get_cached_plan(plan), NULL);
	values[0] = Int64GetDatum(execute(plan, PG_GETARG_INT64(1), &size));
	SPI_finish();
	values[1] = Int64GetDatum(size.rows);
	values[2] = Int64GetDatum(size.bytes);
	PG_RETURN_DATUM(HeapTupleGetDatum(heap_form_tuple(BlessTupleDesc(columns), values, nulls)));
}
