/*
 * inspect_query.c
 *	  xpra.to_sql and xpra.explain.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "funcapi.h"
#include "utils/builtins.h"

#include "query/statement.h"

static void
add_column(Call *call, const char *name, Oid type)
{
	OutputColumn *column = palloc(sizeof(OutputColumn));

	*column = (OutputColumn){name, type, -1, true};
	call->request.columns = lappend(call->request.columns, column);
}

/* A query that begins with "for" is taken for one of xpra.match, which takes no node or columns. */
static QueryKind
described_kind(FunctionCallInfo fcinfo)
{
	if (!PG_ARGISNULL(ARGUMENT_COLUMNS))
		return QUERY_TABLE;
	if (PG_ARGISNULL(ARGUMENT_CONTEXT) &&
		is_match_query(text_to_cstring(PG_GETARG_TEXT_PP(ARGUMENT_PATH))))
		return QUERY_MATCH;
	return QUERY_PATH;
}

/* Compiles the call that these arguments describe.  Returns NULL if a required argument is null. */
static CompiledQuery *
compile_arguments(FunctionCallInfo fcinfo, bool explain)
{
	CompiledQuery *compiled;
	QueryKind kind;
	Call *call;

	if (PG_ARGISNULL(ARGUMENT_DTD) || PG_ARGISNULL(ARGUMENT_PATH))
		return NULL;
	kind = described_kind(fcinfo);
	call = call_create(kind, fcinfo->args, true);
	call->request.explain = explain;
	if (kind == QUERY_PATH)
	{
		add_column(call, "doc", TEXTOID);
		add_column(call, "id", INT8OID);
		add_column(call, "kind", TEXTOID);
		add_column(call, "name", TEXTOID);
		add_column(call, "value", TEXTOID);
	}
	for (int i = 0; kind == QUERY_TABLE && i < list_length(call->request.column_paths); i++)
		add_column(call, psprintf("column%d", i + 1), TEXTOID);

	compiled = compile_query(call->source, &call->request);
	if (call->no_rows)
		rel_select(compiled->rel, term_boolean(false));
	report_notices(compiled->notices);
	report_name_notices(call->collection, compiled->tested_names);
	return compiled;
}

PG_FUNCTION_INFO_V1(xpra_to_sql);
Datum
xpra_to_sql(PG_FUNCTION_ARGS)
{
	CompiledQuery *compiled = compile_arguments(fcinfo, false);

	if (compiled == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(rel_to_sql(compiled->rel)));
}

PG_FUNCTION_INFO_V1(xpra_explain);
Datum
xpra_explain(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	CompiledQuery *compiled = compile_arguments(fcinfo, true);
	ListCell *cell;

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	foreach(cell, compiled != NULL ? compiled->explanation : NIL)
	{
		Datum line = CStringGetTextDatum(lfirst(cell));
		bool is_null = false;

		tuplestore_putvalues(result->setResult, result->setDesc, &line, &is_null);
	}
	return (Datum) 0;
}
