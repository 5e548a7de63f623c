/*
 * arithmetic.c
 *	  The arithmetic operators on items, and the functions that round them.
 */
#include "postgres.h"

#include "common/int.h"

#include "runtime/items/arithmetic.h"

PG_FUNCTION_INFO_V1(xpra_item_add);
PG_FUNCTION_INFO_V1(xpra_item_subtract);
PG_FUNCTION_INFO_V1(xpra_item_multiply);
PG_FUNCTION_INFO_V1(xpra_item_divide);
PG_FUNCTION_INFO_V1(xpra_item_idiv);
PG_FUNCTION_INFO_V1(xpra_item_modulo);
PG_FUNCTION_INFO_V1(xpra_item_negate);
PG_FUNCTION_INFO_V1(xpra_item_plus);
PG_FUNCTION_INFO_V1(xpra_item_abs);
PG_FUNCTION_INFO_V1(xpra_item_floor);
PG_FUNCTION_INFO_V1(xpra_item_ceiling);
PG_FUNCTION_INFO_V1(xpra_item_round);
PG_FUNCTION_INFO_V1(xpra_item_round_to_even);

static const struct
{
	const char *name;
	bool (*on_exact)(Decimal a, Decimal b, Decimal *result);
} operators[] = {
	[ARITHMETIC_ADD] = {"+", decimal_add},
	[ARITHMETIC_SUBTRACT] = {"-", decimal_subtract},
	[ARITHMETIC_MULTIPLY] = {"*", decimal_multiply},
	[ARITHMETIC_DIVIDE] = {"div", decimal_divide},
	[ARITHMETIC_IDIV] = {"idiv", decimal_divide_whole},
	[ARITHMETIC_MODULO] = {"mod", decimal_modulo},
};

static XPathItem
failure(const char *code, const XPathItem *a, Arithmetic op, const XPathItem *b,
		const char *problem)
{
	return error_item(code, "%s %s %s %s", item_described(a), operators[op].name, item_described(b),
					  problem);
}

static XPathItem
on_exact(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	bool divides = op == ARITHMETIC_DIVIDE || op == ARITHMETIC_IDIV || op == ARITHMETIC_MODULO;
	bool is_integer =
		op == ARITHMETIC_IDIV || (op != ARITHMETIC_DIVIDE && both_are(a, b, KIND(ITEM_INTEGER)));
	Decimal result;

	if (divides && decimal_sign(b->exact) == 0)
		return failure("FOAR0001", a, op, b, "divides by zero");
	if (!operators[op].on_exact(a->exact, b->exact, &result))
		return failure("FOAR0002", a, op, b, "is out of range");
	return exact_item(is_integer ? ITEM_INTEGER : ITEM_DECIMAL, result);
}

static XPathItem
on_doubles(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	double x = item_number(a);
	double y = item_number(b);

	switch (op)
	{
		case ARITHMETIC_ADD:
			return double_item(x + y);
		case ARITHMETIC_SUBTRACT:
			return double_item(x - y);
		case ARITHMETIC_MULTIPLY:
			return double_item(x * y);
		case ARITHMETIC_DIVIDE:
			return double_item(x / y);
		case ARITHMETIC_MODULO:
			return double_item(fmod(x, y));
		case ARITHMETIC_IDIV:
			break;
	}
	if (y == 0)
		return failure("FOAR0001", a, op, b, "divides by zero");
	if (!isfinite(x / y))
		return failure("FOAR0002", a, op, b, "is not an integer");
	return cast_item(double_item(x / y), ITEM_INTEGER);
}

