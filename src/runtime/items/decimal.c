/*
 * decimal.c
 *	  Arithmetic on exact numbers: in 64 bits where that is enough, and otherwise by numeric.
 */
#include "postgres.h"

#include "common/int.h"
#include "utils/numeric.h"

#include "runtime/items/decimal.h"

/* The least number of digits that a quotient keeps after the point. */
#define QUOTIENT_PLACES 18

typedef Numeric (*NumericOperator)(Numeric a, Numeric b, bool *failed);

static Numeric
numeric_of_string(const char *string)
{
	return DatumGetNumeric(DirectFunctionCall3(numeric_in, CStringGetDatum(string),
											   ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1)));
}

static Numeric
to_numeric(Decimal value)
{
	Chars text = decimal_string(value);

	return numeric_of_string(pnstrdup(text.data, text.length));
}

static bool
from_numeric(Numeric value, Decimal *result)
{
	char *string = DatumGetCString(DirectFunctionCall1(numeric_out, NumericGetDatum(value)));

	return decimal_parse(chars_of(string), result) == PARSED_OK;
}

static bool
by_numeric(NumericOperator operate, Decimal a, Decimal b, Decimal *result)
{
	bool failed = false;
	Numeric value = operate(to_numeric(a), to_numeric(b), &failed);

	return !failed && from_numeric(value, result);
}

/* Gives the units of both numbers at the greater of their scales, if they fit. */
static inline bool
align(Decimal a, Decimal b, int64 *a_units, int64 *b_units)
{
	int scale = Max(a.scale, b.scale);

	return decimal_is_short(a) && decimal_is_short(b) &&
		   !pg_mul_s64_overflow(a.units, power_of_ten(scale - a.scale), a_units) &&
		   !pg_mul_s64_overflow(b.units, power_of_ten(scale - b.scale), b_units);
}

/* The same for a division, which traps on the least integer and -1. */
static inline bool
align_to_divide(Decimal a, Decimal b, int64 *a_units, int64 *b_units)
{
	return align(a, b, a_units, b_units) && *a_units != PG_INT64_MIN;
}

static inline bool
short_result(int64 units, int scale, Decimal *result)
{
	*result = decimal_from_int64(units, scale);
	return true;
}

int
decimal_compare(Decimal a, Decimal b)
{
	int64 x;
	int64 y;

	if (align(a, b, &x, &y))
		return (x > y) - (x < y);
	return DatumGetInt32(DirectFunctionCall2(numeric_cmp, NumericGetDatum(to_numeric(a)),
											 NumericGetDatum(to_numeric(b))));
}

Decimal
decimal_negate(Decimal value)
{
	decimal_subtract(decimal_from_int64(0, 0), value, &value);
	return value;
}

bool
decimal_add(Decimal a, Decimal b, Decimal *result)
{
	int64 x;
	int64 y;

	if (align(a, b, &x, &y) && !pg_add_s64_overflow(x, y, &x))
		return short_result(x, Max(a.scale, b.scale), result);
	return by_numeric(numeric_add_opt_error, a, b, result);
}

bool
decimal_subtract(Decimal a, Decimal b, Decimal *result)
{
	int64 x;
	int64 y;

	if (align(a, b, &x, &y) && !pg_sub_s64_overflow(x, y, &x))
		return short_result(x, Max(a.scale, b.scale), result);
	return by_numeric(numeric_sub_opt_error, a, b, result);
}

bool
decimal_multiply(Decimal a, Decimal b, Decimal *result)
{
	int64 units;

	if (decimal_is_short(a) && decimal_is_short(b) &&
		a.scale + b.scale <= DECIMAL_MAX_SHORT_SCALE &&
		!pg_mul_s64_overflow(a.units, b.units, &units))
		return short_result(units, a.scale + b.scale, result);
	return by_numeric(numeric_mul_opt_error, a, b, result);
}

/* The quotient, cut off after so many places. */
static bool
truncated_quotient(Decimal a, Decimal b, int places, Decimal *result)
{
	Datum value;

	/* The server has no such division that reports an overflow without raising it. */
	if (decimal_whole_digits(a) + decimal_fraction_digits(b) + places > DECIMAL_MAX_WHOLE_DIGITS)
		return false;
	value = DirectFunctionCall2(numeric_mul, NumericGetDatum(to_numeric(a)),
								NumericGetDatum(numeric_of_string(psprintf("1e%d", places))));
	value = DirectFunctionCall2(numeric_div_trunc, value, NumericGetDatum(to_numeric(b)));
	value = DirectFunctionCall2(numeric_mul, value,
								NumericGetDatum(numeric_of_string(psprintf("1e-%d", places))));
	return from_numeric(DatumGetNumeric(value), result);
}

/* A small dividend or a large divisor adds places, so that the quotient does not become zero. */
static int
quotient_places(Decimal a, Decimal b)
{
	int places = QUOTIENT_PLACES + Max(decimal_fraction_digits(a) - decimal_fraction_digits(b), 0);
	int zeros = decimal_whole_digits(b) - decimal_whole_digits(a);

	if (zeros >= QUOTIENT_PLACES)
		places += zeros;
	return Min(places, DECIMAL_MAX_FRACTION_DIGITS - 1);
}

bool
decimal_divide(Decimal a, Decimal b, Decimal *result)
{
	int64 x;
	int64 y;
	int places;

	if (align_to_divide(a, b, &x, &y))
		for (int scale = 0; scale <= DECIMAL_MAX_SHORT_SCALE; scale++)
		{
			if (x % y == 0)
				return short_result(x / y, scale, result);
			if (pg_mul_s64_overflow(x, 10, &x))
				break;
		}

	/* One more digit decides the rounding, if a half goes away from zero. */
	places = quotient_places(a, b);
	if (!truncated_quotient(a, b, places + 1, result))
		return false;
	return decimal_round(*result, places, ROUND_HALF_AWAY, result);
}

bool
decimal_divide_whole(Decimal a, Decimal b, Decimal *result)
{
	int64 x;
	int64 y;

	if (align_to_divide(a, b, &x, &y))
		return short_result(x / y, 0, result);
	return truncated_quotient(a, b, 0, result);
}

bool
decimal_modulo(Decimal a, Decimal b, Decimal *result)
{
	int64 x;
	int64 y;

	if (align_to_divide(a, b, &x, &y))
		return short_result(x % y, Max(a.scale, b.scale), result);
	return by_numeric(numeric_mod_opt_error, a, b, result);
}
