/*
 * key_lookup.c
 *	  Finds the rows of an attached table that have a given key.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/tableam.h"
#include "miscadmin.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "store/follow/key_lookup.h"

/* A unique index over all rows that starts with the column, or InvalidOid. */
static Oid
key_index(Relation table, AttrNumber column, bool only_deferrable)
{
	List *indexes = RelationGetIndexList(table);
	Oid found = InvalidOid;
	ListCell *cell;

	foreach(cell, indexes)
	{
		HeapTuple tuple = SearchSysCache1(INDEXRELID, ObjectIdGetDatum(lfirst_oid(cell)));
		const FormData_pg_index *form;

		if (tuple == NULL)
			continue;
		form = (Form_pg_index) GETSTRUCT(tuple);

		/* A unique index is a btree, but for that of WITHOUT OVERLAPS, which is an exclusion. */
		if (form->indisvalid && form->indisunique && !form->indisexclusion &&
			form->indkey.values[0] == column &&
			heap_attisnull(tuple, Anum_pg_index_indpred, NULL) &&
			(!only_deferrable || (!form->indimmediate && form->indnkeyatts == 1)))
			found = lfirst_oid(cell);
		ReleaseSysCache(tuple);
	}
	list_free(indexes);
	return found;
}

bool
key_is_deferrable(Relation table, AttrNumber column)
{
	return OidIsValid(key_index(table, column, true));
}

typedef struct RowSearch
{
	Snapshot snapshot;
	RowFilter filter;
	const void *arg;
} RowSearch;

/* The scans run under SnapshotAny, since a predicate lock would make writers conflict. */
static bool
accept_row(Relation table, const RowSearch *search, TupleTableSlot *row)
{
	CHECK_FOR_INTERRUPTS();
	if (!table_tuple_satisfies_snapshot(table, row, search->snapshot) ||
		!search->filter(row, search->arg))
		return false;
	ExecMaterializeSlot(row);
	return true;
}

static bool
search_index(Relation table, Oid index_oid, Datum key, const RowSearch *search, TupleTableSlot *row)
{
	Relation index = index_open(index_oid, AccessShareLock);
	Oid type = index->rd_opcintype[0];
	Oid equality = get_opfamily_member(index->rd_opfamily[0], type, type, BTEqualStrategyNumber);
	IndexScanDesc scan = index_beginscan(table, index, SnapshotAny, NULL, 1, 0);
	bool found = false;
	ScanKeyData condition;

	ScanKeyEntryInitialize(&condition, 0, 1, BTEqualStrategyNumber, InvalidOid,
						   index->rd_indcollation[0], get_opcode(equality), key);
	index_rescan(scan, &condition, 1, NULL, 0);
	while (!found && index_getnext_slot(scan, ForwardScanDirection, row))
		found = accept_row(table, search, row);
	index_endscan(scan);
	index_close(index, NoLock);
	return found;
}

static bool
search_table(Relation table, const RowSearch *search, TupleTableSlot *row)
{
	TableScanDesc scan = table_beginscan_strat(table, SnapshotAny, 0, NULL, true, false);
	bool found = false;

	while (!found && table_scan_getnextslot(scan, ForwardScanDirection, row))
		found = accept_row(table, search, row);
	table_endscan(scan);
	return found;
}

bool
find_row_with_key(Relation table, AttrNumber column, Datum key, Snapshot snapshot, RowFilter filter,
				  const void *arg, TupleTableSlot *row)
{
	Oid index = key_index(table, column, false);
	RowSearch search = {snapshot, filter, arg};

	return OidIsValid(index) ? search_index(table, index, key, &search, row)
							 : search_table(table, &search, row);
}
