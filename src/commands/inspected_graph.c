/*
 * inspected_graph.c
 *	  The type graph that xpra.graph, xpra.cst and xpra.path_expression show.
 */
#include "postgres.h"

#include "commands/inspected_graph.h"
#include "store/packed/shown_graph.h"
#include "xml/bounds.h"

const TypeGraph *
inspected_graph(const Collection *collection)
{
	const ShownGraph *shown;

	if (collection->kind == SCHEMA_DTD || collection->kind == SCHEMA_TABLES)
		return collection->graph;
	shown = read_shown_graph(collection, MAX_ELEMENT_TYPES);
	if (shown == NULL)
		ereport(
			ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			errmsg("collection \"%s\" has too many element names for a graph", collection->name),
			errdetail("The limit is %d.", MAX_ELEMENT_TYPES),
			errhint("xpra.describe lists its paths."));
	return &shown->graph;
}
