/*
 * rows.c
 *	  What SQL reads of a batch a row at a time: ids, marks, names and values.
 */
#include "postgres.h"

#include "executor/executor.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/batches/locator.h"
#include "runtime/functions/label.h"
#include "runtime/packed/call.h"
#include "xml/utf8.h"

/* A function's place in a batch, from one call to the next. */
typedef struct Place
{
	PackedCall call;
	ExprContext *context; /* set while it returns a set */
	uint32 index;
	Locator locator;
} Place;

static Place *
plain_place(FunctionCallInfo fcinfo)
{
	if (unlikely(fcinfo->flinfo->fn_extra == NULL))
		fcinfo->flinfo->fn_extra = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Place));
	return fcinfo->flinfo->fn_extra;
}

/* For a function whose first argument names the collection. */
static inline Place *
reading_place(FunctionCallInfo fcinfo)
{
	Place *place = begin_packed_call(fcinfo, sizeof(Place));

	place->locator.cache = place->call.cache;
	return place;
}

/* The executor calls this if it stops before the end. */
static void
abandon_set(Datum place)
{
	((Place *) DatumGetPointer(place))->context = NULL;
}

/* The node for a set-returning function's next row; NULL at the end. */
static inline const BatchNode *
next_node(FunctionCallInfo fcinfo, Place *place, const Batch *batch, bool with_spine)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;

	if (unlikely(place->context == NULL))
	{
		if (result == NULL || !IsA(result, ReturnSetInfo))
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("set-valued function called in context that cannot accept a set"));
		place->index = with_spine ? 0 : batch_seek(batch, batch->low);
		RegisterExprContextCallback(result->econtext, abandon_set, PointerGetDatum(place));
		place->context = result->econtext;
	}
	result->isDone = ExprMultipleResult;
	if (likely(place->index < batch->count))
		return &batch->nodes[place->index++];
	UnregisterExprContextCallback(place->context, abandon_set, PointerGetDatum(place));
	place->context = NULL;
	result->isDone = ExprEndResult;
	return NULL;
}

static inline Datum
return_id(FunctionCallInfo fcinfo, bool with_spine)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const BatchNode *node = next_node(fcinfo, plain_place(fcinfo), batch, with_spine);

	if (node == NULL)
		PG_RETURN_NULL();
	PG_RETURN_INT64(batch_id(batch, node->order));
}

/* Those of the nodes in the frame itself. */
PG_FUNCTION_INFO_V1(xpra_ids);
Datum
xpra_ids(PG_FUNCTION_ARGS)
{
	return return_id(fcinfo, false);
}

PG_FUNCTION_INFO_V1(xpra_all_ids);
Datum
xpra_all_ids(PG_FUNCTION_ARGS)
{
	return return_id(fcinfo, true);
}

static inline bool
is_plain_ascii(Slice slice)
{
	uint8 seen = 0;

	for (uint32 i = 0; i < slice.length; i++)
		seen |= (uint8) slice.chars[i] | (uint8) (slice.chars[i] - 1);
	return !IS_HIGHBIT_SET(seen);
}

static inline Datum
text_for_server(const Locator *locator, Slice slice)
{
	text *result;

	if (!is_plain_ascii(slice))
		slice = slice_for_server(&(Window){.collection = locator->cache->collection->name, .document = locator->first}, slice);
	result = palloc(VARHDRSZ + slice.length);
	SET_VARSIZE(result, VARHDRSZ + slice.length);
	memcpy(VARDATA(result), slice.chars, slice.length);
	return PointerGetDatum(result);
}

static const char *
kind_of(const Run *run, const BatchNode *node)
{
	static const int labels[] = {[RUN_ELEMENT] = ANY_ELEMENT, [RUN_TEXT] = LABEL_TEXT,
								 [RUN_COMMENT] = LABEL_COMMENT, [RUN_INSTRUCTION] = LABEL_PI,
								 [RUN_ATTRIBUTE] = LABEL_FIRST_ATTRIBUTE, [RUN_ID_ATTRIBUTE] = LABEL_FIRST_ATTRIBUTE};

	return label_kind(run != NULL ? labels[run->kind] : node->order == 0 ? DOCUMENT_TYPE : LABEL_TEXT);
}

/* The third argument is "value", "name", "uri" or "kind".  No namespace is null. */
static inline Datum
return_property(FunctionCallInfo fcinfo, Locator *locator, const Batch *batch, const BatchNode *node)
{
	const text *property = (const text *) PG_GETARG_POINTER(2);
	char letter = !VARATT_IS_EXTERNAL(property) && VARSIZE_ANY_EXHDR(property) > 0 ? *VARDATA_ANY(property) : 'v';
	const char *string = "";
	const Run *run;

	if (node == NULL)
		PG_RETURN_NULL();
	if (likely(letter == 'v'))
		return text_for_server(locator, located_value(locator, batch, node));
	run = locate_run(locator, batch, node);
	if (letter == 'k')
		string = kind_of(run, node);
	else if (run != NULL)
		string = window_string(run->window, letter == 'u' ? run->uri : run->name);
	if (letter == 'u' && string[0] == '\0')
		PG_RETURN_NULL();
	return text_for_server(locator, (Slice){string, strlen(string)});
}

/* A row for each of xpra.ids(). */
PG_FUNCTION_INFO_V1(xpra_properties);
Datum
xpra_properties(PG_FUNCTION_ARGS)
{
	Place *place = reading_place(fcinfo);
	const Batch *batch = batch_argument(fcinfo, 1);

	return return_property(fcinfo, &place->locator, batch, next_node(fcinfo, place, batch, false));
}

/* The node with the id that an argument has; NULL if the batch lacks it. */
static inline const BatchNode *
node_argument(FunctionCallInfo fcinfo, int argument, const Batch *batch, Place *place)
{
	int index = batch_find(batch, order_of(PG_GETARG_INT64(argument)), &place->index);

	return index >= 0 ? &batch->nodes[index] : NULL;
}

PG_FUNCTION_INFO_V1(xpra_property_of);
Datum
xpra_property_of(PG_FUNCTION_ARGS)
{
	Place *place = reading_place(fcinfo);
	const Batch *batch = batch_argument(fcinfo, 1);

	return return_property(fcinfo, &place->locator, batch, node_argument(fcinfo, 3, batch, place));
}

PG_FUNCTION_INFO_V1(xpra_has_node);
Datum
xpra_has_node(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(node_argument(fcinfo, 1, batch_argument(fcinfo, 0), plain_place(fcinfo)) != NULL);
}

/* NaN if the batch lacks the node, or has no marks. */
static inline double
mark_argument(FunctionCallInfo fcinfo)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const BatchNode *node = node_argument(fcinfo, 1, batch, plain_place(fcinfo));

	return node != NULL && batch->has_marks ? batch_mark(batch, node - batch->nodes) : NAN;
}

PG_FUNCTION_INFO_V1(xpra_mark_of);
Datum
xpra_mark_of(PG_FUNCTION_ARGS)
{
	double mark = mark_argument(fcinfo);

	if (isnan(mark))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(mark);
}

/* The id of the node that another is marked with. */
PG_FUNCTION_INFO_V1(xpra_marked_id);
Datum
xpra_marked_id(PG_FUNCTION_ARGS)
{
	double mark = mark_argument(fcinfo);

	if (!(mark >= 0 && mark <= PG_INT32_MAX))
		PG_RETURN_NULL();
	PG_RETURN_INT64(document_of(PG_GETARG_INT64(1)) + (int64) mark);
}
