/*
 * stream.c
 *	  Streams of bytes: what all have in common, and files.
 */
#include "postgres_fe.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "client/server.h"
#include "client/stream.h"
#include "xml/bounds.h"

#define POLL_MS 100
#define MAX_PROBLEM_BYTES 512

typedef struct FileStream
{
	Stream stream;
	int descriptor;
	int64 size;
} FileStream;

void
stream_fail(Stream *stream, const char *format, ...)
{
	char problem[MAX_PROBLEM_BYTES];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(problem, sizeof(problem), format, arguments);
	va_end(arguments);
	if (stream->problem != NULL)
		return;
	if (stream->source != NULL && stream->source->problem != NULL)
		stream->problem = pstrdup(stream->source->problem);
	else
		stream->problem = pstrdup(problem);
}

/* A silent pipe cannot keep it from noticing an interrupt. */
static size_t
read_file(Stream *stream, char *buffer, size_t size)
{
	struct pollfd request = {.fd = ((FileStream *) stream)->descriptor, .events = POLLIN};

	while (!interrupted)
	{
		int ready = poll(&request, 1, POLL_MS);
		ssize_t count = ready > 0 ? read(request.fd, buffer, size) : -1;

		if (count >= 0)
			return count;
		if (ready != 0 && errno != EINTR && errno != EAGAIN)
		{
			stream_fail(stream, "could not read file: %m");
			break;
		}
	}
	return 0;
}

static void
close_file(Stream *stream)
{
	close(((FileStream *) stream)->descriptor);
}

Stream *
stream_open_file(const char *path)
{
	FileStream *file = palloc(sizeof(FileStream));
	bool is_stdin = strcmp(path, "-") == 0;
	struct stat status;

	*file = (FileStream){.stream.read = read_file, .size = UNKNOWN_SIZE};
	file->descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK);
	if (file->descriptor < 0)
	{
		stream_fail(&file->stream, "could not read file: %m");
		return &file->stream;
	}
	file->stream.close = close_file;

	/* Standard input may be a file of which another program has read a part. */
	if (fstat(file->descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
		lseek(file->descriptor, 0, SEEK_CUR) == 0)
		file->size = status.st_size;
	return &file->stream;
}

int64
stream_file_size(const Stream *stream)
{
	return stream->read == read_file ? ((const FileStream *) stream)->size : UNKNOWN_SIZE;
}

int64
stream_seek(Stream *file, int64 offset, int whence)
{
	if (whence == SEEK_CUR)
		offset -= file->head_length - file->head_taken;
	file->head_length = file->head_taken = 0;
	file->at_end = false;
	return lseek(((FileStream *) file)->descriptor, offset, whence);
}

/* The limit is the one that the server has for gzip. */
bool
stream_is_bomb(const Stream *stream)
{
	int64 most = 0;

	for (; stream->source != NULL; stream = stream->source)
		most = Max(most, stream->produced);
	return most > GZIP_ALLOWANCE_MB * (int64) MEGABYTE + stream->produced * GZIP_GROWTH;
}

size_t
stream_read(Stream *stream, char *buffer, size_t size)
{
	size_t length = Min(size, stream->head_length - stream->head_taken);

	if (length > 0)
		memcpy(buffer, stream->head + stream->head_taken, length);
	stream->head_taken += length;
	while (length < size && !stream->at_end && stream->problem == NULL)
	{
		size_t count = stream->read(stream, buffer + length, size - length);

		length += count;
		stream->produced += count;
		stream->at_end = count == 0;
		if (interrupted)
			stream_fail(stream, "interrupted");
		else if (stream_is_bomb(stream))
			stream_fail(stream, "data expands more than %d times; if you trust it, unpack it first",
						GZIP_GROWTH);
	}
	return length;
}

void
stream_peek(Stream *stream)
{
	if (stream->head == NULL)
		stream->head = palloc(STREAM_BLOCK_BYTES);
	if (stream->head_length == 0)
		stream->head_length = stream_read(stream, stream->head, STREAM_BLOCK_BYTES);
}

void
stream_close(Stream *stream, const Stream *kept)
{
	while (stream != kept)
	{
		Stream *source = stream->source;

		if (stream->close != NULL)
			stream->close(stream);
		pg_free(stream->head);
		pg_free(stream->problem);
		pfree(stream);
		stream = source;
	}
}
