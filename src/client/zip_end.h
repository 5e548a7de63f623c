/*
 * zip_end.h
 *	  The record at the end of a zip archive, which tells whether all members were found.
 */
#ifndef XPRA_CLIENT_ZIP_END_H
#define XPRA_CLIENT_ZIP_END_H

/* Holds the record with the longest comment, and the records of ZIP64 before it. */
#define ZIP_TAIL_BYTES (65536 + 128)

/* The last bytes of what has been read. */
typedef struct ZipTail
{
	char bytes[ZIP_TAIL_BYTES];
	size_t length;
	int64 end; /* the offset after them */
} ZipTail;

/* "length" is at most ZIP_TAIL_BYTES. */
extern void zip_tail_append(ZipTail *tail, const char *bytes, size_t length);

/* Whether the tail is that of one whole archive. */
extern bool zip_is_whole(const ZipTail *tail);

/* Whether the tail of a whole archive gives this number of entries. */
extern bool zip_has_entries(const ZipTail *tail, int64 entries);

#endif
