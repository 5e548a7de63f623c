/*
 * census.c
 *	  Samples a collection's windows.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/tableam.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "storage/bufmgr.h"
#include "utils/acl.h"
#include "utils/memutils.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/tables.h"
#include "store/packed/census.h"
#include "store/packed/node_test.h"
#include "store/packed/string_set.h"
#include "store/packed/window.h"
#include "xml/utf8.h"

#define SAMPLED_PAGES 32
#define SAMPLED_ROWS 192
#define MAX_NAMES_COUNTED 2000

/* A sample of values is smaller, as it is taken for each comparison. */
#define PAGES_FOR_VALUES 8
#define ROWS_FOR_VALUES 24
#define VALUES_PER_WINDOW 1000

typedef struct Sample
{
	const Collection *collection;
	void (*visit)(struct Sample *sample, Window *window);
	MemoryContext scratch;
	ToastReader *toast;
	int64 nrows;  /* on the sampled pages */
	double nread; /* of those */

	/* When names are counted. */
	StringSet keys;
	Census *census;
	double ids;		/* in the windows that were read */
	double longest; /* the most ids that one document shows */
	int64 document; /* of the last window */
	uint32 start;	/* the least order that it has shown */

	/* When values are. */
	const PackedTest *test;
	Slice value;
	int64 ntested;
	int64 nequal;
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

/* A document's windows mostly lie together, and those that are sampled show how long it is at
 * least. */
static void
note_extent(Sample *sample, const Window *window)
{
	uint32 start = window->enclosing != 0 ? window->enclosing : window->first;
	uint32 end = window->nspans > 0 ? span_end(window, 0) : window->last;

	sample->start = window->document == sample->document ? Min(sample->start, start) : start;
	sample->document = window->document;
	sample->longest = Max(sample->longest, (double) end - sample->start + 1);
	sample->ids += window->last - window->first + 1;
}

static void
count_names(Sample *sample, Window *window)
{
	for (uint32 i = 0; i < window->nruns; i++)
		count_run(sample, window_run(window, i));
	note_extent(sample, window);
}

static bool
has_value(Run *run, uint32 index, Slice wanted)
{
	Slice value;

	if (!kind_holds_text(run->kind))
		value = run_value(run, run_code(run, index));
	else if (column_value(&run->text_lengths, index) == wanted.length)
		value = window_text(run->window, column_value(&run->text_starts, index), wanted.length);
	else
		return false;
	return value.length == wanted.length && memcmp(value.chars, wanted.chars, wanted.length) == 0;
}

static void
count_values(Sample *sample, Window *window)
{
	int64 most = sample->ntested + VALUES_PER_WINDOW;

	for (uint32 i = 0; i < window->nruns && sample->ntested < most; i++)
	{
		Run *run;

		if (test_matches_run_number(sample->test, window, i) == MATCHES_NONE)
			continue;
		run = run_open(window_run(window, i));
		for (uint32 index = 0; index < run->count && sample->ntested < most;
			 index++, sample->ntested++)
			sample->nequal += has_value(run, index, sample->value);
	}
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
									 values[ATTNUM_DIRECTORY - 1], values[ATTNUM_BODY - 1]},
					sample->toast);
		sample->visit(sample, &window);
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

/* Returns the estimated number of windows. */
static double
take_sample(Sample *sample, int most_pages, int most_rows)
{
	const Collection *collection = sample->collection;
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra census", ALLOCSET_DEFAULT_SIZES);
	Relation relation = table_open(collection->runs->relid, AccessShareLock);
	uint64 npages = RelationGetNumberOfBlocks(relation);
	int nsampled = (int) Min(npages, most_pages);
	MemoryContext caller;
	TupleTableSlot *slot;

	check_columns(collection, relation, collection->runs->columns, collection->runs->ncolumns);
	caller = MemoryContextSwitchTo(context);
	slot = table_slot_create(relation, NULL);
	sample->scratch = AllocSetContextCreate(context, "xpra window", ALLOCSET_DEFAULT_SIZES);
	sample->toast = toast_reader_open(relation);
	string_set_init(&sample->keys);
	for (int i = 0; i < nsampled; i++)
		sample_page(sample, relation, slot, i * npages / nsampled, most_rows / nsampled);
	if (sample->toast != NULL)
		toast_reader_close(sample->toast);
	ExecDropSingleTupleTableSlot(slot);
	table_close(relation, NoLock);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return sample->nread > 0 ? (double) sample->nrows * (double) npages / nsampled : 0;
}

Census *
take_census(const Collection *collection)
{
	Census *census = palloc0(sizeof(Census));
	Sample sample = {collection, count_names, .census = census};

	census->names = palloc(sizeof(NameCount));
	census->windows = take_sample(&sample, SAMPLED_PAGES, SAMPLED_ROWS);
	if (sample.ids > 0)
		census->longest = Min(sample.longest / (sample.ids * census->windows / sample.nread), 1);
	for (int i = 0; i < census->count; i++)
		census->names[i].count *= census->windows / sample.nread;
	return census;
}

double
sample_equal_fraction(const Collection *collection, const char *test, const char *value)
{
	const char *utf8 = pg_server_to_any(value, (int) strlen(value), PG_UTF8);
	Sample sample = {collection, count_values, .test = test_parse(test),
					 .value = {utf8, strlen(utf8)}};

	if (collection_has_row_security(collection) ||
		pg_class_aclcheck(collection->runs->relid, GetUserId(), ACL_SELECT) != ACLCHECK_OK)
		return 0;
	take_sample(&sample, PAGES_FOR_VALUES, ROWS_FOR_VALUES);

	/* One alone may be chance. */
	return sample.nequal > 1 ? (double) sample.nequal / (double) sample.ntested : 0;
}
