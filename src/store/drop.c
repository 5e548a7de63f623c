/*
 * drop.c
 *	  Drops the relations of a collection.
 *
 * xpra.drop_dtd does not read the mapping, so that it can drop a damaged collection too.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/dependency.h"
#include "catalog/pg_class.h"
#include "catalog/pg_namespace_d.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"

#include "compat/postgresql.h"
#include "mapping/command.h"
#include "store/attachment.h"
#include "store/drop.h"
#include "store/reader.h"

void
drop_relations(List *relids)
{
	ObjectAddresses *relations = new_object_addresses();
	ListCell *cell;

	close_kept_readers();
	foreach(cell, relids)
		add_exact_object_address(&(ObjectAddress){RelationRelationId, lfirst_oid(cell), 0},
								 relations);
	performMultipleDeletions(relations, DROP_RESTRICT, 0);
	free_object_addresses(relations);
}

static List *
tables_and_views_in(Oid namespace)
{
	Relation catalog = table_open(RelationRelationId, AccessShareLock);
	List *relids = NIL;
	ScanKeyData key;
	SysScanDesc scan;
	HeapTuple tuple;

	ScanKeyInit(&key, Anum_pg_class_relnamespace, BTEqualStrategyNumber, F_OIDEQ,
				ObjectIdGetDatum(namespace));
	scan = systable_beginscan(catalog, InvalidOid, false, NULL, 1, &key);
	while ((tuple = systable_getnext(scan)) != NULL)
	{
		const FormData_pg_class *form = (Form_pg_class) GETSTRUCT(tuple);

		if (form->relkind == RELKIND_RELATION || form->relkind == RELKIND_VIEW)
			relids = lappend_oid(relids, form->oid);
	}
	systable_endscan(scan);
	table_close(catalog, AccessShareLock);
	return relids;
}

PG_FUNCTION_INFO_V1(xpra_drop_dtd);
Datum
xpra_drop_dtd(PG_FUNCTION_ARGS)
{
	const char *name = required_text(fcinfo, 0, "name");
	Oid documents;
	Oid namespace;

	PreventCommandIfReadOnly("xpra.drop_dtd()");
	documents = collection_lock(name, true);
	namespace = get_rel_namespace(documents);
	if (!object_ownercheck(NamespaceRelationId, namespace, GetUserId()))
		aclcheck_error(ACLCHECK_NOT_OWNER, OBJECT_SCHEMA, name);
	attachment_drop(InvalidOid, documents);
	drop_relations(tables_and_views_in(namespace));
	run_command("DROP SCHEMA %s", quote_identifier(name));
	PG_RETURN_VOID();
}
