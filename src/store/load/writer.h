/*
 * writer.h
 *	  Inserts rows into a collection's tables in batches, as COPY does.
 */
#ifndef XPRA_STORE_LOAD_WRITER_H
#define XPRA_STORE_LOAD_WRITER_H

#include "access/htup.h"

#include "mapping/collection.h"
#include "store/load/index_deferral.h"
#include "store/packed/backlog.h"

typedef struct Writer Writer;

typedef struct Cell
{
	AttrNumber attnum;
	Datum value;
} Cell;

/*
 * Each table's privileges are checked when a row is first formed for it.  "options" are those of
 * table_multi_insert().  Without a "deferral", every index gets every row.
 */
extern Writer *writer_begin(const Collection *collection, int options, IndexDeferral *deferral);

/* A row with these cells, and nulls in its other columns. */
extern HeapTuple writer_form(Writer *writer, const Table *table, const Cell *cells, int ncells);

/* Takes the row over.  Each batch is sorted by id, so rows may come a little out of order. */
extern void writer_add(Writer *writer, const Table *table, HeapTuple row);

/* A NameReceiver and a WindowReceiver, for a Writer.  Names go into the collection's list. */
extern void writer_add_name(void *writer, bool is_attribute, const char *name, const char *uri);
extern void writer_add_window(void *writer, const WindowRow *window);

extern void writer_flush(Writer *writer);

/* Returns whether a table may have more pages than before. */
extern bool writer_end(Writer *writer);

#endif
