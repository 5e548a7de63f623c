/*
 * typing.c
 *	  Gives each step the classes that it can select, by the type graph.
 *
 * A forward pass finds each step's classes, and a backward pass those that can lead on to an
 * answer.  A node-set left without a class is empty in every valid document, and reads no table.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/positions.h"
#include "compile/analyze/sequence_types.h"
#include "compile/analyze/typing.h"

static void type_expression(Compiler *cc, Expression *expr, Bitmapset *context);

static const char *
local_part(const char *name)
{
	const char *colon = strchr(name, ':');

	return colon != NULL ? colon + 1 : name;
}

static bool
name_matches(const Step *step, const char *name)
{
	const char *local = local_part(name);

	if (step->test == TEST_NAME && strcmp(local, step->name) != 0)
		return false;
	if (step->prefix == NULL)
		return step->test == TEST_WILDCARD || local == name;
	return strcmp(step->prefix, "*") == 0 || (strlen(step->prefix) + 1 == (size_t) (local - name) &&
											  strncmp(step->prefix, name, local - name - 1) == 0);
}

static Bitmapset *
passing_test(const ClassMap *map, const Step *step, Bitmapset *classes)
{
	Bitmapset *passing = NULL;

	switch (step->test)
	{
		case TEST_NODE:
			return classes;
		case TEST_TEXT:
			return classes_of_kind(map, classes, CLASS_TEXT);
		case TEST_COMMENT:
			return classes_of_kind(map, classes, CLASS_COMMENT);
		case TEST_PI:
			return classes_of_kind(map, classes, CLASS_PI);
		case TEST_ELEMENT:
			return bms_del_member(classes_of_kind(map, classes, CLASS_ELEMENT), DOCUMENT_TYPE);
		case TEST_ATTRIBUTE:
			return classes_of_kind(map, classes, CLASS_ATTRIBUTE);
		case TEST_NAMESPACE:
			return classes_of_kind(map, classes, CLASS_NAMESPACE);
		case TEST_DOCUMENT:
			return bms_intersect(classes, bms_make_singleton(DOCUMENT_TYPE));
		default:
			break;
	}
	if (own_axis(step) != AXIS_ATTRIBUTE && own_axis(step) != AXIS_NAMESPACE)
		classes = bms_del_member(classes_of_kind(map, classes, CLASS_ELEMENT), DOCUMENT_TYPE);
	for_each_member(cls, classes)
		if (name_matches(step, class_name(map, cls)))
			passing = bms_add_member(passing, cls);
	return passing;
}

static Bitmapset *
selected_by(const ClassMap *map, const Step *step)
{
	const Bitmapset *from = step->after_double_slash
								? classes_related(map, AXIS_DESCENDANT_OR_SELF, step->from)
								: step->from;

	return passing_test(map, step, classes_on_axis(map, own_axis(step), from));
}

static void
forget_classes(List *steps)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);
		ListCell *branch;

		step->from = step->classes = step->useful = NULL;
		foreach(branch, step->branches)
			forget_classes(lfirst(branch));
	}
}

/*
 * The forward pass.  A step is looked at again only if its input has grown, so nested closures take
 * polynomial time.
 */
static Bitmapset *
propagate(const ClassMap *map, List *steps, Bitmapset *from)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);

		CHECK_FOR_INTERRUPTS();
		while (!bms_is_subset(from, step->from))
		{
			ListCell *branch;

			step->from = bms_union(step->from, from);
			if (step->kind == STEP_AXIS)
				step->classes = selected_by(map, step);
			foreach(branch, step->branches)
				step->classes =
					bms_union(step->classes, propagate(map, lfirst(branch), step->from));
			if (step->repeat == REPEAT_STAR)
				step->classes = bms_union(step->classes, step->from);
			if (step->repeat != REPEAT_ONCE)
				from = step->classes;
		}
		from = step->classes;
	}
	return from;
}

/* Those of the classes from which a step can reach one of its useful classes. */
static Bitmapset *
leading_to(const ClassMap *map, const Step *step, const Bitmapset *among)
{
	Bitmapset *from;

	if (bms_is_empty(step->useful))
		return NULL;
	if (step->kind == STEP_GROUP)
		return bms_copy(among);
	from = classes_related(map, axis_inverse(step->axis), step->useful);
	if (step->axis == AXIS_ANCESTOR_OR_SELF)
		from = bms_join(from, classes_related(map, AXIS_DESCENDANT, step->useful));
	return bms_int_members(from, among);
}

bool
class_decides(const ClassMap *map, const Expression *condition, const Bitmapset *classes,
			  Bitmapset **matching)
{
	const Expression *call;
	const Expression *literal;

	if (condition->kind != XP_COMPARE || (condition->op != OP_EQ && condition->op != OP_NE))
		return false;
	call = linitial(condition->args);
	literal = lsecond(condition->args);
	if ((!is_call(call, FN_NAME) && !is_call(call, FN_LOCAL_NAME)) || literal->kind != XP_STRING ||
		!is_context_node(linitial(call->args)) || bms_overlap(classes, map->unlisted) ||
		bms_overlap(classes, map->of_kind[CLASS_PI]) ||
		bms_overlap(classes, map->of_kind[CLASS_NAMESPACE]))
		return false;

	*matching = NULL;
	for_each_member(cls, classes)
	{
		const char *name = class_name(map, cls);

		if ((strcmp(is_call(call, FN_NAME) ? name : local_part(name), literal->string) == 0) ==
			(condition->op == OP_EQ))
			*matching = bms_add_member(*matching, cls);
	}
	return true;
}

