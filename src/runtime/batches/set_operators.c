/*
 * set_operators.c
 *	  The operators that combine batches, or keep some nodes of one, without reading the collection.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "utils/array.h"

#include "runtime/batches/batch.h"
#include "runtime/batches/selector.h"

PG_FUNCTION_INFO_V1(xpra_unite);
Datum
xpra_unite(PG_FUNCTION_ARGS)
{
	return batch_result(fcinfo, batch_union(batch_argument(fcinfo, 0), batch_argument(fcinfo, 1)));
}

static bool *
flags(const Batch *batch, bool value)
{
	return memset(palloc(batch->count), value, batch->count);
}

static inline void
set_flag(const Batch *batch, bool *flags, uint32 order, bool value, uint32 *hint)
{
	int index = batch_find(batch, order, hint);

	if (index >= 0)
		flags[index] = value;
}

PG_FUNCTION_INFO_V1(xpra_without);
Datum
xpra_without(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const Batch *others = batch_argument(fcinfo, 1);
	bool *keep;

	if (batch == NULL || others == NULL)
		return batch_result(fcinfo, batch);
	keep = batch_flag_members(batch, others, false);
	for (uint32 i = 0; i < batch->count; i++)
		keep[i] = !keep[i];
	return batch_result(fcinfo, batch_filter(batch, keep));
}

PG_FUNCTION_INFO_V1(xpra_among);
Datum
xpra_among(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(1);
	const int64 *ids = (const int64 *) ARR_DATA_PTR(array);
	int count = ARR_HASNULL(array) ? 0 : ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	bool *keep = flags(batch, false);
	uint32 hint = 0;

	for (int i = 0; i < count; i++)
		set_flag(batch, keep, order_of(ids[i]), true, &hint);
	return batch_result(fcinfo, batch_filter(batch, keep));
}

/* Anything but an order finds no node. */
static inline uint32
marked_order(const Batch *batch, uint32 index)
{
	double mark = batch->has_marks ? batch_mark(batch, index) : NO_MARK;

	return mark >= 0 && mark <= PG_INT32_MAX ? (uint32) mark : NO_PARENT;
}

/* Those of the second batch's nodes that the marks of the first name. */
PG_FUNCTION_INFO_V1(xpra_marked);
Datum
xpra_marked(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const Batch *targets = batch_argument(fcinfo, 1);
	bool *keep = flags(targets, false);
	uint32 hint = 0;

	for (uint32 i = 0; i < batch->count; i++)
		set_flag(targets, keep, marked_order(batch, i), true, &hint);
	return batch_result(fcinfo, batch_filter(targets, keep));
}

/* The nodes whose mark names one of the targets.  If those have marks, each takes its target's. */
PG_FUNCTION_INFO_V1(xpra_through);
Datum
xpra_through(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const Batch *targets = batch_argument(fcinfo, 1);
	double *marks = palloc(batch->count * sizeof(double));
	uint32 hint = 0;

	for (uint32 i = 0; i < batch->count; i++)
	{
		int index = batch_find(targets, marked_order(batch, i), &hint);

		marks[i] = index < 0			? NO_MARK
				   : targets->has_marks ? batch_mark(targets, index)
										: batch_mark(batch, i);
	}
	return batch_result(fcinfo, batch_with_marks(batch, marks, false));
}

/* The nodes whose mark compares so with a number. */
PG_FUNCTION_INFO_V1(xpra_mark_is);
Datum
xpra_mark_is(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	Selector selector = number_selector(fcinfo, 1);
	bool *keep = flags(batch, false);

	for (uint32 i = 0; batch->has_marks && i < batch->count; i++)
		keep[i] = number_passes(&selector, batch_mark(batch, i));
	return batch_result(fcinfo, batch_filter(batch, keep));
}

/*
 * The second batch's nodes, as if they were children of their parents' parents.  Their parents are
 * in the first.
 */
PG_FUNCTION_INFO_V1(xpra_hoist);
Datum
xpra_hoist(PG_FUNCTION_ARGS)
{
	const Batch *parents = batch_argument(fcinfo, 0);
	const Batch *batch = batch_argument(fcinfo, 1);
	BatchBuilder result = batch_begin(batch, batch->count);
	uint32 hint = 0;

	for (uint32 i = 0; i < batch->count; i++)
	{
		BatchNode node = batch->nodes[i];
		int index = batch_find(parents, node.parent, &hint);

		node.parent = index >= 0 ? parents->nodes[index].parent : NO_PARENT;
		batch_append(&result, node);
	}
	return batch_result(fcinfo, result.batch);
}

static int
compare_by_parent(const void *left, const void *right)
{
	const BatchNode *a = left;
	const BatchNode *b = right;

	if (a->parent != b->parent)
		return a->parent < b->parent ? -1 : 1;
	return (a->order > b->order) - (a->order < b->order);
}

/* The result is not in document order, so it is only for the functions of families.c. */
PG_FUNCTION_INFO_V1(xpra_by_parent);
Datum
xpra_by_parent(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	uint32 in_order = 1;
	Batch *sorted;

	while (in_order < batch->count &&
		   batch->nodes[in_order - 1].parent <= batch->nodes[in_order].parent)
		in_order++;
	if (in_order >= batch->count)
		return batch_result(fcinfo, batch);
	sorted = batch_filter(batch, flags(batch, true));
	qsort(sorted->nodes, sorted->count, sizeof(BatchNode), compare_by_parent);
	return batch_result(fcinfo, sorted);
}
