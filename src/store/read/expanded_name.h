/*
 * expanded_name.h
 *	  A stored node's name as XPath compares it: by its namespace and its local part.
 */
#ifndef XPRA_STORE_READ_EXPANDED_NAME_H
#define XPRA_STORE_READ_EXPANDED_NAME_H

#include "lib/stringinfo.h"

#include "store/read/stored_nodes.h"

static inline const char *
local_part(const char *name)
{
	const char *colon = strchr(name, ':');

	return colon != NULL ? colon + 1 : name;
}

/*
 * Appends "Q{uri}local" for an element or an attribute, but only "local" for an attribute in no
 * namespace.  The node's name must not point into the window cache.
 */
extern void append_expanded_name(StringInfo out, WindowCache *cache, const StoredNode *node);

#endif
