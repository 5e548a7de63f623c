/*
 * notices.h
 *	  Finds the parts of a typed query that can never match, to tell the user.
 */
#ifndef XPRA_COMPILE_ANALYZE_NOTICES_H
#define XPRA_COMPILE_ANALYZE_NOTICES_H

#include "compile/state.h"

/* Returns a list of Notice.  The names of which it says nothing go into Compiler.tested_names. */
extern List *find_notices(Compiler *cc);

#endif
