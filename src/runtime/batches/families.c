/*
 * families.c
 *	  Reads the children of one node in a batch that xpra.by_parent() has sorted.
 *
 * xpra.child_ids() serves any loop.  The others spare the commonest ones a subquery for each node.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/batches/locator.h"
#include "runtime/functions/number_text.h"
#include "runtime/items/item.h"
#include "runtime/packed/call.h"
#include "set_call.h"

/* What one place in a query keeps between calls. */
typedef struct Family
{
	PackedCall call;
	SetCall set;
	Locator locator;
	const Batch *batch;
	uint32 parent;
	uint32 next;

	/* The last result of xpra.extreme_child(), which siblings ask for again. */
	bool has_extreme;
	int64 extreme_of;
	double extreme;
} Family;

/* Mostly a family follows the one before. */
static inline void
seek_family(Family *family, const Batch *batch, int64 parent_id)
{
	uint32 parent = order_of(parent_id);
	uint32 low = family->next;

	family->batch = batch;
	family->parent = parent;
	if (low > 0 && low < batch->count && batch->nodes[low - 1].parent < parent &&
		batch->nodes[low].parent >= parent)
		return;
	low = 0;
	for (uint32 count = batch->count; count > 1; count -= count / 2)
		low += batch->nodes[low + count / 2 - 1].parent < parent ? count / 2 : 0;
	family->next = low;
}

static inline bool
has_child(const Family *family)
{
	return family->next < family->batch->count &&
		   family->batch->nodes[family->next].parent == family->parent;
}

PG_FUNCTION_INFO_V1(xpra_child_ids);
Datum
xpra_child_ids(PG_FUNCTION_ARGS)
{
	Family *family = fcinfo->flinfo->fn_extra;
	const Batch *batch = batch_argument(fcinfo, 0);

	if (unlikely(family == NULL))
		family = fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Family));
	if (!set_has_begun(&family->set))
	{
		set_begin(&family->set, fcinfo);
		seek_family(family, batch, PG_GETARG_INT64(1));
	}
	family->batch = batch;
	if (!has_child(family))
		return set_end(&family->set, fcinfo);
	return set_row(fcinfo, Int64GetDatum(batch_id(batch, batch->nodes[family->next++].order)));
}

/* The first arguments are the collection, the batch and the parent. */
static inline Family *
family_argument(FunctionCallInfo fcinfo)
{
	Family *family = begin_packed_call(fcinfo, sizeof(Family));

	family->locator.cache = family->call.cache;
	seek_family(family, batch_argument(fcinfo, 1), PG_GETARG_INT64(2));
	return family;
}

static Slice
next_value(Family *family)
{
	CHECK_FOR_INTERRUPTS();
	return located_value(&family->locator, family->batch, &family->batch->nodes[family->next++]);
}

static inline XPathItem
next_item(Family *family)
{
	Slice value = located_for_server(&family->locator, next_value(family));

	return text_item(ITEM_UNTYPED, (Chars){value.chars, (int) value.length});
}

PG_FUNCTION_INFO_V1(xpra_only_child);
Datum
xpra_only_child(PG_FUNCTION_ARGS)
{
	Family *family = family_argument(fcinfo);
	XPathItem item;

	if (!has_child(family))
		PG_RETURN_NULL();
	item = next_item(family);
	RETURN_ITEM(has_child(family) ? error_argument(fcinfo, 3) : item);
}

PG_FUNCTION_INFO_V1(xpra_join_children);
Datum
xpra_join_children(PG_FUNCTION_ARGS)
{
	Family *family = family_argument(fcinfo);
	const text *separator = PG_GETARG_TEXT_PP(3);
	StringInfoData joined;

	initStringInfo(&joined);
	while (has_child(family))
	{
		Chars value = next_item(family).text;

		appendBinaryStringInfoNT(&joined, value.data, value.length);
		if (has_child(family))
			appendBinaryStringInfoNT(&joined, VARDATA_ANY(separator), VARSIZE_ANY_EXHDR(separator));
	}
	RETURN_ITEM(text_item(ITEM_STRING, (Chars){joined.data, joined.len}));
}

/* As max() or min() of the values: one NaN makes the result NaN. */
PG_FUNCTION_INFO_V1(xpra_extreme_child);
Datum
xpra_extreme_child(PG_FUNCTION_ARGS)
{
	Family *family = family_argument(fcinfo);
	bool greatest = PG_GETARG_BOOL(3);
	double best = greatest ? -INFINITY : INFINITY;

	if (!has_child(family))
		PG_RETURN_NULL();
	if (family->has_extreme && family->extreme_of == PG_GETARG_INT64(2))
		RETURN_ITEM(double_item(family->extreme));
	while (has_child(family))
	{
		XPathItem item = cast_item(next_item(family), ITEM_DOUBLE);

		if (item.kind == ITEM_ERROR)
			RETURN_ITEM(item);
		if (isnan(item.real) || (greatest ? item.real > best : item.real < best))
			best = item.real;
	}
	family->has_extreme = true;
	family->extreme_of = PG_GETARG_INT64(2);
	family->extreme = best;
	RETURN_ITEM(double_item(best));
}

PG_FUNCTION_INFO_V1(xpra_any_child);
Datum
xpra_any_child(PG_FUNCTION_ARGS)
{
	Family *family = family_argument(fcinfo);
	Selector selector = number_selector(fcinfo, 3);

	while (has_child(family))
	{
		Slice value = next_value(family);

		if (number_passes(&selector, xpath_string_to_number(value.chars, value.length)))
			PG_RETURN_BOOL(true);
	}
	PG_RETURN_BOOL(false);
}
