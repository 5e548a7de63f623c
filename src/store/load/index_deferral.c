/*
 * index_deferral.c
 *	  Builds structural indexes after a bulk load, instead of adding to them row by row.
 *
 * Rebuilding an index locks out its readers and writers, also on a standby.  So it is done only if
 * the transaction has locked them out of the table anyway, as it has when it made the table.
 *
 * If the load fails, the rows that the indexes lack are rolled back with it.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/index.h"
#include "storage/bufmgr.h"
#include "storage/lmgr.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#include "compat/postgresql.h"
#include "mapping/structural_indexes.h"
#include "store/load/index_deferral.h"

/* For fewer rows, making an index's file anew costs more than it saves. */
#define MIN_DEFERRED_ROWS 10000

typedef struct TableLoad
{
	int64 nrows; /* inserted so far */
	bool deferrable;
	List *indexes; /* of OIDs: those that lack rows */
} TableLoad;

struct IndexDeferral
{
	const Collection *collection;
	MemoryContext context;
	List *structural; /* NIL until needed */
	TableLoad tables[FLEXIBLE_ARRAY_MEMBER];
};

IndexDeferral *
deferral_begin(const Collection *collection)
{
	IndexDeferral *deferral =
		palloc0(offsetof(IndexDeferral, tables) + collection->ntables * sizeof(TableLoad));

	deferral->collection = collection;
	deferral->context = CurrentMemoryContext;
	return deferral;
}

/* A second reference is that of a query in this session, which may have the indexes open. */
static bool
is_deferrable(const Table *table, Relation relation)
{
	return table->kind != TABLE_DOCUMENTS &&
		   CheckRelationLockedByMe(relation, AccessExclusiveLock, false) &&
		   relation->rd_refcnt == 1 && RelationGetNumberOfBlocks(relation) == 0;
}

/* The owner's indexes are left alone: they may reject a row, and that must fail its document. */
static List *
choose_indexes(IndexDeferral *deferral, const ResultRelInfo *target)
{
	MemoryContext caller = MemoryContextSwitchTo(deferral->context);
	List *indexes = NIL;

	if (deferral->structural == NIL)
		deferral->structural = structural_indexes(deferral->collection);
	for (int i = 0; i < target->ri_NumIndices; i++)
	{
		Oid index = RelationGetRelid(target->ri_IndexRelationDescs[i]);

		if (is_structural_index(deferral->structural, index))
			indexes = lappend_oid(indexes, index);
	}
	MemoryContextSwitchTo(caller);
	return indexes;
}

void
deferral_before_insert(IndexDeferral *deferral, const Table *table, ResultRelInfo *target,
					   int nrows)
{
	TableLoad *load = &deferral->tables[table->index];

	if (load->nrows == 0)
		load->deferrable = is_deferrable(table, target->ri_RelationDesc);
	load->nrows += nrows;
	if (!load->deferrable || load->nrows < MIN_DEFERRED_ROWS)
		return;
	if (load->indexes == NIL)
		load->indexes = choose_indexes(deferral, target);
	for (int i = 0; i < target->ri_NumIndices; i++)
		if (list_member_oid(load->indexes, RelationGetRelid(target->ri_IndexRelationDescs[i])))
			target->ri_IndexRelationInfo[i]->ii_ReadyForInserts = false;
}

void
deferral_end(IndexDeferral *deferral)
{
	for (int i = 0; i < deferral->collection->ntables; i++)
	{
		ListCell *cell;

		foreach(cell, deferral->tables[i].indexes)
		{
			ReindexParams params = {0};

			reindex_index(NULL, lfirst_oid(cell), false, get_rel_persistence(lfirst_oid(cell)),
						  &params);
			CommandCounterIncrement();
		}
	}
	pfree(deferral);
}
