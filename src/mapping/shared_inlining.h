/*
 * shared_inlining.h
 *	  Shared inlining: decides where each element type and attribute is stored.
 */
#ifndef XPRA_MAPPING_SHARED_INLINING_H
#define XPRA_MAPPING_SHARED_INLINING_H

#include "mapping/collection.h"

/* Fills in the tables and placements of a collection that has only its name and graph. */
extern void map_collection(Collection *collection);

#endif
