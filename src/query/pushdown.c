/*
 * pushdown.c
 *	  Tells the translator of the caller's conditions on result columns.
 *
 * The operators are strict, so a condition may be passed below an outer join too.
 */
#include "postgres.h"

#include <math.h>

#include "access/nbtree.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_type_d.h"
#include "commands/defrem.h"
#include "mb/pg_wchar.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "optimizer/optimizer.h"
#include "rewrite/rewriteManip.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "query/pushdown.h"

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

List *
input_restrictions(const Query *query, Index input, List *on_result)
{
	List *restrictions = add_conjuncts(NIL, query->jointree->quals, input);
	ListCell *cell;

	if (query->limitCount != NULL || query->limitOffset != NULL || query->hasWindowFuncs ||
		query->hasDistinctOn || query->hasAggs || query->groupClause != NIL ||
		query->groupingSets != NIL || query->setOperations != NULL)
		return restrictions;
	foreach(cell, on_result)
	{
		const Restriction *restriction = lfirst(cell);
		const TargetEntry *target = list_nth(query->targetList, restriction->column - 1);

		if (IsA(target->expr, Var))
			restrictions =
				restrict_column(restrictions, (Node *) target->expr, input, *restriction);
	}
	return restrictions;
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
		filter->is_short = spelling[0] != '\0' && pg_mbstrlen(spelling) <= SHORT_VALUE_CHARS;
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
