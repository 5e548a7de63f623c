/*
 * batch.h
 *	  A set of packed nodes of one document, as one value that SQL passes from operator to operator.
 *
 * A query takes a collection one frame at a time.  A frame is a range of a document's ids: about
 * one window, or the whole document.  Its batches hold nodes in that range, and also the spine: the
 * elements that are open where it starts, with their attributes.  The spine lets a path lead into
 * the frame, but is no part of its result.
 *
 * Each node may have a mark: a count, a sum, a position, or the order of another node.
 *
 * A batch is a bytea, and the empty one is null.  Any user can forge one, so no content may lead to
 * more than a wrong answer or an error.
 */
#ifndef XPRA_RUNTIME_BATCHES_BATCH_H
#define XPRA_RUNTIME_BATCHES_BATCH_H

#include "fmgr.h"

#include "mapping/ids.h"
#include "xpath/syntax_tree.h"

typedef struct BatchNode
{
	uint32 order; /* the low half of its id; 0 for the document node */
	uint32 last;
	uint32 parent;
	uint32 run;	  /* its number in the node's window; or IMPLIED_TEXT plus the length of the text */
	uint32 index; /* in the run; or the start of that text in the window's */
} BatchNode;

#define IMPLIED_TEXT 0x80000000
#define NO_PARENT PG_UINT32_MAX
#define DOCUMENT_NODE ((BatchNode){0, PG_INT32_MAX, NO_PARENT})

typedef struct Batch
{
	int32 vl_len_;
	uint32 count;
	uint32 document; /* the high half of the ids */
	uint32 low;		 /* the frame */
	uint32 high;
	uint32 has_marks;
	BatchNode nodes[FLEXIBLE_ARRAY_MEMBER]; /* in order, and then the marks */
} Batch;

/* NULL for a null argument.  Only its size is checked. */
extern const Batch *batch_argument(FunctionCallInfo fcinfo, int argument);

extern Axis axis_argument(FunctionCallInfo fcinfo, int argument);

/* Null for a batch that is NULL or empty. */
extern Datum batch_result(FunctionCallInfo fcinfo, const Batch *batch);

static inline int64
batch_id(const Batch *batch, uint32 order)
{
	return ((int64) batch->document << ID_ORDER_BITS) + order;
}

static inline double
batch_mark(const Batch *batch, uint32 index)
{
	double mark;

	memcpy(&mark, (const char *) (batch->nodes + batch->count) + index * sizeof(mark),
		   sizeof(mark));
	return mark;
}

/* The index of the first node with this order or a later one; "count" if there is none. */
static inline uint32
batch_seek(const Batch *batch, uint32 order)
{
	uint32 low = 0;

	for (uint32 count = batch->count; count > 1; count -= count / 2)
		low += batch->nodes[low + count / 2 - 1].order < order ? count / 2 : 0;
	return low + (low < batch->count && batch->nodes[low].order < order);
}

extern int batch_search(const Batch *batch, uint32 order, uint32 *hint);

/* The index of the node with this order, or -1.  "hint" is where the last search ended. */
static inline int
batch_find(const Batch *batch, uint32 order, uint32 *hint)
{
	if (*hint < batch->count && batch->nodes[*hint].order == order)
		return (int) *hint;
	if (*hint + 1 < batch->count && batch->nodes[*hint + 1].order == order)
		return (int) ++*hint;
	return batch_search(batch, order, hint);
}

/* A batch while it grows.  Its count may be changed freely within the capacity. */
typedef struct BatchBuilder
{
	Batch *batch;
	uint32 capacity;
} BatchBuilder;

/* An empty one in the same frame as "model". */
extern BatchBuilder batch_begin(const Batch *model, uint32 capacity);

extern void batch_grow(BatchBuilder *builder, uint32 more);

/* Makes room, and returns the place of the next node. */
static inline BatchNode *
batch_reserve(BatchBuilder *builder, uint32 more)
{
	if (more > builder->capacity - builder->batch->count)
		batch_grow(builder, more);
	return builder->batch->nodes + builder->batch->count;
}

static inline void
batch_append(BatchBuilder *builder, BatchNode node)
{
	*batch_reserve(builder, 1) = node;
	builder->batch->count++;
}

/* Sorts the nodes from the one at "start" on, and drops the repeated ones among them. */
extern void batch_sort(Batch *batch, uint32 start);

/* The result may be one of the two, and has no marks otherwise. */
extern const Batch *batch_union(const Batch *a, const Batch *b);

/* The nodes whose flag is set, without marks. */
extern Batch *batch_filter(const Batch *batch, const bool *keep);

/*
 * A flag for each node: is it one of the others, or with "by_parent" the parent of one?
 */
extern bool *batch_flag_members(const Batch *batch, const Batch *others, bool by_parent);

/* The nodes with these marks.  Unless "keep_all" is set, those with NO_MARK are left out. */
#define NO_MARK (-1.0)
extern Batch *batch_with_marks(const Batch *batch, const double *marks, bool keep_all);

#endif
