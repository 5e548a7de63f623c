/*
 * document.c
 *	  Reads one text of an XML Schema, and writes its tags for libxml2.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "schema/xsd/document.h"
#include "xml/decode.h"
#include "xml/namespace_check.h"
#include "xml/prolog.h"
#include "xml/quote.h"
#include "xml/utf8.h"

/* libxml2 reads no document that is nested more than 256 deep. */
#define MAX_XSD_DEPTH 250

typedef struct Rewriter
{
	XsdDocument *document;
	Parser *parser;
	NamespaceChecker *namespaces;
	int depth;
	int remark_depth; /* that of the open xs:documentation or xs:appinfo, or 0 */
	QualifiedName open[MAX_XSD_DEPTH + 1];
} Rewriter;

char *
xsd_document_name(const char *address)
{
	if (address[0] == '\0')
		return pstrdup("XML Schema");
	return psprintf("XML Schema module \"%s\"", utf8_convert_escaping(address));
}

char *
xsd_decode(XmlInput *input, const char *address)
{
	StringInfoData text;

	initStringInfo(&text);
	xml_input_begin_entity(input, &text);
	while (text.len <= MAX_DTD_MB * MEGABYTE && xml_input_read(input, &text))
		continue;
	if (failed(xml_input_failure(input)))
		failure_report(ERROR, xml_input_failure(input),
					   &(Location){xsd_document_name(address),
								   place_in_text(text.data, text.data + text.len)});
	xml_input_close(input);
	return text.data;
}

static XmlInput *
open_stored(const XsdDocument *document)
{
	return xml_input_from_text(document->stored, strlen(document->stored));
}

static const char *
find_position(const char *text, Position position)
{
	for (int64 line = 1; line < position.line && *text != '\0'; text++)
		line += *text == '\n';
	for (int64 column = 1; column < position.column && *text != '\0';)
		column += !is_continuation_byte(*++text);
	return text;
}

void
xsd_document_report(int level, const Failure *failure, const XsdDocument *document, int element)
{
	const Position *position = list_nth(document->positions, element);
	const char *text = xsd_decode(open_stored(document), document->address);

	failure_report(level, failure,
				   &(Location){xsd_document_name(document->address),
							   place_at(text, find_position(text, *position), *position)});
}

static bool
in_xsd_namespace(const Rewriter *rewriter, QualifiedName name)
{
	const char *uri = namespace_uri(rewriter->namespaces, name.prefix != NULL ? name.prefix : "");

	return uri != NULL && strcmp(uri, XSD_URI) == 0;
}

static _Noreturn void
refuse_format(const XsdDocument *document, const char *problem, const char *hint)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
			errmsg("%s: %s", xsd_document_name(document->address), problem), errhint("%s", hint));
}

/* Says what the text is, if it is known to be no XML Schema.  It need not be well-formed. */
static void
refuse_other_formats(const XsdDocument *document)
{
	const char *text = skip_padding(document->stored);
	const char *start = text + prolog_scan(text).start;

	if (starts_with(start, "<!ELEMENT") || starts_with(start, "<!ENTITY") ||
		starts_with(start, "<!ATTLIST"))
		refuse_format(document, "text is a DTD", "xpra.register_dtd() takes a DTD.");
	if (pg_strncasecmp(start, "<!DOCTYPE html", strlen("<!DOCTYPE html")) == 0 ||
		pg_strncasecmp(start, "<html", strlen("<html")) == 0)
		refuse_format(document, "text is an HTML page",
					  "If it was downloaded, it may be an error page in place of the schema.");
}

static void
check_root(const Rewriter *rewriter, const Event *event)
{
	if (strcmp(event->name.local, "schema") != 0 || !in_xsd_namespace(rewriter, event->name))
		refuse_format(rewriter->document,
					  psprintf("root element \"%s\" is not that of an XML Schema",
							   utf8_convert_escaping(qualified_name_text(event->name))),
					  "It must be \"schema\", in the namespace \"" XSD_URI "\".");
}

static char *
attribute_value(const EventAttribute *attributes, int count, const char *name)
{
	for (int i = 0; i < count; i++)
	{
		if (attributes[i].name.prefix == NULL && strcmp(attributes[i].name.local, name) == 0)
			return pstrdup(attributes[i].value);
	}
	return NULL;
}

static void
write_name(StringInfo tags, const char *before, QualifiedName name)
{
	appendStringInfo(tags, "%s%s%s%s", before, name.prefix != NULL ? name.prefix : "",
					 name.prefix != NULL ? ":" : "", name.local);
}

