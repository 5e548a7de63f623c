/*
 * item.c
 *	  Items as bytea.
 *
 * The first byte is the kind.  A part of fixed size may follow, without alignment, and the rest is
 * text.  Items are never stored, so the layout may change; but anyone can pass any bytea.
 *
 *	  boolean			one byte
 *	  integer, decimal	the scale in one byte and the units, or LONG_NUMBER and the digits
 *	  double, duration	eight bytes
 *	  date, dateTime	the local time and the zone
 *	  node				flags, the id, the kind and the name with a null byte each, the value
 *	  error				the code and the message
 *	  all others		the text
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "runtime/items/item.h"

#define LONG_NUMBER 255

#define NODE_HAS_ID 1
#define NODE_HAS_NAME 2

/* Room for any part of fixed size. */
#define MAX_FIXED_SIZE 16

static void
refuse_item(void)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
			errmsg("the value is not an item of an XPath sequence"));
}

static inline void
take(Chars *rest, void *value, int size)
{
	if (rest->length < size)
		refuse_item();
	memcpy(value, rest->data, size);
	rest->data += size;
	rest->length -= size;
}

static inline uint8
take_byte(Chars *rest)
{
	uint8 byte;

	take(rest, &byte, 1);
	return byte;
}

static Chars
take_text(Chars *rest, int length)
{
	Chars text = {rest->data, length};

	if (!pg_verifymbstr(text.data, length, true))
		refuse_item();
	rest->data += length;
	rest->length -= length;
	return text;
}

static const char *
take_cstring(Chars *rest)
{
	Chars text = take_text(rest, (int) strnlen(rest->data, rest->length));

	take_byte(rest);
	return text.data;
}

static Decimal
take_decimal(Chars *rest)
{
	uint8 scale = take_byte(rest);
	Decimal value;
	int64 units;

	if (scale == LONG_NUMBER)
	{
		if (decimal_parse(take_text(rest, rest->length), &value) != PARSED_OK)
			refuse_item();
		return value;
	}
	if (scale > DECIMAL_MAX_SHORT_SCALE)
		refuse_item();
	take(rest, &units, sizeof(units));
	return decimal_from_int64(units, scale);
}

static void
take_node(Chars *rest, XPathItem *item)
{
	uint8 flags = take_byte(rest);

	item->node.has_id = (flags & NODE_HAS_ID) != 0;
	take(rest, &item->node.id, sizeof(int64));
	item->node.kind = take_cstring(rest);
	item->node.name = flags & NODE_HAS_NAME ? take_cstring(rest) : NULL;
	item->text = take_text(rest, rest->length);
}

XPathItem
item_read(Datum datum)
{
	Chars rest = chars_of_text(DatumGetByteaPP(datum));
	XPathItem item = {.kind = take_byte(&rest)};
	bool is_valid = true;

	switch (item.kind)
	{
		case ITEM_STRING:
		case ITEM_UNTYPED:
		case ITEM_MAP:
		case ITEM_ARRAY:
			item.text = take_text(&rest, rest.length);
			break;
		case ITEM_BOOLEAN:
			item.boolean = take_byte(&rest) != 0;
			break;
		case ITEM_INTEGER:
		case ITEM_DECIMAL:
			item.exact = take_decimal(&rest);
			is_valid = item.kind == ITEM_DECIMAL || decimal_fraction_digits(item.exact) == 0;
			break;
		case ITEM_DOUBLE:
			take(&rest, &item.real, sizeof(double));
			break;
		case ITEM_DATE:
		case ITEM_DATE_TIME:
			take(&rest, &item.moment.local, sizeof(int64));
			take(&rest, &item.moment.zone, sizeof(int16));
			is_valid = moment_is_valid(item.moment) &&
					   (item.kind == ITEM_DATE_TIME || item.moment.local % USECS_PER_DAY == 0);
			break;
		case ITEM_DURATION:
			take(&rest, &item.duration, sizeof(int64));
			is_valid = item.duration != PG_INT64_MIN;
			break;
		case ITEM_NODE:
			take_node(&rest, &item);
			break;
		case ITEM_ERROR:
			take(&rest, item.code, ERROR_CODE_LENGTH);
			item.code[ERROR_CODE_LENGTH] = '\0';
			is_valid = is_error_code(chars_of(item.code));
			item.text = take_text(&rest, rest.length);
			break;
		default:
			is_valid = false;
	}
	if (!is_valid || rest.length != 0)
		refuse_item();
	return item;
}

