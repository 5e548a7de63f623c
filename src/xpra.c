/*
 * xpra.c
 *	  The library's entry point.
 */
#include "postgres.h"

#include "fmgr.h"

#include "commands/alter/finished_scans.h"
#include "compat/postgresql.h"
#include "planner/inline_call.h"
#include "query/open_calls.h"
#include "query/settings.h"

PG_MODULE_MAGIC;

void _PG_init(void); /* NOLINT: the server fixes the name */

void
_PG_init(void) /* NOLINT */
{
	define_settings();
	install_planner_hooks();
	install_executor_hook();
	install_utility_hook();
}
