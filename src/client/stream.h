/*
 * stream.h
 *	  Streams of bytes.  A file is one, and each that unpacks another is a layer on top of it.
 */
#ifndef XPRA_CLIENT_STREAM_H
#define XPRA_CLIENT_STREAM_H

#define UNKNOWN_SIZE (-1)
#define STREAM_BLOCK_BYTES 65536

typedef struct Stream Stream;

struct Stream
{
	/* Returns 0 at the end, and after calling stream_fail. */
	size_t (*read)(Stream *self, char *buffer, size_t size);
	void (*close)(Stream *self); /* may be NULL */
	Stream *source;				 /* NULL for a file */
	int64 produced;				 /* what "read" has returned in all */
	bool at_end;
	char *problem; /* why it ended early, or NULL */

	/* The bytes that stream_peek has read ahead. */
	char *head;
	size_t head_length;
	size_t head_taken;
};

/* "-" is standard input.  A file that cannot be opened is a stream with a problem. */
extern Stream *stream_open_file(const char *path);

/* The size of a regular file, which alone can seek.  UNKNOWN_SIZE for any other stream. */
extern int64 stream_file_size(const Stream *stream);
extern int64 stream_seek(Stream *file, int64 offset, int whence);

/* Fills the buffer, unless the stream ends or fails.  An interrupt makes every stream fail. */
extern size_t stream_read(Stream *stream, char *buffer, size_t size);

/* Puts the first STREAM_BLOCK_BYTES into "head".  To be called before any stream_read. */
extern void stream_peek(Stream *stream);

/* Keeps the first problem.  That of the source comes first, as it is the cause. */
extern void stream_fail(Stream *stream, const char *format, ...) pg_attribute_printf(2, 3);

/* Whether the stream, or one below it, has given far more bytes than its file has. */
extern bool stream_is_bomb(const Stream *stream);

/* Closes the stream and those below it, down to but without "kept", which may be NULL. */
extern void stream_close(Stream *stream, const Stream *kept);

#endif
