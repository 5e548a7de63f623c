/*
 * node_list.c
 *	  Nodes sorted by parent and then in document order, to count and to pick by position.
 *
 * For axes that do not go by the parent, the caller gives every node the same one.
 */
#include "postgres.h"

#include "funcapi.h"
#include "miscadmin.h"

#include "runtime/sets/collect.h"

typedef struct ListedNode
{
	int64 parent;
	int64 id;
	int64 last;
	int64 row;
	int16 parent_label;
	int16 label;
	int32 up;		/* how many entries back the nearest that holds it is; or 0 */
	int32 enclosed; /* how many entries up to this one lie inside an earlier one */
} COLLECTED_LAYOUT ListedNode;

static inline int
compare_nodes(const ListedNode *a, const ListedNode *b)
{
	if (a->parent != b->parent)
		return a->parent < b->parent ? -1 : 1;
	if (a->parent_label != b->parent_label)
		return a->parent_label - b->parent_label;
	return (a->id > b->id) - (a->id < b->id);
}

#define ST_SORT sort_nodes
#define ST_ELEMENT_TYPE ListedNode
#define ST_COMPARE(a, b) compare_nodes(a, b)
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* Arguments 1 and 2 of every function here are the parent's row and label. */
static ListedNode
search_key(FunctionCallInfo fcinfo, int id_argument)
{
	return (ListedNode){.parent = PG_GETARG_INT64(1),
						.parent_label = (int16) PG_GETARG_INT32(2),
						.id = PG_GETARG_INT64(id_argument)};
}

PG_FUNCTION_INFO_V1(xpra_node_list_add);
Datum
xpra_node_list_add(PG_FUNCTION_ARGS)
{
	StringInfo state = collect_state(fcinfo);
	ListedNode node = search_key(fcinfo, 3);

	node.last = PG_GETARG_INT64(4);
	node.row = PG_GETARG_INT64(5);
	node.label = (int16) PG_GETARG_INT32(6);
	if (!any_null_input(fcinfo))
		collect_append(state, &node, sizeof(node));
	PG_RETURN_POINTER(state);
}

static int
holder_of(const ListedNode *nodes, int index)
{
	return nodes[index].up > 0 && nodes[index].up <= index ? index - nodes[index].up : -1;
}

/* The innermost of an entry and its listed ancestors whose subtree extends to "id"; or -1. */
static int
innermost_holder(const ListedNode *nodes, int index, int64 id)
{
	while (index >= 0 && nodes[index].last < id)
		index = holder_of(nodes, index);
	return index;
}

PG_FUNCTION_INFO_V1(xpra_node_list_finish);
Datum
xpra_node_list_finish(PG_FUNCTION_ARGS)
{
	bytea *list = collect_copy(fcinfo, 0);
	ListedNode *nodes = (ListedNode *) VARDATA(list);
	size_t count = VARSIZE_ANY_EXHDR(list) / sizeof(ListedNode);

	sort_nodes(nodes, count);
	for (size_t i = 1; i < count; i++)
	{
		bool same_parent = nodes[i].parent == nodes[i - 1].parent &&
						   nodes[i].parent_label == nodes[i - 1].parent_label;
		int holder = same_parent ? innermost_holder(nodes, (int) i - 1, nodes[i].id) : -1;

		nodes[i].up = holder >= 0 ? (int) i - holder : 0;
		nodes[i].enclosed = nodes[i - 1].enclosed + (holder >= 0 ? 1 : 0);
	}
	PG_RETURN_BYTEA_P(list);
}

