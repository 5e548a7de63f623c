/*
 * batch_predicates.c
 *	  Plans a condition as the part of a batch for which it holds.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"
#include "compile/analyze/typing.h"
#include "compile/batches/batches.h"

static Context
context_of_batch(Compiler *cc, Bitmapset *classes, double rows)
{
	SetPlan nodes = {.props = some_nodes(classes, rows, cc->plan->fraction)};

	nodes.props.evaluation.opaque = true;
	return context_of_each(&nodes);
}

bool
tests_own_value(const Expression *condition)
{
	Selection selection;

	return as_selection(condition, &selection) && is_context_node(selection.subject);
}

static BatchTest *
as_name_test(Compiler *cc, Expression *condition)
{
	Expression *call = condition->kind == XP_COMPARE ? linitial(condition->args) : NULL;
	Expression *name = call != NULL ? lsecond(condition->args) : NULL;
	BatchTest *test;

	if (call == NULL || condition->op != OP_EQ || name->type != VALUE_STRING || !is_constant(name))
		return NULL;
	if ((!is_call(call, FN_NAME) && !is_call(call, FN_LOCAL_NAME) &&
		 !is_call(call, FN_NAMESPACE_URI)) ||
		!is_context_node(linitial(call->args)))
		return NULL;
	test = palloc0(sizeof(BatchTest));
	test->naming = call->function;
	test->operand = choose_scalar(cc, context_of_documents(), name, VALUE_STRING);
	return test;
}

BatchTest *
as_batch_test(Compiler *cc, Bitmapset *classes, Expression *condition)
{
	const ScalarPlan *plan;
	BatchTest *test;

	if (!tests_own_value(condition))
		return as_name_test(cc, condition);
	if (!has_batched_values(cc, classes))
		return NULL;
	plan = choose_selection(
		cc, context_of_batch(cc, classes, count_nodes(cc, classes) * cc->plan->fraction),
		condition);
	test = palloc0(sizeof(BatchTest));
	test->value = plan->value_test;
	test->operand = linitial(plan->args);
	return test;
}

/* The same selection on the context node. */
static Expression *
on_own_value(const Expression *condition, const Selection *selection)
{
	Expression *copy = palloc(sizeof(Expression));
	Expression *subject = make_context_node();

	if (selection->kind == INDEX_NUMBER)
		subject = make_call(FN_NUMBER, list_make1(subject));
	*copy = *condition;
	copy->args = list_make2(subject, selection->operand);
	return copy;
}

static BatchPlan *
keep_by_first_child(Compiler *cc, BatchPlan *nodes, const Step *step, const BatchTest *test)
{
	BatchPlan *firsts = batch_operator(
		BATCH_AT_POSITIONS, batch_step(cc, nodes, step, (StepPlace){0}).to, AXIS_SELF, NULL);

	if (firsts == NULL)
		return NULL;
	firsts->range = (PositionRange){1, 1};
	return batch_operator(BATCH_REACHING, nodes, AXIS_CHILD,
						  batch_move(cc, firsts, AXIS_SELF, firsts->classes, test));
}

/*
 * A selection on a path.  If only its first node counts, the nodes that have no passing one at all
 * go first, which takes less.  That is right unless the empty string passes.
 */
static bool
keep_by_selection(Compiler *cc, BatchPlan **nodes, Expression *condition)
{
	const BatchTest *test;
	Selection selection;
	Bitmapset *reached;
	BatchPlan *targets;
	BatchPlan *firsts;

	if (!as_selection(condition, &selection) || !can_batch_path(cc, *nodes, selection.subject) ||
		(selection.first_only && selection.kind != INDEX_NUMBER &&
		 !is_filled_string(selection.operand)))
		return false;
	reached = batched_path_classes(cc, *nodes, selection.subject);
	if (bms_is_empty(reached))
	{
		*nodes = NULL;
		return true;
	}
	test = as_batch_test(cc, reached, on_own_value(condition, &selection));
	if (test == NULL)
		return false;
	if (!selection.first_only || path_selects_one(cc->map, selection.subject))
	{
		*nodes = batch_exists(cc, *nodes, selection.subject, test);
		return true;
	}

	if (list_length(selection.subject->steps) == 1 &&
		has_axis(linitial(selection.subject->steps), AXIS_CHILD) && selection.kind == INDEX_NUMBER)
	{
		*nodes = keep_by_first_child(cc, *nodes, linitial(selection.subject->steps), test);
		return true;
	}

	/* Each level of predicates would double the plan. */
	if (selection.kind != INDEX_NUMBER && list_length(selection.subject->steps) == 1 &&
		((Step *) linitial(selection.subject->steps))->predicates == NIL)
		*nodes = batch_exists(cc, *nodes, selection.subject, test);
	firsts = batch_first(cc, *nodes, selection.subject, &targets);
	targets = targets != NULL ? batch_move(cc, targets, AXIS_SELF, targets->classes, test) : NULL;
	*nodes = batch_operator(BATCH_REACHING, *nodes, AXIS_SELF,
							batch_operator(BATCH_THROUGH, firsts, AXIS_SELF, targets));
	return true;
}

