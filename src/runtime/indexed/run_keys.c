/*
 * run_keys.c
 *	  What indexes on the runs table hold for one window, and what queries look up in them.
 *
 * The functions of a window take the four columns of its row, and a test of nodes.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type_d.h"
#include "common/hashfn.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/float.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"
#include "runtime/indexed/date_keys.h"
#include "runtime/indexed/odd_integer.h"
#include "runtime/indexed/run_keys.h"
#include "runtime/indexed/value_list.h"
#include "store/packed/selection.h"
#include "xml/utf8.h"

#define SPAN_KEY 0

/* For a value that a lossy search must not miss: see is_irregular(). */
#define IRREGULAR_KEY 1

/* Longer values are told apart by their start and their length. */
#define HASHED_BYTES 256

typedef Datum (*MakeKeys)(Window *window, const WindowNodes *selected, MemoryContext result);

static Datum
keys_of_window(FunctionCallInfo fcinfo, MakeKeys make_keys)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra keys", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Window window;
	Datum keys;

	window_open(&window, NULL,
				&(WindowColumns){PG_GETARG_INT64(0), PG_GETARG_INT32(1), PG_GETARG_DATUM(2),
								 PG_GETARG_DATUM(3)},
				NULL);
	keys = make_keys(
		&window, window_select(&window, test_parse(text_to_cstring(PG_GETARG_TEXT_PP(4)))), caller);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return keys;
}

static Datum
value_key(Slice value)
{
	return UInt32GetDatum(hash_combine(
		hash_bytes((const unsigned char *) value.chars, (int) Min(value.length, HASHED_BYTES)),
		value.length));
}

/* Is it an integer in an odd spelling, or an element whose value is not its one text node? */
static bool
is_irregular(const PackedNode *node, Slice value, const WindowNodes *children)
{
	uint32 next = children != NULL ? seek_order(children, node->order + 1) : 0;

	return is_odd_integer(value.chars, value.length) ||
		   (children != NULL && next < children->count &&
			children->nodes[next]->order <= node->last);
}

static Datum
make_value_keys(Window *window, const WindowNodes *selected, MemoryContext result)
{
	ArrayBuildState *keys = initArrayResult(INT4OID, CurrentMemoryContext, false);
	const WindowNodes *children = NULL;
	bool irregular = false;

	if (selected->count > 0 && test_wants_kind(selected->test, RUN_ELEMENT))
		children = window_select(window, test_parse("* comment() processing-instruction()"));
	for (uint32 i = 0; i < selected->count; i++)
	{
		const PackedNode *node = selected->nodes[i];
		Slice value = node_slice(node);

		accumArrayResult(keys, node_is_span(node) ? Int32GetDatum(SPAN_KEY) : value_key(value),
						 false, INT4OID, CurrentMemoryContext);
		irregular = irregular || is_irregular(node, value, children);
	}
	if (irregular)
		accumArrayResult(keys, Int32GetDatum(IRREGULAR_KEY), false, INT4OID, CurrentMemoryContext);
	return makeArrayResult(keys, result);
}

PG_FUNCTION_INFO_V1(xpra_run_keys);
Datum
xpra_run_keys(PG_FUNCTION_ARGS)
{
	return keys_of_window(fcinfo, make_value_keys);
}

PG_FUNCTION_INFO_V1(xpra_wanted_keys);
Datum
xpra_wanted_keys(PG_FUNCTION_ARGS)
{
	const text *value = PG_GETARG_TEXT_PP(0);
	size_t length = VARSIZE_ANY_EXHDR(value);
	const char *chars = utf8_from_server(VARDATA_ANY(value), &length);
	Datum keys[] = {value_key((Slice){chars, length}), Int32GetDatum(SPAN_KEY),
					Int32GetDatum(IRREGULAR_KEY)};

	PG_RETURN_ARRAYTYPE_P(construct_array(keys, lengthof(keys) - !PG_GETARG_BOOL(1), INT4OID,
										  sizeof(int32), true, TYPALIGN_INT));
}

