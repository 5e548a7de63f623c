/*
 * create_index.h
 *	  The value indexes of a collection.
 */
#ifndef XPRA_COMMANDS_CREATE_INDEX_H
#define XPRA_COMMANDS_CREATE_INDEX_H

#include "compile/compile.h"
#include "mapping/collection.h"

/* Adds to source->indexed what xpra.create_index has covered. */
extern void note_indexed_classes(Source *source, const Collection *collection);

#endif
