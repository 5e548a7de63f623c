/*
 * bindings.c
 *	  Replays a window's changes of bindings.
 */
#include "postgres.h"

#include "store/packed/bindings.h"

typedef struct Replay
{
	uint32 napplied;
	uint32 *uris; /* by the prefix's string */
	int nprefixes;
	uint32 *prefixes; /* sorted by name */
	NamespaceBinding *bound;
} Replay;

static int
compare_strings(const void *a, const void *b, void *window)
{
	return strcmp(window_string(window, *(const uint32 *) a),
				  window_string(window, *(const uint32 *) b));
}

static Replay *
make_replay(Window *window)
{
	const BindingChange *changes = window_changes(window);
	MemoryContext caller = MemoryContextSwitchTo(window->context);
	Replay *replay = palloc0(sizeof(Replay));
	bool *seen = palloc0(window->nstrings);

	replay->uris = palloc0(window->nstrings * sizeof(uint32));
	replay->prefixes = palloc(window->nstrings * sizeof(uint32));
	for (uint32 i = 0; i < window->nchanges; i++)
	{
		if (!seen[changes[i].prefix])
			replay->prefixes[replay->nprefixes++] = changes[i].prefix;
		seen[changes[i].prefix] = true;
	}
	qsort_arg(replay->prefixes, replay->nprefixes, sizeof(uint32), compare_strings, window);
	replay->bound = palloc(replay->nprefixes * sizeof(NamespaceBinding));
	MemoryContextSwitchTo(caller);
	return replay;
}

static const Replay *
replay_to(Window *window, uint32 order)
{
	Replay *replay =
		window->replay != NULL ? window->replay : (window->replay = make_replay(window));
	const BindingChange *changes = window_changes(window);

	if (replay->napplied > 0 && changes[replay->napplied - 1].order > order)
	{
		memset(replay->uris, 0, window->nstrings * sizeof(uint32));
		replay->napplied = 0;
	}
	for (; replay->napplied < window->nchanges && changes[replay->napplied].order <= order;
		 replay->napplied++)
		replay->uris[changes[replay->napplied].prefix] = changes[replay->napplied].uri;
	return replay;
}

const char *
window_uri(Window *window, uint32 order, const char *prefix)
{
	const Replay *replay;

	if (strcmp(prefix, XML_PREFIX) == 0)
		return XML_NAMESPACE_URI;
	if (window == NULL || window->nchanges == 0)
		return "";
	replay = replay_to(window, order);
	for (int i = 0; i < replay->nprefixes; i++)
		if (strcmp(window_string(window, replay->prefixes[i]), prefix) == 0)
			return window_string(window, replay->uris[replay->prefixes[i]]);
	return "";
}

const NamespaceBinding *
window_scope(Window *window, uint32 order, int *count)
{
	const Replay *replay = replay_to(window, order);

	*count = 0;
	for (int i = 0; i < replay->nprefixes; i++)
	{
		uint32 prefix = replay->prefixes[i];

		if (replay->uris[prefix] != NO_STRING)
			replay->bound[(*count)++] = (NamespaceBinding){
				window_string(window, prefix), window_string(window, replay->uris[prefix])};
	}
	return replay->bound;
}
