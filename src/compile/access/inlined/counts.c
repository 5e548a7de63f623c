/*
 * counts.c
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

#include "compile/access/inlined/counts.h"

#define UNANALYZED_ROWS 1000
#define UNKNOWN_EQUAL_FRACTION 0.005
#define UNKNOWN_POSITION_FRACTION 0.4

typedef struct TableStatistics
{
	double rows;	   /* 0 until read */
	double *by_parent; /* fractions of the rows, by the parent's type; NULL if unknown */
	double siblings;
} TableStatistics;

typedef struct ColumnStatistics
{
	HeapTuple tuple;
	Form_pg_statistic form;
	AttStatsSlot common; /* no values if ANALYZE kept none */
	double rest;		 /* fraction of the rows that are neither null nor common */
} ColumnStatistics;

void
start_counting(InlinedSource *source)
{
	source->tables = palloc0(sizeof(TableStatistics) * source->stored.collection->ntables);
	source->counts = palloc0(sizeof(double) * source->stored.source.map.nclasses);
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
read_type_fractions(const Source *source, const Table *table, const char *name)
{
	int ntypes = source->map.graph->ntypes;
	ColumnStatistics column;
	double *fractions;
	int nparents;

	if (!open_column(table, name, INT2OID, &column))
		return NULL;
	fractions = MemoryContextAlloc(source->context, sizeof(double) * ntypes);
	nparents = bms_num_members(source->map.graph->types[table->type].parents);
	for (int type = 0; type < ntypes; type++)
		fractions[type] = column.rest / Max(nparents - column.common.nvalues, 1) + 1e-7;
	for (int i = 0; i < column.common.nvalues; i++)
	{
		int type = DatumGetInt16(column.common.values[i]);

		if (type >= 0 && type < ntypes)
			fractions[type] = column.common.numbers[i];
	}
	close_column(&column);
	return fractions;
}

/*
 * In families of one size, that size is the root of three times the positions' mean square.  The
 * squares keep one large family from vanishing among many small ones: it may hold all context
 * nodes.
 */
static double
read_siblings(const Table *table, double rows)
{
	ColumnStatistics column;
	AttStatsSlot bounds;
	double mean = 0;

	if (!open_column(table, COLUMN_POSITION, INT4OID, &column))
		return rows;
	for (int i = 0; i < column.common.nvalues; i++)
		mean += pow(DatumGetInt32(column.common.values[i]), 2) * column.common.numbers[i];
	if (get_attstatsslot(&bounds, column.tuple, STATISTIC_KIND_HISTOGRAM, InvalidOid,
						 ATTSTATSSLOT_VALUES) &&
		bounds.valuetype == INT4OID)
		for (int i = 0; i < bounds.nvalues; i++)
			mean += pow(DatumGetInt32(bounds.values[i]), 2) * column.rest / bounds.nvalues;
	free_attstatsslot(&bounds);
	close_column(&column);
	return sqrt(3 * mean);
}

static const TableStatistics *
table_statistics(Source *source, const Table *table)
{
	TableStatistics *result = &inlined(&source->map)->tables[table->index];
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
	result->by_parent = read_type_fractions(source, table, COLUMN_PARENT_CODE);
	result->siblings = read_siblings(table, rows);
	result->rows = Max(rows, 1);
	return result;
}

double
estimate_rows(Source *source, const Table *table)
{
	return table_statistics(source, table)->rows;
}

static double
count_filled(Source *source, const Table *table, const char *name)
{
	double fraction = 1;
	ColumnStatistics column;

	if (name != NULL && open_column(table, name, TEXTOID, &column))
	{
		fraction -= column.form->stanullfrac;
		close_column(&column);
	}
	return fraction * estimate_rows(source, table);
}

static double
count_class(Source *source, int cls)
{
	const ClassMap *map = &source->map;
	const Table *table = class_table(map, cls);
	ClassKind kind = class_kind(map, cls);
	double count;

	if (inlined(map)->counts[cls] > 0)
		return inlined(map)->counts[cls];
	if (kind == CLASS_ELEMENT)
		count = count_filled(source, table, collection_of(map)->placements[cls].presence_column);
	else
		count = count_class(source, map->owner[cls]);
	if (kind == CLASS_ATTRIBUTE && !class_attribute(map, cls)->always_present)
		count = fmin(count, count_filled(source, table, class_column(map, cls)));
	return inlined(map)->counts[cls] = Max(count, 1e-3);
}

double
estimate_nodes(Source *source, const Bitmapset *classes)
{
	Bitmapset *packed = bms_intersect(classes, stored(&source->map)->packed);
	double count = bms_is_empty(packed) ? 0 : packed_nodes(source, packed);

	for_each_member(cls, bms_difference(classes, packed))
		count += count_class(source, cls);
	return Max(count, 1);
}

static double
parent_fraction(Source *source, const Table *table, const Bitmapset *parents,
				const Bitmapset *among)
{
	const double *fractions = table_statistics(source, table)->by_parent;
	double fraction = 0;

	for_each_member(type, parents)
		if (bms_is_member(type, among))
			fraction += fractions != NULL ? fractions[type] : 1;
	return fraction;
}

double
estimate_children(Source *source, const Bitmapset *from, const Bitmapset *to)
{
	const ClassMap *map = &source->map;
	Bitmapset *packed = bms_intersect(to, stored(map)->packed);
	double count = bms_is_empty(packed) ? 0 : packed_children(source, from, packed);

	for_each_member(cls, bms_difference(to, packed))
	{
		const Bitmapset *parents = map->graph->types[map->owner[cls]].parents;
		const Table *table = class_table(map, cls);

		if (class_kind(map, cls) != CLASS_ELEMENT)
			count += bms_is_member(map->owner[cls], from) ? count_class(source, cls) : 0;
		else if (bms_is_subset(parents, from))
			count += count_class(source, cls);
		else if (bms_overlap(parents, from))
			count += count_class(source, cls) * parent_fraction(source, table, parents, from) /
					 parent_fraction(source, table, parents, parents);
	}
	return count;
}

double
estimate_child_rows(Source *source, const Table *table, const Bitmapset *from)
{
	Bitmapset *types = classes_of_kind(&source->map, from, CLASS_ELEMENT);

	return estimate_rows(source, table) * fmin(parent_fraction(source, table, types, types), 1);
}

static double
fraction_equal(Source *source, const Table *table, const char *name, const char *value)
{
	ColumnStatistics column;
	double distinct;
	double fraction;

	if (!open_column(table, name, TEXTOID, &column))
		return UNKNOWN_EQUAL_FRACTION;
	distinct = column.form->stadistinct;
	if (distinct < 0)
		distinct *= -estimate_rows(source, table);
	fraction = value == NULL ? (1 - column.form->stanullfrac) / Max(distinct, 1)
							 : column.rest / Max(distinct - column.common.nvalues, 1);
	for (int i = 0; value != NULL && i < column.common.nvalues; i++)
		if (strcmp(TextDatumGetCString(column.common.values[i]), value) == 0)
			fraction = column.common.numbers[i];
	close_column(&column);
	return fraction;
}

double
estimate_equal(Source *source, const Bitmapset *classes, const char *value)
{
	const ClassMap *map = &source->map;
	Bitmapset *packed = bms_intersect(classes, stored(map)->packed);
	double count = bms_is_empty(packed) ? 0 : packed_equal(source, packed, value);

	for_each_member(cls, bms_difference(classes, packed))
	{
		const Table *table = class_table(map, cls);
		const char *name = class_column(map, cls);
		double nodes = count_class(source, cls);

		count += name == NULL ? nodes * UNKNOWN_EQUAL_FRACTION
							  : fmin(nodes, estimate_rows(source, table) *
												fraction_equal(source, table, name, value));
	}
	return Max(count, 1);
}

double
estimate_siblings(Source *source, const Bitmapset *classes)
{
	Bitmapset *packed = bms_intersect(classes, stored(&source->map)->packed);
	double most = bms_is_empty(packed) ? 1 : packed_siblings(source, packed);

	for_each_member(type, classes_owners(&source->map, classes))
	{
		const Table *table = class_table(&source->map, type);

		if (type_host(&source->map, type) == type && table->kind == TABLE_OWN)
			most = fmax(most, table_statistics(source, table)->siblings);
	}
	return most;
}

/* The last position is negated, and there are as many last nodes as first ones. */
double
estimate_position(Source *source, const Bitmapset *classes, int position)
{
	int type = bms_next_member(classes, -1);
	int wanted = abs(position);
	ColumnStatistics column;
	double fraction = 0;

	if (type_host(&source->map, type) != type)
		return wanted == 1 ? 1 : 0;
	if (!open_column(class_table(&source->map, type), COLUMN_POSITION, INT4OID, &column))
		return UNKNOWN_POSITION_FRACTION;
	for (int i = 0; i < column.common.nvalues; i++)
		if (abs(DatumGetInt32(column.common.values[i])) == wanted)
			fraction += column.common.numbers[i];
	if (fraction == 0)
		fraction = column.rest / fmax(estimate_siblings(source, classes), 1);
	close_column(&column);
	return fraction;
}
