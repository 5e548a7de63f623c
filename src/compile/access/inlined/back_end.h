/*
 * back_end.h
 *	  The back end for a DTD's collection: tables by shared inlining, as docs/format.md describes.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_BACK_END_H
#define XPRA_COMPILE_ACCESS_INLINED_BACK_END_H

#include "compile/access/access.h"
#include "mapping/collection.h"

/* Allocates in the current memory context, also later on.  The caller adds its indexes. */
extern Source *inlined_source(const Collection *collection);

#endif
