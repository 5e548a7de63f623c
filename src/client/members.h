/*
 * members.h
 *	  Reads the members of a zip or tar archive, one after another.
 */
#ifndef XPRA_CLIENT_MEMBERS_H
#define XPRA_CLIENT_MEMBERS_H

#include "client/unpack.h"

typedef struct Archive Archive;

typedef struct Member
{
	char *path; /* without a leading "/" or "./"; to be freed */
	bool is_link;
	Stream *stream; /* to be closed down to archive_stream() before the next member */
} Member;

/* Closing archive_stream() closes the archive and its source. */
extern Archive *archive_open(Stream *source, Content content);

/* The stream below those of all members.  Its problem is that of the archive as a whole. */
extern Stream *archive_stream(Archive *archive);

/* Finds the next file or link.  Returns false at the end, and if the archive has a problem. */
extern bool archive_next(Archive *archive, Member *member);

#endif
