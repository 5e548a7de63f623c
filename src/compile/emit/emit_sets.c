/*
 * emit_sets.c
 *	  The plan's operators on node-sets, as algebra.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/emit/emit.h"

/* Keeps each block within PostgreSQL's exhaustive search for a join order. */
#define MAX_BLOCK_RANGES 6

Binding *
single_node(const Compiler *cc, Focus focus, const SetPlan *plan)
{
	if (plan->local != NULL)
		return plan->local->node;
	return plan->op == SET_VARIABLE ? list_nth(cc->variable_nodes, plan->variable) : focus.node;
}

NodeSet *
join_each(const Compiler *cc, NodeSet *outer, NodeSet *inner)
{
	if (inner == NULL)
		return NULL;
	outer->node = cc->access->export_node(inner->node,
										  rel_join(outer->block, range_rel(inner->block, "step")));
	return outer;
}

static NodeSet *
emit_union(Compiler *cc, Focus focus, const SetPlan *plan)
{
	NodeSet *last = NULL;
	List *blocks = NIL;
	List *nodes = NIL;
	ListCell *cell;

	foreach(cell, plan->branches)
	{
		NodeSet *set = emit_set(cc, focus, lfirst(cell));

		if (set == NULL)
			continue;
		blocks = lappend(blocks, set->block);
		nodes = lappend(nodes, set->node);
		last = set;
	}
	if (last != NULL && list_length(blocks) > 1)
	{
		last->block = rel_combine(REL_UNION, blocks);
		last->node = cc->access->unite_nodes(set_enclose(last, "nodes"), nodes);
	}
	return last;
}

static NodeSet *
emit_semijoin(Compiler *cc, Focus focus, NodeSet *targets, const SetPlan *plan)
{
	NodeSet *contexts = emit_set(cc, focus, plan->other);

	if (contexts == NULL)
		return NULL;
	targets->block->fenced = plan->fenced;
	return set_select(targets, cc->access->semijoin_test(cc, targets->node, plan->axis, contexts));
}

/* The fence keeps the other set from being gathered anew for each node.  Rows have no keys. */
static NodeSet *
emit_among(Compiler *cc, Focus focus, NodeSet *set, const SetPlan *plan)
{
	NodeSet *other = emit_set(cc, plan->other_is_shared ? focus_on(NULL) : focus, plan->other);
	Term *zero = term_integer(0);
	Term *found;

	if (other == NULL)
		return plan->negated ? set : NULL;
	if (is_of_rows(cc))
		found = term_call("xpra.has_text",
						  set_gather(other, "xpra.value_set",
									 list_make2(zero, property_as_text(cc, other->node, NODE_ID))),
						  zero, zero, property_as_text(cc, set->node, NODE_ID));
	else
	{
		Term *listed = cc->access->key(cc, other->node, KEY_NODE);
		Term *key = cc->access->key(cc, set->node, KEY_NODE);

		found =
			term_call("xpra.meets", set_gather(other, "xpra.range_set", list_make2(listed, listed)),
					  key, key);
	}
	set->block->fenced = true;
	return set_wrap(cc, set_select(set, plan->negated ? term_not(found) : found), "among");
}

static NodeSet *
emit_of_sequence(Compiler *cc, Focus focus, const SetPlan *plan)
{
	const Sequence *nodes = emit_sequence(cc, focus, plan->sequence, false);

	return nodes != NULL ? set_make(nodes->block, nodes->node) : NULL;
}

static NodeSet *
emit_fixpoint(Compiler *cc, NodeSet *seed, const SetPlan *plan)
{
	Rel *round = rel_block();
	Rel *fixpoint = rel_combine(REL_FIXPOINT, list_make2(seed->block, round));
	Binding *found = cc->access->start_recursion(rel_join(round, range_recursion(fixpoint)),
												 seed->node, plan->props.proved.classes);
	NodeSet *next =
		join_each(cc, set_make(round, found), emit_set(cc, focus_on(found), plan->other));
	NodeSet result = {fixpoint};
	Range *range;

	if (next == NULL)
	{
		/*
		 * The seed is on its own after all, and needs none of the columns that the round asked for.
		 */
		seed->block->outputs = NIL;
		return plan->repeat == REPEAT_STAR ? seed : NULL;
	}
	range = set_enclose(&result, "closed");
	result.node = cc->access->end_recursion(cc, found, next->node, range);
	if (plan->repeat == REPEAT_PLUS)
	{
		/* As x/x*, it would write x twice, and nested closures exponentially often. */
		int column = rel_add_column(fixpoint, "moved");

		rel_set_output(seed->block, column, term_boolean(false));
		rel_set_output(round, column, term_boolean(true));
		rel_select(result.block, term_column(range, list_nth(fixpoint->names, column)));
	}
	return set_make(result.block, result.node);
}

