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
	bool has_break; /* a line break has come between the two */
} Succession;

typedef struct SeenAttribute
{
	char *name;
	bool is_namespace;
	int64 count;		 /* of the tags that it is written in */
	char *default_value; /* the first that an internal subset has supplied, or NULL */
	int64 ndefaulted;	 /* the tags that got that value in this way */
	int64 last_element;	 /* SeenType.count when a tag last had it */
	bool is_id;			 /* in some tag */
	int64 nvalid_ids;	 /* the tags in which it is one that a DTD would accept */
} SeenAttribute;

typedef struct SeenType
{
	char *name;
	int64 count;
	bool is_root;
	bool is_child;
	bool has_text;		/* that element content would lose */
	bool has_words;		/* text that is not blank */
	bool has_break;		/* blanks with a line break */
	bool has_odd_break; /* ... where a program that indents would not have put them */
	bool has_content;	/* of any kind, if only a comment or indentation */
	List *attributes;	/* of SeenAttribute */
	List *successions;	/* among its children, in the order in which they were first seen */
} SeenType;

static inline bool
allows_text(const SeenType *type)
{
	return type->has_text || type->successions == NIL;
}

/* Would the default give each sample the value that it has, and none a value that it lacks? */
static inline bool
keeps_default(const SeenType *type, const SeenAttribute *attribute)
{
	return attribute->ndefaulted > 0 && attribute->count + attribute->ndefaulted == type->count;
}

/* The one attribute that the DTD declares as an ID, or NULL. */
extern const SeenAttribute *declared_id(const SeenType *type);

/* Writes a DTD for "types", a list of SeenType that Successions refer to by position. */
extern char *outline_to_dtd(List *types);

#endif
