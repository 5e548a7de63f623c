/*
 * toast.c
 *	  Reads parts of a table's uncompressed TOAST values.
 *
 * A value's chunks are nearly always on consecutive pages, and the next value's follow.  So the
 * page of a chunk is guessed first, and looked up in the index only if the chunk is not there.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "access/heapam.h"
#include "access/toast_internals.h"
#include "catalog/pg_am_d.h"
#include "miscadmin.h"
#include "storage/bufmgr.h"
#include "utils/fmgroids.h"
#include "utils/rel.h"
#include "utils/resowner.h"

#include "compat/postgresql.h"
#include "store/read/toast.h"

#define CHUNKS_PER_PAGE EXTERN_TUPLES_PER_PAGE

/* A value whose id is at most so much greater than the last one's is taken to follow it. */
#define NEARBY_VALUES 2

struct ToastReader
{
	MemoryContext context;
	ResourceOwner owner;
	Relation table;
	Relation index; /* opened when it is first needed */
	IndexScanDesc scan;
	SnapshotData snapshot;
	BlockNumber npages;
	ToastedValue previous;
};

/* The columns of a TOAST table's row. */
typedef struct Chunk
{
	Oid value;
	int32 number;
	char data[FLEXIBLE_ARRAY_MEMBER];
} Chunk;

ToastReader *
toast_reader_open(Relation table)
{
	ToastReader *reader;

	if (!OidIsValid(table->rd_rel->reltoastrelid) || table->rd_rel->relam != HEAP_TABLE_AM_OID)
		return NULL;
	reader = palloc(sizeof(ToastReader));
	*reader = (ToastReader){CurrentMemoryContext, CurrentResourceOwner,
							table_open(table->rd_rel->reltoastrelid, AccessShareLock),
							.snapshot.snapshot_type = SNAPSHOT_TOAST};
	return reader;
}

void
toast_reader_close(ToastReader *reader)
{
	if (reader->index != NULL)
	{
		index_endscan(reader->scan);
		index_close(reader->index, AccessShareLock);
	}
	table_close(reader->table, AccessShareLock);
}

bool
toast_locate(ToastReader *reader, Datum datum, ToastedValue *value)
{
	struct varatt_external pointer;

	if (reader == NULL || !VARATT_IS_EXTERNAL_ONDISK(DatumGetPointer(datum)))
		return false;
	VARATT_EXTERNAL_GET_POINTER(pointer, DatumGetPointer(datum));
	*value = (ToastedValue){reader, pointer.va_valueid, VARATT_EXTERNAL_GET_EXTSIZE(pointer),
							InvalidBlockNumber};
	return pointer.va_toastrelid == RelationGetRelid(reader->table) &&
		   !VARATT_EXTERNAL_IS_COMPRESSED(pointer);
}

static _Noreturn void
report_bad_chunk(const ToastedValue *value, uint32 number)
{
	ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED),
			errmsg("chunk number %u for toast value %u in %s is missing or has the wrong size",
				   number, value->id, RelationGetRelationName(value->reader->table)));
	pg_unreachable();
}

static void
copy_chunk(const ToastedValue *value, const Chunk *chunk, uint32 size, char *bytes)
{
	uint64 start = (uint64) chunk->number * TOAST_MAX_CHUNK_SIZE;
	uint64 length = Min(value->length - start, TOAST_MAX_CHUNK_SIZE);

	if (start >= value->length || VARATT_IS_EXTERNAL(chunk->data) ||
		VARATT_IS_COMPRESSED(chunk->data) || VARSIZE_ANY_EXHDR(chunk->data) != length ||
		offsetof(Chunk, data) + VARSIZE_ANY(chunk->data) > size)
		report_bad_chunk(value, chunk->number);
	memcpy(bytes + start, VARDATA_ANY(chunk->data), length);
}

