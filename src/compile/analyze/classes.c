/*
 * classes.c
 *	  The static types of nodes, and the axes between those types.
 */
#include "postgres.h"

#include "compile/analyze/classes.h"

static bool
holds(const ElementType *element, int type, ClassKind kind)
{
	switch (kind)
	{
		case CLASS_TEXT:
			return element->content == CONTENT_TEXT || element->content == CONTENT_MIXED;
		case CLASS_COMMENT:
		case CLASS_PI:
			return element->content != CONTENT_EMPTY;
		case CLASS_NAMESPACE:
			return type != DOCUMENT_TYPE;
		default:
			return true;
	}
}

static void
define_class(ClassMap *map, int cls, int type)
{
	const ElementType *element = &map->graph->types[type];
	ClassKind kind = class_kind(map, cls);
	bool of_rows = map->graph->of_rows; /* a row has its key for a value, and any name */
	bool has_name = kind == CLASS_ATTRIBUTE || (kind == CLASS_ELEMENT && type != DOCUMENT_TYPE);

	map->owner[cls] = type;
	if (!type_occurs(map->graph, type) || !holds(element, type, kind) ||
		(of_rows && kind != CLASS_ELEMENT && kind != CLASS_ATTRIBUTE))
		return;
	map->all = bms_add_member(map->all, cls);
	map->of_kind[kind] = bms_add_member(map->of_kind[kind], cls);
	if (kind == CLASS_ATTRIBUTE && class_attribute(map, cls)->is_id)
		map->identifiers = bms_add_member(map->identifiers, cls);
	if (kind != CLASS_ELEMENT || of_rows || element->content == CONTENT_TEXT)
		map->simple = bms_add_member(map->simple, cls);
	if (kind != CLASS_ELEMENT || of_rows || holds(element, type, CLASS_TEXT))
		map->textual = bms_add_member(map->textual, cls);
	if (has_name && !of_rows && (class_name(map, cls)[0] == '\0' || class_name(map, cls)[0] == '*'))
		map->unlisted = bms_add_member(map->unlisted, cls);
}

void
class_map_init(ClassMap *map, const TypeGraph *graph)
{
	*map = (ClassMap){.graph = graph, .nclasses = CLASS_ATTRIBUTE * graph->ntypes};
	map->first_attribute = palloc(sizeof(int) * graph->ntypes);
	for (int type = 0; type < graph->ntypes; type++)
	{
		map->first_attribute[type] = map->nclasses;
		map->nclasses += graph->types[type].nattributes;
	}
	map->owner = palloc(sizeof(int) * map->nclasses);

	/* From the highest class down, so that each set is allocated once. */
	for (int type = graph->ntypes - 1; type >= 0; type--)
	{
		for (int i = graph->types[type].nattributes - 1; i >= 0; i--)
			define_class(map, map->first_attribute[type] + i, type);
		for (int kind = CLASS_NAMESPACE; kind >= CLASS_ELEMENT; kind--)
			define_class(map, kind * graph->ntypes + type, type);
	}
	map->attached = bms_union(map->of_kind[CLASS_ATTRIBUTE], map->of_kind[CLASS_NAMESPACE]);
}

const char *
class_name(const ClassMap *map, int cls)
{
	if (class_kind(map, cls) == CLASS_ATTRIBUTE)
		return map->graph->attribute_names[class_attribute(map, cls)->name];
	return class_kind(map, cls) == CLASS_ELEMENT ? map->graph->types[cls].name : "";
}

const AttributeType *
class_attribute(const ClassMap *map, int cls)
{
	int type = map->owner[cls];

	return &map->graph->types[type].attributes[cls - map->first_attribute[type]];
}

Bitmapset *
classes_of_kind(const ClassMap *map, const Bitmapset *classes, ClassKind kind)
{
	return bms_intersect(classes, map->of_kind[kind]);
}

Bitmapset *
classes_owners(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *owners = NULL;

	for_each_member(cls, classes)
		owners = bms_add_member(owners, map->owner[cls]);
	return owners;
}

