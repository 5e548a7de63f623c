/*
 * emit_items.c
 *	  The scalars that bind a variable, check an item, or reduce a sequence.
 */
#include "postgres.h"

#include "compile/emit/emit.h"

Term *
item_array(List *items)
{
	return term_cast(items != NIL ? term_array(items) : term_text("{}"), BYTEAARRAYOID, -1);
}

static Term *
stored_id(const Compiler *cc, Binding *node)
{
	return node != NULL && !is_of_rows(cc) ? cc->access->property(cc, node, NODE_ID)
										   : term_null(INT8OID);
}

static Term *
emit_check(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	Binding *node = plan->set != NULL ? single_node(cc, focus, plan->set) : focus.node;
	const GivenNode *given = cc->request->context;

	return term_call("xpra.checked", emit_scalar(cc, focus, linitial(plan->args)),
					 term_text(cc->source->name),
					 given != NULL ? given->id : stored_id(cc, node != NULL ? node : cc->root));
}

static Term *
emit_let(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	Rel *block = rel_block();
	Rel *value = rel_block();

	plan->local->node = focus.node;
	if (list_length(plan->args) > 1)
	{
		value->fenced = true;
		plan->local->term =
			term_column(rel_join(block, range_rel(value, "let")),
						rel_project(value, "value", emit_scalar(cc, focus, lsecond(plan->args))));
	}
	return rel_scalar(block, emit_scalar(cc, focus, linitial(plan->args)));
}

/* An aggregate takes its rows in the order of a sorted subquery. */
static Term *
emit_aggregate(Compiler *cc, Focus focus, const ScalarPlan *plan, Sequence *items)
{
	Sequence none = {rel_block(), term_null(BYTEAOID)};
	bool is_sorted;
	List *args;
	ListCell *cell;

	if (items == NULL)
		items = &none;
	if (plan->in_order)
		items->block->order = sequence_order(items);
	is_sorted = items->block->order != NIL;
	items->keys = NIL;
	sequence_wrap(cc, items, "items")->rel->fenced = is_sorted;
	args = list_make1(items->item);
	foreach(cell, plan->args)
		args = lappend(args, emit_scalar(cc, focus, lfirst(cell)));
	return rel_scalar(items->block, term_call_list(plan->function, args));
}

static Term *
emit_reduction(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	bool counts = plan->op == SCALAR_COUNT_ITEMS || plan->op == SCALAR_HAS_ITEMS;
	Sequence *items = emit_sequence(cc, focus, plan->sequence, plan->in_order && !counts);

	if (plan->op == SCALAR_REDUCE)
		return emit_aggregate(cc, focus, plan, items);
	if (items == NULL && counts)
		return plan->op == SCALAR_HAS_ITEMS ? term_boolean(false) : term_number(0);
	if (items == NULL)
		return plan->op == SCALAR_ALL_ITEMS ? item_array(NIL) : term_null(BYTEAOID);
	if (plan->op == SCALAR_FIRST_ITEM && items->is_single)
		return rel_scalar(items->block, items->item);
	sequence_drop_nulls(cc, items);
	if (plan->op == SCALAR_HAS_ITEMS)
	{
		items->block->fenced = true;
		return rel_exists(items->block);
	}
	if (plan->op == SCALAR_COUNT_ITEMS)
	{
		sequence_wrap(cc, items, "items");
		return rel_scalar(items->block, term_cast(term_call_list("count", NIL), FLOAT8OID, -1));
	}
	items->block->order = sequence_order(items);
	items->block->first_only = plan->op == SCALAR_FIRST_ITEM;
	rel_project(items->block, "item", items->item);
	return term_query(plan->op == SCALAR_FIRST_ITEM ? TERM_SUBQUERY : TERM_ARRAY_QUERY,
					  items->block);
}

Term *
emit_item_operator(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	Rel *block;

	switch (plan->op)
	{
		case SCALAR_LOCAL:
			return plan->local->term;
		case SCALAR_LET:
			return emit_let(cc, focus, plan);
		case SCALAR_CHECK:
			return emit_check(cc, focus, plan);
		case SCALAR_NODE_ITEM:
			return term_call("xpra.node_item", stored_id(cc, focus.node),
							 cc->access->property(cc, focus.node, NODE_KIND),
							 cc->access->property(cc, focus.node, NODE_NAME),
							 node_value(cc, focus.node));
		case SCALAR_ONCE:
			block = rel_block();
			rel_project(block, "value", emit_scalar(cc, focus_on(NULL), linitial(plan->args)));
			return term_query(TERM_SUBQUERY, block);
		default:
			return emit_reduction(cc, focus, plan);
	}
}
