/*
 * plan.h
 *	  The plan: how each part of a query is to be run.
 *
 * The pass "choose" makes it, and is the only one to compare costs.  The emitter turns it into
 * algebra and chooses nothing, and xpra.explain shows it.
 */
#ifndef XPRA_COMPILE_COST_PLAN_H
#define XPRA_COMPILE_COST_PLAN_H

#include "compile/state.h"

/* What holds of a node-set for any data.  Only this may decide what the SQL leaves out. */
typedef struct Proved
{
	Bitmapset *classes;

	/* If set, it has all nodes of these classes in its documents, less some that are not useful. */
	Bitmapset *all_of;
	bool at_most_one;
	bool disjoint;			  /* no node lies inside another */
	bool in_context_document; /* it comes from an absolute path in a predicate or column */
} Proved;

/* A scan of "all_of" may be replaced by one of their children, which then come from any of them. */
static inline Bitmapset *
possible_classes(const Proved *proved)
{
	return proved->all_of != NULL ? proved->all_of : proved->classes;
}

/* What is likely.  A wrong estimate may make a query slow, but never wrong. */
typedef struct Estimated
{
	double rows;
	double fraction;   /* of the collection that a scan for it reads */
	double unfiltered; /* its rows but for predicates, if it is disjoint; else 0 */
	bool of_parents;   /* it was reached from below, so large families are the likely ones */
	bool converged;	   /* different context nodes may give it the same node */
} Estimated;

/* How often something is evaluated. */
typedef struct Evaluation
{
	double loops;
	int depth;	  /* enclosing predicates */
	int revisits; /* of those, the ones whose context nodes may come up more than once */
	bool opaque;  /* PostgreSQL cannot estimate the rows here, so no join is left to it */
} Evaluation;

typedef struct SetProperties
{
	Proved proved;
	Estimated estimated;
	Evaluation evaluation;
} SetProperties;

/* The method for a step, and why. */
typedef struct MethodChoice
{
	Method method;
	bool forced;			   /* by xpra.descendant_strategy */
	double costs[NUM_METHODS]; /* infinite for a method that is not possible */
	double loops; /* how often the step runs; METHOD_SEMIJOIN also costs COST_SET_UP for them all */
	double contexts;
	double rows; /* before the predicates */
} MethodChoice;

typedef enum ChoiceKind
{
	CHOICE_METHOD,		/* for a step */
	CHOICE_EXPRESSION,	/* a closure follows the CSTs' path expression, which is "steps" */
	CHOICE_TURN_ARCS,	/* a path runs as "steps", from its selective end */
	CHOICE_SKIP_VERTEX, /* "steps" run as one step */
} ChoiceKind;

/* What xpra.explain says of how some steps became operators. */
typedef struct Choice
{
	ChoiceKind kind;
	const Step *step;
	List *steps;
	MethodChoice method;
} Choice;

/* The groups of nodes within which positions count. */
typedef enum Grouping
{
	GROUP_ALL,
	GROUP_PARENT,
	GROUP_DOCUMENT,
	GROUP_EACH /* every node is alone */
} Grouping;

typedef enum SetOperator
{
	SET_SCAN,	  /* all nodes of its classes */
	SET_BATCHES,  /* the nodes of "batch", in each frame */
	SET_GIVEN,	  /* the argument "context" */
	SET_CONTEXT,  /* the context node */
	SET_VARIABLE, /* the node of "local", or else of "variable" */
	SET_MOVE,	  /* "move" from "input" */
	SET_SEMIJOIN, /* the nodes of "input" that have a node of "other" on "axis" */
	SET_FILTER,	  /* the nodes of "input" for which "scalar" holds */
	SET_FOR_EACH, /* "other" with each node of "input" as the context; keeps duplicates */
	SET_UNION,	  /* of "branches"; keeps duplicates */
	SET_DISTINCT,
	SET_FIXPOINT,  /* "other" again and again, from "input" on */
	SET_AUTOMATON, /* the same with states, and "branches" as the transitions; keeps duplicates */
	SET_KEEP_ONE,  /* in each group of "input", the node at "range" */
	SET_NUMBER, /* numbers each group, and keeps "range" or else those for which "scalar" holds */
	SET_PICK,	/* for each node of "input", those of "other" on "axis" at "range" or "scalar" */
	SET_LOOKUP, /* the nodes of "other" that may have a wanted key; keeps duplicates */
	SET_AMONG,	/* the nodes of "input" that are in "other"; or that are not, if it is "negated" */
	SET_OF_SEQUENCE, /* the nodes of "sequence"; keeps duplicates */
	SET_IDENTIFIERS	 /* the ID attributes that some tokens name; may keep duplicates */
} SetOperator;

