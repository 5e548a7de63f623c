/*
 * runs_table.h
 *	  Tells the planner what it cannot see of a table of runs.
 */
#ifndef XPRA_PLANNER_RUNS_TABLE_H
#define XPRA_PLANNER_RUNS_TABLE_H

extern void install_runs_table_hook(void);

#endif
