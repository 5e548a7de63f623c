/*
 * finished_scans.h
 *	  Finds the scans that running statements are done with.
 *
 * A statement keeps its tables open until it ends.  But one that passes an aggregate's result to
 * xpra.alter_dtd has by then read all that it will read below the aggregate.
 */
#ifndef XPRA_COMMANDS_ALTER_FINISHED_SCANS_H
#define XPRA_COMMANDS_ALTER_FINISHED_SCANS_H

#include "utils/relcache.h"

extern void install_executor_hook(void);

/*
 * How many of the relation's references are held for sequential scans below an aggregate that has
 * returned its last row.  Such a scan can only start again, and then looks at the table afresh.
 */
extern int count_finished_references(Relation relation);

#endif
