/*
 * choose_comparisons.c
 *	  Plans XPath's comparisons: existential over node-sets, and numeric where section 3.4 says so.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"
#include "compile/analyze/typing.h"
#include "compile/cost/choose.h"

static bool
is_equality(XPathOp op)
{
	return op == OP_EQ || op == OP_NE;
}

static ScalarPlan *
plan_comparison(ScalarOperator kind, XPathOp op, List *args)
{
	ScalarPlan *plan = plan_scalar(kind, VALUE_BOOLEAN, args);

	plan->comparison = op;
	return plan;
}

/* A condition on the context node's own name or value; else NULL. */
ScalarPlan *
choose_selection(Compiler *cc, Context context, Expression *expr)
{
	ScalarPlan *plan;
	Selection selection;
	Bitmapset *named;
	Term *as_number;

	if (context.classes == NULL)
		return expr->lossy ? plan_term(term_boolean(true), VALUE_BOOLEAN) : NULL;
	if (class_decides(cc->map, expr, context.classes, &named))
		return plan_class_test(SCALAR_CLASS_TEST, named);
	if (!as_selection(expr, &selection) || !is_context_node(selection.subject))
		return NULL;
	suggest_index(cc, context.classes, selection.kind);

	/* The caller's condition on an integer column can use either kind of index. */
	plan = plan_scalar(SCALAR_VALUE_TEST, VALUE_BOOLEAN, NIL);
	as_number = selection.operand->kind == XP_VARIABLE ? selection.operand->variable->number : NULL;
	if (as_number != NULL && !is_indexed(cc, context.classes, INDEX_VALUE) &&
		is_indexed(cc, context.classes, INDEX_NUMBER))
	{
		selection.kind = INDEX_NUMBER;
		plan->args = list_make1(plan_term(as_number, VALUE_NUMBER));
	}
	else
		plan->args = list_make1(choose_scalar(
			cc, context, selection.operand,
			selection.kind == INDEX_NUMBER && expr->kind == XP_COMPARE ? VALUE_NUMBER
																	   : VALUE_STRING));
	plan->value_test = (ValueTest){.kind = selection.kind,
								   .op = expr->op,
								   .function = expr->function,
								   .indexed = is_indexed(cc, context.classes, selection.kind),
								   .lossy = expr->lossy};
	return plan;
}

/* Some node is less than a number if the least is. */
static ScalarPlan *
choose_extreme(Compiler *cc, Context context, Expression *nodes, bool least)
{
	if (nodes->kind == XP_VARIABLE ||
		(path_origin(cc, context, nodes) != NULL && path_selects_one(cc->map, nodes)))
		return choose_scalar(cc, context, nodes, VALUE_NUMBER);
	return choose_aggregate(cc, context, nodes, least ? AGGREGATE_MIN : AGGREGATE_MAX);
}

static ScalarPlan *
compare_nodes_with_scalar(Compiler *cc, Context context, Expression *nodes, XPathOp op,
						  Expression *other)
{
	bool as_strings = other->type == VALUE_STRING && is_equality(op);
	ScalarPlan *scalar =
		choose_scalar(cc, context, other, as_strings ? VALUE_STRING : VALUE_NUMBER);
	ScalarPlan *plan = plan_comparison(SCALAR_ANY, op, list_make1(scalar));

	if (op == OP_EQ && (plan->gathered = gather_values(cc, context, nodes)) != NULL)
		plan->op = SCALAR_MEMBER;
	else if (!as_strings && op != OP_NE && !is_constant(other) && path_selects_one(cc->map, nodes))
		return plan_comparison(SCALAR_COMPARE, op,
							   list_make2(choose_scalar(cc, context, nodes, VALUE_NUMBER), scalar));
	else if (!is_equality(op) && count_converging_steps(nodes) > 0)
		return plan_comparison(
			SCALAR_COMPARE, op,
			list_make2(
				choose_aggregate(cc, context, nodes, op <= OP_LE ? AGGREGATE_MIN : AGGREGATE_MAX),
				scalar));
	else
		plan->set = choose_set(cc, context, nodes);
	return plan;
}

static ScalarPlan *
choose_any_pair(Compiler *cc, Context context, const Expression *expr, NodeProperty property)
{
	ScalarPlan *plan = plan_comparison(SCALAR_ANY_PAIR, expr->op, NIL);

	plan->set = choose_set(cc, context, linitial(expr->args));
	plan->other = choose_set(cc, context, lsecond(expr->args));
	plan->property = property;
	plan->fenced = context.evaluation.opaque || context.evaluation.depth > 1;
	return plan;
}

