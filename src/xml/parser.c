/*
 * parser.c
 *	  Pushes a document through libxml2, piece by piece, and queues what it reports.
 *
 * The callbacks only copy their arguments.  All else happens after libxml2 has returned, where
 * errors can be raised.  Events that precede a failure are delivered before it, so that the error
 * is always about the first fault in the document.
 */
#include "postgres.h"

#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>

#include "utils/memutils.h"

#include "xml/bounds.h"
#include "xml/dtd.h"
#include "xml/input.h"
#include "xml/library.h"
#include "xml/parser.h"
#include "xml/prolog.h"

/* Holds the events of a typical piece. */
#define QUEUE_BLOCK_SIZE (256 * 1024)

/* Markup of which libxml2 holds so much is read to its end before libxml2 looks at it again. */
#define LONG_MARKUP 16384

/* libxml2 passes five pointers for each attribute. */
typedef struct SaxAttribute
{
	const char *local;
	const char *prefix;
	const char *uri;
	const char *value;
	const char *end;
} SaxAttribute;

struct Parser
{
	Library library;
	XmlInput *input;
	const Dtd *dtd;
	const char *name;
	bool allow_more;

	StringInfoData piece; /* read, and not yet given to libxml2 */
	int depth;
	bool root_seen;
	bool input_ended;
	bool finished;
	bool has_more;
	int failed_line;

	/* The start of the next document, if libxml2 has read it; in "queue". */
	char *rest;
	int rest_length;
	int rest_line;

	MemoryContext queue;
	Event *first;
	Event **last;

	xmlEntity plain_entity;
};

#define parser_of(context) ((Parser *) library_of(context))

char *
qualified_name_text(QualifiedName name)
{
	return name.prefix != NULL ? psprintf("%s:%s", name.prefix, name.local) : pstrdup(name.local);
}

void
parser_raise(const Parser *parser, const Failure *failure, int line)
{
	failure_raise(failure,
				  parser->name != NULL ? psprintf("document \"%s\"", parser->name) : "document",
				  line);
}

/* The document's own input, even within an entity. */
static inline xmlParserInputPtr
document_input(const Parser *parser)
{
	return parser->library.parser->inputTab[0];
}

/* What libxml2 has been given and has not yet parsed. */
static const char *
pending_text(const Parser *parser, int *length)
{
	xmlParserInputPtr input = document_input(parser);

	*length = input->end - input->cur;
	return (const char *) input->cur;
}

