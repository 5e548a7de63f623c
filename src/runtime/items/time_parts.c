/*
 * time_parts.c
 *	  The current date and time, and the parts of dates, dateTimes and durations.
 */
#include "postgres.h"

#include "access/xact.h"

#include "runtime/items/item.h"

typedef enum Part
{
	PART_YEARS,
	PART_MONTHS,
	PART_DAYS,
	PART_HOURS,
	PART_MINUTES,
	PART_SECONDS,
	PART_ZONE
} Part;

PG_FUNCTION_INFO_V1(xpra_today);
Datum
xpra_today(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(moment_item(ITEM_DATE, (Moment){GetCurrentStatementStartTimestamp(), 0}));
}

PG_FUNCTION_INFO_V1(xpra_now);
Datum
xpra_now(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(moment_item(ITEM_DATE_TIME, (Moment){GetCurrentStatementStartTimestamp(), 0}));
}

/* An item of the type, or an error. */
static XPathItem
typed_argument(XPathItem item, ItemKind type)
{
	if (item_is(&item, KIND(type) | KIND(ITEM_UNTYPED) | KIND(ITEM_ERROR)))
		return cast_item(item, type);
	return error_item("XPTY0004", "expected %s, but found %s", item_type_name(type),
					  item_described(&item));
}

/* The hours, minutes or seconds.  They have the sign of the time. */
static XPathItem
part_of_time(int64 time, Part part)
{
	if (part == PART_HOURS)
		return integer_item(time % USECS_PER_DAY / USECS_PER_HOUR);
	if (part == PART_MINUTES)
		return integer_item(time % USECS_PER_HOUR / USECS_PER_MINUTE);
	return exact_item(ITEM_DECIMAL, decimal_from_int64(time % USECS_PER_MINUTE, SECOND_PLACES));
}

static Datum
part_of_moment(FunctionCallInfo fcinfo, ItemKind type, Part part)
{
	XPathItem item = typed_argument(atomized(GETARG_ITEM(0)), type);
	MomentParts parts;

	if (item.kind == ITEM_ERROR)
		RETURN_ITEM(item);
	parts = moment_parts(item.moment);
	switch (part)
	{
		case PART_YEARS:
			RETURN_ITEM(integer_item(parts.year));
		case PART_MONTHS:
			RETURN_ITEM(integer_item(parts.month));
		case PART_DAYS:
			RETURN_ITEM(integer_item(parts.day));
		case PART_ZONE:
			if (item.moment.zone == NO_ZONE)
				PG_RETURN_NULL();
			RETURN_ITEM(duration_item(item.moment.zone * USECS_PER_MINUTE));
		default:
			RETURN_ITEM(part_of_time(parts.time, part));
	}
}

/* These functions take any xs:duration, so an untyped value may have years and months. */
static Datum
part_of_duration(FunctionCallInfo fcinfo, Part part)
{
	XPathItem item = atomized(GETARG_ITEM(0));
	int64 months = 0;
	int64 time;

	if (item.kind != ITEM_UNTYPED ||
		duration_parse_with_months(chars_trimmed(item.text), &months, &time) != PARSED_OK)
	{
		item = typed_argument(item, ITEM_DURATION);
		if (item.kind == ITEM_ERROR)
			RETURN_ITEM(item);
		time = item.duration;
	}
	switch (part)
	{
		case PART_YEARS:
			RETURN_ITEM(integer_item(months / MONTHS_PER_YEAR));
		case PART_MONTHS:
			RETURN_ITEM(integer_item(months % MONTHS_PER_YEAR));
		case PART_DAYS:
			RETURN_ITEM(integer_item(time / USECS_PER_DAY));
		default:
			RETURN_ITEM(part_of_time(time, part));
	}
}

#define PART_FUNCTION(name, type, part)                                                            \
	PG_FUNCTION_INFO_V1(name);                                                                     \
	Datum name(PG_FUNCTION_ARGS)                                                                   \
	{                                                                                              \
		return (type) == ITEM_DURATION ? part_of_duration(fcinfo, part)                            \
									   : part_of_moment(fcinfo, type, part);                       \
	}

PART_FUNCTION(xpra_year_from_date, ITEM_DATE, PART_YEARS)
PART_FUNCTION(xpra_month_from_date, ITEM_DATE, PART_MONTHS)
PART_FUNCTION(xpra_day_from_date, ITEM_DATE, PART_DAYS)
PART_FUNCTION(xpra_timezone_from_date, ITEM_DATE, PART_ZONE)
PART_FUNCTION(xpra_year_from_datetime, ITEM_DATE_TIME, PART_YEARS)
PART_FUNCTION(xpra_month_from_datetime, ITEM_DATE_TIME, PART_MONTHS)
PART_FUNCTION(xpra_day_from_datetime, ITEM_DATE_TIME, PART_DAYS)
PART_FUNCTION(xpra_hours_from_datetime, ITEM_DATE_TIME, PART_HOURS)
PART_FUNCTION(xpra_minutes_from_datetime, ITEM_DATE_TIME, PART_MINUTES)
PART_FUNCTION(xpra_seconds_from_datetime, ITEM_DATE_TIME, PART_SECONDS)
PART_FUNCTION(xpra_timezone_from_datetime, ITEM_DATE_TIME, PART_ZONE)
PART_FUNCTION(xpra_years_from_duration, ITEM_DURATION, PART_YEARS)
PART_FUNCTION(xpra_months_from_duration, ITEM_DURATION, PART_MONTHS)
PART_FUNCTION(xpra_days_from_duration, ITEM_DURATION, PART_DAYS)
PART_FUNCTION(xpra_hours_from_duration, ITEM_DURATION, PART_HOURS)
PART_FUNCTION(xpra_minutes_from_duration, ITEM_DURATION, PART_MINUTES)
PART_FUNCTION(xpra_seconds_from_duration, ITEM_DURATION, PART_SECONDS)
