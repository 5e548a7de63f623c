/*
 * parse_group.c
 *	  The groups and closures of regular XPath.
 *
 * A group is a "(" where a step is due, around nothing but a union of paths of axis steps and
 * groups.  Inside one, a closure needs no "/" before it, so the tokens are looked over before they
 * are parsed.  That reads each once for every bracket around it, and never backtracks.
 */
#include "postgres.h"

#include "xpath/grammar.h"

/* "+" and "[" start an operand too, but after a group's "*" or "+" they go on from the closure. */
static bool
starts_operand(Token token)
{
	return (starts_step(token) && !token_is(token, "[")) || is_slash(token) || token_is(token, "-");
}

/* Is it a word or a symbol that is known to go on from an operand, and never to be one? */
static bool
continues_expression(const Parser *parser, Token token)
{
	return token_is_among(token, " / // - * and or div mod ") ||
		   (parser->has_return && token_is_among(token, " for where return is ")) ||
		   (parser->has_condition && token_is_among(token, " else satisfies "));
}

/*
 * XPath 1.0 reads a word of XPath 3.1 as a name wherever it can.  It cannot if an operand follows
 * that does not also go on from a name.
 */
static bool
is_later_keyword(const Parser *parser, Token word)
{
	Token next;

	if (token_operator(word) == NULL && !token_is_among(word, " cast castable instance treat let "))
		return false;
	next = token_after(parser, word);
	return starts_operand(next) && !continues_expression(parser, next) &&
		   token_operator(next) == NULL;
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
	return parser->token.start[-1] == ')' &&
		   (continues_expression(parser, next) || is_later_keyword(parser, next));
}

/* For what follows parentheses that are no group. */
void
reject_misplaced_closure(const Parser *parser, const XPath *parenthesized)
{
	Token next;

	if (!at(parser, "*") && !at(parser, "+"))
		return;
	next = peek(parser);
	if (starts_operand(next) || token_is(next, "+") ||
		(token_is(next, "[") && parser->token.start[-1] != ')'))
		return;
	if (parenthesized->type == VALUE_NODES || parenthesized->type == VALUE_UNKNOWN)
		xpath_syntax_error(parser->text, next, "Expected an expression.",
						   "A closure must follow a \"/\" and hold only paths of axis steps, as in "
						   "./(a | b)*.");
}

/* Passes the current bracket and all up to its partner, or to the end of the text. */
static void
skip_brackets(Parser *ahead, const char *open, const char *close)
{
	int depth = 0;

	do
	{
		depth += at(ahead, open) - at(ahead, close);
		advance(ahead);
	} while (depth > 0 && ahead->token.kind != TOKEN_END);
}

static bool
skip_axis_step(Parser *ahead)
{
	bool is_kind_test;

	if (consume(ahead, ".") || consume(ahead, ".."))
		return true;
	if (!consume(ahead, "@") && ahead->token.kind == TOKEN_NAME && token_is(peek(ahead), "::"))
		ahead->token = token_after(ahead, peek(ahead));
	if (ahead->token.kind != TOKEN_NAME && !at(ahead, "*"))
		return false;
	is_kind_test = at_kind_test(ahead);
	advance(ahead);
	if (is_kind_test)
		skip_brackets(ahead, "(", ")");
	return true;
}

bool
at_group(const Parser *parser)
{
	Parser ahead = *parser;
	int depth = 0;

	if (!at(parser, "("))
		return false;
	for (;;)
	{
		while (consume(&ahead, "("))
		{
			/* Either reading ends in the same error. */
			if (++depth > XPATH_MAX_DEPTH)
				return false;
		}
		if (!skip_axis_step(&ahead))
			return false;
		while (at(&ahead, "[") || at(&ahead, ")"))
		{
			if (at(&ahead, "["))
			{
				skip_brackets(&ahead, "[", "]");
				continue;
			}
			if (--depth == 0)
				return true;
			advance(&ahead);
			if (at_closure(&ahead))
				advance(&ahead);
		}
		if (!token_is_among(ahead.token, " / // | union "))
			return false;
		advance(&ahead);
	}
}

/* Group ::= '(' Steps (('|' | 'union') Steps)* ')' ('*' | '+')? */
XPathStep *
parse_group(Parser *parser)
{
	XPathStep *step = palloc0(sizeof(XPathStep));

	step->kind = STEP_GROUP;
	step->location = here(parser);
	open_level(parser);
	do
		step->branches = lappend(step->branches, parse_steps(parser, NIL));
	while (consume(parser, "|") || consume(parser, "union"));
	close_level(parser, ")", "\"|\" or \")\"");

	if (at_closure(parser))
	{
		step->repeat = at(parser, "*") ? REPEAT_STAR : REPEAT_PLUS;
		advance(parser);
	}
	return step;
}
