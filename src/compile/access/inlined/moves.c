/*
 * moves.c
 *	  Follows an axis from a set of nodes, by the column "parent" or by a range of ids.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/inlined/members.h"
#include "compile/access/inlined/unions.h"

static NodeSet *
move_to_children(const Compiler *cc, NodeSet *set, const Move *move)
{
	Link link = {.kind = LINK_CHILD,
				 .possible = classes_related(cc->map, AXIS_CHILD, set->node->classes),
				 .types = set->node->classes,
				 .parent = set->node,
				 .fenced = move->method == METHOD_PROBE,
				 .only_tested = move->only_tested};

	return link_nodes(cc, set->block, &link, move->to);
}

static NodeSet *
move_to_parents(const Compiler *cc, NodeSet *set, const Move *move)
{
	Bitmapset *from = set->node->classes;
	Bitmapset *parents = classes_parents(cc->map, from);
	bool unique = move->from_one || classes_one_child(cc->map, parents, from);
	Binding *in_row = binding_local_parent(cc, set->node);
	Link link = {.kind = LINK_NODE,
				 .possible = bms_intersect(move->to, parents),
				 .fenced = move->method == METHOD_PROBE};

	if (in_row != NULL && unique)
		return set_narrow(cc, set_make(set->block, in_row), link.possible);
	link.row = field(cc, set->node, FIELD_PARENT_ROW);
	link.label = field(cc, set->node, FIELD_PARENT_LABEL);
	rel_select(set->block, label_test(cc, link.label, link.possible, parents));
	if (bms_is_member(DOCUMENT_TYPE, from))
		rel_select(set->block, term_not_null(link.row));
	if (!unique)
		link_distinct(set, &link);
	return link_nodes(cc, set->block, &link, link.possible);
}

/* Can a target lie within an inlined context node, and so in a row that begins before that node? */
static bool
in_context_row(const ClassMap *map, const Bitmapset *contexts, const Bitmapset *targets)
{
	for_each_member(type, classes_owners(map, targets))
		for (int above = type; type_host(map, above) != above;
			 above = bms_singleton_member(map->graph->types[above].parents))
			if (bms_is_member(above, contexts))
				return true;
	return false;
}

/*
 * The range must be an index lookup for each context row, and a fence keeps the planner to that.
 * It goes around the lookup, or around the whole block if that has no other table.
 */
static NodeSet *
link_range(const Compiler *cc, NodeSet *set, Link *link, const Bitmapset *classes)
{
	link->kind = LINK_RANGE;
	link->fenced = set->block->ranges != NIL;
	set->block->fenced |= !link->fenced;
	return link_nodes(cc, set->block, link, classes);
}

static NodeSet *
move_to_descendants(const Compiler *cc, NodeSet *set, const Move *move)
{
	Bitmapset *from = set->node->classes;
	bool or_self = move->axis == AXIS_DESCENDANT_OR_SELF;
	bool in_row = in_context_row(cc->map, from, move->to);
	Link link = {.possible = classes_related(cc->map, AXIS_DESCENDANT, from)};
	Term *id;

	if (!move->from_disjoint)
		keep_outermost(cc, set);
	id = field(cc, set->node, FIELD_ID);
	if (or_self)
		link.possible = bms_add_members(link.possible, from);
	link.low = term_plus(id, or_self ? -1 : 0);
	link.high = field(cc, set->node, FIELD_LAST);
	link.low_row = in_row ? field(cc, set->node, FIELD_ROW) : id;
	set = link_range(cc, set, &link, move->to);

	/* A row in the range may embed nodes that are outside it. */
	if (set == NULL ||
		!(in_row || (or_self && bms_overlap(set->node->classes, cc->map->of_kind[CLASS_TEXT]))))
		return set;
	id = field(cc, set->node, FIELD_ID);
	return set_select(
		set, term_and(term_operator(id, ">", link.low), term_operator(id, "<=", link.high)));
}

/* Going forward, the nodes that start after the bound; else those whose "end" is before it. */
static NodeSet *
keep_beyond(const Compiler *cc, NodeSet *set, Axis axis, Field end, Term *bound)
{
	if (set == NULL)
		return NULL;
	return set_select(set, axis_is_reverse(axis)
							   ? term_operator(field(cc, set->node, end), "<", bound)
							   : term_operator(field(cc, set->node, FIELD_ID), ">", bound));
}

static NodeSet *
move_to_siblings(const Compiler *cc, NodeSet *set, const Move *move)
{
	Bitmapset *parents = classes_parents(cc->map, set->node->classes);
	List *parent = parent_keys(cc, set->node);
	Term *bound = furthest_reach(set, move, parent, field(cc, set->node, FIELD_ID));
	Link link = {.kind = LINK_CHILD,
				 .possible = classes_related(cc->map, AXIS_CHILD, parents),
				 .types = parents,
				 .row = linitial(parent),
				 .label = lsecond(parent),
				 .fenced = move->method == METHOD_PROBE};

	return keep_beyond(cc, link_nodes(cc, set->block, &link, move->to), move->axis, FIELD_ID,
					   bound);
}

/*
 * The first row that may embed a target which follows one node.  A row that begins before the node
 * must hold it, and the types often rule that out.
 */
static Term *
first_row_of_following(const Compiler *cc, Binding *node, const Bitmapset *targets)
{
	const ClassMap *map = cc->map;
	Bitmapset *embedding = NULL;
	Bitmapset *parent_rows = NULL;

	for_each_member(cls, bms_difference(targets, stored(map)->packed))
		if (type_host(map, map->owner[cls]) != cls)
			embedding = bms_add_member(embedding, type_host(map, map->owner[cls]));
	if (!bms_overlap(embedding, classes_above(map, node->classes)))
		return field(cc, node, FIELD_ROW);
	for_each_member(type, classes_parents(map, node->classes))
		parent_rows = bms_add_member(parent_rows, type_host(map, type));
	if (!bms_overlap(embedding, classes_above(map, parent_rows)))
		return field(cc, node, FIELD_PARENT_ROW);
	return document_start(cc, node);
}

/* "following" and "preceding". */
static NodeSet *
move_across(const Compiler *cc, NodeSet *set, const Move *move)
{
	bool forward = move->axis == AXIS_FOLLOWING;
	List *document = list_make1(document_start(cc, set->node));
	Term *bound =
		furthest_reach(set, move, document, field(cc, set->node, forward ? FIELD_LAST : FIELD_ID));
	Link link = {.possible = cc->map->all,
				 .low = forward ? bound : linitial(document),
				 .high = forward ? term_plus(linitial(document), ID_ORDER_MASK) : bound,
				 .low_row = forward && move->from_one
								? first_row_of_following(cc, set->node, move->to)
								: linitial(document)};

	return keep_beyond(cc, link_range(cc, set, &link, move->to), move->axis, FIELD_LAST, bound);
}

NodeSet *
move_along_axis(const Compiler *cc, NodeSet *set, const Move *move)
{
	if (move->axis == AXIS_SELF)
		return set_narrow(cc, set, move->to);
	if (move->axis == AXIS_PARENT)
		return move_to_parents(cc, set, move);
	if (axis_is_child_like(move->axis))
		return union_branches(set) != NIL ? move_in_branches(cc, set, move, move_to_children)
										  : move_to_children(cc, set, move);
	if (axis_is_descendant(move->axis))
		return move_to_descendants(cc, set, move);
	if (axis_is_ancestor(move->axis))
		return move_to_ancestors(cc, set, move);
	return axis_is_sibling(move->axis) ? move_to_siblings(cc, set, move)
									   : move_across(cc, set, move);
}
