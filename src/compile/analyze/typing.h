/*
 * typing.h
 *	  The pass "type": gives each step and each node-set the classes that it can select.
 */
#ifndef XPRA_COMPILE_ANALYZE_TYPING_H
#define XPRA_COMPILE_ANALYZE_TYPING_H

#include "compile/state.h"

/* Sets only the fields that hold classes, so it may run again after a rewrite. */
extern void type_query(Compiler *cc);

/* The classes of the node at which a typed path starts. */
extern Bitmapset *path_start(const Expression *path);

/*
 * Recognises name() = 'x' and local-name() != 'x', and their like, where the class of the context
 * node decides it.  Of "classes", "matching" gets those for which it holds.
 */
extern bool class_decides(const ClassMap *map, const Expression *condition,
						  const Bitmapset *classes, Bitmapset **matching);

#endif
