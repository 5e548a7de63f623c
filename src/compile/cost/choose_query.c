/*
 * choose_query.c
 *	  The pass "choose": plans the rows and the columns of each of the three query functions.
 */
#include "postgres.h"

#include "utils/lsyscache.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/sequence_types.h"
#include "compile/batches/batches.h"

/*
 * A column such as /a/b or ../b[1] has the same node for many rows.  If it pays to find that once
 * for each document or ancestor, this plans the column so; else it returns false.
 */
static bool
share_column(Compiler *cc, Context context, Expression *nodes, ColumnPlan *column)
{
	ScalarPlan *value;

	context.lifting = NULL;
	if (bms_is_empty(nodes->classes) || count_converging_steps(nodes) == 0)
		return false;
	value = choose_first(cc, context, nodes, NODE_VALUE);
	if (value->gathered == NULL || value->gathered->lookup == LOOKUP_AXIS)
		return false;
	column->value = value;
	column->id = choose_first(cc, context, nodes, NODE_ID);
	if (!path_selects_one(cc->map, nodes))
		column->count = choose_aggregate(cc, context, nodes, AGGREGATE_COUNT);
	return true;
}

static void
choose_columns(Compiler *cc, Context context)
{
	ListCell *cell;

	foreach(cell, cc->tree->columns)
	{
		Expression *expr = lfirst(cell);
		List *columns = cc->request->columns;
		const OutputColumn *output =
			columns != NIL ? list_nth(columns, foreach_current_index(cell)) : NULL;
		bool is_array = output != NULL && type_is_array_domain(output->type);
		ColumnPlan *column = palloc0(sizeof(ColumnPlan));

		cc->plan->columns = lappend(cc->plan->columns, column);
		if (output != NULL && !output->used)
			continue;
		if (expr->type == VALUE_ITEMS && (is_array || !is_single(cc->map, expr)))
			column->items = choose_sequence(cc, context, expr);
		else if (expr->type != VALUE_NODES)
			column->scalar = choose_scalar(cc, context, expr, expr->type);
		else if (is_array ||
				 ((context.lifting == NULL || !lift_column(cc, context, expr, column)) &&
				  !share_column(cc, context, expr, column)))
		{
			/* A set is emitted above the fence that no batch passes. */
			Context unlifted = context;

			unlifted.lifting = NULL;
			column->nodes = choose_set(cc, unlifted, expr);
		}
	}
}

/* Rows that come out of batches have their columns found there, if the frames stay small enough. */
static void
choose_table_columns(Compiler *cc, SetPlan *rows)
{
	Context context = context_of_each(rows);

	context.lifting = cc->tree->columns != NIL ? begin_lifting(rows) : NULL;
	if (context.lifting != NULL)
	{
		choose_columns(cc, context);
		if (end_lifting(cc, rows, context.lifting))
			return;
		cc->plan->columns = NIL;
		context.lifting = NULL;
	}
	choose_columns(cc, context);
}

/* The argument "context", or else the root of each document. */
static SetPlan *
choose_start(Compiler *cc)
{
	Bitmapset *classes = cc->given_classes;

	if (cc->request->context == NULL)
		return plan_scan(cc, classes, classes, NULL);
	return plan_one_node(cc, SET_GIVEN, classes, context_of_documents().evaluation);
}

/* The rows, where they are no node-set. */
static void
choose_values(Compiler *cc, Expression *expr)
{
	QueryPlan *plan = cc->plan;
	Context context = context_of_documents();

	if (expr->type != VALUE_ITEMS && plan->documents == NULL)
	{
		plan->rows = choose_start(cc);
		plan->value = choose_scalar(cc, context_of_each(plan->rows), expr, VALUE_STRING);
		return;
	}
	if (cc->request->context != NULL)
	{
		plan->rows = choose_start(cc);
		context = context_of_each(plan->rows);
	}
	plan->items = choose_sequence(cc, context, expr);
	plan->no_rows = plan->items == NULL;
}

static void
choose_rows(Compiler *cc)
{
	QueryPlan *plan = cc->plan;
	Expression *expr = cc->tree->rows;
	SetPlan *start = choose_start(cc);

	if (runs_per_document(cc))
	{
		plan->documents = start;
		plan->one_document = true;
		plan->fraction = 1 / count_documents(cc);
	}
	if (expr->type != VALUE_NODES)
		choose_values(cc, expr);
	else if (cc->request->context != NULL)
		plan->rows = plan_for_each(start, choose_set(cc, context_of_each(start), expr));
	else
		plan->rows = choose_set(cc, context_of_documents(), expr);

	plan->no_rows |= expr->type == VALUE_NODES && plan->rows == NULL;
	if (plan->no_rows)
		return;
	plan->cost = estimate_in_all_documents(cc, expr).cost;
	if (plan->items == NULL)
	{
		plan->cost += plan->rows->props.estimated.rows * list_length(cc->tree->columns) * COST_TEST;
		choose_table_columns(cc, plan->rows);
	}
	else
		choose_columns(cc, context_of_each(&(SetPlan){.props = plan->items->props}));
	if (plan->documents != NULL)
		plan->cost *= plan->documents->props.estimated.rows;
}

