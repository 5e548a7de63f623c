/*
 * rules.h
 *	  The rewrite rules, which rewrite.c lists.
 *
 * A rule finds the tree canonical and typed, and changes it in place.  What it builds needs to be
 * neither, but must share no part with the rest of the tree: see copy_expression().
 */
#ifndef XPRA_COMPILE_REWRITE_RULES_H
#define XPRA_COMPILE_REWRITE_RULES_H

#include "compile/analyze/dependencies.h"
#include "compile/analyze/positions.h"
#include "compile/state.h"
#include "compile/unparse.h"

/*
 * A rule reports each change with this, in words for xpra.explain.  The arguments are those of
 * printf.  Without a report, the tree is not typed again.
 */
#define REWROTE(cc, ...) ((cc)->rewrote = true, TRACE(cc, (cc)->rule, __VA_ARGS__))

/* filter_rules.c */
extern void push_filters(Compiler *cc);

/* pattern_rules.c */
extern void find_order_cycle(Compiler *cc);
extern void merge_parent_vertices(Compiler *cc);
extern void merge_identical_vertices(Compiler *cc);
extern void lift_joins(Compiler *cc);
extern void localise_order(Compiler *cc);
extern void merge_conditions(Compiler *cc);
extern void push_joins(Compiler *cc);

/* step_rules.c */
extern void merge_parent(Compiler *cc, List **steps);
extern void count_to_position(Compiler *cc, Expression *expr);
extern bool same_test(const Step *a, const Step *b);
extern void factor_or(Compiler *cc, Expression *expr);
extern void drop_implied(Compiler *cc, List **steps);
extern void drop_implied_by_variables(Compiler *cc);
extern void use_stored_position(Compiler *cc, List **steps);

/* index_rules.c */
extern void select_only_node(Compiler *cc, Expression *expr);
extern void merge_ranges(Compiler *cc, List **steps);
extern void add_implied(Compiler *cc, List **steps);

/* row_rules.c */
extern void is_to_key(Compiler *cc, Expression *expr);
extern void flatten_filter(Compiler *cc, Expression *expr);
extern void push_comparison(Compiler *cc, Expression *expr);

#endif
