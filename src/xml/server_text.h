/*
 * server_text.h
 *	  Gives the strings of a parser's events in the database's encoding.
 */
#ifndef XPRA_XML_SERVER_TEXT_H
#define XPRA_XML_SERVER_TEXT_H

#include "utils/memutils.h"

#include "xml/parser.h"

typedef struct Converter
{
	Parser *parser;
	MemoryContext results; /* NULL if the database's encoding is UTF-8 */
} Converter;

/* It lasts as long as the current memory context. */
extern Converter converter_create(Parser *parser);

extern const char *converter_convert(Converter *converter, const Event *event, const char *text,
									 size_t *length);

/* Frees the results so far. */
static inline void
converter_reset(Converter *converter)
{
	if (converter->results != NULL)
		MemoryContextReset(converter->results);
}

/* Converts a part of the event, or raises an error at a character that the encoding lacks. */
static inline const char *
server_text(Converter *converter, const Event *event, const char *text, size_t *length)
{
	return converter->results != NULL ? converter_convert(converter, event, text, length) : text;
}

static inline const char *
server_string(Converter *converter, const Event *event, const char *text)
{
	size_t length;

	if (converter->results == NULL)
		return text;
	length = strlen(text);
	return converter_convert(converter, event, text, &length);
}

#endif
