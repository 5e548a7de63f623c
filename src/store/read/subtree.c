/*
 * subtree.c
 *	  The nodes of a stored subtree in document order, each as a copy and with its depth.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "store/read/subtree.h"
#include "store/read/walk.h"

struct SubtreeScan
{
	WindowCache *cache;
	const StoredNode *root;
	bool has_started;
	Walk *walk; /* NULL if the root can have no children */
	MemoryContext context;
	MemoryContext node_context;
	List *ends; /* of int: for each open element, the low half of its last id */
};

SubtreeScan *
subtree_begin(Reader *reader, const StoredNode *root)
{
	SubtreeScan *scan = palloc0(sizeof(SubtreeScan));

	scan->cache = window_cache(reader);
	scan->root = root;
	scan->context = CurrentMemoryContext;
	if (root->location.label < DOCUMENT_TYPE)
		return scan;
	scan->node_context = AllocSetContextCreate(scan->context, "xpra node", ALLOCSET_SMALL_SIZES);
	scan->walk = walk_begin(reader, root);
	return scan;
}

static const StoredNode *
next_below_root(SubtreeScan *scan)
{
	WalkedNode walked;
	StoredNode unpacked;
	MemoryContext caller;

	CHECK_FOR_INTERRUPTS();
	MemoryContextReset(scan->node_context);
	do
	{
		if (!walk_next(scan->walk, &walked))
			return NULL;
	} while ((walked.packed != NULL ? node_id(walked.packed) : walked.stored->id) ==
			 scan->root->id);
	if (walked.stored != NULL)
		return walked.stored;
	caller = MemoryContextSwitchTo(scan->node_context);
	unpacked = unpack_node(scan->cache, walked.packed);
	walked.stored = copy_stored_node(&unpacked);
	MemoryContextSwitchTo(caller);
	return walked.stored;
}

const StoredNode *
subtree_next(SubtreeScan *scan, int *depth)
{
	MemoryContext caller = MemoryContextSwitchTo(scan->context);
	const StoredNode *node = scan->root;

	if (scan->has_started)
		node = scan->walk != NULL ? next_below_root(scan) : NULL;
	scan->has_started = true;
	if (node != NULL)
	{
		while (scan->ends != NIL && (uint32) llast_int(scan->ends) < order_of(node->id))
			scan->ends = list_delete_last(scan->ends);
		*depth = list_length(scan->ends);
		if (node->location.label >= DOCUMENT_TYPE)
			scan->ends = lappend_int(scan->ends, (int) order_of(node->location.last));
	}
	MemoryContextSwitchTo(caller);
	return node;
}
