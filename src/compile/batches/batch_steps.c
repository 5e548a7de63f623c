/*
 * batch_steps.c
 *	  Plans one step on batches: its axis, its predicates and its positions.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/batches/batches.h"

/* The classes that a step reads. */
Bitmapset *
batched_classes(const Compiler *cc, const Bitmapset *from, const Step *step)
{
	Bitmapset *reached =
		step->kind == STEP_AXIS
			? bms_intersect(classes_related(cc->map, step->axis, from), step->classes)
			: step->classes;
	Bitmapset *useful = bms_intersect(reached, step->useful);

	if (bms_is_empty(useful))
		return NULL;
	reached = cc->access->classes_to_read(cc, reached, useful);
	return bms_union(useful, bms_intersect(reached, cc->source->batched));
}

static bool
are_batched(const Compiler *cc, const Bitmapset *classes)
{
	return bms_is_subset(classes, cc->source->batched);
}

static bool
counts_among_siblings(const Step *step)
{
	return axis_is_child_like(own_axis(step));
}

static bool
counts_one_node(const Step *step)
{
	return step->axis == AXIS_SELF || step->axis == AXIS_PARENT;
}

static bool
can_batch_group(const Compiler *cc, const Bitmapset *from, const Step *step)
{
	ListCell *cell;

	foreach(cell, step->branches)
		if (!can_batch_steps(cc, from, lfirst(cell), true))
			return false;
	return step->repeat == REPEAT_ONCE && !step_is_positional(step) && are_batched(cc, from);
}

/*
 * Batches take attributes for children, so no axis may mix the two where that matters.  Beside
 * tables they know a node's parent only if that is packed too, and the document node serves only to
 * scan.
 */
bool
can_batch_step(const Compiler *cc, const Bitmapset *from, const Step *step, bool is_main)
{
	const ClassMap *map = cc->map;
	Bitmapset *to = batched_classes(cc, from, step);
	PositionRange range;

	check_stack_depth();
	if (step->kind != STEP_AXIS)
		return is_main && can_batch_group(cc, from, step);
	if (!are_batched(cc, to) || step->toward != NULL ||
		(!are_batched(cc, from) && step->axis != AXIS_DESCENDANT))
		return false;
	if ((step->axis == AXIS_DESCENDANT_OR_SELF || step->axis == AXIS_ANCESTOR_OR_SELF) &&
		bms_overlap(bms_union(to, step->useful), map->attached))
		return false;
	if (axis_is_sibling(step->axis) &&
		(bms_overlap(from, map->attached) || !are_batched(cc, classes_parents(map, from))))
		return false;
	if (!any_counts_positions(step->predicates) || counts_one_node(step))
		return true;
	if (counts_among_siblings(step))
		return !step->after_double_slash || are_batched(cc, classes_parents(map, to));
	return position_range(list_nth(step->predicates, first_positional(step->predicates)), &range) &&
		   range.first == range.last;
}

bool
can_batch_steps(const Compiler *cc, const Bitmapset *from, List *steps, bool is_main)
{
	ListCell *cell;

	foreach(cell, steps)
	{
		if (!can_batch_step(cc, from, lfirst(cell), is_main))
			return false;
		from = batched_classes(cc, from, lfirst(cell));
	}
	return true;
}

/* The main path may lead from the spine into the frame, unless an index has skipped the spine. */
static BatchPlan *
move_down(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *to, const BatchTest *test,
		  StepPlace place)
{
	bool has_attributes = bms_overlap(to, cc->map->attached);

	if (axis != AXIS_DESCENDANT && bms_is_subset(to, cc->map->attached))
		return batch_move(cc, from, AXIS_ATTRIBUTE, to, test);
	if (!place.is_first && !bms_is_empty(to) &&
		(!place.is_main || is_seeded_by_index(from->frames) ||
		 (axis == AXIS_CHILD && has_attributes)))
		require_whole(cc, from);
	return batch_move(cc, from, axis, to, test);
}

