/*
 * selection.c
 *	  Recognises conditions on a node's value that an index can serve.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "translate/estimate.h"

bool
is_short_string(const Translator *tr, const XPath *expr)
{
	if (expr->kind == XP_VARIABLE)
		return find_variable(tr, expr)->is_short;
	return expr->kind == XP_STRING && expr->string[0] != '\0' &&
		   pg_mbstrlen(expr->string) <= SHORT_VALUE_CHARS;
}

/* "!=" is none: it holds for NaN, and for nearly every string. */
bool
as_selection(const XPath *expr, Selection *selection)
{
	bool searches =
		is_call(expr, FN_CONTAINS) || is_call(expr, FN_STARTS_WITH) || is_call(expr, FN_ENDS_WITH);
	XPath *subject;
	XPath *operand;

	if (!searches && (expr->kind != XP_COMPARE || expr->op == OP_NE))
		return false;
	subject = linitial(expr->args);
	operand = lsecond(expr->args);
	if (!is_fixed(operand) || operand->type == VALUE_BOOLEAN ||
		(searches && (operand->type != VALUE_STRING || subject->type == VALUE_NUMBER)))
		return false;

	selection->operand = operand;
	selection->converted = searches || subject->type != VALUE_NODES;
	if (searches)
		selection->kind = INDEX_SUBSTRING;
	else if (expr->op != OP_EQ || subject->type == VALUE_NUMBER || operand->type == VALUE_NUMBER)
		selection->kind = INDEX_NUMBER;
	else
		selection->kind = INDEX_VALUE;
	if (is_call(subject, FN_NUMBER) || is_call(subject, FN_STRING))
		subject = linitial(subject->args);
	selection->subject = subject;
	return subject->type == VALUE_NODES;
}

/*
 * push-selection: contains(a, 'x') is a[contains(., 'x')] if the DTD allows one a at most.  Not so
 * for contains(a, ''), which holds where there is none.
 */
void
push_into_single_path(Translator *tr, XPath *expr)
{
	Selection selection;
	XPath *test;
	XPath *path;
	Step *last;

	if (!as_selection(expr, &selection) || !selection.converted ||
		is_context_node(selection.subject) || !path_is_single(tr->map, selection.subject) ||
		selection.subject->steps == NIL ||
		(selection.kind != INDEX_NUMBER && !is_short_string(tr, selection.operand)))
		return;
	TRACE(tr, SECTION_REWRITES, "push-selection: %s becomes a predicate of its only node",
		  xpath_to_string(expr));
	path = selection.subject;
	last = llast(path->steps);

	test = make_expr(expr->kind, VALUE_BOOLEAN, list_copy(expr->args));
	test->op = expr->op;
	test->function = expr->function;
	test->context = last->useful;
	linitial(test->args) =
		make_typed_path(last->useful, list_make1(make_step(tr->map, AXIS_SELF, last->useful)));
	((Step *) linitial(((XPath *) linitial(test->args))->steps))->test = TEST_NODE;
	if (selection.kind == INDEX_NUMBER)
		linitial(test->args) = make_call(FN_NUMBER, VALUE_NUMBER, list_make1(linitial(test->args)));
	llast(path->steps) = step_with_predicate(last, test);

	expr->kind = XP_CALL;
	expr->function = FN_BOOLEAN;
	expr->args = list_make1(path);
}

/* Do indexes cover most nodes of these classes? */
bool
is_indexed(const Translator *tr, const Bitmapset *classes, IndexKind kind)
{
	Bitmapset *covered = bms_intersect(classes, tr->statistics->indexed[kind]);

	return !bms_is_empty(covered) &&
		   count_nodes(tr->statistics, covered) > 0.9 * count_nodes(tr->statistics, classes);
}