/* The values of some nodes, or one scalar, or some items.  All are NULL for an empty set. */
typedef struct KeyPlan
{
	struct SetPlan *nodes;
	struct ScalarPlan *scalar;
	struct SequencePlan *items;
} KeyPlan;

/* NULL is the plan of a set that is proved to be empty. */
typedef struct SetPlan
{
	SetOperator op;
	SetProperties props;
	List *choices; /* of Choice */

	struct SetPlan *input;
	struct SetPlan *other;
	List *branches; /* of SetPlan */
	struct ScalarPlan *scalar;

	/* SET_BATCHES */
	struct BatchPlan *batch;
	bool has_values; /* all text inside its nodes is packed too */
	List *lifted;	 /* of BatchPlan: those that the columns of its rows read */

	int variable;
	Local *local;
	struct SequencePlan *sequence;
	bool negated;
	bool other_is_shared; /* SET_AMONG: it has no context node */
	Move move;
	Axis axis;
	Repeat repeat; /* SET_FIXPOINT */
	bool fenced;   /* SET_SEMIJOIN, SET_FILTER: its input is planned on its own */

	/* SET_FILTER: if the input is a union by type, each of its branches gets the condition. */
	bool in_branches;

	/* SET_AUTOMATON: it has a branch for each transition, which may be NULL. */
	const struct Automaton *automaton;

	/* SET_LOOKUP.  With an "input", it finds only those on "axis" from each of that one's nodes. */
	KeyPlan listed; /* for each node of "other" */
	KeyPlan wanted; /* has no context node */
	ValueType key_type;
	bool by_value; /* "other" is listed under its values, and not their hashes, so none is false */

	/* Positions.  "range" is all 0 if it does not apply. */
	PositionRange range;
	Grouping grouping;
	bool backward;
	bool needs_size;

	/*
	 * SET_IDENTIFIERS.  The tokens are in "scalar" if there is one, else in the value of each node
	 * of "input".  They name elements of that node's document, or of any document if there is no
	 * input.
	 */
	Method method;		  /* METHOD_PROBE or METHOD_SEMIJOIN */
	bool scalar_on_input; /* its context is that node, and not the set's own context */
} SetPlan;

/* How a context node finds its part of a gathered set. */
typedef enum Lookup
{
	LOOKUP_COLLECTION, /* all of it */
	LOOKUP_DOCUMENT,   /* what is in the document of "origin" */
	LOOKUP_AXIS,	   /* what is on "axis" from "origin" */
	LOOKUP_NODE		   /* what belongs to the one node of "origin" */
} Lookup;

/* A set that is computed once for all context nodes, in place of a subquery for each. */
typedef struct Gathered
{
	SetPlan *set;  /* has no context node */
	SetPlan *rest; /* leads from each of its nodes to those to compare or count; or NULL */
	Lookup lookup;
	SetPlan *origin; /* for SCALAR_MEMBER it may have several nodes, and any of them will do */
	Axis axis;
} Gathered;

typedef enum Aggregate
{
	AGGREGATE_COUNT,
	AGGREGATE_SUM,
	AGGREGATE_MIN,
	AGGREGATE_MAX
} Aggregate;

