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
compare_nodes(const void *left, const void *right)
{
	const ListedNode *a = left;
	const ListedNode *b = right;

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

static void
sort_records(char *records, size_t bytes)
{
	sort_nodes((ListedNode *) records, bytes / sizeof(ListedNode));
}

static const RecordKind node_kind = {sizeof(ListedNode), NULL, compare_nodes, sort_records};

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
	Spool *state = collect_state(fcinfo);
	ListedNode node = search_key(fcinfo, 3);

	node.last = PG_GETARG_INT64(4);
	node.row = PG_GETARG_INT64(5);
	node.label = (int16) PG_GETARG_INT32(6);
	if (!any_null_input(fcinfo))
		spool_append(state, &node, sizeof(node));
	PG_RETURN_POINTER(state);
}

/* An entry that may hold those after it. */
typedef struct Holder
{
	int64 last;
	int index;
} Holder;

typedef struct Lister
{
	Spool *list;
	int count;
	ListedNode previous;
	StringInfoData
		holders; /* of Holder: the previous entry and its ancestors, the innermost last */
} Lister;

static void
list_node(const void *record, void *arg)
{
	Lister *lister = arg;
	ListedNode node = *(const ListedNode *) record;
	const Holder *holders = (const Holder *) lister->holders.data;
	int depth = lister->holders.len / (int) sizeof(Holder);

	if (lister->count == PG_INT32_MAX)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("too many nodes to gather"));
	if (node.parent != lister->previous.parent ||
		node.parent_label != lister->previous.parent_label)
		depth = 0;
	while (depth > 0 && holders[depth - 1].last < node.id)
		depth--;
	node.up = depth > 0 ? lister->count - holders[depth - 1].index : 0;
	node.enclosed = lister->previous.enclosed + (depth > 0 ? 1 : 0);
	spool_append(lister->list, &node, sizeof(node));
	lister->previous = node;
	lister->holders.len = depth * (int) sizeof(Holder);
	appendBinaryStringInfoNT(&lister->holders, (char *) &(Holder){node.last, lister->count++},
							 sizeof(Holder));
}

PG_FUNCTION_INFO_V1(xpra_node_list_finish);
Datum
xpra_node_list_finish(PG_FUNCTION_ARGS)
{
	Lister lister = {collect_result(fcinfo)};

	initStringInfo(&lister.holders);
	visit_sorted(collect_state(fcinfo), &node_kind, list_node, &lister);
	return gathered_value(lister.list);
}

/* Some consecutive entries of a list. */
typedef struct Span
{
	Gathered list;
	int start;
	int count;
} Span;

/* It lasts until the next call. */
static inline const ListedNode *
node_at(const Span *span, int index)
{
	return GATHERED_RECORD(&span->list, ListedNode, span->start + index);
}

/* How many nodes sort before the key, or with "inclusive" also equal it. */
static int
count_before(const Span *span, const ListedNode *key, bool inclusive)
{
	int low = 0;
	int high = span->count;

	while (low < high)
	{
		int middle = low + (high - low) / 2;

		if (compare_nodes(node_at(span, middle), key) < (inclusive ? 1 : 0))
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* The nodes of one parent with ids from argument 3 to argument 4. */
static Span
find_span(FunctionCallInfo fcinfo)
{
	Gathered list = gathered_argument(fcinfo);
	Span all = {list, 0, (int) Min(list.size / sizeof(ListedNode), PG_INT32_MAX)};
	ListedNode low = search_key(fcinfo, 3);
	ListedNode high = search_key(fcinfo, 4);
	int first = count_before(&all, &low, false);
	int end = count_before(&all, &high, true);

	return (Span){list, first, Max(end - first, 0)};
}

PG_FUNCTION_INFO_V1(xpra_count_listed);
Datum
xpra_count_listed(PG_FUNCTION_ARGS)
{
	PG_RETURN_INT64(find_span(fcinfo).count);
}

static int
holder_of(const Span *span, int index)
{
	int up = node_at(span, index)->up;

	return up > 0 && up <= index ? index - up : -1;
}

/* The innermost of the last entry and its ancestors whose subtree extends to "id"; or -1. */
static int
innermost_holder(const Span *span, int64 id)
{
	int index = span->count - 1;

	while (index >= 0 && node_at(span, index)->last < id)
		index = holder_of(span, index);
	return index;
}

static int
count_holders(const Span *span, int64 id)
{
	int count = 0;

	for (int i = innermost_holder(span, id); i >= 0; i = holder_of(span, i))
		count++;
	return count;
}

/* Of the nodes that xpra.count_listed counts, those whose subtree extends to argument 5. */
PG_FUNCTION_INFO_V1(xpra_count_holders);
Datum
xpra_count_holders(PG_FUNCTION_ARGS)
{
	Span span = find_span(fcinfo);

	PG_RETURN_INT64(count_holders(&span, PG_GETARG_INT64(5)));
}

typedef struct Picker
{
	Span span;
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

/* A copy of the span's nodes that reach an id. */
static Span
holders_in(const Span *span, int64 id)
{
	int count = count_holders(span, id);
	ListedNode *holders = palloc(sizeof(ListedNode) * count);

	for (int i = innermost_holder(span, id), place = count; i >= 0; i = holder_of(span, i))
		holders[--place] = *node_at(span, i);
	return (Span){{(const char *) holders, sizeof(ListedNode) * count}, 0, count};
}

static bool
has_nested_nodes(const Span *span)
{
	int32 before = node_at(span, 0)->enclosed;

	return node_at(span, span->count - 1)->enclosed != before;
}

static void
start_pick(FunctionCallInfo fcinfo)
{
	FuncCallContext *call = SRF_FIRSTCALL_INIT();
	MemoryContext caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
	Picker *p = palloc0(sizeof(Picker));

	p->span = find_span(fcinfo);
	p->high = PG_GETARG_INT64(4);
	p->backward = PG_GETARG_BOOL(5);
	p->first = Max(PG_GETARG_INT32(6), 1);
	p->last = PG_GETARG_INT32(7);
	if (PG_GETARG_INT64(8) > 0)
	{
		p->span = holders_in(&p->span, PG_GETARG_INT64(8));
		p->high = PG_INT64_MAX;
	}

	/* Unless nodes nest, only the last can reach past the end, and the rest need no walk. */
	while (p->span.count > 0 && node_at(&p->span, p->span.count - 1)->last > p->high)
		p->span.count--;
	if (p->span.count > 0 && !has_nested_nodes(&p->span))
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
	while (p->next < p->span.count && p->position < p->last)
	{
		const ListedNode *node =
			node_at(&p->span, p->backward ? p->span.count - 1 - p->next : p->next);

		p->next++;
		if (node->last <= p->high && ++p->position >= p->first)
			SRF_RETURN_NEXT(call, node_tuple(call, node));
	}
	SRF_RETURN_DONE(call);
}
