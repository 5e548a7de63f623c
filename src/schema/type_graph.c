/*
 * type_graph.c
 *	  Derives the closures of a type graph.
 *
 * Only "children", "required" and "repeated" are given.  A type is its own descendant or ancestor
 * exactly if it lies on a cycle.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "schema/type_graph.h"

/*
 * The types that one or more of "edges" lead to from "source".  "closures" holds the answer for
 * the types from "first_closed" on, which saves walking on from them.
 */
static Bitmapset *
reachable(Bitmapset **edges, Bitmapset **closures, int first_closed, int source)
{
	Bitmapset *reached = NULL;
	Bitmapset *pending = bms_copy(edges[source]);
	int type;

	while ((type = bms_prev_member(pending, -1)) >= 0)
	{
		CHECK_FOR_INTERRUPTS();
		reached = bms_add_member(reached, type);
		if (type >= first_closed)
			reached = bms_add_members(reached, closures[type]);
		else
			pending = bms_add_members(pending, edges[type]);
		pending = bms_del_members(pending, reached);
	}
	bms_free(pending);
	return reached;
}

static Bitmapset **
transitive_closure(Bitmapset **edges, int ntypes)
{
	Bitmapset **closures = palloc(ntypes * sizeof(Bitmapset *));

	/* Schemas tend to declare a type before its children. */
	for (int type = ntypes - 1; type >= 0; type--)
		closures[type] = reachable(edges, closures, type + 1, type);
	return closures;
}

void
type_graph_finish(TypeGraph *graph)
{
	ElementType *types = graph->types;
	Bitmapset **edges = palloc(graph->ntypes * sizeof(Bitmapset *));
	Bitmapset **below;
	Bitmapset **required_below;

	for (int type = 0; type < graph->ntypes; type++)
		edges[type] = types[type].children;
	below = transitive_closure(edges, graph->ntypes);

	for (int type = 0; type < graph->ntypes; type++)
	{
		if (type != DOCUMENT_TYPE && !bms_is_member(type, below[DOCUMENT_TYPE]))
		{
			types[type].children = types[type].required = types[type].repeated = NULL;
			below[type] = NULL;
		}
		types[type].parents = types[type].above = NULL;
		edges[type] = types[type].required;
	}
	required_below = transitive_closure(edges, graph->ntypes);

	for (int type = 0; type < graph->ntypes; type++)
	{
		CHECK_FOR_INTERRUPTS();
		types[type].below = below[type];
		types[type].required_below = required_below[type];
		for_each_member(child, types[type].children)
			types[child].parents = bms_add_member(types[child].parents, type);
		for_each_member(descendant, below[type])
			types[descendant].above = bms_add_member(types[descendant].above, type);
	}
	pfree(edges);
	pfree(below);
	pfree(required_below);
}

TypeGraph
type_graph_of_any_names(void)
{
	static char *names[] = {""};
	static char *prefixes[] = {"xml"};
	static AttributeType attribute = {.name = 0};
	ElementType *types = palloc(2 * sizeof(ElementType));
	TypeGraph graph = {2, types, lengthof(names), names, lengthof(prefixes), prefixes};

	types[DOCUMENT_TYPE] = (ElementType){
		.name = "", .content = CONTENT_ELEMENTS, .children = bms_make_singleton(ANY_ELEMENT)};
	types[ANY_ELEMENT] = (ElementType){.name = "",
									   .content = CONTENT_MIXED,
									   .nattributes = 1,
									   .attributes = &attribute,
									   .children = bms_make_singleton(ANY_ELEMENT),
									   .repeated = bms_make_singleton(ANY_ELEMENT)};
	type_graph_finish(&graph);
	return graph;
}

void
type_graph_mark_xml_id(TypeGraph *graph)
{
	for (const ElementType *type = graph->types; type < graph->types + graph->ntypes; type++)
		for (int i = 0; i < type->nattributes; i++)
			if (strcmp(graph->attribute_names[type->attributes[i].name], "xml:id") == 0)
				type->attributes[i].is_id = true;
}

int
type_graph_find(const TypeGraph *graph, const char *name)
{
	for (int type = DOCUMENT_TYPE + 1; type < graph->ntypes; type++)
	{
		if (strcmp(graph->types[type].name, name) == 0)
			return type;
	}
	return -1;
}
