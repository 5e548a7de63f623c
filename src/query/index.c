/*
 * index.c
 *	  xpra.create_index and xpra.drop_index.
 *
 * A collection lists the paths and kinds that were asked for.  Several may need the same index, and
 * one may need several, so each change brings the real indexes in line with the whole list.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_class_d.h"
#include "commands/extension.h"
#include "executor/spi.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "tcop/utility.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"

#include "mapping/command.h"
#include "mapping/tables.h"
#include "query/index.h"
#include "query/statement.h"

typedef struct IndexedPath
{
	char *path;
	IndexKind kind;
} IndexedPath;

static IndexKind
index_kind(const char *name)
{
	for (IndexKind kind = 0; kind < NUM_INDEX_KINDS; kind++)
		if (strcmp(name, index_kind_names[kind]) == 0)
			return kind;
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unknown kind of index \"%s\"", name),
			errhint("The kinds are \"value\", \"number\" and \"substring\"."));
}

/* The first column of a query's rows, as text; null is left out. */
static List *
select_strings(const char *sql, bool read_only)
{
	MemoryContext caller = CurrentMemoryContext;
	List *strings = NIL;

	SPI_connect();
	if (SPI_execute(sql, read_only, 0) != SPI_OK_SELECT)
		elog(ERROR, "could not run: %s", sql);
	MemoryContextSwitchTo(caller);
	for (uint64 i = 0; i < SPI_processed; i++)
	{
		char *string = SPI_getvalue(SPI_tuptable->vals[i], SPI_tuptable->tupdesc, 1);

		if (string != NULL)
			strings = lappend(strings, string);
	}
	SPI_finish();
	return strings;
}

static List *
listed_paths(const Collection *collection, IndexKind kind, bool read_only)
{
	return select_strings(psprintf("SELECT path FROM %s WHERE kind OPERATOR(pg_catalog.=) '%s'",
								   relation_sql(collection, INDEXES_TABLE), index_kind_names[kind]),
						  read_only);
}

void
note_indexed_classes(Statistics *statistics)
{
	const Collection *collection = statistics->map->collection;
	Oid list = collection_relid(collection, INDEXES_TABLE, RELKIND_RELATION);

	/* The list only guides estimates, so a reader may do without it. */
	if (pg_class_aclcheck(list, GetUserId(), ACL_SELECT) != ACLCHECK_OK)
		return;
	for (IndexKind kind = 0; kind < NUM_INDEX_KINDS; kind++)
	{
		ListCell *cell;

		foreach(cell, listed_paths(collection, kind, ActiveSnapshotSet()))
		{
			List *notices;
			Bitmapset *classes = translate_classes(statistics, lfirst(cell), &notices);
			MemoryContext caller = MemoryContextSwitchTo(statistics->context);

			statistics->indexed[kind] = bms_add_members(statistics->indexed[kind], classes);
			MemoryContextSwitchTo(caller);
		}
	}
}

static char *
trigram_class(void)
{
	Oid extension = get_extension_oid("pg_trgm", true);

	if (!OidIsValid(extension))
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("a substring index needs the extension pg_trgm"),
				errhint("Run CREATE EXTENSION pg_trgm."));
	return quote_qualified_identifier(
		linitial(select_strings(psprintf("SELECT nspname FROM pg_catalog.pg_extension e, "
										 "pg_catalog.pg_namespace n "
										 "WHERE e.oid OPERATOR(pg_catalog.=) %u::pg_catalog.oid "
										 "AND n.oid OPERATOR(pg_catalog.=) extnamespace",
										 extension),
								false)),
		"gin_trgm_ops");
}

static List *
needed_indexes(Statistics *statistics)
{
	List *indexes = NIL;

	for (IndexKind kind = 0; kind < NUM_INDEX_KINDS; kind++)
	{
		List *paths = listed_paths(statistics->map->collection, kind, false);
		bool possible = kind != INDEX_SUBSTRING || OidIsValid(get_extension_oid("pg_trgm", true));
		ListCell *cell;

		foreach(cell, possible ? paths : NIL)
		{
			List *notices;

			indexes = list_concat(
				indexes, translate_indexes(statistics->map,
										   translate_classes(statistics, lfirst(cell), &notices),
										   kind, kind == INDEX_SUBSTRING ? trigram_class() : NULL));
		}
	}
	return indexes;
}

