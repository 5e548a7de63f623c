/*
 * step_rules.c
 *	  Rewrites that save steps and predicates, or the counting of positions.
 */
#include "postgres.h"

#include <math.h>

#include "compile/normalise/canonical.h"
#include "compile/rewrite/rules.h"

/*
 * merge-parent: b/parent::a is self::a[b], and //b/parent::a is descendant-or-self::a[b].  Not so
 * for descendant::b[1], whose position does not count among siblings.
 */
void
merge_parent(Compiler *cc, List **steps)
{
	List *result = NIL;
	ListCell *cell;

	foreach(cell, *steps)
	{
		Step *down = result != NIL ? llast(result) : NULL;
		Step *up = lfirst(cell);

		if (down != NULL && down->kind == STEP_AXIS && axis_is_child_like(own_axis(down)) &&
			has_axis(up, AXIS_PARENT) && !step_is_positional(up))
		{
			REWROTE(cc, "%s returns to the node it left", steps_text(list_make2(down, up)));
			up->axis = down->after_double_slash ? AXIS_DESCENDANT_OR_SELF : AXIS_SELF;
			up->predicates =
				lcons(make_path(list_make1(step_on_axis(down, own_axis(down)))), up->predicates);
			result = list_delete_last(result);
		}
		result = append_step(cc, result, up);
	}
	*steps = result;
}

/* Does the step select children that know their position among its nodes? */
static bool
has_stored_positions(const Compiler *cc, const Step *step)
{
	int type;

	return step->kind == STEP_AXIS && own_axis(step) == AXIS_CHILD &&
		   bms_get_singleton_member(step->classes, &type) &&
		   bms_is_member(type, cc->source->positioned);
}

static bool
last_position_is_count(const Compiler *cc, const Expression *nodes)
{
	const Step *step =
		is_relative_path(nodes) && list_length(nodes->steps) == 1 ? linitial(nodes->steps) : NULL;

	return step != NULL && step->axis == AXIS_CHILD && step->predicates == NIL &&
		   has_stored_positions(cc, step);
}

/*
 * count-to-position: count(p) > 0 is p, and count(a) > 4 is a[5], which a stored position answers.
 * The second holds only for one child step: count(a/b) > 4 is not a/b[5].
 */
void
count_to_position(Compiler *cc, Expression *expr)
{
	const Expression *count = expr->kind == XP_COMPARE ? linitial(expr->args) : NULL;
	const Expression *bound = count != NULL ? lsecond(expr->args) : NULL;
	XPathOp op = expr->op;
	Expression *nodes;
	double least;

	if (count == NULL || !is_call(count, FN_COUNT) || bound->kind != XP_NUMBER)
		return;
	nodes = linitial(count->args);
	if (op == OP_EQ || op == OP_NE)
		least = bound->number == 0 ? 1 : 0;
	else
		least = op == OP_GT || op == OP_LE ? floor(bound->number) + 1 : ceil(bound->number);
	if (least < 1 || (least > 1 && !last_position_is_count(cc, nodes)))
		return;

	REWROTE(cc, "count(%s) need only reach %g", expression_text(nodes), least);
	if (least > 1)
		linitial(nodes->steps) = step_with_predicate(linitial(nodes->steps), make_number(least));
	*expr = *make_call(op == OP_LT || op == OP_LE || op == OP_EQ ? FN_NOT : FN_BOOLEAN,
					   list_make1(nodes));
}

