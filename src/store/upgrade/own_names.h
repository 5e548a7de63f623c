/*
 * own_names.h
 *	  Completes the list of names, which format 1 does not have.
 */
#ifndef XPRA_STORE_UPGRADE_OWN_NAMES_H
#define XPRA_STORE_UPGRADE_OWN_NAMES_H

#include "mapping/collection.h"

/* Lists the names in the own tables.  It comes after the runs, which have the bindings. */
extern void list_own_names(const Collection *collection);

#endif
