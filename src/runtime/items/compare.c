/*
 * compare.c
 *	  Comparisons of atomic items.
 */
#include "postgres.h"

#include <float.h>

#include "mb/pg_wchar.h"

#include "runtime/items/item.h"

PG_FUNCTION_INFO_V1(xpra_compare_items);
PG_FUNCTION_INFO_V1(xpra_compare_general);
PG_FUNCTION_INFO_V1(xpra_same_item);
PG_FUNCTION_INFO_V1(xpra_item_key);
PG_FUNCTION_INFO_V1(xpra_holds_at);

/* An operator is the set of orders for which it holds. */
typedef unsigned int Orders;

#define NOT_EQUAL (ITEMS_LESS | ITEMS_GREATER | ITEMS_UNORDERED)

#define ORDER_OF(a, b) ((a) < (b) ? ITEMS_LESS : (a) > (b) ? ITEMS_GREATER : ITEMS_EQUAL)

/* In UTF-8, the order of bytes is that of code points. */
static Chars
in_code_point_order(Chars text)
{
	int encoding = GetDatabaseEncoding();
	const char *converted;

	if (encoding == PG_UTF8 || encoding == PG_SQL_ASCII || encoding == PG_LATIN1)
		return text;
	converted = pg_server_to_any(text.data, text.length, PG_UTF8);
	return converted == text.data ? text : chars_of(converted);
}

static ItemOrder
order_strings(Chars a, Chars b)
{
	int difference;

	a = in_code_point_order(a);
	b = in_code_point_order(b);
	difference = memcmp(a.data, b.data, Min(a.length, b.length));
	return difference != 0 ? ORDER_OF(difference, 0) : ORDER_OF(a.length, b.length);
}

static ItemOrder
order_as_doubles(const XPathItem *a, const XPathItem *b)
{
	double x = item_number(a);
	double y = item_number(b);

	return isnan(x) || isnan(y) ? ITEMS_UNORDERED : ORDER_OF(x, y);
}

ItemOrder
order_items(const XPathItem *a, const XPathItem *b)
{
	if (both_are(a, b, TEXT_KINDS))
		return order_strings(a->text, b->text);
	if (both_are(a, b, EXACT_KINDS))
	{
		int difference = decimal_compare(a->exact, b->exact);

		return ORDER_OF(difference, 0);
	}
	if (both_are(a, b, NUMBER_KINDS))
		return order_as_doubles(a, b);
	if (a->kind != b->kind)
		return ITEMS_INCOMPARABLE;
	switch (a->kind)
	{
		case ITEM_BOOLEAN:
			return ORDER_OF(a->boolean, b->boolean);
		case ITEM_DATE:
		case ITEM_DATE_TIME:
			return ORDER_OF(moment_instant(a->moment), moment_instant(b->moment));
		case ITEM_DURATION:
			return ORDER_OF(a->duration, b->duration);
		default:
			return ITEMS_INCOMPARABLE;
	}
}

bool
atomic_items_equal(const XPathItem *a, const XPathItem *b)
{
	return order_items(a, b) == ITEMS_EQUAL ||
		   (both_are(a, b, KIND(ITEM_DOUBLE)) && isnan(a->real) && isnan(b->real));
}

static Orders
operator_argument(FunctionCallInfo fcinfo)
{
	Chars name = GETARG_CHARS(1);
	bool or_equal = name.length == 2 && name.data[1] == '=';

	if (name.length == 1 || or_equal)
	{
		if (name.data[0] == '<')
			return ITEMS_LESS | (or_equal ? ITEMS_EQUAL : 0);
		if (name.data[0] == '>')
			return ITEMS_GREATER | (or_equal ? ITEMS_EQUAL : 0);
		if (name.data[0] == (or_equal ? '!' : '='))
			return or_equal ? NOT_EQUAL : ITEMS_EQUAL;
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("\"%.*s\" is not a comparison operator", name.length, name.data));
}

