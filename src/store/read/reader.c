/*
 * reader.c
 *	  Reads a collection's rows by id, through the primary keys and without the executor.
 *
 * A scan allocates memory and pins pages as it goes, and needs them until it ends.  So every call
 * of an access method runs in the reader's memory context and under its resource owner, which
 * outlast those of the caller.
 *
 * A function called for each row of a query cannot afford to open tables and descend an index each
 * time, and learns that the query has ended only when its memory is freed.  It keeps a reader,
 * which has a resource owner of its own, as a portal does.  And as for a portal, the scans are
 * ended in a live transaction, while after an error releasing the resource owner is all that may
 * be done.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/itup.h"
#include "access/relscan.h"
#include "access/table.h"
#include "access/tableam.h"
#include "access/xact.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/fmgroids.h"
#include "utils/memutils.h"
#include "utils/resowner.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/tables.h"
#include "store/read/reader.h"
#include "arguments.h"

/* Stepping over this many index entries costs about as much as a new descent. */
#define MAX_SKIPPED_ENTRIES 48

/*
 * While each range starts within NEARBY_IDS of the last, a scan reads ahead, twice as far each
 * time, to save the descents for those to come.  Past the limit it has no end.
 */
#define NEARBY_IDS 512
#define FIRST_READ_AHEAD 32
#define READ_AHEAD_LIMIT 2048
#define NO_END PG_INT64_MAX

typedef struct Cursor
{
	StoredRow row; /* its id is that of the index entry that the scan is on */
	Relation heap;
	Relation index;
	IndexScanDesc scan;
	ToastReader *toast; /* NULL until it is asked for */
	bool fetched;		/* the slot holds that entry's visible row */

	/* A forward scan has seen that no row lies from "low" up to that entry, and ends at "high". */
	int64 low;
	int64 high;
	int read_ahead;
} Cursor;

struct Reader
{
	const Collection *collection;
	MemoryContext context;
	ResourceOwner owner;
	Snapshot snapshot;
	void *workspaces[NUM_WORKSPACES];

	/* If it is kept between calls. */
	CommandId command;
	Oid user;
	dlist_node link;
	dlist_head sites;

	/* Two for each table, so that a search backward leaves the forward scan where it is. */
	Cursor *cursors[FLEXIBLE_ARRAY_MEMBER];
};

/* A place in a query that calls a function.  A kept reader is closed when the last has left it. */
typedef struct CallSite
{
	Reader *reader; /* or NULL */
	dlist_node link;
	MemoryContextCallback callback;
	void *workspace;
} CallSite;

/* What to go back to after calls of the access methods. */
typedef struct Caller
{
	MemoryContext context;
	ResourceOwner owner;
} Caller;

static dlist_head kept_readers = DLIST_STATIC_INIT(kept_readers);

static inline Caller
enter_reader(const Reader *reader)
{
	Caller caller = {MemoryContextSwitchTo(reader->context), CurrentResourceOwner};

	CurrentResourceOwner = reader->owner;
	return caller;
}

static inline void
leave_reader(Caller caller)
{
	CurrentResourceOwner = caller.owner;
	MemoryContextSwitchTo(caller.context);
}

static Reader *
make_reader(const Collection *collection, MemoryContext parent, ResourceOwner owner)
{
	MemoryContext context = AllocSetContextCreate(parent, "xpra reader", ALLOCSET_DEFAULT_SIZES);
	Reader *reader = MemoryContextAllocZero(
		context, offsetof(Reader, cursors) + 2 * collection->ntables * sizeof(Cursor *));

	if (!ActiveSnapshotSet())
		elog(ERROR, "cannot read a collection without a snapshot");
	reader->collection = collection;
	reader->context = context;
	reader->owner = owner;
	reader->snapshot = RegisterSnapshotOnOwner(GetActiveSnapshot(), owner);
	return reader;
}

Reader *
reader_begin(const Collection *collection)
{
	return make_reader(collection, CurrentMemoryContext, CurrentResourceOwner);
}

