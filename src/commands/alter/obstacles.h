/*
 * obstacles.h
 *	  What keeps a collection from moving to a new DTD.
 */
#ifndef XPRA_COMMANDS_ALTER_OBSTACLES_H
#define XPRA_COMMANDS_ALTER_OBSTACLES_H

#include "mapping/collection.h"

/*
 * Locks the tables, and raises an error if making them anew would lose something that the owner has
 * added, break a subscriber, or take a table away from a running query.  "kind" is the new
 * schema's.
 */
extern void check_alterable(const Collection *collection, SchemaKind kind);

/* Locks the types' views, and warns of what the owner has added to them. */
extern void warn_of_view_additions(const Collection *collection);

#endif
