/*
 * growth.h
 *	  Notices when a small table has grown.
 *
 * Nothing tells a backend of that until the table is analysed.  A plan that reads all of a table
 * for each row is right for one page, and quadratic for a thousand.
 */
#ifndef XPRA_MAPPING_REGISTERED_GROWTH_H
#define XPRA_MAPPING_REGISTERED_GROWTH_H

#include "nodes/pg_list.h"

/* Adds the table's present size to a list, if it is a small one.  The caller has locked it. */
extern List *watch_growth(List *watched, Oid relid);

/* The caller has locked them all. */
extern bool any_has_grown(const List *watched);

#endif
