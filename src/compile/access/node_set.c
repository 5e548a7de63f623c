/*
 * node_set.c
 *	  Operations on node-sets that are the same for every back end.
 */
#include "postgres.h"

#include "compile/state.h"

NodeSet *
set_make(Rel *block, Binding *node)
{
	NodeSet *set;

	if (node == NULL || term_is(term_all(block->conditions), false))
		return NULL;
	set = palloc(sizeof(NodeSet));
	*set = (NodeSet){block, node};
	return set;
}

NodeSet *
set_select(NodeSet *set, Term *condition)
{
	if (set == NULL)
		return NULL;
	rel_select(set->block, condition);
	return set_make(set->block, set->node);
}

Range *
set_enclose(NodeSet *set, const char *word)
{
	Range *range = range_rel(set->block, word);

	set->block = rel_block();
	return rel_join(set->block, range);
}

NodeSet *
set_wrap(const Compiler *cc, NodeSet *set, const char *word)
{
	if (set != NULL)
		set->node = cc->access->export_node(set->node, set_enclose(set, word));
	return set;
}

void
keep_one_row_for(const Compiler *cc, Rel *block, Binding *node)
{
	ListCell *cell;

	foreach(cell, cc->access->identity(cc, node))
	{
		block->distinct_on = lappend(block->distinct_on, lfirst(cell));
		block->order = lappend(block->order, sort_key(lfirst(cell), false));
	}
	block->distinct = block->distinct_on == NIL;
}

/*
 * A plain DISTINCT also compares whatever else is exported later.  But it can hash, which is the
 * better way for rows, as they need no sort afterwards.
 */
NodeSet *
set_distinct(const Compiler *cc, NodeSet *set)
{
	if (set == NULL)
		return NULL;
	if (!is_of_rows(cc))
	{
		keep_one_row_for(cc, set->block, set->node);
		return set_wrap(cc, set, "nodes");
	}
	set->block->distinct = true;
	cc->access->identity(cc, set_wrap(cc, set, "nodes")->node);
	return set;
}

/*
 * Unless the set refers to an outer row, PostgreSQL computes the value only once.  The aggregate's
 * arguments are always columns of a subquery: with only outer columns among them, SQL would give
 * the aggregate to the outer query.
 */
Term *
set_gather(NodeSet *set, const char *aggregate, List *arguments)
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
