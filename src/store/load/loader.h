/*
 * loader.h
 *	  Validates and stores documents.
 */
#ifndef XPRA_STORE_LOAD_LOADER_H
#define XPRA_STORE_LOAD_LOADER_H

#include "mapping/collection.h"
#include "store/load/index_deferral.h"
#include "xml/input.h"

typedef struct Load
{
	Collection *collection;
	bool replace;
	int insert_options;		 /* of table_multi_insert() */
	int64 id;				 /* for the next document; 0 takes a new one */
	IndexDeferral *deferral; /* or NULL */
} Load;

/* Opens a collection, and checks that the caller may load into it now. */
extern Load load_begin(const char *collection, bool replace);

/*
 * Between these two calls, loading may leave indexes to be built by the second.  The caller must
 * run nothing in between that could read the collection.
 */
extern void load_defer_indexes(Load *load);
extern void load_build_indexes(Load *load);

/* Loads an input that holds one document, closes it, and returns the document's id. */
extern int64 load_document(const Load *load, XmlInput *input, const char *name);

/* Loads an input that may hold several documents, closes it, and returns their number. */
extern int64 load_documents(const Load *load, XmlInput *input, const char *name);

/* The name of one of those, counted from 1: "name" if it is alone, else "name#1" and so on. */
extern const char *loaded_name(const char *name, int64 part, int64 parts);

#endif