typedef enum ScalarOperator
{
	/* Of "args". */
	SCALAR_TERM,	 /* "term": a constant or a parameter */
	SCALAR_CONVERT,	 /* to the plan's type */
	SCALAR_OR_EMPTY, /* '' for a null string */
	SCALAR_CALL,	 /* of "function" */
	SCALAR_CONCAT,
	SCALAR_NEGATE,
	SCALAR_AND,
	SCALAR_OR,
	SCALAR_NOT,
	SCALAR_COMPARE, /* by "comparison"; both have the same type */
	SCALAR_CASE,	/* a condition and two values */
	SCALAR_ARRAY,	/* an SQL array of items */

	/* Of the context. */
	SCALAR_POSITION,
	SCALAR_SIZE,
	SCALAR_POSITION_IS,			 /* its argument */
	SCALAR_STORED_POSITION,		 /* is the context node's stored position "position"? */
	SCALAR_WITH_STORED_POSITION, /* its argument, with that position as position() */
	SCALAR_CLASS_TEST,			 /* is the context node of "classes"? */
	SCALAR_PARENT_CLASS_TEST,
	SCALAR_VALUE_TEST, /* "value_test" on the context node, with its argument as the operand */

	/* Of the context node, in "batch". */
	SCALAR_IN_BATCH,
	SCALAR_BATCH_MARK,
	SCALAR_BATCH_NODE,	   /* the id of the node that its mark names */
	SCALAR_BATCH_PROPERTY, /* "property"; of the node that its argument names, if it has one */
	SCALAR_BATCH_CHILDREN, /* a row for the id of each child of the same */
	SCALAR_BATCH_FAMILY, /* "function" of its first argument's children, and of the other arguments
						  */

	/* Of the document node: how many nodes of "classes" it holds, up to "position" unless 0. */
	SCALAR_COUNT_IN_RUNS,

	/* Of "set"; or of "gathered", if there is one. */
	SCALAR_SUMMARY, /* has the set's one node a node of "classes" on "axis"? */
	SCALAR_EXISTS,
	SCALAR_FIRST,	  /* "property" of the first node, or null; among rows, "term" names the set */
	SCALAR_AGGREGATE, /* "term" if there is no node */
	SCALAR_TOTAL,	  /* the sum of its argument, a count, with each node as the context */
	SCALAR_ANY,		  /* does the value of some node compare so with its argument? */
	SCALAR_ANY_PAIR,  /* does "property" of some node compare so with that of one of "other"? */
	SCALAR_MEMBER,	  /* is its argument, or else the value of a node of "set", a gathered value? */
	SCALAR_MEMO, /* its argument, computed for each gathered node; "term" for a node not found */
	SCALAR_JOIN, /* in xpra.match: "set" is joined by value to "other", or to its argument */

	/* From here on they are emit_item_operator()'s. */
	SCALAR_LOCAL, /* the value of "local" */
	SCALAR_LET,	  /* its first argument, where "local" is the second, or else the context node */
	SCALAR_CHECK, /* its argument, unless that is an error; "set" may tell the document */
	SCALAR_NODE_ITEM, /* the context node as an item */
	SCALAR_ONCE,	  /* its argument, which has no context */

	/* Of "sequence". */
	SCALAR_HAS_ITEMS,
	SCALAR_COUNT_ITEMS,
	SCALAR_FIRST_ITEM,
	SCALAR_ALL_ITEMS, /* as an SQL array */
	SCALAR_REDUCE	  /* by the aggregate "function", which also takes its arguments */
} ScalarOperator;

/* A null boolean is false, and a null number is NaN.  Only SCALAR_FIRST gives a null string.
 * VALUE_ITEMS is one item, or null for none. */
typedef struct ScalarPlan
{
	ScalarOperator op;
	ValueType type;
	List *args; /* of ScalarPlan */
	SetPlan *set;
	SetPlan *other;
	Gathered *gathered;
	struct BatchPlan *batch;
	struct SequencePlan *sequence;
	Local *local;
	bool in_order; /* its rows, or the arguments of "and" and "or", must be taken in their order */

	Term *term;
	const char *function;
	XPathOp comparison;
	int position;
	Bitmapset *classes;
	Axis axis;
	ValueTest value_test;
	NodeProperty property;
	Aggregate aggregate;
	bool fenced; /* its subquery is planned on its own */

	/* For xpra.explain: the step whose existence it tests without running it, and how often. */
	const Step *step;
	double loops;
} ScalarPlan;

/* A column's path.  All is NULL for an empty set. */
typedef struct ColumnPlan
{
	SetPlan *nodes;
	ScalarPlan *scalar;
	struct SequencePlan *items;

	/* In place of "nodes", where batches or gathered sets have them: the first one, and how many
	 * there are. */
	ScalarPlan *value;
	ScalarPlan *id;
	ScalarPlan *count; /* NULL if there is at most one */

	Term *cell; /* for "emit": the finished value, if a subquery has it */
} ColumnPlan;

typedef struct QueryPlan
{
	bool no_rows;
	SetPlan *rows;	   /* of xpath_rel and xpra.xpath_table */
	ScalarPlan *value; /* of xpath_rel, if its path gives no nodes: computed for each of "rows" */
	struct SequencePlan
		*items;			 /* the same for a sequence; "rows" is NULL unless it is a given node */
	SetPlan *documents;	 /* if set, all the rest runs for each of these roots */
	List *variables;	 /* of SetPlan */
	List *join_order;	 /* of int: their indexes */
	List *conditions;	 /* of ScalarPlan */
	ScalarPlan *guarded; /* one more, to test only where those hold; or NULL */
	List *columns;		 /* of ColumnPlan */

	bool one_document;
	double fraction; /* of the collection that the query reads */
	double cost;
} QueryPlan;

/* The pass "choose". */
extern QueryPlan *choose_plan(Compiler *cc);

#endif
