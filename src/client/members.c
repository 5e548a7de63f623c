/*
 * members.c
 *	  Reads the members of a zip or tar archive, one after another.
 *
 * libarchive gets a source that is unpacked already, and none of its filters is enabled here, so it
 * cannot start a program.
 */
#include "postgres_fe.h"

#include <archive.h>
#include <archive_entry.h>
#include <iconv.h>
#include <locale.h>

#include "mb/pg_wchar.h"

#include "client/members.h"
#include "client/zip_end.h"

#define TAR_BLOCK_BYTES 512
#define MAX_UTF8_BYTES 4

struct Archive
{
	Stream stream; /* is never read, but counts the bytes of all members */
	Content content;
	bool seeks; /* it is a zip archive in a regular file */
	struct archive *reader;
	bool reader_failed;
	int64 entries;
	locale_t utf8;
	ZipTail tail;
	char block[STREAM_BLOCK_BYTES];
};

static la_ssize_t
feed_reader(struct archive *reader, void *arg, const void **block)
{
	Archive *self = arg;
	size_t count = stream_read(self->stream.source, self->block, sizeof(self->block));

	if (self->content == CONTENT_ZIP && !self->seeks)
		zip_tail_append(&self->tail, self->block, count);
	*block = self->block;
	return count == 0 && self->stream.source->problem != NULL ? ARCHIVE_FATAL : (la_ssize_t) count;
}

static la_int64_t
seek_source(struct archive *reader, void *arg, la_int64_t offset, int whence)
{
	int64 position = stream_seek(((Archive *) arg)->stream.source, offset, whence);

	return position < 0 ? ARCHIVE_FATAL : position;
}

static void
fail_as_damaged(Archive *self)
{
	stream_fail(&self->stream, "%s archive is damaged or cut short",
				self->content == CONTENT_ZIP ? "zip" : "tar");
}

/* Some of libarchive's messages end in a newline. */
static void
fail_member(Archive *self, Stream *member)
{
	const char *reason = archive_error_string(self->reader);

	if (reason == NULL)
		reason = "it is damaged";
	stream_fail(member, "could not unpack member: %.*s", (int) strcspn(reason, "\n"), reason);
}

static void
open_reader(Archive *self)
{
	self->reader = archive_read_new();
	self->reader_failed = false;
	if (self->content == CONTENT_TAR)
	{
		archive_read_support_format_tar(self->reader);
		archive_read_set_options(self->reader, "tar:read_concatenated_archives");
	}
	else if (self->seeks)
	{
		archive_read_support_format_zip_seekable(self->reader);
		archive_read_set_seek_callback(self->reader, seek_source);
		stream_seek(self->stream.source, 0, SEEK_SET);
	}
	else
		archive_read_support_format_zip_streamable(self->reader);
	if (archive_read_open(self->reader, self, NULL, feed_reader, NULL) != ARCHIVE_OK)
		fail_as_damaged(self);
}

/* A fault in one member ends libarchive's reader, but in a zip file the others can be reached. */
static void
reopen_reader(Archive *self)
{
	struct archive_entry *entry;

	archive_read_free(self->reader);
	open_reader(self);
	for (int64 i = 0; i < self->entries && self->stream.problem == NULL; i++)
		if (archive_read_next_header(self->reader, &entry) == ARCHIVE_FATAL)
			fail_as_damaged(self);
}

static void
read_zip_tail(Archive *self)
{
	Stream *file = self->stream.source;
	int64 start = stream_seek(file, Max(0, stream_file_size(file) - ZIP_TAIL_BYTES), SEEK_SET);

	self->tail.length = stream_read(file, self->tail.bytes, ZIP_TAIL_BYTES);
	self->tail.end = start + self->tail.length;
}

static void
close_archive(Stream *stream)
{
	Archive *self = (Archive *) stream;

	archive_read_free(self->reader);
	if (self->utf8 != (locale_t) 0)
		freelocale(self->utf8);
}

Archive *
archive_open(Stream *source, Content content)
{
	Archive *self = palloc0(sizeof(Archive));

	self->stream = (Stream){.close = close_archive, .source = source};
	self->content = content;
	self->seeks = content == CONTENT_ZIP && stream_file_size(source) != UNKNOWN_SIZE;
	self->utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t) 0);
	if (self->seeks)
	{
		read_zip_tail(self);
		if (!zip_is_whole(&self->tail))
			fail_as_damaged(self);
	}
	open_reader(self);
	return self;
}

