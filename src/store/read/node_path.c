/*
 * node_path.c
 *	  xpra.node_path: the path from a node's document to the node, as fn:path() writes it.
 *
 * Each place that calls the function keeps the last node's ancestors, with their steps and the
 * counts of their children.  The next node needs only the steps below those that it shares.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "store/read/expanded_name.h"
#include "store/read/sibling_counts.h"

#define DEFAULT_NAMESPACE_TEST "*[Q{http://www.w3.org/2005/xpath-functions}local-name()=\"\"]"

/* The document, or an element. */
typedef struct Level
{
	StoredNode *node;
	int path_length;
	SiblingCounts children;
} Level;

typedef struct Trail
{
	MemoryContext context;
	uint64 cache_serial; /* of the reader that it was read through; 0 while it is being changed */
	List *levels;		 /* of Level, from the document down */
	StringInfoData path; /* starts with the path of each level */
} Trail;

static void
restart_trail(Trail *trail, MemoryContext owner)
{
	MemoryContext caller;

	if (trail->context == NULL)
		trail->context = AllocSetContextCreate(owner, "xpra path", ALLOCSET_DEFAULT_SIZES);
	MemoryContextReset(trail->context);
	caller = MemoryContextSwitchTo(trail->context);
	trail->levels = NIL;
	initStringInfo(&trail->path);
	MemoryContextSwitchTo(caller);
}

/* Keeps the levels that are the node itself or above it. */
static void
leave_levels(Trail *trail, int64 id)
{
	while (trail->levels != NIL)
	{
		Level *level = llast(trail->levels);

		trail->path.len = level->path_length;
		if (level->node->id <= id && id <= level->node->location.last)
			return;
		if (level->children.context != NULL)
			MemoryContextDelete(level->children.context);
		pfree(level->node);
		pfree(level);
		trail->levels = list_delete_last(trail->levels);
	}
}

static void
enter_level(Trail *trail, const StoredNode *node)
{
	MemoryContext caller = MemoryContextSwitchTo(trail->context);
	Level *level = palloc0(sizeof(Level));

	level->node = copy_stored_node(node);
	level->path_length = trail->path.len;
	trail->levels = lappend(trail->levels, level);
	MemoryContextSwitchTo(caller);
}

static void
append_step(Trail *trail, Reader *reader, const StoredNode *node)
{
	Level *parent = llast(trail->levels);
	StringInfo path = &trail->path;

	appendStringInfoChar(path, '/');
	if (node->location.label <= LABEL_FIRST_ATTRIBUTE)
	{
		appendStringInfoChar(path, '@');
		append_expanded_name(path, window_cache(reader), node);
	}
	else if (node->location.label == LABEL_NAMESPACE)
		appendStringInfo(path, "namespace::%s",
						 node->name[0] != '\0' ? node->name : DEFAULT_NAMESPACE_TEST);
	else
		append_child_step(path, reader, parent->node, node, &parent->children, trail->context);
}

/* The node and its ancestors, upward, as far as the trail lacks them. */
static List *
missing_nodes(const Trail *trail, Reader *reader, StoredNode *node)
{
	int64 known = trail->levels != NIL ? ((Level *) llast(trail->levels))->node->id : -1;
	List *nodes = NIL;

	for (; node != NULL && node->id > known; node = find_parent(reader, node))
	{
		CHECK_FOR_INTERRUPTS();
		nodes = lappend(nodes, node);
	}
	return nodes;
}

static void
follow_to(Trail *trail, Reader *reader, StoredNode *node)
{
	List *missing;

	leave_levels(trail, node->id);
	missing = missing_nodes(trail, reader, node);
	for (int i = list_length(missing) - 1; i >= 0; i--)
	{
		const StoredNode *next = list_nth(missing, i);

		if (trail->levels != NIL)
			append_step(trail, reader, next);
		if (next->location.label >= DOCUMENT_TYPE)
			enter_level(trail, next);
	}
}

PG_FUNCTION_INFO_V1(xpra_node_path);
Datum
xpra_node_path(PG_FUNCTION_ARGS)
{
	Reader *reader = reader_for_call(fcinfo);
	StoredNode *node = require_node(reader, PG_GETARG_INT64(1));
	Trail *trail = call_workspace(fcinfo, sizeof(Trail));
	uint64 serial = window_cache(reader)->serial;

	if (node->location.label == DOCUMENT_TYPE)
		PG_RETURN_TEXT_P(cstring_to_text("/"));
	if (trail->cache_serial != serial)
		restart_trail(trail, fcinfo->flinfo->fn_mcxt);
	trail->cache_serial = 0;
	follow_to(trail, reader, node);
	trail->cache_serial = serial;
	PG_RETURN_TEXT_P(cstring_to_text_with_len(trail->path.data, trail->path.len));
}