/* Queues an event with room for "size" bytes of data, or stops the parser and returns NULL. */
static inline Event *
add_event(xmlParserCtxtPtr context, EventKind kind, size_t size)
{
	Parser *parser = parser_of(context);
	Library *library = &parser->library;
	Event *event = MemoryContextAllocExtended(parser->queue, sizeof(Event) + size,
											  MCXT_ALLOC_NO_OOM | MCXT_ALLOC_HUGE);

	if (unlikely(event == NULL))
		failure_set(&library->failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
	if (unlikely(event == NULL || failed(&library->failure)))
	{
		library_proceed(context);
		return NULL;
	}
	if (context != library->parser)
		library->allowance -= sizeof(Event);
	*event = (Event){.kind = kind, .line = document_input(parser)->line, .data = event + 1};
	*parser->last = event;
	parser->last = &event->next;
	return event;
}

static inline Event *
add_text_event(xmlParserCtxtPtr context, EventKind kind, const xmlChar *text, int length)
{
	Event *event = add_event(context, kind, length + 1);

	if (event != NULL)
	{
		event->length = length;
		memcpy(event->data, text, length);
		((char *) event->data)[length] = '\0';
	}
	return event;
}

/* Copies the value to "space", and returns the space after it. */
static inline char *
set_attribute(EventAttribute *attribute, QualifiedName name, const char *value, int length,
			  char *space)
{
	*attribute = (EventAttribute){name, space, length};
	memcpy(space, value, length);
	space[length] = '\0';
	return space + length + 1;
}

static void
start_element(void *context, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
			  int nnamespaces, const xmlChar **namespaces, int nattributes, int ndefaulted,
			  const xmlChar **attribute_fields)
{
	Parser *parser = parser_of(context);
	const SaxAttribute *attributes = (const SaxAttribute *) attribute_fields;
	int count = nnamespaces + nattributes;
	size_t size = count * (sizeof(EventAttribute) + 1);
	EventAttribute *target;
	Event *event;
	char *space;

	parser->root_seen = true;
	if (++parser->depth > MAX_ELEMENT_DEPTH)
		failure_set(&parser->library.failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"elements are nested more than %d deep", MAX_ELEMENT_DEPTH);
	for (int i = 0; i < nnamespaces; i++)
		size += xmlStrlen(namespaces[2 * i + 1]);
	for (int i = 0; i < nattributes; i++)
		size += attributes[i].end - attributes[i].value;
	event = add_event(context, EVENT_START, size);
	if (event == NULL)
		return;
	event->name = (QualifiedName){(const char *) prefix, (const char *) local};
	event->length = count;

	target = event->data;
	space = (char *) (target + count);
	for (int i = 0; i < nnamespaces; i++)
	{
		const char *declared = (const char *) namespaces[2 * i];
		const char *value = namespaces[2 * i + 1] ? (const char *) namespaces[2 * i + 1] : "";
		QualifiedName name = {declared ? "xmlns" : NULL, declared ? declared : "xmlns"};

		space = set_attribute(target++, name, value, strlen(value), space);
	}
	for (const SaxAttribute *source = attributes; source < attributes + nattributes; source++)
		space = set_attribute(target++, (QualifiedName){source->prefix, source->local},
							  source->value, source->end - source->value, space);
}

static void
end_element(void *context, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
	parser_of(context)->depth--;
	add_event(context, EVENT_END, 0);
}

static void
characters(void *context, const xmlChar *text, int length)
{
	if (length > 0)
		add_text_event(context, EVENT_TEXT, text, length);
}

static void
cdata(void *context, const xmlChar *text, int length)
{
	add_text_event(context, EVENT_CDATA, text, length);
}

static void
comment(void *context, const xmlChar *text)
{
	if (!((xmlParserCtxtPtr) context)->inSubset)
		add_text_event(context, EVENT_COMMENT, text ? text : BAD_CAST "", xmlStrlen(text));
}

static void
instruction(void *context, const xmlChar *target, const xmlChar *data)
{
	Event *event;

	if (((xmlParserCtxtPtr) context)->inSubset)
		return;
	event = add_text_event(context, EVENT_INSTRUCTION, data ? data : BAD_CAST "", xmlStrlen(data));
	if (event != NULL)
		event->name.local = (const char *) target;
}

/* An external parameter entity is never read: it counts as empty. */
static void
declare_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
			   const xmlChar *system_id, xmlChar *content)
{
	if (!library_end_declaration(context))
		return;
	if (type == XML_EXTERNAL_PARAMETER_ENTITY)
		xmlSAX2EntityDecl(context, name, XML_INTERNAL_PARAMETER_ENTITY, NULL, NULL, BAD_CAST "");
	else
		xmlSAX2EntityDecl(context, name, type, public_id, system_id, content);
}

static void
ignore_attribute(void *context, const xmlChar *element, const xmlChar *name, int type, int presence,
				 const xmlChar *default_value, xmlEnumerationPtr values)
{
	xmlFreeEnumeration(values);
	library_end_declaration(context);
}

static void
ignore_element(void *context, const xmlChar *name, int type, xmlElementContentPtr content)
{
	library_end_declaration(context);
}

/* Makes libxml2 forget the defaults and types of attributes that the internal subset declares. */
static void
end_doctype(void *arg, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
	xmlParserCtxtPtr context = arg;

	xmlHashFree(context->attsDefault, xmlHashDefaultDeallocator);
	xmlHashFree(context->attsSpecial, NULL);
	context->attsDefault = context->attsSpecial = NULL;
}

static xmlEntityPtr
get_parameter_entity(void *context, const xmlChar *name)
{
	return library_expand(context, xmlSAX2GetParameterEntity(context, name));
}

