/*
 * steps.c
 *	  The nodes on an axis of a batch's nodes that pass a test.
 *
 * These are the axes that read runs: child, descendant, attribute, parent, ancestor and self.  The
 * compiler builds the others from them, and from following-sibling, which here finds all the nodes
 * that have the same parent.  A step downward finds only what is in the frame or its spine, and
 * takes attributes for children.
 */
#include "postgres.h"

#include "runtime/batches/locator.h"
#include "runtime/batches/spine.h"
#include "runtime/batches/take.h"
#include "runtime/packed/call.h"

typedef struct Stepper
{
	Locator locator;
	const PackedTest *test;
	Selector selector;
	const Batch *from;
	BatchBuilder out;
} Stepper;

/* The context nodes that matter in one window. */
typedef struct Contexts
{
	uint32 start; /* the indexes of those that lie in it */
	uint32 end;
	uint32 reach; /* the last order of the earlier ones */
} Contexts;

static Wanted
wanted_between(const Stepper *s, uint32 low, uint32 high)
{
	return (Wanted){s->test, &s->selector, low, high};
}

/* Appends a node that was not taken from a run, if it passes the selector. */
static void
offer(Stepper *s, BatchBuilder *out, BatchNode node)
{
	if (node_passes(&s->locator, &s->selector, s->from, &node))
		batch_append(out, node);
}

/* The index of the first context node from "start" on that lies past the window. */
static inline uint32
end_in_window(const Stepper *s, uint32 start, const Window *window)
{
	return s->from->nodes[s->from->count - 1].order <= window->last
			   ? s->from->count
			   : Max(batch_seek(s->from, window->last + 1), start);
}

static void
want_children(const Stepper *s, Wanted *wanted, Contexts contexts, uint32 base)
{
	clear_bits(wanted, base);
	wanted->parents = s->from;
	for (uint32 i = contexts.start; i < contexts.end; i++)
		set_bit(wanted, s->from->nodes[i].order);
}

/* "inside" is 1 to leave out the context nodes that lie in no other, and else 0. */
static void
want_subtrees(const Stepper *s, Wanted *wanted, Contexts contexts, uint32 inside)
{
	uint32 reach = contexts.reach;

	if (reach >= wanted->high)
		return;
	clear_bits(wanted, wanted->low);
	set_bits(wanted, wanted->low, reach);
	for (const BatchNode *node = s->from->nodes + contexts.start;
		 node < s->from->nodes + contexts.end; node++)
	{
		if (node->last > reach)
			set_bits(wanted, node->order + inside, node->last);
		reach = Max(reach, node->last);
	}
}

/* The last order inside any of them.  That need not be the last one's, which may lie in another. */
static uint32
reach_of(const Stepper *s, Contexts contexts)
{
	uint32 reach = contexts.reach;

	for (uint32 i = contexts.start; i < contexts.end; i++)
		reach = Max(reach, s->from->nodes[i].last);
	return reach;
}

static void
descend_in_window(Stepper *s, Window *window, Contexts contexts, uint32 low, bool children_only)
{
	uint32 high = Min(reach_of(s, contexts), Min(window->last, s->from->high));
	Wanted surroundings;
	Wanted wanted;

	if (high < low)
		return;
	wanted = surroundings = wanted_between(s, low, high);
	if (test_wants_kind(s->test, RUN_TEXT))
	{
		want_subtrees(s, &surroundings, contexts, 0);
		wanted.surroundings = &surroundings;
	}
	if (children_only)
		want_children(s, &wanted, contexts, low);
	else
		want_subtrees(s, &wanted, contexts, 1);
	take_nodes(s->locator.cache, window, &wanted, &s->out);
	if (surroundings.bits != NULL)
		pfree(surroundings.bits);
}

/* Visits each window of the frame that the context nodes' subtrees reach into. */
static void
descend_in_frame(Stepper *s, bool children_only)
{
	const Batch *from = s->from;
	Contexts contexts = {0};

	for (uint32 next = from->low; next <= from->high;)
	{
		Window *window;
		uint32 low;

		for (; contexts.start < from->count && from->nodes[contexts.start].order < next;
			 contexts.start++)
			contexts.reach = Max(contexts.reach, from->nodes[contexts.start].last);
		if (contexts.start == from->count && contexts.reach < next)
			break;
		low = contexts.start == from->count || (contexts.reach >= next && next > 0)
				  ? next
				  : from->nodes[contexts.start].order;

		/* A node has no descendant at its own order. */
		window = window_in_range(s->locator.cache, batch_id(from, low + (low > next)),
								 batch_id(from, from->high));
		if (window == NULL)
			break;
		if (window->first > low)
		{
			next = window->first;
			continue;
		}
		next = window->last + 1;
		contexts.end = end_in_window(s, contexts.start, window);
		descend_in_window(s, window, contexts, low, children_only);
	}
}

