/*
 * emit_match.c
 *	  The rows that xpra.match returns: a join of its variables' nodes.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/emit/emit.h"

/* Joins a set to the block of xpra.match, and returns its node there; NULL if it is empty. */
static Binding *
join_set(Compiler *cc, Rel *block, const SetPlan *plan, const char *word)
{
	NodeSet *set = emit_set(cc, focus_on(NULL), plan);

	if (set == NULL)
		return NULL;
	return cc->access->export_node(set->node, rel_join(block, range_rel(set->block, word)));
}

/*
 * Where the query's order of joins is kept.  The outer join of a variable that allows empty has a
 * block to itself, so that it depends only on the variables that its path names.
 */
static Binding *
join_variable(Compiler *cc, Rel *block, const SetPlan *plan, const NodeVariable *variable)
{
	NodeSet *set = emit_set(cc, focus_on(NULL), plan);
	Term *found = NULL;
	Range *range;

	if (variable->found != NULL)
		variable->found->term = term_boolean(false);
	if (set == NULL)
		return NULL;
	set->block->fenced = true;
	if (variable->found != NULL)
	{
		Rel *outer = rel_block();

		rel_join(outer, range_rel(rel_block(), "start"));
		range = rel_join(outer, range_rel(set->block, "optional"));
		range->optional_on = term_boolean(true);
		found = term_column(range, rel_project(set->block, "found", term_boolean(true)));
		set->node = cc->access->export_node(set->node, range);
		set->block = outer;
		outer->fenced = true;
	}
	range = rel_join(block, range_rel(set->block, variable->name));
	if (found != NULL)
		variable->found->term = range_export(range, "found", found);
	return cc->access->export_node(set->node, range);
}

/* A join finds a row again for each pair of nodes with equal values.  Then it sets "repeats". */
static Term *
emit_condition(Compiler *cc, Rel *block, const ScalarPlan *plan, bool *repeats)
{
	Binding *left;
	Binding *right;
	Term *values[2];

	if (plan->op != SCALAR_JOIN)
		return emit_scalar(cc, focus_on(NULL), plan);
	left = join_set(cc, block, plan->set, "side");
	if (left == NULL)
		return term_boolean(false);
	*repeats |= !plan->set->props.proved.at_most_one;
	if (plan->args != NIL)
	{
		const ScalarPlan *scalar = linitial(plan->args);

		return term_operator(convert_term(node_value(cc, left), VALUE_STRING, scalar->type), "=",
							 emit_scalar(cc, focus_on(NULL), scalar));
	}
	right = join_set(cc, block, plan->other, "side");
	if (right == NULL)
		return term_boolean(false);
	*repeats |= !plan->other->props.proved.at_most_one;
	values_to_equate(cc, left, right, values);
	return term_operator(values[0], "=", values[1]);
}

/* A row for each combination of the variables' nodes, as the one range of the block returned. */
static Rel *
emit_bindings(Compiler *cc)
{
	Rel *block = rel_block();
	Rel *outer = rel_block();
	Range *range = rel_join(outer, range_rel(block, "bindings"));
	bool repeats = false;
	ListCell *cell;

	foreach(cell, cc->plan->variables)
		cc->variable_nodes = lappend(cc->variable_nodes, NULL);
	foreach(cell, cc->plan->join_order)
	{
		const NodeVariable *variable = list_nth(cc->tree->variables, lfirst_int(cell));
		const SetPlan *plan = list_nth(cc->plan->variables, lfirst_int(cell));
		Binding *node = cc->tree->joins_as_written ? join_variable(cc, block, plan, variable)
												   : join_set(cc, block, plan, variable->name);

		if (node == NULL && variable->found == NULL)
			return NULL;
		lfirst(list_nth_cell(cc->variable_nodes, lfirst_int(cell))) = node;
	}
	foreach(cell, cc->plan->conditions)
		rel_select(block, emit_condition(cc, block, lfirst(cell), &repeats));
	if (term_is(term_all(block->conditions), false))
		return NULL;
	foreach(cell, cc->variable_nodes)
	{
		Local *found =
			((NodeVariable *) list_nth(cc->tree->variables, foreach_current_index(cell)))->found;

		if (lfirst(cell) == NULL)
			continue;
		if (repeats)
			keep_one_row_for(cc, block, lfirst(cell));
		lfirst(cell) = cc->access->export_node(lfirst(cell), range);
		if (found != NULL)
			found->term = range_export(range, "found", found->term);
	}
	if (cc->plan->guarded != NULL)
	{
		block->fenced = true;
		rel_select(outer, emit_scalar(cc, focus_on(NULL), cc->plan->guarded));
	}
	return outer;
}

/* xpra.to_sql and xpra.explain have no column list, and take each column for text. */
Rel *
emit_match(Compiler *cc)
{
	List *columns = cc->request->columns;
	Rel *block = emit_bindings(cc);
	Binding *last = NULL;
	ListCell *cell;

	if (block == NULL)
		return NULL;
	foreach(cell, cc->variable_nodes)
	{
		if (lfirst(cell) == NULL)
			continue;
		if (last == NULL ||
			((NodeVariable *) list_nth(cc->tree->variables, foreach_current_index(cell)))->found ==
				NULL)
			last = lfirst(cell);
		if (cc->request->ordered)
			block->order = list_concat(block->order, cc->access->order_keys(cc, lfirst(cell)));
	}
	foreach(cell, cc->plan->columns)
	{
		int index = foreach_current_index(cell);
		OutputColumn any = {psprintf("column%d", index + 1), TEXTOID, -1, true};
		const OutputColumn *column = columns != NIL ? list_nth(columns, index) : &any;

		rel_project(block, column->name,
					emit_column(cc, block, focus_on(NULL), last, lfirst(cell), column));
	}
	return block;
}
