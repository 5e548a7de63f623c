/*
 * searches.c
 *	  Follows an axis by a search in a gathered set.  A node's key is its id.
 */
#include "postgres.h"

#include "compile/access/inlined/members.h"

Term *
node_key(const Compiler *cc, Binding *node, KeyKind kind)
{
	static const Field fields[] = {
		[KEY_NODE] = FIELD_ID, [KEY_SUBTREE_END] = FIELD_LAST, [KEY_IN_DOCUMENT] = FIELD_ROW};

	return kind == KEY_DOCUMENT ? document_start(cc, node) : field(cc, node, fields[kind]);
}

/* The ids from each node's field "low", plus an offset, to its field "high". */
static Term *
gather_ranges(const Compiler *cc, NodeSet *set, Field low, int offset, Field high)
{
	Term *start = field(cc, set->node, low);

	return set_gather(
		set, "xpra.range_set",
		list_make2(term_plus(start, offset), low == high ? start : field(cc, set->node, high)));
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

/* Is the node's parent of these classes?  In the shared table the parent's row says so too. */
static Term *
parent_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	for_each_member(type, classes)
		if (class_table(cc->map, type)->kind == TABLE_OWN)
			return parent_class_test(cc, node, classes);
	return term_boolean(true);
}

static Term *
meets(Term *ranges, Term *low, Term *high)
{
	return term_call("xpra.meets", ranges, low, high);
}

static Term *
has_child_among(const Compiler *cc, Binding *node, NodeSet *others)
{
	Bitmapset *elements = classes_of_kind(cc->map, node->classes, CLASS_ELEMENT);
	Term *row = field(cc, node, FIELD_ROW);

	others = set_select(others, parent_test(cc, others->node, elements));
	if (others == NULL)
		return term_boolean(false);
	return term_and(
		class_test(cc, node, elements),
		meets(gather_ranges(cc, others, FIELD_PARENT_ROW, 0, FIELD_PARENT_ROW), row, row));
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
	return term_and(test, meets(gather_ranges(cc, others, FIELD_ROW, 0, FIELD_ROW), row, row));
}

KeyRange
document_range(const Compiler *cc, Binding *node)
{
	return (KeyRange){document_start(cc, node), document_end(cc, node)};
}

KeyRange
axis_range(const Compiler *cc, Binding *node, Axis axis)
{
	switch (axis)
	{
		case AXIS_DESCENDANT:
		case AXIS_DESCENDANT_OR_SELF:
			return (KeyRange){term_plus(field(cc, node, FIELD_ID), axis == AXIS_DESCENDANT ? 1 : 0),
							  field(cc, node, FIELD_LAST)};
		case AXIS_FOLLOWING:
		case AXIS_FOLLOWING_SIBLING:
			return (KeyRange){term_plus(field(cc, node, FIELD_LAST), 1), document_end(cc, node)};
		case AXIS_PRECEDING:
		case AXIS_PRECEDING_SIBLING:
			return (KeyRange){document_start(cc, node), term_plus(field(cc, node, FIELD_ID), -1)};
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			return (KeyRange){document_start(cc, node),
							  term_plus(field(cc, node, FIELD_ID), axis == AXIS_ANCESTOR ? -1 : 0)};
		default:
			return document_range(cc, node);
	}
}

Term *
semijoin_test(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	Term *id;
	Field end = axis == AXIS_PRECEDING ? FIELD_LAST : FIELD_ID;
	KeyRange range;

	if (axis_is_child_like(axis))
		return has_child_among(cc, node, others);
	switch (axis)
	{
		case AXIS_PARENT:
			return has_parent_among(cc, node, others);
		case AXIS_SELF:
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			id = field(cc, node, FIELD_ID);
			return meets(gather_ranges(cc, others, FIELD_ID, axis == AXIS_ANCESTOR ? 1 : 0,
									   axis == AXIS_SELF ? FIELD_ID : FIELD_LAST),
						 id, id);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return term_operator(count_on_axis(cc, node, axis, others), ">", term_integer(0));
		default:
			range = axis_range(cc, node, axis);
			return meets(gather_ranges(cc, others, end, 0, end), range.low, range.high);
	}
}

/*
 * The first arguments of xpra.count_listed and xpra.pick: a set as a list, and the part of it
 * that is on the node's axis.  To count on "preceding", nodes are listed by where they end.
 */
static List *
gather_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others, bool to_count)
{
	bool siblings = axis_is_sibling(axis);
	Binding *other = others->node;
	Term *none = term_integer(0);
	List *parent = list_make2(none, none);
	List *entry = list_make2(none, none);
	KeyRange range = axis_range(cc, node, axis);

	if (siblings || axis == AXIS_CHILD)
	{
		Term *row = field(cc, node, siblings ? FIELD_PARENT_ROW : FIELD_ROW);

		if (siblings)
			row = term_case(term_not(class_test(cc, node, cc->map->attached)), row, NULL);
		parent = list_make2(row, field(cc, node, siblings ? FIELD_PARENT_LABEL : FIELD_LABEL));
		entry = parent_keys(cc, other);
	}
	entry = lappend(entry,
					field(cc, other, to_count && axis == AXIS_PRECEDING ? FIELD_LAST : FIELD_ID));
	if (to_count)
		entry = list_concat(entry, list_make3(none, none, none));
	else
		entry =
			list_concat(entry, list_make3(field(cc, other, FIELD_LAST), field(cc, other, FIELD_ROW),
										  field(cc, other, FIELD_LABEL)));
	return lcons(set_gather(others, "xpra.node_list", entry),
				 list_concat(parent, list_make2(range.low, range.high)));
}

Term *
count_on_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	if (axis != AXIS_CHILD)
		return term_call_list("xpra.count_listed", gather_axis(cc, node, axis, others, true));
	return term_call("xpra.tally_of",
					 set_gather(others, "xpra.tally", parent_keys(cc, others->node)),
					 field(cc, node, FIELD_ROW), field(cc, node, FIELD_LABEL));
}

NodeSet *
pick_by_position(const Compiler *cc, NodeSet *set, Axis axis, NodeSet *candidates,
				 PositionRange range)
{
	Link link = {.kind = LINK_NODE, .possible = candidates->node->classes, .fenced = true};
	List *arguments = gather_axis(cc, set->node, axis, candidates, false);
	Range *picked;

	/* The last node is the first from the other end.  Ancestors must also hold the context node. */
	arguments = list_concat(
		arguments,
		list_make4(term_boolean(axis_is_reverse(axis) != (range.first == LAST_POSITION)),
				   term_integer(abs(range.first)), term_integer(abs(range.last)),
				   axis_is_ancestor(axis) ? field(cc, set->node, FIELD_ID) : term_integer(0)));
	picked = rel_join(set->block, range_function(term_call_list("xpra.pick", arguments), "picked"));
	link.id = term_column(picked, "id");
	link.row = term_column(picked, "row_id");
	link.label = term_column(picked, "label");
	return link_nodes(cc, set->block, &link, link.possible);
}
