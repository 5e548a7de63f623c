/*
 * structural_indexes.c
 *	  The indexes that come with a collection's tables.
 *
 * Their names are not stored, but follow from the mapping.  That is how an existing index is told
 * from one of the owner's, so the way of choosing names is part of the storage format.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "commands/comment.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "mapping/sql_names.h"
#include "mapping/structural_indexes.h"

typedef struct IndexList
{
	const Collection *collection;
	NameScope *relations;
	List *indexes;
} IndexList;

/* Internal tables have a prefix that no type's relation has, and their indexes keep it. */
static void
add_index(IndexList *list, const Table *table, const char *suffix, const char *definition)
{
	StructuralIndex *index = palloc(sizeof(StructuralIndex));
	char *name = psprintf("%s_%s", table->name, suffix);

	if (table->kind == TABLE_OWN || strlen(name) >= NAMEDATALEN)
		name = name_choose(list->relations, name, "index");
	*index = (StructuralIndex){table, name, definition};
	list->indexes = lappend(list->indexes, index);
}

/* A hash has no length limit.  Documents use the same identifiers, so the id follows it. */
static void
add_identifier_indexes(IndexList *list, const Table *table)
{
	const Collection *collection = list->collection;
	Bitmapset *attnums = NULL;

	for (int type = DOCUMENT_TYPE + 1; type < collection->graph->ntypes; type++)
	{
		const ElementType *element = &collection->graph->types[type];
		const Placement *placement = &collection->placements[type];

		for (int i = 0; placement->table == table && i < element->nattributes; i++)
			if (element->attributes[i].is_id && placement->attribute_attnums[i] != 0)
				attnums = bms_add_member(attnums, placement->attribute_attnums[i]);
	}
	for_each_member(attnum, attnums)
	{
		const char *column = table->columns[attnum - 1].name;

		add_index(list, table, psprintf("%s_ids", column),
				  psprintf("(pg_catalog.hashtext(%s), " COLUMN_ID ") WHERE %s IS NOT NULL",
						   quote_identifier(column), quote_identifier(column)));
	}
}

/* Tables and views have the first choice of names. */
static NameScope *
names_of_types(const Collection *collection)
{
	NameScope *relations = name_scope_for_relations();

	for (int type = DOCUMENT_TYPE + 1; type < collection->graph->ntypes; type++)
	{
		const Placement *placement = &collection->placements[type];

		if (placement->view != NULL && strlen(placement->view) < NAMEDATALEN)
			name_reserve(relations, placement->view);
		else if (placement->table != NULL)
			name_reserve(relations, placement->table->name);
	}
	return relations;
}

List *
structural_indexes(const Collection *collection)
{
	IndexList list = {collection, names_of_types(collection), NIL};

	for (int i = 0; i < collection->ntables; i++)
	{
		const Table *table = &collection->tables[i];

		add_index(&list, table, "pkey", NULL);
		if (table->kind != TABLE_OWN)
			continue;
		add_index(&list, table, "parent", "(" COLUMN_PARENT ") " INDEX_OPTIONS);
		add_identifier_indexes(&list, table);
	}
	return list.indexes;
}

/* A restore may leave comments out.  The comment serves only for an index that was renamed. */
bool
is_structural_index(const List *indexes, Oid index)
{
	const char *name = get_rel_name(index);
	const char *comment;
	ListCell *cell;

	foreach(cell, indexes)
		if (strcmp(((const StructuralIndex *) lfirst(cell))->name, name) == 0)
			return true;
	comment = GetComment(index, RelationRelationId, 0);
	return comment != NULL && strcmp(comment, STRUCTURAL_INDEX_COMMENT) == 0;
}
