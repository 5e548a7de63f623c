/*
 * gathered.h
 *	  A gathered set as a SQL value.
 *
 * It is a bytea, and is never stored.  A small set is its bytes, of which there is an even number.
 * A large one is the name of a temporary file, in an odd number of bytes.
 *
 * Anyone may pass any bytea in its place, so searches check every offset that they read.
 */
#ifndef XPRA_RUNTIME_SETS_GATHERED_H
#define XPRA_RUNTIME_SETS_GATHERED_H

#include "fmgr.h"

#include "compat/postgresql.h"
#include "runtime/sets/spool.h"

/* Closes the spool.  The value is of use until the spool's context is reset. */
extern Datum gathered_value(Spool *spool);

typedef struct GatheredFile GatheredFile;

typedef struct Gathered
{
	const char *bytes;
	uint64 size;
	GatheredFile *file; /* NULL if "bytes" has them */
} Gathered;

extern Gathered gathered_in_file(FunctionCallInfo fcinfo, const bytea *value);

/* The function's first argument.  It lasts until the next call from the same place in the query. */
static inline Gathered
gathered_argument(FunctionCallInfo fcinfo)
{
	const bytea *value = PG_GETARG_BYTEA_P(0);
	size_t size = VARSIZE(value) - VARHDRSZ;

	return size % 2 == 0 ? (Gathered){VARDATA(value), size} : gathered_in_file(fcinfo, value);
}

extern const void *gathered_file_bytes(GatheredFile *file, uint64 offset, size_t length);

/* The range must lie in the set.  The result lasts until the next call. */
static inline const void *
gathered_bytes(const Gathered *set, uint64 offset, size_t length)
{
	return likely(set->file == NULL) ? set->bytes + offset
									 : gathered_file_bytes(set->file, offset, length);
}

/* One of a set of records of this type. */
#define GATHERED_RECORD(set, type, index)                                                          \
	((const type *) gathered_bytes(set, (uint64) (index) * sizeof(type), sizeof(type)))

#endif
