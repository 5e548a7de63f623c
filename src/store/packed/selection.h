/*
 * selection.h
 *	  The nodes of one window that pass a test, from all its runs and in order.
 */
#ifndef XPRA_STORE_PACKED_SELECTION_H
#define XPRA_STORE_PACKED_SELECTION_H

#include "store/packed/node_test.h"

typedef struct WindowNodes
{
	const PackedTest *test;
	uint32 count;
	const PackedNode **nodes;
	const PackedNode **by_parent; /* set by nodes_by_parent() */
} WindowNodes;

/*
 * A null test passes all nodes.  Namespace nodes are never among them.  The window keeps the
 * result, so the test must last as long as it does.
 */
extern WindowNodes *window_select(Window *window, const PackedTest *test);

/* The index of the first node with this order or a later one; "count" if there is none. */
extern uint32 seek_order(const WindowNodes *selected, uint32 order);

/* The same nodes, sorted by parent and then by order. */
extern const PackedNode **nodes_by_parent(WindowNodes *selected);

/* As seek_order(), in that array. */
extern uint32 seek_child(WindowNodes *selected, uint32 parent, uint32 order);

#endif
