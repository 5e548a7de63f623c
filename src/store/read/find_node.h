/*
 * find_node.h
 *	  Finds a node from its id alone.
 */
#ifndef XPRA_STORE_READ_FIND_NODE_H
#define XPRA_STORE_READ_FIND_NODE_H

#include "mapping/collection.h"

typedef struct NodeLocation
{
	int label;
	int parent_type; /* -1 for the document node */
	int64 row;		 /* id of the row that stores it; its own if it is packed */
	int64 last;		 /* the last id of its subtree */
} NodeLocation;

/* Under the active snapshot.  Returns false if no node has this id. */
extern bool locate_node(const Collection *collection, int64 id, NodeLocation *location);

#endif
