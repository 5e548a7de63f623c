/*
 * row_rules.c
 *	  Rewrites for users' tables.  They bring a test to a form that can be run from its far end.
 */
#include "postgres.h"

#include "compile/rewrite/rules.h"

/* is-to-key: between rows of one table, "is" compares their keys, which is a join.  Not so for
 * attributes. */
void
is_to_key(Compiler *cc, Expression *expr)
{
	int type;

	if (expr->kind != XP_NODE_ORDER || expr->op != OP_IS ||
		!bms_get_singleton_member(bms_union(((Expression *) linitial(expr->args))->classes,
											((Expression *) lsecond(expr->args))->classes),
								  &type) ||
		class_kind(cc->map, type) != CLASS_ELEMENT)
		return;
	REWROTE(cc, "%s compares keys", expression_text(expr));
	*expr = *make_comparison(linitial(expr->args), OP_EQ, lsecond(expr->args));
}

/* flatten-filter: (a/b)[p] is a/b[p], since no predicate counts positions. */
void
flatten_filter(Compiler *cc, Expression *expr)
{
	Expression *path = expr->input;
	Step *last;

	if (expr->kind != XP_FILTER || path->kind != XP_PATH || path->steps == NIL)
		return;
	REWROTE(cc, "%s is one path", expression_text(expr));
	last = llast(path->steps) = copy_step(llast(path->steps));
	last->predicates = list_concat(last->predicates, expr->predicates);
	*expr = *path;
}

/* push-comparison: a//b = /c is a//b[. = /c].  Not so beside a boolean, which takes the path for
 * one. */
void
push_comparison(Compiler *cc, Expression *expr)
{
	for (int i = 0; i < 2 && expr->kind == XP_COMPARE; i++)
	{
		Expression *path = list_nth(expr->args, i);
		Expression *other = list_nth(expr->args, 1 - i);

		if (!is_relative_path(path) || count_converging_steps(path) == 0 ||
			other->type == VALUE_BOOLEAN || uses_context_node(other))
			continue;
		REWROTE(cc, "%s becomes a predicate of its last step", expression_text(expr));
		llast(path->steps) = step_with_predicate(
			llast(path->steps),
			make_comparison(make_context_node(), i == 0 ? expr->op : mirror_op(expr->op), other));
		*expr = *make_call(FN_BOOLEAN, list_make1(path));
	}
}
