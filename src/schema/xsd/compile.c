/*
 * compile.c
 *	  Has libxml2 compile the documents of an XML Schema.
 *
 * libxml2 asks a global loader for each document, and reports some errors to a global handler.
 * Both are shared with the built-in xml type, so nothing may raise an error until they are put
 *back.
 */
#include "postgres.h"

#include <libxml/parserInternals.h>

#include "compat/libxml2.h"
#include "schema/xsd/compile.h"

/* A document's URL is this, and its position in the list. */
#define URL_PREFIX "xpra:/"

#define XML_URI "http://www.w3.org/XML/1998/namespace"

typedef struct Complaint
{
	int code; /* 0 if there is none */
	int document;
	int element;
	char message[1024];
} Complaint;

typedef struct Compilation
{
	const List *documents;
	char **texts;
	Complaint error;		  /* the first */
	Complaint skipped_import; /* the first; its message is the namespace */
} Compilation;

/* The loader is given no argument. */
static const Compilation *current = NULL;

static char *
text_with_locations(const XsdDocument *document)
{
	StringInfoData text;
	int done = 0;
	ListCell *cell;

	initStringInfo(&text);
	foreach(cell, document->links)
	{
		const XsdLink *link = lfirst(cell);

		appendBinaryStringInfo(&text, document->tags.data + done, link->offset - done);
		if (link->target >= 0)
			appendStringInfo(&text, " schemaLocation=\"" URL_PREFIX "%d\"", link->target);
		done = link->offset;
	}
	appendStringInfoString(&text, document->tags.data + done);
	return text.data;
}

/* The position of the document that has this URL, or -1. */
static int
document_number(const char *url)
{
	long number;

	if (url == NULL || !starts_with(url, URL_PREFIX))
		return -1;
	number = strtol(url + strlen(URL_PREFIX), NULL, 10);
	return number >= 0 && number < list_length(current->documents) ? (int) number : -1;
}

static xmlParserInputPtr
load_document(const char *url, const char *public_id, xmlParserCtxtPtr context)
{
	int number = document_number(url);
	xmlParserInputPtr input =
		number >= 0 ? xmlNewStringInputStream(context, BAD_CAST current->texts[number]) : NULL;

	if (input != NULL)
		input->filename = (char *) xmlStrdup(BAD_CAST url);
	return input;
}

/* How many elements start before this node.  The documents have no other nodes but attributes. */
static int
count_preceding(const xmlNode *node)
{
	const xmlNode *other = xmlDocGetRootElement(node->doc);
	int count = 0;

	for (; other != NULL && other != node; count++)
	{
		if (other->children != NULL)
		{
			other = other->children;
			continue;
		}
		while (other != NULL && other->next == NULL)
			other = other->parent;
		other = other != NULL ? other->next : NULL;
	}
	return other != NULL ? count : 0;
}

static void
keep_first(Complaint *complaint, LibxmlError *error, const char *message)
{
	const xmlNode *node = error->domain == XML_FROM_SCHEMASP ? error->node : NULL;

	if (complaint->code != 0)
		return;
	complaint->code = error->code;
	strlcpy(complaint->message, message != NULL ? message : "", sizeof(complaint->message));
	if (node == NULL || node->doc == NULL || document_number((const char *) node->doc->URL) < 0)
		return;
	complaint->document = document_number((const char *) node->doc->URL);
	complaint->element = count_preceding(node->type == XML_ATTRIBUTE_NODE ? node->parent : node);
}

/* A faulty pattern is reported twice, and only the second time with its place. */
static void
note_error(void *arg, LibxmlError *error)
{
	Compilation *compilation = arg;

	if (error->code == XML_SCHEMAP_WARN_SKIP_SCHEMA)
		keep_first(&compilation->skipped_import, error, error->str2);
	else if (error->level >= XML_ERR_ERROR &&
			 (error->domain == XML_FROM_SCHEMASP || error->level == XML_ERR_FATAL) &&
			 error->domain != XML_FROM_REGEXP)
		keep_first(&compilation->error, error, error->message);
}

