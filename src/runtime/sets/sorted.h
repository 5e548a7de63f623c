/*
 * sorted.h
 *	  Visits a spool's records in order.
 */
#ifndef XPRA_RUNTIME_SETS_SORTED_H
#define XPRA_RUNTIME_SETS_SORTED_H

#include "runtime/sets/spool.h"

typedef struct RecordKind
{
	size_t fixed_size;
	size_t (*full_size)(const void *record); /* reads only the fixed part; NULL if that is all */
	int (*compare)(const void *a, const void *b);
	void (*sort)(char *records, size_t bytes);
} RecordKind;

typedef void (*RecordVisitor)(const void *record, void *arg);

/* The spool keeps its records, but perhaps not their order. */
extern void visit_sorted(Spool *records, const RecordKind *kind, RecordVisitor visit, void *arg);

/* In the order in which they were added.  The kind need not sort. */
extern void visit_unsorted(const Spool *records, const RecordKind *kind, RecordVisitor visit,
						   void *arg);

#endif
