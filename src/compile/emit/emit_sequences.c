/*
 * emit_sequences.c
 *	  The plan's operators on sequences, as algebra.
 *
 * Each subquery here is fenced.  So an item is computed once, and only for the rows that its
 * conditions let through.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/emit/emit.h"

static Sequence *
make_sequence(Rel *block, Term *item)
{
	Sequence *sequence = palloc(sizeof(Sequence));

	*sequence = (Sequence){block, item, .in_order = true, .has_nulls = item != NULL};
	return sequence;
}

static Term *
as_column(Range *range, const char *word, Term *term)
{
	return term_column(range, rel_project(range->rel, word, term));
}

/* Moves the sequence from the block under "range" to the one that the range is joined to. */
static void
export_sequence(const Compiler *cc, Sequence *sequence, Range *range)
{
	ListCell *cell;

	range->rel->fenced = true;
	if (sequence->node != NULL)
		sequence->node = cc->access->export_node(sequence->node, range);
	else
		sequence->item = as_column(range, "item", sequence->item);
	if (sequence->source != NULL)
		sequence->source = range_export(range, "source", sequence->source);
	foreach(cell, sequence->keys)
		lfirst(cell) = range_export(range, "place", lfirst(cell));
}

Range *
sequence_wrap(const Compiler *cc, Sequence *sequence, const char *word)
{
	Range *range = range_rel(sequence->block, word);

	export_sequence(cc, sequence, range);
	sequence->block = rel_block();
	return rel_join(sequence->block, range);
}

void
sequence_drop_nulls(const Compiler *cc, Sequence *sequence)
{
	if (!sequence->has_nulls)
		return;
	sequence_wrap(cc, sequence, "items");
	rel_select(sequence->block, term_not_null(sequence->item));
	sequence->has_nulls = false;
}

List *
sequence_order(const Sequence *sequence)
{
	List *order = NIL;
	ListCell *cell;

	foreach(cell, sequence->in_order ? NIL : varying_terms(sequence->keys))
		order = lappend(order, sort_key(lfirst(cell), false));
	return order;
}

/* Gives the rows keys, so that they may then come in any order. */
static void
add_keys(const Compiler *cc, Sequence *sequence)
{
	if (sequence->in_order && sequence->keys == NIL && !sequence->is_single)
	{
		sequence_wrap(cc, sequence, "items");
		sequence->keys = list_make1(term_window("row_number", NIL, NIL, NIL));
		sequence_wrap(cc, sequence, "numbered");
	}
	sequence->in_order = sequence->is_single;
}

static Sequence *
emit_nodes(Compiler *cc, Focus focus, const SetPlan *plan, bool ordered)
{
	bool batched = plan->op == SET_BATCHES;
	NodeSet *set = batched ? emit_batches(cc, plan, ordered) : emit_set(cc, focus, plan);
	Sequence *sequence;
	ListCell *cell;

	if (set == NULL)
		return NULL;
	sequence = make_sequence(set->block, NULL);
	sequence->node = set->node;
	sequence->is_single = plan->props.proved.at_most_one;

	/* Rows keep the order in which they happen to come, so that the items of each stay together. */
	sequence->in_order = sequence->is_single || (ordered && (batched || is_of_rows(cc)));
	if (ordered && !sequence->is_single && !is_of_rows(cc))
		foreach(cell, cc->access->order_keys(cc, set->node))
			sequence->keys = lappend(sequence->keys, ((SortKey *) lfirst(cell))->term);
	return sequence;
}

static Sequence *
emit_lifted(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered)
{
	Sequence *sequence = make_sequence(rel_block(), NULL);
	Rel *ids = rel_block();
	Term *id;

	ids->fenced = true;
	id = as_column(rel_join(sequence->block, range_rel(ids, "nodes")), "id",
				   emit_scalar(cc, focus, plan->scalar));
	sequence->node = cc->access->batched_node(cc, id, plan->props.proved.classes);
	sequence->is_single = plan->props.proved.at_most_one;
	sequence->keys = ordered && !sequence->is_single ? list_make1(id) : NIL;
	return sequence;
}

static Term *
key_at(const Sequence *sequence, int index)
{
	return term_cast(index < list_length(sequence->keys) ? list_nth(sequence->keys, index)
														 : term_integer(0),
					 INT8OID, -1);
}

