/*
 * metadata_rows.h
 *	  Writes and reads the rows of the tables in which a collection describes itself.
 *
 * They describe the collection's tables as they are now, so they are read as catalogs are: under
 * the latest snapshot, by anyone who may open the collection.  Unlike catalogs they are not
 * trusted.
 */
#ifndef XPRA_MAPPING_METADATA_ROWS_H
#define XPRA_MAPPING_METADATA_ROWS_H

#include "mapping/tables.h"

#define MAX_METADATA_COLUMNS 16

/* The first column is the key.  In the tables of several rows it counts them from 0. */
typedef struct MetadataTable
{
	const char *name;
	const char *comment;
	Column columns[MAX_METADATA_COLUMNS];
	bool holds_version; /* its key is the version of the format */
} MetadataTable;

/* A stored row, whose columns are taken one after the other. */
typedef struct StoredRow
{
	const Collection *collection;
	const MetadataTable *table;
	Datum *values;
	int next;
} StoredRow;

extern int metadata_columns(const MetadataTable *table);
extern void create_metadata_table(const Collection *collection, const MetadataTable *table);
extern void insert_metadata(const Collection *collection, const MetadataTable *table,
							Datum *values);

/* Arrays, for insert_metadata(). */
extern Datum list_datum(const List *integers);
extern Datum set_datum(const Bitmapset *set);
extern Datum strings_datum(char *const *strings, int count);

/* Between "low" and "high" of StoredRow, in order, each with its key taken. */
extern List *read_metadata(const Collection *collection, const MetadataTable *table, int low,
						   int high);

/* Unless the condition holds, reports the column that was taken last as damaged. */
extern void require_of_row(const StoredRow *row, bool condition);

extern int take_integer(StoredRow *row, int low, int high);
extern char *take_string(StoredRow *row);
extern char **take_strings(StoredRow *row, int *count);

/* The index of one of these words. */
extern int take_word(StoredRow *row, const char *const *words, int count);

/* Each is at least "low", and below "limit". */
extern const int32 *take_integers(StoredRow *row, int low, int limit, int *count);
extern Bitmapset *take_set(StoredRow *row, int low, int limit);

#endif
