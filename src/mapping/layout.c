/*
 * layout.c
 *	  Writes and reads the _layout column.
 */
#include "postgres.h"

#include "fmgr.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "mapping/layout.h"
#include "mapping/varint.h"

#define SUBJECT_LAST_TEXT 0

static uint32
exception_key(int slot, uint32 subject)
{
	return subject << LAYOUT_SLOT_BITS | (uint32) slot;
}

void
layout_set_slot(LayoutBuilder *builder, int slot, SlotRange range)
{
	while (builder->nslots < slot)
		builder->slots[builder->nslots++] = (SlotRange){0, 0};
	builder->slots[slot - 1] = range;
}

void
layout_set_rank(LayoutBuilder *builder, int slot, int name, int rank)
{
	varint_append(&builder->exceptions, exception_key(slot, name + 1));
	varint_append(&builder->exceptions, rank);
}

void
layout_set_last_text(LayoutBuilder *builder, int slot, int characters_before)
{
	varint_append(&builder->exceptions, exception_key(slot, SUBJECT_LAST_TEXT));
	varint_append(&builder->exceptions, characters_before);
}

static void
append_offset(StringInfo out, uint32 offset, int width)
{
	for (int i = 0; i < width; i++, offset >>= BITS_PER_BYTE)
		appendStringInfoCharMacro(out, (char) offset);
}

void
layout_finish(LayoutBuilder *builder, StringInfo out)
{
	uint32 largest = 0;
	int log_width;

	for (int i = 0; i < builder->nslots; i++)
		largest = Max(largest, builder->slots[i].last);
	log_width = largest > PG_UINT16_MAX ? 2 : largest > PG_UINT8_MAX;
	appendStringInfoCharMacro(out, (char) (log_width << LAYOUT_SLOT_BITS | builder->nslots));
	for (int i = 0; i < builder->nslots; i++)
	{
		append_offset(out, builder->slots[i].first, 1 << log_width);
		append_offset(out, builder->slots[i].last, 1 << log_width);
	}
	appendBinaryStringInfo(out, builder->exceptions.data, builder->exceptions.len);
	builder->nslots = 0;
	resetStringInfo(&builder->exceptions);
}

typedef struct Layout
{
	int nslots;
	int width;
	const uint8 *offsets;
	const uint8 *end;
} Layout;

/* Returns false if there is nothing to read. */
static inline bool
open_layout(const bytea *value, Layout *layout)
{
	const uint8 *data;

	if (value == NULL || VARSIZE_ANY_EXHDR(value) == 0)
		return false;
	data = (const uint8 *) VARDATA_ANY(value);
	layout->nslots = data[0] & MAX_LAYOUT_SLOTS;
	layout->width = 1 << (data[0] >> LAYOUT_SLOT_BITS);
	layout->offsets = data + 1;
	layout->end = data + VARSIZE_ANY_EXHDR(value);
	return 2 * layout->nslots * layout->width <= layout->end - layout->offsets;
}

static inline uint32
read_offset(const Layout *layout, int index)
{
	const uint8 *bytes = layout->offsets + index * layout->width;
	uint32 offset = 0;

	for (int i = layout->width - 1; i >= 0; i--)
		offset = offset << BITS_PER_BYTE | bytes[i];
	return offset;
}

SlotRange
layout_slot(const bytea *layout, int slot)
{
	Layout parts;

	if (!open_layout(layout, &parts) || slot < 1 || slot > parts.nslots)
		return (SlotRange){0, 0};
	return (SlotRange){read_offset(&parts, 2 * slot - 2), read_offset(&parts, 2 * slot - 1)};
}

static uint32
find_exception(const bytea *value, uint32 key, uint32 otherwise)
{
	Layout layout;

	if (!open_layout(value, &layout))
		return otherwise;
	for (const uint8 *next = layout.offsets + 2 * layout.nslots * layout.width; next < layout.end;)
	{
		bool found = varint_read(&next, layout.end) == key;
		uint32 number = varint_read(&next, layout.end);

		if (found)
			return number;
	}
	return otherwise;
}

uint32
layout_rank(const bytea *layout, int slot, int name, int default_rank)
{
	return find_exception(layout, exception_key(slot, (uint32) name + 1), default_rank);
}

