/*
 * number_text.h
 *	  XPath's conversions between numbers and strings.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_NUMBER_TEXT_H
#define XPRA_RUNTIME_FUNCTIONS_NUMBER_TEXT_H

#include <math.h>

/* An argument of a function that is not strict.  In SQL, null stands for NaN. */
#define GETARG_NUMBER(n) (PG_ARGISNULL(n) ? NAN : PG_GETARG_FLOAT8(n))

static inline bool
is_xml_space(char c)
{
	return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

/* The nearest double, or NaN if the string is not a number.  It need not end in a null byte. */
extern double xpath_string_to_number(const char *s, size_t length);

/* The fewest digits that read back as the same number, never with an exponent. */
extern char *xpath_number_to_string(double value);

/* The nearest integer; of two, the greater.  A zero keeps the sign of the argument. */
extern double xpath_round(double value);

#endif
