/*
 * window_cache.c
 *	  Finds a collection's windows by id, and keeps those that a reader has used last.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "store/packed/window_cache.h"

/* The windows may take work_mem, but for these bounds. */
#define MIN_BYTES (4 * 1024 * 1024)
#define MIN_WINDOWS 4
#define MAX_WINDOWS 1024

#define MAX_PASSING 8
#define PASSED_WINDOWS 4096

/* After so many searches that each go a little further, more are expected. */
#define LONG_STREAK 3
#define NEARBY_DOCUMENTS 24

typedef struct CachedWindow
{
	Window window;
	int64 id;
	int64 next; /* the id of the document's next window, or past its last; 0 if not known */
	Size bytes; /* as counted in the cache's total */
	bool is_kept;
	dlist_node link;
} CachedWindow;

static uint64 last_epoch = 0;

WindowCache *
window_cache(Reader *reader)
{
	WindowCache *cache = reader_workspace(reader, WORKSPACE_WINDOWS, sizeof(WindowCache));

	if (likely(cache->reader != NULL))
		return cache;
	cache->context = GetMemoryChunkContext(cache);
	cache->windows = MemoryContextAlloc(cache->context, MAX_WINDOWS * sizeof(CachedWindow *));
	cache->collection = reader_collection(reader);
	cache->serial = cache->epoch = ++last_epoch;
	dlist_init(&cache->passing);
	dlist_init(&cache->kept);
	cache->reader = reader;
	return cache;
}

const PackedTest *
cached_test(WindowCache *cache, const char *text)
{
	MemoryContext caller;
	ListCell *cell;

	foreach(cell, cache->tests)
		if (strcmp(test_text(lfirst(cell)), text) == 0)
			return lfirst(cell);
	caller = MemoryContextSwitchTo(cache->context);
	cache->tests = lappend(cache->tests, test_parse(text));
	MemoryContextSwitchTo(caller);
	return llast(cache->tests);
}

