/*
 * estimate.h
 *	  How many nodes an expression gives, and what it costs, without planning it.
 *
 * PostgreSQL cannot judge interval joins or closures, and takes a node's type and its parent's to
 * be independent.  So the compiler chooses among those forms itself.
 */
#ifndef XPRA_COMPILE_COST_ESTIMATE_H
#define XPRA_COMPILE_COST_ESTIMATE_H

#include <math.h>

#include "compile/cost/plan.h"

/* For one context node. */
typedef struct ExpressionEstimate
{
	double selectivity; /* as a condition */
	double rows;		/* of a node-set */
	double cost;
	double test_cost; /* as a condition, which may not need the nodes */
	double once_cost; /* as a condition that is computed once, for all context nodes */
	bool indexed;	  /* an index finds the context nodes for which it holds */
	bool estimable;	  /* PostgreSQL can estimate it */
} ExpressionEstimate;

/* Of some steps, for all their context nodes. */
typedef struct PathEstimate
{
	double rows;
	double cost;
} PathEstimate;

/* Of a step without its predicates. */
typedef struct AxisEstimate
{
	StepSize size;
	double unfiltered; /* as in Estimated */
} AxisEstimate;

/* estimate.c */
extern const ExpressionEstimate *estimate_expression(Compiler *cc, Expression *expr);
extern PathEstimate estimate_steps(Compiler *cc, SetProperties from, List *steps);

/* From all nodes of some classes, in a fraction of the collection. */
extern PathEstimate estimate_from_all(Compiler *cc, Bitmapset *classes, List *steps,
									  double fraction);

/*
 * The nodes that pass the first step's test and predicates, wherever they are, and then the rest.
 */
extern PathEstimate estimate_from_candidates(Compiler *cc, List *steps);
extern PathEstimate estimate_in_all_documents(Compiler *cc, Expression *expr);

/* Reading the nodes of some classes, through an index if one of the predicates has one. */
extern double estimate_scan(Compiler *cc, const Bitmapset *classes, List *predicates,
							double fraction);

/* Gathering the string-value of one of the expression's nodes. */
extern double cost_of_value(const Compiler *cc, const Expression *expr);

/* The order in which to test them: by an index, in the row, by existence, by computed values. */
extern List *cheapest_first(Compiler *cc, List *predicates);

/* A set of which nothing is known but this. */
extern SetProperties some_nodes(Bitmapset *classes, double rows, double fraction);

/* method.c */

/* Every choice by cost goes through this, so that xpra.plan_seed can force the unlikely ones. */
extern bool prefer(Compiler *cc, double cost, double other_cost);

/* The one place that chooses a step's method, for estimates and for plans alike. */
extern MethodChoice choose_method(Compiler *cc, const SetProperties *from, const Step *step);
extern AxisEstimate estimate_axis(Compiler *cc, const SetProperties *from, const Step *step);
extern JoinKind step_join_kind(const Compiler *cc, const Step *step, const Bitmapset *from);

/* Does xpra.descendant_strategy leave the step no other method? */
extern bool must_be_closure(const Compiler *cc, const Step *step);

/* If the step leads from all nodes of "from" to all nodes of some classes, those; else NULL. */
extern Bitmapset *step_as_scan(const Compiler *cc, const Step *step, const Bitmapset *from);

/* Is it proved that none of the step's nodes lies inside another? */
extern bool step_stays_disjoint(const Compiler *cc, const Proved *from, const Step *step);

/* Can a summary tell whether the step selects a node? */
extern bool summary_decides(const Compiler *cc, const Step *step, const Bitmapset *from);

/* row_costs.c, for the rows of users' tables */

/* For a step on an axis that is no scan.  The choice has its loops and contexts, and no costs yet.
 */
extern void choose_row_method(Compiler *cc, const SetProperties *from, const Step *step,
							  MethodChoice *choice);

/* How many nodes of some classes lie below the set, or above it. */
extern double rows_in_closure(Compiler *cc, const SetProperties *from, bool down,
							  const Bitmapset *classes);

/* The types after "from" on the walks to "targets", with the elements among those. */
extern Bitmapset *types_on_the_way(const ClassMap *map, const Bitmapset *from, bool down,
								   const Bitmapset *targets);

/* If a predicate pins the step's rows to one level below the root, how many that has; else 0. */
extern double rows_at_level(Compiler *cc, const Step *step);

/* The part of a set that passes a predicate.  It serves any kind of collection. */
extern double selectivity_among(Compiler *cc, const SetProperties *set, Expression *predicate);

/* The part of a path that runs, if only its first node is wanted. */
extern double part_to_first_node(PathEstimate path);

/* Gathering all nodes of "contexts" from which the step selects a node, by going back from those.
 */
extern double cost_of_finding_contexts(Compiler *cc, const Step *step, Bitmapset *contexts);

#endif
