/*
 * index_definition.h
 *	  An index that xpra.create_index needs.
 */
#ifndef XPRA_COMPILE_ACCESS_INDEX_DEFINITION_H
#define XPRA_COMPILE_ACCESS_INDEX_DEFINITION_H

#include "algebra/algebra.h"

/* What ANALYZE should do about an index. */
typedef enum IndexStatistics
{
	STATISTICS_NONE,
	STATISTICS_WANTED,	/* the planner needs those of its expression */
	STATISTICS_UNWANTED /* they would take as long as building it */
} IndexStatistics;

typedef struct IndexDefinition
{
	char *name; /* follows from the definition, so paths that need the same index get one */
	char *sql;
	const char *table;
	IndexStatistics statistics;
} IndexDefinition;

#define INDEX_NAME_PATTERN "^_xpra_(value|number|date|substring|irregular)_[0-9a-f]{16}$"

/* "options" follows the key, and closes the list of keys.  "word" is part of the name. */
extern IndexDefinition *define_index(Range *table, const char *method, Term *key,
									 const char *options, Term *condition, const char *word);

#endif
