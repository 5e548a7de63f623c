/*
 * create_index.c
 *	  xpra.create_index and xpra.drop_index.
 *
 * A collection lists the paths and kinds that were asked for.  Several may need the same index, and
 * one may need several, so each change brings the real indexes in line with the whole list.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "commands/extension.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "tcop/utility.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"

#include "query/indexed_paths.h"
#include "commands/create_index.h"
#include "compat/postgresql.h"
#include "mapping/run_sql.h"
#include "mapping/tables.h"
#include "query/statement.h"
#include "arguments.h"

typedef struct IndexedPath
{
	char *path;
	IndexKind kind;
} IndexedPath;

static IndexKind
index_kind(const char *name)
{
	for (IndexKind kind = FIRST_INDEX_KIND; kind < NUM_INDEX_KINDS; kind++)
		if (strcmp(name, index_kind_names[kind]) == 0)
			return kind;
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unknown kind of index \"%s\"", name),
			errhint("The kinds are \"value\", \"number\", \"date\" and \"substring\"."));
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
								true)),
		"gin_trgm_ops");
}

List *
needed_indexes(Collection *collection)
{
	Source *source = collection_source(collection);
	int level = restrict_search_path();
	List *indexes = NIL;

	/* An index is named after the text of its definition. */
	set_config_option("quote_all_identifiers", "off", PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE,
					  true, 0, false);
	for (IndexKind kind = FIRST_INDEX_KIND; kind < NUM_INDEX_KINDS; kind++)
	{
		List *paths = listed_paths(collection, kind, true);
		bool possible = kind != INDEX_SUBSTRING || OidIsValid(get_extension_oid("pg_trgm", true));
		ListCell *cell;

		foreach(cell, possible ? paths : NIL)
		{
			TypedPath typed = type_listed_path(source, collection, lfirst(cell));

			indexes = list_concat(
				indexes, source->access->indexes(typed.source, typed.classes, kind,
												 kind == INDEX_SUBSTRING ? trigram_class() : NULL));
		}
	}
	AtEOXact_GUC(true, level);
	return indexes;
}

/* The names of the indexes that xpra.create_index has made. */
static List *
existing_indexes(const Collection *collection)
{
	int level = restrict_search_path();
	List *names = select_strings(psprintf("SELECT relname FROM pg_class WHERE relnamespace = %u "
										  "AND relkind = 'i' AND relname ~ '%s'",
										  collection->namespace, INDEX_NAME_PATTERN),
								 true);

	AtEOXact_GUC(true, level);
	return names;
}

void
synchronize_indexes(Collection *collection, const List *needed)
{
	List *names = NIL;
	ListCell *cell;

	foreach(cell, needed)
	{
		const IndexDefinition *index = lfirst(cell);

		names = lappend(names, makeString(index->name));
		if (OidIsValid(get_relname_relid(index->name, collection->namespace)))
			continue;
		run_create_index(index->sql);
		if (index->statistics == STATISTICS_UNWANTED)
			run_command("ALTER INDEX %s ALTER 1 SET STATISTICS 0",
						relation_sql(collection, index->name));
		else if (index->statistics == STATISTICS_WANTED)
			run_command("ANALYZE %s", relation_sql(collection, index->table));
	}
	foreach(cell, existing_indexes(collection))
		if (!list_member(names, makeString(lfirst(cell))))
			run_command("%s", drop_index_to_sql(collection->name, lfirst(cell)));

	/* Cached statements know the list, which may have changed without any index. */
	CacheInvalidateRelcacheByRelid(collection->documents->relid);
	CommandCounterIncrement();
}

/*
 * Building an index keeps out writers, and dropping one readers too.  Both first wait for them on
 * the documents table: to do so table by table could deadlock.
 */
static Collection *
open_for_indexing(FunctionCallInfo fcinfo, bool drop, IndexedPath *entry)
{
	const char *name = required_text(fcinfo, 0, "dtd");
	Oid documents;

	PreventCommandIfReadOnly(drop ? "xpra.drop_index()" : "xpra.create_index()");
	documents = collection_lock(name, drop);
	collection_check_owner(name, documents);
	LockRelationOid(documents, ShareRowExclusiveLock);
	entry->path = xpath_to_string(xpath_parse(required_text(fcinfo, 1, "path")));
	entry->kind = index_kind(required_text(fcinfo, 2, "kind"));
	return collection_open(name);
}

PG_FUNCTION_INFO_V1(xpra_create_index);
Datum
xpra_create_index(PG_FUNCTION_ARGS)
{
	IndexedPath entry;
	Collection *collection = open_for_indexing(fcinfo, false, &entry);
	TypedPath typed = type_path_alone(collection_source(collection), entry.path);

	if (entry.kind == INDEX_SUBSTRING)
		trigram_class();
	report_notices(typed.notices);
	report_name_notices(collection, typed.tested_names);
	if (typed.notices == NIL && !bms_overlap(typed.classes, typed.source->map.textual))
		ereport(NOTICE, errmsg("%s selects no node with a value of its own to index", entry.path),
				errhint("Index the elements inside that hold the text, or attributes."));
	run_command("INSERT INTO %s (path, kind) VALUES (%s, '%s') ON CONFLICT DO NOTHING",
				relation_sql(collection, INDEXES_TABLE), quote_literal_cstr(entry.path),
				index_kind_names[entry.kind]);
	synchronize_indexes(collection, needed_indexes(collection));
	PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(xpra_drop_index);
Datum
xpra_drop_index(PG_FUNCTION_ARGS)
{
	IndexedPath entry;
	Collection *collection = open_for_indexing(fcinfo, true, &entry);

	if (run_command("DELETE FROM %s WHERE path OPERATOR(pg_catalog.=) %s "
					"AND kind OPERATOR(pg_catalog.=) '%s'",
					relation_sql(collection, INDEXES_TABLE), quote_literal_cstr(entry.path),
					index_kind_names[entry.kind]) == 0)
		ereport(
			ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
			errmsg("collection \"%s\" has no %s index on %s", collection->name,
				   index_kind_names[entry.kind], entry.path),
			errhint("The table %s lists its indexes.", relation_sql(collection, INDEXES_TABLE)));
	synchronize_indexes(collection, needed_indexes(collection));
	PG_RETURN_VOID();
}
