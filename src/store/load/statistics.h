/*
 * statistics.h
 *	  Keeps the planner's statistics abreast of loading.
 */
#ifndef XPRA_STORE_LOAD_STATISTICS_H
#define XPRA_STORE_LOAD_STATISTICS_H

#include "mapping/collection.h"

/* Analyzes the tables that have outgrown their statistics, if the caller may.  Never waits. */
extern void refresh_statistics(const Collection *collection);

#endif
