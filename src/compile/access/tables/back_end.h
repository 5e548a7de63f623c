/*
 * back_end.h
 *	  The back end for users' own tables, whose rows have a key and their parents' keys and no more.
 */
#ifndef XPRA_COMPILE_ACCESS_TABLES_BACK_END_H
#define XPRA_COMPILE_ACCESS_TABLES_BACK_END_H

#include "compile/access/access.h"
#include "mapping/collection.h"

/* In the current memory context, which must last as long as the collection. */
extern Source *tables_source(const Collection *collection);

#endif
