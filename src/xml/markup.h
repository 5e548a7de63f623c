/*
 * markup.h
 *	  Reads the tags of a document, says what is wrong with them, and finds where markup ends.
 */
#ifndef XPRA_XML_MARKUP_H
#define XPRA_XML_MARKUP_H

#include "xml/doctype/entities.h"
#include "xml/event.h"

#define COMMENT_START "<!--"
#define CDATA_START "<![CDATA["

/* So many bytes tell which markup starts. */
#define LONGEST_OPENER 9

static inline bool
has_prefix(const char *text, const char *end, const char *prefix)
{
	return end - text >= strlen(prefix) && memcmp(text, prefix, strlen(prefix)) == 0;
}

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
 * has none before "end".  A tag also ends before a "<".  Of any other "<!", only as much
 * counts as tells what it is.
 */
extern const char *markup_end(const char *start, const char *end, MarkupSearch *search);

/* Where the start tag at "tag" has this attribute; NULL if it has none. */
extern const char *find_attribute(const char *tag, const char *name);

/*
 * Moves past a start tag, and returns its attributes as an event has them.  The names are newly
 * allocated.
 */
extern EventAttribute *scan_start_tag(Scanner *scanner, Expansion *expansion, int *count);

/* Moves past an end tag.  "open" is the innermost element of the same entity, or NULL. */
extern void scan_end_tag(Scanner *scanner, const char *open);

/* Fails at a "<!" that starts neither a comment nor a CDATA section. */
extern _Noreturn void refuse_declaration(Scanner *scanner);

/* Fails at a "]]>" or a forbidden character. */
extern _Noreturn void refuse_text(Scanner *scanner);

#endif
