/*
 * reverse.h
 *	  A step, taken the other way: from its nodes to the context nodes that lead to them.
 */
#ifndef XPRA_COMPILE_COST_REVERSE_H
#define XPRA_COMPILE_COST_REVERSE_H

#include "compile/state.h"

/* "from" are the classes of its context nodes.  A step that counts positions never can be. */
extern bool can_reverse(const Compiler *cc, const Step *step, const Bitmapset *from);
extern bool can_reverse_path(const Compiler *cc, List *steps, const Bitmapset *from);

/* A self step with the same classes and predicates. */
extern Step *step_as_vertex(const Compiler *cc, const Step *step);

/* Steps from the nodes of "step", whatever its predicates, to those context nodes that pass
 * "vertex". */
extern List *steps_back(const Compiler *cc, const Step *step, const Step *vertex);

/* The same for several steps, with their predicates, back to nodes of the classes "starts". */
extern List *path_back(const Compiler *cc, List *steps, Bitmapset *starts);

#endif
