/*
 * collect.h
 *	  Aggregates that gather nodes into one sorted value, which is then searched for each row.
 *
 * They are the joins that PostgreSQL lacks: on intervals, and on positions among siblings.  Their
 * cost is linear whatever the planner estimates.
 */
#ifndef XPRA_RUNTIME_SETS_COLLECT_H
#define XPRA_RUNTIME_SETS_COLLECT_H

#include "runtime/sets/gathered.h"
#include "runtime/sets/sorted.h"

/* A bytea's data is aligned no further. */
#define COLLECTED_LAYOUT pg_attribute_packed() pg_attribute_aligned(4)

/* The state of all these aggregates: records, one after another. */
extern Spool *collect_state(FunctionCallInfo fcinfo);

/* For a final function: an empty spool that lasts until the aggregate is computed again. */
extern Spool *collect_result(FunctionCallInfo fcinfo);

/* The spool's last record, which may be changed; or NULL.  All must have this size. */
static inline void *
last_record(Spool *spool, size_t size)
{
	return spool->tail.len >= size ? spool->tail.data + spool->tail.len - size : NULL;
}

static inline bool
any_null_input(FunctionCallInfo fcinfo)
{
	for (int i = 1; i < PG_NARGS(); i++)
		if (PG_ARGISNULL(i))
			return true;
	return false;
}

#endif
