/*
 * take.h
 *	  Takes nodes from the runs of one window into a batch.
 */
#ifndef XPRA_RUNTIME_BATCHES_TAKE_H
#define XPRA_RUNTIME_BATCHES_TAKE_H

#include "runtime/batches/batch.h"
#include "runtime/batches/selector.h"
#include "store/packed/window_cache.h"

/* Which of a window's nodes are wanted. */
typedef struct Wanted
{
	const PackedTest *test;
	const Selector *selector;
	uint32 low; /* their orders, within the window's */
	uint32 high;

	/* If set: a bit for each order from "base" to "high", of which a node's own must be set. */
	uint64 *bits;
	uint32 base;

	/* Its parent's instead.  A parent before "base" must be in this batch. */
	const Batch *parents;

	/* If set: a flag for each string, of which that of a node's name, or an attribute's owner, is
	 * set. */
	const bool *names;
	const bool *owners; /* no other kind of node is wanted then */

	/* For text: all that lies in the subtrees around it, from the elements on. */
	const struct Wanted *surroundings;
} Wanted;

#define WORD_BITS 64

/* Gives it bits from "base" on, which are all clear. */
extern void clear_bits(Wanted *wanted, uint32 base);

/* Both leave out the orders that have no bit. */
extern void set_bits(Wanted *wanted, uint32 first, uint32 last);

static inline void
set_bit(Wanted *wanted, uint32 order)
{
	uint32 offset = order - wanted->base;

	if (offset <= wanted->high - wanted->base)
		wanted->bits[offset / WORD_BITS] |= UINT64CONST(1) << (offset % WORD_BITS);
}

/* Appends the nodes in order, and frees the bits.  It may push the window out of the cache. */
extern void take_nodes(WindowCache *cache, Window *window, Wanted *wanted, BatchBuilder *out);

#endif
