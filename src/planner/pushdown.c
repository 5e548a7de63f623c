/*
 * pushdown.c
 *	  Tells the compiler of the caller's conditions on result columns.
 *
 * A condition moves only where PostgreSQL would move it too, and only through the constructs that
 * this file lists.  The operators are strict, so one from a WHERE clause may pass below an outer
 * join: it rejects the rows that the join makes up in place of those left out.
 */
#include "postgres.h"

#include <math.h>

#include "access/nbtree.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_type_d.h"
#include "commands/defrem.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "parser/parsetree.h"
#include "rewrite/rewriteManip.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "compat/postgresql.h"
#include "planner/pushdown.h"

typedef struct Restriction
{
	AttrNumber column;
	const OpExpr *comparison;
	bool mirrored; /* the column is its right operand */
} Restriction;

static List *
restrict_column(List *restrictions, Node *operand, Index input, Restriction restriction)
{
	const Var *var =
		(Var *) (IsA(operand, RelabelType) ? (Node *) ((RelabelType *) operand)->arg : operand);
	Restriction *copy;

	if (!IsA(var, Var) || (Index) var->varno != input || var->varlevelsup != 0 ||
		var->varattno <= 0)
		return restrictions;
	copy = palloc(sizeof(Restriction));
	*copy = restriction;
	copy->column = var->varattno;
	return lappend(restrictions, copy);
}

static List *
add_conjuncts(List *restrictions, Node *condition, Index input)
{
	const OpExpr *comparison = (OpExpr *) condition;
	ListCell *cell;

	if (is_andclause(condition))
		foreach(cell, ((BoolExpr *) condition)->args)
			restrictions = add_conjuncts(restrictions, lfirst(cell), input);
	else if (is_opclause(condition) && list_length(comparison->args) == 2)
		foreach(cell, comparison->args)
			restrictions =
				restrict_column(restrictions, lfirst(cell), input,
								(Restriction){0, comparison, foreach_current_index(cell) == 1});
	return restrictions;
}

/* Not so in MERGE, where source rows that fail the join's condition go on to WHEN NOT MATCHED. */
static bool
quals_are_where_clause(const Query *query)
{
	return query->commandType == CMD_SELECT || query->commandType == CMD_UPDATE ||
		   query->commandType == CMD_DELETE;
}

/*
 * Is it made of WITH, a select list, FROM, WHERE and ORDER BY alone?  Then each of its rows depends
 * on one row of each input, and on no other.  The comparison with a query of just those parts also
 * rules out the clauses that a later PostgreSQL may add.
 */
static bool
is_select_project_join(const Query *query)
{
	Query allowed = {.type = T_Query,
					 .commandType = CMD_SELECT,
					 .querySource = query->querySource,
					 .canSetTag = query->canSetTag,
					 .hasSubLinks = query->hasSubLinks,
					 .hasRecursive = query->hasRecursive,
					 .hasRowSecurity = query->hasRowSecurity,
					 .cteList = query->cteList,
					 .jointree = query->jointree,
					 .targetList = query->targetList,
					 .sortClause = query->sortClause,
					 .limitOption = query->limitOption,
					 .stmt_len = query->stmt_len};

	share_range_table(&allowed, query);
	return equal(query, &allowed) && !contain_volatile_functions((Node *) query->targetList) &&
		   !contain_volatile_functions((Node *) query->jointree);
}

static bool
locks_rows(Node *node, void *unused)
{
	if (node == NULL)
		return false;
	if (IsA(node, Query))
		return ((Query *) node)->rowMarks != NIL ||
			   query_tree_walker((Query *) node, locks_rows, NULL, 0);
	return expression_tree_walker(node, locks_rows, NULL);
}

bool
cte_takes_conditions(const CommonTableExpr *cte)
{
	return cte->ctematerialized != CTEMaterializeAlways &&
		   !contain_volatile_functions(cte->ctequery) && !locks_rows(cte->ctequery, NULL);
}

static List *
leakproof_restrictions(List *restrictions)
{
	ListCell *cell;

	foreach(cell, restrictions)
		if (!get_func_leakproof(get_opcode(((Restriction *) lfirst(cell))->comparison->opno)))
			restrictions = foreach_delete_current(restrictions, cell);
	return restrictions;
}

