/*
 * compile.c
 *	  Has libxml2 compile the documents of an XML Schema.
 *
 * libxml2 asks a global loader for each document, and reports some errors to a global handler.
 * The built-in xml type shares both, so nothing may raise an error until they are put back.
 */
#include "postgres.h"

#include <libxml/parserInternals.h>
#include <libxml/xmlschemastypes.h>

#include "compat/libxml2.h"
#include "schema/xsd/compile.h"

/* A document's URL is this, and its position in the list. */
#define URL_PREFIX "xpra:/"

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
	if (error->code == XML_SCHEMAP_SRC_RESOLVE && strstr(error->message, XML_URI) != NULL)
		return "Add <xs:import namespace=\"" XML_URI "\"/>, which needs no module.";
	if (error->code == XML_SCHEMAP_SRC_RESOLVE)
		return "Check the name and its prefix.  If an import gives no schemaLocation, pass its text "
			   "in the argument \"modules\", under its namespace.";
	return NULL;
}

static void
report_error(const Compilation *compilation)
{
	const Complaint *error = &compilation->error;
	Failure failure = {.detail = error->code != 0 ? pchomp(error->message) : NULL,
					   .hint = hint_for(error)};

	failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT,
				error->code == XML_SCHEMAP_SRC_RESOLVE		   ? "a name is not declared"
				: error->code == XML_SCHEMAP_NOT_DETERMINISTIC ? "content model is ambiguous"
															   : "declaration is not valid");
	xsd_document_report(ERROR, &failure, list_nth(compilation->documents, error->document),
						error->element);
}

static void
report_skipped_import(const Compilation *compilation)
{
	const Complaint *import = &compilation->skipped_import;
	Failure flaw = {.hint = "Import one module that includes all of that namespace."};

	failure_set(&flaw, ERRCODE_INVALID_XML_DOCUMENT,
				"import is ignored, as the namespace \"%s\" has come from another module",
				import->message);
	xsd_document_report(WARNING, &flaw, list_nth(compilation->documents, import->document),
						import->element);
}

static void
free_schema(void *arg)
{
	xmlSchemaFree(arg);
}

/*
 * These types ignore whitespace around a value, but some versions of libxml2 refuse it unless a
 * pattern or an enumeration applies.  The flags that such a facet sets make them right, and are
 * inherited.  The built-in types are global; the built-in xml type does not use them.
 */
static void
make_types_ignore_whitespace(void)
{
	static const xmlSchemaValType types[] = {
		XML_SCHEMAS_FLOAT,	XML_SCHEMAS_DOUBLE,	   XML_SCHEMAS_LONG,	 XML_SCHEMAS_INT,
		XML_SCHEMAS_SHORT,	XML_SCHEMAS_BYTE,	   XML_SCHEMAS_ULONG,	 XML_SCHEMAS_UINT,
		XML_SCHEMAS_USHORT, XML_SCHEMAS_UBYTE,	   XML_SCHEMAS_DATETIME, XML_SCHEMAS_DATE,
		XML_SCHEMAS_TIME,	XML_SCHEMAS_GYEAR,	   XML_SCHEMAS_GMONTH,	 XML_SCHEMAS_GYEARMONTH,
		XML_SCHEMAS_GDAY,	XML_SCHEMAS_GMONTHDAY, XML_SCHEMAS_DURATION, XML_SCHEMAS_QNAME};

	for (int i = 0; i < lengthof(types); i++)
	{
		xmlSchemaTypePtr type = xmlSchemaGetBuiltInType(types[i]);

		if (type != NULL)
			type->flags |= (XML_SCHEMAS_TYPE_HAS_FACETS) | (XML_SCHEMAS_TYPE_NORMVALUENEEDED);
	}
}

static xmlSchemaPtr
compile(Compilation *compilation, MemoryContext owner)
{
	const List *documents = compilation->documents;
	MemoryContextCallback *closer = MemoryContextAlloc(owner, sizeof(MemoryContextCallback));

	compilation->texts = palloc(list_length(documents) * sizeof(char *));
	for (int i = 0; i < list_length(documents); i++)
		compilation->texts[i] = text_with_locations(list_nth(documents, i));
	xmlInitParser();
	make_types_ignore_whitespace();
	*closer = (MemoryContextCallback){.func = free_schema, .arg = run_compiler(compilation)};
	MemoryContextRegisterResetCallback(owner, closer);
	if (compilation->error.code == XML_ERR_NO_MEMORY)
		ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
	return compilation->error.code == 0 ? closer->arg : NULL;
}

xmlSchemaPtr
xsd_try_compile(const List *documents, MemoryContext owner)
{
	return compile(&(Compilation){documents}, owner);
}

xmlSchemaPtr
xsd_compile(const List *documents, MemoryContext owner)
{
	Compilation compilation = {documents};
	xmlSchemaPtr schema = compile(&compilation, owner);

	if (schema == NULL)
		report_error(&compilation);
	return schema;
}

void
xsd_warn_of_flaws(const List *documents)
{
	Compilation compilation = {documents};

	compile(&compilation, CurrentMemoryContext);
	if (compilation.skipped_import.code != 0)
		report_skipped_import(&compilation);
}
