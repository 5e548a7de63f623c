/*
 * reader.h
 *	  Reads a collection's rows by id, through the primary keys and without the executor.
 */
#ifndef XPRA_STORE_READ_READER_H
#define XPRA_STORE_READ_READER_H

#include "access/sdir.h"
#include "executor/tuptable.h"

#include "mapping/collection.h"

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
 * A reader that stays open from one call of a function to the next, in its fn_extra.  The first
 * argument names the collection.
 */
extern Reader *reader_for_call(FunctionCallInfo fcinfo);

/* Closes those readers, whose open tables would be in the way of DDL. */
extern void close_kept_readers(void);

extern const Collection *reader_collection(const Reader *reader);

/* Zeroed memory for the reader's one user.  Later calls return the same. */
extern void *reader_workspace(Reader *reader, Size size);

/*
 * The first row with an id from "low" to "high", or NULL.  It is cheapest to ask for ranges in
 * ascending order.
 */
extern const StoredRow *reader_first(Reader *reader, const Table *table, int64 low, int64 high);
extern const StoredRow *reader_last(Reader *reader, const Table *table, int64 low, int64 high);

/* The same in the namespaces table, for one prefix. */
extern const StoredRow *reader_binding(Reader *reader, int prefix, int64 low, int64 high,
									   ScanDirection direction);

extern _Noreturn void report_bad_row(const StoredRow *row);

static inline int64
document_of(int64 id)
{
	return id & ~ID_ORDER_MASK;
}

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

/* These are checked against the mapping. */
extern int row_label(const StoredRow *row);
extern int row_parent_type(const StoredRow *row);

#endif
