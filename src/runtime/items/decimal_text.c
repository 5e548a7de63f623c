/*
 * decimal_text.c
 *	  Exact numbers to and from strings and doubles, and their rounding.
 */
#include "postgres.h"

#include <float.h>

#include "common/int.h"

#include "runtime/items/decimal.h"

/* The server's printf() gives no more than 350 true digits after the point. */
#define MAX_PRINTED_PLACES 300

static int
count_digits(const char *s, const char *end)
{
	const char *p = s;

	while (p < end && is_decimal_digit(*p))
		p++;
	return (int) (p - s);
}

static bool
append_units(int64 *units, Chars digits, bool negative)
{
	for (int i = 0; i < digits.length; i++)
		if (pg_mul_s64_overflow(*units, 10, units) ||
			pg_add_s64_overflow(*units, negative ? '0' - digits.data[i] : digits.data[i] - '0',
								units))
			return false;
	return true;
}

static Parsed
decimal_of_parts(bool negative, Chars whole, Chars fraction, Decimal *result)
{
	int64 units = 0;

	while (whole.length > 0 && whole.data[0] == '0')
		whole = (Chars){whole.data + 1, whole.length - 1};
	while (fraction.length > 0 && fraction.data[fraction.length - 1] == '0')
		fraction.length--;
	if (whole.length > DECIMAL_MAX_WHOLE_DIGITS || fraction.length > DECIMAL_MAX_FRACTION_DIGITS)
		return PARSED_TOO_LARGE;

	if (fraction.length <= DECIMAL_MAX_SHORT_SCALE && append_units(&units, whole, negative) &&
		append_units(&units, fraction, negative))
		*result = (Decimal){.units = units, .scale = fraction.length};
	else
		*result = (Decimal){.digits = chars_of(psprintf("%s%s%.*s%s%.*s", negative ? "-" : "",
														whole.length == 0 ? "0" : "", whole.length,
														whole.data, fraction.length > 0 ? "." : "",
														fraction.length, fraction.data))};
	return PARSED_OK;
}

/* [+-]? (Digits ('.' Digits?)? | '.' Digits) */
static bool
split_decimal(Chars text, bool *negative, Chars *whole, Chars *fraction)
{
	const char *s = text.data;
	const char *end = s + text.length;

	*negative = s < end && *s == '-';
	if (s < end && (*s == '-' || *s == '+'))
		s++;
	*whole = (Chars){s, count_digits(s, end)};
	s += whole->length;
	if (s < end && *s == '.')
		s++;
	*fraction = (Chars){s, count_digits(s, end)};
	return s + fraction->length == end && whole->length + fraction->length > 0;
}

Parsed
decimal_parse(Chars text, Decimal *result)
{
	bool negative;
	Chars whole;
	Chars fraction;

	if (!split_decimal(text, &negative, &whole, &fraction))
		return PARSED_INVALID;
	return decimal_of_parts(negative, whole, fraction, result);
}

Chars
decimal_string(Decimal value)
{
	uint64 rest = value.units < 0 ? -(uint64) value.units : (uint64) value.units;
	const int size = sizeof("-0.") + DECIMAL_MAX_SHORT_SCALE;
	char *end;
	char *s;

	if (!decimal_is_short(value))
		return value.digits;
	s = end = (char *) palloc(size) + size;
	for (int place = -value.scale; rest > 0 || place <= 0; place++, rest /= 10)
	{
		if (place == 0 && value.scale > 0)
			*--s = '.';
		*--s = (char) ('0' + rest % 10);
	}
	if (value.units < 0)
		*--s = '-';
	return (Chars){s, (int) (end - s)};
}

int
decimal_whole_digits(Decimal value)
{
	Chars text = decimal_string(value);

	return count_digits(text.data + (text.data[0] == '-'), text.data + text.length);
}

int
decimal_fraction_digits(Decimal value)
{
	const char *point;

	if (decimal_is_short(value))
		return value.scale;
	point = memchr(value.digits.data, '.', value.digits.length);
	return point == NULL ? 0 : (int) (value.digits.data + value.digits.length - point - 1);
}

