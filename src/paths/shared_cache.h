/*
 * shared_cache.h
 *	  A bounded map from digests to strings of bytes, in shared memory.
 */
#ifndef XPRA_PATHS_SHARED_CACHE_H
#define XPRA_PATHS_SHARED_CACHE_H

#include "common/sha2.h"

/* A value must be a function of its key: nothing is ever invalidated. */
typedef struct CacheKey
{
	uint8 digest[PG_SHA256_DIGEST_LENGTH];
} CacheKey;

/* A copy of the value, or NULL. */
extern void *shared_cache_get(const CacheKey *key);

/* Keeps a copy of the value if it can, evicting those that were used least recently. */
extern void shared_cache_put(const CacheKey *key, const void *value, Size size);

#endif
