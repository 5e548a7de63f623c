/*
 * automaton.h
 *	  A closure of regular XPath as a finite automaton, by Glushkov's construction.
 *
 * A closure inside another would run anew from each node that the outer one finds.  One fixpoint
 * over pairs of a node and a state visits each pair once, however deep the closures nest.
 */
#ifndef XPRA_COMPILE_COST_AUTOMATON_H
#define XPRA_COMPILE_COST_AUTOMATON_H

#include "compile/typed_tree.h"

/* The state of the context nodes.  The others count from 1. */
#define START_STATE 0

/* The only way into one state. */
typedef struct Transition
{
	Bitmapset *from; /* states */
	List *steps;
} Transition;

typedef struct Automaton
{
	List *transitions; /* of Transition; the first leads to state 1, and so on */
	Bitmapset *accepting;
} Automaton;

/* Leaves out the closure's own predicates. */
extern Automaton *closure_automaton(const ClassMap *map, const Step *closure);

/* Would a fixpoint over nodes alone repeat work that the automaton's states save? */
extern bool closure_needs_states(const Step *closure);

#endif
