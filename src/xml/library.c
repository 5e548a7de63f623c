/*
 * library.c
 *	  Runs libxml2's parser safely.
 */
#include "postgres.h"

#include <libxml/entities.h>
#include <libxml/parserInternals.h>

#include "miscadmin.h"

#include "xml/bounds.h"
#include "xml/library.h"
#include "xml/prolog.h"

/* Input that is worth wiping out after an error. */
#define LONG_REMAINDER 1024

static void
free_parser(void *arg)
{
	Library *library = arg;

	xmlFreeDoc(library->parser->myDoc);
	xmlFreeParserCtxt(library->parser);
}

void
library_adopt(Library *library, xmlParserCtxtPtr parser, const xmlSAXHandler *callbacks,
			  int options)
{
	if (parser == NULL)
		ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
	library->parser = parser;
	library->closer = (MemoryContextCallback){.func = free_parser, .arg = library};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &library->closer);

	*parser->sax = *callbacks;
	parser->_private = library;
	parser->charset = XML_CHAR_ENCODING_UTF8;
	xmlCtxtUseOptions(parser, options | XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE |
								  XML_PARSE_IGNORE_ENC);
	xmlDictSetLimit(parser->dict, MAX_NAMES_MB * MEGABYTE);
}

static void
check_name_count(Library *library)
{
	if (xmlDictSize(library->parser->dict) > MAX_NAMES)
		failure_set(&library->failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"there are more than %d distinct names", MAX_NAMES);
}

static void
locate_failure(Library *library)
{
	if (!library->located)
		library->locate(library);
	library->located = true;
}

/*
 * libxml2 reads on after an error, and can take quadratic time over further ones.  It is not safe
 * to stop it from an error handler, but it does stop at a zero byte.
 */
static void
wipe_remainder(xmlParserCtxtPtr parser)
{
	xmlParserInputPtr input = parser != NULL ? parser->input : NULL;

	if (input != NULL && input->end - input->cur > LONG_REMAINDER && input->end[-1] != 0)
		memset((xmlChar *) input->cur, 0, input->end - input->cur);
}

void
library_refuse_deep_model(Library *library)
{
	failure_set(&library->failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
				"content model is nested more than %d deep", MAX_MODEL_DEPTH);
}

static void
note_error(Library *library, const xmlError *error)
{
	Failure *failure = &library->failure;
	const char *message = error->message != NULL ? error->message : "";

	if (xmlDictGetUsage(library->parser->dict) > MAX_NAMES_MB * MEGABYTE)
		failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "distinct names take more than %d MB",
					MAX_NAMES_MB);
	else if (error->code == XML_ERR_NO_MEMORY)
		failure_set(failure, ERRCODE_OUT_OF_MEMORY, "out of memory");
	else if (error->code == XML_ERR_ELEMCONTENT_NOT_FINISHED && error->int1 > MAX_MODEL_DEPTH)
		library_refuse_deep_model(library);
	else if (error->code == XML_ERR_INVALID_URI && error->str1 != NULL)
	{
		if (failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT,
						"system identifier \"%s\" is not a URI", error->str1))
			failure->hint = "Write a space as %20, and a backslash as a slash.";
	}
	else if (failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT, "XML is not well-formed"))
		snprintf(failure->detail, sizeof(failure->detail), "%.*s", (int) strcspn(message, "\n"),
				 message);
}

static void
receive_error(void *arg, xmlErrorPtr error)
{
	Library *library = arg;

	if (!failed(&library->failure) && !library->handle_error(library, error) &&
		error->level >= XML_ERR_ERROR)
		note_error(library, error);
	if (!failed(&library->failure))
		return;
	locate_failure(library);
	if (error->domain == XML_FROM_PARSER)
		wipe_remainder(error->ctxt);
}

static void
print_nothing(void *arg, const char *format, ...)
{
}

static xmlParserInputPtr
load_nothing(const char *url, const char *public_id, xmlParserCtxtPtr parser)
{
	failure_set(&library_of(parser)->failure, ERRCODE_FEATURE_NOT_SUPPORTED,
				"external entities are not supported");
	return NULL;
}

/* Only catalogs are opened this way, and one may point to another on the web. */
static xmlParserInputBufferPtr
open_local_file(const char *uri, xmlCharEncoding encoding)
{
	if (strstr(uri, "://") != NULL && !starts_with(uri, "file://"))
		return NULL;
	return __xmlParserInputBufferCreateFilename(uri, encoding);
}

void
library_enter(Library *library, xmlExternalEntityLoader loader)
{
	library->saved_handler = xmlStructuredError;
	library->saved_handler_arg = xmlStructuredErrorContext;
	library->saved_printer = xmlGenericError;
	library->saved_printer_arg = xmlGenericErrorContext;
	library->saved_loader = xmlGetExternalEntityLoader();
	library->saved_opener = xmlParserInputBufferCreateFilenameDefault(open_local_file);
	xmlSetStructuredErrorFunc(library, receive_error);
	xmlSetGenericErrorFunc(NULL, print_nothing);
	xmlSetExternalEntityLoader(loader != NULL ? loader : load_nothing);
}

void
library_leave(Library *library)
{
	xmlSetStructuredErrorFunc(library->saved_handler_arg, library->saved_handler);
	xmlSetGenericErrorFunc(library->saved_printer_arg, library->saved_printer);
	xmlSetExternalEntityLoader(library->saved_loader);
	xmlParserInputBufferCreateFilenameDefault(library->saved_opener);
	check_name_count(library);
	if (failed(&library->failure))
		locate_failure(library);
	CHECK_FOR_INTERRUPTS();
}

bool
library_proceed(xmlParserCtxtPtr parser)
{
	Library *library = library_of(parser);

	/* library_leave() raises the proper error. */
	if ((QueryCancelPending || ProcDiePending) && INTERRUPTS_CAN_BE_PROCESSED())
		failure_set(&library->failure, ERRCODE_QUERY_CANCELED, "reading was interrupted");
	if (!failed(&library->failure))
		return true;
	locate_failure(library);

	/* Otherwise libxml2 would look up by itself an entity that a callback withholds. */
	parser->wellFormed = 0;
	xmlStopParser(parser);
	return false;
}

xmlEntityPtr
library_expand(xmlParserCtxtPtr parser, xmlEntityPtr entity)
{
	Library *library = library_of(parser);
	Failure *failure = &library->failure;

	/* libxml2 counts two for an entity in content, and one elsewhere. */
	if (parser->depth >= 2 * MAX_ENTITY_DEPTH || parser->inputNr > 2 * MAX_ENTITY_DEPTH)
		failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"entities refer to themselves, or are nested more than %d deep",
					MAX_ENTITY_DEPTH);

	library->allowance -= ENTITY_FEE + (entity != NULL ? entity->length : 0);
	if (library->allowance < 0)
		failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "entities expand to too much text");

	if (entity != NULL && entity->etype == XML_INTERNAL_PARAMETER_ENTITY &&
		entity->content != NULL && parser->instate != XML_PARSER_ENTITY_VALUE)
		check_group_size((const char *) entity->content, &library->separators, failure);
	return library_proceed(parser) ? entity : NULL;
}

bool
library_end_declaration(xmlParserCtxtPtr parser)
{
	library_of(parser)->separators = 0;
	check_name_count(library_of(parser));
	return library_proceed(parser);
}
