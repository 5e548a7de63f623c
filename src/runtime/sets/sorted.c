/*
 * sorted.c
 *	  Visits a spool's records in order.
 *
 * Those of a spool with a file are sorted in runs of work_mem, which are then merged in one pass.
 */
#include "postgres.h"

#include "lib/binaryheap.h"
#include "miscadmin.h"
#include "nodes/pg_list.h"
#include "utils/memutils.h"

#include "runtime/sets/sorted.h"

/* A cursor reads this much at a time, or less if there are many. */
#define MIN_READ_BYTES 1024
#define MAX_READ_BYTES (32 * 1024)

/* Reads the records in a range of a spool. */
typedef struct Cursor
{
	const Spool *spool;
	uint64 next; /* the first byte that is not in the buffer yet */
	uint64 end;
	size_t read_bytes;
	char *buffer; /* or NULL */
	size_t filled;
	size_t used;

	/* The last one read. */
	const char *record;
	size_t size;
} Cursor;

static inline size_t
size_of(const RecordKind *kind, const char *record)
{
	return kind->full_size != NULL ? kind->full_size(record) : kind->fixed_size;
}

/* Makes the buffer start at the next record, and hold at least so many bytes. */
static void
refill(Cursor *cursor, size_t wanted)
{
	uint64 start = cursor->next - (cursor->filled - cursor->used);

	CHECK_FOR_INTERRUPTS();
	if (cursor->buffer != NULL)
		pfree(cursor->buffer);
	cursor->filled = Min(Max(wanted, cursor->read_bytes), cursor->end - start);
	cursor->buffer = palloc(cursor->filled);
	cursor->used = 0;
	cursor->next = start + cursor->filled;
	spool_read(cursor->spool, start, cursor->filled, cursor->buffer);
}

static bool
advance(Cursor *cursor, const RecordKind *kind)
{
	if (cursor->used == cursor->filled && cursor->next == cursor->end)
		return false;
	if (cursor->filled - cursor->used < kind->fixed_size)
		refill(cursor, kind->fixed_size);
	cursor->size = size_of(kind, cursor->buffer + cursor->used);
	if (cursor->filled - cursor->used < cursor->size)
		refill(cursor, cursor->size);
	cursor->record = cursor->buffer + cursor->used;
	cursor->used += cursor->size;
	return true;
}

static Cursor *
write_run(Spool *runs, StringInfo records, const RecordKind *kind)
{
	Cursor *run = palloc(sizeof(Cursor));

	*run = (Cursor){runs, spool_size(runs), spool_size(runs) + records->len};
	kind->sort(records->data, records->len);
	spool_append(runs, records->data, records->len);
	resetStringInfo(records);
	return run;
}

/* Returns a Cursor for each. */
static List *
write_runs(Spool *runs, const Spool *records, const RecordKind *kind)
{
	Cursor input = {records, 0, spool_size(records), MAX_READ_BYTES};
	size_t limit = spool_limit();
	List *cursors = NIL;
	StringInfoData run;

	initStringInfo(&run);
	while (advance(&input, kind))
	{
		if (run.len > 0 && run.len + input.size >= limit)
			cursors = lappend(cursors, write_run(runs, &run, kind));
		appendBinaryStringInfoNT(&run, input.record, (int) input.size);
	}
	cursors = lappend(cursors, write_run(runs, &run, kind));
	pfree(run.data);
	return cursors;
}

/* The heap has its greatest on top. */
static int
compare_cursors(Datum a, Datum b, void *kind)
{
	return ((const RecordKind *) kind)
		->compare(((Cursor *) DatumGetPointer(b))->record, ((Cursor *) DatumGetPointer(a))->record);
}

static void
merge_runs(List *cursors, const RecordKind *kind, RecordVisitor visit, void *arg)
{
	int count = list_length(cursors);
	binaryheap *heap = binaryheap_allocate(count, compare_cursors, unconstify(RecordKind *, kind));
	ListCell *cell;

	foreach(cell, cursors)
	{
		Cursor *cursor = lfirst(cell);

		cursor->read_bytes = Max(Min(spool_limit() / count, MAX_READ_BYTES), MIN_READ_BYTES);
		if (advance(cursor, kind))
			binaryheap_add(heap, PointerGetDatum(cursor));
	}
	while (!binaryheap_empty(heap))
	{
		Cursor *first = (Cursor *) DatumGetPointer(binaryheap_first(heap));

		visit(first->record, arg);
		if (advance(first, kind))
			binaryheap_replace_first(heap, PointerGetDatum(first));
		else
			binaryheap_remove_first(heap);
	}
}

void
visit_sorted(Spool *records, const RecordKind *kind, RecordVisitor visit, void *arg)
{
	const StringInfoData *tail = &records->tail;
	MemoryContext context;
	Spool *runs;

	if (records->in_file == 0)
	{
		kind->sort(tail->data, tail->len);
		for (size_t at = 0; at < tail->len; at += size_of(kind, tail->data + at))
			visit(tail->data + at, arg);
		return;
	}
	context = AllocSetContextCreate(CurrentMemoryContext, "xpra runs", ALLOCSET_DEFAULT_SIZES);
	runs = spool_create(context);
	merge_runs(write_runs(runs, records, kind), kind, visit, arg);
	spool_close(runs);
	MemoryContextDelete(context);
}

void
visit_unsorted(const Spool *records, const RecordKind *kind, RecordVisitor visit, void *arg)
{
	Cursor input = {records, 0, spool_size(records), MAX_READ_BYTES};

	while (advance(&input, kind))
		visit(input.record, arg);
}
