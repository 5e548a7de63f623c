/*
 * index_batch.c
 *	  Inserts a batch of rows into a structural index, a page at a time.
 *
 * New ids come in long runs that belong between the same two entries of one leaf.  Inserting them
 * one by one, each with its descent, lock and WAL record, is half the cost of a load.  Here a run
 * is added under one lock and logged as one page image.
 *
 * That is done only where nbtree itself would do no more than add the item: the run fits in the
 * page, falls in one gap, and repeats no unique key.  Every other entry, and so every split,
 * deduplication and uniqueness check, goes through index_insert().
 */
#include "postgres.h"

#include "access/generic_xlog.h"
#include "access/nbtree.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_opfamily_d.h"
#include "miscadmin.h"
#include "storage/predicate.h"

#include "store/index_batch.h"

#define MAX_KEYS 2

/* A shorter run is not worth a page image in the WAL. */
#define MIN_RUN 24

/* The keys are integers passed by value, so a Datum compares as an int64. */
typedef struct Entry
{
	Datum keys[MAX_KEYS];
	ItemPointerData row;
} Entry;

struct IndexBatch
{
	Relation heap;
	Relation index;
	IndexInfo *info;
	Entry *entries;
	int count;
	int capacity;
};

static bool no_nulls[MAX_KEYS] = {false};

static inline int
compare_entries(Entry *a, Entry *b)
{
	for (int i = 0; i < MAX_KEYS; i++)
		if (a->keys[i] != b->keys[i])
			return DatumGetInt64(a->keys[i]) < DatumGetInt64(b->keys[i]) ? -1 : 1;
	return ItemPointerCompare(&a->row, &b->row);
}

#define ST_SORT sort_entries
#define ST_ELEMENT_TYPE Entry
#define ST_COMPARE(a, b) compare_entries(a, b)
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static bool
is_structural_key(const Table *table, Relation index, int key)
{
	AttrNumber attnum = index->rd_index->indkey.values[key];

	return index->rd_opfamily[key] == INTEGER_BTREE_FAM_OID && index->rd_indoption[key] == 0 &&
		   (attnum == ATTNUM_ID || attnum == ATTNUM_PARENT ||
			(attnum == ATTNUM_LABEL && table->kind == TABLE_SHARED));
}

IndexBatch *
index_batch_create(const Table *table, Relation heap, Relation index, IndexInfo *info)
{
	IndexBatch *batch;

	if (!FLOAT8PASSBYVAL || (table->kind != TABLE_OWN && table->kind != TABLE_SHARED) ||
		index->rd_rel->relam != BTREE_AM_OID || !info->ii_ReadyForInserts ||
		info->ii_Predicate != NIL || info->ii_ExclusionOps != NULL ||
		info->ii_NumIndexAttrs != info->ii_NumIndexKeyAttrs || info->ii_NumIndexAttrs > MAX_KEYS ||
		(info->ii_Unique && info->ii_IndexAttrNumbers[0] != ATTNUM_ID))
		return NULL;
	for (int key = 0; key < info->ii_NumIndexAttrs; key++)
		if (!is_structural_key(table, index, key))
			return NULL;
	batch = palloc(sizeof(IndexBatch));
	*batch = (IndexBatch){.heap = heap, .index = index, .info = info, .capacity = MIN_RUN};
	batch->entries = palloc(batch->capacity * sizeof(Entry));
	return batch;
}

void
index_batch_add(IndexBatch *batch, TupleTableSlot *row)
{
	Entry entry = {.row = row->tts_tid};
	bool is_null;

	for (int key = 0; key < batch->info->ii_NumIndexAttrs; key++)
		entry.keys[key] = slot_getattr(row, batch->info->ii_IndexAttrNumbers[key], &is_null);
	if (batch->count == batch->capacity)
	{
		batch->capacity *= 2;
		batch->entries = repalloc(batch->entries, batch->capacity * sizeof(Entry));
	}
	batch->entries[batch->count++] = entry;
}

static IndexTuple
form_item(const IndexBatch *batch, Entry *entry)
{
	IndexTuple item = index_form_tuple(RelationGetDescr(batch->index), entry->keys, no_nulls);

	item->t_tid = entry->row;
	return item;
}

