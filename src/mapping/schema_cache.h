/*
 * schema_cache.h
 *	  The schemas of the collections last loaded into.
 */
#ifndef XPRA_MAPPING_SCHEMA_CACHE_H
#define XPRA_MAPPING_SCHEMA_CACHE_H

#include "mapping/collection.h"
#include "schema/schema.h"

/* Its codes are those of the collection's graph.  It lasts until the end of the transaction. */
extern Schema *collection_schema(Collection *collection);

#endif
