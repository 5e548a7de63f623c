/*
 * unordered.h
 *	  Refuses what needs an order, in a query on users' tables.
 */
#ifndef XPRA_COMPILE_ANALYZE_UNORDERED_H
#define XPRA_COMPILE_ANALYZE_UNORDERED_H

#include "compile/state.h"

/* For one expression as it was written.  Its operands are checked on their own. */
extern void refuse_order(const Compiler *cc, const Expression *expr);

#endif