/*
 * A set that is joined to the rows of xpra.match so far.  "rows" then stands for the joined rows.
 */
static SetPlan *
choose_joined(Compiler *cc, Context *rows, Expression *expr)
{
	SetPlan *set = choose_set(cc, *rows, expr);
	Evaluation *evaluation = &rows->evaluation;

	if (set == NULL)
		return NULL;
	if (uses_variable(expr))
	{
		cc->plan->cost += evaluation->loops * estimate_expression(cc, expr)->cost;
		evaluation->loops = fmax(evaluation->loops * set->props.estimated.rows, 1);
	}
	else
	{
		/* It starts a component of its own, and components are taken to be joined on their keys. */
		cc->plan->cost += estimate_in_all_documents(cc, expr).cost;
		evaluation->loops = fmax(evaluation->loops, set->props.estimated.rows);
	}
	evaluation->opaque |= set->props.evaluation.opaque;
	return set;
}

static bool
is_value_join(const Expression *condition)
{
	bool has_nodes = false;
	ListCell *cell;

	if (condition->kind != XP_COMPARE || condition->op != OP_EQ)
		return false;
	foreach(cell, condition->args)
	{
		const Expression *side = lfirst(cell);

		if (side->type == VALUE_BOOLEAN || !uses_variable(side))
			return false;
		has_nodes |= side->type == VALUE_NODES;
	}
	return has_nodes;
}

/*
 * Inside EXISTS, a comparison with a path would be tested on the product of their components.  As
 * a join it can use a hash table or an index.
 */
static ScalarPlan *
choose_condition(Compiler *cc, Context rows, Expression *condition)
{
	ScalarPlan *join = plan_scalar(SCALAR_JOIN, VALUE_BOOLEAN, NIL);
	Expression *nodes;
	Expression *other;

	if (!cc->settings.rewrites || !is_value_join(condition))
		return choose_scalar(cc, rows, condition, VALUE_BOOLEAN);
	nodes = linitial(condition->args);
	other = lsecond(condition->args);
	if (nodes->type != VALUE_NODES)
	{
		other = nodes;
		nodes = lsecond(condition->args);
	}
	if (other->type != VALUE_NODES)
		join->args = list_make1(choose_scalar(cc, rows, other, other->type));
	join->set = choose_joined(cc, &rows, nodes);
	if (other->type == VALUE_NODES)
		join->other = choose_joined(cc, &rows, other);
	return join;
}

/* The variables become ranges of one block, which PostgreSQL joins in the order that it likes. */
static void
choose_match(Compiler *cc)
{
	QueryPlan *plan = cc->plan;
	Context rows = context_of_documents();
	ListCell *cell;

	plan->no_rows = cc->tree->unsatisfiable;
	plan->join_order = turn_variables(cc);
	foreach(cell, cc->tree->variables)
		plan->variables = lappend(plan->variables, NULL);
	foreach(cell, plan->join_order)
	{
		const NodeVariable *variable = list_nth(cc->tree->variables, lfirst_int(cell));
		SetPlan *set = plan->no_rows ? NULL : choose_joined(cc, &rows, variable->path);

		lfirst(list_nth_cell(plan->variables, lfirst_int(cell))) = set;
		plan->no_rows |= set == NULL && variable->found == NULL;
	}
	if (plan->no_rows)
		return;
	foreach(cell, cc->tree->conditions)
		plan->conditions = lappend(plan->conditions, choose_condition(cc, rows, lfirst(cell)));
	if (cc->tree->guarded != NIL)
		plan->guarded = choose_scalar(
			cc, rows, make_expression(XP_AND, VALUE_BOOLEAN, cc->tree->guarded), VALUE_BOOLEAN);
	choose_columns(cc, rows);
}

/* The plan is in "cc" from the start, as its later parts depend on the earlier ones. */
QueryPlan *
choose_plan(Compiler *cc)
{
	const Request *request = cc->request;
	QueryPlan *plan = cc->plan = palloc0(sizeof(QueryPlan));

	plan->one_document =
		request->context != NULL || request->document != NULL || cc->tree->only_document != NULL;
	plan->fraction = plan->one_document ? 1 / count_documents(cc) : 1;
	if (request->kind == QUERY_MATCH)
		choose_match(cc);
	else
		choose_rows(cc);
	return plan;
}
