/*
 * rewrite.h
 *	  The pass "rewrite": changes the tree into one that means the same and runs faster.
 */
#ifndef XPRA_COMPILE_REWRITE_REWRITE_H
#define XPRA_COMPILE_REWRITE_REWRITE_H

#include "compile/state.h"

/* The tree is canonical and typed, before and after. */
extern void rewrite_query(Compiler *cc);

#endif
