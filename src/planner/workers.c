/*
 * workers.c
 *	  Corrects what the planner assumes when it shares a plan on batches among parallel workers.
 */
#include "postgres.h"

#include "access/table.h"
#include "optimizer/clauses.h"
#include "optimizer/cost.h"
#include "optimizer/paths.h"
#include "optimizer/plancat.h"
#include "storage/bufmgr.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#include "mapping/tables.h"
#include "planner/workers.h"

static get_relation_info_hook_type next_info_hook = NULL;
static set_rel_pathlist_hook_type next_pathlist_hook = NULL;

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

/* A scan gets workers by its table's own pages, but nearly all of the runs are in TOAST. */
static void
count_toast_pages(PlannerInfo *root, Oid table, bool is_parent, RelOptInfo *rel)
{
	BlockNumber npages;

	if (next_info_hook != NULL)
		next_info_hook(root, table, is_parent, rel);
	if (!root->glob->parallelModeOK || rel->rel_parallel_workers >= 0 || is_parent)
		return;
	npages = toast_pages_of_runs(table);
	if (npages > 0)
		rel->rel_parallel_workers = compute_parallel_worker(rel, (double) npages + rel->pages, -1,
															max_parallel_workers_per_gather);
}

static bool
makes_rows_of_batch(const Expr *expr)
{
	Oid support = IsA(expr, FuncExpr) && ((const FuncExpr *) expr)->funcretset
					  ? get_func_support(((const FuncExpr *) expr)->funcid)
					  : InvalidOid;

	return OidIsValid(support) && strcmp(get_func_name(support), "expected_rows") == 0;
}

/*
 * A Gather is taken to pass on as many rows as its relation has, even above a set-returning
 * function. It would then seem cheaper to send every node to the leader than to aggregate in the
 * workers.  The relation's other paths have their counts by now.
 */
static void
count_gathered_rows(PlannerInfo *root, RelOptInfo *rel, Index index, RangeTblEntry *entry)
{
	ListCell *cell;

	if (next_pathlist_hook != NULL)
		next_pathlist_hook(root, rel, index, entry);
	if (rel->partial_pathlist == NIL || !root->parse->hasTargetSRFs ||
		!bms_equal(rel->relids, root->all_baserels))
		return;
	foreach(cell, root->processed_tlist)
	{
		Expr *expr = lfirst_node(TargetEntry, cell)->expr;

		if (makes_rows_of_batch(expr))
		{
			rel->rows *= expression_returns_set_rows(root, (Node *) expr);
			return;
		}
	}
}

void
install_worker_hooks(void)
{
	next_info_hook = get_relation_info_hook;
	get_relation_info_hook = count_toast_pages;
	next_pathlist_hook = set_rel_pathlist_hook;
	set_rel_pathlist_hook = count_gathered_rows;
}
