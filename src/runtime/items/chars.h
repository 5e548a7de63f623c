/*
 * chars.h
 *	  A string that is known by its length, so that it can be part of a datum.
 */
#ifndef XPRA_RUNTIME_ITEMS_CHARS_H
#define XPRA_RUNTIME_ITEMS_CHARS_H

#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"

typedef struct Chars
{
	const char *data; /* need not end in a null byte */
	int length;
} Chars;

#define GETARG_CHARS(n) chars_of_text(PG_GETARG_TEXT_PP(n))

static inline Chars
chars_of(const char *string)
{
	return (Chars){string, (int) strlen(string)};
}

static inline Chars
chars_of_text(const text *string)
{
	return (Chars){VARDATA_ANY(string), (int) VARSIZE_ANY_EXHDR(string)};
}

static inline text *
chars_to_text(Chars chars)
{
	return cstring_to_text_with_len(chars.data, chars.length);
}

static inline bool
chars_are(Chars chars, const char *string)
{
	return chars.length == strlen(string) && memcmp(chars.data, string, chars.length) == 0;
}

/* Without the white space at both ends. */
static inline Chars
chars_trimmed(Chars chars)
{
	while (chars.length > 0 && is_xml_space(chars.data[chars.length - 1]))
		chars.length--;
	while (chars.length > 0 && is_xml_space(chars.data[0]))
	{
		chars.data++;
		chars.length--;
	}
	return chars;
}

static inline bool
is_decimal_digit(char c)
{
	return c >= '0' && c <= '9';
}

/* What became of a string that was read as a value of some type. */
typedef enum Parsed
{
	PARSED_OK,
	PARSED_INVALID,
	PARSED_TOO_LARGE
} Parsed;

#endif
