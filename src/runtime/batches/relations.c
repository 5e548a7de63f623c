/*
 * relations.c
 *	  For each node of a batch, what it finds of another on an axis: any, how many, or the first.
 *
 * Each is one pass over both batches, however many pairs the axis relates.  Attributes count as
 * children, and never are among the others on a sideways axis.
 */
#include "postgres.h"

#include <math.h>

#include "port/pg_bitutils.h"

#include "runtime/batches/relations.h"

/* Combines the weights of the nodes on an axis. */
typedef struct Reduction
{
	const Batch *from;
	const Batch *others;
	bool least;		 /* it takes the least weight, and not the sum */
	double *weights; /* of the others */
	double *results;
} Reduction;

int *
enclosing_nodes(const Batch *outer, const Batch *inner, bool or_self)
{
	int *result = palloc(inner->count * sizeof(int));
	int *open = palloc(outer->count * sizeof(int));
	uint32 next = 0;
	int depth = 0;

	/* A node that has ended stays on the stack until it comes to the top. */
	for (uint32 i = 0; i < inner->count; i++)
	{
		uint32 order = inner->nodes[i].order;

		for (; next < outer->count && outer->nodes[next].order < order + or_self; next++)
		{
			open[depth] = (int) next;
			depth += outer->nodes[next].last >= order;
		}
		while (depth > 0 && outer->nodes[open[depth - 1]].last < order)
			depth--;
		result[i] = depth > 0 ? open[depth - 1] : -1;
	}
	pfree(open);
	return result;
}

Families
families_of(const Batch *batch)
{
	int bits = (int) pg_ceil_log2_32(batch->count) + 1;

	return (Families){palloc0(sizeof(uint32) << bits), 1U << bits, 32 - bits};
}

static double *
neutral_array(const Reduction *r, uint32 count)
{
	double *array = palloc(count * sizeof(double));
	double neutral = r->least ? INFINITY : 0;

	for (uint32 i = 0; i < count; i++)
		array[i] = neutral;
	return array;
}

static inline void
combine(const Reduction *r, double *into, double weight)
{
	*into = r->least ? Min(*into, weight) : *into + weight;
}

static void
reduce_children(Reduction *r)
{
	uint32 hint = 0;

	for (uint32 i = 0; i < r->others->count; i++)
	{
		int parent = batch_find(r->from, r->others->nodes[i].parent, &hint);

		if (parent >= 0)
			combine(r, &r->results[parent], r->weights[i]);
	}
}

static void
reduce_one(Reduction *r, bool to_parent)
{
	uint32 hint = 0;

	for (uint32 i = 0; i < r->from->count; i++)
	{
		const BatchNode *node = &r->from->nodes[i];
		int found = batch_find(r->others, to_parent ? node->parent : node->order, &hint);

		if (found >= 0)
			r->results[i] = r->weights[found];
	}
}

static void
reduce_descendants(Reduction *r, bool or_self)
{
	int *holders = enclosing_nodes(r->from, r->others, or_self);

	for (uint32 i = 0; i < r->others->count; i++)
		if (holders[i] >= 0)
			combine(r, &r->results[holders[i]], r->weights[i]);
	holders = enclosing_nodes(r->from, r->from, false);
	for (uint32 i = r->from->count; i-- > 0;)
		if (holders[i] >= 0)
			combine(r, &r->results[holders[i]], r->results[i]);
}

static void
reduce_ancestors(Reduction *r, bool or_self)
{
	int *holders = enclosing_nodes(r->others, r->others, false);

	for (uint32 i = 0; i < r->others->count; i++)
		if (holders[i] >= 0)
			combine(r, &r->weights[i], r->weights[holders[i]]);
	holders = enclosing_nodes(r->others, r->from, or_self);
	for (uint32 i = 0; i < r->from->count; i++)
		if (holders[i] >= 0)
			r->results[i] = r->weights[holders[i]];
}

/* Sweeps toward the context nodes, with a running result for each parent. */
static void
reduce_siblings(Reduction *r, bool following)
{
	Families families = families_of(r->others);
	double *running = neutral_array(r, families.size);
	uint32 passed = 0;

	for (uint32 n = 0; n < r->from->count; n++)
	{
		uint32 i = following ? r->from->count - 1 - n : n;
		const BatchNode *node = &r->from->nodes[i];

		for (; passed < r->others->count; passed++)
		{
			uint32 j = following ? r->others->count - 1 - passed : passed;
			const BatchNode *other = &r->others->nodes[j];

			if (following ? other->order <= node->order : other->order >= node->order)
				break;
			combine(r, &running[family_number(&families, other->parent, true)], r->weights[j]);
		}
		if (node->parent != NO_PARENT)
			r->results[i] = running[family_number(&families, node->parent, false)];
	}
}

