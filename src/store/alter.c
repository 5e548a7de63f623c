/*
 * alter.c
 *	  Moves a collection to a new DTD.
 *
 * The documents are set aside as XML, the relations are made anew, and the documents are loaded
 * again under their numbers.  The documents table alone stays, emptied: sessions wait for its
 * lock, and attachments refer to it.
 *
 * The new rows are frozen.  A snapshot taken before the change, such as that of a query that
 * waited for the lock, then sees the documents as they are after it, instead of none.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/tableam.h"
#include "catalog/dependency.h"
#include "catalog/pg_publication.h"
#include "commands/comment.h"
#include "executor/spi.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/ruleutils.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/command.h"
#include "mapping/create.h"
#include "mapping/metadata.h"
#include "store/drop.h"
#include "store/grants.h"
#include "store/spool.h"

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
	List *path_indexes; /* of strings: arguments of create_index, as SQL */
	List *own_indexes;	/* of strings: the CREATE INDEX commands of the owner's own */
} Belongings;

/* The names of all relations that depend on the DTD. */
static List *
relation_names(const Collection *collection)
{
	List *names = lappend(metadata_table_names(), INDEXES_TABLE);

	for (int i = collection->shared->index; i <= collection->ntables; i++)
		names = lappend(names, collection->tables[i].name);
	for (int type = 0; type < collection->graph->ntypes; type++)
	{
		char *view = collection->placements[type].view;

		/* The owner may have dropped a view, and used its name for something else. */
		if (view != NULL &&
			get_rel_relkind(get_relname_relid(view, collection->namespace)) == RELKIND_VIEW)
			names = lappend(names, view);
	}
	return names;
}

static void
refuse_addition(const Collection *collection, const Table *table, const char *addition)
{
	ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
					errmsg("cannot change the DTD of collection \"%s\"", collection->name),
					errdetail("Table \"%s\" has %s, which would be lost.", table->name, addition),
					errhint("Remove it first, and add it again afterwards.")));
}

static void
refuse_additions(const Collection *collection, const Table *table, Relation relation)
{
	TupleDesc desc = RelationGetDescr(relation);

	for (int i = table->ncolumns; i < desc->natts; i++)
		if (!TupleDescAttr(desc, i)->attisdropped)
			refuse_addition(collection, table, "an added column");
	if (table->kind == TABLE_DOCUMENTS)
		return;
	if (relation->trigdesc != NULL || relation->rd_rules != NULL || relation->rd_rel->relchecks > 0)
		refuse_addition(collection, table, "a trigger, rule or constraint");
	if (relation->rd_rel->relrowsecurity)
		refuse_addition(collection, table, "row-level security");
	if (GetRelationPublications(table->relid) != NIL)
		refuse_addition(collection, table, "a place in a publication");
}

static List *
own_index_commands(const Collection *collection, const Table *table, Relation relation)
{
	List *commands = NIL;
	ListCell *cell;

	foreach(cell, RelationGetIndexList(relation))
	{
		Oid index = lfirst_oid(cell);
		const char *comment = GetComment(index, RelationRelationId, 0);

		if (index == RelationGetPrimaryKeyIndex(relation, false) ||
			(comment != NULL && strcmp(comment, STRUCTURAL_INDEX_COMMENT) == 0))
			continue;
		if (OidIsValid(get_index_constraint(index)))
			refuse_addition(collection, table, "a constraint");
		commands = lappend(commands, pg_get_indexdef_string(index));
	}
	return commands;
}

static List *
path_index_arguments(const Collection *collection)
{
	MemoryContext caller = CurrentMemoryContext;
	List *arguments = NIL;

	SPI_connect();
	PushActiveSnapshot(GetLatestSnapshot());
	if (SPI_execute(psprintf("SELECT format('%%L, %%L', path, kind) FROM %s ORDER BY path, kind",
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

/* Drops the old relations, and returns what must come back. */
static Belongings *
take_down(const Collection *collection)
{
	Belongings *belongings = palloc0(sizeof(Belongings));
	List *relids = NIL;
	ListCell *cell;

	belongings->shared = grants_save(collection->shared->relid);
	belongings->path_indexes = path_index_arguments(collection);
	call_for_path_indexes("drop_index", collection->name, belongings);
	for (int i = 0; i <= collection->ntables; i++)
	{
		const Table *table = &collection->tables[i];
		Relation relation = table_open(table->relid, AccessExclusiveLock);

		refuse_additions(collection, table, relation);
		if (table->kind != TABLE_DOCUMENTS)
			belongings->own_indexes = list_concat(belongings->own_indexes,
												  own_index_commands(collection, table, relation));
		table_close(relation, NoLock);
	}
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
	drop_relations(relids);
	run_command("TRUNCATE ONLY %s", relation_sql(collection, DOCUMENTS_TABLE));
	return belongings;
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
	errcontext("moving the documents of collection \"%s\" to the new DTD", (const char *) arg);
}

static void
rebuild(const char *name, const Dtd *dtd)
{
	const Collection *old = collection_open(name);
	BufFile *spool = spool_documents(old);
	const Belongings *belongings = take_down(old);
	ErrorContextCallback context = {error_context_stack, describe_reload, (void *) name};
	Load load;
	ListCell *cell;

	collection_create(name, dtd, true);
	load = load_begin(name, false);
	load.insert_options = TABLE_INSERT_FROZEN;
	error_context_stack = &context;
	load_spool(&load, spool);
	error_context_stack = context.previous;

	call_for_path_indexes("create_index", name, belongings);
	foreach(cell, belongings->own_indexes)
		run_command("%s", (const char *) lfirst(cell));
	for (int i = 0; i <= load.collection->ntables; i++)
		run_command("ANALYZE %s", relation_sql(load.collection, load.collection->tables[i].name));
	restore_grants(load.collection, belongings);
}

/* Acts as the owner, so that the new relations are the owner's, and so is all code that runs. */
static Datum
alter_collection(FunctionCallInfo fcinfo, Dtd *(*parse)(FunctionCallInfo fcinfo))
{
	const char *name = required_text(fcinfo, 0, "name");
	const Dtd *dtd;
	Relation documents;
	Oid caller;
	int security;
	int settings;

	PreventCommandIfReadOnly("xpra.alter_dtd()");
	dtd = parse(fcinfo);
	documents = table_open(collection_lock(name, true), NoLock);
	GetUserIdAndSecContext(&caller, &security);
	SetUserIdAndSecContext(documents->rd_rel->relowner, security | SECURITY_RESTRICTED_OPERATION);
	table_close(documents, NoLock);
	settings = NewGUCNestLevel();
	(void) set_config_option("search_path", "pg_catalog, pg_temp", PGC_USERSET, PGC_S_SESSION,
							 GUC_ACTION_SAVE, true, 0, false);
	rebuild(name, dtd);
	AtEOXact_GUC(false, settings);
	SetUserIdAndSecContext(caller, security);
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
