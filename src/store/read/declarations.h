/*
 * declarations.h
 *	  The namespace declarations that the start tags of a rebuilt subtree need.
 */
#ifndef XPRA_STORE_READ_DECLARATIONS_H
#define XPRA_STORE_READ_DECLARATIONS_H

#include "store/packed/scope.h"
#include "store/packed/window_cache.h"

typedef struct Declarations Declarations;

/* For a subtree with these ids.  All three functions allocate in the current memory context. */
extern Declarations *declarations_begin(WindowCache *cache, int64 first, int64 last);

/* Returns a list of NamespaceBinding, which lasts until the next call. */
extern List *declarations_enter(Declarations *declarations, int64 element);
extern void declarations_leave(Declarations *declarations, int64 element);

#endif
