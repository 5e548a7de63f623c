/*
 * xml_declaration.c
 *	  Checks the form of an XML declaration, or of the text declaration of a module.
 *
 * XMLDecl ::= '<?xml' VersionInfo EncodingDecl? SDDecl? S? '?>'
 * TextDecl ::= '<?xml' VersionInfo? EncodingDecl S? '?>'
 */
#include "postgres.h"

#include "xml/xml_declaration.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef struct Field
{
	const char *start; /* NULL if the declaration lacks it */
	const char *value;
	int length;
} Field;

/* Moves past name="value" and the blanks before it, if that comes next. */
static Field
read_field(Scanner *scanner, const char *name)
{
	const char *start = scanner->at + strspn(scanner->at, BLANKS);
	const char *at;
	int length;

	if (!starts_with(start, name))
		return (Field){NULL};
	at = start + strlen(name);
	at += strspn(at, BLANKS);
	if (*at != '=')
		return (Field){NULL};
	at += 1 + strspn(at + 1, BLANKS);
	if (!is_quote(*at))
		return (Field){NULL};
	length = strcspn(at + 1, "\"'?");
	if (at[1 + length] != *at)
		return (Field){NULL};
	scanner->at = at + length + 2;
	return (Field){start, at + 1, length};
}

static bool
has_value(Field field, const char *value)
{
	return field.length == strlen(value) && starts_with(field.value, value);
}

static void
complain(Scanner *scanner, const char *at, bool is_error, Declares declares, const char *problem)
{
	const char *hint =
		declares == DECLARES_MODULE
			? "Write it as <?xml version=\"1.0\" encoding=\"UTF-8\"?>, or leave it out."
			: "Write it as <?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>, "
			  "where only the version is required.";
	const char *subject = declares == DECLARES_MODULE ? "text declaration" : "XML declaration";

	if (is_error && declares == DECLARES_DOCUMENT)
		scanner_fail(scanner, at, hint, "%s %s", subject, problem);
	scanner_warn(scanner, at, hint, "%s %s", subject, problem);
}

bool
check_xml_declaration(Scanner *scanner, Declares declares)
{
	const char *start = scanner->at;
	Field version;
	Field encoding;
	Field standalone;

	scanner->at += strlen("<?xml");
	version = read_field(scanner, "version");
	encoding = read_field(scanner, "encoding");
	standalone = read_field(scanner, "standalone");
	scan_blanks(scanner);

	if (!starts_with(scanner->at, "?>"))
		complain(scanner, scanner->at, true, declares, "is malformed");
	else if (version.start == NULL && declares != DECLARES_MODULE)
		complain(scanner, start, true, declares, "lacks the version");
	else if (version.start != NULL && (!starts_with(version.value, "1.") ||
									   strspn(version.value + 2, DIGITS) != version.length - 2))
		complain(scanner, version.value, true, declares, "gives an unknown version");
	else if (encoding.start != NULL && !is_blank(encoding.start[-1]))
		complain(scanner, encoding.start, true, declares, "lacks a space");
	else if (encoding.start != NULL &&
			 (strspn(encoding.value, LETTERS) == 0 ||
			  strspn(encoding.value, LETTERS DIGITS "._-") != encoding.length))
		complain(scanner, encoding.value, true, declares, "has a malformed encoding name");
	else if (standalone.start != NULL && declares == DECLARES_MODULE)
		complain(scanner, standalone.start, false, declares, "cannot have \"standalone\"");
	else if (standalone.start != NULL && !has_value(standalone, "yes") &&
			 !has_value(standalone, "no"))
		complain(scanner, standalone.value, true, declares,
				 "must say \"yes\" or \"no\" for \"standalone\"");
	else if (standalone.start != NULL && !is_blank(standalone.start[-1]))
		complain(scanner, standalone.start, encoding.start == NULL, declares, "lacks a space");
	else if (encoding.start == NULL && declares == DECLARES_MODULE)
		complain(scanner, start, false, declares, "lacks the encoding");
	else if (version.start != NULL &&
			 (declares == DECLARES_MODULE ? !has_value(version, "1.0") : has_value(version, "1.")))
		complain(scanner, version.value, false, declares, "gives another version than 1.0");
	return standalone.start != NULL && has_value(standalone, "yes");
}
