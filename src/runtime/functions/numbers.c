/*
 * numbers.c
 *	  XPath's numbers in SQL.
 *
 * SQL's NaN equals itself and exceeds every number, while a comparison with null is never true,
 * as one with XPath's NaN.  So null stands for NaN, and no function here returns a float NaN.
 * None raises an error either: overflow, underflow and division by zero follow IEEE 754.
 */
#include "postgres.h"

#include <math.h>

#include "fmgr.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"

PG_FUNCTION_INFO_V1(xpra_number_with_exponent);
PG_FUNCTION_INFO_V1(xpra_number);
PG_FUNCTION_INFO_V1(xpra_string);
PG_FUNCTION_INFO_V1(xpra_add);
PG_FUNCTION_INFO_V1(xpra_subtract);
PG_FUNCTION_INFO_V1(xpra_multiply);
PG_FUNCTION_INFO_V1(xpra_divide);
PG_FUNCTION_INFO_V1(xpra_modulo);
PG_FUNCTION_INFO_V1(xpra_round);
PG_FUNCTION_INFO_V1(xpra_sum_step);

static inline Datum
number_result(FunctionCallInfo fcinfo, double value)
{
	if (isnan(value))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(value);
}

Datum
xpra_number_with_exponent(PG_FUNCTION_ARGS)
{
	text *string = PG_GETARG_TEXT_PP(0);

	return number_result(fcinfo,
						 xpath_string_to_number(VARDATA_ANY(string), VARSIZE_ANY_EXHDR(string)));
}

/* xpra.number in a database whose extension is still at 1.0.  Its indexes rest on this result. */
Datum
xpra_number(PG_FUNCTION_ARGS)
{
	text *string = PG_GETARG_TEXT_PP(0);

	if (memchr(VARDATA_ANY(string), 'e', VARSIZE_ANY_EXHDR(string)) != NULL ||
		memchr(VARDATA_ANY(string), 'E', VARSIZE_ANY_EXHDR(string)) != NULL)
		PG_RETURN_NULL();
	return xpra_number_with_exponent(fcinfo);
}

Datum
xpra_string(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(cstring_to_text(xpath_number_to_string(GETARG_NUMBER(0))));
}

Datum
xpra_add(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, PG_GETARG_FLOAT8(0) + PG_GETARG_FLOAT8(1));
}

Datum
xpra_subtract(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, PG_GETARG_FLOAT8(0) - PG_GETARG_FLOAT8(1));
}

Datum
xpra_multiply(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, PG_GETARG_FLOAT8(0) * PG_GETARG_FLOAT8(1));
}

Datum
xpra_divide(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, PG_GETARG_FLOAT8(0) / PG_GETARG_FLOAT8(1));
}

Datum
xpra_modulo(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, fmod(PG_GETARG_FLOAT8(0), PG_GETARG_FLOAT8(1)));
}

Datum
xpra_round(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, xpath_round(PG_GETARG_FLOAT8(0)));
}

/* Not strict, because an aggregate would then skip null inputs. */
Datum
xpra_sum_step(PG_FUNCTION_ARGS)
{
	return number_result(fcinfo, GETARG_NUMBER(0) + GETARG_NUMBER(1));
}
