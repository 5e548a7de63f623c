/*
 * rows.c
 *	  What SQL reads of a batch a row at a time: ids, marks, names and values.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "mb/pg_wchar.h"
#include "nodes/supportnodes.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/batches/locator.h"
#include "runtime/functions/label.h"
#include "runtime/packed/call.h"
#include "set_call.h"

/* Values are read ahead of their rows in one loop, up to so many and so many bytes. */
#define VALUES_AHEAD 256
#define BYTES_AHEAD 16384

/* A function's place in a batch, from one call to the next. */
typedef struct Place
{
	PackedCall call;
	SetCall set;
	uint32 index;
	Locator locator;

	/* The values that were read ahead, each a text at an aligned offset. */
	char *ahead;
	char *next_ahead;
	char *end_ahead;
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

static inline void
begin_rows(FunctionCallInfo fcinfo, Place *place, const Batch *batch, bool with_spine)
{
	if (likely(set_has_begun(&place->set)))
		return;
	set_begin(&place->set, fcinfo);
	place->index = with_spine ? 0 : batch_seek(batch, batch->low);
	place->next_ahead = place->end_ahead;
}

static inline Datum
return_id(FunctionCallInfo fcinfo, bool with_spine)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	Place *place = plain_place(fcinfo);

	begin_rows(fcinfo, place, batch, with_spine);
	if (place->index >= batch->count)
		return set_end(&place->set, fcinfo);
	return set_row(fcinfo, Int64GetDatum(batch_id(batch, batch->nodes[place->index++].order)));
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

static inline Datum
put_text(void *place, Slice slice)
{
	SET_VARSIZE(place, VARHDRSZ + slice.length);
	memcpy(VARDATA(place), slice.chars, slice.length);
	return PointerGetDatum(place);
}

static inline Datum
text_for_server(const Locator *locator, Slice slice)
{
	slice = located_for_server(locator, slice);
	return put_text(palloc(VARHDRSZ + slice.length), slice);
}

static const char *
kind_of(const Run *run, const BatchNode *node)
{
	static const int labels[] = {[RUN_ELEMENT] = ANY_ELEMENT,
								 [RUN_TEXT] = LABEL_TEXT,
								 [RUN_COMMENT] = LABEL_COMMENT,
								 [RUN_INSTRUCTION] = LABEL_PI,
								 [RUN_ATTRIBUTE] = LABEL_FIRST_ATTRIBUTE,
								 [RUN_ID_ATTRIBUTE] = LABEL_FIRST_ATTRIBUTE};

	return label_kind(run != NULL		 ? labels[run->kind]
					  : node->order == 0 ? DOCUMENT_TYPE
										 : LABEL_TEXT);
}

/* The third argument is "value", "name", "uri" or "kind". */
static inline char
property_letter(FunctionCallInfo fcinfo)
{
	const text *property = PG_GETARG_TEXT_PP(2);

	return VARSIZE_ANY_EXHDR(property) > 0 ? *VARDATA_ANY(property) : 'v';
}

/* No namespace is null. */
static inline Datum
return_property(FunctionCallInfo fcinfo, Locator *locator, const Batch *batch,
				const BatchNode *node)
{
	char letter = property_letter(fcinfo);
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

/* It stops at a value that goes on into another window, or for which it has no room. */
static void
read_ahead(FunctionCallInfo fcinfo, Place *place, const Batch *batch)
{
	uint32 end = Min(batch->count, place->index + VALUES_AHEAD);
	Locator *locator = &place->locator;
	uint32 index = place->index;
	size_t used = 0;

	if (place->ahead == NULL)
		place->ahead = MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, BYTES_AHEAD);
	for (; index < end && !goes_past_window(locator, batch, &batch->nodes[index]); index++)
	{
		Slice value = located_value(locator, batch, &batch->nodes[index]);

		if (value.length > BYTES_AHEAD / 4)
			break;
		value = located_for_server(locator, value);
		if (used + VARHDRSZ + value.length > BYTES_AHEAD)
			break;
		put_text(place->ahead + used, value);
		used += INTALIGN(VARHDRSZ + value.length);
	}
	place->index = index;
	place->next_ahead = place->ahead;
	place->end_ahead = place->ahead + used;
}

static inline Datum
return_ahead(FunctionCallInfo fcinfo, Place *place)
{
	char *value = place->next_ahead;

	place->next_ahead += INTALIGN(VARSIZE(value));
	return set_row(fcinfo, PointerGetDatum(value));
}

/* A row for each of xpra.ids(). */
PG_FUNCTION_INFO_V1(xpra_properties);
Datum
xpra_properties(PG_FUNCTION_ARGS)
{
	Place *place = existing_workspace(fcinfo);
	const Batch *batch;

	if (likely(place != NULL && set_has_begun(&place->set) && place->next_ahead < place->end_ahead))
		return return_ahead(fcinfo, place);
	place = reading_place(fcinfo);
	batch = batch_argument(fcinfo, 1);
	begin_rows(fcinfo, place, batch, false);
	if (place->index >= batch->count)
		return set_end(&place->set, fcinfo);
	if (property_letter(fcinfo) == 'v' && place->index + 1 < batch->count)
		read_ahead(fcinfo, place, batch);
	if (place->next_ahead < place->end_ahead)
		return return_ahead(fcinfo, place);
	return set_row(fcinfo,
				   return_property(fcinfo, &place->locator, batch, &batch->nodes[place->index++]));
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
	PG_RETURN_BOOL(node_argument(fcinfo, 1, batch_argument(fcinfo, 0), plain_place(fcinfo)) !=
				   NULL);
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

/* Planner support for a function whose last argument is the number of rows to expect. */
PG_FUNCTION_INFO_V1(xpra_expected_rows);
Datum
xpra_expected_rows(PG_FUNCTION_ARGS)
{
	SupportRequestRows *request = (SupportRequestRows *) PG_GETARG_POINTER(0);
	const Const *rows;

	if (!IsA(request, SupportRequestRows) || request->node == NULL || !IsA(request->node, FuncExpr))
		PG_RETURN_POINTER(NULL);
	rows = llast(((FuncExpr *) request->node)->args);
	if (!IsA(rows, Const) || rows->constisnull || rows->consttype != INT4OID)
		PG_RETURN_POINTER(NULL);
	request->rows = Max(DatumGetInt32(rows->constvalue), 1);
	PG_RETURN_POINTER(request);
}
