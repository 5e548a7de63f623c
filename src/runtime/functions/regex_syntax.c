/*
 * regex_syntax.c
 *	  From XPath's regular expressions to PostgreSQL's.
 *
 * The two differ in most details, so nothing is copied through: the pattern is parsed, and each
 * character, escape and class is written out as a set of code points.  Only whether a string
 * matches is preserved, not where, so a reluctant quantifier becomes a greedy one.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "runtime/functions/regex_syntax.h"
#include "runtime/functions/unicode.h"

/* The greatest count in a quantifier that the server's engine takes. */
#define MAX_REPEAT 255

/* Bounds the time and memory of compiling; \w, the largest escape, has about 800 ranges. */
#define MAX_RANGES 50000

typedef struct Translator
{
	const text *pattern;
	const pg_wchar *start;
	const pg_wchar *next; /* ends in a zero */
	int class_depth;
	int nranges;
	bool dot_all;	   /* flag s */
	bool multiline;	   /* flag m */
	bool ignore_case;  /* flag i */
	bool ignore_space; /* flag x */
	StringInfoData out;
} Translator;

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

static void translate_branches(Translator *translator);
static _Noreturn void refuse(const Translator *translator, int sqlstate, const char *reason);

#define invalid(translator, reason) refuse(translator, ERRCODE_INVALID_REGULAR_EXPRESSION, reason)
#define unsupported(translator, reason) refuse(translator, ERRCODE_FEATURE_NOT_SUPPORTED, reason)

static void
refuse(const Translator *translator, int sqlstate, const char *reason)
{
	ereport(
		ERROR,
		(errcode(sqlstate),
		 errmsg("%s regular expression in matches(): %s",
				sqlstate == ERRCODE_INVALID_REGULAR_EXPRESSION ? "invalid" : "unsupported", reason),
		 errdetail("At character %d of \"%s\".", (int) (translator->next - translator->start),
				   text_to_cstring(translator->pattern))));
}

static bool
is_one_of(pg_wchar c, const char *ascii)
{
	return c > 0 && c < 128 && strchr(ascii, (int) c) != NULL;
}

static pg_wchar
peek(Translator *translator)
{
	while (translator->ignore_space && translator->class_depth == 0 &&
		   is_one_of(*translator->next, " \t\n\r"))
		translator->next++;
	return *translator->next;
}

static pg_wchar
take(Translator *translator)
{
	return peek(translator) != 0 ? *translator->next++ : 0;
}

static bool
consume(Translator *translator, pg_wchar c)
{
	return peek(translator) == c && take(translator) != 0;
}

static void
count_ranges(Translator *translator, const CharSet *set)
{
	CHECK_FOR_INTERRUPTS();
	translator->nranges += set->nranges;
	if (translator->nranges > MAX_RANGES)
		refuse(translator, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "it is too large");
}

static void
emit_set(Translator *translator, CharSet *set)
{
	StringInfo out = &translator->out;

	charset_normalize(set);
	count_ranges(translator, set);
	appendStringInfoChar(out, '[');
	if (set->nranges == 0)
		appendStringInfo(out, "^\\U%08X-\\U%08X", 0, LAST_CODE_POINT);
	for (int i = 0; i < set->nranges; i++)
		appendStringInfo(out, "\\U%08X-\\U%08X", set->ranges[i].first, set->ranges[i].last);
	appendStringInfoChar(out, ']');
}

static void
add_ranges(CharSet *set, const CharRange *ranges, int count)
{
	for (int i = 0; i < count; i++)
		charset_add(set, ranges[i].first, ranges[i].last);
}

/* Adds characters that the pattern spells out.  Flag i affects these alone, and no escape. */
static void
add_literals(const Translator *translator, CharSet *set, pg_wchar first, pg_wchar last)
{
	CharSet literals = {0};

	charset_add(&literals, first, last);
	if (translator->ignore_case)
		charset_add_case_variants(&literals);
	charset_add_set(set, &literals);
}

/* '{' (Category | 'Is' Block) '}' */
static void
parse_property(Translator *translator, CharSet *set)
{
	StringInfoData name;

	if (take(translator) != '{')
		invalid(translator, "expected \"{\"");
	initStringInfo(&name);
	while (!consume(translator, '}'))
	{
		pg_wchar c = take(translator);

		if (c <= ' ' || c >= 128)
			invalid(translator, "expected the name of a category or block, and \"}\"");
		appendStringInfoChar(&name, (char) c);
	}
	if (!charset_add_property(set, name.data))
		invalid(translator, psprintf("unknown category or block \"%s\"", name.data));
}

/* After a backslash.  Returns the one character meant, or adds a class to "set" and returns 0. */
static pg_wchar
parse_escape(Translator *translator, CharSet *set)
{
	pg_wchar c = take(translator);
	CharSet class = {0};

	if (is_one_of(c, "\\|.?*+(){}-[]^$"))
		return c;
	if (is_one_of(c, "nrt"))
		return c == 'n' ? '\n' : c == 'r' ? '\r' : '\t';
	if (is_one_of(c, "123456789") && translator->class_depth == 0)
		unsupported(translator, "it has a back-reference");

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
		parse_property(translator, &class);
	else
		invalid(translator, "XPath has no such escape");

	if (is_one_of(c, "SICDWP"))
		charset_complement(&class);
	if (translator->class_depth > 0)
		count_ranges(translator, &class);
	charset_add_set(set, &class);
	return 0;
}

/* The same for any member of a class. */
static pg_wchar
parse_class_char(Translator *translator, CharSet *set)
{
	pg_wchar c = take(translator);

	if (c == 0)
		invalid(translator, "expected \"]\"");
	if (c == '[' || c == ']')
		invalid(translator, "a bracket inside a class needs a backslash");
	return c == '\\' ? parse_escape(translator, set) : c;
}

