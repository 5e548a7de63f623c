/*
 * scope.c
 *	  The namespace bindings in force during a walk in document order.
 */
#include "postgres.h"

#include "common/hashfn.h"

#include "store/packed/scope.h"

typedef struct Prefix
{
	const char *chars;
	size_t length;
} Prefix;

typedef struct BoundPrefix
{
	Prefix prefix;
	char *uri;
	char status;
} BoundPrefix;

#define SH_PREFIX bindings
#define SH_ELEMENT_TYPE BoundPrefix
#define SH_KEY_TYPE Prefix
#define SH_KEY prefix
#define SH_HASH_KEY(table, key) hash_bytes((const unsigned char *) (key).chars, (int) (key).length)
#define SH_EQUAL(table, a, b)                                                                      \
	((a).length == (b).length && memcmp((a).chars, (b).chars, (a).length) == 0)
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

/* What a prefix stands for outside the element that declares it. */
typedef struct HiddenBinding
{
	int64 element;
	char *prefix;
	char *uri;
} HiddenBinding;

const char *
scope_uri(const Scope *scope, const char *prefix, size_t length)
{
	const BoundPrefix *entry =
		scope->count > 0 ? bindings_lookup(scope->bindings, (Prefix){prefix, length}) : NULL;

	return entry != NULL ? entry->uri : "";
}

static void
unbind(Scope *scope, Prefix prefix)
{
	BoundPrefix entry = *bindings_lookup(scope->bindings, prefix);

	bindings_delete(scope->bindings, prefix);
	scope->count--;
	scope->bytes -= prefix.length + strlen(entry.uri);
	pfree((char *) entry.prefix.chars);
	pfree(entry.uri);
}

const char *
scope_name_uri(const Scope *scope, const char *name, bool is_attribute)
{
	const char *colon = strchr(name, ':');

	if (colon == NULL)
		return is_attribute ? "" : scope_uri(scope, name, 0);
	if (strncmp(name, XML_PREFIX ":", strlen(XML_PREFIX ":")) == 0)
		return XML_NAMESPACE_URI;
	return scope_uri(scope, name, colon - name);
}

bool
scope_set(Scope *scope, NamespaceBinding binding)
{
	Prefix prefix = {binding.prefix, strlen(binding.prefix)};
	const char *old = scope_uri(scope, prefix.chars, prefix.length);
	bool found;

	if (strcmp(old, binding.uri) == 0 || strcmp(binding.prefix, XML_PREFIX) == 0)
		return false;
	if (old[0] != '\0')
		unbind(scope, prefix);
	if (binding.uri[0] == '\0')
		return true;
	if (scope->bindings == NULL)
		scope->bindings = bindings_create(scope->context, 8, NULL);
	prefix.chars = MemoryContextStrdup(scope->context, binding.prefix);
	bindings_insert(scope->bindings, prefix, &found)->uri =
		MemoryContextStrdup(scope->context, binding.uri);
	scope->count++;
	scope->bytes += prefix.length + strlen(binding.uri);
	return true;
}

bool
scope_declare(Scope *scope, int64 element, NamespaceBinding binding)
{
	const char *old = scope_uri(scope, binding.prefix, strlen(binding.prefix));
	MemoryContext caller;
	HiddenBinding *hidden;

	if (strcmp(old, binding.uri) == 0 || strcmp(binding.prefix, XML_PREFIX) == 0)
		return false;
	caller = MemoryContextSwitchTo(scope->context);
	hidden = palloc(sizeof(HiddenBinding));
	*hidden = (HiddenBinding){element, pstrdup(binding.prefix), pstrdup(old)};
	scope->hidden = lappend(scope->hidden, hidden);
	MemoryContextSwitchTo(caller);
	return scope_set(scope, binding);
}

char *
scope_undeclare(Scope *scope, int64 element)
{
	HiddenBinding *hidden = scope->hidden != NIL ? llast(scope->hidden) : NULL;
	char *prefix;

	if (hidden == NULL || hidden->element != element)
		return NULL;
	prefix = hidden->prefix;
	scope_set(scope, (NamespaceBinding){prefix, hidden->uri});
	scope->hidden = list_delete_last(scope->hidden);
	pfree(hidden->uri);
	pfree(hidden);
	return prefix;
}

static int
compare_prefixes(const void *a, const void *b)
{
	return strcmp(((const NamespaceBinding *) a)->prefix, ((const NamespaceBinding *) b)->prefix);
}

NamespaceBinding *
scope_bindings(const Scope *scope)
{
	NamespaceBinding *bindings = palloc(scope->count * sizeof(NamespaceBinding));
	bindings_iterator iterator;

	if (scope->count > 0)
		bindings_start_iterate(scope->bindings, &iterator);
	for (int i = 0; i < scope->count; i++)
	{
		const BoundPrefix *entry = bindings_iterate(scope->bindings, &iterator);

		bindings[i] = (NamespaceBinding){entry->prefix.chars, entry->uri};
	}
	qsort(bindings, scope->count, sizeof(NamespaceBinding), compare_prefixes);
	return bindings;
}
