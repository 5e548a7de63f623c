/*
 * value_map.c
 *	  Strings or numbers by the id of a node or document.
 *
 * A map is its records as they were gathered, then their offsets in order, then the number of
 * offsets.  xpra.value_map orders by key, and xpra.value_set by value and then key.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"
#include "runtime/sets/collect.h"

typedef struct MapRecord
{
	int64 key;
	uint32 length;
	char value[FLEXIBLE_ARRAY_MEMBER]; /* padded to four bytes */
} COLLECTED_LAYOUT MapRecord;

typedef struct ValueMap
{
	const char *records;
	size_t size;
	const uint32 *offsets;
	uint32 count;
} ValueMap;

static size_t
record_size(const MapRecord *record)
{
	return sizeof(MapRecord) + INTALIGN(record->length);
}

static Datum
add_record(FunctionCallInfo fcinfo, const void *value, uint32 length)
{
	StringInfo state = collect_state(fcinfo);
	MapRecord record = {PG_GETARG_INT64(1), length};

	if (!PG_ARGISNULL(1) && value != NULL)
	{
		collect_append(state, &record, sizeof(record));
		collect_append(state, value, (int) length);
		collect_append(state, "\0\0\0", (int) (INTALIGN(length) - length));
	}
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_text_map_add);
Datum
xpra_text_map_add(PG_FUNCTION_ARGS)
{
	text *value;

	if (PG_ARGISNULL(2))
		return add_record(fcinfo, NULL, 0);
	value = PG_GETARG_TEXT_PP(2);
	return add_record(fcinfo, VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));
}

PG_FUNCTION_INFO_V1(xpra_number_map_add);
Datum
xpra_number_map_add(PG_FUNCTION_ARGS)
{
	double value = GETARG_NUMBER(2);

	return add_record(fcinfo, &value, sizeof(value));
}

static int
compare_value(const MapRecord *record, const char *value, uint32 length)
{
	if (record->length != length)
		return record->length < length ? -1 : 1;
	return memcmp(record->value, value, length);
}

/* By value and then by key; or by key alone if "value" is NULL. */
static int
compare_record(const MapRecord *record, int64 key, const char *value, uint32 length)
{
	int order = value != NULL ? compare_value(record, value, length) : 0;

	return order != 0 ? order : (record->key > key) - (record->key < key);
}

typedef struct Order
{
	const char *records;
	bool by_value;
} Order;

static int
compare_offsets(const void *a, const void *b, void *arg)
{
	const Order *order = arg;
	const MapRecord *left = (const MapRecord *) (order->records + *(const uint32 *) a);
	const MapRecord *right = (const MapRecord *) (order->records + *(const uint32 *) b);

	return compare_record(left, right->key, order->by_value ? right->value : NULL, right->length);
}

static Datum
finish_map(FunctionCallInfo fcinfo, bool by_value)
{
	StringInfo state = collect_state(fcinfo);
	size_t size = state->len;
	uint32 count = 0;
	uint32 *offsets;
	bytea *map;

	for (size_t at = 0; at < size; at += record_size((MapRecord *) (state->data + at)))
		count++;
	map = collect_copy(fcinfo, sizeof(uint32) * (count + 1));
	offsets = (uint32 *) (VARDATA(map) + size);
	for (uint32 i = 1; i < count; i++)
		offsets[i] = offsets[i - 1] + record_size((MapRecord *) (state->data + offsets[i - 1]));
	qsort_interruptible(offsets, count, sizeof(uint32), compare_offsets,
						&(Order){state->data, by_value});
	offsets[count] = count;
	PG_RETURN_BYTEA_P(map);
}

PG_FUNCTION_INFO_V1(xpra_value_map_finish);
Datum
xpra_value_map_finish(PG_FUNCTION_ARGS)
{
	return finish_map(fcinfo, false);
}

PG_FUNCTION_INFO_V1(xpra_value_set_finish);
Datum
xpra_value_set_finish(PG_FUNCTION_ARGS)
{
	return finish_map(fcinfo, true);
}

static void
check_map(bool sound)
{
	if (!sound)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument is not a result of xpra.value_map"));
}

static ValueMap
open_map(const bytea *bytes)
{
	ValueMap map = {VARDATA(bytes), VARSIZE(bytes) - VARHDRSZ};

	check_map(map.size >= sizeof(uint32) && map.size % sizeof(uint32) == 0);
	map.size -= sizeof(uint32);
	map.count = *(const uint32 *) (map.records + map.size);
	check_map(map.count <= map.size / sizeof(uint32));
	map.size -= sizeof(uint32) * map.count;
	map.offsets = (const uint32 *) (map.records + map.size);
	return map;
}

static const MapRecord *
map_record(const ValueMap *map, uint32 index)
{
	size_t offset = map->offsets[index];
	const MapRecord *record = (const MapRecord *) (map->records + offset);

	check_map(offset % sizeof(uint32) == 0 && offset + sizeof(MapRecord) <= map->size &&
			  offset + record_size(record) <= map->size);
	return record;
}

/* The first record at or after the key in argument 1 and this value; or NULL. */
static const MapRecord *
find_record(FunctionCallInfo fcinfo, const char *value, uint32 length)
{
	ValueMap map = open_map(PG_GETARG_BYTEA_P(0));
	uint32 low = 0;
	uint32 high = map.count;

	while (low < high)
	{
		uint32 middle = (low + high) / 2;

		if (compare_record(map_record(&map, middle), PG_GETARG_INT64(1), value, length) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low < map.count ? map_record(&map, low) : NULL;
}

PG_FUNCTION_INFO_V1(xpra_first_text);
Datum
xpra_first_text(PG_FUNCTION_ARGS)
{
	const MapRecord *record = find_record(fcinfo, NULL, 0);

	if (record == NULL || record->key > PG_GETARG_INT64(2))
		PG_RETURN_NULL();
	pg_verifymbstr(record->value, (int) record->length, false);
	PG_RETURN_TEXT_P(cstring_to_text_with_len(record->value, (int) record->length));
}

PG_FUNCTION_INFO_V1(xpra_has_text);
Datum
xpra_has_text(PG_FUNCTION_ARGS)
{
	text *wanted = PG_GETARG_TEXT_PP(3);
	const char *value = VARDATA_ANY(wanted);
	uint32 length = VARSIZE_ANY_EXHDR(wanted);
	const MapRecord *record = find_record(fcinfo, value, length);

	PG_RETURN_BOOL(record != NULL && compare_value(record, value, length) == 0 &&
				   record->key <= PG_GETARG_INT64(2));
}

PG_FUNCTION_INFO_V1(xpra_number_at);
Datum
xpra_number_at(PG_FUNCTION_ARGS)
{
	const MapRecord *record =
		PG_ARGISNULL(0) || PG_ARGISNULL(1) ? NULL : find_record(fcinfo, NULL, 0);
	double value = GETARG_NUMBER(2);

	if (record != NULL && record->key == PG_GETARG_INT64(1))
	{
		check_map(record->length == sizeof(value));
		memcpy(&value, record->value, sizeof(value));
	}
	if (isnan(value))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(value);
}
