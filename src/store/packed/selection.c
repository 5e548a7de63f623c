/*
 * selection.c
 *	  Merges a window's runs, and finds the text nodes that they imply.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "port/pg_bitutils.h"

#include "store/packed/selection.h"

#define WORD_BITS 64

typedef const PackedNode *NodePointer;

static inline uint64
family_key(uint32 parent, uint32 order)
{
	return (uint64) parent << ID_ORDER_BITS | order;
}

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#define ST_SORT sort_by_order
#define ST_ELEMENT_TYPE NodePointer
#define ST_COMPARE(a, b) COMPARE((*(a))->order, (*(b))->order)
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

#define ST_SORT sort_by_parent
#define ST_ELEMENT_TYPE NodePointer
#define ST_COMPARE(a, b)                                                                           \
	COMPARE(family_key((*(a))->parent, (*(a))->order), family_key((*(b))->parent, (*(b))->order))
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* A node's place is the number of orders before its own, which a bitmap of them tells. */
static NodePointer *
sort_by_rank(const Window *window, NodePointer *nodes, uint32 count, uint32 nwords)
{
	uint64 *bits = palloc0(nwords * sizeof(uint64));
	uint32 *ranks = palloc(nwords * sizeof(uint32));
	NodePointer *sorted = palloc(count * sizeof(NodePointer));
	uint32 total = 0;

	for (uint32 i = 0; i < count; i++)
	{
		uint32 offset = nodes[i]->order - window->first;

		bits[offset / WORD_BITS] |= UINT64CONST(1) << (offset % WORD_BITS);
	}
	for (uint32 word = 0; word < nwords; word++)
	{
		ranks[word] = total;
		total += pg_popcount64(bits[word]);
	}
	if (total != count)
		report_bad_window(window);
	for (uint32 i = 0; i < count; i++)
	{
		uint32 offset = nodes[i]->order - window->first;
		uint64 before = bits[offset / WORD_BITS] & ((UINT64CONST(1) << (offset % WORD_BITS)) - 1);

		sorted[ranks[offset / WORD_BITS] + pg_popcount64(before)] = nodes[i];
	}
	pfree(bits);
	pfree(ranks);
	pfree(nodes);
	return sorted;
}

/* The nodes of these runs that pass the test, in order. */
static WindowNodes
merge_runs(Window *window, List *runs, const PackedTest *test)
{
	uint32 nwords = (window->last - window->first) / WORD_BITS + 1;
	WindowNodes merged = {test};
	Size most = 0;
	ListCell *cell;

	foreach(cell, runs)
		most += ((Run *) lfirst(cell))->count;
	merged.nodes = palloc(most * sizeof(NodePointer));
	foreach(cell, runs)
	{
		Run *run = lfirst(cell);
		const PackedNode *nodes = run_nodes(run);
		bool passes_all = test == NULL || test_matches_run(test, run) == MATCHES_ALL;

		for (uint32 i = 0; i < run->count; i++)
			if (passes_all || test_matches_node(test, &nodes[i]))
				merged.nodes[merged.count++] = &nodes[i];
	}
	if (list_length(runs) > 1 && nwords / 4 <= merged.count)
		merged.nodes = sort_by_rank(window, merged.nodes, merged.count, nwords);
	else if (list_length(runs) > 1)
		sort_by_order(merged.nodes, merged.count);
	return merged;
}

typedef struct TextWalk
{
	Run *run;
	NodePointer *open;
	uint32 depth;
	uint32 at; /* in the window's text */
} TextWalk;

/* The text up to "end", if there is any, is a child of the innermost open element. */
static inline void
imply_text(TextWalk *walk, uint32 order, uint32 end)
{
	const PackedNode *parent = walk->depth > 0 ? walk->open[walk->depth - 1] : NULL;
	Run *run = walk->run;

	if (end < walk->at)
		report_bad_window(run->window);
	if (end > walk->at && parent != NULL)
	{
		if (order <= parent->order || order > run->window->last)
			report_bad_window(run->window);
		run->nodes[run->count++] = (PackedNode){
			run, order, order, parent->order, parent->run->name, walk->at, end - walk->at};
	}
	walk->at = end;
}

static inline void
close_elements(TextWalk *walk, uint32 before)
{
	for (; walk->depth > 0 && walk->open[walk->depth - 1]->last < before; walk->depth--)
	{
		const PackedNode *element = walk->open[walk->depth - 1];

		imply_text(walk, element->last, element->text_start + element->value);
	}
}

