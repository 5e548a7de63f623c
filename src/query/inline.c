/*
 * inline.c
 *	  Replaces one call in FROM with the query that it would run.
 *
 * A call with a context node is never inlined: its SQL depends on the node's type, which is data.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/namespace.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_language_d.h"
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
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "query/inline.h"
#include "query/pushdown.h"
#include "query/statement.h"

static const char *const symbols[] = {
	[QUERY_PATH] = "xpra_xpath_rel",
	[QUERY_TABLE] = "xpra_xpath_table",
	[QUERY_MATCH] = "xpra_match",
};

static FuncExpr *
entry_call(const RangeTblEntry *entry)
{
	Node *call;

	if (entry->rtekind != RTE_FUNCTION || list_length(entry->functions) != 1 ||
		entry->funcordinality)
		return NULL;
	call = ((RangeTblFunction *) linitial(entry->functions))->funcexpr;
	return IsA(call, FuncExpr) ? (FuncExpr *) call : NULL;
}

/* Goes by the C symbol, as the functions may be in any schema.  Returns -1 for any other. */
static int
function_kind(Oid function)
{
	HeapTuple tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	int kind = -1;

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for function %u", function);
	if (((Form_pg_proc) GETSTRUCT(tuple))->prolang == ClanguageId &&
		!((Form_pg_proc) GETSTRUCT(tuple))->prosecdef &&
		heap_attisnull(tuple, Anum_pg_proc_proconfig, NULL))
	{
		bool isnull;
		char *symbol =
			TextDatumGetCString(SysCacheGetAttr(PROCOID, tuple, Anum_pg_proc_prosrc, &isnull));

		for (int i = 0; i < lengthof(symbols); i++)
			if (strcmp(symbol, symbols[i]) == 0)
				kind = i;
	}
	ReleaseSysCache(tuple);
	return kind;
}

bool
is_query_function(const RangeTblEntry *entry)
{
	return entry_call(entry) != NULL && function_kind(entry_call(entry)->funcid) >= 0;
}

static bool
constant_arguments(PlannerInfo *root, const FuncExpr *call, NullableDatum *values)
{
	HeapTuple tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(call->funcid));
	List *arguments = expand_function_arguments(call->args, false, call->funcresulttype, tuple);
	ListCell *cell;

	ReleaseSysCache(tuple);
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

/* A SQL function's statements are all planned before the first, which may register the DTD, runs.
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
documents_entry(const Collection *collection)
{
	RangeTblEntry *entry = makeNode(RangeTblEntry);

	entry->rtekind = RTE_RELATION;
	entry->relid = collection->documents->relid;
	entry->relkind = RELKIND_RELATION;
	entry->rellockmode = AccessShareLock;
	entry->eref = makeAlias(collection->documents->name, NIL);
	return entry;
}

void
add_documents_entries(Query *query, const Inlining *inlining)
{
	ListCell *cell;

	foreach(cell, inlining->collections)
	{
		query->rtable = lappend(query->rtable, documents_entry(lfirst(cell)));
		require_privilege(query, llast(query->rtable), ACL_SELECT);
	}
}

/* Row-level security on any table is refused, and helper functions read tables outside the plan. */
static void
depend_on_collection(Inlining *inlining, Collection *collection)
{
	PlannerGlobal *global = inlining->global;

	for (int i = 0; i <= collection->ntables; i++)
		global->relationOids = lappend_oid(global->relationOids, collection->tables[i].relid);
	global->dependsOnRole |= collection_has_row_security(collection);
	inlining->collections = lappend(inlining->collections, collection);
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

		if (!((OutputColumn *) lfirst(cell))->used)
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
	report_notices(statement->notices);
	conform_columns(query, columns, call->request.columns);
	inlining->parallel |= statement->parallel;
	return query;
}

bool
inline_entry(Inlining *inlining, RangeTblEntry *entry, Usage usage)
{
	FuncExpr *function = entry_call(entry);
	QueryKind kind = function_kind(function->funcid);
	PlannerInfo root = {.type = T_PlannerInfo, .glob = inlining->global};
	NullableDatum given[NUM_ARGUMENTS];
	NullableDatum arguments[NUM_ARGUMENTS];
	Call *call;

	if (object_aclcheck(ProcedureRelationId, function->funcid, GetUserId(), ACL_EXECUTE) !=
			ACLCHECK_OK ||
		!constant_arguments(&root, function, given))
		return false;
	arrange_arguments(kind, given, arguments);
	if (!arguments[ARGUMENT_CONTEXT].isnull || !names_a_schema(arguments[ARGUMENT_DTD]))
		return false;
	call = call_create(kind, arguments, false);
	if (call->no_rows)
		return false;

	entry->subquery = query_of_call(inlining, call, entry_columns(entry), usage);
	entry->rtekind = RTE_SUBQUERY;
	entry->functions = NIL;
	entry->lateral = false;
	entry->security_barrier = usage.exposure == EXPOSURE_CONVERTED;
	record_plan_function_dependency(&root, function->funcid);
	return true;
}
