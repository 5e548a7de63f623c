/*
 * alter.c
 *	  Moves a collection to a new DTD, or to none.
 *
 * The documents are set aside as XML, the relations are made anew, and the documents are loaded
 * again under their numbers.  The documents table alone stays, emptied: sessions wait for its
 * lock, and attachments refer to it.
 *
 * The new rows are frozen.  A snapshot taken before the change, such as that of a query that
 * waited for the lock, then sees the documents as they are after it, instead of none.
 */
#include "postgres.h"

#include "access/multixact.h"
#include "access/table.h"
#include "access/tableam.h"
#include "commands/cluster.h"
#include "executor/spi.h"
#include "miscadmin.h"
#include "storage/predicate.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/ruleutils.h"
#include "utils/snapmgr.h"

#include "commands/alter/obstacles.h"
#include "commands/alter/spool.h"
#include "commands/drop.h"
#include "commands/dtd_arguments.h"
#include "commands/grants.h"
#include "commands/owner.h"
#include "compat/postgresql.h"
#include "mapping/create.h"
#include "mapping/metadata.h"
#include "mapping/run_sql.h"
#include "mapping/structural_indexes.h"
#include "mapping/views.h"
#include "schema/open/open.h"
#include "arguments.h"

typedef struct OldRelation
{
	char *name;
	Grants *grants;
} OldRelation;

/* What is made again after the change. */
typedef struct Belongings
{
	List *relations;	/* of OldRelation */
	Grants *shared;		/* for the relations that had no predecessor */
	List *viewed_types; /* of strings: the names of the types that had a view */
	List *path_indexes; /* of strings: arguments of create_index, as SQL */
	List *own_indexes;	/* of strings: the CREATE INDEX commands of the owner's own */
} Belongings;

/* The names of all relations that depend on the DTD. */
static List *
relation_names(const Collection *collection)
{
	List *names = remade_table_names(collection);

	for (int type = 0; type < collection->graph->ntypes; type++)
		if (OidIsValid(type_view_relid(collection, type)))
			names = lappend(names, collection->placements[type].view);
	return names;
}

static List *
viewed_types(const Collection *collection)
{
	List *names = NIL;

	for (int type = 0; type < collection->graph->ntypes; type++)
		if (OidIsValid(type_view_relid(collection, type)))
			names = lappend(names, collection->graph->types[type].name);
	return names;
}

/* They are printed as run_create_index() reads them. */
static List *
own_index_commands(const Collection *collection)
{
	const List *structural = structural_indexes(collection);
	int level = restrict_search_path();
	List *commands = NIL;

	for (int i = collection->runs->index; i < collection->ntables; i++)
	{
		Relation relation = table_open(collection->tables[i].relid, NoLock);
		ListCell *cell;

		foreach(cell, RelationGetIndexList(relation))
			if (lfirst_oid(cell) != RelationGetPrimaryKeyIndex(relation, false) &&
				!is_structural_index(structural, lfirst_oid(cell)))
				commands = lappend(commands, pg_get_indexdef_string(lfirst_oid(cell)));
		table_close(relation, NoLock);
	}
	AtEOXact_GUC(true, level);
	return commands;
}

static List *
path_index_arguments(const Collection *collection)
{
	MemoryContext caller = CurrentMemoryContext;
	List *arguments = NIL;

	SPI_connect();
	PushActiveSnapshot(GetLatestSnapshot());
	if (SPI_execute(psprintf("SELECT pg_catalog.format('%%L, %%L', path, kind) FROM %s "
							 "ORDER BY path, kind",
							 relation_sql(collection, INDEXES_TABLE)),
					true, 0) != SPI_OK_SELECT)
		elog(ERROR, "could not list the indexes of collection \"%s\"", collection->name);
	PopActiveSnapshot();
	MemoryContextSwitchTo(caller);
	for (uint64 i = 0; i < SPI_processed; i++)
		arguments =
			lappend(arguments, SPI_getvalue(SPI_tuptable->vals[i], SPI_tuptable->tupdesc, 1));
	SPI_finish();
	return arguments;
}

static void
call_for_path_indexes(const char *function, const char *collection, const Belongings *belongings)
{
	ListCell *cell;

	foreach(cell, belongings->path_indexes)
		run_command("SELECT xpra.%s(%s, %s)", function, quote_literal_cstr(collection),
					(const char *) lfirst(cell));
}

/*
 * TRUNCATE refuses a table that the statement has open.  check_alterable() has seen to it that the
 * statement is done with it, and that no trigger, foreign key or subscriber would miss the command.
 */
static void
empty_documents_table(const Collection *collection)
{
	Oid relid = collection->documents->relid;
	Relation relation = table_open(relid, NoLock);
	FormData_pg_class form = *relation->rd_rel;
	bool is_open = relation->rd_refcnt > 1;

	if (is_open)
		CheckTableForSerializableConflictIn(relation);
	table_close(relation, NoLock);
	if (is_open)
		finish_heap_swap(relid,
						 make_new_heap(relid, form.reltablespace, form.relam, form.relpersistence,
									   AccessExclusiveLock),
						 false, false, true, true, RecentXmin, ReadNextMultiXactId(),
						 form.relpersistence);
	else
		run_command("TRUNCATE ONLY %s", relation_sql(collection, DOCUMENTS_TABLE));
}

/* PostgreSQL's own hint, to use DROP ... CASCADE, would have the user drop the data. */
static void
drop_old_relations(const Collection *collection, List *relids)
{
	MemoryContext caller = CurrentMemoryContext;
	char *message = psprintf("cannot change the DTD of collection \"%s\" because other objects "
							 "depend on its tables or views",
							 collection->name);

	PG_TRY();
	{
		drop_relations(relids);
	}
	PG_CATCH();
	{
		ErrorData *error;

		if (geterrcode() != ERRCODE_DEPENDENT_OBJECTS_STILL_EXIST)
			PG_RE_THROW();
		MemoryContextSwitchTo(caller);
		error = CopyErrorData();
		FlushErrorState();
		error->message = message;
		error->hint = pstrdup("Remove the dependent objects first, and add them again afterwards.");
		ReThrowError(error);
	}
	PG_END_TRY();
}

