/*
 * upgrade.c
 *	  xpra.upgrade, which brings a collection of format 1 to the current format.
 *
 * ALTER EXTENSION calls it as a superuser for everyone's collections, so code of a collection's
 * owner must not run as the caller.  Even to plan a query may evaluate the expression of an index,
 * so every query on one of the tables runs as that table's owner.  CREATE INDEX and ANALYZE change
 * the user themselves.  The other steps evaluate nothing, and keep the caller's privileges: the
 * schema, the tables and the views need not have one owner.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/xact.h"
#include "catalog/namespace.h"
#include "commands/extension.h"
#include "commands/tablecmds.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "storage/lmgr.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rel.h"

#include "commands/create_index.h"
#include "commands/drop.h"
#include "commands/grants.h"
#include "commands/owner.h"
#include "mapping/create.h"
#include "mapping/metadata.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"
#include "store/upgrade/additions.h"
#include "store/upgrade/last_texts.h"
#include "store/upgrade/old_metadata.h"
#include "store/upgrade/old_views.h"
#include "store/upgrade/own_names.h"
#include "store/upgrade/repack.h"
#include "arguments.h"

/* Finds a table as SQL would.  The caller must own it. */
static Oid
lock_table(const Collection *collection, const char *name, LOCKMODE lockmode)
{
	collection_relid(collection, name, RELKIND_RELATION);
	return RangeVarGetRelidExtended(makeRangeVar(collection->name, pstrdup(name), -1), lockmode, 0,
									RangeVarCallbackOwnsRelation, NULL);
}

static void
convert_metadata(OldStore *old)
{
	for (const MetadataStep *step = metadata_steps; step < metadata_steps + NUM_METADATA_STEPS;
		 step++)
	{
		SavedUser caller =
			become_owner(lock_table(old->collection, step->table, AccessExclusiveLock));

		step->convert(old, relation_sql(old->collection, step->table));
		restore_user(&caller);
	}
	CommandCounterIncrement();
	metadata_read(old->collection);
	check_old_placements(old);
}

static void
create_new_tables(OldStore *old)
{
	const char *const names[] = {RUNS_TABLE, NAMES_TABLE, BINDINGS_TABLE};

	for (int i = 0; i < lengthof(names); i++)
		if (OidIsValid(get_relname_relid(names[i], old->collection->namespace)))
			ereport(ERROR, (errcode(ERRCODE_DUPLICATE_TABLE),
							errmsg("cannot upgrade collection \"%s\"", old->collection->name),
							errdetail("The new format needs the name \"%s\".", names[i]),
							errhint("Rename the relation that has it.")));
	create_missing_relations(old->collection);
	for (int i = 0; i < lengthof(names); i++)
		old->new_tables = lappend_oid(old->new_tables,
									  lock_table(old->collection, names[i], AccessExclusiveLock));
}

static void
carry_privileges_over(const OldStore *old)
{
	Relation nodes = table_open(old->nodes, NoLock);
	ListCell *cell;

	foreach(cell, old->new_tables)
	{
		ATExecChangeOwner(lfirst_oid(cell), nodes->rd_rel->relowner, false, AccessExclusiveLock);
		CommandCounterIncrement();
		grants_restore(grants_save(old->nodes), lfirst_oid(cell), false);
	}
	table_close(nodes, NoLock);
}

static void
correct_last_texts(const Collection *collection, const Table *table)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra corrections", ALLOCSET_DEFAULT_SIZES);
	MemoryContext outer = MemoryContextSwitchTo(context);
	int64 next = 0;
	List *commands;

	while ((commands = last_text_corrections(collection, table, &next)) != NIL)
	{
		SavedUser caller = become_owner(lock_table(collection, table->name, RowExclusiveLock));
		ListCell *cell;

		foreach(cell, commands)
			update_one_row(table->name, lfirst(cell));
		restore_user(&caller);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(outer);
	MemoryContextDelete(context);
}

static void
build_value_indexes(Collection *collection)
{
	SavedUser caller = become_owner(lock_table(collection, INDEXES_TABLE, AccessExclusiveLock));
	List *needed = needed_indexes(collection);

	restore_user(&caller);
	synchronize_indexes(collection, needed);
}

/* The views are locked before the tables, as by a query that reads them. */
static void
upgrade(Collection *collection)
{
	OldStore old = {collection};

	convert_metadata(&old);
	create_new_tables(&old);
	old.collection = collection_open(collection->name);
	old.nodes = lock_table(collection, NODES_TABLE, AccessShareLock);
	redefine_old_views(&old);
	LockRelationOid(old.nodes, AccessExclusiveLock);
	old.namespaces = lock_table(collection, NAMESPACES_TABLE, AccessExclusiveLock);
	refuse_additions(&old);

	carry_storage_over(&old);
	repack_documents(&old);
	list_own_names(old.collection);
	for (int i = FIRST_OWN_TABLE; i < old.collection->ntables; i++)
		correct_last_texts(old.collection, &old.collection->tables[i]);
	carry_privileges_over(&old);
	run_command("ANALYZE %s", relation_sql(collection, RUNS_TABLE));
	build_value_indexes(old.collection);
	carry_settings_over(&old);
	drop_relations(list_make2_oid(old.nodes, old.namespaces));
	CommandCounterIncrement();
}

static void
describe_upgrade(void *name)
{
	errcontext("upgrading collection \"%s\"", (const char *) name);
}

/* What an extension's script creates would belong to the extension, and be left out of dumps. */
static void
upgrade_outside_extension(Collection *collection)
{
	ErrorContextCallback callback = {error_context_stack, describe_upgrade, collection->name};
	bool was_creating = creating_extension;

	PG_TRY();
	{
		creating_extension = false;
		error_context_stack = &callback;
		upgrade(collection);
	}
	PG_FINALLY();
	{
		creating_extension = was_creating;
	}
	PG_END_TRY();
}

/* Takes the exclusive lock only if there is work to do, which someone else may do meanwhile. */
static bool
lock_if_old(Collection *collection)
{
	Oid documents = collection_lock(collection->name, false);

	collection_check_owner(collection->name, documents);
	collection->namespace = get_rel_namespace(documents);
	if (!has_old_format(collection))
		return false;
	UnlockRelationOid(documents, AccessShareLock);
	collection->namespace = get_rel_namespace(collection_lock(collection->name, true));
	return has_old_format(collection);
}

PG_FUNCTION_INFO_V1(xpra_upgrade);
Datum
xpra_upgrade(PG_FUNCTION_ARGS)
{
	Collection collection = {.name = required_text(fcinfo, 0, "collection")};

	PreventCommandIfReadOnly("xpra.upgrade()");
	if (lock_if_old(&collection))
		upgrade_outside_extension(&collection);
	else
		collection_open_any(collection.name);
	PG_RETURN_VOID();
}
