/*
 * statistics.c
 *	  How many nodes users' tables hold, and what it costs to reach them.
 */
#include "postgres.h"

#include <math.h>

#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_inherits.h"
#include "catalog/pg_statistic.h"
#include "miscadmin.h"
#include "optimizer/plancat.h"
#include "tcop/tcopprot.h"
#include "utils/acl.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "compile/access/tables/members.h"
#include "mapping/run_sql.h"

#define COST_MAP_ROW 0.25	/* reading a row into a link map */
#define COST_MAP_LOOKUP 0.4 /* looking a key up there */

/* For a column that has not been analysed. */
#define UNKNOWN_PRESENCE 0.9

/* Each takes a call of the planner. */
#define MAX_ESTIMATED_COLUMNS 8
#define UNESTIMATED_SELECTIVITY 0.1

typedef struct ColumnSize
{
	double values; /* the rows in which it is not null */
	double distinct;
	double commonest; /* the rows that have its most common value */
} ColumnSize;

typedef struct TableSize
{
	Oid reader; /* it has only the statistics that this role may see */
	double rows;
	ColumnSize columns[FLEXIBLE_ARRAY_MEMBER];
} TableSize;

static double
rows_in(Oid relid)
{
	Relation relation = table_open(relid, NoLock);
	double rows = 0;
	BlockNumber pages;
	double visible;

	if (relation->rd_rel->relkind == RELKIND_RELATION)
		estimate_rel_size(relation, NULL, &pages, &rows, &visible);
	table_close(relation, NoLock);
	return rows;
}

/* xpra.explain shows the estimates, and those would tell a column's values. */
static bool
may_read(const UserTable *table, const UserColumn *column)
{
	return pg_class_aclcheck(table->relid, GetUserId(), ACL_SELECT) == ACLCHECK_OK ||
		   pg_attribute_aclcheck(table->relid, column->attnum, GetUserId(), ACL_SELECT) ==
			   ACLCHECK_OK;
}

static ColumnSize
read_column_size(const UserTable *table, const UserColumn *column, double rows)
{
	HeapTuple tuple =
		may_read(table, column)
			? SearchSysCache3(STATRELATTINH, ObjectIdGetDatum(table->relid),
							  Int16GetDatum(column->attnum), BoolGetDatum(table->is_partitioned))
			: NULL;
	ColumnSize size = {column->not_null ? rows : rows * UNKNOWN_PRESENCE, sqrt(rows), sqrt(rows)};
	const FormData_pg_statistic *statistics;
	AttStatsSlot common;

	if (!HeapTupleIsValid(tuple))
		return size;
	statistics = (Form_pg_statistic) GETSTRUCT(tuple);
	size.values = rows * (1 - statistics->stanullfrac);
	if (statistics->stadistinct != 0)
		size.distinct = statistics->stadistinct * (statistics->stadistinct < 0 ? -rows : 1);
	size.commonest = size.values / size.distinct;
	if (get_attstatsslot(&common, tuple, STATISTIC_KIND_MCV, InvalidOid, ATTSTATSSLOT_NUMBERS))
		size.commonest = rows * common.numbers[0];
	free_attstatsslot(&common);
	ReleaseSysCache(tuple);
	return size;
}

static const TableSize *
table_size(Source *source, int type)
{
	TableSize **sizes = ((TablesSource *) source)->sizes;
	const UserTable *table = user_table(source, type);
	TableSize *size;
	ListCell *cell;

	if (sizes[type] != NULL && sizes[type]->reader == GetUserId())
		return sizes[type];
	if (sizes[type] != NULL)
		pfree(sizes[type]);
	sizes[type] = NULL;
	size = MemoryContextAllocZero(source->context,
								  sizeof(TableSize) + table->ncolumns * sizeof(ColumnSize));
	if (table->is_partitioned)
		foreach(cell, find_all_inheritors(table->relid, AccessShareLock, NULL))
			size->rows += rows_in(lfirst_oid(cell));
	else if (type != DOCUMENT_TYPE)
		size->rows = rows_in(table->relid);
	size->reader = GetUserId();
	size->rows = fmax(size->rows, 1);
	for (int i = 0; i < table->ncolumns; i++)
		size->columns[i] = read_column_size(table, &table->columns[i], size->rows);
	return sizes[type] = size;
}

static ColumnSize
column_size(Source *source, const UserColumn *column)
{
	return table_size(source, column->owner)
		->columns[column - user_table(source, column->owner)->columns];
}

static double
count_class(Source *source, int cls)
{
	if (source->map.owner[cls] == cls)
		return table_size(source, cls)->rows;
	return column_size(source, value_column(source, cls)).values;
}

double
count_row_nodes(Source *source, const Bitmapset *classes)
{
	double count = 0;

	for_each_member(cls, classes)
		count += count_class(source, cls);
	return fmax(count, 1);
}

/* The rows that refer by it, and the rows that they refer to. */
static ColumnSize
link_size(Source *source, const ForeignKey *link)
{
	ColumnSize size = {INFINITY, 1, INFINITY};
	ListCell *cell;

	foreach(cell, link->pairs)
	{
		ColumnSize column = column_size(source, ((ColumnPair *) lfirst(cell))->child);

		size = (ColumnSize){fmin(size.values, column.values), fmax(size.distinct, column.distinct),
							fmin(size.commonest, column.commonest)};
	}
	return size;
}

