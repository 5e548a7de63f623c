/*
 * documents_entry.h
 *	  The entry of a range table by which a plan shows that it reads a collection.
 */
#ifndef XPRA_QUERY_DOCUMENTS_ENTRY_H
#define XPRA_QUERY_DOCUMENTS_ENTRY_H

#include "executor/execdesc.h"

#include "mapping/collection.h"

/* "function" is that of a call that was inlined; InvalidOid if the plan is the call's own. */
extern RangeTblEntry *documents_entry(const Collection *collection, Oid function);

/* That function; InvalidOid for any other entry. */
extern Oid inlined_function(const RangeTblEntry *entry);

/* For a statement that has just started: see expect_collection().  False if it reads none. */
extern bool expect_collections_of_plan(const QueryDesc *query);

#endif