/* A flag for each of the window's strings that is the name of a context node. */
static const bool *
context_names(const Stepper *s, Window *window, Contexts contexts)
{
	bool *names = palloc0(window->nstrings);
	uint32 previous = IMPLIED_TEXT;

	for (const BatchNode *node = s->from->nodes + contexts.start;
		 node < s->from->nodes + contexts.end; node++)
	{
		if (node->run != previous && (node->run & IMPLIED_TEXT) == 0)
			names[window_run(window, node->run)->name] = true;
		previous = node->run;
	}
	return names;
}

/* An element's attributes are in its own window, be that in the frame or not. */
static void
step_to_attributes(Stepper *s)
{
	const Batch *from = s->from;

	for (Contexts contexts = {from->nodes[0].order == 0}; contexts.start < from->count;
		 contexts.start = contexts.end)
	{
		Window *window = locate_window(&s->locator, from, &from->nodes[contexts.start]);
		Wanted wanted;

		contexts.end = Max(end_in_window(s, contexts.start, window), contexts.start + 1);
		wanted = wanted_between(s, from->nodes[contexts.start].order,
								Min(reach_of(s, contexts), window->last));
		if (wanted.high < wanted.low)
			continue;
		wanted.owners = context_names(s, window, contexts);
		want_children(s, &wanted, contexts, wanted.low);
		take_nodes(s->locator.cache, window, &wanted, &s->out);
	}
}

/* The spine of the frame.  NULL if it is a whole document. */
static const Spine *
spine_of_frame(const Stepper *s)
{
	const Window *window =
		s->from->low > 0 ? window_at(s->locator.cache, batch_id(s->from, s->from->low)) : NULL;

	return window != NULL && window->enclosing != 0 ? spine_of(s->locator.cache, window) : NULL;
}

/* Appends the nodes of the spine that lie below the context nodes, which come before all others. */
static void
descend_in_spine(Stepper *s, bool children_only)
{
	const Batch *from = s->from;
	bool wants_attributes = !children_only && test_wants_kind(s->test, RUN_ATTRIBUTE);
	const Spine *spine = from->nodes[0].order < from->low ? spine_of_frame(s) : NULL;
	bool is_inside = from->nodes[0].order == 0 && from->nodes[0].last == DOCUMENT_NODE.last;
	BatchBuilder owners = {0};
	uint32 hint = 0;

	if (spine == NULL)
		return;
	for (int i = 0; i < spine->count && spine->elements[i].node.last >= from->low; i++)
	{
		const SpineElement *element = &spine->elements[i];

		if ((children_only ? batch_find(from, element->node.parent, &hint) >= 0 : is_inside) &&
			spine_element_passes(element, s->test))
			offer(s, &s->out, element->node);
		is_inside = is_inside || batch_find(from, element->node.order, &hint) >= 0;
		if (!is_inside || !wants_attributes || !test_may_own(s->test, element->name))
			continue;
		if (owners.batch == NULL)
			owners = batch_begin(from, spine->count);
		batch_append(&owners, element->node);
	}
	if (owners.batch != NULL)
	{
		s->from = owners.batch;
		step_to_attributes(s);
		s->from = from;
		batch_sort(s->out.batch, 0);
	}
}

/* Under a wildcard, the runs of the parents are known by the names that their children store. */
static const bool *
parent_names(Stepper *s, const Window *window, Contexts contexts)
{
	bool *names;

	if (!s->test->any_element)
		return NULL;
	names = palloc0(window->nstrings);
	for (const BatchNode *node = s->from->nodes + contexts.start;
		 node < s->from->nodes + contexts.end; node++)
	{
		Run *run = node->order <= window->last && node->order >= window->first
					   ? locate_run(&s->locator, s->from, node)
					   : NULL;
		uint32 name;

		if (run == NULL)
			return NULL;
		name = kind_is_attribute(run->kind)
				   ? run->owner
				   : column_value(&run_open(run)->parent_names, node->index);
		require_of_window(window, name < window->nstrings);
		names[name] = true;
	}
	return names;
}

