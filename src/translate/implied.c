/*
 * implied.c
 *	  Adds predicates that follow from others, because an index can serve them.
 *
 * None changes a result.  A "loose" comparison also holds for the few irregular rows whose value
 * does not decide the question: see irregular_test().
 */
#include "postgres.h"

#include "translate/estimate.h"

/* The same selection, on the context node. */
static XPath *
test_on_context(Translator *tr, const XPath *expr, IndexKind kind, Bitmapset *classes)
{
	XPath *test = make_expr(expr->kind, VALUE_BOOLEAN, list_copy(expr->args));
	XPath *context = make_typed_path(classes, list_make1(make_step(tr->map, AXIS_SELF, classes)));

	((Step *) linitial(context->steps))->test = TEST_NODE;
	test->op = expr->op;
	test->function = expr->function;
	test->context = classes;
	linitial(test->args) =
		kind == INDEX_NUMBER ? make_call(FN_NUMBER, VALUE_NUMBER, list_make1(context)) : context;
	return test;
}

/* For a selection on the first node of a path that fails if there is none: some node passes. */
static XPath *
some_node_passes(Translator *tr, const XPath *expr, Selection *selection)
{
	XPath *path;
	Step *last;

	if (!as_selection(expr, selection) || !selection->converted ||
		selection->subject->kind != XP_PATH || selection->subject->steps == NIL ||
		is_context_node(selection->subject) ||
		(selection->kind != INDEX_NUMBER && !is_short_string(tr, selection->operand)))
		return NULL;
	path = palloc(sizeof(XPath));
	*path = *selection->subject;
	path->steps = list_copy(path->steps);
	last = llast(path->steps);
	llast(path->steps) =
		step_with_predicate(last, test_on_context(tr, expr, selection->kind, last->useful));
	return path;
}

/*
 * push-selection: contains(a, 'x') is a[contains(., 'x')] if the DTD allows one a at most.  Not so
 * for contains(a, ''), which holds where there is none.
 */
void
push_into_single_path(Translator *tr, XPath *expr)
{
	Selection selection;
	XPath *path = some_node_passes(tr, expr, &selection);

	if (path == NULL || !path_is_single(tr->map, selection.subject))
		return;
	TRACE(tr, SECTION_REWRITES, "push-selection: %s becomes a predicate of its only node",
		  xpath_to_string(expr));
	expr->kind = XP_CALL;
	expr->function = FN_BOOLEAN;
	expr->args = list_make1(path);
}

static bool
has_bare_steps(const XPath *path)
{
	ListCell *cell;

	foreach(cell, path->steps)
		if (((Step *) lfirst(cell))->kind != STEP_AXIS ||
			((Step *) lfirst(cell))->predicates != NIL)
			return false;
	return is_relative_path(path);
}

/* An element's text is its value, unless something splits it. */
static XPath *
implied_by_text(Translator *tr, const Step *step, const Step *text)
{
	Selection selection;
	XPath *test;

	if (text->kind != STEP_AXIS || text->axis != AXIS_CHILD || text->test != TEST_TEXT ||
		text->predicates == NIL || !as_selection(llast(text->predicates), &selection) ||
		selection.kind != INDEX_VALUE || !is_context_node(selection.subject) ||
		!is_indexed(tr, step->useful, INDEX_VALUE))
		return NULL;
	test = test_on_context(tr, llast(text->predicates), INDEX_VALUE, step->useful);
	test->loose = true;
	return test;
}

static XPath *
implied_by_predicate(Translator *tr, const Step *step, const XPath *predicate)
{
	Selection selection;
	XPath *path;

	if (is_relative_path(predicate))
		return implied_by_text(tr, step, linitial(predicate->steps));
	path = some_node_passes(tr, predicate, &selection);
	if (path == NULL || !has_bare_steps(selection.subject))
		return NULL;
	if (tr->request->explain)
		suggest_index(tr, path->classes, selection.kind);
	return is_indexed(tr, path->classes, selection.kind) ? path : NULL;
}

/* add-implied: a[text() = 'x'] implies a[. = 'x'], loosely; contains(b, 'x') implies b[contains(.,
 * 'x')]. */
void
add_implied(Translator *tr, Step *step, const Step *next)
{
	List *implied = list_make1(next != NULL ? implied_by_text(tr, step, next) : NULL);
	ListCell *cell;

	if (!tr->settings.rewrites || bms_is_empty(step->useful))
		return;
	foreach(cell, step->predicates)
		implied = lappend(implied, implied_by_predicate(tr, step, lfirst(cell)));
	foreach(cell, implied)
	{
		if (lfirst(cell) == NULL)
			continue;
		TRACE(tr, SECTION_REWRITES, "add-implied: an index serves [%s]",
			  xpath_to_string(lfirst(cell)));
		step->predicates = lappend(step->predicates, lfirst(cell));
	}
}

/*
 * push-filter: the caller's condition on a column, as a test of the column's path, which must be
 * newly parsed.  Returns NULL if there is no such test.
 */
XPath *
filter_as_test(Translator *tr, const Filter *filter, XPath *path)
{
	Variable *variable = palloc0(sizeof(Variable));
	XPath *reference = make_expr(XP_VARIABLE, VALUE_UNKNOWN, NIL);
	XPath *context = make_path(list_make1(make_step(tr->map, AXIS_SELF, NULL)));
	XPath *test = make_expr(XP_COMPARE, VALUE_BOOLEAN, list_make2(context, reference));

	if (path->kind == XP_VARIABLE && path->type == VALUE_NODES)
	{
		XPath *origin = path;

		path = make_path(list_make1(make_step(tr->map, AXIS_SELF, NULL)));
		path->input = origin;
	}
	if (!tr->settings.rewrites || path->kind != XP_PATH || path->steps == NIL ||
		uses_position(path))
		return NULL;

	/* No path can spell such a name, and it comes before any key of "vars". */
	variable->name = reference->string = psprintf("%d", list_length(tr->variables) + 1);
	variable->type = filter->string != NULL ? VALUE_STRING : VALUE_NUMBER;
	variable->value = filter->string != NULL ? filter->string : filter->number;
	variable->is_short = filter->is_short;
	variable->number = filter->number;
	tr->variables = lcons(variable, tr->variables);

	test->op = filter->op;
	test->loose = filter->number != NULL;
	llast(path->steps) = step_with_predicate(llast(path->steps), test);
	TRACE(tr, SECTION_REWRITES, "push-filter: %s", xpath_to_string(path));
	return path;
}
