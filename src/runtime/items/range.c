/*
 * range.c
 *	  The operator "to".
 */
#include "postgres.h"

#include "funcapi.h"

#include "runtime/items/item.h"

PG_FUNCTION_INFO_V1(xpra_range_items);

/* A longer range is refused at once, rather than counted out for many minutes. */
#define MAX_RANGE_LENGTH PG_INT32_MAX

/* Returns the range's first item, which may be an error, and sets the number of its items. */
static XPathItem
begin_range(XPathItem from, XPathItem to, uint64 *length)
{
	Decimal distance;

	from = integer_argument(from);
	to = integer_argument(to);
	*length = 1;
	if (from.kind == ITEM_ERROR || to.kind == ITEM_ERROR)
		return from.kind == ITEM_ERROR ? from : to;
	if (decimal_compare(from.exact, to.exact) > 0)
		*length = 0;
	else if (decimal_subtract(to.exact, from.exact, &distance) && decimal_is_int64(distance) &&
			 distance.units < MAX_RANGE_LENGTH)
		*length = distance.units + 1;
	else
		return error_item("XPDY0130", "the range %s to %s has more than %d items",
						  item_shown(&from), item_shown(&to), MAX_RANGE_LENGTH);
	return from;
}

Datum
xpra_range_items(PG_FUNCTION_ARGS)
{
	FuncCallContext *calls;
	XPathItem item;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;
		XPathItem *first;

		calls = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(calls->multi_call_memory_ctx);
		calls->user_fctx = first = palloc(sizeof(XPathItem));
		*first = begin_range(GETARG_ITEM(0), GETARG_ITEM(1), &calls->max_calls);
		MemoryContextSwitchTo(caller);
	}
	calls = SRF_PERCALL_SETUP();
	if (calls->call_cntr == calls->max_calls)
		SRF_RETURN_DONE(calls);
	item = *(XPathItem *) calls->user_fctx;

	/* The sum lies between the bounds, so it fits. */
	if (calls->call_cntr > 0)
		decimal_add(item.exact, decimal_from_int64((int64) calls->call_cntr, 0), &item.exact);
	SRF_RETURN_NEXT(calls, item_datum(&item));
}
