/*
 * parse_step.c
 *	  The steps of a location path, and the groups and closures of regular XPath.
 *
 * Regular XPath adds only text that XPath 1.0 rejects: a "(" where a step is due.
 */
#include "postgres.h"

#include "runtime/functions/number_text.h"
#include "xpath/foreign.h"
#include "xpath/grammar.h"

/* axis::node() */
XPathStep *
make_bare_step(Axis axis, int location)
{
	XPathStep *step = palloc0(sizeof(XPathStep));

	step->kind = STEP_AXIS;
	step->location = location;
	step->axis = axis;
	step->test = TEST_NODE;
	return step;
}

static bool
find_node_type(Token token, NodeTest *test)
{
	for (*test = TEST_NODE; *test <= TEST_PI; (*test)++)
	{
		if (token_is(token, node_type_name(*test)))
			return true;
	}
	return false;
}

bool
starts_operand(Token token)
{
	return token.kind == TOKEN_NUMBER || token.kind == TOKEN_LITERAL ||
		   token.kind == TOKEN_VARIABLE || starts_step(token) || is_slash(token) ||
		   token_is(token, "-");
}

/* Of the tokens that can start an operand, can this one also follow a step? */
static bool
can_follow_step(const Parser *parser, Token token)
{
	XPathOp op;

	if (parser->in_match &&
		(token_is(token, "for") || token_is(token, "where") || token_is(token, "return")))
		return true;
	return is_slash(token) || token_is(token, "and") || token_is(token, "or") ||
		   token_operator(parser, token, &op);
}

bool
at_function_call(const Parser *parser)
{
	NodeTest test;

	return parser->token.kind == TOKEN_NAME && token_is(peek(parser), "(") &&
		   !find_node_type(parser->token, &test);
}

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

/* AxisSpecifier ::= AxisName '::' | '@'? */
static Axis
parse_axis(Parser *parser)
{
	if (consume(parser, "@"))
		return AXIS_ATTRIBUTE;
	if (parser->token.kind != TOKEN_NAME || !token_is(peek(parser), "::"))
		return AXIS_CHILD;

	for (Axis axis = 0; axis < NUM_AXES; axis++)
	{
		if (consume(parser, axis_name(axis)))
		{
			advance(parser);
			return axis;
		}
	}
	report_expected(parser, "the name of an axis, such as \"child\" or \"following-sibling\"");
}

/* NodeType '(' ')' | 'processing-instruction' '(' Literal ')' */
static void
parse_node_type(Parser *parser, XPathStep *step)
{
	if (!find_node_type(parser->token, &step->test))
		xpath_version_error(parser->text, parser->token, "A function call as a step", "2.0",
							"Pass the path to the function as an argument.");
	advance(parser);
	advance(parser);
	if (step->test == TEST_PI && parser->token.kind == TOKEN_LITERAL)
	{
		step->name = literal_value(parser->token);
		advance(parser);
	}
	else if (step->test == TEST_PI && parser->token.kind == TOKEN_NAME)
		xpath_version_error(parser->text, parser->token, "A target without quotes", "2.0", NULL);
	if (!consume(parser, ")"))
		report_expected(parser, "\")\"");
}

/* The text between the braces, with its whitespace collapsed as in any xs:anyURI. */
static char *
braced_uri(const char *start, const char *end)
{
	char *uri = palloc(end - start + 1);
	int length = 0;

	for (const char *p = start; p < end; p++)
	{
		if (is_xml_space(*p))
			continue;
		if (length > 0 && is_xml_space(p[-1]))
			uri[length++] = ' ';
		uri[length++] = *p;
	}
	uri[length] = '\0';
	return uri;
}

/*
 * NodeTest ::= (NCName ':' | 'Q{' URI '}')? (NCName | '*') | '*:' NCName | NodeType '(' ... ')'
 */
