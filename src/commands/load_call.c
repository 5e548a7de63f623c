/*
 * load_call.c
 *	  The arguments and the rows of the functions that load files and streams.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "commands/load_call.h"
#include "xml/syntax.h"
#include "xml/utf8.h"
#include "arguments.h"

void
load_call_set_on_error(LoadCall *call, FunctionCallInfo fcinfo, int argument)
{
	const char *on_error = required_text(fcinfo, argument, "on_error");

	if (strcmp(on_error, "stop") != 0 && strcmp(on_error, "skip") != 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("invalid value for argument \"on_error\": \"%s\"", on_error),
						errhint("Valid values are \"stop\" and \"skip\".")));
	call->skip = strcmp(on_error, "skip") == 0;
}

/* NIL unless it is a list of names. */
static List *
split_names(const char *list)
{
	size_t size = strlen(list);
	List *names = NIL;

	list = utf8_from_server(list, &size);
	if (pg_encoding_verifymbstr(PG_UTF8, list, size) != size)
		return NIL;
	for (int length; *(list += strspn(list, BLANKS)) != '\0'; list += length)
	{
		if ((length = name_length(list)) == 0)
			return NIL;
		names = lappend(names, pnstrdup(list, length));
	}
	return names;
}

void
load_call_set_records(LoadCall *call, FunctionCallInfo fcinfo, int element, int key)
{
	if (!PG_ARGISNULL(key))
		call->key = key_path_parse(text_to_cstring(PG_GETARG_TEXT_PP(key)));
	if (PG_ARGISNULL(element))
		return;
	call->element = text_to_cstring(PG_GETARG_TEXT_PP(element));
	call->element_names = split_names(call->element);
	if (call->element_names == NIL)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("invalid value for argument \"element\": \"%s\"", call->element),
				errhint("Give the name of an element, or several with spaces between them."));
}

/* A file's name, and so a message about it, may be in no encoding at all. */
static Datum
readable_text(const char *string)
{
	text *result = cstring_to_text(string);
	char *bytes = VARDATA(result);
	int length = strlen(string);

	for (int done = 0; done < length;)
	{
		done += pg_encoding_verifymbstr(GetDatabaseEncoding(), bytes + done, length - done);
		if (done < length)
			bytes[done] = '?';
	}
	return PointerGetDatum(result);
}

void
load_call_add_row(LoadCall *call, const char *name, const char *error)
{
	Datum values[] = {readable_text(name), error != NULL ? readable_text(error) : 0};
	bool nulls[] = {false, error == NULL};

	tuplestore_putvalues(call->result->setResult, call->result->setDesc, values, nulls);
	pfree(DatumGetPointer(values[0]));
	call->loaded += error == NULL;
	call->skipped += error != NULL;
}
