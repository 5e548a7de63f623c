/*
 * find_packed.c
 *	  Finds one packed node.
 *
 * An id does not tell a node's run, so the likely runs are tried first, and then the others one by
 * one.  Only for text that is in no run, or after many searches, is the whole window decoded.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "mapping/tables.h"
#include "store/packed/bindings.h"
#include "store/packed/find_packed.h"
#include "store/packed/properties.h"
#include "store/packed/string_set.h"
#include "xml/syntax.h"

#define MAX_SEARCHES 16

/* Those of one element.  Their ids follow the element's. */
typedef struct NamespaceNodes
{
	int64 element;
	uint64 epoch;
	Run run;
	int count;
	NamespaceNode nodes[FLEXIBLE_ARRAY_MEMBER];
} NamespaceNodes;

/* The ID attributes of one document. */
typedef struct IdentifierMap
{
	MemoryContext context;
	int64 document;
	StringSet values;
	uint32 *orders; /* by the value's number */
} IdentifierMap;

static void
add_namespace_node(NamespaceNodes *list, const PackedNode *element, int rank,
				   NamespaceBinding binding)
{
	uint32 order = element->order + 1 + rank;

	list->nodes[list->count++] =
		(NamespaceNode){{&list->run, order, order, element->order, element->run->name}, binding};
}

static int
compare_namespace_nodes(const void *a, const void *b)
{
	uint32 first = ((const NamespaceNode *) a)->node.order;
	uint32 second = ((const NamespaceNode *) b)->node.order;

	return (first > second) - (first < second);
}

/* With a DTD, each prefix that it allows has an id.  Without, only those in scope have one. */
static int
namespace_rank(const WindowCache *cache, const Window *window, const char *prefix, int index)
{
	int rank;

	if (cache->collection->kind != SCHEMA_DTD)
		return 1 + index;
	rank = collection_prefix(cache->collection,
							 slice_for_server(window, (Slice){prefix, strlen(prefix)}).chars);
	if (rank < 0)
		report_bad_window(window);
	return rank;
}

const NamespaceNode *
namespace_nodes(WindowCache *cache, const PackedNode *element, int *count)
{
	Window *window = node_window(element);
	NamespaceNodes *list = cache->namespace_nodes;

	if (list == NULL || list->element != node_id(element) || list->epoch != cache->epoch)
	{
		const NamespaceBinding *bound = window_scope(window, element->order, count);

		cache->namespace_nodes = NULL;
		if (list != NULL)
			pfree(list);
		list = MemoryContextAlloc(cache->context, offsetof(NamespaceNodes, nodes) +
													  (*count + 1) * sizeof(NamespaceNode));
		*list = (NamespaceNodes){node_id(element), cache->epoch, {window, RUN_NAMESPACE}};
		add_namespace_node(list, element, 0, (NamespaceBinding){XML_PREFIX, XML_NAMESPACE_URI});
		for (int i = 0; i < *count; i++)
			add_namespace_node(list, element, namespace_rank(cache, window, bound[i].prefix, i),
							   bound[i]);
		qsort(list->nodes, list->count, sizeof(NamespaceNode), compare_namespace_nodes);
		cache->namespace_nodes = list;
	}
	*count = list->count;
	return list->nodes;
}

static const PackedNode *
find_namespace_node(WindowCache *cache, const PackedNode *element, uint32 order)
{
	int count;
	const NamespaceNode *nodes = namespace_nodes(cache, element, &count);

	return bsearch(&(NamespaceNode){.node.order = order}, nodes, count, sizeof(NamespaceNode),
				   compare_namespace_nodes);
}

static const PackedNode *
search_run(Run *run, uint32 order)
{
	const PackedNode *nodes = run_nodes(run);
	uint32 count = run->count;

	while (count > 1)
	{
		uint32 half = count / 2;

		nodes += nodes[half].order <= order ? half : 0;
		count -= half;
	}
	return nodes->order == order ? nodes : NULL;
}

static const PackedNode *
search_named_runs(Window *window, RunKind kind, const char *name, uint32 order)
{
	const PackedNode *node = NULL;
	uint8 tag = name_tag(name);

	for (uint32 i = 0; node == NULL && i < window->nruns; i++)
	{
		Run *run = window->run_tags[i] == tag ? window_run(window, i) : NULL;

		if (run != NULL && run->kind == kind && strcmp(run_name(run), name) == 0)
			node = search_run(run, order);
	}
	return node;
}

/* Elements are the likeliest.  The runs are in the order of their first nodes. */
static const PackedNode *
search_each_run(Window *window, uint32 order)
{
	for (int elements = 1; elements >= 0; elements--)
	{
		for (uint32 i = 0; i < window->nruns; i++)
		{
			Run *run;
			uint32 index;

			if ((column_value(&window->run_kinds, i) == RUN_ELEMENT) != elements)
				continue;
			run = run_open(window_run(window, i));
			if (window->first + run->offsets.base > order)
				break;
			index = run_seek(run, order);
			if (index < run->count && window->first + column_value(&run->offsets, index) == order)
				return &run_nodes(run)[index];
		}
	}
	return NULL;
}

