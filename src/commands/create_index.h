/*
 * create_index.h
 *	  What other commands need of xpra.create_index.
 */
#ifndef XPRA_COMMANDS_CREATE_INDEX_H
#define XPRA_COMMANDS_CREATE_INDEX_H

#include "mapping/collection.h"

/* Makes the indexes that the listed paths need, and drops those that none needs any more. */
extern void synchronize_indexes(Collection *collection);

#endif
