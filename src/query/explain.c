/*
 * explain.c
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

/* The arguments tell which function's call is meant.  Returns NULL if one that counts is null. */
static Translation *
translate_arguments(FunctionCallInfo fcinfo, bool explain)
{
	QueryKind kind = PG_ARGISNULL(ARGUMENT_COLUMNS) ? QUERY_PATH : QUERY_TABLE;
	Translation *translation;
	Call *call;

	if (PG_ARGISNULL(ARGUMENT_DTD) || PG_ARGISNULL(ARGUMENT_PATH))
		return NULL;
	if (is_match_query(text_to_cstring(PG_GETARG_TEXT_PP(ARGUMENT_PATH))))
		kind = QUERY_MATCH;
	if (kind != QUERY_PATH && !PG_ARGISNULL(ARGUMENT_CONTEXT))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("only xpath_rel takes a context node"));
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

	translation = translate_query(collection_statistics(call->collection), &call->request);
	if (call->no_rows)
		rel_select(translation->rel, term_boolean(false));
	report_notices(translation->notices);
	return translation;
}

PG_FUNCTION_INFO_V1(xpra_to_sql);
Datum
xpra_to_sql(PG_FUNCTION_ARGS)
{
	Translation *translation = translate_arguments(fcinfo, false);

	if (translation == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(rel_to_sql(translation->rel)));
}

static void
put_line(ReturnSetInfo *result, const char *line)
{
	Datum value = CStringGetTextDatum(line);
	bool isnull = false;

	tuplestore_putvalues(result->setResult, result->setDesc, &value, &isnull);
}

static void
put_section(ReturnSetInfo *result, const char *title, List *lines)
{
	ListCell *cell;

	if (lines != NIL)
		put_line(result, title);
	foreach(cell, lines)
		put_line(result, psprintf("  %s", (char *) lfirst(cell)));
}

static List *
split_lines(char *text)
{
	List *lines = list_make1(text);

	while ((text = strchr(text, '\n')) != NULL)
	{
		*text++ = '\0';
		lines = lappend(lines, text);
	}
	return lines;
}

PG_FUNCTION_INFO_V1(xpra_explain);
Datum
xpra_explain(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Translation *translation = translate_arguments(fcinfo, true);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (translation == NULL)
		return (Datum) 0;
	put_section(result, "Query tree:", translation->trace[SECTION_TREE]);
	put_section(result, "Rewrites:", translation->trace[SECTION_REWRITES]);
	put_section(result, "Pattern graph:", translation->trace[SECTION_PATTERN]);
	put_section(result, "Strategies:", translation->trace[SECTION_STRATEGIES]);
	put_section(result, "Relational algebra:", split_lines(rel_to_algebra(translation->rel)));
	put_section(result, "Indexes that would help:", translation->trace[SECTION_INDEXES]);
	return (Datum) 0;
}
