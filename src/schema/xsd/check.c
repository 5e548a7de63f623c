/*
 * check.c
 *	  Passes the parser's events to libxml2's streaming validator.
 *
 * The validator's SAX callbacks are called directly, so libxml2 parses nothing here.  It has its
 * schema already, and therefore ignores xsi:schemaLocation.  Its error handler only keeps a copy of
 * the first error, which is raised once the callback has returned.
 */
#include "postgres.h"

#include "compat/libxml2.h"
#include "schema/xsd/check.h"
#include "schema/xsd/refusal.h"
#include "xml/name_table.h"

/* libxml2 copies a value whenever a piece is added to it, so it gets few and large ones. */
#define TEXT_PIECE_SIZE (4 * MEGABYTE)

/* libxml2 expects this of its parser for an "&" in an attribute, and turns it back. */
#define AMPERSAND "&#38;"

/* The scopes of XsdCheck.kept. */
#define SCOPE_URIS 0
#define SCOPE_PREFIXES 1

/* libxml2 takes arrays of these as arrays of pointers. */
typedef struct SaxNamespace
{
	const char *prefix;
	const char *uri;
} SaxNamespace;

typedef struct SaxAttribute
{
	const char *local;
	const char *prefix;
	const char *uri;
	const char *value;
	const char *end;
} SaxAttribute;

typedef struct OpenElement
{
	QualifiedName name;
	const char *uri;
} OpenElement;

typedef struct XsdCheck
{
	EventCheck check;
	MemoryContext context;
	MemoryContextCallback closer;

	xmlSchemaValidCtxtPtr validator;
	xmlSchemaSAXPlugPtr plug;
	xmlSAXHandlerPtr sax;
	void *sax_arg;
	xmlError error; /* the first */

	OpenElement *open; /* starts with the document node */
	int depth;
	int max_depth;

	/* libxml2 holds on to the names of open elements and to their bindings. */
	NameTable *kept;
	List *uris;
	Scene scene;

	SaxNamespace *namespaces;
	SaxAttribute *attributes;
	int capacity;  /* of both */
	List *escaped; /* the values among them that are copies */

	StringInfoData text; /* that libxml2 has not had yet */
	bool has_words;		 /* some text since the last tag is not blank */
} XsdCheck;

static void
keep_error(void *arg, LibxmlError *error)
{
	XsdCheck *self = arg;

	if (error->level >= XML_ERR_ERROR && self->error.code == XML_ERR_OK)
		xmlCopyError(error, &self->error);
}

/* Raises an error if the validator has found a fault.  It is lost after one, and gets no more. */
static inline void
check_verdict(XsdCheck *self, Parser *parser, const Event *event)
{
	if (likely(xmlSchemaIsValid(self->validator) == 1))
		return;
	self->scene.element = self->open[self->depth].name;
	self->scene.uri = self->open[self->depth].uri;
	self->scene.parent = self->open[self->depth - 1].name;
	refuse_document(parser, event, &self->error, &self->scene);
}

/* A copy that lasts as long as the check.  The parser limits the number of distinct ones. */
static const char *
keep(XsdCheck *self, int scope, const char *text)
{
	List **texts = scope == SCOPE_URIS ? &self->uris : &self->scene.prefixes;
	int number = name_table_find(self->kept, scope, text);

	if (number < 0)
	{
		MemoryContext caller = MemoryContextSwitchTo(self->context);

		*texts = lappend(*texts, pstrdup(text));
		number = name_table_add(self->kept, scope, llast(*texts), list_length(*texts) - 1);
		MemoryContextSwitchTo(caller);
	}
	return list_nth(*texts, number);
}

static void
pass_text(XsdCheck *self, Parser *parser, const Event *event)
{
	if (self->text.len == 0)
		return;
	self->sax->characters(self->sax_arg, BAD_CAST self->text.data, self->text.len);
	resetStringInfo(&self->text);
	check_verdict(self, parser, event);
}

static void
pass_text_before_tag(XsdCheck *self, Parser *parser, const Event *event)
{
	self->scene.at = AT_TEXT;
	pass_text(self, parser, event);
	self->has_words = false;
}

/* The first words are passed at once, so that a refusal of them has their place. */
static void
add_text(EventCheck *check, Parser *parser, const Event *event)
{
	XsdCheck *self = (XsdCheck *) check;
	const char *text = event->data;
	bool starts_words = !self->has_words && text[strspn(text, BLANKS)] != '\0';
	Scene *scene = &self->scene;
	int shown = Min(event->length, (int) sizeof(scene->value) - 1 - scene->value_length);

	memcpy(scene->value + scene->value_length, text, shown);
	scene->value_length += shown;
	scene->at = AT_TEXT;
	appendBinaryStringInfo(&self->text, text, event->length);
	self->has_words |= starts_words;
	if (starts_words || self->text.len >= TEXT_PIECE_SIZE)
		pass_text(self, parser, event);
}

static const char *
escape_ampersands(XsdCheck *self, const char *value)
{
	StringInfoData escaped;

	initStringInfo(&escaped);
	for (; *value != '\0'; value++)
	{
		if (*value == '&')
			appendStringInfoString(&escaped, AMPERSAND);
		else
			appendStringInfoChar(&escaped, *value);
	}
	self->escaped = lappend(self->escaped, escaped.data);
	return escaped.data;
}

