/*
 * closures.c
 *	  Keeps the hash table of a recursive query small.
 */
#include "postgres.h"

#include "executor/executor.h"

#include "planner/closures.h"

#define FIRST_CLOSURE_ROWS 256

/* A table of more slots is made anew. */
#define MAX_KEPT_SLOTS 2048

/* PostgreSQL's own function, which is the same for every such node. */
static ExecProcNodeMtd next_closure_row = NULL;

void
start_closures_small(PlannedStmt *plan)
{
	ListCell *cell;

	foreach(cell, plan->subplans)
	{
		RecursiveUnion *closure = lfirst(cell);

		if (closure != NULL && IsA(closure, RecursiveUnion))
			closure->numGroups = Min(closure->numGroups, FIRST_CLOSURE_ROWS);
	}
}

static TupleTableSlot *
shrink_and_go_on(PlanState *node)
{
	TupleHashTable seen = ((RecursiveUnionState *) node)->hashtable;

	if (seen->hashtab->members == 0 && seen->hashtab->size > MAX_KEPT_SLOTS)
	{
		tuplehash_hash *large = seen->hashtab;

		seen->hashtab = tuplehash_create(large->ctx, FIRST_CLOSURE_ROWS, seen);
		tuplehash_destroy(large);
	}
	return next_closure_row(node);
}

void
restart_closures_small(const EState *statement)
{
	ListCell *cell;

	foreach(cell, statement->es_subplanstates)
	{
		PlanState *node = lfirst(cell);

		if (node == NULL || !IsA(node, RecursiveUnionState) ||
			((RecursiveUnionState *) node)->hashtable == NULL ||
			(next_closure_row != NULL && node->ExecProcNodeReal != next_closure_row))
			continue;
		next_closure_row = node->ExecProcNodeReal;
		ExecSetExecProcNode(node, shrink_and_go_on);
	}
}
