/*
 * prolog.h
 *	  Looks at XML before libxml2 does: to tell what it is, where its parts end, and whether libxml2
 *	  can read it in reasonable time.  Whether it is well-formed is left to libxml2.
 *
 * Text ends in a zero byte unless its end is given.
 */
#ifndef XPRA_XML_PROLOG_H
#define XPRA_XML_PROLOG_H

#include "xml/failure.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define BLANKS " \t\n\r"

static inline bool
is_blank(char c)
{
	return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static inline bool
starts_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool
is_namespace_declaration(const char *attribute)
{
	return strcmp(attribute, "xmlns") == 0 || starts_with(attribute, "xmlns:");
}

/* What follows the comments and processing instructions at the start of a text. */
typedef enum PrologKind
{
	PROLOG_INCOMPLETE, /* the text ends too early to tell */
	PROLOG_DOCTYPE,
	PROLOG_ELEMENT,
	PROLOG_OTHER /* such as the declarations of a DTD */
} PrologKind;

typedef struct Prolog
{
	PrologKind kind;
	int start; /* of what follows */
	int end;   /* of the DOCTYPE */
} Prolog;

/* Blanks out quotes and brackets in the internal subset's processing instructions. */
extern Prolog prolog_scan(char *text);

/* Finds the encoding that the XML declaration at "text" names. */
extern bool prolog_encoding(const char *text, const char *end, char *name, size_t size);

/* Skips blanks and byte-order marks. */
extern const char *skip_padding(const char *text);
extern int count_lines(const char *text, size_t length);

/* Finds the end of a tag, comment, processing instruction or CDATA section that comes in pieces. */
typedef struct MarkupScan
{
	const char *terminator; /* NULL in a tag */
	char recent[2];			/* the characters before the next piece */
	char quote;
	int nattributes;
} MarkupScan;

/* Returns where the markup ends, or NULL.  Sets "failure" if a tag is too crowded. */
extern const char *markup_scan(MarkupScan *scan, const char *piece, Failure *failure);

/* Sets "failure" if any tag in the text has too many attributes. */
extern void check_attribute_count(const char *text, Failure *failure);

/* The same for the names of a declaration.  "count" carries over from its earlier parts. */
extern void check_group_size(const char *text, int *count, Failure *failure);

#endif
