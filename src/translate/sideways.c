/*
 * sideways.c
 *	  The sibling axes, "following" and "preceding".
 *
 * Of the context nodes under one parent, or in one document, a single one reaches all that any
 * does.  The step starts from that one alone, so it is linear and finds no node twice.
 */
#include "postgres.h"

#include "translate/nodeset.h"

/* Reduces the set to one bound for each value of the keys, which are replaced by their exports. */
static Term *
extreme_for_each(NodeSet *set, List *keys, const char *aggregate, Term *bound)
{
	Range *range;
	ListCell *cell;

	if (set->single)
		return bound;
	range = set_enclose(set, "contexts");
	foreach(cell, keys)
		lfirst(cell) = range_export(range, "key", lfirst(cell));
	bound = term_call(aggregate, range_export(range, "id", bound));
	set->block->group = varying_terms(keys);

	range = set_enclose(set, "bounds");
	foreach(cell, keys)
		lfirst(cell) = range_export(range, "key", lfirst(cell));
	return range_export(range, "bound", bound);
}

static NodeSet *
keep_beyond(Translator *tr, NodeSet *set, bool forward, Field end, Term *bound)
{
	if (set_is_empty(set))
		return set;
	return set_select(set, forward ? term_operator(field(tr, set->node, FIELD_ID), ">", bound)
								   : term_operator(field(tr, set->node, end), "<", bound));
}

NodeSet *
step_sibling(Translator *tr, NodeSet *set, const Step *step)
{
	const ClassMap *map = tr->map;
	bool forward = step->axis == AXIS_FOLLOWING_SIBLING;
	Link link = {.kind = LINK_CHILD};
	List *parent;
	Term *bound;

	set =
		set_narrow(tr, set, bms_del_member(bms_difference(map->all, map->attached), DOCUMENT_TYPE));
	if (set_is_empty(set))
		return set;
	link.types = classes_parents(map, set->classes);
	link.possible = classes_related(map, AXIS_CHILD, link.types);
	link.fenced =
		set->effort.blind || !step_is_plain(map, step_on_axis(step, AXIS_CHILD), link.types);
	parent = list_make2(field(tr, set->node, FIELD_PARENT_ROW),
						field(tr, set->node, FIELD_PARENT_LABEL));
	bound = extreme_for_each(set, parent, forward ? "min" : "max", field(tr, set->node, FIELD_ID));
	link.row = linitial(parent);
	link.label = lsecond(parent);

	set->effort.blind |= link.fenced;
	set = set_with(set, link_nodes(tr, set->block, &link, step->classes, step->useful));
	return keep_beyond(tr, set, forward, FIELD_ID, bound);
}

NodeSet *
step_across(Translator *tr, NodeSet *set, const Step *step)
{
	bool forward = step->axis == AXIS_FOLLOWING;
	List *document = list_make1(document_start(tr, set->node));
	Term *bound = extreme_for_each(set, document, forward ? "min" : "max",
								   field(tr, set->node, forward ? FIELD_LAST : FIELD_ID));
	Link link = {.kind = LINK_RANGE,
				 .possible = tr->map->all,
				 .low = forward ? bound : linitial(document),
				 .high = forward ? term_plus(linitial(document), ID_ORDER_MASK) : bound,
				 .low_holder = linitial(document),
				 .fenced = set->block->ranges != NIL};

	set->block->fenced |= !link.fenced;
	set->effort.blind = true;
	set = set_with(set, link_nodes(tr, set->block, &link, step->classes, step->useful));
	return keep_beyond(tr, set, forward, FIELD_LAST, bound);
}
