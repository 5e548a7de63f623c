/*
 * index_rules.c
 *	  Rewrites that put a condition where an index can serve it: on the node whose value it tests.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/positions.h"
#include "compile/analyze/selection.h"
#include "compile/analyze/sequence_types.h"
#include "compile/rewrite/rules.h"

/* The same selection, with the context node as its subject. */
static Expression *
on_context_node(const Expression *expr, IndexKind kind)
{
	Expression *test =
		make_expression(expr->kind, VALUE_BOOLEAN,
						list_make2(make_context_node(), copy_expression(lsecond(expr->args))));

	test->op = expr->op;
	test->function = expr->function;
	test->number = expr->number;
	if (kind == INDEX_NUMBER)
		linitial(test->args) = make_call(FN_NUMBER, list_make1(make_context_node()));
	return test;
}

/*
 * Recognises a selection on the first node of a path that fails if the path has no node.  Not so
 * contains(a, ''), which holds without one.
 */
static bool
needs_first_node(const Expression *expr, Selection *selection)
{
	return as_selection(expr, selection) && selection->first_only &&
		   selection->subject->kind == XP_PATH && selection->subject->steps != NIL &&
		   !is_context_node(selection->subject) &&
		   (selection->kind == INDEX_NUMBER || is_filled_string(selection->operand));
}

static Expression *
with_test_on_last_step(Expression *path, const Expression *expr, IndexKind kind)
{
	llast(path->steps) = step_with_predicate(llast(path->steps), on_context_node(expr, kind));
	return path;
}

/* select-only-node: contains(a, 'x') is a[contains(., 'x')] if the schema allows one a at most. */
void
select_only_node(Compiler *cc, Expression *expr)
{
	Selection selection;

	if (!needs_first_node(expr, &selection) || !path_selects_one(cc->map, selection.subject))
		return;
	REWROTE(cc, "%s becomes a predicate of its only node", expression_text(expr));
	*expr = *make_call(FN_BOOLEAN,
					   list_make1(with_test_on_last_step(selection.subject, expr, selection.kind)));
}

static bool
has_bare_steps(const Expression *path)
{
	ListCell *cell;

	foreach(cell, path->steps)
		if (((Step *) lfirst(cell))->kind != STEP_AXIS ||
			((Step *) lfirst(cell))->predicates != NIL)
			return false;
	return is_relative_path(path);
}

/*
 * An element's text is its value, unless a child or a comment splits it.  So text()[. = 'x']
 * implies a lossy [. = 'x'] on the element: one that lets such elements pass too.
 */
static Expression *
implied_by_text(Compiler *cc, const Step *step, const Step *text)
{
	Selection selection;
	Expression *test;

	if (!has_axis(text, AXIS_CHILD) || text->test != TEST_TEXT || text->predicates == NIL ||
		!as_selection(llast(text->predicates), &selection) || selection.kind != INDEX_VALUE ||
		!is_context_node(selection.subject) || !is_indexed(cc, step->useful, INDEX_VALUE))
		return NULL;
	test = on_context_node(llast(text->predicates), INDEX_VALUE);
	test->lossy = true;
	return test;
}

static Expression *
implied_by_predicate(Compiler *cc, const Step *step, const Expression *predicate)
{
	Selection selection;

	if (is_relative_path(predicate))
		return implied_by_text(cc, step, linitial(predicate->steps));
	if (!needs_first_node(predicate, &selection) || !has_bare_steps(selection.subject))
		return NULL;
	suggest_index(cc, selection.subject->classes, selection.kind);
	if (!is_indexed(cc, selection.subject->classes, selection.kind))
		return NULL;
	return with_test_on_last_step(copy_expression(selection.subject), predicate, selection.kind);
}

/*
 * add-implied: a step gains the predicates that follow from the query, if an index serves them.
 * a[text() = 'x'] gains [. = 'x'], and a[contains(b, 'x')] gains [b[contains(., 'x')]].
 */
void
add_implied(Compiler *cc, List **steps)
{
	for (int i = 0; i < list_length(*steps); i++)
	{
		Step *step = list_nth(*steps, i);
		List *implied = NIL;
		ListCell *cell;

		if (bms_is_empty(step->useful))
			continue;
		if (i + 1 < list_length(*steps))
			implied = list_make1(implied_by_text(cc, step, list_nth(*steps, i + 1)));
		foreach(cell, step->predicates)
			implied = lappend(implied, implied_by_predicate(cc, step, lfirst(cell)));
		foreach(cell, implied)
		{
			if (lfirst(cell) == NULL)
				continue;
			REWROTE(cc, "an index serves [%s]", expression_text(lfirst(cell)));
			step->predicates = lappend(step->predicates, lfirst(cell));
		}
	}
}

/* For a predicate that is a test of dates, or a plain path with just that test at its end. */
static Expression *
date_test_of(Expression *predicate)
{
	ListCell *cell;

	if (!is_relative_path(predicate))
		return is_date_test(predicate) ? predicate : NULL;
	foreach(cell, predicate->steps)
	{
		const Step *step = lfirst(cell);

		if (step->kind != STEP_AXIS ||
			list_length(step->predicates) != (lnext(predicate->steps, cell) == NULL ? 1 : 0))
			return NULL;
	}
	predicate = linitial(((Step *) llast(predicate->steps))->predicates);
	return is_date_test(predicate) ? predicate : NULL;
}

/* Do two such predicates test one node?  Of several nodes, each might pass another test. */
static bool
test_same_date(const Compiler *cc, Expression *a, Expression *b)
{
	ListCell *of_a;
	ListCell *of_b;

	if (list_length(a->steps) != list_length(b->steps))
		return false;
	forboth(of_a, a->steps, of_b, b->steps)
	{
		const Step *x = lfirst(of_a);
		const Step *y = lfirst(of_b);

		if (x->axis != y->axis || own_axis(x) != own_axis(y) || !same_test(x, y))
			return false;
	}
	return is_single(cc->map, a) || tests_only_date(date_test_of(a)) ||
		   tests_only_date(date_test_of(b));
}

/* Adds a test of dates to the predicates so far, as early as no position forbids. */
static List *
with_date_test(Compiler *cc, List *predicates, Expression *predicate)
{
	int place = list_length(predicates);

	for (int i = place - 1; i >= 0 && !counts_positions(list_nth(predicates, i)); i--)
	{
		Expression *earlier = list_nth(predicates, i);

		if (date_test_of(earlier) != NULL && test_same_date(cc, earlier, predicate))
		{
			merge_date_tests(date_test_of(earlier), date_test_of(predicate));
			REWROTE(cc, "[%s] tests both bounds", expression_text(earlier));
			return predicates;
		}
		if (can_raise(earlier))
			place = i;
	}
	if (place < list_length(predicates))
		REWROTE(cc, "[%s] is tested earlier", expression_text(predicate));
	return list_insert_nth(predicates, place, predicate);
}

/*
 * merge-ranges: the prefilters of comparisons with dates go before the comparisons, which can raise
 * errors and so keep later predicates from an index.  Those of one node become one range.
 */
void
merge_ranges(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
	{
		Step *step = lfirst(cell);
		List *predicates = NIL;
		ListCell *each;

		foreach(each, step->predicates)
			predicates = date_test_of(lfirst(each)) != NULL
							 ? with_date_test(cc, predicates, lfirst(each))
							 : lappend(predicates, lfirst(each));
		step->predicates = predicates;
	}
}
