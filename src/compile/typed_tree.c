/*
 * typed_tree.c
 *	  Builds, copies and visits the compiler's trees.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/typed_tree.h"

Expression *
make_expression(XPathKind kind, ValueType type, List *args)
{
	Expression *expr = palloc0(sizeof(Expression));

	expr->kind = kind;
	expr->type = type;
	expr->args = args;
	return expr;
}

Expression *
make_call(Intrinsic intrinsic, List *args)
{
	const Function *function = intrinsic_function(intrinsic);
	Expression *call = make_expression(XP_CALL, function->result, args);

	call->function = function;
	return call;
}

Expression *
make_number(double number)
{
	Expression *expr = make_expression(XP_NUMBER, VALUE_NUMBER, NIL);

	expr->number = number;
	return expr;
}

Expression *
make_string(const char *string)
{
	Expression *expr = make_expression(XP_STRING, VALUE_STRING, NIL);

	expr->string = string;
	return expr;
}

Expression *
make_comparison(Expression *left, XPathOp op, Expression *right)
{
	Expression *comparison = make_expression(XP_COMPARE, VALUE_BOOLEAN, list_make2(left, right));

	comparison->op = op;
	return comparison;
}

Expression *
make_node_variable(const QueryTree *tree, int index)
{
	Expression *reference = make_expression(XP_VARIABLE, VALUE_NODES, NIL);

	reference->string = ((NodeVariable *) list_nth(tree->variables, index))->name;
	reference->node_variable = index;
	return reference;
}

Expression *
make_path(List *steps)
{
	Expression *path = make_expression(XP_PATH, VALUE_NODES, NIL);

	path->steps = steps;
	return path;
}

static Step *
make_bare_step(Axis axis)
{
	Step *step = palloc0(sizeof(Step));

	step->kind = STEP_AXIS;
	step->axis = axis;
	step->test = TEST_NODE;
	return step;
}

Expression *
make_context_node(void)
{
	return make_path(list_make1(make_bare_step(AXIS_SELF)));
}

Expression *
make_typed_path(Bitmapset *context, List *steps)
{
	Expression *path = make_path(steps);

	path->context = context;
	path->classes = ((Step *) llast(steps))->useful;
	return path;
}

/* The node test is only for xpra.explain to show. */
Step *
make_typed_step(const ClassMap *map, Axis axis, Bitmapset *classes)
{
	Step *step = make_bare_step(axis);
	int only;

	step->classes = step->useful = classes;
	if (bms_get_singleton_member(classes, &only) && class_name(map, only)[0] != '\0')
	{
		step->test = TEST_NAME;
		step->name = class_name(map, only);
	}
	return step;
}

Step *
make_typed_group(List *branches, Repeat repeat, Bitmapset *classes)
{
	Step *step = palloc0(sizeof(Step));

	step->kind = STEP_GROUP;
	step->branches = branches;
	step->repeat = repeat;
	step->classes = step->useful = classes;
	return step;
}

static List *
copy_expressions(List *exprs)
{
	List *copies = NIL;
	ListCell *cell;

	foreach(cell, exprs)
		copies = lappend(copies, copy_expression(lfirst(cell)));
	return copies;
}

static List *
copy_steps(List *steps)
{
	List *copies = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *copy = copy_step(lfirst(cell));
		ListCell *branch;

		copy->predicates = copy_expressions(copy->predicates);
		copy->branches = list_copy(copy->branches);
		foreach(branch, copy->branches)
			lfirst(branch) = copy_steps(lfirst(branch));
		copies = lappend(copies, copy);
	}
	return copies;
}

Expression *
copy_expression(const Expression *expr)
{
	Expression *copy = palloc(sizeof(Expression));

	check_stack_depth();
	*copy = *expr;
	copy->args = copy_expressions(expr->args);
	copy->input = expr->input != NULL ? copy_expression(expr->input) : NULL;
	copy->predicates = copy_expressions(expr->predicates);
	copy->steps = copy_steps(expr->steps);
	copy->as_condition = expr->as_condition != NULL ? copy_expression(expr->as_condition) : NULL;
	return copy;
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
step_with_predicate(const Step *step, Expression *predicate)
{
	Step *copy = copy_step(step);

	copy->predicates = lappend(copy->predicates, predicate);
	return copy;
}

Step *
step_on_axis(const Step *step, Axis axis)
{
	Step *copy = copy_step(step);

	copy->axis = axis;
	copy->after_double_slash = false;
	return copy;
}

Step *
fold_steps(List *steps)
{
	Step *first = linitial(steps);

	if (list_length(steps) == 1)
		return first;
	return step_with_predicate(first, make_typed_path(first->useful, list_copy_tail(steps, 1)));
}

static void visit_expression(Compiler *cc, Expression *expr, TreeVisitor visitor);

static void
visit_expressions(Compiler *cc, List *exprs, TreeVisitor visitor)
{
	ListCell *cell;

	foreach(cell, exprs)
		visit_expression(cc, lfirst(cell), visitor);
}

static List *
visit_steps(Compiler *cc, List *steps, TreeVisitor visitor)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);
		ListCell *branch;

		foreach(branch, step->branches)
			lfirst(branch) = visit_steps(cc, lfirst(branch), visitor);
		visit_expressions(cc, step->predicates, visitor);
	}
	if (visitor.steps != NULL && steps != NIL)
		visitor.steps(cc, &steps);
	return steps;
}

static void
visit_expression(Compiler *cc, Expression *expr, TreeVisitor visitor)
{
	if (expr == NULL)
		return;
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	visit_expressions(cc, expr->args, visitor);
	visit_expression(cc, expr->input, visitor);
	visit_expressions(cc, expr->predicates, visitor);
	expr->steps = visit_steps(cc, expr->steps, visitor);
	if (visitor.expression != NULL)
		visitor.expression(cc, expr);
}

void
visit_tree(Compiler *cc, const QueryTree *tree, TreeVisitor visitor)
{
	ListCell *cell;

	visit_expression(cc, tree->rows, visitor);
	foreach(cell, tree->variables)
		visit_expression(cc, ((NodeVariable *) lfirst(cell))->path, visitor);
	visit_expressions(cc, tree->conditions, visitor);
	visit_expressions(cc, tree->guarded, visitor);
	visit_expressions(cc, tree->columns, visitor);
}
