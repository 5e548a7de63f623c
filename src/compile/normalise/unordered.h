/*
 * unordered.h
 *	  Refuses what needs an order, in a query on users' tables.
 */
#ifndef XPRA_COMPILE_NORMALISE_UNORDERED_H
#define XPRA_COMPILE_NORMALISE_UNORDERED_H

#include "compile/state.h"

extern _Noreturn void refuse_without_order(const Compiler *cc, const char *what);

/* For one operator or call, and what it has become.  Its operands are checked on their own. */
extern void refuse_order(const Compiler *cc, const XPath *syntax, const Expression *expr);

#endif