static bool
same_text(const char *a, const char *b)
{
	return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

bool
same_test(const Step *a, const Step *b)
{
	return a->test == b->test && same_text(a->prefix, b->prefix) && same_text(a->name, b->name);
}

/* The first step of a test such as a/b, if it has no predicates; else NULL. */
static Step *
bare_first_step(const Expression *test)
{
	Step *first =
		is_relative_path(test) && list_length(test->steps) > 1 ? linitial(test->steps) : NULL;

	return first != NULL && has_axis(first, AXIS_CHILD) && first->predicates == NIL ? first : NULL;
}

/* factor-or: a/b or a/c is a[b or c].  Not so with "and", as each may hold for another "a". */
void
factor_or(Compiler *cc, Expression *expr)
{
	List *paths = NIL;
	Step *shared = NULL;
	ListCell *cell;

	foreach(cell, expr->kind == XP_OR ? expr->args : NIL)
	{
		Expression *test = lfirst(cell);
		Expression *path = is_call(test, FN_BOOLEAN) ? linitial(test->args) : test;
		Step *first = bare_first_step(path);

		if (first == NULL || can_raise(path) || (shared != NULL && !same_test(first, shared)))
			return;
		shared = first;
		paths = lappend(paths, make_path(list_copy_tail(path->steps, 1)));
	}
	if (shared == NULL)
		return;
	REWROTE(cc, "%s takes the step %s once", expression_text(expr), step_text(shared));
	shared = step_with_predicate(shared, make_expression(XP_OR, VALUE_BOOLEAN, paths));
	*expr = *make_call(FN_BOOLEAN, list_make1(make_path(list_make1(shared))));
}

/*
 * Does finding a node by "step" prove the predicate?  b proves [.//b], but .//b does not prove [b].
 */
static bool
step_implies(const Step *step, const Expression *predicate)
{
	const Step *wanted;

	if (!is_relative_path(predicate) || list_length(predicate->steps) != 1)
		return false;
	wanted = linitial(predicate->steps);
	return wanted->kind == STEP_AXIS && step->kind == STEP_AXIS && wanted->predicates == NIL &&
		   own_axis(wanted) == own_axis(step) &&
		   (wanted->after_double_slash || !step->after_double_slash) && same_test(wanted, step);
}

/*
 * "next" is the step that follows, or NULL.  In a[b][1]/b, the predicate decides which a is first.
 */
static void
drop_implied_predicates(Compiler *cc, Step *step, const Step *next)
{
	ListCell *cell;

	if (step_is_positional(step))
		return;
	foreach(cell, step->predicates)
	{
		Expression *predicate = lfirst(cell);

		/* In a[@b][p]/@b, the cheap test spares many nodes the other one. */
		bool implied = next != NULL && step_implies(next, predicate) &&
					   (next->axis != AXIS_ATTRIBUTE || list_length(step->predicates) == 1);
		ListCell *other_cell;

		foreach(other_cell, step->predicates)
		{
			Expression *other = lfirst(other_cell);

			implied |= other != predicate && is_relative_path(other) &&
					   step_implies(linitial(other->steps), predicate);
		}
		if (implied)
		{
			REWROTE(cc, "[%s] follows from the rest", expression_text(predicate));
			step->predicates = foreach_delete_current(step->predicates, cell);
		}
	}
}

/* drop-implied: in a[.//b][b/c] and a[.//b]/b, the first predicate says nothing new. */
void
drop_implied(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
		drop_implied_predicates(cc, lfirst(cell),
								lnext(*steps, cell) != NULL ? lfirst(lnext(*steps, cell)) : NULL);
}

/* Nor does it in "for $a in //a[b], $b in $a/b". */
void
drop_implied_by_variables(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->variables)
	{
		const Expression *path = ((NodeVariable *) lfirst(cell))->path;
		const NodeVariable *origin;

		if (path->kind != XP_PATH || path->input == NULL || !is_match_variable(path->input) ||
			cc->tree->joins_as_written)
			continue;
		origin = list_nth(cc->tree->variables, path->input->node_variable);
		if (origin->path->steps != NIL && path->steps != NIL)
			drop_implied_predicates(cc, llast(origin->path->steps), linitial(path->steps));
	}
}

/*
 * use-stored-position: in a[3] and a[last()], nothing is counted if each element knows its position
 * among the siblings of its type.  Not so in *[3], which has several types, nor in a[b][3].
 */
void
use_stored_position(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
	{
		Step *step = lfirst(cell);
		Expression *first = step->predicates != NIL ? linitial(step->predicates) : NULL;
		PositionRange range;

		if (first == NULL || !counts_positions(first) || can_raise(first) ||
			!has_stored_positions(cc, step) ||
			(!position_range(first, &range) && uses_function(first, FN_LAST)))
			continue;
		REWROTE(cc, "%s counts no siblings", step_text(step));
		first->stored_position = true;
	}
}
