/*
 * show_plan.h
 *	  The plan in words, for xpra.explain.
 */
#ifndef XPRA_COMPILE_COST_SHOW_PLAN_H
#define XPRA_COMPILE_COST_SHOW_PLAN_H

#include "compile/cost/plan.h"

/* Both are lists of char *. */
typedef struct ShownPlan
{
	List *strategies; /* how each descendant and ancestor step runs, and why; the order of the steps
					   */
	List *operators;  /* the tree of operators, a line for each */
} ShownPlan;

extern ShownPlan show_plan(const Compiler *cc);

#endif