/* libxml2 writes to the entities that it expands, so each document has its own copy. */
static xmlEntityPtr
copy_dtd_entity(Parser *parser, const xmlChar *name)
{
	xmlDocPtr document = parser->library.parser->myDoc;
	const Entity *entity = parser->dtd ? dtd_find_entity(parser->dtd, (const char *) name) : NULL;

	if (entity == NULL || document == NULL)
		return NULL;
	if (document->intSubset == NULL)
		xmlCreateIntSubset(document, NULL, NULL, NULL);
	return xmlAddDocEntity(document, name, entity->type, NULL, NULL, BAD_CAST entity->text);
}

static xmlEntityPtr
find_entity(Parser *parser, const xmlChar *name)
{
	Failure *failure = &parser->library.failure;
	xmlEntityPtr entity = xmlGetDocEntity(parser->library.parser->myDoc, name);

	if (entity == NULL)
		entity = copy_dtd_entity(parser, name);
	if (entity == NULL)
		failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "entity \"%s\" is not declared", name);
	else if (entity->etype != XML_INTERNAL_GENERAL_ENTITY)
	{
		if (failure_set(failure, ERRCODE_FEATURE_NOT_SUPPORTED, "entity \"%s\" is external", name))
			failure->hint = "A document cannot refer to a file or a web address.  Expand the "
							"entity first, for example with xmllint --noent.";
	}
	else if (entity->length > LONG_MARKUP)
		check_attribute_count((const char *) entity->content, failure);
	return entity;
}

static xmlEntityPtr
get_entity(void *arg, const xmlChar *name)
{
	xmlParserCtxtPtr context = arg;
	Parser *parser = parser_of(context);
	xmlEntityPtr entity;

	if (context->inSubset)
		return library_expand(context, xmlGetDocEntity(context->myDoc, name));
	entity = library_expand(context, find_entity(parser, name));

	/*
	 * libxml2 sets up a parser for each reference in content, except to a predefined entity, whose
	 * text it just reports.  That is right for any text without markup, and many times faster.
	 */
	if (entity != NULL && context->instate == XML_PARSER_CONTENT && entity->content != NULL &&
		strpbrk((const char *) entity->content, "<&]") == NULL)
	{
		parser->plain_entity = (xmlEntity){.type = XML_ENTITY_DECL,
										   .etype = XML_INTERNAL_PREDEFINED_ENTITY,
										   .name = entity->name,
										   .content = entity->content,
										   .length = entity->length};
		return &parser->plain_entity;
	}
	return entity;
}

bool
parser_has_unparsed_entity(const Parser *parser, const char *name)
{
	xmlEntityPtr own = xmlGetDocEntity(parser->library.parser->myDoc, BAD_CAST name);
	const Entity *registered = dtd_find_entity(parser->dtd, name);

	if (own != NULL)
		return own->etype == XML_EXTERNAL_GENERAL_UNPARSED_ENTITY;
	return registered != NULL && registered->type == XML_EXTERNAL_GENERAL_UNPARSED_ENTITY;
}

static const xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
										.startDocument = xmlSAX2StartDocument,
										.internalSubset = xmlSAX2InternalSubset,
										.externalSubset = end_doctype,
										.entityDecl = declare_entity,
										.unparsedEntityDecl = xmlSAX2UnparsedEntityDecl,
										.attributeDecl = ignore_attribute,
										.elementDecl = ignore_element,
										.getEntity = get_entity,
										.getParameterEntity = get_parameter_entity,
										.startElementNs = start_element,
										.endElementNs = end_element,
										.characters = characters,
										.ignorableWhitespace = characters,
										.cdataBlock = cdata,
										.comment = comment,
										.processingInstruction = instruction};

static void
locate(Library *library)
{
	Parser *parser = (Parser *) library;

	parser->failed_line = document_input(parser)->line;
}

static void
found_next_document(Parser *parser)
{
	parser->finished = parser->has_more = true;
	if (!parser->allow_more && failure_set(&parser->library.failure, ERRCODE_INVALID_XML_DOCUMENT,
										   "a second document follows the root element"))
		parser->library.failure.hint = "xpra.load_files() splits a file of several documents.";
}

/*
 * libxml2 has met something after the root element that is no comment or processing instruction.
 * It is about to drop its input, so that is saved if it may be a further document.
 */
