/*
 * last_texts.h
 *	  Counts anew where the last text node starts in the columns of own tables.
 */
#ifndef XPRA_STORE_UPGRADE_LAST_TEXTS_H
#define XPRA_STORE_UPGRADE_LAST_TEXTS_H

#include "mapping/collection.h"

/*
 * The UPDATE commands for the next few rows of a table that have a wrong count; NIL at the end.
 * "next" is the id to go on from, and starts at 0.  The runs must be filled.
 */
extern List *last_text_corrections(const Collection *collection, const Table *table, int64 *next);

#endif
