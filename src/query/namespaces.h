/*
 * namespaces.h
 *	  The bindings of prefixes that a call gives, and those that its collection stores.
 */
#ifndef XPRA_QUERY_NAMESPACES_H
#define XPRA_QUERY_NAMESPACES_H

#include "utils/jsonb.h"

#include "compile/request.h"
#include "mapping/collection.h"

/* Both return a list of Namespace.  The first checks an argument "namespaces". */
extern List *given_namespaces(Jsonb *object);
extern List *stored_namespaces(const Collection *collection);

#endif
