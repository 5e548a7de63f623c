/*
 * dependencies.h
 *	  What an expression's value depends on.
 *
 * A predicate has a context of its own, so these functions do not look into predicates unless they
 * say so.
 */
#ifndef XPRA_COMPILE_ANALYZE_DEPENDENCIES_H
#define XPRA_COMPILE_ANALYZE_DEPENDENCIES_H

#include "compile/typed_tree.h"

typedef bool (*ExpressionTest)(Expression *expr, void *arg);

/* Tries the expression and its parts, from the outside in, until the test holds for one. */
extern bool any_part(const Expression *expr, bool into_predicates, ExpressionTest test, void *arg);

extern bool uses_function(const Expression *expr, Intrinsic intrinsic);

/* position() or last(). */
extern bool uses_position(const Expression *expr);

/* Does it read the context node?  An absolute path, which needs only its document, does not. */
extern bool uses_context_node(const Expression *expr);

/* An absolute path, in predicates too. */
extern bool uses_root(const Expression *expr);

/* Does it read any node at all? */
extern bool uses_nodes(const Expression *expr);

/* A variable of xpra.match, or one that the query binds outside it.  In predicates too. */
extern bool uses_variable(const Expression *expr);
extern bool steps_use_variable(List *steps);

/* A dynamic error, in predicates too. */
extern bool can_raise(const Expression *expr);
extern bool steps_can_raise(List *steps);

/* Must it be evaluated where it stands, and for no other nodes? */
static inline bool
is_pinned(const Expression *expr)
{
	return uses_variable(expr) || can_raise(expr);
}

static inline bool
steps_are_pinned(List *steps)
{
	return steps_use_variable(steps) || steps_can_raise(steps);
}

/* A step on a sibling axis, "following" or "preceding", in predicates too. */
extern bool steps_go_sideways(List *steps);

/* A child or descendant step in one of these lists of steps, at any depth of parentheses. */
extern bool steps_go_down(List *branches);

/* The same for a step that repeats. */
extern bool steps_repeat(List *branches);

/* Does an operator or a call read the string-values of those of its arguments that are node-sets?
 */
extern bool takes_values(const Expression *expr);

/* Has it the same value in every context? */
extern bool is_constant(const Expression *expr);

/*
 * A step converges if different context nodes can reach the same node by it, as by "parent" and not
 * by "child".  This counts such steps, in predicates too.  "/" and id() count as one each.
 */
extern int count_converging_steps(const Expression *expr);

#endif
