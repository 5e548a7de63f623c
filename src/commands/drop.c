/*
 * drop.c
 *	  Drops the relations of a collection.
 *
 * The mapping is not read, so a damaged collection can be dropped, and one of another format.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/twophase.h"
#include "catalog/dependency.h"
#include "catalog/pg_class.h"
#include "catalog/pg_namespace_d.h"
#include "miscadmin.h"
#include "storage/lock.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"

#include "commands/drop.h"
#include "compat/postgresql.h"
#include "mapping/registered/registration.h"
#include "mapping/run_sql.h"
#include "mapping/views.h"
#include "query/open_calls.h"
#include "store/follow/triggers.h"
#include "arguments.h"

/* Dropping a view locks it, its rule and two types.  Making one locks it and its row type. */
#define LOCKS_TO_DROP_VIEW 4
#define LOCKS_TO_CREATE_VIEW 2

/* For the tables, with their indexes, constraints and types. */
#define LOCKS_BESIDE_VIEWS 1000

void
check_locks_for_views(const char *collection, int nviews, bool remade)
{
	int processes = MaxBackends + max_prepared_xacts;
	int needed =
		LOCKS_BESIDE_VIEWS + nviews * (LOCKS_TO_DROP_VIEW + (remade ? LOCKS_TO_CREATE_VIEW : 0));
	int setting = (needed + processes - 1) / processes;

	if (nviews > MAX_TYPES_WITH_VIEWS && setting > max_locks_per_xact)
		ereport(
			ERROR,
			(errcode(ERRCODE_CONFIGURATION_LIMIT_EXCEEDED),
			 errmsg("collection \"%s\" has too many views to drop in one transaction", collection),
			 errdetail("Its %d views need more locks than the server has room for.", nviews),
			 errhint("First drop them a few at a time, as CALL xpra.drop_views(%s) does, or "
					 "raise max_locks_per_transaction to %d.",
					 quote_literal_cstr(collection), setting)));
}

void
drop_relations(List *relids)
{
	ObjectAddresses *relations = new_object_addresses();
	ListCell *cell;

	finish_open_calls();
	foreach(cell, relids)
		add_exact_object_address(&(ObjectAddress){RelationRelationId, lfirst_oid(cell), 0},
								 relations);
	performMultipleDeletions(relations, DROP_RESTRICT, 0);
	free_object_addresses(relations);
}

static List *
relations_in(Oid namespace, char relkind)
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

		if (form->relkind == relkind)
			relids = lappend_oid(relids, form->oid);
	}
	systable_endscan(scan);
	table_close(catalog, AccessShareLock);
	return relids;
}

static void
drop_stored(const char *name, Oid namespace, Oid documents)
{
	List *views = relations_in(namespace, RELKIND_VIEW);

	check_locks_for_views(name, list_length(views), false);
	attachment_drop(InvalidOid, documents);
	drop_relations(list_concat(views, relations_in(namespace, RELKIND_RELATION)));
}

static Datum
drop_collection(FunctionCallInfo fcinfo, const char *command)
{
	const char *name = required_text(fcinfo, 0, "name");
	Oid documents;
	Oid namespace;

	PreventCommandIfReadOnly(command);
	documents = collection_lock(name, true);
	namespace = get_rel_namespace(documents);
	if (!object_ownercheck(NamespaceRelationId, namespace, GetUserId()))
		aclcheck_error(ACLCHECK_NOT_OWNER, OBJECT_SCHEMA, name);
	if (has_registration(namespace))
		drop_relations(registration_tables(namespace));
	else
		drop_stored(name, namespace, documents);
	run_command("DROP SCHEMA %s", quote_identifier(name));
	PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(xpra_drop_collection);
Datum
xpra_drop_collection(PG_FUNCTION_ARGS)
{
	return drop_collection(fcinfo, "xpra.drop_collection()");
}

PG_FUNCTION_INFO_V1(xpra_drop_dtd);
Datum
xpra_drop_dtd(PG_FUNCTION_ARGS)
{
	return drop_collection(fcinfo, "xpra.drop_dtd()");
}
