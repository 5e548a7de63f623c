/*
 * paths.c
 *	  Paths and their predicates.  A step that is any other expression becomes a loop.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/positions.h"
#include "compile/normalise/normaliser.h"
#include "compile/normalise/unordered.h"
#include "compile/unparse.h"

/* Each may be a join or a subquery, and PostgreSQL must plan them all. */
#define MAX_STEPS 500

static List *
convert_predicates(Scope scope, List *trees)
{
	List *predicates = NIL;
	ListCell *cell;

	foreach(cell, trees)
	{
		Cursor *cursor = scope.focus = scope.context_node = make_cursor(NULL, KIND(ITEM_NODE));
		Expression *predicate = as_predicate(scope, convert(scope, lfirst(cell)));

		if (predicate->type == VALUE_NODES &&
			(cursor->item != NULL || cursor->position != NULL || cursor->size != NULL))
			predicate = has_items(predicate);
		predicate = bind_cursor(cursor, predicate);
		if (is_of_rows(scope.cc) && !scope.reads_language && counts_positions(predicate))
			refuse_without_order(scope.cc,
								 psprintf("the position [%s]", xpath_to_string(lfirst(cell))));
		predicates = lappend(predicates, predicate);
	}
	return predicates;
}

static Step *
convert_step(Scope scope, const XPathStep *tree)
{
	Step *step = palloc(sizeof(Step));
	ListCell *branch;
	ListCell *cell;

	check_stack_depth();
	if (++scope.size->steps > MAX_STEPS)
		ereport(ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
				errmsg("query has more than %d XPath steps", MAX_STEPS));
	if (tree->kind == STEP_EXPRESSION)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("%s cannot be a step inside the parentheses of regular XPath",
					   xpath_to_string(tree->expression)));
	if (is_of_rows(scope.cc) && tree->kind == STEP_AXIS && axis_is_sideways(tree->axis))
		refuse_without_order(scope.cc, psprintf("the axis %s", axis_name(tree->axis)));
	*step = (Step){.kind = tree->kind,
				   .axis = tree->axis,
				   .test = tree->test,
				   .prefix = tree->prefix,
				   .name = tree->name,
				   .repeat = tree->repeat,
				   .predicates = convert_predicates(scope, tree->predicates)};
	foreach(branch, tree->branches)
	{
		List *steps = NIL;

		foreach(cell, (List *) lfirst(branch))
			steps = lappend(steps, convert_step(scope, lfirst(cell)));
		step->branches = lappend(step->branches, steps);
	}
	if (step->kind == STEP_AXIS)
		normalise_node_test(scope, step, tree);
	return step;
}

/* In the definition of a function such as root(), it is an argument that is at fault. */
static Expression *
nodes_before_slash(Scope scope, Expression *start)
{
	if (scope.is_written && !has_only(start, KIND(ITEM_NODE)) &&
		(kinds_of(start) & KIND(ITEM_NODE)) == 0)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("[XPTY0019] %s gives no nodes, but only nodes can stand before \"/\"",
					   expression_text(start)));
	return as_nodes(start);
}

/* A path without steps as yet, unless "start" is one that may be continued. */
static Expression *
path_from(Scope scope, Expression *start, bool continues)
{
	Expression *path = make_path(NIL);

	if (is_context_node(start))
		return path;
	if (continues && start->kind == XP_PATH)
		return start;
	path->input = nodes_before_slash(scope, start);
	return path;
}

static Expression *
finished(Expression *path)
{
	if (path->kind != XP_PATH || path->steps != NIL || path->absolute)
		return path;
	return path->input != NULL ? path->input : make_context_node();
}

/* Nodes come out in document order and once each; other items in the order of the step's input. */
static Expression *
take_expression_step(Scope scope, Expression *nodes, const XPath *step)
{
	Expression *loop =
		for_each_item(scope, is_of_nodes(nodes) ? nodes : nodes_before_slash(scope, nodes), step);

	if (has_only(loop, KIND(ITEM_NODE)))
	{
		if (loop->kind == XP_FOR && loop->position == NULL && loop->size == NULL)
			loop->input = as_nodes(loop->input);
		return as_nodes(loop);
	}
	if ((kinds_of(loop) & KIND(ITEM_NODE)) != 0)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("[XPTY0018] the step %s may give both nodes and other items",
					   xpath_to_string(step)),
				errhint("Write \"!\" in place of the \"/\" before it."));
	return loop;
}

