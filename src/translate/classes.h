/*
 * classes.h
 *	  The static types of nodes, and the axes at the level of the DTD.
 *
 * A class is the document node, an element type, or one of these for each element type: its
 * text, its comments, its processing instructions, its namespace nodes, each of its attributes.
 * An element's class has its type's code, so a set of types is also a set of classes.  The
 * functions return new sets.
 */
#ifndef XPRA_TRANSLATE_CLASSES_H
#define XPRA_TRANSLATE_CLASSES_H

#include "mapping/collection.h"
#include "xpath/tree.h"

typedef enum ClassKind
{
	CLASS_ELEMENT, /* or the document node */
	CLASS_TEXT,
	CLASS_COMMENT,
	CLASS_PI,
	CLASS_NAMESPACE,
	CLASS_ATTRIBUTE
} ClassKind;

typedef struct ClassMap
{
	const Collection *collection;
	const TypeGraph *graph;
	int nclasses;
	int *first_attribute; /* by type: the class of its first attribute */
	int *owner;			  /* by class: its element type, or its parent's */
	int *label;			  /* by class */

	/* Only classes that can occur. */
	Bitmapset *all;
	Bitmapset *of_kind[CLASS_ATTRIBUTE + 1];
	Bitmapset *attached;	/* attributes and namespace nodes */
	Bitmapset *identifiers; /* attributes of type ID */
	Bitmapset *exact;		/* those whose string-value is always stored */
	Bitmapset *valued;		/* those and the mixed types, whose short values are stored */
} ClassMap;

extern ClassMap *class_map_build(const Collection *collection);

static inline ClassKind
class_kind(const ClassMap *map, int cls)
{
	return Min(cls / map->graph->ntypes, CLASS_ATTRIBUTE);
}

/* Returns -1 if the DTD allows no such node. */
extern int class_of_node(const ClassMap *map, int label, int parent_type);
extern const char *class_name(const ClassMap *map, int cls);
extern const AttributeType *class_attribute(const ClassMap *map, int cls);
extern const char *class_column(const ClassMap *map, int cls);
extern Table *class_table(const ClassMap *map, int cls);
extern int type_host(const ClassMap *map, int type);

extern Bitmapset *classes_of_kind(const ClassMap *map, const Bitmapset *classes, ClassKind kind);
extern Bitmapset *classes_owners(const ClassMap *map, const Bitmapset *classes);
extern Bitmapset *classes_parents(const ClassMap *map, const Bitmapset *classes);
extern Bitmapset *classes_above(const ClassMap *map, const Bitmapset *classes);
extern Bitmapset *classes_related(const ClassMap *map, Axis axis, const Bitmapset *from);
extern Bitmapset *classes_on_axis(const ClassMap *map, Axis axis, const Bitmapset *from);
extern bool classes_nest(const ClassMap *map, const Bitmapset *classes);
extern bool classes_always_under(const ClassMap *map, Axis axis, const Bitmapset *from,
								 const Bitmapset *to);
extern bool classes_one_child(const ClassMap *map, const Bitmapset *from, const Bitmapset *to);

extern Axis axis_inverse(Axis axis);
extern bool axis_is_child_like(Axis axis);
extern bool axis_is_reverse(Axis axis);

#endif
