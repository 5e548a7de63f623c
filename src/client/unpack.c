/*
 * unpack.c
 *	  Tells from its first bytes what a stream holds, and takes off its compression.
 *
 * Gzipped XML is left as it is: the server unpacks it, which saves the network and its disk.
 */
#include "postgres_fe.h"

#include <archive.h>
#include <zlib.h>

#include "client/unpack.h"

#define MAX_LAYERS 4
#define GZIP_WINDOW_BITS (MAX_WBITS + 16) /* asks zlib for the gzip format */

#define TAR_HEADER_BYTES 512
#define TAR_CHECKSUM_START 148
#define TAR_CHECKSUM_BYTES 8

typedef struct Packing Packing;

struct Packing
{
	const char *name;
	const char *magic;
	Stream *(*open)(Stream *source, const Packing *packing); /* NULL if it is not supported */
	int (*enable_filter)(struct archive *archive);
};

typedef struct GzipStream
{
	Stream stream;
	z_stream zlib;
	bool in_member;
	char block[STREAM_BLOCK_BYTES];
} GzipStream;

typedef struct FilterStream
{
	Stream stream;
	const Packing *packing;
	struct archive *archive;
	char block[STREAM_BLOCK_BYTES];
} FilterStream;

/* Makes some progress, not always with output.  Returns false at the end of the source. */
static bool
inflate_step(GzipStream *self)
{
	z_stream *zlib = &self->zlib;
	int status;

	if (zlib->avail_in == 0)
	{
		zlib->next_in = (Bytef *) self->block;
		zlib->avail_in = stream_read(self->stream.source, self->block, sizeof(self->block));
		return zlib->avail_in > 0;
	}

	/* Like gzip, allow padding after a member. */
	if (!self->in_member && *zlib->next_in == 0)
	{
		zlib->next_in++;
		zlib->avail_in--;
		return true;
	}
	status = inflate(zlib, Z_NO_FLUSH);
	self->in_member = status != Z_STREAM_END;
	if (status == Z_STREAM_END)
		inflateReset(zlib);
	else if (status != Z_OK)
		stream_fail(&self->stream, "gzip data is corrupt");
	return true;
}

static size_t
read_gzip(Stream *stream, char *buffer, size_t size)
{
	GzipStream *self = (GzipStream *) stream;

	self->zlib.next_out = (Bytef *) buffer;
	self->zlib.avail_out = size;
	while (self->zlib.avail_out == size && stream->problem == NULL)
	{
		if (inflate_step(self))
			continue;
		if (self->in_member || stream->source->problem != NULL)
			stream_fail(stream, "gzip data is cut short");
		break;
	}
	return size - self->zlib.avail_out;
}

static void
close_gzip(Stream *stream)
{
	inflateEnd(&((GzipStream *) stream)->zlib);
}

/* This uses zlib, because libarchive does not verify the checksums of gzip. */
static Stream *
open_gzip(Stream *source, const Packing *packing)
{
	GzipStream *self = palloc0(sizeof(GzipStream));

	self->stream = (Stream){read_gzip, close_gzip, source};
	if (inflateInit2(&self->zlib, GZIP_WINDOW_BITS) != Z_OK)
		stream_fail(&self->stream, "out of memory");
	return &self->stream;
}

static la_ssize_t
feed_filter(struct archive *archive, void *arg, const void **block)
{
	FilterStream *self = arg;
	size_t count = stream_read(self->stream.source, self->block, sizeof(self->block));

	*block = self->block;
	return count == 0 && self->stream.source->problem != NULL ? ARCHIVE_FATAL : (la_ssize_t) count;
}

static void
fail_as_corrupt(FilterStream *self)
{
	stream_fail(&self->stream, "%s data is corrupt or cut short", self->packing->name);
}

/* libarchive takes a damaged start of a further bzip2 stream for the end of the file. */
static bool
has_read_all(FilterStream *self)
{
	Stream *source = self->stream.source;
	char byte;

	return stream_read(source, &byte, 1) == 0 && source->problem == NULL &&
		   archive_filter_bytes(self->archive, -1) == source->produced;
}

static size_t
read_filter(Stream *stream, char *buffer, size_t size)
{
	FilterStream *self = (FilterStream *) stream;
	la_ssize_t count = archive_read_data(self->archive, buffer, size);

	if (count < 0 || (count == 0 && !has_read_all(self)))
		fail_as_corrupt(self);
	return Max(count, 0);
}

static void
close_filter(Stream *stream)
{
	archive_read_free(((FilterStream *) stream)->archive);
}

