/*
 * selection.h
 *	  Recognises the conditions on a node's value that an index can serve.
 */
#ifndef XPRA_COMPILE_ANALYZE_SELECTION_H
#define XPRA_COMPILE_ANALYZE_SELECTION_H

#include "compile/state.h"

/*
 * A comparison of a node-set with a constant, a search for a constant in it, or one of the tests
 * below on the context node.
 */
typedef struct Selection
{
	IndexKind kind;		 /* that would serve it */
	Expression *subject; /* the node-set */
	Expression *operand; /* the constant */
	bool first_only;	 /* the node-set is converted, so only its first node counts */
} Selection;

extern bool as_selection(const Expression *expr, Selection *selection);

/* Is the string in a list?  That is the text of a JSON array, with about so many members. */
extern Expression *make_list_test(Expression *string, IndexKind kind, Expression *list,
								  int members);

/*
 * A prefilter for a comparison of the context node with a date: see runtime/indexed/date_keys.h.
 * "stands_alone" says that the comparison fails if the node's path has another node.
 */
extern Expression *make_date_test(XPathOp op, Expression *bound, bool stands_alone);

extern bool is_date_test(const Expression *expr);
extern bool tests_only_date(const Expression *test);

/* Has the first of two such tests do the work of both. */
extern void merge_date_tests(Expression *test, const Expression *other);

/* Is it a string literal or variable that is not empty? */
extern bool is_filled_string(const Expression *expr);

/* Do indexes cover most nodes of these classes? */
extern bool is_indexed(const Compiler *cc, const Bitmapset *classes, IndexKind kind);

/* Has xpra.explain recommend the indexes that these classes lack. */
extern void suggest_index(Compiler *cc, const Bitmapset *classes, IndexKind kind);

#endif