/* How many of the cached windows start at or before an id. */
static int
count_up_to(const WindowCache *cache, int64 id)
{
	int low = 0;
	int high = cache->count;

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (cache->windows[middle]->id <= id)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* A window grows as it is decoded, so it is weighed when another takes its turn. */
static void
weigh(WindowCache *cache, CachedWindow *entry)
{
	if (entry == NULL || !entry->is_kept)
		return;
	cache->bytes -= entry->bytes;
	entry->bytes = MemoryContextMemAllocated(entry->window.context, false);
	cache->bytes += entry->bytes;
}

static Window *
use(WindowCache *cache, CachedWindow *entry)
{
	if (entry != cache->last_used)
	{
		weigh(cache, cache->last_used);
		dlist_move_head(entry->is_kept ? &cache->kept : &cache->passing, &entry->link);
		cache->last_used = entry;
	}
	return &entry->window;
}

/* The entry is in neither list. */
static void
evict(WindowCache *cache, CachedWindow *entry)
{
	int after = count_up_to(cache, entry->id);

	memmove(&cache->windows[after - 1], &cache->windows[after],
			(cache->count - after) * sizeof(CachedWindow *));
	cache->count--;
	cache->bytes -= entry->bytes;
	cache->epoch = ++last_epoch;
	if (entry->window.is_decoded)
		memset(cache->recent, 0, sizeof(cache->recent));
	if (cache->last_used == entry)
		cache->last_used = NULL;
	MemoryContextDelete(entry->window.context);
}

static CachedWindow *
take_oldest(dlist_head *list)
{
	CachedWindow *entry = dlist_tail_element(CachedWindow, link, list);

	dlist_delete(&entry->link);
	return entry;
}

/* New memory costs more than decoding, so a scan that never comes back should keep nothing. */
static bool
has_passed_before(WindowCache *cache, int64 id)
{
	int64 *slot;
	bool found;

	if (cache->passed == NULL)
		cache->passed = MemoryContextAllocZero(cache->context, PASSED_WINDOWS * sizeof(int64));
	slot = &cache->passed[murmurhash32(murmurhash32(id >> ID_ORDER_BITS) + order_of(id)) %
						  PASSED_WINDOWS];
	found = *slot == id;
	*slot = id;
	return found;
}

static void
make_room(WindowCache *cache)
{
	Size allowed = Max((Size) work_mem * 1024, MIN_BYTES);

	weigh(cache, cache->last_used);
	if (cache->npassing == MAX_PASSING)
	{
		CachedWindow *entry = take_oldest(&cache->passing);

		cache->npassing--;
		entry->is_kept = entry->window.is_decoded && has_passed_before(cache, entry->id);
		weigh(cache, entry);
		if (entry->is_kept)
			dlist_push_head(&cache->kept, &entry->link);
		else
			evict(cache, entry);
	}
	while (cache->count == MAX_WINDOWS ||
		   (cache->count - cache->npassing >= MIN_WINDOWS && cache->bytes > allowed))
		evict(cache, take_oldest(&cache->kept));
}

static CachedWindow *
cached_at_or_before(const WindowCache *cache, int64 id)
{
	int count = count_up_to(cache, id);

	return count > 0 && cache->windows[count - 1]->id >= document_of(id) ? cache->windows[count - 1]
																		 : NULL;
}

Window *
window_of_columns(WindowCache *cache, const WindowColumns *row)
{
	CachedWindow *entry = cached_at_or_before(cache, row->id);
	MemoryContext caller;
	int place;

	if (entry != NULL && entry->id == row->id)
		return use(cache, entry);
	make_room(cache);
	caller = MemoryContextSwitchTo(
		AllocSetContextCreate(cache->context, "xpra window", ALLOCSET_DEFAULT_SIZES));
	entry = palloc(sizeof(CachedWindow));
	window_open(&entry->window, cache->collection->name, row,
				reader_toast(cache->reader, cache->collection->runs));
	MemoryContextSwitchTo(caller);
	entry->id = row->id;
	entry->next = 0;
	entry->bytes = 0;
	entry->is_kept = false;
	place = count_up_to(cache, row->id);
	memmove(&cache->windows[place + 1], &cache->windows[place],
			(cache->count++ - place) * sizeof(CachedWindow *));
	cache->windows[place] = entry;
	dlist_push_head(&cache->passing, &entry->link);
	cache->npassing++;
	cache->last_used = entry;
	return &entry->window;
}

static Window *
window_of_row(WindowCache *cache, const StoredRow *row)
{
	return window_of_columns(
		cache,
		&(WindowColumns){row->id, DatumGetInt32(row_required(row, row->table->extent_attnum)),
						 row_required(row, ATTNUM_DIRECTORY), row_required(row, ATTNUM_BODY)});
}

/*
 * The first row from an id on, up to "high".  While the ids come nearly in order, the search has no
 * end, so that the next one can go on from it.
 */
static const StoredRow *
first_row(WindowCache *cache, int64 low, int64 high)
{
	bool is_near =
		low >= cache->last_sought && (low - cache->last_sought) >> ID_ORDER_BITS < NEARBY_DOCUMENTS;
	const StoredRow *row;

	cache->streak = is_near ? cache->streak + 1 : 0;
	cache->last_sought = low;
	row = reader_first(cache->reader, cache->collection->runs, low,
					   cache->streak > LONG_STREAK ? PG_INT64_MAX : high);
	return row != NULL && row->id <= high ? row : NULL;
}

Window *
window_by_id(WindowCache *cache, int64 id)
{
	CachedWindow *entry = cached_at_or_before(cache, id);
	const StoredRow *row;

	if (entry != NULL && entry->id == id)
		return use(cache, entry);
	row = first_row(cache, id, id);
	return row != NULL ? window_of_row(cache, row) : NULL;
}

Window *
window_following(WindowCache *cache, const Window *window)
{
	int64 low = window != NULL ? window->document + window->first + 1 : 0;
	const StoredRow *row = reader_first(cache->reader, cache->collection->runs, low, PG_INT64_MAX);

	return row != NULL ? window_of_row(cache, row) : NULL;
}

/* The id of the document's first window after this id.  If there is none, an id that none has. */
static int64
find_next(WindowCache *cache, int64 id)
{
	const StoredRow *row = first_row(cache, id + 1, id | ID_ORDER_MASK);

	return row != NULL ? row->id : id | ID_ORDER_MASK;
}

static int64
next_window(WindowCache *cache, CachedWindow *entry)
{
	if (entry->next == 0)
		entry->next = find_next(cache, entry->id);
	return entry->next;
}

static inline bool
covers(const CachedWindow *entry, int64 id)
{
	return entry != NULL && id >= entry->id &&
		   (id <= entry->window.document + entry->window.last || id < entry->next);
}

Window *
window_at(WindowCache *cache, int64 id)
{
	CachedWindow *entry = cache->last_used;
	const StoredRow *row;

	if (covers(entry, id))
		return &entry->window;
	entry = cached_at_or_before(cache, id);
	if (covers(entry, id) || (entry != NULL && id < next_window(cache, entry)))
		return use(cache, entry);
	if (id < 0 || id > HIGHEST_ID ||
		(id < cache->first_window && document_of(id) == document_of(cache->first_window)))
		return NULL;
	row = order_of(id) > 0
			  ? reader_last(cache->reader, cache->collection->runs, document_of(id), id)
			  : NULL;
	if (row != NULL)
		return window_of_row(cache, row);
	cache->first_window = find_next(cache, id);
	return NULL;
}

Window *
window_in_range(WindowCache *cache, int64 low, int64 high)
{
	Window *before = low <= high ? window_at(cache, low) : NULL;
	int64 next;

	if (low > high || low < 0 || low > HIGHEST_ID ||
		(before != NULL && order_of(low) <= before->last))
		return before;
	next = before != NULL ? next_window(cache, (CachedWindow *) before) : cache->first_window;
	if (next < low || next > high || order_of(next) == ID_ORDER_MASK)
		return NULL;
	return window_by_id(cache, next);
}

/* Returns false if no window is left. */
static bool
seek(WindowCache *cache, NodeCursor *cursor)
{
	Window *window = window_in_range(cache, cursor->next, cursor->high);
	WindowNodes *selected;

	if (window == NULL)
		return false;
	selected = window_select(window, cursor->test);
	if (cursor->parent == ANY_PARENT)
	{
		cursor->at = selected->nodes + seek_order(selected, order_of(cursor->next));
		cursor->end = selected->nodes + selected->count;
	}
	else
	{
		cursor->at = nodes_by_parent(selected) +
					 seek_child(selected, order_of(cursor->parent), order_of(cursor->next));
		cursor->end = nodes_by_parent(selected) + selected->count;
	}
	cursor->window_end = window->document + window->last;
	cursor->epoch = cache->epoch;
	return true;
}

const PackedNode *
cursor_next(WindowCache *cache, NodeCursor *cursor)
{
	while (cursor->epoch == cache->epoch || seek(cache, cursor))
	{
		const PackedNode *node = cursor->at < cursor->end ? *cursor->at++ : NULL;

		if (node != NULL &&
			(cursor->parent == ANY_PARENT || node->parent == order_of(cursor->parent)))
		{
			int64 id = node_id(node);

			cursor->next = id + 1;
			return id <= cursor->high ? (*recent_node(cache, id) = node) : NULL;
		}
		cursor->next = cursor->window_end + 1;
		cursor->epoch = 0;
	}
	return NULL;
}

/* The window's last node that the cursor wants, up to "high"; or NULL. */
static const PackedNode *
last_in_window(Window *window, const NodeCursor *cursor)
{
	WindowNodes *selected = window_select(window, cursor->test);
	uint32 after = Min(order_of(cursor->high), window->last) + 1;
	const PackedNode *node;
	uint32 end;

	if (cursor->parent == ANY_PARENT)
		return (end = seek_order(selected, after)) > 0 ? selected->nodes[end - 1] : NULL;
	end = seek_child(selected, order_of(cursor->parent), after);
	node = end > 0 ? nodes_by_parent(selected)[end - 1] : NULL;
	return node != NULL && node->parent == order_of(cursor->parent) ? node : NULL;
}

const PackedNode *
cursor_take_last(WindowCache *cache, NodeCursor *cursor)
{
	Window *window;

	while (cursor->next <= cursor->high && (window = window_at(cache, cursor->high)) != NULL)
	{
		const PackedNode *node = last_in_window(window, cursor);

		cursor->high = (node != NULL ? node_id(node) : window->document + window->first) - 1;
		if (node != NULL && node_id(node) >= cursor->next)
			return *recent_node(cache, node_id(node)) = node;
	}
	return NULL;
}
