/*
 * reuse.c
 *	  Gives a statement that is sent again the plan that it had before.
 *
 * The statement has been analysed and rewritten anew, so names, views and literals mean what they
 * mean now.  It must be equal to the earlier one in that form.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/transam.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_language_d.h"
#include "catalog/pg_proc.h"
#include "nodes/nodeFuncs.h"
#include "utils/syscache.h"

#include "planner/reuse.h"
#include "query/statement.h"

/*
 * The planner inlines a function in SQL, with the tables that it reads.  And it runs an immutable
 * one, which users may expect of each statement even if they have not declared it truthfully.
 */
static bool
planner_may_expand(Oid function, void *unused)
{
	HeapTuple tuple;
	Form_pg_proc form;
	bool expands;

	if (function < FirstNormalObjectId)
		return false;
	tuple = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for function %u", function);
	form = (Form_pg_proc) GETSTRUCT(tuple);
	expands = form->prolang == SQLlanguageId ||
			  (form->provolatile == PROVOLATILE_IMMUTABLE && form->prolang != ClanguageId &&
			   form->prolang != INTERNALlanguageId);
	ReleaseSysCache(tuple);
	return expands;
}

static bool
needs_planning(Node *node, void *unused)
{
	if (node == NULL)
		return false;
	if (IsA(node, Query))
		return ((Query *) node)->commandType != CMD_SELECT ||
			   query_tree_walker((Query *) node, needs_planning, NULL, QTW_EXAMINE_RTES_BEFORE);
	if (IsA(node, RangeTblEntry))
		return ((RangeTblEntry *) node)->rtekind == RTE_NAMEDTUPLESTORE ||
			   (((RangeTblEntry *) node)->rtekind == RTE_RELATION &&
				((RangeTblEntry *) node)->relkind != RELKIND_VIEW);
	if (IsA(node, Param))
		return ((Param *) node)->paramkind == PARAM_EXTERN;
	return check_functions_in_node(node, planner_may_expand, NULL) ||
		   expression_tree_walker(node, needs_planning, NULL);
}

bool
is_reusable(Query *query, const char *sql)
{
	return sql != NULL && !needs_planning((Node *) query, NULL);
}

PlannedStmt *
reuse_plan(Query *query, const char *sql, int options, PlanKey *key)
{
	const char *text = sql + strnlen(sql, Max(query->stmt_location, 0));
	const PlannedStmt *kept;
	PlannedStmt *plan;
	List *notices = NIL;

	plan_key_init(key, options);
	appendStringInfoChar(&key->bytes, 'T');
	appendBinaryStringInfo(
		&key->bytes, text,
		(int) (query->stmt_len > 0 ? strnlen(text, query->stmt_len) : strlen(text)));
	key->query = query;
	kept = find_kept_plan(key, &notices);
	if (kept == NULL)
	{
		/* The planner scribbles on its input. */
		key->query = copyObject(query);
		return NULL;
	}
	report_notices(notices);
	plan = palloc(sizeof(PlannedStmt));
	*plan = *kept;
	plan->queryId = query->queryId;
	plan->stmt_location = query->stmt_location;
	plan->stmt_len = query->stmt_len;
	return plan;
}
