/*
 * shown_graph.h
 *	  The type graph that an open collection's documents show: which names hold which.
 */
#ifndef XPRA_STORE_PACKED_SHOWN_GRAPH_H
#define XPRA_STORE_PACKED_SHOWN_GRAPH_H

#include "mapping/collection.h"

typedef struct ShownGraph
{
	TypeGraph graph; /* its types are sorted by name, and have mixed content and no attributes */
	char *digest;	 /* the same for the same edges */
} ShownGraph;

/* Reads all runs of elements, under the active snapshot.  NULL if they have more names than this.
 */
extern ShownGraph *read_shown_graph(const Collection *collection, int max_types);

#endif
