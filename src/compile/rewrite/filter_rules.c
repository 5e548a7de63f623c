/*
 * filter_rules.c
 *	  push-filter: the caller's conditions on result columns become part of the query.
 *
 * The caller still tests each row, so the query may let too many through, but never too few.
 */
#include "postgres.h"

#include "compile/rewrite/rules.h"

static Expression *
filter_value(const Filter *filter, int number)
{
	Variable *variable = palloc0(sizeof(Variable));
	Expression *reference;

	variable->name = psprintf("%d", number);
	variable->type = filter->string != NULL ? VALUE_STRING : VALUE_NUMBER;
	variable->value = filter->string != NULL ? filter->string : filter->number;
	variable->number = filter->number;

	reference = make_expression(XP_VARIABLE, variable->type, NIL);
	reference->string = variable->name;
	reference->variable = variable;
	return reference;
}

/* The column's path with the filter as its last predicate; NULL if the column is not a path. */
static Expression *
filtered_column(const Expression *column, const Filter *filter, int number)
{
	Expression *path = copy_expression(column);
	Expression *test =
		make_comparison(make_context_node(), filter->op, filter_value(filter, number));

	if (is_match_variable(path))
	{
		Expression *origin = path;

		path = make_context_node();
		path->input = origin;
	}
	if (path->kind != XP_PATH || path->steps == NIL || uses_position(path) || can_raise(path))
		return NULL;

	/* SQL reads some numbers that XPath does not, such as "+1". */
	test->lossy = filter->number != NULL;
	llast(path->steps) = step_with_predicate(llast(path->steps), test);
	return path;
}

/* The predicate self::node()[p] is p. */
static Expression *
without_self_step(Expression *path)
{
	const Step *step = linitial(path->steps);

	if (is_relative_path(path) && list_length(path->steps) == 1 && has_axis(step, AXIS_SELF) &&
		step->test == TEST_NODE && list_length(step->predicates) == 1)
		return linitial(step->predicates);
	return path;
}

static void
push_filter(Compiler *cc, const Filter *filter, int number)
{
	QueryTree *tree = cc->tree;
	Expression *rows = tree->rows;
	Expression *test = NULL;

	if (cc->request->kind != QUERY_PATH)
		test = filtered_column(list_nth(tree->columns, filter->column), filter, number);
	else if (filter->column == PATH_COLUMN_VALUE)
		test = filtered_column(make_context_node(), filter, number);
	else if (filter->column == PATH_COLUMN_DOC && tree->only_document == NULL && !is_of_rows(cc))
	{
		tree->only_document = filter->string;
		REWROTE(cc, "the query reads one document");
	}
	if (test == NULL || (rows != NULL && (rows->kind != XP_PATH || rows->steps == NIL)))
		return;

	REWROTE(cc, "%s", expression_text(test));
	if (rows == NULL)
		tree->conditions = lappend(tree->conditions, test);
	else
		llast(rows->steps) = step_with_predicate(llast(rows->steps), without_self_step(test));
}

void
push_filters(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->request->filters)
		push_filter(cc, lfirst(cell), foreach_current_index(cell) + 1);
}
