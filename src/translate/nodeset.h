/*
 * nodeset.h
 *	  Node-sets and other values of XPath, as algebra.
 *
 * A node-set is a block with one row for each node, and no node twice.  The block may refer to
 * the context node's ranges.  It has no outputs, order or grouping of its own: a function that
 * needs those wraps the block in a new one.  Functions use up the sets that they are given.  No set
 * or scalar is ever built twice, so the SQL grows linearly with the path.
 */
#ifndef XPRA_TRANSLATE_NODESET_H
#define XPRA_TRANSLATE_NODESET_H

#include "translate/estimate.h"
#include "translate/place.h"

/* How often something is evaluated. */
typedef struct Effort
{
	double loops;
	int nesting;  /* enclosing predicates */
	int revisits; /* of those, the ones whose context nodes may come up more than once */
	bool blind;	  /* PostgreSQL cannot know how many rows there are */
} Effort;

typedef struct NodeSet
{
	/* Until a complete set is opened it has no block, and stands for all nodes of its classes. */
	Rel *block;
	Binding *node;
	Bitmapset *classes; /* none for an empty set */
	Bitmapset *useful;	/* of a complete set: the rest may be left out */
	Term *scope;		/* the id of the only document that it can be in, or NULL */
	bool single;		/* at most one node */
	bool wandered;		/* different context nodes may give it the same node */
	double rows;
	double peers; /* as in Flow: more than 0 only if no node can lie inside another */
	bool parents; /* as in Flow */
	Effort effort;
} NodeSet;

/* XPath's context. */
typedef struct Focus
{
	Binding *node; /* NULL for the root of every document at once */
	Term *position;
	Term *size;
	Effort effort;
} Focus;

#define set_is_empty(set) bms_is_empty((set)->classes)
#define set_is_complete(set) ((set)->block == NULL)

/* nodeset.c */
extern Focus *focus_on_documents(void);
extern Focus *focus_on(const NodeSet *set);
extern NodeSet *set_empty(void);
extern NodeSet *set_complete(Translator *tr, Bitmapset *classes, Bitmapset *useful, Term *scope);
extern NodeSet *set_at(Binding *node, Effort effort);
extern NodeSet *set_with(NodeSet *set, Binding *node);
extern NodeSet *set_open(Translator *tr, NodeSet *set);
extern NodeSet *set_select(NodeSet *set, Term *condition);
extern NodeSet *set_narrow(Translator *tr, NodeSet *set, const Bitmapset *classes);
extern Range *set_enclose(NodeSet *set, const char *word);
extern NodeSet *set_wrap(NodeSet *set, const char *word);
extern NodeSet *set_join(NodeSet *outer, NodeSet *inner);
extern NodeSet *set_distinct(Translator *tr, NodeSet *set);
extern NodeSet *set_union(Translator *tr, List *sets, bool distinct);
extern NodeSet *set_filter(Translator *tr, NodeSet *set, List *predicates);
extern NodeSet *set_of(Translator *tr, const Focus *focus, XPath *expr);
extern double set_share(Translator *tr, const NodeSet *set);
extern Flow set_flow(Translator *tr, const NodeSet *set);
extern Binding *path_origin(Translator *tr, const Focus *focus, const XPath *path);

/* step.c */
extern NodeSet *apply_steps(Translator *tr, NodeSet *set, List *steps);
extern NodeSet *apply_step(Translator *tr, NodeSet *set, Step *step);
extern NodeSet *step_by_filter(Translator *tr, NodeSet *set, const Step *step);
extern void link_distinct(NodeSet *set, Link *link);
extern Bitmapset *classes_to_test(const Translator *tr, const Step *step,
								  const Bitmapset *possible);

/* descendant.c, ancestor.c, sideways.c, group.c: a step's axis and test, from an open set */
extern NodeSet *step_descendant(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate);
extern NodeSet *step_ancestor(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate);
extern NodeSet *step_sibling(Translator *tr, NodeSet *set, const Step *step);
extern NodeSet *step_across(Translator *tr, NodeSet *set, const Step *step);
extern NodeSet *step_group(Translator *tr, NodeSet *set, const Step *step);

