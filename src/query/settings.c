/*
 * settings.c
 *	  The xpra.* settings.
 */
#include "postgres.h"

#include "utils/guc.h"

#include "query/settings.h"
#include "store/packed/packer.h"

bool enable_inlining = true;
bool enable_plan_reuse = true;

static int descendant_strategy = STRATEGY_AUTO;
static bool enable_summaries = true;
static int summary_levels = SUMMARIES_ALL;
static bool enable_rewrites = true;
static bool enable_batches = true;
static int plan_seed = 0;

static const struct config_enum_entry strategies[] = {
	{"auto", STRATEGY_AUTO, false},
	{"closure", STRATEGY_CLOSURE, false},
	{"interval", STRATEGY_INTERVAL, false},
	{NULL, 0, false},
};

static const struct config_enum_entry levels[] = {
	{"children", SUMMARIES_CHILDREN, false},
	{"all", SUMMARIES_ALL, false},
	{NULL, 0, false},
};

static void
define_switch(const char *name, const char *description, bool *variable)
{
	DefineCustomBoolVariable(name, description, NULL, variable, true, PGC_USERSET, GUC_EXPLAIN,
							 NULL, NULL, NULL);
}

void
define_settings(void)
{
	DefineCustomEnumVariable("xpra.descendant_strategy", "Sets how \"//\" is run.", NULL,
							 &descendant_strategy, STRATEGY_AUTO, strategies, PGC_USERSET,
							 GUC_EXPLAIN, NULL, NULL, NULL);
	define_switch("xpra.enable_inlining",
				  "Makes calls with constant arguments part of the calling query.",
				  &enable_inlining);
	define_switch("xpra.enable_plan_reuse",
				  "Lets a repeated query with constant arguments use an earlier plan.",
				  &enable_plan_reuse);
	define_switch("xpra.enable_summaries", "Lets queries use the label summaries of rows.",
				  &enable_summaries);
	DefineCustomEnumVariable("xpra.summary_levels", "Sets which label summaries queries use.", NULL,
							 &summary_levels, SUMMARIES_ALL, levels, PGC_USERSET, GUC_EXPLAIN, NULL,
							 NULL, NULL);
	define_switch("xpra.enable_rewrites", "Enables the optional rewrites of paths and patterns.",
				  &enable_rewrites);
	define_switch("xpra.enable_batches", "Lets queries take packed nodes many at a time.",
				  &enable_batches);
	DefineCustomIntVariable("xpra.plan_seed",
							"Makes the compiler choose at random instead of by cost, for tests.",
							"Zero chooses by cost.", &plan_seed, 0, PG_INT32_MIN, PG_INT32_MAX,
							PGC_USERSET, GUC_EXPLAIN | GUC_NOT_IN_SAMPLE, NULL, NULL, NULL);
	DefineCustomIntVariable("xpra.window_nodes",
							"Sets about how many packed nodes a load puts into one row, for tests.",
							NULL, &window_nodes, DEFAULT_WINDOW_NODES, 2, DEFAULT_WINDOW_NODES,
							PGC_USERSET, GUC_NOT_IN_SAMPLE, NULL, NULL, NULL);
	MarkGUCPrefixReserved("xpra");
}

Settings
current_settings(void)
{
	return (Settings){.strategy = descendant_strategy,
					  .summaries = enable_summaries ? summary_levels : SUMMARIES_NONE,
					  .rewrites = enable_rewrites,
					  .batches = enable_batches,
					  .seed = plan_seed};
}
