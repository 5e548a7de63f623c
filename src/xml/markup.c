/*
 * markup.c
 *	  Reads the tags of a document, says what is wrong with them, and finds where markup ends.
 */
#include "postgres.h"

#include "xml/bounds.h"
#include "xml/markup.h"
#include "xml/namespace_check.h"

typedef struct WrittenAttribute
{
	const char *name;
	int length;
	const char *value; /* its opening quote */
} WrittenAttribute;

/* Is one of the two the start of the other? */
static bool
may_start_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strnlen(text, strlen(prefix))) == 0;
}

bool
is_at_declaration(const char *text)
{
	return starts_with(text, "<!") && !may_start_with(text, COMMENT_START) &&
		   !may_start_with(text, CDATA_START);
}

static const char *
terminator_end(const char *start, const char *end, MarkupSearch *search, const char *opener,
			   const char *terminator)
{
	int length = strlen(terminator);
	const char *from = start + Max(search->searched - length, (int) strlen(opener));
	const char *found = from < end ? memmem(from, end - from, terminator, length) : NULL;

	search->searched = end - start;
	return found != NULL ? found + length : NULL;
}

static const char *
tag_end(const char *start, const char *end, MarkupSearch *search)
{
	for (const char *c = start + Max(search->searched, 1); c < end; c++)
	{
		if (*c == '<' || (*c == '>' && search->quote == 0))
			return c + (*c == '>');
		if (*c == search->quote)
			search->quote = 0;
		else if (search->quote == 0 && is_quote(*c))
			search->quote = *c;
	}
	search->searched = end - start;
	return NULL;
}

const char *
markup_end(const char *start, const char *end, MarkupSearch *search)
{
	if (end - start < 2)
		return NULL;
	if (start[1] == '?')
		return terminator_end(start, end, search, "<?", "?>");
	if (start[1] != '!')
		return tag_end(start, end, search);
	if (has_prefix(start, end, COMMENT_START))
		return terminator_end(start, end, search, COMMENT_START, "-->");
	if (has_prefix(start, end, CDATA_START))
		return terminator_end(start, end, search, CDATA_START, "]]>");
	return end - start >= LONGEST_OPENER ? start + LONGEST_OPENER : NULL;
}

const char *
find_attribute(const char *tag, const char *name)
{
	const char *at = tag + 1 + name_length(tag + 1);

	while (name_length(at += strspn(at, BLANKS)) > 0)
	{
		if (name_length(at) == strlen(name) && starts_with(at, name))
			return at;
		at += strcspn(at, "\"'");
		at = strchr(at + 1, *at) + 1;
	}
	return NULL;
}

/* Moves to the first of "delimiters" that is outside references, or to the end of the text. */
static void
scan_characters_and_references(Scanner *scanner, const char *delimiters)
{
	char character[4];

	for (;;)
	{
		CHECK_FOR_INTERRUPTS();
		scan_characters(scanner, scanner->at + strcspn(scanner->at, delimiters));
		if (starts_with(scanner->at, "&#"))
			scan_character_reference(scanner, character);
		else if (*scanner->at == '&')
			pfree(scan_entity_reference(scanner));
		else
			return;
	}
}

/* Attribute ::= Name Eq AttValue */
static WrittenAttribute
scan_attribute(Scanner *scanner)
{
	WrittenAttribute attribute = {scanner->at, name_length(scanner->at)};

	if (attribute.length == 0)
		scanner_expected(scanner, "an attribute name, \">\" or \"/>\"");
	scanner->at += attribute.length;
	scan_blanks(scanner);
	if (*scanner->at != '=' && *scanner->at != '\0')
		scanner_fail(scanner, attribute.name, "Write an attribute as name=\"value\".",
					 "attribute \"%.*s\" has no value", attribute.length, attribute.name);
	scan_word(scanner, "=");
	scan_blanks(scanner);
	attribute.value = scanner->at;
	if (!is_quote(*attribute.value))
		scanner_expected(scanner, "an attribute value in quotes");
	scanner->at++;
	scan_characters_and_references(scanner, *attribute.value == '"' ? "&<\"" : "&<'");
	if (*scanner->at == '\0')
		scanner_ends_early(scanner, attribute.value, "an attribute value");
	if (*scanner->at == '<')
		scanner_fail(scanner, scanner->at, LESS_THAN_HINT,
					 "\"<\" is not allowed in an attribute value");
	scanner->at++;
	return attribute;
}

