/*
 * syntax.c
 *	  The parser of XPath's regular expressions.
 *
 * Each character, escape and class becomes a set of code points.  After the first problem the
 * parser sees the end of the pattern, so every function returns without a check of its own.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/regex/parser.h"

/* These bound the time and memory of parsing; \w, the largest escape, has about 800 ranges. */
#define MAX_RANGES 200000
#define MAX_TERMS 500000

#define DIGITS "0123456789"

/* A message shows no more of a pattern. */
#define SHOWN_BYTES 100

static Term *parse_choice(RegexParser *parser);

void
report_regex_limit(RegexProblem *problem, const char *reason)
{
	if (problem->code == NULL)
		*problem = (RegexProblem){"XPDY0130", ERRCODE_PROGRAM_LIMIT_EXCEEDED,
								  psprintf("unsupported regular expression: %s", reason)};
}

void
refuse_pattern(RegexParser *parser, const char *reason)
{
	const char *source = VARDATA_ANY(parser->source);
	int length = (int) VARSIZE_ANY_EXHDR(parser->source);
	int shown = pg_mbcliplen(source, length, SHOWN_BYTES);

	if (parser->problem->code == NULL)
		*parser->problem = (RegexProblem){
			"FORX0002", ERRCODE_INVALID_REGULAR_EXPRESSION,
			psprintf("invalid regular expression \"%.*s%s\" at character %d: %s", shown, source,
					 shown < length ? "..." : "", (int) (parser->next - parser->start), reason)};
	parser->next = parser->end;
}

void
check_pattern_size(RegexParser *parser)
{
	CHECK_FOR_INTERRUPTS();
	if (parser->nranges > MAX_RANGES || parser->nterms > MAX_TERMS)
	{
		report_regex_limit(parser->problem, "it is too large");
		parser->next = parser->end;
	}
}

static Term *
make_term(RegexParser *parser, Term fields)
{
	Term *term = palloc(sizeof(Term));

	*term = fields;
	parser->nterms++;
	parser->nranges += fields.chars.nranges;
	check_pattern_size(parser);
	return term;
}

static Term *
make_char(RegexParser *parser, CharSet chars)
{
	Term *term;

	charset_normalize(&chars);
	term = make_term(parser, (Term){TERM_CHAR, .chars = chars, .min_length = 1});
	parser->pattern->char_sets = lappend(parser->pattern->char_sets, &term->chars);
	parser->pattern->nranges += chars.nranges;
	return term;
}

/* After the "(": '?:'? RegExp ')' */
static Term *
parse_group(RegexParser *parser)
{
	int group = 0;
	Term *body;

	if (!consume(parser, '?'))
		group = parser->pattern->ngroups++;
	else if (take(parser) != ':')
		refuse_pattern(parser, "XPath has no such group");
	body = parse_choice(parser);
	if (take(parser) != ')')
		refuse_pattern(parser, "expected \")\"");
	if (group == 0)
		return body;
	parser->closed_groups = bms_add_member(parser->closed_groups, group);
	return make_term(
		parser, (Term){TERM_GROUP, .group = group, .body = body, .min_length = body->min_length});
}

/* After the backslash.  A further digit belongs to the number if that many groups have begun. */
static Term *
parse_back_reference(RegexParser *parser)
{
	Pattern *pattern = parser->pattern;
	int group = (int) take(parser) - '0';

	while (is_one_of(peek(parser), DIGITS) &&
		   group * 10 + ((int) peek(parser) - '0') < pattern->ngroups)
		group = group * 10 + ((int) take(parser) - '0');
	if (!bms_is_member(group, parser->closed_groups))
		refuse_pattern(parser, "a back-reference needs a group that ends before it");
	pattern->referenced_groups = list_append_unique_int(pattern->referenced_groups, group);
	return make_term(parser, (Term){TERM_BACK_REFERENCE, .group = group});
}

static Anchor
anchor_of(const RegexParser *parser, pg_wchar c)
{
	if (c == '^')
		return parser->multiline ? ANCHOR_LINE_START : ANCHOR_START;
	return parser->multiline ? ANCHOR_LINE_END : ANCHOR_END;
}

/* Atom ::= Char | '.' | '^' | '$' | Escape | BackReference | Class | Group */
static Term *
parse_atom(RegexParser *parser)
{
	pg_wchar c = take(parser);
	CharSet set = {0};

	if (is_one_of(c, "?*+{"))
		refuse_pattern(parser, "a quantifier has nothing to repeat");
	if (is_one_of(c, "]}"))
		refuse_pattern(parser, "a closing bracket needs a backslash");

	if (c == '(')
		return parse_group(parser);
	if (c == '^' || c == '$')
		return make_term(parser, (Term){TERM_ANCHOR, .anchor = anchor_of(parser, c)});
	if (c == '\\' && is_one_of(peek(parser), "123456789"))
		return parse_back_reference(parser);

	if (c == '.')
	{
		if (!parser->dot_all)
		{
			charset_add(&set, '\n', '\n');
			charset_add(&set, '\r', '\r');
		}
		charset_complement(&set);
	}
	else if (c == '[')
		set = parse_char_class(parser);
	else if (c != '\\' || (c = parse_regex_escape(parser, &set)) != 0)
		add_literals(parser, &set, c, c);
	return make_char(parser, set);
}

