/*
 * remote_query.c
 *	  xpra_shards.xpath_rel, xpra_shards.xpath_table and xpra_shards.node_table
 *
 * Each passes its call on to a function of PL/Proxy, and does what that cannot: it tells a null
 * that comes from a column from one that means all documents, and converts typed columns.
 */
#include "postgres.h"

#include "executor/spi.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/guc.h"

#include "query/marks.h"
#include "shards/remote_column.h"

#define MAX_PARAMETERS 7

/* A function with typed columns. */
typedef struct TableFunction
{
	const char *call;  /* of the function of PL/Proxy */
	const char *after; /* the rest of the query */
	Oid types[MAX_PARAMETERS];
	int columns_argument; /* "vars" is the next */
} TableFunction;

#define BATCH_ROWS 1000

static Portal
open_proxy(FunctionCallInfo fcinfo, const char *query, Oid *types)
{
	Datum values[MAX_PARAMETERS];
	char nulls[MAX_PARAMETERS];

	for (int i = 0; i < PG_NARGS(); i++)
	{
		values[i] = PG_GETARG_DATUM(i);
		nulls[i] = PG_ARGISNULL(i) ? 'n' : ' ';
	}
	return SPI_cursor_open_with_args(NULL, query, PG_NARGS(), types, values, nulls, false,
									 CURSOR_OPT_NO_SCROLL);
}

/* PL/Proxy reads the shards' answers with input functions, which heed these settings. */
static void
fetch_batch(Portal portal)
{
	int level = NewGUCNestLevel();

	(void) set_config_option("xmloption", "content", PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE,
							 true, 0, false);
	(void) set_config_option("array_nulls", "on", PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true,
							 0, false);
	SPI_cursor_fetch(portal, true, BATCH_ROWS);
	AtEOXact_GUC(true, level);
}

static void
return_row(ReturnSetInfo *result, List *columns, HeapTuple row, TupleDesc fetched)
{
	Datum *values = palloc(fetched->natts * sizeof(Datum));
	bool *nulls = palloc(fetched->natts * sizeof(bool));

	heap_deform_tuple(row, fetched, values, nulls);
	for (int i = 0; i < list_length(columns); i++)
		values[i] = remote_column_value(list_nth(columns, i), values[i], nulls[i]);
	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
}

/* Returns the rows of a query whose parameters are the call's arguments.  "columns" may be NIL. */
static void
return_rows(FunctionCallInfo fcinfo, const char *query, Oid *types, List *columns)
{
	Portal portal;
	uint64 count;

	SPI_connect();
	portal = open_proxy(fcinfo, query, types);
	do
	{
		SPITupleTable *batch;
		MemoryContext caller;

		CHECK_FOR_INTERRUPTS();
		fetch_batch(portal);
		batch = SPI_tuptable;
		count = SPI_processed;
		caller = MemoryContextSwitchTo(batch->tuptabcxt);
		for (uint64 i = 0; i < count; i++)
			return_row((ReturnSetInfo *) fcinfo->resultinfo, columns, batch->vals[i],
					   batch->tupdesc);
		MemoryContextSwitchTo(caller);
		SPI_freetuptable(batch);
	} while (count > 0);
	SPI_cursor_close(portal);
	SPI_finish();
}

PG_FUNCTION_INFO_V1(xpra_shards_xpath_rel);
Datum
xpra_shards_xpath_rel(PG_FUNCTION_ARGS)
{
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (!called_with_no_place(fcinfo, SIGNATURE_XPATH_REL))
		return_rows(fcinfo, "SELECT * FROM xpra_shards.nodes($1, $2, $3, $4, $5, $6)",
					(Oid[]){TEXTOID, TEXTOID, JSONBOID, TEXTOID, INT8OID, JSONBOID}, NIL);
	return (Datum) 0;
}

