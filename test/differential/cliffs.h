/*
 * cliffs.h
 *	  The hunt for cliffs: queries whose work grows faster than their input and their result.
 */
#ifndef DIFFERENTIAL_CLIFFS_H
#define DIFFERENTIAL_CLIFFS_H

#include "collection.h"

typedef struct Grown
{
	Collection collection; /* it lists no documents; its last statements load them */
	const char *description;
	const char *document_sql; /* an expression for the text of each document */
	int elements;			  /* in the parts that repeat */
	bool installed;
} Grown;

/*
 * growth.c: a collection that repeats about elements * factor elements.  After the same seed, two
 * factors give the same collection in two sizes.
 */
extern Grown grown_collection(const char *name, int elements, int factor);

typedef struct Hunt
{
	int seed;
	int first; /* the numbers of the cases */
	int end;
	int elements; /* of the smallest size */
	int max_failures;
	bool shrink;
	bool setup;			/* print the statements that make a finding's collection? */
	const char *except; /* numbers of cases to leave out, with commas between */
} Hunt;

/* cliffs.c: prints the findings, and returns whether there are none. */
extern bool hunt_cliffs(const Hunt *hunt);

#endif
