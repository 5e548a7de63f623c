/*
 * nodeset.c
 *	  Builds and combines node-sets.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "translate/nodeset.h"

Focus *
focus_on_documents(void)
{
	Focus *focus = palloc0(sizeof(Focus));

	focus->position = focus->size = term_integer(1);
	focus->effort.loops = 1;
	return focus;
}

/* Each node of an open set in turn. */
Focus *
focus_on(const NodeSet *set)
{
	Focus *focus = focus_on_documents();

	focus->node = set->node;
	focus->effort = set->effort;
	focus->effort.loops = fmin(fmax(set->effort.loops * set->rows, 1), 1e15);
	focus->effort.nesting++;
	focus->effort.revisits += set->wandered && set->effort.nesting > 0 ? 1 : 0;
	return focus;
}

NodeSet *
set_empty(void)
{
	return palloc0(sizeof(NodeSet));
}

/* The share of the collection that a scan within the set's scope reads. */
double
set_share(Translator *tr, const NodeSet *set)
{
	return set->scope != NULL ? 1 / count_documents(tr->statistics) : tr->share;
}

Flow
set_flow(Translator *tr, const NodeSet *set)
{
	return (Flow){set->classes, set_is_complete(set), set_share(tr, set), set->rows, 0,
				  set->peers,	set->parents};
}

NodeSet *
set_complete(Translator *tr, Bitmapset *classes, Bitmapset *useful, Term *scope)
{
	NodeSet *set = set_empty();

	set->useful = bms_intersect(classes, useful);
	set->classes = bms_is_empty(set->useful) ? NULL : classes;
	set->scope = scope != NULL ? scope : tr->scope;
	set->rows = count_nodes(tr->statistics, set->useful) * set_share(tr, set);
	set->effort.loops = 1;
	return set;
}

NodeSet *
set_at(Binding *node, Effort effort)
{
	NodeSet *set = set_empty();

	set->block = rel_block();
	set->single = true;
	set->rows = 1;
	set->effort = effort;
	return set_with(set, node);
}

/* The set whose nodes are now these, in the same block.  NULL stands for none. */
NodeSet *
set_with(NodeSet *set, Binding *node)
{
	if (node == NULL || term_is(term_all(set->block->conditions), false))
		return set_empty();
	set->node = node;
	set->classes = set->useful = node->classes;
	return set;
}

NodeSet *
set_open(Translator *tr, NodeSet *set)
{
	Link link = {.kind = LINK_ALL, .possible = tr->map->all, .scope = set->scope};

	if (set_is_empty(set) || !set_is_complete(set))
		return set;
	set->block = rel_block();
	set->effort.blind |= set->scope != NULL;
	return set_with(set, link_nodes(tr, set->block, &link, set->classes, set->useful));
}

NodeSet *
set_select(NodeSet *set, Term *condition)
{
	rel_select(set->block, condition);
	return set_with(set, set->node);
}

NodeSet *
set_narrow(Translator *tr, NodeSet *set, const Bitmapset *classes)
{
	if (set_is_empty(set))
		return set;
	rel_select(set->block, class_test(tr, set->node, classes));
	return set_with(set, binding_narrow(set->node, classes));
}

/* Gives the set a new block over its old one.  The caller says what its node is there. */
Range *
set_enclose(NodeSet *set, const char *word)
{
	Range *range = range_rel(set->block, word);

	set->block = rel_block();
	return rel_join(set->block, range);
}

NodeSet *
set_wrap(NodeSet *set, const char *word)
{
	return set_with(set, binding_export(set->node, set_enclose(set, word)));
}

/* The nodes of "inner" for each node of "outer", which may give duplicates. */
NodeSet *
set_join(NodeSet *outer, NodeSet *inner)
{
	if (set_is_empty(inner))
		return inner;
	outer->single &= inner->single;
	outer->peers = 0;
	outer->wandered |= inner->wandered;
	outer->rows *= inner->rows;
	outer->effort.blind |= inner->effort.blind;
	return set_with(outer, binding_export(inner->node,
										  rel_join(outer->block, range_rel(inner->block, "step"))));
}

