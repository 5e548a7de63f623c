/*
 * properties.h
 *	  A packed node's name, label and string-value, in the database's encoding.
 */
#ifndef XPRA_STORE_PACKED_PROPERTIES_H
#define XPRA_STORE_PACKED_PROPERTIES_H

#include "store/packed/window_cache.h"

/* Of an element or attribute; the target of an instruction; the prefix of a namespace node; or "".
 */
extern const char *packed_name(const PackedNode *node);

/* As in collection.h.  In an open collection all elements have one label, and all attributes. */
extern int packed_label(const WindowCache *cache, const PackedNode *node);
extern int packed_parent_type(const WindowCache *cache, const PackedNode *node);

/* What a prefix stands for at any element, packed or not, as a copy.  NULL if it is unbound. */
extern char *bound_uri(WindowCache *cache, int64 id, const char *prefix);

/*
 * These read packed text only.  That is the string-value unless an element with a table of its own
 * may lie below: see string_value.h.
 */
extern text *packed_value(WindowCache *cache, const PackedNode *node);
extern text *packed_document_value(WindowCache *cache, int64 document);

/* The same, but without a copy where that can be spared.  It lasts as long as the node. */
extern Slice packed_slice(WindowCache *cache, const PackedNode *node);

#endif
