/*
 * source.c
 *	  What the sources of both back ends have in common: the collection, and the labels of
 *	  its nodes.
 */
#include "postgres.h"

#include "compile/access/runs/runs.h"
#include "store/read/find_node.h"

/* A gathered set is built whole before its first use, in memory or in a temporary file. */
#define MAX_GATHERED 5e6

void
stored_source_init(StoredSource *self, const Collection *collection, const AccessMethods *access)
{
	Source *source = &self->source;

	class_map_init(&source->map, collection->graph);
	source->access = access;
	source->name = collection->name;
	source->context = CurrentMemoryContext;
	source->max_gathered = MAX_GATHERED;
	self->collection = collection;
}

int
class_label(const ClassMap *map, int cls)
{
	static const int of_kind[] = {[CLASS_TEXT] = LABEL_TEXT,
								  [CLASS_COMMENT] = LABEL_COMMENT,
								  [CLASS_PI] = LABEL_PI,
								  [CLASS_NAMESPACE] = LABEL_NAMESPACE};
	ClassKind kind = class_kind(map, cls);

	if (kind == CLASS_ATTRIBUTE)
		return LABEL_OF_ATTRIBUTE(class_attribute(map, cls)->name);
	return kind == CLASS_ELEMENT ? cls : of_kind[kind];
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