/* A SQL_ASCII database holds UTF-8. */
static inline int
character_bytes(const char *character)
{
	int encoding = GetDatabaseEncoding();

	return pg_encoding_mblen(encoding == PG_SQL_ASCII ? PG_UTF8 : encoding, character);
}

int
layout_count_characters(const char *text, int length)
{
	int count = 0;

	for (int at = 0; at < length; at += character_bytes(text + at))
		count++;
	return count;
}

uint32
layout_characters_before(const bytea *layout, int slot)
{
	return find_exception(layout, exception_key(slot, SUBJECT_LAST_TEXT), 0);
}

bytea *
layout_with_characters_before(const bytea *layout, int slot, uint32 count)
{
	StringInfoData copy;
	Layout parts;
	const uint8 *next;

	if (!open_layout(layout, &parts))
		elog(ERROR, "cannot change a layout that cannot be read");
	next = parts.offsets + 2 * parts.nslots * parts.width;
	initStringInfo(&copy);
	appendStringInfoSpaces(&copy, VARHDRSZ);
	appendBinaryStringInfo(&copy, VARDATA_ANY(layout),
						   (int) ((const char *) next - VARDATA_ANY(layout)));
	while (next < parts.end)
	{
		uint32 key = varint_read(&next, parts.end);
		uint32 number = varint_read(&next, parts.end);

		varint_append(&copy, key);
		varint_append(&copy, key == exception_key(slot, SUBJECT_LAST_TEXT) ? count : number);
	}
	SET_VARSIZE(copy.data, copy.len);
	return (bytea *) copy.data;
}

int
layout_last_text(const bytea *layout, int slot, const text *value)
{
	int length = VARSIZE_ANY_EXHDR(value);
	int start = 0;

	for (uint32 left = layout_characters_before(layout, slot); left > 0 && start < length; left--)
		start += character_bytes(VARDATA_ANY(value) + start);
	return Min(start, length);
}

static const bytea *
layout_argument(FunctionCallInfo fcinfo, int argument)
{
	return PG_ARGISNULL(argument) ? NULL : PG_GETARG_BYTEA_PP(argument);
}

static Datum
slot_bound(FunctionCallInfo fcinfo, bool last)
{
	SlotRange range = layout_slot(PG_GETARG_BYTEA_PP(1), PG_GETARG_INT32(2));

	if (range.first == 0)
		PG_RETURN_NULL();
	PG_RETURN_INT64((uint64) PG_GETARG_INT64(0) + (last ? range.last : range.first));
}

PG_FUNCTION_INFO_V1(xpra_slot_id);
Datum
xpra_slot_id(PG_FUNCTION_ARGS)
{
	return slot_bound(fcinfo, false);
}

PG_FUNCTION_INFO_V1(xpra_slot_last);
Datum
xpra_slot_last(PG_FUNCTION_ARGS)
{
	return slot_bound(fcinfo, true);
}

PG_FUNCTION_INFO_V1(xpra_attribute_rank);
Datum
xpra_attribute_rank(PG_FUNCTION_ARGS)
{
	if (PG_ARGISNULL(1) || PG_ARGISNULL(2) || PG_ARGISNULL(3))
		PG_RETURN_NULL();
	PG_RETURN_INT32(layout_rank(layout_argument(fcinfo, 0), PG_GETARG_INT32(1), PG_GETARG_INT32(2),
								PG_GETARG_INT32(3)));
}

PG_FUNCTION_INFO_V1(xpra_last_text);
Datum
xpra_last_text(PG_FUNCTION_ARGS)
{
	text *value;
	int start;

	if (PG_ARGISNULL(0) || PG_ARGISNULL(2))
		PG_RETURN_NULL();
	value = PG_GETARG_TEXT_PP(0);
	start = layout_last_text(layout_argument(fcinfo, 1), PG_GETARG_INT32(2), value);
	if (start == 0)
		PG_RETURN_TEXT_P(value);
	PG_RETURN_TEXT_P(
		cstring_to_text_with_len(VARDATA_ANY(value) + start, VARSIZE_ANY_EXHDR(value) - start));
}
