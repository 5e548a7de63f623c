/*
 * event.h
 *	  The parts of a document, as the parser reports them.  Strings are in UTF-8.
 */
#ifndef XPRA_XML_EVENT_H
#define XPRA_XML_EVENT_H

#include "xml/syntax.h"

/* A name that breaks the rules of namespaces has a colon in "local". */
typedef struct QualifiedName
{
	const char *prefix; /* NULL if none */
	const char *local;
	const char *spelt; /* both, as they are written */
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
	char *spelt = pnstrdup(text, length);
	char *colon = strchr(spelt, ':');

	if (colon == NULL || colon == spelt || name_length(colon + 1) == 0)
		return (QualifiedName){NULL, spelt, spelt};
	return (QualifiedName){pnstrdup(spelt, colon - spelt), colon + 1, spelt};
}

/* An event's name lasts only as long as the event. */
static inline QualifiedName
qualified_name_copy(QualifiedName name)
{
	return qualified_name_split(name.spelt, strlen(name.spelt));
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
	bool is_id; /* only after parser_apply_subset() */
} EventAttribute;

typedef enum EventKind
{
	EVENT_START,
	EVENT_END,
	EVENT_TEXT,
	EVENT_CDATA,
	EVENT_COMMENT,
	EVENT_INSTRUCTION,
	EVENT_EMPTY_ENTITY /* a reference that expands to nothing */
} EventKind;

typedef struct Event
{
	struct Event *next;
	uint8 kind;			/* an EventKind */
	bool is_escaped;	/* the text is one blank, written as a character reference */
	bool is_plain;		/* the start tag is known to have no prefix and no namespace declaration */
	int length;			/* the number of attributes, or the bytes of text */
	void *data;			/* the attributes, or text that ends in a zero byte */
	QualifiedName name; /* of a start tag, or an instruction's target */
	int64 offset;		/* of its start, in the text of the document or the entity */
} Event;

#endif
