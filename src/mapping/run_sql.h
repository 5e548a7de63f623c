/*
 * run_sql.h
 *	  Runs SQL commands on a collection's relations, as the caller.
 *
 * A command must qualify every name and operator that it uses: the caller's search_path applies.
 * It is left as it is because triggers and event triggers may rely on it.
 */
#ifndef XPRA_MAPPING_RUN_SQL_H
#define XPRA_MAPPING_RUN_SQL_H

#include "mapping/collection.h"

/* Returns the number of rows processed. */
extern uint64 run_command(const char *format, ...) pg_attribute_printf(1, 2);

/*
 * Runs a CREATE INDEX whose unqualified names are those of pg_catalog, whatever the caller's
 * search_path.
 */
extern void run_create_index(const char *sql);

/* Hides all schemas but pg_catalog, until AtEOXact_GUC() is called with the result. */
extern int restrict_search_path(void);

/* The quoted and qualified name of one of the collection's relations. */
extern char *relation_sql(const Collection *collection, const char *name);

/* Creates a table.  "constraints" is SQL that follows the columns, or NULL. */
extern void create_table(const Collection *collection, const char *name, const char *comment,
						 const Column *columns, int ncolumns, const char *constraints);

/* Sets the comments of a new relation and of its first columns, and returns its OID. */
extern Oid describe_relation(const Collection *collection, const char *name, const char *comment,
							 const Column *columns, int ncolumns);

/*
 * The first column of a query's rows, as text; null is left out.  With "latest", the query sees all
 * committed rows at any isolation level.
 */
extern List *select_strings(const char *sql, bool latest);

#endif
