/*
 * batches.c
 *	  Finds the frames of a plan on batches, and writes its steps' tests.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/runs/batches.h"
#include "mapping/tables.h"

static Term *
anchors_term(const Compiler *cc, const Frames *frames)
{
	return term_text(frames->by_document ? ""
										 : class_test_text(cc->map, frames->anchors, cc->map->all));
}

/* The windows that may have a node for the seed, or else all. */
static Range *
scan_windows(const Compiler *cc, Rel *block, const Frames *frames, Term *operand)
{
	Range *table = join_runs_table(cc, block, cc->document);

	if (is_seeded_by_index(frames))
		use_run_indexes(cc, &(RunScan){block, table, frames->seed->classes},
						&frames->seed->test->value, operand);
	else if (frames->seed != NULL)
		rel_select(block, term_call("xpra.may_contain", term_column(table, COLUMN_DIRECTORY),
									term_column(table, COLUMN_BODY), operand));
	return table;
}

/* Several of the windows may belong to one frame, and one window to two. */
static FrameSource
group_windows(const Compiler *cc, const Frames *frames, Rel *windows, Range *table)
{
	FrameSource source = {rel_block()};
	Range *hits = rel_join(source.block, range_rel(windows, "hits"));
	Term *id = term_column(table, COLUMN_ID);

	source.id = range_export(
		hits, "frame",
		frames->by_document ? document_of_id(id)
							: term_call("unnest", term_call("xpra.frames_of", collection_term(cc), id, anchors_term(cc, frames))));
	source.block->group = list_make1(source.id);
	if (!is_seeded_by_index(frames))
		return source;
	source.windows = term_call("array_agg", range_export(hits, "id", id));
	source.extents =
		term_call("array_agg", range_export(hits, "extent", term_column(table, COLUMN_EXTENT)));
	return source;
}

/* The batches are computed a level above, so that they never pass through a sort. */
static FrameSource
enclose(FrameSource inner, bool ordered)
{
	FrameSource outer = {rel_block()};
	Range *range = rel_join(outer.block, range_rel(inner.block, "frames"));

	inner.block->fenced = true;
	inner.block->order = ordered ? list_make1(sort_key(inner.id, false)) : NIL;
	outer.id = range_export(range, "id", inner.id);
	if (inner.windows == NULL)
		return outer;
	outer.windows = range_export(range, "windows", inner.windows);
	outer.extents = range_export(range, "extents", inner.extents);
	return outer;
}

FrameSource
find_frames(const Compiler *cc, const Frames *frames, Term *operand, bool ordered)
{
	FrameSource source = {rel_block()};
	Range *table;

	if (frames->by_document && frames->seed == NULL)
		source.id = scan_documents(cc, source.block, cc->document);
	else
	{
		table = scan_windows(cc, source.block, frames, operand);
		source.id = term_column(table, COLUMN_ID);
		if (frames->by_document || (is_seeded_by_index(frames) && !bms_is_empty(frames->anchors)))
			return enclose(group_windows(cc, frames, source.block, table), ordered);
		if (is_seeded_by_index(frames))
		{
			source.windows = term_array(list_make1(source.id));
			source.extents = term_array(list_make1(term_column(table, COLUMN_EXTENT)));
		}
	}
	return ordered ? enclose(source, true) : source;
}

Term *
frame_term(const Compiler *cc, const Frames *frames, const FrameSource *source)
{
	return term_call("xpra.frame", collection_term(cc), source->id, anchors_term(cc, frames),
					 source->windows, source->extents);
}

/* A lossy test also lets through the values that are no numbers. */
Term *
signs_term(const ValueTest *test)
{
	static const char *const signs[] = {
		[OP_EQ] = "=", [OP_LT] = "<", [OP_LE] = "<=", [OP_GT] = ">", [OP_GE] = ">="};

	return term_text(psprintf("%s%s", signs[test->op], test->lossy ? "?" : ""));
}

Term *
property_term(NodeProperty property)
{
	static const char *const names[] = {[NODE_KIND] = "kind",
										[NODE_NAME] = "name",
										[NODE_NAMESPACE_URI] = "uri",
										[NODE_VALUE] = "value"};

	return term_text(names[property]);
}

static Term *
node_test_term(const ClassMap *map, const BatchPlan *step)
{
	Bitmapset *possible = classes_related(map, step->axis, step->input->classes);
	char *text = class_test_text(map, step->classes, possible);

	if (step->axis == AXIS_SELF && bms_is_subset(possible, step->classes))
		return term_text("");
	if (step->parents == NULL)
		return term_text(text);
	return term_text(psprintf("%s / %s", class_test_text(map, step->parents, map->all), text));
}

/* A lossy test of a string lets every node through, as the caller's own test is no dearer. */
Term *
step_term(const Compiler *cc, const BatchPlan *step, Term *input, Term *operand)
{
	const BatchTest *test = step->test;
	List *args = list_make4(collection_term(cc), input, term_text(axis_name(step->axis)),
							node_test_term(cc->map, step));
	const Function *function;

	if (test == NULL || (test->value.lossy && test->value.kind != INDEX_NUMBER))
		return term_call_list("xpra.step", args);
	if (test->value.kind == INDEX_NUMBER)
		return term_call_list("xpra.step_by_number",
							  list_concat(args, list_make2(signs_term(&test->value), operand)));
	function = test->naming != NULL					 ? test->naming
			   : test->value.kind == INDEX_SUBSTRING ? test->value.function
													 : NULL;
	return term_call_list(
		"xpra.step_by_string",
		list_concat(args, list_make2(term_text(function != NULL ? function->name : "="), operand)));
}

Term *
count_term(const Compiler *cc, const ScalarPlan *plan, Term *document)
{
	return term_call("xpra.count_nodes", collection_term(cc), document,
					 term_text(class_test_text(cc->map, plan->classes, cc->map->all)),
					 plan->position > 0 ? term_integer(plan->position) : NULL);
}