static SaxAttribute
make_attribute(XsdCheck *self, const EventAttribute *attribute)
{
	QualifiedName name = attribute->name;
	SaxAttribute result = {name.local, name.prefix, NULL, attribute->value,
						   attribute->value + attribute->length};

	if (name.prefix != NULL)
		result.uri = namespace_uri(self->scene.namespaces, name.prefix);
	if (unlikely(strstr(attribute->value, AMPERSAND) != NULL))
	{
		result.value = escape_ampersands(self, attribute->value);
		result.end = result.value + strlen(result.value);
	}
	return result;
}

static SaxNamespace
make_namespace(XsdCheck *self, const char *prefix, const char *uri)
{
	prefix = keep(self, SCOPE_PREFIXES, prefix);
	return (SaxNamespace){prefix[0] != '\0' ? prefix : NULL, keep(self, SCOPE_URIS, uri)};
}

static const OpenElement *
push_element(XsdCheck *self, QualifiedName name)
{
	const char *uri = namespace_uri(self->scene.namespaces, name.prefix != NULL ? name.prefix : "");
	const char *outer = self->open[self->depth].uri;

	if (++self->depth == self->max_depth)
		self->open = repalloc(self->open, (self->max_depth *= 2) * sizeof(OpenElement));
	if (uri != NULL)
		uri = outer != NULL && strcmp(outer, uri) == 0 ? outer : keep(self, SCOPE_URIS, uri);
	self->open[self->depth] = (OpenElement){name, uri};
	return &self->open[self->depth];
}

static void
pass_start_tag(XsdCheck *self, const OpenElement *element, const EventAttribute *attributes,
			   int count)
{
	int nnamespaces = 0;
	int nattributes = 0;

	if (count >= self->capacity)
	{
		self->capacity = count + 1;
		self->namespaces = repalloc(self->namespaces, self->capacity * sizeof(SaxNamespace));
		self->attributes = repalloc(self->attributes, self->capacity * sizeof(SaxAttribute));
	}

	/* The validator does not know that a value such as "xml:lang" needs no declaration. */
	if (self->depth == 1)
		self->namespaces[nnamespaces++] =
			make_namespace(self, "xml", namespace_uri(self->scene.namespaces, "xml"));
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		const char *prefix = declared_prefix(attribute->name);

		if (prefix != NULL)
			self->namespaces[nnamespaces++] = make_namespace(self, prefix, attribute->value);
		else
			self->attributes[nattributes++] = make_attribute(self, attribute);
	}
	self->sax->startElementNs(self->sax_arg, BAD_CAST element->name.local,
							  BAD_CAST element->name.prefix, BAD_CAST element->uri, nnamespaces,
							  (const xmlChar **) self->namespaces, nattributes, 0,
							  (const xmlChar **) self->attributes);
	list_free_deep(self->escaped);
	self->escaped = NIL;
}

static void
start_element(EventCheck *check, Parser *parser, const Event *event,
			  const EventAttribute *attributes, int count, const NamespaceChecker *namespaces)
{
	XsdCheck *self = (XsdCheck *) check;

	CHECK_FOR_INTERRUPTS();
	pass_text_before_tag(self, parser, event);
	self->scene.at = AT_START_TAG;
	self->scene.namespaces = namespaces;
	self->scene.attributes = attributes;
	self->scene.nattributes = count;
	self->scene.value_length = 0;
	pass_start_tag(self, push_element(self, event->name), attributes, count);
	check_verdict(self, parser, event);
}

static void
end_element(EventCheck *check, Parser *parser, const Event *event)
{
	XsdCheck *self = (XsdCheck *) check;
	const OpenElement *element = &self->open[self->depth];

	pass_text_before_tag(self, parser, event);
	self->scene.at = AT_END_TAG;
	self->sax->endElementNs(self->sax_arg, BAD_CAST element->name.local,
							BAD_CAST element->name.prefix, BAD_CAST element->uri);
	check_verdict(self, parser, event);
	self->depth--;
}

static void
free_validator(void *arg)
{
	XsdCheck *self = arg;

	xmlSchemaSAXUnplug(self->plug);
	xmlSchemaFreeValidCtxt(self->validator);
	xmlResetError(&self->error);
}

static void
start_validator(XsdCheck *self, xmlSchemaPtr schema)
{
	self->closer = (MemoryContextCallback){.func = free_validator, .arg = self};
	MemoryContextRegisterResetCallback(self->context, &self->closer);
	self->validator = xmlSchemaNewValidCtxt(schema);
	xmlSchemaSetValidStructuredErrors(self->validator, keep_error, self);
	self->plug = xmlSchemaSAXPlug(self->validator, &self->sax, &self->sax_arg);
	if (self->plug == NULL)
		ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
}

EventCheck *
xsd_check_create(xmlSchemaPtr schema, const char *target_namespace, MemoryContext context)
{
	MemoryContext caller = MemoryContextSwitchTo(context);
	XsdCheck *self = palloc0(sizeof(XsdCheck));

	self->check = (EventCheck){start_element, end_element, add_text};
	self->context = context;
	self->scene.target_namespace = target_namespace;
	self->kept = name_table_create();
	self->max_depth = self->capacity = 16;
	self->open = palloc0(self->max_depth * sizeof(OpenElement));
	self->namespaces = palloc(self->capacity * sizeof(SaxNamespace));
	self->attributes = palloc(self->capacity * sizeof(SaxAttribute));
	initStringInfo(&self->text);
	start_validator(self, schema);
	MemoryContextSwitchTo(caller);
	return &self->check;
}