/* A row's keys are the number of its part, and then those that it has there. */
static Sequence *
unite(const Compiler *cc, List *parts)
{
	Rel *all = rel_combine(REL_UNION, NIL);
	Sequence *result = make_sequence(rel_block(), NULL);
	Range *range = rel_join(result->block, range_rel(all, "parts"));
	List *nodes = NIL;
	int nkeys = 0;
	ListCell *cell;

	if (list_length(parts) < 2)
		return parts != NIL ? linitial(parts) : NULL;
	foreach(cell, parts)
	{
		Sequence *part = lfirst(cell);

		add_keys(cc, part);
		part->keys = lcons(term_integer(foreach_current_index(cell)), part->keys);
		part->block->fenced = true;
		nkeys = Max(nkeys, list_length(part->keys));
		all->branches = lappend(all->branches, part->block);
		nodes = lappend(nodes, part->node);
		result->has_nulls |= part->has_nulls;
	}
	for (int i = 0; i < nkeys + (linitial(nodes) == NULL ? 1 : 0); i++)
	{
		int column = rel_add_column(all, i < nkeys ? "place" : "item");
		Term *output = term_column(range, list_nth(all->names, column));

		foreach(cell, parts)
		{
			const Sequence *part = lfirst(cell);

			rel_set_output(part->block, column, i < nkeys ? key_at(part, i) : part->item);
		}
		if (i < nkeys)
			result->keys = lappend(result->keys, output);
		else
			result->item = output;
	}
	if (result->item == NULL)
		result->node = cc->access->unite_nodes(range, nodes);
	result->in_order = false;
	return result;
}

static List *
add_part(List *parts, Sequence *part)
{
	return part != NULL ? lappend(parts, part) : parts;
}

/* The items of "inner" for each row of "outer". */
static Sequence *
join_items(const Compiler *cc, Sequence *outer, Sequence *inner)
{
	if (inner == NULL)
		return NULL;

	/* A node's block may get a range later, when something is asked of the node. */
	if (inner->node == NULL && inner->is_single && inner->block->ranges == NIL &&
		inner->block->conditions == NIL)
		inner->in_order = outer->in_order;
	else
	{
		/* A join may change the order of its outer rows, unless it is a loop over them. */
		if (!outer->is_single)
			add_keys(cc, inner);
		inner->in_order &= outer->is_single;
		export_sequence(cc, inner, rel_join(outer->block, range_rel(inner->block, "each")));
	}
	inner->block = outer->block;
	inner->keys = list_concat(outer->keys, inner->keys);
	inner->is_single &= outer->is_single;
	inner->source = outer->source;
	return inner;
}

static bool
is_one_row(const SequencePlan *plan)
{
	return plan->op == SEQUENCE_ITEM;
}

static void
bind_counts(const Compiler *cc, Sequence *input, const SequencePlan *plan)
{
	Term *position;
	Range *range;

	sequence_wrap(cc, input, "items");
	position = term_window("row_number", NIL, NIL, sequence_order(input));
	range = sequence_wrap(cc, input, "numbered");
	if (plan->size != NULL)
		plan->size->term =
			term_cast(as_column(range, "size", term_window("count", NIL, NIL, NIL)), FLOAT8OID, -1);
	input->keys = list_make1(as_column(range, "place", position));
	if (plan->position != NULL)
		plan->position->term = term_cast(linitial(input->keys), FLOAT8OID, -1);
}

static Sequence *
emit_loop(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered)
{
	Sequence *input = emit_sequence(cc, focus, plan->input, ordered || plan->position != NULL);
	bool is_lifted = plan->input->op == SEQUENCE_NODES && plan->input->set->lifted != NIL;
	bool counts = plan->position != NULL || plan->size != NULL;
	Sequence *result;

	if (input == NULL)
		return NULL;
	sequence_drop_nulls(cc, input);
	if (counts)
		bind_counts(cc, input, plan);
	if ((!is_one_row(plan->body) || plan->sorts_input) && ordered)
		add_keys(cc, input);
	if (plan->sorts_input)
		input->block->order = cc->access->order_keys(cc, input->node);
	if (!counts && !is_lifted &&
		(input->node == NULL || plan->sorts_input || !is_one_row(plan->body)))
		sequence_wrap(cc, input, "items");
	if (input->node != NULL)
		focus = focus_on(input->node);
	if (plan->variable != NULL)
	{
		plan->variable->node = input->node;
		plan->variable->term = input->item;
	}
	if (plan == cc->plan->items && input->node != NULL && !is_of_rows(cc))
		input->source = cc->access->property(cc, input->node, NODE_ID);
	result = join_items(cc, input, emit_sequence(cc, focus, plan->body, ordered));

	/* No batch is to pass through a sort. */
	if (result != NULL && is_lifted)
		sequence_wrap(cc, result, "items");
	return result;
}

