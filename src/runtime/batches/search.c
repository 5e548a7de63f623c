/*
 * search.c
 *	  Finds bytes in bytes, many places at a time.
 *
 * A place is compared in full only if its first and its last byte are right.
 */
#include "postgres.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define HAS_VECTORS
#endif

#include "runtime/batches/search.h"

/* Longer strings go to memmem(), whose time is linear whatever they repeat. */
#define MAX_WANTED 32

static int64
find_plainly(const char *bytes, size_t places, const char *wanted, size_t length)
{
	for (size_t at = 0; at < places; at++)
		if (bytes[at] == wanted[0] && bytes[at + length - 1] == wanted[length - 1] &&
			memcmp(bytes + at, wanted, length) == 0)
			return (int64) at;
	return -1;
}

#ifdef HAS_VECTORS

/* There are at least "width" places.  The last block overlaps the one before it. */
#define DEFINE_SEARCH(name, features, width, type, prefix, suffix)                                 \
	static __attribute__((target(features))) int64 name(const char *bytes, size_t places,          \
														const char *wanted, size_t length)         \
	{                                                                                              \
		type first = prefix##_set1_epi8(wanted[0]);                                                \
		type last = prefix##_set1_epi8(wanted[length - 1]);                                        \
                                                                                                   \
		for (size_t next = 0; next < places; next += (width))                                      \
		{                                                                                          \
			const char *at = bytes + Min(next, places - (width));                                  \
			uint32 likely = (uint32) prefix##_movemask_epi8(prefix##_and_##suffix(                 \
				prefix##_cmpeq_epi8(first, prefix##_loadu_##suffix((const type *) at)),            \
				prefix##_cmpeq_epi8(last,                                                          \
									prefix##_loadu_##suffix((const type *) (at + length - 1)))));  \
                                                                                                   \
			for (; likely != 0; likely &= likely - 1)                                              \
				if (memcmp(at + __builtin_ctz(likely), wanted, length) == 0)                       \
					return at + __builtin_ctz(likely) - bytes;                                     \
		}                                                                                          \
		return -1;                                                                                 \
	}

DEFINE_SEARCH(find_with_sse2, "sse2", 16, __m128i, _mm, si128)
DEFINE_SEARCH(find_with_avx2, "avx2", 32, __m256i, _mm256, si256)

#endif

int64
find_bytes(const char *bytes, size_t length, const char *wanted, size_t wanted_length)
{
	size_t places = length - wanted_length + 1;
	const char *found;

	if (wanted_length == 0 || wanted_length > length)
		return wanted_length == 0 ? 0 : -1;
	if (wanted_length <= MAX_WANTED && places < 16)
		return find_plainly(bytes, places, wanted, wanted_length);
#ifdef HAS_VECTORS
	if (wanted_length <= MAX_WANTED && places >= 32 && __builtin_cpu_supports("avx2"))
		return find_with_avx2(bytes, places, wanted, wanted_length);
	if (wanted_length <= MAX_WANTED)
		return find_with_sse2(bytes, places, wanted, wanted_length);
#endif
	found = memmem(bytes, length, wanted, wanted_length);
	return found != NULL ? found - bytes : -1;
}