static void
synchronize_indexes(Statistics *statistics)
{
	const Collection *collection = statistics->map->collection;
	List *needed = needed_indexes(statistics);
	List *names = NIL;
	ListCell *cell;

	push_catalog_path();
	foreach(cell, needed)
	{
		const IndexDefinition *index = lfirst(cell);

		names = lappend(names, makeString(index->name));
		if (OidIsValid(get_relname_relid(index->name, collection->namespace)))
			continue;
		run_command("%s", index->sql);
		if (index->on_expression)
			run_command("ANALYZE %s", relation_sql(collection, index->table));
	}
	foreach(cell, select_strings(psprintf("SELECT relname FROM pg_class WHERE relnamespace = %u "
										  "AND relkind = 'i' AND relname ~ '%s'",
										  collection->namespace, INDEX_NAME_PATTERN),
								 false))
		if (!list_member(names, makeString(lfirst(cell))))
			run_command("%s", drop_index_to_sql(collection->name, lfirst(cell)));
	PopOverrideSearchPath();

	/* Cached translations know the list, which may have changed without any index. */
	CacheInvalidateRelcacheByRelid(collection->documents->relid);
	CommandCounterIncrement();
}

/* Keeps out other changes of the list, and not readers. */
static Statistics *
open_for_indexing(FunctionCallInfo fcinfo, const char *command, IndexedPath *entry)
{
	Collection *collection = collection_open(required_text(fcinfo, 0, "dtd"));

	PreventCommandIfReadOnly(command);
	if (!pg_class_ownercheck(collection->documents->relid, GetUserId()))
		aclcheck_error(ACLCHECK_NOT_OWNER, OBJECT_SCHEMA, collection->name);
	LockRelationOid(collection_relid(collection, INDEXES_TABLE, RELKIND_RELATION),
					ShareRowExclusiveLock);
	entry->path = xpath_to_string(xpath_parse(required_text(fcinfo, 1, "path")));
	entry->kind = index_kind(required_text(fcinfo, 2, "kind"));
	return collection_statistics(collection);
}

PG_FUNCTION_INFO_V1(xpra_create_index);
Datum
xpra_create_index(PG_FUNCTION_ARGS)
{
	IndexedPath entry;
	Statistics *statistics = open_for_indexing(fcinfo, "xpra.create_index()", &entry);
	List *notices;
	Bitmapset *classes = translate_classes(statistics, entry.path, &notices);

	if (entry.kind == INDEX_SUBSTRING)
		trigram_class();
	report_notices(notices);
	if (notices == NIL && !bms_overlap(classes, statistics->map->valued))
		ereport(NOTICE, errmsg("%s selects no node with a value of its own to index", entry.path),
				errhint("Index the elements inside that hold the text, or attributes."));
	run_command("INSERT INTO %s (path, kind) VALUES (%s, '%s') ON CONFLICT DO NOTHING",
				relation_sql(statistics->map->collection, INDEXES_TABLE),
				quote_literal_cstr(entry.path), index_kind_names[entry.kind]);
	synchronize_indexes(statistics);
	PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(xpra_drop_index);
Datum
xpra_drop_index(PG_FUNCTION_ARGS)
{
	IndexedPath entry;
	Statistics *statistics = open_for_indexing(fcinfo, "xpra.drop_index()", &entry);
	const Collection *collection = statistics->map->collection;

	if (run_command("DELETE FROM %s WHERE path OPERATOR(pg_catalog.=) %s "
					"AND kind OPERATOR(pg_catalog.=) '%s'",
					relation_sql(collection, INDEXES_TABLE), quote_literal_cstr(entry.path),
					index_kind_names[entry.kind]) == 0)
		ereport(
			ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
			errmsg("collection \"%s\" has no %s index on %s", collection->name,
				   index_kind_names[entry.kind], entry.path),
			errhint("The table %s lists its indexes.", relation_sql(collection, INDEXES_TABLE)));
	synchronize_indexes(statistics);
	PG_RETURN_VOID();
}
