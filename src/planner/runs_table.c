/*
 * runs_table.c
 *	  Tells the planner what it cannot see of a table of runs.
 *
 * It sizes a scan's workers by the table's own pages.  But a window's body is in the TOAST table,
 * and its one row stands for thousands of nodes.
 */
#include "postgres.h"

#include "access/table.h"
#include "optimizer/cost.h"
#include "optimizer/paths.h"
#include "optimizer/plancat.h"
#include "storage/bufmgr.h"
#include "utils/rel.h"

#include "mapping/tables.h"
#include "planner/runs_table.h"

static get_relation_info_hook_type next_hook = NULL;

/* 0 for any other table.  The planner has locked it. */
static BlockNumber
toast_pages_of_runs(Oid table)
{
	Relation relation = table_open(table, NoLock);
	Oid toast = strcmp(RelationGetRelationName(relation), RUNS_TABLE) == 0
					? relation->rd_rel->reltoastrelid
					: InvalidOid;
	BlockNumber npages;

	table_close(relation, NoLock);
	if (!OidIsValid(toast))
		return 0;
	relation = table_open(toast, AccessShareLock);
	npages = RelationGetNumberOfBlocks(relation);
	table_close(relation, AccessShareLock);
	return npages;
}

static void
count_toast_pages(PlannerInfo *root, Oid table, bool is_parent, RelOptInfo *rel)
{
	BlockNumber npages;

	if (next_hook != NULL)
		next_hook(root, table, is_parent, rel);
	if (!root->glob->parallelModeOK || rel->rel_parallel_workers >= 0 || is_parent)
		return;
	npages = toast_pages_of_runs(table);
	if (npages > 0)
		rel->rel_parallel_workers = compute_parallel_worker(rel, (double) npages + rel->pages, -1,
															max_parallel_workers_per_gather);
}

void
install_runs_table_hook(void)
{
	next_hook = get_relation_info_hook;
	get_relation_info_hook = count_toast_pages;
}
