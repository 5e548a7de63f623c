/*
 * inspected_graph.h
 *	  The type graph that xpra.graph, xpra.cst and xpra.path_expression show.
 */
#ifndef XPRA_COMMANDS_INSPECTED_GRAPH_H
#define XPRA_COMMANDS_INSPECTED_GRAPH_H

#include "mapping/collection.h"

/* That of the DTD.  For an open collection, the one that its documents show now. */
extern const TypeGraph *inspected_graph(const Collection *collection);

#endif
