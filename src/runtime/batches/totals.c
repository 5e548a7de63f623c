/*
 * totals.c
 *	  Sums of values, and counts that the directories alone can give.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/batches/locator.h"
#include "runtime/functions/number_text.h"
#include "runtime/packed/call.h"
#include "store/packed/selection.h"

static double *
numbers_of(WindowCache *cache, const Batch *batch)
{
	double *numbers = palloc(batch->count * sizeof(double));
	Locator locator = {cache};

	for (uint32 i = 0; i < batch->count; i++)
	{
		Slice value = located_value(&locator, batch, &batch->nodes[i]);

		CHECK_FOR_INTERRUPTS();
		numbers[i] = xpath_string_to_number(value.chars, value.length);
	}
	return numbers;
}

/*
 * Marks each node with the sum of the values of the others that are its descendants, or else its
 * children.  Rounding depends on the order, so each sum is made apart.
 */
PG_FUNCTION_INFO_V1(xpra_with_sums);
Datum
xpra_with_sums(PG_FUNCTION_ARGS)
{
	const Batch *from = batch_argument(fcinfo, 1);
	const Batch *others = batch_argument(fcinfo, 3);
	const double *numbers;
	uint32 hint = 0;
	double *sums;

	if (from == NULL || PG_ARGISNULL(0) || PG_ARGISNULL(2))
		PG_RETURN_NULL();
	sums = palloc0(from->count * sizeof(double));
	if (others == NULL)
		return batch_result(fcinfo, batch_with_marks(from, sums, true));
	numbers = numbers_of(window_cache(reader_for_call(fcinfo)), others);
	if (axis_argument(fcinfo, 2) == AXIS_DESCENDANT)
		for (uint32 i = 0; i < from->count; i++)
		{
			CHECK_FOR_INTERRUPTS();
			for (uint32 j = batch_seek(others, from->nodes[i].order + 1);
				 j < others->count && others->nodes[j].order <= from->nodes[i].last; j++)
				sums[i] += numbers[j];
		}
	else
		for (uint32 j = 0; j < others->count; j++)
		{
			int parent = batch_find(from, others->nodes[j].parent, &hint);

			if (parent >= 0)
				sums[parent] += numbers[j];
		}
	return batch_result(fcinfo, batch_with_marks(from, sums, true));
}

static int64
count_in_window(Window *window, const PackedTest *test)
{
	int64 count = 0;

	if (test_wants_kind(test, RUN_TEXT))
		return window_select(window, test)->count;
	for (uint32 i = 0; i < window->nruns; i++)
	{
		RunMatch match = test_matches_run_number(test, window, i);

		if (match == MATCHES_SOME)
			return window_select(window, test)->count;
		count += match == MATCHES_ALL ? window_run(window, i)->count : 0;
	}
	return count;
}

/* The nodes of a document that pass a test.  It may stop counting once it has found "enough". */
PG_FUNCTION_INFO_V1(xpra_count_nodes);
Datum
xpra_count_nodes(PG_FUNCTION_ARGS)
{
	PackedCall *call = begin_packed_call(fcinfo, sizeof(PackedCall));
	const PackedTest *test = test_argument(call, fcinfo, 2);
	int64 document = document_of(PG_GETARG_INT64(1));
	int64 enough = PG_NARGS() > 3 ? PG_GETARG_INT64(3) : PG_INT64_MAX;
	int64 count = 0;
	Window *window;

	for (int64 low = document;
		 count < enough &&
		 (window = window_in_range(call->cache, low, document | ID_ORDER_MASK)) != NULL;
		 low = document + window->last + 1)
		count += count_in_window(window, test);
	PG_RETURN_FLOAT8((double) count);
}
