/*
 * emit_batches.c
 *	  A plan on batches, as algebra.
 *
 * It has a row for each frame, and its operators are nested calls.  SQL has no variables, so a
 * batch that is used twice becomes a column of a subquery.  The subqueries are stacked in levels,
 * and each passes on the columns that a higher one needs.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/access/runs/batches.h"
#include "compile/emit/emit.h"

typedef struct BatchUse
{
	int count;
	int level;	   /* the lowest at which it can be computed */
	Term **column; /* by level, if it is used twice; each is made when it is first needed */
} BatchUse;

typedef struct FramesWriter
{
	Compiler *cc;
	FrameSource source; /* at level 0 */
	BatchUse *uses;		/* by number */
	Range **ranges;		/* by level: the subquery that is the level below */
	int nlevels;
	int level; /* at which scalars are being written */
} FramesWriter;

static const char *const functions[] = {
	[BATCH_REACHING] = "xpra.reaching",		[BATCH_UNITE] = "xpra.unite",
	[BATCH_WITHOUT] = "xpra.without",		[BATCH_HOIST] = "xpra.hoist",
	[BATCH_BY_PARENT] = "xpra.by_parent",	[BATCH_WITH_COUNTS] = "xpra.with_counts",
	[BATCH_WITH_FIRST] = "xpra.with_first", [BATCH_WITH_POSITIONS] = "xpra.with_positions",
	[BATCH_WITH_SIZES] = "xpra.with_sizes", [BATCH_MARKED] = "xpra.marked",
	[BATCH_THROUGH] = "xpra.through",
};

static Term *batch_at(FramesWriter *w, const BatchPlan *plan, int level);

/* A batch that rows look into counts as used twice, so that it is not computed for each. */
static void
count_use(FramesWriter *w, const BatchPlan *plan, bool by_rows)
{
	bool is_first = plan != NULL && w->uses[plan->number].count == 0;
	ListCell *cell;

	check_stack_depth();
	if (plan != NULL)
		w->uses[plan->number].count += by_rows ? 2 : 1;
	if (!is_first)
		return;
	count_use(w, plan->input, plan->op == BATCH_AMONG);
	count_use(w, plan->other, false);
	foreach(cell, plan->lifted)
		count_use(w, lfirst(cell), true);
}

static int
first_level(const FramesWriter *w, const BatchPlan *plan)
{
	return plan == NULL ? 0 : w->uses[plan->number].level + (w->uses[plan->number].count > 1);
}

static int
highest_level(const FramesWriter *w, List *plans)
{
	int level = 0;
	ListCell *cell;

	foreach(cell, plans)
		level = Max(level, first_level(w, lfirst(cell)));
	return level;
}

/* A term of level 0, as seen at a higher one. */
static Term *
raised(const FramesWriter *w, Term *term, const char *word, int level)
{
	for (int i = 1; i <= level && term != NULL; i++)
		term = range_export(w->ranges[i], word, term);
	return term;
}

static Term *
operand_of(Compiler *cc, const BatchTest *test)
{
	return test != NULL ? emit_scalar(cc, focus_on(NULL), test->operand) : NULL;
}

static Term *
emit_among(FramesWriter *w, const BatchPlan *plan, Term *input, int level)
{
	Compiler *cc = w->cc;
	Rel *rows = rel_block();
	Term *id = join_ids(rows, term_call("xpra.all_ids", input), "node");
	int outer = w->level;

	w->level = level;
	rel_select(rows, emit_scalar(cc, focus_on(cc->access->batched_node(cc, id, plan->classes)),
								 plan->condition));
	w->level = outer;
	rel_project(rows, "id", id);
	return term_case(term_not_null(input),
					 term_call("xpra.among", input, term_query(TERM_ARRAY_QUERY, rows)), NULL);
}

static FrameSource
source_at(const FramesWriter *w, int level)
{
	return (FrameSource){.id = raised(w, w->source.id, "id", level),
						 .hits = raised(w, w->source.hits, "hits", level),
						 .table = level == 0 ? w->source.table : NULL};
}

static Term *
emit_start(const FramesWriter *w, const BatchPlan *plan, int level)
{
	FrameSource source = source_at(w, level);

	return plan->op == BATCH_INDEX_HITS ? source.hits : frame_term(w->cc, plan->frames, &source);
}

static Term *
emit_call(FramesWriter *w, const BatchPlan *plan, int level)
{
	Compiler *cc = w->cc;
	Term *input = batch_at(w, plan->input, level);
	Term *other = batch_at(w, plan->other, level);
	Term *axis = term_text(axis_name(plan->axis));

	switch (plan->op)
	{
		case BATCH_DOCUMENT:
		case BATCH_INDEX_HITS:
			return emit_start(w, plan, level);
		case BATCH_STEP:
			return step_term(cc, plan, input, operand_of(cc, plan->test));
		case BATCH_AMONG:
			return emit_among(w, plan, input, level);
		case BATCH_AT_POSITIONS:
			return term_call("xpra.at_positions", input, term_integer(plan->range.first),
							 term_integer(plan->range.last));
		case BATCH_WITH_PICKED:
			return term_call("xpra.with_picked", input, axis, other,
							 term_integer(plan->range.first));
		case BATCH_WITH_SUMS:
			return term_call("xpra.with_sums", collection_term(cc), input, axis, other);
		case BATCH_MARK_IS:
			return term_call("xpra.mark_is", input, signs_term(&plan->test->value),
							 operand_of(cc, plan->test));
		case BATCH_BY_PARENT:
		case BATCH_WITH_POSITIONS:
		case BATCH_WITH_SIZES:
			return term_call(functions[plan->op], input);
		case BATCH_REACHING:
		case BATCH_WITH_COUNTS:
		case BATCH_WITH_FIRST:
			return term_call(functions[plan->op], input, axis, other);
		default:
			return term_call(functions[plan->op], input, other);
	}
}