static List *
group_keys(const Compiler *cc, Binding *node, Grouping grouping)
{
	if (grouping == GROUP_PARENT)
		return varying_terms(cc->access->parent_keys(cc, node));
	return grouping == GROUP_DOCUMENT ? list_make1(cc->access->key(cc, node, KEY_DOCUMENT)) : NIL;
}

static List *
axis_order(const Compiler *cc, Binding *node, bool backward)
{
	List *keys = cc->access->order_keys(cc, node);
	ListCell *cell;

	foreach(cell, keys)
		((SortKey *) lfirst(cell))->descending = backward;
	return keys;
}

static NodeSet *
emit_keep_one(const Compiler *cc, NodeSet *set, const SetPlan *plan)
{
	List *keys = group_keys(cc, set->node, plan->grouping);
	Rel *block = set->block;
	ListCell *cell;

	foreach(cell, keys)
		block->order = lappend(block->order, sort_key(lfirst(cell), false));
	block->order = list_concat(block->order, axis_order(cc, set->node, plan->backward));
	block->distinct_on = keys;
	block->first_only = keys == NIL;
	block->skip = plan->range.first - 1;
	rel_drop_needless_sort(block);
	return set_wrap(cc, set, "chosen");
}

static NodeSet *
emit_numbered(Compiler *cc, NodeSet *set, const SetPlan *plan)
{
	List *keys = group_keys(cc, set->node, plan->grouping);
	Term *position =
		term_window("row_number", NIL, keys, axis_order(cc, set->node, plan->backward));
	Range *numbered = linitial(set_wrap(cc, set, "numbered")->block->ranges);
	Focus focus = focus_on(set->node);

	focus.position = range_export(numbered, "place", position);
	if (plan->needs_size)
		focus.size = range_export(numbered, "size", term_window("count", NIL, keys, NIL));
	if (plan->scalar != NULL)
		return set_select(set, emit_scalar(cc, focus, plan->scalar));

	/* Integers let the window stop early. */
	return set_select(set, term_operator(focus.position,
										 plan->range.first == plan->range.last ? "=" : "<=",
										 term_integer(plan->range.last)));
}

/* The ID attributes that are among the gathered tokens of their document. */
static NodeSet *
scan_identifiers(const Compiler *cc, NodeSet *tokens, Term *token)
{
	Term *document = cc->access->key(cc, tokens->node, KEY_DOCUMENT);
	Term *wanted = set_gather(tokens, "xpra.value_set", list_make2(document, token));
	NodeSet *set = cc->access->scan(cc, cc->map->identifiers, cc->document);

	document = cc->access->key(cc, set->node, KEY_DOCUMENT);
	return set_select(
		set, term_call("xpra.has_text", wanted, document, document, node_value(cc, set->node)));
}

/* "set" is NULL if the plan has no input. */
static NodeSet *
emit_identifiers(Compiler *cc, Focus focus, NodeSet *set, const SetPlan *plan)
{
	Rel *block = set != NULL ? set->block : rel_block();
	Rel *split = rel_block();
	Term *string;
	Term *token;

	if (set != NULL && plan->scalar == NULL)
		string = node_value(cc, set->node);
	else
		string = emit_scalar(cc, set != NULL && plan->scalar_on_input ? focus_on(set->node) : focus,
							 plan->scalar);
	split->fenced = true;
	token = range_export(rel_join(block, range_rel(split, "split")), "token",
						 term_call("unnest", term_call("xpra.tokens", string)));
	if (set != NULL && plan->method == METHOD_SEMIJOIN)
		return scan_identifiers(cc, set, token);
	return cc->access->find_identifier(cc, block, token,
									   set != NULL ? cc->access->key(cc, set->node, KEY_DOCUMENT)
												   : cc->document);
}

/* Are its nodes those of a scan, less some? */
static bool
filters_scan(const SetPlan *plan)
{
	while (plan->op == SET_FILTER || plan->op == SET_SEMIJOIN ||
		   (plan->op == SET_MOVE && plan->move.axis == AXIS_SELF))
		plan = plan->input;
	return plan->op == SET_SCAN;
}

