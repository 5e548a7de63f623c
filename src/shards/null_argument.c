/*
 * null_argument.c
 *	  Tells a null "document" or "context" that comes from a column from one that means all.
 */
#include "postgres.h"

#include "nodes/nodeFuncs.h"
#include "nodes/pathnodes.h"
#include "nodes/supportnodes.h"
#include "utils/lsyscache.h"

#include "query/call_site.h"
#include "shards/null_argument.h"

typedef struct Search
{
	Oid function;
	QueryKind kind;
} Search;

/* A subquery's result counts as a column. */
static bool
reads_column(Node *node, void *unused)
{
	return node != NULL && (IsA(node, Var) || IsA(node, SubLink) ||
							expression_tree_walker(node, reads_column, NULL));
}

static void
mark_arguments(FuncExpr *call, QueryKind kind)
{
	ListCell *cell;

	foreach(cell, call_arguments(call))
	{
		Argument argument = argument_at(kind, foreach_current_index(cell));

		if (argument == ARGUMENT_DOCUMENT && reads_column(lfirst(cell), NULL))
			mark_call(call, MARK_DOCUMENT_FROM_COLUMN);
		if (argument == ARGUMENT_CONTEXT && reads_column(lfirst(cell), NULL))
			mark_call(call, MARK_CONTEXT_FROM_COLUMN);
	}
}

static bool
mark_calls(Node *node, Search *search)
{
	if (node == NULL)
		return false;
	if (IsA(node, Query))
		return query_tree_walker((Query *) node, mark_calls, search, QTW_IGNORE_JOINALIASES);
	if (IsA(node, FuncExpr) && ((FuncExpr *) node)->funcid == search->function)
		mark_arguments((FuncExpr *) node, search->kind);
	return expression_tree_walker(node, mark_calls, search);
}

/* The planner hands over only a copy of the call, so this looks for the original in the query. */
PG_FUNCTION_INFO_V1(xpra_shards_query_support);
Datum
xpra_shards_query_support(PG_FUNCTION_ARGS)
{
	SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	if (IsA(request, SupportRequestSimplify) && request->root != NULL)
	{
		Oid function = request->fcall->funcid;
		bool is_table = strcmp(get_func_name(function), "xpath_table") == 0;

		mark_calls((Node *) request->root->parse,
				   &(Search){function, is_table ? QUERY_TABLE : QUERY_PATH});
	}
	PG_RETURN_POINTER(NULL);
}

bool
has_null_argument_from_column(FunctionCallInfo fcinfo, QueryKind kind)
{
	const Node *call = fcinfo->flinfo->fn_expr;
	NullableDatum arguments[NUM_ARGUMENTS];

	arrange_arguments(kind, fcinfo->args, arguments);
	return call != NULL && IsA(call, FuncExpr) &&
		   has_null_from_column((const FuncExpr *) call, arguments);
}
