/*
 * dtd_parser.c
 *	  Has libxml2 parse a DTD.
 *
 * libxml2 reads a stub of a document: the given DOCTYPE, or one whose external subset is the
 * given declarations.  It gets every module from modules.c, and opens none by itself.
 */
#include "postgres.h"

#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>

#include "utils/memutils.h"

#include "dtd/outline.h"
#include "xml/bounds.h"
#include "xml/dtd.h"
#include "xml/library.h"
#include "xml/modules.h"

#define STUB_DOCTYPE "<!DOCTYPE stub SYSTEM 'stub'>"
#define STUB_ELEMENT "<stub/>"

typedef struct DtdParser
{
	Library library;
	ModuleSet *modules;
	Module *loaded[MAX_MODULES + 1]; /* an input's file name is its index here */
	int nloaded;
	xmlEntityPtr wanted; /* the parameter entity that was looked up last */
	bool finding;		 /* errors come from the catalog */
	ErrorData *error;	 /* raised while a module was being found */
	int nattributes;
	int nnames;
	const xmlChar *roots; /* from the first ROOT_INSTRUCTION */
	const Module *failed_module;
	int failed_line;
} DtdParser;

#define dtd_parser_of(parser) ((DtdParser *) library_of(parser))

/* The innermost module that is being read, and the line in it. */
static Module *
current_module(DtdParser *self, int *line)
{
	xmlParserCtxtPtr parser = self->library.parser;

	for (int i = parser->inputNr - 1; i >= 0; i--)
	{
		const char *name = parser->inputTab[i]->filename;
		long index = name != NULL ? strtol(name, NULL, 10) : -1;

		*line = parser->inputTab[i]->line;
		if (index >= 0 && index < self->nloaded)
			return self->loaded[index];
	}
	*line = 0;
	return self->modules->main;
}

static void
locate(Library *library)
{
	DtdParser *self = (DtdParser *) library;

	self->failed_module = current_module(self, &self->failed_line);
}

static bool
handle_error(Library *library, const xmlError *error)
{
	Failure *failure = &library->failure;

	if (((DtdParser *) library)->finding)
		return true;
	switch (error->code)
	{
		case XML_ERR_UNDECLARED_ENTITY:
		case XML_WAR_UNDECLARED_ENTITY:
			failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "entity \"%s\" is not declared",
						error->str1 != NULL ? error->str1 : "");
			return true;
		case XML_DTD_ELEM_REDEFINED:
			failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "element \"%s\" is declared twice",
						error->str1);
			return true;
		case XML_DTD_MULTIPLE_ID:
			failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT,
						"element \"%s\" has more than one ID attribute", error->str1);
			return true;
		case XML_DTD_ATTRIBUTE_DEFAULT:
			failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT,
						"default of attribute \"%s\" does not fit its type", error->str2);
			return true;

		/* These do not change what the DTD means. */
		case XML_DTD_DUP_TOKEN:
		case XML_DTD_XMLID_TYPE:
		case XML_ERR_ENTITY_PROCESSING:
			return true;
		default:
			return error->domain == XML_FROM_NAMESPACE;
	}
}

/* Returns NULL for lack of memory. */
static xmlParserInputPtr
open_text(xmlParserCtxtPtr parser, const char *text)
{
	xmlParserInputBufferPtr buffer =
		xmlParserInputBufferCreateMem(text, strlen(text), XML_CHAR_ENCODING_NONE);
	xmlParserInputPtr input = NULL;

	if (buffer != NULL)
		input = xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE);
	if (input == NULL)
	{
		xmlFreeParserInputBuffer(buffer);
		failure_set(&library_of(parser)->failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
	}
	return input;
}

static xmlParserInputPtr
open_module(DtdParser *self, Module *module, const char *text)
{
	xmlParserInputPtr input;
	char index[16];

	if (self->nloaded == lengthof(self->loaded))
	{
		failure_set(&self->library.failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"modules are read more than %d times", MAX_MODULES);
		return NULL;
	}
	input = open_text(self->library.parser, text);
	if (input == NULL)
		return NULL;
	snprintf(index, sizeof(index), "%d", self->nloaded);
	self->loaded[self->nloaded++] = module;
	input->filename = (char *) xmlCharStrdup(index);
	return input;
}

