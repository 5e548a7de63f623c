/*
 * indexed_paths.c
 *	  Reads the list of the paths that xpra.create_index has indexed.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "miscadmin.h"
#include "utils/acl.h"

#include "mapping/run_sql.h"
#include "mapping/tables.h"
#include "query/indexed_paths.h"

List *
listed_paths(const Collection *collection, IndexKind kind, bool latest)
{
	return select_strings(psprintf("SELECT path FROM %s WHERE kind OPERATOR(pg_catalog.=) '%s'",
								   relation_sql(collection, INDEXES_TABLE), index_kind_names[kind]),
						  latest);
}

static void
describe_listed_path(void *collection)
{
	errcontext("path in table %s", relation_sql(collection, INDEXES_TABLE));
}

TypedPath
type_listed_path(Source *source, const Collection *collection, const char *path)
{
	ErrorContextCallback context = {error_context_stack, describe_listed_path, (void *) collection};
	TypedPath typed;

	error_context_stack = &context;
	typed = type_path_alone(source, path);
	error_context_stack = context.previous;
	return typed;
}

void
note_indexed_classes(Source *source, const Collection *collection)
{
	Oid list = collection_relid(collection, INDEXES_TABLE, RELKIND_RELATION);

	/* The list only guides estimates, so a reader may do without it. */
	if (pg_class_aclcheck(list, GetUserId(), ACL_SELECT) != ACLCHECK_OK)
		return;
	for (IndexKind kind = FIRST_INDEX_KIND; kind < NUM_INDEX_KINDS; kind++)
	{
		ListCell *cell;

		foreach(cell, listed_paths(collection, kind, false))
		{
			TypedPath typed = type_listed_path(source, collection, lfirst(cell));

			source->access->note_index(source, typed.source, typed.classes, kind);
		}
	}
}
