/*
 * drop.h
 *	  Drops the relations of a collection.
 */
#ifndef XPRA_COMMANDS_DROP_H
#define XPRA_COMMANDS_DROP_H

#include "nodes/pg_list.h"

/*
 * Raises an error that names the ways out if the server's lock table is too small to drop so many
 * views, and to make them again if they are "remade".
 */
extern void check_locks_for_views(const char *collection, int nviews, bool remade);

/* Drops these relations, given by OID, unless some other object depends on one. */
extern void drop_relations(List *relids);

#endif
