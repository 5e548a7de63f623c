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

static inline int
compare_ranges(const void *left, const void *right)
{
	const IdRange *a = left;
	const IdRange *b = right;

	return (a->low > b->low) - (a->low < b->low);
}

#define ST_SORT sort_ranges
#define ST_ELEMENT_TYPE IdRange
#define ST_COMPARE(a, b) compare_ranges(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static void
sort_records(char *records, size_t bytes)
{
	sort_ranges((IdRange *) records, bytes / sizeof(IdRange));
}

static const RecordKind range_kind = {sizeof(IdRange), NULL, compare_ranges, sort_records};

/* A range that starts within the last one only widens that. */
static inline void
add_range(const void *record, void *spool)
{
	const IdRange *range = record;
	IdRange *last = last_record(spool, sizeof(IdRange));

	if (last != NULL && range->low >= last->low && range->low <= last->high)
		last->high = Max(last->high, range->high);
	else
		spool_append(spool, range, sizeof(IdRange));
}

PG_FUNCTION_INFO_V1(xpra_range_set_add);
Datum
xpra_range_set_add(PG_FUNCTION_ARGS)
{
	Spool *state = collect_state(fcinfo);
	IdRange range = {PG_GETARG_INT64(1), PG_GETARG_INT64(2)};

	if (!any_null_input(fcinfo) && range.low <= range.high)
		add_range(&range, state);
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_range_set_finish);
Datum
xpra_range_set_finish(PG_FUNCTION_ARGS)
{
	Spool *set = collect_result(fcinfo);

	visit_sorted(collect_state(fcinfo), &range_kind, add_range, set);
	return gathered_value(set);
}

static inline const IdRange *
range_at(const Gathered *set, size_t index)
{
	return GATHERED_RECORD(set, IdRange, index);
}

/* The first range that ends at or after "id".  Scans ask in order, so it is often near "guess". */
static inline size_t
find_range(const Gathered *set, size_t count, int64 id, size_t guess)
{
	size_t low = 0;
	size_t high = count;

	if (guess <= count && (guess == 0 || range_at(set, guess - 1)->high < id))
	{
		size_t stride = 1;

		for (low = guess; low + stride <= count && range_at(set, low + stride - 1)->high < id;
			 stride *= 2)
			low += stride;
		high = Min(count, low + stride - 1);
	}
	while (low < high)
	{
		size_t middle = (low + high) / 2;

		if (range_at(set, middle)->high < id)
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
	Gathered set = gathered_argument(fcinfo);
	int64 low = PG_GETARG_INT64(1);
	int64 high = PG_GETARG_INT64(2);
	size_t count = set.size / sizeof(IdRange);
	size_t *found = fcinfo->flinfo->fn_extra;

	if (unlikely(found == NULL))
		found = fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(size_t));
	*found = find_range(&set, count, low, *found);
	PG_RETURN_BOOL(low <= high && *found < count && range_at(&set, *found)->low <= high);
}