List *
input_restrictions(const Query *query, Index input, List *on_result)
{
	List *restrictions =
		quals_are_where_clause(query) ? add_conjuncts(NIL, query->jointree->quals, input) : NIL;
	ListCell *cell;

	foreach(cell, on_result != NIL && is_select_project_join(query) ? on_result : NIL)
	{
		const Restriction *restriction = lfirst(cell);
		const TargetEntry *target = list_nth(query->targetList, restriction->column - 1);

		if (IsA(target->expr, Var))
			restrictions =
				restrict_column(restrictions, (Node *) target->expr, input, *restriction);
	}
	return rt_fetch(input, query->rtable)->security_barrier ? leakproof_restrictions(restrictions)
															: restrictions;
}

static bool
is_integer(Oid type)
{
	return type == INT2OID || type == INT4OID || type == INT8OID;
}

/* The btree strategy, with the column on the left; or 0 for any other operator or type. */
static int
strategy_of(const Restriction *restriction, const OutputColumn *column)
{
	Oid type = column->type == VARCHAROID ? TEXTOID : column->type;
	int strategy;

	/* A type modifier may round or trim the value. */
	if (column->typmod >= 0 ||
		!(type == TEXTOID || type == NUMERICOID || type == FLOAT8OID || is_integer(type)))
		return 0;
	strategy = get_op_opfamily_strategy(restriction->comparison->opno,
										get_opclass_family(GetDefaultOpClass(type, BTREE_AM_OID)));
	if (type == TEXTOID &&
		(strategy != BTEqualStrategyNumber || !OidIsValid(restriction->comparison->inputcollid) ||
		 !get_collation_isdeterministic(restriction->comparison->inputcollid)))
		return 0;
	return restriction->mirrored && strategy != 0 ? BTCommuteStrategyNumber(strategy) : strategy;
}

/* Returns NaN for a value that is no finite double. */
static double
constant_number(const Const *value, const char *spelling)
{
	double number = value->consttype == FLOAT8OID	? DatumGetFloat8(value->constvalue)
					: value->consttype == FLOAT4OID ? DatumGetFloat4(value->constvalue)
													: strtod(spelling, NULL);

	return isinf(number) ? NAN : number;
}

/* Doubles are coarser than bigint and numeric, so a strict comparison must allow equality. */
static void
add_filter(Call *call, int index, int strategy, const Const *value)
{
	Oid type = ((OutputColumn *) list_nth(call->request.columns, index))->type;
	bool numeric = type != TEXTOID && type != VARCHAROID;
	Filter *filter = palloc0(sizeof(Filter));
	bool is_varlena;
	char *spelling;
	Oid output;

	getTypeOutputInfo(value->consttype, &output, &is_varlena);
	spelling = OidOutputFunctionCall(output, value->constvalue);
	if (numeric && isnan(constant_number(value, spelling)))
		return;
	filter->column = index;
	filter->op = strategy == BTEqualStrategyNumber	? OP_EQ
				 : strategy < BTEqualStrategyNumber ? OP_LE
													: OP_GE;
	if (numeric)
		filter->number = number_parameter(call, constant_number(value, spelling));
	if (!numeric || (is_integer(type) && filter->op == OP_EQ))
	{
		filter->string = text_parameter(call, spelling);
	}
	call->request.filters = lappend(call->request.filters, filter);
}

void
call_add_filters(Call *call, PlannerGlobal *global, List *restrictions)
{
	PlannerInfo root = {.type = T_PlannerInfo, .glob = global};
	ListCell *cell;

	foreach(cell, restrictions)
	{
		const Restriction *restriction = lfirst(cell);
		int index = restriction->column - 1;
		int strategy = strategy_of(restriction, list_nth(call->request.columns, index));
		Node *other = list_nth(restriction->comparison->args, restriction->mirrored ? 0 : 1);

		if (strategy == 0 || checkExprHasSubLink(other))
			continue;
		other = eval_const_expressions(&root, other);
		if (IsA(other, Const) && !((Const *) other)->constisnull)
			add_filter(call, index, strategy, (Const *) other);
	}
}
