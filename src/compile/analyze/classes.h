/*
 * classes.h
 *	  The static types of nodes, and the axes between those types.
 *
 * A class is the document node, an element type, or one of these for each element type: its
 * text, its comments, its processing instructions, its namespace nodes, each of its attributes.
 * An element's class has its type's code, so a set of types is also a set of classes.  All here
 * follows from the type graph, and nothing from the storage.  The functions return new sets.
 */
#ifndef XPRA_COMPILE_ANALYZE_CLASSES_H
#define XPRA_COMPILE_ANALYZE_CLASSES_H

#include "schema/type_graph.h"
#include "xpath/syntax_tree.h"

typedef struct Compiler Compiler;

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
	const TypeGraph *graph;
	int nclasses;
	int *first_attribute; /* by type: the class of its first attribute */
	int *owner;			  /* by class: its element type, or its parent's */

	/* Only classes that can occur. */
	Bitmapset *all;
	Bitmapset *of_kind[CLASS_ATTRIBUTE + 1];
	Bitmapset
		*attached; /* attributes and namespace nodes, which have a parent and are no children */
	Bitmapset *identifiers; /* attributes of type ID */
	Bitmapset *simple;		/* all but the elements that are empty or may hold elements */
	Bitmapset *textual;		/* those, and the elements with mixed content */
	Bitmapset *unlisted;	/* of an open graph: the elements and attributes of any other name */
} ClassMap;

extern void class_map_init(ClassMap *map, const TypeGraph *graph);

static inline ClassKind
class_kind(const ClassMap *map, int cls)
{
	return Min(cls / map->graph->ntypes, CLASS_ATTRIBUTE);
}

/* The name of an element or attribute class; else "". */
extern const char *class_name(const ClassMap *map, int cls);
extern const AttributeType *class_attribute(const ClassMap *map, int cls);

extern Bitmapset *classes_of_kind(const ClassMap *map, const Bitmapset *classes, ClassKind kind);

/* Each element itself, and the parent of each other node. */
extern Bitmapset *classes_owners(const ClassMap *map, const Bitmapset *classes);
extern Bitmapset *classes_parents(const ClassMap *map, const Bitmapset *classes);
extern Bitmapset *classes_above(const ClassMap *map, const Bitmapset *classes);

/* The classes on an axis as XPath defines it. */
extern Bitmapset *classes_on_axis(const ClassMap *map, Axis axis, const Bitmapset *from);

/* The same, but attached nodes count as children.  With that, every axis has an inverse. */
extern Bitmapset *classes_related(const ClassMap *map, Axis axis, const Bitmapset *from);

/* Can a node of these classes lie inside another? */
extern bool classes_nest(const ClassMap *map, const Bitmapset *classes);

/* Is every node of the classes "to" on the axis of some node of the classes "from"? */
extern bool classes_always_under(const ClassMap *map, Axis axis, const Bitmapset *from,
								 const Bitmapset *to);

/* Does a node of "from" hold at most one node of "to"? */
extern bool classes_one_child(const ClassMap *map, const Bitmapset *from, const Bitmapset *to);

/* Has a node of "children" at most one parent among "parents"?  Only a row can have more. */
extern bool classes_one_parent(const ClassMap *map, const Bitmapset *children,
							   const Bitmapset *parents);

extern Axis axis_inverse(Axis axis);
extern bool axis_is_reverse(Axis axis);

/* Child, attribute or namespace. */
extern bool axis_is_child_like(Axis axis);

static inline bool
axis_is_descendant(Axis axis)
{
	return axis == AXIS_DESCENDANT || axis == AXIS_DESCENDANT_OR_SELF;
}

static inline bool
axis_is_ancestor(Axis axis)
{
	return axis == AXIS_ANCESTOR || axis == AXIS_ANCESTOR_OR_SELF;
}

static inline bool
axis_is_sibling(Axis axis)
{
	return axis == AXIS_FOLLOWING_SIBLING || axis == AXIS_PRECEDING_SIBLING;
}

/* The sibling axes, "following" and "preceding". */
static inline bool
axis_is_sideways(Axis axis)
{
	return axis_is_sibling(axis) || axis == AXIS_FOLLOWING || axis == AXIS_PRECEDING;
}

#endif
