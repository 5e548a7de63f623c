/*
 * gather.c
 *	  Turns a node-set into one value, which conditions on other nodes then search.
 *
 * See runtime/collect.h.  Unless the set refers to an outer row, PostgreSQL computes the value only
 * once.  An aggregate's arguments are always columns of a subquery: with only outer columns among
 * them, SQL would give the aggregate to the outer query.
 */
#include "postgres.h"

#include "translate/nodeset.h"

static Term *
gather(NodeSet *set, const char *aggregate, List *arguments)
{
	Range *range = set_enclose(set, "gathered");
	List *exported = NIL;
	ListCell *cell;

	foreach(cell, arguments)
	{
		int index = foreach_current_index(cell);

		exported = lappend(exported, index > 0 && lfirst(cell) == list_nth(arguments, index - 1)
										 ? llast(exported)
										 : range_export(range, "item", lfirst(cell)));
	}
	return rel_scalar(set->block, term_call_list(aggregate, exported));
}

/* The ids from each node's field "low", plus an offset, to its field "high". */
Term *
gather_ranges(Translator *tr, NodeSet *set, Field low, int offset, Field high)
{
	Term *start = field(tr, set->node, low);

	return gather(
		set, "xpra.range_set",
		list_make2(term_plus(start, offset), low == high ? start : field(tr, set->node, high)));
}

Term *
gather_values(NodeSet *set, Term *key, Term *value)
{
	return gather(set, "xpra.value_map", list_make2(key, value));
}

Term *
gather_value_set(NodeSet *set, Term *key, Term *value)
{
	return gather(set, "xpra.value_set", list_make2(key, value));
}

/* A list for xpra.count_listed, with 0 for every parent. */
Term *
gather_ids(Translator *tr, NodeSet *set)
{
	Term *none = term_integer(0);

	return gather(set, "xpra.node_list",
				  term_list(none, none, field(tr, set->node, FIELD_ID), none, none, none, NULL));
}

/* Does a row and a label among these classes mean one element, whichever label it is? */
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

/* Can related_test() tell whether a node of "classes" has a node of "others" on this axis? */
bool
can_relate(const ClassMap *map, const Bitmapset *classes, Axis axis, const Bitmapset *others)
{
	if (axis_is_child_like(axis))
		return rows_identify(map, classes);
	return axis != AXIS_PARENT || rows_identify(map, others);
}

/* Is the node's parent of these classes?  In the shared table the parent's row says so too. */
static Term *
parent_test(Translator *tr, Binding *node, const Bitmapset *classes)
{
	for_each_member(type, classes)
		if (class_table(tr->map, type)->kind == TABLE_OWN)
			return label_test(tr, field(tr, node, FIELD_PARENT_LABEL), classes,
							  classes_parents(tr->map, node->classes));
	return term_boolean(true);
}

static Term *
meets(Term *ranges, Term *low, Term *high)
{
	return term_call("xpra.meets", ranges, low, high);
}

static Term *
has_child_among(Translator *tr, Binding *node, NodeSet *others)
{
	Bitmapset *elements = classes_of_kind(tr->map, node->classes, CLASS_ELEMENT);
	Term *row = field(tr, node, FIELD_ROW);

	others = set_select(others, parent_test(tr, others->node, elements));
	if (set_is_empty(others))
		return term_boolean(false);
	return term_and(
		class_test(tr, node, elements),
		meets(gather_ranges(tr, others, FIELD_PARENT_ROW, 0, FIELD_PARENT_ROW), row, row));
}

static Term *
has_parent_among(Translator *tr, Binding *node, NodeSet *others)
{
	Term *row = field(tr, node, FIELD_PARENT_ROW);
	Term *test;

	others = set_narrow(tr, others, tr->map->of_kind[CLASS_ELEMENT]);
	if (set_is_empty(others))
		return term_boolean(false);
	test = parent_test(tr, node, others->classes);
	return term_and(test, meets(gather_ranges(tr, others, FIELD_ROW, 0, FIELD_ROW), row, row));
}

