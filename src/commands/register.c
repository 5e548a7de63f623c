/*
 * register.c
 *	  Registers collections.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "catalog/pg_namespace_d.h"
#include "commands/comment.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "mapping/create.h"
#include "mapping/run_sql.h"

static void
reject_modules(void)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("argument \"modules\" must be a JSON object of strings"),
					errhint("Map the system or public identifier of each module to its text.")));
}

static char *
json_string(const JsonbValue *value)
{
	if (value->type != jbvString)
		reject_modules();
	return pnstrdup(value->val.string.val, value->val.string.len);
}

static List *
modules_from_json(Jsonb *object)
{
	JsonbIterator *iterator = JsonbIteratorInit(&object->root);
	List *modules = NIL;
	JsonbValue value;

	if (JsonbIteratorNext(&iterator, &value, true) != WJB_BEGIN_OBJECT)
		reject_modules();
	while (JsonbIteratorNext(&iterator, &value, true) == WJB_KEY)
	{
		DtdModule *module = palloc(sizeof(DtdModule));

		module->identifier = json_string(&value);
		(void) JsonbIteratorNext(&iterator, &value, true);
		module->text = json_string(&value);
		modules = lappend(modules, module);
	}
	return modules;
}

static char *
root_argument(FunctionCallInfo fcinfo)
{
	return PG_ARGISNULL(2) ? NULL : text_to_cstring(PG_GETARG_TEXT_PP(2));
}

Dtd *
dtd_from_text_arguments(FunctionCallInfo fcinfo)
{
	DtdSource *source = palloc0(sizeof(DtdSource));

	source->text = required_text(fcinfo, 1, "dtd");
	source->roots = root_argument(fcinfo);
	source->modules = PG_ARGISNULL(3) ? NIL : modules_from_json(PG_GETARG_JSONB_P(3));
	return dtd_parse(source);
}

Dtd *
dtd_from_file_arguments(FunctionCallInfo fcinfo)
{
	require_file_privilege();
	return dtd_parse(dtd_source_from_file(required_text(fcinfo, 1, "path"), root_argument(fcinfo)));
}

static Datum
register_collection(FunctionCallInfo fcinfo, Dtd *(*parse)(FunctionCallInfo fcinfo))
{
	const char *name = required_text(fcinfo, 0, "name");
	Dtd *dtd;

	if (name[0] == '\0' || strlen(name) >= NAMEDATALEN)
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_NAME), errmsg("invalid collection name \"%s\"", name),
				 errdetail("It names a schema, so it must have 1 to %d bytes.", NAMEDATALEN - 1)));
	if (OidIsValid(get_namespace_oid(name, true)))
		ereport(ERROR,
				(errcode(ERRCODE_DUPLICATE_SCHEMA), errmsg("schema \"%s\" already exists", name),
				 errhint("A collection needs a schema of its own. To change the DTD of a "
						 "collection, use xpra.alter_dtd.")));
	dtd = parse(fcinfo);
	run_command("CREATE SCHEMA %s", quote_identifier(name));
	CreateComments(get_namespace_oid(name, false), NamespaceRelationId, 0,
				   "A collection of XML documents, stored by xpra");
	collection_create(name, dtd, false);
	PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(xpra_register_dtd);
Datum
xpra_register_dtd(PG_FUNCTION_ARGS)
{
	return register_collection(fcinfo, dtd_from_text_arguments);
}

PG_FUNCTION_INFO_V1(xpra_register_dtd_file);
Datum
xpra_register_dtd_file(PG_FUNCTION_ARGS)
{
	return register_collection(fcinfo, dtd_from_file_arguments);
}
