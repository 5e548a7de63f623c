/*
 * census.c
 *	  Samples the directories of a collection's windows.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/tableam.h"
#include "miscadmin.h"
#include "storage/bufmgr.h"
#include "utils/memutils.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/tables.h"
#include "store/packed/census.h"
#include "store/packed/string_set.h"
#include "store/packed/window.h"
#include "xml/utf8.h"

#define SAMPLED_PAGES 32
#define SAMPLED_ROWS 192
#define MAX_NAMES_COUNTED 2000

typedef struct Sample
{
	const Collection *collection;
	MemoryContext scratch;
	StringSet keys;
	Census *census;
	int64 nrows;  /* on the sampled pages */
	ToastReader *toast;
	double nread; /* of those */
} Sample;

static void
count_run(Sample *sample, const Run *run)
{
	RunKind kind = kind_is_attribute(run->kind) ? RUN_ATTRIBUTE : run->kind;
	const char *owner = window_string(run->window, run->owner);
	const char *key = psprintf("%d %s %s", kind, run_name(run), owner);
	Census *census = sample->census;
	uint32 number =
		(census->count < MAX_NAMES_COUNTED ? string_set_add(&sample->keys, key, strlen(key))
										   : string_set_find(&sample->keys, key, strlen(key)));

	if (number == census->count)
	{
		MemoryContext caller = MemoryContextSwitchTo(GetMemoryChunkContext(census));

		if ((number & (number - 1)) == 0)
			census->names = repalloc(census->names, 2 * (number + 1) * sizeof(NameCount));
		census->names[census->count++] =
			(NameCount){kind, utf8_convert_escaping(run_name(run)), utf8_convert_escaping(owner)};
		MemoryContextSwitchTo(caller);
	}
	if (number != NOT_IN_SET)
		census->names[number].count += run->count;
}

static void
count_row(Sample *sample, TupleTableSlot *slot)
{
	const Datum *values = slot->tts_values;
	MemoryContext caller = MemoryContextSwitchTo(sample->scratch);
	Window window;

	slot_getsomeattrs(slot, ATTNUM_BODY);
	if (memchr(slot->tts_isnull, true, ATTNUM_BODY) == NULL)
	{
		window_open(&window, sample->collection->name,
					&(WindowColumns){DatumGetInt64(values[0]), DatumGetInt32(values[1]),
									 values[ATTNUM_DIRECTORY - 1], values[ATTNUM_BODY - 1]}, sample->toast);
		for (uint32 i = 0; i < window.nruns; i++)
			count_run(sample, window_run(&window, i));
	}
	sample->nread++;
	MemoryContextSwitchTo(caller);
	MemoryContextReset(sample->scratch);
}

/* SnapshotSelf takes no predicate lock, so the sample makes no conflict under SERIALIZABLE. */
static void
sample_page(Sample *sample, Relation relation, TupleTableSlot *slot, BlockNumber page, int most)
{
	ItemPointerData first;
	ItemPointerData last;
	TableScanDesc scan;

	ItemPointerSet(&first, page, FirstOffsetNumber);
	ItemPointerSet(&last, page, MaxOffsetNumber);
	scan = table_beginscan_tidrange(relation, SnapshotSelf, &first, &last);
	scan->rs_flags &= ~SO_ALLOW_PAGEMODE;
	for (; table_scan_getnextslot_tidrange(scan, ForwardScanDirection, slot); sample->nrows++)
		if (most-- > 0)
			count_row(sample, slot);
	table_endscan(scan);
}

Census *
take_census(const Collection *collection)
{
	Census *census = palloc0(sizeof(Census));
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra census", ALLOCSET_DEFAULT_SIZES);
	Sample sample = {collection,
					 AllocSetContextCreate(context, "xpra window", ALLOCSET_DEFAULT_SIZES),
					 .census = census};
	Relation relation = table_open(collection->runs->relid, AccessShareLock);
	uint64 npages = RelationGetNumberOfBlocks(relation);
	int nsampled = (int) Min(npages, SAMPLED_PAGES);
	MemoryContext caller;
	TupleTableSlot *slot;

	check_columns(collection, relation, collection->runs->columns, collection->runs->ncolumns);
	census->names = palloc(sizeof(NameCount));
	caller = MemoryContextSwitchTo(context);
	slot = table_slot_create(relation, NULL);
	sample.toast = toast_reader_open(relation);
	string_set_init(&sample.keys);
	for (int i = 0; i < nsampled; i++)
		sample_page(&sample, relation, slot, i * npages / nsampled, SAMPLED_ROWS / nsampled);
	if (sample.toast != NULL)
		toast_reader_close(sample.toast);
	ExecDropSingleTupleTableSlot(slot);
	table_close(relation, NoLock);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);

	census->windows = sample.nread > 0 ? (double) sample.nrows * (double) npages / nsampled : 0;
	for (int i = 0; i < census->count; i++)
		census->names[i].count *= census->windows / sample.nread;
	return census;
}
