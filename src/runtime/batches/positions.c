/*
 * positions.c
 *	  Positions among siblings, and the node at a position on an axis.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/batches/relations.h"

/* In place of a position. */
#define LAST (-1)

#define ST_SORT sort_keys
#define ST_ELEMENT_TYPE uint64
#define ST_COMPARE(a, b) ((*(a) > *(b)) - (*(a) < *(b)))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

/* The position of each node among those of the batch that have its parent. */
static uint32 *
positions_of(const Batch *batch, bool backward)
{
	uint32 *positions = palloc(batch->count * sizeof(uint32));
	bool in_order = true;
	Families families;
	uint32 *counts;

	for (uint32 i = 1; i < batch->count; i++)
		in_order &= batch->nodes[i - 1].parent <= batch->nodes[i].parent;
	if (in_order)
	{
		uint32 parent = NO_PARENT;
		uint32 position = 0;

		for (uint32 n = 0; n < batch->count; n++)
		{
			uint32 i = backward ? batch->count - 1 - n : n;

			positions[i] = position = (batch->nodes[i].parent == parent ? position : 0) + 1;
			parent = batch->nodes[i].parent;
		}
		return positions;
	}
	families = families_of(batch);
	counts = palloc0(families.size * sizeof(uint32));
	for (uint32 n = 0; n < batch->count; n++)
	{
		uint32 i = backward ? batch->count - 1 - n : n;

		positions[i] = ++counts[family_number(&families, batch->nodes[i].parent, true)];
	}
	return positions;
}

/* The nodes from one such position to another.  Both are -1 for the last. */
PG_FUNCTION_INFO_V1(xpra_at_positions);
Datum
xpra_at_positions(PG_FUNCTION_ARGS)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	bool backward = PG_GETARG_INT32(1) == LAST;
	uint32 first = backward ? 1 : PG_GETARG_INT32(1);
	uint32 last = backward ? 1 : PG_GETARG_INT32(2);
	const uint32 *positions = positions_of(batch, backward);
	bool *keep = palloc(batch->count);

	for (uint32 i = 0; i < batch->count; i++)
		keep[i] = (positions[i] >= first) & (positions[i] <= last);
	return batch_result(fcinfo, batch_filter(batch, keep));
}

static Datum
mark_positions(FunctionCallInfo fcinfo, bool sizes)
{
	const Batch *batch = batch_argument(fcinfo, 0);
	const uint32 *positions = positions_of(batch, false);
	const uint32 *from_end = sizes ? positions_of(batch, true) : NULL;
	double *marks = palloc(batch->count * sizeof(double));

	for (uint32 i = 0; i < batch->count; i++)
		marks[i] = positions[i] + (sizes ? from_end[i] - 1 : 0);
	return batch_result(fcinfo, batch_with_marks(batch, marks, true));
}

PG_FUNCTION_INFO_V1(xpra_with_positions);
Datum
xpra_with_positions(PG_FUNCTION_ARGS)
{
	return mark_positions(fcinfo, false);
}

PG_FUNCTION_INFO_V1(xpra_with_sizes);
Datum
xpra_with_sizes(PG_FUNCTION_ARGS)
{
	return mark_positions(fcinfo, true);
}

/* Looks for the candidate at one position on the axis of each node. */
typedef struct Picker
{
	const Batch *from;
	const Batch *candidates;
	int position;
	double *marks;
} Picker;

/* The index of the one to pick, of those from "start" up to "end"; or -1. */
static inline int64
pick_between(const Picker *picker, int64 start, int64 end, bool backward)
{
	int64 skip = picker->position == LAST ? end - start - 1 : picker->position - 1;

	if (skip < 0 || skip >= end - start)
		return -1;
	return backward ? end - 1 - skip : start + skip;
}

static inline void
set_picked(Picker *picker, uint32 node, int64 candidate)
{
	picker->marks[node] = candidate >= 0 ? picker->candidates->nodes[candidate].order : NO_MARK;
}

static void
pick_in_range(Picker *picker, Axis axis)
{
	const Batch *candidates = picker->candidates;

	for (uint32 i = 0; i < picker->from->count; i++)
	{
		const BatchNode *node = &picker->from->nodes[i];
		uint32 after = batch_seek(candidates, node->last + 1);

		if (axis == AXIS_FOLLOWING)
			set_picked(picker, i, pick_between(picker, after, candidates->count, false));
		else
			set_picked(picker, i,
					   pick_between(picker,
									batch_seek(candidates, node->order + (axis == AXIS_DESCENDANT)),
									after, false));
	}
}

static void
pick_ancestors(Picker *picker, bool or_self)
{
	const int *nearest = enclosing_nodes(picker->candidates, picker->from, or_self);
	int *above = enclosing_nodes(picker->candidates, picker->candidates, false);

	/* For the last, each candidate leads straight to the outermost. */
	for (uint32 i = 0; picker->position == LAST && i < picker->candidates->count; i++)
		above[i] = above[i] < 0 ? (int) i : above[above[i]];
	for (uint32 i = 0; i < picker->from->count; i++)
	{
		int found = nearest[i];

		for (int steps = picker->position == LAST ? 1 : picker->position - 1;
			 steps > 0 && found >= 0; steps--)
			found = above[found];
		set_picked(picker, i, found);
		CHECK_FOR_INTERRUPTS();
	}
}

