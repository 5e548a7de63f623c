/*
 * prefetch.h
 *	  Asks the processor for memory that will soon be read.
 */
#ifndef XPRA_STORE_READ_PREFETCH_H
#define XPRA_STORE_READ_PREFETCH_H

#define CACHE_LINE 64

/* The address need not be valid. */
static inline void
prefetch_bytes(const char *bytes, size_t length)
{
#ifdef __GNUC__
	for (size_t at = 0; at < length; at += CACHE_LINE)
		__builtin_prefetch(bytes + at);
#endif
}

#endif
