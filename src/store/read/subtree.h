/*
 * subtree.h
 *	  The nodes of a stored subtree in document order, each as a copy and with its depth.
 */
#ifndef XPRA_STORE_READ_SUBTREE_H
#define XPRA_STORE_READ_SUBTREE_H

#include "store/read/stored_nodes.h"

typedef struct SubtreeScan SubtreeScan;

/* The root may be of any kind.  The scan is freed with the current memory context. */
extern SubtreeScan *subtree_begin(Reader *reader, const StoredNode *root);

/*
 * First the root, at depth 0.  An attribute is one deeper than its element.  Below the root there
 * are no namespace nodes.  The node lasts until the next call.  NULL at the end.
 */
extern const StoredNode *subtree_next(SubtreeScan *scan, int *depth);

#endif
