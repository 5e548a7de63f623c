/*
 * lift.c
 *	  Loop lifting: a scalar's paths run once for a whole batch, and each row looks its answer up.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/access/runs/batches.h"
#include "compile/batches/batches.h"

static ScalarPlan *
plan_lookup(Lifting *lifting, ScalarOperator op, ValueType type, BatchPlan *batch)
{
	ScalarPlan *plan = plan_scalar(op, type, NIL);

	plan->batch = batch;
	lifting->batches = list_append_unique_ptr(lifting->batches, batch);
	return plan;
}

/* Of the node that the context node is marked with in "firsts"; of itself if that is NULL. */
static ScalarPlan *
plan_property(Lifting *lifting, BatchPlan *firsts, BatchPlan *targets, NodeProperty property)
{
	ScalarPlan *plan = plan_lookup(lifting, SCALAR_BATCH_PROPERTY, VALUE_STRING, targets);

	plan->property = property;
	if (firsts != NULL)
		plan->args = list_make1(plan_lookup(lifting, SCALAR_BATCH_NODE, VALUE_NODES, firsts));
	return plan;
}

ScalarPlan *
lift_first(Compiler *cc, Context context, Expression *nodes, NodeProperty property)
{
	Lifting *lifting = context.lifting;
	BatchPlan *targets;
	BatchPlan *firsts;

	if (!can_batch_path(cc, lifting->nodes, nodes) ||
		(property == NODE_VALUE &&
		 !has_batched_values(cc, batched_path_classes(cc, lifting->nodes, nodes))))
		return NULL;
	if (is_context_node(nodes))
	{
		if (property == NODE_VALUE)
			require_whole(cc, lifting->nodes);
		return plan_property(lifting, NULL, lifting->nodes, property);
	}
	firsts = batch_first(cc, lifting->nodes, nodes, &targets);
	if (firsts == NULL)
		return plan_term(term_null(TEXTOID), VALUE_STRING);
	if (property == NODE_VALUE)
		require_whole(cc, lifting->nodes);
	return plan_property(lifting, firsts, targets, property);
}

/* The path may go up by "..", and then only down to children and attributes. */
ScalarPlan *
lift_ids(Compiler *cc, Context context, Expression *nodes, BatchPlan **targets)
{
	Lifting *lifting = context.lifting;
	BatchPlan *origins = lifting->nodes;
	BatchPlan *climbed = NULL;
	BatchPlan *families;
	ScalarPlan *plan;
	ListCell *cell;
	int climbs = 0;

	if (!can_batch_path(cc, origins, nodes))
		return NULL;
	foreach(cell, nodes->steps)
		if (has_axis(lfirst(cell), AXIS_PARENT) && foreach_current_index(cell) == climbs)
			climbs++;
		else if (!has_axis(lfirst(cell), AXIS_CHILD) && !has_axis(lfirst(cell), AXIS_ATTRIBUTE))
			return NULL;
	if (climbs == list_length(nodes->steps))
		return NULL;
	if (climbs > 0)
		climbed =
			batch_first(cc, origins, make_path(list_copy_head(nodes->steps, climbs)), &origins);
	families =
		batch_families(cc, origins, make_path(list_copy_tail(nodes->steps, climbs)), targets);
	if (families == NULL)
		return NULL;
	plan = plan_lookup(lifting, SCALAR_BATCH_CHILDREN, VALUE_NODES, families);
	if (climbs > 0)
		plan->args = list_make1(plan_lookup(lifting, SCALAR_BATCH_NODE, VALUE_NODES, climbed));
	return plan;
}

ScalarPlan *
lift_family(Compiler *cc, Context context, Expression *nodes, const char *function, ValueType type)
{
	Lifting *lifting = context.lifting;
	BatchPlan *targets;
	ScalarPlan *plan;

	if (!can_batch_path(cc, lifting->nodes, nodes) ||
		!has_batched_values(cc, batched_path_classes(cc, lifting->nodes, nodes)) ||
		(plan = lift_ids(cc, context, nodes, &targets)) == NULL)
		return NULL;
	require_whole(cc, targets);
	plan->op = SCALAR_BATCH_FAMILY;
	plan->type = type;
	plan->function = function;
	if (plan->args == NIL)
		plan->args = list_make1(plan_property(lifting, NULL, lifting->nodes, NODE_ID));
	return plan;
}

/* A path against a number that differs from node to node. */
static ScalarPlan *
lift_any(Compiler *cc, Context context, Expression *expr)
{
	bool is_left = ((Expression *) linitial(expr->args))->type == VALUE_NODES;
	Expression *nodes = list_nth(expr->args, is_left ? 0 : 1);
	Expression *number = list_nth(expr->args, is_left ? 1 : 0);
	ValueTest test = {INDEX_NUMBER, is_left ? expr->op : mirror_op(expr->op)};
	ScalarPlan *plan;

	if (expr->op == OP_NE || expr->lossy || nodes->type != VALUE_NODES ||
		number->type != VALUE_NUMBER ||
		(plan = lift_family(cc, context, nodes, "xpra.any_child", VALUE_BOOLEAN)) == NULL)
		return NULL;
	plan->args = lappend(plan->args, plan_term(signs_term(&test), VALUE_STRING));
	plan->args = lappend(plan->args, choose_scalar(cc, context, number, VALUE_NUMBER));
	return plan;
}