double
decimal_to_double(Decimal value)
{
	const int64 exact_limit = INT64CONST(1) << DBL_MANT_DIG;
	Chars text;

	/* Both operands are exact, so the one division rounds correctly. */
	if (decimal_is_short(value) && value.units > -exact_limit && value.units < exact_limit)
		return (double) value.units / (double) power_of_ten(value.scale);
	text = decimal_string(value);
	return xpath_string_to_number(text.data, text.length);
}

Decimal
decimal_near_double(double value)
{
	Decimal result = {0};

	decimal_parse(chars_of(xpath_number_to_string(value)), &result);
	return result;
}

Decimal
decimal_of_double(double value)
{
	Decimal result = {0};
	int exponent;
	int places;

	if (FLOAT8_FITS_IN_INT64(value) && value == trunc(value))
		return decimal_from_int64((int64) value, 0);

	/* Each binary digit after the point makes one decimal digit. */
	(void) frexp(value, &exponent);
	places = Max(DBL_MANT_DIG - exponent, 0);
	if (places <= MAX_PRINTED_PLACES)
		decimal_parse(chars_of(psprintf("%.*f", places, value)), &result);
	else
		decimal_multiply(decimal_of_double(ldexp(value, MAX_PRINTED_PLACES / 2)),
						 decimal_of_double(ldexp(1, -MAX_PRINTED_PLACES / 2)), &result);
	return result;
}

/* The dropped digits are not all zero.  "to_half" compares them with half of a unit. */
static bool
rounds_away_from_zero(Rounding rounding, bool negative, int to_half, bool last_is_odd)
{
	switch (rounding)
	{
		case ROUND_FLOOR:
			return negative;
		case ROUND_CEILING:
			return !negative;
		case ROUND_HALF_UP:
			return to_half > 0 || (to_half == 0 && !negative);
		case ROUND_HALF_AWAY:
			return to_half >= 0;
		case ROUND_HALF_TO_EVEN:
			return to_half > 0 || (to_half == 0 && last_is_odd);
		default:
			return false;
	}
}

/* "places" is at least 0, and less than the scale. */
static Decimal
round_short(Decimal value, int places, Rounding rounding)
{
	int64 unit = power_of_ten(value.scale - places);
	int64 kept = value.units / unit;
	int64 twice_dropped = 2 * (value.units % unit) * decimal_sign(value);

	if (rounds_away_from_zero(rounding, value.units < 0,
							  (twice_dropped > unit) - (twice_dropped < unit), kept % 2 != 0))
		kept += decimal_sign(value);
	return decimal_from_int64(kept, places);
}

static bool
round_digits(Decimal value, int64 places, Rounding rounding, Decimal *result)
{
	bool negative;
	Chars whole;
	Chars fraction;
	char *digits;
	int point;
	int kept;
	int to_half;

	/* The two zeros in front take a carry, and leave a digit to keep and a digit to drop. */
	split_decimal(decimal_string(value), &negative, &whole, &fraction);
	digits = psprintf("00%.*s%.*s", whole.length, whole.data, fraction.length, fraction.data);
	point = whole.length + 2;
	kept = (int) Max(point + places, 1);

	to_half = digits[kept] - '5';
	if (to_half == 0 && digits[kept + 1 + strspn(digits + kept + 1, "0")] != '\0')
		to_half = 1;
	if (rounds_away_from_zero(rounding, negative, to_half, (digits[kept - 1] - '0') % 2 != 0))
	{
		int i = kept - 1;

		while (digits[i] == '9')
			digits[i--] = '0';
		digits[i]++;
	}
	memset(digits + kept, '0', point + fraction.length - kept);
	return decimal_of_parts(negative, (Chars){digits, point},
							(Chars){digits + point, fraction.length}, result) == PARSED_OK;
}

bool
decimal_round(Decimal value, int64 places, Rounding rounding, Decimal *result)
{
	if (places >= decimal_fraction_digits(value))
		*result = value;
	else if (decimal_is_short(value) && places >= 0)
		*result = round_short(value, (int) places, rounding);
	else
		return round_digits(value, places, rounding, result);
	return true;
}