static inline uint64
family_key(uint32 parent, uint32 order)
{
	return (uint64) parent << ID_ORDER_BITS | order;
}

static inline uint32
seek_key(const uint64 *keys, uint32 count, uint64 key)
{
	uint32 low = 0;

	for (; count > 1; count -= count / 2)
		low += keys[low + count / 2 - 1] < key ? count / 2 : 0;
	return low + (keys[low] < key);
}

/* Sweeps toward the context nodes, and remembers the last candidate of each parent. */
static void
pick_next_siblings(Picker *picker, bool backward)
{
	const Batch *candidates = picker->candidates;
	const Batch *from = picker->from;
	Families families = families_of(candidates);
	uint32 *nearest = palloc0(families.size * sizeof(uint32)); /* an index, plus one */
	uint32 passed = 0;

	for (uint32 n = 0; n < from->count; n++)
	{
		uint32 i = backward ? n : from->count - 1 - n;
		const BatchNode *node = &from->nodes[i];

		for (; passed < candidates->count; passed++)
		{
			uint32 j = backward ? passed : candidates->count - 1 - passed;
			const BatchNode *candidate = &candidates->nodes[j];

			if (backward ? candidate->order >= node->order : candidate->order <= node->order)
				break;
			nearest[family_number(&families, candidate->parent, true)] = j + 1;
		}
		set_picked(picker, i,
				   node->parent == NO_PARENT
					   ? -1
					   : (int64) nearest[family_number(&families, node->parent, false)] - 1);
	}
}

static void
pick_siblings(Picker *picker, bool backward)
{
	uint32 count = picker->candidates->count;
	uint64 *keys = palloc(count * sizeof(uint64));

	for (uint32 i = 0; i < count; i++)
		keys[i] =
			family_key(picker->candidates->nodes[i].parent, picker->candidates->nodes[i].order);
	sort_keys(keys, count);
	for (uint32 i = 0; i < picker->from->count; i++)
	{
		const BatchNode *node = &picker->from->nodes[i];
		int64 found = pick_between(
			picker, seek_key(keys, count, family_key(node->parent, backward ? 0 : node->order + 1)),
			seek_key(keys, count, family_key(node->parent, backward ? node->order : PG_UINT32_MAX)),
			backward);

		picker->marks[i] = found >= 0 ? (uint32) keys[found] : NO_MARK;
	}
}

/*
 * The candidates before a node are on the axis, but for its ancestors.  Each of those moves the one
 * to pick one place further on.
 */
static void
pick_preceding(Picker *picker)
{
	const Batch *candidates = picker->candidates;
	const int *nearest = enclosing_nodes(candidates, picker->from, false);
	const int *above = enclosing_nodes(candidates, candidates, false);

	for (uint32 i = 0; i < picker->from->count; i++)
	{
		uint32 order = picker->from->nodes[i].order;
		int64 end = batch_seek(candidates, order);
		int64 found = pick_between(picker, 0, end, true);

		if (picker->position == LAST)
			while (found >= 0 && candidates->nodes[found].last >= order)
				found = found + 1 < end ? found + 1 : -1;
		else
			for (int ancestor = nearest[i]; ancestor >= found && found >= 0;
				 ancestor = above[ancestor])
				found--;
		set_picked(picker, i, found);
		CHECK_FOR_INTERRUPTS();
	}
}

/* The nodes that have a candidate at a position on an axis, marked with it. */
PG_FUNCTION_INFO_V1(xpra_with_picked);
Datum
xpra_with_picked(PG_FUNCTION_ARGS)
{
	Picker picker = {batch_argument(fcinfo, 0), batch_argument(fcinfo, 2), PG_GETARG_INT32(3)};
	Axis axis = axis_argument(fcinfo, 1);
	bool to_siblings = axis == AXIS_FOLLOWING_SIBLING || axis == AXIS_PRECEDING_SIBLING;

	if (picker.position < 1 && picker.position != LAST)
		PG_RETURN_NULL();
	picker.marks = palloc(picker.from->count * sizeof(double));
	if (axis == AXIS_ANCESTOR || axis == AXIS_ANCESTOR_OR_SELF)
		pick_ancestors(&picker, axis == AXIS_ANCESTOR_OR_SELF);
	else if (to_siblings && picker.position == 1)
		pick_next_siblings(&picker, axis == AXIS_PRECEDING_SIBLING);
	else if (to_siblings)
		pick_siblings(&picker, axis == AXIS_PRECEDING_SIBLING);
	else if (axis == AXIS_PRECEDING)
		pick_preceding(&picker);
	else
		pick_in_range(&picker, axis);
	return batch_result(fcinfo, batch_with_marks(picker.from, picker.marks, false));
}
