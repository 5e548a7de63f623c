/*
 * statistics.c
 *	  How many nodes of each class a collection has, from what ANALYZE found.
 *
 * Only catalogs are read, so no table is locked for the sake of an estimate.
 */
#include "postgres.h"

#include <math.h>

#include "access/htup_details.h"
#include "catalog/pg_class.h"
#include "catalog/pg_statistic.h"
#include "catalog/pg_type_d.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "translate/statistics.h"

#define UNANALYZED_ROWS 1000
#define UNKNOWN_EQUAL_SHARE 0.005

/* Of comments, processing instructions and spilled attributes, for each element. */
#define RARE_SHARE 0.05

const char *const index_kind_names[NUM_INDEX_KINDS] = {"value", "number", "substring"};

typedef struct TableStatistics
{
	double rows;	   /* 0 until read */
	double *by_label;  /* shares of the rows, by type; NULL if unknown */
	double *by_parent; /* the same by the parent's type */
	double siblings;
} TableStatistics;

typedef struct ColumnStatistics
{
	HeapTuple tuple;
	Form_pg_statistic form;
	AttStatsSlot common; /* no values if ANALYZE kept none */
	double rest;		 /* share of the rows that are neither null nor common */
} ColumnStatistics;

Statistics *
statistics_create(const ClassMap *map)
{
	Statistics *stats = palloc0(sizeof(Statistics));

	stats->map = map;
	stats->context = CurrentMemoryContext;
	stats->tables = palloc0(sizeof(TableStatistics) * map->collection->ntables);
	stats->counts = palloc0(sizeof(double) * map->nclasses);
	stats->indexed[INDEX_VALUE] = bms_copy(map->identifiers);
	return stats;
}

static bool
open_column(const Table *table, const char *name, Oid type, ColumnStatistics *column)
{
	column->tuple =
		SearchSysCache3(STATRELATTINH, ObjectIdGetDatum(table->relid),
						Int16GetDatum(get_attnum(table->relid, name)), BoolGetDatum(false));
	if (!HeapTupleIsValid(column->tuple))
		return false;
	column->form = (Form_pg_statistic) GETSTRUCT(column->tuple);
	column->rest = 1 - column->form->stanullfrac;
	if (get_attstatsslot(&column->common, column->tuple, STATISTIC_KIND_MCV, InvalidOid,
						 ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS) &&
		column->common.valuetype != type)
		column->common.nvalues = 0;
	for (int i = 0; i < column->common.nvalues; i++)
		column->rest -= column->common.numbers[i];
	column->rest = Max(column->rest, 0);
	return true;
}

static void
close_column(ColumnStatistics *column)
{
	free_attstatsslot(&column->common);
	ReleaseSysCache(column->tuple);
}

static double *
read_type_shares(const Statistics *stats, const Table *table, const char *name)
{
	int ntypes = stats->map->graph->ntypes;
	ColumnStatistics column;
	double *shares;

	if (!open_column(table, name, INT2OID, &column))
		return NULL;
	shares = MemoryContextAlloc(stats->context, sizeof(double) * ntypes);
	for (int type = 0; type < ntypes; type++)
		shares[type] = column.rest / Max(ntypes - column.common.nvalues, 1) + 1e-7;
	for (int i = 0; i < column.common.nvalues; i++)
	{
		int type = DatumGetInt16(column.common.values[i]);

		if (type >= 0 && type < ntypes)
			shares[type] = column.common.numbers[i];
	}
	close_column(&column);
	return shares;
}

/* The average position is half the size of the average node's family. */
static double
read_siblings(const Table *table, double rows)
{
	ColumnStatistics column;
	AttStatsSlot bounds;
	double mean = 0;

	if (!open_column(table, COLUMN_POSITION, INT4OID, &column))
		return rows;
	for (int i = 0; i < column.common.nvalues; i++)
		mean += fabs((double) DatumGetInt32(column.common.values[i])) * column.common.numbers[i];
	if (get_attstatsslot(&bounds, column.tuple, STATISTIC_KIND_HISTOGRAM, InvalidOid,
						 ATTSTATSSLOT_VALUES) &&
		bounds.valuetype == INT4OID)
		for (int i = 0; i < bounds.nvalues; i++)
			mean += fabs((double) DatumGetInt32(bounds.values[i])) * column.rest / bounds.nvalues;
	free_attstatsslot(&bounds);
	close_column(&column);
	return 2 * mean;
}

static const TableStatistics *
table_statistics(Statistics *stats, const Table *table)
{
	TableStatistics *result = &stats->tables[table->index];
	double rows = -1;
	HeapTuple tuple;

	if (result->rows > 0)
		return result;
	tuple = SearchSysCache1(RELOID, ObjectIdGetDatum(table->relid));
	if (HeapTupleIsValid(tuple))
	{
		rows = ((Form_pg_class) GETSTRUCT(tuple))->reltuples;
		ReleaseSysCache(tuple);
	}
	if (rows < 0)
		rows = table->kind == TABLE_DOCUMENTS ? 1 : UNANALYZED_ROWS;
	result->by_label = read_type_shares(stats, table, COLUMN_LABEL);
	result->by_parent = read_type_shares(stats, table, COLUMN_PARENT_CODE);
	result->siblings = read_siblings(table, rows);
	result->rows = Max(rows, 1);
	return result;
}

double
count_rows(Statistics *stats, const Table *table)
{
	return table_statistics(stats, table)->rows;
}