/* DISTINCT would also compare whatever else is exported later. */
NodeSet *
set_distinct(Translator *tr, NodeSet *set)
{
	Term *identity;

	if (set_is_empty(set) || set->single)
		return set;
	identity = identity_term(tr, set->node);
	set->block->distinct_on = list_make1(identity);
	set->block->order = list_make1(sort_key(identity, false));
	set->rows = fmin(set->rows, count_nodes(tr->statistics, set->classes));
	set->effort.blind = true;
	return set_wrap(set, "nodes");
}

NodeSet *
set_union(Translator *tr, List *sets, bool distinct)
{
	NodeSet *result = set_empty();
	List *blocks = NIL;
	List *nodes = NIL;
	NodeSet *last = result;
	bool overlap = false;
	ListCell *cell;

	foreach(cell, sets)
	{
		NodeSet *set = set_open(tr, lfirst(cell));

		if (set_is_empty(set))
			continue;
		overlap |= bms_overlap(result->classes, set->classes);
		result->classes = bms_union(result->classes, set->classes);
		result->rows += set->rows;
		result->wandered |= set->wandered;
		blocks = lappend(blocks, set->block);
		nodes = lappend(nodes, set->node);
		last = set;
	}
	if (list_length(blocks) < 2)
		return last;
	result->effort = last->effort;
	result->effort.blind = true;
	result->block = rel_combine(REL_UNION, blocks);
	result->node = binding_derived(set_enclose(result, "nodes"), nodes, result->classes);
	result = set_with(result, result->node);
	return distinct && overlap ? set_distinct(tr, result) : result;
}

/* For predicates that do not count positions, or that look at one node at a time. */
NodeSet *
set_filter(Translator *tr, NodeSet *set, List *predicates)
{
	ListCell *cell;

	foreach(cell, cheapest_first(tr, predicates))
	{
		const PathEstimate *estimate = estimate_expr(tr, lfirst(cell));

		set = set_open(tr, set);
		if (set_is_empty(set))
			break;
		set = set_select(set, predicate_test(tr, focus_on(set), lfirst(cell)));
		set->rows *= estimate->selectivity;
		set->effort.blind |= !estimate->plain;
	}
	return set;
}

/* The node at which a path starts, if it is the context node or a variable's. */
Binding *
path_origin(Translator *tr, const Focus *focus, const XPath *path)
{
	if (path->kind != XP_PATH || path->absolute)
		return NULL;
	if (path->input == NULL)
		return focus->node;
	return path->input->kind == XP_VARIABLE ? find_variable(tr, path->input)->node : NULL;
}

static NodeSet *
set_of_roots(Translator *tr, const Focus *focus)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	bool all = focus->node == NULL || tr->request->kind == QUERY_MATCH;
	NodeSet *set = set_complete(tr, roots, roots, all ? NULL : document_start(tr, focus->node));

	set->single = set->scope != NULL;
	if (!all)
	{
		set->wandered = true;
		set->effort = focus->effort;
	}
	return set;
}

static NodeSet *
set_of_path(Translator *tr, const Focus *focus, XPath *path)
{
	NodeSet *start;

	if (path->input != NULL)
		start = set_of(tr, focus, path->input);
	else if (path->absolute || focus->node == NULL)
		start = set_of_roots(tr, focus);
	else
		start = set_at(focus->node, focus->effort);
	return apply_steps(tr, start, path->steps);
}

/* The result may be complete. */
NodeSet *
set_of(Translator *tr, const Focus *focus, XPath *expr)
{
	List *sets = NIL;
	ListCell *cell;

	check_stack_depth();
	if (bms_is_empty(expr->classes))
		return set_empty();
	switch (expr->kind)
	{
		case XP_PATH:
			return set_of_path(tr, focus, expr);
		case XP_FILTER:
			return filter_in_document_order(tr, set_of(tr, focus, expr->input), expr->predicates,
											focus->node == NULL &&
												tr->request->kind != QUERY_MATCH);
		case XP_VARIABLE:
			return set_at(find_variable(tr, expr)->node, focus->effort);
		case XP_UNION:
			foreach(cell, expr->args)
				sets = lappend(sets, set_of(tr, focus, lfirst(cell)));
			return set_union(tr, sets, true);
		default:
			return set_by_identifier(tr, focus, linitial(expr->args));
	}
}
