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
#include "query/documents_entry.h"
#include "query/marks.h"
#include "query/statement.h"

/* A lookup with values is inlined this often before it is left to a plan for all values. */
#define INLINED_USES 3

FuncExpr *
entry_call(const RangeTblEntry *entry, Signature *signature)
{
	Node *call;

	if (entry->rtekind != RTE_FUNCTION || list_length(entry->functions) != 1)
		return NULL;
	call = ((RangeTblFunction *) linitial(entry->functions))->funcexpr;
	return is_query_call(call, signature) ? (FuncExpr *) call : NULL;
}

bool
is_query_function(const RangeTblEntry *entry)
{
	Signature signature;

	return entry_call(entry, &signature) != NULL && !entry->funcordinality;
}

bool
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

void
check_may_execute(Oid function)
{
	if (!may_execute(function))
		aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_FUNCTION, get_func_name(function));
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

TupleDesc
entry_columns(const RangeTblEntry *entry)
{
	const RangeTblFunction *function = linitial(entry->functions);

	if (function->funccolnames == NIL)
		return get_expr_result_tupdesc(function->funcexpr, false);
	return BuildDescFromLists(function->funccolnames, function->funccoltypes,
							  function->funccoltypmods, function->funccolcollations);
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
		check_may_execute(function);
		schema = get_rel_namespace(entry->relid);
		if (object_aclcheck(NamespaceRelationId, schema, GetUserId(), ACL_USAGE) != ACLCHECK_OK)
			aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_SCHEMA, get_namespace_name(schema));
	}
}

/*
 * Helper functions read tables outside the plan, and a plan may rely on the constraints of others.
 * A new name in the documents may call for a notice, which planning gives.  Row-level security is
 * refused on stored documents, and applied to users' tables.
 */
static void
depend_on_collection(Inlining *inlining, Collection *collection)
{
	PlannerGlobal *global = inlining->global;

	global->relationOids = list_concat(global->relationOids, collection->relations);
	inlining->reads_user_tables |= collection->kind == SCHEMA_TABLES;
	if (collection->kind != SCHEMA_TABLES)
		global->relationOids = lappend_oid(
			global->relationOids, collection_relid(collection, NAMES_TABLE, RELKIND_RELATION));
	global->dependsOnRole |= collection_has_row_security(collection);
}

/* The outer query's references have the declared collations. */
static void
conform_columns(Query *query, TupleDesc columns)
{
	for (int i = 0; i < columns->natts; i++)
	{
		TargetEntry *target = list_nth(query->targetList, i);
		Form_pg_attribute column = TupleDescAttr(columns, i);

		if (exprCollation((Node *) target->expr) != column->attcollation)
			target->expr =
				(Expr *) makeRelabelType(target->expr, column->atttypid, column->atttypmod,
										 column->attcollation, COERCE_IMPLICIT_CAST);
	}
}

static Statement *
statement_for_usage(Inlining *inlining, Call *call, TupleDesc columns, Usage usage)
{
	ListCell *cell;

	call_set_columns(call, columns);
	call_add_filters(call, inlining->global, usage.restrictions);
	call->request.ordered = usage.ordered;
	foreach(cell, call->request.columns)
		((OutputColumn *) lfirst(cell))->used =
			usage.all_columns || bms_is_member(foreach_current_index(cell) + 1, usage.columns);
	return statement_for(call);
}

/*
 * With no condition and no join above it, an inlined call gets the plan that it has alone.  If it
 * is a lookup that keeps coming back to the planner, a call scan of that plan saves the planning.
 */
static bool
is_better_scanned(const Inlining *inlining, const Call *call, const Statement *statement,
				  Usage usage)
{
	return inlining->may_decline && usage.exposure == EXPOSURE_NONE && statement->is_lookup &&
		   statement->uses > INLINED_USES && (call->parameters != NIL || !inlining->plan_is_kept);
}

static Query *
query_of_call(Inlining *inlining, const Call *call, Statement *statement, TupleDesc columns)
{
	Query *query = statement_query(statement, call, true);
	List *notices = statement_notices(statement, call->collection);
	ListCell *cell;

	depend_on_collection(inlining, call->collection);
	report_notices(notices);
	foreach(cell, notices)
		inlining->notices = lappend(inlining->notices, copy_notice(lfirst(cell)));
	conform_columns(query, columns);
	inlining->parallel |= statement->parallel;
	return query;
}

bool
inline_entry(Inlining *inlining, RangeTblEntry *entry, Usage usage)
{
	Signature signature = SIGNATURE_XPATH_REL;
	FuncExpr *function = entry_call(entry, &signature);
	PlannerInfo root = {.type = T_PlannerInfo, .glob = inlining->global};
	NullableDatum given[NUM_ARGUMENTS];
	NullableDatum arguments[NUM_ARGUMENTS];
	Statement *statement;
	TupleDesc columns;
	Call *call;

	if (function == NULL || !runs_as_its_caller(function->funcid) ||
		!may_execute(function->funcid) || !constant_arguments(&root, function, given))
		return false;
	arrange_arguments(signature, given, arguments);
	if (!arguments[ARGUMENT_CONTEXT].isnull ||
		has_no_place(signature, marks_of(function), arguments) ||
		!names_a_schema(arguments[ARGUMENT_DTD]))
		return false;
	call = call_create(signature_kind(signature), arguments, false);
	if (call->no_rows)
		return false;
	columns = entry_columns(entry);
	statement = statement_for_usage(inlining, call, columns, usage);
	if (is_better_scanned(inlining, call, statement, usage))
	{
		mark_call(function, usage.ordered ? MARK_SEEN : MARK_SEEN | MARK_UNORDERED);
		return false;
	}

	entry->subquery = query_of_call(inlining, call, statement, columns);
	entry->rtekind = RTE_SUBQUERY;
	entry->functions = NIL;
	entry->lateral = false;
	entry->security_barrier = usage.exposure == EXPOSURE_CONVERTED;
	inlining->entries =
		lappend(inlining->entries, documents_entry(call->collection, function->funcid));
	record_plan_function_dependency(&root, function->funcid);
	return true;
}
