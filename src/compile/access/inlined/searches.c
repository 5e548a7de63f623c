/*
 * searches.c
 *	  Follows an axis by a search in a gathered set.  A node's key is its id.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/inlined/members.h"

Term *
node_key(const Compiler *cc, Binding *node, KeyKind kind)
{
	static const Field fields[] = {
		[KEY_NODE] = FIELD_ID, [KEY_SUBTREE_END] = FIELD_LAST, [KEY_IN_DOCUMENT] = FIELD_ROW};

	return kind == KEY_DOCUMENT ? document_start(cc, node) : field(cc, node, fields[kind]);
}

/* Does each row hold at most one element of these classes, so that its id names that element? */
static bool
rows_identify(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *hosts = NULL;

	for_each_member(type, classes_of_kind(map, classes, CLASS_ELEMENT))
	{
		if (bms_is_member(type_host(map, type), hosts))
			return false;
		hosts = bms_add_member(hosts, type_host(map, type));
	}
	return true;
}

bool
can_semijoin(const Compiler *cc, const Bitmapset *classes, Axis axis, const Bitmapset *others)
{
	if (axis_is_child_like(axis))
		return rows_identify(cc->map, classes);
	return axis != AXIS_PARENT || rows_identify(cc->map, others);
}

/* Is the node's parent of these classes?  Of a packed parent, the id says so too. */
static Term *
parent_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	for_each_member(type, classes)
		if (class_table(cc->map, type)->kind == TABLE_OWN)
			return parent_class_test(cc, node, classes);
	return term_boolean(true);
}

static Term *
has_child_among(const Compiler *cc, Binding *node, NodeSet *others)
{
	Bitmapset *elements = classes_of_kind(cc->map, node->classes, CLASS_ELEMENT);
	Term *row = field(cc, node, FIELD_ROW);

	others = set_select(others, parent_test(cc, others->node, elements));
	if (others == NULL)
		return term_boolean(false);
	return term_and(class_test(cc, node, elements),
					key_among(row, others, field(cc, others->node, FIELD_PARENT_ROW)));
}

static Term *
has_parent_among(const Compiler *cc, Binding *node, NodeSet *others)
{
	Term *row = field(cc, node, FIELD_PARENT_ROW);
	Term *test;

	others = set_narrow(cc, others, cc->map->of_kind[CLASS_ELEMENT]);
	if (others == NULL)
		return term_boolean(false);
	test = parent_test(cc, node, others->node->classes);
	return term_and(test, key_among(row, others, field(cc, others->node, FIELD_ROW)));
}

Term *
semijoin_test(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	if (axis_is_child_like(axis))
		return has_child_among(cc, node, others);
	return axis == AXIS_PARENT ? has_parent_among(cc, node, others)
							   : interval_semijoin(cc, node, axis, others);
}

/* An element's row and label tell it from all others. */
static List *
address_of(const Compiler *cc, Binding *node)
{
	return list_make2(field(cc, node, FIELD_ROW), field(cc, node, FIELD_LABEL));
}

Term *
count_on_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	if (axis != AXIS_CHILD)
		return count_in_list(cc, node, axis, others);
	return term_call_list("xpra.tally_of",
						  lcons(set_gather(others, "xpra.tally", parent_keys(cc, others->node)),
								address_of(cc, node)));
}

NodeSet *
pick_from_list(const Compiler *cc, NodeSet *set, NodeSet *candidates, const Pick *pick)
{
	Link link = {.kind = LINK_NODE, .possible = candidates->node->classes, .fenced = true};
	Binding *from = set->node;
	List *as_parent = from != NULL && pick->axis == AXIS_CHILD ? address_of(cc, from) : NIL;
	Range *picked =
		join_picked(cc, set, as_parent, candidates, address_of(cc, candidates->node), pick);

	link.id = term_column(picked, "id");
	link.row = term_column(picked, "row_id");
	link.label = term_column(picked, "label");
	set = link_nodes(cc, set->block, &link, link.possible);
	return set != NULL ? set_select(set, picked_on_axis(cc, from, as_parent, set->node, pick))
					   : NULL;
}
