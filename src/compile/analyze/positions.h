/*
 * positions.h
 *	  Recognises the predicates that count positions, and what follows from them.
 */
#ifndef XPRA_COMPILE_ANALYZE_POSITIONS_H
#define XPRA_COMPILE_ANALYZE_POSITIONS_H

#include "compile/typed_tree.h"

/* In place of a position: the last. */
#define LAST_POSITION (-1)

/* The positions from "first" to "last".  If they are negative they count from the end, and are
 * equal. */
typedef struct PositionRange
{
	int first;
	int last;
} PositionRange;

/* Does a predicate depend on the other nodes of its step? */
extern bool counts_positions(const Expression *predicate);
extern bool any_counts_positions(List *predicates);

/*
 * Must it see just the nodes that the steps and predicates before it leave?  That is so if it
 * counts positions, and also if it can raise an error.
 */
extern bool is_positional(const Expression *predicate);
extern bool step_is_positional(const Step *step);

/* The index of the first positional predicate, or the length of the list. */
extern int first_positional(List *predicates);

/* Recognises [3], [last()], [position() = 3], [position() < 3] and their like. */
extern bool position_range(const Expression *predicate, PositionRange *range);

/* The number in [$n] or [position() = $n + 1], which is the same for all nodes; else NULL. */
extern Expression *constant_position(Expression *predicate);

/* Recognises [last() - 2], and gives it the position -3. */
extern bool position_from_end(const Expression *predicate, PositionRange *range);

/*
 * The greatest position for which a predicate can hold, as 3 for [position() > 1 and position() <
 * 4]; or 0 if there is none, or if the predicate needs the number of nodes.
 */
extern int position_limit(const Expression *predicate);

/*
 * On a sideways axis, one context node reaches every node that the others do.  May a step with this
 * predicate start from that node alone?  It may with [position() > 3], and with [last() - 1] on
 * every axis but "preceding".
 */
extern bool position_is_monotone(const Expression *predicate, Axis axis);

/* Does a typed step, or path, select at most one node for each context node? */
extern bool step_selects_one(const ClassMap *map, const Step *step, const Bitmapset *from);
extern bool path_selects_one(const ClassMap *map, const Expression *path);

/* The operator that means the same with its operands swapped. */
extern XPathOp mirror_op(XPathOp op);

#endif
