/*
 * marks.c
 *	  Recognises the calls of the query functions in a statement, and marks them.
 *
 * The marks take the place of a call's location in the statement's text.  Nothing reads that after
 * parsing, yet the planner copies it, and the function finds it in its own expression.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/transam.h"
#include "catalog/pg_language_d.h"
#include "catalog/pg_proc.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "utils/builtins.h"
#include "utils/syscache.h"

#include "query/marks.h"

/* A location is the complement of the marks.  With none it is -1, which means unknown. */
int
marks_of(const FuncExpr *call)
{
	return call->location < 0 ? ~call->location : 0;
}

int
marks_of_running(FunctionCallInfo fcinfo)
{
	const Node *call = fcinfo->flinfo->fn_expr;

	return call != NULL && IsA(call, FuncExpr) ? marks_of((const FuncExpr *) call) : 0;
}

void
mark_call(FuncExpr *call, CallMark mark)
{
	call->location = ~(marks_of(call) | (int) mark);
}

bool
call_has_mark(const FuncExpr *call, CallMark mark)
{
	return (marks_of(call) & mark) != 0;
}

static HeapTuple
function_tuple(const FuncExpr *call)
{
	HeapTuple tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(call->funcid));

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for function %u", call->funcid);
	return tuple;
}

typedef struct QueryFunction
{
	const char *symbol;
	Signature signature;
	bool is_local;
} QueryFunction;

/* Goes by the C symbol, as the functions may be in any schema.  NULL for any other node. */
static const QueryFunction *
function_called(const Node *node)
{
	static const QueryFunction functions[] = {
		{"xpra_xpath_rel", SIGNATURE_XPATH_REL, true},
		{"xpra_xpath_table", SIGNATURE_XPATH_TABLE, true},
		{"xpra_node_table", SIGNATURE_NODE_TABLE, true},
		{"xpra_match", SIGNATURE_MATCH, true},
		{"xpra_shards_xpath_rel", SIGNATURE_XPATH_REL, false},
		{"xpra_shards_xpath_table", SIGNATURE_XPATH_TABLE, false},
	};
	const FuncExpr *call = (const FuncExpr *) node;
	const char *symbol = "";
	HeapTuple tuple;
	bool is_null;

	if (!IsA(node, FuncExpr) || !call->funcretset || call->funcid < FirstNormalObjectId)
		return NULL;
	tuple = function_tuple(call);
	if (((Form_pg_proc) GETSTRUCT(tuple))->prolang == ClanguageId)
		symbol =
			TextDatumGetCString(SysCacheGetAttr(PROCOID, tuple, Anum_pg_proc_prosrc, &is_null));
	ReleaseSysCache(tuple);
	for (int i = 0; i < lengthof(functions); i++)
		if (strcmp(symbol, functions[i].symbol) == 0)
			return &functions[i];
	return NULL;
}

bool
is_query_call(const Node *node, Signature *signature)
{
	const QueryFunction *function = function_called(node);

	if (function == NULL || !function->is_local)
		return false;
	*signature = function->signature;
	return true;
}

List *
call_arguments(const FuncExpr *call)
{
	HeapTuple tuple = function_tuple(call);
	List *arguments = expand_function_arguments(call->args, false, call->funcresulttype, tuple);

	ReleaseSysCache(tuple);
	return arguments;
}

/* The result of a subquery, an aggregate or a window function counts as a column. */
static bool
reads_column(Node *node, void *unused)
{
	if (node == NULL)
		return false;
	if (IsA(node, Var) || IsA(node, SubLink) || IsA(node, Aggref) || IsA(node, WindowFunc))
		return true;
	return expression_tree_walker(node, reads_column, NULL);
}

static void
mark_arguments(FuncExpr *call, Signature signature)
{
	ListCell *cell;

	foreach(cell, call_arguments(call))
	{
		Argument argument = argument_at(signature, foreach_current_index(cell));

		if (argument == NUM_ARGUMENTS)
			break;
		if (argument == ARGUMENT_DOCUMENT && reads_column(lfirst(cell), NULL))
			mark_call(call, MARK_DOCUMENT_FROM_COLUMN);
		if (argument == ARGUMENT_CONTEXT && reads_column(lfirst(cell), NULL))
			mark_call(call, MARK_CONTEXT_FROM_COLUMN);
	}
}

static bool
mark_calls(Node *node, bool *found)
{
	const QueryFunction *function;

	if (node == NULL)
		return false;
	if (IsA(node, Query))
		return query_tree_walker((Query *) node, mark_calls, found, QTW_IGNORE_JOINALIASES);
	if ((function = function_called(node)) != NULL)
	{
		*found |= function->is_local;
		if (reads_column((Node *) ((FuncExpr *) node)->args, NULL))
			mark_arguments((FuncExpr *) node, function->signature);
	}
	return expression_tree_walker(node, mark_calls, found);
}

bool
mark_column_arguments(Query *query)
{
	bool found = false;

	mark_calls((Node *) query, &found);
	return found;
}

static bool
mark_stopped_calls(Node *node, const bool *above)
{
	bool stops = *above;
	Signature signature;

	if (node == NULL)
		return false;
	if (IsA(node, Query))
	{
		stops |= ((Query *) node)->limitCount != NULL;
		return query_tree_walker((Query *) node, mark_stopped_calls, &stops,
								 QTW_IGNORE_JOINALIASES);
	}
	if (IsA(node, SubLink))
		stops = ((SubLink *) node)->subLinkType == EXISTS_SUBLINK;
	if (stops && is_query_call(node, &signature))
		mark_call((FuncExpr *) node, MARK_FIRST_ROWS);
	return expression_tree_walker(node, mark_stopped_calls, &stops);
}

void
mark_early_stops(Query *query, bool is_cursor)
{
	mark_stopped_calls((Node *) query, &is_cursor);
}

bool
has_no_place(Signature signature, int marks, const NullableDatum *values)
{
	if (signature == SIGNATURE_NODE_TABLE)
		return values[ARGUMENT_CONTEXT].isnull;
	return (values[ARGUMENT_DOCUMENT].isnull && (marks & MARK_DOCUMENT_FROM_COLUMN) != 0) ||
		   (values[ARGUMENT_CONTEXT].isnull && (marks & MARK_CONTEXT_FROM_COLUMN) != 0);
}

bool
called_with_no_place(FunctionCallInfo fcinfo, Signature signature)
{
	NullableDatum arguments[NUM_ARGUMENTS];

	arrange_arguments(signature, fcinfo->args, arguments);
	return has_no_place(signature, marks_of_running(fcinfo), arguments);
}
