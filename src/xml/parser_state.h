/*
 * parser_state.h
 *	  What the parser's three files share.  For those alone.
 */
#ifndef XPRA_XML_PARSER_STATE_H
#define XPRA_XML_PARSER_STATE_H

#include "xml/doctype/modules.h"
#include "xml/parser.h"
#include "xml/tokenizer.h"

/* For a fault that cannot be described better. */
#define MALFORMED "XML is not well-formed"

/* The document, or an entity that is being expanded in it. */
typedef struct Level
{
	OpenEntity open; /* its entity is NULL for the document */
	Window window;
	Tokenizer *tokenizer;
	Event *events;	 /* from the tokenizer, and not yet passed on */
	int first_depth; /* how many elements were open at its start */
	int64 reference; /* the offset of the reference that the next level expands */
} Level;

struct Parser
{
	Scanner scanner; /* for the text of the innermost level */
	MemoryContext context;
	MemoryContext scratch; /* for the latest list of events; NULL until it is needed */
	XmlInput *input;
	const char *name;
	char *beginning; /* an excerpt, if there is no name */
	bool allow_more;
	Warnings warnings;

	Expansion expansion;
	List *attribute_declarations;
	ModuleSet *modules;	   /* NULL without a DTD */
	EntityTable externals; /* the external entities that have been read */
	Level *levels[MAX_ENTITY_DEPTH + 1];
	int nentities; /* the index of the innermost level */

	QualifiedName *open; /* the elements */
	int depth;
	int capacity;

	bool doctype_seen;
	bool root_seen;
	bool finished;
	bool has_more;
};

#define innermost(parser) ((parser)->levels[(parser)->nentities])
#define document_window(parser) (&(parser)->levels[0]->window)

/* parser_report.c */

/* Raises an ERROR or gives a WARNING about this offset of the innermost level. */
extern void parser_report(Parser *parser, int level, const Failure *failure, int64 offset);

/* The scanner's report(). */
extern void parser_report_fault(Scanner *scanner, const Fault *fault);

/* Raises an error if the input has ended because it could not be read or decoded. */
extern void parser_check_input(Parser *parser);

/* parser_feed.c */

/* Returns the offset after the document's XML declaration, or 0 if it has none. */
extern int64 parser_read_declaration(Parser *parser);

/* Reads the DOCTYPE and returns true, if that is what the tokenizer has come to. */
extern bool parser_read_doctype(Parser *parser);

/* Moves the document's window on, or finds that the document has ended. */
extern void parser_read_more(Parser *parser);

/* The tokenizer has stopped at the scanner.  Finishes the document, or looks for the fault. */
extern void parser_stop_outside_root(Parser *parser);

#endif