/* Compares an entry with an item of a leaf.  In a unique index, equal keys are equal entries. */
static int
compare_with_item(const IndexBatch *batch, BTScanInsert key, Entry *entry, Page page,
				  OffsetNumber offset)
{
	for (int i = 0; i < key->keysz; i++)
		key->scankeys[i].sk_argument = entry->keys[i];
	key->scantid = batch->info->ii_Unique ? NULL : &entry->row;
	return _bt_compare(batch->index, key, page, offset);
}

/* How many of the entries can go in at "offset", where the first one belongs. */
static int
run_length(const IndexBatch *batch, BTInsertState place, OffsetNumber offset, Entry *entries,
		   int count)
{
	Page page = BufferGetPage(place->buf);
	BTPageOpaque opaque = BTPageGetOpaque(page);
	OffsetNumber bound = offset <= PageGetMaxOffsetNumber(page) ? offset : P_HIKEY;
	int low = 0;
	int high = Min(count, PageGetExactFreeSpace(page) / (place->itemsz + sizeof(ItemIdData)));

	/* An equal key could hide on the page to the left of the first item. */
	if (place->postingoff != 0 || P_INCOMPLETE_SPLIT(opaque) || offset <= P_FIRSTDATAKEY(opaque) ||
		compare_with_item(batch, place->itup_key, entries, page, offset - 1) <= 0)
		return 0;
	if (bound != offset && P_RIGHTMOST(opaque))
		return high;
	while (low < high)
	{
		int middle = low + (high - low) / 2;

		if (compare_with_item(batch, place->itup_key, &entries[middle], page, bound) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

static void
add_run(const IndexBatch *batch, Buffer buffer, OffsetNumber offset, Entry *entries, int count)
{
	GenericXLogState *change;
	Page page;

	CheckForSerializableConflictIn(batch->index, NULL, BufferGetBlockNumber(buffer));
	change = GenericXLogStart(batch->index);
	page = GenericXLogRegisterBuffer(change, buffer, GENERIC_XLOG_FULL_IMAGE);
	for (int i = 0; i < count; i++)
	{
		IndexTuple item = form_item(batch, &entries[i]);

		if (PageAddItem(page, (Item) item, MAXALIGN(IndexTupleSize(item)), offset + i, false,
						false) == InvalidOffsetNumber)
			elog(ERROR, "could not add an item to index \"%s\"",
				 RelationGetRelationName(batch->index));
		pfree(item);
	}
	GenericXLogFinish(change);
}

/* Adds the first entries if they make a run, and returns their number. */
static int
try_run(const IndexBatch *batch, Entry *entries, int count)
{
	IndexTuple first = form_item(batch, entries);
	BTInsertStateData place = {.itup = first,
							   .itemsz = MAXALIGN(IndexTupleSize(first)),
							   .itup_key = _bt_mkscankey(batch->index, first)};
	OffsetNumber offset;

	if (!place.itup_key->heapkeyspace)
		return 0;
	_bt_freestack(_bt_search(batch->index, place.itup_key, &place.buf, BT_WRITE, NULL));
	offset = _bt_binsrch_insert(batch->index, &place);
	count = run_length(batch, &place, offset, entries, count);
	if (count >= MIN_RUN)
		add_run(batch, place.buf, offset, entries, count);
	_bt_relbuf(batch->index, place.buf);
	return count;
}

/* With two keys, only entries that share the first are likely to be neighbours. */
static bool
may_start_run(const IndexBatch *batch, const Entry *entries, int count)
{
	return count >= MIN_RUN &&
		   (batch->info->ii_NumIndexAttrs == 1 || entries->keys[0] == entries[MIN_RUN - 1].keys[0]);
}

void
index_batch_flush(IndexBatch *batch)
{
	Entry *next = batch->entries;
	Entry *end = next + batch->count;

	sort_entries(batch->entries, batch->count);
	while (next < end)
	{
		int run = may_start_run(batch, next, end - next) ? try_run(batch, next, end - next) : 0;

		/* The entry after a run is the one that splits the page or crosses another. */
		const Entry *stop = Min(next + run + 1, end);

		CHECK_FOR_INTERRUPTS();
		for (next += run >= MIN_RUN ? run : 0; next < stop; next++)
			index_insert(batch->index, next->keys, no_nulls, &next->row, batch->heap,
						 batch->info->ii_Unique ? UNIQUE_CHECK_YES : UNIQUE_CHECK_NO, false,
						 batch->info);
	}
	batch->count = 0;
}
