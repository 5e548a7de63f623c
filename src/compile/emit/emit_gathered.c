/*
 * emit_gathered.c
 *	  The operators that search a gathered set.
 *
 * An aggregate of runtime/sets turns the set into one value, sorted by key.  A context node then
 * searches the range of keys that belongs to it.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/batches/batch_plan.h"
#include "compile/emit/emit.h"

static Term *
key_of(const Compiler *cc, const NodeSet *set, KeyKind kind)
{
	return cc->access->key(cc, set->node, kind);
}

/* The keys that belong to one node of the origin. */
static KeyRange
keys_of_origin(Compiler *cc, Binding *node, const Gathered *gathered)
{
	Term *key;

	switch (gathered->lookup)
	{
		case LOOKUP_COLLECTION:
			return (KeyRange){term_integer(0), term_integer(PG_INT64_MAX)};
		case LOOKUP_DOCUMENT:
			return cc->access->document_range(cc, node);
		case LOOKUP_AXIS:
			return cc->access->axis_range(cc, node, gathered->axis);
		case LOOKUP_NODE:
			break;
	}
	key = cc->access->key(cc, node, KEY_NODE);
	return (KeyRange){key, key};
}

/* The keys that belong to the context, if the origin has one node at most. */
static KeyRange
keys_to_search(Compiler *cc, Focus focus, const Gathered *gathered)
{
	NodeSet *node;
	Term *key;

	if (gathered->lookup != LOOKUP_NODE)
		return keys_of_origin(cc, single_node(cc, focus, gathered->origin), gathered);
	node = emit_set(cc, focus, gathered->origin);
	key = node != NULL ? rel_scalar(node->block, key_of(cc, node, KEY_NODE)) : term_null(INT8OID);
	return (KeyRange){key, key};
}