static bool
at_subtraction(const Translator *translator)
{
	return translator->next[0] == '-' && translator->next[1] == '[';
}

/* After the "[": '^'? (Char | Char '-' Char | Escape)+ ('-' Class)? ']' */
static CharSet
parse_class(Translator *translator)
{
	CharSet set = {0};
	bool negated;

	check_stack_depth();
	translator->class_depth++;
	negated = consume(translator, '^');
	do
	{
		pg_wchar first = parse_class_char(translator, &set);
		pg_wchar last = first;

		if (peek(translator) == '-' && !is_one_of(translator->next[1], "[]"))
		{
			take(translator);
			last = parse_class_char(translator, &set);
			if (first == 0 || last < first)
				invalid(translator, "a range needs two characters, in order");
		}
		if (first != 0)
			add_literals(translator, &set, first, last);
	} while (peek(translator) != ']' && !at_subtraction(translator));

	if (negated)
		charset_complement(&set);
	if (at_subtraction(translator))
	{
		CharSet excluded;

		translator->next += 2;
		excluded = parse_class(translator);
		charset_complement(&set);
		charset_add_set(&set, &excluded);
		charset_complement(&set);
	}
	if (take(translator) != ']')
		invalid(translator, "expected \"]\"");
	translator->class_depth--;
	return set;
}

/* After the "(": '?:'? RegExp ')' */
static void
translate_group(Translator *translator)
{
	if (consume(translator, '?') && take(translator) != ':')
		invalid(translator, "XPath has no such group");
	appendStringInfoString(&translator->out, "(?:");
	translate_branches(translator);
	if (take(translator) != ')')
		invalid(translator, "expected \")\"");
	appendStringInfoChar(&translator->out, ')');
}

/* In XPath a newline that ends the string begins no further line. */
static const char *
anchor(const Translator *translator, pg_wchar c)
{
	if (c == '^')
		return translator->multiline ? "(?:\\A|^(?=.))" : "(?:\\A)";
	return translator->multiline ? "(?:$(?=.)|(?<!\\n)\\Z)" : "(?:\\Z)";
}

/* Atom ::= Char | '.' | '^' | '$' | Escape | Class | Group */
static void
translate_atom(Translator *translator)
{
	pg_wchar c = take(translator);
	CharSet set = {0};

	if (is_one_of(c, "?*+{"))
		invalid(translator, "a quantifier has nothing to repeat");
	if (is_one_of(c, "]}"))
		invalid(translator, "a closing bracket needs a backslash");

	if (c == '(')
		translate_group(translator);
	else if (c == '^' || c == '$')
		appendStringInfoString(&translator->out, anchor(translator, c));
	else if (c == '.')
		appendStringInfoString(&translator->out, translator->dot_all ? "." : "[^\\n\\r]");
	else
	{
		if (c == '[')
			set = parse_class(translator);
		else if (c != '\\' || (c = parse_escape(translator, &set)) != 0)
			add_literals(translator, &set, c, c);
		emit_set(translator, &set);
	}
}

static int
parse_count(Translator *translator)
{
	int count = 0;

	if (!is_one_of(peek(translator), "0123456789"))
		invalid(translator, "expected a number in the quantifier");
	while (is_one_of(peek(translator), "0123456789"))
	{
		count = count * 10 + (int) (take(translator) - '0');
		if (count > MAX_REPEAT)
			unsupported(translator, "a count is above " CppAsString2(MAX_REPEAT));
	}
	return count;
}

/* (('?' | '*' | '+' | '{' Count (',' Count?)? '}') '?'?)? */
static void
translate_quantifier(Translator *translator)
{
	if (is_one_of(peek(translator), "?*+"))
		appendStringInfoChar(&translator->out, (char) take(translator));
	else if (consume(translator, '{'))
	{
		int least = parse_count(translator);

		appendStringInfo(&translator->out, "{%d", least);
		if (consume(translator, ','))
		{
			appendStringInfoChar(&translator->out, ',');
			if (peek(translator) != '}')
			{
				int most = parse_count(translator);

				if (most < least)
					invalid(translator, "the counts of a quantifier are out of order");
				appendStringInfo(&translator->out, "%d", most);
			}
		}
		if (take(translator) != '}')
			invalid(translator, "expected \"}\"");
		appendStringInfoChar(&translator->out, '}');
	}
	else
		return;
	consume(translator, '?');
}

/* RegExp ::= (Atom Quantifier)* ('|' RegExp)? */
static void
translate_branches(Translator *translator)
{
	check_stack_depth();
	while (peek(translator) != 0 && peek(translator) != ')')
	{
		if (consume(translator, '|'))
			appendStringInfoChar(&translator->out, '|');
		else
		{
			translate_atom(translator);
			translate_quantifier(translator);
		}
	}
}

char *
translate_regex(const text *pattern, const char *flags)
{
	Translator translator = {
		.pattern = pattern,
		.dot_all = strchr(flags, 's') != NULL,
		.multiline = strchr(flags, 'm') != NULL,
		.ignore_case = strchr(flags, 'i') != NULL,
		.ignore_space = strchr(flags, 'x') != NULL,
	};
	int length;

	if (flags[strspn(flags, "smix")] != '\0')
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("invalid flags \"%s\" in matches()", flags),
						errhint("The flags are s, m, i and x.")));

	translator.start = translator.next = text_to_code_points(pattern, &length);
	initStringInfo(&translator.out);
	translate_branches(&translator);
	if (take(&translator) != 0)
		invalid(&translator, "a closing parenthesis has no opening one");
	return translator.out.data;
}