/* How many nodes sort before the key, or with "inclusive" also equal it. */
static int
count_before(const bytea *list, const ListedNode *key, bool inclusive)
{
	const ListedNode *nodes = (const ListedNode *) VARDATA(list);
	int low = 0;
	int high = (int) ((VARSIZE(list) - VARHDRSZ) / sizeof(ListedNode));

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (compare_nodes(&nodes[middle], key) < (inclusive ? 1 : 0))
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* The nodes of one parent with ids from argument 3 to argument 4. */
static const ListedNode *
find_span(FunctionCallInfo fcinfo, int *count)
{
	bytea *list = PG_GETARG_BYTEA_P(0);
	ListedNode low = search_key(fcinfo, 3);
	ListedNode high = search_key(fcinfo, 4);
	int first = count_before(list, &low, false);
	int end = count_before(list, &high, true);

	*count = Max(end - first, 0);
	return (const ListedNode *) VARDATA(list) + first;
}

PG_FUNCTION_INFO_V1(xpra_count_listed);
Datum
xpra_count_listed(PG_FUNCTION_ARGS)
{
	int count;

	find_span(fcinfo, &count);
	PG_RETURN_INT64(count);
}

/* Of the nodes that xpra.count_listed counts, those whose subtree extends to argument 5. */
PG_FUNCTION_INFO_V1(xpra_count_holders);
Datum
xpra_count_holders(PG_FUNCTION_ARGS)
{
	int count;
	const ListedNode *nodes = find_span(fcinfo, &count);
	int64 holders = 0;

	for (int i = innermost_holder(nodes, count - 1, PG_GETARG_INT64(5)); i >= 0;
		 i = holder_of(nodes, i))
		holders++;
	PG_RETURN_INT64(holders);
}

typedef struct Picker
{
	const ListedNode *nodes;
	int count;
	int64 high;
	bool backward;
	int next;	  /* counted from the end at which it starts */
	int position; /* of the last node taken or passed over */
	int first;
	int last;
} Picker;

static Datum
node_tuple(FuncCallContext *call, const ListedNode *node)
{
	Datum values[] = {Int64GetDatum(node->id), Int64GetDatum(node->row),
					  Int16GetDatum(node->label)};
	bool nulls[lengthof(values)] = {0};

	return HeapTupleGetDatum(heap_form_tuple(call->tuple_desc, values, nulls));
}

/* Narrows the span to a copy of the nodes in it that reach an id. */
static void
keep_holders(Picker *p, int64 id)
{
	int innermost = innermost_holder(p->nodes, p->count - 1, id);
	ListedNode *holders;
	int count = 0;

	for (int i = innermost; i >= 0; i = holder_of(p->nodes, i))
		count++;
	holders = palloc(sizeof(ListedNode) * count);
	p->count = count;
	for (int i = innermost; i >= 0; i = holder_of(p->nodes, i))
		holders[--count] = p->nodes[i];
	p->nodes = holders;
	p->high = PG_INT64_MAX;
}

static void
start_pick(FunctionCallInfo fcinfo)
{
	FuncCallContext *call = SRF_FIRSTCALL_INIT();
	MemoryContext caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
	Picker *p = palloc0(sizeof(Picker));

	p->nodes = find_span(fcinfo, &p->count);
	p->high = PG_GETARG_INT64(4);
	p->backward = PG_GETARG_BOOL(5);
	p->first = Max(PG_GETARG_INT32(6), 1);
	p->last = PG_GETARG_INT32(7);
	if (PG_GETARG_INT64(8) > 0)
		keep_holders(p, PG_GETARG_INT64(8));

	/* Unless nodes nest, only the last can reach past the end, and the rest need no walk. */
	while (p->count > 0 && p->nodes[p->count - 1].last > p->high)
		p->count--;
	if (p->count > 0 && p->nodes[p->count - 1].enclosed == p->nodes[0].enclosed)
		p->next = p->position = p->first - 1;

	call->user_fctx = p;
	call->tuple_desc = BlessTupleDesc(((ReturnSetInfo *) fcinfo->resultinfo)->expectedDesc);
	MemoryContextSwitchTo(caller);
}

/* A node that reaches past the end is an ancestor, and has no position on the preceding axis. */
PG_FUNCTION_INFO_V1(xpra_pick);
Datum
xpra_pick(PG_FUNCTION_ARGS)
{
	FuncCallContext *call;
	Picker *p;

	if (SRF_IS_FIRSTCALL())
		start_pick(fcinfo);
	call = SRF_PERCALL_SETUP();
	p = call->user_fctx;
	while (p->next < p->count && p->position < p->last)
	{
		const ListedNode *node = &p->nodes[p->backward ? p->count - 1 - p->next : p->next];

		p->next++;
		if (node->last <= p->high && ++p->position >= p->first)
			SRF_RETURN_NEXT(call, node_tuple(call, node));
	}
	SRF_RETURN_DONE(call);
}
