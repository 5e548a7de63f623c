/*
 * spool.c
 *	  A sequence of bytes that moves to a temporary file once it outgrows work_mem.
 *
 * The file has a name, unlike most temporary files, because parallel workers read it too.
 */
#include "postgres.h"

#include <fcntl.h>
#include <unistd.h>

#include "commands/tablespace.h"
#include "common/file_utils.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "storage/ipc.h"
#include "storage/proc.h"
#include "utils/memutils.h"

#include "runtime/sets/spool.h"

/* The size of the tail of a spool that has a file. */
#define BUFFER_BYTES (32 * 1024)

typedef struct OwnFile
{
	dlist_node link;
	MemoryContextCallback on_reset;
	char path[MAXPGPATH];
} OwnFile;

static dlist_head own_files = DLIST_STATIC_INIT(own_files);

/* The process id is not part of a SpoolName, so a forged one cannot lead to another session's. */
static void
path_of(SpoolName name, char *path)
{
	const PGPROC *leader = MyProc->lockGroupLeader;
	char directory[MAXPGPATH];

	TempTablespacePath(directory, (Oid) name.tablespace);
	if (snprintf(path, MAXPGPATH, "%s/%s%d.xpra" UINT64_FORMAT, directory, PG_TEMP_FILE_PREFIX,
				 leader != NULL ? leader->pid : MyProcPid, name.token) >= MAXPGPATH)
		elog(ERROR, "the path of a temporary file is too long");
}

static void
delete_file(void *arg)
{
	OwnFile *file = arg;

	dlist_delete(&file->link);
	PathNameDeleteTemporaryFile(file->path, false);
}

/* A worker that is stopped exits without resetting its contexts. */
static void
delete_files_at_exit(int code, Datum arg)
{
	dlist_iter iterator;

	dlist_foreach(iterator, &own_files)
		(void) unlink(dlist_container(OwnFile, link, iterator.cur)->path);
}

static void
delete_with_context(OwnFile *file, MemoryContext context)
{
	static bool watching = false;

	if (!watching)
		on_proc_exit(delete_files_at_exit, 0);
	watching = true;
	file->on_reset = (MemoryContextCallback){.func = delete_file, .arg = file};
	MemoryContextRegisterResetCallback(context, &file->on_reset);
	dlist_push_head(&own_files, &file->link);
}

static void
create_file(Spool *spool)
{
	OwnFile *file = MemoryContextAlloc(spool->context, sizeof(OwnFile));

	if (!pg_strong_random(&spool->name.token, sizeof(spool->name.token)))
		elog(ERROR, "could not generate a random name");
	PrepareTempTablespaces();
	spool->name.tablespace = GetNextTempTableSpace();
	if (spool->name.tablespace == InvalidOid)
		spool->name.tablespace = MyDatabaseTableSpace;

	/* It mostly exists.  If it cannot be made, neither can the file. */
	TempTablespacePath(file->path, (Oid) spool->name.tablespace);
	(void) MakePGDirectory(file->path);

	path_of(spool->name, file->path);
	delete_with_context(file, spool->context);
	spool->file = PathNameCreateTemporaryFile(file->path, true);
}

static void
write_to_file(Spool *spool, const char *bytes, size_t length)
{
	while (length > 0)
	{
		int written;

		CHECK_FOR_INTERRUPTS();
		written = (int) FileWrite(spool->file, unconstify(char *, bytes), (int) length,
								  (off_t) spool->in_file, WAIT_EVENT_BUFFILE_WRITE);
		if (written <= 0)
			ereport(ERROR, errcode_for_file_access(),
					errmsg("could not write to file \"%s\": %m", FilePathName(spool->file)));
		spool->in_file += written;
		bytes += written;
		length -= written;
	}
}

static void
flush_tail(Spool *spool)
{
	write_to_file(spool, spool->tail.data, spool->tail.len);
	spool->tail.len = 0;
}

Spool *
spool_create(MemoryContext context)
{
	MemoryContext caller = MemoryContextSwitchTo(context);
	Spool *spool = palloc0(sizeof(Spool));

	initStringInfo(&spool->tail);
	spool->file = -1;
	spool->context = context;
	MemoryContextSwitchTo(caller);
	return spool;
}

void
spool_close(Spool *spool)
{
	if (spool->file < 0)
		return;
	flush_tail(spool);
	FileClose(spool->file);
	spool->file = -1;
}

size_t
spool_limit(void)
{
	return Min((size_t) work_mem * 1024, MaxAllocSize / 4);
}

void
spool_append_slowly(Spool *spool, const void *bytes, size_t length)
{
	StringInfo tail = &spool->tail;

	if (spool->file >= 0)
		flush_tail(spool);
	else if (tail->len + length >= spool_limit())
	{
		create_file(spool);
		flush_tail(spool);
		tail->data = repalloc(tail->data, BUFFER_BYTES);
		tail->maxlen = BUFFER_BYTES;
	}
	if (spool->file >= 0 && length >= BUFFER_BYTES)
		write_to_file(spool, bytes, length);
	else
		appendBinaryStringInfoNT(tail, bytes, (int) length);
}

void
spool_read(const Spool *spool, uint64 offset, size_t length, char *into)
{
	size_t from_file = offset < spool->in_file ? Min(length, spool->in_file - offset) : 0;

	spool_file_read(spool->file, offset, from_file, into);
	if (length > from_file)
		memcpy(into + from_file, spool->tail.data + (offset + from_file - spool->in_file),
			   length - from_file);
}

void
spool_append_all(Spool *spool, const Spool *other)
{
	char *buffer = other->in_file > 0 ? palloc(BUFFER_BYTES) : NULL;

	for (uint64 offset = 0; offset < other->in_file; offset += BUFFER_BYTES)
	{
		size_t length = Min(BUFFER_BYTES, other->in_file - offset);

		spool_read(other, offset, length, buffer);
		spool_append(spool, buffer, length);
	}
	spool_append(spool, other->tail.data, other->tail.len);
}

File
spool_file_open(SpoolName name)
{
	char path[MAXPGPATH];
	File file;

	path_of(name, path);
	file = PathNameOpenFile(path, O_RDONLY | PG_BINARY);
	if (file < 0 && errno != ENOENT)
		ereport(ERROR, errcode_for_file_access(), errmsg("could not open file \"%s\": %m", path));
	return file;
}

void
spool_file_read(File file, uint64 offset, size_t length, char *into)
{
	while (length > 0)
	{
		int got = (int) FileRead(file, into, (int) length, (off_t) offset, WAIT_EVENT_BUFFILE_READ);

		if (got < 0)
			ereport(ERROR, errcode_for_file_access(),
					errmsg("could not read file \"%s\": %m", FilePathName(file)));
		if (got == 0)
			ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED),
					errmsg("file \"%s\" is too short", FilePathName(file)));
		offset += got;
		into += got;
		length -= got;
	}
}
