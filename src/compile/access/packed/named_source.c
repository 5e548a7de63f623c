/*
 * named_source.c
 *	  An open collection as one query sees it.
 *
 * The query's type graph lists the names that it tests, so that classes decide those tests.  Any
 * element may hold any other, with any attribute: the graph proves nothing about the data, and so
 * stays right whatever is loaded.
 */
#include "postgres.h"

#include "nodes/value.h"

#include "compile/access/packed/members.h"
#include "store/packed/shown_graph.h"

/* With more, a closure runs over all elements, and not by the CSTs. */
#define MAX_SHOWN_TYPES 500

/* The names, after "" for all others. */
static char **
name_array(List *names)
{
	char **array = palloc((1 + list_length(names)) * sizeof(char *));
	ListCell *cell;

	array[0] = "";
	foreach(cell, names)
		array[1 + foreach_current_index(cell)] = strVal(lfirst(cell));
	return array;
}

/* Any attribute may be an ID, as a document can declare it so. */
static TypeGraph *
complete_graph(const TypeGraph *unnamed, List *elements, List *attribute_names)
{
	TypeGraph *graph = palloc(sizeof(TypeGraph));
	int nattributes = 1 + list_length(attribute_names);
	AttributeType *attributes = palloc(nattributes * sizeof(AttributeType));
	char **names = name_array(elements);
	Bitmapset *all;

	*graph = (TypeGraph){ANY_ELEMENT + 1 + list_length(elements),
						 NULL,
						 nattributes,
						 name_array(attribute_names),
						 unnamed->nprefixes,
						 unnamed->prefixes};
	all = bms_add_range(NULL, ANY_ELEMENT, graph->ntypes - 1);
	for (int i = 0; i < nattributes; i++)
		attributes[i] = (AttributeType){.name = i, .is_id = true};
	graph->types = palloc(graph->ntypes * sizeof(ElementType));
	graph->types[DOCUMENT_TYPE] =
		(ElementType){.name = "", .content = CONTENT_ELEMENTS, .children = all};
	for (int type = ANY_ELEMENT; type < graph->ntypes; type++)
		graph->types[type] =
			(ElementType){names[type - ANY_ELEMENT], CONTENT_MIXED,	 nattributes, attributes,
						  .children = all,			 .repeated = all};
	type_graph_finish(graph);
	return graph;
}

/* The same types, with the edges that the documents show. */
static TypeGraph *
graph_of_edges(const TypeGraph *complete, const ShownGraph *shown)
{
	TypeGraph *graph = memcpy(palloc(sizeof(TypeGraph)), complete, sizeof(TypeGraph));
	int *codes = palloc0(shown->graph.ntypes * sizeof(int));

	graph->types = memcpy(palloc(graph->ntypes * sizeof(ElementType)), complete->types,
						  graph->ntypes * sizeof(ElementType));
	for (int type = 0; type < graph->ntypes; type++)
		graph->types[type].children = graph->types[type].repeated = NULL;
	for (int type = DOCUMENT_TYPE + 1; type < shown->graph.ntypes; type++)
		codes[type] = type_graph_find(complete, shown->graph.types[type].name);
	for (int type = 0; type < shown->graph.ntypes; type++)
		for_each_member(child, shown->graph.types[type].children)
			graph->types[codes[type]].children =
				bms_add_member(graph->types[codes[type]].children, codes[child]);
	type_graph_finish(graph);
	return graph;
}

static Term *
graph_is_unchanged(const Source *source, const ShownGraph *shown)
{
	Rel *once = rel_block();

	rel_project(once, "same",
				term_operator(term_call("xpra.graph_digest", term_text(source->name)), "=",
							  term_text(shown->digest)));
	return term_query(TERM_SUBQUERY, once);
}

static void
cover_by_indexes(StoredSource *named, List *indexes)
{
	Source *source = &named->source;
	ListCell *cell;

	foreach(cell, indexes)
	{
		RunIndex *index = memcpy(palloc(sizeof(RunIndex)), lfirst(cell), sizeof(RunIndex));

		index->classes = classes_passing(&source->map, index->test);
		source->indexed[index->kind] =
			bms_add_members(source->indexed[index->kind], index->classes);
		named->indexes = lappend(named->indexes, index);
	}
}

Source *
source_with_names(Source *source, const QueryNames *names)
{
	const StoredSource *unnamed = stored(&source->map);
	StoredSource *named = palloc0(sizeof(StoredSource));
	const ShownGraph *shown =
		names->wants_edges ? read_shown_graph(unnamed->collection, MAX_SHOWN_TYPES) : NULL;
	List *elements = list_copy(names->elements);

	for (int type = DOCUMENT_TYPE + 1; shown != NULL && type < shown->graph.ntypes; type++)
		elements = list_append_unique(elements, makeString(shown->graph.types[type].name));
	named->source = (Source){.access = source->access,
							 .name = source->name,
							 .context = CurrentMemoryContext,
							 .max_gathered = source->max_gathered};
	class_map_init(&named->source.map,
				   complete_graph(source->map.graph, elements, names->attributes));
	if (shown != NULL)
	{
		named->source.shown_graph = graph_of_edges(named->source.map.graph, shown);
		named->source.shown_graph_holds = graph_is_unchanged(source, shown);
	}
	named->collection = unnamed->collection;
	named->packed = named->source.map.all;
	named->source.batched =
		bms_difference(named->packed, named->source.map.of_kind[CLASS_NAMESPACE]);
	named->census = source_census(source);
	cover_by_indexes(named, unnamed->indexes);
	return &named->source;
}
