/*
 * event.h
 *	  The parts of a document, as the parser reports them.  Strings are in UTF-8.
 */
#ifndef XPRA_XML_EVENT_H
#define XPRA_XML_EVENT_H

#include "xml/syntax.h"

/*
 * In an event, it lasts as long as the parser.  Equal pointers mean equal names, so they can key a
 * cache.  A name that breaks the rules of namespaces has a colon in "local".
 */
typedef struct QualifiedName
{
	const char *prefix; /* NULL if none */
	const char *local;
} QualifiedName;

/* The name as it is written, newly allocated. */
static inline char *
qualified_name_text(QualifiedName name)
{
	return name.prefix != NULL ? psprintf("%s:%s", name.prefix, name.local) : pstrdup(name.local);
}

/* The reverse, also newly allocated. */
static inline QualifiedName
qualified_name_split(const char *text, int length)
{
	char *copy = pnstrdup(text, length);
	char *colon = strchr(copy, ':');

	if (colon == NULL || colon == copy || name_length(colon + 1) == 0)
		return (QualifiedName){NULL, copy};
	*colon = '\0';
	return (QualifiedName){copy, colon + 1};
}

static inline bool
is_namespace_declaration(const char *attribute)
{
	return strcmp(attribute, "xmlns") == 0 || starts_with(attribute, "xmlns:");
}

/* Namespace declarations are among them, and come first.  One of the prefix "xml" is left out. */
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
	EVENT_INSTRUCTION,
	EVENT_EMPTY_ENTITY, /* a reference that expands to nothing */

	/* These pass only from the tokenizer to the parser. */
	EVENT_REFERENCE,   /* to a declared entity, in content */
	EVENT_UNREAD_START /* a start tag whose attributes have to be read from the text */
} EventKind;

typedef struct Event
{
	struct Event *next;
	uint8 kind;			/* an EventKind */
	bool is_escaped;	/* the text is one blank, written as a character reference */
	int length;			/* the number of attributes, or the bytes of text */
	void *data;			/* the attributes, or text that ends in a zero byte */
	QualifiedName name; /* of a start tag, an instruction's target, or an entity */
	int64 offset;		/* for event_offset() */
} Event;

#endif
