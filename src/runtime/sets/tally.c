/*
 * tally.c
 *	  How many nodes each parent has.  Siblings arrive together, so each run takes one record.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compat/postgresql.h"
#include "runtime/sets/collect.h"

typedef struct Tally
{
	int64 row;
	int32 label;
	uint32 count;
} COLLECTED_LAYOUT Tally;

static inline int
compare_parents(const void *left, const void *right)
{
	const Tally *a = left;
	const Tally *b = right;

	if (a->row != b->row)
		return a->row < b->row ? -1 : 1;
	return (a->label > b->label) - (a->label < b->label);
}

#define ST_SORT sort_tallies
#define ST_ELEMENT_TYPE Tally
#define ST_COMPARE(a, b) compare_parents(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static void
sort_records(char *records, size_t bytes)
{
	sort_tallies((Tally *) records, bytes / sizeof(Tally));
}

static const RecordKind tally_kind = {sizeof(Tally), NULL, compare_parents, sort_records};

static inline void
add_tally(const void *record, void *spool)
{
	Tally *last = last_record(spool, sizeof(Tally));

	if (last != NULL && compare_parents(last, record) == 0)
		last->count += ((const Tally *) record)->count;
	else
		spool_append(spool, record, sizeof(Tally));
}

PG_FUNCTION_INFO_V1(xpra_tally_add);
Datum
xpra_tally_add(PG_FUNCTION_ARGS)
{
	Spool *state = collect_state(fcinfo);

	if (!any_null_input(fcinfo))
		add_tally(&(Tally){PG_GETARG_INT64(1), PG_GETARG_INT32(2), 1}, state);
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_tally_finish);
Datum
xpra_tally_finish(PG_FUNCTION_ARGS)
{
	Spool *set = collect_result(fcinfo);

	visit_sorted(collect_state(fcinfo), &tally_kind, add_tally, set);
	return gathered_value(set);
}

PG_FUNCTION_INFO_V1(xpra_tally_of);
Datum
xpra_tally_of(PG_FUNCTION_ARGS)
{
	Gathered set = gathered_argument(fcinfo);
	Tally key = {PG_GETARG_INT64(1), PG_GETARG_INT32(2)};
	size_t low = 0;
	size_t high = set.size / sizeof(Tally);

	while (low < high)
	{
		size_t middle = (low + high) / 2;
		const Tally *tally = GATHERED_RECORD(&set, Tally, middle);
		int order = compare_parents(tally, &key);

		if (order == 0)
			PG_RETURN_INT64(tally->count);
		if (order < 0)
			low = middle + 1;
		else
			high = middle;
	}
	PG_RETURN_INT64(0);
}
