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

		/* Only a btree can be unique. */
		if (form->indisvalid && form->indisunique && form->indkey.values[0] == column &&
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

/* Both scans run under SnapshotAny, which takes no predicate lock that would make writers conflict.
 */
bool
find_row_with_key(Relation table, AttrNumber column, Datum key, Snapshot snapshot, RowFilter filter,
				  const void *arg, TupleTableSlot *row)
{
	Oid index_oid = key_index(table, column, false);
	Relation index = OidIsValid(index_oid) ? index_open(index_oid, AccessShareLock) : NULL;
	IndexScanDesc lookup = NULL;
	TableScanDesc scan = NULL;
	bool found = false;

	if (index != NULL)
	{
		Oid type = index->rd_opcintype[0];
		Oid equality =
			get_opfamily_member(index->rd_opfamily[0], type, type, BTEqualStrategyNumber);
		ScanKeyData condition;

		ScanKeyEntryInitialize(&condition, 0, 1, BTEqualStrategyNumber, InvalidOid,
							   index->rd_indcollation[0], get_opcode(equality), key);
		lookup = index_beginscan(table, index, SnapshotAny, NULL, 1, 0);
		index_rescan(lookup, &condition, 1, NULL, 0);
	}
	else
		scan = table_beginscan_strat(table, SnapshotAny, 0, NULL, true, false);

	while (!found && (index != NULL ? index_getnext_slot(lookup, ForwardScanDirection, row)
									: table_scan_getnextslot(scan, ForwardScanDirection, row)))
	{
		CHECK_FOR_INTERRUPTS();
		found = table_tuple_satisfies_snapshot(table, row, snapshot) && filter(row, arg);
	}
	if (found)
		ExecMaterializeSlot(row);

	if (index != NULL)
	{
		index_endscan(lookup);
		index_close(index, NoLock);
	}
	else
		table_endscan(scan);
	return found;
}