static Stream *
open_filter(Stream *source, const Packing *packing)
{
	FilterStream *self = palloc0(sizeof(FilterStream));
	struct archive *archive = archive_read_new();
	struct archive_entry *entry;
	int status;

	self->stream = (Stream){read_filter, close_filter, source};
	self->packing = packing;
	self->archive = archive;

	/* A warning means that libarchive would start an external program. */
	if (archive == NULL || packing->enable_filter(archive) != ARCHIVE_OK)
	{
		stream_fail(&self->stream, "this system's libarchive lacks %s", packing->name);
		return &self->stream;
	}
	archive_read_support_format_raw(archive);
	archive_read_support_format_empty(archive);
	status = archive_read_open(archive, self, NULL, feed_filter, NULL);
	if (status == ARCHIVE_OK)
		status = archive_read_next_header(archive, &entry);
	self->stream.at_end = status == ARCHIVE_EOF && has_read_all(self);
	if (!self->stream.at_end &&
		(status != ARCHIVE_OK || archive_filter_code(archive, 0) == ARCHIVE_FILTER_NONE))
		fail_as_corrupt(self);
	return &self->stream;
}

static bool
has_magic(const char *bytes, size_t length, const char *magic)
{
	return length >= strlen(magic) && memcmp(bytes, magic, strlen(magic)) == 0;
}

static const Packing *
find_packing(const char *bytes, size_t length)
{
	static const Packing packings[] = {
		{"gzip", "\x1F\x8B", open_gzip},
		{"bzip2", "BZh", open_filter, archive_read_support_filter_bzip2},
		{"xz", "\xFD\x37zXZ", open_filter, archive_read_support_filter_xz},
		{"zstd", "\x28\xB5\x2F\xFD", open_filter, archive_read_support_filter_zstd},
		{"zstd", "\x50\x2A\x4D\x18", open_filter, archive_read_support_filter_zstd}, /* pzstd */
		{"7z", "7z\xBC\xAF"},
		{"compress", "\x1F\x9D"},
		{"lz4", "\x04\x22\x4D\x18"},
		{"rar", "Rar!\x1A"}};

	for (int i = 0; i < lengthof(packings); i++)
		if (has_magic(bytes, length, packings[i].magic))
			return &packings[i];
	return NULL;
}

/* The oldest form of tar has no magic, but every form has a checksum. */
static bool
is_tar_header(const char *bytes, size_t length)
{
	char field[TAR_CHECKSUM_BYTES + 1] = "";
	long sum = 0;

	if (length < TAR_HEADER_BYTES || memchr(bytes, '\0', TAR_HEADER_BYTES) == NULL)
		return false;
	memcpy(field, bytes + TAR_CHECKSUM_START, TAR_CHECKSUM_BYTES);
	for (int i = 0; i < TAR_HEADER_BYTES; i++)
		sum += (unsigned char) bytes[i];
	for (int i = 0; i < TAR_CHECKSUM_BYTES; i++)
		sum += ' ' - (unsigned char) field[i];
	return sum == strtol(field, NULL, 8);
}

static Content
find_content(const char *bytes, size_t length)
{
	if (is_tar_header(bytes, length))
		return CONTENT_TAR;
	if (has_magic(bytes, length, "PK\x03\x04") || has_magic(bytes, length, "PK\x05\x06"))
		return CONTENT_ZIP;
	return CONTENT_XML;
}

/* Looks at the start of the gzip data in a stream's head, without taking it from the stream. */
static bool
is_gzipped_xml(const Stream *stream)
{
	char start[TAR_HEADER_BYTES];
	z_stream zlib = {.next_in = (Bytef *) stream->head,
					 .avail_in = stream->head_length,
					 .next_out = (Bytef *) start,
					 .avail_out = sizeof(start)};
	size_t length;

	if (inflateInit2(&zlib, GZIP_WINDOW_BITS) != Z_OK)
		return false;
	while (inflate(&zlib, Z_NO_FLUSH) == Z_STREAM_END)
		inflateReset(&zlib);
	inflateEnd(&zlib);
	length = sizeof(start) - zlib.avail_out;
	return find_content(start, length) == CONTENT_XML && find_packing(start, length) == NULL;
}

Stream *
unpack(Stream *stream, Content *content)
{
	for (int layers = 0;; layers++)
	{
		const Packing *packing;

		stream_peek(stream);
		*content = find_content(stream->head, stream->head_length);
		packing = find_packing(stream->head, stream->head_length);
		if (*content != CONTENT_XML || packing == NULL || stream->problem != NULL ||
			(packing->open == open_gzip && is_gzipped_xml(stream)))
			return stream;
		if (packing->open == NULL)
			stream_fail(stream, "the format %s is not supported; unpack it first", packing->name);
		else if (layers == MAX_LAYERS)
			stream_fail(stream, "data is compressed more than %d times over", MAX_LAYERS);
		else
			stream = packing->open(stream, packing);
	}
}
