/*
 * range_set.c
 *	  A set of ids, as sorted ranges that do not overlap.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compat/postgresql.h"
#include "runtime/sets/collect.h"

typedef struct IdRange
{
	int64 low;
	int64 high;
} COLLECTED_LAYOUT IdRange;

#define ST_SORT sort_ranges
#define ST_ELEMENT_TYPE IdRange
#define ST_COMPARE(a, b) (((a)->low > (b)->low) - ((a)->low < (b)->low))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Widens "range" over the next one, if that starts within it. */
static inline bool
absorb(IdRange *range, const IdRange *next)
{
	if (next->low < range->low || next->low > range->high)
		return false;
	range->high = Max(range->high, next->high);
	return true;
}

PG_FUNCTION_INFO_V1(xpra_range_set_add);
Datum
xpra_range_set_add(PG_FUNCTION_ARGS)
{
	StringInfo state = collect_state(fcinfo);
	IdRange range = {PG_GETARG_INT64(1), PG_GETARG_INT64(2)};

	if (!any_null_input(fcinfo) && range.low <= range.high &&
		(state->len == 0 || !absorb((IdRange *) (state->data + state->len) - 1, &range)))
		collect_append(state, &range, sizeof(range));
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_range_set_finish);
Datum
xpra_range_set_finish(PG_FUNCTION_ARGS)
{
	bytea *set = collect_copy(fcinfo, 0);
	IdRange *ranges = (IdRange *) VARDATA(set);
	size_t count = VARSIZE_ANY_EXHDR(set) / sizeof(IdRange);
	size_t kept = 0;

	sort_ranges(ranges, count);
	for (size_t i = 0; i < count; i++)
		if (kept == 0 || !absorb(&ranges[kept - 1], &ranges[i]))
			ranges[kept++] = ranges[i];
	SET_VARSIZE(set, VARHDRSZ + kept * sizeof(IdRange));
	PG_RETURN_BYTEA_P(set);
}

/* The first range that ends at or after "id".  Scans ask in order, so it is often near "guess". */
static inline size_t
find_range(const IdRange *ranges, size_t count, int64 id, size_t guess)
{
	size_t low = 0;
	size_t high = count;

	if (guess <= count && (guess == 0 || ranges[guess - 1].high < id))
	{
		size_t stride = 1;

		for (low = guess; low + stride <= count && ranges[low + stride - 1].high < id; stride *= 2)
			low += stride;
		high = Min(count, low + stride - 1);
	}
	while (low < high)
	{
		size_t middle = (low + high) / 2;

		if (ranges[middle].high < id)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

PG_FUNCTION_INFO_V1(xpra_meets);
Datum
xpra_meets(PG_FUNCTION_ARGS)
{
	bytea *set = PG_GETARG_BYTEA_P(0);
	int64 low = PG_GETARG_INT64(1);
	int64 high = PG_GETARG_INT64(2);
	const IdRange *ranges = (const IdRange *) VARDATA(set);
	size_t count = (VARSIZE(set) - VARHDRSZ) / sizeof(IdRange);
	size_t *found = fcinfo->flinfo->fn_extra;

	if (unlikely(found == NULL))
		found = fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(size_t));
	*found = find_range(ranges, count, low, *found);
	PG_RETURN_BOOL(low <= high && *found < count && ranges[*found].low <= high);
}