static void
end_scans(Reader *reader, ResourceOwner owner)
{
	ResourceOwner caller = CurrentResourceOwner;

	CurrentResourceOwner = owner;
	for (int i = 0; i < 2 * reader->collection->ntables; i++)
	{
		Cursor *cursor = reader->cursors[i];

		if (cursor == NULL)
			continue;
		if (cursor->toast != NULL)
			toast_reader_close(cursor->toast);
		ExecDropSingleTupleTableSlot(cursor->row.slot);
		index_endscan(cursor->scan);
		index_close(cursor->index, NoLock);
		table_close(cursor->heap, NoLock);
	}
	UnregisterSnapshot(reader->snapshot);
	CurrentResourceOwner = caller;
}

void
reader_end(Reader *reader)
{
	end_scans(reader, reader->owner);
	MemoryContextDelete(reader->context);
}

/* A reader that ends without an error hands its locks on to the transaction. */
static void
close_kept_reader(Reader *reader)
{
	ResourceOwner owner = reader->owner;
	bool live = IsTransactionState();

	/* If ending a scan fails, the reader must not be closed again. */
	dlist_delete(&reader->link);
	while (!dlist_is_empty(&reader->sites))
		dlist_container(CallSite, link, dlist_pop_head_node(&reader->sites))->reader = NULL;
	if (live)
		end_scans(reader, owner);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_BEFORE_LOCKS, live, false);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_LOCKS, live, false);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_AFTER_LOCKS, live, false);
	ResourceOwnerDelete(owner);
	MemoryContextDelete(reader->context);
}

static void
leave_kept_reader(void *arg)
{
	CallSite *site = arg;
	Reader *reader = site->reader;

	if (reader == NULL)
		return;
	site->reader = NULL;
	dlist_delete(&site->link);
	if (dlist_is_empty(&reader->sites))
		close_kept_reader(reader);
}

void
close_kept_readers(void)
{
	while (!dlist_is_empty(&kept_readers))
		close_kept_reader(dlist_head_element(Reader, link, &kept_readers));
}

static void
transaction_ends(XactEvent event, void *arg)
{
	close_kept_readers();
}

static void
subtransaction_ends(SubXactEvent event, SubTransactionId id, SubTransactionId parent, void *arg)
{
	if (event == SUBXACT_EVENT_ABORT_SUB)
		close_kept_readers();
}

static inline bool
sees_what_caller_does(const Reader *reader)
{
	return ActiveSnapshotSet() && reader->snapshot == GetActiveSnapshot() &&
		   reader->command == reader->snapshot->curcid && reader->user == GetUserId();
}

Reader *
find_kept_reader(const Collection *collection)
{
	dlist_iter iterator;

	dlist_foreach(iterator, &kept_readers)
	{
		Reader *reader = dlist_container(Reader, link, iterator.cur);

		if (reader->collection == collection && sees_what_caller_does(reader))
			return reader;
	}
	return NULL;
}

static Reader *
kept_reader(const Collection *collection)
{
	static bool watching = false;
	Reader *reader = find_kept_reader(collection);

	if (reader != NULL)
		return reader;
	if (!watching)
	{
		RegisterXactCallback(transaction_ends, NULL);
		RegisterSubXactCallback(subtransaction_ends, NULL);
		watching = true;
	}
	reader = make_reader(collection, TopTransactionContext,
						 ResourceOwnerCreate(TopTransactionResourceOwner, "xpra reader"));
	reader->command = reader->snapshot->curcid;
	reader->user = GetUserId();
	dlist_init(&reader->sites);
	dlist_push_head(&kept_readers, &reader->link);
	return reader;
}

void
keep_reader(ReaderUser **user, MemoryContext context, const Collection *collection)
{
	CallSite *site = *user;

	if (site == NULL)
	{
		site = *user = MemoryContextAllocZero(context, sizeof(CallSite));
		site->callback = (MemoryContextCallback){.func = leave_kept_reader, .arg = site};
		MemoryContextRegisterResetCallback(context, &site->callback);
	}
	if (site->reader != NULL && site->reader->collection == collection &&
		sees_what_caller_does(site->reader))
		return;
	leave_kept_reader(site);
	site->reader = kept_reader(collection);
	dlist_push_head(&site->reader->sites, &site->link);
}