/* Those of the classes for which a typed condition can be true. */
static Bitmapset *
satisfying(const Compiler *cc, const Expression *condition, Bitmapset *classes)
{
	Bitmapset *result = NULL;
	ListCell *cell;

	check_stack_depth();
	if (condition->type == VALUE_NODES && bms_is_empty(condition->classes))
		return NULL;
	if (is_relative_path(condition))
		return leading_to(cc->map, linitial(condition->steps), classes);
	if (class_decides(cc->map, condition, classes, &result))
		return result;
	if (condition->kind == XP_OR)
	{
		foreach(cell, condition->args)
			result = bms_union(result, satisfying(cc, lfirst(cell), classes));
		return result;
	}
	if (condition->kind == XP_AND || is_call(condition, FN_BOOLEAN))
		foreach(cell, condition->args)
			classes = satisfying(cc, lfirst(cell), classes);
	return classes;
}

/* Returns the classes that can pass. */
static Bitmapset *
type_predicates(Compiler *cc, List *predicates, Bitmapset *classes)
{
	Bitmapset *passing = classes;
	ListCell *cell;

	foreach(cell, predicates)
	{
		type_expression(cc, lfirst(cell), classes);
		passing = satisfying(cc, lfirst(cell), passing);
	}
	return passing;
}

/* The backward pass. */
static void
find_useful_classes(Compiler *cc, List *steps)
{
	const Step *next = NULL;
	bool possible = true;
	ListCell *cell;

	check_stack_depth();
	for (int i = list_length(steps) - 1; i >= 0; i--)
	{
		Step *step = list_nth(steps, i);

		foreach(cell, step->branches)
			find_useful_classes(cc, lfirst(cell));
		step->useful = type_predicates(cc, step->predicates, step->classes);
		if (next != NULL)
			step->useful = leading_to(cc->map, next, step->useful);
		possible &= !bms_is_empty(step->useful);

		/* Nodes that lead nowhere still count for the positions of others. */
		if (any_counts_positions(step->predicates) || step->kind == STEP_GROUP)
			step->useful = step->classes;
		next = step;
	}
	if (!possible)
		foreach(cell, steps)
			((Step *) lfirst(cell))->useful = NULL;
}

Bitmapset *
path_start(const Expression *path)
{
	if (path->absolute)
		return bms_make_singleton(DOCUMENT_TYPE);
	return path->input != NULL ? path->input->classes : path->context;
}

static Bitmapset *
type_path(Compiler *cc, Expression *path)
{
	forget_classes(path->steps);
	propagate(cc->map, path->steps, path_start(path));
	find_useful_classes(cc, path->steps);
	return path->steps != NIL ? ((Step *) llast(path->steps))->useful : path_start(path);
}

static void
type_binder(Compiler *cc, Expression *expr, Bitmapset *context)
{
	Expression *value = expr->kind == XP_FOR ? expr->input : linitial(expr->args);
	Expression *body = expr->kind == XP_FOR ? loop_body(expr) : lsecond(expr->args);

	type_expression(cc, value, context);
	if (expr->local != NULL)
		expr->local->classes = value->classes;
	type_expression(cc, body, expr->predicates != NIL ? value->classes : context);
	expr->classes = body->classes;
}

/* The classes of the nodes that it takes from its arguments. */
static Bitmapset *
classes_passed_on(const Expression *expr)
{
	Bitmapset *classes = NULL;
	ListCell *cell;

	if (expr->kind == XP_INTERSECT)
		return bms_intersect(((Expression *) linitial(expr->args))->classes,
							 ((Expression *) lsecond(expr->args))->classes);
	if (expr->kind == XP_EXCEPT)
		return ((Expression *) linitial(expr->args))->classes;
	for_each_from(cell, expr->args, expr->kind == XP_IF ? 1 : 0)
		classes = bms_union(classes, ((Expression *) lfirst(cell))->classes);
	return classes;
}

static void
type_expression(Compiler *cc, Expression *expr, Bitmapset *context)
{
	ListCell *cell;

	check_stack_depth();
	Assert(expr->kind != XP_FILTER || expr->input != NULL);
	expr->context = context;
	expr->classes = NULL;
	if (expr->kind == XP_FOR || expr->kind == XP_LET)
	{
		type_binder(cc, expr, context);
		return;
	}
	foreach(cell, expr->args)
		type_expression(cc, lfirst(cell), context);
	if (expr->input != NULL)
		type_expression(cc, expr->input, context);

	if (expr->kind == XP_PATH)
		expr->classes = type_path(cc, expr);
	else if (expr->kind == XP_FILTER)
		expr->classes = type_predicates(cc, expr->predicates, expr->input->classes);
	else if (expr->local != NULL)
		expr->classes = expr->kind == XP_VARIABLE ? expr->local->classes : NULL;
	else if (is_node_variable(expr))
		expr->classes =
			((NodeVariable *) list_nth(cc->tree->variables, expr->node_variable))->path->classes;
	else if (is_call(expr, FN_ID))
		expr->classes = classes_owners(cc->map, cc->map->identifiers);
	else if (is_of_nodes(expr))
		expr->classes = classes_passed_on(expr);
}

void
type_query(Compiler *cc)
{
	const QueryTree *tree = cc->tree;
	Bitmapset *context = cc->given_classes;
	ListCell *cell;

	if (tree->rows != NULL)
	{
		type_expression(cc, tree->rows, context);
		context = tree->rows->classes;
	}
	foreach(cell, tree->variables)
		type_expression(cc, ((NodeVariable *) lfirst(cell))->path, context);
	foreach(cell, list_concat(list_concat_copy(tree->conditions, tree->guarded), tree->columns))
		type_expression(cc, lfirst(cell), context);
}
