/*
 * estimate.h
 *	  What steps and predicates cost, each way that they can be run.
 *
 * PostgreSQL cannot judge interval joins or closures, and takes labels and parents in the shared
 * table for independent.  So the translator chooses among those forms itself.
 */
#ifndef XPRA_TRANSLATE_ESTIMATE_H
#define XPRA_TRANSLATE_ESTIMATE_H

#include <math.h>

#include "translate/translator.h"

/* Microseconds, roughly; only their ratios matter. */
#define COST_SCAN 0.08	  /* a row of a sequential scan */
#define COST_FETCH 0.2	  /* a row through an index */
#define COST_PROBE 2.0	  /* a descent into an index */
#define COST_TEST 0.05	  /* a condition on a row, or a search in a gathered set */
#define COST_COLLECT 0.1  /* gathering a node */
#define COST_SORT 0.3	  /* sorting a node */
#define COST_ROUND 3.0	  /* a node in a fixpoint */
#define COST_STRING 5.0	  /* a string-value that is not stored */
#define COST_SET_UP 100.0 /* planning and starting one more subquery */

/* A gathered set is held in memory, so none is planned that would have more nodes. */
#define MAX_GATHERED 5e6

/* The cost of a way that is not open is infinite. */
typedef struct StepEstimate
{
	double rows; /* on the axis, before the predicates */
	double peers;
	double probe;	/* an index lookup for each context node */
	double filter;	/* a scan of the targets, tested against the gathered context nodes */
	double closure; /* a fixpoint */
	double climb;	/* to the root, from each context node */
} StepEstimate;

typedef struct PathEstimate
{
	double selectivity;
	double rows; /* of a node-set */
	double each; /* for one context node */
	double test; /* the same as a condition, which may not need the nodes */
	double once; /* for all context nodes together */
	bool indexed;
	bool plain; /* PostgreSQL can estimate it */
} PathEstimate;

typedef struct Flow
{
	Bitmapset *classes;
	bool complete; /* all nodes of the classes, and none read yet */
	double share;  /* of the collection that a scan would read */
	double rows;
	double cost;

	/* If no node of the set can lie inside another: its size but for predicates.  Else 0. */
	double peers;
	bool parents; /* it was reached from children, so large families are the likely ones */
} Flow;

extern bool step_stays_in_row(const ClassMap *map, const Step *step, const Bitmapset *from);
extern bool step_is_plain(const ClassMap *map, const Step *step, const Bitmapset *from);
extern Bitmapset *step_as_scan(const Translator *tr, const Step *step, const Bitmapset *from);
extern bool has_nearest_ancestor(const ClassMap *map, const Bitmapset *classes);

extern double estimate_scan(Translator *tr, const Bitmapset *classes, List *predicates,
							double share);
extern StepEstimate estimate_step(Translator *tr, const Step *step, Flow flow);
extern bool children_by_scan(Translator *tr, const Step *step, Flow from);
extern char *explain_estimate(const StepEstimate *estimate, double rows);
extern Flow estimate_steps(Translator *tr, Flow flow, List *steps);
extern Flow estimate_from_all(Translator *tr, Bitmapset *classes, List *steps, double share);
extern const PathEstimate *estimate_expr(Translator *tr, XPath *expr);
extern Flow estimate_in_all_documents(Translator *tr, XPath *expr);
extern double value_cost(Translator *tr, const XPath *expr);
extern List *cheapest_first(Translator *tr, List *predicates);

/* reroot.c */
extern List *reroot_path(Translator *tr, Bitmapset *start, List *steps, double share);
extern Step *skip_vertex(Translator *tr, Flow from, Step *step, Step *next);

/* selection.c */
typedef struct Selection
{
	IndexKind kind; /* that would serve it */
	XPath *subject; /* a node-set, taken as a string or a number */
	XPath *operand; /* the same for every node */
	bool converted; /* only the subject's first node counts */
} Selection;

extern bool as_selection(const XPath *expr, Selection *selection);
extern bool is_short_string(const Translator *tr, const XPath *expr);
extern bool is_indexed(const Translator *tr, const Bitmapset *classes, IndexKind kind);
extern void suggest_index(Translator *tr, const Bitmapset *classes, IndexKind kind);

/* implied.c */
extern void push_into_single_path(Translator *tr, XPath *expr);
extern void add_implied(Translator *tr, Step *step, const Step *next);
extern XPath *filter_as_test(Translator *tr, const Filter *filter, XPath *path);

#endif
