/*
 * collect.h
 *	  Aggregates that gather nodes into one sorted value, which is then searched for each row.
 *
 * They are the joins that PostgreSQL lacks: on intervals, and on positions among siblings.  Their
 * cost is linear whatever the planner estimates.  The values are of type bytea and never stored.
 * Anyone may pass any bytea in their place, so searches check every offset that they read.
 */
#ifndef XPRA_RUNTIME_SETS_COLLECT_H
#define XPRA_RUNTIME_SETS_COLLECT_H

#include "fmgr.h"
#include "lib/stringinfo.h"

/* A bytea's data is aligned no further. */
#define COLLECTED_LAYOUT pg_attribute_packed() pg_attribute_aligned(4)

/* The state of all these aggregates: records, one after another. */
extern StringInfo collect_state(FunctionCallInfo fcinfo);

/* For a final function: a copy of the state's records, followed by "extra" bytes of zeroes. */
extern bytea *collect_copy(FunctionCallInfo fcinfo, size_t extra);

static inline void
collect_append(StringInfo state, const void *record, int size)
{
	if (unlikely(state->len + size >= state->maxlen))
		enlargeStringInfo(state, size);
	memcpy(state->data + state->len, record, size);
	state->len += size;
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
