/*
 * rewrite.c
 *	  Rewrites of the query tree that need no DTD.
 *
 * Each has a name, under which xpra.explain shows it.  xpra.enable_rewrites turns off those that
 * later stages do not rely on.
 *
 * Here a child, attribute or namespace step with by_parent stands for "//" and that step.  Typing
 * turns it into a descendant step.
 */
#include "postgres.h"

#include <math.h>

#include "miscadmin.h"

#include "translate/translator.h"

/* Each may be a join or a subquery, and PostgreSQL must plan them all. */
#define MAX_STEPS 500

static bool
is_bare(const Step *step, Axis axis)
{
	return step->kind == STEP_AXIS && step->axis == axis && step->test == TEST_NODE &&
		   step->predicates == NIL;
}

static bool
has_axis(const Step *step, Axis axis)
{
	return step->kind == STEP_AXIS && step->axis == axis;
}

static XPath *
context_node(Translator *tr)
{
	return make_path(list_make1(make_step(tr->map, AXIS_SELF, NULL)));
}

static XPath *
make_comparison(XPath *left, XPathOp op, XPath *right)
{
	XPath *comparison = make_expr(XP_COMPARE, VALUE_BOOLEAN, list_make2(left, right));

	comparison->op = op;
	return comparison;
}

static XPath *
make_boolean(XPath *expr)
{
	return make_call(FN_BOOLEAN, VALUE_BOOLEAN, list_make1(expr));
}

static void
require_of_node(Translator *tr, Step *step, XPathFunction function, const char *value)
{
	XPath *literal = make_expr(XP_STRING, VALUE_STRING, NIL);
	XPath *call = make_call(function, VALUE_STRING, list_make1(context_node(tr)));

	literal->string = pstrdup(value);
	step->predicates = lcons(make_comparison(call, OP_EQ, literal), step->predicates);
}

/*
 * test-to-predicate: the part of a node test that the DTD cannot decide becomes the step's first
 * predicate, which leaves positions as they were.
 */
static void
test_to_predicate(Translator *tr, Step *step)
{
	ListCell *cell;

	if (step->test == TEST_PI && step->name != NULL)
	{
		require_of_node(tr, step, FN_NAME, step->name);
		step->name = NULL;
	}
	else if (step->axis == AXIS_NAMESPACE && step->test == TEST_NAME && step->prefix == NULL)
	{
		require_of_node(tr, step, FN_NAME, step->name);
		step->test = TEST_WILDCARD;
		step->name = NULL;
	}
	foreach(cell, tr->request->namespaces)
	{
		const Namespace *binding = lfirst(cell);

		if (step->prefix != NULL && strcmp(step->prefix, binding->prefix) == 0)
		{
			require_of_node(tr, step, FN_NAMESPACE_URI, binding->uri);
			step->prefix = "*"; /* any prefix or none; the parser never makes this */
		}
	}
}

/* [a and b] is [a][b], unless b depends on the position, which [a] would change. */
static List *
add_predicate(List *predicates, XPath *predicate, bool is_conjunct)
{
	ListCell *cell;

	check_stack_depth();
	if (is_call(predicate, FN_BOOLEAN))
		return add_predicate(predicates, linitial(predicate->args), true);
	if (predicate->kind != XP_AND || uses_position(predicate))
		return lappend(predicates, is_conjunct && predicate->type == VALUE_NUMBER
									   ? make_boolean(predicate)
									   : predicate);
	foreach(cell, predicate->args)
		predicates = add_predicate(predicates, lfirst(cell), true);
	return predicates;
}

static List *
rewrite_predicates(Translator *tr, List *predicates)
{
	List *result = NIL;
	ListCell *cell;

	foreach(cell, predicates)
		result = add_predicate(result, rewrite_query(tr, lfirst(cell)), false);
	return result;
}

/*
 * join-axes: descendant-or-self::node() and the step after it are one step.  //a[1] is not
 * descendant::a[1]: its positions go on counting among siblings.
 */
