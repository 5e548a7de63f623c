/*
 * loader.h
 *	  Validates and stores documents.
 */
#ifndef XPRA_STORE_LOAD_LOADER_H
#define XPRA_STORE_LOAD_LOADER_H

#include "mapping/collection.h"
#include "schema/sink.h"
#include "store/load/index_deferral.h"
#include "xml/input.h"

/* Names are keys of a btree, whose entries end near 2,700 bytes. */
#define MAX_NAME_BYTES 2000

typedef struct Load
{
	Collection *collection;
	bool replace;
	int insert_options;		 /* of table_multi_insert() */
	int64 id;				 /* for the next document; 0 takes a new one */
	IndexDeferral *deferral; /* or NULL */
	bool expects_new_names;	 /* so a name that is taken need not be found before the end */
	bool has_grown;			 /* set when a document may have added a page to a table */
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
extern int64 load_document(Load *load, XmlInput *input, const char *name);

/* Gives a valid document's nodes to the sink.  Returns its name, which may have changed. */
typedef const char *(*NodeSource)(void *arg, XmlSink *sink);

/* Stores the document that "source" gives, and returns its id. */
extern int64 load_nodes(Load *load, const char *name, NodeSource source, void *arg);

/* The name of one of an input's several documents or records: "name#1" and so on. */
extern char *part_name(const char *name, int64 part);

/* Removes the documents with such a name and a higher number than "last". */
extern void remove_parts_after(const Load *load, const char *name, int64 last);

#endif