static Expression *
filter_all(Scope scope, Expression *input, List *predicates)
{
	ListCell *cell;

	foreach(cell, predicates)
		input = filter_items(scope, input, lfirst(cell));
	return input;
}

/* "." is a step, but it may also be an item that is no node.  Then it is taken off the list. */
static Expression *
convert_start(Scope scope, const XPath *syntax, List **steps)
{
	const XPathStep *first = *steps != NIL ? linitial(*steps) : NULL;
	Expression *start;

	if (syntax->input != NULL && first != NULL && first->kind == STEP_EXPRESSION)
		return convert(scope, syntax->input);
	if (syntax->input != NULL)
		return path_from(scope, convert(scope, syntax->input), syntax->input->kind == XP_VARIABLE);
	if (syntax->absolute && scope.focus->kinds == KIND(ITEM_NODE))
	{
		start = make_path(NIL);
		start->absolute = true;
		return start;
	}
	start = cursor_item(scope, scope.focus);
	if (start->type == VALUE_NODES)
		return path_from(scope, start, true);
	if (syntax->absolute || first == NULL || first->kind != STEP_AXIS || first->axis != AXIS_SELF ||
		first->test != TEST_NODE)
		ereport(ERROR,
				errcode((start->kinds & KIND(ITEM_NODE)) != 0 ? ERRCODE_FEATURE_NOT_SUPPORTED
															  : ERRCODE_DATATYPE_MISMATCH),
				errmsg("[XPTY0020] the path %s starts at a context item that may be no node",
					   xpath_to_string(syntax)),
				errhint("Bind the node to a variable, and start the path there."));
	*steps = list_copy_tail(*steps, 1);
	return filter_all(scope, start, first->predicates);
}

Expression *
convert_path(Scope scope, const XPath *syntax)
{
	List *steps = syntax->steps;
	Expression *path = convert_start(scope, syntax, &steps);
	ListCell *cell;

	foreach(cell, steps)
	{
		const XPathStep *step = lfirst(cell);

		if (step->kind == STEP_EXPRESSION)
		{
			path = take_expression_step(scope, finished(path), step->expression);
			continue;
		}
		if (path->kind != XP_PATH)
			path = path_from(scope, path, false);
		if (step->kind == STEP_AXIS && step->axis == AXIS_SELF && step->test == TEST_NODE &&
			step->predicates == NIL && list_length(steps) == 1 && syntax->input == NULL)
			continue;
		path->steps = lappend(path->steps, convert_step(scope, step));
	}
	return finished(path);
}

static Expression *
make_filter(Expression *nodes, List *predicates)
{
	Expression *filter = make_expression(XP_FILTER, VALUE_NODES, NIL);

	filter->input = nodes;
	filter->predicates = predicates;
	return filter;
}

Expression *
nodes_where(Expression *nodes, List *predicates)
{
	Step *last = nodes->kind == XP_PATH && nodes->steps != NIL ? llast(nodes->steps) : NULL;

	if (last == NULL)
		return make_filter(nodes, predicates);
	last->predicates = list_concat(last->predicates, predicates);
	return nodes;
}

Expression *
convert_filter(Scope scope, const XPath *syntax)
{
	Expression *input = convert(scope, syntax->input);
	const XPath *first = linitial(syntax->predicates);
	List *predicates;

	if (!scope.is_written && first->kind == XP_NUMBER && first->number == 1 &&
		list_length(syntax->predicates) == 1 && is_single(NULL, input))
		return input;
	if (input->type != VALUE_NODES)
		return filter_all(scope, input, syntax->predicates);
	predicates = convert_predicates(scope, syntax->predicates);
	if (syntax->input->kind == XP_VARIABLE && !any_counts_positions(predicates))
		return nodes_where(input, predicates);
	return make_filter(input, predicates);
}