/* A node is a result only in its own frame, so that must hold the context nodes too. */
static BatchPlan *
move_up(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *to, const BatchTest *test,
		StepPlace place)
{
	BatchPlan *plan = batch_move(cc, from, axis, to, test);

	if (place.is_main && (axis != AXIS_PARENT || !bms_is_subset(from->classes, cc->map->attached)))
		require_whole(cc, plan);
	return plan;
}

/* All nodes that may be on a sideways axis, and more. */
static BatchPlan *
move_sideways(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *to, const BatchTest *test)
{
	BatchPlan *plan;

	if (!axis_is_sibling(axis))
	{
		plan = batch_start(from->frames, BATCH_DOCUMENT);
		require_whole(cc, plan);
		return batch_move(cc, plan, AXIS_DESCENDANT, to, test);
	}
	add_anchors(
		cc, from->frames,
		bms_int_members(classes_parents(cc->map, from->classes), classes_parents(cc->map, to)));
	plan = batch_move(cc, from, AXIS_FOLLOWING_SIBLING, to, test);
	plan->whole = true;
	return plan;
}

static BatchPlan *
move(const Compiler *cc, BatchPlan *from, Axis axis, Bitmapset *classes, const BatchTest *test,
	 StepPlace place)
{
	Bitmapset *to = bms_int_members(classes_related(cc->map, axis, from->classes), classes);
	BatchPlan *found;

	if (bms_is_empty(to))
		return NULL;
	switch (axis)
	{
		case AXIS_SELF:
			return batch_move(cc, from, axis, to, test);
		case AXIS_CHILD:
		case AXIS_ATTRIBUTE:
		case AXIS_DESCENDANT:
			return move_down(cc, from, axis, to, test, place);
		case AXIS_PARENT:
		case AXIS_ANCESTOR:
			return move_up(cc, from, axis, to, test, place);
		case AXIS_DESCENDANT_OR_SELF:
		case AXIS_ANCESTOR_OR_SELF:
			found = move(cc, from, axis_is_descendant(axis) ? AXIS_DESCENDANT : AXIS_ANCESTOR, to,
						 test, place);
			return batch_operator(BATCH_UNITE, move(cc, from, AXIS_SELF, to, test, place),
								  AXIS_SELF, found);
		default:
			found = move_sideways(cc, from, axis, to, test);
			return place.is_main ? batch_operator(BATCH_REACHING, found, axis_inverse(axis), from)
								 : found;
	}
}

/* Takes from the predicates the best one to test while the runs are read; or returns NULL. */
static const BatchTest *
take_test(Compiler *cc, Bitmapset *classes, List **predicates)
{
	const BatchTest *best = NULL;
	Expression *taken = NULL;
	int best_rank = 0;
	ListCell *cell;

	foreach(cell, *predicates)
	{
		const BatchTest *test = as_batch_test(cc, classes, lfirst(cell));
		int rank = test == NULL ? 0 : test->naming != NULL ? 1 : test->value.indexed ? 3 : 2;

		if (rank <= best_rank)
			continue;
		best = test;
		best_rank = rank;
		taken = lfirst(cell);
	}
	*predicates = list_delete_ptr(*predicates, taken);
	return best;
}

/* A step that scans, and tests values, need not look at the frames in which none passes. */
static BatchPlan *
first_move(const Compiler *cc, BatchPlan *document, const Step *step, Bitmapset *to,
		   const BatchTest *test, StepPlace place)
{
	Frames *frames = document->frames;
	bool seeds = step->axis == AXIS_DESCENDANT && test != NULL && test->naming == NULL;
	bool by_index = seeds && test->value.indexed && index_may_choose_frames(cc);
	BatchPlan *plan = move(cc, by_index ? batch_start(frames, BATCH_INDEX_HITS) : document,
						   step->axis, to, test, place);

	if (plan == NULL)
		return NULL;
	plan->parents = place.parents;
	if (by_index ||
		(seeds && tests_for_part(&test->value) && !test->value.lossy && has_small_documents(cc)))
		frames->seed = plan;
	return plan;
}

