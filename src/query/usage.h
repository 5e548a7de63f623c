/*
 * usage.h
 *	  What a query can observe of one of its inputs.
 */
#ifndef XPRA_QUERY_USAGE_H
#define XPRA_QUERY_USAGE_H

#include "nodes/parsenodes.h"

typedef struct Usage
{
	bool ordered;
	bool all_columns;
	Bitmapset *columns; /* else these, from 1 */
} Usage;

#define FULL_USAGE ((Usage){true, true, NULL})

/* Given how the query's own result is used. */
extern Usage input_usage(Query *query, Index input, Usage result);

#endif
