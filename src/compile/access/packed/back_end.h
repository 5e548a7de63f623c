/*
 * back_end.h
 *	  The back end for a collection whose nodes are all packed: an open one, or one whose DTD
 *	  gives no table.
 */
#ifndef XPRA_COMPILE_ACCESS_PACKED_BACK_END_H
#define XPRA_COMPILE_ACCESS_PACKED_BACK_END_H

#include "compile/access/access.h"
#include "mapping/collection.h"

/* Allocates in the current memory context, also later on.  The caller adds its indexes. */
extern Source *packed_source(const Collection *collection);

#endif
