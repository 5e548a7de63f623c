/*
 * column.h
 *	  Numbers and columns of numbers as bytes.
 *
 * A number takes seven bits a byte, low bits first.  A column starts with one number: eight times
 * its least value, plus a width from 0 to 4.  Each value then takes that many bytes, less the least
 * one and low byte first.  So any value can be read without the others.  An empty column takes no
 * bytes.
 */
#ifndef XPRA_STORE_PACKED_COLUMN_H
#define XPRA_STORE_PACKED_COLUMN_H

#include "lib/stringinfo.h"

extern void write_number(StringInfo out, uint64 number);
extern void write_column(StringInfo out, const uint32 *values, uint32 count);

/* Bytes that are not trusted.  Reading past their end sets "failed", and gives zeros. */
typedef struct ByteReader
{
	const uint8 *next;
	const uint8 *end;
	bool failed;
} ByteReader;

typedef struct NumberColumn
{
	const uint8 *bytes;
	uint32 base;
	int width;
} NumberColumn;

/* Of a column's first number, which is the longest. */
#define MAX_NUMBER_BYTES 5

#define MORE_BITS 0x80
#define WIDTH_BITS 3
#define MAX_WIDTH 4

extern uint64 read_long_number(ByteReader *reader, uint64 limit);

static inline uint32
read_number(ByteReader *reader)
{
	if (reader->next < reader->end && *reader->next < MORE_BITS)
		return *reader->next++;
	return (uint32) read_long_number(reader, PG_UINT32_MAX);
}

/* NULL if there are not so many. */
static inline const char *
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

static inline NumberColumn
read_column(ByteReader *reader, uint32 count)
{
	uint64 first = count == 0 ? 0
				   : reader->next < reader->end && *reader->next < MORE_BITS
					   ? *reader->next++
					   : read_long_number(reader, PG_UINT64_MAX);
	NumberColumn column = {reader->next, (uint32) (first >> WIDTH_BITS),
						   (int) (first & ((1 << WIDTH_BITS) - 1))};

	if (column.width > MAX_WIDTH || read_raw(reader, (size_t) count * column.width) == NULL)
	{
		reader->failed = true;
		column.width = 0;
	}
	return column;
}

/* Copies "count" values, from the one at "index" on. */
extern void unpack_column(const NumberColumn *column, uint32 index, uint32 count,
						  uint32 *restrict values);

static inline uint32
column_value(const NumberColumn *column, uint32 index)
{
	const uint8 *at = column->bytes + (size_t) index * column->width;

	switch (column->width)
	{
		case 0:
			return column->base;
		case 1:
			return column->base + at[0];
		case 2:
			return column->base + (at[0] | at[1] << 8);
		case 3:
			return column->base + (at[0] | at[1] << 8 | at[2] << 16);
		default:
			return column->base + (at[0] | at[1] << 8 | at[2] << 16 | (uint32) at[3] << 24);
	}
}

#endif
