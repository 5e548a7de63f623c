/*
 * run_sql.c
 *	  Runs SQL commands on a collection's relations, as the caller.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_class_d.h"
#include "commands/comment.h"
#include "commands/tablecmds.h"
#include "executor/spi.h"
#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "parser/parse_utilcmd.h"
#include "parser/parser.h"
#include "tcop/utility.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/snapmgr.h"

#include "mapping/run_sql.h"

uint64
run_command(const char *format, ...)
{
	StringInfoData command;
	uint64 processed;
	int needed = 0;
	int result;

	SPI_connect();
	initStringInfo(&command);
	do
	{
		va_list arguments;

		enlargeStringInfo(&command, needed);
		va_start(arguments, format);
		needed = appendStringInfoVA(&command, format, arguments);
		va_end(arguments);
	} while (needed > 0);

	result = SPI_execute(command.data, false, 0);
	if (result < 0)
		elog(ERROR, "could not run \"%s\": %s", command.data, SPI_result_code_string(result));
	processed = SPI_processed;
	SPI_finish();
	return processed;
}

int
restrict_search_path(void)
{
	int level = NewGUCNestLevel();

	set_config_option("search_path", "pg_catalog, pg_temp", PGC_USERSET, PGC_S_SESSION,
					  GUC_ACTION_SAVE, true, 0, false);
	return level;
}

static List *
qualify_with_catalog(List *name)
{
	return list_length(name) == 1 ? lcons(makeString("pg_catalog"), name) : name;
}

/* Resolves every name in the statement, so that running it looks none up in search_path. */
static IndexStmt *
analyze_create_index(const char *sql)
{
	IndexStmt *statement =
		castNode(IndexStmt, linitial_node(RawStmt, raw_parser(sql, RAW_PARSE_DEFAULT))->stmt);
	int level = restrict_search_path();
	Oid relid = RangeVarGetRelidExtended(statement->relation, ShareLock, 0,
										 RangeVarCallbackOwnsRelation, NULL);
	ListCell *cell;

	statement = transformIndexStmt(relid, statement, sql);
	AtEOXact_GUC(true, level);

	/* Analysis leaves these as names. */
	foreach(cell, statement->indexParams)
	{
		IndexElem *key = lfirst(cell);

		key->collation = qualify_with_catalog(key->collation);
		key->opclass = qualify_with_catalog(key->opclass);
	}
	return statement;
}

void
run_create_index(const char *sql)
{
	PlannedStmt *command = makeNode(PlannedStmt);

	CommandCounterIncrement();
	PushActiveSnapshot(GetTransactionSnapshot());
	command->commandType = CMD_UTILITY;
	command->utilityStmt = (Node *) analyze_create_index(sql);
	ProcessUtility(command, sql, false, PROCESS_UTILITY_QUERY, NULL, NULL, None_Receiver, NULL);
	PopActiveSnapshot();
	CommandCounterIncrement();
}

char *
relation_sql(const Collection *collection, const char *name)
{
	return quote_qualified_identifier(collection->name, name);
}

Oid
describe_relation(const Collection *collection, const char *name, const char *comment,
				  const Column *columns, int ncolumns)
{
	Oid relid = get_relname_relid(name, collection->namespace);

	CreateComments(relid, RelationRelationId, 0, comment);
	for (int i = 0; i < ncolumns; i++)
		CreateComments(relid, RelationRelationId, i + 1, columns[i].comment);
	return relid;
}

void
create_table(const Collection *collection, const char *name, const char *comment,
			 const Column *columns, int ncolumns, const char *constraints)
{
	StringInfoData list;

	initStringInfo(&list);
	for (int i = 0; i < ncolumns; i++)
		appendStringInfo(&list, "%s%s %s%s", i > 0 ? ", " : "", quote_identifier(columns[i].name),
						 format_type_be_qualified(columns[i].type),
						 columns[i].not_null ? " NOT NULL" : "");
	if (constraints != NULL)
		appendStringInfo(&list, ", %s", constraints);
	run_command("CREATE TABLE %s (%s) USING heap", relation_sql(collection, name), list.data);
	describe_relation(collection, name, comment, columns, ncolumns);
}

List *
select_strings(const char *sql, bool latest)
{
	MemoryContext caller = CurrentMemoryContext;
	List *strings = NIL;
	SPIPlanPtr plan;

	SPI_connect();
	plan = SPI_prepare(sql, 0, NULL);
	if (SPI_execute_snapshot(plan, NULL, NULL, latest ? GetLatestSnapshot() : InvalidSnapshot,
							 InvalidSnapshot, !latest && ActiveSnapshotSet(), false,
							 0) != SPI_OK_SELECT)
		elog(ERROR, "could not run: %s", sql);
	MemoryContextSwitchTo(caller);
	for (uint64 i = 0; i < SPI_processed; i++)
	{
		char *string = SPI_getvalue(SPI_tuptable->vals[i], SPI_tuptable->tupdesc, 1);

		if (string != NULL)
			strings = lappend(strings, string);
	}
	SPI_finish();
	return strings;
}
