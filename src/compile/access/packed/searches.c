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
packed_pick(const Compiler *cc, NodeSet *set, NodeSet *candidates, const Pick *pick)
{
	Bitmapset *classes = candidates->node->classes;
	List *parent = set->node != NULL ? as_parent(set->node) : NIL;
	Range *picked = join_picked(cc, set, parent, candidates,
								list_make2(term_integer(0), term_integer(0)), pick);
	Binding *node = packed_node(term_column(picked, "id"), classes);

	return set_select(set_make(set->block, node),
					  picked_on_axis(cc, set->node, parent, node, pick));
}
