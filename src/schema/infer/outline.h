/*
 * outline.h
 *	  What sample documents show of each element type, and the DTD that follows from it.
 */
#ifndef XPRA_SCHEMA_INFER_OUTLINE_H
#define XPRA_SCHEMA_INFER_OUTLINE_H

#include "nodes/pg_list.h"

/* A DTD may name its default roots in a processing instruction with this target. */
#define ROOT_INSTRUCTION "xpra-root"

/* In place of a sibling, before the first child. */
#define NO_SIBLING (-1)

/* How often a child of one type came right after a sibling of another. */
typedef struct Succession
{
	int parent;
	int before;
	int after;
	int64 count;
} Succession;

typedef struct SeenAttribute
{
	char *name;
	bool is_namespace;
	int64 count;
} SeenAttribute;

typedef struct SeenType
{
	char *name;
	int64 count;
	bool is_root;
	bool is_child;
	bool has_text;	   /* that element content would lose */
	bool has_content;  /* of any kind, if only a comment or indentation */
	List *attributes;  /* of SeenAttribute */
	List *successions; /* among its children, in the order in which they were first seen */
} SeenType;

/* Writes a DTD for "types", a list of SeenType that Successions refer to by position. */
extern char *outline_to_dtd(List *types);

#endif
