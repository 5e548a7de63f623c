/*
 * cast.c
 *	  Casts, and the other conversions between atomic types.
 */
#include "postgres.h"

#include "runtime/items/item.h"

PG_FUNCTION_INFO_V1(xpra_cast_item);
PG_FUNCTION_INFO_V1(xpra_castable);
PG_FUNCTION_INFO_V1(xpra_atomized);
PG_FUNCTION_INFO_V1(xpra_effective_boolean);

double
item_number(const XPathItem *item)
{
	switch (item->kind)
	{
		case ITEM_DOUBLE:
			return item->real;
		case ITEM_INTEGER:
		case ITEM_DECIMAL:
			return decimal_to_double(item->exact);
		case ITEM_BOOLEAN:
			return item->boolean ? 1 : 0;
		case ITEM_STRING:
		case ITEM_UNTYPED:
		case ITEM_NODE:
			return xpath_string_to_number(item->text.data, item->text.length);
		default:
			return NAN;
	}
}

/* XPath 3.1's canonical form, which has an exponent outside the range from 0.000001 to 1000000. */
static Chars
canonical_double(double value)
{
	const char *plain;
	char *digits;
	int whole;
	int zeros;
	int length;

	if (isinf(value))
		return chars_of(value > 0 ? "INF" : "-INF");
	if (value == 0)
		return chars_of(signbit(value) ? "-0" : "0");
	if (isnan(value) || (fabs(value) >= 1e-6 && fabs(value) < 1e6))
		return chars_of(xpath_number_to_string(value));

	plain = xpath_number_to_string(fabs(value));
	whole = (int) strcspn(plain, ".");
	digits = psprintf("%.*s%s0", whole, plain, plain + whole + (plain[whole] == '.'));
	zeros = (int) strspn(digits, "0");
	digits += zeros;
	length = (int) strlen(digits);
	while (length > 2 && digits[length - 1] == '0')
		length--;
	return chars_of(psprintf("%s%c.%.*sE%d", value < 0 ? "-" : "", digits[0], length - 1,
							 digits + 1, whole - zeros - 1));
}

/* Beyond what number() reads, there are a plus sign, INF and NaN. */
static Parsed
double_parse(Chars text, double *result)
{
	bool has_plus = text.length > 1 && text.data[0] == '+' &&
					(is_decimal_digit(text.data[1]) || text.data[1] == '.');

	*result = xpath_string_to_number(text.data + has_plus, text.length - has_plus);
	if (!isnan(*result) || chars_are(text, "NaN"))
		return PARSED_OK;
	if (!chars_are(text, "INF") && !chars_are(text, "+INF") && !chars_are(text, "-INF"))
		return PARSED_INVALID;
	*result = text.data[0] == '-' ? -INFINITY : INFINITY;
	return PARSED_OK;
}

/* The result has its kind already, which is not ITEM_STRING. */
static Parsed
parse_item(Chars text, XPathItem *result)
{
	switch (result->kind)
	{
		case ITEM_BOOLEAN:
			result->boolean = chars_are(text, "true") || chars_are(text, "1");
			return result->boolean || chars_are(text, "false") || chars_are(text, "0")
					   ? PARSED_OK
					   : PARSED_INVALID;
		case ITEM_INTEGER:
			if (memchr(text.data, '.', text.length) != NULL)
				return PARSED_INVALID;
			return decimal_parse(text, &result->exact);
		case ITEM_DECIMAL:
			return decimal_parse(text, &result->exact);
		case ITEM_DOUBLE:
			return double_parse(text, &result->real);
		case ITEM_DURATION:
			return duration_parse(text, &result->duration);
		default:
			return moment_parse(text, result->kind == ITEM_DATE_TIME, &result->moment);
	}
}

static XPathItem
cast_text(const XPathItem *item, ItemKind type)
{
	static const char *const overflows[NUM_CAST_TYPES] = {[ITEM_INTEGER] = "FOCA0003",
														  [ITEM_DECIMAL] = "FOCA0006",
														  [ITEM_DATE] = "FODT0001",
														  [ITEM_DATE_TIME] = "FODT0001",
														  [ITEM_DURATION] = "FODT0002"};
	XPathItem result = {.kind = type};
	Parsed parsed = parse_item(chars_trimmed(item->text), &result);

	if (parsed == PARSED_INVALID)
		return error_item("FORG0001", "%s is not a valid %s", item_shown(item),
						  item_type_name(type));
	if (parsed == PARSED_TOO_LARGE)
		return error_item(overflows[type], "%s is out of range for %s", item_shown(item),
						  item_type_name(type));
	return result;
}

