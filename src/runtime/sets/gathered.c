/*
 * gathered.c
 *	  Makes a gathered set's value, and reads a large set through a cache of its file's pages.
 */
#include "postgres.h"

#include "lib/ilist.h"
#include "utils/memutils.h"

#include "runtime/sets/gathered.h"

#define PAGE_BYTES 2048

/* The bytes of a large set's value: its name, and one to make their number odd. */
#define NAME_BYTES (sizeof(SpoolName) + 1)

/* Each place in a query that searches large sets has one, for the last that it was given. */
struct GatheredFile
{
	dlist_node link;
	const FmgrInfo *place;
	MemoryContextCallback on_reset;

	SpoolName name;
	File file; /* or -1 */
	uint64 size;

	uint32 nslots;
	char *slots;
	uint64 *pages;		   /* for each slot, one more than the number of its page; or 0 */
	StringInfoData joined; /* bytes from several pages */
};

/* Not in fn_extra, which some of the functions need for themselves. */
static dlist_head files = DLIST_STATIC_INIT(files);

Datum
gathered_value(Spool *spool)
{
	bool is_small = spool->file < 0;
	size_t size = is_small ? spool->tail.len : NAME_BYTES;
	bytea *value = palloc(VARHDRSZ + size);

	SET_VARSIZE(value, VARHDRSZ + size);
	spool_close(spool);
	if (is_small)
		memcpy(VARDATA(value), spool->tail.data, size);
	else
	{
		memcpy(VARDATA(value), &spool->name, sizeof(SpoolName));
		VARDATA(value)[sizeof(SpoolName)] = 0;
	}
	pfree(spool->tail.data);
	return PointerGetDatum(value);
}

static void
close_file(GatheredFile *file)
{
	if (file->file >= 0)
		FileClose(file->file);
	file->file = -1;
}

static void
forget_place(void *file)
{
	dlist_delete(&((GatheredFile *) file)->link);
	close_file(file);
}

static GatheredFile *
file_of_place(const FmgrInfo *place)
{
	MemoryContext caller;
	GatheredFile *file;
	dlist_iter iterator;

	dlist_foreach(iterator, &files)
	{
		file = dlist_container(GatheredFile, link, iterator.cur);
		if (file->place == place)
			return file;
	}
	caller = MemoryContextSwitchTo(place->fn_mcxt);
	file = palloc0(sizeof(GatheredFile));
	file->place = place;
	file->file = -1;
	file->nslots = spool_limit() / PAGE_BYTES;
	file->slots = palloc((size_t) file->nslots * PAGE_BYTES);
	file->pages = palloc(file->nslots * sizeof(uint64));
	initStringInfo(&file->joined);
	MemoryContextSwitchTo(caller);
	file->on_reset = (MemoryContextCallback){.func = forget_place, .arg = file};
	MemoryContextRegisterResetCallback(place->fn_mcxt, &file->on_reset);
	dlist_push_head(&files, &file->link);
	return file;
}

static _Noreturn void
report_no_set(void)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("argument is not a set that this query has gathered"));
	pg_unreachable();
}

static void
open_file(GatheredFile *file, SpoolName name)
{
	off_t size;

	close_file(file);
	memset(file->pages, 0, file->nslots * sizeof(uint64));
	file->size = 0;
	file->name = name;
	file->file = spool_file_open(name);
	if (file->file < 0)
		report_no_set();
	size = FileSize(file->file);
	if (size < 0)
		ereport(ERROR, errcode_for_file_access(),
				errmsg("could not determine size of file \"%s\": %m", FilePathName(file->file)));
	file->size = size;
}

Gathered
gathered_in_file(FunctionCallInfo fcinfo, const bytea *value)
{
	GatheredFile *file;
	SpoolName name;

	if (VARSIZE(value) != VARHDRSZ + NAME_BYTES)
		report_no_set();
	memcpy(&name, VARDATA(value), sizeof(name));
	file = file_of_place(fcinfo->flinfo);
	if (file->file < 0 || name.token != file->name.token)
		open_file(file, name);
	return (Gathered){NULL, file->size, file};
}

/*
 * The slot is chosen by a hash.  A binary search comes back to pages at even distances, and the
 * remainders of those would often be the same.
 */
static const char *
page_bytes(GatheredFile *file, uint64 page)
{
	uint32 slot = (uint64) (uint32) (page * 0x9E3779B9) * file->nslots >> 32;
	char *bytes = file->slots + (size_t) slot * PAGE_BYTES;

	if (file->pages[slot] != page + 1)
	{
		file->pages[slot] = 0;
		spool_file_read(file->file, page * PAGE_BYTES,
						Min(PAGE_BYTES, file->size - page * PAGE_BYTES), bytes);
		file->pages[slot] = page + 1;
	}
	return bytes;
}

const void *
gathered_file_bytes(GatheredFile *file, uint64 offset, size_t length)
{
	if (offset % PAGE_BYTES + length <= PAGE_BYTES)
		return page_bytes(file, offset / PAGE_BYTES) + offset % PAGE_BYTES;
	resetStringInfo(&file->joined);
	while (length > 0)
	{
		size_t part = Min(length, PAGE_BYTES - offset % PAGE_BYTES);

		appendBinaryStringInfoNT(
			&file->joined, page_bytes(file, offset / PAGE_BYTES) + offset % PAGE_BYTES, (int) part);
		offset += part;
		length -= part;
	}
	return file->joined.data;
}
