/*
 * choose_frames.c
 *	  Decides whether a path from a scan runs on batches, and in which frames.
 */
#include "postgres.h"

#include "compile/access/runs/batches.h"
#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"

/* The SQL of a batch plan nests as deep as the path is long. */
#define MAX_BATCHED_PARTS 100

/* A frame's batches are in memory all at once, at 20 bytes for a node. */
#define MAX_BATCH_NODES 1e6

/* Estimates are rough, so a path is turned round only if that gains something. */
#define REQUIRED_SAVING 0.88

/* The rows that xpra.frames() is declared to return. */
#define FRAMES_OF_HITS 10

Step *
leading_scan(Compiler *cc, Bitmapset *classes, Bitmapset *useful, List **steps)
{
	List *predicates = NIL;
	Step *scan;

	while (*steps != NIL && predicates == NIL)
	{
		const Step *step = linitial(*steps);
		Bitmapset *scanned = step_is_positional(step) ? NULL : step_as_scan(cc, step, classes);

		if (scanned == NULL)
			break;
		classes = scanned;
		useful = bms_intersect(scanned, step->useful);
		predicates = step->predicates;
		*steps = list_copy_tail(*steps, 1);
	}
	if (bms_equal(classes, bms_make_singleton(DOCUMENT_TYPE)) && predicates == NIL &&
		*steps != NIL && has_axis(linitial(*steps), AXIS_DESCENDANT))
	{
		scan = linitial(*steps);
		*steps = list_copy_tail(*steps, 1);
		return scan;
	}
	scan = make_typed_step(
		cc->map, bms_is_member(DOCUMENT_TYPE, classes) ? AXIS_DESCENDANT_OR_SELF : AXIS_DESCENDANT,
		classes);
	scan->useful = useful;
	scan->predicates = predicates;
	return scan;
}

/* A run knows its nodes' parents by name, so //a/b need not read any "a". */
static Step *
scan_by_parent(const Compiler *cc, Step *scan, List **steps, Bitmapset **parents)
{
	const Bitmapset *elements = cc->map->of_kind[CLASS_ELEMENT];
	Step *next = *steps != NIL ? linitial(*steps) : NULL;
	Step *children;

	if (next == NULL || scan->predicates != NIL || scan->axis != AXIS_DESCENDANT ||
		!has_axis(next, AXIS_CHILD) || !bms_is_subset(next->classes, elements) ||
		!bms_overlap(scan->useful, elements) ||
		(step_is_positional(next) && !bms_is_subset(scan->useful, cc->source->batched)))
		return scan;
	children = step_on_axis(next, AXIS_DESCENDANT);
	children->after_double_slash = true;
	children->written_axis = AXIS_CHILD;
	*parents = bms_intersect(scan->useful, elements);
	*steps = list_copy_tail(*steps, 1);
	return children;
}

static bool
count_part(Expression *expr, void *count)
{
	*(int *) count += 1 + list_length(expr->steps);
	return *(int *) count > MAX_BATCHED_PARTS;
}

static bool
may_use_batches(const Compiler *cc, const SetPlan *set, List *steps)
{
	int parts = 0;

	return cc->settings.batches && cc->settings.strategy == STRATEGY_AUTO &&
		   !bms_is_empty(cc->source->batched) && steps != NIL && set != NULL &&
		   set->op == SET_SCAN && set->props.proved.all_of != NULL &&
		   !set->props.proved.in_context_document && !steps_use_variable(steps) &&
		   !any_part(make_path(steps), true, count_part, &parts);
}

bool
settle_frames(Compiler *cc, Frames *frames)
{
	Bitmapset *roots = classes_of_kind(
		cc->map, classes_on_axis(cc->map, AXIS_CHILD, bms_make_singleton(DOCUMENT_TYPE)),
		CLASS_ELEMENT);
	double largest = 0;
	ListCell *cell;

	frames->by_document =
		bms_is_member(DOCUMENT_TYPE, frames->anchors) ||
		(bms_is_subset(roots, frames->anchors) && count_windows(cc) > 2 * count_documents(cc));
	if (is_seeded_by_index(frames))
		return true;
	foreach(cell, frames->batches)
		largest = fmax(largest, count_nodes(cc, ((BatchPlan *) lfirst(cell))->classes));
	for_each_member(cls, frames->anchors)
	{
		double count = cls == DOCUMENT_TYPE || bms_is_member(cls, cc->map->unlisted)
						   ? count_documents(cc)
						   : count_nodes(cc, bms_make_singleton(cls));
		double part = longest_document_part(cc);

		/* An element that is about as rare as the documents is likely to be their root. */
		if (largest * (count <= 2 * count_documents(cc) ? part : fmin(part, 1 / count)) >
			MAX_BATCH_NODES)
			return false;
	}
	return true;
}

static void
estimate_frames(Compiler *cc, Frames *frames, const SetPlan *plan, Bitmapset *classes, List *steps)
{
	double fraction = plan->props.estimated.fraction;
	double rows = plan->props.estimated.rows;
	double count = frames->by_document ? count_documents(cc) : count_windows(cc);
	double cost = estimate_batches(cc, classes, steps, fraction).cost;
	ListCell *cell;

	frames->rows_each =
		rows / (is_seeded_by_index(frames) ? FRAMES_OF_HITS : fmax(count * fraction, 1));
	frames->shared_cost = isinf(cost) || is_seeded_by_index(frames) ? 0 : cost + rows * COST_SCAN;

	/* Workers cannot run a subquery for each frame. */
	foreach(cell, frames->batches)
		if (((BatchPlan *) lfirst(cell))->op == BATCH_AMONG)
			frames->shared_cost = 0;
}

