/*
 * date_keys.c
 *	  The keys of dates, and ranges of them.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type_d.h"
#include "utils/array.h"
#include "utils/float.h"

#include "compat/postgresql.h"
#include "runtime/indexed/date_keys.h"
#include "runtime/items/item.h"

double
date_key(const char *chars, size_t length)
{
	int64 instant;

	return lexical_instant(chars, length, &instant) ? (double) instant : get_float8_nan();
}

DateRange
date_range_argument(FunctionCallInfo fcinfo, int argument)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(argument);
	const double *bounds = (const double *) ARR_DATA_PTR(array);

	if (ARR_NDIM(array) != 1 || ARR_DIMS(array)[0] != 2 || ARR_HASNULL(array))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a range of dates must have two bounds"));
	return (DateRange){bounds[0], bounds[1]};
}

static Datum
range_datum(DateRange range)
{
	Datum bounds[] = {Float8GetDatum(range.low), Float8GetDatum(range.high)};

	return PointerGetDatum(construct_array(bounds, lengthof(bounds), FLOAT8OID, sizeof(float8),
										   FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}

static double
key_of_argument(FunctionCallInfo fcinfo)
{
	const text *value = PG_GETARG_TEXT_PP(0);

	return date_key(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));
}

PG_FUNCTION_INFO_V1(xpra_date_key);
Datum
xpra_date_key(PG_FUNCTION_ARGS)
{
	PG_RETURN_FLOAT8(key_of_argument(fcinfo));
}

PG_FUNCTION_INFO_V1(xpra_may_be_within);
Datum
xpra_may_be_within(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(may_be_within(date_range_argument(fcinfo, 1), key_of_argument(fcinfo)));
}

/*
 * Arguments: an item, and whether it is the lower and the upper bound.  An error, or anything else
 * that is no date, bounds nothing.
 */
PG_FUNCTION_INFO_V1(xpra_date_range);
Datum
xpra_date_range(PG_FUNCTION_ARGS)
{
	DateRange range = {-get_float8_infinity(), get_float8_infinity()};
	XPathItem bound = PG_ARGISNULL(0) ? boolean_item(false) : item_read(PG_GETARG_DATUM(0));

	if (item_is(&bound, MOMENT_KINDS) && !PG_ARGISNULL(1) && PG_GETARG_BOOL(1))
		range.low = (double) moment_instant(bound.moment);
	if (item_is(&bound, MOMENT_KINDS) && !PG_ARGISNULL(2) && PG_GETARG_BOOL(2))
		range.high = (double) moment_instant(bound.moment);
	return range_datum(range);
}

PG_FUNCTION_INFO_V1(xpra_common_range);
Datum
xpra_common_range(PG_FUNCTION_ARGS)
{
	DateRange a = date_range_argument(fcinfo, 0);
	DateRange b = date_range_argument(fcinfo, 1);

	return range_datum((DateRange){fmax(a.low, b.low), fmin(a.high, b.high)});
}

PG_FUNCTION_INFO_V1(xpra_range_end);
Datum
xpra_range_end(PG_FUNCTION_ARGS)
{
	DateRange range = date_range_argument(fcinfo, 0);

	PG_RETURN_FLOAT8(PG_GETARG_BOOL(1) ? range.high : range.low);
}
