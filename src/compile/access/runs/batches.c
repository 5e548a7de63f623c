/*
 * batches.c
 *	  Finds the frames of a plan on batches, and writes its steps' tests.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/runs/batches.h"
#include "mapping/tables.h"
#include "store/packed/census.h"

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
frames_of_hits(const Compiler *cc, const Frames *frames, Rel *windows, Term *id)
{
	FrameSource source = {rel_block()};
	Rel *calls = rel_block();

	rel_project(windows, "id", id);
	calls->fenced = true;
	source.hits = range_export(
		rel_join(source.block, range_rel(calls, "frames")), "hits",
		term_call("xpra.frames", collection_term(cc), term_query(TERM_ARRAY_QUERY, windows),
				  frames->by_document ? term_text("document()") : anchors_term(cc, frames)));
	return source;
}

/* The batches are computed a level above, so that they never pass through a sort. */
static FrameSource
sort_frames(FrameSource inner)
{
	FrameSource outer = {rel_block()};

	inner.block->fenced = true;
	inner.block->order = list_make1(sort_key(inner.id, false));
	outer.id =
		range_export(rel_join(outer.block, range_rel(inner.block, "frames")), "id", inner.id);
	return outer;
}

FrameSource
find_frames(const Compiler *cc, const Frames *frames, Term *operand, bool ordered)
{
	FrameSource source = {rel_block()};

	if (frames->by_document && frames->seed == NULL)
		source.id = scan_documents(cc, source.block, cc->document);
	else
	{
		source.table = scan_windows(cc, source.block, frames, operand);
		source.id = term_column(source.table, COLUMN_ID);
		if (frames->by_document || is_seeded_by_index(frames))
			return frames_of_hits(cc, frames, source.block, source.id);
	}
	return ordered ? sort_frames(source) : source;
}

Term *
frame_term(const Compiler *cc, const Frames *frames, const FrameSource *source)
{
	if (source->hits != NULL)
		return term_call("xpra.frame_of", source->hits);
	if (source->table == NULL)
		return term_call("xpra.frame", collection_term(cc), source->id, anchors_term(cc, frames));
	return term_call("xpra.frame", collection_term(cc), source->id, anchors_term(cc, frames),
					 term_column(source->table, COLUMN_EXTENT),
					 term_column(source->table, COLUMN_DIRECTORY),
					 term_column(source->table, COLUMN_BODY));
}

Term *
frame_id_term(const FrameSource *source)
{
	return source->hits != NULL ? term_call("xpra.document_of_batch", source->hits) : source->id;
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
	const Bitmapset *from = step->input->classes;
	Bitmapset *possible = axis_is_sibling(step->axis)
							  ? classes_related(map, AXIS_CHILD, classes_parents(map, from))
							  : classes_related(map, step->axis, from);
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
	if (tests_list(&test->value))
		return term_call_list(
			"xpra.step_by_list",
			list_concat(args, list_make2(term_boolean(test->value.kind == INDEX_NUMBER), operand)));
	if (test->value.kind == INDEX_DATE)
		return term_call_list("xpra.step_by_dates", lappend(args, operand));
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

double
longest_document_part(const Compiler *cc)
{
	return source_census(cc->source)->longest;
}
