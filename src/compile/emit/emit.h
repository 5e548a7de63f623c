/*
 * emit.h
 *	  The pass "emit": turns the plan into relational algebra.
 *
 * It makes no choice by cost, and leaves all that depends on the storage to the back end.  A set
 * may turn out to be empty here, when a condition folds to false.
 */
#ifndef XPRA_COMPILE_EMIT_EMIT_H
#define XPRA_COMPILE_EMIT_EMIT_H

#include "catalog/pg_type_d.h"

#include "compile/cost/sequence_plan.h"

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

static inline Term *
property_as_text(const Compiler *cc, Binding *node, NodeProperty property)
{
	Term *term = cc->access->property(cc, node, property);

	return property == NODE_ID && !is_of_rows(cc) ? term_cast(term, TEXTOID, -1) : term;
}

/* emit_sets.c */
extern NodeSet *emit_set(Compiler *cc, Focus focus, const SetPlan *plan);

/* The nodes of "inner" for each node of "outer". */
extern NodeSet *join_each(const Compiler *cc, NodeSet *outer, NodeSet *inner);

/* The node of a SET_CONTEXT or a SET_VARIABLE. */
extern Binding *single_node(const Compiler *cc, Focus focus, const SetPlan *plan);

/* A block with a row for each item.  NULL is the empty sequence. */
typedef struct Sequence
{
	Rel *block;
	Term *item; /* or else: */
	Binding *node;
	List *keys;		/* of Term: integers that ascend from item to item */
	bool in_order;	/* the rows come so without a sort, and may have no keys */
	bool is_single; /* there is one row at most */
	bool has_nulls; /* a row may have no item */
	Term *source;	/* for the result of xpath_rel: the id of a node in the item's document */
} Sequence;

/* emit_sequences.c.  Unless it is "ordered", the keys mean nothing. */
extern Sequence *emit_sequence(Compiler *cc, Focus focus, const SequencePlan *plan, bool ordered);

/* Gives it a new block over its old one, which is fenced.  Its item is then a column. */
extern Range *sequence_wrap(const Compiler *cc, Sequence *sequence, const char *word);
extern void sequence_drop_nulls(const Compiler *cc, Sequence *sequence);

/* A list of SortKey, if the block needs a sort. */
extern List *sequence_order(const Sequence *sequence);

/* emit_items.c */
extern Term *emit_item_operator(Compiler *cc, Focus focus, const ScalarPlan *plan);
extern Term *item_array(List *items);

/* emit_match.c */
extern Rel *emit_match(Compiler *cc);

/* emit_automaton.c */
extern NodeSet *emit_automaton(Compiler *cc, NodeSet *seed, const SetPlan *plan);

/* emit_scalars.c */
extern Term *emit_scalar(Compiler *cc, Focus focus, const ScalarPlan *plan);
extern Term *convert_term(Term *value, ValueType from, ValueType to);

/* Two terms that are equal just if the nodes' string-values are. */
extern void values_to_equate(const Compiler *cc, Binding *left, Binding *right, Term *values[2]);

/* An aggregate over the rows of a set that has just been wrapped. */
extern Term *aggregate_call(const Compiler *cc, const NodeSet *set, Aggregate which);

/* emit_batches.c.  With "ordered" the nodes come in document order, and need no sort. */
extern NodeSet *emit_batches(Compiler *cc, const SetPlan *plan, bool ordered);

/* The same, as a block without outputs.  The next two give those, with a row for each node. */
extern Rel *emit_frames(Compiler *cc, const SetPlan *plan, bool ordered);
extern Term *batch_column(const struct BatchPlan *plan, NodeProperty property);
extern Term *frame_document(const struct BatchPlan *plan);

/* A scalar that looks into a batch, or counts runs. */
extern Term *emit_lookup(Compiler *cc, Focus focus, const ScalarPlan *plan, List *args);

/* emit_gathered.c: a scalar that searches a gathered set */
extern Term *emit_search(Compiler *cc, Focus focus, const ScalarPlan *plan);

/* SET_LOOKUP.  "from" has no node if the plan has no input. */
extern NodeSet *emit_value_lookup(Compiler *cc, NodeSet *from, const SetPlan *plan);

/*
 * emit_columns.c.  The block must have one range, besides those that this function has joined to
 * it.  An error in the column names "row_node".
 */
extern Term *emit_column(Compiler *cc, Rel *block, Focus focus, Binding *row_node,
						 const ColumnPlan *plan, const OutputColumn *column);
extern Term *null_column(const OutputColumn *column);

#endif
