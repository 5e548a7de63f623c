/*
 * canonical.h
 *	  The one spelling that later passes expect of what XPath can say in several ways.
 *
 * In a canonical tree:
 *	- "//" and the step after it are one step, where their meaning allows;
 *	- no step is self::node() beside another step, unless it counts positions;
 *	- a conjunction in a predicate is a list of predicates, unless it counts positions;
 *	- a comparison with a constant has that on its right, and a path on its left is just ".":
 *	  a/b = 1 is a/b[. = 1].
 */
#ifndef XPRA_COMPILE_NORMALISE_CANONICAL_H
#define XPRA_COMPILE_NORMALISE_CANONICAL_H

#include "compile/state.h"

/* Changes nothing in a tree that is canonical already. */
extern void make_canonical(Compiler *cc, QueryTree *tree);

/* Appends a step to canonical steps, and merges it with the last ones where it must. */
extern List *append_step(Compiler *cc, List *steps, Step *step);

#endif
