/*
 * statement.c
 *	  Compiled queries, kept as prepared statements for as long as their collection is cached.
 *
 * PostgreSQL's plan cache takes care of what else their analysis depends on, and of its locks.
 */
#include "postgres.h"

#include "utils/guc.h"
#include "common/hashfn.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "query/indexed_paths.h"
#include "compile/access/packed/back_end.h"
#include "compile/access/inlined/back_end.h"
#include "compile/access/tables/back_end.h"
#include "mapping/run_sql.h"
#include "query/name_notices.h"
#include "query/namespaces.h"
#include "query/statement.h"

/* For each collection, in each backend. */
#define MAX_STATEMENTS 200

/* Microseconds.  Planning takes up to about 2,000. */
#define MAX_LOOKUP_COST 20000

typedef struct StatementEntry
{
	const char *key;
	Statement *statement;
	uint32 hash;
	char status;
} StatementEntry;

#define SH_PREFIX statements
#define SH_ELEMENT_TYPE StatementEntry
#define SH_KEY_TYPE const char *
#define SH_KEY key
#define SH_HASH_KEY(table, key) hash_bytes((const unsigned char *) (key), (int) strlen(key))
#define SH_EQUAL(table, a, b) (strcmp(a, b) == 0)
#define SH_STORE_HASH
#define SH_GET_HASH(table, entry) (entry)->hash
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

typedef struct QueryCache
{
	Source *source;
	statements_hash *statements;
	dlist_head recency; /* the last used first */
} QueryCache;

static uint64 last_serial = 0;

static Source *
make_source(const Collection *collection)
{
	Source *source;

	if (collection->kind == SCHEMA_TABLES)
		return tables_source(collection);
	source = collection_has_own_tables(collection) ? inlined_source(collection)
												   : packed_source(collection);
	source->namespaces = stored_namespaces(collection);
	return source;
}

static QueryCache *
query_cache(Collection *collection)
{
	if (collection->query_cache == NULL)
	{
		MemoryContext context =
			AllocSetContextCreate(CurrentMemoryContext, "xpra queries", ALLOCSET_DEFAULT_SIZES);
		MemoryContext caller = MemoryContextSwitchTo(context);
		QueryCache *cache = palloc(sizeof(QueryCache));

		cache->source = make_source(collection);
		cache->statements = statements_create(context, 16, NULL);
		dlist_init(&cache->recency);
		MemoryContextSwitchTo(caller);
		if (collection->kind != SCHEMA_TABLES)
			note_indexed_classes(cache->source, collection);
		MemoryContextSetParent(context, collection->context);
		collection->query_cache = cache;
	}
	return collection->query_cache;
}

Source *
collection_source(Collection *collection)
{
	return query_cache(collection)->source;
}

static void
append_string(StringInfo key, const char *string)
{
	appendStringInfo(key, "%zu:", strlen(string));
	appendStringInfoString(key, string);
}

/* All of a request that its SQL depends on. */
static char *
request_key(const Request *request)
{
	const Settings *settings = &request->settings;
	StringInfoData key;
	ListCell *cell;

	initStringInfo(&key);
	appendStringInfo(&key, "%d %d %d %d %d %d %d %d %d ", request->kind, request->ordered,
					 request->document != NULL,
					 request->context != NULL ? request->context->cls : -1, settings->strategy,
					 settings->summaries, settings->rewrites, settings->batches, settings->seed);
	append_string(&key, request->text);
	foreach(cell, request->column_paths)
		append_string(&key, lfirst(cell));
	foreach(cell, request->columns)
	{
		const OutputColumn *column = lfirst(cell);

		appendStringInfoString(&key, column->used ? "C" : "c");
		if (request->kind == QUERY_PATH)
			continue;
		appendStringInfo(&key, "%u %d ", column->type, column->typmod);
		append_string(&key, format_type_be_qualified(column->type));
		append_string(&key, column->name);
	}
	foreach(cell, request->variables)
	{
		const Variable *variable = lfirst(cell);

		appendStringInfo(&key, "v%d %u %d %d ", variable->type, variable->kinds,
						 variable->is_filled, variable->is_nan);
		append_string(&key, variable->name);
	}
	foreach(cell, request->filters)
	{
		const Filter *filter = lfirst(cell);

		appendStringInfo(&key, "f%d %d ", filter->column, filter->op);
	}
	foreach(cell, request->namespaces)
	{
		appendStringInfoChar(&key, 'n');
		append_string(&key, ((Namespace *) lfirst(cell))->prefix);
		append_string(&key, ((Namespace *) lfirst(cell))->uri);
	}
	return key.data;
}

