/*
 * times.c
 *	  The calendar, and the lexical forms of dates, dateTimes and durations.
 *
 * The server's own calendar does not reach before 4714 BC.
 */
#include "postgres.h"

#include "common/int.h"
#include "lib/stringinfo.h"

#include "runtime/items/times.h"

/* The calendar repeats itself after an era.  Counted from March, a year has its leap day last. */
#define YEARS_PER_ERA 400
#define DAYS_PER_ERA 146097
#define EPOCH_YEAR 2000
#define DAYS_BEFORE_EPOCH_MARCH 60

typedef struct Cursor
{
	const char *next;
	const char *end;
	bool too_large; /* a number did not fit */
} Cursor;

static inline int64
floor_divide(int64 a, int64 b)
{
	return a / b - (a % b < 0);
}

static int
days_in_month(int64 year, int64 month)
{
	if (month == 2)
		return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
	return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

static inline int64
days_before_year_of_era(int64 year)
{
	return year * 365 + year / 4 - year / 100;
}

/* March is 0. */
static inline int64
days_before_month(int64 month)
{
	return (153 * month + 2) / 5;
}

static inline int64
start_of_day(int64 year, int64 month, int64 day)
{
	int64 years = year - EPOCH_YEAR - (month <= 2);
	int64 era = floor_divide(years, YEARS_PER_ERA);

	return (DAYS_BEFORE_EPOCH_MARCH + era * DAYS_PER_ERA +
			days_before_year_of_era(years - era * YEARS_PER_ERA) +
			days_before_month((month + 9) % MONTHS_PER_YEAR) + day - 1) *
		   USECS_PER_DAY;
}

MomentParts
moment_parts(Moment moment)
{
	int64 midnight = moment_date(moment).local;
	int64 days = midnight / USECS_PER_DAY - DAYS_BEFORE_EPOCH_MARCH;
	int64 era = floor_divide(days, DAYS_PER_ERA);
	int64 day = days - era * DAYS_PER_ERA;
	int64 year = Min(day / 365, YEARS_PER_ERA - 1);
	int64 month;

	if (days_before_year_of_era(year) > day)
		year--;
	day -= days_before_year_of_era(year);
	month = (5 * day + 2) / 153;
	return (MomentParts){.year = (int) (EPOCH_YEAR + era * YEARS_PER_ERA + year + (month >= 10)),
						 .month = (int) ((month + 2) % MONTHS_PER_YEAR + 1),
						 .day = (int) (day - days_before_month(month) + 1),
						 .time = moment.local - midnight};
}

Moment
moment_date(Moment moment)
{
	moment.local = floor_divide(moment.local, USECS_PER_DAY) * USECS_PER_DAY;
	return moment;
}

bool
moment_is_valid(Moment moment)
{
	return moment.local >= start_of_day(-MOMENT_MAX_YEAR, 1, 1) &&
		   moment.local < start_of_day(MOMENT_MAX_YEAR + 1, 1, 1) &&
		   (moment.zone == NO_ZONE || abs(moment.zone) <= MAX_ZONE);
}

static inline bool
skip(Cursor *cursor, char c)
{
	if (cursor->next == cursor->end || *cursor->next != c)
		return false;
	cursor->next++;
	return true;
}

static inline bool
at_digit(const Cursor *cursor)
{
	return cursor->next < cursor->end && is_decimal_digit(*cursor->next);
}

/* Returns the number of digits. */
static int
read_number(Cursor *cursor, int64 *value)
{
	const char *start = cursor->next;

	for (*value = 0; at_digit(cursor); cursor->next++)
		if (pg_mul_s64_overflow(*value, 10, value) ||
			pg_add_s64_overflow(*value, *cursor->next - '0', value))
		{
			cursor->too_large = true;
			*value = 0;
		}
	return (int) (cursor->next - start);
}

static inline bool
read_two_digits(Cursor *cursor, int least, int most, int64 *value)
{
	return read_number(cursor, value) == 2 && *value >= least && *value <= most;
}

/* ('.' Digits)?, as microseconds.  "is_zero" goes by all digits. */
static bool
read_fraction(Cursor *cursor, int64 *value, bool *is_zero)
{
	*value = 0;
	*is_zero = true;
	if (!skip(cursor, '.'))
		return true;
	if (!at_digit(cursor))
		return false;
	for (int64 unit = USECS_PER_SEC / 10; at_digit(cursor); unit /= 10, cursor->next++)
	{
		*value += unit * (*cursor->next - '0');
		*is_zero &= *cursor->next == '0';
	}
	return true;
}

/* '-'? yyyy '-' mm '-' dd */
static bool
read_date(Cursor *cursor, int64 *midnight)
{
	bool negative = skip(cursor, '-');
	const char *start = cursor->next;
	int64 year;
	int64 month;
	int64 day;
	int ndigits = read_number(cursor, &year);

	if (ndigits < 4 || (ndigits > 4 && *start == '0') || !skip(cursor, '-') ||
		!read_two_digits(cursor, 1, MONTHS_PER_YEAR, &month) || !skip(cursor, '-') ||
		!read_two_digits(cursor, 1, days_in_month(year, month), &day))
		return false;
	cursor->too_large |= year > MOMENT_MAX_YEAR;
	*midnight = cursor->too_large ? 0 : start_of_day(negative ? -year : year, month, day);
	return true;
}

/* 'T' hh ':' mm ':' ss ('.' Digits)? */
static bool
read_time(Cursor *cursor, int64 *time)
{
	int64 hour;
	int64 minute;
	int64 second;
	bool is_whole;

	if (!skip(cursor, 'T') || !read_two_digits(cursor, 0, HOURS_PER_DAY, &hour) ||
		!skip(cursor, ':') || !read_two_digits(cursor, 0, MINS_PER_HOUR - 1, &minute) ||
		!skip(cursor, ':') || !read_two_digits(cursor, 0, SECS_PER_MINUTE - 1, &second) ||
		!read_fraction(cursor, time, &is_whole))
		return false;
	*time += hour * USECS_PER_HOUR + minute * USECS_PER_MINUTE + second * USECS_PER_SEC;
	return hour < HOURS_PER_DAY || (*time == USECS_PER_DAY && is_whole);
}

/* ('Z' | [+-] hh ':' mm)? */
static bool
read_zone(Cursor *cursor, int16 *zone)
{
	bool negative = skip(cursor, '-');
	int64 hours;
	int64 minutes;

	if (!negative && !skip(cursor, '+'))
	{
		*zone = skip(cursor, 'Z') ? 0 : NO_ZONE;
		return true;
	}
	if (!read_two_digits(cursor, 0, MAX_ZONE / MINS_PER_HOUR, &hours) || !skip(cursor, ':') ||
		!read_two_digits(cursor, 0, MINS_PER_HOUR - 1, &minutes))
		return false;
	minutes += hours * MINS_PER_HOUR;
	*zone = (int16) (negative ? -minutes : minutes);
	return minutes <= MAX_ZONE;
}

Parsed
moment_parse(Chars text, bool has_time, Moment *result)
{
	Cursor cursor = {text.data, text.data + text.length};
	int64 time = 0;

	if (!read_date(&cursor, &result->local) || (has_time && !read_time(&cursor, &time)) ||
		!read_zone(&cursor, &result->zone) || cursor.next != cursor.end)
		return PARSED_INVALID;
	result->local += time;
	return cursor.too_large || !moment_is_valid(*result) ? PARSED_TOO_LARGE : PARSED_OK;
}

bool
lexical_instant(const char *s, size_t length, int64 *instant)
{
	Moment moment;

	if (moment_parse(chars_trimmed((Chars){s, (int) length}), memchr(s, 'T', length) != NULL,
					 &moment) != PARSED_OK)
		return false;
	*instant = moment_instant(moment);
	return true;
}

/* If Digits and the letter come next, adds so many units to the total.  Seconds have fractions. */
static bool
read_component(Cursor *cursor, char letter, int64 unit, int64 *total)
{
	Cursor ahead = *cursor;
	int64 count;
	int64 fraction = 0;
	bool is_whole;

	if (read_number(&ahead, &count) == 0 ||
		(letter == 'S' && !read_fraction(&ahead, &fraction, &is_whole)) || !skip(&ahead, letter))
		return false;
	if (pg_mul_s64_overflow(count, unit, &count) || pg_add_s64_overflow(*total, count, total) ||
		pg_add_s64_overflow(*total, fraction, total))
		ahead.too_large = true;
	*cursor = ahead;
	return true;
}

/* '-'? 'P' nY? nM? nD? ('T' nH? nM? nS?)?, with a component after 'P' and after 'T' */
Parsed
duration_parse_with_months(Chars text, int64 *months, int64 *result)
{
	Cursor cursor = {text.data, text.data + text.length};
	bool negative = skip(&cursor, '-');
	bool found = false;

	*result = 0;
	if (!skip(&cursor, 'P'))
		return PARSED_INVALID;
	if (months != NULL)
	{
		*months = 0;
		found |= read_component(&cursor, 'Y', MONTHS_PER_YEAR, months);
		found |= read_component(&cursor, 'M', 1, months);
	}
	found |= read_component(&cursor, 'D', USECS_PER_DAY, result);
	if (skip(&cursor, 'T'))
	{
		found = read_component(&cursor, 'H', USECS_PER_HOUR, result);
		found |= read_component(&cursor, 'M', USECS_PER_MINUTE, result);
		found |= read_component(&cursor, 'S', USECS_PER_SEC, result);
	}
	if (!found || cursor.next != cursor.end)
		return PARSED_INVALID;
	if (cursor.too_large)
		return PARSED_TOO_LARGE;
	if (negative)
		*result = -*result;
	if (negative && months != NULL)
		*months = -*months;
	return PARSED_OK;
}

Parsed
duration_parse(Chars text, int64 *result)
{
	return duration_parse_with_months(text, NULL, result);
}

static void
append_fraction(StringInfo out, int64 time)
{
	if (time % USECS_PER_SEC == 0)
		return;
	appendStringInfo(out, ".%0*d", SECOND_PLACES, (int) (time % USECS_PER_SEC));
	while (out->data[out->len - 1] == '0')
		out->len--;
}

Chars
moment_string(Moment moment, bool has_time)
{
	MomentParts parts = moment_parts(moment);
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfo(&out, "%s%04d-%02d-%02d", parts.year < 0 ? "-" : "", abs(parts.year),
					 parts.month, parts.day);
	if (has_time)
	{
		appendStringInfo(&out, "T%02d:%02d:%02d", (int) (parts.time / USECS_PER_HOUR),
						 (int) (parts.time % USECS_PER_HOUR / USECS_PER_MINUTE),
						 (int) (parts.time % USECS_PER_MINUTE / USECS_PER_SEC));
		append_fraction(&out, parts.time);
	}
	if (moment.zone == 0)
		appendStringInfoChar(&out, 'Z');
	else if (moment.zone != NO_ZONE)
		appendStringInfo(&out, "%c%02d:%02d", moment.zone < 0 ? '-' : '+',
						 abs(moment.zone) / MINS_PER_HOUR, abs(moment.zone) % MINS_PER_HOUR);
	return (Chars){out.data, out.len};
}

Chars
duration_string(int64 duration)
{
	int64 length = duration < 0 ? -duration : duration;
	int64 time = length % USECS_PER_DAY;
	StringInfoData out;

	if (duration == 0)
		return chars_of("PT0S");
	initStringInfo(&out);
	appendStringInfoString(&out, duration < 0 ? "-P" : "P");
	if (length >= USECS_PER_DAY)
		appendStringInfo(&out, "%dD", (int) (length / USECS_PER_DAY));
	if (time > 0)
		appendStringInfoChar(&out, 'T');
	if (time >= USECS_PER_HOUR)
		appendStringInfo(&out, "%dH", (int) (time / USECS_PER_HOUR));
	if (time % USECS_PER_HOUR >= USECS_PER_MINUTE)
		appendStringInfo(&out, "%dM", (int) (time % USECS_PER_HOUR / USECS_PER_MINUTE));
	if (time % USECS_PER_MINUTE > 0)
	{
		appendStringInfo(&out, "%d", (int) (time % USECS_PER_MINUTE / USECS_PER_SEC));
		append_fraction(&out, time);
		appendStringInfoChar(&out, 'S');
	}
	return (Chars){out.data, out.len};
}
