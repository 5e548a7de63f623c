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

static void
analyze_quickly(const Collection *collection, const Table *table)
{
	int level = NewGUCNestLevel();

	set_config_option("default_statistics_target",
					  psprintf("%d", Min(default_statistics_target, QUICK_STATISTICS_TARGET)),
					  PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
	run_command("ANALYZE %s", relation_sql(collection, table->name));
	AtEOXact_GUC(true, level);
}

void
refresh_statistics(const Collection *collection)
{
	double *growth = palloc(collection->ntables * sizeof(double));
	bool due = false;

	for (int i = 0; i < collection->ntables; i++)
	{
		growth[i] =
			may_analyze(&collection->tables[i]) ? growth_since_analysis(&collection->tables[i]) : 0;
		due |= growth[i] >= GROWTH_THAT_STARTS;
	}

	/* Taking the lock here is SKIP_LOCKED without its warning. */
	for (int i = 0; due && i < collection->ntables; i++)
		if (growth[i] >= GROWTH_THAT_JOINS &&
			ConditionalLockRelationOid(collection->tables[i].relid, ShareUpdateExclusiveLock))
			analyze_quickly(collection, &collection->tables[i]);
	pfree(growth);
}
