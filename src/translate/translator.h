/*
 * translator.h
 *	  What the translator's files share.
 */
#ifndef XPRA_TRANSLATE_TRANSLATOR_H
#define XPRA_TRANSLATE_TRANSLATOR_H

#include "common/pg_prng.h"

#include "translate/translate.h"

typedef struct Translator
{
	const Collection *collection;
	const ClassMap *map;
	Statistics *statistics;
	const Request *request;
	Settings settings;
	List *variables; /* of Variable */

	/* If the query keeps to one document: its id, and the share of the collection that it is. */
	Term *scope;
	double share;

	int nsteps;
	pg_prng_state random;
	Translation *result;
} Translator;

/* translator.c */
extern void trace(Translator *tr, Section section, const char *format, ...)
	pg_attribute_printf(3, 4);
extern bool prefer(Translator *tr, double cost, double other_cost);
extern Variable *find_variable(const Translator *tr, const XPath *reference);
extern Term *collection_term(const Translator *tr);

/* Spares printing the arguments when nobody reads them. */
#define TRACE(tr, section, ...)                                                                    \
	((tr)->request->explain ? trace(tr, section, __VA_ARGS__) : (void) 0)

/* tree_util.c: building query trees, and asking about them */
extern XPath *make_expr(XPathKind kind, ValueType type, List *args);
extern XPath *make_call(XPathFunction function, ValueType type, List *args);
extern XPath *make_number(double number);
extern XPath *make_path(List *steps);
extern XPath *make_typed_path(Bitmapset *context, List *steps);
extern Step *make_step(const ClassMap *map, Axis axis, Bitmapset *classes);
extern Step *make_group(List *branches, Repeat repeat, Bitmapset *classes);
extern Step *copy_step(const Step *step);
extern Step *step_with_predicate(const Step *step, XPath *predicate);
extern Step *step_on_axis(const Step *step, Axis axis);
extern Step *fold_steps(List *steps);
extern bool is_call(const XPath *expr, XPathFunction function);
extern bool is_self_node(const Step *step);
extern bool is_context_node(const XPath *expr);
extern bool is_relative_path(const XPath *expr);
extern bool uses_function(const XPath *expr, XPathFunction function);
extern bool uses_position(const XPath *expr);
extern bool uses_context_node(const XPath *expr);
extern bool uses_nodes(const XPath *expr);
extern bool uses_node_variable(const XPath *expr);
extern bool steps_use_node_variable(List *steps);
extern bool is_fixed(const XPath *expr);
extern int count_wandering_steps(const XPath *expr);
extern bool step_is_single(const ClassMap *map, const Step *step, const Bitmapset *from);
extern bool path_is_single(const ClassMap *map, const XPath *path);
extern bool is_positional(const XPath *predicate);
extern int first_positional(List *predicates);
extern bool is_parent_test(const Step *step);
extern bool step_is_positional(const Step *step);
extern XPathOp mirror_op(XPathOp op);

/* The positions that a predicate keeps: first..last, or the last one if first is negative. */
typedef struct PositionRange
{
	int first;
	int last;
} PositionRange;

extern bool position_range(const XPath *predicate, PositionRange *range);
extern bool position_is_monotone(const XPath *predicate, Axis axis);

typedef bool (*ExprVisitor)(XPath *expr, void *arg);
extern bool any_expr(const XPath *expr, bool into_predicates, ExprVisitor visit, void *arg);

/* rewrite.c */
extern XPath *rewrite_query(Translator *tr, XPath *expr);
extern void drop_implied(Translator *tr, Step *step, const Step *next);

/* typing.c */
extern void type_query(Translator *tr, XPath *expr, Bitmapset *context);
extern bool name_comparison(const Translator *tr, const XPath *expr, const Bitmapset *classes,
							Bitmapset **matching);

/* notice.c */
extern void notice_string_order(Translator *tr, const XPath *comparison);
extern void notice_unknown_name(Translator *tr, const Step *step, const Bitmapset *from);

#endif
