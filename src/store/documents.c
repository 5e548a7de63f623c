/*
 * documents.c
 *	  The list of a collection's documents: their names and numbers.
 *
 * A document's row in the documents table is inserted last and deleted first.  Writers of one
 * name queue up on that row, so no lock is held for each document.
 *
 * Like a unique index, they go by the latest state of a name.  If a transaction has one snapshot
 * throughout, and that shows another state, it gets a serialization failure.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/tableam.h"
#include "access/xact.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_opfamily_d.h"
#include "commands/sequence.h"
#include "common/hashfn.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/run_sql.h"
#include "mapping/tables.h"
#include "store/documents.h"
#include "store/read/reader.h"
#include "arguments.h"

#define NO_DOCUMENT (-1)

static bool
is_name_index(Relation index)
{
	const FormData_pg_index *form = index->rd_index;

	return form->indisvalid && form->indisunique && form->indnkeyatts == 1 &&
		   form->indkey.values[0] == ATTNUM_DOCUMENT_NAME && index->rd_rel->relam == BTREE_AM_OID &&
		   index->rd_opfamily[0] == TEXT_BTREE_FAM_OID && RelationGetIndexPredicate(index) == NIL;
}

static Relation
open_name_index(const Collection *collection, Relation documents)
{
	List *indexes = RelationGetIndexList(documents);
	ListCell *cell;

	foreach(cell, indexes)
	{
		Relation index = index_open(lfirst_oid(cell), AccessShareLock);

		if (is_name_index(index))
		{
			list_free(indexes);
			return index;
		}
		index_close(index, NoLock);
	}
	report_damage(collection, "The unique index on the names of documents was dropped or changed.");
}

/* The first command of this transaction that sees the row, or would if it were not frozen. */
static CommandId
first_command_to_see(TupleTableSlot *row)
{
	HeapTupleHeader header = ExecFetchSlotHeapTuple(row, false, NULL)->t_data;

	if (!TransactionIdIsCurrentTransactionId(HeapTupleHeaderGetRawXmin(header)))
		return FirstCommandId;
	return 1 + ((header->t_infomask & HEAP_COMBOCID) != 0 ? HeapTupleHeaderGetCmin(header)
														  : HeapTupleHeaderGetRawCommandId(header));
}

/*
 * Unless it "counts", the read takes no predicate lock, so SERIALIZABLE does not see it.  "since"
 * may be NULL.
 */
static int64
look_up_name(const Collection *collection, const char *name, Snapshot snapshot, bool counts,
			 CommandId *since)
{
	Relation documents =
		table_open_checked(collection, collection->documents, ACL_SELECT, AccessShareLock);
	Relation index = open_name_index(collection, documents);
	TupleTableSlot *slot = table_slot_create(documents, NULL);
	IndexScanDesc scan =
		index_beginscan(documents, index, counts ? snapshot : SnapshotAny, NULL, 1, 0);
	int64 id = NO_DOCUMENT;
	ScanKeyData key;

	ScanKeyEntryInitialize(&key, 0, 1, BTEqualStrategyNumber, InvalidOid, index->rd_indcollation[0],
						   F_TEXTEQ, CStringGetTextDatum(name));
	index_rescan(scan, &key, 1, NULL, 0);
	while (id == NO_DOCUMENT && index_getnext_slot(scan, ForwardScanDirection, slot))
	{
		bool is_null;

		if (!counts && !table_tuple_satisfies_snapshot(documents, slot, snapshot))
			continue;
		id = DatumGetInt64(slot_getattr(slot, ATTNUM_ID, &is_null));
		if (is_null || id < 0 || (id & ID_ORDER_MASK) != 0)
			report_damage(collection, "A document has an impossible id.");
		if (since != NULL)
			*since = first_command_to_see(slot);
	}
	index_endscan(scan);
	ExecDropSingleTupleTableSlot(slot);
	index_close(index, NoLock);
	table_close(documents, NoLock);
	return id;
}

static int64
find_document(const Collection *collection, const char *name, Snapshot snapshot, bool counts)
{
	return look_up_name(collection, name, snapshot, counts, NULL);
}

bool
document_exists_since(const Collection *collection, const char *name, CommandId *command)
{
	return look_up_name(collection, name, SnapshotSelf, false, command) != NO_DOCUMENT;
}

static void
report_missing(const Collection *collection, const char *name)
{
	ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
					errmsg("document \"%s\" does not exist in collection \"%s\"", name,
						   collection->name)));
}

int64
document_id(const Collection *collection, const char *name)
{
	int64 id = find_document(collection, name, GetActiveSnapshot(), true);

	if (id == NO_DOCUMENT)
		report_missing(collection, name);
	return id;
}

/* As for an identity column, the privilege on the table covers the sequence. */
int64
document_next_id(const Collection *collection)
{
	int64 number =
		nextval_internal(collection_relid(collection, DOCUMENT_SEQUENCE, RELKIND_SEQUENCE), false);

	if (number < 1 || number > MAX_DOCUMENT_NUMBER)
		report_damage(collection, "The sequence of document numbers was changed.");
	return number << ID_ORDER_BITS;
}

/*
 * Held only from a look at the name to the insertion of a row with it, like the lock of a
 * speculative insertion.  It is no lock on a relation, so a standby never learns of it.
 */
static void
lock_name(const Collection *collection, const char *name, bool lock)
{
	uint32 hash = hash_bytes((const unsigned char *) name, strlen(name));

	(lock ? LockDatabaseObject : UnlockDatabaseObject)(collection->documents->relid, hash, 0,
													   ExclusiveLock);
}

