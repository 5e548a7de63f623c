/*
 * per_document.c
 *	  Decides whether a query runs on all documents at once, or on one after the other.
 *
 * A path finds the nodes of all documents together, and so does a loop over such a path.  But
 * distinct-values(//a) and (//a, //b)[3] belong to one document.  So does max(//a) inside a loop,
 * which can then be a subquery that PostgreSQL computes once for each.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"

static bool
has_sequence(Expression *expr, void *unused)
{
	return expr->type == VALUE_ITEMS || expr->kind == XP_LET;
}

static bool
reads_root_in_sequence(Expression *expr, void *unused)
{
	return has_sequence(expr, NULL) && uses_root(expr);
}

/* For an expression whose context is the root. */
static bool
needs_one_document(const Expression *expr)
{
	check_stack_depth();
	if (expr->type == VALUE_ITEMS && is_loop_over_nodes(expr))
		return needs_one_document(expr->kind == XP_FOR ? expr->input : linitial(expr->args)) ||
			   (expr->kind == XP_FOR && uses_root(loop_body(expr)));
	return any_part(expr, false, has_sequence, NULL) ||
		   any_part(expr, true, reads_root_in_sequence, NULL);
}

bool
is_loop_over_nodes(const Expression *expr)
{
	if (expr->kind == XP_ATOMIZE)
		return ((Expression *) linitial(expr->args))->type == VALUE_NODES;
	return expr->kind == XP_FOR && expr->input->type == VALUE_NODES && expr->position == NULL &&
		   expr->size == NULL;
}

bool
runs_per_document(const Compiler *cc)
{
	const QueryTree *tree = cc->tree;
	ListCell *cell;

	if (tree->rows == NULL || cc->request->context != NULL || is_of_rows(cc))
		return false;
	foreach(cell, tree->columns)
		if (any_part(lfirst(cell), true, reads_root_in_sequence, NULL))
			return true;
	return needs_one_document(tree->rows);
}