static ScalarPlan *
compare_node_sets(Compiler *cc, Context context, Expression *expr)
{
	XPathOp op = expr->op;
	List *sides = expr->args;

	if (!is_equality(op))
		return plan_comparison(
			SCALAR_COMPARE, op,
			list_make2(choose_extreme(cc, context, linitial(expr->args), op <= OP_LE),
					   choose_extreme(cc, context, lsecond(expr->args), op > OP_LE)));

	/* The other side is still evaluated for each context node, so try the dearer one first. */
	if (estimate_expression(cc, linitial(sides))->cost >
		estimate_expression(cc, lsecond(sides))->cost)
		sides = list_make2(lsecond(sides), linitial(sides));
	for (int i = 0; op == OP_EQ && i < 2; i++)
	{
		ScalarPlan *plan = plan_comparison(SCALAR_MEMBER, op, NIL);

		plan->gathered = gather_values(cc, context, list_nth(sides, 1 - i));
		if (plan->gathered == NULL)
			continue;
		plan->set = choose_set(cc, context, list_nth(sides, i));
		return plan;
	}
	return choose_any_pair(cc, context, expr, NODE_VALUE);
}

/*
 * Beside a boolean, a node-set is a boolean too, even where the two are then compared as numbers.
 */
static ScalarPlan *
choose_operand(Compiler *cc, Context context, Expression *operand, ValueType type)
{
	return plan_conversion(
		choose_scalar(cc, context, operand, operand->type == VALUE_NODES ? VALUE_BOOLEAN : type),
		type);
}

/*
 * x = (a | b) is x = a or x = b, where each path can be gathered in its own way.  That repeats x,
 * so x must have no such union within it.  Returns NULL if the comparison is best left whole.
 */
static ScalarPlan *
compare_with_each_branch(Compiler *cc, Context context, Expression *other, XPathOp op,
						 const Expression *nodes)
{
	List *comparisons = NIL;
	ListCell *cell;

	if (nodes->kind != XP_UNION || other->type == VALUE_BOOLEAN ||
		count_converging_steps(nodes) == 0 || count_converging_steps(other) > 0)
		return NULL;
	foreach(cell, nodes->args)
		comparisons = lappend(
			comparisons, choose_comparison(cc, context, make_comparison(other, op, lfirst(cell))));
	return plan_scalar(SCALAR_OR, VALUE_BOOLEAN, comparisons);
}

ScalarPlan *
choose_comparison(Compiler *cc, Context context, Expression *expr)
{
	Expression *left = linitial(expr->args);
	Expression *right = lsecond(expr->args);
	XPathOp op = expr->op;
	ValueType type = VALUE_NUMBER;
	ScalarPlan *each = compare_with_each_branch(cc, context, left, op, right);

	if (each != NULL ||
		(each = compare_with_each_branch(cc, context, right, mirror_op(op), left)) != NULL)
		return each;
	if (left->type == VALUE_BOOLEAN || right->type == VALUE_BOOLEAN)
		type = is_equality(op) ? VALUE_BOOLEAN : VALUE_NUMBER;
	else if (left->type == VALUE_NODES && right->type == VALUE_NODES)
		return compare_node_sets(cc, context, expr);
	else if (left->type == VALUE_NODES)
		return compare_nodes_with_scalar(cc, context, left, op, right);
	else if (right->type == VALUE_NODES)
		return compare_nodes_with_scalar(cc, context, right, mirror_op(op), left);
	else if (is_equality(op) && left->type == VALUE_STRING && right->type == VALUE_STRING)
		type = VALUE_STRING;
	return plan_comparison(SCALAR_COMPARE, op,
						   list_make2(choose_operand(cc, context, left, type),
									  choose_operand(cc, context, right, type)));
}

ScalarPlan *
choose_node_order(Compiler *cc, Context context, Expression *expr)
{
	if (expr->op == OP_IS && !bms_overlap(((Expression *) linitial(expr->args))->classes,
										  ((Expression *) lsecond(expr->args))->classes))
		return plan_term(term_boolean(false), VALUE_BOOLEAN);
	return choose_any_pair(cc, context, expr, NODE_ID);
}