static void
reduce_following(Reduction *r)
{
	for (uint32 i = r->others->count - 1; i > 0; i--)
		combine(r, &r->weights[i - 1], r->weights[i]);
	for (uint32 i = 0; i < r->from->count; i++)
	{
		uint32 first = batch_seek(r->others, r->from->nodes[i].last + 1);

		if (first < r->others->count)
			r->results[i] = r->weights[first];
	}
}

/* A node counts once it has ended. */
static void
reduce_preceding(Reduction *r)
{
	uint32 *open = palloc(r->others->count * sizeof(uint32));
	double ended = r->results[0];
	uint32 depth = 0;
	uint32 next = 0;

	for (uint32 i = 0; i < r->from->count; i++)
	{
		uint32 order = r->from->nodes[i].order;

		for (;; open[depth++] = next++)
		{
			while (depth > 0 && r->others->nodes[open[depth - 1]].last < order)
				combine(r, &ended, r->weights[open[--depth]]);
			if (next == r->others->count || r->others->nodes[next].order >= order)
				break;
		}
		r->results[i] = ended;
	}
}

/* The others weigh their marks.  Without marks they weigh 1 in a sum, and else their order. */
static double *
reduce(const Batch *from, Axis axis, const Batch *others, bool least, bool use_marks)
{
	Reduction r = {from, others, least};

	r.results = neutral_array(&r, from->count);
	if (others == NULL)
		return r.results;
	r.weights = palloc(others->count * sizeof(double));
	for (uint32 i = 0; i < others->count; i++)
		r.weights[i] = use_marks && others->has_marks ? batch_mark(others, i)
					   : least						  ? others->nodes[i].order
													  : 1;
	switch (axis)
	{
		case AXIS_SELF:
		case AXIS_PARENT:
			reduce_one(&r, axis == AXIS_PARENT);
			break;
		case AXIS_DESCENDANT:
		case AXIS_DESCENDANT_OR_SELF:
			reduce_descendants(&r, axis == AXIS_DESCENDANT_OR_SELF);
			break;
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			reduce_ancestors(&r, axis == AXIS_ANCESTOR_OR_SELF);
			break;
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			reduce_siblings(&r, axis == AXIS_FOLLOWING_SIBLING);
			break;
		case AXIS_FOLLOWING:
			reduce_following(&r);
			break;
		case AXIS_PRECEDING:
			reduce_preceding(&r);
			break;
		default:
			reduce_children(&r);
			break;
	}
	return r.results;
}

/* The nodes that have one of the others on an axis. */
PG_FUNCTION_INFO_V1(xpra_reaching);
Datum
xpra_reaching(PG_FUNCTION_ARGS)
{
	const Batch *from = batch_argument(fcinfo, 0);
	const Batch *others = batch_argument(fcinfo, 2);
	Axis axis = axis_argument(fcinfo, 1);
	uint32 next = 0;
	bool *keep;

	if (axis == AXIS_CHILD || axis == AXIS_ATTRIBUTE || axis == AXIS_SELF)
		return batch_result(
			fcinfo, batch_filter(from, batch_flag_members(from, others, axis != AXIS_SELF)));
	keep = palloc(from->count);
	if (axis == AXIS_DESCENDANT)
	{
		for (uint32 i = 0; i < from->count; i++)
		{
			while (next < others->count && others->nodes[next].order <= from->nodes[i].order)
				next++;
			keep[i] = next < others->count && others->nodes[next].order <= from->nodes[i].last;
		}
	}
	else
	{
		const double *counts = reduce(from, axis, others, false, false);

		for (uint32 i = 0; i < from->count; i++)
			keep[i] = counts[i] > 0;
	}
	return batch_result(fcinfo, batch_filter(from, keep));
}

/* Marks each node with the number of the others on an axis, or with the sum of their marks. */
PG_FUNCTION_INFO_V1(xpra_with_counts);
Datum
xpra_with_counts(PG_FUNCTION_ARGS)
{
	const Batch *from = batch_argument(fcinfo, 0);

	if (from == NULL || PG_ARGISNULL(1))
		PG_RETURN_NULL();
	return batch_result(fcinfo, batch_with_marks(from,
												 reduce(from, axis_argument(fcinfo, 1),
														batch_argument(fcinfo, 2), false, true),
												 true));
}

/* The nodes that have one of the others on an axis, marked with the first, or with the least mark.
 */
PG_FUNCTION_INFO_V1(xpra_with_first);
Datum
xpra_with_first(PG_FUNCTION_ARGS)
{
	const Batch *from = batch_argument(fcinfo, 0);
	double *marks = reduce(from, axis_argument(fcinfo, 1), batch_argument(fcinfo, 2), true, true);

	for (uint32 i = 0; i < from->count; i++)
		marks[i] = isinf(marks[i]) ? NO_MARK : marks[i];
	return batch_result(fcinfo, batch_with_marks(from, marks, false));
}