/* Returns false if all the parents are in the window. */
static bool
take_parents(Stepper *s, Window *window, Contexts contexts)
{
	Wanted wanted = wanted_between(s, window->last, window->first);
	bool has_earlier = false;

	for (const BatchNode *node = s->from->nodes + contexts.start;
		 node < s->from->nodes + contexts.end; node++)
	{
		has_earlier |= node->parent < window->first;
		wanted.low = Min(wanted.low, node->parent >= window->first ? node->parent : window->last);
		wanted.high = Max(wanted.high, node->parent);
	}
	wanted.high = Min(wanted.high, window->last);
	if (wanted.low > wanted.high)
		return has_earlier;
	clear_bits(&wanted, wanted.low);
	for (uint32 i = contexts.start; i < contexts.end; i++)
		set_bit(&wanted, s->from->nodes[i].parent);
	wanted.names = parent_names(s, window, contexts);
	take_nodes(s->locator.cache, window, &wanted, &s->out);
	return has_earlier;
}

static void
take_ancestors(Stepper *s, Window *window, Contexts contexts)
{
	const BatchNode *next = s->from->nodes + contexts.start;
	const BatchNode *end = s->from->nodes + contexts.end;
	Wanted wanted = wanted_between(s, window->first, Min(end[-1].order, window->last));
	uint32 kept = s->out.batch->count;
	Batch *out;

	take_nodes(s->locator.cache, window, &wanted, &s->out);
	out = s->out.batch;
	for (uint32 i = kept; i < out->count; i++)
	{
		while (next < end && next->order <= out->nodes[i].order)
			next++;
		out->nodes[kept] = out->nodes[i];
		kept += next < end && next->order <= out->nodes[i].last;
	}
	out->count = kept;
}

/* Appends the parents or the ancestors that began before the context nodes' window. */
static void
ascend_in_spine(Stepper *s, Contexts contexts, bool parents_only, BatchBuilder *out)
{
	const BatchNode *node = s->from->nodes + contexts.start;
	const BatchNode *end = s->from->nodes + contexts.end;
	const Window *window = locate_window(&s->locator, s->from, node);
	uint32 first = window->first;
	const Spine *spine = window->enclosing != 0 ? spine_of(s->locator.cache, window) : NULL;

	/* The parents in the spine come from the inside out. */
	for (int i = spine != NULL ? spine->count - 1 : -1; i >= -1; i--)
	{
		BatchNode above = i >= 0 ? spine->elements[i].node : DOCUMENT_NODE;

		while (parents_only && node < end && (node->parent >= first || node->parent > above.order))
			node++;
		if (node == end)
			break;
		if ((parents_only ? node->parent == above.order : above.last >= node->order) &&
			(i >= 0 ? spine_element_passes(&spine->elements[i], s->test)
					: test_matches_document(s->test)))
			batch_append(out, above);
	}
}

static void
ascend(Stepper *s, bool parents_only)
{
	const Batch *from = s->from;
	BatchBuilder earlier = batch_begin(from, 0);

	for (Contexts contexts = {from->nodes[0].order == 0}; contexts.start < from->count;
		 contexts.start = contexts.end)
	{
		Window *window = locate_window(&s->locator, from, &from->nodes[contexts.start]);

		contexts.end = Max(end_in_window(s, contexts.start, window), contexts.start + 1);
		if (!parents_only)
			take_ancestors(s, window, contexts);
		if (!parents_only || take_parents(s, window, contexts))
			ascend_in_spine(s, contexts, parents_only, &earlier);
	}
	batch_sort(earlier.batch, 0);
	for (uint32 i = 0; i < earlier.batch->count; i++)
		offer(s, &s->out, earlier.batch->nodes[i]);
	if (earlier.batch->count > 0)
		batch_sort(s->out.batch, 0);
}

/*
 * Appends nodes that stand for the parents in a window, without a look at their runs.  One that is
 * no span is taken to last as long as the window, which is as good for finding its children.
 */
static void
guess_parents(const Stepper *s, const Window *window, Contexts contexts, BatchBuilder *out)
{
	uint32 previous = NO_PARENT;

	for (const BatchNode *node = s->from->nodes + contexts.start;
		 node < s->from->nodes + contexts.end; node++)
	{
		BatchNode parent = {node->parent, window->last, NO_PARENT};

		if (node->parent < window->first || node->parent == previous)
			continue;
		for (uint32 span = 0; span < window->nspans; span++)
			if (window->first + column_value(&window->span_offsets, span) == node->parent)
				parent.last = span_end(window, span);
		batch_append(out, parent);
		previous = node->parent;
	}
}

