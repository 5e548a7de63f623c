/*
 * library.h
 *	  Runs libxml2's parser safely.
 *
 * libxml2's handlers are global, and shared with the built-in xml type, so they are ours only
 * between library_enter() and library_leave().  No error may be raised between the two: callbacks
 * note a failure, and stop the parser.
 */
#ifndef XPRA_XML_LIBRARY_H
#define XPRA_XML_LIBRARY_H

#include <libxml/parser.h>

#include "xml/failure.h"

/* The start of the state of one parse. */
typedef struct Library
{
	xmlParserCtxtPtr parser; /* freed with the memory context */
	Failure failure;
	int64 allowance; /* bytes that entities may still expand to */

	/* Returns true if it has dealt with the error.  Else the input is not well-formed. */
	bool (*handle_error)(struct Library *library, const xmlError *error);

	/* Notes where the first failure was found. */
	void (*locate)(struct Library *library);

	/* Private. */
	bool located;
	int separators; /* in the parameter entities of the current declaration */
	MemoryContextCallback closer;
	xmlStructuredErrorFunc saved_handler;
	void *saved_handler_arg;
	xmlGenericErrorFunc saved_printer;
	void *saved_printer_arg;
	xmlExternalEntityLoader saved_loader;
	xmlParserInputBufferCreateFilenameFunc saved_opener;
} Library;

/* The Library that a callback's first argument belongs to. */
#define library_of(parser) ((Library *) ((xmlParserCtxtPtr) (parser))->_private)

/* Takes over a new parser, which may be NULL for lack of memory, and gives it "callbacks". */
extern void library_adopt(Library *library, xmlParserCtxtPtr parser, const xmlSAXHandler *callbacks,
						  int options);

/* Without a "loader", every external entity is refused. */
extern void library_enter(Library *library, xmlExternalEntityLoader loader);
extern void library_leave(Library *library);

/* For callbacks: stops the parser and returns false after a failure or a request to cancel. */
extern bool library_proceed(xmlParserCtxtPtr parser);

/* For callbacks: charges for a reference.  Returns "entity", or NULL if the parser has to stop. */
extern xmlEntityPtr library_expand(xmlParserCtxtPtr parser, xmlEntityPtr entity);

/* For callbacks: a declaration has ended.  Returns like library_proceed(). */
extern bool library_end_declaration(xmlParserCtxtPtr parser);

/* Notes that a content model has too many levels. */
extern void library_refuse_deep_model(Library *library);

#endif
