/*
 * unicode.h
 *	  Sets of Unicode code points, and the properties that regular expressions ask for.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_UNICODE_H
#define XPRA_RUNTIME_FUNCTIONS_UNICODE_H

#include "mb/pg_wchar.h"

#define LAST_CODE_POINT 0x10FFFF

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

/* The code points of a string in the database's encoding, and a zero after them. */
extern pg_wchar *text_to_code_points(const text *string, int *length);

#endif
