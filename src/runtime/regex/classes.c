/*
 * classes.c
 *	  The parts of a regular expression that stand for one character: escapes and classes.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "runtime/regex/parser.h"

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

static void
add_ranges(CharSet *set, const CharRange *ranges, int count)
{
	for (int i = 0; i < count; i++)
		charset_add(set, ranges[i].first, ranges[i].last);
}

/* Adds characters that the pattern spells out.  Flag i affects these alone, and no escape. */
void
add_literals(const RegexParser *parser, CharSet *set, pg_wchar first, pg_wchar last)
{
	CharSet literals = {0};

	charset_add(&literals, first, last);
	if (parser->pattern->ignores_case)
		charset_add_case_variants(&literals);
	charset_add_set(set, &literals);
}

/* '{' (Category | 'Is' Block) '}' */
static void
parse_property(RegexParser *parser, CharSet *set)
{
	StringInfoData name;

	if (take(parser) != '{')
		refuse_pattern(parser, "expected \"{\"");
	initStringInfo(&name);
	while (!consume(parser, '}'))
	{
		pg_wchar c = take(parser);

		if (c <= ' ' || c >= 128)
		{
			refuse_pattern(parser, "expected the name of a category or block, and \"}\"");
			return;
		}
		appendStringInfoChar(&name, (char) c);
	}
	if (!charset_add_property(set, name.data))
		refuse_pattern(parser, psprintf("unknown category or block \"%s\"", name.data));
}

/* After a backslash.  Returns the one character meant, or adds a class to "set" and returns 0. */
pg_wchar
parse_regex_escape(RegexParser *parser, CharSet *set)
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
		refuse_pattern(parser, "XPath has no such escape");

	if (is_one_of(c, "SICDWP"))
		charset_complement(&class);
	if (parser->class_depth > 0)
		parser->nranges += class.nranges;
	check_pattern_size(parser);
	charset_add_set(set, &class);
	return 0;
}

/* The same for any member of a class. */
static pg_wchar
parse_class_char(RegexParser *parser, CharSet *set)
{
	pg_wchar c = take(parser);

	if (c == 0)
		refuse_pattern(parser, "expected \"]\"");
	if (c == '[' || c == ']')
		refuse_pattern(parser, "a bracket inside a class needs a backslash");
	return c == '\\' ? parse_regex_escape(parser, set) : c;
}

static bool
at_subtraction(const RegexParser *parser)
{
	return parser->next[0] == '-' && parser->next[1] == '[';
}

/* After the "[": '^'? (Char | Char '-' Char | Escape)+ ('-' Class)? ']' */
CharSet
parse_char_class(RegexParser *parser)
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
				refuse_pattern(parser, "a range needs two characters, in order");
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
		excluded = parse_char_class(parser);
		charset_complement(&set);
		charset_add_set(&set, &excluded);
		charset_complement(&set);
	}
	if (take(parser) != ']')
		refuse_pattern(parser, "expected \"]\"");
	parser->class_depth--;
	return set;
}
