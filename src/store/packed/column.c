/*
 * column.c
 *	  Writes and reads numbers and columns of numbers.
 */
#include "postgres.h"

#include "store/packed/column.h"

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

uint64
read_long_number(ByteReader *reader, uint64 limit)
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

/* The compiler vectorises these loops. */
void
unpack_column(const NumberColumn *column, uint32 index, uint32 count, uint32 *restrict values)
{
	const uint8 *restrict at = column->bytes + (size_t) index * column->width;
	uint32 base = column->base;

	if (column->width == 0)
		for (size_t i = 0; i < count; i++)
			values[i] = base;
	else if (column->width == 1)
		for (size_t i = 0; i < count; i++)
			values[i] = base + at[i];
	else if (column->width == 2)
		for (size_t i = 0; i < count; i++)
			values[i] = base + (at[2 * i] | at[2 * i + 1] << 8);
	else if (column->width == 3)
		for (size_t i = 0; i < count; i++)
			values[i] = base + (at[3 * i] | at[3 * i + 1] << 8 | at[3 * i + 2] << 16);
	else
		for (uint32 i = 0; i < count; i++)
			values[i] = column_value(column, index + i);
}
