/*
 * stored_nodes.h
 *	  The nodes that rows store.
 */
#ifndef XPRA_STORE_READ_STORED_NODES_H
#define XPRA_STORE_READ_STORED_NODES_H

#include "store/read/find_node.h"
#include "store/read/reader.h"

typedef struct StoredNode
{
	int64 id;
	NodeLocation location;
	const char *value; /* not terminated; NULL for an element or the document */
	int length;
	const text *target; /* of a processing instruction */
} StoredNode;

/* The node's strings last as long as the row. */
typedef void (*NodeVisitor)(const StoredNode *node, void *arg);

/* Visits all nodes of a row except namespace nodes, in no particular order. */
extern void visit_row_nodes(const StoredRow *row, NodeVisitor visit, void *arg);

/* A copy in one chunk of the current memory context. */
extern StoredNode *copy_stored_node(const StoredNode *node);

/* The node with this id, or NULL. */
extern StoredNode *find_node(Reader *reader, int64 id);

#endif