static Step *
join_axes(Translator *tr, Step *first, Step *second)
{
	if (!is_bare(first, AXIS_DESCENDANT_OR_SELF) || second->kind != STEP_AXIS)
		return NULL;
	if (!axis_is_child_like(second->axis) &&
		(step_is_positional(second) ||
		 (second->axis != AXIS_DESCENDANT && second->axis != AXIS_DESCENDANT_OR_SELF &&
		  second->axis != AXIS_SELF)))
		return NULL;
	TRACE(tr, SECTION_REWRITES, "join-axes: //%s is one step", step_to_string(second));
	second->by_parent = axis_is_child_like(second->axis);
	second->written_axis = second->axis;
	if (second->axis == AXIS_SELF)
		second->axis = AXIS_DESCENDANT_OR_SELF;
	return second;
}

/* drop-self: a/.[p] is a[p]. */
static Step *
drop_self(Translator *tr, Step *first, Step *second)
{
	if (is_bare(first, AXIS_SELF))
		return second;
	if (!has_axis(second, AXIS_SELF) || second->test != TEST_NODE || step_is_positional(second))
		return NULL;
	if (second->predicates != NIL)
		TRACE(tr, SECTION_REWRITES, "drop-self: the predicates of %s move to %s",
			  step_to_string(second), step_to_string(first));
	first->predicates = list_concat(first->predicates, second->predicates);
	return first;
}

/*
 * merge-parent: b/parent::a is self::a[b], and //b/parent::a is //self::a[b].  Not so for
 * descendant::b[1], whose position does not count among siblings.
 */
static Step *
merge_parent(Translator *tr, Step *first, Step *second)
{
	bool deep = first->by_parent;

	if (!tr->settings.rewrites || first->kind != STEP_AXIS || !axis_is_child_like(first->axis) ||
		!has_axis(second, AXIS_PARENT) || step_is_positional(second))
		return NULL;
	first->by_parent = false;
	TRACE(tr, SECTION_REWRITES, "merge-parent: %s/%s returns to the node it left",
		  step_to_string(first), step_to_string(second));
	second->axis = deep ? AXIS_DESCENDANT_OR_SELF : AXIS_SELF;
	second->predicates = lcons(make_path(list_make1(first)), second->predicates);
	return second;
}

static bool
same_text(const char *a, const char *b)
{
	return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

/* Does finding a node by "step" prove the predicate? */
static bool
step_implies(const Step *step, const XPath *predicate)
{
	const Step *wanted;

	if (!is_relative_path(predicate) || list_length(predicate->steps) != 1)
		return false;
	wanted = linitial(predicate->steps);
	return wanted->kind == STEP_AXIS && step->kind == STEP_AXIS && wanted->predicates == NIL &&
		   wanted->axis == step->axis && (wanted->by_parent || !step->by_parent) &&
		   wanted->test == step->test && same_text(wanted->prefix, step->prefix) &&
		   same_text(wanted->name, step->name);
}

/* drop-implied: in a[.//b][b/c] and a[.//b]/b, the first predicate says nothing new. */
void
drop_implied(Translator *tr, Step *step, const Step *next)
{
	ListCell *cell;

	if (!tr->settings.rewrites || step_is_positional(step))
		return;
	foreach(cell, step->predicates)
	{
		XPath *predicate = lfirst(cell);
		bool implied = next != NULL && step_implies(next, predicate);
		ListCell *other_cell;

		foreach(other_cell, step->predicates)
		{
			XPath *other = lfirst(other_cell);

			implied |= other != predicate && is_relative_path(other) &&
					   step_implies(linitial(other->steps), predicate);
		}
		if (implied)
		{
			TRACE(tr, SECTION_REWRITES, "drop-implied: [%s] follows from the rest",
				  xpath_to_string(predicate));
			step->predicates = foreach_delete_current(step->predicates, cell);
		}
	}
}

static List *
append_step(Translator *tr, List *steps, Step *step)
{
	static Step *(*const rules[])(Translator *, Step *, Step *) = {drop_self, join_axes,
																   merge_parent};

	for (int i = 0; steps != NIL && i < lengthof(rules); i++)
	{
		Step *merged = rules[i](tr, llast(steps), step);

		if (merged != NULL)
			return append_step(tr, list_delete_last(steps), merged);
	}
	return lappend(steps, step);
}

static List *
rewrite_steps(Translator *tr, List *steps)
{
	List *result = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);
		ListCell *branch;

		if (++tr->nsteps > MAX_STEPS)
			ereport(ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
					errmsg("query has more than %d XPath steps", MAX_STEPS));
		foreach(branch, step->branches)
			lfirst(branch) = rewrite_steps(tr, lfirst(branch));
		step->predicates = rewrite_predicates(tr, step->predicates);
		if (step->kind == STEP_AXIS)
			test_to_predicate(tr, step);
		result = append_step(tr, result, step);
	}
	foreach(cell, result)
		drop_implied(tr, lfirst(cell), lnext(result, cell) ? lfirst(lnext(result, cell)) : NULL);
	return result;
}

