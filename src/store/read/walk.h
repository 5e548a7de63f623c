/*
 * walk.h
 *	  Reads the nodes of a stored subtree in document order.
 */
#ifndef XPRA_STORE_READ_WALK_H
#define XPRA_STORE_READ_WALK_H

#include "store/read/stored_nodes.h"

typedef struct Walk Walk;

/*
 * Exactly one of these is set.  It lasts until the next step, and a packed node only until the
 * reader's window cache is used.
 */
typedef struct WalkedNode
{
	const StoredNode *stored; /* from a row */
	const PackedNode *packed;
} WalkedNode;

/* "root" is an element or a document.  The walk is freed with the current memory context. */
extern Walk *walk_begin(Reader *reader, const StoredNode *root);

/* Skips the document node and namespace nodes.  Returns false at the end. */
extern bool walk_next(Walk *walk, WalkedNode *node);

/* What it allocates is freed when it returns.  Returning false skips the remaining documents. */
typedef bool (*DocumentVisitor)(Reader *reader, const StoredNode *document, const char *name,
								void *arg);

/* Visits the documents in order, under the active snapshot. */
extern void visit_documents(const Collection *collection, DocumentVisitor visit, void *arg);

#endif