static BatchPlan *
keep_all(Compiler *cc, BatchPlan *nodes, List *predicates)
{
	List *by_rows = NIL;
	ListCell *cell;

	foreach(cell, cheapest_first(cc, predicates))
		if (nodes != NULL && needs_rows(cc, nodes, lfirst(cell)))
			by_rows = lappend(by_rows, lfirst(cell));
		else
			nodes = keep_where(cc, nodes, lfirst(cell));
	foreach(cell, by_rows)
		nodes = keep_where(cc, nodes, lfirst(cell));
	return nodes;
}

/* Predicates in the order in which they are written. */
static BatchPlan *
keep_in_order(Compiler *cc, BatchPlan *nodes, List *predicates, bool among_siblings)
{
	ListCell *cell;

	foreach(cell, predicates)
	{
		PositionRange range;

		if (nodes == NULL)
			break;
		if (!is_positional(lfirst(cell)))
			nodes = keep_where(cc, nodes, lfirst(cell));
		else if (among_siblings && position_range(lfirst(cell), &range))
		{
			nodes = batch_operator(BATCH_AT_POSITIONS, nodes, AXIS_SELF, NULL);
			nodes->range = range;
		}
		else
			nodes = keep_by_rows(cc, nodes, lfirst(cell),
								 among_siblings && counts_positions(lfirst(cell)));
	}
	return nodes;
}

/* "link" has the candidates, and the first of the predicates counts positions. */
static void
count_positions(Compiler *cc, Link *link, const Step *step, List *predicates, StepPlace place)
{
	BatchPlan *from = link->from;

	if (!any_counts_positions(predicates))
	{
		link->to = keep_in_order(cc, link->to, predicates, false);
		return;
	}
	if (counts_among_siblings(step) && !from->whole && own_axis(step) == AXIS_CHILD)
	{
		Bitmapset *parents = step->after_double_slash ? place.parents : from->classes;

		add_anchors(cc, from->frames,
					parents != NULL ? parents : classes_parents(cc->map, link->to->classes));
		link->to->whole = true;
	}
	else if (!counts_among_siblings(step) && !counts_one_node(step))
	{
		if (axis_is_descendant(step->axis))
			require_whole(cc, from);
		link->picked = batch_operator(BATCH_WITH_PICKED, from, step->axis, link->to);
		position_range(linitial(predicates), &link->picked->range);
		link->to = batch_operator(BATCH_MARKED, link->picked, AXIS_SELF, link->to);
		predicates = list_copy_tail(predicates, 1);
	}
	link->to = keep_in_order(cc, link->to, predicates, counts_among_siblings(step));
}

static BatchPlan *
unite_branches(Compiler *cc, BatchPlan *from, const Step *group)
{
	BatchPlan *all = NULL;
	ListCell *branch;
	ListCell *cell;

	foreach(branch, group->branches)
	{
		BatchPlan *nodes = from;

		foreach(cell, (List *) lfirst(branch))
			nodes = batch_step(cc, nodes, lfirst(cell), (StepPlace){.is_main = true}).to;
		all = batch_operator(BATCH_UNITE, all, AXIS_SELF, nodes);
	}
	return all;
}

Link
batch_step(Compiler *cc, BatchPlan *from, const Step *step, StepPlace place)
{
	int first = first_positional(step->predicates);
	List *predicates = list_copy_head(step->predicates, first);
	List *ordered = list_copy_tail(step->predicates, first);
	Bitmapset *to = from != NULL ? batched_classes(cc, from->classes, step) : NULL;
	const BatchTest *test = place.last_test;
	Link link = {from, step->axis};

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (from == NULL || bms_is_empty(to))
		return link;
	if (step->kind != STEP_AXIS)
	{
		link.to = keep_all(cc, unite_branches(cc, from, step), predicates);
		return link;
	}

	if (test == NULL || ordered != NIL)
		test = take_test(cc, to, &predicates);
	link.to = place.is_first ? first_move(cc, from, step, to, test, place)
							 : move(cc, from, step->axis, to, test, place);
	link.to = keep_all(cc, link.to, predicates);
	if (link.to != NULL && ordered != NIL)
		count_positions(cc, &link, step, ordered, place);
	if (link.to != NULL && ordered != NIL && place.last_test != NULL)
		link.to = batch_move(cc, link.to, AXIS_SELF, link.to->classes, place.last_test);
	return link;
}
