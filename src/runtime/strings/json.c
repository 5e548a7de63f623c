/*
 * json.c
 *	  Maps and arrays, which are made as compact JSON text.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/array.h"

#include "runtime/strings/string_items.h"

PG_FUNCTION_INFO_V1(xpra_json_map);
PG_FUNCTION_INFO_V1(xpra_json_array);
PG_FUNCTION_INFO_V1(xpra_json_array_of_step);
PG_FUNCTION_INFO_V1(xpra_json_array_of_final);

/* An argument of type bytea[]. */
typedef struct ItemArray
{
	Datum *items;
	bool *nulls;
	int count;
} ItemArray;

static ItemArray
item_array(ArrayType *array)
{
	ItemArray result;

	deconstruct_array(array, BYTEAOID, -1, false, TYPALIGN_INT, &result.items, &result.nulls,
					  &result.count);
	return result;
}

static void
append_chars(StringInfo out, Chars chars)
{
	appendBinaryStringInfo(out, chars.data, chars.length);
}

static void
append_escape(StringInfo out, char c)
{
	static const char escaped[] = "\"\\\b\f\n\r\t";
	static const char letters[] = "\"\\bfnrt";
	const char *found = memchr(escaped, c, sizeof(escaped) - 1);

	appendStringInfoCharMacro(out, '\\');
	if (found != NULL)
		appendStringInfoCharMacro(out, letters[found - escaped]);
	else
		appendStringInfo(out, "u%04x", c);
}

/* In every server encoding a byte below 128 is an ASCII character, and never a part of another. */
static void
append_quoted(StringInfo out, Chars string)
{
	int start = 0;

	appendStringInfoCharMacro(out, '"');
	for (int i = 0; i < string.length; i++)
	{
		char c = string.data[i];

		if (unlikely((unsigned char) c < ' ' || c == '"' || c == '\\'))
		{
			CHECK_FOR_INTERRUPTS();
			append_chars(out, (Chars){string.data + start, i - start});
			append_escape(out, c);
			start = i + 1;
		}
	}
	append_chars(out, (Chars){string.data + start, string.length - start});
	appendStringInfoCharMacro(out, '"');
}

/* If JSON has no form for the item, returns false and leaves an error in its place. */
static bool
append_member(StringInfo out, XPathItem *item)
{
	if (item->kind == ITEM_DOUBLE && !isfinite(item->real))
		*item = error_item("SERE0020", "JSON has no number %s", item_shown(item));

	if (item->kind == ITEM_ERROR)
		return false;
	if (item_is(item, JSON_KINDS))
		append_chars(out, item->text);
	else if (item_is(item, NUMBER_KINDS | KIND(ITEM_BOOLEAN)))
		append_chars(out, item_string(item));
	else
		append_quoted(out, item_string(item));
	return true;
}

/* The same for an element of an SQL array. */
static bool
append_element(StringInfo out, const ItemArray *members, int index, XPathItem *error)
{
	CHECK_FOR_INTERRUPTS();
	if (members->nulls[index])
	{
		append_chars(out, chars_of("null"));
		return true;
	}
	*error = item_read(members->items[index]);
	return append_member(out, error);
}

static XPathItem
read_key(const ItemArray *keys, int index)
{
	if (keys->nulls[index])
		return error_item("XPTY0004", "the key of a map is an empty sequence");
	return atomized(item_read(keys->items[index]));
}

/* An earlier key with the same name, or -1.  The keys are few, as an expression spells each out. */
static int
find_earlier_name(const Chars *names, int index)
{
	for (int i = 0; i < index; i++)
	{
		if (names[i].length == names[index].length &&
			memcmp(names[i].data, names[index].data, names[i].length) == 0)
			return i;
	}
	return -1;
}

static XPathItem
repeated_key(XPathItem earlier, XPathItem key)
{
	if (atomic_items_equal(&earlier, &key))
		return error_item("XQDY0137", "a map has the key %s twice", item_shown(&key));
	return error_item("SERE0022", "the keys %s and %s of a map are the same in JSON",
					  item_shown(&earlier), item_shown(&key));
}

Datum
xpra_json_map(PG_FUNCTION_ARGS)
{
	ItemArray keys = item_array(PG_GETARG_ARRAYTYPE_P(0));
	ItemArray members = item_array(PG_GETARG_ARRAYTYPE_P(1));
	Chars *names = palloc(sizeof(Chars) * keys.count);
	StringInfoData out;

	if (keys.count != members.count)
		ereport(ERROR, (errcode(ERRCODE_ARRAY_SUBSCRIPT_ERROR),
						errmsg("a map has %d keys but %d members", keys.count, members.count)));

	initStringInfo(&out);
	appendStringInfoCharMacro(&out, '{');
	for (int i = 0; i < keys.count; i++)
	{
		XPathItem key = read_key(&keys, i);
		XPathItem error;
		int earlier;

		if (key.kind == ITEM_ERROR)
			RETURN_ITEM(key);
		names[i] = item_string(&key);
		if ((earlier = find_earlier_name(names, i)) >= 0)
			RETURN_ITEM(repeated_key(read_key(&keys, earlier), key));

		if (i > 0)
			appendStringInfoCharMacro(&out, ',');
		append_quoted(&out, names[i]);
		appendStringInfoCharMacro(&out, ':');
		if (!append_element(&out, &members, i, &error))
			RETURN_ITEM(error);
	}
	appendStringInfoCharMacro(&out, '}');
	RETURN_ITEM(text_item(ITEM_MAP, (Chars){out.data, out.len}));
}

Datum
xpra_json_array(PG_FUNCTION_ARGS)
{
	ItemArray members = item_array(PG_GETARG_ARRAYTYPE_P(0));
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfoCharMacro(&out, '[');
	for (int i = 0; i < members.count; i++)
	{
		XPathItem error;

		if (i > 0)
			appendStringInfoCharMacro(&out, ',');
		if (!append_element(&out, &members, i, &error))
			RETURN_ITEM(error);
	}
	appendStringInfoCharMacro(&out, ']');
	RETURN_ITEM(text_item(ITEM_ARRAY, (Chars){out.data, out.len}));
}

/* The state's text is the members without the brackets. */
Datum
xpra_json_array_of_step(PG_FUNCTION_ARGS)
{
	Joined *joined = joined_state(fcinfo);
	XPathItem item;

	if (joined_next(fcinfo, joined, &item))
	{
		if (joined->has_items)
			appendStringInfoCharMacro(&joined->text, ',');
		joined->has_items = true;
		if (!append_member(&joined->text, &item))
			joined_fail(joined, item);
	}
	PG_RETURN_POINTER(joined);
}

Datum
xpra_json_array_of_final(PG_FUNCTION_ARGS)
{
	const Joined *joined = joined_result(fcinfo);
	int length = joined->text.len + 2;
	char *json;

	if (joined->error != 0)
		return joined->error;
	json = palloc(length);
	json[0] = '[';
	memcpy(json + 1, joined->text.data, joined->text.len);
	json[length - 1] = ']';
	RETURN_ITEM(text_item(ITEM_ARRAY, (Chars){json, length}));
}
