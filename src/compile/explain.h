/*
 * explain.h
 *	  The lines of xpra.explain: what each pass made of a query.
 */
#ifndef XPRA_COMPILE_EXPLAIN_H
#define XPRA_COMPILE_EXPLAIN_H

#include "compile/normalise/normalise.h"

/* Returns a list of char *. */
extern List *explain_query(Compiler *cc, const ParsedQuery *parsed, Rel *rel);

#endif
