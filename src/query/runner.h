/*
 * runner.h
 *	  Runs the calls that one place in a query makes, a row at a time.
 */
#ifndef XPRA_QUERY_RUNNER_H
#define XPRA_QUERY_RUNNER_H

#include "executor/execdesc.h"

#include "query/call.h"

typedef struct Runner Runner;

typedef struct RunnerOptions
{
	Signature signature;
	int marks; /* of the call: see marks.h */
	TupleDesc columns;
	Bitmapset *unused_columns; /* from 0; these are null */
	int instrument;			   /* for EXPLAIN ANALYZE */
	bool explain_only;		   /* no row will be asked for */
} RunnerOptions;

/*
 * It lives in the current memory context.  Every call of the functions below must come under the
 * same active snapshot and resource owner, as those of a plan node do.  After an error, it is
 * enough to release both.
 */
extern Runner *runner_create(const RunnerOptions *options);

/* Begins a call, and abandons the one before.  The arguments are in the function's own order. */
extern void runner_start(Runner *runner, const NullableDatum *given);

/* NULL at the end.  The slot has its values extracted, and they last until the next row. */
extern TupleTableSlot *runner_next(Runner *runner);

extern void runner_end(Runner *runner);

/* Of QueryDesc: the statements that are open. */
extern List *runner_statements(const Runner *runner);

#endif
