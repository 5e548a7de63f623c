/*
 * obstacles.c
 *	  What keeps a collection from moving to a new DTD.
 */
#include "postgres.h"

#include "access/table.h"
#include "catalog/dependency.h"
#include "catalog/pg_publication.h"
#include "commands/policy.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#include "commands/alter/finished_scans.h"
#include "commands/alter/obstacles.h"
#include "compat/postgresql.h"
#include "mapping/metadata.h"
#include "mapping/structural_indexes.h"
#include "mapping/views.h"
#include "query/open_calls.h"

static void
refuse_addition(const Collection *collection, const Table *table, const char *addition)
{
	ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
					errmsg("cannot change the DTD of collection \"%s\"", collection->name),
					errdetail("Table \"%s\" has %s, which would be lost.", table->name, addition),
					errhint("Remove it first, and add it again afterwards.")));
}

/* For an addition that can be made again, with no data lost or exposed in the meantime. */
static void
warn_of_loss(Relation relation, const char *addition)
{
	ereport(WARNING, (errmsg("changing the DTD drops %s of \"%s\"", addition,
							 RelationGetRelationName(relation)),
					  errhint("Add them again afterwards.")));
}

static void
check_additions(const Collection *collection, const Table *table, Relation relation)
{
	TupleDesc desc = RelationGetDescr(relation);
	ListCell *cell;

	for (int i = table->ncolumns; i < desc->natts; i++)
		if (!TupleDescAttr(desc, i)->attisdropped)
			refuse_addition(collection, table, "an added column");
	if (table->kind == TABLE_DOCUMENTS)
		return;
	if (relation->trigdesc != NULL || relation->rd_rules != NULL || relation->rd_rel->relchecks > 0)
		refuse_addition(collection, table, "a trigger, rule or constraint");
	if (relation->rd_rel->relrowsecurity)
		refuse_addition(collection, table, "row-level security");
	if (relation_has_policies(relation))
		warn_of_loss(relation, "the policies");
	if (RelationGetStatExtList(relation) != NIL)
		warn_of_loss(relation, "the extended statistics");
	foreach(cell, RelationGetIndexList(relation))
		if (lfirst_oid(cell) != RelationGetPrimaryKeyIndex(relation, false) &&
			OidIsValid(get_index_constraint(lfirst_oid(cell))))
			refuse_addition(collection, table, "a constraint");
}

/* The indexes from xpra.create_index are made again for the same paths, wherever those lead. */
static void
check_no_own_index(const Collection *collection, const Table *table, Relation relation)
{
	const List *structural = structural_indexes(collection);
	ListCell *cell;

	foreach(cell, RelationGetIndexList(relation))
	{
		const char *name = get_rel_name(lfirst_oid(cell));

		if (lfirst_oid(cell) != RelationGetPrimaryKeyIndex(relation, false) &&
			!is_structural_index(structural, lfirst_oid(cell)) &&
			strncmp(name, INTERNAL_PREFIX, strlen(INTERNAL_PREFIX)) != 0)
			ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
					errmsg("cannot remove the DTD of collection \"%s\"", collection->name),
					errdetail("Table \"%s\" has the index \"%s\", which would be lost.",
							  table->name, name),
					errhint("Drop it first.  Indexes from xpra.create_index are kept."));
	}
}

/* The documents table is only emptied, which can be done without TRUNCATE if nothing awaits that.
 */
static int
count_harmless_references(const Collection *collection, Relation relation)
{
	Oid relid = RelationGetRelid(relation);

	if (relid != collection->documents->relid || relation->trigdesc != NULL ||
		GetRelationPublications(relid) != NIL)
		return 0;
	return count_finished_references(relation);
}

/* A query keeps its tables open until its statement ends, even after it has read its last row. */
static void
check_not_in_use(const Collection *collection, Oid relid)
{
	Relation relation = table_open(relid, AccessExclusiveLock);

	if (relation->rd_refcnt > 1 + count_harmless_references(collection, relation))
		ereport(ERROR,
				(errcode(ERRCODE_OBJECT_IN_USE),
				 errmsg("cannot change the DTD of collection \"%s\" while a query reads it",
						collection->name),
				 errdetail("This statement or an open cursor uses table \"%s\".",
						   RelationGetRelationName(relation)),
				 errhint("Use xpra.collection_dtd, or compute the DTD in a statement of its own: "
						 "with \\gset in psql, or into a variable in a DO block.")));
	table_close(relation, NoLock);
}

static void
check_unpublished(const Collection *collection, List *publications)
{
	if (publications != NIL)
		ereport(ERROR,
				(errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				 errmsg("cannot change the DTD of collection \"%s\"", collection->name),
				 errdetail("Publication \"%s\" includes its tables, and a subscriber cannot follow "
						   "when they are made anew.",
						   get_publication_name(linitial_oid(publications), false)),
				 errhint("Take the collection out of the publication, or drop the publication. "
						 "Afterwards, copy the collection to each subscriber again.")));
}

void
check_alterable(const Collection *collection, SchemaKind kind)
{
	ListCell *cell;

	finish_open_calls();
	check_not_in_use(collection, collection->documents->relid);
	foreach(cell, remade_table_names(collection))
	{
		Oid relid = get_relname_relid(lfirst(cell), collection->namespace);

		if (!OidIsValid(relid))
			continue;
		check_not_in_use(collection, relid);
		check_unpublished(collection, GetRelationPublications(relid));
	}
	check_unpublished(collection, GetSchemaPublications(collection->namespace));
	check_unpublished(collection, GetAllTablesPublications());
	for (int i = 0; i < collection->ntables; i++)
	{
		Relation relation = table_open(collection->tables[i].relid, AccessExclusiveLock);

		check_additions(collection, &collection->tables[i], relation);
		if (kind != SCHEMA_DTD && collection->tables[i].kind == TABLE_OWN)
			check_no_own_index(collection, &collection->tables[i], relation);
		table_close(relation, NoLock);
	}
}

void
warn_of_view_additions(const Collection *collection)
{
	for (int type = 0; type < collection->graph->ntypes; type++)
	{
		Oid relid = type_view_relid(collection, type);
		Relation view;

		if (!OidIsValid(relid))
			continue;

		/* A view has one rule of its own. */
		view = table_open(relid, AccessExclusiveLock);
		if (view->trigdesc != NULL || (view->rd_rules != NULL && view->rd_rules->numLocks > 1))
			warn_of_loss(view, "the triggers and rules");
		table_close(view, NoLock);
	}
}