/* count(path) or sum(path), against a constant. */
static bool
keep_by_total(Compiler *cc, BatchPlan **nodes, Expression *condition)
{
	Expression *call = linitial(condition->args);
	Expression *operand = lsecond(condition->args);
	Aggregate which = is_call(call, FN_SUM) ? AGGREGATE_SUM : AGGREGATE_COUNT;
	BatchTest *test;

	if ((!is_call(call, FN_COUNT) && !is_call(call, FN_SUM)) || !is_constant(operand) ||
		operand->type == VALUE_BOOLEAN || !can_batch_total(cc, *nodes, linitial(call->args), which))
		return false;
	test = palloc0(sizeof(BatchTest));
	test->value = (ValueTest){INDEX_NUMBER, condition->op};
	test->operand = choose_scalar(cc, context_of_documents(), operand, VALUE_NUMBER);
	*nodes = batch_operator(BATCH_MARK_IS, batch_total(cc, *nodes, linitial(call->args), which),
							AXIS_SELF, NULL);
	(*nodes)->test = test;
	return true;
}

/* Between two single values, "!=" is the opposite of "=". */
static bool
keep_unequal(Compiler *cc, BatchPlan **nodes, const Expression *condition)
{
	Expression *left = linitial(condition->args);
	Expression *right = lsecond(condition->args);
	BatchPlan *equal = *nodes;

	if ((left->type == VALUE_NODES && !is_context_node(left)) || right->type == VALUE_NODES ||
		!keep_directly(cc, &equal, make_comparison(left, OP_EQ, right)))
		return false;
	*nodes = batch_operator(BATCH_WITHOUT, *nodes, AXIS_SELF, equal);
	return true;
}

bool
keep_directly(Compiler *cc, BatchPlan **nodes, Expression *condition)
{
	Bitmapset *classes = (*nodes)->classes;
	const BatchTest *test;
	Bitmapset *named;

	if (class_decides(cc->map, condition, classes, &named))
		*nodes = batch_move(cc, *nodes, AXIS_SELF, bms_intersect(named, classes), NULL);
	else if ((test = as_batch_test(cc, classes, condition)) != NULL)
		*nodes = batch_move(cc, *nodes, AXIS_SELF, classes, test);
	else if (can_batch_path(cc, *nodes, condition))
		*nodes = batch_exists(cc, *nodes, condition, NULL);
	else if (condition->kind == XP_COMPARE && condition->op == OP_NE)
		return keep_unequal(cc, nodes, condition);
	else
		return keep_by_selection(cc, nodes, condition) ||
			   (condition->kind == XP_COMPARE && keep_by_total(cc, nodes, condition));
	return true;
}

/* Does it read a node by its id, and not in a batch? */
static bool
reads_rows(const ScalarPlan *plan)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, plan->args)
		if (reads_rows(lfirst(cell)))
			return true;
	return plan->set != NULL || plan->gathered != NULL || plan->op == SCALAR_VALUE_TEST ||
		   plan->sequence != NULL || plan->op == SCALAR_LET || plan->op == SCALAR_NODE_ITEM;
}

static BatchPlan *
keep_by_condition(Compiler *cc, BatchPlan *nodes, Expression *condition, bool has_positions)
{
	Context context = context_of_batch(cc, nodes->classes, nodes->rows);
	Lifting lifting = {nodes, has_positions};
	ScalarPlan *scalar;
	BatchPlan *plan;

	context.lifting = &lifting;
	scalar = choose_scalar(cc, context, condition, VALUE_BOOLEAN);

	/* An element of the spine would be tested again in each frame. */
	if (reads_rows(scalar))
		require_whole(cc, nodes);
	plan = batch_operator(BATCH_AMONG, nodes, AXIS_SELF, NULL);
	plan->condition = scalar;
	plan->lifted = lifting.batches;
	return plan;
}

bool
needs_rows(const Compiler *cc, const BatchPlan *nodes, const Expression *condition)
{
	Selection selection;
	ListCell *cell;

	check_stack_depth();
	if (condition->kind == XP_AND || condition->kind == XP_OR || is_call(condition, FN_NOT) ||
		is_call(condition, FN_BOOLEAN))
	{
		foreach(cell, condition->args)
			if (needs_rows(cc, nodes, lfirst(cell)))
				return true;
		return false;
	}
	return !can_batch_path(cc, nodes,
						   as_selection(condition, &selection) ? selection.subject : condition);
}

BatchPlan *
keep_by_rows(Compiler *cc, BatchPlan *nodes, Expression *condition, bool has_positions)
{
	if (condition->type == VALUE_NUMBER)
		condition = make_comparison(make_call(FN_POSITION, NIL), OP_EQ, condition);
	return keep_by_condition(cc, nodes, condition, has_positions);
}

BatchPlan *
keep_where(Compiler *cc, BatchPlan *nodes, Expression *condition)
{
	BatchPlan *kept = NULL;
	ListCell *cell;

	check_stack_depth();
	if (nodes == NULL || (condition->type == VALUE_NODES && bms_is_empty(condition->classes)))
		return NULL;
	if (is_call(condition, FN_BOOLEAN))
		return keep_where(cc, nodes, linitial(condition->args));
	if (is_call(condition, FN_NOT))
		return batch_operator(BATCH_WITHOUT, nodes, AXIS_SELF,
							  keep_where(cc, nodes, linitial(condition->args)));
	if (condition->kind == XP_AND)
	{
		foreach(cell, condition->args)
			nodes = keep_where(cc, nodes, lfirst(cell));
		return nodes;
	}
	if (condition->kind == XP_OR || condition->kind == XP_UNION)
	{
		foreach(cell, condition->args)
			kept =
				batch_operator(BATCH_UNITE, kept, AXIS_SELF, keep_where(cc, nodes, lfirst(cell)));
		return kept;
	}
	return keep_directly(cc, &nodes, condition) ? nodes
												: keep_by_condition(cc, nodes, condition, false);
}
