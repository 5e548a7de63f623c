/*
 * string_items.h
 *	  What the functions on sequences of strings, and on JSON, have in common.
 */
#ifndef XPRA_RUNTIME_STRINGS_STRING_ITEMS_H
#define XPRA_RUNTIME_STRINGS_STRING_ITEMS_H

#include "runtime/functions/unicode.h"
#include "runtime/items/item.h"

/* The state of an aggregate that appends something for each item. */
typedef struct Joined
{
	StringInfoData text;
	bool has_items;
	Datum error; /* the first error item, or 0 */
} Joined;

/* join.c */

/* For a transition function: its state, which is made for the first row. */
extern Joined *joined_state(FunctionCallInfo fcinfo);

/* Gives the row's item.  False if it is to be skipped: it is null, or there has been an error. */
extern bool joined_next(FunctionCallInfo fcinfo, const Joined *joined, XPathItem *item);

extern void joined_fail(Joined *joined, XPathItem error);

/* For a final function: the state, or an empty one if there were no rows. */
extern const Joined *joined_result(FunctionCallInfo fcinfo);

/* code_points.c */

/* A string item, or FOCH0001 if the database's encoding lacks a character. */
extern XPathItem utf8_item(Utf8 string);

/* The next run of characters without white space from *place on.  Empty if there is none. */
static inline Chars
next_word(Chars string, int *place)
{
	int start = *place;
	int end;

	while (start < string.length && is_xml_space(string.data[start]))
		start++;
	end = start;
	while (end < string.length && !is_xml_space(string.data[end]))
		end++;
	*place = end;
	return (Chars){string.data + start, end - start};
}

#endif
