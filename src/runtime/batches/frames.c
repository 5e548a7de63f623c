/*
 * frames.c
 *	  Cuts a collection into frames.
 *
 * A query names its anchors: the elements that it needs whole, because a predicate looks inside
 * them or a step leads up to them.  A frame is a window, less the end of an anchor that began
 * earlier, and with the rest of one that ends later.  So each node is in one frame, and no spine
 * has an anchor.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/array.h"

#include "runtime/batches/spine.h"
#include "runtime/packed/call.h"
#include "set_call.h"

#define ST_SORT sort_ids
#define ST_ELEMENT_TYPE int64
#define ST_COMPARE(a, b) ((*(a) > *(b)) - (*(a) < *(b)))
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Goes through the frames that have a part of some windows. */
typedef struct Hits
{
	PackedCall call;
	SetCall set;
	int64 *windows; /* their ids, in order */
	int count;
	int next;
	int64 done; /* the last id of the frame before */
} Hits;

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

/* Sets the bounds of the frame that starts in a window.  False if an earlier frame has all of it.
 */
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

static Datum
return_document_node(FunctionCallInfo fcinfo, const Batch *frame)
{
	BatchBuilder builder = batch_begin(frame, 1);

	batch_append(&builder, DOCUMENT_NODE);
	return batch_result(fcinfo, builder.batch);
}

static inline void
frame_of_document(int64 id, Batch *frame)
{
	*frame = (Batch){.document = (uint32) (id >> ID_ORDER_BITS), .high = PG_INT32_MAX};
}

/*
 * The batch at which a frame's paths start: its document node.  The id is a window's or a
 * document's. A window's other columns, if they are given, save a search for its row.
 */
PG_FUNCTION_INFO_V1(xpra_frame);
Datum
xpra_frame(PG_FUNCTION_ARGS)
{
	PackedCall *call = begin_packed_call(fcinfo, sizeof(PackedCall));
	int64 id = PG_GETARG_INT64(1);
	Batch frame;

	frame_of_document(id, &frame);
	if (PG_NARGS() > 3)
		window_of_columns(call->cache, &(WindowColumns){id, PG_GETARG_INT32(3), PG_GETARG_DATUM(4),
														PG_GETARG_DATUM(5)});
	if (id < 0 || (!is_document(id) &&
				   !frame_of_window(call->cache, id, test_argument(call, fcinfo, 2), &frame)))
		PG_RETURN_NULL();
	return return_document_node(fcinfo, &frame);
}

/* The same for the frame of any batch. */
PG_FUNCTION_INFO_V1(xpra_frame_of);
Datum
xpra_frame_of(PG_FUNCTION_ARGS)
{
	return return_document_node(fcinfo, batch_argument(fcinfo, 0));
}

PG_FUNCTION_INFO_V1(xpra_document_of_batch);
Datum
xpra_document_of_batch(PG_FUNCTION_ARGS)
{
	PG_RETURN_INT64(batch_id(batch_argument(fcinfo, 0), 0));
}

static void
begin_hits(FunctionCallInfo fcinfo, Hits *hits, ArrayType *ids)
{
	if (hits->windows != NULL)
		pfree(hits->windows);
	hits->windows = NULL;
	hits->count = ARR_HASNULL(ids) ? 0 : ArrayGetNItems(ARR_NDIM(ids), ARR_DIMS(ids));
	hits->windows = MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, hits->count * sizeof(int64));
	memcpy(hits->windows, ARR_DATA_PTR(ids), hits->count * sizeof(int64));
	sort_ids(hits->windows, hits->count);
	hits->next = 0;
	hits->done = -1;
	set_begin(&hits->set, fcinfo);
}

/* The frame that has the window's first node after "done".  False if no node is left. */
static bool
frame_after(WindowCache *cache, int64 id, int64 done, const PackedTest *anchors, Batch *frame)
{
	const Window *window = id > 0 ? window_by_id(cache, id) : NULL;
	const SpineElement *around;

	if (window == NULL || window->document + window->last <= done)
		return false;
	frame_of_document(id, frame);
	if (test_matches_document(anchors))
		return true;
	around = done < id ? anchor_around(cache, window, anchors) : NULL;
	return frame_of_window(cache, around != NULL ? around->window : id, anchors, frame) &&
		   batch_id(frame, frame->high) > Max(done, id - 1);
}

/*
 * A batch for each frame that has a part of these windows, in order.  For each such window it has a
 * made-up node, whose descendants are the window's nodes.
 */
PG_FUNCTION_INFO_V1(xpra_frames);
Datum
xpra_frames(PG_FUNCTION_ARGS)
{
	Hits *hits = begin_packed_call(fcinfo, sizeof(Hits));
	const PackedTest *anchors = test_argument(&hits->call, fcinfo, 2);
	WindowCache *cache = hits->call.cache;
	BatchBuilder builder;
	Batch frame;

	if (!set_has_begun(&hits->set))
		begin_hits(fcinfo, hits, PG_GETARG_ARRAYTYPE_P(1));
	for (;; hits->next++)
	{
		CHECK_FOR_INTERRUPTS();
		if (hits->next == hits->count)
			return set_end(&hits->set, fcinfo);
		if (frame_after(cache, hits->windows[hits->next], hits->done, anchors, &frame))
			break;
	}
	builder = batch_begin(&frame, 1);
	hits->done = batch_id(&frame, frame.high);

	/* The last of the windows may go on into the next frame. */
	for (int i = hits->next; i < hits->count && hits->windows[i] <= hits->done; hits->next = i++)
	{
		const Window *window = window_by_id(cache, hits->windows[i]);

		if (window != NULL)
			batch_append(&builder, (BatchNode){window->first - 1, window->last, NO_PARENT});
	}
	return set_row(fcinfo, batch_result(fcinfo, builder.batch));
}
