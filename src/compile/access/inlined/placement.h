/*
 * placement.h
 *	  Where the nodes of each class are stored.
 *
 * A node is "embedded" if it is in its parent's row: an inlined element, an attribute with a
 * column, an element's last text, or a namespace node.  The "host" of a type is the type whose rows
 * hold it.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_PLACEMENT_H
#define XPRA_COMPILE_ACCESS_INLINED_PLACEMENT_H

#include "compile/state.h"
#include "mapping/collection.h"

typedef struct InlinedSource
{
	Source source;
	const Collection *collection;
	int *labels; /* by class */

	/* Read when they are first needed. */
	struct TableStatistics *tables;
	double *counts; /* by class; 0 if not known yet */
} InlinedSource;

/* The map is the first member of an InlinedSource, so a pointer to it is one to the source. */
static inline const InlinedSource *
inlined(const ClassMap *map)
{
	return (const InlinedSource *) map;
}

static inline const Collection *
collection_of(const ClassMap *map)
{
	return inlined(map)->collection;
}

static inline int
class_label(const ClassMap *map, int cls)
{
	return inlined(map)->labels[cls];
}

/* As the first argument of the functions that read the collection. */
static inline Term *
collection_term(const Compiler *cc)
{
	return term_text(cc->source->name);
}

/*
 * Above so many labels, a test is a function call that no index serves.  An odd xpra.plan_seed lets
 * small DTDs reach that code.
 */
static inline int
max_listed_labels(const Compiler *cc)
{
	return cc->settings.seed % 2 != 0 ? 1 : 12;
}

/* Returns an array by class. */
extern int *label_classes(const ClassMap *map);

/* The column of an element's or attribute's value in its owner's table, or NULL. */
extern const char *class_column(const ClassMap *map, int cls);

/* The table of the class's owner. */
extern Table *class_table(const ClassMap *map, int cls);
extern int type_host(const ClassMap *map, int type);

/* Is every node of the class embedded? */
extern bool class_is_embedded(const ClassMap *map, int cls);

extern bool locate_class(const Source *source, int64 id, NodeAddress *address);

#endif
