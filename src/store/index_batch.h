/*
 * index_batch.h
 *	  Inserts a batch of rows into a structural index, a page at a time.
 */
#ifndef XPRA_STORE_INDEX_BATCH_H
#define XPRA_STORE_INDEX_BATCH_H

#include "nodes/execnodes.h"

#include "mapping/collection.h"

typedef struct IndexBatch IndexBatch;

/* Returns NULL unless the index is a plain btree on id, parent or _label. */
extern IndexBatch *index_batch_create(const Table *table, Relation heap, Relation index,
									  IndexInfo *info);

/* The row must be in the heap already. */
extern void index_batch_add(IndexBatch *batch, TupleTableSlot *row);

/* Leaves garbage in the current memory context. */
extern void index_batch_flush(IndexBatch *batch);

#endif