/* identifier.c */
extern NodeSet *set_by_identifier(Translator *tr, const Focus *focus, XPath *argument);

/* position.c */
extern NodeSet *step_positional(Translator *tr, NodeSet *set, const Step *step);
extern NodeSet *filter_in_document_order(Translator *tr, NodeSet *set, List *predicates,
										 bool per_document);
extern Term *predicate_test(Translator *tr, const Focus *focus, XPath *predicate);

/* gather.c: node-sets as one value, searched for each row */
extern bool can_relate(const ClassMap *map, const Bitmapset *classes, Axis axis,
					   const Bitmapset *others);
extern Term *related_test(Translator *tr, Binding *node, Axis axis, NodeSet *others);
extern Term *gather_ranges(Translator *tr, NodeSet *set, Field low, int offset, Field high);
extern Term *gather_ids(Translator *tr, NodeSet *set);
extern Term *gather_values(NodeSet *set, Term *key, Term *value);
extern Term *gather_value_set(NodeSet *set, Term *key, Term *value);
extern List *axis_bounds(Translator *tr, Binding *node, Axis axis);
extern bool can_list(const Step *step);
extern List *gather_axis(Translator *tr, Binding *node, Axis axis, NodeSet *others, bool to_count);
extern Term *count_on_axis(Translator *tr, Binding *node, Axis axis, NodeSet *others);

/* reduce.c: from a node-set to a scalar */
typedef Term *(*NodeFunction)(const Translator *tr, Binding *node);

typedef enum Aggregate
{
	AGGREGATE_COUNT,
	AGGREGATE_SUM,
	AGGREGATE_MIN,
	AGGREGATE_MAX
} Aggregate;

extern Term *nodes_exist(Translator *tr, const Focus *focus, XPath *expr);
extern Term *nodes_first(Translator *tr, const Focus *focus, XPath *expr, NodeFunction of);
extern Term *nodes_aggregate(Translator *tr, const Focus *focus, XPath *expr, Aggregate which);
extern NodeSet *all_candidates(Translator *tr, const Step *step);

/* share.c */
typedef struct SharedAncestor
{
	NodeSet *all; /* every node that it can be */
	XPath *rest;  /* the path from there */
	Term *key;	  /* its id, or null */
} SharedAncestor;

typedef struct SharedValues
{
	Term *values;
	Term *low; /* the keys that belong to the context node */
	Term *high;
	Term *prefix; /* of its values, or NULL */
} SharedValues;

extern bool share_ancestor(Translator *tr, const Focus *focus, XPath *path, SharedAncestor *shared);
extern bool share_values(Translator *tr, const Focus *focus, XPath *expr, SharedValues *shared);
extern Term *has_shared_value(const SharedValues *shared, Term *value);

/* scalar.c.  A null boolean is false and a null number is NaN; a string is never null. */
extern Term *as_boolean(Translator *tr, const Focus *focus, XPath *expr);
extern Term *as_number(Translator *tr, const Focus *focus, XPath *expr);
extern Term *as_string(Translator *tr, const Focus *focus, XPath *expr);

/* compare.c */
extern Term *comparison(Translator *tr, const Focus *focus, XPath *expr);
extern Term *node_order(Translator *tr, const Focus *focus, XPath *expr);
extern Term *selection_test(Translator *tr, const Focus *focus, XPath *expr);

/* column.c */
extern Term *column_value(Translator *tr, Rel *block, const Focus *focus, Binding *row_node,
						  XPath *expr, const OutputColumn *column);
extern Term *null_column(const OutputColumn *column);

/* match.c: returns NULL if nothing can match */
extern Rel *translate_match(Translator *tr);

/* match_rewrite.c: returns false if nothing can match */
extern bool rewrite_pattern(Translator *tr, MatchQuery *query, List **conditions);
extern int origin_variable(const MatchQuery *query, const XPath *path);
extern void trace_pattern(Translator *tr, const MatchQuery *query, List *conditions);

#endif