static xmlSchemaPtr
run_compiler(Compilation *compilation)
{
	xmlExternalEntityLoader saved_loader = xmlGetExternalEntityLoader();
	xmlStructuredErrorFunc saved_handler = xmlStructuredError;
	void *saved_handler_arg = xmlStructuredErrorContext;
	xmlSchemaParserCtxtPtr context;
	xmlSchemaPtr schema;

	current = compilation;
	xmlSetExternalEntityLoader(load_document);
	xmlSetStructuredErrorFunc(compilation, note_error);
	context = xmlSchemaNewParserCtxt(URL_PREFIX "0");
	xmlSchemaSetParserStructuredErrors(context, note_error, compilation);
	schema = xmlSchemaParse(context);
	xmlSchemaFreeParserCtxt(context);
	xmlSetStructuredErrorFunc(saved_handler_arg, saved_handler);
	xmlSetExternalEntityLoader(saved_loader);
	current = NULL;
	return schema;
}

static const char *
hint_for(const Complaint *error)
{
	static const char *const newer[] = {"}assert",	 "}alternative",		"}openContent",
										"}override", "'defaultAttributes'", "}defaultOpenContent"};

	if (error->code == XML_SCHEMAP_SRC_RESOLVE && strstr(error->message, XML_URI) != NULL)
		return "Import that namespace, and pass the text of http://www.w3.org/2001/xml.xsd in the "
			   "argument \"modules\", under the key \"" XML_URI "\".";
	if (error->code == XML_SCHEMAP_SRC_RESOLVE)
		return "Check the name and its prefix.  If an import gives no schemaLocation, pass its text "
			   "in the argument \"modules\", under its namespace.";
	for (int i = 0; i < lengthof(newer); i++)
	{
		if (strstr(error->message, newer[i]) != NULL)
			return "This belongs to XML Schema 1.1, and only 1.0 is supported.";
	}
	return NULL;
}

static void
report_error(const Compilation *compilation)
{
	const Complaint *error = &compilation->error;
	Failure failure = {.detail = error->code != 0 ? pchomp(error->message) : NULL,
					   .hint = hint_for(error)};

	if (error->code == XML_ERR_NO_MEMORY)
		ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
	failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT,
				error->code == XML_SCHEMAP_SRC_RESOLVE		   ? "a name is not declared"
				: error->code == XML_SCHEMAP_NOT_DETERMINISTIC ? "content model is ambiguous"
															   : "declaration is not valid");
	xsd_document_report(ERROR, &failure, list_nth(compilation->documents, error->document),
						error->element);
}

static void
report_skipped_import(const Compilation *compilation, Warnings *warnings)
{
	const Complaint *import = &compilation->skipped_import;
	Failure flaw = {.hint = "Import one module that includes all of that namespace."};

	failure_set(&flaw, ERRCODE_INVALID_XML_DOCUMENT,
				"import is ignored, as the namespace \"%s\" has come from another module",
				import->message);
	if (warnings_admit(warnings, &flaw, "XML Schema"))
		xsd_document_report(WARNING, &flaw, list_nth(compilation->documents, import->document),
							import->element);
}

static void
free_schema(void *arg)
{
	xmlSchemaFree(arg);
}

xmlSchemaPtr
xsd_compile(const List *documents, Warnings *warnings, MemoryContext owner)
{
	Compilation compilation = {documents, palloc(list_length(documents) * sizeof(char *))};
	MemoryContextCallback *closer = MemoryContextAlloc(owner, sizeof(MemoryContextCallback));
	xmlSchemaPtr schema;

	for (int i = 0; i < list_length(documents); i++)
		compilation.texts[i] = text_with_locations(list_nth(documents, i));
	xmlInitParser();
	schema = run_compiler(&compilation);
	*closer = (MemoryContextCallback){.func = free_schema, .arg = schema};
	MemoryContextRegisterResetCallback(owner, closer);
	if (compilation.skipped_import.code != 0)
		report_skipped_import(&compilation, warnings);
	if (schema == NULL || compilation.error.code != 0)
		report_error(&compilation);
	return schema;
}