/* An error is kept from passing through libxml2, and raised again as soon as that returns. */
static xmlParserInputPtr
find_module(DtdParser *self, const Module *parent, const xmlChar *public_id,
			const xmlChar *system_id)
{
	MemoryContext context = CurrentMemoryContext;
	Module *volatile module = NULL;

	if (failed(&self->library.failure))
		return NULL;
	self->finding = true;
	PG_TRY();
	{
		module = modules_find(self->modules, parent, (const char *) public_id,
							  system_id != NULL ? (const char *) system_id : "");
	}
	PG_CATCH();
	{
		MemoryContextSwitchTo(context);
		self->error = CopyErrorData();
		FlushErrorState();
		failure_set(&self->library.failure, self->error->sqlerrcode, "module is unreadable");
	}
	PG_END_TRY();
	self->finding = false;
	return module != NULL ? open_module(self, module, module->text) : NULL;
}

static xmlParserInputPtr
load_external_subset(void *parser, const xmlChar *public_id, const xmlChar *system_id)
{
	DtdParser *self = dtd_parser_of(parser);
	Module *main = self->modules->main;

	if (self->modules->is_doctype)
		return find_module(self, main, public_id, system_id);
	return open_module(self, main, main->text);
}

static xmlParserInputPtr
load_parameter_entity(const char *url, const char *public_id, xmlParserCtxtPtr parser)
{
	DtdParser *self = dtd_parser_of(parser);
	xmlEntityPtr entity = self->wanted;

	if (entity == NULL || entity->_private == NULL)
	{
		failure_set(&self->library.failure, ERRCODE_FEATURE_NOT_SUPPORTED,
					"external general entities are not supported");
		return NULL;
	}
	return find_module(self, entity->_private, entity->ExternalID, entity->SystemID);
}

static xmlEntityPtr
get_parameter_entity(void *parser, const xmlChar *name)
{
	DtdParser *self = dtd_parser_of(parser);

	self->wanted = library_expand(parser, xmlSAX2GetParameterEntity(parser, name));
	return self->wanted;
}

static xmlEntityPtr
get_entity(void *parser, const xmlChar *name)
{
	dtd_parser_of(parser)->wanted = NULL;
	return library_expand(parser, xmlGetDocEntity(((xmlParserCtxtPtr) parser)->myDoc, name));
}

/* A module remembers which module declares it. */
static void
declare_entity(void *parser, const xmlChar *name, int type, const xmlChar *public_id,
			   const xmlChar *system_id, xmlChar *content)
{
	xmlEntityPtr entity;
	int line;

	if (!library_end_declaration(parser))
		return;
	xmlSAX2EntityDecl(parser, name, type, public_id, system_id, content);
	if (type != XML_EXTERNAL_PARAMETER_ENTITY)
		return;
	entity = xmlSAX2GetParameterEntity(parser, name);
	if (entity != NULL && entity->_private == NULL)
		entity->_private = current_module(dtd_parser_of(parser), &line);
}

static void
count_name(DtdParser *self)
{
	if (++self->nnames > MAX_MODEL_NAMES)
		failure_set(&self->library.failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"content models and enumerations list more than %d names", MAX_MODEL_NAMES);
}

/* libxml2 chains the members of a group to the right. */
static void
measure_model(DtdParser *self, xmlElementContentPtr content, int depth)
{
	for (; content != NULL && depth <= MAX_MODEL_DEPTH + 1; content = content->c2)
	{
		if (content->c2 == NULL)
		{
			count_name(self);
			return;
		}
		measure_model(self, content->c1, depth + 1);
		depth +=
			content->c2->type != content->type || content->c2->ocur != XML_ELEMENT_CONTENT_ONCE;
	}
	if (content != NULL)
		library_refuse_deep_model(&self->library);
}

static void
declare_element(void *parser, const xmlChar *name, int type, xmlElementContentPtr content)
{
	measure_model(dtd_parser_of(parser), content, 1);
	if (library_end_declaration(parser))
		xmlSAX2ElementDecl(parser, name, type, content);
}

static void
declare_attribute(void *parser, const xmlChar *element, const xmlChar *name, int type, int presence,
				  const xmlChar *default_value, xmlEnumerationPtr values)
{
	DtdParser *self = dtd_parser_of(parser);

	for (xmlEnumerationPtr value = values; value != NULL; value = value->next)
		count_name(self);
	if (++self->nattributes > MAX_ATTRIBUTE_DECLARATIONS)
		failure_set(&self->library.failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"more than %d attributes are declared", MAX_ATTRIBUTE_DECLARATIONS);
	if (library_end_declaration(parser))
		xmlSAX2AttributeDecl(parser, element, name, type, presence, default_value, values);
	else
		xmlFreeEnumeration(values);
}

