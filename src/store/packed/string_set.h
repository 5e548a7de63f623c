/*
 * string_set.h
 *	  Numbers distinct strings of bytes from 0, in the order in which they come.
 */
#ifndef XPRA_STORE_PACKED_STRING_SET_H
#define XPRA_STORE_PACKED_STRING_SET_H

#include "lib/stringinfo.h"

typedef struct StringSet
{
	StringInfoData bytes; /* the strings, one after another */
	uint32 *ends;
	uint32 count;

	uint32 *hashes;
	uint32 *slots;	 /* each 0, or a string's number plus one */
	uint32 nslots;	 /* a power of two, and at least twice the count */
	uint32 capacity; /* the most slots that the arrays have room for */
} StringSet;

#define NOT_IN_SET PG_UINT32_MAX

/* The set stays in the current memory context. */
extern void string_set_init(StringSet *set);
extern void string_set_clear(StringSet *set);

/* A new string gets the number "count". */
extern uint32 string_set_add(StringSet *set, const void *string, uint32 length);
extern uint32 string_set_find(const StringSet *set, const void *string, uint32 length);

static inline uint32
string_set_start(const StringSet *set, uint32 number)
{
	return number > 0 ? set->ends[number - 1] : 0;
}

#endif
