/*
 * parse_step.c
 *	  Axes and node tests.
 */
#include "postgres.h"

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
	for (*test = TEST_NODE; *test <= TEST_NAMESPACE; (*test)++)
	{
		if (token_is(token, node_type_name(*test)))
			return true;
	}
	return false;
}

bool
at_kind_test(const Parser *parser)
{
	NodeTest test;

	return (find_node_type(parser->token, &test) || is_schema_test(parser->token)) &&
		   token_is(peek(parser), "(");
}

bool
at_axis_step(const Parser *parser)
{
	Token next;

	if (!is_full_name(parser->token))
		return parser->token.kind == TOKEN_NAME || token_is_among(parser->token, " * @ . .. ");
	next = peek(parser);
	if (token_is(next, "("))
		return at_kind_test(parser);
	if (token_is(next, "{"))
		return !at(parser, "map") && !at(parser, "array");
	if (token_is(next, "$") && token_is_among(parser->token, " for let some every "))
		xpath_syntax_error(parser->text, parser->token, "Expected an operand.",
						   "Put this expression in parentheses.");
	return !token_is(next, "#");
}

/* AxisSpecifier ::= AxisName '::' | '@'.  False if there is none. */
static bool
parse_axis(Parser *parser, Axis *axis)
{
	*axis = AXIS_ATTRIBUTE;
	if (consume(parser, "@"))
		return true;
	if (parser->token.kind != TOKEN_NAME || !token_is(peek(parser), "::"))
		return false;

	for (*axis = 0; *axis < NUM_AXES; (*axis)++)
	{
		if (consume(parser, axis_name(*axis)))
		{
			advance(parser);
			return true;
		}
	}
	report_expected(parser, "the name of an axis, such as \"child\" or \"following-sibling\"");
}

static void
parse_name(Parser *parser, XPathStep *step)
{
	NameParts name = split_name(parser->token);

	step->prefix = name.prefix;
	step->uri = name.uri;
	step->name = name.local;
	advance(parser);
}

/* What element( and attribute( hold: (Name | '*')? */
static void
parse_tested_name(Parser *parser, XPathStep *step)
{
	if (at(parser, ")"))
		return;
	if (!is_full_name(parser->token) && !at(parser, "*"))
		report_expected(parser, "a name, \"*\" or \")\"");
	parse_name(parser, step);
	if (at(parser, ",") && is_full_name(peek(parser)))
		reject_syntax(parser->text, peek(parser), "a type in a kind test", NULL);
}

/* What processing-instruction( holds: (Literal | NCName)? */
static void
parse_target(Parser *parser, XPathStep *step)
{
	if (parser->token.kind == TOKEN_LITERAL)
		step->name = literal_value(parser->token);
	else if (parser->token.kind == TOKEN_NAME)
	{
		step->name = pnstrdup(parser->token.start, parser->token.length);
		if (!is_ncname(step->name))
			report_expected(parser, "a name without a prefix");
	}
	else
		return;
	advance(parser);
}

/* KindTest ::= NodeType '(' ... ')' */
static void
parse_kind_test(Parser *parser, XPathStep *step)
{
	if (!find_node_type(parser->token, &step->test))
		reject_syntax(parser->text, parser->token,
					  psprintf("the kind test %s()", token_to_string(parser->token)), NULL);
	advance(parser);
	advance(parser);
	if (step->test == TEST_PI)
		parse_target(parser, step);
	else if (step->test == TEST_ELEMENT || step->test == TEST_ATTRIBUTE)
		parse_tested_name(parser, step);
	else if (step->test == TEST_DOCUMENT &&
			 (at_pair(parser, "element", "(") || at_pair(parser, "schema-element", "(")))
	{
		parse_kind_test(parser, step);
		step->test = TEST_DOCUMENT;
		if (step->name == NULL)
			step->name = pstrdup("*");
	}
	expect(parser, ")");
}

/* Does the test ask for the kind of node that a name means on the axis? */
static bool
tests_principal_kind(const XPathStep *step)
{
	if (step->axis == AXIS_NAMESPACE)
		return false;
	return step->test == (step->axis == AXIS_ATTRIBUTE ? TEST_ATTRIBUTE : TEST_ELEMENT);
}

/* AxisStep ::= AxisSpecifier? (NameTest | KindTest) | '.' | '..' */
XPathStep *
parse_axis_step(Parser *parser)
{
	XPathStep *step = make_bare_step(at(parser, ".") ? AXIS_SELF : AXIS_PARENT, here(parser));
	bool is_name_test;
	bool has_axis;

	if (consume(parser, ".."))
		return step;
	if (consume(parser, "."))
	{
		reject_postfix(parser->text, parser->token);
		return step;
	}

	has_axis = parse_axis(parser, &step->axis);
	if (parser->token.kind != TOKEN_NAME && !at(parser, "*"))
		report_expected(parser, "a name, \"*\" or a node test such as text()");
	is_name_test = !at_kind_test(parser);
	if (is_name_test)
		parse_name(parser, step);
	else
		parse_kind_test(parser, step);

	if (!has_axis)
		step->axis = default_axis(step->test);
	if (is_name_test || tests_principal_kind(step))
		step->test = step->name != NULL ? TEST_NAME : TEST_WILDCARD;
	return step;
}
