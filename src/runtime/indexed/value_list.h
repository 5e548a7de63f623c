/*
 * value_list.h
 *	  A list of values to look for, which queries pass as the text of a JSON array.
 */
#ifndef XPRA_RUNTIME_INDEXED_VALUE_LIST_H
#define XPRA_RUNTIME_INDEXED_VALUE_LIST_H

#include "fmgr.h"

#include "store/packed/string_set.h"

/* What one place in a query keeps between calls.  It starts as zeros. */
typedef struct ValueList
{
	StringSet strings;
	double *numbers; /* ascending */
	int nnumbers;
	Datum result; /* for a function that depends on the list alone; 0 whenever the list is new */

	MemoryContext context;
	text *json;
	Datum given;
} ValueList;

/* Reads the argument, unless the list has it already.  Members of other types are left out. */
extern void read_value_list(ValueList *list, FunctionCallInfo fcinfo, int argument, bool as_utf8);

/* The same for a function that keeps nothing else. */
extern ValueList *value_list_argument(FunctionCallInfo fcinfo, int argument, bool as_utf8);

/* The elements of a query of xpra.number_ops that stand before those of a list. */
#define RANGE_ELEMENTS 3

/* As JSON, which has no words for NaN and the infinities. */
extern void append_number_member(StringInfo json, double number);

/* The numbers ascend.  NaN is never among them. */
extern bool is_among_numbers(double number, const double *numbers, int count);

static inline bool
is_among_strings(const ValueList *list, const char *chars, uint32 length)
{
	return string_set_find(&list->strings, chars, length) != NOT_IN_SET;
}

#endif