static XPathItem
compare_values(const XPathItem *a, Orders wanted, const XPathItem *b)
{
	ItemOrder order = order_items(a, b);

	if (order != ITEMS_INCOMPARABLE)
		return boolean_item((order & wanted) != 0);
	if (either_is(a, b, KIND(ITEM_ERROR)))
		return a->kind == ITEM_ERROR ? *a : *b;
	return error_item("XPTY0004", "%s cannot be compared with %s", item_described(a),
					  item_described(b));
}

Datum
xpra_compare_items(PG_FUNCTION_ARGS)
{
	XPathItem a = atomized(GETARG_ITEM(0));
	XPathItem b = atomized(GETARG_ITEM(2));

	RETURN_ITEM(compare_values(&a, operator_argument(fcinfo), &b));
}

/*
 * One pair of a general comparison in compatibility mode.  The caller has seen to an operand that
 * is a single boolean.  That mode would make NaN of a date under "<"; here the date keeps its type.
 */
Datum
xpra_compare_general(PG_FUNCTION_ARGS)
{
	XPathItem a = atomized(GETARG_ITEM(0));
	XPathItem b = atomized(GETARG_ITEM(2));
	Orders wanted = operator_argument(fcinfo);
	bool is_equality = wanted == ITEMS_EQUAL || wanted == NOT_EQUAL;

	if (either_is(&a, &b, KIND(ITEM_ERROR)) || both_are(&a, &b, EXACT_KINDS))
		RETURN_ITEM(compare_values(&a, wanted, &b));
	if (is_equality ? either_is(&a, &b, NUMBER_KINDS) : !either_is(&a, &b, TIME_KINDS))
		RETURN_ITEM(boolean_item((order_as_doubles(&a, &b) & wanted) != 0));

	if (both_are(&a, &b, TEXT_KINDS) || (is_equality && either_is(&a, &b, KIND(ITEM_STRING))))
	{
		a = cast_item(a, ITEM_STRING);
		b = cast_item(b, ITEM_STRING);
	}
	else if (a.kind == ITEM_UNTYPED)
		a = cast_item(a, b.kind);
	else if (b.kind == ITEM_UNTYPED)
		b = cast_item(b, a.kind);
	RETURN_ITEM(compare_values(&a, wanted, &b));
}

Datum
xpra_same_item(PG_FUNCTION_ARGS)
{
	XPathItem a = atomized(GETARG_ITEM(0));
	XPathItem b = atomized(GETARG_ITEM(1));

	if (either_is(&a, &b, KIND(ITEM_ERROR)))
		RETURN_ITEM(a.kind == ITEM_ERROR ? a : b);
	RETURN_ITEM(boolean_item(order_items(&a, &b) == ITEMS_EQUAL));
}

/*
 * Many exact numbers equal one double, but not each other.  Only the one with the double's own
 * digits gets the double's key.
 */
static XPathItem
key_of_exact(Decimal value)
{
	double near = decimal_to_double(value);
	int64 limit = power_of_ten(DBL_DIG);

	if ((decimal_is_short(value) && value.units > -limit && value.units < limit) ||
		(isfinite(near) && decimal_compare(decimal_near_double(near), value) == 0))
		return double_item(near);
	return exact_item(ITEM_DECIMAL, value);
}

/* Keys are compared as bytes, and never read.  An error's key is that error. */
Datum
xpra_item_key(PG_FUNCTION_ARGS)
{
	XPathItem item = atomized(GETARG_ITEM(0));

	if (item.kind == ITEM_UNTYPED)
		item.kind = ITEM_STRING;
	else if (item_is(&item, EXACT_KINDS))
		item = key_of_exact(item.exact);
	else if (item.kind == ITEM_DOUBLE && (isnan(item.real) || item.real == 0))
		item.real = isnan(item.real) ? NAN : 0;
	else if (item_is(&item, MOMENT_KINDS))
		item.moment = (Moment){.local = moment_instant(item.moment)};
	RETURN_ITEM(item);
}

Datum
xpra_holds_at(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);
	XPathItem position = integer_item(PG_GETARG_INT64(1));

	if (item_is(&item, NUMBER_KINDS))
		RETURN_ITEM(boolean_item(order_items(&item, &position) == ITEMS_EQUAL));
	RETURN_ITEM(effective_boolean(&item));
}
