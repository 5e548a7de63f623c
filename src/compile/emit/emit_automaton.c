/*
 * emit_automaton.c
 *	  A closure as one fixpoint over pairs of a node and a state: see cost/automaton.h.
 */
#include "postgres.h"

#include "compile/cost/automaton.h"
#include "compile/emit/emit.h"

static Term *
state_among(Term *state, const Bitmapset *states)
{
	List *listed = NIL;

	for_each_member(member, states)
		listed = lappend(listed, term_integer(member));
	return term_in(state, listed);
}

/* Joins the transitions to a round.  Returns the next node and sets its state; or returns NULL. */
static Binding *
join_transitions(Compiler *cc, Rel *round, Binding *node, Term **state, const SetPlan *plan)
{
	Rel *all = rel_combine(REL_UNION, NIL);
	Range *range = rel_join(round, range_rel(all, "step"));
	List *nodes = NIL;
	List *states = NIL;
	Binding *next;
	int column;
	ListCell *cell;

	foreach(cell, plan->branches)
	{
		int index = foreach_current_index(cell);
		const Transition *transition = list_nth(plan->automaton->transitions, index);
		NodeSet *set = emit_set(cc, focus_on(node), lfirst(cell));

		if (set == NULL)
			continue;

		/* Behind a fence, the state is tested before any table is read. */
		rel_select(set->block, state_among(*state, transition->from));
		set->block->fenced |= set->block->ranges != NIL;
		all->branches = lappend(all->branches, set->block);
		nodes = lappend(nodes, set->node);
		states = lappend(states, term_integer(index + 1));
	}
	if (nodes == NIL)
		return NULL;
	next = cc->access->unite_nodes(range, nodes);
	column = rel_add_column(all, "state");
	foreach(cell, all->branches)
		rel_set_output(lfirst(cell), column, list_nth(states, foreach_current_index(cell)));
	*state = term_column(range, list_nth(all->names, column));
	return next;
}

NodeSet *
emit_automaton(Compiler *cc, NodeSet *seed, const SetPlan *plan)
{
	const Bitmapset *accepting = plan->automaton->accepting;
	Rel *round = rel_block();
	Rel *fixpoint = rel_combine(REL_FIXPOINT, list_make2(seed->block, round));
	Range *range = rel_join(round, range_recursion(fixpoint));
	Binding *found = cc->access->start_recursion(range, seed->node, plan->props.proved.classes);
	int column = rel_add_column(fixpoint, "state");
	const char *name = list_nth(fixpoint->names, column);
	Term *state = term_column(range, name);
	Binding *next = join_transitions(cc, round, found, &state, plan);
	NodeSet result = {fixpoint};

	if (next == NULL)
	{
		seed->block->outputs = NIL;
		return bms_is_member(START_STATE, accepting) ? seed : NULL;
	}
	rel_set_output(seed->block, column, term_integer(START_STATE));
	rel_set_output(round, column, state);
	range = set_enclose(&result, "closed");
	result.node = cc->access->end_recursion(cc, found, next, range);
	return set_select(&result, state_among(term_column(range, name), accepting));
}
