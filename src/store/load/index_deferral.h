/*
 * index_deferral.h
 *	  Builds structural indexes after a bulk load, instead of adding to them row by row.
 */
#ifndef XPRA_STORE_LOAD_INDEX_DEFERRAL_H
#define XPRA_STORE_LOAD_INDEX_DEFERRAL_H

#include "nodes/execnodes.h"

#include "mapping/collection.h"

typedef struct IndexDeferral IndexDeferral;

/* Until deferral_end(), nothing may read the collection's tables but for its documents table. */
extern IndexDeferral *deferral_begin(const Collection *collection);

/* Call this before inserting rows.  It may take indexes out of those that "target" maintains. */
extern void deferral_before_insert(IndexDeferral *deferral, const Table *table,
								   ResultRelInfo *target, int nrows);

/* Builds those indexes.  Their tables must have been closed. */
extern void deferral_end(IndexDeferral *deferral);

#endif
