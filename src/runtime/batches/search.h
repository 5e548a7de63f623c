/*
 * search.h
 *	  Finds bytes in bytes.
 */
#ifndef XPRA_RUNTIME_BATCHES_SEARCH_H
#define XPRA_RUNTIME_BATCHES_SEARCH_H

/* As memmem(), but quicker to start on short strings.  Returns the offset, or -1. */
extern int64 find_bytes(const char *bytes, size_t length, const char *wanted, size_t wanted_length);

#endif
