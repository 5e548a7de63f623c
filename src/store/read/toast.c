/*
 * toast.c
 *	  Reads parts of a table's uncompressed TOAST values.
 *
 * Four chunks fill a page, so a chunk's "place" is four times its page, plus its rank there.  A
 * value's chunks nearly always have consecutive places, but for the short last one, and the next
 * value's follow.  So a place is guessed first, and the index is searched only if the chunk is not
 * there.  No guess is trusted.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "access/heapam.h"
#include "access/toast_internals.h"
#include "catalog/pg_am_d.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "storage/bufmgr.h"
#include "utils/fmgroids.h"
#include "utils/rel.h"
#include "utils/resowner.h"

#include "compat/postgresql.h"
#include "store/read/prefetch.h"
#include "store/read/toast.h"

#define CHUNKS_PER_PAGE EXTERN_TUPLES_PER_PAGE

/* A value whose id is at most so much greater than the last one's is taken to follow it. */
#define NEARBY_VALUES 2

#define REMEMBERED_VALUES 4096
#define REMEMBERED_PAGES 32768
#define PINS_PER_USAGE 11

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

/* What earlier statements found.  All tables share these, and a wrong entry only costs time. */
static struct
{
	Oid id;
	int32 end; /* less the start */
	int64 start;
} value_places[REMEMBERED_VALUES];
static Buffer page_buffers[REMEMBERED_PAGES];

ToastReader *
toast_reader_open(Relation table)
{
	ToastReader *reader;

	if (!OidIsValid(table->rd_rel->reltoastrelid) || table->rd_rel->relam != HEAP_TABLE_AM_OID)
		return NULL;
	reader = palloc(sizeof(ToastReader));
	*reader = (ToastReader){CurrentMemoryContext, CurrentResourceOwner,
							table_open(table->rd_rel->reltoastrelid, AccessShareLock),
							.snapshot.snapshot_type = SNAPSHOT_TOAST, .previous.start = NOWHERE};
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
							NOWHERE, NOWHERE};
	if (value_places[value->id % REMEMBERED_VALUES].id == value->id)
	{
		value->start = value_places[value->id % REMEMBERED_VALUES].start;
		value->end = value->start + value_places[value->id % REMEMBERED_VALUES].end;
	}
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

static inline uint32
last_chunk(const ToastedValue *value)
{
	return (value->length - 1) / TOAST_MAX_CHUNK_SIZE;
}

/* Not inlined, as the compiler's own copy of so many bytes is slower than the library's. */
static pg_noinline void
copy_bytes(char *to, const char *from, size_t length)
{
	memcpy(to, from, length);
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
	copy_bytes(bytes + start, VARDATA_ANY(chunk->data), length);
}

static void
note_place(ToastedValue *value, uint32 number, BlockNumber page, OffsetNumber offset)
{
	int64 place = (int64) page * CHUNKS_PER_PAGE + Min(offset, CHUNKS_PER_PAGE) - 1;

	if (number < last_chunk(value) || value->start == NOWHERE)
		value->start = place - number;
	if (number == last_chunk(value))
		value->end = place;
	else if (value->end == NOWHERE)
		value->end = value->start + last_chunk(value);
}

/*
 * Most of the time goes into waiting for memory: for the table of buffers, then the page's header,
 * then the chunk.  The buffer that had the page last time saves the first wait, and lets the others
 * overlap.  But only ReadBuffer() tells the buffer manager that a page is in demand.
 */
static Buffer
pin_page(Relation table, int64 place)
{
	static uint32 pins = 0;
	BlockNumber number = (BlockNumber) (place / CHUNKS_PER_PAGE);
	Buffer *recent = &page_buffers[(RelationGetRelid(table) * 4099 + number) % REMEMBERED_PAGES];

	if (*recent > 0 && !RelationUsesLocalBuffers(table))
	{
		const char *page = BufferGetBlock(*recent);

		prefetch_bytes(page, 1);
		prefetch_bytes(page + BLCKSZ - (place % CHUNKS_PER_PAGE + 1) * EXTERN_TUPLE_MAX_SIZE,
					   EXTERN_TUPLE_MAX_SIZE);
		if (++pins % PINS_PER_USAGE != 0 &&
			ReadRecentBuffer(table->rd_locator, MAIN_FORKNUM, number, *recent))
		{
			pgstat_count_buffer_read(table);
			pgstat_count_buffer_hit(table);
			return *recent;
		}
	}
	return *recent = ReadBuffer(table, number);
}

