/*
 * choose.h
 *	  What the files of the pass "choose" call in each other.
 *
 * A function that is given a plan uses it up: it makes it part of its result, or drops it.  Those
 * that return a SetPlan also take NULL, the empty set.
 */
#ifndef XPRA_COMPILE_COST_CHOOSE_H
#define XPRA_COMPILE_COST_CHOOSE_H

#include "compile/cost/estimate.h"
#include "compile/cost/sequence_plan.h"

/* What is known of XPath's context. */
typedef struct Context
{
	Bitmapset *classes; /* NULL for the root of every document at once */
	Evaluation evaluation;
	struct Lifting *lifting; /* set if the context nodes are a batch */
	bool of_parents;		 /* as in Estimated */
	double unfiltered;		 /* the same */
} Context;

/* plan_nodes.c: the operators, each with the properties that follow from its inputs' */
extern Context context_of_documents(void);
extern Context context_of_each(const SetPlan *set);
extern SetPlan *plan_operator(SetOperator op, SetPlan *input);
extern SetPlan *plan_scan(Compiler *cc, Bitmapset *classes, const Bitmapset *useful,
						  const SetPlan *beside);
extern SetPlan *plan_one_node(Compiler *cc, SetOperator op, Bitmapset *classes,
							  Evaluation evaluation);
extern SetPlan *plan_context_node(Compiler *cc, Context context);
extern SetPlan *plan_narrow(SetPlan *input, const Bitmapset *classes);
extern SetPlan *plan_filter(SetPlan *input, ScalarPlan *condition);
extern SetPlan *plan_for_each(SetPlan *input, SetPlan *body);
extern SetPlan *plan_distinct(Compiler *cc, SetPlan *input);
extern SetPlan *plan_union(Compiler *cc, List *sets, bool distinct);
extern SetPlan *record_choice(SetPlan *plan, Choice choice);
extern ScalarPlan *plan_scalar(ScalarOperator op, ValueType type, List *args);
extern ScalarPlan *plan_term(Term *term, ValueType type);
extern ScalarPlan *plan_call(const char *function, ValueType type, List *args);
extern ScalarPlan *plan_conversion(ScalarPlan *value, ValueType type);
extern ScalarPlan *plan_class_test(ScalarOperator op, Bitmapset *classes);
extern Gathered *plan_gathered(SetPlan *set, Lookup lookup, SetPlan *origin, Axis axis);

/* choose_sets.c */
extern SetPlan *choose_set(Compiler *cc, Context context, Expression *expr);
extern SetPlan *choose_predicates(Compiler *cc, SetPlan *input, List *predicates);
extern SetPlan *choose_candidates(Compiler *cc, const Step *step);
extern SetPlan *path_origin(Compiler *cc, Context context, const Expression *path);

/* choose_steps.c */
extern SetPlan *choose_steps(Compiler *cc, SetPlan *input, List *steps);
extern SetPlan *choose_step(Compiler *cc, SetPlan *input, Step *step);

/* The step's classes that can be on the axis of these nodes. */
extern Bitmapset *reachable_classes(const Compiler *cc, const SetPlan *input, const Step *step);
extern SetPlan *plan_move(Compiler *cc, SetPlan *input, const Step *step, Method method);

/* row_steps.c: among the rows of users' tables */
extern SetPlan *choose_row_step(Compiler *cc, SetPlan *input, const Step *step, Choice choice);
extern ScalarPlan *choose_row_exists(Compiler *cc, Context context, SetPlan *origin, Step *step);

/* The same nodes, some of them perhaps a few times. */
extern SetPlan *keep_duplicates(SetPlan *plan);

/* choose_groups.c: a step's branches, without its predicates */
extern SetPlan *choose_group(Compiler *cc, SetPlan *input, const Step *step);

/* choose_positions.c */
extern SetPlan *choose_positional_step(Compiler *cc, SetPlan *input, const Step *step);
extern SetPlan *choose_in_order(Compiler *cc, SetPlan *input, List *predicates, Grouping grouping,
								bool backward);
extern ScalarPlan *choose_predicate(Compiler *cc, Context context, Expression *predicate);

/* choose_scalars.c: the expression's value, converted to this type */
extern ScalarPlan *choose_scalar(Compiler *cc, Context context, Expression *expr, ValueType type);

extern ScalarPlan *choose_ordinary_call(Compiler *cc, Context context, const Expression *call);

/* choose_items.c */
extern bool is_same_throughout(const Compiler *cc, Context context, const Expression *expr);
extern ScalarPlan *choose_item(Compiler *cc, Context context, Expression *expr);
extern ScalarPlan *choose_reduction(Compiler *cc, Context context, Expression *call);

/* An XP_IF, XP_LET or XP_LOCAL, in its own type. */
extern ScalarPlan *choose_control(Compiler *cc, Context context, const Expression *expr);

