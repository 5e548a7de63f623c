/*
 * table.c
 *	  xpra_shards.xpath_table
 *
 * PL/Proxy passes a call's column types on to the shards, but drops their modifiers: a column of
 * type numeric(5, 2) would come back unrounded.  This wrapper applies them.
 */
#include "postgres.h"

#include "executor/spi.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#define NUM_ARGUMENTS 6
#define BATCH_ROWS 1000

static Portal
open_proxy(FunctionCallInfo fcinfo, TupleDesc columns)
{
	Oid types[NUM_ARGUMENTS] = {TEXTOID, TEXTOID, TEXTARRAYOID, JSONBOID, TEXTOID, JSONBOID};
	Datum values[NUM_ARGUMENTS];
	char nulls[NUM_ARGUMENTS];
	StringInfoData query;

	for (int i = 0; i < NUM_ARGUMENTS; i++)
	{
		values[i] = PG_GETARG_DATUM(i);
		nulls[i] = PG_ARGISNULL(i) ? 'n' : ' ';
	}
	initStringInfo(&query);
	appendStringInfoString(&query, "SELECT * FROM xpra_shards.table_on($1, $2, $3, $4, $5, $6) t(");
	for (int i = 0; i < columns->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(columns, i);

		appendStringInfo(&query, "%s%s %s", i > 0 ? ", " : "",
						 quote_identifier(NameStr(column->attname)),
						 format_type_with_typemod(column->atttypid, -1));
	}
	appendStringInfoChar(&query, ')');
	return SPI_cursor_open_with_args(NULL, query.data, NUM_ARGUMENTS, types, values, nulls, false,
									 CURSOR_OPT_NO_SCROLL);
}

/* As on one server, the type's input function applies the modifier. */
static void
return_row(ReturnSetInfo *result, AttInMetadata *input, HeapTuple row, TupleDesc fetched)
{
	Datum *values = palloc(fetched->natts * sizeof(Datum));
	bool *nulls = palloc(fetched->natts * sizeof(bool));

	heap_deform_tuple(row, fetched, values, nulls);
	for (int i = 0; i < fetched->natts; i++)
		if (!nulls[i] && input->atttypmods[i] >= 0)
			values[i] = InputFunctionCall(&input->attinfuncs[i], SPI_getvalue(row, fetched, i + 1),
										  input->attioparams[i], input->atttypmods[i]);
	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
}

PG_FUNCTION_INFO_V1(xpra_shards_xpath_table);
Datum
xpra_shards_xpath_table(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	AttInMetadata *input;
	Portal portal;
	uint64 count;

	InitMaterializedSRF(fcinfo, 0);
	input = TupleDescGetAttInMetadata(result->setDesc);
	SPI_connect();
	portal = open_proxy(fcinfo, result->setDesc);
	do
	{
		SPITupleTable *batch;
		MemoryContext caller;

		CHECK_FOR_INTERRUPTS();
		SPI_cursor_fetch(portal, true, BATCH_ROWS);
		batch = SPI_tuptable;
		count = SPI_processed;
		caller = MemoryContextSwitchTo(batch->tuptabcxt);
		for (uint64 i = 0; i < count; i++)
			return_row(result, input, batch->vals[i], batch->tupdesc);
		MemoryContextSwitchTo(caller);
		SPI_freetuptable(batch);
	} while (count > 0);
	SPI_cursor_close(portal);
	SPI_finish();
	return (Datum) 0;
}
