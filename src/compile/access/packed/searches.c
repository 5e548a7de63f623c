/*
 * searches.c
 *	  Follows an axis by a search in a gathered set.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/packed/members.h"

static Term *
parent_id(const Compiler *cc, Binding *node)
{
	return linitial(packed_parent_keys(cc, node));
}

static List *
as_parent(const Binding *node)
{
	return list_make2(node->id, term_integer(0));
}

Term *
packed_semijoin(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	if (axis_is_child_like(axis))
		return key_among(node->id, others, parent_id(cc, others->node));
	if (axis == AXIS_PARENT)
		return key_among(parent_id(cc, node), others, others->node->id);
	return interval_semijoin(cc, node, axis, others);
}

Term *
packed_count_on_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	if (axis != AXIS_CHILD)
		return count_in_list(cc, node, axis, others);
	return term_call_list("xpra.tally_of", lcons(set_gather(others, "xpra.tally",
															packed_parent_keys(cc, others->node)),
												 as_parent(node)));
}

NodeSet *
packed_pick(const Compiler *cc, NodeSet *set, Axis axis, NodeSet *candidates, PositionRange range)
{
	Bitmapset *classes = candidates->node->classes;
	List *gathered = gather_axis(cc, set->node, axis, as_parent(set->node), candidates,
								 list_make2(term_integer(0), term_integer(0)));

	return set_make(
		set->block,
		packed_node(term_column(join_picked(cc, set, gathered, axis, range), "id"), classes));
}
