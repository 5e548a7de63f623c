/*
 * search.h
 *	  Finds bytes in bytes.
 */
#ifndef XPRA_RUNTIME_BATCHES_SEARCH_H
#define XPRA_RUNTIME_BATCHES_SEARCH_H

/* As memmem(), but quicker to start on short strings.  Returns the offset, or -1. */
extern int64 find_bytes(const char *bytes, size_t length, const char *wanted, size_t wanted_length);

/* Is each byte from 1 to 127? */
static inline bool
is_plain_ascii(const char *bytes, size_t length)
{
	const uint64 ones = UINT64CONST(0x0101010101010101);
	uint64 seen = 0;
	uint64 word;

	if (length < sizeof(word))
	{
		for (size_t at = 0; at < length; at++)
			seen |= (uint8) bytes[at] | (uint8) (bytes[at] - 1);
		return !IS_HIGHBIT_SET(seen);
	}
	for (size_t at = 0; at < length; at += sizeof(word))
	{
		memcpy(&word, bytes + Min(at, length - sizeof(word)), sizeof(word));
		seen |= word | (word - ones);
	}
	return (seen & ones * HIGHBIT) == 0;
}

#endif
