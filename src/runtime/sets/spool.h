/*
 * spool.h
 *	  A sequence of bytes that moves to a temporary file once it outgrows work_mem.
 */
#ifndef XPRA_RUNTIME_SETS_SPOOL_H
#define XPRA_RUNTIME_SETS_SPOOL_H

#include "lib/stringinfo.h"
#include "storage/fd.h"

/* All that this session and its parallel workers need to find a spool's file.  No other can. */
typedef struct SpoolName
{
	uint64 token; /* random */
	uint64 tablespace;
} SpoolName;

typedef struct Spool
{
	StringInfoData tail; /* the bytes after those in the file */
	uint64 in_file;
	File file; /* -1 unless it is open */
	SpoolName name;
	MemoryContext context;
} Spool;

/* Its file is deleted when the context is reset.  Unless there is an error, close it before that.
 */
extern Spool *spool_create(MemoryContext context);

/* Writes the tail to the file, if there is one.  After that only its name is of use. */
extern void spool_close(Spool *spool);

/* How many bytes are kept in memory. */
extern size_t spool_limit(void);

extern void spool_append_slowly(Spool *spool, const void *bytes, size_t length);

static inline void
spool_append(Spool *spool, const void *bytes, size_t length)
{
	StringInfo tail = &spool->tail;

	if (unlikely(length >= (size_t) (tail->maxlen - tail->len)))
	{
		spool_append_slowly(spool, bytes, length);
		return;
	}
	memcpy(tail->data + tail->len, bytes, length);
	tail->len += (int) length;
}

static inline uint64
spool_size(const Spool *spool)
{
	return spool->in_file + spool->tail.len;
}

extern void spool_read(const Spool *spool, uint64 offset, size_t length, char *into);
extern void spool_append_all(Spool *spool, const Spool *other);

/* Opens a closed spool's file, under no resource owner.  -1 if there is none of that name. */
extern File spool_file_open(SpoolName name);
extern void spool_file_read(File file, uint64 offset, size_t length, char *into);

#endif
