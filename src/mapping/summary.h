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

#include "mapping/collection.h"

/*
 * The probe that matches a row of one of the types "owners" exactly if it has a child (or, with
 * "below", a proper descendant) of one of the types "wanted".  Owners for which the DTD
 * guarantees such a node are added to *always instead, and the probe says nothing about them.
 * Returns NULL if summaries cannot decide the question for the other owners.
 */
extern bytea *summary_probe(const Collection *collection, const Bitmapset *owners,
							const Bitmapset *wanted, bool below, Bitmapset **always);

#endif
