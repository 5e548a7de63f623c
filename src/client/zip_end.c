/*
 * zip_end.c
 *	  The record at the end of a zip archive, which tells whether all members were found.
 *
 * libarchive does not check that.  In a pipe it passes over a member whose header is damaged, and
 * of two concatenated archives it reads only one.
 */
#include "postgres_fe.h"

#include "client/zip_end.h"

#define SIGNATURE_BYTES 4
#define END_BYTES 22
#define END64_BYTES 56
#define LOCATOR_BYTES 20

typedef struct ZipEnd
{
	uint64 entries;
	uint64 directory_end; /* where the record says that it stands itself */
	uint64 offset;		  /* where it stands */
} ZipEnd;

void
zip_tail_append(ZipTail *tail, const char *bytes, size_t length)
{
	size_t kept = Min(tail->length, ZIP_TAIL_BYTES - length);

	memmove(tail->bytes, tail->bytes + tail->length - kept, kept);
	memcpy(tail->bytes + kept, bytes, length);
	tail->length = kept + length;
	tail->end += length;
}

static uint64
little_endian(const char *bytes, int length)
{
	uint64 value = 0;

	while (length-- > 0)
		value = value << 8 | (unsigned char) bytes[length];
	return value;
}

static ZipEnd
read_record(const ZipTail *tail, int start)
{
	int start64 = start - LOCATOR_BYTES - END64_BYTES;
	int64 tail_offset = tail->end - tail->length;
	const char *record = tail->bytes + start;

	if (start64 < 0 || memcmp(tail->bytes + start64, "PK\x06\x06", SIGNATURE_BYTES) != 0)
		return (ZipEnd){little_endian(record + 10, 2),
						little_endian(record + 12, 4) + little_endian(record + 16, 4),
						tail_offset + start};
	record = tail->bytes + start64;
	return (ZipEnd){little_endian(record + 32, 8),
					little_endian(record + 40, 8) + little_endian(record + 48, 8),
					tail_offset + start64};
}

/* Writers that lack ZIP64 let the numbers overflow, so only the low bits are compared. */
static bool
find_record(const ZipTail *tail, ZipEnd *record)
{
	for (int start = (int) tail->length - END_BYTES; start >= 0; start--)
	{
		if (memcmp(tail->bytes + start, "PK\x05\x06", SIGNATURE_BYTES) != 0)
			continue;
		*record = read_record(tail, start);
		return (uint32) record->directory_end == (uint32) record->offset;
	}
	return false;
}

bool
zip_is_whole(const ZipTail *tail)
{
	ZipEnd record;

	return find_record(tail, &record);
}

bool
zip_has_entries(const ZipTail *tail, int64 entries)
{
	ZipEnd record;

	return find_record(tail, &record) &&
		   ((uint16) record.entries == (uint16) entries ||
			(record.entries == PG_UINT16_MAX && entries > PG_UINT16_MAX));
}
