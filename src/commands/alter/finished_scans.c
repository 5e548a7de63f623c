/*
 * finished_scans.c
 *	  Finds the scans that running statements are done with.
 */
#include "postgres.h"

#include "executor/executor.h"
#include "nodes/nodeFuncs.h"

#include "commands/alter/finished_scans.h"
#include "compat/postgresql.h"

typedef struct RunningQuery
{
	const QueryDesc *query;
	const struct RunningQuery *outer;
} RunningQuery;

typedef struct ScanSearch
{
	Relation relation;
	List *scans; /* of ScanState */
} ScanSearch;

static ExecutorRun_hook_type next_executor_run = NULL;
static const RunningQuery *innermost = NULL;

static void
run_executor(QueryDesc *query, EXECUTOR_RUN_PARAMETERS)
{
	RunningQuery running = {query, innermost};

	innermost = &running;
	PG_TRY();
	{
		(next_executor_run != NULL ? next_executor_run
								   : standard_ExecutorRun)(query, EXECUTOR_RUN_ARGUMENTS);
	}
	PG_FINALLY();
	{
		innermost = running.outer;
	}
	PG_END_TRY();
}

void
install_executor_hook(void)
{
	next_executor_run = ExecutorRun_hook;
	ExecutorRun_hook = run_executor;
}

static bool
find_scans(PlanState *node, void *arg)
{
	ScanSearch *search = arg;

	if (IsA(node, SeqScanState) && ((ScanState *) node)->ss_currentRelation == search->relation)
		search->scans = list_append_unique_ptr(search->scans, node);
	return planstate_tree_walker(node, find_scans, search);
}

/* The aggregate's own subplans may still run, so only its input counts. */
static bool
find_finished_aggregates(PlanState *node, void *search)
{
	if (IsA(node, AggState) && ((AggState *) node)->agg_done)
		find_scans(outerPlanState(node), search);
	return planstate_tree_walker(node, find_finished_aggregates, search);
}

/* A scan's node holds one reference, and the scan itself another once it has begun. */
int
count_finished_references(Relation relation)
{
	ScanSearch search = {relation};
	int count = 0;
	ListCell *cell;

	for (const RunningQuery *running = innermost; running != NULL; running = running->outer)
		find_finished_aggregates(running->query->planstate, &search);
	foreach(cell, search.scans)
		count += 1 + (((ScanState *) lfirst(cell))->ss_currentScanDesc != NULL);
	return count;
}
