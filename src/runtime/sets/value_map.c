/*
 * value_map.c
 *	  Strings or numbers by the id of a node or document.
 *
 * A map is its records in order, then their offsets, then the number of offsets.
 * xpra.value_map orders by key, and xpra.value_set by value and then key.
 */
#include "postgres.h"

#include "funcapi.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"
#include "runtime/items/item.h"
#include "runtime/sets/collect.h"

typedef struct MapRecord
{
	int64 key;
	uint32 length;
	char value[FLEXIBLE_ARRAY_MEMBER]; /* padded to four bytes */
} COLLECTED_LAYOUT MapRecord;

typedef struct ValueMap
{
	Gathered set;
	uint64 size; /* of the records */
	uint32 count;
} ValueMap;

static size_t
record_size(const void *record)
{
	return sizeof(MapRecord) + INTALIGN(((const MapRecord *) record)->length);
}

static Datum
add_record(FunctionCallInfo fcinfo, int64 key, const void *value, uint32 length)
{
	Spool *state = collect_state(fcinfo);
	MapRecord record = {key, length};

	if (!PG_ARGISNULL(1) && value != NULL)
	{
		spool_append(state, &record, sizeof(record));
		spool_append(state, value, length);
		spool_append(state, "\0\0\0", INTALIGN(length) - length);
	}
	PG_RETURN_POINTER(state);
}

PG_FUNCTION_INFO_V1(xpra_text_map_add);
Datum
xpra_text_map_add(PG_FUNCTION_ARGS)
{
	text *value;

	if (PG_ARGISNULL(2))
		return add_record(fcinfo, 0, NULL, 0);
	value = PG_GETARG_TEXT_PP(2);
	return add_record(fcinfo, PG_GETARG_INT64(1), VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));
}

PG_FUNCTION_INFO_V1(xpra_number_map_add);
Datum
xpra_number_map_add(PG_FUNCTION_ARGS)
{
	double value = GETARG_NUMBER(2);

	return add_record(fcinfo, PG_GETARG_INT64(1), &value, sizeof(value));
}

