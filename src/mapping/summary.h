/*
 * summary.h
 *	  Label summaries: which types occur among a row's children (NodeInfo) and anywhere below it
 *	  (MergeNodeInfo), leaving out those that the DTD decides.
 *
 * A summary describes the row's own element, not those inlined into it.  In SQL,
 * "summary OPERATOR(xpra.&&) probe" tests it.
 */
#ifndef XPRA_MAPPING_SUMMARY_H
#define XPRA_MAPPING_SUMMARY_H

#include "lib/stringinfo.h"

#include "mapping/collection.h"

/*
 * The probe that matches a row of one of the types "owners" exactly if it has a child (or, with
 * "below", a proper descendant) of one of the types "wanted".  Owners for which the DTD
 * guarantees such a node are added to *always instead, and the probe says nothing about them.
 * Returns NULL if summaries cannot decide the question for the other owners.
 */
extern bytea *summary_probe(const Collection *collection, const Bitmapset *owners,
							const Bitmapset *wanted, bool below, Bitmapset **always);

/* The labels that one element really has, as bits by type code. */
typedef struct LabelSets
{
	uint64 *children;
	uint64 *below; /* includes the children */
} LabelSets;

#define LABEL_SET_WORDS(graph) (((graph)->ntypes + 63) / 64)

/* Appends the summary of an element of this type to "out". */
extern void summary_write(const TypeGraph *graph, int type, const LabelSets *labels,
						  StringInfo out);

/*
 * The tables, as bits by index, with a row for one of the types that a summary lists.  Those that
 * the DTD requires are not listed.
 */
extern uint64 summary_tables(const Collection *collection, const bytea *summary);

#endif