static pg_noinline Reader *
join_kept_reader(FunctionCallInfo fcinfo)
{
	CallSite *site = fcinfo->flinfo->fn_extra;

	keep_reader(&site, fcinfo->flinfo->fn_mcxt, collection_for_call(fcinfo, 0));
	fcinfo->flinfo->fn_extra = site;
	return site->reader;
}

Reader *
reader_for_call(FunctionCallInfo fcinfo)
{
	const CallSite *site = fcinfo->flinfo->fn_extra;
	Reader *reader = site != NULL ? site->reader : NULL;

	if (reader != NULL && sees_what_caller_does(reader) && !PG_ARGISNULL(0) &&
		text_is(PG_GETARG_TEXT_PP(0), reader->collection->name))
		return reader;
	return join_kept_reader(fcinfo);
}

void *
call_workspace(FunctionCallInfo fcinfo, Size size)
{
	CallSite *site = fcinfo->flinfo->fn_extra;

	if (site->workspace == NULL)
		site->workspace = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, size);
	return site->workspace;
}

void *
existing_workspace(FunctionCallInfo fcinfo)
{
	const CallSite *site = fcinfo->flinfo->fn_extra;

	return site != NULL ? site->workspace : NULL;
}

const Collection *
reader_collection(const Reader *reader)
{
	return reader->collection;
}

void *
reader_workspace(Reader *reader, Workspace which, Size size)
{
	if (reader->workspaces[which] == NULL)
		reader->workspaces[which] = MemoryContextAllocZero(reader->context, size);
	return reader->workspaces[which];
}

static Relation
open_primary_key(const Collection *collection, const Table *table, Relation heap)
{
	Oid oid = RelationGetPrimaryKeyIndex(heap, false);
	Relation index = OidIsValid(oid) ? index_open(oid, AccessShareLock) : NULL;

	if (index == NULL || IndexRelationGetNumberOfKeyAttributes(index) != 1 ||
		index->rd_index->indkey.values[0] != ATTNUM_ID)
		report_damage(collection, "The primary key of table \"%s\" was dropped or changed.",
					  table->name);
	return index;
}

static pg_noinline Cursor *
open_cursor(Reader *reader, const Table *table)
{
	Cursor *cursor = MemoryContextAllocZero(reader->context, sizeof(Cursor));
	Caller caller;

	/* This lock stays even if a subtransaction's error closes a reader from outside it. */
	LockRelationOid(table->relid, AccessShareLock);
	caller = enter_reader(reader);
	cursor->heap = table_open_checked(reader->collection, table, ACL_SELECT, NoLock);
	cursor->index = open_primary_key(reader->collection, table, cursor->heap);
	cursor->row = (StoredRow){reader->collection, table, 0, table_slot_create(cursor->heap, NULL)};
	cursor->scan = index_beginscan(cursor->heap, cursor->index, reader->snapshot, NULL, 2, 0);
	cursor->scan->xs_want_itup = true;
	cursor->high = -1;
	leave_reader(caller);
	return cursor;
}

static inline Cursor *
cursor_for(Reader *reader, const Table *table, ScanDirection direction)
{
	Cursor **cursor = &reader->cursors[2 * table->index + (direction == BackwardScanDirection)];

	return *cursor != NULL ? *cursor : (*cursor = open_cursor(reader, table));
}

ToastReader *
reader_toast(Reader *reader, const Table *table)
{
	Cursor *cursor = cursor_for(reader, table, ForwardScanDirection);

	if (cursor->toast == NULL)
	{
		Caller caller = enter_reader(reader);

		cursor->toast = toast_reader_open(cursor->heap);
		leave_reader(caller);
	}
	return cursor->toast;
}

/* Past the scan's end the id is higher than any. */
static inline void
step(Cursor *cursor, ScanDirection direction)
{
	IndexScanDesc scan = cursor->scan;
	bool is_null;

	CHECK_FOR_INTERRUPTS();
	cursor->fetched = false;
	cursor->row.id =
		index_getnext_tid(scan, direction) == NULL
			? PG_INT64_MAX
			: DatumGetInt64(index_getattr(scan->xs_itup, 1, scan->xs_itupdesc, &is_null));
}

