/*
 * tree_util.c
 *	  Builds query trees, and answers questions about them.
 */
#include "postgres.h"

#include <math.h>

#include "miscadmin.h"

#include "translate/translator.h"

/* No document has so many nodes. */
#define MAX_POSITION PG_INT32_MAX

XPath *
make_expr(XPathKind kind, ValueType type, List *args)
{
	XPath *expr = palloc0(sizeof(XPath));

	expr->kind = kind;
	expr->type = type;
	expr->location = -1;
	expr->args = args;
	return expr;
}

XPath *
make_call(XPathFunction function, ValueType type, List *args)
{
	XPath *call = make_expr(XP_CALL, type, args);

	call->function = function;
	return call;
}

XPath *
make_number(double number)
{
	XPath *expr = make_expr(XP_NUMBER, VALUE_NUMBER, NIL);

	expr->number = number;
	return expr;
}

XPath *
make_path(List *steps)
{
	XPath *path = make_expr(XP_PATH, VALUE_NODES, NIL);

	path->steps = steps;
	return path;
}

/* A relative path of steps that have their classes already. */
XPath *
make_typed_path(Bitmapset *context, List *steps)
{
	XPath *path = make_path(steps);

	path->context = context;
	path->classes = ((Step *) llast(steps))->useful;
	return path;
}

/* The node test is only for show: the classes decide. */
Step *
make_step(const ClassMap *map, Axis axis, Bitmapset *classes)
{
	Step *step = palloc0(sizeof(Step));
	int only;

	step->kind = STEP_AXIS;
	step->location = -1;
	step->axis = axis;
	step->test = TEST_NODE;
	step->classes = step->useful = classes;
	if (bms_get_singleton_member(classes, &only) && class_name(map, only)[0] != '\0')
	{
		step->test = TEST_NAME;
		step->name = pstrdup(class_name(map, only));
	}
	return step;
}

Step *
make_group(List *branches, Repeat repeat, Bitmapset *classes)
{
	Step *step = palloc0(sizeof(Step));

	step->kind = STEP_GROUP;
	step->location = -1;
	step->branches = branches;
	step->repeat = repeat;
	step->classes = step->useful = classes;
	return step;
}

Step *
copy_step(const Step *step)
{
	Step *copy = palloc(sizeof(Step));

	*copy = *step;
	copy->predicates = list_copy(step->predicates);
	return copy;
}

Step *
step_with_predicate(const Step *step, XPath *predicate)
{
	Step *copy = copy_step(step);

	copy->predicates = lappend(copy->predicates, predicate);
	return copy;
}

/* The same test and predicates, on another axis. */
Step *
step_on_axis(const Step *step, Axis axis)
{
	Step *copy = copy_step(step);

	copy->axis = axis;
	copy->by_parent = false;
	return copy;
}

/* Where only existence matters, a/b/c is a[b/c]. */
Step *
fold_steps(List *steps)
{
	Step *first = linitial(steps);

	if (list_length(steps) == 1)
		return first;
	return step_with_predicate(first, make_typed_path(first->useful, list_copy_tail(steps, 1)));
}

bool
is_call(const XPath *expr, XPathFunction function)
{
	return expr->kind == XP_CALL && expr->function == function;
}

bool
is_relative_path(const XPath *expr)
{
	return expr->kind == XP_PATH && !expr->absolute && expr->input == NULL;
}

bool
is_self_node(const Step *step)
{
	return step->kind == STEP_AXIS && step->axis == AXIS_SELF && step->test == TEST_NODE;
}

bool
is_context_node(const XPath *expr)
{
	return is_relative_path(expr) && list_length(expr->steps) == 1 &&
		   is_self_node(linitial(expr->steps)) &&
		   ((Step *) linitial(expr->steps))->predicates == NIL;
}

static bool
any_in_list(List *exprs, bool into_predicates, ExprVisitor visit, void *arg)
{
	ListCell *cell;

	foreach(cell, exprs)
		if (any_expr(lfirst(cell), into_predicates, visit, arg))
			return true;
	return false;
}

static bool
any_in_steps(List *steps, ExprVisitor visit, void *arg)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (any_in_list(step->predicates, true, visit, arg))
			return true;
		foreach(branch, step->branches)
			if (any_in_steps(lfirst(branch), visit, arg))
				return true;
	}
	return false;
}

/* Visits the subexpressions until "visit" returns true.  Predicates have a context of their own. */
bool
any_expr(const XPath *expr, bool into_predicates, ExprVisitor visit, void *arg)
{
	check_stack_depth();
	if (visit(unconstify(XPath *, expr), arg) ||
		any_in_list(expr->args, into_predicates, visit, arg) ||
		(expr->input != NULL && any_expr(expr->input, into_predicates, visit, arg)))
		return true;
	return into_predicates && (any_in_list(expr->predicates, true, visit, arg) ||
							   any_in_steps(expr->steps, visit, arg));
}

static bool
visit_call(XPath *expr, void *function)
{
	return is_call(expr, *(XPathFunction *) function);
}

static bool
visit_relative_path(XPath *expr, void *unused)
{
	return is_relative_path(expr);
}

static bool
visit_nodes(XPath *expr, void *unused)
{
	return expr->type == VALUE_NODES;
}

static bool
visit_node_variable(XPath *expr, void *unused)
{
	return expr->kind == XP_VARIABLE && expr->type == VALUE_NODES;
}

static int
count_in_steps(List *steps)
{
	int count = 0;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (step->kind == STEP_GROUP ||
			(!axis_is_child_like(step->axis) && step->axis != AXIS_SELF))
			count++;
		foreach(branch, step->branches)
			count += count_in_steps(lfirst(branch));
	}
	return count;
}

