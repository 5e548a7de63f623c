/*
 * deferrable_key.c
 *	  Finds the rows of an attached table that have a given key, if the key is deferrable.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/tableam.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "store/follow/deferrable_key.h"

/* Only a constraint can be deferrable, so such an index is a btree over all rows. */
static bool
is_deferrable_key(Oid index, AttrNumber key)
{
	HeapTuple tuple = SearchSysCache1(INDEXRELID, ObjectIdGetDatum(index));
	const FormData_pg_index *form;
	bool result;

	if (tuple == NULL)
		return false;
	form = (Form_pg_index) GETSTRUCT(tuple);
	result = form->indisvalid && form->indisunique && !form->indimmediate &&
			 form->indnkeyatts == 1 && form->indkey.values[0] == key;
	ReleaseSysCache(tuple);
	return result;
}

Oid
deferrable_key_index(Relation table, AttrNumber key)
{
	List *indexes = RelationGetIndexList(table);
	Oid found = InvalidOid;
	ListCell *cell;

	foreach(cell, indexes)
		if (is_deferrable_key(lfirst_oid(cell), key))
			found = lfirst_oid(cell);
	list_free(indexes);
	return found;
}

/* Scanning under SnapshotAny takes no predicate lock, which would make writers conflict. */
bool
find_row_with_key(Relation table, Oid key_index, Datum key, Snapshot snapshot, RowFilter filter,
				  const void *arg, TupleTableSlot *row)
{
	Relation index = index_open(key_index, AccessShareLock);
	Oid type = index->rd_opcintype[0];
	Oid equality = get_opfamily_member(index->rd_opfamily[0], type, type, BTEqualStrategyNumber);
	IndexScanDesc scan = index_beginscan(table, index, SnapshotAny, NULL, 1, 0);
	bool found = false;
	ScanKeyData condition;

	ScanKeyEntryInitialize(&condition, 0, 1, BTEqualStrategyNumber, InvalidOid,
						   index->rd_indcollation[0], get_opcode(equality), key);
	index_rescan(scan, &condition, 1, NULL, 0);
	while (!found && index_getnext_slot(scan, ForwardScanDirection, row))
		found = table_tuple_satisfies_snapshot(table, row, snapshot) && filter(row, arg);
	if (found)
		ExecMaterializeSlot(row);
	index_endscan(scan);
	index_close(index, NoLock);
	return found;
}
