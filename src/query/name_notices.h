/*
 * name_notices.h
 *	  Tells the user of the nodes that a query misses because of a prefix or a namespace.
 */
#ifndef XPRA_QUERY_NAME_NOTICES_H
#define XPRA_QUERY_NAME_NOTICES_H

#include "compile/request.h"
#include "store/name_list.h"

/* From a list of TestedName to one of Notice.  Only the result is allocated in "context". */
extern List *name_notices(const Collection *collection, const NameList *list, List *tested,
						  MemoryContext context);

/* The notices show URIs, which are the documents' data. */
extern bool may_see_names(const Collection *collection);

#endif
