/*
 * statistics.h
 *	  How many nodes of each class a collection has, from what ANALYZE found.
 */
#ifndef XPRA_TRANSLATE_STATISTICS_H
#define XPRA_TRANSLATE_STATISTICS_H

#include "translate/classes.h"

typedef enum IndexKind
{
	INDEX_VALUE,
	INDEX_NUMBER,
	INDEX_SUBSTRING,
	NUM_INDEX_KINDS
} IndexKind;

extern const char *const index_kind_names[NUM_INDEX_KINDS];

/* Reads each table's statistics when first asked, into the context in which it was made. */
typedef struct Statistics
{
	const ClassMap *map;
	MemoryContext context;
	struct TableStatistics *tables;
	double *counts;						 /* by class; 0 if not known yet */
	Bitmapset *indexed[NUM_INDEX_KINDS]; /* classes; the caller adds those of xpra.create_index */
} Statistics;

extern Statistics *statistics_create(const ClassMap *map);

/* At least 1. */
extern double count_nodes(Statistics *stats, const Bitmapset *classes);
extern double count_documents(Statistics *stats);
extern double count_rows(Statistics *stats, const Table *table);

/* The nodes of the classes "to" whose parent is of the classes "from". */
extern double count_children(Statistics *stats, const Bitmapset *from, const Bitmapset *to);

/* The rows of a table, of any label, whose parent is of these classes. */
extern double count_child_rows(Statistics *stats, const Table *table, const Bitmapset *from);

/* The nodes with this string-value, or with a typical one if it is NULL. */
extern double count_equal(Statistics *stats, const Bitmapset *classes, const char *value);

/* How many siblings of its type the average node has: large families weigh more. */
extern double count_siblings(Statistics *stats, const Bitmapset *classes);

#endif
