/*
 * times.h
 *	  The values of xs:date, xs:dateTime and xs:dayTimeDuration.
 *
 * All are counts of microseconds; further digits of a second are dropped.  The calendar is the
 * proleptic Gregorian one, with a year 0.  Where a value has no time zone, UTC is implied.
 */
#ifndef XPRA_RUNTIME_ITEMS_TIMES_H
#define XPRA_RUNTIME_ITEMS_TIMES_H

#include "datatype/timestamp.h"

#include "runtime/items/chars.h"

/* Years are within this and its negative, so the difference of two moments fits 64 bits. */
#define MOMENT_MAX_YEAR 99999

/* The digits of a second after the point. */
#define SECOND_PLACES 6

#define NO_ZONE PG_INT16_MIN
#define MAX_ZONE (14 * MINS_PER_HOUR)

/* A dateTime, or a date as its first moment. */
typedef struct Moment
{
	int64 local; /* what the clock shows, since 2000-01-01T00:00:00 */
	int16 zone;	 /* minutes ahead of UTC, or NO_ZONE */
} Moment;

typedef struct MomentParts
{
	int year;
	int month;
	int day;
	int64 time; /* since midnight */
} MomentParts;

/* Since 2000-01-01T00:00:00Z, like a timestamptz, though it may be earlier than any of those. */
static inline int64
moment_instant(Moment moment)
{
	return moment.local - (moment.zone == NO_ZONE ? 0 : moment.zone * USECS_PER_MINUTE);
}

/*
 * Gives the instant of a date's or a dateTime's lexical form, which may have white space around it.
 * Returns false if the string is neither.  Allocates nothing.
 */
extern bool lexical_instant(const char *s, size_t length, int64 *instant);

/* These read the lexical forms, without white space. */
extern Parsed moment_parse(Chars text, bool has_time, Moment *result);
extern Parsed duration_parse(Chars text, int64 *result);

/* The same for xs:duration, which may also have years and months. */
extern Parsed duration_parse_with_months(Chars text, int64 *months, int64 *result);

extern Chars moment_string(Moment moment, bool has_time);
extern Chars duration_string(int64 duration);

extern bool moment_is_valid(Moment moment);
extern MomentParts moment_parts(Moment moment);

/* The start of the moment's day, in its own zone. */
extern Moment moment_date(Moment moment);

#endif
