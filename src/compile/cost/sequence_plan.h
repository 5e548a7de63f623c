/*
 * sequence_plan.h
 *	  The part of the plan for sequences: a relation with a row for each item, in an order.
 */
#ifndef XPRA_COMPILE_COST_SEQUENCE_PLAN_H
#define XPRA_COMPILE_COST_SEQUENCE_PLAN_H

#include "compile/cost/plan.h"

typedef enum SequenceOperator
{
	SEQUENCE_NODES,	 /* those of "set", in document order */
	SEQUENCE_LIFTED, /* the nodes of "batch" whose ids "scalar" gives */
	SEQUENCE_ITEM,	 /* "scalar", unless it is null */
	SEQUENCE_SERIES, /* "scalar", which calls a function that returns a set */
	SEQUENCE_CONCAT, /* of "parts" */
	SEQUENCE_FOR,	 /* "body" for each item of "input" */
	SEQUENCE_LET,	 /* "body", where "variable" is "scalar", or else the context node */
	SEQUENCE_IF,	 /* "body" if "scalar" holds, and else "otherwise" */
	SEQUENCE_DISTINCT,
	SEQUENCE_REVERSE
} SequenceOperator;

/* NULL is the plan of a sequence that is proved to be empty. */
typedef struct SequencePlan
{
	SequenceOperator op;
	SetProperties props; /* it has classes just if it is of nodes alone */
	bool unordered;		 /* it comes from the rows of users' tables */
	bool is_total;		 /* SEQUENCE_ITEM: it is never empty, and raises no error */
	bool sorts_input;	 /* SEQUENCE_FOR: it visits its nodes in document order */

	SetPlan *set;
	struct BatchPlan *batch;
	ScalarPlan *scalar;
	List *parts; /* of SequencePlan */
	struct SequencePlan *input;
	struct SequencePlan *body;
	struct SequencePlan *otherwise;

	/* Each is NULL unless the body reads it. */
	Local *variable;
	Local *position;
	Local *size;
} SequencePlan;

static inline bool
has_nodes(const SequencePlan *plan)
{
	return plan != NULL && plan->props.proved.classes != NULL;
}

#endif
