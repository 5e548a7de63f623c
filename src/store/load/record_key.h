/*
 * record_key.h
 *	  Finds the value that names a record, as its nodes go by.
 */
#ifndef XPRA_STORE_LOAD_RECORD_KEY_H
#define XPRA_STORE_LOAD_RECORD_KEY_H

#include "lib/stringinfo.h"
#include "nodes/pg_list.h"

#include "schema/sink.h"

/* Names are as documents spell them. */
typedef struct KeyPath
{
	const char *text;
	List *children;		   /* the names of the steps down from the record's root */
	const char *attribute; /* that of the last step, or NULL */
} KeyPath;

/* Raises an error unless it is a path of child and attribute steps. */
extern KeyPath *key_path_parse(const char *text);

typedef struct KeyFinder
{
	XmlSink sink;
	int64 count; /* of the nodes that the path has selected */

	/* Private. */
	const KeyPath *path;
	XmlSink *next;
	int depth;
	int matched; /* how many of the open elements are on the path, the root included */
	bool in_key;
	StringInfoData value;
} KeyFinder;

/* Its sink passes all nodes on to "next". */
extern KeyFinder *key_finder_create(const KeyPath *path, XmlSink *next);

/*
 * The string-value of the one node so far that the path selects, without blanks at its ends.  NULL
 * if there is not exactly one.  A value that is too long for a name is cut off, but stays too long.
 */
extern const char *key_finder_value(KeyFinder *finder);

#endif
