/*
 * emit.h
 *	  The pass "emit": turns the plan into relational algebra.
 *
 * It makes no choice by cost, and leaves all that depends on the storage to the back end.  A set
 * may turn out to be empty here, when a condition folds to false.
 */
#ifndef XPRA_COMPILE_EMIT_EMIT_H
#define XPRA_COMPILE_EMIT_EMIT_H

#include "compile/cost/plan.h"

extern Rel *emit_query(Compiler *cc);

/* The rest is for this folder. */

/* XPath's context. */
typedef struct Focus
{
	Binding *node; /* NULL for the root of every document at once */
	Term *position;
	Term *size;
} Focus;

static inline Focus
focus_on(Binding *node)
{
	return (Focus){node, term_integer(1), term_integer(1)};
}

static inline Term *
node_value(const Compiler *cc, Binding *node)
{
	return cc->access->property(cc, node, NODE_VALUE);
}

/* emit_sets.c */
extern NodeSet *emit_set(Compiler *cc, Focus focus, const SetPlan *plan);

/* The nodes of "inner" for each node of "outer". */
extern NodeSet *join_each(const Compiler *cc, NodeSet *outer, NodeSet *inner);

/* The node of a SET_CONTEXT or a SET_VARIABLE. */
extern Binding *single_node(const Compiler *cc, Focus focus, const SetPlan *plan);

/* emit_scalars.c */
extern Term *emit_scalar(Compiler *cc, Focus focus, const ScalarPlan *plan);
extern Term *convert_term(Term *value, ValueType from, ValueType to);

/* An aggregate over the rows of a set that has just been wrapped. */
extern Term *aggregate_call(const Compiler *cc, const NodeSet *set, Aggregate which);

/* emit_gathered.c: a scalar that searches a gathered set */
extern Term *emit_search(Compiler *cc, Focus focus, const ScalarPlan *plan);

/*
 * emit_columns.c.  The block must have one range, besides those that this function has joined to
 * it.  An error in the column names "row_node".
 */
extern Term *emit_column(Compiler *cc, Rel *block, Focus focus, Binding *row_node,
						 const ColumnPlan *plan, const OutputColumn *column);
extern Term *null_column(const OutputColumn *column);

#endif
