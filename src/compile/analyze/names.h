/*
 * names.h
 *	  The pass "name": gives a query on an open collection a type graph of its own.
 */
#ifndef XPRA_COMPILE_ANALYZE_NAMES_H
#define XPRA_COMPILE_ANALYZE_NAMES_H

#include "compile/state.h"

/* Replaces the compiler's source, if that is open. */
extern void list_names(Compiler *cc);

#endif