/* Plans the steps up to the first that cannot run on batches, and leaves the rest in the list. */
static bool
plan_frames(Compiler *cc, SetPlan **set, Bitmapset *classes, Bitmapset *useful, List **rest)
{
	List *steps = *rest;
	StepPlace first = {.is_main = true, .is_first = true};
	Step *scan =
		scan_by_parent(cc, leading_scan(cc, classes, useful, &steps), &steps, &first.parents);
	Frames *frames = palloc0(sizeof(Frames));
	BatchPlan *nodes = batch_start(frames, BATCH_DOCUMENT);
	SetPlan *plan;
	List *done;

	if (!can_batch_step(cc, nodes->classes, scan, true))
		return false;
	nodes = batch_step(cc, nodes, scan, first).to;
	for (;
		 nodes != NULL && steps != NIL && can_batch_step(cc, nodes->classes, linitial(steps), true);
		 steps = list_copy_tail(steps, 1))
		nodes = batch_step(cc, nodes, linitial(steps), (StepPlace){.is_main = true}).to;

	/* A bare scan is better left as it is, since the next step may take its place. */
	if (nodes != NULL && (steps != NIL ? list_length(frames->batches) <= 2 && nodes->test == NULL &&
											 nodes->parents == NULL
									   : nodes->op == BATCH_DOCUMENT))
		return false;
	if (nodes != NULL && bms_is_member(DOCUMENT_TYPE, nodes->classes))
		add_anchors(cc, frames, nodes->classes);
	if (!settle_frames(cc, frames))
		return false;

	done = list_copy_head(*rest, list_length(*rest) - list_length(steps));
	plan = plan_operator(SET_BATCHES, NULL);
	plan->batch = nodes;
	plan->has_values = nodes != NULL && has_batched_values(cc, nodes->classes);
	plan->choices = (*set)->choices;
	plan->props =
		some_nodes(nodes != NULL ? nodes->classes : NULL,
				   estimate_from_all(cc, classes, done, (*set)->props.estimated.fraction).rows,
				   (*set)->props.estimated.fraction);
	if (nodes != NULL && nodes->op == BATCH_UNITE)
		plan->props.estimated.rows = fmax(plan->props.estimated.rows, nodes->rows);
	estimate_frames(cc, frames, plan, classes, done);
	plan->props.evaluation = (*set)->props.evaluation;
	plan->props.evaluation.opaque = true;
	*set = nodes != NULL ? plan : NULL;
	*rest = steps;
	return true;
}

bool
choose_batched_path(Compiler *cc, SetPlan **set, List **steps)
{
	const SetProperties *from = *set != NULL ? &(*set)->props : NULL;
	const Step *start;
	List *turned;
	List *rest;
	double cost;

	if (!may_use_batches(cc, *set, *steps))
		return false;
	cost = estimate_batches(cc, from->proved.all_of, *steps, from->estimated.fraction).cost;
	if (isinf(cost))
		return false;
	rest = turned =
		cheapest_start(cc, from, *steps, estimate_batches, cost * REQUIRED_SAVING, REQUIRED_SAVING);
	if (turned == NIL)
		return plan_frames(cc, set, from->proved.all_of, from->proved.classes, steps);
	start = linitial(turned);
	if (!plan_frames(cc, set, start->classes, start->useful, &rest))
		return false;
	record_choice(*set, (Choice){CHOICE_TURN_ARCS, .steps = turned});
	*steps = rest;
	return true;
}

bool
choose_batched_steps(Compiler *cc, SetPlan **set, List **steps)
{
	return may_use_batches(cc, *set, *steps) &&
		   plan_frames(cc, set, (*set)->props.proved.all_of, (*set)->props.proved.classes, steps);
}

static bool
only_descends(const Expression *path)
{
	ListCell *cell;

	if (path->kind != XP_PATH || !path->absolute || path->input != NULL || path->steps == NIL ||
		bms_is_empty(path->classes))
		return false;
	foreach(cell, path->steps)
	{
		const Step *step = lfirst(cell);

		if (step->predicates != NIL ||
			!(has_axis(step, AXIS_CHILD) || has_axis(step, AXIS_ATTRIBUTE) ||
			  has_axis(step, AXIS_DESCENDANT)))
			return false;
	}
	return true;
}

/* A branch with a predicate is left alone, as an index might choose its frames. */
Expression *
union_as_one_path(const Compiler *cc, Context context, const Expression *expr)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	List *branches = NIL;
	ListCell *cell;

	if (!cc->settings.batches || cc->settings.strategy != STRATEGY_AUTO || context.classes != NULL)
		return NULL;
	foreach(cell, expr->args)
	{
		const Expression *path = lfirst(cell);

		if (!only_descends(path) || !can_batch_steps(cc, roots, path->steps, true))
			return NULL;
		branches = lappend(branches, path->steps);
	}
	return make_typed_path(roots,
						   list_make1(make_typed_group(branches, REPEAT_ONCE, expr->classes)));
}

ScalarPlan *
count_in_runs(Compiler *cc, Context context, const Expression *path, int enough)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	List *steps = path->steps;
	const Step *scan;
	ScalarPlan *plan;

	if (!cc->settings.batches || path->kind != XP_PATH || path->input != NULL ||
		!bms_equal(context.classes, roots) || cc->request->kind == QUERY_MATCH ||
		context.evaluation.revisits > 0)
		return NULL;
	scan = leading_scan(cc, roots, roots, &steps);
	if (steps != NIL || scan->predicates != NIL || bms_is_empty(scan->useful) ||
		scan->axis != AXIS_DESCENDANT || !bms_is_subset(scan->useful, cc->source->batched))
		return NULL;
	plan = plan_scalar(SCALAR_COUNT_IN_RUNS, VALUE_NUMBER, NIL);
	plan->classes = scan->useful;
	plan->position = enough;
	return plan;
}
