/*
 * toast.h
 *	  Reads parts of a table's uncompressed TOAST values.
 *
 * For each slice, PostgreSQL opens the TOAST table and its index, and looks every chunk up.  That
 * takes longer than all that a query does with a run.
 */
#ifndef XPRA_STORE_READ_TOAST_H
#define XPRA_STORE_READ_TOAST_H

#include "access/heaptoast.h"
#include "storage/block.h"

typedef struct ToastReader ToastReader;

#define NOWHERE PG_INT64_MIN

typedef struct ToastedValue
{
	ToastReader *reader;
	Oid id;
	uint32 length;

	/* Where its chunks are likely to be, as toast.c counts places.  Each may be NOWHERE. */
	int64 start; /* of the first */
	int64 end;	 /* of the last */
} ToastedValue;

/*
 * The reader stays in the current memory context and resource owner.  NULL if the table has no
 * TOAST table that it can read.  The caller keeps a snapshot registered.
 */
extern ToastReader *toast_reader_open(Relation table);
extern void toast_reader_close(ToastReader *reader);

/* False if the datum is not such a value.  The reader may be NULL. */
extern bool toast_locate(ToastReader *reader, Datum datum, ToastedValue *value);

/* Copies the chunks from "first" to "last" to their places in "bytes". */
extern void toast_read(ToastedValue *value, uint32 first, uint32 last, char *bytes);

#endif
