/*
 * turn_variables.c
 *	  Among rows, starts a chain of xpra.match's variables at its selective end.
 *
 * "for $a in //a, $b in $a//b[q]" would walk down from every a.  It binds the same pairs as
 * "for $b in //a//b[q], $a in $b/ancestor::a", and rows come in no order anyway.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"
#include "compile/cost/reverse.h"

/* Estimates are rough, so the other end must have this many times fewer nodes. */
#define REQUIRED_GAIN 4

typedef struct ChainLink
{
	int origin;	 /* the variable at which its path starts; -1 for the root */
	int first;	 /* the one at which the chain starts */
	List *steps; /* from the root to its nodes; NIL if it is in no chain that can be turned */
	double rows;
} ChainLink;

static Expression *
path_of(const Compiler *cc, int variable)
{
	return ((NodeVariable *) list_nth(cc->tree->variables, variable))->path;
}

static ChainLink
chain_link(Compiler *cc, const ChainLink *links, int variable)
{
	const Expression *path = path_of(cc, variable);
	Bitmapset *root = bms_make_singleton(DOCUMENT_TYPE);
	ChainLink link = {-1, variable, path->steps};

	if (path->kind != XP_PATH || path->steps == NIL || bms_is_empty(path->classes) ||
		steps_are_pinned(path->steps) ||
		!can_reverse_path(cc, path->steps, path->input != NULL ? path->input->classes : root))
		return (ChainLink){0};
	if (path->input != NULL)
	{
		if (!is_match_variable(path->input) || links[path->input->node_variable].steps == NIL)
			return (ChainLink){0};
		link.origin = path->input->node_variable;
		link.first = links[link.origin].first;
		link.steps = list_concat_copy(links[link.origin].steps, path->steps);
	}
	link.rows = estimate_from_all(cc, root, link.steps, 1).rows;
	return link;
}

/* Appends the chain's variables to "order", from "last" back to the first. */
static List *
turn_chain(Compiler *cc, const ChainLink *links, int last, List *order)
{
	Bitmapset *root = bms_make_singleton(DOCUMENT_TYPE);
	Expression *turned = make_typed_path(root, links[last].steps);

	turned->absolute = true;
	for (int variable = last; variable >= 0; variable = links[variable].origin)
	{
		Expression *path = path_of(cc, variable);
		int origin = links[variable].origin;
		List *back;

		((NodeVariable *) list_nth(cc->tree->variables, variable))->path = turned;
		order = lappend_int(order, variable);
		if (origin < 0)
			break;
		back = path_back(cc, path->steps, path->input->classes);
		llast(back) = step_with_predicate(
			llast(back),
			make_typed_path(path->input->classes, path_back(cc, links[origin].steps, root)));
		turned = make_typed_path(root, back);
		turned->input = make_node_variable(cc->tree, variable);
		turned->input->classes = path->classes;
	}
	return order;
}

List *
turn_variables(Compiler *cc)
{
	int count = list_length(cc->tree->variables);
	ChainLink *links = palloc0(count * sizeof(ChainLink));
	List *order = NIL;

	for (int variable = 0; variable < count && is_of_rows(cc) && !cc->tree->joins_as_written;
		 variable++)
		links[variable] = chain_link(cc, links, variable);
	for (int first = 0; first < count; first++)
	{
		double least = links[first].rows / REQUIRED_GAIN;
		int best = first;

		for (int other = first + 1; other < count; other++)
			if (links[other].steps != NIL && links[other].first == first &&
				prefer(cc, links[other].rows, least))
				least = links[best = other].rows;
		if (best != first)
			order = turn_chain(cc, links, best, order);
		else
			order = list_append_unique_int(order, first);
	}
	return order;
}
