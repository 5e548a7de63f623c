/*
 * number_text.c
 *	  XPath's conversions between numbers and strings.
 *
 * Nothing here depends on a session's settings: the server keeps LC_NUMERIC at "C".
 */
#include "postgres.h"

#include <float.h>
#include <math.h>

#include "common/shortest_dec.h"
#include "lib/stringinfo.h"

#include "runtime/functions/number_text.h"

/* Every integer of smaller magnitude is a double. */
#define EXACT_INTEGER_LIMIT 9007199254740992.0

static const double powers_of_ten[DBL_DIG + 1] = {1e0, 1e1, 1e2,  1e3,	1e4,  1e5,	1e6,  1e7,
												  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

/* [eE] [+-]? Digits */
static bool
is_exponent(const char *s, const char *end)
{
	if (*s != 'e' && *s != 'E')
		return false;
	s++;
	if (s < end && (*s == '+' || *s == '-'))
		s++;
	if (s == end)
		return false;
	while (s < end && *s >= '0' && *s <= '9')
		s++;
	return s == end;
}

/* S? '-'? (Digits ('.' Digits?)? | '.' Digits) Exponent? S? */
double
xpath_string_to_number(const char *s, size_t length)
{
	const char *end = s + length;
	const char *point = NULL;
	bool negative;
	bool has_exponent = false;
	uint64 mantissa = 0;
	size_t ndigits = 0;
	double value;

	while (s < end && is_xml_space(*s))
		s++;
	while (s < end && is_xml_space(end[-1]))
		end--;
	negative = s < end && *s == '-';
	if (negative)
		s++;

	for (const char *p = s; p < end && !has_exponent; p++)
	{
		if (*p >= '0' && *p <= '9')
		{
			mantissa = mantissa * 10 + (uint64) (*p - '0');
			ndigits++;
		}
		else if (*p == '.' && point == NULL)
			point = p;
		else if (is_exponent(p, end))
			has_exponent = true;
		else
			return NAN;
	}
	if (ndigits == 0)
		return NAN;

	if (ndigits <= DBL_DIG && !has_exponent)
	{
		/* Both operands are exact, so the one division rounds correctly. */
		value = (double) mantissa;
		if (point != NULL)
			value /= powers_of_ten[end - point - 1];
	}
	else
	{
		char *copy = pnstrdup(s, end - s);

		/* Out of range, strtod() gives infinity or zero, as IEEE 754 asks. */
		value = strtod(copy, NULL);
		pfree(copy);
	}
	return negative ? -value : value;
}

/* Writes a positive, finite number with the fewest digits, with or without an exponent. */
static void
shortest_decimal(double value, char *buffer, size_t size)
{
	/*
	 * The server's printer avoids a decimal that lies exactly between two doubles, such as 1e23,
	 * even where it reads back right.  Only large integers have one.
	 */
	if (value >= EXACT_INTEGER_LIMIT)
	{
		for (int precision = DBL_DIG - 1; precision <= DBL_DIG; precision++)
		{
			snprintf(buffer, size, "%.*e", precision, value);
			if (strtod(buffer, NULL) == value)
				return;
		}
	}
	double_to_shortest_decimal_buf(value, buffer);
}

/* Appends "d.ddd" times ten to the given power, in full. */
static void
append_scaled(StringInfo out, const char *mantissa, int exponent)
{
	int position = 0;

	if (exponent < 0)
	{
		appendStringInfoString(out, "0.");
		for (int i = -1; i > exponent; i--)
			appendStringInfoChar(out, '0');
	}
	for (const char *p = mantissa; *p != '\0'; p++)
	{
		if (*p == '.')
			continue;
		if (exponent >= 0 && position == exponent + 1)
			appendStringInfoChar(out, '.');
		appendStringInfoChar(out, *p);
		position++;
	}
	for (; position <= exponent; position++)
		appendStringInfoChar(out, '0');
}

char *
xpath_number_to_string(double value)
{
	char buffer[DOUBLE_SHORTEST_DECIMAL_LEN + 1];
	char *exponent;
	StringInfoData out;

	if (isnan(value))
		return pstrdup("NaN");
	if (isinf(value))
		return pstrdup(value > 0 ? "Infinity" : "-Infinity");
	if (fabs(value) < EXACT_INTEGER_LIMIT && value == (double) (int64) value)
		return psprintf(INT64_FORMAT, (int64) value);

	initStringInfo(&out);
	if (value < 0)
		appendStringInfoChar(&out, '-');
	shortest_decimal(fabs(value), buffer, sizeof(buffer));
	exponent = strchr(buffer, 'e');
	if (exponent == NULL)
		appendStringInfoString(&out, buffer);
	else
	{
		*exponent = '\0';
		append_scaled(&out, buffer, (int) strtol(exponent + 1, NULL, 10));
	}
	return out.data;
}

double
xpath_round(double value)
{
	/* Adding 0.5 first would itself round, as for 0.49999999999999994. */
	double below = floor(value);

	return copysign(value - below >= 0.5 ? below + 1 : below, value);
}
