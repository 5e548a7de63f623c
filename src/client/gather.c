/*
 * gather.c
 *	  Finds the modules that a DTD uses.
 *
 * Only parsing tells which they are, since parameter entities and conditional sections choose
 * among them.  libxml2 parses the DTD here for that alone; the server judges it.
 */
#include "postgres_fe.h"

#include <sys/stat.h>

#include <libxml/SAX2.h>
#include <libxml/catalog.h>
#include <libxml/parserInternals.h>
#include <libxml/uri.h>

#include "common/logging.h"

#include "client/dtd_file.h"
#include "xml/bounds.h"

/* libxml2's entity loader has no argument of its own. */
static struct
{
	DtdFile *main;
	bool is_document;
	size_t doctype_end;
	DtdFile *opened[MAX_MODULES + 1]; /* an input of libxml2 is named by its index here */
	int nopened;
	xmlEntityPtr entity; /* the parameter entity being expanded */
	size_t expanded;
} gathering;

static bool
is_url(const char *reference)
{
	const char *colon = strchr(reference, ':');

	return colon != NULL && memchr(reference, '/', colon - reference) == NULL;
}

/* What a reference means in the text at "base".  The server derives addresses in the same way. */
static char *
relative_to(const char *base, const char *reference)
{
	int directory = strlen(base);

	while (strncmp(reference, "./", 2) == 0)
		reference += 2;
	while (directory > 0 && base[directory - 1] != '/')
		directory--;
	if (reference[0] == '/' || is_url(reference))
		directory = 0;
	return psprintf("%.*s%s", directory, base, reference);
}

/* Returns NULL unless the URI names a file on this machine. */
static char *
local_file(const char *base, const char *uri)
{
	struct stat status;
	char *path;

	if (uri != NULL && strncmp(uri, "file:/", 6) == 0)
		uri += strlen("file:");
	if (uri == NULL || uri[0] == '\0' || is_url(uri))
		return NULL;
	path = relative_to(base, xmlURIUnescapeString(uri, 0, pstrdup(uri)));
	return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? path : NULL;
}

static char *
locate(const DtdFile *parent, const char *public_id, const char *system_id, const char *address)
{
	const char *last_part = strrchr(system_id, '/');
	char *path = local_file(parent->path, system_id);

	if (path == NULL)
		path = local_file("", (char *) xmlCatalogResolve(BAD_CAST public_id, BAD_CAST address));
	if (path == NULL)
		path = local_file("", (char *) xmlCatalogResolveURI(BAD_CAST address));
	if (path == NULL && is_url(system_id) && last_part != NULL)
		path = local_file(parent->path, last_part + 1);
	if (path != NULL)
		return path;

	pg_log_error("%s: DTD module \"%s\" is missing", parent->path, system_id);
	if (public_id != NULL)
		pg_log_error_detail("Its public identifier is \"%s\".", public_id);
	pg_log_error_hint("Put it beside the file that names it, or list it in the XML catalog. "
					  "Nothing is fetched from the network.");
	exit(EXIT_FAILURE);
}

/* Where the catalog leads from one address to two texts, the public identifier tells them apart. */
static void
keep_module(DtdFile *module, const char *public_id)
{
	DtdFile **link = &gathering.main->next;

	module->identifier = module->address;
	for (; *link != NULL; link = &(*link)->next)
	{
		if (strcmp((*link)->identifier, module->identifier) != 0)
			continue;
		if (public_id == NULL || strcmp((*link)->text, module->text) == 0)
			return;
		module->identifier = pstrdup(public_id);
	}
	*link = module;
}

static void
require_whole(const DtdFile *file)
{
	if (file->problem != NULL)
		pg_fatal("%s: %s", file->path, file->problem);
}

static xmlParserInputPtr
open_file(xmlParserCtxtPtr parser, DtdFile *file)
{
	xmlParserInputPtr input;

	if (gathering.nopened == lengthof(gathering.opened))
		pg_fatal("%s: modules are read more than %d times", gathering.main->path, MAX_MODULES);
	input = xmlNewStringInputStream(parser, BAD_CAST file->text);
	if (input == NULL)
		pg_fatal("out of memory");
	input->filename = psprintf("%d", gathering.nopened);
	gathering.opened[gathering.nopened++] = file;
	return input;
}

static xmlParserInputPtr
open_module(xmlParserCtxtPtr parser, const DtdFile *parent, const xmlChar *public_id,
			const xmlChar *system_id)
{
	const char *reference = system_id != NULL ? (const char *) system_id : "";
	const char *address = relative_to(parent->address, reference);
	DtdFile *module;

	if (!parser->wellFormed)
		return NULL;
	module = read_dtd_file(locate(parent, (const char *) public_id, reference, address));
	module->address = address;
	require_whole(module);
	keep_module(module, (const char *) public_id);
	return open_file(parser, module);
}

static xmlParserInputPtr
open_external_subset(void *parser, const xmlChar *public_id, const xmlChar *system_id)
{
	if (gathering.is_document)
		return open_module(parser, gathering.main, public_id, system_id);
	return open_file(parser, gathering.main);
}

