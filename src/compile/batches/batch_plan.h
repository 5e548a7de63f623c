/*
 * batch_plan.h
 *	  The plan of a path that runs on batches: all its nodes in one frame at a time.
 *
 * runtime/batches/batch.h says what frames, spines and marks are.  A step is one operator, for all
 * context nodes.  A predicate runs its path forward from all of them, and then leads back from the
 * nodes that it found.  So the plan is a graph, in which several operators may use one batch.
 *
 * A batch has all its nodes that are in the frame or the spine.  That holds because an element is
 * made an anchor, and so never is in a spine, wherever the plan depends on what lies inside it.
 */
#ifndef XPRA_COMPILE_BATCHES_BATCH_PLAN_H
#define XPRA_COMPILE_BATCHES_BATCH_PLAN_H

#include "compile/cost/plan.h"

/* Each is a function of runtime/batches, which says more. */
typedef enum BatchOperator
{
	BATCH_DOCUMENT,		/* the frame's document node */
	BATCH_INDEX_HITS,	/* its descendants are the nodes of the windows that an index has found */
	BATCH_STEP,			/* along "axis", to the nodes of "classes" that pass "test" */
	BATCH_REACHING,		/* the nodes of "input" that have one of "other" on "axis" */
	BATCH_UNITE,		/* "input" and "other" */
	BATCH_WITHOUT,		/* "input" but not "other" */
	BATCH_AT_POSITIONS, /* the nodes at "range" among their siblings in "input" */
	BATCH_AMONG,		/* the nodes for which "condition" holds, which SQL tests row by row */
	BATCH_HOIST,		/* "other", each as a child of the parent of its parent in "input" */
	BATCH_BY_PARENT,	/* "input" sorted by parent, for SCALAR_BATCH_CHILDREN alone */

	/* These mark the nodes of "input". */
	BATCH_WITH_COUNTS,
	BATCH_WITH_SUMS,
	BATCH_WITH_FIRST,
	BATCH_WITH_PICKED,
	BATCH_WITH_POSITIONS,
	BATCH_WITH_SIZES,

	/* These read the marks of "input". */
	BATCH_MARKED,
	BATCH_THROUGH,
	BATCH_MARK_IS
} BatchOperator;

/* A comparison of a node's value, name or mark with a constant. */
typedef struct BatchTest
{
	ValueTest value;
	const Function *naming; /* name(), local-name() or namespace-uri(), to test in its place */
	ScalarPlan *operand;
} BatchTest;

/* NULL is the plan of a batch that is proved to be empty. */
typedef struct BatchPlan
{
	BatchOperator op;
	struct Frames *frames;
	int number; /* within those, from 1 on */
	Bitmapset *classes;
	double rows; /* estimated, for all frames */
	bool whole;	 /* each node's subtree is in the frame */

	struct BatchPlan *input;
	struct BatchPlan *other;
	Axis axis;
	Bitmapset *parents; /* BATCH_STEP: if set, a node's parent must be of these classes */
	const BatchTest *test;
	PositionRange range;
	ScalarPlan *condition;
	List *lifted; /* of BatchPlan: those that the condition reads */
} BatchPlan;

/* How a path's collection is cut into frames, and which of them it reads. */
typedef struct Frames
{
	Bitmapset *anchors;
	List *batches; /* of BatchPlan, each after its inputs */

	/* If set: the first step, whose test rules out frames by an index, or else by their bytes. */
	const BatchPlan *seed;
	bool by_document; /* a frame is a whole document */

	/* Estimates. */
	double rows_each;	/* of the result, in one frame */
	double shared_cost; /* of the work that parallel workers could share */

	struct FramesWriter *writer; /* used by "emit" */
} Frames;

/* The context nodes of a scalar, if they are a batch.  Paths from them then run once for all. */
typedef struct Lifting
{
	BatchPlan *nodes;
	bool has_positions; /* they count among siblings in the batch; else each node is alone */
	List *batches;		/* of BatchPlan: those that the scalar reads */

	/* Of the frames, in case the lifting is given up. */
	Bitmapset *anchors_before;
	bool by_document_before;
} Lifting;

static inline bool
is_seeded_by_index(const Frames *frames)
{
	return frames->seed != NULL && frames->seed->input->op == BATCH_INDEX_HITS;
}

#endif
