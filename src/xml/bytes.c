/*
 * bytes.c
 *	  Streams of bytes: memory, a server file, and gzip over either.
 */
#include "postgres.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "miscadmin.h"
#include "storage/fd.h"

#include "xml/bounds.h"
#include "xml/bytes.h"

#define MAGIC_LENGTH 6
#define GZIP_MAGIC "\x1F\x8B"
#define GZIP_BUFFER_SIZE 16384
#define GZIP_WINDOW_BITS (MAX_WBITS + 16) /* asks zlib for the gzip format */

typedef struct MemoryStream
{
	const char *data;
	size_t length;
} MemoryStream;

typedef struct FileStream
{
	char *path;
	int descriptor;
	MemoryContextCallback closer;
} FileStream;

typedef struct Unpacker
{
	ByteStream source;
	Failure *failure;
	MemoryContext context;
	bool started;
	char magic[MAGIC_LENGTH];
	MemoryStream unread_magic;

	/* For gzip only. */
	char *buffer;
	z_stream zlib;
	bool in_member;
	uint64 packed;
	uint64 unpacked;
} Unpacker;

static size_t
read_memory(void *arg, char *buffer, size_t size)
{
	MemoryStream *memory = arg;

	size = Min(size, memory->length);
	memcpy(buffer, memory->data, size);
	memory->data += size;
	memory->length -= size;
	return size;
}

ByteStream
bytes_from_memory(const char *data, size_t length)
{
	MemoryStream *memory = palloc(sizeof(MemoryStream));

	*memory = (MemoryStream){data, length};
	return (ByteStream){read_memory, memory};
}

static size_t
read_file(void *arg, char *buffer, size_t size)
{
	FileStream *file = arg;
	ssize_t length = read(file->descriptor, buffer, size);

	if (length < 0)
		ereport(ERROR, errcode_for_file_access(),
				errmsg("could not read file \"%s\": %m", file->path));
	return length;
}

static void
close_file(void *arg)
{
	close(((FileStream *) arg)->descriptor);
	ReleaseExternalFD();
}

ByteStream
bytes_from_file(const char *path)
{
	FileStream *file = palloc(sizeof(FileStream));
	struct stat status;

	/* Without O_NONBLOCK, opening a pipe could wait for ever. */
	file->path = pstrdup(path);
	file->descriptor = BasicOpenFile(path, O_RDONLY | O_NONBLOCK);
	if (file->descriptor < 0)
		ereport(ERROR, errcode_for_file_access(),
				errmsg("could not open file \"%s\" for reading: %m", path));
	ReserveExternalFD();
	file->closer = (MemoryContextCallback){.func = close_file, .arg = file};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &file->closer);

	if (fstat(file->descriptor, &status) != 0 || !S_ISREG(status.st_mode))
		ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
				errmsg("\"%s\" is not a regular file", path));
	return (ByteStream){read_file, file};
}

static voidpf
zlib_allocate(voidpf context, uInt count, uInt size)
{
	return MemoryContextAllocExtended(context, (Size) count * size, MCXT_ALLOC_NO_OOM);
}

static void
zlib_free(voidpf context, voidpf pointer)
{
	pfree(pointer);
}

static void
refuse_other_packers(Unpacker *unpacker)
{
	static const char *const formats[][2] = {{"PK\x03\x04", "zip"},
											 {"BZh", "bzip2"},
											 {"\xFD\x37zXZ", "xz"},
											 {"\x28\xB5\x2F\xFD", "zstd"}};

	for (int i = 0; i < lengthof(formats); i++)
	{
		if (memcmp(unpacker->magic, formats[i][0], strlen(formats[i][0])) == 0 &&
			failure_set(unpacker->failure, ERRCODE_FEATURE_NOT_SUPPORTED,
						"input is compressed with %s", formats[i][1]))
			unpacker->failure->hint = "Unpack it, or compress it with gzip.";
	}
}

