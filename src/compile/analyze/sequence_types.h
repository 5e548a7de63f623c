/*
 * sequence_types.h
 *	  What is known, for any data, of an expression's items and of their number.
 */
#ifndef XPRA_COMPILE_ANALYZE_SEQUENCE_TYPES_H
#define XPRA_COMPILE_ANALYZE_SEQUENCE_TYPES_H

#include "compile/typed_tree.h"

extern Kinds kinds_of(const Expression *expr);

/* The same once nodes have become their values. */
extern Kinds atomized_kinds(Kinds kinds);

/* Has it at most one item?  The map is NULL until the tree has its classes. */
extern bool is_single(const ClassMap *map, const Expression *expr);

/* Has it at least one? */
extern bool is_total(const Expression *expr);

static inline bool
has_only(const Expression *expr, Kinds kinds)
{
	return (kinds_of(expr) & ~kinds) == 0;
}

static inline bool
may_fail(const Expression *expr)
{
	return (kinds_of(expr) & KIND(ITEM_ERROR)) != 0;
}

/* A node-set, or a sequence of nodes in any order. */
static inline bool
is_of_nodes(const Expression *expr)
{
	return kinds_of(expr) == KIND(ITEM_NODE);
}

#endif
