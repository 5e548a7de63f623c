/*
 * intervals.c
 *	  What follows from ids in document order.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/access/intervals.h"
#include "mapping/tables.h"

static Term *
key_of(const Compiler *cc, Binding *node, KeyKind kind)
{
	return cc->access->key(cc, node, kind);
}

Term *
document_of_id(Term *id)
{
	return term_operator(id, "&", term_integer(~ID_ORDER_MASK));
}

static Term *
document_end(const Compiler *cc, Binding *node)
{
	return term_operator(key_of(cc, node, KEY_IN_DOCUMENT), "|", term_integer(ID_ORDER_MASK));
}

/* As a subquery, it is looked up once and not for each row. */
Term *
named_document(const Compiler *cc, Term *name, bool must_exist)
{
	Rel *lookup = rel_block();
	Range *documents;

	if (must_exist)
	{
		rel_project(lookup, "id", term_call("xpra.document_id", term_text(cc->source->name), name));
		return term_query(TERM_SUBQUERY, lookup);
	}
	documents = rel_join(lookup, range_table(cc->source->name, DOCUMENTS_TABLE));
	rel_select(lookup, term_operator(term_column(documents, COLUMN_DOCUMENT_NAME), "=", name));
	return rel_scalar(lookup, term_column(documents, COLUMN_ID));
}

KeyRange
document_range(const Compiler *cc, Binding *node)
{
	return (KeyRange){key_of(cc, node, KEY_DOCUMENT), document_end(cc, node)};
}

KeyRange
axis_range(const Compiler *cc, Binding *node, Axis axis)
{
	switch (axis)
	{
		case AXIS_DESCENDANT:
		case AXIS_DESCENDANT_OR_SELF:
			return (KeyRange){
				term_plus(key_of(cc, node, KEY_NODE), axis == AXIS_DESCENDANT ? 1 : 0),
				key_of(cc, node, KEY_SUBTREE_END)};
		case AXIS_FOLLOWING:
		case AXIS_FOLLOWING_SIBLING:
			return (KeyRange){term_plus(key_of(cc, node, KEY_SUBTREE_END), 1),
							  document_end(cc, node)};
		case AXIS_PRECEDING:
		case AXIS_PRECEDING_SIBLING:
			return (KeyRange){key_of(cc, node, KEY_DOCUMENT),
							  term_plus(key_of(cc, node, KEY_NODE), -1)};
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			return (KeyRange){
				key_of(cc, node, KEY_DOCUMENT),
				term_plus(key_of(cc, node, KEY_NODE), axis == AXIS_ANCESTOR ? -1 : 0)};
		default:
			return document_range(cc, node);
	}
}

/* Does "wanted" overlap the range "given" of any of the set's rows? */
static Term *
ranges_meet(KeyRange wanted, NodeSet *set, KeyRange given)
{
	return term_call("xpra.meets",
					 set_gather(set, "xpra.range_set", list_make2(given.low, given.high)),
					 wanted.low, wanted.high);
}

Term *
key_among(Term *key, NodeSet *set, Term *set_key)
{
	return ranges_meet((KeyRange){key, key}, set, (KeyRange){set_key, set_key});
}

Term *
interval_semijoin(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	Term *key;

	if (axis_is_sibling(axis))
		return term_operator(cc->access->count_on_axis(cc, node, axis, others), ">",
							 term_integer(0));
	if (axis == AXIS_SELF)
		return key_among(key_of(cc, node, KEY_NODE), others, key_of(cc, others->node, KEY_NODE));
	if (axis_is_ancestor(axis))
	{
		key = key_of(cc, node, KEY_NODE);
		return ranges_meet((KeyRange){key, key}, others,
						   axis_range(cc, others->node, axis_inverse(axis)));
	}
	key = key_of(cc, others->node, axis == AXIS_PRECEDING ? KEY_SUBTREE_END : KEY_NODE);
	return ranges_meet(axis_range(cc, node, axis), others, (KeyRange){key, key});
}

/* The parent that the nodes on an axis share, or zeros if they need not. */
static List *
family_on_axis(const Compiler *cc, Binding *node, Axis axis, List *as_parent)
{
	List *parent;

	if (axis == AXIS_CHILD)
		return list_copy(as_parent);
	if (!axis_is_sibling(axis))
		return list_make2(term_integer(0), term_integer(0));
	parent = cc->access->parent_keys(cc, node);
	linitial(parent) = term_case(term_not(cc->access->class_test(cc, node, cc->map->attached)),
								 linitial(parent), NULL);
	return parent;
}

/* A family's nodes with one value are listed as a family of their own. */
static void
mix_in_value(List *family, Term *value)
{
	if (value != NULL)
		linitial(family) = term_operator(term_call("hashtextextended", value, term_integer(0)), "#",
										 linitial(family));
}

