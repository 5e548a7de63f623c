/*
 * varint.h
 *	  Unsigned integers in seven bits a byte, low bits first.
 */
#ifndef XPRA_MAPPING_VARINT_H
#define XPRA_MAPPING_VARINT_H

#include "lib/stringinfo.h"

#define VARINT_MORE 0x80

static inline void
varint_append(StringInfo buffer, uint32 value)
{
	for (; value >= VARINT_MORE; value >>= 7)
		appendStringInfoCharMacro(buffer, (char) (value | VARINT_MORE));
	appendStringInfoCharMacro(buffer, (char) value);
}

/* Never reads at or past "end", whatever the bytes are. */
static inline uint32
varint_read(const uint8 **cursor, const uint8 *end)
{
	uint32 value = 0;

	for (int shift = 0; *cursor < end && shift < 32; shift += 7)
	{
		uint8 byte = *(*cursor)++;

		value |= (uint32) (byte & ~VARINT_MORE) << shift;
		if (byte < VARINT_MORE)
			break;
	}
	return value;
}

#endif
