/*
 * indexed_paths.h
 *	  Reads the list of the paths that xpra.create_index has indexed.
 */
#ifndef XPRA_QUERY_INDEXED_PATHS_H
#define XPRA_QUERY_INDEXED_PATHS_H

#include "compile/compile.h"
#include "mapping/collection.h"

/* A command that changes indexes needs the "latest" list, or would drop what others have just made.
 */
extern List *listed_paths(const Collection *collection, IndexKind kind, bool latest);

/* The classes that one of those paths selects. */
extern TypedPath type_listed_path(Source *source, const Collection *collection, const char *path);

/* Adds to source->indexed the classes of all those paths. */
extern void note_indexed_classes(Source *source, const Collection *collection);

#endif
