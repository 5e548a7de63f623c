/*
 * shared_inlining.c
 *	  Shared inlining: decides where each element type and attribute is stored.
 *
 * A type that has one parent type and cannot repeat is inlined into the table of that parent.
 * Each other type heads a group, and the groups that gain most get tables.  The rest are
 * packed, as are mixed types and all that can occur below them: text between elements is
 * then always read in order from the runs.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "mapping/shared_inlining.h"
#include "mapping/sql_names.h"
#include "mapping/tables.h"

/* A query that touches every table and its indexes must fit in the default lock table. */
#define MAX_OWN_TABLES 24

/* With each value moved out of line, a full row must fit in a page. */
#define MAX_VALUE_COLUMNS 200
#define MAX_INLINED 40

/* How many times as often a type that can repeat is taken to occur. */
#define REPEAT_WEIGHT 4

/* A type with those inlined into it, parents first. */
typedef struct Group
{
	List *types;
	int ncolumns;
	int gain;
} Group;

static Bitmapset *
mixed_and_below(const TypeGraph *graph)
{
	Bitmapset *types = NULL;

	for (int type = 0; type < graph->ntypes; type++)
		if (graph->types[type].content == CONTENT_MIXED && type_occurs(graph, type))
			types = bms_add_member(bms_add_members(types, graph->types[type].below), type);
	return types;
}

static bool
can_repeat(const TypeGraph *graph, int type)
{
	for_each_member(parent, graph->types[type].parents)
		if (bms_is_member(type, graph->types[parent].repeated))
			return true;
	return false;
}

static bool
can_inline(const TypeGraph *graph, int type)
{
	int parent;

	return bms_get_singleton_member(graph->types[type].parents, &parent) &&
		   parent != DOCUMENT_TYPE && !can_repeat(graph, type);
}

/*
 * Gathers a group breadth first, from the eligible types.  A type that does not fit is
 * appended to *heads.
 */
static Group *
gather_group(const TypeGraph *graph, int head, const Bitmapset *eligible, List **heads)
{
	Group *group = palloc0(sizeof(Group));

	group->types = list_make1_int(head);
	group->ncolumns = 1 + graph->types[head].nattributes;
	for (int i = 0; i < list_length(group->types); i++)
	{
		for_each_member(child, graph->types[list_nth_int(group->types, i)].children)
		{
			int ncolumns = group->ncolumns + 1 + graph->types[child].nattributes;

			if (!bms_is_member(child, eligible) || !can_inline(graph, child))
				continue;
			if (list_length(group->types) > MAX_INLINED || ncolumns > MAX_VALUE_COLUMNS)
				*heads = lappend_int(*heads, child);
			else
			{
				group->types = lappend_int(group->types, child);
				group->ncolumns = ncolumns;
			}
		}
	}
	group->gain = (list_length(group->types) + group->ncolumns) *
				  (can_repeat(graph, head) ? REPEAT_WEIGHT : 1);
	return group;
}

static int
compare_groups(const ListCell *a, const ListCell *b)
{
	const Group *first = lfirst(a);
	const Group *second = lfirst(b);

	if (first->gain != second->gain)
		return second->gain - first->gain;
	return linitial_int(first->types) - linitial_int(second->types);
}

static List *
groups_with_tables(const TypeGraph *graph)
{
	Bitmapset *eligible = bms_difference(graph->types[DOCUMENT_TYPE].below, mixed_and_below(graph));
	List *heads = NIL;
	List *groups = NIL;

	for_each_member(type, eligible)
		if (!can_inline(graph, type))
			heads = lappend_int(heads, type);
	for (int i = 0; i < list_length(heads); i++)
	{
		CHECK_FOR_INTERRUPTS();
		groups = lappend(groups, gather_group(graph, list_nth_int(heads, i), eligible, &heads));
	}
	list_sort(groups, compare_groups);
	return list_truncate(groups, MAX_OWN_TABLES);
}

