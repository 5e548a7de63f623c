/*
 * drop.h
 *	  Drops the relations of a collection.
 */
#ifndef XPRA_STORE_DROP_H
#define XPRA_STORE_DROP_H

#include "nodes/pg_list.h"

/* Drops these relations, given by OID, unless some other object depends on one. */
extern void drop_relations(List *relids);

#endif
