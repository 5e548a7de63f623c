/*
 * placement.c
 *	  Where the nodes of each class are stored.
 */
#include "postgres.h"

#include "compile/access/inlined/placement.h"
#include "store/read/find_node.h"

int *
label_classes(const ClassMap *map)
{
	static const int of_kind[] = {[CLASS_TEXT] = LABEL_TEXT,
								  [CLASS_COMMENT] = LABEL_COMMENT,
								  [CLASS_PI] = LABEL_PI,
								  [CLASS_NAMESPACE] = LABEL_NAMESPACE};
	int *labels = palloc(sizeof(int) * map->nclasses);

	for (int cls = 0; cls < map->nclasses; cls++)
	{
		ClassKind kind = class_kind(map, cls);

		if (kind == CLASS_ATTRIBUTE)
			labels[cls] = LABEL_OF_ATTRIBUTE(class_attribute(map, cls)->name);
		else
			labels[cls] = kind == CLASS_ELEMENT ? cls : of_kind[kind];
	}
	return labels;
}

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
	return class_kind(map, cls) == CLASS_NAMESPACE ||
		   (class_kind(map, cls) == CLASS_ATTRIBUTE && class_column(map, cls) != NULL);
}

/* Returns -1 if the DTD allows no such node. */
static int
class_of_node(const ClassMap *map, int label, int parent_type)
{
	if (label >= 0)
		return label < map->graph->ntypes && bms_is_member(label, map->all) ? label : -1;
	if (parent_type < 0 || parent_type >= map->graph->ntypes)
		return -1;
	for_each_member(cls, classes_related(map, AXIS_CHILD, bms_make_singleton(parent_type)))
		if (class_label(map, cls) == label)
			return cls;
	return -1;
}

/* A node's address is the id of its row. */
bool
locate_class(const Source *source, int64 id, NodeAddress *address)
{
	NodeLocation location;

	if (!locate_node(collection_of(&source->map), id, &location))
		return false;
	*address = (NodeAddress){class_of_node(&source->map, location.label, location.parent_type),
							 location.row, id & ~ID_ORDER_MASK};
	return address->cls >= 0;
}
