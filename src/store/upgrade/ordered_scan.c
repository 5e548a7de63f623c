/*
 * ordered_scan.c
 *	  Reads a table in order, through its primary key if that serves, and else by sorting it.
 */
#include "postgres.h"

#include "access/tableam.h"
#include "catalog/pg_operator_d.h"
#include "miscadmin.h"
#include "utils/rel.h"

#include "compat/postgresql.h"
#include "store/upgrade/ordered_scan.h"

struct OrderedScan
{
	MemoryContext context;
	TupleTableSlot *row;
	Relation index; /* NULL if the rows come from "sort" */
	IndexScanDesc index_scan;
	Tuplesortstate *sort;
};

static Relation
open_ordering_index(Relation table)
{
	Oid oid = RelationGetPrimaryKeyIndex(table, false);
	Relation index = OidIsValid(oid) ? index_open(oid, AccessShareLock) : NULL;

	if (index == NULL || index->rd_index->indkey.values[0] == 1)
		return index;
	index_close(index, NoLock);
	return NULL;
}

static Tuplesortstate *
sort_rows(Relation table, Snapshot snapshot)
{
	Tuplesortstate *sort = tuplesort_begin_heap(RelationGetDescr(table), 1, (AttrNumber[]){1},
												(Oid[]){Int8LessOperator}, (Oid[]){InvalidOid},
												(bool[]){false}, work_mem, NULL, TUPLESORT_NONE);
	TableScanDesc scan = table_beginscan(table, snapshot, 0, NULL);
	TupleTableSlot *row = table_slot_create(table, NULL);

	while (table_scan_getnextslot(scan, ForwardScanDirection, row))
		tuplesort_puttupleslot(sort, row);
	ExecDropSingleTupleTableSlot(row);
	table_endscan(scan);
	tuplesort_performsort(sort);
	return sort;
}

OrderedScan *
ordered_scan_begin(Relation table, Snapshot snapshot)
{
	OrderedScan *scan = palloc0(sizeof(OrderedScan));

	scan->context = CurrentMemoryContext;
	scan->index = open_ordering_index(table);
	if (scan->index != NULL)
	{
		scan->row = table_slot_create(table, NULL);
		scan->index_scan = index_beginscan(table, scan->index, snapshot, NULL, 0, 0);
		index_rescan(scan->index_scan, NULL, 0, NULL, 0);
	}
	else
	{
		scan->row = MakeSingleTupleTableSlot(RelationGetDescr(table), &TTSOpsMinimalTuple);
		scan->sort = sort_rows(table, snapshot);
	}
	return scan;
}

TupleTableSlot *
ordered_scan_next(OrderedScan *scan)
{
	MemoryContext caller = MemoryContextSwitchTo(scan->context);
	bool found;

	CHECK_FOR_INTERRUPTS();
	found = scan->index != NULL
				? index_getnext_slot(scan->index_scan, ForwardScanDirection, scan->row)
				: tuplesort_gettupleslot(scan->sort, true, false, scan->row, NULL);
	MemoryContextSwitchTo(caller);
	return found ? scan->row : NULL;
}

void
ordered_scan_end(OrderedScan *scan)
{
	ExecDropSingleTupleTableSlot(scan->row);
	if (scan->index != NULL)
	{
		index_endscan(scan->index_scan);
		index_close(scan->index, NoLock);
	}
	else
		tuplesort_end(scan->sort);
	pfree(scan);
}