/* A block of one row, in which a value is a column. */
static Sequence *
with_value(const Compiler *cc, Term *value, const char *word)
{
	Sequence *row = make_sequence(rel_block(), value);

	row->is_single = true;
	sequence_wrap(cc, row, word);
	return row;
}

static Sequence *
emit_let(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered)
{
	Sequence *row;

	if (plan->scalar == NULL)
	{
		plan->variable->node = focus.node;
		return emit_sequence(cc, focus, plan->body, ordered);
	}
	row = with_value(cc, emit_scalar(cc, focus, plan->scalar), "let");
	plan->variable->term = row->item;
	return join_items(cc, row, emit_sequence(cc, focus, plan->body, ordered));
}

/* The condition names no range of its block, so PostgreSQL tests it before it reads any. */
static Sequence *
emit_branch(Compiler *cc, Focus focus, const SequencePlan *plan, Term *condition, bool ordered)
{
	Sequence *branch = emit_sequence(cc, focus, plan, ordered);

	if (branch == NULL)
		return NULL;
	if (branch->block->ranges != NIL || !branch->is_single)
		sequence_wrap(cc, branch, "branch");
	rel_select(branch->block, condition);
	return branch;
}

static Sequence *
emit_if(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered)
{
	Sequence *row = with_value(cc, term_is_true(emit_scalar(cc, focus, plan->scalar)), "test");
	List *parts = add_part(NIL, emit_branch(cc, focus, plan->body, row->item, ordered));

	parts = add_part(parts, emit_branch(cc, focus, plan->otherwise, term_not(row->item), ordered));
	return join_items(cc, row, unite(cc, parts));
}

/* Of equal values, such as 1 and 1.0, the first is kept, in its place. */
static Sequence *
emit_distinct(const Compiler *cc, Sequence *items, bool ordered)
{
	Term *place = NULL;

	sequence_drop_nulls(cc, items);
	sequence_wrap(cc, items, "items");
	if (ordered)
	{
		items->keys = list_make1(term_window("row_number", NIL, NIL, sequence_order(items)));
		sequence_wrap(cc, items, "numbered");
		place = term_call("min", linitial(items->keys));
	}
	items->block->group = list_make1(term_call("xpra.item_key", items->item));
	items->item = term_call("xpra.first_item", items->item);
	items->keys = place != NULL ? list_make1(place) : NIL;
	items->in_order = items->is_single = false;
	sequence_wrap(cc, items, "distinct");
	return items;
}

static Sequence *
emit_reverse(const Compiler *cc, Sequence *items)
{
	ListCell *cell;

	add_keys(cc, items);
	foreach(cell, items->keys)
		lfirst(cell) = term_operator(term_integer(0), "-", lfirst(cell));
	return items;
}

Sequence *
emit_sequence(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered)
{
	Sequence *sequence;
	List *parts = NIL;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (plan == NULL)
		return NULL;
	switch (plan->op)
	{
		case SEQUENCE_NODES:
			return emit_nodes(cc, focus, plan->set, ordered);
		case SEQUENCE_LIFTED:
			return emit_lifted(cc, focus, plan, ordered);
		case SEQUENCE_ITEM:
		case SEQUENCE_SERIES:
			sequence = make_sequence(rel_block(), emit_scalar(cc, focus, plan->scalar));
			sequence->is_single = plan->op == SEQUENCE_ITEM;
			sequence->has_nulls = !plan->is_total;
			if (plan->op == SEQUENCE_SERIES)
				sequence_wrap(cc, sequence, "series");
			return sequence;
		case SEQUENCE_CONCAT:
			foreach(cell, plan->parts)
				parts = add_part(parts, emit_sequence(cc, focus, lfirst(cell), ordered));
			return unite(cc, parts);
		case SEQUENCE_FOR:
			return emit_loop(cc, focus, plan, ordered);
		case SEQUENCE_LET:
			return emit_let(cc, focus, plan, ordered);
		case SEQUENCE_IF:
			return emit_if(cc, focus, plan, ordered);
		default:
			break;
	}

	sequence = emit_sequence(cc, focus, plan->input, ordered);
	if (sequence == NULL)
		return NULL;
	return plan->op == SEQUENCE_DISTINCT ? emit_distinct(cc, sequence, ordered)
										 : emit_reverse(cc, sequence);
}