static xmlParserInputPtr
open_entity(const char *url, const char *public_id, xmlParserCtxtPtr parser)
{
	xmlEntityPtr entity = gathering.entity;

	if (entity == NULL || entity->_private == NULL)
		return NULL;
	return open_module(parser, entity->_private, entity->ExternalID, entity->SystemID);
}

static xmlEntityPtr
expand_entity(void *parser, const xmlChar *name)
{
	gathering.entity = xmlSAX2GetParameterEntity(parser, name);
	gathering.expanded += gathering.entity != NULL ? gathering.entity->length + ENTITY_FEE : 0;
	if (gathering.expanded > MAX_DTD_EXPANSION_MB * MEGABYTE)
		pg_fatal("%s: parameter entities expand to more than %d MB", gathering.main->path,
				 MAX_DTD_EXPANSION_MB);
	return gathering.entity;
}

static DtdFile *
current_file(xmlParserCtxtPtr parser)
{
	for (int i = parser->inputNr - 1; i >= 0; i--)
		if (parser->inputTab[i]->filename != NULL)
			return gathering.opened[strtol(parser->inputTab[i]->filename, NULL, 10)];
	return gathering.main;
}

/* General entities lead to no module, so they are declared empty. */
static void
declare_entity(void *parser, const xmlChar *name, int type, const xmlChar *public_id,
			   const xmlChar *system_id, xmlChar *content)
{
	xmlEntityPtr entity;

	if (type == XML_INTERNAL_GENERAL_ENTITY && xmlGetPredefinedEntity(name) == NULL)
		content = BAD_CAST "";
	xmlSAX2EntityDecl(parser, name, type, public_id, system_id, content);
	entity = type == XML_EXTERNAL_PARAMETER_ENTITY ? xmlSAX2GetParameterEntity(parser, name) : NULL;
	if (entity != NULL && entity->_private == NULL)
		entity->_private = current_file(parser);
}

/* libxml2 calls this just after the DOCTYPE. */
static void
end_doctype(void *arg, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
	xmlParserCtxtPtr parser = arg;

	gathering.doctype_end = parser->input->consumed + (parser->input->cur - parser->input->base);
	xmlSAX2ExternalSubset(parser, name, public_id, system_id);
	xmlStopParser(parser);
}

static void
ignore_error(void *arg, xmlErrorPtr error)
{
}

static void
parse(void)
{
	const xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
									 .startDocument = xmlSAX2StartDocument,
									 .internalSubset = xmlSAX2InternalSubset,
									 .externalSubset = end_doctype,
									 .resolveEntity = open_external_subset,
									 .getEntity = xmlSAX2GetEntity,
									 .getParameterEntity = expand_entity,
									 .entityDecl = declare_entity};
	static DtdFile stub = {.text = "<!DOCTYPE any SYSTEM 'any'><any/>"};
	xmlParserCtxtPtr parser;

	/* A catalog may refer to one on the web, so libxml2 is left with no way to open a URL. */
	xmlInitParser();
	xmlCleanupInputCallbacks();
	xmlRegisterInputCallbacks(xmlFileMatch, xmlFileOpen, xmlFileRead, xmlFileClose);
	xmlSetExternalEntityLoader(open_entity);
	xmlSetStructuredErrorFunc(NULL, ignore_error);

	parser = xmlNewParserCtxt();
	if (parser == NULL)
		pg_fatal("out of memory");
	*parser->sax = callbacks;
	xmlCtxtUseOptions(parser,
					  XML_PARSE_DTDLOAD | XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE);
	inputPush(parser, open_file(parser, gathering.is_document ? gathering.main : &stub));
	xmlParseDocument(parser);
}

/* What follows the blanks, comments and processing instructions that start a text. */
static char *
first_markup(char *text)
{
	for (;;)
	{
		const char *terminator = "?>";
		char *end;

		text += strspn(text, " \t\r\n");
		if (strncmp(text, "<!--", 4) == 0)
			terminator = "-->";
		else if (strncmp(text, "<?", 2) != 0)
			return text;
		if ((end = strstr(text + strlen(terminator) + (text[1] == '!'), terminator)) == NULL)
			return text + strlen(text);
		text = end + strlen(terminator);
	}
}

DtdFile *
gather_dtd(const char *path)
{
	DtdFile *main = read_dtd_file(path);
	const char *markup = first_markup(main->text);

	main->address = "";
	gathering.main = main;

	/* The server says what such a file is: an XML Schema, or a document without a DOCTYPE. */
	if (markup[0] == '<' && markup[1] != '!')
		return main;

	gathering.is_document = pg_strncasecmp(markup, "<!DOCTYPE", 9) == 0;
	if (!gathering.is_document)
		require_whole(main);
	parse();
	if (gathering.is_document && gathering.doctype_end > 0)
		main->text[gathering.doctype_end] = '\0';
	else
		require_whole(main);
	return main;
}