/* The text nodes that are not stored, as one more run. */
static Run *
implied_text(Window *window)
{
	TextWalk walk = {palloc0(sizeof(Run))};
	List *runs = NIL;
	WindowNodes children;

	for (uint32 i = 0; i < window->nruns; i++)
		if (!kind_is_attribute(window_run(window, i)->kind))
			runs = lappend(runs, window_run(window, i));
	children = merge_runs(window, runs, NULL);
	*walk.run = (Run){window, RUN_TEXT};
	walk.run->nodes =
		palloc(Min(2 * (Size) children.count, window->text_length) * sizeof(PackedNode));
	walk.open = palloc(children.count * sizeof(NodePointer));
	for (uint32 i = 0; i < children.count; i++)
	{
		const PackedNode *node = children.nodes[i];

		close_elements(&walk, node->order);
		imply_text(&walk, node->order - 1, node->text_start);
		if (node->run->kind == RUN_ELEMENT)
			walk.open[walk.depth++] = node;
		else if (node->run->kind == RUN_TEXT)
			walk.at += node->value;
	}
	close_elements(&walk, PG_UINT32_MAX);
	pfree(children.nodes);
	pfree(walk.open);
	return walk.run;
}

/* Above so many runs, one fetch of them all is cheaper. */
#define MAX_SEPARATE_RUNS 6

/* The parent of text that is in no run is an element of the same window. */
static bool
may_imply_text(Window *window, const PackedTest *test)
{
	if (window->text_length == 0 || (test != NULL && !test_wants_kind(test, RUN_TEXT)))
		return false;
	for (uint32 i = 0; i < window->nruns; i++)
		if (column_value(&window->run_kinds, i) == RUN_ELEMENT &&
			(test == NULL ||
			 test_matches(test, RUN_TEXT, "",
						  window_string(window, column_value(&window->run_names, i)))))
			return true;
	return false;
}

static WindowNodes
select_nodes(Window *window, const PackedTest *test)
{
	bool wants_text = may_imply_text(window, test);
	List *runs = NIL;

	for (uint32 i = 0; i < window->nruns; i++)
		if (test == NULL || test_matches_run_number(test, window, i) != MATCHES_NONE)
			runs = lappend(runs, window_run(window, i));
	if (wants_text || list_length(runs) > MAX_SEPARATE_RUNS)
		window_prefetch_runs(window);
	if (wants_text && window->implied_text == NULL)
		window->implied_text = implied_text(window);
	return merge_runs(window, wants_text ? lappend(runs, window->implied_text) : runs, test);
}

WindowNodes *
window_select(Window *window, const PackedTest *test)
{
	MemoryContext caller;
	WindowNodes *selected;
	ListCell *cell;

	foreach(cell, window->selections)
		if (((WindowNodes *) lfirst(cell))->test == test)
			return lfirst(cell);
	CHECK_FOR_INTERRUPTS();
	window->is_decoded = true;
	caller = MemoryContextSwitchTo(window->context);
	selected = palloc(sizeof(WindowNodes));
	*selected = select_nodes(window, test);
	window->selections = lappend(window->selections, selected);
	MemoryContextSwitchTo(caller);
	return selected;
}

uint32
seek_order(const WindowNodes *selected, uint32 order)
{
	uint32 low = 0;
	uint32 high = selected->count;

	while (low < high)
	{
		uint32 middle = low + (high - low) / 2;

		if (selected->nodes[middle]->order < order)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const PackedNode **
nodes_by_parent(WindowNodes *selected)
{
	Size size = selected->count * sizeof(NodePointer);
	uint32 in_order = 1;

	if (selected->by_parent != NULL)
		return selected->by_parent;
	while (in_order < selected->count &&
		   selected->nodes[in_order - 1]->parent <= selected->nodes[in_order]->parent)
		in_order++;
	if (in_order >= selected->count)
		return selected->by_parent = selected->nodes;
	selected->by_parent = memcpy(MemoryContextAlloc(node_window(selected->nodes[0])->context, size),
								 selected->nodes, size);
	sort_by_parent(selected->by_parent, selected->count);
	return selected->by_parent;
}

uint32
seek_child(WindowNodes *selected, uint32 parent, uint32 order)
{
	NodePointer *nodes = nodes_by_parent(selected);
	uint32 low = 0;
	uint32 high = selected->count;

	while (low < high)
	{
		uint32 middle = low + (high - low) / 2;

		if (family_key(nodes[middle]->parent, nodes[middle]->order) < family_key(parent, order))
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}
