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

typedef struct OpenTag
{
	QualifiedName name;
	int start;	/* in XsdDocument.tags */
	int occurs; /* where its minOccurs and maxOccurs are, at the end of the tag */
	bool is_unbounded;
	bool has_particle;
} OpenTag;

typedef struct Rewriter
{
	XsdDocument *document;
	XsdForm form;
	Extent *extent;
	Parser *parser;
	NamespaceChecker *namespaces;
	int depth;
	int remark_depth; /* that of the open xs:documentation or xs:appinfo, or 0 */
	OpenTag open[MAX_XSD_DEPTH + 1];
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
	const char *value = unprefixed_value(attributes, count, name);

	return value != NULL ? pstrdup(value) : NULL;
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

static bool
is_named(const EventAttribute *attribute, const char *name)
{
	return attribute->name.prefix == NULL && strcmp(attribute->name.local, name) == 0;
}

/* Writes minOccurs and maxOccurs, or else the others. */
static void
write_attributes(StringInfo tags, const EventAttribute *attributes, int count, bool occurs)
{
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		if (is_named(attribute, "schemaLocation") ||
			occurs != (is_named(attribute, "minOccurs") || is_named(attribute, "maxOccurs")))
			continue;
		write_name(tags, " ", attribute->name);
		appendStringInfoChar(tags, '=');
		append_attribute_value(tags, attribute->value);
	}
}

static void
write_start_tag(Rewriter *rewriter, const Event *event, const EventAttribute *attributes, int count)
{
	XsdDocument *document = rewriter->document;
	OpenTag *tag = &rewriter->open[rewriter->depth];
	const char *max_occurs = unprefixed_value(attributes, count, "maxOccurs");
	Position *position = palloc(sizeof(Position));

	*position = parser_position(rewriter->parser, event);
	document->positions = lappend(document->positions, position);
	*tag = (OpenTag){qualified_name_copy(event->name), document->tags.len,
					 .is_unbounded = max_occurs != NULL && strcmp(max_occurs, "unbounded") == 0};
	tag[-1].has_particle |= strcmp(event->name.local, "annotation") != 0;

	write_name(&document->tags, "<", event->name);
	write_attributes(&document->tags, attributes, count, false);
	if (rewriter->depth == 2 && is_xsd_reference(event->name.local))
		add_link(document, attributes, count);
	tag->occurs = document->tags.len;
	write_attributes(&document->tags, attributes, count, true);
	appendStringInfoChar(&document->tags, '>');
}

static void
write_end_tag(StringInfo tags, QualifiedName name)
{
	write_name(tags, "</", name);
	appendStringInfoChar(tags, '>');
}

/* An empty choice stays: it allows no whitespace, and would within a sequence. */
static bool
needs_counter(const OpenTag *tag)
{
	return tag->is_unbounded && (strcmp(tag->name.local, "group") == 0 ||
								 (strcmp(tag->name.local, "choice") == 0 && tag->has_particle));
}

/* Puts the element that has just ended into a sequence, which takes over its occurrences. */
static void
wrap_in_sequence(StringInfo tags, const OpenTag *tag)
{
	QualifiedName sequence = {.prefix = tag->name.prefix, .local = "sequence"};
	char *element = pstrdup(tags->data + tag->start);
	const char *occurs = element + (tag->occurs - tag->start);
	const char *rest = strchr(occurs, '>');

	tags->len = tag->start;
	write_name(tags, "<", sequence);
	appendBinaryStringInfo(tags, occurs, rest + 1 - occurs);
	appendBinaryStringInfo(tags, element, occurs - element);
	appendStringInfoString(tags, rest);
	write_end_tag(tags, sequence);
	pfree(element);
}

/* "text" is the value of an attribute that names a type or a declaration, or NULL. */
static bool
names_id(const Rewriter *rewriter, const char *text)
{
	QualifiedName name;

	if (text == NULL)
		return false;
	name = qualified_name_split(text, strlen(text));
	if (strcmp(text, "xml:id") == 0 || strcmp(text, "xml:specialAttrs") == 0)
		return true;
	return starts_with(name.local, "ID") && in_xsd_namespace(rewriter, name);
}

static void
note_ids(Rewriter *rewriter, const EventAttribute *attributes, int count)
{
	static const char *const references[] = {"type", "base", "itemType", "ref"};

	for (int i = 0; i < lengthof(references); i++)
		rewriter->document->uses_ids |=
			names_id(rewriter, unprefixed_value(attributes, count, references[i]));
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
check_version(const Rewriter *rewriter, const Event *event)
{
	static const char *const newer[] = {"alternative",		"assert",	   "assertion",
										"explicitTimezone", "openContent", "defaultOpenContent",
										"override"};
	Failure failure = {.hint = "Only XML Schema 1.0 is supported."};

	for (int i = 0; i < lengthof(newer); i++)
	{
		if (strcmp(event->name.local, newer[i]) != 0 || !in_xsd_namespace(rewriter, event->name))
			continue;
		failure_set(&failure, ERRCODE_FEATURE_NOT_SUPPORTED,
					"element \"%s\" belongs to XML Schema 1.1", event->name.spelt);
		parser_raise(rewriter->parser, &failure, event, NULL);
	}
}

static void
start_element(Rewriter *rewriter, const Event *event)
{
	int count;
	const EventAttribute *attributes = parser_apply_subset(rewriter->parser, event, &count);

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
	check_version(rewriter, event);
	note_ids(rewriter, attributes, count);
	extent_add_tag(rewriter->extent, rewriter->depth, event->name.local, attributes, count);
	write_start_tag(rewriter, event, attributes, count);
}

static void
end_element(Rewriter *rewriter)
{
	if (rewriter->remark_depth == rewriter->depth)
		rewriter->remark_depth = 0;
	if (rewriter->remark_depth == 0)
	{
		const OpenTag *tag = &rewriter->open[rewriter->depth];

		write_end_tag(&rewriter->document->tags, tag->name);
		if (rewriter->form == XSD_WITHOUT_COUNTERS && needs_counter(tag))
			wrap_in_sequence(&rewriter->document->tags, tag);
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
				qualified_name_text(rewriter->open[rewriter->depth].name));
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

XsdDocument *
xsd_document_read(const char *address, const char *stored, XsdForm form, Extent *extent)
{
	XsdDocument *document = palloc0(sizeof(XsdDocument));
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra XSD reader", ALLOCSET_DEFAULT_SIZES);
	Rewriter rewriter = {document, form, extent};
	MemoryContext caller;
	const Event *events;

	document->address = address;
	document->stored = stored;
	initStringInfo(&document->tags);
	refuse_other_formats(document);

	caller = MemoryContextSwitchTo(scratch);
	rewriter.parser = parser_create(open_stored(document), NULL, NULL, NULL, false);
	parser_set_subject(rewriter.parser, xsd_document_name(address));
	parser_set_unvalidated(rewriter.parser);
	rewriter.namespaces = namespace_checker_create(rewriter.parser);
	MemoryContextSwitchTo(caller);
	while ((events = parser_read(rewriter.parser)) != NULL)
		rewrite_events(&rewriter, events);
	MemoryContextDelete(scratch);
	return document;
}
