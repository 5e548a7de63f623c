/*
 * statistics.c
 *	  Keeps the planner's statistics abreast of loading.
 *
 * Autovacuum comes too late for the first query after a load.  Tables are analyzed at
 * geometrically growing sizes, so that doing it here adds a bounded share to any series of loads.
 */
#include "postgres.h"

#include "catalog/pg_database_d.h"
#include "catalog/pg_class_d.h"
#include "access/table.h"
#include "commands/vacuum.h"
#include "miscadmin.h"
#include "storage/bufmgr.h"
#include "storage/lmgr.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "mapping/run_sql.h"
#include "store/load/statistics.h"

/*
 * When one table has grown by the first factor, all that have grown by the second are analyzed.
 * That keeps them in step, and each round costs every backend its cached plans.
 */
#define GROWTH_THAT_STARTS 1.75
#define GROWTH_THAT_JOINS 1.2

/*
 * At the usual target of 100, sampling takes a third of a bulk load.  This is enough for the first
 * plans, and autovacuum, which counts the load's rows as changes, follows with a full sample.
 */
#define QUICK_STATISTICS_TARGET 20

/* Returns 0 for a table that is out of reach. */
static double
growth_since_analysis(const Table *table)
{
	Relation relation;
	double growth;
	BlockNumber pages;

	if (!ConditionalLockRelationOid(table->relid, AccessShareLock) ||
		(relation = try_table_open(table->relid, NoLock)) == NULL)
		return 0;
	pages = RelationGetNumberOfBlocks(relation);
	growth = pages / Max(relation->rd_rel->relpages, 0.5);

	/* The size in pg_class is also set by CREATE INDEX, and outlives a rollback. */
	if (relation->rd_rel->reltuples < 0 ||
		(relation->rd_rel->reltuples > 0 && column_is_analyzed(table->relid, ATTNUM_ID) &&
		 !SearchSysCacheExists3(STATRELATTINH, ObjectIdGetDatum(table->relid),
								Int16GetDatum(ATTNUM_ID), BoolGetDatum(false))))
		growth = GROWTH_THAT_STARTS;
	table_close(relation, NoLock);
	return growth;
}

static bool
may_analyze(const Table *table)
{
	return object_ownercheck(RelationRelationId, table->relid, GetUserId()) ||
		   object_ownercheck(DatabaseRelationId, MyDatabaseId, GetUserId());
}

/* An ANALYZE that names columns passes over expression indexes and extended statistics. */
static bool
has_only_column_statistics(Relation relation)
{
	bool only_columns = RelationGetStatExtList(relation) == NIL;
	ListCell *cell;

	foreach(cell, RelationGetIndexList(relation))
	{
		Relation index = index_open(lfirst_oid(cell), AccessShareLock);

		/* The planner ignores the statistics of a partial index. */
		if (RelationGetIndexExpressions(index) != NIL && RelationGetIndexPredicate(index) == NIL)
			only_columns = false;
		index_close(index, NoLock);
	}
	return only_columns;
}

/*
 * The two columns of labels ask for a large sample.  Analyzing hundreds of attribute columns on
 * that sample would take as long as the load, so the other columns get a small one of their own.
 */
static void
analyze_shared_table(const Collection *collection)
{
	const Table *table = collection->shared;
	const char *name = relation_sql(collection, table->name);
	Relation relation = table_open(table->relid, NoLock);
	TupleDesc desc = RelationGetDescr(relation);
	bool can_split = has_only_column_statistics(relation);
	StringInfoData others;

	initStringInfo(&others);
	for (int attnum = ATTNUM_ID + 1; attnum <= desc->natts; attnum++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(desc, attnum - 1);

		if (!column->attisdropped && attnum != ATTNUM_LABEL && attnum != table->parent_code_attnum)
			appendStringInfo(&others, ", %s", quote_identifier(NameStr(column->attname)));
	}
	table_close(relation, NoLock);
	if (can_split)
		run_command("ANALYZE %s (" COLUMN_ID "%s); ANALYZE %s (" COLUMN_LABEL
					", " COLUMN_PARENT_CODE ")",
					name, others.data, name);
	else
		run_command("ANALYZE %s", name);
}

static void
analyze_quickly(const Collection *collection, const Table *table)
{
	int level = NewGUCNestLevel();

	set_config_option("default_statistics_target",
					  psprintf("%d", Min(default_statistics_target, QUICK_STATISTICS_TARGET)),
					  PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
	if (table->kind == TABLE_SHARED)
		analyze_shared_table(collection);
	else
		run_command("ANALYZE %s", relation_sql(collection, table->name));
	AtEOXact_GUC(true, level);
}

void
refresh_statistics(const Collection *collection)
{
	double *growth = palloc((collection->ntables + 1) * sizeof(double));
	bool due = false;

	for (int i = 0; i <= collection->ntables; i++)
	{
		growth[i] =
			may_analyze(&collection->tables[i]) ? growth_since_analysis(&collection->tables[i]) : 0;
		due |= growth[i] >= GROWTH_THAT_STARTS;
	}

	/* Taking the lock here is SKIP_LOCKED without its warning. */
	for (int i = 0; due && i <= collection->ntables; i++)
		if (growth[i] >= GROWTH_THAT_JOINS &&
			ConditionalLockRelationOid(collection->tables[i].relid, ShareUpdateExclusiveLock))
			analyze_quickly(collection, &collection->tables[i]);
	pfree(growth);
}
