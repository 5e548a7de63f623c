/*
 * set_namespaces.c
 *	  xpra.set_namespaces.
 *
 * The bindings decide what a query means, so changing them is DDL.  It waits for the transactions
 * that use the collection, and each statement that is cached anywhere is compiled again.
 */
#include "postgres.h"

#include "access/xact.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/inval.h"

#include "arguments.h"
#include "commands/create_index.h"
#include "commands/owner.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"
#include "query/namespaces.h"
#include "xpath/lexer.h"

/* No path could use any other key, so it is a mistake: most often a pair the wrong way round. */
static void
check_prefixes(List *bindings)
{
	ListCell *cell;

	foreach(cell, bindings)
	{
		const char *prefix = ((Namespace *) lfirst(cell))->prefix;

		if (prefix[0] != '\0' && !is_ncname(prefix))
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("key \"%s\" of argument \"namespaces\" is not a prefix", prefix),
					errhint("A key is a name without a colon, or \"\" for the names of elements "
							"that have no prefix."));
	}
}

/*
 * Under REPEATABLE READ, a DELETE would miss the rows that are newer than the snapshot.  And on a
 * logical subscriber, only a TRUNCATE invalidates what backends have cached.
 */
static void
store_bindings(const Collection *collection, List *bindings)
{
	const char *table = relation_sql(collection, BINDINGS_TABLE);
	ListCell *cell;

	run_command("TRUNCATE ONLY %s", table);
	foreach(cell, bindings)
	{
		const Namespace *binding = lfirst(cell);

		run_command("INSERT INTO %s VALUES (%s, %s)", table, quote_literal_cstr(binding->prefix),
					quote_literal_cstr(binding->uri));
	}
	CacheInvalidateRelcacheByRelid(collection->documents->relid);
	CommandCounterIncrement();
}

PG_FUNCTION_INFO_V1(xpra_set_namespaces);
Datum
xpra_set_namespaces(PG_FUNCTION_ARGS)
{
	const char *name = required_text(fcinfo, 0, "collection");
	Collection *collection;
	List *bindings;
	SavedUser caller;

	require_argument(fcinfo, 1, "namespaces");
	PreventCommandIfReadOnly("xpra.set_namespaces()");
	bindings = given_namespaces(PG_GETARG_JSONB_P(1));
	check_prefixes(bindings);
	caller = become_owner(collection_lock(name, true));
	store_bindings(collection_open(name), bindings);

	/* The indexed paths are read with the bindings too, and may now select other names. */
	collection = collection_open(name);
	synchronize_indexes(collection, needed_indexes(collection));
	restore_user(&caller);
	PG_RETURN_VOID();
}
