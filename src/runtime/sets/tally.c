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

static inline bool
add_to(Tally *sum, const Tally *next)
{
	if (compare_parents(sum, next) != 0)
		return false;
	sum->count += next->count;
	return true;
}

PG_FUNCTION_INFO_V1(xpra_tally_add);
Datum
xpra_tally_add(PG_FUNCTION_ARGS)
{
	StringInfo state = collect_state(fcinfo);
	Tally one = {PG_GETARG_INT64(1), PG_GETARG_INT32(2), 1};

	if (!any_null_input(fcinfo) &&
		(state->len == 0 || !add_to((Tally *) (state->data + state->len) - 1, &one)))
		collect_append(state, &one, sizeof(one));
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_tally_finish);
Datum
xpra_tally_finish(PG_FUNCTION_ARGS)
{
	bytea *result = collect_copy(fcinfo, 0);
	Tally *first = (Tally *) VARDATA(result);
	Tally *end = first + VARSIZE_ANY_EXHDR(result) / sizeof(Tally);
	Tally *out = first;

	sort_tallies(first, end - first);
	for (const Tally *next = first; next < end; next++)
		if (out == first || !add_to(out - 1, next))
			*out++ = *next;
	SET_VARSIZE(result, (char *) out - (char *) result);
	PG_RETURN_BYTEA_P(result);
}

PG_FUNCTION_INFO_V1(xpra_tally_of);
Datum
xpra_tally_of(PG_FUNCTION_ARGS)
{
	bytea *argument = PG_GETARG_BYTEA_P(0);
	size_t count = (VARSIZE(argument) - VARHDRSZ) / sizeof(Tally);
	Tally key = {PG_GETARG_INT64(1), PG_GETARG_INT32(2)};
	const Tally *found = bsearch(&key, VARDATA(argument), count, sizeof(Tally), compare_parents);

	PG_RETURN_INT64(found != NULL ? found->count : 0);
}
