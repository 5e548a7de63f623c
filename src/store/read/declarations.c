/*
 * declarations.c
 *	  The namespace declarations that the start tags of a rebuilt subtree need.
 *
 * A start tag declares each prefix whose stored binding differs from the one written so far.  Only
 * the prefixes for which either has changed since the last start tag are compared.
 */
#include "postgres.h"

#include "store/packed/bindings.h"
#include "store/read/declarations.h"

#define NO_CHANGE PG_INT64_MAX

struct Declarations
{
	WindowCache *cache;
	int64 last;
	Scope stored;
	Scope written;
	List *changed; /* of prefixes */
	List *declared;

	/* The stored changes before this place have been applied. */
	int64 change_id;
	uint32 change_index; /* in its window */
};

static const char *
server_string(const Window *window, const char *string)
{
	return slice_for_server(window, (Slice){string, strlen(string)}).chars;
}

static void
apply_change(Declarations *declarations, const Window *window, NamespaceBinding stored)
{
	NamespaceBinding binding = {server_string(window, stored.prefix),
								server_string(window, stored.uri)};

	if (scope_set(&declarations->stored, binding))
		declarations->changed = lappend(declarations->changed, pstrdup(binding.prefix));
}

Declarations *
declarations_begin(WindowCache *cache, int64 first, int64 last)
{
	Declarations *declarations = palloc0(sizeof(Declarations));
	Window *window = window_at(cache, first);
	const NamespaceBinding *bound;
	uint32 index = 0;
	int count;

	declarations->cache = cache;
	declarations->last = last;
	declarations->stored.context = declarations->written.context = CurrentMemoryContext;
	declarations->change_id = first;
	if (window == NULL)
		return declarations;
	bound = window_scope(window, order_of(first), &count);
	for (int i = 0; i < count; i++)
		apply_change(declarations, window, bound[i]);
	while (index < window->nchanges && window_changes(window)[index].order <= order_of(first))
		index++;
	declarations->change_index = index;
	return declarations;
}

/* A window is fetched only once an element lies in it, so the runs are read in one pass. */
static void
apply_changes_up_to(Declarations *declarations, int64 id)
{
	while (declarations->change_id <= id)
	{
		Window *window =
			window_in_range(declarations->cache, declarations->change_id, declarations->last);
		uint32 index = declarations->change_index;

		if (window == NULL || window->document + window->first > declarations->change_id)
		{
			declarations->change_id = window != NULL ? window->document + window->first : NO_CHANGE;
			declarations->change_index = 0;
			continue;
		}
		for (; index < window->nchanges && window_changes(window)[index].order <= order_of(id);
			 index++)
		{
			const BindingChange *change = &window->changes[index];

			apply_change(declarations, window,
						 (NamespaceBinding){window_string(window, change->prefix),
											window_string(window, change->uri)});
		}
		declarations->change_index = index < window->nchanges ? index : 0;
		declarations->change_id =
			window->document +
			(index < window->nchanges ? window->changes[index].order : window->last + 1);
	}
}

/* A DTD gives its prefixes an order. */
static int
compare_in_dtd(const void *a, const void *b, void *collection)
{
	return collection_prefix(collection, lfirst((const ListCell *) a)) -
		   collection_prefix(collection, lfirst((const ListCell *) b));
}

static void
forget_declared(Declarations *declarations)
{
	ListCell *cell;

	foreach(cell, declarations->declared)
		pfree((char *) ((NamespaceBinding *) lfirst(cell))->prefix);
	list_free_deep(declarations->declared);
	declarations->declared = NIL;
}

List *
declarations_enter(Declarations *declarations, int64 element)
{
	const Collection *collection = declarations->cache->collection;
	ListCell *cell;

	forget_declared(declarations);
	apply_changes_up_to(declarations, element);
	if (collection->kind == SCHEMA_DTD && list_length(declarations->changed) > 1)
		qsort_arg(declarations->changed->elements, list_length(declarations->changed),
				  sizeof(ListCell), compare_in_dtd, (void *) collection);
	foreach(cell, declarations->changed)
	{
		char *prefix = lfirst(cell);
		NamespaceBinding binding = {prefix,
									scope_uri(&declarations->stored, prefix, strlen(prefix))};

		if (scope_declare(&declarations->written, element, binding))
			declarations->declared = lappend(
				declarations->declared, memcpy(palloc(sizeof(binding)), &binding, sizeof(binding)));
		else
			pfree(prefix);
	}
	list_free(declarations->changed);
	declarations->changed = NIL;
	return declarations->declared;
}

void
declarations_leave(Declarations *declarations, int64 element)
{
	char *prefix;

	while ((prefix = scope_undeclare(&declarations->written, element)) != NULL)
		declarations->changed = lappend(declarations->changed, prefix);
}