static const PackedNode *
search_selected(const WindowNodes *selected, uint32 order)
{
	uint32 index = seek_order(selected, order);

	return index < selected->count && selected->nodes[index]->order == order
			   ? selected->nodes[index]
			   : NULL;
}

/* Searches all nodes.  A namespace node's element is the stored node before it. */
static const PackedNode *
search_window(WindowCache *cache, Window *window, uint32 order)
{
	const WindowNodes *all = window_select(window, NULL);
	uint32 after = seek_order(all, order + 1);
	const PackedNode *node = after > 0 ? all->nodes[after - 1] : NULL;

	if (node == NULL || node->order == order)
		return node;
	return node->run->kind == RUN_ELEMENT ? find_namespace_node(cache, node, order) : NULL;
}

static const PackedNode *
search_likely(Window *window, uint32 order, const RunHint *hint)
{
	const PackedNode *node = NULL;
	ListCell *cell;

	foreach(cell, window->selections)
		if ((node = search_selected(lfirst(cell), order)) != NULL)
			return node;
	return hint != NULL ? search_named_runs(window, hint->kind, hint->name, order) : NULL;
}

const PackedNode *
find_packed(WindowCache *cache, int64 id, RunHint *hint)
{
	const PackedNode *node = *recent_node(cache, id);
	Window *window;

	if (node != NULL && node_id(node) == id)
		return node;
	window = order_of(id) > 0 && order_of(id) <= PG_INT32_MAX ? window_at(cache, id) : NULL;
	if (window == NULL)
		return NULL;
	node = search_likely(window, order_of(id), hint);
	if (node == NULL && window->nsearches < MAX_SEARCHES)
	{
		window->nsearches++;
		node = search_each_run(window, order_of(id));
	}
	if (node == NULL)
		node = search_window(cache, window, order_of(id));
	if (node == NULL || node->run->kind == RUN_NAMESPACE)
		return node;
	if (hint != NULL)
	{
		hint->kind = node->run->kind;
		strlcpy(hint->name, run_name(node->run), sizeof(hint->name));
	}
	return *recent_node(cache, id) = node;
}

const PackedNode *
packed_parent(WindowCache *cache, const PackedNode *node)
{
	const Window *window = node_window(node);
	int64 id = window->document + node->parent;
	RunHint hint = {RUN_ELEMENT};
	const PackedNode *parent;

	if (cache->collection->placements[packed_parent_type(cache, node)].table !=
		cache->collection->runs)
		return NULL;
	strlcpy(hint.name, window_string(window, node->parent_name), sizeof(hint.name));
	parent = find_packed(cache, id, &hint);
	if (parent == NULL || parent->run->kind != RUN_ELEMENT)
		report_damage(cache->collection, "Element " INT64_FORMAT " is missing.", id);
	return parent;
}

/* The value of xml:id is stored as it was written, and counts without the blanks around it. */
static void
add_identifier(IdentifierMap *map, const PackedNode *attribute)
{
	Slice value = node_slice(attribute);
	uint32 count = map->values.count;
	uint32 number;

	for (; value.length > 0 && is_blank(value.chars[0]); value.length--)
		value.chars++;
	while (value.length > 0 && is_blank(value.chars[value.length - 1]))
		value.length--;
	number = string_set_add(&map->values, value.chars, value.length);
	if (number == count && (count & (count - 1)) == 0)
		map->orders = repalloc(map->orders, 2 * (count + 1) * sizeof(uint32));
	if (number == count || attribute->order < map->orders[number])
		map->orders[number] = attribute->order;
}

static IdentifierMap *
map_identifiers(WindowCache *cache, int64 document)
{
	MemoryContext context =
		AllocSetContextCreate(cache->context, "xpra IDs", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	IdentifierMap *map = palloc(sizeof(IdentifierMap));
	Window *window;

	*map = (IdentifierMap){context, document, .orders = palloc(sizeof(uint32))};
	string_set_init(&map->values);
	MemoryContextSwitchTo(caller);
	for (int64 low = document;
		 (window = window_in_range(cache, low, document | ID_ORDER_MASK)) != NULL;
		 low = document + window->last + 1)
	{
		for (uint32 number = 0; number < window->nruns; number++)
		{
			Run *run = window_run(window, number);

			for (uint32 i = 0; run->kind == RUN_ID_ATTRIBUTE && i < run->count; i++)
				add_identifier(map, &run_nodes(run)[i]);
		}
	}
	return map;
}

int64
find_packed_identifier(WindowCache *cache, int64 document, Slice value)
{
	IdentifierMap *map = cache->identifiers;
	uint32 number;

	if (map == NULL || map->document != document)
	{
		cache->identifiers = NULL;
		if (map != NULL)
			MemoryContextDelete(map->context);
		cache->identifiers = map = map_identifiers(cache, document);
	}
	number = string_set_find(&map->values, value.chars, value.length);
	return number != NOT_IN_SET ? document + map->orders[number] : 0;
}
