/*
 * batch_nodes.c
 *	  Builds the operators on batches, and notes the anchors that they need.
 */
#include "postgres.h"

#include <math.h>

#include "compile/batches/batches.h"

/* The part of a step's nodes that is taken to pass a test. */
#define TEST_SELECTIVITY 0.1

BatchPlan *
batch_start(Frames *frames, BatchOperator op)
{
	BatchPlan *plan = palloc(sizeof(BatchPlan));

	frames->batches = lappend(frames->batches, plan);
	*plan =
		(BatchPlan){op, frames, list_length(frames->batches), bms_make_singleton(DOCUMENT_TYPE)};
	return plan;
}

static bool
is_empty_without_other(BatchOperator op)
{
	return op == BATCH_REACHING || op == BATCH_HOIST || op == BATCH_WITH_FIRST ||
		   op == BATCH_WITH_PICKED || op == BATCH_MARKED || op == BATCH_THROUGH;
}

BatchPlan *
batch_operator(BatchOperator op, BatchPlan *input, Axis axis, BatchPlan *other)
{
	const BatchPlan *source = op == BATCH_MARKED || op == BATCH_HOIST ? other : input;
	BatchPlan *plan;

	if (op == BATCH_UNITE && (input == NULL || input == other))
		return other;
	if (input == NULL || (other == NULL && is_empty_without_other(op)))
		return NULL;
	if (other == NULL && (op == BATCH_UNITE || op == BATCH_WITHOUT))
		return input;

	plan = batch_start(input->frames, op);
	plan->input = input;
	plan->axis = axis;
	plan->other = other;
	plan->classes = op == BATCH_UNITE ? bms_union(input->classes, other->classes) : source->classes;
	plan->rows = op == BATCH_UNITE ? input->rows + other->rows
				 : op == BATCH_REACHING && (axis_is_child_like(axis) || axis == AXIS_SELF)
					 ? fmin(input->rows, other->rows)
					 : source->rows;
	plan->whole = source->whole && (op != BATCH_UNITE || other->whole);
	return plan;
}

/* No window ends an element that is in a table, so only the document's frame holds it whole. */
void
add_anchors(const Compiler *cc, Frames *frames, const Bitmapset *classes)
{
	Bitmapset *elements = classes_of_kind(cc->map, classes, CLASS_ELEMENT);

	if (!bms_is_subset(elements, cc->source->batched))
		elements = bms_make_singleton(DOCUMENT_TYPE);
	frames->anchors = bms_union(frames->anchors, elements);
}

void
require_whole(const Compiler *cc, BatchPlan *batch)
{
	if (batch == NULL || batch->whole)
		return;
	add_anchors(cc, batch->frames, batch->classes);
	batch->whole = true;
}

static double
count_reached(const Compiler *cc, const BatchPlan *from, Axis axis, const Bitmapset *classes)
{
	double all = count_nodes(cc, classes) * cc->plan->fraction;

	if (from->input == NULL)
		return all;
	if (axis == AXIS_PARENT || axis == AXIS_SELF || axis == AXIS_ANCESTOR)
		return fmin(all, from->rows * (axis == AXIS_ANCESTOR ? TYPICAL_DEPTH : 1));
	return fmin(all, count_nodes(cc, classes) * from->rows / count_nodes(cc, from->classes));
}

/* One that has been planned before, and tests no value; or NULL. */
static BatchPlan *
same_step(const BatchPlan *from, Axis axis, const Bitmapset *classes)
{
	ListCell *cell;

	foreach(cell, from->frames->batches)
	{
		BatchPlan *plan = lfirst(cell);

		if (plan->op == BATCH_STEP && plan->input == from && plan->axis == axis &&
			plan->test == NULL && plan->parents == NULL && bms_equal(plan->classes, classes))
			return plan;
	}
	return NULL;
}

/* An element whose value is tested must not be in a spine, or each frame would read it again. */
BatchPlan *
batch_move(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *classes,
		   const BatchTest *test)
{
	BatchPlan *plan;

	if (from == NULL || bms_is_empty(classes))
		return NULL;
	if (axis == AXIS_SELF && test == NULL && bms_is_subset(from->classes, classes))
		return from;
	plan = test == NULL ? same_step(from, axis, classes) : NULL;
	if (plan != NULL)
		return plan;
	plan = batch_operator(BATCH_STEP, from, axis, NULL);
	plan->classes = classes;
	plan->test = test;
	plan->rows = count_reached(cc, from, axis, classes) * (test != NULL ? TEST_SELECTIVITY : 1);
	plan->whole &= axis != AXIS_PARENT && axis != AXIS_ANCESTOR;
	if (test != NULL && test->naming == NULL && from->op != BATCH_INDEX_HITS)
		require_whole(cc, plan);
	return plan;
}

bool
has_batched_values(const Compiler *cc, const Bitmapset *classes)
{
	Bitmapset *below = classes_on_axis(cc->map, AXIS_DESCENDANT, classes);

	return bms_is_subset(classes_of_kind(cc->map, below, CLASS_TEXT), cc->source->batched);
}
