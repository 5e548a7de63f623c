/*
 * inline_call.c
 *	  Replaces one call in FROM with the query that it would run.
 *
 * A call with a context node is never inlined: its SQL depends on the node's type, which is data.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/namespace.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_namespace_d.h"
#include "catalog/pg_proc.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/planmain.h"
#include "rewrite/rewriteManip.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "mapping/name_tables.h"
#include "planner/inline_call.h"
#include "planner/pushdown.h"
#include "query/marks.h"
#include "query/statement.h"

/*
 * Each inlined call leaves an entry for its documents table in the plan's range table.  Its alias
 * is this, which is too long for an identifier, and then the OID of the function.
 */
#define CALL_ALIAS "the documents of a call that xpra made part of this plan; the function is "

static FuncExpr *
entry_call(const RangeTblEntry *entry, QueryKind *kind)
{
	Node *call;

	if (entry->rtekind != RTE_FUNCTION || list_length(entry->functions) != 1 ||
		entry->funcordinality)
		return NULL;
	call = ((RangeTblFunction *) linitial(entry->functions))->funcexpr;
	return is_query_call(call, kind) ? (FuncExpr *) call : NULL;
}

bool
is_query_function(const RangeTblEntry *entry)
{
	QueryKind kind;

	return entry_call(entry, &kind) != NULL;
}

/* Not if ALTER FUNCTION has made it a security definer, or given it settings. */
static bool
runs_as_its_caller(Oid function)
{
	HeapTuple tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	bool plain;

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for function %u", function);
	plain = !((Form_pg_proc) GETSTRUCT(tuple))->prosecdef &&
			heap_attisnull(tuple, Anum_pg_proc_proconfig, NULL);
	ReleaseSysCache(tuple);
	return plain;
}

static bool
may_execute(Oid function)
{
	return object_aclcheck(ProcedureRelationId, function, GetUserId(), ACL_EXECUTE) == ACLCHECK_OK;
}

static bool
constant_arguments(PlannerInfo *root, const FuncExpr *call, NullableDatum *values)
{
	List *arguments = call_arguments(call);
	ListCell *cell;

	if (list_length(arguments) > NUM_ARGUMENTS || checkExprHasSubLink((Node *) arguments))
		return false;
	foreach(cell, arguments)
	{
		Const *value = (Const *) eval_const_expressions(root, lfirst(cell));

		if (!IsA(value, Const))
			return false;
		values[foreach_current_index(cell)] =
			(NullableDatum){value->constvalue, value->constisnull};
	}
	return true;
}

/*
 * A SQL function's statements are all planned before the first, which may register the DTD, runs.
 */
static bool
names_a_schema(NullableDatum dtd)
{
	return !dtd.isnull && OidIsValid(get_namespace_oid(TextDatumGetCString(dtd.value), true));
}

static TupleDesc
entry_columns(const RangeTblEntry *entry)
{
	const RangeTblFunction *function = linitial(entry->functions);

	if (function->funccolnames == NIL)
		return get_expr_result_tupdesc(function->funcexpr, false);
	return BuildDescFromLists(function->funccolnames, function->funccoltypes,
							  function->funccoltypmods, function->funccolcollations);
}

static RangeTblEntry *
documents_entry(const Collection *collection, Oid function)
{
	RangeTblEntry *entry = makeNode(RangeTblEntry);

	entry->rtekind = RTE_RELATION;
	entry->relid = collection->documents->relid;
	entry->relkind = RELKIND_RELATION;
	entry->rellockmode = AccessShareLock;
	entry->eref = makeAlias(psprintf(CALL_ALIAS "%u", function), NIL);
	return entry;
}

void
add_documents_entries(Query *query, const Inlining *inlining)
{
	ListCell *cell;

	foreach(cell, inlining->entries)
	{
		query->rtable = lappend(query->rtable, lfirst(cell));
		require_privilege(query, lfirst(cell), ACL_SELECT);
	}
}

/* The function of the call that an entry of a plan's range table stands for, if it does. */
static Oid
inlined_function(const RangeTblEntry *entry)
{
	if (entry->rtekind != RTE_RELATION || entry->eref == NULL ||
		strncmp(entry->eref->aliasname, CALL_ALIAS, strlen(CALL_ALIAS)) != 0)
		return InvalidOid;
	return atooid(entry->eref->aliasname + strlen(CALL_ALIAS));
}

bool
has_inlined_calls(const PlannedStmt *plan)
{
	ListCell *cell;

	foreach(cell, plan->rtable)
		if (OidIsValid(inlined_function(lfirst(cell))))
			return true;
	return false;
}

