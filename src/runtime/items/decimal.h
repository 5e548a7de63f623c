/*
 * decimal.h
 *	  Exact numbers: the values of xs:integer and xs:decimal.
 *
 * No function here raises an error.  One that returns bool returns false if the result is too
 * large for PostgreSQL's numeric.
 */
#ifndef XPRA_RUNTIME_ITEMS_DECIMAL_H
#define XPRA_RUNTIME_ITEMS_DECIMAL_H

#include "runtime/items/chars.h"

/* What numeric holds before and after the point. */
#define DECIMAL_MAX_WHOLE_DIGITS 131072
#define DECIMAL_MAX_FRACTION_DIGITS 16383

#define DECIMAL_MAX_SHORT_SCALE 18

/*
 * A number has one form only.  It is short if it can be: "units" times ten to the power of minus
 * "scale", with the least scale.  Otherwise "digits" is its canonical string.
 */
typedef struct Decimal
{
	int64 units;
	int scale;
	Chars digits; /* data is NULL for a short number */
} Decimal;

typedef enum Rounding
{
	ROUND_FLOOR,
	ROUND_CEILING,
	ROUND_TO_ZERO,
	ROUND_HALF_UP,	 /* a half goes toward positive infinity */
	ROUND_HALF_AWAY, /* from zero */
	ROUND_HALF_TO_EVEN
} Rounding;

static inline bool
decimal_is_short(Decimal value)
{
	return value.digits.data == NULL;
}

/* Is it an integer that fits 64 bits?  Then "units" is that integer. */
static inline bool
decimal_is_int64(Decimal value)
{
	return decimal_is_short(value) && value.scale == 0;
}

/* The exponent is 0 to DECIMAL_MAX_SHORT_SCALE. */
static inline int64
power_of_ten(int exponent)
{
	int64 power = 1;

	while (exponent-- > 0)
		power *= 10;
	return power;
}

/* The scale is 0 to DECIMAL_MAX_SHORT_SCALE. */
static inline Decimal
decimal_from_int64(int64 units, int scale)
{
	for (; scale > 0 && units % 10 == 0; scale--)
		units /= 10;
	return (Decimal){.units = units, .scale = scale};
}

/* -1, 0 or 1 */
static inline int
decimal_sign(Decimal value)
{
	if (decimal_is_short(value))
		return (value.units > 0) - (value.units < 0);
	return value.digits.data[0] == '-' ? -1 : 1;
}

/* decimal_text.c */

/* Reads xs:decimal's lexical form, without white space. */
extern Parsed decimal_parse(Chars text, Decimal *result);
extern Chars decimal_string(Decimal value);

/* How many digits the canonical string has before and after the point. */
extern int decimal_whole_digits(Decimal value);
extern int decimal_fraction_digits(Decimal value);

extern double decimal_to_double(Decimal value);

/* Of a finite double: the number with the fewest digits that reads back as it, or its own value. */
extern Decimal decimal_near_double(double value);
extern Decimal decimal_of_double(double value);

/* "places" may be negative if the rounding is to the nearest. */
extern bool decimal_round(Decimal value, int64 places, Rounding rounding, Decimal *result);

/* decimal.c */

extern int decimal_compare(Decimal a, Decimal b);
extern Decimal decimal_negate(Decimal value);
extern bool decimal_add(Decimal a, Decimal b, Decimal *result);
extern bool decimal_subtract(Decimal a, Decimal b, Decimal *result);
extern bool decimal_multiply(Decimal a, Decimal b, Decimal *result);

/* For these, b is not zero. */
extern bool decimal_divide(Decimal a, Decimal b, Decimal *result);
extern bool decimal_divide_whole(Decimal a, Decimal b, Decimal *result);
extern bool decimal_modulo(Decimal a, Decimal b, Decimal *result);

#endif