/* Multiplies or divides a duration by a number, to the nearest microsecond. */
static XPathItem
scale_duration(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	const XPathItem *factor = a->kind == ITEM_DURATION ? b : a;
	Decimal result = decimal_from_int64((a->kind == ITEM_DURATION ? a : b)->duration, 0);
	double number = item_number(factor);

	if (isnan(number))
		return failure("FOCA0005", a, op, b, "is not a duration");
	if (isinf(number) && op == ARITHMETIC_DIVIDE)
		return duration_item(0);
	if (isinf(number) || (number == 0 && op == ARITHMETIC_DIVIDE) ||
		!operators[op].on_exact(
			result, item_is(factor, EXACT_KINDS) ? factor->exact : decimal_near_double(number),
			&result) ||
		!decimal_round(result, 0, ROUND_HALF_UP, &result) || !decimal_is_int64(result) ||
		result.units == PG_INT64_MIN)
		return failure("FODT0002", a, op, b, "is out of range");
	return duration_item(result.units);
}

static XPathItem
add_durations(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	int64 sum;

	if (pg_add_s64_overflow(a->duration, op == ARITHMETIC_ADD ? b->duration : -b->duration, &sum) ||
		sum == PG_INT64_MIN)
		return failure("FODT0002", a, op, b, "is out of range");
	return duration_item(sum);
}

static XPathItem
divide_durations(const XPathItem *a, const XPathItem *b)
{
	Decimal ratio;

	if (b->duration == 0)
		return failure("FOAR0001", a, ARITHMETIC_DIVIDE, b, "divides by zero");
	decimal_divide(decimal_from_int64(a->duration, 0), decimal_from_int64(b->duration, 0), &ratio);
	return exact_item(ITEM_DECIMAL, ratio);
}

/* Adds a duration to a date or a dateTime, or subtracts it. */
static XPathItem
shift_moment(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	const XPathItem *start = a->kind == ITEM_DURATION ? b : a;
	int64 shift = (a->kind == ITEM_DURATION ? a : b)->duration;
	Moment moment = start->moment;

	if (pg_add_s64_overflow(moment.local, op == ARITHMETIC_ADD ? shift : -shift, &moment.local) ||
		!moment_is_valid(moment))
		return failure("FODT0001", a, op, b, "is out of range");
	return moment_item(start->kind, moment);
}

static XPathItem
on_times(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	bool commutes = op == ARITHMETIC_ADD || op == ARITHMETIC_MULTIPLY;
	bool adds = op == ARITHMETIC_ADD || op == ARITHMETIC_SUBTRACT;
	bool scales = op == ARITHMETIC_MULTIPLY || op == ARITHMETIC_DIVIDE;

	if (both_are(a, b, KIND(ITEM_DURATION)))
	{
		if (adds)
			return add_durations(a, op, b);
		if (op == ARITHMETIC_DIVIDE)
			return divide_durations(a, b);
	}
	else if (either_is(a, b, KIND(ITEM_DURATION)))
	{
		bool has_moment = either_is(a, b, MOMENT_KINDS);

		if (adds && has_moment && (commutes || b->kind == ITEM_DURATION))
			return shift_moment(a, op, b);
		if (scales && !has_moment && (commutes || a->kind == ITEM_DURATION))
			return scale_duration(a, op, b);
	}
	else if (op == ARITHMETIC_SUBTRACT && a->kind == b->kind)
		return duration_item(moment_instant(a->moment) - moment_instant(b->moment));
	return failure("XPTY0004", a, op, b, "is not defined");
}

XPathItem
calculate(const XPathItem *a, Arithmetic op, const XPathItem *b)
{
	if (both_are(a, b, EXACT_KINDS))
		return on_exact(a, op, b);
	if (either_is(a, b, KIND(ITEM_ERROR)))
		return a->kind == ITEM_ERROR ? *a : *b;
	return either_is(a, b, TIME_KINDS) ? on_times(a, op, b) : on_doubles(a, op, b);
}

static inline XPathItem
operand(FunctionCallInfo fcinfo, int argument)
{
	return PG_ARGISNULL(argument) ? double_item(NAN) : atomized(GETARG_ITEM(argument));
}

/* An empty operand makes the result NaN, whatever the operator and the other's type. */
static Datum
call_operator(FunctionCallInfo fcinfo, Arithmetic op)
{
	XPathItem a = operand(fcinfo, 0);
	XPathItem b = operand(fcinfo, 1);

	if ((PG_ARGISNULL(0) || PG_ARGISNULL(1)) && !either_is(&a, &b, KIND(ITEM_ERROR)))
		RETURN_ITEM(double_item(NAN));
	RETURN_ITEM(calculate(&a, op, &b));
}

