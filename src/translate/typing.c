/*
 * typing.c
 *	  Gives each step the classes that it can select, by the DTD.
 *
 * A forward pass finds each step's classes, a backward pass those that can lead on to an answer.
 * A node-set left without a class is empty in every valid document, and reads no table.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "translate/estimate.h"

static void type_steps(Translator *tr, List *steps, Bitmapset *from);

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
		case TEST_NAME:
		case TEST_WILDCARD:
			break;
	}
	if (step->axis != AXIS_ATTRIBUTE && step->axis != AXIS_NAMESPACE)
		classes = bms_del_member(classes_of_kind(map, classes, CLASS_ELEMENT), DOCUMENT_TYPE);
	for_each_member(cls, classes)
		if (name_matches(step, class_name(map, cls)))
			passing = bms_add_member(passing, cls);
	return passing;
}

static Bitmapset *
step_origin(const ClassMap *map, const Step *step, Bitmapset *from)
{
	return step->by_parent ? classes_related(map, AXIS_DESCENDANT_OR_SELF, from) : from;
}

/*
 * The forward pass.  Classes only grow, and "useful" holds the input seen so far, so that nested
 * closures take polynomial time.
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
		while (!bms_is_subset(from, step->useful))
		{
			ListCell *branch;

			step->useful = bms_union(step->useful, from);
			if (step->kind == STEP_AXIS)
				step->classes = passing_test(
					map, step,
					classes_on_axis(map, step->axis, step_origin(map, step, step->useful)));
			foreach(branch, step->branches)
				step->classes =
					bms_union(step->classes, propagate(map, lfirst(branch), step->useful));
			if (step->repeat == REPEAT_STAR)
				step->classes = bms_union(step->classes, step->useful);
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

/* Recognises name() = 'x' and local-name() = 'x' where the classes decide it. */
bool
name_comparison(const Translator *tr, const XPath *expr, const Bitmapset *classes,
				Bitmapset **matching)
{
	const XPath *call;
	const XPath *literal;

	if (expr->kind != XP_COMPARE || (expr->op != OP_EQ && expr->op != OP_NE))
		return false;
	call = linitial(expr->args);
	literal = lsecond(expr->args);
	if ((!is_call(call, FN_NAME) && !is_call(call, FN_LOCAL_NAME)) || literal->kind != XP_STRING ||
		!is_context_node(linitial(call->args)) ||
		bms_overlap(classes, tr->map->of_kind[CLASS_PI]) ||
		bms_overlap(classes, tr->map->of_kind[CLASS_NAMESPACE]))
		return false;

	*matching = NULL;
	for_each_member(cls, classes)
	{
		const char *name = class_name(tr->map, cls);

		if ((strcmp(is_call(call, FN_NAME) ? name : local_part(name), literal->string) == 0) ==
			(expr->op == OP_EQ))
			*matching = bms_add_member(*matching, cls);
	}
	return true;
}

/* Those of the classes for which a typed condition can be true. */
static Bitmapset *
satisfying(const Translator *tr, const XPath *condition, Bitmapset *classes)
{
	Bitmapset *result = NULL;
	ListCell *cell;

	check_stack_depth();
	if (condition->type == VALUE_NODES && bms_is_empty(condition->classes))
		return NULL;
	if (is_relative_path(condition))
		return leading_to(tr->map, linitial(condition->steps), classes);
	if (name_comparison(tr, condition, classes, &result))
		return result;
	if (condition->kind == XP_OR)
	{
		foreach(cell, condition->args)
			result = bms_union(result, satisfying(tr, lfirst(cell), classes));
		return result;
	}
	if (condition->kind == XP_AND || is_call(condition, FN_BOOLEAN))
		foreach(cell, condition->args)
			classes = satisfying(tr, lfirst(cell), classes);
	return classes;
}

/*
 * Each row stores its position among the siblings of its type, and whether it is the last.  That
 * serves a step's first predicate, if no parent can hold two of the step's types.
 */
