/*
 * batches.h
 *	  The SQL of a plan on batches that depends on the storage: where frames come from, and tests.
 */
#ifndef XPRA_COMPILE_ACCESS_RUNS_BATCHES_H
#define XPRA_COMPILE_ACCESS_RUNS_BATCHES_H

#include "compile/access/runs/runs.h"
#include "compile/batches/batch_plan.h"

/* A block with a row for each frame. */
typedef struct FrameSource
{
	Rel *block;

	/* It has one of these. */
	Term *id;	/* of the window in which the frame starts, or of its document */
	Term *hits; /* a batch that stands for the windows in it which the seed has found */

	Range *table; /* if set: has that window's row */
} FrameSource;

/* "operand" is that of the seed's test. */
extern FrameSource find_frames(const Compiler *cc, const Frames *frames, Term *operand,
							   bool ordered);
extern Term *frame_term(const Compiler *cc, const Frames *frames, const FrameSource *source);
extern Term *frame_id_term(const FrameSource *source); /* some id of the frame's document */
extern Term *step_term(const Compiler *cc, const BatchPlan *step, Term *input, Term *operand);

/* For a plan of SCALAR_COUNT_IN_RUNS. */
extern Term *count_term(const Compiler *cc, const ScalarPlan *plan, Term *document);

/* About what part of the packed nodes the longest document has. */
extern double longest_document_part(const Compiler *cc);

/* Arguments of the functions of runtime/batches. */
extern Term *signs_term(const ValueTest *test);
extern Term *property_term(NodeProperty property);

#endif