void
check_inlined_calls(const PlannedStmt *plan)
{
	ListCell *cell;

	foreach(cell, plan->rtable)
	{
		const RangeTblEntry *entry = lfirst(cell);
		Oid function = inlined_function(entry);
		Oid schema;

		if (!OidIsValid(function))
			continue;
		if (!may_execute(function))
			aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_FUNCTION, get_func_name(function));
		schema = get_rel_namespace(entry->relid);
		if (object_aclcheck(NamespaceRelationId, schema, GetUserId(), ACL_USAGE) != ACLCHECK_OK)
			aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_SCHEMA, get_namespace_name(schema));
	}
}

/*
 * Row-level security on any table is refused, and helper functions read tables outside the plan.  A
 * new name in the documents may call for a notice, which planning gives.
 */
static void
depend_on_collection(Inlining *inlining, Collection *collection)
{
	PlannerGlobal *global = inlining->global;

	for (int i = 0; i < collection->ntables; i++)
		global->relationOids = lappend_oid(global->relationOids, collection->tables[i].relid);
	global->relationOids = lappend_oid(global->relationOids,
									   collection_relid(collection, NAMES_TABLE, RELKIND_RELATION));
	global->relationOids = lappend_oid(global->relationOids, collection->bindings);
	global->dependsOnRole |= collection_has_row_security(collection);
}

/* The outer query's references have the declared types and collations. */
static void
conform_columns(Query *query, TupleDesc columns, List *outputs)
{
	ListCell *cell;

	foreach(cell, outputs)
	{
		TargetEntry *target = list_nth(query->targetList, foreach_current_index(cell));
		Form_pg_attribute column = TupleDescAttr(columns, foreach_current_index(cell));

		/* An unused column may still be the one that makes the rows. */
		if (!((OutputColumn *) lfirst(cell))->used && !expression_returns_set((Node *) target->expr))
			target->expr =
				(Expr *) makeNullConst(column->atttypid, column->atttypmod, column->attcollation);
		else if (exprCollation((Node *) target->expr) != column->attcollation)
			target->expr =
				(Expr *) makeRelabelType(target->expr, column->atttypid, column->atttypmod,
										 column->attcollation, COERCE_IMPLICIT_CAST);
	}
}

static Query *
query_of_call(Inlining *inlining, Call *call, TupleDesc columns, Usage usage)
{
	Statement *statement;
	Query *query;
	ListCell *cell;

	call_set_columns(call, columns);
	call_add_filters(call, inlining->global, usage.restrictions);
	call->request.ordered = usage.ordered;
	foreach(cell, call->request.columns)
		((OutputColumn *) lfirst(cell))->used =
			usage.all_columns || bms_is_member(foreach_current_index(cell) + 1, usage.columns);
	statement = statement_for(call);
	query = statement_query(statement, call);
	depend_on_collection(inlining, call->collection);
	report_notices(statement_notices(statement, call->collection));
	conform_columns(query, columns, call->request.columns);
	inlining->parallel |= statement->parallel;
	return query;
}

bool
inline_entry(Inlining *inlining, RangeTblEntry *entry, Usage usage)
{
	QueryKind kind = QUERY_PATH;
	FuncExpr *function = entry_call(entry, &kind);
	PlannerInfo root = {.type = T_PlannerInfo, .glob = inlining->global};
	NullableDatum given[NUM_ARGUMENTS];
	NullableDatum arguments[NUM_ARGUMENTS];
	Call *call;

	if (function == NULL || !runs_as_its_caller(function->funcid) ||
		!may_execute(function->funcid) || !constant_arguments(&root, function, given))
		return false;
	arrange_arguments(kind, given, arguments);
	if (!arguments[ARGUMENT_CONTEXT].isnull || has_null_from_column(function, arguments) ||
		!names_a_schema(arguments[ARGUMENT_DTD]))
		return false;
	call = call_create(kind, arguments, false);
	if (call->no_rows)
		return false;

	entry->subquery = query_of_call(inlining, call, entry_columns(entry), usage);
	entry->rtekind = RTE_SUBQUERY;
	entry->functions = NIL;
	entry->lateral = false;
	entry->security_barrier = usage.exposure == EXPOSURE_CONVERTED;
	inlining->entries =
		lappend(inlining->entries, documents_entry(call->collection, function->funcid));
	record_plan_function_dependency(&root, function->funcid);
	return true;
}