static void
instruction(void *parser, const xmlChar *target, const xmlChar *data)
{
	DtdParser *self = dtd_parser_of(parser);

	if (self->roots == NULL && data != NULL && xmlStrEqual(target, BAD_CAST ROOT_INSTRUCTION))
		self->roots = xmlDictLookup(self->library.parser->dict, data, -1);
}

static const xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
										.startDocument = xmlSAX2StartDocument,
										.internalSubset = xmlSAX2InternalSubset,
										.externalSubset = xmlSAX2ExternalSubset,
										.resolveEntity = load_external_subset,
										.getEntity = get_entity,
										.getParameterEntity = get_parameter_entity,
										.entityDecl = declare_entity,
										.unparsedEntityDecl = xmlSAX2UnparsedEntityDecl,
										.elementDecl = declare_element,
										.attributeDecl = declare_attribute,
										.processingInstruction = instruction};

/* The result is freed with the current memory context. */
static DtdParser *
parse_declarations(ModuleSet *modules)
{
	DtdParser *self = palloc0(sizeof(DtdParser));
	Library *library = &self->library;
	char *stub =
		psprintf("%s" STUB_ELEMENT, modules->is_doctype ? modules->main->text : STUB_DOCTYPE);
	xmlParserInputPtr input;

	self->modules = modules;
	library->allowance = MAX_DTD_EXPANSION_MB * MEGABYTE;
	library->handle_error = handle_error;
	library->locate = locate;
	xmlInitParser();
	library_adopt(library, xmlNewParserCtxt(), &callbacks, XML_PARSE_DTDLOAD);

	library_enter(library, load_parameter_entity);
	input = modules->is_doctype ? open_module(self, modules->main, stub)
								: open_text(library->parser, stub);
	if (input != NULL && inputPush(library->parser, input) >= 0)
		xmlParseDocument(library->parser);
	if (library->parser->myDoc == NULL || !library->parser->wellFormed)
		failure_set(&library->failure, ERRCODE_INVALID_XML_DOCUMENT, "XML is not well-formed");
	library_leave(library);

	if (self->error != NULL)
		ReThrowError(self->error);
	if (failed(&library->failure))
		failure_raise(&library->failure, module_place(self->failed_module), self->failed_line);
	return self;
}

static void
copy_source(DtdSource *target, const DtdSource *source)
{
	ListCell *cell;

	target->text = pstrdup(source->text);
	foreach(cell, source->modules)
	{
		const DtdModule *module = lfirst(cell);
		DtdModule *copy = palloc(sizeof(DtdModule));

		*copy = (DtdModule){pstrdup(module->identifier), pstrdup(module->text)};
		target->modules = lappend(target->modules, copy);
	}
}

static MemoryContext
make_parse_context(void)
{
	return AllocSetContextCreate(CurrentMemoryContext, "xpra DTD parser", ALLOCSET_DEFAULT_SIZES);
}

Dtd *
dtd_parse(const DtdSource *source)
{
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	ModuleSet *modules = modules_from_source(source);
	const DtdParser *parsed = parse_declarations(modules);
	xmlDocPtr declarations = parsed->library.parser->myDoc;
	const char *roots = source->roots;
	Dtd *dtd;

	if (roots == NULL && modules->is_doctype && declarations->intSubset != NULL)
		roots = utf8_convert_escaping((const char *) declarations->intSubset->name);
	else if (roots == NULL && parsed->roots != NULL)
		roots = utf8_convert_escaping((const char *) parsed->roots);
	MemoryContextSwitchTo(caller);
	dtd = dtd_compile(declarations, roots);
	copy_source(&dtd->source, &modules->source);
	MemoryContextDelete(scratch);
	return dtd;
}

DtdSource *
dtd_source_from_file(const char *path, const char *roots)
{
	DtdSource *source = palloc0(sizeof(DtdSource));
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	ModuleSet *modules = modules_from_file(path);

	parse_declarations(modules);
	MemoryContextSwitchTo(caller);
	copy_source(source, &modules->source);
	source->roots = roots != NULL ? pstrdup(roots) : NULL;
	MemoryContextDelete(scratch);
	return source;
}
