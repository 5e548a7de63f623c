/*
 * entry_points.c
 *	  xpath_rel, xpra.xpath_table and xpra.match where they are not inlined.
 */
#include "postgres.h"

#include "funcapi.h"
#include "utils/builtins.h"

#include "query/marks.h"
#include "query/statement.h"

#define MAX_REMEMBERED_NOTICES 100

/* A call site in a lateral join gives its notices once, not for each row. */
static void
report_once(FunctionCallInfo fcinfo, List *notices)
{
	List *reported = fcinfo->flinfo->fn_extra;
	ListCell *cell;

	foreach(cell, notices)
	{
		Notice *notice = lfirst(cell);
		MemoryContext caller;

		if (list_member(reported, makeString(notice->message)))
			continue;
		report_notices(list_make1(notice));
		if (list_length(reported) == MAX_REMEMBERED_NOTICES)
			continue;
		caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
		fcinfo->flinfo->fn_extra = reported =
			lappend(reported, makeString(pstrdup(notice->message)));
		MemoryContextSwitchTo(caller);
	}
}

static Datum
run_call(FunctionCallInfo fcinfo, QueryKind kind)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	NullableDatum arguments[NUM_ARGUMENTS];
	Statement *statement;
	Call *call;

	if (kind != QUERY_PATH &&
		(result == NULL || !IsA(result, ReturnSetInfo) || result->expectedDesc == NULL))
		ereport(ERROR, errcode(ERRCODE_SYNTAX_ERROR),
				errmsg("a column definition list is required"),
				errhint("Call the function in FROM, followed by AS t(name type, ...)."));

	/* Looking the columns up would leave memory behind until the end of the query, at each call. */
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (called_with_null_from_column(fcinfo, kind))
		return (Datum) 0;
	arrange_arguments(kind, fcinfo->args, arguments);
	call = call_create(kind, arguments, false);
	if (call->no_rows)
		return (Datum) 0;
	call_set_columns(call, result->setDesc);
	statement = statement_for(call);
	report_once(fcinfo, statement_notices(statement, call->collection));
	statement_run(statement, call, result);
	return (Datum) 0;
}

PG_FUNCTION_INFO_V1(xpra_xpath_rel);
Datum
xpra_xpath_rel(PG_FUNCTION_ARGS)
{
	return run_call(fcinfo, QUERY_PATH);
}

PG_FUNCTION_INFO_V1(xpra_xpath_table);
Datum
xpra_xpath_table(PG_FUNCTION_ARGS)
{
	return run_call(fcinfo, QUERY_TABLE);
}

PG_FUNCTION_INFO_V1(xpra_match);
Datum
xpra_match(PG_FUNCTION_ARGS)
{
	return run_call(fcinfo, QUERY_MATCH);
}
