/*
 * syntax.c
 *	  The parser of XPath's regular expressions.
 *
 * Each character, escape and class becomes a set of code points.  After the first problem the
 * parser sees the end of the pattern, so every function returns without a check of its own.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "nodes/bitmapset.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/regex/syntax.h"

/* These bound the time and memory of parsing; \w, the largest escape, has about 800 ranges. */
#define MAX_RANGES 200000
#define MAX_TERMS 500000

#define DIGITS "0123456789"

/* A message shows no more of a pattern. */
#define SHOWN_BYTES 100

typedef struct Parser
{
	const text *source;
	const pg_wchar *start;
	const pg_wchar *next;
	const pg_wchar *end; /* a zero */
	int class_depth;
	int nranges;
	int nterms;
	Bitmapset *closed_groups;
	bool dot_all;	   /* flag s */
	bool multiline;	   /* flag m */
	bool ignore_space; /* flag x */
	Pattern *pattern;
	RegexProblem *problem;
} Parser;

/* NameStartChar of XML 1.0, fifth edition, and what NameChar adds to it. */
static const CharRange name_start_chars[] = {
	{':', ':'},		  {'A', 'Z'},		{'_', '_'},		  {'a', 'z'},
	{0xC0, 0xD6},	  {0xD8, 0xF6},		{0xF8, 0x2FF},	  {0x370, 0x37D},
	{0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
	{0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF},
};
static const CharRange other_name_chars[] = {
	{'-', '.'}, {'0', '9'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040},
};
static const CharRange space_chars[] = {{'\t', '\n'}, {'\r', '\r'}, {' ', ' '}};
static const CharRange line_ends[] = {{'\n', '\n'}, {'\r', '\r'}};

static Term *parse_choice(Parser *parser);

void
report_regex_limit(RegexProblem *problem, const char *reason)
{
	if (problem->code == NULL)
		*problem = (RegexProblem){"XPDY0130", ERRCODE_PROGRAM_LIMIT_EXCEEDED,
								  psprintf("unsupported regular expression: %s", reason)};
}

static void
invalid(Parser *parser, const char *reason)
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

static bool
is_one_of(pg_wchar c, const char *ascii)
{
	return c > 0 && c < 128 && strchr(ascii, (int) c) != NULL;
}

static pg_wchar
peek(Parser *parser)
{
	while (parser->ignore_space && parser->class_depth == 0 && is_one_of(*parser->next, " \t\n\r"))
		parser->next++;
	return *parser->next;
}

static pg_wchar
take(Parser *parser)
{
	return peek(parser) != 0 ? *parser->next++ : 0;
}

static bool
consume(Parser *parser, pg_wchar c)
{
	return peek(parser) == c && take(parser) != 0;
}

static void
check_size(Parser *parser)
{
	CHECK_FOR_INTERRUPTS();
	if (parser->nranges > MAX_RANGES || parser->nterms > MAX_TERMS)
	{
		report_regex_limit(parser->problem, "it is too large");
		parser->next = parser->end;
	}
}

static Term *
make_term(Parser *parser, Term fields)
{
	Term *term = palloc(sizeof(Term));

	*term = fields;
	parser->nterms++;
	parser->nranges += fields.chars.nranges;
	check_size(parser);
	return term;
}

static Term *
make_char(Parser *parser, CharSet chars)
{
	Term *term;

	charset_normalize(&chars);
	term = make_term(parser, (Term){TERM_CHAR, .chars = chars, .min_length = 1});
	parser->pattern->char_sets = lappend(parser->pattern->char_sets, &term->chars);
	parser->pattern->nranges += chars.nranges;
	return term;
}

static void
add_ranges(CharSet *set, const CharRange *ranges, int count)
{
	for (int i = 0; i < count; i++)
		charset_add(set, ranges[i].first, ranges[i].last);
}

/* Adds characters that the pattern spells out.  Flag i affects these alone, and no escape. */
static void
add_literals(const Parser *parser, CharSet *set, pg_wchar first, pg_wchar last)
{
	CharSet literals = {0};

	charset_add(&literals, first, last);
	if (parser->pattern->ignores_case)
		charset_add_case_variants(&literals);
	charset_add_set(set, &literals);
}

/* '{' (Category | 'Is' Block) '}' */
static void
parse_property(Parser *parser, CharSet *set)
{
	StringInfoData name;

	if (take(parser) != '{')
		invalid(parser, "expected \"{\"");
	initStringInfo(&name);
	while (!consume(parser, '}'))
	{
		pg_wchar c = take(parser);

		if (c <= ' ' || c >= 128)
		{
			invalid(parser, "expected the name of a category or block, and \"}\"");
			return;
		}
		appendStringInfoChar(&name, (char) c);
	}
	if (!charset_add_property(set, name.data))
		invalid(parser, psprintf("unknown category or block \"%s\"", name.data));
}

/* After a backslash.  Returns the one character meant, or adds a class to "set" and returns 0. */
static pg_wchar
parse_escape(Parser *parser, CharSet *set)
{
	pg_wchar c = take(parser);
	CharSet class = {0};

	if (is_one_of(c, "\\|.?*+(){}-[]^$"))
		return c;
	if (is_one_of(c, "nrt"))
		return c == 'n' ? '\n' : c == 'r' ? '\r' : '\t';

	if (is_one_of(c, "sS"))
		add_ranges(&class, space_chars, lengthof(space_chars));
	else if (is_one_of(c, "iIcC"))
	{
		add_ranges(&class, name_start_chars, lengthof(name_start_chars));
		if (is_one_of(c, "cC"))
			add_ranges(&class, other_name_chars, lengthof(other_name_chars));
	}
	else if (is_one_of(c, "dD"))
		charset_add_property(&class, "Nd");
	else if (is_one_of(c, "wW"))
	{
		charset_add_property(&class, "P");
		charset_add_property(&class, "Z");
		charset_add_property(&class, "C");
		charset_complement(&class);
	}
	else if (is_one_of(c, "pP"))
		parse_property(parser, &class);
	else
		invalid(parser, "XPath has no such escape");

	if (is_one_of(c, "SICDWP"))
		charset_complement(&class);
	if (parser->class_depth > 0)
		parser->nranges += class.nranges;
	check_size(parser);
	charset_add_set(set, &class);
	return 0;
}

/* The same for any member of a class. */
static pg_wchar
parse_class_char(Parser *parser, CharSet *set)
{
	pg_wchar c = take(parser);

	if (c == 0)
		invalid(parser, "expected \"]\"");
	if (c == '[' || c == ']')
		invalid(parser, "a bracket inside a class needs a backslash");
	return c == '\\' ? parse_escape(parser, set) : c;
}

static bool
at_subtraction(const Parser *parser)
{
	return parser->next[0] == '-' && parser->next[1] == '[';
}

/* After the "[": '^'? (Char | Char '-' Char | Escape)+ ('-' Class)? ']' */
static CharSet
parse_class(Parser *parser)
{
	CharSet set = {0};
	bool negated;

	check_stack_depth();
	parser->class_depth++;
	negated = consume(parser, '^');
	do
	{
		pg_wchar first = parse_class_char(parser, &set);
		pg_wchar last = first;

		if (peek(parser) == '-' && !is_one_of(parser->next[1], "[]"))
		{
			take(parser);
			last = parse_class_char(parser, &set);
			if (first == 0 || last < first)
				invalid(parser, "a range needs two characters, in order");
		}
		if (parser->problem->code != NULL)
			return set;
		if (first != 0)
			add_literals(parser, &set, first, last);
	} while (peek(parser) != ']' && !at_subtraction(parser));

	if (negated)
		charset_complement(&set);
	if (at_subtraction(parser))
	{
		CharSet excluded;

		parser->next += 2;
		excluded = parse_class(parser);
		charset_complement(&set);
		charset_add_set(&set, &excluded);
		charset_complement(&set);
	}
	if (take(parser) != ']')
		invalid(parser, "expected \"]\"");
	parser->class_depth--;
	return set;
}

/* After the "(": '?:'? RegExp ')' */
static Term *
parse_group(Parser *parser)
{
	int group = 0;
	Term *body;

	if (!consume(parser, '?'))
		group = parser->pattern->ngroups++;
	else if (take(parser) != ':')
		invalid(parser, "XPath has no such group");
	body = parse_choice(parser);
	if (take(parser) != ')')
		invalid(parser, "expected \")\"");
	if (group == 0)
		return body;
	parser->closed_groups = bms_add_member(parser->closed_groups, group);
	return make_term(
		parser, (Term){TERM_GROUP, .group = group, .body = body, .min_length = body->min_length});
}

/* After the backslash.  A further digit belongs to the number if that many groups have begun. */
static Term *
parse_back_reference(Parser *parser)
{
	Pattern *pattern = parser->pattern;
	int group = (int) take(parser) - '0';

	while (is_one_of(peek(parser), DIGITS) &&
		   group * 10 + ((int) peek(parser) - '0') < pattern->ngroups)
		group = group * 10 + ((int) take(parser) - '0');
	if (!bms_is_member(group, parser->closed_groups))
		invalid(parser, "a back-reference needs a group that ends before it");
	pattern->referenced_groups = list_append_unique_int(pattern->referenced_groups, group);
	return make_term(parser, (Term){TERM_BACK_REFERENCE, .group = group});
}

static Anchor
anchor_of(const Parser *parser, pg_wchar c)
{
	if (c == '^')
		return parser->multiline ? ANCHOR_LINE_START : ANCHOR_START;
	return parser->multiline ? ANCHOR_LINE_END : ANCHOR_END;
}

/* Atom ::= Char | '.' | '^' | '$' | Escape | BackReference | Class | Group */
static Term *
parse_atom(Parser *parser)
{
	pg_wchar c = take(parser);
	CharSet set = {0};

	if (is_one_of(c, "?*+{"))
		invalid(parser, "a quantifier has nothing to repeat");
	if (is_one_of(c, "]}"))
		invalid(parser, "a closing bracket needs a backslash");

	if (c == '(')
		return parse_group(parser);
	if (c == '^' || c == '$')
		return make_term(parser, (Term){TERM_ANCHOR, .anchor = anchor_of(parser, c)});
	if (c == '\\' && is_one_of(peek(parser), "123456789"))
		return parse_back_reference(parser);

	if (c == '.')
	{
		if (!parser->dot_all)
			add_ranges(&set, line_ends, lengthof(line_ends));
		charset_complement(&set);
	}
	else if (c == '[')
		set = parse_class(parser);
	else if (c != '\\' || (c = parse_escape(parser, &set)) != 0)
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
parse_count(Parser *parser)
{
	int count = 0;

	if (!is_one_of(peek(parser), DIGITS))
		invalid(parser, "expected a number in the quantifier");
	while (is_one_of(peek(parser), DIGITS))
		count = saturate((int64) count * 10 + (take(parser) - '0'));
	return count;
}

/* Piece ::= Atom (('?' | '*' | '+' | '{' Count (',' Count?)? '}') '?'?)? */
static Term *
parse_piece(Parser *parser)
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
			invalid(parser, "the counts of a quantifier are out of order");
		if (take(parser) != '}')
			invalid(parser, "expected \"}\"");
	}
	else if (!consume(parser, '*'))
		return repeat.body;
	repeat.is_reluctant = consume(parser, '?');
	repeat.min_length = saturate((int64) repeat.least * repeat.body->min_length);
	return make_term(parser, repeat);
}

/* Branch ::= Piece* */
static Term *
parse_branch(Parser *parser)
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
parse_choice(Parser *parser)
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
parse_literal(Parser *parser)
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
	Parser parser = {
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
		invalid(&parser, "a closing parenthesis has no opening one");
	return problem->code == NULL;
}
