/*
 * alter_checks.h
 *	  What keeps a collection from moving to a new DTD.
 */
#ifndef XPRA_STORE_ALTER_CHECKS_H
#define XPRA_STORE_ALTER_CHECKS_H

#include "mapping/collection.h"

/*
 * Locks the tables, and raises an error if making them anew would lose something that the owner has
 * added, break a subscriber, or take a table away from a running query.
 */
extern void check_alterable(const Collection *collection);

#endif
