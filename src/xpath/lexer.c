/*
 * lexer.c
 *	  XPath's tokens, and errors that point at one.
 *
 * The text is valid in the database's encoding.  In every such encoding a byte below 128 is an
 * ASCII character, and never a part of another.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"

#include "runtime/functions/number_text.h"
#include "xpath/lexer.h"

/* How many characters a message shows of a token, and on each side of an error's place. */
#define EXCERPT_CHARS 36

typedef struct CodeRange
{
	pg_wchar first;
	pg_wchar last;
	bool may_start;
} CodeRange;

/* NameStartChar and NameChar of XML 1.0, fifth edition, beyond ASCII. */
static const CodeRange name_ranges[] = {
	{0xB7, 0xB7, false},	{0xC0, 0xD6, true},		{0xD8, 0xF6, true},
	{0xF8, 0x2FF, true},	{0x300, 0x36F, false},	{0x370, 0x37D, true},
	{0x37F, 0x1FFF, true},	{0x200C, 0x200D, true}, {0x203F, 0x2040, false},
	{0x2070, 0x218F, true}, {0x2C00, 0x2FEF, true}, {0x3001, 0xD7FF, true},
	{0xF900, 0xFDCF, true}, {0xFDF0, 0xFFFD, true}, {0x10000, 0xEFFFF, true},
};

/* The last is not XPath's, but makes for a better message. */
static const char *const long_symbols[] = {
	"//", "::", "..", "!=", "<=", ">=", "<<", ">>", "||", "=>", ":=", "=="};

static int
char_length(const char *p)
{
	return (int) strnlen(p, pg_encoding_mblen(GetDatabaseEncoding(), p));
}

static bool
is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static bool
is_name_char(const char *p, bool first)
{
	int encoding = GetDatabaseEncoding();
	pg_wchar code;

	if (!IS_HIGHBIT_SET(*p))
		return (*p >= 'a' && *p <= 'z') || (*p >= 'A' && *p <= 'Z') || *p == '_' ||
			   (!first && (is_digit(*p) || *p == '-' || *p == '.'));

	/* These two have no conversion to Unicode. */
	if (encoding == PG_SQL_ASCII || encoding == PG_MULE_INTERNAL)
		return true;
	if (encoding != PG_UTF8)
		p = pg_server_to_any(p, char_length(p), PG_UTF8);
	code = utf8_to_unicode((const unsigned char *) p);
	for (size_t i = 0; i < lengthof(name_ranges); i++)
	{
		if (code >= name_ranges[i].first && code <= name_ranges[i].last)
			return name_ranges[i].may_start || !first;
	}
	return false;
}

static const char *
skip_ncname(const char *p)
{
	while (is_name_char(p, false))
		p += char_length(p);
	return p;
}

bool
is_ncname(const char *string)
{
	return is_name_char(string, true) && *skip_ncname(string) == '\0';
}

static const char *
skip_digits(const char *p)
{
	while (is_digit(*p))
		p++;
	return p;
}

static Token
make_token(TokenKind kind, const char *start, const char *end)
{
	return (Token){kind, start, (int) (end - start)};
}

/* Number ::= (Digits ('.' Digits?)? | '.' Digits) ([eE] [+-]? Digits)? */
static Token
scan_number(const char *text, const char *start)
{
	const char *p = skip_digits(start);

	if (*p == '.')
		p = skip_digits(p + 1);
	if (*p == 'e' || *p == 'E')
	{
		const char *exponent = (p[1] == '+' || p[1] == '-') ? p + 2 : p + 1;

		if (is_digit(*exponent))
			p = skip_digits(exponent);
	}

	/* XPath 3.1 lets no name touch a number.  XPath 1.0 and xpra.match allow it for their words. */
	if (is_name_char(p, true))
	{
		Token word = make_token(TOKEN_NAME, p, skip_ncname(p));

		if (!token_is_among(word, " and or div mod for where return "))
			xpath_syntax_error(text, word, "Expected a space or a symbol after the number.", NULL);
	}
	return make_token(TOKEN_NUMBER, start, p);
}

/* Literal ::= '"' ('""' | [^"])* '"' | "'" ("''" | [^'])* "'" */
static Token
scan_literal(const char *text, const char *start)
{
	const char *p = start;

	while (*p == *start)
	{
		p = strchr(p + 1, *start);
		if (p == NULL)
			xpath_syntax_error(text, make_token(TOKEN_LITERAL, start, start + strlen(start)),
							   "Expected a closing quote.", NULL);
		p++;
	}
	return make_token(TOKEN_LITERAL, start, p);
}

/* 'Q{' [^{}]* '}' (NCName | '*') */
static Token
scan_uri_name(const char *text, const char *start)
{
	const char *close = start + strlen("Q{") + strcspn(start + strlen("Q{"), "{}");

	if (*close != '}')
		xpath_syntax_error(text, make_token(TOKEN_NAME, start, close),
						   "Expected \"}\" after the URI.", NULL);
	if (close[1] != '*' && !is_name_char(close + 1, true))
		xpath_syntax_error(text, make_token(TOKEN_NAME, start, close + 1),
						   "Expected a name or \"*\" right after \"}\".", NULL);
	return make_token(TOKEN_NAME, start, close[1] == '*' ? close + 2 : skip_ncname(close + 1));
}

