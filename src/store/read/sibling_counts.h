/*
 * sibling_counts.h
 *	  The last step of a node's path, with its position among the siblings of its kind and name.
 */
#ifndef XPRA_STORE_READ_SIBLING_COUNTS_H
#define XPRA_STORE_READ_SIBLING_COUNTS_H

#include "lib/stringinfo.h"

#include "store/packed/string_set.h"
#include "store/read/stored_nodes.h"

/* Of one parent's children, up to the one that was asked for last.  It starts out zeroed. */
typedef struct SiblingCounts
{
	MemoryContext context; /* NULL until something is counted */
	char *test;			   /* the packed children that are counted: see node_test.h */
	int64 up_to;
	StringSet steps; /* without their positions */
	int *counts;	 /* by a step's number */
} SiblingCounts;

/*
 * Appends a step such as "Q{uri}local[2]" or "text()[1]", for a child of "parent".  It reads the
 * siblings between this child and that of the last call.  The counts get a memory context of their
 * own, below "owner".
 */
extern void append_child_step(StringInfo out, Reader *reader, const StoredNode *parent,
							  const StoredNode *child, SiblingCounts *counts, MemoryContext owner);

#endif