Bitmapset *
classes_parents(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *parents = NULL;

	for_each_member(cls, classes)
	{
		if (class_kind(map, cls) == CLASS_ELEMENT)
			parents = bms_add_members(parents, map->graph->types[cls].parents);
		else
			parents = bms_add_member(parents, map->owner[cls]);
	}
	return parents;
}

Bitmapset *
classes_above(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *parents = classes_parents(map, classes);
	Bitmapset *above = bms_copy(parents);

	for_each_member(type, parents)
		above = bms_add_members(above, map->graph->types[type].above);
	return above;
}

/* The classes whose parent is of one of these classes. */
static Bitmapset *
children_of(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *types = classes_of_kind(map, classes, CLASS_ELEMENT);
	Bitmapset *children = bms_del_member(bms_make_singleton(map->nclasses), map->nclasses);

	for_each_member(type, types)
	{
		const ElementType *element = &map->graph->types[type];

		children = bms_add_members(children, element->children);
		for (int kind = CLASS_TEXT; kind <= CLASS_NAMESPACE; kind++)
			children = bms_add_member(children, kind * map->graph->ntypes + type);
		if (element->nattributes > 0)
			children = bms_add_range(children, map->first_attribute[type],
									 map->first_attribute[type] + element->nattributes - 1);
	}
	return bms_int_members(children, map->all);
}

static Bitmapset *
inside(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *types = classes_of_kind(map, classes, CLASS_ELEMENT);
	Bitmapset *holders = bms_copy(types);

	for_each_member(type, types)
		holders = bms_add_members(holders, map->graph->types[type].below);
	return children_of(map, holders);
}

Bitmapset *
classes_related(const ClassMap *map, Axis axis, const Bitmapset *from)
{
	if (bms_is_empty(from))
		return NULL;
	switch (axis)
	{
		case AXIS_CHILD:
		case AXIS_ATTRIBUTE:
		case AXIS_NAMESPACE:
			return children_of(map, from);
		case AXIS_DESCENDANT:
			return inside(map, from);
		case AXIS_DESCENDANT_OR_SELF:
			return bms_add_members(bms_del_members(inside(map, from), map->attached), from);
		case AXIS_PARENT:
			return classes_parents(map, from);
		case AXIS_ANCESTOR:
			return classes_above(map, from);
		case AXIS_ANCESTOR_OR_SELF:
			return bms_add_members(classes_above(map, from), from);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return bms_del_members(
				children_of(map, classes_parents(map, bms_difference(from, map->attached))),
				map->attached);
		case AXIS_FOLLOWING:
		case AXIS_PRECEDING:
			if (bms_next_member(from, DOCUMENT_TYPE) < 0)
				return NULL;
			return bms_del_member(bms_copy(map->all), DOCUMENT_TYPE);
		case AXIS_SELF:
			break;
	}
	return bms_copy(from);
}

Bitmapset *
classes_on_axis(const ClassMap *map, Axis axis, const Bitmapset *from)
{
	Bitmapset *related = classes_related(map, axis, from);

	switch (axis)
	{
		case AXIS_ATTRIBUTE:
			return classes_of_kind(map, related, CLASS_ATTRIBUTE);
		case AXIS_NAMESPACE:
			return classes_of_kind(map, related, CLASS_NAMESPACE);
		case AXIS_SELF:
		case AXIS_DESCENDANT_OR_SELF:
		case AXIS_ANCESTOR_OR_SELF:
			return related;
		default:
			return bms_del_members(related, map->attached);
	}
}

bool
classes_nest(const ClassMap *map, const Bitmapset *classes)
{
	return bms_overlap(classes_above(map, classes), classes);
}