static Token
scan_symbol(const char *p)
{
	for (size_t i = 0; i < lengthof(long_symbols); i++)
	{
		if (p[0] == long_symbols[i][0] && p[1] == long_symbols[i][1])
			return make_token(TOKEN_SYMBOL, p, p + 2);
	}
	return make_token(TOKEN_SYMBOL, p, p + char_length(p));
}

/* Comment ::= '(:' (Char | Comment)* ':)' */
static const char *
skip_comment(const char *text, const char *start)
{
	const char *p = start + 2;

	for (int depth = 1; depth > 0;)
	{
		int change = (p[0] == '(' && p[1] == ':') - (p[0] == ':' && p[1] == ')');

		if (*p == '\0')
			xpath_syntax_error(text, make_token(TOKEN_SYMBOL, start, start + 2),
							   "Expected \":)\" at the end of the comment.", NULL);
		depth += change;
		p += change != 0 ? 2 : 1;
	}
	return p;
}

Token
scan_token(const char *text, const char *from)
{
	const char *p = from;

	while (is_xml_space(*p) || (p[0] == '(' && p[1] == ':'))
		p = *p == '(' ? skip_comment(text, p) : p + 1;

	if (*p == '\0')
		return make_token(TOKEN_END, p, p);
	if (is_digit(*p) || (*p == '.' && is_digit(p[1])))
		return scan_number(text, p);
	if (*p == '"' || *p == '\'')
		return scan_literal(text, p);
	if (p[0] == 'Q' && p[1] == '{')
		return scan_uri_name(text, p);
	if (p[0] == '*' && p[1] == ':' && is_name_char(p + 2, true))
		return make_token(TOKEN_NAME, p, skip_ncname(p + 2));
	if (is_name_char(p, true))
	{
		const char *end = skip_ncname(p);

		if (end[0] == ':' && end[1] == '*')
			end += 2;
		else if (end[0] == ':' && is_name_char(end + 1, true))
			end = skip_ncname(end + 1);
		return make_token(TOKEN_NAME, p, end);
	}
	return scan_symbol(p);
}

bool
token_is_among(Token token, const char *words)
{
	for (const char *word = words + 1; *word != '\0'; word = strchr(word, ' ') + 1)
	{
		if (strncmp(word, token.start, token.length) == 0 && word[token.length] == ' ')
			return true;
	}
	return false;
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

NameParts
split_name(Token token)
{
	const char *local = token.start;
	const char *colon = memchr(local, ':', token.length);
	const char *brace = memchr(local, '}', token.length);
	NameParts name = {0};

	if (brace != NULL)
	{
		name.uri = braced_uri(local + strlen("Q{"), brace);
		local = brace + 1;
	}
	else if (colon != NULL)
	{
		name.prefix = pnstrdup(local, colon - local);
		local = colon + 1;
	}
	if (*local != '*')
		name.local = pnstrdup(local, token.start + token.length - local);
	return name;
}

char *
literal_value(Token token)
{
	char *value = palloc(token.length);
	int length = 0;

	for (int i = 1; i < token.length - 1; i += token.start[i] == token.start[0] ? 2 : 1)
		value[length++] = token.start[i];
	value[length] = '\0';
	return value;
}

char *
token_to_string(Token token)
{
	const char *end = token.start + token.length;
	const char *p = token.start;

	for (int i = 0; i < EXCERPT_CHARS && p < end; i++)
		p += char_length(p);
	return psprintf("%.*s%s", (int) (p - token.start), token.start, p < end ? "..." : "");
}

/*
 * Two lines: the text around its character number "position", and a caret below that.  The
 * error's internal position would not do, because clients ignore it for a literal in a statement.
 */
static void
append_excerpt(StringInfo out, const char *text, int position)
{
	const char *p = text;
	int column = 0;

	if (position > EXCERPT_CHARS)
	{
		appendStringInfoString(out, "...");
		column = 3;
	}
	for (int i = 0; *p != '\0' && i < position + EXCERPT_CHARS; i++, p += char_length(p))
	{
		int width;

		if (i < position - EXCERPT_CHARS)
			continue;
		width = pg_encoding_dsplen(GetDatabaseEncoding(), p);
		if (width < 0)
			appendStringInfoChar(out, ' ');
		else
			appendBinaryStringInfo(out, p, char_length(p));
		if (i < position)
			column += abs(width);
	}
	appendStringInfo(out, "%s\n%*s^", *p != '\0' ? "..." : "", column, "");
}

void
xpath_error(int sqlstate, const char *text, const char *at, const char *message, const char *detail,
			const char *hint)
{
	StringInfoData lines;
	int position = 0;

	for (const char *p = text; p < at; p += char_length(p))
		position++;

	initStringInfo(&lines);
	if (detail != NULL)
		appendStringInfo(&lines, "%s ", detail);
	appendStringInfo(&lines, "At character %d:\n", position + 1);
	append_excerpt(&lines, text, position);

	ereport(ERROR, (errcode(sqlstate), errmsg("%s", message), errdetail("%s", lines.data),
					hint != NULL ? errhint("%s", hint) : 0));
}

void
xpath_syntax_error(const char *text, Token token, const char *detail, const char *hint)
{
	xpath_error(ERRCODE_SYNTAX_ERROR, text, token.start,
				token.kind == TOKEN_END
					? "XPath syntax error at end of input"
					: psprintf("XPath syntax error at or near \"%s\"", token_to_string(token)),
				psprintf("[XPST0003] %s", detail), hint);
}
