/*
 * batches.h
 *	  The part of the pass "choose" that plans paths on batches.
 */
#ifndef XPRA_COMPILE_BATCHES_BATCHES_H
#define XPRA_COMPILE_BATCHES_BATCHES_H

#include "compile/batches/batch_plan.h"
#include "compile/cost/choose.h"

/*
 * choose_frames.c.  Both replace "*set", which is a scan, with the plan of some steps from it, and
 * take those off the list.  Or they return false, and change nothing.
 */

/* If all the steps can run on batches.  It starts at the best vertex. */
extern bool choose_batched_path(Compiler *cc, SetPlan **set, List **steps);

/* As many as can. */
extern bool choose_batched_steps(Compiler *cc, SetPlan **set, List **steps);

/* A union of paths from the document node, as one that needs no sort on batches; or NULL. */
extern Expression *union_as_one_path(const Compiler *cc, Context context, const Expression *expr);

/*
 * How many nodes a path selects from a document node, if the runs' own counts tell; else NULL.  The
 * count may stop at "enough", unless that is 0.
 */
extern ScalarPlan *count_in_runs(Compiler *cc, Context context, const Expression *path, int enough);

/* Settles the size of the frames, once all is planned.  False if they are likely to be too large.
 */
extern bool settle_frames(Compiler *cc, Frames *frames);

/* lift.c.  The context must have a Lifting.  Each returns NULL for what must run row by row. */
extern ScalarPlan *lift_scalar(Compiler *cc, Context context, Expression *expr, ValueType type);
extern ScalarPlan *lift_first(Compiler *cc, Context context, Expression *nodes,
							  NodeProperty property);

/* The ids of all the nodes, in order.  "*targets" has those of all context nodes. */
extern ScalarPlan *lift_ids(Compiler *cc, Context context, Expression *nodes, BatchPlan **targets);

/* A function of runtime/batches/families.c on the nodes' values.  The caller appends its arguments.
 */
extern ScalarPlan *lift_family(Compiler *cc, Context context, Expression *nodes,
							   const char *function, ValueType type);

/* A column that takes one node.  Returns false likewise. */
extern bool lift_column(Compiler *cc, Context context, Expression *nodes, ColumnPlan *column);

/*
 * Around the planning of what is computed for each node of a set.  The first returns NULL unless
 * the nodes come out of batches.  The second returns false if the frames would grow too large, and
 * then all must be planned again without.
 */
extern Lifting *begin_lifting(const SetPlan *nodes);
extern bool end_lifting(Compiler *cc, SetPlan *nodes, const Lifting *lifting);

/* The rest is for this folder. */

/* choose_frames.c: takes off the list the steps that make one scan, and returns it as a step from
 * "/" */
extern Step *leading_scan(Compiler *cc, Bitmapset *classes, Bitmapset *useful, List **steps);

/* batch_nodes.c */
extern BatchPlan *batch_start(Frames *frames, BatchOperator op);

/* The result has the classes of "input", and folds away what an empty batch decides. */
extern BatchPlan *batch_operator(BatchOperator op, BatchPlan *input, Axis axis, BatchPlan *other);
extern BatchPlan *batch_move(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *classes,
							 const BatchTest *test);
extern void require_whole(const Compiler *cc, BatchPlan *batch);
extern void add_anchors(const Compiler *cc, Frames *frames, const Bitmapset *classes);

/* Can batches give the string-values of these classes? */
extern bool has_batched_values(const Compiler *cc, const Bitmapset *classes);

/* batch_steps.c */

/* Where a step stands. */
typedef struct StepPlace
{
	bool is_main;		/* on the way to the result, and not in a predicate */
	bool is_first;		/* it scans the frame, and so may choose the frames */
	Bitmapset *parents; /* of the first: if set, it takes only the children of these classes */
	const BatchTest *last_test; /* one more predicate */
} StepPlace;

/* A step, with what it takes to lead back from some of its nodes. */
typedef struct Link
{
	BatchPlan *from;
	Axis axis;
	BatchPlan *to;	   /* in a predicate, it may also have nodes that are not on the axis */
	BatchPlan *picked; /* if set: "from", marked with the one node that each selects */
} Link;

extern Bitmapset *batched_classes(const Compiler *cc, const Bitmapset *from, const Step *step);
extern bool can_batch_step(const Compiler *cc, const Bitmapset *from, const Step *step,
						   bool is_main);
extern bool can_batch_steps(const Compiler *cc, const Bitmapset *from, List *steps, bool is_main);
extern Link batch_step(Compiler *cc, BatchPlan *from, const Step *step, StepPlace place);

/* batch_paths.c: relative paths from the nodes of a batch */
extern bool can_batch_path(const Compiler *cc, const BatchPlan *from, const Expression *path);
extern Bitmapset *batched_path_classes(const Compiler *cc, const BatchPlan *from,
									   const Expression *path);
extern bool can_batch_total(const Compiler *cc, const BatchPlan *from, const Expression *path,
							Aggregate which);

/* The nodes for which the path has a node; one that passes the test, unless that is NULL. */
extern BatchPlan *batch_exists(Compiler *cc, BatchPlan *from, const Expression *path,
							   const BatchTest *test);

/* Those nodes, marked with the first.  "*targets" has all that the marks name. */
extern BatchPlan *batch_first(Compiler *cc, BatchPlan *from, const Expression *path,
							  BatchPlan **targets);

/* For steps to children and attributes: the targets, each as a child of its context node. */
extern BatchPlan *batch_families(Compiler *cc, BatchPlan *from, const Expression *path,
								 BatchPlan **targets);

/* All the nodes, marked with the count or the sum. */
extern BatchPlan *batch_total(Compiler *cc, BatchPlan *from, const Expression *path,
							  Aggregate which);

/* batch_predicates.c */

/* Recognises a test of the context node, whose classes are given.  Else it returns NULL. */
extern BatchTest *as_batch_test(Compiler *cc, Bitmapset *classes, Expression *condition);
extern bool tests_own_value(const Expression *condition);

/* Replaces "*nodes" with those for which a condition holds, if batches alone can tell. */
extern bool keep_directly(Compiler *cc, BatchPlan **nodes, Expression *condition);
extern BatchPlan *keep_where(Compiler *cc, BatchPlan *nodes, Expression *condition);

/* Is it more than paths and selections, which batches alone can test? */
extern bool needs_rows(const Compiler *cc, const BatchPlan *nodes, const Expression *condition);

/* For a predicate that counts positions, and for any other that must run row by row. */
extern BatchPlan *keep_by_rows(Compiler *cc, BatchPlan *nodes, Expression *condition,
							   bool has_positions);

/* batch_costs.c */
extern double count_windows(const Compiler *cc);
extern bool index_may_choose_frames(const Compiler *cc);
extern bool has_small_documents(const Compiler *cc);

/* Infinite unless all of the steps can run on batches. */
extern PathEstimate estimate_batches(Compiler *cc, Bitmapset *classes, List *steps,
									 double fraction);

#endif
