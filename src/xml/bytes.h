/*
 * bytes.h
 *	  Streams of bytes: memory, a server file, and gzip over either.
 *
 * A stream lives in the memory context that it was opened in.
 */
#ifndef XPRA_XML_BYTES_H
#define XPRA_XML_BYTES_H

#include "xml/failure.h"
#include "xml/input.h"

typedef struct ByteStream
{
	XmlReadFunction read;
	void *arg;
} ByteStream;

extern ByteStream bytes_from_memory(const char *data, size_t length);
extern ByteStream bytes_from_file(const char *path);

/* Inflates "source" if it is gzipped.  Bad data sets "failure" and ends the stream. */
extern ByteStream bytes_unpacked(ByteStream source, Failure *failure);

#endif
