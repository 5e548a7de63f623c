/*
 * reverse.c
 *	  A step, taken the other way.
 *
 * On stored documents only plain steps are turned, as their intervals serve either direction. Among
 * rows the direction decides where a fixpoint is seeded, so closures and unions are turned too.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/cost/reverse.h"

bool
can_reverse_path(const Compiler *cc, List *steps, const Bitmapset *from)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		if (!can_reverse(cc, lfirst(cell), from))
			return false;
		from = ((Step *) lfirst(cell))->classes;
	}
	return true;
}

static bool
can_reverse_branches(const Compiler *cc, const Step *group, const Bitmapset *from)
{
	ListCell *branch;

	foreach(branch, group->branches)
		if (!can_reverse_path(cc, lfirst(branch), bms_union(from, group->classes)))
			return false;
	return true;
}

/* An attribute lies on its own descendant-or-self axis, but not on its ancestors'. */
bool
can_reverse(const Compiler *cc, const Step *step, const Bitmapset *from)
{
	if (step_is_positional(step))
		return false;
	if (step->kind == STEP_GROUP)
		return is_of_rows(cc) && can_reverse_branches(cc, step, from);
	if (step->axis == AXIS_DESCENDANT_OR_SELF || step->axis == AXIS_ANCESTOR_OR_SELF)
		return is_of_rows(cc) && !bms_overlap(bms_union(from, step->classes), cc->map->attached);
	return !axis_is_sideways(step->axis);
}

Step *
step_as_vertex(const Compiler *cc, const Step *step)
{
	Step *vertex;

	if (step->kind == STEP_AXIS)
		return step_on_axis(step, AXIS_SELF);
	vertex = make_typed_step(cc->map, AXIS_SELF, step->classes);
	vertex->useful = step->useful;
	vertex->predicates = list_copy(step->predicates);
	return vertex;
}

List *
path_back(const Compiler *cc, List *steps, Bitmapset *starts)
{
	Step *before = make_typed_step(cc->map, AXIS_SELF, starts);
	List *back = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		back = list_concat(steps_back(cc, lfirst(cell), before), back);
		before = step_as_vertex(cc, lfirst(cell));
	}
	return lcons(before, back);
}

List *
steps_back(const Compiler *cc, const Step *step, const Step *vertex)
{
	Bitmapset *starts =
		step->repeat == REPEAT_ONCE ? vertex->classes : bms_union(vertex->classes, step->classes);
	List *branches = NIL;
	Step *group;
	ListCell *cell;

	if (step->kind == STEP_AXIS)
		return list_make1(step_on_axis(vertex, axis_inverse(step->axis)));
	foreach(cell, step->branches)
		branches = lappend(branches, path_back(cc, lfirst(cell), starts));
	group = make_typed_group(branches, step->repeat, starts);
	group->unambiguous = step->unambiguous;
	return list_make2(group, step_on_axis(vertex, AXIS_SELF));
}
