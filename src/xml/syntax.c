/*
 * syntax.c
 *	  The productions of XML 1.0 (fifth edition) that DTDs and documents share.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "mb/pg_wchar.h"

#include "xml/syntax.h"

#define MAX_CODE_POINT 0x10FFFF
#define MAX_MESSAGE 512

#define CUT_OFF_HINT "Check whether the input was cut off, or a closing delimiter is missing."
#define CONTROL_HINT                                                                               \
	"XML 1.0 forbids it, even as a character reference.  Delete it, or replace it with a space."

typedef struct CodeRange
{
	int first;
	int last;
} CodeRange;

/* NameStartChar and the rest of NameChar, beyond ASCII. */
static const CodeRange name_start_ranges[] = {
	{0xC0, 0xD6},	  {0xD8, 0xF6},		{0xF8, 0x2FF},	  {0x370, 0x37D},
	{0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
	{0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
static const CodeRange name_rest_ranges[] = {{0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}};

static bool
in_ranges(int code, const CodeRange *ranges, int count)
{
	for (int i = 0; i < count && code >= ranges[i].first; i++)
	{
		if (code <= ranges[i].last)
			return true;
	}
	return false;
}

static inline int
code_at(const char *text)
{
	return utf8_to_unicode((const unsigned char *) text);
}

/* The bytes of the text's first character if a name may have it, else 0. */
static inline int
name_character_width(const char *text, bool is_first)
{
	char c = *text;

	if (!IS_HIGHBIT_SET(c))
		return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == ':' ||
			   (!is_first && ((c >= '0' && c <= '9') || c == '-' || c == '.'));
	if (in_ranges(code_at(text), name_start_ranges, lengthof(name_start_ranges)) ||
		(!is_first && in_ranges(code_at(text), name_rest_ranges, lengthof(name_rest_ranges))))
		return pg_utf_mblen((const unsigned char *) text);
	return 0;
}

int
token_length(const char *text)
{
	int length = 0;
	int width;

	while ((width = name_character_width(text + length, false)) > 0)
		length += width;
	return length;
}

int
name_length(const char *text)
{
	return name_character_width(text, true) > 0 ? token_length(text) : 0;
}

/* Char ::= #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF] */
bool
is_xml_character(int code)
{
	if (code < ' ')
		return is_blank(code);
	return code < 0xD800 || (code >= 0xE000 && code <= 0xFFFD) ||
		   (code >= 0x10000 && code <= MAX_CODE_POINT);
}

const char *
find_forbidden_character(const char *text, const char *end)
{
	/* Valid UTF-8 has no surrogates.  That leaves the controls, U+FFFE and U+FFFF. */
	for (; text < end; text++)
	{
		if (((unsigned char) *text < ' ' || *text == '\xEF') && !is_xml_character(code_at(text)))
			return text;
	}
	return NULL;
}

const char *
skip_xml_declaration(const char *text)
{
	const char *start = text + strspn(text, BLANKS);
	const char *end = starts_with_xml_declaration(start) ? strstr(start, "?>") : NULL;

	return end != NULL ? end + 2 : text;
}

static void report_fault(Scanner *scanner, Fault fault, const char *format, va_list arguments)
	pg_attribute_printf(3, 0);

static void
report_fault(Scanner *scanner, Fault fault, const char *format, va_list arguments)
{
	char message[MAX_MESSAGE];

	vsnprintf(message, sizeof(message), format, arguments);
	fault.message = message;
	if (scanner->anchor != NULL)
		fault.at = scanner->anchor;
	scanner->report(scanner, &fault);
}

void
scanner_warn(Scanner *scanner, const char *at, const char *hint, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report_fault(scanner, (Fault){FAULT_TOLERATED, at, .hint = hint}, format, arguments);
	va_end(arguments);
}

void
scanner_fail(Scanner *scanner, const char *at, const char *hint, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report_fault(scanner, (Fault){FAULT_MALFORMED, at, .hint = hint}, format, arguments);
	va_end(arguments);
	pg_unreachable();
}

void
scanner_exceed(Scanner *scanner, const char *at, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report_fault(scanner, (Fault){FAULT_LIMIT, at}, format, arguments);
	va_end(arguments);
	pg_unreachable();
}

void
scanner_ends_early(Scanner *scanner, const char *at, const char *inside)
{
	if (scanner->in_entity)
		scanner_fail(scanner, at, SAME_ENTITY_HINT, "entity ends early, inside %s", inside);
	scanner->report(scanner,
					&(Fault){FAULT_ENDS_EARLY, at, psprintf("input ends early, inside %s", inside),
							 CUT_OFF_HINT});
	pg_unreachable();
}

static _Noreturn void
refuse_character(Scanner *scanner, const char *at, int code)
{
	if (code > MAX_CODE_POINT)
		scanner_fail(scanner, at, NULL, "character reference is beyond U+10FFFF");
	scanner_fail(scanner, at,
				 code >= 0xD800 && code <= 0xDFFF
					 ? "Write a surrogate pair as one reference, such as &#x1F600;."
					 : CONTROL_HINT,
				 "character U+%04X is not allowed", code);
}

void
scanner_expected(Scanner *scanner, const char *what)
{
	const char *at = scanner->at;

	if (*at == '\0')
		scanner_ends_early(scanner, at, scanner->inside);
	if (!is_xml_character(code_at(at)))
		refuse_character(scanner, at, code_at(at));
	scanner_fail(scanner, at, NULL, "expected %s in %s", what, scanner->inside);
}

bool
scan_blanks(Scanner *scanner)
{
	const char *start = scanner->at;

	while (is_blank(*scanner->at))
		scanner->at++;
	return scanner->at != start;
}

char *
scan_name(Scanner *scanner, const char *what)
{
	int length = name_length(scanner->at);

	if (length == 0)
		scanner_expected(scanner, what);
	scanner->at += length;
	return pnstrdup(scanner->at - length, length);
}

void
scan_characters(Scanner *scanner, const char *end)
{
	const char *forbidden = find_forbidden_character(scanner->at, end);

	if (forbidden != NULL)
		refuse_character(scanner, forbidden, code_at(forbidden));
	scanner->at = end;
}

const char *
scan_through(Scanner *scanner, const char *terminator, const char *start, const char *inside)
{
	const char *end = strstr(scanner->at, terminator);

	if (end == NULL)
		scanner_ends_early(scanner, start, inside);
	scan_characters(scanner, end);
	scanner->at += strlen(terminator);
	return end;
}

const char *
scan_literal(Scanner *scanner, const char *what)
{
	const char *start = scanner->at;

	if (!is_quote(*start))
		scanner_expected(scanner, psprintf("%s in quotes", what));
	scanner->at++;
	return scan_through(scanner, *start == '"' ? "\"" : "'", start, what);
}

/* The digit's value, or -1. */
static int
digit_value(char c, int base)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c = pg_ascii_tolower(c);
	return base == 16 && c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* CharRef ::= '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';' */
const char *
read_character_reference(const char *text, int *code)
{
	int base = text[2] == 'x' ? 16 : 10;
	const char *end = text + strlen(base == 16 ? "&#x" : "&#");

	*code = digit_value(*end, base) >= 0 ? 0 : -1;
	for (; digit_value(*end, base) >= 0; end++)
		*code = Min(*code * base + digit_value(*end, base), MAX_CODE_POINT + 1);
	return end;
}

int
scan_character_reference(Scanner *scanner, char utf8[4])
{
	const char *start = scanner->at;
	int code;
	const char *end = read_character_reference(start, &code);

	if (*end == '\0')
		scanner_ends_early(scanner, start, "a reference");
	if (code < 0 || *end != ';')
		scanner_fail(scanner, start, "Write it as &#233; or &#xE9;, and \"&\" itself as &amp;.",
					 "character reference is malformed");
	if (!is_xml_character(code))
		refuse_character(scanner, start, code);
	scanner->at = end + 1;
	return pg_utf_mblen(unicode_to_utf8(code, (unsigned char *) utf8));
}

/* EntityRef ::= '&' Name ';'    PEReference ::= '%' Name ';' */
char *
scan_entity_reference(Scanner *scanner)
{
	const char *start = scanner->at;
	int length = name_length(start + 1);

	if (start[1 + length] == '\0')
		scanner_ends_early(scanner, start, "a reference");
	if (length == 0 || start[1 + length] != ';')
		scanner_fail(scanner, start,
					 *start == '&'
						 ? "Write &amp; for the character, or end the reference with \";\"."
						 : "Write &#37; for the character, or end the reference with \";\".",
					 "\"%c\" does not start a reference", *start);
	scanner->at += length + 2;
	return pnstrdup(start + 1, length);
}

/* Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->' */
void
scan_comment(Scanner *scanner)
{
	const char *start = scanner->at;
	const char *hyphens;

	scanner->at += strlen("<!--");
	hyphens = scan_through(scanner, "--", start, "a comment");
	if (*scanner->at == '\0')
		scanner_ends_early(scanner, start, "a comment");
	if (!scan_word(scanner, ">"))
		scanner_fail(scanner, hyphens, "Put a space between the hyphens.",
					 "\"--\" is not allowed in a comment");
}

/* PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>' */
char *
scan_instruction(Scanner *scanner, const char **data)
{
	const char *start = scanner->at;
	char *target;

	scanner->inside = "a processing instruction";
	scanner->at += strlen("<?");
	target = scan_name(scanner, "a target name");
	if (pg_strcasecmp(target, "xml") == 0 && *scanner->at != '\0')
		scanner_fail(scanner, start,
					 "An XML declaration must come first, in lower case, and give the version.",
					 "\"<?%s\" is not allowed here", target);
	if (!scan_blanks(scanner) && *scanner->at != '?')
		scanner_expected(scanner, "a space or \"?>\"");
	*data = scanner->at;
	if (scan_through(scanner, "?>", start, scanner->inside) != *data && !is_blank((*data)[-1]))
		scanner_fail(scanner, *data, NULL, "expected a space or \"?>\" in %s", scanner->inside);
	return target;
}