static ScalarPlan *
lift_total(Compiler *cc, Lifting *lifting, Expression *nodes, Aggregate which)
{
	if (!can_batch_total(cc, lifting->nodes, nodes, which))
		return NULL;
	return plan_lookup(lifting, SCALAR_BATCH_MARK, VALUE_NUMBER,
					   batch_total(cc, lifting->nodes, nodes, which));
}

static bool
is_one_string(const Compiler *cc, const Lifting *lifting, const Expression *expr)
{
	return expr->type == VALUE_STRING ||
		   (can_batch_path(cc, lifting->nodes, expr) && path_selects_one(cc->map, expr) &&
			has_batched_values(cc, batched_path_classes(cc, lifting->nodes, expr)));
}

/* A path that has at most one node compares as its value does, and as null without one. */
static ScalarPlan *
lift_equality(Compiler *cc, Context context, Expression *expr)
{
	ScalarPlan *plan = plan_scalar(SCALAR_COMPARE, VALUE_BOOLEAN, NIL);
	ListCell *cell;

	if (expr->kind != XP_COMPARE || (expr->op != OP_EQ && expr->op != OP_NE) ||
		!is_one_string(cc, context.lifting, linitial(expr->args)) ||
		!is_one_string(cc, context.lifting, lsecond(expr->args)))
		return NULL;
	plan->comparison = expr->op;
	foreach(cell, expr->args)
		plan->args =
			lappend(plan->args, ((Expression *) lfirst(cell))->type == VALUE_NODES
									? lift_first(cc, context, lfirst(cell), NODE_VALUE)
									: choose_scalar(cc, context, lfirst(cell), VALUE_STRING));
	return plan;
}

static ScalarPlan *
lift_condition(Compiler *cc, Context context, Expression *expr)
{
	BatchPlan *kept = context.lifting->nodes;

	if (!keep_directly(cc, &kept, expr))
	{
		ScalarPlan *any = expr->kind == XP_COMPARE ? lift_any(cc, context, expr) : NULL;

		return any != NULL ? any : lift_equality(cc, context, expr);
	}
	return kept != NULL ? plan_lookup(context.lifting, SCALAR_IN_BATCH, VALUE_BOOLEAN, kept)
						: plan_term(term_boolean(false), VALUE_BOOLEAN);
}

ScalarPlan *
lift_scalar(Compiler *cc, Context context, Expression *expr, ValueType type)
{
	Lifting *lifting = context.lifting;
	ScalarPlan *plan = NULL;

	if (expr->type == VALUE_BOOLEAN || (expr->type == VALUE_NODES && type == VALUE_BOOLEAN))
		plan = lift_condition(cc, context, expr);
	else if (is_call(expr, FN_COUNT) || is_call(expr, FN_SUM))
		plan = lift_total(cc, lifting, linitial(expr->args),
						  is_call(expr, FN_SUM) ? AGGREGATE_SUM : AGGREGATE_COUNT);
	else if (lifting->has_positions && (is_call(expr, FN_POSITION) || is_call(expr, FN_LAST)))
		plan = plan_lookup(
			lifting, SCALAR_BATCH_MARK, VALUE_NUMBER,
			batch_operator(is_call(expr, FN_LAST) ? BATCH_WITH_SIZES : BATCH_WITH_POSITIONS,
						   lifting->nodes, AXIS_SELF, NULL));
	return plan != NULL ? plan_conversion(plan, type) : NULL;
}

bool
lift_column(Compiler *cc, Context context, Expression *nodes, ColumnPlan *column)
{
	bool is_one = is_relative_path(nodes) && path_selects_one(cc->map, nodes);
	ScalarPlan *value;

	if (!is_one && !can_batch_total(cc, context.lifting->nodes, nodes, AGGREGATE_COUNT))
		return false;
	value = lift_first(cc, context, nodes, NODE_VALUE);
	if (value == NULL || value->op != SCALAR_BATCH_PROPERTY)
		return false;
	column->value = value;
	column->id = value->args != NIL
					 ? linitial(value->args)
					 : plan_property(context.lifting, NULL, context.lifting->nodes, NODE_ID);
	column->count = is_one ? NULL : lift_total(cc, context.lifting, nodes, AGGREGATE_COUNT);
	return true;
}

Lifting *
begin_lifting(const SetPlan *nodes)
{
	Lifting *lifting;

	if (nodes->op != SET_BATCHES)
		return NULL;
	lifting = palloc(sizeof(Lifting));
	*lifting = (Lifting){nodes->batch, .anchors_before = bms_copy(nodes->batch->frames->anchors),
						 .by_document_before = nodes->batch->frames->by_document};
	return lifting;
}

bool
end_lifting(Compiler *cc, SetPlan *nodes, const Lifting *lifting)
{
	Frames *frames = nodes->batch->frames;

	if (settle_frames(cc, frames))
	{
		nodes->lifted = lifting->batches;
		return true;
	}
	frames->anchors = lifting->anchors_before;
	frames->by_document = lifting->by_document_before;
	return false;
}