/* The types that the document node reaches without going below one of "barrier". */
static Bitmapset *
reached_around(const TypeGraph *graph, const Bitmapset *barrier)
{
	Bitmapset *reached = bms_make_singleton(DOCUMENT_TYPE);
	Bitmapset *pending = bms_make_singleton(DOCUMENT_TYPE);
	int type;

	while ((type = bms_next_member(pending, -1)) >= 0)
	{
		pending = bms_del_member(pending, type);
		if (!bms_is_member(type, barrier))
		{
			pending = bms_join(pending, bms_difference(graph->types[type].children, reached));
			reached = bms_add_members(reached, graph->types[type].children);
		}
	}
	return reached;
}

bool
classes_always_under(const ClassMap *map, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	if (axis == AXIS_SELF)
		return bms_is_subset(to, from);
	if (axis == AXIS_DESCENDANT_OR_SELF)
		to = bms_difference(to, from);
	else if (axis != AXIS_DESCENDANT && !axis_is_child_like(axis))
		return false;
	if (bms_is_member(DOCUMENT_TYPE, to))
		return false;
	if (axis_is_child_like(axis))
		return bms_is_subset(classes_parents(map, to), from);
	return !bms_overlap(bms_difference(classes_parents(map, to), from),
						reached_around(map->graph, from));
}

bool
classes_one_child(const ClassMap *map, const Bitmapset *from, const Bitmapset *to)
{
	Bitmapset *seen = NULL;

	for_each_member(cls, to)
	{
		ClassKind kind = class_kind(map, cls);
		Bitmapset *parents;

		if (kind != CLASS_ELEMENT && (kind != CLASS_ATTRIBUTE || bms_is_member(cls, map->unlisted)))
			return false;
		parents = bms_int_members(classes_parents(map, bms_make_singleton(cls)), from);
		if (bms_overlap(parents, seen))
			return false;
		for_each_member(parent, parents)
			if (kind == CLASS_ELEMENT && bms_is_member(cls, map->graph->types[parent].repeated))
				return false;
		seen = bms_join(seen, parents);
	}
	return true;
}

/* The root is the parent only of a row that has no other. */
bool
classes_one_parent(const ClassMap *map, const Bitmapset *children, const Bitmapset *parents)
{
	for_each_member(cls, map->graph->of_rows ? children : NULL)
	{
		int count = 0;
		ListCell *cell;

		foreach(cell,
				class_kind(map, cls) == CLASS_ELEMENT ? map->graph->types[cls].linked_to : NIL)
			count += bms_is_member(lfirst_int(cell), parents);
		if (count > 1)
			return false;
	}
	return true;
}

Axis
axis_inverse(Axis axis)
{
	static const Axis inverse[] = {
		[AXIS_CHILD] = AXIS_PARENT,
		[AXIS_DESCENDANT] = AXIS_ANCESTOR,
		[AXIS_DESCENDANT_OR_SELF] = AXIS_ANCESTOR_OR_SELF,
		[AXIS_PARENT] = AXIS_CHILD,
		[AXIS_ANCESTOR] = AXIS_DESCENDANT,
		[AXIS_ANCESTOR_OR_SELF] = AXIS_DESCENDANT_OR_SELF,
		[AXIS_FOLLOWING_SIBLING] = AXIS_PRECEDING_SIBLING,
		[AXIS_PRECEDING_SIBLING] = AXIS_FOLLOWING_SIBLING,
		[AXIS_FOLLOWING] = AXIS_PRECEDING,
		[AXIS_PRECEDING] = AXIS_FOLLOWING,
		[AXIS_ATTRIBUTE] = AXIS_PARENT,
		[AXIS_NAMESPACE] = AXIS_PARENT,
		[AXIS_SELF] = AXIS_SELF,
	};

	return inverse[axis];
}

bool
axis_is_child_like(Axis axis)
{
	return axis == AXIS_CHILD || axis == AXIS_ATTRIBUTE || axis == AXIS_NAMESPACE;
}

bool
axis_is_reverse(Axis axis)
{
	return axis == AXIS_ANCESTOR || axis == AXIS_ANCESTOR_OR_SELF || axis == AXIS_PRECEDING ||
		   axis == AXIS_PRECEDING_SIBLING;
}