static inline char *
put(char *out, const void *value, size_t size)
{
	memcpy(out, value, size);
	return out + size;
}

Datum
item_datum(const XPathItem *item)
{
	bool is_exact = item_is(item, EXACT_KINDS);
	Chars text = is_exact ? item->exact.digits : item->text;
	size_t kind_size = item->kind == ITEM_NODE ? strlen(item->node.kind) + 1 : 0;
	size_t name_size = item->kind == ITEM_NODE && item->node.name ? strlen(item->node.name) + 1 : 0;
	bytea *result = palloc(VARHDRSZ + MAX_FIXED_SIZE + kind_size + name_size + text.length);
	char *out = VARDATA(result);

	*out++ = (char) item->kind;
	switch (item->kind)
	{
		case ITEM_BOOLEAN:
			*out++ = (char) item->boolean;
			break;
		case ITEM_INTEGER:
		case ITEM_DECIMAL:
			*out++ = (char) (decimal_is_short(item->exact) ? item->exact.scale : LONG_NUMBER);
			if (decimal_is_short(item->exact))
				out = put(out, &item->exact.units, sizeof(int64));
			break;
		case ITEM_DOUBLE:
			out = put(out, &item->real, sizeof(double));
			break;
		case ITEM_DATE:
		case ITEM_DATE_TIME:
			out = put(out, &item->moment.local, sizeof(int64));
			out = put(out, &item->moment.zone, sizeof(int16));
			break;
		case ITEM_DURATION:
			out = put(out, &item->duration, sizeof(int64));
			break;
		case ITEM_NODE:
			*out++ = (char) ((item->node.has_id ? NODE_HAS_ID : 0) |
							 (name_size > 0 ? NODE_HAS_NAME : 0));
			out = put(out, &item->node.id, sizeof(int64));
			out = put(out, item->node.kind, kind_size);
			if (name_size > 0)
				out = put(out, item->node.name, name_size);
			break;
		case ITEM_ERROR:
			out = put(out, item->code, ERROR_CODE_LENGTH);
			break;
		default:
			break;
	}
	if (text.length > 0)
		out = put(out, text.data, text.length);
	SET_VARSIZE(result, out - (char *) result);
	return PointerGetDatum(result);
}

Chars
item_string(const XPathItem *item)
{
	XPathItem error;

	switch (item->kind)
	{
		case ITEM_BOOLEAN:
			return chars_of(item->boolean ? "true" : "false");
		case ITEM_INTEGER:
		case ITEM_DECIMAL:
			return decimal_string(item->exact);
		case ITEM_DOUBLE:
			return chars_of(xpath_number_to_string(item->real));
		case ITEM_DATE:
		case ITEM_DATE_TIME:
			return moment_string(item->moment, item->kind == ITEM_DATE_TIME);
		case ITEM_DURATION:
			return duration_string(item->duration);
		case ITEM_MAP:
		case ITEM_ARRAY:
			error = error_item("FOTY0014", "%s has no string-value", item_type_name(item->kind));
			raise_item(&error, NULL);
			break;
		case ITEM_ERROR:
			raise_item(item, NULL);
			break;
		default:
			break;
	}
	return item->text;
}

XPathItem
atomized(XPathItem item)
{
	if (item.kind == ITEM_NODE)
		return text_item(ITEM_UNTYPED, item.text);
	if (item_is(&item, JSON_KINDS))
		return error_item("FOTY0013", "%s cannot be atomized", item_type_name(item.kind));
	return item;
}

const char *
item_type_name(ItemKind kind)
{
	static const char *const names[] = {[ITEM_UNTYPED] = "xs:untypedAtomic",
										[ITEM_NODE] = "a node",
										[ITEM_MAP] = "a map",
										[ITEM_ARRAY] = "an array",
										[ITEM_ERROR] = "an error"};

	return kind < NUM_CAST_TYPES ? psprintf("xs:%s", cast_type_name(kind)) : names[kind];
}
