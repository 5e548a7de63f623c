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

extern uint32 read_number(ByteReader *reader);
extern NumberColumn read_column(ByteReader *reader, uint32 count);

/* NULL if there are not so many. */
extern const char *read_raw(ByteReader *reader, size_t count);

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
