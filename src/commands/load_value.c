/*
 * load_value.c
 *	  xpra.load: loads a document that is given as a value.
 */
#include "postgres.h"

#include "fmgr.h"

#include "compat/postgresql.h"
#include "store/load/loader.h"
#include "store/load/statistics.h"
#include "arguments.h"

static Datum
load_value(FunctionCallInfo fcinfo, XmlInput *(*open)(const char *data, size_t length))
{
	const char *collection = required_text(fcinfo, 0, "dtd");
	const char *name = required_text(fcinfo, 1, "name");
	const struct varlena *document;
	Load load;
	int64 id;

	require_argument(fcinfo, 2, "document");
	require_argument(fcinfo, 3, "replace");
	load = load_begin(collection, PG_GETARG_BOOL(3));
	document = PG_GETARG_VARLENA_PP(2);
	load_defer_indexes(&load);
	id = load_document(&load, open(VARDATA_ANY(document), VARSIZE_ANY_EXHDR(document)), name);
	load_build_indexes(&load);
	refresh_statistics(load.collection);
	PG_RETURN_INT64(id);
}

PG_FUNCTION_INFO_V1(xpra_load_text);
Datum
xpra_load_text(PG_FUNCTION_ARGS)
{
	return load_value(fcinfo, xml_input_from_text);
}

PG_FUNCTION_INFO_V1(xpra_load_bytes);
Datum
xpra_load_bytes(PG_FUNCTION_ARGS)
{
	return load_value(fcinfo, xml_input_from_bytes);
}
