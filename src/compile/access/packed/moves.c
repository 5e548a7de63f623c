/*
 * moves.c
 *	  Follows an axis from a set of packed nodes, and says what that costs.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/packed/members.h"

static NodeSet *
move_to(NodeSet *set, Term *id, const Bitmapset *classes)
{
	return set_make(set->block, packed_node(id, classes));
}

static NodeSet *
narrow(const Compiler *cc, NodeSet *set, const Bitmapset *classes)
{
	rel_select(set->block, packed_is(cc, set->node, classes));
	set->node = memcpy(palloc(sizeof(Binding)), set->node, sizeof(Binding));
	set->node->classes = bms_intersect(set->node->classes, classes);
	return set_make(set->block, set->node);
}

/* The subquery keeps a chain of parent steps from being written out again at each of them. */
static NodeSet *
move_to_parents(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to)
{
	Binding *child = set->node;
	Term *id = child->id->kind == TERM_CALL ? join_ids(set->block, child->id, "child") : child->id;

	rel_select(set->block, packed_parent_is(cc, packed_node(id, child->classes), to));
	set = move_to(set, ask_node(cc, "xpra.parent_id", id), to);
	return move->from_one || classes_one_child(cc->map, to, child->classes) ? set
																			: set_distinct(cc, set);
}

static NodeSet *
move_to_descendants(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to,
					const Bitmapset *possible)
{
	Binding *from = (move->from_disjoint ? set : keep_outermost(cc, set))->node;

	return move_to(set,
				   join_between(cc, set->block, to, possible,
								term_plus(from->id, move->axis == AXIS_DESCENDANT ? 1 : 0),
								packed_key(cc, from, KEY_SUBTREE_END)),
				   to);
}

/* The fixpoint visits each ancestor once. */
static NodeSet *
ascend_by_closure(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to)
{
	Bitmapset *above = classes_related(cc->map, move->axis, set->node->classes);
	Rel *round = rel_block();
	Rel *found = rel_combine(REL_FIXPOINT, list_make2(set->block, round));
	Binding *last_round;
	Term *parent;

	if (move->axis == AXIS_ANCESTOR)
	{
		set->node = packed_node(ask_node(cc, "xpra.parent_id", set->node->id), above);
		rel_select(set->block, term_not_null(set->node->id));
	}
	last_round = packed_start_recursion(rel_join(round, range_recursion(found)), set->node, above);
	parent = ask_node(cc, "xpra.parent_id", last_round->id);
	rel_select(round, term_not_null(parent));
	set->block = found;
	set->node =
		packed_end_recursion(cc, last_round, packed_node(parent, above), set_enclose(set, "above"));
	return narrow(cc, set, to);
}

static NodeSet *
climb_from_each(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to,
				const Bitmapset *possible)
{
	set = move_to(set,
				  join_axis(cc, set->block, "xpra.ancestor_nodes", set->node->id, to, possible,
							term_boolean(move->axis == AXIS_ANCESTOR_OR_SELF)),
				  to);
	return move->from_one ? set : set_distinct(cc, set);
}

/* Windows are read in order only if the groups come so. */
static Term *
sorted_reach(NodeSet *set, const Move *move, List *keys, Term *bound)
{
	Term *reach = furthest_reach(set, move, keys, bound);

	if (!move->from_one)
	{
		Rel *groups = ((Range *) linitial(set->block->ranges))->rel;

		groups->order = list_make1(sort_key(linitial(groups->group), false));
	}
	return reach;
}

static NodeSet *
move_to_siblings(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to,
				 const Bitmapset *possible)
{
	Term *bound = sorted_reach(set, move, packed_parent_keys(cc, set->node), set->node->id);

	return move_to(set,
				   join_axis(cc, set->block,
							 axis_is_reverse(move->axis) ? "xpra.preceding_siblings"
														 : "xpra.following_siblings",
							 bound, to, possible, NULL),
				   to);
}

/* "following" and "preceding". */
static NodeSet *
move_across(const Compiler *cc, NodeSet *set, const Move *move, const Bitmapset *to)
{
	bool forward = move->axis == AXIS_FOLLOWING;
	List *document = list_make1(document_of_id(set->node->id));
	Term *bound = sorted_reach(set, move, document,
							   packed_key(cc, set->node, forward ? KEY_SUBTREE_END : KEY_NODE));

	set = move_to(
		set,
		join_between(cc, set->block, to, cc->map->all,
					 term_plus(forward ? bound : linitial(document), 1),
					 forward ? term_plus(linitial(document), ID_ORDER_MASK) : term_plus(bound, -1)),
		to);
	if (forward || set == NULL)
		return set;
	return set_select(set, term_operator(packed_key(cc, set->node, KEY_SUBTREE_END), "<", bound));
}

/* The classes that a function of this axis comes upon.  It takes attached nodes for children. */
static Bitmapset *
classes_met(const ClassMap *map, Axis axis, const Bitmapset *from)
{
	if (axis_is_sibling(axis))
		return classes_related(map, AXIS_CHILD, classes_parents(map, from));
	if (axis == AXIS_DESCENDANT_OR_SELF)
		return bms_add_members(classes_related(map, AXIS_DESCENDANT, from), from);
	return classes_related(map, axis, from);
}

NodeSet *
packed_move(const Compiler *cc, NodeSet *set, const Move *move)
{
	Axis axis = move->axis;
	Bitmapset *possible = classes_met(cc->map, axis, set->node->classes);
	Bitmapset *to = bms_intersect(move->to, possible);

	if (bms_is_empty(to))
		return NULL;
	if (axis == AXIS_SELF)
		return narrow(cc, set, to);
	if (axis == AXIS_PARENT)
		return move_to_parents(cc, set, move, to);
	if (axis_is_child_like(axis))
		return move_to(
			set, join_axis(cc, set->block, "xpra.children", set->node->id, to, possible, NULL), to);
	if (axis_is_descendant(axis))
		return move_to_descendants(cc, set, move, to, possible);
	if (axis_is_ancestor(axis))
		return move->method == METHOD_CLIMB ? climb_from_each(cc, set, move, to, possible)
											: ascend_by_closure(cc, set, move, to);
	return axis_is_sibling(axis) ? move_to_siblings(cc, set, move, to, possible)
								 : move_across(cc, set, move, to);
}

void
packed_step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS])
{
	double probes = packed_probe_cost(cc, step);

	if (axis_is_descendant(step->axis) || axis_is_ancestor(step->axis))
		costs[METHOD_CLOSURE] =
			COST_SET_UP + (step->contexts + step->rows) * TYPICAL_DEPTH * COST_ROUND;
	if (axis_is_ancestor(step->axis))
		costs[METHOD_CLIMB] =
			probes + step->contexts * (TYPICAL_DEPTH * COST_TEST + step->fan_out * COST_SORT);
	else
		costs[METHOD_PROBE] = probes;
}
