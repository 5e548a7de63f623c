/*
 * selector.h
 *	  A test of a node's value or name against a constant.
 */
#ifndef XPRA_RUNTIME_BATCHES_SELECTOR_H
#define XPRA_RUNTIME_BATCHES_SELECTOR_H

#include <math.h>

#include "fmgr.h"

#include "runtime/indexed/date_keys.h"
#include "runtime/indexed/value_list.h"
#include "store/packed/window.h"

typedef enum Comparison
{
	COMPARE_NOTHING,

	/* With a string. */
	COMPARE_EQUAL,
	COMPARE_CONTAINS,
	COMPARE_STARTS,
	COMPARE_ENDS,
	COMPARE_NAME,
	COMPARE_LOCAL_NAME,
	COMPARE_URI,

	/* With something else. */
	COMPARE_NUMBER,
	COMPARE_LISTED_STRINGS,
	COMPARE_LISTED_NUMBERS,
	COMPARE_DATES
} Comparison;

typedef struct Selector
{
	Comparison comparison;
	Slice string; /* in UTF-8 */

	/* COMPARE_NUMBER: which outcomes pass. */
	double number;
	bool below;
	bool equal;
	bool above;
	bool not_a_number;

	const ValueList *list; /* in UTF-8 */
	DateRange dates;
} Selector;

/*
 * From two arguments: the comparison, and what it compares with.  With a string that is "=",
 * "contains", "starts-with", "ends-with", "name", "local-name" or "namespace-uri".  With a number
 * it has any of "<", "=" and ">", and "?" if a value that is no number passes too.
 */
extern Selector string_selector(FunctionCallInfo fcinfo, int argument);
extern Selector number_selector(FunctionCallInfo fcinfo, int argument);

/* Is "string" a part of each value that passes? */
static inline bool
selects_by_part(const Selector *selector)
{
	return selector->comparison > COMPARE_NOTHING && selector->comparison < COMPARE_NAME;
}

static inline bool
selects_values(const Selector *selector)
{
	return selector->comparison >= COMPARE_NUMBER || selects_by_part(selector);
}

static inline bool
number_passes(const Selector *selector, double number)
{
	return (selector->below & (number < selector->number)) |
		   (selector->equal & (number == selector->number)) |
		   (selector->above & (number > selector->number)) |
		   (selector->not_a_number & (isnan(number) != 0));
}

/* Each of these passes all that the selector does not test. */
extern bool value_passes(const Selector *selector, Slice value);
extern bool name_passes(const Selector *selector, const char *name, const char *uri);

/* For an open run that does not hold text: a flag for each of its values.  NULL if none passes. */
extern bool *passing_values(const Selector *selector, const Run *run);

/* For an open run: keeps those of some ascending indexes whose values pass, and returns how many.
 */
extern uint32 select_values(const Selector *selector, const Run *run, uint32 *indexes,
							uint32 count);

#endif