static NodeSet *
emit_filter(Compiler *cc, NodeSet *set, const SetPlan *plan)
{
	const ScalarPlan *condition = plan->scalar;
	Focus focus = focus_on(set->node);
	List *branches =
		plan->in_branches && cc->access->branches != NULL ? cc->access->branches(set) : NIL;
	ListCell *cell;

	foreach(cell, branches)
	{
		NodeSet *branch = lfirst(cell);

		rel_select(branch->block, emit_scalar(cc, focus_on(branch->node), condition));
	}
	if (branches != NIL)
		return set;
	if (condition->op == SCALAR_VALUE_TEST && condition->value_test.indexed && filters_scan(plan))
		cc->access->use_indexes(cc, set->node, &condition->value_test,
								emit_scalar(cc, focus, linitial(condition->args)));
	return set_select(set, emit_scalar(cc, focus, condition));
}

/* No node that the joins and conditions so far leave out may raise an error. */
static NodeSet *
emit_guarded_filter(Compiler *cc, NodeSet *set, const SetPlan *plan)
{
	set->block->fenced = true;
	set_wrap(cc, set, "guarded");
	return set_select(set, emit_scalar(cc, focus_on(set->node), plan->scalar));
}

static NodeSet *
emit_pick(Compiler *cc, NodeSet *set, const SetPlan *plan)
{
	NodeSet *candidates = emit_set(cc, focus_on(NULL), plan->other);
	Pick pick = {plan->axis, plan->range};

	if (plan->scalar != NULL)
		pick.position = emit_scalar(cc, focus_on(NULL), plan->scalar);
	return candidates != NULL ? cc->access->pick(cc, set, candidates, &pick) : NULL;
}

static NodeSet *
with_room_for_a_join(const Compiler *cc, NodeSet *set)
{
	return list_length(set->block->ranges) >= MAX_BLOCK_RANGES ? set_wrap(cc, set, "nodes") : set;
}

/* An operator whose input is "set", and not empty. */
static NodeSet *
emit_on_input(Compiler *cc, Focus focus, NodeSet *set, const SetPlan *plan)
{
	switch (plan->op)
	{
		case SET_MOVE:
			return cc->access->move(cc, with_room_for_a_join(cc, set), &plan->move);
		case SET_SEMIJOIN:
			return emit_semijoin(cc, focus, set, plan);
		case SET_AMONG:
			return emit_among(cc, focus, set, plan);
		case SET_FILTER:
			return plan->fenced ? emit_guarded_filter(cc, set, plan) : emit_filter(cc, set, plan);
		case SET_FOR_EACH:
			with_room_for_a_join(cc, set);
			return join_each(cc, set, emit_set(cc, focus_on(set->node), plan->other));
		case SET_DISTINCT:
			return set_distinct(cc, set);
		case SET_FIXPOINT:
			return emit_fixpoint(cc, set, plan);
		case SET_AUTOMATON:
			return emit_automaton(cc, set, plan);
		case SET_KEEP_ONE:
			return emit_keep_one(cc, set, plan);
		case SET_NUMBER:
			return emit_numbered(cc, set, plan);
		case SET_PICK:
			return emit_pick(cc, set, plan);
		case SET_LOOKUP:
			return emit_value_lookup(cc, with_room_for_a_join(cc, set), plan);
		case SET_IDENTIFIERS:
			return emit_identifiers(cc, focus, set, plan);
		default:
			elog(ERROR, "operator %d takes no input", plan->op);
	}
}

NodeSet *
emit_set(Compiler *cc, Focus focus, const SetPlan *plan)
{
	NodeSet *input;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (plan == NULL)
		return NULL;
	if (plan->input != NULL)
	{
		input = emit_set(cc, focus, plan->input);
		return input != NULL ? emit_on_input(cc, focus, input, plan) : NULL;
	}
	switch (plan->op)
	{
		case SET_SCAN:
			return cc->access->scan(cc, plan->props.proved.classes,
									plan->props.proved.in_context_document
										? cc->access->key(cc, focus.node, KEY_DOCUMENT)
										: cc->document);
		case SET_BATCHES:
			return emit_batches(cc, plan, false);
		case SET_GIVEN:
			return cc->access->given_node(cc, cc->request->context);
		case SET_OF_SEQUENCE:
			return emit_of_sequence(cc, focus, plan);
		case SET_UNION:
			return emit_union(cc, focus, plan);
		case SET_LOOKUP:
			return emit_value_lookup(cc, &(NodeSet){rel_block()}, plan);
		case SET_IDENTIFIERS:
			return emit_identifiers(cc, focus, NULL, plan);
		default:
			return set_make(rel_block(), single_node(cc, focus, plan));
	}
}