static void
use_stored_position(Translator *tr, Step *step)
{
	XPath *first = step->predicates != NIL ? linitial(step->predicates) : NULL;
	PositionRange range;
	int type;

	if (first == NULL || !is_positional(first) || step->kind != STEP_AXIS ||
		(step->axis != AXIS_CHILD && !step->by_parent) ||
		!bms_get_singleton_member(step->classes, &type) ||
		class_kind(tr->map, type) != CLASS_ELEMENT)
		return;
	first->stored_position = position_range(first, &range) || !uses_function(first, FN_LAST);
}

/* Returns the classes that can pass. */
static Bitmapset *
type_predicates(Translator *tr, List *predicates, Bitmapset *classes)
{
	Bitmapset *passing = classes;
	ListCell *cell;

	foreach(cell, predicates)
	{
		XPath *predicate = lfirst(cell);

		type_query(tr, predicate, classes);
		if (is_call(predicate, FN_BOOLEAN) &&
			((XPath *) linitial(predicate->args))->type == VALUE_NODES)
			lfirst(cell) = linitial(predicate->args);
		passing = satisfying(tr, lfirst(cell), passing);
	}
	return passing;
}

static void
type_step(Translator *tr, Step *step, Bitmapset *from)
{
	ListCell *branch;

	if ((step->test == TEST_NAME || step->prefix != NULL) && step->kind == STEP_AXIS &&
		step->location >= 0 && bms_is_empty(step->classes) && !bms_is_empty(from))
		notice_unknown_name(tr, step, step_origin(tr->map, step, from));
	if (step->by_parent)
		step->axis = AXIS_DESCENDANT;
	foreach(branch, step->branches)
		type_steps(tr, lfirst(branch), step->useful);
	use_stored_position(tr, step);
	step->useful = type_predicates(tr, step->predicates, step->classes);
}

/* After propagate(). */
static void
type_steps(Translator *tr, List *steps, Bitmapset *from)
{
	const Step *next = NULL;
	bool possible = true;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);

		type_step(tr, step, from);
		from = step->classes;
	}
	for (int i = list_length(steps) - 1; i >= 0; i--)
	{
		Step *step = list_nth(steps, i);

		if (next != NULL)
			step->useful = leading_to(tr->map, next, step->useful);
		possible &= !bms_is_empty(step->useful);

		add_implied(tr, step, next);

		/* Nodes that lead nowhere still count for the positions of others. */
		if (step_is_positional(step) || step->kind == STEP_GROUP)
			step->useful = step->classes;
		next = step;
	}
	if (!possible)
		foreach(cell, steps)
			((Step *) lfirst(cell))->useful = NULL;
}

static void
type_path(Translator *tr, XPath *path)
{
	Bitmapset *from = path->absolute		? bms_make_singleton(DOCUMENT_TYPE)
					  : path->input != NULL ? path->input->classes
											: path->context;

	propagate(tr->map, path->steps, from);
	type_steps(tr, path->steps, from);
	path->classes = path->steps != NIL ? ((Step *) llast(path->steps))->useful : from;
	if (bms_is_empty(path->classes) && !bms_is_empty(from))
		TRACE(tr, SECTION_REWRITES, "unsatisfiable: the DTD rules out %s", xpath_to_string(path));
}

void
type_query(Translator *tr, XPath *expr, Bitmapset *context)
{
	ListCell *cell;

	check_stack_depth();
	Assert(expr->kind != XP_FILTER || expr->input != NULL);
	expr->context = context;
	foreach(cell, expr->args)
		type_query(tr, lfirst(cell), context);
	if (expr->input != NULL)
		type_query(tr, expr->input, context);
	if (expr->kind == XP_COMPARE)
		notice_string_order(tr, expr);

	if (expr->kind == XP_PATH)
		type_path(tr, expr);
	else if (expr->kind == XP_FILTER)
		expr->classes = type_predicates(tr, expr->predicates, expr->input->classes);
	else if (expr->kind == XP_UNION)
		foreach(cell, expr->args)
			expr->classes = bms_union(expr->classes, ((XPath *) lfirst(cell))->classes);
	else if (expr->kind == XP_VARIABLE && expr->type == VALUE_NODES)
		expr->classes = find_variable(tr, expr)->classes;
	else if (is_call(expr, FN_ID))
		expr->classes = classes_owners(tr->map, tr->map->identifiers);
	else
		push_into_single_path(tr, expr);
}
