/*
 * find_packed.h
 *	  Finds one packed node: by its id, as a parent, or by the value of an ID attribute.
 */
#ifndef XPRA_STORE_PACKED_FIND_PACKED_H
#define XPRA_STORE_PACKED_FIND_PACKED_H

#include "store/packed/scope.h"
#include "store/packed/window_cache.h"

/* The run that had the last node which one caller asked for.  The next is likely to be alike. */
typedef struct RunHint
{
	RunKind kind;
	char name[NAMEDATALEN];
} RunHint;

/* NULL if no packed node has this id.  "hint" starts out zeroed, and may be NULL. */
extern const PackedNode *find_packed(WindowCache *cache, int64 id, RunHint *hint);

/* NULL if the parent is the document node, or is not packed. */
extern const PackedNode *packed_parent(WindowCache *cache, const PackedNode *node);

/* The first ID attribute of a document that has this value, in UTF-8; or 0. */
extern int64 find_packed_identifier(WindowCache *cache, int64 document, Slice value);

/* A PackedNode of the kind RUN_NAMESPACE is the first member of one of these. */
typedef struct NamespaceNode
{
	PackedNode node;
	NamespaceBinding binding; /* in UTF-8 */
} NamespaceNode;

/* A packed element's namespace nodes, in order.  They last until the next call that takes the
 * cache. */
extern const NamespaceNode *namespace_nodes(WindowCache *cache, const PackedNode *element,
											int *count);

#endif
