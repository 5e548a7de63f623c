/*
 * prolog.h
 *	  A quick look at the start of a text: what it is, and where its DOCTYPE ends.  Nothing is
 *	  checked here.  pg_xpra compiles this code too.
 */
#ifndef XPRA_XML_PROLOG_H
#define XPRA_XML_PROLOG_H

#include "xml/syntax.h"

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

extern Prolog prolog_scan(const char *text);

/* Finds the encoding that the XML declaration at "text" names. */
extern bool prolog_encoding(const char *text, const char *end, char *name, size_t size);

/* Skips blanks and byte-order marks. */
extern const char *skip_padding(const char *text);

#endif
