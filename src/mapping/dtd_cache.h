/*
 * dtd_cache.h
 *	  The parsed DTDs of the collections last loaded into.
 */
#ifndef XPRA_MAPPING_DTD_CACHE_H
#define XPRA_MAPPING_DTD_CACHE_H

#include "mapping/collection.h"
#include "xml/xml.h"

/* Its codes are those of the collection's graph.  It lasts until the end of the transaction. */
extern Dtd *collection_dtd(Collection *collection);

#endif