double
count_row_children(Source *source, const Bitmapset *from, const Bitmapset *to)
{
	double count = 0;
	ListCell *cell;

	for_each_member(cls, to)
	{
		double orphans = count_class(source, cls);

		if (source->map.owner[cls] != cls)
		{
			count += bms_is_member(source->map.owner[cls], from) ? orphans : 0;
			continue;
		}
		foreach(cell, registered_of(source)->links)
		{
			const ForeignKey *link = lfirst(cell);
			double children = link->child == cls ? link_size(source, link).values : 0;

			orphans -= children;
			count += bms_is_member(link->parent, from) ? children : 0;
		}
		if (bms_is_member(DOCUMENT_TYPE, from) && cls != DOCUMENT_TYPE)
			count += fmax(orphans, 1);
	}
	return fmax(count, 1);
}

/* The largest family. */
double
count_row_siblings(Source *source, const Bitmapset *classes)
{
	double most = 1;
	ListCell *cell;

	foreach(cell, registered_of(source)->links)
	{
		const ForeignKey *link = lfirst(cell);

		if (bms_is_member(link->child, classes))
			most = fmax(most, link_size(source, link).commonest);
	}
	return most;
}

/* PostgreSQL's estimate.  It heeds row-level security, but only the executor checks privileges. */
static double
planned_rows(Rel *block)
{
	const char *sql = rel_to_sql(block);
	int level = restrict_search_path();
	Query *query = linitial(
		pg_analyze_and_rewrite_fixedparams(linitial(pg_parse_query(sql)), sql, NULL, 0, NULL));

	AtEOXact_GUC(true, level);
	return pg_plan_query(query, sql, 0, NULL)->planTree->plan_rows;
}

static Term *
unknown_value(Oid type)
{
	Rel *block = rel_block();

	rel_project(block, "value", term_null(type));
	return term_query(TERM_SUBQUERY, block);
}

/* The bounds of an unknown number would be taken for a wide range. */
static double
count_passing(const Compiler *cc, int cls, const ValueTest *test, Term *operand)
{
	const UserColumn *column = value_column(cc->source, cls);
	NodeSet *nodes;

	if (column == NULL || !may_read(user_table(cc->source, column->owner), column))
		return test->op == OP_EQ && column == NULL
				   ? 1
				   : count_class(cc->source, cls) * UNESTIMATED_SELECTIVITY;
	if (operand == NULL && test->kind != INDEX_SUBSTRING && test->op == OP_EQ)
		return count_class(cc->source, cls) / column_size(cc->source, column).distinct;
	if (operand == NULL)
		operand = unknown_value(test->kind == INDEX_NUMBER ? FLOAT8OID : TEXTOID);
	nodes = scan_rows(cc, bms_make_singleton(cls), NULL);
	nodes = set_select(nodes, row_value_test(cc, nodes->node, test, operand));
	return nodes != NULL ? planned_rows(nodes->block) : 0;
}

double
row_selectivity(const Compiler *cc, const Bitmapset *classes, const ValueTest *test, Term *operand)
{
	double passing = 0;

	if (bms_num_members(classes) > MAX_ESTIMATED_COLUMNS)
		return UNESTIMATED_SELECTIVITY;
	for_each_member(cls, classes)
		passing += count_passing(cc, cls, test, operand);
	return passing / count_nodes(cc, classes);
}

double
row_scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction)
{
	return count_nodes(cc, classes_owners(cc->map, classes)) * COST_SCAN;
}

/* For a step to children or parents.  A map is built once, however often the step runs. */
void
row_step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS])
{
	bool down = step->axis != AXIS_PARENT;
	double share = step->contexts / count_nodes(cc, step->from);
	double mapped = 0;
	ListCell *cell;

	costs[METHOD_PROBE] = costs[METHOD_MAP] = step->rows * COST_FETCH;
	if (down && bms_is_member(DOCUMENT_TYPE, step->from))
		costs[METHOD_PROBE] = costs[METHOD_MAP] += fmin(share, 1) * row_scan_cost(cc, step->to, 1);
	foreach(cell, registered_of(cc->source)->links)
	{
		const ForeignKey *link = lfirst(cell);
		int from = down ? link->parent : link->child;
		int to = down ? link->child : link->parent;
		double lookups;
		double by_map;

		if (!bms_is_member(from, step->from) || !bms_is_member(to, step->to))
			continue;
		lookups =
			share * (down ? count_class(cc->source, from) : link_size(cc->source, link).values);
		by_map = lookups * COST_MAP_LOOKUP +
				 (COST_SET_UP + count_class(cc->source, to) * COST_MAP_ROW) / step->loops;
		mapped = fmax(mapped, count_class(cc->source, to));
		costs[METHOD_MAP] += by_map;
		costs[METHOD_PROBE] += !down || index_finds_children(link) ? lookups * COST_PROBE : by_map;
	}
	if (mapped > cc->source->max_gathered)
		costs[METHOD_MAP] = INFINITY;
}
