/*
 * axes.c
 *	  The functions that return the ids of the packed nodes on an axis, in order.
 *
 * They return one id for each call, so that a query can stop early and stores nothing.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/packed/call.h"
#include "store/packed/properties.h"
#include "set_call.h"

#define NO_MORE (-1)
#define ANY_TYPE (-1)

typedef struct Walk
{
	PackedCall call;
	SetCall set;
	NodeCursor cursor;
	int parent_type;

	/* While it is among an element's namespace nodes: their element, and how many are done. */
	int64 element;
	int nnamespaces;

	int64 ancestor; /* the last one visited */
} Walk;

typedef void (*StartWalk)(Walk *walk, FunctionCallInfo fcinfo);
typedef int64 (*ContinueWalk)(Walk *walk);

/* The test is the third argument.  The reader may have been replaced since the last call. */
static pg_attribute_always_inline Datum
return_next(FunctionCallInfo fcinfo, StartWalk start, ContinueWalk next)
{
	Walk *walk = begin_packed_call(fcinfo, sizeof(Walk));
	int64 id;

	if (!set_has_begun(&walk->set))
	{
		set_begin(&walk->set, fcinfo);
		walk->cursor = cursor_between(test_argument(&walk->call, fcinfo, 2), 1, 0);
		walk->parent_type = ANY_TYPE;
		walk->element = 0;
		start(walk, fcinfo);
	}
	else if (walk->call.test_serial != walk->call.cache->serial)
		walk->cursor.test = test_argument(&walk->call, fcinfo, 2);

	id = next(walk);
	return id != NO_MORE ? set_row(fcinfo, Int64GetDatum(id)) : set_end(&walk->set, fcinfo);
}

static void
walk_between(Walk *walk, int64 low, int64 high, int64 parent)
{
	walk->cursor = cursor_between(walk->cursor.test, low, high);
	walk->cursor.parent = parent;
}

static int64
next_in_range(Walk *walk)
{
	const PackedNode *node = cursor_next(walk->call.cache, &walk->cursor);

	return node != NULL ? node_id(node) : NO_MORE;
}

static int64
previous_in_range(Walk *walk)
{
	const PackedNode *node = cursor_take_last(walk->call.cache, &walk->cursor);

	return node != NULL ? node_id(node) : NO_MORE;
}

static void
start_window(Walk *walk, FunctionCallInfo fcinfo)
{
	const Window *window = window_by_id(walk->call.cache, PG_GETARG_INT64(1));

	if (window != NULL)
		walk_between(walk, window->document + window->first, window->document + window->last,
					 ANY_PARENT);
}

PG_FUNCTION_INFO_V1(xpra_scan);
Datum
xpra_scan(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_window, next_in_range);
}

static void
start_range(Walk *walk, FunctionCallInfo fcinfo)
{
	walk_between(walk, PG_GETARG_INT64(1), PG_GETARG_INT64(3), ANY_PARENT);
}

PG_FUNCTION_INFO_V1(xpra_nodes_from);
Datum
xpra_nodes_from(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_range, next_in_range);
}

PG_FUNCTION_INFO_V1(xpra_nodes_from_last);
Datum
xpra_nodes_from_last(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_range, previous_in_range);
}

/* The children of an element in a table lie within the subtree of its row. */
static void
start_children_of_row(Walk *walk, int64 id, const Table *table)
{
	WindowCache *cache = walk->call.cache;
	const StoredRow *row = window_in_range(cache, id, id | ID_ORDER_MASK) != NULL
							   ? reader_first(cache->reader, table, id, id)
							   : NULL;

	if (row != NULL)
		walk_between(walk, id + 1, row_last_id(row), id);
}

/* A fourth argument gives the parent's type.  The second is then the id of the row that holds it.
 */
static void
start_children(Walk *walk, FunctionCallInfo fcinfo)
{
	const Collection *collection = walk->call.cache->collection;
	int64 id = PG_GETARG_INT64(1);
	const PackedNode *parent;

	if (PG_NARGS() > 3)
	{
		int type = PG_GETARG_INT32(3);

		if (type < 0 || type >= collection->graph->ntypes ||
			collection->placements[type].table == NULL)
			return;
		if (collection->placements[type].table->kind == TABLE_OWN)
		{
			walk->parent_type = type;
			start_children_of_row(walk, id, collection->placements[type].table);
			return;
		}
	}
	if (is_document(id))
		walk_between(walk, id + 1, id | ID_ORDER_MASK, id);
	else if ((parent = find_packed(walk->call.cache, id, &walk->call.hint)) != NULL &&
			 parent->run->kind == RUN_ELEMENT)
	{
		/* Attributes are in their element's window. */
		walk_between(walk, id + 1,
					 document_of(id) + (test_wants_children(walk->cursor.test)
											? parent->last
											: Min(parent->last, node_window(parent)->last)),
					 id);
		walk->element = test_wants_kind(walk->cursor.test, RUN_NAMESPACE) ? id : 0;
		walk->nnamespaces = 0;
	}
}

