/*
 * scope.h
 *	  The namespace bindings in force during a walk in document order.
 */
#ifndef XPRA_STORE_PACKED_SCOPE_H
#define XPRA_STORE_PACKED_SCOPE_H

#include "nodes/pg_list.h"

/* The prefix "xml" needs no declaration, and is never in a scope. */
#define XML_PREFIX "xml"
#define XML_NAMESPACE_URI "http://www.w3.org/XML/1998/namespace"

typedef struct NamespaceBinding
{
	const char *prefix; /* "" for the default namespace */
	const char *uri;	/* "" if the prefix is unbound */
} NamespaceBinding;

/* Starts out zeroed, but for the context.  It copies the strings that it is given. */
typedef struct Scope
{
	MemoryContext context;
	struct bindings_hash *bindings;
	int count;	  /* of the bound prefixes */
	size_t bytes; /* of those and their URIs */
	List *hidden;
} Scope;

/* The prefix need not end in a zero byte.  The result lasts until that prefix changes. */
extern const char *scope_uri(const Scope *scope, const char *prefix, size_t length);

/* The namespace of a qualified name, or "".  An attribute without a prefix is in none. */
extern const char *scope_name_uri(const Scope *scope, const char *name, bool is_attribute);

/* Returns false if that changes nothing. */
extern bool scope_set(Scope *scope, NamespaceBinding binding);

/* The same, but only inside the element with this id. */
extern bool scope_declare(Scope *scope, int64 element, NamespaceBinding binding);

/* Undoes one declaration of this element, and returns its prefix, for the caller to free; or NULL.
 */
extern char *scope_undeclare(Scope *scope, int64 element);

/* An array of "count" bindings, sorted by prefix. */
extern NamespaceBinding *scope_bindings(const Scope *scope);

#endif
