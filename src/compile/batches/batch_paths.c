/*
 * batch_paths.c
 *	  Plans a relative path for all nodes of a batch at once.
 *
 * The steps run forward, and lose track of which node each result belongs to.  Then the answer is
 * handed back, link by link.  No pair of nodes is ever made, so the work is linear.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"

bool
can_batch_path(const Compiler *cc, const BatchPlan *from, const Expression *path)
{
	return is_relative_path(path) && !bms_is_empty(path->classes) && !is_pinned(path) &&
		   can_batch_steps(cc, from->classes, path->steps, false);
}

Bitmapset *
batched_path_classes(const Compiler *cc, const BatchPlan *from, const Expression *path)
{
	Bitmapset *classes = from->classes;
	ListCell *cell;

	foreach(cell, path->steps)
		classes = batched_classes(cc, classes, lfirst(cell));
	return classes;
}

/* Totals add up along the links only if no context node reaches a node in two ways. */
bool
can_batch_total(const Compiler *cc, const BatchPlan *from, const Expression *path, Aggregate which)
{
	bool disjoint = true;
	ListCell *cell;

	if (!can_batch_path(cc, from, path))
		return false;
	foreach(cell, path->steps)
	{
		const Step *step = lfirst(cell);
		bool stays_disjoint = axis_is_child_like(step->axis);
		bool adds_up = stays_disjoint || (disjoint && step->axis == AXIS_DESCENDANT) ||
					   foreach_current_index(cell) == 0;

		if (which == AGGREGATE_SUM)
			adds_up =
				stays_disjoint || (step->axis == AXIS_DESCENDANT && list_length(path->steps) == 1);
		if (!adds_up || (step_is_positional(step) && !axis_is_child_like(own_axis(step))))
			return false;
		disjoint &= stays_disjoint;
	}
	return which == AGGREGATE_COUNT || has_batched_values(cc, batched_path_classes(cc, from, path));
}

static Link *
follow(Compiler *cc, BatchPlan *from, const Expression *path, const BatchTest *last_test)
{
	Link *links = palloc(list_length(path->steps) * sizeof(Link));
	ListCell *cell;

	foreach(cell, path->steps)
	{
		StepPlace place = {.last_test = lnext(path->steps, cell) == NULL ? last_test : NULL};

		links[foreach_current_index(cell)] = batch_step(cc, from, lfirst(cell), place);
		from = links[foreach_current_index(cell)].to;
	}
	return links;
}

BatchPlan *
batch_exists(Compiler *cc, BatchPlan *from, const Expression *path, const BatchTest *test)
{
	const Link *links = follow(cc, from, path, test);
	BatchPlan *found = links[list_length(path->steps) - 1].to;

	for (const Link *link = links + list_length(path->steps); link-- > links;)
		if (link->picked != NULL)
			found = batch_operator(BATCH_REACHING, link->from, AXIS_SELF,
								   batch_operator(BATCH_THROUGH, link->picked, AXIS_SELF, found));
		else if (link->axis != AXIS_SELF)
			found = batch_operator(BATCH_REACHING, link->from, link->axis, found);
	return found;
}

BatchPlan *
batch_first(Compiler *cc, BatchPlan *from, const Expression *path, BatchPlan **targets)
{
	const Link *links = follow(cc, from, path, NULL);
	BatchPlan *found = *targets = links[list_length(path->steps) - 1].to;

	for (const Link *link = links + list_length(path->steps); link-- > links;)
		found = link->picked != NULL
					? batch_operator(BATCH_THROUGH, link->picked, AXIS_SELF, found)
					: batch_operator(BATCH_WITH_FIRST, link->from, link->axis, found);
	return found;
}

BatchPlan *
batch_families(Compiler *cc, BatchPlan *from, const Expression *path, BatchPlan **targets)
{
	const Link *links = follow(cc, from, path, NULL);
	BatchPlan *found = *targets = links[list_length(path->steps) - 1].to;

	for (const Link *link = links + list_length(path->steps) - 1; link > links; link--)
		found = batch_operator(BATCH_HOIST, link->from, link->axis, found);
	return batch_operator(BATCH_BY_PARENT, found, AXIS_SELF, NULL);
}

BatchPlan *
batch_total(Compiler *cc, BatchPlan *from, const Expression *path, Aggregate which)
{
	const Link *links = follow(cc, from, path, NULL);
	BatchPlan *found = links[list_length(path->steps) - 1].to;

	/* Rounding depends on the order, so a sum cannot be made of partial sums. */
	for (const Link *link = links + list_length(path->steps) - 1; link > links; link--)
		found = batch_operator(which == AGGREGATE_SUM ? BATCH_HOIST : BATCH_WITH_COUNTS, link->from,
							   link->axis, found);
	return batch_operator(which == AGGREGATE_SUM ? BATCH_WITH_SUMS : BATCH_WITH_COUNTS, from,
						  links[0].axis, found);
}