PG_FUNCTION_INFO_V1(xpra_wanted_list_keys);
Datum
xpra_wanted_list_keys(PG_FUNCTION_ARGS)
{
	const StringSet *set = &value_list_argument(fcinfo, 0, true)->strings;
	Datum *keys = palloc((set->count + 2) * sizeof(Datum));
	int count = 0;

	for (uint32 i = 0; i < set->count; i++)
	{
		uint32 start = string_set_start(set, i);

		keys[count++] = value_key((Slice){set->bytes.data + start, set->ends[i] - start});
	}
	keys[count++] = Int32GetDatum(SPAN_KEY);
	if (PG_GETARG_BOOL(1))
		keys[count++] = Int32GetDatum(IRREGULAR_KEY);
	PG_RETURN_ARRAYTYPE_P(construct_array(keys, count, INT4OID, sizeof(int32), true, TYPALIGN_INT));
}

/* NaN stands for a span, and null for a value that is no number. */
static Datum
make_numbers(Window *window, const WindowNodes *selected, MemoryContext result)
{
	ArrayBuildState *keys = initArrayResult(FLOAT8OID, CurrentMemoryContext, false);

	for (uint32 i = 0; i < selected->count; i++)
	{
		const PackedNode *node = selected->nodes[i];
		Slice value = node_slice(node);
		double number = node_is_span(node) ? get_float8_nan()
										   : xpath_string_to_number(value.chars, value.length);

		accumArrayResult(keys, Float8GetDatum(number), isnan(number) && !node_is_span(node),
						 FLOAT8OID, CurrentMemoryContext);
	}
	return makeArrayResult(keys, result);
}

PG_FUNCTION_INFO_V1(xpra_run_numbers);
Datum
xpra_run_numbers(PG_FUNCTION_ARGS)
{
	return keys_of_window(fcinfo, make_numbers);
}

/* NaN stands for a span too. */
static Datum
make_dates(Window *window, const WindowNodes *selected, MemoryContext result)
{
	ArrayBuildState *keys = initArrayResult(FLOAT8OID, CurrentMemoryContext, false);

	for (uint32 i = 0; i < selected->count; i++)
	{
		const PackedNode *node = selected->nodes[i];
		Slice value = node_slice(node);
		double key = node_is_span(node) ? get_float8_nan() : date_key(value.chars, value.length);

		accumArrayResult(keys, Float8GetDatum(key), false, FLOAT8OID, CurrentMemoryContext);
	}
	return makeArrayResult(keys, result);
}

PG_FUNCTION_INFO_V1(xpra_run_dates);
Datum
xpra_run_dates(PG_FUNCTION_ARGS)
{
	return keys_of_window(fcinfo, make_dates);
}

/* A node's value is part of that of any node around it, and is then not repeated. */
static Datum
make_text(Window *window, const WindowNodes *selected, MemoryContext result)
{
	uint32 covered = 0;
	StringInfoData all;

	initStringInfo(&all);
	for (uint32 i = 0; i < selected->count; i++)
	{
		const PackedNode *node = selected->nodes[i];
		Slice value;

		if (node_is_span(node))
			appendStringInfoString(&all, SPAN_WORD "\n");
		if (node_is_span(node) || (node->order <= covered && kind_holds_text(node->run->kind)))
			continue;
		value = slice_for_server(window, node_slice(node));
		appendBinaryStringInfoNT(&all, value.chars, (int) value.length);
		appendStringInfoChar(&all, '\n');
		covered = Max(covered, node->last);
	}
	MemoryContextSwitchTo(result);
	return PointerGetDatum(cstring_to_text_with_len(all.data, all.len));
}

PG_FUNCTION_INFO_V1(xpra_run_text);
Datum
xpra_run_text(PG_FUNCTION_ARGS)
{
	return keys_of_window(fcinfo, make_text);
}
