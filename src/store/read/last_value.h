/*
 * last_value.h
 *	  The string-value that one place in a query asked for last.
 *
 * In a[. = ancestor::b], many nodes in a row ask for that of the same ancestor.
 */
#ifndef XPRA_STORE_READ_LAST_VALUE_H
#define XPRA_STORE_READ_LAST_VALUE_H

#include "fmgr.h"

#include "store/packed/window_cache.h"

typedef struct LastValue
{
	uint64 serial; /* of the cache through which it was read */
	int64 id;
	text *value; /* NULL unless it was asked for twice, so most values are never copied */
} LastValue;

/* NULL if it is not kept.  Else it lasts until the next call of keep_value(). */
static inline text *
recall_value(const LastValue *last, const WindowCache *cache, int64 id)
{
	return last->id == id && last->serial == cache->serial ? last->value : NULL;
}

/* To be called with each value that had to be read. */
static inline void
keep_value(LastValue *last, FunctionCallInfo fcinfo, const WindowCache *cache, int64 id,
		   const text *value)
{
	bool is_repeated = last->id == id && last->serial == cache->serial;

	if (last->value != NULL)
		pfree(last->value);
	*last = (LastValue){cache->serial, id};
	if (is_repeated && value != NULL)
		last->value = memcpy(MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, VARSIZE_ANY(value)), value,
							 VARSIZE_ANY(value));
}

#endif
