/*
 * parser.h
 *	  Reads one well-formed document as a stream of events, in UTF-8, with entities expanded.
 */
#ifndef XPRA_XML_PARSER_H
#define XPRA_XML_PARSER_H

#include "xml/failure.h"
#include "xml/xml.h"

/* Lasts as long as the parser.  Equal pointers mean equal names, so they can key a cache. */
typedef struct QualifiedName
{
	const char *prefix; /* NULL if none */
	const char *local;
} QualifiedName;

/* Namespace declarations are among them, and come first. */
typedef struct EventAttribute
{
	QualifiedName name;
	char *value; /* ends in a zero byte, and may be changed in place */
	int length;
} EventAttribute;

typedef enum EventKind
{
	EVENT_START,
	EVENT_END,
	EVENT_TEXT,
	EVENT_CDATA,
	EVENT_COMMENT,
	EVENT_INSTRUCTION
} EventKind;

typedef struct Event
{
	struct Event *next;
	EventKind kind;
	int line;
	QualifiedName name; /* of a start tag, or an instruction's target */
	int length;			/* the number of attributes, or the bytes of text */
	void *data;			/* the attributes, or text that ends in a zero byte */
} Event;

typedef struct Parser Parser;

/*
 * Starts on the input's next document, in the current memory context.  "dtd", which may be NULL,
 * supplies entities.  "name" is for errors, and may be NULL too.
 */
extern Parser *parser_create(XmlInput *input, const Dtd *dtd, const char *name, bool allow_more);

/* The next few events as a list, which lasts until the next call.  NULL at the document's end. */
extern Event *parser_read(Parser *parser);

/* After the end: does another document follow? */
extern bool parser_has_more(const Parser *parser);

/* Does the document or its DTD declare an unparsed entity of this name? */
extern bool parser_has_unparsed_entity(const Parser *parser, const char *name);

/* Raises an error that names the document. */
extern void parser_raise(const Parser *parser, const Failure *failure, int line)
	pg_attribute_noreturn();

/* The name as it is written, newly allocated. */
extern char *qualified_name_text(QualifiedName name);

#endif
