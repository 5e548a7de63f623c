/*
 * repair.h
 *	  Works around a fault in PostgreSQL's planner.
 */
#ifndef XPRA_PLANNER_REPAIR_H
#define XPRA_PLANNER_REPAIR_H

#include "nodes/plannodes.h"

extern void repair_plan(PlannedStmt *statement);

#endif