static void
restart(Cursor *cursor, int64 low, int64 high, ScanDirection direction)
{
	ScanKeyData keys[2];

	ScanKeyInit(&keys[0], 1, BTGreaterEqualStrategyNumber, F_INT8GE, Int64GetDatum(Max(low, 0)));
	ScanKeyInit(&keys[1], 1, BTLessEqualStrategyNumber, F_INT8LE,
				Int64GetDatum(Min(high, HIGHEST_ID)));

	/* The btree drops a repeated key, and then tests each entry once instead of twice. */
	if (high == NO_END && direction == ForwardScanDirection)
		keys[1] = keys[0];
	index_rescan(cursor->scan, keys, lengthof(keys), NULL, 0);
	step(cursor, direction);
}

/*
 * An index entry may be fetched only once.  A fetch leaves the scan in the middle of the row's HOT
 * chain, so a second one would find nothing, and have the entry of a live row marked as dead.
 */
static inline const StoredRow *
first_visible(Cursor *cursor, int64 high, ScanDirection direction)
{
	for (; cursor->row.id <= Min(high, HIGHEST_ID); step(cursor, direction))
	{
		if (!cursor->fetched)
			cursor->fetched = index_fetch_heap(cursor->scan, cursor->row.slot);
		if (cursor->fetched)
			return &cursor->row;
	}
	return NULL;
}

/* Steps a forward scan to the first entry from "low" on, if it is near. */
static inline bool
catch_up(Cursor *cursor, int64 low, int64 high)
{
	if (low < cursor->low || high > cursor->high)
		return false;
	for (int skipped = 0; cursor->row.id < low; skipped++)
	{
		if (skipped == MAX_SKIPPED_ENTRIES)
			return false;
		cursor->low = cursor->row.id + 1;
		step(cursor, ForwardScanDirection);
	}
	return true;
}

const StoredRow *
reader_first(Reader *reader, const Table *table, int64 low, int64 high)
{
	Cursor *cursor = cursor_for(reader, table, ForwardScanDirection);
	const StoredRow *row;
	Caller caller;

	if (low > high)
		return NULL;
	caller = enter_reader(reader);
	if (!catch_up(cursor, low, high))
	{
		bool nearby = low > cursor->high && (uint64) low - cursor->high <= NEARBY_IDS;

		cursor->read_ahead = nearby ? Max(2 * cursor->read_ahead, FIRST_READ_AHEAD) : 0;
		cursor->low = low;
		cursor->high = cursor->read_ahead > READ_AHEAD_LIMIT || high > HIGHEST_ID
						   ? NO_END
						   : high + cursor->read_ahead;
		restart(cursor, low, cursor->high, ForwardScanDirection);
	}
	row = first_visible(cursor, high, ForwardScanDirection);
	leave_reader(caller);
	return row;
}

const StoredRow *
reader_last(Reader *reader, const Table *table, int64 low, int64 high)
{
	Cursor *cursor = cursor_for(reader, table, BackwardScanDirection);
	Caller caller = enter_reader(reader);
	const StoredRow *row;

	restart(cursor, low, high, BackwardScanDirection);
	row = first_visible(cursor, high, BackwardScanDirection);
	leave_reader(caller);
	return row;
}

void
report_bad_row(const StoredRow *row)
{
	report_damage(row->collection, "Row " INT64_FORMAT " of table \"%s\" does not fit the mapping.",
				  row->id, row->table->name);
}

int
row_parent_type(const StoredRow *row)
{
	const TypeGraph *graph = row->collection->graph;
	int type;

	if (row->table->kind == TABLE_DOCUMENTS)
		return -1;
	if (!row->table->has_parent_code)
		return bms_singleton_member(graph->types[row->table->type].parents);
	type = DatumGetInt16(row_required(row, row->table->parent_code_attnum));
	if (type < 0 || type >= graph->ntypes || row->collection->placements[type].table == NULL)
		report_bad_row(row);
	return type;
}
