/*
 * unicode.h
 *	  Strings as UTF-8, sets of code points, and the properties that regular expressions ask for.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_UNICODE_H
#define XPRA_RUNTIME_FUNCTIONS_UNICODE_H

#include "mb/pg_wchar.h"

#define LAST_CODE_POINT 0x10FFFF

/* Valid UTF-8.  It need not end in a null byte. */
typedef struct Utf8
{
	const char *data;
	int length;
} Utf8;

typedef struct CharRange
{
	pg_wchar first;
	pg_wchar last;
} CharRange;

/* All zeros is the empty set.  Ranges may overlap, in any order, until charset_normalize(). */
typedef struct CharSet
{
	int nranges;
	int capacity;
	CharRange *ranges;
} CharSet;

extern void charset_add(CharSet *set, pg_wchar first, pg_wchar last);
extern void charset_add_set(CharSet *set, const CharSet *other);
extern void charset_normalize(CharSet *set);
extern void charset_complement(CharSet *set);

/* A general category such as "Lu", or a block such as "IsGreek".  False if there is none. */
extern bool charset_add_property(CharSet *set, const char *name);

/* Adds each character that has the same lower case, or the same upper case, as a member. */
extern void charset_add_case_variants(CharSet *set);

extern bool are_case_variants(pg_wchar a, pg_wchar b);

/* The set must be normalized. */
extern bool charset_contains(const CharSet *set, pg_wchar code);

extern bool is_ascii(const char *data, int length);

/* These conversions do not always make a copy. */
extern Utf8 server_to_utf8(const char *data, int length);
extern Utf8 text_to_utf8(const text *string);

/* Returns 0, or the first character that the database's encoding lacks. */
extern pg_wchar utf8_to_server(Utf8 string, const char **data, int *length);

/* The code point at byte *place, which moves past it. */
static inline pg_wchar
next_code_point(Utf8 string, int *place)
{
	const unsigned char *p = (const unsigned char *) string.data + *place;

	if (!IS_HIGHBIT_SET(*p))
	{
		(*place)++;
		return *p;
	}
	*place += pg_utf_mblen(p);
	return utf8_to_unicode(p);
}

/* The code points of a string in the database's encoding, and a zero after them. */
extern pg_wchar *text_to_code_points(const text *string, int *length);

#endif