Stream *
archive_stream(Archive *archive)
{
	return &archive->stream;
}

static size_t
read_member(Stream *member, char *buffer, size_t size)
{
	Archive *self = (Archive *) member->source;
	la_ssize_t count = archive_read_data(self->reader, buffer, size);

	if (count >= 0)
	{
		self->stream.produced += count;
		return count;
	}
	self->reader_failed = count == ARCHIVE_FATAL;
	if (self->reader_failed && !self->seeks)
		fail_as_damaged(self);
	fail_member(self, member);
	return 0;
}

/* libarchive takes the end of the file for the end of a tar archive, without its zero blocks. */
static bool
has_ended_rightly(Archive *self)
{
	const void *block;

	if (self->content == CONTENT_TAR)
		return archive_filter_bytes(self->reader, 0) - archive_read_header_position(self->reader) >=
			   TAR_BLOCK_BYTES;
	while (!self->seeks && feed_reader(self->reader, self, &block) > 0)
		continue;
	return zip_has_entries(&self->tail, self->entries);
}

/* The zip format has this code page for the names that are not UTF-8. */
static char *
from_code_page_437(const char *name)
{
	iconv_t converter = iconv_open("UTF-8", "CP437");
	size_t length = strlen(name);
	size_t room = length * MAX_UTF8_BYTES;
	char *result;
	char *end;

	if (converter == (iconv_t) -1)
		return pstrdup(name);
	end = result = palloc0(room + 1);
	iconv(converter, unconstify(char **, &name), &length, &end, &room);
	iconv_close(converter);
	return result;
}

static char *
member_path(const Archive *self, const char *path)
{
	int length;

	while (path[0] == '/' || (path[0] == '.' && path[1] == '/'))
		path++;
	length = strlen(path);
	if (self->content == CONTENT_ZIP && pg_encoding_verifymbstr(PG_UTF8, path, length) < length)
		return from_code_page_437(path);
	return pstrdup(path);
}

/* "status" is what libarchive said of the entry's header. */
static Member
make_member(Archive *self, struct archive_entry *entry, int status)
{
	Member member = {member_path(self, archive_entry_pathname(entry)),
					 archive_entry_hardlink(entry) != NULL ||
						 archive_entry_filetype(entry) == AE_IFLNK,
					 palloc(sizeof(Stream))};

	*member.stream = (Stream){.read = read_member, .source = &self->stream};
	if (archive_entry_is_encrypted(entry))
		stream_fail(member.stream, "member is encrypted; unpack it first");
	else if (status != ARCHIVE_OK)
		fail_member(self, member.stream);
	return member;
}

static bool
is_file_or_link(struct archive_entry *entry)
{
	return archive_entry_filetype(entry) == AE_IFREG || archive_entry_filetype(entry) == AE_IFLNK ||
		   archive_entry_hardlink(entry) != NULL;
}

static bool
find_member(Archive *self, Member *member)
{
	if (stream_is_bomb(&self->stream))
		stream_fail(&self->stream, "archive expands too much to read the rest of it");
	else if (self->reader_failed && self->seeks)
		reopen_reader(self);
	while (self->stream.problem == NULL)
	{
		struct archive_entry *entry;
		int status = archive_read_next_header(self->reader, &entry);

		if (status == ARCHIVE_EOF && has_ended_rightly(self) &&
			self->stream.source->problem == NULL)
			return false;
		self->entries++;
		if (status != ARCHIVE_OK && status != ARCHIVE_WARN && status != ARCHIVE_FAILED)
			fail_as_damaged(self);
		else if (archive_entry_pathname(entry) == NULL)
			stream_fail(&self->stream, "the name of member " INT64_FORMAT " cannot be read",
						self->entries);
		else if (is_file_or_link(entry))
		{
			*member = make_member(self, entry, status);
			return true;
		}
	}
	return false;
}

/* libarchive gives names in the encoding of the thread's locale. */
bool
archive_next(Archive *archive, Member *member)
{
	locale_t previous = uselocale(archive->utf8);
	bool found = find_member(archive, member);

	uselocale(previous);
	return found;
}
