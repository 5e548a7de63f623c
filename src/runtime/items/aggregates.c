/*
 * aggregates.c
 *	  Aggregates that reduce a sequence to one item.
 *
 * Each keeps only its result so far.  The first error, among the items or of its own, is final.
 */
#include "postgres.h"

#include "runtime/items/arithmetic.h"

PG_FUNCTION_INFO_V1(xpra_sum_items_step);
PG_FUNCTION_INFO_V1(xpra_min_item_step);
PG_FUNCTION_INFO_V1(xpra_max_item_step);
PG_FUNCTION_INFO_V1(xpra_first_item_step);
PG_FUNCTION_INFO_V1(xpra_only_item_step);
PG_FUNCTION_INFO_V1(xpra_effective_boolean_of_step);
PG_FUNCTION_INFO_V1(xpra_kept_item);
PG_FUNCTION_INFO_V1(xpra_avg_items_final);
PG_FUNCTION_INFO_V1(xpra_effective_boolean_of_final);

typedef struct Reduction
{
	int64 count;
	XPathItem kept;
	void *strings; /* what "kept" points into, or NULL */
} Reduction;

/* Takes in an item that is no error.  The count does not include it yet. */
typedef void (*Reducer)(FunctionCallInfo fcinfo, Reduction *state, XPathItem item);

static MemoryContext
aggregate_context(FunctionCallInfo fcinfo)
{
	MemoryContext context;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "a transition function was called outside an aggregate");
	return context;
}

static void
keep(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	void *old = state->strings;

	state->strings = NULL;
	if (item.text.data != NULL || (item_is(&item, EXACT_KINDS) && !decimal_is_short(item.exact)))
	{
		MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
		Datum copy = item_datum(&item);

		item = item_read(copy);
		state->strings = DatumGetPointer(copy);
		MemoryContextSwitchTo(caller);
	}
	state->kept = item;
	if (old != NULL)
		pfree(old);
}

static inline Datum
step(FunctionCallInfo fcinfo, Reducer reduce)
{
	Reduction *state = PG_ARGISNULL(0)
						   ? MemoryContextAllocZero(aggregate_context(fcinfo), sizeof(Reduction))
						   : (Reduction *) PG_GETARG_POINTER(0);

	if (!PG_ARGISNULL(1) && state->kept.kind != ITEM_ERROR)
	{
		XPathItem item = GETARG_ITEM(1);

		if (item.kind == ITEM_ERROR)
			keep(fcinfo, state, item);
		else
			reduce(fcinfo, state, item);
		state->count++;
	}
	PG_RETURN_POINTER(state);
}

/* As sum(), avg(), min() and max() take an item. */
static XPathItem
typed_value(XPathItem item)
{
	item = atomized(item);
	return item.kind == ITEM_UNTYPED ? cast_item(item, ITEM_DOUBLE) : item;
}

static void
reduce_sum(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	item = typed_value(item);
	if (!item_is(&item, NUMBER_KINDS | KIND(ITEM_DURATION) | KIND(ITEM_ERROR)))
		item = error_item("FORG0006", "%s cannot be part of a sum", item_described(&item));
	else if (state->count > 0 && item.kind != ITEM_ERROR)
		item = (item.kind == ITEM_DURATION) == (state->kept.kind == ITEM_DURATION)
				   ? calculate(&state->kept, ARITHMETIC_ADD, &item)
				   : error_item("FORG0006", "%s cannot be added to %s", item_described(&item),
								item_described(&state->kept));
	keep(fcinfo, state, item);
}

/* One double makes the result a double, and one NaN makes it NaN. */
static void
reduce_extreme(FunctionCallInfo fcinfo, Reduction *state, XPathItem item, ItemOrder wanted)
{
	ItemOrder order;

	item = typed_value(item);
	order =
		state->count == 0 || item.kind == ITEM_ERROR ? wanted : order_items(&item, &state->kept);
	if (order == ITEMS_INCOMPARABLE)
		keep(fcinfo, state,
			 error_item("FORG0006", "%s cannot be compared with %s", item_described(&item),
						item_described(&state->kept)));
	else if (order == ITEMS_UNORDERED)
		keep(fcinfo, state, double_item(NAN));
	else if (both_are(&item, &state->kept, NUMBER_KINDS) &&
			 either_is(&item, &state->kept, KIND(ITEM_DOUBLE)))
		keep(fcinfo, state, double_item(item_number(order == wanted ? &item : &state->kept)));
	else if (order == wanted)
		keep(fcinfo, state, item);
}

static void
reduce_min(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	reduce_extreme(fcinfo, state, item, ITEMS_LESS);
}

static void
reduce_max(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	reduce_extreme(fcinfo, state, item, ITEMS_GREATER);
}

static void
reduce_first(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	if (state->count == 0)
		keep(fcinfo, state, item);
}

static void
reduce_only(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	keep(fcinfo, state, state->count == 0 ? item : error_argument(fcinfo, 2));
}

static void
reduce_boolean(FunctionCallInfo fcinfo, Reduction *state, XPathItem item)
{
	if (state->count == 0)
		keep(fcinfo, state, item);
	else if (state->kept.kind != ITEM_NODE)
		keep(fcinfo, state,
			 error_item("FORG0006", "several items that start with %s are neither true nor false",
						item_described(&state->kept)));
}

Datum
xpra_sum_items_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_sum);
}

Datum
xpra_min_item_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_min);
}

Datum
xpra_max_item_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_max);
}

Datum
xpra_first_item_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_first);
}

Datum
xpra_only_item_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_only);
}

Datum
xpra_effective_boolean_of_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, reduce_boolean);
}

/* NULL if the sequence is empty. */
static const Reduction *
final_state(FunctionCallInfo fcinfo)
{
	const Reduction *state = PG_ARGISNULL(0) ? NULL : (Reduction *) PG_GETARG_POINTER(0);

	return state != NULL && state->count > 0 ? state : NULL;
}

Datum
xpra_kept_item(PG_FUNCTION_ARGS)
{
	const Reduction *state = final_state(fcinfo);

	if (state == NULL)
		PG_RETURN_NULL();
	return item_datum(&state->kept);
}

Datum
xpra_avg_items_final(PG_FUNCTION_ARGS)
{
	const Reduction *state = final_state(fcinfo);
	XPathItem count;

	if (state == NULL)
		PG_RETURN_NULL();
	count = integer_item(state->count);
	RETURN_ITEM(calculate(&state->kept, ARITHMETIC_DIVIDE, &count));
}

Datum
xpra_effective_boolean_of_final(PG_FUNCTION_ARGS)
{
	const Reduction *state = final_state(fcinfo);

	RETURN_ITEM(state != NULL ? effective_boolean(&state->kept) : boolean_item(false));
}
