/*
 * register.c
 *	  Registers collections.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "catalog/pg_namespace_d.h"
#include "commands/comment.h"
#include "utils/builtins.h"

#include "commands/dtd_arguments.h"
#include "commands/register.h"
#include "mapping/create.h"
#include "mapping/run_sql.h"
#include "schema/open/open.h"
#include "arguments.h"

void
check_collection_name(const char *name, const char *hint)
{
	if (name[0] == '\0' || strlen(name) >= NAMEDATALEN)
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_NAME), errmsg("invalid collection name \"%s\"", name),
				 errdetail("It names a schema, so it must have 1 to %d bytes.", NAMEDATALEN - 1)));
	if (OidIsValid(get_namespace_oid(name, true)))
		ereport(ERROR,
				(errcode(ERRCODE_DUPLICATE_SCHEMA), errmsg("schema \"%s\" already exists", name),
				 errhint("A collection needs a schema of its own. %s", hint)));
}

Oid
create_collection_schema(const char *name, const char *comment)
{
	Oid namespace;

	run_command("CREATE SCHEMA %s", quote_identifier(name));
	namespace = get_namespace_oid(name, false);
	CreateComments(namespace, NamespaceRelationId, 0, comment);
	return namespace;
}

Datum
register_collection(FunctionCallInfo fcinfo, Schema *(*parse)(FunctionCallInfo fcinfo))
{
	const char *name = required_text(fcinfo, 0, "name");
	Schema *schema;

	check_collection_name(name, "To change the DTD of a collection, use xpra.alter_dtd.");
	schema = parse(fcinfo);
	create_collection_schema(name, "A collection of XML documents, stored by xpra");
	collection_create(name, schema, false);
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

static Schema *
open_schema_from_arguments(FunctionCallInfo fcinfo)
{
	return open_schema(
		&(DtdSource){.text = PG_ARGISNULL(1) ? "" : text_to_cstring(PG_GETARG_TEXT_PP(1))});
}

PG_FUNCTION_INFO_V1(xpra_create_collection);
Datum
xpra_create_collection(PG_FUNCTION_ARGS)
{
	return register_collection(fcinfo, open_schema_from_arguments);
}
