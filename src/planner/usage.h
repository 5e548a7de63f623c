/*
 * usage.h
 *	  What a query can observe of one of its inputs.
 */
#ifndef XPRA_PLANNER_USAGE_H
#define XPRA_PLANNER_USAGE_H

#include "planner/barrier.h"

typedef struct Usage
{
	Exposure exposure;
	bool ordered;
	bool all_columns;
	Bitmapset *columns; /* else these, from 1 */
	List *restrictions; /* see pushdown.h */
} Usage;

#define FULL_USAGE ((Usage){.ordered = true, .all_columns = true})

/* Of a query whose reader is out of sight. */
#define UNKNOWN_USAGE                                                                              \
	((Usage){.exposure = EXPOSURE_CONVERTED, .ordered = true, .all_columns = true})

/* Given how the query's own result is used. */
extern Usage input_usage(Query *query, Index input, Usage result);

#endif
