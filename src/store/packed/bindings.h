/*
 * bindings.h
 *	  Which URI a prefix stands for at each element.
 *
 * A window starts with the bindings in scope, and then lists each change: at an element that
 * declares a prefix anew, and just past that element's subtree.  Strings are in UTF-8.
 */
#ifndef XPRA_STORE_PACKED_BINDINGS_H
#define XPRA_STORE_PACKED_BINDINGS_H

#include "store/packed/scope.h"
#include "store/packed/window.h"

/* "" if the prefix is unbound there.  A null window has no bindings. */
extern const char *window_uri(Window *window, uint32 order, const char *prefix);

/* The bound prefixes other than "xml", sorted.  The array lasts until the next call. */
extern const NamespaceBinding *window_scope(Window *window, uint32 order, int *count);

#endif
