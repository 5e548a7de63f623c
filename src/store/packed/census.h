/*
 * census.h
 *	  About how many packed nodes of each name a collection has, and with a value, from a sample of
 *	  its windows.
 */
#ifndef XPRA_STORE_PACKED_CENSUS_H
#define XPRA_STORE_PACKED_CENSUS_H

#include "mapping/collection.h"
#include "store/packed/format.h"

typedef struct NameCount
{
	RunKind kind; /* never RUN_ID_ATTRIBUTE */
	char *name;	  /* in the database's encoding */
	char *owner;  /* of an attribute; else "" */
	double count;
} NameCount;

typedef struct Census
{
	double windows;
	double longest; /* the part of them that the longest document has */
	int count;
	NameCount *names;
} Census;

/* It sees no particular snapshot, and checks no privilege: it is only for estimates. */
extern Census *take_census(const Collection *collection);

/*
 * Of the nodes that pass a test, the part that has a value; 0 if that is too small to tell.  It is
 * 0 too for a user who may not read them all.
 */
extern double sample_equal_fraction(const Collection *collection, const char *test,
									const char *value);

#endif