static NameScope *
column_scope(const Table *table)
{
	NameScope *scope = name_scope_for_columns();

	for (int i = 0; i < table->ncolumns; i++)
		name_reserve(scope, table->columns[i].name);
	return scope;
}

static bool
has_room(const Table *table)
{
	return table->ncolumns - table->nstructural < MAX_VALUE_COLUMNS;
}

static void
place_own_attributes(Collection *collection, int type, NameScope *columns)
{
	const ElementType *element = &collection->graph->types[type];
	Placement *placement = &collection->placements[type];

	for (int i = 0; i < element->nattributes && has_room(placement->table); i++)
	{
		const char *name = collection->graph->attribute_names[element->attributes[i].name];
		const char *wanted = placement->slot == 0 ? name : psprintf("%s_%s", element->name, name);

		placement->attribute_attnums[i] =
			table_add_column(placement->table, name_choose(columns, wanted, "attribute"), TEXTOID,
							 psprintf("Attribute %s of element %s", name, element->name));
	}
}

/* The column that tells whether an inlined element is there: one that exists, if one will do. */
static AttrNumber
presence_attnum(Collection *collection, int type, NameScope *columns)
{
	const ElementType *element = &collection->graph->types[type];
	const Placement *placement = &collection->placements[type];
	int parent = bms_singleton_member(element->parents);

	if (bms_is_member(type, collection->graph->types[parent].required))
		return collection->placements[parent].presence_attnum;
	if (placement->value_attnum != 0)
		return placement->value_attnum;
	for (int i = 0; i < element->nattributes; i++)
		if (element->attributes[i].always_present)
			return placement->attribute_attnums[i];
	return table_add_column(placement->table, name_choose(columns, element->name, "element"),
							BOOLOID, psprintf("True if element %s is present", element->name));
}

static void
place_group(Collection *collection, const Group *group, char *name)
{
	Table *table = tables_add_own(collection, name, linitial_int(group->types));
	NameScope *columns = column_scope(table);
	ListCell *cell;

	foreach(cell, group->types)
	{
		int type = lfirst_int(cell);
		const ElementType *element = &collection->graph->types[type];
		Placement *placement = &collection->placements[type];

		placement->table = table;
		placement->slot = foreach_current_index(cell);
		if (element->content == CONTENT_TEXT)
			placement->value_attnum = table_add_column(
				table,
				name_choose(columns, placement->slot == 0 ? COLUMN_VALUE : element->name,
							"element"),
				TEXTOID, psprintf("Text of element %s", element->name));
		place_own_attributes(collection, type, columns);
		if (placement->slot > 0)
			placement->presence_attnum = presence_attnum(collection, type, columns);
	}
}

static void
check_label_range(const TypeGraph *graph)
{
	int limit = PG_INT16_MAX + LABEL_FIRST_ATTRIBUTE;

	if (graph->ntypes > limit || graph->nattribute_names > limit || graph->nprefixes > limit)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("DTD declares too many names"),
				 errdetail("The limit is %d each for element types, attribute names and prefixes.",
						   limit)));
}

void
map_collection(Collection *collection)
{
	NameScope *relations = name_scope_for_relations();
	const TypeGraph *graph = collection->graph;
	List *groups;
	ListCell *cell;

	check_label_range(graph);
	groups = groups_with_tables(graph);
	tables_begin(collection, list_length(groups));
	for (int type = 0; type < graph->ntypes; type++)
		collection->placements[type].attribute_attnums =
			palloc0(graph->types[type].nattributes * sizeof(AttrNumber));
	foreach(cell, groups)
	{
		const Group *group = lfirst(cell);

		place_group(
			collection, group,
			name_choose(relations, graph->types[linitial_int(group->types)].name, "element"));
	}
	for_each_member(type, graph->types[DOCUMENT_TYPE].below)
	{
		Placement *placement = &collection->placements[type];

		if (placement->table != NULL)
			continue;
		placement->table = collection->runs;
		if (collection->kind == SCHEMA_DTD)
			placement->view = name_choose(relations, graph->types[type].name, "element");
	}
	tables_finish(collection);
}