static void
add_link(XsdDocument *document, const EventAttribute *attributes, int count)
{
	XsdLink *link = palloc(sizeof(XsdLink));

	*link = (XsdLink){{attribute_value(attributes, count, "schemaLocation"),
					   attribute_value(attributes, count, "namespace")},
					  document->tags.len,
					  -1};
	document->links = lappend(document->links, link);
}

static void
write_start_tag(Rewriter *rewriter, const Event *event, const EventAttribute *attributes, int count)
{
	XsdDocument *document = rewriter->document;
	bool is_link = rewriter->depth == 2 && is_xsd_reference(event->name.local);
	Position *position = palloc(sizeof(Position));

	*position = parser_position(rewriter->parser, event);
	document->positions = lappend(document->positions, position);
	write_name(&document->tags, "<", event->name);
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		if (attribute->name.prefix == NULL && strcmp(attribute->name.local, "schemaLocation") == 0)
			continue;
		write_name(&document->tags, " ", attribute->name);
		appendStringInfoChar(&document->tags, '=');
		append_attribute_value(&document->tags, attribute->value);
	}
	if (is_link)
		add_link(document, attributes, count);
	appendStringInfoChar(&document->tags, '>');
}

static void
check_depth(const Rewriter *rewriter, const Event *event)
{
	Failure failure = {0};

	if (rewriter->depth <= MAX_XSD_DEPTH)
		return;
	failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "elements are nested more than %d deep",
				MAX_XSD_DEPTH);
	parser_raise(rewriter->parser, &failure, event, NULL);
}

static void
start_element(Rewriter *rewriter, const Event *event)
{
	const EventAttribute *attributes = event->data;
	int count = event->length;

	rewriter->depth++;
	if (rewriter->remark_depth > 0)
		return;
	check_depth(rewriter, event);
	namespace_check_start(rewriter->namespaces, event, rewriter->depth, attributes, count);
	if (rewriter->depth == 1)
	{
		check_root(rewriter, event);
		rewriter->document->target_namespace =
			attribute_value(attributes, count, "targetNamespace");
	}
	if (strcmp(event->name.local, "documentation") == 0 ||
		strcmp(event->name.local, "appinfo") == 0)
		rewriter->remark_depth = rewriter->depth;
	rewriter->open[rewriter->depth] = qualified_name_copy(event->name);
	write_start_tag(rewriter, event, attributes, count);
}

static void
end_element(Rewriter *rewriter)
{
	if (rewriter->remark_depth == rewriter->depth)
		rewriter->remark_depth = 0;
	if (rewriter->remark_depth == 0)
	{
		write_name(&rewriter->document->tags, "</", rewriter->open[rewriter->depth]);
		appendStringInfoChar(&rewriter->document->tags, '>');
		namespace_check_end(rewriter->namespaces, rewriter->depth);
	}
	rewriter->depth--;
}

static void
check_text(const Rewriter *rewriter, const Event *event)
{
	const char *text = event->data;
	Failure failure = {0};

	if (rewriter->remark_depth > 0 || text[strspn(text, BLANKS)] == '\0')
		return;
	failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT, "text is not allowed in element \"%s\"",
				qualified_name_text(rewriter->open[rewriter->depth]));
	parser_raise(rewriter->parser, &failure, event, NULL);
}

static void
rewrite_events(Rewriter *rewriter, const Event *event)
{
	for (; event != NULL; event = event->next)
	{
		if (event->kind == EVENT_START)
			start_element(rewriter, event);
		else if (event->kind == EVENT_END)
			end_element(rewriter);
		else if (event->kind == EVENT_TEXT || event->kind == EVENT_CDATA)
			check_text(rewriter, event);
	}
}

/* The parser's errors speak of a document. */
static void
tell_context(void *arg)
{
	errcontext("while reading the XML Schema");
}

XsdDocument *
xsd_document_read(const char *address, const char *stored)
{
	XsdDocument *document = palloc0(sizeof(XsdDocument));
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra XSD reader", ALLOCSET_DEFAULT_SIZES);
	ErrorContextCallback context = {error_context_stack, tell_context};
	Rewriter rewriter = {document};
	MemoryContext caller;
	const Event *events;

	document->address = address;
	document->stored = stored;
	initStringInfo(&document->tags);
	refuse_other_formats(document);

	caller = MemoryContextSwitchTo(scratch);
	error_context_stack = &context;
	rewriter.parser =
		parser_create(open_stored(document), NULL, NULL,
					  address[0] != '\0' ? utf8_convert_escaping(address) : NULL, false);
	rewriter.namespaces = namespace_checker_create(rewriter.parser);
	MemoryContextSwitchTo(caller);
	while ((events = parser_read(rewriter.parser)) != NULL)
		rewrite_events(&rewriter, events);
	error_context_stack = context.previous;
	MemoryContextDelete(scratch);
	return document;
}