static void
detect_format(Unpacker *unpacker)
{
	size_t length = 0;
	size_t step;

	do
	{
		step = unpacker->source.read(unpacker->source.arg, unpacker->magic + length,
									 MAGIC_LENGTH - length);
		length += step;
	} while (step > 0 && length < MAGIC_LENGTH);
	unpacker->unread_magic = (MemoryStream){unpacker->magic, length};
	unpacker->started = true;

	refuse_other_packers(unpacker);
	if (memcmp(unpacker->magic, GZIP_MAGIC, strlen(GZIP_MAGIC)) != 0)
		return;
	unpacker->buffer = MemoryContextAlloc(unpacker->context, GZIP_BUFFER_SIZE);
	unpacker->zlib.zalloc = zlib_allocate;
	unpacker->zlib.zfree = zlib_free;
	unpacker->zlib.opaque = unpacker->context;
	if (inflateInit2(&unpacker->zlib, GZIP_WINDOW_BITS) != Z_OK)
		failure_set(unpacker->failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
}

static size_t
read_source(Unpacker *unpacker, char *buffer, size_t size)
{
	if (unpacker->unread_magic.length > 0)
		return read_memory(&unpacker->unread_magic, buffer, size);
	return unpacker->source.read(unpacker->source.arg, buffer, size);
}

/* Makes some progress, not always with output.  Returns false at the end of the source. */
static bool
inflate_step(Unpacker *unpacker)
{
	z_stream *zlib = &unpacker->zlib;
	uInt available;
	int status;

	if (zlib->avail_in == 0)
	{
		zlib->next_in = (Bytef *) unpacker->buffer;
		zlib->avail_in = read_source(unpacker, unpacker->buffer, GZIP_BUFFER_SIZE);
		if (zlib->avail_in == 0)
			return false;
	}

	/* Like gzip, allow padding after a member. */
	if (!unpacker->in_member && *zlib->next_in == 0)
	{
		zlib->next_in++;
		zlib->avail_in--;
		return true;
	}

	available = zlib->avail_in;
	status = inflate(zlib, Z_NO_FLUSH);
	unpacker->packed += available - zlib->avail_in;
	unpacker->in_member = status != Z_STREAM_END;
	if (status == Z_STREAM_END)
		inflateReset(zlib);
	else if (status == Z_MEM_ERROR)
		failure_set(unpacker->failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
	else if (status != Z_OK)
		failure_set(unpacker->failure, ERRCODE_DATA_EXCEPTION, "gzip data is corrupt");
	return true;
}

static size_t
read_gzip(Unpacker *unpacker, char *buffer, size_t size)
{
	z_stream *zlib = &unpacker->zlib;

	zlib->next_out = (Bytef *) buffer;
	zlib->avail_out = size;
	while (zlib->avail_out == size && !failed(unpacker->failure))
	{
		CHECK_FOR_INTERRUPTS();
		if (inflate_step(unpacker))
			continue;
		if (unpacker->in_member)
			failure_set(unpacker->failure, ERRCODE_DATA_EXCEPTION, "gzip data is cut short");
		break;
	}
	size -= zlib->avail_out;

	unpacker->unpacked += size;
	if (unpacker->unpacked > GZIP_ALLOWANCE_MB * MEGABYTE + unpacker->packed * GZIP_GROWTH &&
		failure_set(unpacker->failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"gzip data expands more than %d times", GZIP_GROWTH))
		unpacker->failure->hint = "If you trust the file, unpack it first.";
	return size;
}

static size_t
read_unpacked(void *arg, char *buffer, size_t size)
{
	Unpacker *unpacker = arg;

	if (!unpacker->started)
		detect_format(unpacker);
	if (failed(unpacker->failure))
		return 0;
	if (unpacker->buffer != NULL)
		return read_gzip(unpacker, buffer, size);
	return read_source(unpacker, buffer, size);
}

ByteStream
bytes_unpacked(ByteStream source, Failure *failure)
{
	Unpacker *unpacker = palloc0(sizeof(Unpacker));

	unpacker->source = source;
	unpacker->failure = failure;
	unpacker->context = CurrentMemoryContext;
	return (ByteStream){read_unpacked, unpacker};
}
