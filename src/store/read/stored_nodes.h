/*
 * stored_nodes.h
 *	  A node as it is read back, from a row or from a run.
 */
#ifndef XPRA_STORE_READ_STORED_NODES_H
#define XPRA_STORE_READ_STORED_NODES_H

#include "store/packed/window_cache.h"
#include "store/read/find_node.h"

typedef struct StoredNode
{
	int64 id;
	NodeLocation location;
	const char *value; /* not terminated; NULL for an element or the document */
	int length;
	const char *name; /* as XPath's name() gives it */
} StoredNode;

/* The node's strings last as long as the row. */
typedef void (*NodeVisitor)(const StoredNode *node, void *arg);

/* Visits all nodes of a row except namespace nodes, in no particular order. */
extern void visit_row_nodes(const StoredRow *row, NodeVisitor visit, void *arg);

/* Its strings last as long as the packed node. */
extern StoredNode unpack_node(WindowCache *cache, const PackedNode *packed);

/* A copy in one chunk of the current memory context. */
extern StoredNode *copy_stored_node(const StoredNode *node);

/* The node with this id, or NULL. */
extern StoredNode *find_node(Reader *reader, int64 id);

/* The same, but raises an error in place of NULL. */
extern StoredNode *require_node(Reader *reader, int64 id);

/* NULL for the document node. */
extern StoredNode *find_parent(Reader *reader, const StoredNode *node);

/* The row that stores an element which is not packed. */
extern const StoredRow *row_of_node(Reader *reader, const StoredNode *element);

#endif
