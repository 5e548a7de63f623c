/*
 * markup.h
 *	  Reads the text and markup of a document without libxml2: to find where markup ends, to say
 * what is wrong with what libxml2 has refused, and for the few tags that libxml2 cannot be trusted
 * with.
 */
#ifndef XPRA_XML_MARKUP_H
#define XPRA_XML_MARKUP_H

#include "xml/doctype/entities.h"
#include "xml/event.h"

/* How far the search for the end of some markup has come.  Starts out zeroed. */
typedef struct MarkupSearch
{
	int searched; /* bytes */
	char quote;	  /* that of the attribute value that they end in, or 0 */
} MarkupSearch;

/* Does the text start with a "<!" that can be neither a comment nor a CDATA section? */
extern bool is_at_declaration(const char *text);

/*
 * The end of the tag, comment, processing instruction or CDATA section at "start", or NULL if it
 * has none before "end".  A tag also ends before a "<".
 */
extern const char *markup_end(const char *start, const char *end, MarkupSearch *search);

/* The last point up to "end" that is in no markup.  Never past a declaration. */
extern const char *last_boundary(const char *start, const char *end);

/* Where the start tag at "tag" has this attribute; NULL if it has none. */
extern const char *find_attribute(const char *tag, const char *name);

/* Moves past the markup at the scanner, and fails if it is malformed.  Expands no entity. */
extern void scan_markup(Scanner *scanner);

/*
 * Moves past a start tag, and returns its attributes as an event has them.  The names are newly
 * allocated.
 */
extern EventAttribute *scan_start_tag(Scanner *scanner, Expansion *expansion, int *count);

/*
 * Fails at the first fault in the text at the scanner, or in the markup after that text.  Returns
 * if there is none.  "open" is the innermost element that has started in the same entity, or NULL.
 */
extern void scan_content(Scanner *scanner, const char *open);

#endif