double
count_documents(Statistics *stats)
{
	return count_rows(stats, stats->map->collection->documents);
}

static double
count_filled(Statistics *stats, const Table *table, const char *name)
{
	double share = 1;
	ColumnStatistics column;

	if (name != NULL && open_column(table, name, TEXTOID, &column))
	{
		share -= column.form->stanullfrac;
		close_column(&column);
	}
	return share * count_rows(stats, table);
}

static double
count_class(Statistics *stats, int cls)
{
	const ClassMap *map = stats->map;
	const Table *table = class_table(map, cls);
	ClassKind kind = class_kind(map, cls);
	double count;

	if (stats->counts[cls] > 0)
		return stats->counts[cls];
	if (kind != CLASS_ELEMENT)
		count = count_class(stats, map->owner[cls]);
	else if (table->kind != TABLE_SHARED)
		count = count_filled(stats, table, map->collection->placements[cls].presence_column);
	else if (table_statistics(stats, table)->by_label != NULL)
		count = count_rows(stats, table) * table_statistics(stats, table)->by_label[cls];
	else
		count = count_rows(stats, table) / map->graph->ntypes;

	if (kind == CLASS_COMMENT || kind == CLASS_PI)
		count *= RARE_SHARE;
	else if (kind == CLASS_ATTRIBUTE && !class_attribute(map, cls)->always_present)
		count = class_column(map, cls) != NULL
					? fmin(count, count_filled(stats, table, class_column(map, cls)))
					: count * RARE_SHARE;
	return stats->counts[cls] = Max(count, 1e-3);
}

double
count_nodes(Statistics *stats, const Bitmapset *classes)
{
	double count = 0;

	for_each_member(cls, classes)
		count += count_class(stats, cls);
	return Max(count, 1);
}

static double
parent_share(Statistics *stats, const Table *table, const Bitmapset *parents,
			 const Bitmapset *among)
{
	const double *shares = table_statistics(stats, table)->by_parent;
	double share = 0;

	for_each_member(type, parents)
		if (bms_is_member(type, among))
			share += shares != NULL ? shares[type] : 1;
	return share;
}

double
count_children(Statistics *stats, const Bitmapset *from, const Bitmapset *to)
{
	const ClassMap *map = stats->map;
	double count = 0;

	for_each_member(cls, to)
	{
		const Bitmapset *parents = map->graph->types[map->owner[cls]].parents;
		const Table *table = class_table(map, cls);

		if (class_kind(map, cls) != CLASS_ELEMENT)
			count += bms_is_member(map->owner[cls], from) ? count_class(stats, cls) : 0;
		else if (bms_is_subset(parents, from))
			count += count_class(stats, cls);
		else if (bms_overlap(parents, from))
		{
			/* In the shared table, names go together: the rarer side is taken to be matched. */
			double share = parent_share(stats, table, parents, from);

			if (table->kind == TABLE_SHARED)
				count += fmin(count_class(stats, cls), share * count_rows(stats, table));
			else
				count +=
					count_class(stats, cls) * share / parent_share(stats, table, parents, parents);
		}
	}
	return count;
}

double
count_child_rows(Statistics *stats, const Table *table, const Bitmapset *from)
{
	Bitmapset *types = classes_of_kind(stats->map, from, CLASS_ELEMENT);

	return count_rows(stats, table) * fmin(parent_share(stats, table, types, types), 1);
}

static double
share_equal(Statistics *stats, const Table *table, const char *name, const char *value)
{
	ColumnStatistics column;
	double distinct;
	double share;

	if (!open_column(table, name, TEXTOID, &column))
		return UNKNOWN_EQUAL_SHARE;
	distinct = column.form->stadistinct;
	if (distinct < 0)
		distinct *= -count_rows(stats, table);
	share = value == NULL ? (1 - column.form->stanullfrac) / Max(distinct, 1)
						  : column.rest / Max(distinct - column.common.nvalues, 1);
	for (int i = 0; value != NULL && i < column.common.nvalues; i++)
		if (strcmp(TextDatumGetCString(column.common.values[i]), value) == 0)
			share = column.common.numbers[i];
	close_column(&column);
	return share;
}

double
count_equal(Statistics *stats, const Bitmapset *classes, const char *value)
{
	const ClassMap *map = stats->map;
	Bitmapset *pending = bms_copy(classes);
	double count = 0;
	int cls;

	/* One column at a time: in the shared table many classes have the same. */
	while ((cls = bms_next_member(pending, -1)) >= 0)
	{
		const Table *table = class_table(map, cls);
		const char *name = class_column(map, cls);
		double nodes = 0;

		for_each_member(other, pending)
		{
			const char *other_name = class_column(map, other);

			if (class_table(map, other) != table || (name == NULL) != (other_name == NULL) ||
				(name != NULL && strcmp(name, other_name) != 0))
				continue;
			nodes += count_class(stats, other);
			pending = bms_del_member(pending, other);
		}
		count +=
			name == NULL
				? nodes * UNKNOWN_EQUAL_SHARE
				: fmin(nodes, count_rows(stats, table) * share_equal(stats, table, name, value));
	}
	return Max(count, 1);
}

double
count_siblings(Statistics *stats, const Bitmapset *classes)
{
	double most = 1;

	for_each_member(type, classes_owners(stats->map, classes))
	{
		const Table *table = class_table(stats->map, type);

		if (type_host(stats->map, type) == type && table->kind != TABLE_DOCUMENTS)
			most = fmax(most, table_statistics(stats, table)->siblings);
	}
	return most;
}
