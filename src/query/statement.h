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
	SPIPlanPtr plan; /* is only analysed: see statement_plan.h */
	uint64 serial;	 /* no other statement of this backend has it */
	uint64 uses;	 /* how often statement_for() has returned it */
	bool is_lookup;	 /* it is so short that planning it for each call would not pay */
	bool parallel;	 /* it is long enough for workers to pay */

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

/* The result lasts until the next call of this function. */
extern Statement *statement_for(const Call *call);

/* Of Notice.  They change when the collection's list of names does. */
extern List *statement_notices(Statement *statement, const Collection *collection);
extern void report_notices(List *notices);

/* For a query that has no statement. */
extern void report_name_notices(const Collection *collection, List *tested_names);

extern const char *statement_sql(const Statement *statement);

/* A copy of its query, with its tables locked.  The call's values may replace the parameters. */
extern Query *statement_query(Statement *statement, const Call *call, bool with_values);

#endif