/* Copies those chunks from "next" to "last" that a page has in order.  Returns the first other. */
static uint32
read_page(ToastedValue *value, BlockNumber number, uint32 next, uint32 last, char *bytes)
{
	ToastReader *reader = value->reader;
	Buffer buffer = ReadBuffer(reader->table, number);
	Page page = BufferGetPage(buffer);
	bool is_first = true;

	LockBuffer(buffer, BUFFER_LOCK_SHARE);
	for (OffsetNumber offset = FirstOffsetNumber; offset <= PageGetMaxOffsetNumber(page); offset++)
	{
		ItemId item = PageGetItemId(page, offset);
		HeapTupleData row = {ItemIdGetLength(item), .t_tableOid = RelationGetRelid(reader->table)};
		const Chunk *chunk;

		if (!ItemIdIsNormal(item))
			continue;
		row.t_data = (HeapTupleHeader) PageGetItem(page, item);
		ItemPointerSet(&row.t_self, number, offset);
		chunk = (const Chunk *) GETSTRUCT(&row);
		if (row.t_len <= row.t_data->t_hoff + offsetof(Chunk, data) || chunk->value != value->id)
			continue;
		value->page = number;
		value->first_on_page = is_first ? chunk->number : value->first_on_page;
		value->last_on_page = chunk->number;
		is_first = false;
		if (chunk->number == next && next <= last &&
			HeapTupleSatisfiesVisibility(&row, &reader->snapshot, buffer))
		{
			copy_chunk(value, chunk, row.t_len - row.t_data->t_hoff, bytes);
			next++;
		}
	}
	UnlockReleaseBuffer(buffer);
	return next;
}

/* Negative if there is nothing to go by. */
static int64
likely_page(const ToastedValue *value, uint32 number)
{
	if (value->page == InvalidBlockNumber)
		return -1;
	if (number < value->first_on_page)
		return (int64) value->page -
			   (value->first_on_page - number + CHUNKS_PER_PAGE - 1) / CHUNKS_PER_PAGE;
	return (int64) value->page + (Max(number, value->last_on_page) - value->last_on_page +
								  CHUNKS_PER_PAGE - 1) / CHUNKS_PER_PAGE;
}

static bool
page_exists(ToastReader *reader, int64 page)
{
	if (page >= reader->npages)
		reader->npages = RelationGetNumberOfBlocks(reader->table);
	return page >= 0 && page < reader->npages;
}

static int64
guess_page(const ToastedValue *value, uint32 number)
{
	const ToastedValue *previous = &value->reader->previous;

	if (value->page == InvalidBlockNumber && value->id - previous->id - 1 < NEARBY_VALUES)
		return likely_page(previous, previous->length / TOAST_MAX_CHUNK_SIZE + 1 + number);
	return likely_page(value, number);
}

/* Returns as read_page() does.  The scan keeps no page pinned afterwards. */
static uint32
read_by_index(ToastedValue *value, uint32 next, uint32 last, char *bytes)
{
	ToastReader *reader = value->reader;
	MemoryContext caller = MemoryContextSwitchTo(reader->context);
	ResourceOwner owner = CurrentResourceOwner;
	uint32 wanted = next;
	ItemPointer found;
	ScanKeyData keys[2];

	CurrentResourceOwner = reader->owner;
	if (reader->index == NULL)
	{
		Relation index = index_open(
			toast_get_valid_index(RelationGetRelid(reader->table), AccessShareLock), AccessShareLock);

		reader->scan = index_beginscan(reader->table, index, &reader->snapshot, NULL, 2, 0);
		reader->index = index;
	}
	ScanKeyInit(&keys[0], 1, BTEqualStrategyNumber, F_OIDEQ, ObjectIdGetDatum(value->id));
	ScanKeyInit(&keys[1], 2, BTEqualStrategyNumber, F_INT4EQ, Int32GetDatum(wanted));
	index_rescan(reader->scan, keys, lengthof(keys), NULL, 0);
	while (next == wanted && (found = index_getnext_tid(reader->scan, ForwardScanDirection)) != NULL)
		next = read_page(value, ItemPointerGetBlockNumber(found), next, last, bytes);
	index_rescan(reader->scan, NULL, 0, NULL, 0);
	CurrentResourceOwner = owner;
	MemoryContextSwitchTo(caller);
	if (next == wanted)
		report_bad_chunk(value, wanted);
	return next;
}

void
toast_read(ToastedValue *value, uint32 first, uint32 last, char *bytes)
{
	int64 tried = -1;

	/* A guess that misses may still show where the value's chunks are, and so lead to a better. */
	for (uint32 next = first, misses = 0; next <= last;)
	{
		int64 page = guess_page(value, next);
		uint32 wanted = next;

		CHECK_FOR_INTERRUPTS();
		if (misses < 2 && page != tried && page_exists(value->reader, page))
			next = read_page(value, (BlockNumber) (tried = page), next, last, bytes);
		else
			next = read_by_index(value, next, last, bytes);
		misses = next == wanted ? misses + 1 : 0;
	}
	value->reader->previous = *value;
}
