/*
 * open_calls.h
 *	  Gets the calls that are still being read out of the way of DDL.
 */
#ifndef XPRA_QUERY_OPEN_CALLS_H
#define XPRA_QUERY_OPEN_CALLS_H

#include "utils/resowner.h"

/* Owns the resources of one runner, and knows on whose behalf it runs. */
typedef struct CallScope CallScope;

/*
 * Its resource owner is a child of the current one.  "close_tables" is called inside the scope.  It
 * must store the rows that are still to come, and end all executors.
 */
extern CallScope *scope_create(MemoryContext context, void (*close_tables)(void *), void *arg);

/* A new call begins, which may open tables. */
extern void scope_begin_call(CallScope *scope);

/* These enclose all work on the runner's executors.  After an error, the scope is not left. */
extern void scope_enter(CallScope *scope);
extern void scope_leave(CallScope *scope);

/* True if tables or indexes that are opened now may be rolled back while the scope lives on. */
extern bool scope_may_outlive_tables(const CallScope *scope);

/* True if an error has released its resources.  It cannot be entered then. */
extern bool scope_is_lost(const CallScope *scope);

extern void scope_end(CallScope *scope);

/*
 * Closes the tables that calls and kept readers have open.  This runs the rest of those calls, and
 * raises their errors.  A call that is in the middle of making a row keeps its tables.
 */
extern void finish_open_calls(void);

/* Has SQL's own DDL do that first. */
extern void install_utility_hook(void);

#endif