/* Gives each node of the set a row for each node of "rest", and returns the latter; or NULL. */
static Binding *
join_rest(Compiler *cc, const Gathered *gathered, const NodeSet *set)
{
	NodeSet joined = *set;

	if (gathered->rest != NULL &&
		join_each(cc, &joined, emit_set(cc, focus_on(set->node), gathered->rest)) == NULL)
		return NULL;
	return joined.node;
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

/* Gives each node the aggregate over itself and the nodes beyond it on the axis, and finds one's.
 */
static Term *
search_running(Compiler *cc, Focus focus, const ScalarPlan *plan, NodeSet *set)
{
	const Gathered *gathered = plan->gathered;
	NodeSet values = {set->block, join_rest(cc, gathered, set)};
	Term *key = key_of(cc, set, KEY_NODE);
	Term *call;

	if (values.node == NULL)
		return plan->term;
	call = aggregate_call(cc, &values, plan->aggregate);
	call = term_window(call->text, call->args,
					   axis_is_sibling(gathered->axis)
						   ? varying_terms(cc->access->parent_keys(cc, set->node))
						   : list_make1(key_of(cc, set, KEY_DOCUMENT)),
					   list_make1(sort_key(key, !axis_is_reverse(gathered->axis))));
	return search_value(set, key, call, keys_to_search(cc, focus, gathered), plan);
}

static Term *
search_aggregate(Compiler *cc, Focus focus, const ScalarPlan *plan, NodeSet *set)
{
	const Gathered *gathered = plan->gathered;
	Term *key;

	if (gathered->lookup == LOOKUP_NODE)
		return search_running(cc, focus, plan, set);
	if (gathered->lookup == LOOKUP_AXIS)
	{
		Term *count;

		Assert(plan->aggregate == AGGREGATE_COUNT);
		if (join_rest(cc, gathered, set) == NULL)
			return plan->term;
		count = cc->access->count_on_axis(cc, single_node(cc, focus, gathered->origin),
										  gathered->axis, set);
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

/* Equal numbers have the same string.  NaN equals nothing, and becomes null. */
static Term *
searched_string(Term *value, ValueType type)
{
	if (type != VALUE_NUMBER)
		return value;
	return term_call("nullif", convert_term(value, type, VALUE_STRING), term_text("NaN"));
}

/*
 * The values under their keys; NULL if there are none.  A node precedes another if it ends before
 * it.
 */
static Term *
gather_value_set(Compiler *cc, const Gathered *gathered, NodeSet *set, ValueType type)
{
	Term *family = searches_siblings(gathered) ? family_name(cc, set->node) : NULL;
	KeyKind kind = KEY_NODE;
	Binding *node;
	Term *value;
	Term *key;

	if (gathered->lookup == LOOKUP_COLLECTION || gathered->lookup == LOOKUP_DOCUMENT)
		kind = KEY_IN_DOCUMENT;
	else if (gathered->lookup == LOOKUP_AXIS && gathered->axis == AXIS_PRECEDING)
		kind = KEY_SUBTREE_END;
	key = key_of(cc, set, kind);
	node = join_rest(cc, gathered, set);
	if (node == NULL)
		return NULL;
	value = searched_string(convert_term(node_value(cc, node), VALUE_STRING, type), type);
	return set_gather(set, "xpra.value_set",
					  list_make2(key, family != NULL ? term_operator(family, "||", value) : value));
}

/* Has the value set this value, among the keys of some node of the origin? */
static Term *
search_from_origin(Compiler *cc, Focus focus, const Gathered *gathered, Term *values, Term *value)
{
	NodeSet *origin = gathered->lookup == LOOKUP_COLLECTION ? &(NodeSet){rel_block()}
															: emit_set(cc, focus, gathered->origin);
	KeyRange range;

	if (origin == NULL)
		return term_boolean(false);
	range = keys_of_origin(cc, origin->node, gathered);
	if (searches_siblings(gathered))
		value = term_operator(family_name(cc, origin->node), "||", value);
	rel_select(origin->block, term_call("xpra.has_text", values, range.low, range.high, value));
	origin->block->fenced = true;
	return rel_exists(origin->block);
}

static Term *
search_member(Compiler *cc, Focus focus, const ScalarPlan *plan, NodeSet *set)
{
	const ScalarPlan *scalar = plan->args != NIL ? linitial(plan->args) : NULL;
	ValueType type = scalar != NULL ? scalar->type : VALUE_STRING;
	Term *values = gather_value_set(cc, plan->gathered, set, type);
	NodeSet *nodes = emit_set(cc, focus, plan->set);

	if (values != NULL && scalar != NULL)
		return search_from_origin(cc, focus, plan->gathered, values,
								  searched_string(emit_scalar(cc, focus, scalar), type));
	if (values == NULL || nodes == NULL)
		return term_boolean(false);
	rel_select(nodes->block,
			   search_from_origin(cc, focus, plan->gathered, values, node_value(cc, nodes->node)));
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
			value = term_coalesce(property_as_text(cc, set->node, plan->property), term_text(""));
			break;
		default:
			value = emit_scalar(cc, focus_on(set->node), linitial(plan->args));
			break;
	}
	return search_value(set, key_of(cc, set, KEY_NODE), value,
						keys_to_search(cc, focus, plan->gathered), plan);
}

/* Gives the block a row for each key, and returns that; NULL if there is none. */
static Term *
join_keys(Compiler *cc, Rel *block, Binding *context, const KeyPlan *key, ValueType type)
{
	NodeSet *nodes;
	Sequence *items;
	Term *value;

	if (key->scalar != NULL)
		return searched_string(emit_scalar(cc, focus_on(context), key->scalar), type);
	nodes = emit_set(cc, focus_on(context), key->nodes);
	items = emit_sequence(cc, focus_on(context), key->items, false);
	if (nodes == NULL && items == NULL)
		return NULL;
	value = nodes != NULL ? node_value(cc, nodes->node) : term_call("xpra.item_value", items->item);
	value = searched_string(convert_term(value, VALUE_STRING, type), type);
	return range_export(
		rel_join(block, range_rel(nodes != NULL ? nodes->block : items->block, "keys")), "key",
		value);
}

/* A packed node is known by its id alone, which is its key in a value set. */
static NodeSet *
emit_exact_lookup(Compiler *cc, Rel *block, const SetPlan *plan)
{
	NodeSet *candidates = emit_set(cc, focus_on(NULL), plan->other);
	Term *listed =
		join_keys(cc, candidates->block, candidates->node, &plan->listed, plan->key_type);
	Term *wanted = join_keys(cc, block, NULL, &plan->wanted, plan->key_type);
	Rel *found = rel_block();
	Term *id;

	if (listed == NULL || wanted == NULL)
		return NULL;
	id = cc->access->property(cc, candidates->node, NODE_ID);
	id = term_call("xpra.keys_with",
				   set_gather(candidates, "xpra.value_set", list_make2(id, listed)), wanted);
	found->fenced = true;
	id = term_column(rel_join(block, range_rel(found, "found")), rel_project(found, "id", id));
	return set_make(block, cc->access->batched_node(cc, id, plan->other->batch->classes));
}

NodeSet *
emit_value_lookup(Compiler *cc, NodeSet *from, const SetPlan *plan)
{
	Pick pick = {plan->axis, {1, PG_INT32_MAX}};
	NodeSet *candidates;

	if (plan->by_value)
		return emit_exact_lookup(cc, from->block, plan);
	candidates = set_wrap(cc, emit_set(cc, focus_on(NULL), plan->other), "candidates");
	if (candidates == NULL)
		return NULL;
	pick.listed = join_keys(cc, candidates->block, candidates->node, &plan->listed, plan->key_type);
	pick.wanted = join_keys(cc, from->block, NULL, &plan->wanted, plan->key_type);
	if (pick.listed == NULL || pick.wanted == NULL)
		return NULL;
	return cc->access->pick(cc, from, candidates, &pick);
}
