/*
 * namespaces.h
 *	  Which URI a prefix stands for at each node.
 *
 * The namespaces table has a row wherever a prefix's binding changes in document order: at an
 * element that declares it anew, and just past that element's subtree.  The binding at a node is
 * thus the nearest row at or before it, found by one probe however many declarations there are.
 */
#ifndef XPRA_STORE_NAMESPACES_H
#define XPRA_STORE_NAMESPACES_H

#include "store/load/writer.h"
#include "store/read/reader.h"
#include "schema/sink.h"

/* The first prefix is "xml", which needs no declaration. */
#define FIRST_DECLARED_PREFIX 1

/* NULL if the prefix is unbound there. */
extern char *namespace_uri_at(Reader *reader, int prefix, int64 id);

/* The bindings in scope during a walk in document order. */
typedef struct NamespaceScope
{
	char **uris; /* by prefix; NULL if unbound */
	List *shadowed;
} NamespaceScope;

extern void scope_init(NamespaceScope *scope, const TypeGraph *graph);

/* Binds a prefix inside the element with this id.  Returns false if that changes nothing. */
extern bool scope_bind(NamespaceScope *scope, int64 element, int prefix, const char *uri);

/* Undoes one binding made for this element, and returns its prefix; or returns -1. */
extern int scope_unbind(NamespaceScope *scope, int64 element);

/* Writes the rows for one document. */
typedef struct NamespaceRecorder NamespaceRecorder;

extern NamespaceRecorder *recorder_begin(const Collection *collection, Writer *writer);
extern void recorder_enter(NamespaceRecorder *recorder, int64 id, const XmlStartTag *tag);
extern void recorder_leave(NamespaceRecorder *recorder, int64 id, int64 last);
extern void recorder_end(NamespaceRecorder *recorder, int64 last);

#endif