static void
free_plan(void *plan)
{
	SPI_freeplan(plan);
}

static void
prepare(Statement *statement, const Call *call, const char *sql)
{
	Oid *types = palloc(sizeof(Oid) * list_length(call->parameters));
	int level;
	ListCell *cell;

	foreach(cell, call->parameters)
		types[foreach_current_index(cell)] = ((Const *) lfirst(cell))->consttype;

	/* Generated SQL names built-ins without their schema. */
	SPI_connect();
	level = restrict_search_path();
	statement->plan = SPI_prepare(sql, list_length(call->parameters), types);
	if (statement->plan == NULL || SPI_keepplan(statement->plan) != 0)
		elog(ERROR, "could not prepare a statement: %s", SPI_result_code_string(SPI_result));
	statement->on_delete = (MemoryContextCallback){free_plan, statement->plan};
	MemoryContextRegisterResetCallback(statement->context, &statement->on_delete);
	AtEOXact_GUC(true, level);
	SPI_finish();
}

static char *
copy_string(const char *string)
{
	return string != NULL ? pstrdup(string) : NULL;
}

static void
keep_for_notices(Statement *statement, const CompiledQuery *compiled)
{
	ListCell *cell;

	foreach(cell, compiled->notices)
		statement->notices = lappend(statement->notices, copy_notice(lfirst(cell)));
	foreach(cell, compiled->tested_names)
	{
		const TestedName *name = lfirst(cell);
		TestedName *copy = palloc(sizeof(TestedName));

		*copy = (TestedName){name->is_attribute, pstrdup(name->written), copy_string(name->uri),
							 copy_string(name->prefix), copy_string(name->local)};
		statement->tested_names = lappend(statement->tested_names, copy);
	}
}

/* Its context is the caller's child until it is complete, so that an error leaves nothing. */
static Statement *
build_statement(const Call *call, const char *key)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext context = AllocSetContextCreate(caller, "xpra statement", ALLOCSET_SMALL_SIZES);
	MemoryContext scratch = AllocSetContextCreate(caller, "xpra compiler", ALLOCSET_DEFAULT_SIZES);
	Statement *statement = MemoryContextAllocZero(context, sizeof(Statement));
	CompiledQuery *compiled;

	MemoryContextSwitchTo(scratch);
	compiled = compile_query(call->source, &call->request);
	statement->context = context;
	statement->serial = ++last_serial;
	statement->uses = 1;
	statement->is_lookup = compiled->cost <= MAX_LOOKUP_COST;
	statement->parallel = compiled->wants_workers;
	prepare(statement, call, rel_to_sql(compiled->rel));

	MemoryContextSwitchTo(context);
	statement->key = pstrdup(key);
	keep_for_notices(statement, compiled);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return statement;
}