/* The document that has the name once no other transaction is changing it.  Locks the name. */
static int64
lock_settled_name(const Collection *collection, const char *name)
{
	for (;;)
	{
		SnapshotData dirty;
		TransactionId other;
		int64 id;

		InitDirtySnapshot(dirty);
		lock_name(collection, name, true);
		id = find_document(collection, name, &dirty, true);
		if (id == NO_DOCUMENT)
			return id;
		other = TransactionIdIsValid(dirty.xmin) ? dirty.xmin : dirty.xmax;
		if (!TransactionIdIsValid(other))
			return id;
		lock_name(collection, name, false);
		XactLockTableWait(other, NULL, NULL, XLTW_None);
	}
}

static uint64
delete_rows(const Collection *collection, const Table *table, int64 id)
{
	return run_command("DELETE FROM %s WHERE id OPERATOR(pg_catalog.>=) " INT64_FORMAT
					   " AND id OPERATOR(pg_catalog.<=) " INT64_FORMAT,
					   relation_sql(collection, table->name), id, id | ID_ORDER_MASK);
}

/* A probe costs far less than a statement that finds nothing to delete. */
static List *
tables_of_document(const Collection *collection, int64 id)
{
	List *tables = NIL;
	Reader *reader;

	PushActiveSnapshot(GetTransactionSnapshot());
	reader = reader_begin(collection);
	for (int i = collection->runs->index; i < collection->ntables; i++)
		if (reader_first(reader, &collection->tables[i], id, id | ID_ORDER_MASK) != NULL)
			tables = lappend(tables, &collection->tables[i]);
	reader_end(reader);
	PopActiveSnapshot();
	return tables;
}

/* Returns false if another transaction was first. */
static bool
delete_document(const Collection *collection, int64 id)
{
	ListCell *cell;

	if (delete_rows(collection, collection->documents, id) == 0)
		return false;
	foreach(cell, tables_of_document(collection, id))
		delete_rows(collection, lfirst(cell), id);
	return true;
}

/* The document that has the name in the snapshot of a transaction that keeps one. */
static int64
find_in_transaction_snapshot(const Collection *collection, const char *name, bool counts)
{
	Snapshot snapshot = RegisterSnapshot(GetTransactionSnapshot());
	int64 id = find_document(collection, name, snapshot, counts);

	UnregisterSnapshot(snapshot);
	return id;
}

/*
 * A name that is taken is refused in any order of the transactions, unless this one may have seen
 * that it was free.  As with INSERT, that makes a difference only under SERIALIZABLE.
 *
 * The look takes no predicate lock, or loads of different names would conflict on an index page.
 */
static void
check_concurrent_change(const Collection *collection, const char *name, int64 latest, bool replace)
{
	int64 seen = find_in_transaction_snapshot(collection, name, false);

	if (seen == latest)
		return;
	if (latest != NO_DOCUMENT && !replace && (seen != NO_DOCUMENT || !IsolationIsSerializable()))
		return;
	ereport(ERROR,
			(errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
			 latest == NO_DOCUMENT
				 ? errmsg("could not serialize access due to concurrent removal of document \"%s\"",
						  name)
				 : errmsg("could not serialize access due to concurrent load of document \"%s\"",
						  name)));
}

/* Returns with the name free and locked, and tells whether a document had to go. */
static bool
lock_free_name(const Collection *collection, const char *name, bool replace)
{
	int64 previous = NO_DOCUMENT;
	bool removed = false;

	for (;;)
	{
		int64 id = lock_settled_name(collection, name);

		if (IsolationUsesXactSnapshot())
			check_concurrent_change(collection, name, id, replace);
		if (id == NO_DOCUMENT)
			return removed;
		lock_name(collection, name, false);
		if (!replace)
			ereport(ERROR, (errcode(ERRCODE_UNIQUE_VIOLATION),
							errmsg("document \"%s\" already exists in collection \"%s\"", name,
								   collection->name),
							errhint("Pass replace => true to replace it.")));
		if (id == previous)
			report_damage(collection, "A trigger or rule keeps a document from being deleted.");
		removed |= delete_document(collection, id);
		previous = id;
	}
}

bool
document_remove(const Collection *collection, const char *name)
{
	bool removed = lock_free_name(collection, name, true);

	lock_name(collection, name, false);

	/* As for a DELETE that finds no row, a concurrent load of the name is a conflict. */
	if (!removed && IsolationIsSerializable())
		(void) find_in_transaction_snapshot(collection, name, true);
	return removed;
}

void
document_free_name(const Collection *collection, const char *name, bool replace)
{
	lock_free_name(collection, name, replace);
	lock_name(collection, name, false);
}

void
document_add(const Collection *collection, const char *name, bool replace, Writer *writer,
			 HeapTuple row)
{
	writer_flush(writer);
	lock_free_name(collection, name, replace);
	writer_add(writer, collection->documents, row);
	writer_flush(writer);
	lock_name(collection, name, false);
}

PG_FUNCTION_INFO_V1(xpra_document_id);
Datum
xpra_document_id(PG_FUNCTION_ARGS)
{
	PG_RETURN_INT64(
		document_id(collection_for_call(fcinfo, 0), text_to_cstring(PG_GETARG_TEXT_PP(1))));
}

PG_FUNCTION_INFO_V1(xpra_unload);
Datum
xpra_unload(PG_FUNCTION_ARGS)
{
	const Collection *collection = collection_open(required_text(fcinfo, 0, "dtd"));
	const char *name = required_text(fcinfo, 1, "name");

	PreventCommandIfReadOnly("xpra.unload()");
	if (!document_remove(collection, name))
		report_missing(collection, name);
	PG_RETURN_VOID();
}
