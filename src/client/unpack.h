/*
 * unpack.h
 *	  Tells from its first bytes what a stream holds, and takes off its compression.
 */
#ifndef XPRA_CLIENT_UNPACK_H
#define XPRA_CLIENT_UNPACK_H

#include "client/stream.h"

typedef enum Content
{
	CONTENT_XML, /* or whatever else is left for the server to judge; it may be gzipped */
	CONTENT_TAR,
	CONTENT_ZIP
} Content;

/* Returns "stream" itself or a layer over it, of which nothing has been read yet. */
extern Stream *unpack(Stream *stream, Content *content);

#endif