static int64
next_namespace_node(Walk *walk)
{
	const PackedNode *element = find_packed(walk->call.cache, walk->element, NULL);
	int count = 0;
	const NamespaceNode *nodes;

	if (element == NULL)
		return NO_MORE;
	nodes = namespace_nodes(walk->call.cache, element, &count);
	if (walk->nnamespaces >= count || !test_matches_node(walk->cursor.test, &nodes->node))
		return NO_MORE;
	return node_id(&nodes[walk->nnamespaces++].node);
}

static int64
next_child(Walk *walk)
{
	const PackedNode *node;

	if (walk->element != 0)
	{
		int64 id = next_namespace_node(walk);

		if (id != NO_MORE)
			return id;
		walk->element = 0;
	}
	while ((node = cursor_next(walk->call.cache, &walk->cursor)) != NULL)
		if (walk->parent_type == ANY_TYPE ||
			packed_parent_type(walk->call.cache, node) == walk->parent_type)
			return node_id(node);
	return NO_MORE;
}

PG_FUNCTION_INFO_V1(xpra_children);
Datum
xpra_children(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_children, next_child);
}

static void
start_preceding_siblings(Walk *walk, FunctionCallInfo fcinfo)
{
	int64 id = PG_GETARG_INT64(1);
	const PackedNode *node = find_packed(walk->call.cache, id, &walk->call.hint);

	if (node != NULL)
		walk_between(walk, document_of(id) + node->parent + 1, id - 1,
					 document_of(id) + node->parent);
}

PG_FUNCTION_INFO_V1(xpra_preceding_siblings);
Datum
xpra_preceding_siblings(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_preceding_siblings, next_in_range);
}

PG_FUNCTION_INFO_V1(xpra_preceding_siblings_from_last);
Datum
xpra_preceding_siblings_from_last(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_preceding_siblings, previous_in_range);
}

static void
start_following_siblings(Walk *walk, FunctionCallInfo fcinfo)
{
	int64 document = document_of(PG_GETARG_INT64(1));
	const PackedNode *node = find_packed(walk->call.cache, PG_GETARG_INT64(1), &walk->call.hint);
	const PackedNode *parent;

	if (node == NULL)
		return;
	walk_between(walk, document + node->last + 1, document | ID_ORDER_MASK,
				 document + node->parent);
	parent = packed_parent(walk->call.cache, node);
	if (parent != NULL)
		walk->cursor.high = document + parent->last;
}

PG_FUNCTION_INFO_V1(xpra_following_siblings);
Datum
xpra_following_siblings(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_following_siblings, next_in_range);
}

static void
start_ancestors(Walk *walk, FunctionCallInfo fcinfo)
{
	walk->ancestor = PG_GETARG_INT64(1);
	walk->element = PG_GETARG_BOOL(3) ? walk->ancestor : 0;
}

/* From the nearest upward. */
static int64
next_ancestor(Walk *walk)
{
	WindowCache *cache = walk->call.cache;
	int64 document = document_of(walk->ancestor);
	bool itself = walk->element != 0;
	const PackedNode *node = find_packed(cache, walk->ancestor, &walk->call.hint);

	walk->element = 0;
	if (node == NULL && !(itself && is_document(walk->ancestor)))
		return NO_MORE;
	for (node = itself ? node : packed_parent(cache, node); node != NULL;
		 node = packed_parent(cache, node))
	{
		CHECK_FOR_INTERRUPTS();
		if (test_matches_node(walk->cursor.test, node))
			return walk->ancestor = node_id(node);
	}
	return test_matches_document(walk->cursor.test) ? (walk->ancestor = document) : NO_MORE;
}

PG_FUNCTION_INFO_V1(xpra_ancestor_nodes);
Datum
xpra_ancestor_nodes(PG_FUNCTION_ARGS)
{
	return return_next(fcinfo, start_ancestors, next_ancestor);
}
