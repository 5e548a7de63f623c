/*
 * locator.h
 *	  Finds the run of a batch's node, and reads its name and value.
 */
#ifndef XPRA_RUNTIME_BATCHES_LOCATOR_H
#define XPRA_RUNTIME_BATCHES_LOCATOR_H

#include "runtime/batches/batch.h"
#include "runtime/batches/search.h"
#include "runtime/batches/selector.h"
#include "store/packed/window_cache.h"

/* Remembers the last window.  It starts out zeroed, but for the cache. */
typedef struct Locator
{
	WindowCache *cache;
	uint64 epoch;
	int64 first; /* the window's ids */
	int64 last;
	Window *window;
} Locator;

extern void locator_move(Locator *locator, int64 id);

/* Not for the document node.  The results last until the next call that takes the cache. */
static inline Window *
locate_window(Locator *locator, const Batch *batch, const BatchNode *node)
{
	int64 id = batch_id(batch, node->order);

	if (unlikely(locator->epoch != locator->cache->epoch || id < locator->first ||
				 id > locator->last))
		locator_move(locator, id);
	return locator->window;
}

/* NULL for the document node, and for text that is in no run.  The run need not be open. */
static inline Run *
locate_run(Locator *locator, const Batch *batch, const BatchNode *node)
{
	Run *run;

	if (node->order == 0 || (node->run & IMPLIED_TEXT) != 0)
		return NULL;
	run = window_run(locate_window(locator, batch, node), node->run);
	require_of_window(run->window, node->index < run->count);
	return run;
}

static inline bool
goes_past_window(Locator *locator, const Batch *batch, const BatchNode *node)
{
	return node->order == 0 || node->last > locate_window(locator, batch, node)->last;
}

extern Slice spanning_value(Locator *locator, const Batch *batch, const BatchNode *node);

/* The string-value, in UTF-8.  Only packed text counts. */
static pg_attribute_always_inline Slice
located_value(Locator *locator, const Batch *batch, const BatchNode *node)
{
	Run *run;

	if (goes_past_window(locator, batch, node))
		return spanning_value(locator, batch, node);
	run = locate_run(locator, batch, node);
	if (run == NULL)
		return window_text(locator->window, node->index, node->run - IMPLIED_TEXT);
	if (!kind_holds_text(run_open(run)->kind))
		return run_value(run, run_code(run, node->index));
	return window_text(run->window, column_value(&run->text_starts, node->index),
					   column_value(&run->text_lengths, node->index));
}

/* A value or name that was just read, in the database's encoding. */
static inline Slice
located_for_server(const Locator *locator, Slice slice)
{
	const Window *window = locator->window;

	if (is_plain_ascii(slice.chars, slice.length))
		return slice;
	if (window == NULL || locator->epoch != locator->cache->epoch)
		return slice_for_server(
			&(Window){.collection = locator->cache->collection->name, .document = locator->first},
			slice);
	return slice_for_server(window, slice);
}

/* For a node of any kind. */
extern bool node_passes(Locator *locator, const Selector *selector, const Batch *batch,
						const BatchNode *node);

#endif