/* The least and the greatest id that a node on the axis can have. */
List *
axis_bounds(Translator *tr, Binding *node, Axis axis)
{
	switch (axis)
	{
		case AXIS_DESCENDANT:
		case AXIS_DESCENDANT_OR_SELF:
			return list_make2(term_plus(field(tr, node, FIELD_ID), axis == AXIS_DESCENDANT ? 1 : 0),
							  field(tr, node, FIELD_LAST));
		case AXIS_FOLLOWING:
		case AXIS_FOLLOWING_SIBLING:
			return list_make2(term_plus(field(tr, node, FIELD_LAST), 1), document_end(tr, node));
		case AXIS_PRECEDING:
		case AXIS_PRECEDING_SIBLING:
			return list_make2(document_start(tr, node), term_plus(field(tr, node, FIELD_ID), -1));
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			return list_make2(document_start(tr, node),
							  term_plus(field(tr, node, FIELD_ID), axis == AXIS_ANCESTOR ? -1 : 0));
		default:
			return list_make2(document_start(tr, node), document_end(tr, node));
	}
}

/*
 * Is some node of an open set on the node's axis?  Attributes and namespace nodes count as children
 * and as descendants.
 */
Term *
related_test(Translator *tr, Binding *node, Axis axis, NodeSet *others)
{
	Term *id;
	Field end = axis == AXIS_PRECEDING ? FIELD_LAST : FIELD_ID;
	List *bounds;

	if (set_is_empty(others))
		return term_boolean(false);
	if (axis_is_child_like(axis))
		return has_child_among(tr, node, others);
	switch (axis)
	{
		case AXIS_PARENT:
			return has_parent_among(tr, node, others);
		case AXIS_SELF:
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			id = field(tr, node, FIELD_ID);
			return meets(gather_ranges(tr, others, FIELD_ID, axis == AXIS_ANCESTOR ? 1 : 0,
									   axis == AXIS_SELF ? FIELD_ID : FIELD_LAST),
						 id, id);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return term_operator(count_on_axis(tr, node, axis, others), ">", term_integer(0));
		default:
			bounds = axis_bounds(tr, node, axis);
			return meets(gather_ranges(tr, others, end, 0, end), linitial(bounds), lsecond(bounds));
	}
}

/* Can gather_axis() find the step's nodes? */
bool
can_list(const Step *step)
{
	return step->kind == STEP_AXIS && !step_is_positional(step) &&
		   !steps_use_node_variable(list_make1(unconstify(Step *, step))) &&
		   (step->axis == AXIS_CHILD || step->axis == AXIS_DESCENDANT ||
			(step->axis >= AXIS_FOLLOWING_SIBLING && step->axis <= AXIS_PRECEDING));
}

/*
 * The first arguments of xpra.count_listed and xpra.pick: an open set as a list, and the part of it
 * that is on the node's axis.  To count on "preceding", nodes are listed by where they end.
 */
List *
gather_axis(Translator *tr, Binding *node, Axis axis, NodeSet *others, bool to_count)
{
	bool siblings = axis == AXIS_FOLLOWING_SIBLING || axis == AXIS_PRECEDING_SIBLING;
	Binding *other = others->node;
	Term *none = term_integer(0);
	List *parent = list_make2(none, none);
	List *entry = list_make2(none, none);

	if (siblings || axis == AXIS_CHILD)
	{
		Term *row = field(tr, node, siblings ? FIELD_PARENT_ROW : FIELD_ROW);

		if (siblings)
			row = term_case(term_not(class_test(tr, node, tr->map->attached)), row, NULL);
		parent = list_make2(row, field(tr, node, siblings ? FIELD_PARENT_LABEL : FIELD_LABEL));
		entry =
			list_make2(field(tr, other, FIELD_PARENT_ROW), field(tr, other, FIELD_PARENT_LABEL));
	}
	entry = lappend(entry,
					field(tr, other, to_count && axis == AXIS_PRECEDING ? FIELD_LAST : FIELD_ID));
	if (to_count)
		entry = list_concat(entry, list_make3(none, none, none));
	else
		entry =
			list_concat(entry, list_make3(field(tr, other, FIELD_LAST), field(tr, other, FIELD_ROW),
										  field(tr, other, FIELD_LABEL)));
	return lcons(gather(others, "xpra.node_list", entry),
				 list_concat(parent, axis_bounds(tr, node, axis)));
}

/* How many nodes of an open set are on the node's axis.  Null stands for 0. */
Term *
count_on_axis(Translator *tr, Binding *node, Axis axis, NodeSet *others)
{
	List *parent;

	if (axis != AXIS_CHILD)
		return term_call_list("xpra.count_listed", gather_axis(tr, node, axis, others, true));
	parent = list_make2(field(tr, others->node, FIELD_PARENT_ROW),
						field(tr, others->node, FIELD_PARENT_LABEL));
	return term_call("xpra.tally_of", gather(others, "xpra.tally", parent),
					 field(tr, node, FIELD_ROW), field(tr, node, FIELD_LABEL));
}
