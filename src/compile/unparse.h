/*
 * unparse.h
 *	  Shows parts of the typed tree as XPath, for messages and xpra.explain.
 */
#ifndef XPRA_COMPILE_UNPARSE_H
#define XPRA_COMPILE_UNPARSE_H

#include "compile/typed_tree.h"

extern char *expression_text(const Expression *expr);
extern char *steps_text(List *steps);
extern char *step_text(const Step *step);

#endif
