/*
 * shared_cache.c
 *	  A bounded map from digests to strings of bytes, in shared memory.
 *
 * The first backend that needs it takes a small header from the spare room in the main segment,
 * so the library need not be preloaded.  The header leads to a pinned dynamic area, which holds
 * the directory and the values until the server stops.
 *
 * One lock guards it all, and is held only to search and to copy.  Readers take copies, so an entry
 * can be evicted at any time; and an entry is listed only when it is complete, so an error leaves
 * nothing to undo.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "storage/lwlock.h"
#include "storage/shmem.h"
#include "utils/dsa.h"
#include "utils/memutils.h"

#include "paths/shared_cache.h"

#define MAX_ENTRIES 1024
#define MAX_BYTES ((Size) 32 * 1024 * 1024)
#define MAX_VALUE_BYTES (MAX_BYTES / 2)

/* Allows for the area's own bookkeeping, and for holes between the values. */
#define MAX_AREA_BYTES (MAX_BYTES + MAX_BYTES / 2)

PG_FUNCTION_INFO_V1(xpra_cache_stats);

typedef struct CacheEntry
{
	CacheKey key;
	dsa_pointer value;
	Size size;
	pg_atomic_uint64 last_used;
} CacheEntry;

typedef struct CacheHeader
{
	LWLock lock;
	dsa_handle area;
	dsa_pointer entries; /* of MAX_ENTRIES; invalid until the area is ready */
	int nentries;
	Size bytes;

	/* Their sum is the clock of last_used. */
	pg_atomic_uint64 hits;
	pg_atomic_uint64 misses;
} CacheHeader;

static CacheHeader *header = NULL;
static dsa_area *area = NULL;
static CacheEntry *entries = NULL;

/* Returns NULL if the spare room is gone, as it can be once the lock table has overflowed. */
static CacheHeader *
try_shmem_init(bool *found)
{
	MemoryContext caller = CurrentMemoryContext;
	uint32 holdoff = InterruptHoldoffCount;
	CacheHeader *volatile result = NULL;

	PG_TRY();
	{
		result = ShmemInitStruct("xpra cache", sizeof(CacheHeader), found);
	}
	PG_CATCH();
	{
		/* ShmemInitStruct() undoes its work, and releases its lock, before it raises this. */
		if (geterrcode() != ERRCODE_OUT_OF_MEMORY)
			PG_RE_THROW();
		MemoryContextSwitchTo(caller);
		FlushErrorState();
		InterruptHoldoffCount = holdoff;
	}
	PG_END_TRY();
	return result;
}

static bool
find_header(void)
{
	bool found;

	if (header != NULL)
		return true;

	LWLockAcquire(AddinShmemInitLock, LW_EXCLUSIVE);
	header = try_shmem_init(&found);
	if (header != NULL && !found)
	{
		memset(header, 0, sizeof(CacheHeader));
		LWLockInitialize(&header->lock, LWLockNewTrancheId());
		pg_atomic_init_u64(&header->hits, 0);
		pg_atomic_init_u64(&header->misses, 0);
	}
	LWLockRelease(AddinShmemInitLock);

	if (header != NULL)
		LWLockRegisterTranche(header->lock.tranche, "xpra_cache");
	return header != NULL;
}

/* Until it is pinned, the area belongs to the current resource owner, and an error destroys it. */
static dsa_area *
create_area(void)
{
	dsa_area *created = dsa_create(header->lock.tranche);
	dsa_pointer directory = dsa_allocate(created, MAX_ENTRIES * sizeof(CacheEntry));

	dsa_set_size_limit(created, MAX_AREA_BYTES);
	dsa_pin(created);
	header->area = dsa_get_handle(created);
	header->entries = directory;
	return created;
}

static bool
attach(void)
{
	MemoryContext caller;
	dsa_area *attached;

	if (area != NULL)
		return true;
	if (!find_header())
		return false;

	caller = MemoryContextSwitchTo(TopMemoryContext);
	LWLockAcquire(&header->lock, LW_EXCLUSIVE);
	attached = DsaPointerIsValid(header->entries) ? dsa_attach(header->area) : create_area();
	entries = dsa_get_address(attached, header->entries);
	dsa_pin_mapping(attached);
	area = attached;
	LWLockRelease(&header->lock);
	MemoryContextSwitchTo(caller);
	return true;
}

