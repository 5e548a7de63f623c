/*
 * row_graph.c
 *	  The type graph of users' tables: a type for each table, and an edge for each foreign key.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "mapping/registered/registered.h"
#include "xml/name_table.h"

static void
add_attributes(TypeGraph *graph, NameTable *names, ElementType *element, const UserTable *table)
{
	element->nattributes = table->ncolumns;
	element->attributes = palloc(table->ncolumns * sizeof(AttributeType));
	for (int i = 0; i < table->ncolumns; i++)
	{
		const UserColumn *column = &table->columns[i];
		int name = name_table_find(names, 0, column->name);

		if (name < 0)
		{
			name = graph->nattribute_names++;
			graph->attribute_names[name] = column->name;
			name_table_add(names, 0, column->name, name);
		}
		element->attributes[i] = (AttributeType){name, .always_present = column->not_null};
	}
}

static bool
gives_every_row_a_parent(const ForeignKey *link)
{
	ListCell *cell;

	foreach(cell, link->pairs)
		if (!((ColumnPair *) lfirst(cell))->child->not_null)
			return false;
	return link->is_trusted;
}

/* Is the type on a cycle that keeps to these types? */
static bool
is_on_cycle(const TypeGraph *graph, int type, const Bitmapset *among)
{
	Bitmapset *pending = bms_intersect(graph->types[type].children, among);
	Bitmapset *reached = NULL;
	int next;

	while ((next = bms_next_member(pending, -1)) >= 0)
	{
		CHECK_FOR_INTERRUPTS();
		reached = bms_add_member(reached, next);
		pending = bms_add_members(pending, graph->types[next].children);
		pending = bms_del_members(bms_int_members(pending, among), reached);
	}
	return bms_is_member(type, reached);
}

/*
 * The types whose rows may have no parent, and one type of each cycle besides.  Rows may form a
 * cycle that has no way in.  Without such an edge, the compiler would prove that they lie below the
 * types that lead to it.
 */
static Bitmapset *
types_under_root(const TypeGraph *graph, const Registered *registered)
{
	Bitmapset *all = bms_add_range(NULL, DOCUMENT_TYPE + 1, graph->ntypes - 1);
	Bitmapset *inner = NULL;
	ListCell *cell;

	foreach(cell, registered->links)
		if (gives_every_row_a_parent(lfirst(cell)))
			inner = bms_add_member(inner, ((ForeignKey *) lfirst(cell))->child);
	for_each_member(type, all)
		if (bms_is_member(type, inner) && is_on_cycle(graph, type, inner))
			inner = bms_del_member(inner, type);
	return bms_del_members(all, inner);
}

TypeGraph *
registered_graph(const Registered *registered)
{
	TypeGraph *graph = palloc0(sizeof(TypeGraph));
	NameTable *names = name_table_create();
	size_t ncolumns = 0;
	ListCell *cell;

	for (int type = 0; type < registered->ntypes; type++)
		ncolumns += registered->tables[type].ncolumns;
	graph->of_rows = true;
	graph->attribute_names = palloc(ncolumns * sizeof(char *));
	graph->ntypes = registered->ntypes;
	graph->types = palloc0(graph->ntypes * sizeof(ElementType));
	for (int type = 0; type < graph->ntypes; type++)
	{
		graph->types[type].name = type == DOCUMENT_TYPE ? "" : registered->tables[type].name;
		graph->types[type].content = CONTENT_ELEMENTS;
		add_attributes(graph, names, &graph->types[type], &registered->tables[type]);
	}
	foreach(cell, registered->links)
	{
		const ForeignKey *link = lfirst(cell);
		ElementType *parent = &graph->types[link->parent];
		ElementType *child = &graph->types[link->child];

		parent->children = bms_add_member(parent->children, link->child);
		child->linked_to = lappend_int(child->linked_to, link->parent);
	}
	graph->types[DOCUMENT_TYPE].children = types_under_root(graph, registered);
	for (int type = 0; type < graph->ntypes; type++)
		graph->types[type].repeated = graph->types[type].children;
	type_graph_finish(graph);
	return graph;
}
