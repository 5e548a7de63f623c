/*
 * extension_version.c
 *	  Checks that the database has the SQL functions which this library's format needs.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/objectaddress.h"
#include "catalog/pg_extension.h"
#include "commands/extension.h"
#include "utils/builtins.h"
#include "utils/rel.h"

#include "mapping/extension_version.h"

#define OUTDATED_VERSION "1.0"

/* While an update script runs, the catalog has the new version already. */
void
require_updated_extension(void)
{
	Oid extension = get_extension_oid("xpra", true);
	Relation catalog = table_open(ExtensionRelationId, AccessShareLock);
	HeapTuple tuple = get_catalog_object_by_oid(catalog, Anum_pg_extension_oid, extension);
	bool is_null = true;
	Datum version = tuple != NULL ? heap_getattr(tuple, Anum_pg_extension_extversion,
												 RelationGetDescr(catalog), &is_null)
								  : 0;

	if (!is_null && strcmp(TextDatumGetCString(version), OUTDATED_VERSION) == 0)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("extension \"xpra\" has version %s in this database, and must be "
							   "updated",
							   OUTDATED_VERSION),
						errdetail("The installed library is that of a later release."),
						errhint("Run ALTER EXTENSION xpra UPDATE.")));
	table_close(catalog, AccessShareLock);
}