/* Finds the children of the context nodes' parents, which must be whole. */
static void
step_to_families(Stepper *s)
{
	const PackedTest *test = s->test;
	const Batch *from = s->from;
	BatchBuilder parents = batch_begin(from, 0);

	s->test = cached_test(s->locator.cache, "document() *");
	for (Contexts contexts = {from->nodes[0].order == 0}; contexts.start < from->count;
		 contexts.start = contexts.end)
	{
		const Window *window = locate_window(&s->locator, from, &from->nodes[contexts.start]);

		contexts.end = Max(end_in_window(s, contexts.start, window), contexts.start + 1);
		guess_parents(s, window, contexts, &parents);
		ascend_in_spine(s, contexts, true, &parents);
	}
	batch_sort(parents.batch, 0);
	s->test = test;
	s->from = parents.batch;
	if (parents.batch->count > 0)
		descend_in_frame(s, true);
}

/* Here the empty test passes all nodes, and a test of a parent counts only for attributes. */
static void
step_to_self(Stepper *s)
{
	bool passes_all = s->test->text[0] == '\0';
	const Run *tested = NULL;
	uint64 epoch = 0;
	bool passes = false;

	batch_reserve(&s->out, s->from->count);
	for (const BatchNode *node = s->from->nodes; node < s->from->nodes + s->from->count; node++)
	{
		const Run *run = passes_all ? NULL : locate_run(&s->locator, s->from, node);

		if (run == NULL)
			passes = passes_all || (node->order == 0 ? test_matches_document(s->test)
													 : test_wants_kind(s->test, RUN_TEXT));
		else if (run != tested || epoch != s->locator.epoch)
			passes = test_matches_run(s->test, run) != MATCHES_NONE;
		tested = run;
		epoch = s->locator.epoch;
		if (passes)
			offer(s, &s->out, *node);
	}
}

static Datum
step_in_call(FunctionCallInfo fcinfo, PackedCall *call, Selector selector)
{
	Stepper s = {
		{call->cache}, test_argument(call, fcinfo, 3), selector, batch_argument(fcinfo, 1)};
	Axis axis = axis_argument(fcinfo, 2);

	s.out = batch_begin(s.from, 0);
	if (axis == AXIS_CHILD || axis == AXIS_DESCENDANT)
	{
		descend_in_spine(&s, axis == AXIS_CHILD);
		descend_in_frame(&s, axis == AXIS_CHILD);
	}
	else if (axis == AXIS_PARENT || axis == AXIS_ANCESTOR)
		ascend(&s, axis == AXIS_PARENT);
	else if (axis == AXIS_ATTRIBUTE)
		step_to_attributes(&s);
	else if (axis == AXIS_FOLLOWING_SIBLING)
		step_to_families(&s);
	else if (axis == AXIS_SELF)
		step_to_self(&s);
	else
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a batch cannot step along the axis \"%s\"", axis_name(axis)));
	return batch_result(fcinfo, s.out.batch);
}

static Datum
step(FunctionCallInfo fcinfo, Selector selector)
{
	return step_in_call(fcinfo, begin_packed_call(fcinfo, sizeof(PackedCall)), selector);
}

PG_FUNCTION_INFO_V1(xpra_step);
Datum
xpra_step(PG_FUNCTION_ARGS)
{
	return step(fcinfo, (Selector){COMPARE_NOTHING});
}

PG_FUNCTION_INFO_V1(xpra_step_by_string);
Datum
xpra_step_by_string(PG_FUNCTION_ARGS)
{
	return step(fcinfo, string_selector(fcinfo, 4));
}

PG_FUNCTION_INFO_V1(xpra_step_by_number);
Datum
xpra_step_by_number(PG_FUNCTION_ARGS)
{
	return step(fcinfo, number_selector(fcinfo, 4));
}

typedef struct ListCall
{
	PackedCall call;
	ValueList list;
} ListCall;

PG_FUNCTION_INFO_V1(xpra_step_by_list);
Datum
xpra_step_by_list(PG_FUNCTION_ARGS)
{
	ListCall *state = begin_packed_call(fcinfo, sizeof(ListCall));
	Comparison comparison = PG_GETARG_BOOL(4) ? COMPARE_LISTED_NUMBERS : COMPARE_LISTED_STRINGS;

	read_value_list(&state->list, fcinfo, 5, true);
	return step_in_call(fcinfo, &state->call, (Selector){comparison, .list = &state->list});
}

PG_FUNCTION_INFO_V1(xpra_step_by_dates);
Datum
xpra_step_by_dates(PG_FUNCTION_ARGS)
{
	return step(fcinfo, (Selector){COMPARE_DATES, .dates = date_range_argument(fcinfo, 4)});
}
