/*
 * emit_gathered.c
 *	  The operators that search a gathered set.
 *
 * An aggregate of runtime/sets turns the set into one value, sorted by key.  A context node then
 * searches the range of keys that belongs to it.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/emit/emit.h"

static Term *
key_of(const Compiler *cc, const NodeSet *set, KeyKind kind)
{
	return cc->access->key(cc, set->node, kind);
}

/* The keys that belong to the context. */
static KeyRange
keys_to_search(Compiler *cc, Focus focus, const Gathered *gathered)
{
	NodeSet *node;
	Term *key;

	switch (gathered->lookup)
	{
		case LOOKUP_COLLECTION:
			return (KeyRange){term_integer(0), term_integer(PG_INT64_MAX)};
		case LOOKUP_DOCUMENT:
			return cc->access->document_range(cc, single_node(cc, focus, gathered->origin));
		case LOOKUP_AXIS:
			return cc->access->axis_range(cc, single_node(cc, focus, gathered->origin),
										  gathered->axis);
		case LOOKUP_NODE:
			break;
	}
	node = emit_set(cc, focus, gathered->origin);
	key = node != NULL ? rel_scalar(node->block, key_of(cc, node, KEY_NODE)) : term_null(INT8OID);
	return (KeyRange){key, key};
}

static Term *
search_exists(Compiler *cc, Focus focus, const Gathered *gathered, NodeSet *set)
{
	KeyRange range;
	Term *key;

	if (gathered->lookup == LOOKUP_AXIS)
		return cc->access->semijoin_test(cc, single_node(cc, focus, gathered->origin),
										 gathered->axis, set);
	range = keys_to_search(cc, focus, gathered);
	key = key_of(cc, set, KEY_NODE);
	return term_call("xpra.meets", set_gather(set, "xpra.range_set", list_make2(key, key)),
					 range.low, range.high);
}

/*
 * Gathers a value under each key, and finds the first in the range.  A number needs an exact key.
 */
static Term *
search_value(NodeSet *set, Term *key, Term *value, KeyRange range, const ScalarPlan *plan)
{
	Term *map = set_gather(set, "xpra.value_map", list_make2(key, value));

	if (plan->type == VALUE_NUMBER)
		return term_call("xpra.number_at", map, range.low, plan->term);
	return term_call("xpra.first_text", map, range.low, range.high);
}

static Term *
search_aggregate(Compiler *cc, Focus focus, const ScalarPlan *plan, NodeSet *set)
{
	const Gathered *gathered = plan->gathered;
	Term *key;

	if (gathered->lookup == LOOKUP_AXIS)
	{
		Term *count = cc->access->count_on_axis(cc, single_node(cc, focus, gathered->origin),
												gathered->axis, set);

		Assert(plan->aggregate == AGGREGATE_COUNT);
		return term_cast(term_coalesce(count, term_integer(0)), FLOAT8OID, -1);
	}
	key = key_of(cc, set_wrap(cc, set, "nodes"), KEY_DOCUMENT);
	set->block->group = list_make1(key);
	return search_value(set, key, aggregate_call(cc, set, plan->aggregate),
						keys_to_search(cc, focus, gathered), plan);
}

/*
 * Tells siblings from cousins, whose keys may lie between theirs.  Null for a node that has none.
 */
static Term *
family_name(const Compiler *cc, Binding *node)
{
	List *parts = NIL;
	ListCell *cell;

	foreach(cell, cc->access->parent_keys(cc, node))
		parts = lappend(lappend(parts, lfirst(cell)), term_text(" "));
	return term_case(term_not(cc->access->class_test(cc, node, cc->map->attached)),
					 term_call_list("concat", parts), NULL);
}

static bool
searches_siblings(const Gathered *gathered)
{
	return gathered->lookup == LOOKUP_AXIS && axis_is_sibling(gathered->axis);
}

/*
 * The values under their keys; NULL if there are none.  A node precedes another if it ends before
 * it.
 */
static Term *
gather_value_set(Compiler *cc, const Gathered *gathered, NodeSet *set)
{
	Term *family = searches_siblings(gathered) ? family_name(cc, set->node) : NULL;
	KeyKind kind = KEY_NODE;
	Term *value;
	Term *key;

	if (gathered->lookup == LOOKUP_COLLECTION || gathered->lookup == LOOKUP_DOCUMENT)
		kind = KEY_IN_DOCUMENT;
	else if (gathered->lookup == LOOKUP_AXIS && gathered->axis == AXIS_PRECEDING)
		kind = KEY_SUBTREE_END;
	key = key_of(cc, set, kind);
	if (gathered->rest != NULL &&
		join_each(cc, set, emit_set(cc, focus_on(set->node), gathered->rest)) == NULL)
		return NULL;
	value = node_value(cc, set->node);
	return set_gather(set, "xpra.value_set",
					  list_make2(key, family != NULL ? term_operator(family, "||", value) : value));
}

static Term *
search_member(Compiler *cc, Focus focus, const ScalarPlan *plan, NodeSet *set)
{
	const Gathered *gathered = plan->gathered;
	Term *values = gather_value_set(cc, gathered, set);
	NodeSet *nodes = emit_set(cc, focus, plan->set);
	KeyRange range;
	Term *value;
	Term *test;

	if (values == NULL || (plan->args == NIL && nodes == NULL))
		return term_boolean(false);
	range = keys_to_search(cc, focus, gathered);
	value =
		nodes != NULL ? node_value(cc, nodes->node) : emit_scalar(cc, focus, linitial(plan->args));
	if (searches_siblings(gathered))
		value =
			term_operator(family_name(cc, single_node(cc, focus, gathered->origin)), "||", value);
	test = term_call("xpra.has_text", values, range.low, range.high, value);
	if (nodes == NULL)
		return test;
	rel_select(nodes->block, test);
	return rel_exists(nodes->block);
}

Term *
emit_search(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *set = emit_set(cc, focus_on(NULL), plan->gathered->set);
	Term *value;

	if (set == NULL && plan->type == VALUE_BOOLEAN)
		return term_boolean(false);
	if (set == NULL)
		return plan->type == VALUE_NUMBER ? plan->term : term_null(TEXTOID);
	switch (plan->op)
	{
		case SCALAR_EXISTS:
			return search_exists(cc, focus, plan->gathered, set);
		case SCALAR_AGGREGATE:
			return search_aggregate(cc, focus, plan, set);
		case SCALAR_MEMBER:
			return search_member(cc, focus, plan, set);
		case SCALAR_FIRST:
			/* A null would be left out, and the next node taken for the first. */
			value =
				term_coalesce(cc->access->property(cc, set->node, plan->property), term_text(""));
			break;
		default:
			value = emit_scalar(cc, focus_on(set->node), linitial(plan->args));
			break;
	}
	return search_value(set, key_of(cc, set, KEY_NODE), value,
						keys_to_search(cc, focus, plan->gathered), plan);
}
