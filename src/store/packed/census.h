/*
 * census.h
 *	  About how many packed nodes of each name a collection has, from a sample of its directories.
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
	int count;
	NameCount *names;
} Census;

/* It sees no particular snapshot, and checks no privilege: it is only for estimates. */
extern Census *take_census(const Collection *collection);

#endif