/*
 * count-to-position: count(a) > 4 is a[5], and count(p) > 0 is p.  A stored position answers the
 * first without counting.
 */
static XPath *
count_to_position(Translator *tr, XPath *nodes, XPathOp op, double bound)
{
	double least = op == OP_GT || op == OP_LE ? floor(bound) + 1 : ceil(bound);
	bool negated = op == OP_LT || op == OP_LE || op == OP_EQ;
	Step *step = list_length(nodes->steps) == 1 ? linitial(nodes->steps) : NULL;

	if (op == OP_EQ || op == OP_NE)
		least = bound == 0 ? 1 : 0;
	if (least < 1 || (least > 1 && (step == NULL || !is_relative_path(nodes) ||
									!has_axis(step, AXIS_CHILD) || step->by_parent)))
		return NULL;
	TRACE(tr, SECTION_REWRITES, "count-to-position: count(%s) need only reach %g",
		  xpath_to_string(nodes), least);
	if (least > 1)
		step->predicates = lappend(step->predicates, make_number(least));
	return negated ? make_call(FN_NOT, VALUE_BOOLEAN, list_make1(nodes)) : make_boolean(nodes);
}

/* push-selection: a/b = 'x' is a/b[. = 'x'], where indexes and the other rewrites see it. */
static XPath *
rewrite_comparison(Translator *tr, XPath *expr)
{
	XPath *left;
	XPath *right;
	XPath *result;

	if (is_fixed(linitial(expr->args)) && !is_fixed(lsecond(expr->args)))
		expr = make_comparison(lsecond(expr->args), mirror_op(expr->op), linitial(expr->args));
	left = linitial(expr->args);
	right = lsecond(expr->args);

	if (tr->settings.rewrites && is_call(left, FN_COUNT) && right->kind == XP_NUMBER &&
		(result = count_to_position(tr, linitial(left->args), expr->op, right->number)) != NULL)
		return result;
	if (left->kind != XP_PATH || left->steps == NIL || is_context_node(left) ||
		right->type == VALUE_BOOLEAN || !is_fixed(right))
		return expr;
	TRACE(tr, SECTION_REWRITES, "push-selection: %s becomes a predicate of its last step",
		  xpath_to_string(expr));
	llast(left->steps) =
		step_with_predicate(llast(left->steps), make_comparison(context_node(tr), expr->op, right));
	return make_boolean(left);
}

/* lang-to-path: lang() gets the path to the language in force as a second argument. */
static void
lang_to_path(XPath *call)
{
	XPath *path = xpath_parse("ancestor-or-self::*[@xml:lang][1]/@xml:lang");
	XPath *test = linitial(((Step *) linitial(path->steps))->predicates);

	/* Not the user's steps, so no notice names them. */
	((Step *) linitial(test->steps))->location = -1;
	((Step *) llast(path->steps))->location = -1;
	call->args = lappend(call->args, path);
}

XPath *
rewrite_query(Translator *tr, XPath *expr)
{
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	foreach(cell, expr->args)
		lfirst(cell) = rewrite_query(tr, lfirst(cell));
	if (expr->input != NULL)
		expr->input = rewrite_query(tr, expr->input);
	expr->predicates = rewrite_predicates(tr, expr->predicates);
	expr->steps = rewrite_steps(tr, expr->steps);

	if (expr->kind == XP_VARIABLE && expr->type == VALUE_UNKNOWN)
		expr->type = find_variable(tr, expr)->type;
	else if (is_call(expr, FN_LANG))
		lang_to_path(expr);
	else if (expr->kind == XP_COMPARE)
		return rewrite_comparison(tr, expr);
	return expr;
}
