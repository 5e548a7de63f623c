/*
 * counts.h
 *	  How many nodes of each class a collection has, from what ANALYZE found.
 *
 * The first five are the statistics of AccessMethods.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_COUNTS_H
#define XPRA_COMPILE_ACCESS_INLINED_COUNTS_H

#include "compile/access/inlined/placement.h"

extern double estimate_nodes(Source *source, const Bitmapset *classes);
extern double estimate_children(Source *source, const Bitmapset *from, const Bitmapset *to);
extern double estimate_equal(Source *source, const Bitmapset *classes, const char *value);
extern double estimate_siblings(Source *source, const Bitmapset *classes);

extern double estimate_position(Source *source, const Bitmapset *classes, int position);
extern double estimate_rows(Source *source, const Table *table);

/* The rows of a table, of any label, whose parent is of these classes. */
extern double estimate_child_rows(Source *source, const Table *table, const Bitmapset *from);

/* Makes room for the statistics.  Each table's are read when they are first needed. */
extern void start_counting(InlinedSource *source);

#endif
