/*
 * reader.h
 *	  Reads a collection's rows by id, through the primary keys and without the executor.
 */
#ifndef XPRA_STORE_READ_READER_H
#define XPRA_STORE_READ_READER_H

#include "executor/tuptable.h"
#include "fmgr.h"

#include "mapping/collection.h"
#include "store/read/toast.h"

typedef struct Reader Reader;

/* The row that a table's scan is on.  It lasts until the next call for that table. */
typedef struct StoredRow
{
	const Collection *collection;
	const Table *table;
	int64 id;
	TupleTableSlot *slot;
} StoredRow;

/* Reads under the active snapshot.  Each table's privileges are checked when it is first read. */
extern Reader *reader_begin(const Collection *collection);
extern void reader_end(Reader *reader);

/*
 * A reader that stays open from one call of a function to the next, and that the calls of one query
 * share.  The first argument names the collection.
 */
extern Reader *reader_for_call(FunctionCallInfo fcinfo);

/* That takes the function's fn_extra.  This is zeroed memory in its place, after the first call. */
extern void *call_workspace(FunctionCallInfo fcinfo, Size size);

/* The same, for a call that will not use the reader.  NULL if there is none yet. */
extern void *existing_workspace(FunctionCallInfo fcinfo);

/*
 * Keeps such a reader open for other code than a function, while a memory context lasts.  "user"
 * starts as NULL.  An error in a subtransaction closes the reader, so call this before each use.
 */
typedef struct CallSite ReaderUser;
extern void keep_reader(ReaderUser **user, MemoryContext context, const Collection *collection);

/* The reader that is being kept open for the active snapshot; or NULL. */
extern Reader *find_kept_reader(const Collection *collection);

/* Closes those readers, whose open tables would be in the way of DDL. */
extern void close_kept_readers(void);

extern const Collection *reader_collection(const Reader *reader);

typedef enum Workspace
{
	WORKSPACE_HOPS,
	WORKSPACE_SEARCHES,
	WORKSPACE_SPINE,
	WORKSPACE_SUBTREES,
	WORKSPACE_WINDOWS,
	NUM_WORKSPACES
} Workspace;

/* Zeroed memory that lasts as long as the reader.  Later calls return the same. */
extern void *reader_workspace(Reader *reader, Workspace which, Size size);

/*
 * The first row with an id from "low" to "high", or NULL.  It is cheapest to ask for ranges in
 * ascending order.
 */
extern const StoredRow *reader_first(Reader *reader, const Table *table, int64 low, int64 high);
extern const StoredRow *reader_last(Reader *reader, const Table *table, int64 low, int64 high);

/* It lasts as long as the reader, and may be NULL. */
extern ToastReader *reader_toast(Reader *reader, const Table *table);

extern _Noreturn void report_bad_row(const StoredRow *row);

/* A text or bytea column, which may have a short header; NULL if it is null. */
static inline struct varlena *
row_varlena(const StoredRow *row, AttrNumber attnum)
{
	bool is_null;
	Datum value = slot_getattr(row->slot, attnum, &is_null);
	struct varlena *bytes = (struct varlena *) DatumGetPointer(value);

	if (is_null)
		return NULL;
	return VARATT_IS_COMPRESSED(bytes) || VARATT_IS_EXTERNAL(bytes) ? pg_detoast_datum_packed(bytes)
																	: bytes;
}

static inline Datum
row_required(const StoredRow *row, AttrNumber attnum)
{
	bool is_null;
	Datum value = slot_getattr(row->slot, attnum, &is_null);

	if (is_null)
		report_bad_row(row);
	return value;
}

/* The last id of the row's subtree; never less than its id. */
static inline int64
row_last_id(const StoredRow *row)
{
	const TypeGraph *graph = row->collection->graph;
	int32 extent = row->table->has_extent
					   ? DatumGetInt32(row_required(row, row->table->extent_attnum))
					   : graph->nprefixes + graph->types[row->table->type].nattributes;

	if (extent < 0)
		report_bad_row(row);
	return row->id + extent;
}

/* It is checked against the mapping. */
extern int row_parent_type(const StoredRow *row);

#endif
