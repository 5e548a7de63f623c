/*
 * column.c
 *	  Writes and reads numbers and columns of numbers.
 */
#include "postgres.h"

#include "store/packed/column.h"

#define MORE_BITS 0x80
#define WIDTH_BITS 3
#define MAX_WIDTH 4

/* Of a column's first number, which is the longest. */
#define MAX_NUMBER_BYTES 5

static inline uint8 *
put_number(uint8 *at, uint64 number)
{
	for (; number >= MORE_BITS; number >>= 7)
		*at++ = (uint8) (number | MORE_BITS);
	*at++ = (uint8) number;
	return at;
}

static inline uint8 *
make_room(StringInfo out, size_t count)
{
	if (out->len + count >= out->maxlen)
		enlargeStringInfo(out, (int) Min(count, PG_INT32_MAX));
	return (uint8 *) out->data + out->len;
}

void
write_number(StringInfo out, uint64 number)
{
	uint8 *end = put_number(make_room(out, MAX_NUMBER_BYTES), number);

	out->len = (int) (end - (uint8 *) out->data);
}

void
write_column(StringInfo out, const uint32 *values, uint32 count)
{
	uint32 least = PG_UINT32_MAX;
	uint32 greatest = 0;
	int width = 0;
	uint8 *at;

	if (count <= 1)
	{
		if (count == 1)
			write_number(out, (uint64) values[0] << WIDTH_BITS);
		return;
	}
	for (uint32 i = 0; i < count; i++)
	{
		least = Min(least, values[i]);
		greatest = Max(greatest, values[i]);
	}
	for (uint32 range = greatest - least; range != 0; range >>= BITS_PER_BYTE)
		width++;
	at = make_room(out, MAX_NUMBER_BYTES + (size_t) count * width + MAX_WIDTH);
	at = put_number(at, (uint64) least << WIDTH_BITS | width);

	/* Each value overwrites the bytes that the one before did not need. */
	for (uint32 i = 0; width > 0 && i < count; i++, at += width)
		for (int byte = 0; byte < MAX_WIDTH; byte++)
			at[byte] = (uint8) ((values[i] - least) >> (byte * BITS_PER_BYTE));
	out->len = (int) (at - (uint8 *) out->data);
}

static inline uint64
take_number(ByteReader *reader, uint64 limit)
{
	uint64 number = 0;

	for (int i = 0; i < MAX_NUMBER_BYTES && reader->next < reader->end; i++)
	{
		uint8 byte = *reader->next++;

		number |= (uint64) (byte & ~MORE_BITS) << (7 * i);
		if (byte < MORE_BITS && number <= limit)
			return number;
	}
	reader->failed = true;
	return 0;
}

uint32
read_number(ByteReader *reader)
{
	return (uint32) take_number(reader, PG_UINT32_MAX);
}

const char *
read_raw(ByteReader *reader, size_t count)
{
	const uint8 *start = reader->next;

	if (count > reader->end - reader->next)
	{
		reader->failed = true;
		return NULL;
	}
	reader->next += count;
	return (const char *) start;
}

NumberColumn
read_column(ByteReader *reader, uint32 count)
{
	uint64 first = count > 0 ? take_number(reader, PG_UINT64_MAX) : 0;
	NumberColumn column = {reader->next, (uint32) (first >> WIDTH_BITS),
						   (int) (first & ((1 << WIDTH_BITS) - 1))};

	if (column.width > MAX_WIDTH || read_raw(reader, (size_t) count * column.width) == NULL)
	{
		reader->failed = true;
		column.width = 0;
	}
	return column;
}