static void
handle_trailing_text(Parser *parser)
{
	int length;
	const char *rest = pending_text(parser, &length);
	const char *start = skip_padding(rest);
	char *copy;

	if (*start != '\0' &&
		(*start != '<' || start[1] == '/' || start[1] == '?' ||
		 (start[1] == '!' && start[2] != 'D' && start[2] != '\0' && start == rest)))
	{
		failure_set(&parser->library.failure, ERRCODE_INVALID_XML_DOCUMENT,
					"text follows the root element");
		return;
	}
	copy = MemoryContextAllocExtended(parser->queue, length + 1, MCXT_ALLOC_NO_OOM);
	if (copy == NULL)
	{
		failure_set(&parser->library.failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
		return;
	}
	parser->rest = memcpy(copy, rest, length);
	parser->rest_length = length;
	parser->rest_line = document_input(parser)->line;
	found_next_document(parser);
}

static bool
handle_error(Library *library, const xmlError *error)
{
	Parser *parser = (Parser *) library;
	Failure *failure = &library->failure;

	if (parser->has_more)
		return true;
	if (error->code == XML_ERR_DOCUMENT_END && parser->root_seen && parser->depth == 0)
		handle_trailing_text(parser);
	else if (error->code == XML_ERR_DOCUMENT_END && parser->depth > 0)
		failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "input ends inside element \"%s\"",
					library->parser->name);
	else if (error->code == XML_ERR_DOCUMENT_END || error->code == XML_ERR_DOCUMENT_EMPTY)
		failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "root element is missing");
	else if (error->domain == XML_FROM_NAMESPACE)
	{
		/* A DTD knows nothing of namespaces.  But libxml2 drops a declaration that it rejects. */
		return error->code != XML_NS_ERR_XML_NAMESPACE;
	}
	else
		return error->code == XML_DTD_DUP_TOKEN || error->code == XML_ERR_ENTITY_PROCESSING;
	return true;
}

/* Adds to "piece".  An input that fails also ends. */
static bool
read_piece(Parser *parser)
{
	parser->input_ended = !xml_input_read(parser->input, &parser->piece);
	return !parser->input_ended;
}

/* libxml2 can lose its way in a DOCTYPE that comes in several pieces. */
static void
read_prolog(Parser *parser)
{
	Failure *failure = &parser->library.failure;
	Prolog prolog;
	int separators = 0;

	while ((prolog = prolog_scan(parser->piece.data)).kind == PROLOG_INCOMPLETE)
	{
		if (parser->piece.len > MAX_DTD_MB * MEGABYTE)
			failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "prolog is larger than %d MB",
						MAX_DTD_MB);
		if (failed(failure) || !read_piece(parser))
			break;
	}
	if (parser->input_ended && !failed(xml_input_failure(parser->input)) &&
		starts_with(parser->piece.data + prolog.start, "<!DOCTYPE"))
		failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "input ends inside the DOCTYPE");
	if (prolog.end - prolog.start > LONG_MARKUP)
	{
		char *doctype = pnstrdup(parser->piece.data, prolog.end);

		check_group_size(doctype, &separators, failure);
		pfree(doctype);
	}
}

Parser *
parser_create(XmlInput *input, const Dtd *dtd, const char *name, bool allow_more)
{
	Parser *parser = palloc0(sizeof(Parser));
	Library *library = &parser->library;

	parser->input = input;
	parser->dtd = dtd;
	parser->name = name;
	parser->allow_more = allow_more;
	parser->queue = AllocSetContextCreate(CurrentMemoryContext, "xpra events", QUEUE_BLOCK_SIZE,
										  QUEUE_BLOCK_SIZE, QUEUE_BLOCK_SIZE);
	library->allowance = ENTITY_ALLOWANCE_MB * MEGABYTE;
	library->handle_error = handle_error;
	library->locate = locate;
	xmlInitParser();
	library_adopt(library, xmlCreatePushParserCtxt(NULL, NULL, NULL, 0, NULL), &callbacks, 0);

	initStringInfo(&parser->piece);
	parser->failed_line = document_input(parser)->line = xml_input_begin(input, &parser->piece);
	read_prolog(parser);
	return parser;
}

