/*
 * statement_plan.c
 *	  Plans a compiled query to run as a statement of its own.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "tcop/tcopprot.h"

#include "query/documents_entry.h"
#include "query/kept_plans.h"
#include "query/statement_plan.h"

/* The entries in the range table of with_lateral_parameters(). */
#define PARAMETERS_ENTRY 1
#define QUERY_ENTRY 2

static const char *being_planned = NULL;

bool
is_generated_sql(const char *sql)
{
	return sql != NULL && sql == being_planned;
}

static Expr *
make_parameter(int number, Oid type, Oid collation)
{
	Param *parameter = makeNode(Param);

	parameter->paramkind = PARAM_EXTERN;
	parameter->paramid = number;
	parameter->paramtype = type;
	parameter->paramtypmod = -1;
	parameter->paramcollid = collation;
	parameter->location = -1;
	return (Expr *) parameter;
}

static Query *
make_select(void)
{
	Query *query = makeNode(Query);

	query->commandType = CMD_SELECT;
	query->canSetTag = true;
	query->jointree = makeFromExpr(NIL, NULL);
	return query;
}

static void
add_target(Query *query, Expr *value)
{
	AttrNumber number = (AttrNumber) (list_length(query->targetList) + 1);

	query->targetList =
		lappend(query->targetList, makeTargetEntry(value, number, psprintf("c%d", number), false));
}

/* OFFSET 0 keeps the subquery from being merged into the join. */
static void
add_fenced_input(Query *query, Query *input, const char *name, bool lateral)
{
	RangeTblEntry *entry = makeNode(RangeTblEntry);
	RangeTblRef *reference = makeNode(RangeTblRef);
	ListCell *cell;

	if (input->limitOffset == NULL)
		input->limitOffset = (Node *) makeConst(INT8OID, -1, InvalidOid, sizeof(int64),
												Int64GetDatum(0), false, FLOAT8PASSBYVAL);
	entry->rtekind = RTE_SUBQUERY;
	entry->subquery = input;
	entry->lateral = lateral;
	entry->inFromCl = true;
	entry->eref = makeAlias(name, NIL);
	foreach(cell, input->targetList)
		if (!((TargetEntry *) lfirst(cell))->resjunk)
			entry->eref->colnames =
				lappend(entry->eref->colnames,
						makeString(psprintf("c%d", foreach_current_index(cell) + 1)));
	query->rtable = lappend(query->rtable, entry);
	reference->rtindex = list_length(query->rtable);
	query->jointree->fromlist = lappend(query->jointree->fromlist, reference);
}

static Node *
parameters_to_columns(Node *node, Index *depth)
{
	const Param *parameter = (Param *) node;

	if (node == NULL)
		return NULL;
	if (IsA(node, Param) && parameter->paramkind == PARAM_EXTERN)
		return (Node *) makeVar(PARAMETERS_ENTRY, (AttrNumber) parameter->paramid,
								parameter->paramtype, parameter->paramtypmod,
								parameter->paramcollid, *depth);
	if (!IsA(node, Query))
		return expression_tree_mutator(node, parameters_to_columns, depth);
	++*depth;
	node = (Node *) query_tree_mutator((Query *) node, parameters_to_columns, depth, 0);
	--*depth;
	return node;
}

/*
 * The executor takes $1 for a constant, so a rewound plan would keep the sorts, hash tables and
 * subqueries' results of the old value.  It does track the columns of a lateral reference, and then
 * computes again just what depends on them.  So the query becomes
 *
 *	   SELECT query.* FROM (SELECT $1, $2 OFFSET 0) AS arguments, LATERAL (... OFFSET 0) AS query
 */
static Query *
with_lateral_parameters(Query *query, const Call *call)
{
	Query *join = make_select();
	Query *arguments = make_select();
	ListCell *cell;

	foreach(cell, call->parameters)
	{
		const Const *value = lfirst(cell);

		add_target(arguments, make_parameter(foreach_current_index(cell) + 1, value->consttype,
											 value->constcollid));
	}
	add_fenced_input(join, arguments, "arguments", false);
	add_fenced_input(join, query, "query", true);
	foreach(cell, query->targetList)
		if (!((TargetEntry *) lfirst(cell))->resjunk)
			add_target(join, (Expr *) makeVarFromTargetEntry(QUERY_ENTRY, lfirst(cell)));
	return join;
}

static Query *
query_in_form(Statement *statement, const Call *call, PlanForm form)
{
	Query *query = statement_query(statement, call, !form.generic);
	bool lateral = form.rewound && call->parameters != NIL;

	if (lateral)
		query = (Query *) parameters_to_columns((Node *) query, &(Index){0});

	/* For a limit that it does not know, the planner favours the first tenth of the rows. */
	if (form.first_rows && query->limitCount == NULL)
	{
		query->limitCount =
			(Node *) make_parameter(list_length(call->parameters) + 1, INT8OID, InvalidOid);
		query->limitOption = LIMIT_OPTION_COUNT;
	}
	return lateral ? with_lateral_parameters(query, call) : query;
}

/*
 * A rewound plan reads the same index pages again and again.  The planner would count a disk seek
 * for each, and so scan all of a small table for every context node.
 */
static PlannedStmt *
run_planner(Query *query, const char *sql, int options, PlanForm form)
{
	const char *outer = being_planned;
	double page_cost = random_page_cost;
	PlannedStmt *plan;

	being_planned = sql;
	if (form.rewound)
		random_page_cost = Min(random_page_cost, seq_page_cost);
	PG_TRY();
	{
		plan = pg_plan_query(query, sql, options, NULL);
	}
	PG_FINALLY();
	{
		being_planned = outer;
		if (form.rewound)
			random_page_cost = page_cost;
	}
	PG_END_TRY();
	return plan;
}

PlannedStmt *
plan_statement(Statement *statement, const Call *call, const char *sql, PlanForm form)
{
	bool parallel = statement->parallel && !form.first_rows && !form.rewound;
	int options = parallel ? CURSOR_OPT_PARALLEL_OK : 0;
	PlannedStmt *plan;
	Query *query;
	PlanKey key;

	if (form.generic)
	{
		plan_key_init(&key, options);
		appendStringInfoChar(&key.bytes, 'S');
		appendStringInfoChar(&key.bytes, (char) form.first_rows);
		appendStringInfoChar(&key.bytes, (char) form.rewound);
		appendBinaryStringInfo(&key.bytes, (char *) &statement->serial, sizeof(statement->serial));
		if ((plan = find_kept_plan(&key, NULL)) != NULL)
			return plan;
	}
	query = query_in_form(statement, call, form);
	query->rtable = lappend(query->rtable, documents_entry(call->collection, InvalidOid));
	plan = run_planner(query, sql, options, form);
	plan->dependsOnRole |= collection_has_row_security(call->collection);
	if (form.generic)
		keep_plan(&key, plan, NIL, call->collection->kind == SCHEMA_TABLES);
	return plan;
}
