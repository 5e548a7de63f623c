/*
 * deferrable_key.h
 *	  Finds the rows of an attached table that have a given key, if the key is deferrable.
 *
 * Under a deferrable constraint a row may take a key before the row that had it has let it go.
 */
#ifndef XPRA_STORE_FOLLOW_DEFERRABLE_KEY_H
#define XPRA_STORE_FOLLOW_DEFERRABLE_KEY_H

#include "executor/tuptable.h"
#include "utils/relcache.h"
#include "utils/snapshot.h"

typedef bool (*RowFilter)(TupleTableSlot *row, const void *arg);

/* The index of a deferrable unique constraint on this column alone, or InvalidOid. */
extern Oid deferrable_key_index(Relation table, AttrNumber key);

/*
 * Puts into "row" one that has this key, is visible to the snapshot and passes the filter.  Returns
 * false if there is none.
 */
extern bool find_row_with_key(Relation table, Oid key_index, Datum key, Snapshot snapshot,
							  RowFilter filter, const void *arg, TupleTableSlot *row);

#endif