static uint64
now(void)
{
	return pg_atomic_read_u64(&header->hits) + pg_atomic_read_u64(&header->misses);
}

static CacheEntry *
find_entry(const CacheKey *key)
{
	for (CacheEntry *entry = entries; entry < entries + header->nentries; entry++)
	{
		if (memcmp(&entry->key, key, sizeof(CacheKey)) == 0)
			return entry;
	}
	return NULL;
}

void *
shared_cache_get(const CacheKey *key)
{
	CacheEntry *entry;
	void *copy = NULL;

	if (!attach())
		return NULL;

	LWLockAcquire(&header->lock, LW_SHARED);
	entry = find_entry(key);
	pg_atomic_fetch_add_u64(entry != NULL ? &header->hits : &header->misses, 1);
	if (entry != NULL)
	{
		copy = palloc(entry->size);
		memcpy(copy, dsa_get_address(area, entry->value), entry->size);
		pg_atomic_write_u64(&entry->last_used, now());
	}
	LWLockRelease(&header->lock);
	return copy;
}

static void
evict_oldest(void)
{
	CacheEntry *oldest = entries;
	dsa_pointer value;

	for (CacheEntry *entry = entries; entry < entries + header->nentries; entry++)
	{
		if (pg_atomic_read_u64(&entry->last_used) < pg_atomic_read_u64(&oldest->last_used))
			oldest = entry;
	}

	/* Mapping the value's segment can fail, so that comes first. */
	value = oldest->value;
	(void) dsa_get_address(area, value);
	header->bytes -= oldest->size;
	*oldest = entries[--header->nentries];
	dsa_free(area, value);
}

static dsa_pointer
make_room(Size size)
{
	dsa_pointer place;

	while (header->nentries == MAX_ENTRIES || header->bytes + size > MAX_BYTES)
		evict_oldest();
	while (!DsaPointerIsValid(place = dsa_allocate_extended(area, size, DSA_ALLOC_NO_OOM)) &&
		   header->nentries > 0)
		evict_oldest();
	return place;
}

void
shared_cache_put(const CacheKey *key, const void *value, Size size)
{
	dsa_pointer place;

	if (size > MAX_VALUE_BYTES || !attach())
		return;

	LWLockAcquire(&header->lock, LW_EXCLUSIVE);

	/* Another backend may have missed at the same time, and finished first. */
	if (find_entry(key) == NULL && DsaPointerIsValid(place = make_room(size)))
	{
		CacheEntry *entry = &entries[header->nentries];

		memcpy(dsa_get_address(area, place), value, size);
		entry->key = *key;
		entry->value = place;
		entry->size = size;
		pg_atomic_init_u64(&entry->last_used, now());
		header->nentries++;
		header->bytes += size;
	}
	LWLockRelease(&header->lock);
}

/* All columns are null if the server had no room for the cache. */
Datum
xpra_cache_stats(PG_FUNCTION_ARGS)
{
	TupleDesc descriptor;
	Datum values[4] = {0};
	bool nulls[4];
	bool exists = find_header();

	if (get_call_result_type(fcinfo, NULL, &descriptor) != TYPEFUNC_COMPOSITE)
		elog(ERROR, "return type must be a row type");

	memset(nulls, !exists, sizeof(nulls));
	if (exists)
	{
		LWLockAcquire(&header->lock, LW_SHARED);
		values[0] = Int64GetDatum((int64) pg_atomic_read_u64(&header->hits));
		values[1] = Int64GetDatum((int64) pg_atomic_read_u64(&header->misses));
		values[2] = Int64GetDatum(header->nentries);
		values[3] = Int64GetDatum((int64) header->bytes);
		LWLockRelease(&header->lock);
	}
	return HeapTupleGetDatum(heap_form_tuple(descriptor, values, nulls));
}
