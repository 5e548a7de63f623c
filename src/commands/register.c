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
#include "mapping/create.h"
#include "mapping/run_sql.h"
#include "arguments.h"

static Datum
register_collection(FunctionCallInfo fcinfo, Schema *(*parse)(FunctionCallInfo fcinfo))
{
	const char *name = required_text(fcinfo, 0, "name");
	Schema *schema;

	if (name[0] == '\0' || strlen(name) >= NAMEDATALEN)
		ereport(ERROR,
				(errcode(ERRCODE_INVALID_NAME), errmsg("invalid collection name \"%s\"", name),
				 errdetail("It names a schema, so it must have 1 to %d bytes.", NAMEDATALEN - 1)));
	if (OidIsValid(get_namespace_oid(name, true)))
		ereport(ERROR,
				(errcode(ERRCODE_DUPLICATE_SCHEMA), errmsg("schema \"%s\" already exists", name),
				 errhint("A collection needs a schema of its own. To change the DTD of a "
						 "collection, use xpra.alter_dtd.")));
	schema = parse(fcinfo);
	run_command("CREATE SCHEMA %s", quote_identifier(name));
	CreateComments(get_namespace_oid(name, false), NamespaceRelationId, 0,
				   "A collection of XML documents, stored by xpra");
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
