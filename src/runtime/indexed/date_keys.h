/*
 * date_keys.h
 *	  Dates and dateTimes as the numbers that indexes hold.
 *
 * A key is the instant in microseconds, rounded to a double.  Rounding keeps the order but may make
 * two instants equal, so a range includes both its bounds, and the exact comparison follows.  A
 * value that is no date has the key NaN, and is in every range: the comparison must get to fail.
 */
#ifndef XPRA_RUNTIME_INDEXED_DATE_KEYS_H
#define XPRA_RUNTIME_INDEXED_DATE_KEYS_H

#include "fmgr.h"

/* In SQL it is an array of the two. */
typedef struct DateRange
{
	double low;
	double high;
} DateRange;

extern double date_key(const char *chars, size_t length);
extern DateRange date_range_argument(FunctionCallInfo fcinfo, int argument);

static inline bool
may_be_within(DateRange range, double key)
{
	return !(key < range.low) && !(key > range.high);
}

#endif