PG_FUNCTION_INFO_V1(xpra_string_set_add);
Datum
xpra_string_set_add(PG_FUNCTION_ARGS)
{
	XPathItem item;
	Chars string;

	if (PG_ARGISNULL(1))
		return add_record(fcinfo, 0, NULL, 0);
	item = GETARG_ITEM(1);
	string = item_string(&item);
	return add_record(fcinfo, 0, string.length > 0 ? string.data : "", string.length);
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

static int
compare_by_key(const void *a, const void *b)
{
	return compare_record(a, ((const MapRecord *) b)->key, NULL, 0);
}

static int
compare_by_value(const void *a, const void *b)
{
	const MapRecord *right = b;

	return compare_record(a, right->key, right->value, right->length);
}

/* A record while it is sorted.  Most comparisons need not look at the record itself. */
typedef struct SortEntry
{
	uint64 prefix; /* the value's length in the top byte, and then its start; or 0 */
	int64 key;
	const MapRecord *record;
} SortEntry;

#define PREFIX_BYTES 7

static inline uint64
value_prefix(const MapRecord *record)
{
	uint64 prefix = Min(record->length, PG_UINT8_MAX);
	uint32 known = record->length < PG_UINT8_MAX ? record->length : 0;

	for (uint32 i = 0; i < PREFIX_BYTES; i++)
		prefix = prefix << BITS_PER_BYTE | (i < known ? (uint8) record->value[i] : 0);
	return prefix;
}

static inline int
compare_entries(const SortEntry *a, const SortEntry *b)
{
	if (a->prefix != b->prefix)
		return a->prefix < b->prefix ? -1 : 1;
	if (a->prefix >> (PREFIX_BYTES * BITS_PER_BYTE) > PREFIX_BYTES)
		return compare_by_value(a->record, b->record);
	return (a->key > b->key) - (a->key < b->key);
}

#define ST_SORT sort_entries
#define ST_ELEMENT_TYPE SortEntry
#define ST_COMPARE(a, b) compare_entries(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static void
sort_records(char *records, size_t bytes, bool by_value)
{
	SortEntry *entries =
		palloc_extended(bytes / sizeof(MapRecord) * sizeof(SortEntry), MCXT_ALLOC_HUGE);
	char *copy = memcpy(palloc(bytes), records, bytes);
	size_t count = 0;

	for (size_t at = 0; at < bytes; at += record_size(copy + at))
	{
		const MapRecord *record = (const MapRecord *) (copy + at);

		entries[count++] = (SortEntry){by_value ? value_prefix(record) : 0, record->key, record};
	}
	sort_entries(entries, count);
	for (size_t i = 0; i < count; i++)
	{
		size_t size = record_size(entries[i].record);

		memcpy(records, entries[i].record, size);
		records += size;
	}
	pfree(copy);
	pfree(entries);
}

static void
sort_by_key(char *records, size_t bytes)
{
	sort_records(records, bytes, false);
}

static void
sort_by_value(char *records, size_t bytes)
{
	sort_records(records, bytes, true);
}

typedef struct MapWriter
{
	Spool *records;
	Spool *offsets;
} MapWriter;

static void
write_record(const void *record, void *arg)
{
	const MapWriter *writer = arg;
	uint32 offset = spool_size(writer->records);

	if (offset != spool_size(writer->records))
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the values that the query gathers exceed 4 GB"));
	spool_append(writer->offsets, &offset, sizeof(offset));
	spool_append(writer->records, record, record_size(record));
}

static Datum
finish_map(FunctionCallInfo fcinfo, const RecordKind *kind)
{
	MapWriter writer = {collect_result(fcinfo), spool_create(CurrentMemoryContext)};
	uint32 count;

	visit_sorted(collect_state(fcinfo), kind, write_record, &writer);
	count = spool_size(writer.offsets) / sizeof(uint32);
	spool_append_all(writer.records, writer.offsets);
	spool_append(writer.records, &count, sizeof(count));
	spool_close(writer.offsets);
	return gathered_value(writer.records);
}

PG_FUNCTION_INFO_V1(xpra_value_map_finish);
Datum
xpra_value_map_finish(PG_FUNCTION_ARGS)
{
	return finish_map(fcinfo,
					  &(RecordKind){sizeof(MapRecord), record_size, compare_by_key, sort_by_key});
}

PG_FUNCTION_INFO_V1(xpra_value_set_finish);
Datum
xpra_value_set_finish(PG_FUNCTION_ARGS)
{
	return finish_map(
		fcinfo, &(RecordKind){sizeof(MapRecord), record_size, compare_by_value, sort_by_value});
}

static void
check_map(bool sound)
{
	if (!sound)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument is not a result of xpra.value_map"));
}

static inline uint32
number_in(const Gathered *set, uint64 offset)
{
	return *(const uint32 *) gathered_bytes(set, offset, sizeof(uint32));
}

static ValueMap
open_map(Gathered set)
{
	ValueMap map = {set, set.size};

	check_map(map.size >= sizeof(uint32) && map.size % sizeof(uint32) == 0);
	map.size -= sizeof(uint32);
	map.count = number_in(&set, map.size);
	check_map(map.count <= map.size / sizeof(uint32));
	map.size -= sizeof(uint32) * map.count;
	return map;
}

/* It lasts until the next call.  Its value may be long, and is there only if it is asked for. */
static inline const MapRecord *
map_record(const ValueMap *map, uint32 index, bool with_value)
{
	uint64 offset = number_in(&map->set, map->size + index * sizeof(uint32));
	const MapRecord *record;

	check_map(offset % sizeof(uint32) == 0 && offset + sizeof(MapRecord) <= map->size);
	record = gathered_bytes(&map->set, offset, sizeof(MapRecord));
	check_map(offset + record_size(record) <= map->size);
	return with_value ? gathered_bytes(&map->set, offset, record_size(record)) : record;
}

/* The index of the first record at or after this key and value. */
static uint32
seek_record(const ValueMap *map, int64 key, const char *value, uint32 length)
{
	uint32 low = 0;
	uint32 high = map->count;

	while (low < high)
	{
		uint32 middle = (low + high) / 2;

		if (compare_record(map_record(map, middle, value != NULL), key, value, length) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* That record for the key in argument 1; or NULL. */
static const MapRecord *
find_record(FunctionCallInfo fcinfo, const char *value, uint32 length)
{
	ValueMap map = open_map(gathered_argument(fcinfo));
	uint32 index = seek_record(&map, PG_GETARG_INT64(1), value, length);

	return index < map.count ? map_record(&map, index, true) : NULL;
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

typedef struct KeyReader
{
	ValueMap map;
	uint32 next;
	int64 previous;
} KeyReader;

PG_FUNCTION_INFO_V1(xpra_keys_with);
Datum
xpra_keys_with(PG_FUNCTION_ARGS)
{
	text *wanted = PG_GETARG_TEXT_PP(1);
	const char *value = VARDATA_ANY(wanted);
	uint32 length = VARSIZE_ANY_EXHDR(wanted);
	FuncCallContext *call;
	KeyReader *reader;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;

		call = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
		reader = call->user_fctx = palloc(sizeof(KeyReader));
		reader->map = open_map(gathered_argument(fcinfo));
		reader->next = seek_record(&reader->map, 0, value, length);
		reader->previous = -1;
		MemoryContextSwitchTo(caller);
	}
	call = SRF_PERCALL_SETUP();
	reader = call->user_fctx;
	while (reader->next < reader->map.count)
	{
		const MapRecord *record = map_record(&reader->map, reader->next++, true);

		if (compare_value(record, value, length) != 0)
			break;
		if (record->key == reader->previous)
			continue;
		reader->previous = record->key;
		SRF_RETURN_NEXT(call, Int64GetDatum(reader->previous));
	}
	SRF_RETURN_DONE(call);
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