Datum
xpra_item_add(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_ADD);
}

Datum
xpra_item_subtract(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_SUBTRACT);
}

Datum
xpra_item_multiply(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_MULTIPLY);
}

Datum
xpra_item_divide(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_DIVIDE);
}

Datum
xpra_item_idiv(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_IDIV);
}

Datum
xpra_item_modulo(PG_FUNCTION_ARGS)
{
	return call_operator(fcinfo, ARITHMETIC_MODULO);
}

/* An exact number or an error stays, and anything else goes through number(). */
static XPathItem
as_number(XPathItem item)
{
	return item_is(&item, EXACT_KINDS | KIND(ITEM_ERROR)) ? item : double_item(item_number(&item));
}

static XPathItem
unary_operand(FunctionCallInfo fcinfo)
{
	XPathItem item = operand(fcinfo, 0);

	if (item_is(&item, TIME_KINDS))
		return error_item("XPTY0004", "a sign cannot precede %s", item_described(&item));
	return as_number(item);
}

static XPathItem
negated(XPathItem number)
{
	if (number.kind == ITEM_DOUBLE)
		number.real = -number.real;
	else if (number.kind != ITEM_ERROR)
		number.exact = decimal_negate(number.exact);
	return number;
}

Datum
xpra_item_negate(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(negated(unary_operand(fcinfo)));
}

Datum
xpra_item_plus(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(unary_operand(fcinfo));
}

Datum
xpra_item_abs(PG_FUNCTION_ARGS)
{
	XPathItem number = as_number(operand(fcinfo, 0));

	if (number.kind == ITEM_DOUBLE ? signbit(number.real)
								   : number.kind != ITEM_ERROR && decimal_sign(number.exact) < 0)
		number = negated(number);
	RETURN_ITEM(number);
}

/* What is rounded is the double's exact value, so 35.425e0, which is less, gives 35.42. */
static double
round_double(double value, int64 places, Rounding rounding)
{
	Decimal rounded;

	if (rounding == ROUND_FLOOR)
		return floor(value);
	if (rounding == ROUND_CEILING)
		return ceil(value);
	if (!isfinite(value))
		return value;
	if (places == 0)
		return rounding == ROUND_HALF_UP ? xpath_round(value) : rint(value);
	decimal_round(decimal_of_double(value), places, rounding, &rounded);
	return copysign(decimal_to_double(rounded), value);
}

/* Arguments: the item, and perhaps the number of places. */
static XPathItem
call_rounding(FunctionCallInfo fcinfo, Rounding rounding)
{
	XPathItem number = as_number(operand(fcinfo, 0));
	XPathItem precision = PG_NARGS() > 1 ? integer_argument(GETARG_ITEM(1)) : integer_item(0);
	int64 places;
	Decimal rounded;

	if (either_is(&number, &precision, KIND(ITEM_ERROR)))
		return number.kind == ITEM_ERROR ? number : precision;
	places = decimal_is_int64(precision.exact) ? precision.exact.units
											   : decimal_sign(precision.exact) * PG_INT64_MAX;
	if (number.kind == ITEM_DOUBLE)
		return double_item(round_double(number.real, places, rounding));
	if (!decimal_round(number.exact, places, rounding, &rounded))
		return error_item("FOAR0002", "%s is out of range when it is rounded", item_shown(&number));
	return exact_item(number.kind, rounded);
}

Datum
xpra_item_floor(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(call_rounding(fcinfo, ROUND_FLOOR));
}

Datum
xpra_item_ceiling(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(call_rounding(fcinfo, ROUND_CEILING));
}

Datum
xpra_item_round(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(call_rounding(fcinfo, ROUND_HALF_UP));
}

Datum
xpra_item_round_to_even(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(call_rounding(fcinfo, ROUND_HALF_TO_EVEN));
}