/* What ends the markup that libxml2 is waiting in.  NULL for a tag. */
static const char *
markup_terminator(const Parser *parser, const char *pending)
{
	if (parser->library.parser->instate == XML_PARSER_CDATA_SECTION)
		return "]]>";
	if (starts_with(pending, "<!--"))
		return "-->";
	return starts_with(pending, "<?") ? "?>" : NULL;
}

/* libxml2 scans unfinished markup anew for each piece, which would take quadratic time. */
static void
read_long_markup(Parser *parser, const char *pending, int npending)
{
	Failure *failure = &parser->library.failure;
	MarkupScan scan = {markup_terminator(parser, pending)};
	bool ended = markup_scan(&scan, pending + (*pending == '<'), failure) != NULL;

	do
	{
		int start = parser->piece.len;

		if (!read_piece(parser))
			break;
		ended = ended || markup_scan(&scan, parser->piece.data + start, failure) != NULL;
		if (npending + start > MAX_MARKUP_MB * MEGABYTE)
			failure_set(
				failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
				"tag, comment, processing instruction or CDATA section is larger than %d MB",
				MAX_MARKUP_MB);
	} while (!ended && !failed(failure));
}

/* Gives "piece" to libxml2.  With "last", it has to be the document's last. */
static void
push_piece(Parser *parser, bool last)
{
	Library *library = &parser->library;

	library->allowance = Min(library->allowance + (int64) parser->piece.len * ENTITY_GROWTH,
							 ENTITY_ALLOWANCE_MB * MEGABYTE);
	library_enter(library, NULL);
	if (!failed(&library->failure) &&
		xmlParseChunk(library->parser, parser->piece.data, parser->piece.len, last) != 0 &&
		library->parser->disableSAX && !parser->has_more)
		failure_set(&library->failure, ERRCODE_INVALID_XML_DOCUMENT, "XML is not well-formed");
	library_leave(library);
	resetStringInfo(&parser->piece);
}

static void
end_input(Parser *parser)
{
	const Failure *failure = xml_input_failure(parser->input);
	int npending;
	const char *pending = pending_text(parser, &npending);

	parser->finished = true;
	if (failed(failure))
	{
		parser->library.failure = *failure;
		parser->failed_line = document_input(parser)->line + count_lines(pending, npending);
	}
	else
		push_piece(parser, true);
}

static void
advance(Parser *parser)
{
	int npending;
	const char *pending = pending_text(parser, &npending);

	if (parser->piece.len > 0)
		push_piece(parser, false);
	else if (parser->input_ended)
		end_input(parser);
	else if (parser->root_seen && parser->depth == 0 && *skip_padding(pending) == '\0' &&
			 xml_input_at_declaration(parser->input))
	{
		parser->failed_line = document_input(parser)->line + count_lines(pending, npending);
		xml_input_end(parser->input, "", 0, parser->failed_line);
		found_next_document(parser);
	}
	else if (npending > LONG_MARKUP && *pending == '&' &&
			 parser->library.parser->instate == XML_PARSER_CONTENT)
	{
		/* A stray ampersand: libxml2 would wait for a semicolon to the end of the input. */
		parser->finished = true;
		push_piece(parser, true);
	}
	else
	{
		if (npending > LONG_MARKUP)
			read_long_markup(parser, pending, npending);
		else
			read_piece(parser);
		push_piece(parser, false);
	}
}

Event *
parser_read(Parser *parser)
{
	Failure *failure = &parser->library.failure;

	MemoryContextReset(parser->queue);
	parser->first = NULL;
	parser->last = &parser->first;
	while (parser->first == NULL && !parser->finished && !failed(failure))
		advance(parser);
	if (parser->rest != NULL)
		xml_input_end(parser->input, parser->rest, parser->rest_length, parser->rest_line);
	parser->rest = NULL;
	if (parser->first == NULL && failed(failure))
		parser_raise(parser, failure, parser->failed_line);
	return parser->first;
}

bool
parser_has_more(const Parser *parser)
{
	return parser->has_more;
}
