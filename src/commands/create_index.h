/*
 * create_index.h
 *	  Brings a collection's indexes in line with its list of indexed paths.
 */
#ifndef XPRA_COMMANDS_CREATE_INDEX_H
#define XPRA_COMMANDS_CREATE_INDEX_H

#include "mapping/collection.h"

/* The indexes that the list asks for.  It is read with SQL, as the current user. */
extern List *needed_indexes(Collection *collection);

/* Creates those that are missing, and drops all others that xpra.create_index has made. */
extern void synchronize_indexes(Collection *collection, const List *needed);

#endif
