/*
 * parse_path.c
 *	  Paths, and the choice among the kinds of step.
 */
#include "postgres.h"

#include "xpath/grammar.h"

/* Predicate* */
List *
parse_predicates(Parser *parser)
{
	List *predicates = NIL;

	while (at(parser, "["))
	{
		open_level(parser);
		predicates = lappend(predicates, parse_expr(parser));
		close_level(parser, "]", "an operator or \"]\"");
	}
	return predicates;
}

/* Step ::= (AxisStep | Group) Predicate* | Filter */
static XPathStep *
parse_step(Parser *parser)
{
	XPathStep *step;

	if (!starts_step(parser->token))
		report_expected(parser, "a step");
	if (at_axis_step(parser))
		step = parse_axis_step(parser);
	else if (at_group(parser))
		step = parse_group(parser);
	else
	{
		step = palloc0(sizeof(XPathStep));
		step->kind = STEP_EXPRESSION;
		step->location = here(parser);
		step->expression = parse_filter(parser);
		if (is_slash(parser->token))
			require_path_start(parser, step->expression);
	}
	step->predicates = parse_predicates(parser);
	return step;
}

/* Consumes "/" or "//", and appends the step that the latter stands for. */
static List *
parse_slash(Parser *parser, List *steps)
{
	if (at(parser, "//"))
		steps = lappend(steps, make_bare_step(AXIS_DESCENDANT_OR_SELF, here(parser)));
	advance(parser);
	return steps;
}

/* Steps ::= Step (('/' | '//') Step)* */
List *
parse_steps(Parser *parser, List *steps)
{
	for (;;)
	{
		steps = lappend(steps, parse_step(parser));
		if (!is_slash(parser->token))
			return steps;
		steps = parse_slash(parser, steps);
	}
}

/* Path ::= '/' | ('/' | '//')? Steps, where a relative path does not start with a Group */
XPath *
parse_path(Parser *parser)
{
	int location = here(parser);
	bool absolute = is_slash(parser->token);
	XPath *input = NULL;
	XPath *path;

	if (!absolute && !at_axis_step(parser))
	{
		input = parse_filter(parser);
		if (!is_slash(parser->token))
			return input;
		require_path_start(parser, input);
	}

	path = make_expr(XP_PATH, VALUE_NODES, location);
	path->absolute = absolute;
	path->input = input;
	if (is_slash(parser->token))
		path->steps = parse_slash(parser, NIL);
	if (absolute && path->steps == NIL && !starts_step(parser->token))
		return path;

	path->steps = parse_steps(parser, path->steps);
	if (((XPathStep *) llast(path->steps))->kind == STEP_EXPRESSION)
		path->type = VALUE_UNKNOWN;
	return path;
}
