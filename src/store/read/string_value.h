/*
 * string_value.h
 *	  The string-value of a node that does not store it.
 */
#ifndef XPRA_STORE_READ_STRING_VALUE_H
#define XPRA_STORE_READ_STRING_VALUE_H

#include "store/packed/window_cache.h"

/* Is some of a packed node's text in a table, and so not part of packed_value()? */
extern bool has_text_in_tables(WindowCache *cache, const PackedNode *node);

extern text *packed_string_value(WindowCache *cache, const PackedNode *node);

#endif
