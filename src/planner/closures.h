/*
 * closures.h
 *	  Keeps the hash table of a recursive query small.
 *
 * PostgreSQL clears all of it each time that the query starts, which may be for each context node.
 */
#ifndef XPRA_PLANNER_CLOSURES_H
#define XPRA_PLANNER_CLOSURES_H

#include "nodes/execnodes.h"

/* The estimate would have it begin at twice work_mem.  It grows as needed. */
extern void start_closures_small(PlannedStmt *plan);

/* For a statement that has just started.  After one large closure, each later one would clear as
 * much. */
extern void restart_closures_small(const EState *statement);

#endif
