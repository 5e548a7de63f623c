/*
 * unions.c
 *	  Finds the branches of the union from which a set comes, and extends them.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/access/inlined/unions.h"

/* Steps in the branches multiply them.  This keeps the SQL from growing with each further step. */
#define MAX_BRANCHES_PER_CLASS 2

/* The context node may come from a union too, but that has other readers. */
static bool
comes_from_union(const NodeSet *set)
{
	Binding *node = set->node;

	if (node->form != FORM_DERIVED || node->derivation->rel->kind != REL_UNION)
		return false;
	if (node->derivation->block == set->block)
		join_derivation(node);
	return list_member_ptr(set->block->ranges, node->range);
}

/* NULL if the branch has none of the set's nodes. */
static NodeSet *
nth_branch(const NodeSet *set, int n)
{
	const Derivation *derivation = set->node->derivation;
	const Binding *node = list_nth(derivation->nodes, n);

	if (node == NULL || !bms_overlap(node->classes, set->node->classes))
		return NULL;
	return set_make(list_nth(derivation->rel->branches, n),
					binding_narrow(node, set->node->classes));
}

static List *
add_branches(List *branches, NodeSet *set)
{
	check_stack_depth();
	if (set == NULL)
		return branches;
	if (!comes_from_union(set))
		return lappend(branches, set);
	for (int n = 0; n < list_length(set->node->derivation->nodes); n++)
		branches = add_branches(branches, nth_branch(set, n));
	return branches;
}

List *
union_branches(NodeSet *set)
{
	List *branches = comes_from_union(set) ? add_branches(NIL, set) : NIL;

	return list_length(branches) <= MAX_BRANCHES_PER_CLASS * bms_num_members(set->node->classes)
			   ? branches
			   : NIL;
}

NodeSet *
move_in_branches(const Compiler *cc, NodeSet *set, const Move *move, MoveFunction function)
{
	Bitmapset *classes = NULL;
	List *nodes = NIL;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (!comes_from_union(set))
		return function(cc, set, move);
	foreach(cell, set->node->derivation->rel->branches)
	{
		NodeSet *branch = nth_branch(set, foreach_current_index(cell));

		if (branch != NULL)
			branch = move_in_branches(cc, branch, move, function);
		if (branch != NULL)
			classes = bms_add_members(classes, branch->node->classes);
		else
			rel_select(lfirst(cell), term_boolean(false));
		nodes = lappend(nodes, branch != NULL ? branch->node : NULL);
	}
	if (bms_is_empty(classes))
		return NULL;
	return set_make(set->block, binding_derived(set->node->range, nodes, classes));
}