/* Refuses a null, which a shard with array_nulls off would take for the path "NULL". */
static List *
column_paths(FunctionCallInfo fcinfo, int argument)
{
	List *paths = NIL;
	ArrayIterator elements;
	Datum path;
	bool is_null;

	if (PG_ARGISNULL(argument))
		return NIL;
	elements = array_create_iterator(PG_GETARG_ARRAYTYPE_P(argument), 0, NULL);
	while (array_iterate(elements, &path, &is_null))
	{
		if (is_null)
			ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
					errmsg("path %d of argument \"columns\" is null", list_length(paths) + 1));
		paths = lappend(paths, TextDatumGetCString(path));
	}
	return paths;
}

/* It is left to the shards to say that the number of paths is wrong. */
static List *
remote_columns(FunctionCallInfo fcinfo, int argument, TupleDesc declared)
{
	List *paths = column_paths(fcinfo, argument);
	Jsonb *variables = PG_ARGISNULL(argument + 1) ? NULL : PG_GETARG_JSONB_P(argument + 1);
	List *columns = NIL;

	for (int i = 0; i < declared->natts; i++)
	{
		const char *path = i < list_length(paths) ? list_nth(paths, i) : NULL;

		columns = lappend(columns, remote_column(TupleDescAttr(declared, i), path, variables));
	}
	return columns;
}

static char *
table_query(const TableFunction *function, TupleDesc declared, List *columns)
{
	StringInfoData query;

	initStringInfo(&query);
	appendStringInfo(&query, "SELECT * FROM %s t(", function->call);
	for (int i = 0; i < declared->natts; i++)
		appendStringInfo(&query, "%s%s %s", i > 0 ? ", " : "",
						 quote_identifier(NameStr(TupleDescAttr(declared, i)->attname)),
						 format_type_be(remote_column_type(list_nth(columns, i))));
	appendStringInfo(&query, ") %s", function->after);
	return query.data;
}

static Datum
return_table(FunctionCallInfo fcinfo, TableFunction *function, bool is_empty)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	List *columns;

	if (result == NULL || !IsA(result, ReturnSetInfo) || result->expectedDesc == NULL)
		ereport(ERROR, errcode(ERRCODE_SYNTAX_ERROR),
				errmsg("a column definition list is required"),
				errhint("Call the function in FROM, followed by AS t(name type, ...)."));

	/* The executor frees the result's descriptor after each call, so that must be a copy. */
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (is_empty)
		return (Datum) 0;
	columns = remote_columns(fcinfo, function->columns_argument, result->setDesc);
	return_rows(fcinfo, table_query(function, result->setDesc, columns), function->types, columns);
	return (Datum) 0;
}

PG_FUNCTION_INFO_V1(xpra_shards_xpath_table);
Datum
xpra_shards_xpath_table(PG_FUNCTION_ARGS)
{
	TableFunction function = {
		.call = "xpra_shards.table_on($1, $2, $3, $4, $5, $6)",
		.after = "",
		.types = {TEXTOID, TEXTOID, TEXTARRAYOID, JSONBOID, TEXTOID, JSONBOID},
		.columns_argument = 2};

	return return_table(fcinfo, &function, called_with_no_place(fcinfo, SIGNATURE_XPATH_TABLE));
}

/* As with xpath_rel, there are no rows if the node is in another document than "doc". */
PG_FUNCTION_INFO_V1(xpra_shards_node_table);
Datum
xpra_shards_node_table(PG_FUNCTION_ARGS)
{
	TableFunction function = {
		.call = "xpra_shards.node_table_on($1, $3, $4, $5, xpra_shards.with_route($6, $2), $7)",
		.after = "WHERE EXISTS (SELECT FROM xpra_shards.nodes($1, 'true()', '{}', $2, $3, '{}'))",
		.types = {TEXTOID, TEXTOID, INT8OID, TEXTOID, TEXTARRAYOID, JSONBOID, JSONBOID},
		.columns_argument = 4};

	return return_table(fcinfo, &function, PG_ARGISNULL(1) || PG_ARGISNULL(2));
}
