/*
 * syntax.h
 *	  The productions of XML 1.0 that DTDs and documents share: characters, names, literals,
 *	  references, comments and processing instructions.
 *
 * Text is valid UTF-8, and ends in a zero byte.  pg_xpra compiles this code too.
 */
#ifndef XPRA_XML_SYNTAX_H
#define XPRA_XML_SYNTAX_H

#ifdef FRONTEND
#define CHECK_FOR_INTERRUPTS() ((void) 0)
#else
#include "miscadmin.h"
#endif

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define BLANKS " \t\n\r"

#define LESS_THAN_HINT "Write &lt; for the character, or add the missing closing quote."
#define SAME_ENTITY_HINT "Elements and other markup must end in the entity that they start in."

static inline bool
is_blank(char c)
{
	return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static inline bool
is_quote(char c)
{
	return c == '"' || c == '\'';
}

static inline bool
is_continuation_byte(char c)
{
	return (c & 0xC0) == 0x80;
}

static inline bool
starts_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool
starts_with_xml_declaration(const char *text)
{
	return starts_with(text, "<?xml") && is_blank(text[5]);
}

/* The bytes of the Name or Nmtoken that starts the text, or 0. */
extern int name_length(const char *text);
extern int token_length(const char *text);

extern bool is_xml_character(int code);

/* Reads the digits of the "&#" at "text", and returns their end.  "code" is -1 if there are none.
 */
extern const char *read_character_reference(const char *text, int *code);

/* The first character before "end" that XML forbids, or NULL. */
extern const char *find_forbidden_character(const char *text, const char *end);

/* Past the text's XML declaration and the blanks before that, if it has one. */
extern const char *skip_xml_declaration(const char *text);

typedef enum FaultKind
{
	FAULT_TOLERATED, /* reading goes on */
	FAULT_MALFORMED,
	FAULT_ENDS_EARLY, /* more text might have completed the markup */
	FAULT_LIMIT
} FaultKind;

typedef struct Fault
{
	FaultKind kind;
	const char *at;
	const char *message;
	const char *hint; /* NULL if none */
} Fault;

typedef struct Scanner
{
	const char *at;
	const char *inside; /* what is being read, such as "a start tag" */
	bool in_entity;		/* the text is an entity's, not the input */
	const char *anchor; /* if set, faults are reported here */

	/* Must not return, unless the fault is tolerated. */
	void (*report)(struct Scanner *scanner, const Fault *fault);
} Scanner;

extern void scanner_warn(Scanner *scanner, const char *at, const char *hint, const char *format,
						 ...) pg_attribute_printf(4, 5);
extern _Noreturn void scanner_fail(Scanner *scanner, const char *at, const char *hint,
								   const char *format, ...) pg_attribute_printf(4, 5);
extern _Noreturn void scanner_exceed(Scanner *scanner, const char *at, const char *format, ...)
	pg_attribute_printf(3, 4);

/* Fails because the text ends in what starts at "at". */
extern _Noreturn void scanner_ends_early(Scanner *scanner, const char *at, const char *inside);

/* Fails because "what" does not come next. */
extern _Noreturn void scanner_expected(Scanner *scanner, const char *what);

/* Moves past "word" if it comes next. */
static inline bool
scan_word(Scanner *scanner, const char *word)
{
	bool found = starts_with(scanner->at, word);

	if (found)
		scanner->at += strlen(word);
	return found;
}

/* Returns whether there were any. */
extern bool scan_blanks(Scanner *scanner);

/* Returns a copy.  "what" describes the name, in case it is missing. */
extern char *scan_name(Scanner *scanner, const char *what);

/* Moves on to "end", checking each character. */
extern void scan_characters(Scanner *scanner, const char *end);

/* Moves past "terminator", and returns where that is.  "start" is that of the markup. */
extern const char *scan_through(Scanner *scanner, const char *terminator, const char *start,
								const char *inside);

/* Moves past a text in quotes, and returns its closing quote. */
extern const char *scan_literal(Scanner *scanner, const char *what);

/* Moves past a character reference, and writes its character.  Returns the number of bytes. */
extern int scan_character_reference(Scanner *scanner, char utf8[4]);

/* Moves past a reference to a general or parameter entity, and returns a copy of the name. */
extern char *scan_entity_reference(Scanner *scanner);

extern void scan_comment(Scanner *scanner);

/* Returns a copy of the target, and sets "data" to what follows it.  That ends before "?>". */
extern char *scan_instruction(Scanner *scanner, const char **data);

#endif