/*
 * Copies those chunks from "next" to "last" that the page of a place has in order.  Returns the
 * first other.
 */
static uint32
read_page(ToastedValue *value, int64 place, uint32 next, uint32 last, char *bytes)
{
	ToastReader *reader = value->reader;
	Buffer buffer = pin_page(reader->table, place);
	Page page = BufferGetPage(buffer);
	uint32 wanted = next;
	int nitems;

	LockBuffer(buffer, BUFFER_LOCK_SHARE);
	nitems = PageGetMaxOffsetNumber(page);
	for (int i = 0; i < nitems && next <= last; i++)
	{
		OffsetNumber offset = FirstOffsetNumber + (place % CHUNKS_PER_PAGE + i) % nitems;
		ItemId item = PageGetItemId(page, offset);
		HeapTupleData row = {ItemIdGetLength(item), .t_tableOid = RelationGetRelid(reader->table)};
		const Chunk *chunk;

		if (offset == FirstOffsetNumber && next > wanted)
			break;
		if (!ItemIdIsNormal(item))
			continue;
		row.t_data = (HeapTupleHeader) PageGetItem(page, item);
		ItemPointerSet(&row.t_self, (BlockNumber) (place / CHUNKS_PER_PAGE), offset);
		chunk = (const Chunk *) GETSTRUCT(&row);
		if (row.t_len <= row.t_data->t_hoff + offsetof(Chunk, data) || chunk->value != value->id)
			continue;
		note_place(value, chunk->number, ItemPointerGetBlockNumber(&row.t_self), offset);
		if (chunk->number == next && HeapTupleSatisfiesVisibility(&row, &reader->snapshot, buffer))
		{
			copy_chunk(value, chunk, row.t_len - row.t_data->t_hoff, bytes);
			next++;
		}
	}
	UnlockReleaseBuffer(buffer);
	return next;
}

static bool
place_exists(ToastReader *reader, int64 place)
{
	if (place / CHUNKS_PER_PAGE >= reader->npages)
		reader->npages = RelationGetNumberOfBlocks(reader->table);
	return place >= 0 && place / CHUNKS_PER_PAGE < reader->npages;
}

/* Negative if there is nothing to go by. */
static int64
guess_place(const ToastedValue *value, uint32 number)
{
	const ToastedValue *previous = &value->reader->previous;

	if (value->start != NOWHERE)
		return number == last_chunk(value) ? value->end : value->start + number;
	if (previous->start != NOWHERE && value->id - previous->id - 1 < NEARBY_VALUES)
		return previous->start + last_chunk(previous) + 1 + number;
	return NOWHERE;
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
		Relation index =
			index_open(toast_get_valid_index(RelationGetRelid(reader->table), AccessShareLock),
					   AccessShareLock);

		reader->scan = index_beginscan(reader->table, index, &reader->snapshot, NULL, 2, 0);
		reader->index = index;
	}
	ScanKeyInit(&keys[0], 1, BTEqualStrategyNumber, F_OIDEQ, ObjectIdGetDatum(value->id));
	ScanKeyInit(&keys[1], 2, BTEqualStrategyNumber, F_INT4EQ, Int32GetDatum(wanted));
	index_rescan(reader->scan, keys, lengthof(keys), NULL, 0);
	while (next == wanted &&
		   (found = index_getnext_tid(reader->scan, ForwardScanDirection)) != NULL)
		next = read_page(value, (int64) ItemPointerGetBlockNumber(found) * CHUNKS_PER_PAGE, next,
						 last, bytes);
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
		int64 place = guess_place(value, next);
		uint32 wanted = next;

		CHECK_FOR_INTERRUPTS();
		if (misses < 2 && place / CHUNKS_PER_PAGE != tried && place_exists(value->reader, place))
		{
			tried = place / CHUNKS_PER_PAGE;
			next = read_page(value, place, next, last, bytes);
		}
		else
			next = read_by_index(value, next, last, bytes);
		misses = next == wanted ? misses + 1 : 0;
	}
	value->reader->previous = *value;
	value_places[value->id % REMEMBERED_VALUES].id = value->id;
	value_places[value->id % REMEMBERED_VALUES].start = value->start;
	value_places[value->id % REMEMBERED_VALUES].end = (int32) (value->end - value->start);
}
