/*
 * statement.h
 *	  Compiled queries, kept as prepared statements for as long as their collection is cached.
 */
#ifndef XPRA_QUERY_STATEMENT_H
#define XPRA_QUERY_STATEMENT_H

#include "executor/spi.h"
#include "lib/ilist.h"

#include "query/call.h"

typedef struct Statement
{
	SPIPlanPtr plan;
	bool parallel; /* it is long enough for workers to pay */

	/* For statement_notices(). */
	List *notices;		  /* of Notice: the compiler's */
	List *tested_names;	  /* of TestedName */
	List *name_notices;	  /* of Notice */
	uint64 names_version; /* of the NameList that those came from */

	char *key;
	MemoryContext context;
	MemoryContextCallback on_delete;
	dlist_node recency;
} Statement;

/* The collection as the compiler sees it.  It lasts as long as the collection. */
extern Source *collection_source(Collection *collection);

/* The result lasts until the next call of this function outside statement_run(). */
extern Statement *statement_for(const Call *call);

/* Of Notice.  They change when the collection's list of names does. */
extern List *statement_notices(Statement *statement, const Collection *collection);
extern void report_notices(List *notices);

/* For a query that has no statement. */
extern void report_name_notices(const Collection *collection, List *tested_names);

/* Puts the rows into the result's tuple store. */
extern void statement_run(Statement *statement, const Call *call, ReturnSetInfo *result);

/* A copy of its query with the call's values in it, and with its tables locked. */
extern Query *statement_query(Statement *statement, const Call *call);

/* Is this the source text of a statement that statement_run() is running? */
extern bool is_running_statement(const char *sql);

#endif
