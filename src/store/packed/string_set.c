/*
 * string_set.c
 *	  Numbers distinct strings of bytes.
 */
#include "postgres.h"

#include "store/packed/string_set.h"

#define FIRST_SLOTS 64

/* Odd, and 2^64 over the golden ratio. */
#define HASH_FACTOR UINT64CONST(0x9E3779B97F4A7C15)

void
string_set_init(StringSet *set)
{
	initStringInfo(&set->bytes);
	set->capacity = FIRST_SLOTS;
	set->slots = palloc(FIRST_SLOTS * sizeof(uint32));
	set->ends = palloc(FIRST_SLOTS / 2 * sizeof(uint32));
	set->hashes = palloc(FIRST_SLOTS / 2 * sizeof(uint32));
	string_set_clear(set);
}

void
string_set_clear(StringSet *set)
{
	set->bytes.len = 0;
	set->count = 0;
	set->nslots = FIRST_SLOTS;
	memset(set->slots, 0, FIRST_SLOTS * sizeof(uint32));
}

static void
grow(StringSet *set)
{
	uint32 mask;

	set->nslots *= 2;
	if (set->nslots > set->capacity)
	{
		set->slots = repalloc(set->slots, set->nslots * sizeof(uint32));
		set->ends = repalloc(set->ends, set->nslots / 2 * sizeof(uint32));
		set->hashes = repalloc(set->hashes, set->nslots / 2 * sizeof(uint32));
		set->capacity = set->nslots;
	}
	memset(set->slots, 0, set->nslots * sizeof(uint32));
	mask = set->nslots - 1;
	for (uint32 number = 0; number < set->count; number++)
	{
		uint32 slot = set->hashes[number] & mask;

		while (set->slots[slot] != 0)
			slot = (slot + 1) & mask;
		set->slots[slot] = number + 1;
	}
}

static inline uint64
mix(uint64 hash, uint64 word)
{
	hash = (hash ^ word) * HASH_FACTOR;
	return hash ^ hash >> 32;
}

static inline uint64
word_at(const uint8 *at)
{
	uint64 word;

	memcpy(&word, at, sizeof(word));
	return word;
}

static inline uint64
half_word_at(const uint8 *at)
{
	uint32 half;

	memcpy(&half, at, sizeof(half));
	return half;
}

/*
 * Most strings are short names, for which hash_bytes() takes several times as long.  The last word
 * overlaps the one before it, so that no loop goes over single bytes.
 */
static inline uint32
hash_string(const uint8 *at, uint32 length)
{
	const uint8 *end = at + length;
	uint64 hash = mix(0, length);

	if (length >= 8)
	{
		for (; end - at > 8; at += 8)
			hash = mix(hash, word_at(at));
		hash = mix(hash, word_at(end - 8));
	}
	else if (length >= 4)
		hash = mix(hash, half_word_at(at) << 32 | half_word_at(end - 4));
	else if (length > 0)
		hash = mix(hash, at[0] << 16 | at[length / 2] << 8 | end[-1]);
	return (uint32) mix(hash, 0);
}

/* The slot that has the string, or else the free one where it belongs. */
static inline uint32 *
find_slot(const StringSet *set, const void *string, uint32 length, uint32 hash)
{
	for (uint32 slot = hash;; slot++)
	{
		uint32 *entry = &set->slots[slot & (set->nslots - 1)];
		uint32 start;

		if (*entry == 0)
			return entry;
		if (set->hashes[*entry - 1] != hash)
			continue;
		start = string_set_start(set, *entry - 1);
		if (set->ends[*entry - 1] - start == length &&
			memcmp(set->bytes.data + start, string, length) == 0)
			return entry;
	}
}

uint32
string_set_find(const StringSet *set, const void *string, uint32 length)
{
	return *find_slot(set, string, length, hash_string(string, length)) - 1;
}

uint32
string_set_add(StringSet *set, const void *string, uint32 length)
{
	uint32 hash = hash_string(string, length);
	uint32 *entry;

	if (set->count == set->nslots / 2)
		grow(set);
	entry = find_slot(set, string, length, hash);
	if (*entry == 0)
	{
		appendBinaryStringInfoNT(&set->bytes, string, (int) length);
		set->ends[set->count] = set->bytes.len;
		set->hashes[set->count] = hash;
		*entry = ++set->count;
	}
	return *entry - 1;
}
