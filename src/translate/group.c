/*
 * group.c
 *	  Regular XPath: a union of paths as one step, and its least fixpoint.
 */
#include "postgres.h"

#include "translate/nodeset.h"

/* What the branches select from copies of a set that has no ranges. */
static NodeSet *
union_of_branches(Translator *tr, const NodeSet *from, const Step *step, bool distinct)
{
	List *sets = NIL;
	ListCell *cell;

	foreach(cell, step->branches)
	{
		NodeSet *start = palloc(sizeof(NodeSet));

		*start = *from;
		start->block = set_is_complete(from) ? NULL : rel_block();
		sets = lappend(sets, apply_steps(tr, start, lfirst(cell)));
	}
	return set_union(tr, sets, distinct);
}

static NodeSet *
branches_from_each(Translator *tr, NodeSet *set, const Step *step)
{
	Effort effort = focus_on(set)->effort;

	return set_join(set, union_of_branches(tr, set_at(set->node, effort), step, false));
}

/* The fixpoint is seeded with the context nodes, never computed for all pairs. */
static NodeSet *
close_over(Translator *tr, NodeSet *set, const Step *step)
{
	Bitmapset *classes = bms_union(set->classes, step->classes);
	Rel *round = rel_block();
	Rel *fixpoint = rel_combine(REL_FIXPOINT, list_make2(set->block, round));
	Binding *found =
		binding_derived(rel_join(round, range_recursion(fixpoint)), list_make1(set->node), classes);
	NodeSet frontier = *set;
	NodeSet *next;

	frontier.block = round;
	frontier.peers = 0;
	frontier.rows = fmax(2 * set->rows, 2);
	frontier.effort.blind = true;
	next = branches_from_each(tr, set_with(&frontier, found), step);
	if (set_is_empty(next))
	{
		set->block->outputs = NIL;
		return step->repeat == REPEAT_STAR ? set : next;
	}
	field(tr, found, FIELD_ID);
	derivation_add_step(tr, found->derivation, next->node);

	found = binding_narrow(found, classes);
	set->block = fixpoint;
	set->effort.blind = true;
	found->range = set_enclose(set, "closed");
	if (step->repeat == REPEAT_PLUS)
	{
		/* x/x* would write x twice, and nested closures exponentially often. */
		int column = rel_add_column(fixpoint, "moved");

		rel_set_output(linitial(fixpoint->branches), column, term_boolean(false));
		rel_set_output(round, column, term_boolean(true));
		rel_select(set->block, term_column(found->range, list_nth(fixpoint->names, column)));
	}
	return set_with(set, found);
}

/* Can two context nodes, or two branches, find the same node? */
static bool
may_repeat(const Step *step)
{
	Bitmapset *seen = NULL;
	ListCell *branch;

	foreach(branch, step->branches)
	{
		List *steps = lfirst(branch);
		ListCell *cell;

		if (steps == NIL || bms_overlap(seen, ((Step *) llast(steps))->classes))
			return true;
		seen = bms_add_members(seen, ((Step *) llast(steps))->classes);
		foreach(cell, steps)
			if (((Step *) lfirst(cell))->kind != STEP_AXIS ||
				!axis_is_child_like(((Step *) lfirst(cell))->axis))
				return true;
	}
	return false;
}

NodeSet *
step_group(Translator *tr, NodeSet *set, const Step *step)
{
	if (step->repeat != REPEAT_ONCE)
		return close_over(tr, set, step);
	if (list_length(step->branches) == 1)
		return apply_steps(tr, set, linitial(step->branches));
	if (set_is_complete(set))
		return union_of_branches(tr, set, step, true);
	set = branches_from_each(tr, set, step);
	set->single = false;
	return may_repeat(step) ? set_distinct(tr, set) : set;
}
