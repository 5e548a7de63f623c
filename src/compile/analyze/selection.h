/*
 * selection.h
 *	  Recognises the conditions on a node's value that an index can serve.
 */
#ifndef XPRA_COMPILE_ANALYZE_SELECTION_H
#define XPRA_COMPILE_ANALYZE_SELECTION_H

#include "compile/state.h"

/* A comparison of a node-set with a constant, or a search for a constant in it. */
typedef struct Selection
{
	IndexKind kind;		 /* that would serve it */
	Expression *subject; /* the node-set */
	Expression *operand; /* the constant */
	bool first_only;	 /* the node-set is converted, so only its first node counts */
} Selection;

extern bool as_selection(const Expression *expr, Selection *selection);

/* Is it a string literal or variable that is not empty? */
extern bool is_filled_string(const Expression *expr);

/* Do indexes cover most nodes of these classes? */
extern bool is_indexed(const Compiler *cc, const Bitmapset *classes, IndexKind kind);

/* Has xpra.explain recommend the indexes that these classes lack. */
extern void suggest_index(Compiler *cc, const Bitmapset *classes, IndexKind kind);

#endif