Statement *
statement_for(const Call *call)
{
	QueryCache *cache = query_cache(call->collection);
	char *key = request_key(&call->request);
	StatementEntry *entry;
	Statement *statement;
	bool found;

	/* The privileges on the schemas of users' tables are checked when a statement is analysed. */
	if (call->collection->kind == SCHEMA_TABLES)
		key = psprintf("%u %s", GetUserId(), key);
	entry = statements_lookup(cache->statements, key);
	if (entry != NULL)
	{
		dlist_move_head(&cache->recency, &entry->statement->recency);
		entry->statement->uses++;
		return entry->statement;
	}
	while (cache->statements->members >= MAX_STATEMENTS)
	{
		statement = dlist_tail_element(Statement, recency, &cache->recency);
		statements_delete(cache->statements, statement->key);
		dlist_delete(&statement->recency);
		MemoryContextDelete(statement->context);
	}
	statement = build_statement(call, key);
	statements_insert(cache->statements, statement->key, &found)->statement = statement;
	MemoryContextSetParent(statement->context, call->collection->context);
	dlist_push_head(&cache->recency, &statement->recency);
	return statement;
}

static void
free_notices(List *notices)
{
	ListCell *cell;

	foreach(cell, notices)
	{
		Notice *notice = lfirst(cell);

		pfree(notice->message);
		if (notice->hint != NULL)
			pfree(notice->hint);
	}
	list_free_deep(notices);
}

List *
statement_notices(Statement *statement, const Collection *collection)
{
	const NameList *list;

	if (statement->tested_names == NIL)
		return statement->notices;
	list = current_name_list(collection);
	if (statement->names_version != list->version)
	{
		List *notices = name_notices(collection, list, statement->tested_names, statement->context);

		free_notices(statement->name_notices);
		statement->name_notices = notices;
		statement->names_version = list->version;
	}
	if (statement->name_notices == NIL || !may_see_names(collection))
		return statement->notices;
	return list_concat_copy(statement->notices, statement->name_notices);
}

void
report_name_notices(const Collection *collection, List *tested_names)
{
	if (tested_names != NIL && may_see_names(collection))
		report_notices(name_notices(collection, current_name_list(collection), tested_names,
									CurrentMemoryContext));
}

void
report_notices(List *notices)
{
	ListCell *cell;

	foreach(cell, notices)
	{
		const Notice *notice = lfirst(cell);

		ereport(NOTICE, errmsg_internal("%s", notice->message),
				notice->hint != NULL ? errhint("%s", notice->hint) : 0);
	}
}

static CachedPlanSource *
plan_source(const Statement *statement)
{
	return linitial(SPI_plan_get_plan_sources(statement->plan));
}

const char *
statement_sql(const Statement *statement)
{
	return plan_source(statement)->query_string;
}

static Node *
bind_parameters(Node *node, List *parameters)
{
	if (node == NULL)
		return NULL;
	if (IsA(node, Param) && ((Param *) node)->paramkind == PARAM_EXTERN)
		return copyObject(list_nth(parameters, ((Param *) node)->paramid - 1));
	if (IsA(node, Query))
		return (Node *) query_tree_mutator((Query *) node, bind_parameters, parameters, 0);
	return expression_tree_mutator(node, bind_parameters, parameters);
}

/* A cast in the SQL could not give these their types, as a domain may forbid null. */
static void
type_unused_columns(Query *query, List *columns)
{
	ListCell *cell;

	foreach(cell, columns)
	{
		const OutputColumn *column = lfirst(cell);
		TargetEntry *target = list_nth(query->targetList, foreach_current_index(cell));

		/* An unused column may still be the one that makes the rows. */
		if (!column->used && !expression_returns_set((Node *) target->expr))
			target->expr = (Expr *) makeNullConst(column->type, column->typmod,
												  get_typcollation(column->type));
	}
}

Query *
statement_query(Statement *statement, const Call *call, bool with_values)
{
	CachedPlanSource *source = plan_source(statement);
	int level = restrict_search_path();
	Query *query;

	/* This takes the locks, and analyses the statement again if it is out of date. */
	CachedPlanGetTargetList(source, NULL);
	AtEOXact_GUC(true, level);
	query = copyObject(linitial(source->query_list));
	type_unused_columns(query, call->request.columns);
	return with_values && call->parameters != NIL
			   ? (Query *) bind_parameters((Node *) query, call->parameters)
			   : query;
}
