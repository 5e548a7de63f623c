/*
 * frames.c
 *	  Cuts a collection into frames.
 *
 * A query names its anchors: the elements that it needs whole, because a predicate looks inside them
 * or a step leads up to them.  A frame is a window, less the end of an anchor that began earlier, and
 * with the rest of one that ends later.  So each node is in one frame, and no spine has an anchor.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "utils/array.h"

#include "runtime/batches/spine.h"
#include "runtime/packed/call.h"

/* The outermost anchor that is open at the start of a window; NULL if there is none. */
static const SpineElement *
anchor_around(WindowCache *cache, const Window *window, const PackedTest *anchors)
{
	const Spine *spine;

	if (window->enclosing == 0 || !test_wants_kind(anchors, RUN_ELEMENT))
		return NULL;
	spine = spine_of(cache, window);
	for (int i = 0; i < spine->count; i++)
		if (spine_element_passes(&spine->elements[i], anchors))
			return &spine->elements[i];
	return NULL;
}

/* Sets the bounds of the frame that starts in a window.  False if an earlier frame has all of it. */
static bool
frame_of_window(WindowCache *cache, int64 id, const PackedTest *anchors, Batch *frame)
{
	Window *window = window_by_id(cache, id);
	const SpineElement *around;

	if (window == NULL)
		return false;
	frame->low = window->first;
	frame->high = window->last;
	for (uint32 span = 0; span < window->nspans; span++)
	{
		const Run *run = window_run(window, column_value(&window->span_runs, span));

		if (test_matches_run_number(anchors, window, run->number) == MATCHES_NONE)
			continue;
		frame->high = Max(frame->high, span_end(window, span));
		break;
	}
	around = anchor_around(cache, window, anchors);
	if (around != NULL)
		frame->low = around->node.last + 1;
	return frame->low <= frame->high;
}

/* Stands for the nodes of each window, as if they lay inside one node. */
static void
append_windows(BatchBuilder *builder, ArrayType *ids, ArrayType *extents)
{
	int count = Min(ArrayGetNItems(ARR_NDIM(ids), ARR_DIMS(ids)),
					ArrayGetNItems(ARR_NDIM(extents), ARR_DIMS(extents)));

	for (int i = 0; i < count && !ARR_HASNULL(ids) && !ARR_HASNULL(extents); i++)
	{
		uint32 first = order_of(((const int64 *) ARR_DATA_PTR(ids))[i]);

		batch_append(builder, (BatchNode){first - 1, first + ((const int32 *) ARR_DATA_PTR(extents))[i], NO_PARENT});
	}
	batch_sort(builder->batch, 0);
}

/*
 * The batch at which a frame's paths start: its document node.  With two more arguments, the ids and
 * extents of some windows, it is one whose descendants are the nodes of those windows.
 */
PG_FUNCTION_INFO_V1(xpra_frame);
Datum
xpra_frame(PG_FUNCTION_ARGS)
{
	PackedCall *call = begin_packed_call(fcinfo, sizeof(PackedCall));
	int64 id = PG_GETARG_INT64(1);
	Batch frame = {.document = (uint32) (id >> ID_ORDER_BITS), .high = PG_INT32_MAX};
	BatchBuilder builder;

	if (id < 0 || (!is_document(id) && !frame_of_window(call->cache, id, test_argument(call, fcinfo, 2), &frame)))
		PG_RETURN_NULL();
	builder = batch_begin(&frame, 1);
	if (PG_NARGS() > 3)
		append_windows(&builder, PG_GETARG_ARRAYTYPE_P(3), PG_GETARG_ARRAYTYPE_P(4));
	else
		batch_append(&builder, DOCUMENT_NODE);
	return batch_result(fcinfo, builder.batch);
}

/* The windows in which the frames start that share this window's nodes: one or two. */
PG_FUNCTION_INFO_V1(xpra_frames_of);
Datum
xpra_frames_of(PG_FUNCTION_ARGS)
{
	PackedCall *call = begin_packed_call(fcinfo, sizeof(PackedCall));
	const Window *window = window_by_id(call->cache, PG_GETARG_INT64(1));
	const SpineElement *around;
	Datum starts[2];
	uint32 last;
	int count = 0;

	if (window == NULL)
		PG_RETURN_NULL();
	last = window->last;
	around = anchor_around(call->cache, window, test_argument(call, fcinfo, 2));
	if (around != NULL)
		starts[count++] = Int64GetDatum(around->window);
	if (around == NULL || around->node.last < last)
		starts[count++] = PG_GETARG_DATUM(1);
	PG_RETURN_ARRAYTYPE_P(construct_array(starts, count, INT8OID, sizeof(int64), FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}
