/*
 * usage.c
 *	  What a query can observe of one of its inputs.
 *
 * SQL promises no order without ORDER BY, but xpath_rel does, and PostgreSQL keeps a subquery's
 * order in simple queries.  The order is dropped only where a query loses it anyway.
 */
#include "postgres.h"

#include "catalog/pg_namespace_d.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "parser/parsetree.h"
#include "utils/lsyscache.h"

#include "planner/pushdown.h"
#include "planner/usage.h"

typedef struct Search
{
	Query *query;
	Index input;
	Index depth;
	Usage usage;
	bool sensitive; /* an aggregate or a volatile function depends on the order of its rows */
} Search;

static bool
ignores_order(const Aggref *aggregate)
{
	static const char *const names[] = {"count",   "sum",	"min",		"max",	  "avg",
										"bool_or", "every", "bool_and", "bit_or", "bit_and"};
	const char *name = get_func_name(aggregate->aggfnoid);

	if (aggregate->aggorder != NIL || aggregate->aggdistinct != NIL)
		return true;
	for (int i = 0; name != NULL && i < lengthof(names); i++)
		if (strcmp(name, names[i]) == 0)
			return get_func_namespace(aggregate->aggfnoid) == PG_CATALOG_NAMESPACE;
	return false;
}

static bool
visit(Node *node, Search *search)
{
	if (node == NULL)
		return false;
	if (IsA(node, Var) && ((Var *) node)->varlevelsup == search->depth)
	{
		const Var *var = (Var *) node;

		if ((Index) var->varno == search->input && var->varattno > 0)
			search->usage.columns = bms_add_member(search->usage.columns, var->varattno);
		else if ((Index) var->varno == search->input ||
				 rt_fetch(var->varno, search->query->rtable)->rtekind == RTE_JOIN)
			search->usage.all_columns = true;
	}
	if (IsA(node, Aggref) && ((Aggref *) node)->agglevelsup == search->depth)
		search->sensitive |= !ignores_order((Aggref *) node);
	if (!IsA(node, Query))
		return expression_tree_walker(node, visit, search);
	search->depth++;
	query_tree_walker((Query *) node, visit, search, 0);
	search->depth--;
	return false;
}

/* The target list without the plain columns that nobody reads. */
static List *
live_targets(const Query *query, Usage result)
{
	List *targets = NIL;
	ListCell *cell;

	foreach(cell, query->targetList)
	{
		TargetEntry *target = lfirst(cell);

		if (result.all_columns || !IsA(target->expr, Var) || target->ressortgroupref != 0 ||
			target->resjunk || bms_is_member(target->resno, result.columns))
			targets = lappend(targets, target);
	}
	return targets;
}

/* With a table, or on a condition.  A lateral call for each row of a list is neither. */
static bool
is_join(const Query *query)
{
	ListCell *cell;

	foreach(cell, query->rtable)
	{
		const RangeTblEntry *entry = lfirst(cell);

		if (entry->rtekind == RTE_RELATION && entry->inFromCl)
			return true;
	}
	foreach(cell, query->jointree->fromlist)
	{
		const JoinExpr *join = lfirst(cell);

		if (IsA(join, JoinExpr) && join->quals != NULL && !IsA(join->quals, Const))
			return true;
	}
	return false;
}

static bool
passes_order(const Query *query, bool sensitive, bool result_ordered)
{
	if (sensitive || query->hasWindowFuncs || query->hasDistinctOn)
		return true;
	if (query->hasAggs || query->groupClause != NIL || query->groupingSets != NIL ||
		query->distinctClause != NIL || query->sortClause != NIL)
		return false;
	if (query->limitCount != NULL || query->limitOffset != NULL)
		return true;
	return result_ordered && !is_join(query);
}

Usage
input_usage(Query *query, Index input, Usage result)
{
	Search search = {query, input};
	Query live = *query;

	search.usage.exposure = input_exposure(query, input, result.exposure);
	live.targetList = live_targets(query, result);
	query_tree_walker(&live, visit, &search, QTW_IGNORE_JOINALIASES);
	search.usage.all_columns |= query->setOperations != NULL;
	search.sensitive |= contain_volatile_functions((Node *) query->targetList);
	search.usage.ordered = passes_order(query, search.sensitive, result.ordered);
	search.usage.restrictions = input_restrictions(query, input, result.restrictions);
	return search.usage;
}
