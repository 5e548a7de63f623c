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
	List *notices; /* of Notice */
	bool parallel; /* it is long enough for workers to pay */

	char *key;
	MemoryContext context;
	MemoryContextCallback on_delete;
	dlist_node recency;
} Statement;

/* The collection as the compiler sees it.  It lasts as long as the collection. */
extern Source *collection_source(Collection *collection);

/* The result lasts until the next call of this function outside statement_run(). */
extern Statement *statement_for(const Call *call);
extern void report_notices(List *notices);

/* Puts the rows into the result's tuple store. */
extern void statement_run(Statement *statement, const Call *call, ReturnSetInfo *result);

/* A copy of its query with the call's values in it, and with its tables locked. */
extern Query *statement_query(Statement *statement, const Call *call);

/* Is this the source text of a statement that statement_run() is running? */
extern bool is_running_statement(const char *sql);

#endif
