/*
 * statement_plan.h
 *	  Plans a compiled query to run as a statement of its own.
 */
#ifndef XPRA_QUERY_STATEMENT_PLAN_H
#define XPRA_QUERY_STATEMENT_PLAN_H

#include "query/statement.h"

typedef struct PlanForm
{
	bool first_rows; /* the reader may well stop early */
	bool generic;	 /* it serves any values of the parameters, and is kept */
	bool rewound;	 /* generic, and a running plan may be rewound with other values */
} PlanForm;

/*
 * The plan takes the call's parameters, and after them a null bigint.  Its tables are locked.  It
 * must not be changed, and lasts as long as the current memory context.  "sql" is the caller's copy
 * of the statement's text.
 */
extern PlannedStmt *plan_statement(Statement *statement, const Call *call, const char *sql,
								   PlanForm form);

/* Is this the text of a statement that plan_statement() is planning? */
extern bool is_generated_sql(const char *sql);

#endif
