/*
 * placement.c
 *	  Where the nodes of each class are stored.
 */
#include "postgres.h"

#include "compile/access/inlined/placement.h"

const char *
class_column(const ClassMap *map, int cls)
{
	int type = map->owner[cls];
	const Placement *placement = &collection_of(map)->placements[type];

	if (class_kind(map, cls) == CLASS_ATTRIBUTE)
		return placement->attribute_columns[cls - map->first_attribute[type]];
	return class_kind(map, cls) == CLASS_ELEMENT ? placement->value_column : NULL;
}

Table *
class_table(const ClassMap *map, int cls)
{
	const Collection *collection = collection_of(map);
	int type = map->owner[cls];

	return type == DOCUMENT_TYPE ? collection->documents : collection->placements[type].table;
}

int
type_host(const ClassMap *map, int type)
{
	const Placement *placement = &collection_of(map)->placements[type];

	return placement->slot > 0 ? placement->table->type : type;
}

bool
class_is_embedded(const ClassMap *map, int cls)
{
	if (class_kind(map, cls) == CLASS_ELEMENT)
		return type_host(map, cls) != cls;
	return (class_kind(map, cls) == CLASS_NAMESPACE && class_table(map, cls)->kind == TABLE_OWN) ||
		   (class_kind(map, cls) == CLASS_ATTRIBUTE && class_column(map, cls) != NULL);
}

/* The text of an element in a table is packed too, but for its last text node. */
Bitmapset *
find_packed_classes(const ClassMap *map)
{
	Bitmapset *packed = bms_union(map->of_kind[CLASS_COMMENT], map->of_kind[CLASS_PI]);

	for_each_member(cls, map->all)
		if (class_table(map, cls)->kind == TABLE_RUNS ||
			(class_kind(map, cls) == CLASS_ATTRIBUTE && class_column(map, cls) == NULL))
			packed = bms_add_member(packed, cls);
	return packed;
}

bool
identifiers_are_unique(const ClassMap *map)
{
	for_each_member(cls, map->identifiers)
		if (strcmp(class_name(map, cls), "xml:id") == 0)
			return false;
	return true;
}