/* NULL for the context node. */
extern ScalarPlan *choose_let_value(Compiler *cc, Context context, const Expression *let);

/* choose_sequences.c */
extern SequencePlan *choose_sequence(Compiler *cc, Context context, Expression *expr);
extern SequencePlan *choose_items(Compiler *cc, Context context, Expression *expr);
extern SetPlan *choose_nodes_of(Compiler *cc, Context context, Expression *expr);

/* Raises an error about the expression if the plan's items have no order. */
extern void require_order(const Compiler *cc, const SequencePlan *plan, const Expression *expr);

/* per_document.c */
extern bool runs_per_document(const Compiler *cc);

/* Does each of its items come from one node of a node-set, whatever the others are? */
extern bool is_loop_over_nodes(const Expression *expr);

/* Has an absolute path the same nodes throughout the plan? */
static inline bool
reads_one_document(const Compiler *cc)
{
	return cc->plan->one_document || cc->request->kind == QUERY_MATCH || is_of_rows(cc);
}

/* choose_comparisons.c */
extern ScalarPlan *choose_comparison(Compiler *cc, Context context, Expression *expr);
extern ScalarPlan *choose_node_order(Compiler *cc, Context context, Expression *expr);
extern ScalarPlan *choose_selection(Compiler *cc, Context context, Expression *expr);

/* choose_reductions.c: from a node-set to a scalar */
extern ScalarPlan *plan_exists(Context context, SetPlan *set, Gathered *gathered);
extern ScalarPlan *choose_exists(Compiler *cc, Context context, Expression *expr);
extern ScalarPlan *choose_first(Compiler *cc, Context context, Expression *expr,
								NodeProperty property);
extern ScalarPlan *choose_aggregate(Compiler *cc, Context context, Expression *expr,
									Aggregate which);

/* decorrelate.c: each returns NULL unless gathering is possible, and cheaper */
extern bool depends_on_document_only(const Compiler *cc, Context context, const Expression *expr);
extern bool can_list(const Step *step);
extern bool can_count(Step *step);
extern bool goes_down(List *steps);
extern bool rest_keeps_apart(List *steps);
extern Gathered *gather_nodes(Compiler *cc, Context context, Expression *expr, double per_node,
							  bool stops);
extern Gathered *gather_first_step(Compiler *cc, Context context, Expression *path,
								   const Step *step);
extern Gathered *gather_to_count(Compiler *cc, Context context, Expression *path);
extern Gathered *gather_running(Compiler *cc, Context context, Expression *path, Aggregate which);
extern Gathered *gather_ancestors(Compiler *cc, Context context, Expression *path,
								  Expression **rest);
extern Gathered *gather_values(Compiler *cc, Context context, Expression *expr);
extern Gathered *gather_contexts(Compiler *cc, Context context, Expression *expr);

/* shared_origins.c: like gather_ancestors(), for any expression whose paths all start upward */
extern Gathered *gather_origins(Compiler *cc, Context context, Expression *expr,
								Expression **rebased);

/* value_lookups.c: each sets "*set" to the plan, or else returns false and changes nothing */
extern bool choose_step_by_value(Compiler *cc, SetPlan **set, const Step *step);
extern bool choose_path_by_value(Compiler *cc, Context context, const Expression *path,
								 SetPlan **set);

/* mixed_scans.c: may replace "*set" with the plan of some steps from it, and take those off the
 * list */
extern void split_mixed_scan(Compiler *cc, SetPlan **set, List **steps);

/* turn_variables.c: may change the paths of xpra.match's variables.  Returns the order to join them
 * in. */
extern List *turn_variables(Compiler *cc);

/* local_tests.c */
extern bool is_local_test(const ScalarPlan *condition);
extern void mark_only_tested(SetPlan *set);

/* reorder.c */
typedef PathEstimate (*PathEstimator)(Compiler *cc, Bitmapset *classes, List *steps,
									  double fraction);
extern List *cheapest_start(Compiler *cc, const SetProperties *start, List *steps,
							PathEstimator estimate, double cost_to_beat, double margin);
extern List *turn_arcs(Compiler *cc, const SetProperties *start, List *steps);
extern Step *skip_vertex(Compiler *cc, const SetProperties *from, Step *step, Step *next);

/* closure_steps.c: a descendant step, or among rows an ancestor step too, as regular XPath */
extern List *steps_by_expression(Compiler *cc, const Bitmapset *from, Axis axis,
								 Bitmapset *targets);
extern List *steps_by_edges(Compiler *cc, const Bitmapset *from, const Step *step,
							Bitmapset *targets);

/* "steps" if the source's shown graph still holds, and else "otherwise". */
extern Step *step_while_graph_holds(Compiler *cc, const Bitmapset *from, List *steps,
									List *otherwise, Bitmapset *targets);

#endif
