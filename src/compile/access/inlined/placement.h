/*
 * placement.h
 *	  Where the nodes of each class are stored.
 *
 * A node is "embedded" if it is in its parent's row: an inlined element, an attribute with a
 * column, an element's last text, or a namespace node, unless the parent is packed.  The "host"
 * of a type is the type whose rows hold it.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_PLACEMENT_H
#define XPRA_COMPILE_ACCESS_INLINED_PLACEMENT_H

#include "compile/access/runs/runs.h"

typedef struct InlinedSource
{
	StoredSource stored;

	/* Read when they are first needed. */
	struct TableStatistics *tables;
	double *counts; /* by class; 0 if not known yet */
} InlinedSource;

static inline const InlinedSource *
inlined(const ClassMap *map)
{
	return (const InlinedSource *) map;
}

static inline bool
all_packed(const ClassMap *map, const Bitmapset *classes)
{
	return bms_is_subset(classes, stored(map)->packed);
}

/* Validation sees to that, except for xml:id, which is an ID whatever type the DTD gives it. */
extern bool identifiers_are_unique(const ClassMap *map);

/* The classes of which every node is packed. */
extern Bitmapset *find_packed_classes(const ClassMap *map);

/* The column of an element's or attribute's value in its owner's table, or NULL. */
extern const char *class_column(const ClassMap *map, int cls);

/* The table of the class's owner. */
extern Table *class_table(const ClassMap *map, int cls);
extern int type_host(const ClassMap *map, int type);

/* Is every node of the class embedded? */
extern bool class_is_embedded(const ClassMap *map, int cls);

#endif
