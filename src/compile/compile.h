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
	double cost;	   /* estimated, in microseconds */
	List *notices;	   /* of Notice */
	List *explanation; /* of char *: the lines of xpra.explain, if the request asks for them */
} CompiledQuery;

extern CompiledQuery *compile_query(Source *source, const Request *request);

/* The classes of the nodes that a path can select. */
extern Bitmapset *classes_of_path(Source *source, const char *path, List **notices);

#endif
