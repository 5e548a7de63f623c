/*
 * link_map.c
 *	  The rows of a user's table by the value of a key, as a hash table.
 *
 * It is a hash join's table that lasts for the whole statement.  PostgreSQL's own may be built anew
 * in each round of a recursive query, and for each row that a subquery runs for.
 *
 * A map is its records, then its buckets, then their number.  A record is known by its place, which
 * is one more than its offset in words.  A bucket has that of its last record, and each record that
 * of the one before it.
 */
#include "postgres.h"

#include "runtime/sets/collect.h"
#include "set_call.h"

typedef struct LinkRecord
{
	int64 key;
	uint32 previous; /* or 0 */
	uint32 length;
	char fields[FLEXIBLE_ARRAY_MEMBER]; /* padded to a word */
} COLLECTED_LAYOUT LinkRecord;

#define WORD sizeof(uint32)
#define MAX_BUCKETS_PER_RECORD 8

static size_t
record_size(const void *record)
{
	return sizeof(LinkRecord) + INTALIGN(((const LinkRecord *) record)->length);
}

static const RecordKind record_kind = {sizeof(LinkRecord), record_size};

PG_FUNCTION_INFO_V1(xpra_link_map_add);
Datum
xpra_link_map_add(PG_FUNCTION_ARGS)
{
	Spool *state = collect_state(fcinfo);

	if (!any_null_input(fcinfo))
	{
		const bytea *fields = PG_GETARG_BYTEA_PP(2);
		LinkRecord record = {PG_GETARG_INT64(1), 0, VARSIZE_ANY_EXHDR(fields)};

		spool_append(state, &record, sizeof(record));
		spool_append(state, VARDATA_ANY(fields), record.length);
		spool_append(state, "\0\0\0", INTALIGN(record.length) - record.length);
	}
	PG_RETURN_POINTER(state);
}

/* Keys that count up stay together, and a prime spreads those that count in any other stride. */
static inline uint32
bucket_of(int64 key, uint32 nbuckets)
{
	return (uint64) key <= PG_UINT32_MAX ? (uint32) key % nbuckets : (uint64) key % nbuckets;
}

static uint32
prime_from(uint32 number)
{
	for (uint32 divisor = 2; divisor * divisor <= number; divisor++)
		if (number % divisor == 0)
		{
			number++;
			divisor = 1;
		}
	return number;
}

typedef struct MapWriter
{
	Spool *map;
	uint32 nbuckets;
	uint32 *buckets;
} MapWriter;

static void
write_record(const void *input, void *arg)
{
	const MapWriter *writer = arg;
	const LinkRecord *record = input;
	uint32 *bucket = &writer->buckets[bucket_of(record->key, writer->nbuckets)];
	LinkRecord head = {record->key, *bucket, record->length};

	*bucket = spool_size(writer->map) / WORD + 1;
	spool_append(writer->map, &head, sizeof(head));
	spool_append(writer->map, record->fields, INTALIGN(record->length));
}

typedef struct KeySpread
{
	uint64 count;
	int64 least;
	int64 greatest;
} KeySpread;

static void
note_key(const void *record, void *arg)
{
	KeySpread *spread = arg;
	int64 key = ((const LinkRecord *) record)->key;

	*spread = (KeySpread){spread->count + 1, Min(spread->least, key), Max(spread->greatest, key)};
}

/* Keys that lie close together each get a bucket, so a lookup that finds nothing reads no record.
 */
static uint32
count_buckets(const Spool *records)
{
	KeySpread spread = {0, PG_INT64_MAX, PG_INT64_MIN};
	uint64 range;

	visit_unsorted(records, &record_kind, note_key, &spread);
	range = (uint64) spread.greatest - (uint64) spread.least;
	return prime_from(Min(range < MAX_BUCKETS_PER_RECORD * spread.count ? range : 2 * spread.count,
						  spool_limit() / WORD) +
					  1);
}

PG_FUNCTION_INFO_V1(xpra_link_map_finish);
Datum
xpra_link_map_finish(PG_FUNCTION_ARGS)
{
	const Spool *records = collect_state(fcinfo);
	MapWriter writer = {collect_result(fcinfo), count_buckets(records)};

	if (spool_size(records) / WORD >= PG_UINT32_MAX)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the rows that the query gathers exceed 16 GB"),
				errhint("xpra.explain names the foreign keys that lack an index."));
	writer.buckets = palloc0(writer.nbuckets * WORD);
	visit_unsorted(records, &record_kind, write_record, &writer);
	spool_append(writer.map, writer.buckets, writer.nbuckets * WORD);
	spool_append(writer.map, &writer.nbuckets, WORD);
	pfree(writer.buckets);
	return gathered_value(writer.map);
}

static _Noreturn void
report_no_map(void)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("argument is not a result of xpra.link_map"));
	pg_unreachable();
}

static inline void
check_map(bool sound)
{
	if (unlikely(!sound))
		report_no_map();
}

static inline uint32
first_place(const Gathered *map, int64 key)
{
	uint64 words = map->size / WORD;
	uint32 nbuckets;

	check_map(words > 0);
	nbuckets = *GATHERED_RECORD(map, uint32, words - 1);
	check_map(nbuckets > 0 && nbuckets < words);
	return *GATHERED_RECORD(map, uint32, words - 1 - nbuckets + bucket_of(key, nbuckets));
}

/* The first record with this key, from a place on.  Returns its place, or 0. */
static inline uint32
find_record(const Gathered *map, uint32 place, int64 key, LinkRecord *record)
{
	for (; place != 0; place = record->previous)
	{
		uint64 offset = (place - 1) * WORD;

		check_map(offset + sizeof(LinkRecord) <= map->size);
		memcpy(record, gathered_bytes(map, offset, sizeof(LinkRecord)), sizeof(LinkRecord));
		check_map(record->previous < place && offset + record_size(record) <= map->size);
		if (record->key == key)
			break;
	}
	return place;
}

typedef struct Lookup
{
	SetCall set;
	uint32 next; /* the place at which to go on */
} Lookup;

PG_FUNCTION_INFO_V1(xpra_linked);
Datum
xpra_linked(PG_FUNCTION_ARGS)
{
	Gathered map = gathered_argument(fcinfo);
	int64 key = PG_GETARG_INT64(1);
	Lookup *lookup = fcinfo->flinfo->fn_extra;
	LinkRecord record;
	bytea *fields;
	uint32 place;

	if (unlikely(lookup == NULL))
		lookup = fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Lookup));
	place = find_record(&map, set_has_begun(&lookup->set) ? lookup->next : first_place(&map, key),
						key, &record);
	if (place == 0)
		return set_has_begun(&lookup->set) ? set_end(&lookup->set, fcinfo) : set_is_empty(fcinfo);
	lookup->next = record.previous;
	fields = palloc(VARHDRSZ + record.length);
	SET_VARSIZE(fields, VARHDRSZ + record.length);
	memcpy(VARDATA(fields),
		   gathered_bytes(&map, (place - 1) * WORD + sizeof(LinkRecord), record.length),
		   record.length);

	/* A set of one row takes a single call. */
	if (!set_has_begun(&lookup->set) && lookup->next == 0)
		PG_RETURN_BYTEA_P(fields);
	if (!set_has_begun(&lookup->set))
		set_begin(&lookup->set, fcinfo);
	return set_row(fcinfo, PointerGetDatum(fields));
}