static bool
visit_steps(XPath *expr, void *count)
{
	*(int *) count +=
		count_in_steps(expr->steps) + (expr->absolute || is_call(expr, FN_ID) ? 1 : 0);
	return false;
}

bool
uses_function(const XPath *expr, XPathFunction function)
{
	return any_expr(expr, false, visit_call, &function);
}

bool
uses_position(const XPath *expr)
{
	return uses_function(expr, FN_POSITION) || uses_function(expr, FN_LAST);
}

/* Beyond telling which document it is in. */
bool
uses_context_node(const XPath *expr)
{
	return any_expr(expr, false, visit_relative_path, NULL);
}

bool
uses_nodes(const XPath *expr)
{
	return any_expr(expr, false, visit_nodes, NULL);
}

bool
uses_node_variable(const XPath *expr)
{
	return any_expr(expr, true, visit_node_variable, NULL);
}

bool
steps_use_node_variable(List *steps)
{
	return any_in_steps(steps, visit_node_variable, NULL);
}

/* Has it the same value for every context? */
bool
is_fixed(const XPath *expr)
{
	return !uses_nodes(expr) && !uses_position(expr);
}

/* Steps, in predicates too, by which different context nodes may reach the same node. */
int
count_wandering_steps(const XPath *expr)
{
	int count = 0;

	any_expr(expr, true, visit_steps, &count);
	return count;
}

/* Does a typed step select at most one node for each context node? */
bool
step_is_single(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	PositionRange range;
	ListCell *cell;

	foreach(cell, step->predicates)
		if (!step->by_parent && position_range(lfirst(cell), &range) && range.first == range.last &&
			(is_positional(lfirst(cell)) || step->axis == AXIS_CHILD))
			return true;
	return step->kind == STEP_AXIS &&
		   (step->axis == AXIS_SELF || step->axis == AXIS_PARENT ||
			(axis_is_child_like(step->axis) && classes_one_child(map, from, step->classes)));
}

bool
path_is_single(const ClassMap *map, const XPath *path)
{
	const Bitmapset *from = path->input != NULL ? path->input->classes : path->context;
	ListCell *cell;

	if (path->kind != XP_PATH || path->absolute ||
		(path->input != NULL && path->input->kind != XP_VARIABLE))
		return false;
	foreach(cell, path->steps)
	{
		if (!step_is_single(map, lfirst(cell), from))
			return false;
		from = ((Step *) lfirst(cell))->classes;
	}
	return true;
}

/* Does a predicate depend on the other nodes of its step? */
bool
is_positional(const XPath *predicate)
{
	return !predicate->stored_position &&
		   (predicate->type == VALUE_NUMBER || uses_position(predicate));
}

/* The index of the first positional predicate, or the length of the list. */
int
first_positional(List *predicates)
{
	int i = 0;

	while (i < list_length(predicates) && !is_positional(list_nth(predicates, i)))
		i++;
	return i;
}

bool
step_is_positional(const Step *step)
{
	return first_positional(step->predicates) < list_length(step->predicates);
}

bool
is_parent_test(const Step *step)
{
	return step->kind == STEP_AXIS && step->axis == AXIS_PARENT && step->predicates == NIL;
}

/* The operator that means the same with its operands swapped. */
XPathOp
mirror_op(XPathOp op)
{
	switch (op)
	{
		case OP_LT:
			return OP_GT;
		case OP_LE:
			return OP_GE;
		case OP_GT:
			return OP_LT;
		case OP_GE:
			return OP_LE;
		default:
			return op;
	}
}

/* Recognises [3], [last()], [position() = 3], [position() < 3] and their like. */
bool
position_range(const XPath *predicate, PositionRange *range)
{
	const XPath *bound = predicate;
	XPathOp op = OP_EQ;

	if (predicate->kind == XP_COMPARE)
	{
		bool mirrored = is_call(lsecond(predicate->args), FN_POSITION);

		if (!mirrored && !is_call(linitial(predicate->args), FN_POSITION))
			return false;
		bound = list_nth(predicate->args, mirrored ? 0 : 1);
		op = mirrored ? mirror_op(predicate->op) : predicate->op;
	}
	if (op == OP_EQ && is_call(bound, FN_LAST))
	{
		range->first = range->last = -1;
		return true;
	}
	if (bound->kind != XP_NUMBER || bound->number != floor(bound->number) || bound->number < 1 ||
		bound->number > MAX_POSITION || (op != OP_EQ && op != OP_LT && op != OP_LE))
		return false;
	range->last = (int) bound->number - (op == OP_LT ? 1 : 0);
	range->first = op == OP_EQ ? range->last : 1;
	return range->last >= 1;
}

static bool
is_near_last(const XPath *expr)
{
	return is_call(expr, FN_LAST) || (expr->kind == XP_ARITHMETIC && expr->op == OP_SUBTRACT &&
									  is_call(linitial(expr->args), FN_LAST) &&
									  ((XPath *) lsecond(expr->args))->kind == XP_NUMBER);
}

/*
 * On a sideways axis, does a predicate keep from the context node that reaches furthest all that it
 * keeps from any other?  So it is for [position() > 3] and, but on "preceding", for [last() - 1].
 */
bool
position_is_monotone(const XPath *predicate, Axis axis)
{
	bool compares =
		predicate->kind == XP_COMPARE && is_call(linitial(predicate->args), FN_POSITION);
	const XPath *bound = compares ? lsecond(predicate->args) : predicate;

	if (axis < AXIS_FOLLOWING_SIBLING || axis > AXIS_PRECEDING)
		return false;
	if (is_near_last(bound))
		return axis != AXIS_PRECEDING;
	return compares && bound->kind == XP_NUMBER &&
		   (predicate->op == OP_GT || predicate->op == OP_GE);
}