static Term *
batch_at(FramesWriter *w, const BatchPlan *plan, int level)
{
	BatchUse *use = plan != NULL ? &w->uses[plan->number] : NULL;

	check_stack_depth();
	if (plan == NULL)
		return term_null(BYTEAOID);
	if (use->count == 1)
		return emit_call(w, plan, level);
	if (use->column == NULL)
		use->column = palloc0(w->nlevels * sizeof(Term *));
	if (use->column[level] == NULL)
		use->column[level] = range_export(w->ranges[level], psprintf("b%d", plan->number),
										  level == use->level + 1 ? emit_call(w, plan, use->level)
																  : batch_at(w, plan, level - 1));
	return use->column[level];
}

/* Sets the levels, and returns the block of the highest but one. */
static Rel *
stack_levels(FramesWriter *w, const Frames *frames, List *results)
{
	Rel *block = w->source.block;
	ListCell *cell;

	foreach(cell, results)
		count_use(w, lfirst(cell), true);
	foreach(cell, frames->batches)
	{
		const BatchPlan *plan = lfirst(cell);

		w->uses[plan->number].level =
			highest_level(w, list_concat(list_make2(plan->input, plan->other), plan->lifted));
	}
	w->nlevels = highest_level(w, results) + 2;
	w->ranges = palloc0(w->nlevels * sizeof(Range *));
	for (int level = 1; level < w->nlevels; level++)
	{
		block->fenced = block->shared = true;
		w->ranges[level] = range_rel(block, level + 1 < w->nlevels ? "batches" : "nodes");
		if (level + 1 == w->nlevels)
			break;
		block = rel_block();
		rel_join(block, w->ranges[level]);
	}
	return block;
}

/* The block has a row for each frame, and a set-returning function in its outputs makes the nodes.
 */
Rel *
emit_frames(Compiler *cc, const SetPlan *plan, bool ordered)
{
	Frames *frames = plan->batch->frames;
	FramesWriter *w = frames->writer = palloc0(sizeof(FramesWriter));
	Rel *block;

	w->cc = cc;
	w->uses = palloc0((list_length(frames->batches) + 1) * sizeof(BatchUse));
	w->source = find_frames(
		cc, frames, frames->seed != NULL ? operand_of(cc, frames->seed->test) : NULL, ordered);
	block = stack_levels(w, frames, lcons(plan->batch, list_copy(plan->lifted)));
	w->level = w->nlevels - 2;
	return block;
}

Term *
batch_column(const BatchPlan *plan, NodeProperty property)
{
	FramesWriter *w = plan->frames->writer;
	Term *batch = batch_at(w, plan, w->level);
	Term *rows = term_integer((int64) fmin(ceil(plan->frames->rows_each), PG_INT32_MAX));

	return property == NODE_ID ? term_call("xpra.ids", batch, rows)
							   : term_call("xpra.properties", collection_term(w->cc), batch,
										   property_term(property), rows);
}

Term *
frame_document(const BatchPlan *plan)
{
	const FramesWriter *w = plan->frames->writer;
	FrameSource source = source_at(w, w->level);

	return ask_node(w->cc, "xpra.document_name", frame_id_term(&source));
}

NodeSet *
emit_batches(Compiler *cc, const SetPlan *plan, bool ordered)
{
	Rel *block = rel_block();
	FramesWriter *w;
	Term *id;

	emit_frames(cc, plan, ordered);
	w = plan->batch->frames->writer;
	id = batch_column(plan->batch, NODE_ID);
	id = range_export(rel_join(block, w->ranges[++w->level]), "id", id);
	return set_make(block, cc->access->batched_node(cc, id, plan->batch->classes));
}

Term *
emit_lookup(Compiler *cc, Focus focus, const ScalarPlan *plan, List *args)
{
	Term *id = args != NIL ? linitial(args) : cc->access->property(cc, focus.node, NODE_ID);
	FramesWriter *w;

	if (plan->op == SCALAR_COUNT_IN_RUNS)
		return count_term(cc, plan, id);
	w = plan->batch->frames->writer;
	if (plan->op == SCALAR_BATCH_PROPERTY && plan->property == NODE_ID)
		return id;
	if (plan->op == SCALAR_BATCH_PROPERTY)
		return term_call("xpra.property_of", collection_term(cc),
						 batch_at(w, plan->batch, w->level), property_term(plan->property), id);
	if (plan->op == SCALAR_BATCH_FAMILY)
		return term_call_list(
			plan->function,
			list_concat(list_make2(collection_term(cc), batch_at(w, plan->batch, w->level)), args));
	if (plan->op == SCALAR_BATCH_CHILDREN)
		return term_call("xpra.child_ids", batch_at(w, plan->batch, w->level), id);
	return term_call(plan->op == SCALAR_IN_BATCH	 ? "xpra.has_node"
					 : plan->op == SCALAR_BATCH_MARK ? "xpra.mark_of"
													 : "xpra.marked_id",
					 batch_at(w, plan->batch, w->level), id);
}
