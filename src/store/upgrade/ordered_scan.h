/*
 * ordered_scan.h
 *	  Reads all rows of a table in the order of its first column, which is a bigint.
 *
 * It goes past the planner, so no policy can hide a row, and no code of the table's owner runs.
 */
#ifndef XPRA_STORE_UPGRADE_ORDERED_SCAN_H
#define XPRA_STORE_UPGRADE_ORDERED_SCAN_H

#include "executor/tuptable.h"
#include "utils/relcache.h"
#include "utils/snapshot.h"

typedef struct OrderedScan OrderedScan;

extern OrderedScan *ordered_scan_begin(Relation table, Snapshot snapshot);

/* The row lasts until the next call.  NULL follows the last one. */
extern TupleTableSlot *ordered_scan_next(OrderedScan *scan);

extern void ordered_scan_end(OrderedScan *scan);

#endif
