/*
 * compile.h
 *	  Turns XPath into relational algebra.  README.md is the guide to this folder.
 *
 * The result is right for any data that the schema allows.  Statistics and settings only choose
 * among equivalent forms, so it may be cached.
 */
#ifndef XPRA_COMPILE_COMPILE_H
#define XPRA_COMPILE_COMPILE_H

#include "compile/access/access.h"

typedef struct CompiledQuery
{
	Rel *rel;
	double cost;		/* estimated, in microseconds */
	bool wants_workers; /* it is long enough for parallel workers to pay */
	List *notices;		/* of Notice */
	List *tested_names; /* of TestedName, for the notices that depend on the data */
	List *explanation;	/* of char *: the lines of xpra.explain, if the request asks for them */
} CompiledQuery;

extern CompiledQuery *compile_query(Source *source, const Request *request);

typedef struct TypedPath
{
	Source *source;		/* the one that the classes belong to */
	Bitmapset *classes; /* of the nodes that the path can select */
	List *notices;
	List *tested_names;
} TypedPath;

extern TypedPath type_path_alone(Source *source, const char *path);

#endif