static void
parse_node_test(Parser *parser, XPathStep *step)
{
	const char *local = parser->token.start;
	const char *end = local + parser->token.length;
	const char *colon = memchr(local, ':', parser->token.length);
	const char *brace = memchr(local, '}', parser->token.length);

	if (parser->token.kind == TOKEN_NAME)
		reject_foreign_keyword(parser->text, parser->token, peek(parser));
	else if (!at(parser, "*"))
		report_expected(parser, "a name, \"*\" or a node test such as text()");

	if (end[-1] != '*' && token_is(peek(parser), "("))
	{
		parse_node_type(parser, step);
		return;
	}

	if (brace != NULL)
	{
		step->uri = braced_uri(local + strlen("Q{"), brace);
		local = brace + 1;
	}
	else if (colon != NULL)
	{
		step->prefix = pnstrdup(local, colon - local);
		local = colon + 1;
	}
	step->test = *local == '*' ? TEST_WILDCARD : TEST_NAME;
	if (step->test == TEST_NAME)
		step->name = pnstrdup(local, end - local);
	advance(parser);
}

/*
 * After a group, is the current "*" or "+" a closure rather than arithmetic?  The next token
 * decides, as in "a/(b)* = 1" and "a/(b)*2".  Where it fits both readings, as "/" and "-" do, the
 * sign is a closure if it touches the parenthesis.
 */
static bool
at_closure(const Parser *parser)
{
	Token next;

	if (!at(parser, "*") && !at(parser, "+"))
		return false;
	next = peek(parser);
	if (!starts_operand(next))
		return true;
	return can_follow_step(parser, next) && parser->token.start[-1] == ')';
}

/* Group ::= '(' RelativeLocationPath ('|' RelativeLocationPath)* ')' ('*' | '+')? */
static XPathStep *
parse_group(Parser *parser)
{
	XPathStep *step = palloc0(sizeof(XPathStep));

	step->kind = STEP_GROUP;
	step->location = here(parser);
	open_level(parser);
	do
	{
		if (!starts_step(parser->token))
			report_expected(parser, "a relative path");
		step->branches = lappend(step->branches, parse_steps(parser, NIL));
	} while (consume(parser, "|"));
	close_level(parser, ")", "\"|\" or \")\"");

	if (at_closure(parser))
	{
		step->repeat = at(parser, "*") ? REPEAT_STAR : REPEAT_PLUS;
		advance(parser);
	}
	return step;
}

/* Step ::= (AxisSpecifier NodeTest | Group) Predicate* | '.' | '..' */
static XPathStep *
parse_step(Parser *parser)
{
	int location = here(parser);
	XPathStep *step;

	if (parser->token.kind == TOKEN_VARIABLE)
		xpath_version_error(parser->text, parser->token, "A variable as a step", "2.0",
							"To match a name that a variable holds, use *[name() = $variable].");
	if (!starts_step(parser->token))
		report_expected(parser, "a step");

	if (at(parser, ".") || at(parser, ".."))
	{
		step = make_bare_step(at(parser, ".") ? AXIS_SELF : AXIS_PARENT, location);
		advance(parser);
		if (at(parser, "["))
			xpath_version_error(parser->text, parser->token, "A predicate after \".\" or \"..\"",
								"2.0", psprintf("Use %s::node()[...].", axis_name(step->axis)));
		return step;
	}

	if (at(parser, "("))
		step = parse_group(parser);
	else
	{
		step = make_bare_step(parse_axis(parser), location);
		parse_node_test(parser, step);
	}
	step->predicates = parse_predicates(parser);
	return step;
}

/* Consumes "/" or "//", and appends the step that the latter stands for. */
List *
parse_slash(Parser *parser, List *steps)
{
	if (at(parser, "//"))
		steps = lappend(steps, make_bare_step(AXIS_DESCENDANT_OR_SELF, here(parser)));
	advance(parser);
	return steps;
}

/* RelativeLocationPath ::= Step (('/' | '//') Step)* */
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
