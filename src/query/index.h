/*
 * index.h
 *	  The value indexes of a collection.
 */
#ifndef XPRA_QUERY_INDEX_H
#define XPRA_QUERY_INDEX_H

#include "translate/statistics.h"

/* Adds to statistics->indexed what xpra.create_index has covered. */
extern void note_indexed_classes(Statistics *statistics);

#endif