/* No string is as long as UNBOUNDED, so greater numbers need not be told from it. */
static int
saturate(int64 number)
{
	return (int) Min(number, UNBOUNDED);
}

static int
parse_count(RegexParser *parser)
{
	int count = 0;

	if (!is_one_of(peek(parser), DIGITS))
		refuse_pattern(parser, "expected a number in the quantifier");
	while (is_one_of(peek(parser), DIGITS))
		count = saturate((int64) count * 10 + (take(parser) - '0'));
	return count;
}

/* Piece ::= Atom (('?' | '*' | '+' | '{' Count (',' Count?)? '}') '?'?)? */
static Term *
parse_piece(RegexParser *parser)
{
	Term repeat = {TERM_REPEAT, .body = parse_atom(parser), .most = UNBOUNDED};

	if (consume(parser, '?'))
		repeat.most = 1;
	else if (consume(parser, '+'))
		repeat.least = 1;
	else if (consume(parser, '{'))
	{
		repeat.least = parse_count(parser);
		if (!consume(parser, ','))
			repeat.most = repeat.least;
		else if (peek(parser) != '}')
			repeat.most = parse_count(parser);
		if (repeat.most < repeat.least)
			refuse_pattern(parser, "the counts of a quantifier are out of order");
		if (take(parser) != '}')
			refuse_pattern(parser, "expected \"}\"");
	}
	else if (!consume(parser, '*'))
		return repeat.body;
	repeat.is_reluctant = consume(parser, '?');
	repeat.min_length = saturate((int64) repeat.least * repeat.body->min_length);
	return make_term(parser, repeat);
}

/* Branch ::= Piece* */
static Term *
parse_branch(RegexParser *parser)
{
	Term sequence = {TERM_SEQUENCE};

	while (peek(parser) != 0 && !is_one_of(peek(parser), "|)"))
	{
		Term *piece = parse_piece(parser);

		sequence.parts = lappend(sequence.parts, piece);
		sequence.min_length = saturate((int64) sequence.min_length + piece->min_length);
	}
	return make_term(parser, sequence);
}

/* RegExp ::= Branch ('|' Branch)* */
static Term *
parse_choice(RegexParser *parser)
{
	Term choice = {TERM_CHOICE, .min_length = UNBOUNDED};

	check_stack_depth();
	do
	{
		Term *branch = parse_branch(parser);

		choice.parts = lappend(choice.parts, branch);
		choice.min_length = Min(choice.min_length, branch->min_length);
	} while (consume(parser, '|'));
	return list_length(choice.parts) == 1 ? linitial(choice.parts) : make_term(parser, choice);
}

/* With the flag q, every character stands for itself. */
static Term *
parse_literal(RegexParser *parser)
{
	Term sequence = {TERM_SEQUENCE};

	while (parser->next < parser->end)
	{
		CharSet set = {0};
		pg_wchar c = *parser->next++;

		add_literals(parser, &set, c, c);
		sequence.parts = lappend(sequence.parts, make_char(parser, set));
		sequence.min_length++;
	}
	return make_term(parser, sequence);
}

bool
parse_pattern(const text *source, const char *flags, Pattern *pattern, RegexProblem *problem)
{
	RegexParser parser = {
		.source = source,
		.dot_all = strchr(flags, 's') != NULL,
		.multiline = strchr(flags, 'm') != NULL,
		.ignore_space = strchr(flags, 'x') != NULL,
		.pattern = pattern,
		.problem = problem,
	};
	int length;

	if (flags[strspn(flags, "smixq")] != '\0')
	{
		*problem =
			(RegexProblem){"FORX0001", ERRCODE_INVALID_PARAMETER_VALUE,
						   psprintf("invalid flags \"%s\": the flags are s, m, i, x and q", flags)};
		return false;
	}

	*pattern = (Pattern){.ngroups = 1,
						 .ignores_case = strchr(flags, 'i') != NULL,
						 .is_literal = strchr(flags, 'q') != NULL};
	parser.start = parser.next = text_to_code_points(source, &length);
	parser.end = parser.start + length;
	pattern->root = pattern->is_literal ? parse_literal(&parser) : parse_choice(&parser);
	if (take(&parser) != 0)
		refuse_pattern(&parser, "a closing parenthesis has no opening one");
	return problem->code == NULL;
}