/* STag ::= '<' Name (S Attribute)* S? '>', or the same with '/>' */
static WrittenAttribute *
scan_attributes(Scanner *scanner, int *count)
{
	const char *start = scanner->at++;
	int capacity = 8;
	WrittenAttribute *attributes = palloc(capacity * sizeof(WrittenAttribute));

	scanner->inside = "a start tag";
	if (name_length(scanner->at) == 0 && *scanner->at != '\0')
		scanner_fail(scanner, start, "Write &lt; for the character.", "\"<\" does not start a tag");
	scanner->at += name_length(scanner->at);
	for (*count = 0;; (*count)++)
	{
		bool is_separated = scan_blanks(scanner);
		WrittenAttribute attribute;

		CHECK_FOR_INTERRUPTS();
		if (scan_word(scanner, ">") || scan_word(scanner, "/>"))
			return attributes;
		if (strcmp(scanner->at, "/") == 0)
			scanner_ends_early(scanner, start, scanner->inside);
		if (!is_separated)
			scanner_expected(scanner, "a space, \">\" or \"/>\"");
		if (*count == MAX_ATTRIBUTES)
			scanner_exceed(scanner, start, "tag has more than %d attributes", MAX_ATTRIBUTES);
		attribute = scan_attribute(scanner);
		for (const WrittenAttribute *other = attributes; other < attributes + *count; other++)
		{
			if (other->length == attribute.length &&
				memcmp(other->name, attribute.name, attribute.length) == 0)
				scanner_fail(scanner, attribute.name, NULL, "attribute \"%.*s\" is given twice",
							 attribute.length, attribute.name);
		}
		if (*count == capacity)
			attributes = repalloc(attributes, (capacity *= 2) * sizeof(WrittenAttribute));
		attributes[*count] = attribute;
	}
}

static EventAttribute
expand_attribute(Scanner *scanner, Expansion *expansion, const WrittenAttribute *written,
				 StringInfo buffer)
{
	resetStringInfo(buffer);
	scanner->at = written->value;
	scan_attribute_value(scanner, expansion, buffer);
	return (EventAttribute){qualified_name_split(written->name, written->length),
							pnstrdup(buffer->data, buffer->len), buffer->len};
}

EventAttribute *
scan_start_tag(Scanner *scanner, Expansion *expansion, int *count)
{
	int nwritten;
	const WrittenAttribute *written = scan_attributes(scanner, &nwritten);
	const char *end = scanner->at;
	EventAttribute *result = palloc(nwritten * sizeof(EventAttribute));
	EventAttribute *others = palloc(nwritten * sizeof(EventAttribute));
	int nothers = 0;
	StringInfoData buffer;

	initStringInfo(&buffer);
	*count = 0;
	for (int i = 0; i < nwritten; i++)
	{
		EventAttribute attribute = expand_attribute(scanner, expansion, &written[i], &buffer);
		const char *prefix = declared_prefix(attribute.name);

		if (prefix == NULL)
			others[nothers++] = attribute;
		else if (declaration_fault(prefix, attribute.value) != NULL)
			scanner_fail(scanner, written[i].name, NULL, "namespace declaration \"%s\" %s",
						 qualified_name_text(attribute.name),
						 declaration_fault(prefix, attribute.value));
		else if (strcmp(prefix, "xml") != 0)
			result[(*count)++] = attribute;
	}
	memcpy(result + *count, others, nothers * sizeof(EventAttribute));
	*count += nothers;
	scanner->at = end;
	return result;
}

/* ETag ::= '</' Name S? '>' */
void
scan_end_tag(Scanner *scanner, const char *open)
{
	const char *start = scanner->at;
	char *name;

	scanner->inside = "an end tag";
	scanner->at += strlen("</");
	name = scan_name(scanner, "a name");
	scan_blanks(scanner);
	if (!scan_word(scanner, ">"))
		scanner_expected(scanner, "\">\"");
	if (open == NULL)
		scanner_fail(scanner, start, scanner->in_entity ? SAME_ENTITY_HINT : NULL,
					 "end tag of \"%s\" has no start tag", name);
	if (strcmp(name, open) != 0)
		scanner_fail(scanner, start,
					 psprintf("Close <%s> first, or write it as <%s/> if it is empty.", open, open),
					 "end tag of \"%s\" does not match start tag of \"%s\"", name, open);
}

void
refuse_declaration(Scanner *scanner)
{
	const char *start = scanner->at;

	if (pg_strncasecmp(start, "<!DOCTYPE", strlen("<!DOCTYPE")) == 0)
		scanner_fail(scanner, start,
					 "A document has at most one, in capitals, before its root element.",
					 "DOCTYPE is not allowed here");
	if (!is_at_declaration(start) || may_start_with(start, "<!DOCTYPE"))
		scanner_ends_early(scanner, start, "markup");
	scanner_fail(scanner, start, NULL, "\"<!\" starts neither a comment nor a CDATA section");
}

void
refuse_text(Scanner *scanner)
{
	if (*scanner->at != ']')
		scan_characters(scanner, scanner->at + 1);
	scanner_fail(scanner, scanner->at, "Write ]]&gt;.", "\"]]>\" is not allowed in text");
}
