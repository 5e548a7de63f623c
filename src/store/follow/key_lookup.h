/*
 * key_lookup.h
 *	  Finds the rows of an attached table that have a given key.
 */
#ifndef XPRA_STORE_FOLLOW_KEY_LOOKUP_H
#define XPRA_STORE_FOLLOW_KEY_LOOKUP_H

#include "executor/tuptable.h"
#include "utils/relcache.h"
#include "utils/snapshot.h"

typedef bool (*RowFilter)(TupleTableSlot *row, const void *arg);

/* Has this column alone a deferrable unique constraint? */
extern bool key_is_deferrable(Relation table, AttrNumber column);

/*
 * Puts into "row" one that is visible to the snapshot and passes the filter, which must accept no
 * other key.  Returns false if there is none.  Without a unique index on the column, it reads the
 * whole table.
 */
extern bool find_row_with_key(Relation table, AttrNumber column, Datum key, Snapshot snapshot,
							  RowFilter filter, const void *arg, TupleTableSlot *row);

#endif