/* Drops the old relations, and returns what must come back. */
static Belongings *
take_down(const Collection *collection)
{
	Belongings *belongings = palloc0(sizeof(Belongings));
	List *relids = NIL;
	ListCell *cell;

	belongings->shared = grants_save(collection->runs->relid);
	belongings->path_indexes = path_index_arguments(collection);
	call_for_path_indexes("drop_index", collection->name, belongings);
	belongings->own_indexes = own_index_commands(collection);
	belongings->viewed_types = viewed_types(collection);
	foreach(cell, relation_names(collection))
	{
		Oid relid = get_relname_relid(lfirst(cell), collection->namespace);
		OldRelation *old;

		if (!OidIsValid(relid))
			continue;
		old = palloc(sizeof(OldRelation));
		*old = (OldRelation){lfirst(cell), grants_save(relid)};
		belongings->relations = lappend(belongings->relations, old);
		relids = lappend_oid(relids, relid);
	}
	drop_old_relations(collection, relids);
	empty_documents_table(collection);
	return belongings;
}

/* A collection with many types gets none unasked. */
static void
restore_views(const Collection *collection, const Belongings *belongings)
{
	ListCell *cell;

	foreach(cell, belongings->viewed_types)
	{
		int type = type_graph_find(collection->graph, lfirst(cell));

		if (type > DOCUMENT_TYPE && collection->placements[type].view != NULL &&
			!OidIsValid(type_view_relid(collection, type)))
			create_type_view(collection, type, false);
	}
}

static void
restore_grants(const Collection *collection, const Belongings *belongings)
{
	ListCell *name;

	foreach(name, relation_names(collection))
	{
		const Grants *grants = NULL;
		ListCell *cell;

		CHECK_FOR_INTERRUPTS();
		foreach(cell, belongings->relations)
			if (strcmp(((const OldRelation *) lfirst(cell))->name, lfirst(name)) == 0)
				grants = ((const OldRelation *) lfirst(cell))->grants;
		grants_restore(grants != NULL ? grants : belongings->shared,
					   get_relname_relid(lfirst(name), collection->namespace), grants != NULL);
	}
}

static void
describe_reload(void *arg)
{
	const Collection *collection = arg;

	if (collection->kind == SCHEMA_DTD)
		errcontext("moving the documents of collection \"%s\" to the new DTD", collection->name);
	else
		errcontext("moving the documents of collection \"%s\" out of its tables", collection->name);
}

static void
rebuild(const char *name, const Schema *schema)
{
	const Collection *old = collection_open(name);
	const Belongings *belongings;
	BufFile *spool;
	ErrorContextCallback context = {error_context_stack, describe_reload};
	Load load;
	ListCell *cell;

	check_alterable(old, schema->kind);
	check_locks_for_views(name, list_length(viewed_types(old)), schema->kind == SCHEMA_DTD);
	warn_of_view_additions(old);
	spool = spool_documents(old);
	belongings = take_down(old);

	collection_create(name, schema, true);
	load = load_begin(name, false);
	load.insert_options = TABLE_INSERT_FROZEN;
	context.arg = load.collection;
	error_context_stack = &context;
	load_defer_indexes(&load);
	load_spool(&load, spool, old);
	load_build_indexes(&load);
	error_context_stack = context.previous;

	restore_views(load.collection, belongings);
	call_for_path_indexes("create_index", name, belongings);
	foreach(cell, belongings->own_indexes)
		run_create_index(lfirst(cell));
	for (int i = 0; i < load.collection->ntables; i++)
		run_command("ANALYZE %s", relation_sql(load.collection, load.collection->tables[i].name));
	restore_grants(load.collection, belongings);
}

static Datum
alter_collection(FunctionCallInfo fcinfo, Schema *(*parse)(FunctionCallInfo fcinfo))
{
	const char *name = required_text(fcinfo, 0, "name");
	const Schema *schema;
	SavedUser caller;

	PreventCommandIfReadOnly("xpra.alter_dtd()");
	schema = parse(fcinfo);
	caller = become_owner(collection_lock(name, true));
	rebuild(name, schema);
	restore_user(&caller);
	PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(xpra_alter_dtd);
Datum
xpra_alter_dtd(PG_FUNCTION_ARGS)
{
	return alter_collection(fcinfo, dtd_from_text_arguments);
}

PG_FUNCTION_INFO_V1(xpra_alter_dtd_file);
Datum
xpra_alter_dtd_file(PG_FUNCTION_ARGS)
{
	return alter_collection(fcinfo, dtd_from_file_arguments);
}

/* The DTD stays as the source of the entities. */
PG_FUNCTION_INFO_V1(xpra_remove_dtd);
Datum
xpra_remove_dtd(PG_FUNCTION_ARGS)
{
	const char *name = required_text(fcinfo, 0, "name");
	const Collection *collection;
	SavedUser caller;

	PreventCommandIfReadOnly("xpra.remove_dtd()");
	caller = become_owner(collection_lock(name, true));
	collection = collection_open(name);
	if (collection->kind != SCHEMA_DTD)
		ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
				errmsg("collection \"%s\" has no DTD", name),
				errhint("The view xpra.collections shows the kind of each collection."));
	rebuild(name, open_schema_stored(metadata_read_source(collection)));
	restore_user(&caller);
	PG_RETURN_VOID();
}