/*
 * The first arguments of xpra.count_listed and xpra.pick: a set as a list, and the part of it that
 * is on the node's axis.  "address" is NIL to count them.  To count on "preceding", nodes are
 * listed by where they end.
 */
static List *
gather_axis(const Compiler *cc, Binding *node, List *as_parent, NodeSet *others, List *address,
			const Pick *pick)
{
	Axis axis = node != NULL ? pick->axis : AXIS_SELF;
	Binding *other = others->node;
	Term *none = term_integer(0);
	List *family = family_on_axis(cc, node, axis, as_parent);
	List *entry = axis_is_sibling(axis) || axis == AXIS_CHILD ? cc->access->parent_keys(cc, other)
															  : list_make2(none, none);
	KeyRange range =
		node != NULL ? axis_range(cc, node, axis) : (KeyRange){none, term_integer(PG_INT64_MAX)};

	mix_in_value(family, pick->wanted);
	mix_in_value(entry, pick->listed);
	entry = lappend(
		entry,
		key_of(cc, other, address == NIL && axis == AXIS_PRECEDING ? KEY_SUBTREE_END : KEY_NODE));
	if (address == NIL && axis_is_ancestor(axis))
		address = list_make2(none, none);
	entry = list_concat(entry, address == NIL ? list_make3(none, none, none)
											  : lcons(key_of(cc, other, KEY_SUBTREE_END), address));
	return lcons(set_gather(others, "xpra.node_list", entry),
				 list_concat(family, list_make2(range.low, range.high)));
}

Term *
count_in_list(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	List *arguments = gather_axis(cc, node, NIL, others, NIL, &(Pick){axis});

	if (axis_is_ancestor(axis))
		return term_call_list("xpra.count_holders", lappend(arguments, key_of(cc, node, KEY_NODE)));
	return term_call_list("xpra.count_listed", arguments);
}

/* Null for a number that is no position. */
static Term *
as_position(Term *number)
{
	Term *in_range = term_and(term_operator(number, ">=", term_number(1)),
							  term_operator(number, "<=", term_number(PG_INT32_MAX)));

	return term_cast(
		term_case(term_and(in_range, term_operator(number, "=", term_call("floor", number))),
				  number, term_null(FLOAT8OID)),
		INT4OID, -1);
}

/* The last node is the first from the other end.  Ancestors must also hold the context node. */
Range *
join_picked(const Compiler *cc, NodeSet *set, List *as_parent, NodeSet *candidates, List *address,
			const Pick *pick)
{
	PositionRange range = pick->range;
	Term *position = pick->position != NULL ? as_position(pick->position) : NULL;
	bool holds = set->node != NULL && axis_is_ancestor(pick->axis);
	List *arguments =
		list_concat(gather_axis(cc, set->node, as_parent, candidates, address, pick),
					list_make4(term_boolean(axis_is_reverse(pick->axis) != (range.first < 0)),
							   position != NULL ? position : term_integer(abs(range.first)),
							   position != NULL ? position : term_integer(abs(range.last)),
							   holds ? key_of(cc, set->node, KEY_NODE) : term_integer(0)));

	return rel_join(set->block, range_function(term_call_list("xpra.pick", arguments), "picked"));
}

/* As a call, it is no condition by which PostgreSQL would join the tables instead. */
Term *
picked_on_axis(const Compiler *cc, Binding *from, List *as_parent, Binding *picked,
			   const Pick *pick)
{
	if (pick->wanted == NULL || from == NULL ||
		(pick->axis != AXIS_CHILD && !axis_is_sibling(pick->axis)))
		return term_boolean(true);
	return term_call("int8eq", linitial(cc->access->parent_keys(cc, picked)),
					 linitial(family_on_axis(cc, from, pick->axis, as_parent)));
}

NodeSet *
keep_outermost(const Compiler *cc, NodeSet *set)
{
	Term *reach = term_window("max", list_make1(key_of(cc, set->node, KEY_SUBTREE_END)), NIL,
							  list_make1(sort_key(key_of(cc, set->node, KEY_NODE), false)));

	reach->earlier_rows = true;
	reach = range_export(linitial(set_wrap(cc, set, "contexts")->block->ranges), "reach", reach);
	rel_select(set->block, term_not(term_operator(key_of(cc, set->node, KEY_NODE), "<=", reach)));
	return set;
}

Term *
furthest_reach(NodeSet *set, const Move *move, List *keys, Term *bound)
{
	Range *range;
	ListCell *cell;

	if (move->from_one)
		return bound;
	range = set_enclose(set, "contexts");
	foreach(cell, keys)
		lfirst(cell) = range_export(range, "key", lfirst(cell));
	bound =
		term_call(axis_is_reverse(move->axis) ? "max" : "min", range_export(range, "id", bound));
	set->block->group = varying_terms(keys);

	range = set_enclose(set, "bounds");
	foreach(cell, keys)
		lfirst(cell) = range_export(range, "key", lfirst(cell));
	return range_export(range, "bound", bound);
}