/* From a number or a boolean to a number or a boolean. */
static XPathItem
cast_number(const XPathItem *item, ItemKind type)
{
	Decimal value;

	if (type == ITEM_DOUBLE)
		return double_item(item_number(item));
	if (type == ITEM_BOOLEAN)
		return effective_boolean(item);

	if (item->kind == ITEM_BOOLEAN)
		value = decimal_from_int64(item->boolean, 0);
	else if (item->kind != ITEM_DOUBLE)
		value = item->exact;
	else if (isfinite(item->real))
		value = decimal_of_double(type == ITEM_INTEGER ? trunc(item->real) : item->real);
	else
		return error_item("FOCA0002", "%s cannot be cast to %s", item_shown(item),
						  item_type_name(type));
	if (type == ITEM_INTEGER)
		decimal_round(value, 0, ROUND_TO_ZERO, &value);
	return exact_item(type, value);
}

XPathItem
cast_item(XPathItem item, ItemKind type)
{
	const Kinds numeric = NUMBER_KINDS | KIND(ITEM_BOOLEAN);

	item = atomized(item);
	if (item.kind == type || item.kind == ITEM_ERROR)
		return item;
	if (type == ITEM_STRING)
		return text_item(type, item.kind == ITEM_DOUBLE ? canonical_double(item.real)
														: item_string(&item));
	if (item_is(&item, TEXT_KINDS))
		return cast_text(&item, type);
	if (item_is(&item, numeric) && (KIND(type) & numeric))
		return cast_number(&item, type);
	if (item_is(&item, MOMENT_KINDS) && (KIND(type) & MOMENT_KINDS))
		return moment_item(type, item.moment);
	return error_item("XPTY0004", "%s cannot be cast to %s", item_described(&item),
					  item_type_name(type));
}

XPathItem
effective_boolean(const XPathItem *item)
{
	switch (item->kind)
	{
		case ITEM_BOOLEAN:
		case ITEM_ERROR:
			return *item;
		case ITEM_NODE:
			return boolean_item(true);
		case ITEM_STRING:
		case ITEM_UNTYPED:
			return boolean_item(item->text.length > 0);
		case ITEM_INTEGER:
		case ITEM_DECIMAL:
			return boolean_item(decimal_sign(item->exact) != 0);
		case ITEM_DOUBLE:
			return boolean_item(item->real != 0 && !isnan(item->real));
		default:
			return error_item("FORG0006", "%s is neither true nor false", item_described(item));
	}
}

XPathItem
integer_argument(XPathItem item)
{
	item = atomized(item);
	if (item_is(&item, KIND(ITEM_INTEGER) | KIND(ITEM_UNTYPED) | KIND(ITEM_ERROR)) ||
		(item.kind == ITEM_DECIMAL && decimal_fraction_digits(item.exact) == 0) ||
		(item.kind == ITEM_DOUBLE && isfinite(item.real) && item.real == trunc(item.real)))
		return cast_item(item, ITEM_INTEGER);
	return error_item("XPTY0004", "expected xs:integer, but found %s", item_described(&item));
}

/* Remembers the last type, which as a rule is the only one. */
static ItemKind
type_argument(FunctionCallInfo fcinfo)
{
	Chars name = GETARG_CHARS(1);
	ItemKind *type = fcinfo->flinfo->fn_extra;

	if (type == NULL)
		type = fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(ItemKind));
	for (int i = 0; i < NUM_CAST_TYPES; i++, *type = (*type + 1) % NUM_CAST_TYPES)
		if (chars_are(name, cast_type_name(*type)))
			return *type;
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("\"%.*s\" is not a type that a cast can name", name.length, name.data));
}

Datum
xpra_cast_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(cast_item(GETARG_ITEM(0), type_argument(fcinfo)));
}

Datum
xpra_castable(PG_FUNCTION_ARGS)
{
	XPathItem item = atomized(GETARG_ITEM(0));

	if (item.kind == ITEM_ERROR)
		RETURN_ITEM(item);
	RETURN_ITEM(boolean_item(cast_item(item, type_argument(fcinfo)).kind != ITEM_ERROR));
}

Datum
xpra_atomized(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);

	if (item.kind != ITEM_NODE)
		return PG_GETARG_DATUM(0);
	RETURN_ITEM(atomized(item));
}

Datum
xpra_effective_boolean(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);

	RETURN_ITEM(effective_boolean(&item));
}
