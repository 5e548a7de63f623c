/*
 * walk.c
 *	  Reads the nodes of a stored subtree in document order.
 *
 * The tables and the runs are merged by id.  A row is taken apart when the merge reaches it, and
 * its nodes wait in a queue for their turn, so memory follows the depth and not the size.
 */
#include "postgres.h"

#include "lib/pairingheap.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "mapping/tables.h"
#include "store/packed/find_packed.h"
#include "store/read/walk.h"

#define NO_NODE PG_INT64_MAX

/* Either a node, or the next row of a table, which comes before a node with the same id. */
typedef struct Waiting
{
	pairingheap_node link;
	int64 id;
	StoredNode *node;
	const Table *table;
} Waiting;

struct Walk
{
	Reader *reader;
	MemoryContext context;
	MemoryContext row_context;
	int64 first;
	int64 last;
	pairingheap *queue;
	StoredNode *returned; /* by the last step, if it came from the queue */

	WindowCache *cache;
	NodeCursor cursor;

	/* The next packed node, if the cursor has passed it.  The pointer holds for that epoch. */
	bool has_peeked;
	int64 packed_id; /* NO_NODE at the end */
	const PackedNode *packed;
	uint64 epoch;
};

static int
compare_waiting(const pairingheap_node *a, const pairingheap_node *b, void *arg)
{
	const Waiting *first = pairingheap_const_container(Waiting, link, a);
	const Waiting *second = pairingheap_const_container(Waiting, link, b);

	if (first->id != second->id)
		return first->id < second->id ? 1 : -1;
	return (first->table != NULL) - (second->table != NULL);
}

static void
enqueue(Walk *walk, int64 id, StoredNode *node, const Table *table)
{
	Waiting *waiting = MemoryContextAlloc(walk->context, sizeof(Waiting));

	*waiting = (Waiting){.id = id, .node = node, .table = table};
	pairingheap_add(walk->queue, &waiting->link);
}

static void
enqueue_node(const StoredNode *node, void *arg)
{
	Walk *walk = arg;
	MemoryContext caller;

	if (node->id < walk->first || node->id > walk->last || node->location.label == DOCUMENT_TYPE)
		return;
	caller = MemoryContextSwitchTo(walk->context);
	enqueue(walk, node->id, copy_stored_node(node), NULL);
	MemoryContextSwitchTo(caller);
}

static void
enqueue_next_row(Walk *walk, const Table *table, int64 after)
{
	const StoredRow *row = reader_first(walk->reader, table, after + 1, walk->last);

	if (row != NULL)
		enqueue(walk, row->id, NULL, table);
}

static void
take_apart(Walk *walk, const StoredRow *row)
{
	MemoryContext caller = MemoryContextSwitchTo(walk->row_context);

	visit_row_nodes(row, enqueue_node, walk);
	MemoryContextSwitchTo(caller);
	MemoryContextReset(walk->row_context);
}

static void
enqueue_first_rows(Walk *walk, const StoredNode *root)
{
	const Collection *collection = reader_collection(walk->reader);
	const Bitmapset *below = collection->graph->types[root->location.label].below;
	const Table *home = collection->placements[root->location.label].table;

	if (home->kind == TABLE_OWN)
		take_apart(walk, row_of_node(walk->reader, root));
	for (int i = FIRST_OWN_TABLE; i < collection->ntables; i++)
		if (bms_is_member(collection->tables[i].type, below))
			enqueue_next_row(walk, &collection->tables[i], root->id);
}

Walk *
walk_begin(Reader *reader, const StoredNode *root)
{
	Walk *walk = palloc0(sizeof(Walk));

	walk->reader = reader;
	walk->context = CurrentMemoryContext;
	walk->row_context = AllocSetContextCreate(walk->context, "xpra row", ALLOCSET_SMALL_SIZES);
	walk->first = root->id;
	walk->last = root->location.last;
	walk->queue = pairingheap_allocate(compare_waiting, NULL);
	walk->cache = window_cache(reader);
	walk->cursor = cursor_between(NULL, root->id, walk->last);
	enqueue_first_rows(walk, root);
	return walk;
}

static inline int64
next_packed(Walk *walk)
{
	if (!walk->has_peeked)
	{
		walk->packed = cursor_next(walk->cache, &walk->cursor);
		walk->packed_id = walk->packed != NULL ? node_id(walk->packed) : NO_NODE;
		walk->epoch = walk->cache->epoch;
		walk->has_peeked = true;
	}
	return walk->packed_id;
}

static inline const PackedNode *
take_packed(Walk *walk)
{
	walk->has_peeked = false;
	return walk->epoch == walk->cache->epoch ? walk->packed
											 : find_packed(walk->cache, walk->packed_id, NULL);
}

static inline int64
next_waiting(Walk *walk)
{
	if (pairingheap_is_empty(walk->queue))
		return NO_NODE;
	return pairingheap_container(Waiting, link, pairingheap_first(walk->queue))->id;
}

/* NULL if a row was next, whose nodes are now in the queue. */
static StoredNode *
take_waiting(Walk *walk)
{
	Waiting *next = pairingheap_container(Waiting, link, pairingheap_remove_first(walk->queue));
	StoredNode *node = next->node;

	if (next->table != NULL)
	{
		/* The table's scan is still on that row, unless someone else has used the reader. */
		take_apart(walk, reader_first(walk->reader, next->table, next->id, walk->last));
		enqueue_next_row(walk, next->table, next->id);
	}
	pfree(next);
	return node;
}

bool
walk_next(Walk *walk, WalkedNode *node)
{
	if (walk->returned != NULL)
		pfree(walk->returned);
	walk->returned = NULL;
	while (walk->returned == NULL)
	{
		if (next_packed(walk) < next_waiting(walk))
		{
			*node = (WalkedNode){.packed = take_packed(walk)};
			return true;
		}
		if (pairingheap_is_empty(walk->queue))
			return false;
		walk->returned = take_waiting(walk);
	}
	*node = (WalkedNode){.stored = walk->returned};
	return true;
}

static bool
visit_document(Reader *reader, const StoredRow *row, DocumentVisitor visit, void *arg)
{
	const text *name = row_varlena(row, ATTNUM_DOCUMENT_NAME);
	StoredNode root = {
		.id = row->id,
		.location = {.label = DOCUMENT_TYPE, .row = row->id, .last = row_last_id(row)}};

	if (name == NULL || row->id == 0 || row->id != document_of(row->id))
		report_bad_row(row);
	return visit(reader, &root, text_to_cstring(name), arg);
}

void
visit_documents(const Collection *collection, DocumentVisitor visit, void *arg)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext context = AllocSetContextCreate(caller, "xpra visit", ALLOCSET_DEFAULT_SIZES);
	Reader *reader = reader_begin(collection);
	const StoredRow *row;
	int64 id = -1;
	bool more = true;

	while (more &&
		   (row = reader_first(reader, collection->documents, id + 1, PG_INT64_MAX)) != NULL)
	{
		id = row->id;
		MemoryContextSwitchTo(context);
		more = visit_document(reader, row, visit, arg);
		MemoryContextSwitchTo(caller);
		MemoryContextReset(context);
	}
	reader_end(reader);
	MemoryContextDelete(context);
}
