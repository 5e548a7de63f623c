/*
 * normaliser.h
 *	  What the files of the pass "normalise" call in each other.
 *
 * It spells XPath 3.1 out in the few operators that typed_tree.h lists.  An operator of XPath 1.0
 * gets only operands of XPath 1.0's four types, so the passes that know just those stay right.
 */
#ifndef XPRA_COMPILE_NORMALISE_NORMALISER_H
#define XPRA_COMPILE_NORMALISE_NORMALISER_H

#include "compile/analyze/dependencies.h"
#include "compile/analyze/sequence_types.h"
#include "compile/normalise/normalise.h"

/* The item that a predicate or a loop looks at.  Its variables are made when they are first read.
 */
typedef struct Cursor
{
	const char *name;
	Kinds kinds;
	bool is_root; /* "/" stands for it */
	bool of_loop; /* the typed tree's position() does not count its items */
	Local *item;
	Local *position;
	Local *size;
} Cursor;

/* What names and "." mean at some place in the query. */
typedef struct Scope
{
	Compiler *cc;
	QueryTree *tree;
	struct QuerySize *size;
	bool is_written;	 /* by the user, and not by this pass */
	bool reads_language; /* for lang(), which is allowed among rows that have no such column */
	bool is_guarded;	 /* a condition decides whether it is evaluated */
	const struct BoundName *names;
	Cursor *focus;		  /* XPath's */
	Cursor *context_node; /* the typed tree's, which any loop over nodes moves */
} Scope;

/* Of the query so far. */
typedef struct QuerySize
{
	int steps;
	int expressions;
} QuerySize;

/* A variable.  It has one of four meanings. */
typedef struct BoundName
{
	const struct BoundName *outer;
	const char *name;
	Cursor *cursor;
	Local *local;
	int node_variable;	 /* counted from 1 */
	const XPath *syntax; /* it is converted anew wherever it is used */
	Scope scope;		 /* of "syntax" */
} BoundName;

/* normalise.c */
extern Expression *convert(Scope scope, const XPath *syntax);
extern List *convert_all(Scope scope, List *trees);

/* scopes.c */
extern Scope with_name(Scope scope, BoundName name);
extern Cursor *make_cursor(const char *name, Kinds kinds);
extern Local *make_local(const char *name);
extern Expression *read_variable(Scope scope, const char *name);
extern Expression *cursor_item(Scope scope, Cursor *cursor);
extern Expression *cursor_position(Scope scope, Intrinsic which);
extern Expression *make_let(Local *local, Expression *value, Expression *body);

/* For the body of a cursor that is no loop's: binds the variables that stand for its context. */
extern Expression *bind_cursor(const Cursor *cursor, Expression *body);

/* XPath text in which $a, $b and $c stand for some trees. */
extern Expression *expand(Scope scope, const char *text, List *trees);

/* node_tests.c: leaves in the step's test only what classes decide */
extern void normalise_node_test(Scope scope, Step *step, const XPathStep *tree);

/* paths.c */
extern Expression *convert_path(Scope scope, const XPath *syntax);
extern Expression *convert_filter(Scope scope, const XPath *syntax);

/* The predicates must not count positions. */
extern Expression *nodes_where(Expression *nodes, List *predicates);

/* loops.c */
extern Expression *convert_binder(Scope scope, const XPath *syntax);

/* Between these two the caller converts the body, in the scope that it is given. */
extern Cursor *open_loop(Scope *scope, Expression **input, const char *name);
extern Expression *close_loop(const Cursor *cursor, Expression *input, Expression *body);
extern Expression *for_each_item(Scope scope, Expression *input, const XPath *body);
extern Expression *filter_items(Scope scope, Expression *input, const XPath *predicate);
extern Expression *make_if(Expression *condition, Expression *then, Expression *otherwise);

/* Does the condition hold for some item?  "open_loop" gave the cursor. */
extern Expression *holds_for_some(const Cursor *cursor, Expression *input, Expression *condition);

/* operators.c, comparisons.c and calls.c */
extern Expression *convert_arithmetic(Scope scope, const XPath *syntax);
extern Expression *convert_cast(Scope scope, const XPath *syntax);
extern Expression *convert_constructor(Scope scope, const XPath *syntax);
extern Expression *convert_comparison(Scope scope, const XPath *syntax);
extern Expression *convert_call(Scope scope, const XPath *syntax);

/* selections.c.  Each gives NULL for a comparison of another form. */
extern Expression *compare_with_list(Scope scope, Expression *subject, XPathOp op,
									 Expression *list);

/* A condition that raises no error, and holds wherever the comparison does. */
extern Expression *comparison_prefilter(Scope scope, const Expression *subject, XPathOp op,
										const Expression *bound, bool is_general);

/* conversions.c */
extern Expression *make_items(XPathKind kind, Kinds kinds, List *args);
extern Expression *empty_sequence(void);

/* A call of an SQL function that XPath has no name for.  Each argument is taken in its own type. */
extern Expression *internal_call(Function function, List *args);

/* The same for one that takes "nitems" items and then strings, and gives an item. */
extern Expression *item_call(const char *sql, Kinds kinds, int nitems, List *args);
extern Expression *failure(const char *code, const char *message);
extern Expression *or_else(Expression *item, Expression *fallback);
extern Expression *count_items(Expression *expr);
extern Expression *has_items(Expression *expr);

/* The same items, but an error among them is raised. */
extern Expression *checked(Expression *expr);
extern Expression *atomize(Expression *expr);

/* The same, but maps and arrays pass. */
extern Expression *without_nodes(Expression *expr);

/* The only item, if any.  More are the error with this code. */
extern Expression *only_item(Expression *expr, const char *code, const char *message);

/* Each leaves an expression of XPath 1.0's types as it is, as the later passes convert those. */
extern Expression *as_nodes(Expression *expr);
extern Expression *as_boolean(Expression *expr);
extern Expression *as_type(Expression *expr, ValueType type);

/* A boolean, or a number that is a position. */
extern Expression *as_predicate(Scope scope, Expression *expr);

#endif
