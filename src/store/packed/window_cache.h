/*
 * window_cache.h
 *	  Finds a collection's windows by id, and keeps those that a reader has used last.
 *
 * A window, and all that points into it, lasts until the cache's epoch changes.  Any function that
 * takes the cache may change it.
 */
#ifndef XPRA_STORE_PACKED_WINDOW_CACHE_H
#define XPRA_STORE_PACKED_WINDOW_CACHE_H

#include "lib/ilist.h"

#include "store/packed/selection.h"
#include "store/read/reader.h"

#define RECENT_NODES 128

typedef struct WindowCache
{
	Reader *reader;
	const Collection *collection;
	MemoryContext context;
	uint64 serial; /* no other cache of this backend has it, nor the same epoch */
	uint64 epoch;
	const PackedNode *recent[RECENT_NODES]; /* by id; each may be NULL */

	/* These belong to find_packed.c. */
	struct NamespaceNodes *namespace_nodes;
	struct IdentifierMap *identifiers;

	struct CachedWindow **windows; /* sorted by id */
	int count;

	/* Each window is in one of these, which have the last used first. */
	dlist_head passing; /* a few, whose memory a scan uses again and again */
	dlist_head kept;	/* those that have been decoded more than once */
	int npassing;
	int64 *passed; /* a hash table of the ids of some that were decoded and dropped */
	struct CachedWindow *last_used;
	Size bytes;
	List *tests;

	int64 last_sought;
	int64 streak;

	/* A document has no window from its start up to, but not at, this id. */
	int64 first_window;
} WindowCache;

extern WindowCache *window_cache(Reader *reader);

/* Parses a test once.  It lasts as long as the cache. */
extern const PackedTest *cached_test(WindowCache *cache, const char *text);

/* For a row that the caller has read. */
extern Window *window_of_columns(WindowCache *cache, const WindowColumns *row);

/* Each of these returns NULL if there is no such window. */
extern Window *window_by_id(WindowCache *cache, int64 id);

/* The last window of the id's document that starts at or before it. */
extern Window *window_at(WindowCache *cache, int64 id);

/* The first window of one document that overlaps this range. */
extern Window *window_in_range(WindowCache *cache, int64 low, int64 high);

/* The next window of the whole collection; after NULL, the first. */
extern Window *window_following(WindowCache *cache, const Window *window);

static inline const PackedNode **
recent_node(WindowCache *cache, int64 id)
{
	return &cache->recent[(uint64) id % RECENT_NODES];
}

/* The nodes of one document that pass a test, in order. */
typedef struct NodeCursor
{
	const PackedTest *test;
	int64 next; /* the least id yet to come */
	int64 high;
	int64 parent; /* the row that holds their parent, or ANY_PARENT */

	/* Where "next" is, if the epoch is still the cache's. */
	uint64 epoch;
	const PackedNode *const *at;
	const PackedNode *const *end;
	int64 window_end;
} NodeCursor;

#define ANY_PARENT (-1)

static inline NodeCursor
cursor_between(const PackedTest *test, int64 low, int64 high)
{
	return (NodeCursor){test, low, Min(high, low | ID_ORDER_MASK), ANY_PARENT};
}

/* NULL at the end. */
extern const PackedNode *cursor_next(WindowCache *cache, NodeCursor *cursor);

/* The same from the other end.  One cursor is read in one direction only. */
extern const PackedNode *cursor_take_last(WindowCache *cache, NodeCursor *cursor);

#endif
