/*
 * sql_values.c
 *	  Makes items from SQL's values, and reads them as such.  The readers raise an error item.
 */
#include "postgres.h"

#include "funcapi.h"
#include "utils/fmgrprotos.h"
#include "utils/jsonb.h"

#include "mapping/run_sql.h"
#include "runtime/items/item.h"

PG_FUNCTION_INFO_V1(xpra_untyped_item);
PG_FUNCTION_INFO_V1(xpra_string_item);
PG_FUNCTION_INFO_V1(xpra_integer_item);
PG_FUNCTION_INFO_V1(xpra_double_item);
PG_FUNCTION_INFO_V1(xpra_boolean_item);
PG_FUNCTION_INFO_V1(xpra_node_item);
PG_FUNCTION_INFO_V1(xpra_error_item);
PG_FUNCTION_INFO_V1(xpra_json_items);
PG_FUNCTION_INFO_V1(xpra_checked);
PG_FUNCTION_INFO_V1(xpra_string_of);
PG_FUNCTION_INFO_V1(xpra_number_of);
PG_FUNCTION_INFO_V1(xpra_boolean_of);
PG_FUNCTION_INFO_V1(xpra_item_kind);
PG_FUNCTION_INFO_V1(xpra_item_value);
PG_FUNCTION_INFO_V1(xpra_item_numeral);
PG_FUNCTION_INFO_V1(xpra_item_id);
PG_FUNCTION_INFO_V1(xpra_item_name);

Datum
xpra_untyped_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(text_item(ITEM_UNTYPED, GETARG_CHARS(0)));
}

Datum
xpra_string_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(text_item(ITEM_STRING, GETARG_CHARS(0)));
}

Datum
xpra_integer_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(integer_item(PG_GETARG_INT64(0)));
}

Datum
xpra_double_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(double_item(GETARG_NUMBER(0)));
}

Datum
xpra_boolean_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(boolean_item(!PG_ARGISNULL(0) && PG_GETARG_BOOL(0)));
}

/* Arguments: the id, the kind, the name and the value.  Without a kind there is no node. */
Datum
xpra_node_item(PG_FUNCTION_ARGS)
{
	XPathItem item = {.kind = ITEM_NODE};

	if (PG_ARGISNULL(1))
		PG_RETURN_NULL();
	item.node.has_id = !PG_ARGISNULL(0);
	item.node.id = item.node.has_id ? PG_GETARG_INT64(0) : 0;
	item.node.kind = text_to_cstring(PG_GETARG_TEXT_PP(1));
	item.node.name = PG_ARGISNULL(2) ? NULL : text_to_cstring(PG_GETARG_TEXT_PP(2));
	item.text = PG_ARGISNULL(3) ? chars_of("") : GETARG_CHARS(3);
	RETURN_ITEM(item);
}

Datum
xpra_error_item(PG_FUNCTION_ARGS)
{
	RETURN_ITEM(error_argument(fcinfo, 0));
}

static XPathItem
item_of_json(const JsonbValue *member)
{
	char *digits;

	switch (member->type)
	{
		case jbvString:
			return text_item(ITEM_STRING, (Chars){member->val.string.val, member->val.string.len});
		case jbvBool:
			return boolean_item(member->val.boolean);
		case jbvNumeric:
			digits = DatumGetCString(
				DirectFunctionCall1(numeric_out, NumericGetDatum(member->val.numeric)));
			return double_item(xpath_string_to_number(digits, strlen(digits)));
		default:
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("a JSON array is a sequence only if its members are strings, numbers "
						   "and booleans"));
	}
}

Datum
xpra_json_items(PG_FUNCTION_ARGS)
{
	FuncCallContext *call;
	JsonbValue *member;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;
		Jsonb *array;

		call = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
		array = DatumGetJsonbP(
			DirectFunctionCall1(jsonb_in, CStringGetDatum(text_to_cstring(PG_GETARG_TEXT_PP(0)))));
		if (!JB_ROOT_IS_ARRAY(array) || JB_ROOT_IS_SCALAR(array))
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("a sequence must be a JSON array"));
		call->user_fctx = &array->root;
		MemoryContextSwitchTo(caller);
	}
	call = SRF_PERCALL_SETUP();
	member = getIthJsonbValueFromContainer(call->user_fctx, (uint32) call->call_cntr);
	if (member != NULL)
	{
		XPathItem item = item_of_json(member);

		SRF_RETURN_NEXT(call, item_datum(&item));
	}
	SRF_RETURN_DONE(call);
}

static const char *
name_of_document(const char *collection_name, int64 node)
{
	const Collection *collection = collection_open(collection_name);
	List *names = select_strings(
		psprintf("SELECT name FROM %s WHERE id OPERATOR(pg_catalog.=) " INT64_FORMAT,
				 relation_sql(collection, collection->documents->name), node & ~ID_ORDER_MASK),
		false);

	return names != NIL ? linitial(names) : NULL;
}

/* Arguments: an item, and the collection and a node of the document that an error is to name. */
Datum
xpra_checked(PG_FUNCTION_ARGS)
{
	XPathItem item;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	item = GETARG_ITEM(0);
	if (item.kind == ITEM_ERROR)
		raise_item(&item, PG_ARGISNULL(1) || PG_ARGISNULL(2)
							  ? NULL
							  : name_of_document(text_to_cstring(PG_GETARG_TEXT_PP(1)),
												 PG_GETARG_INT64(2)));
	return PG_GETARG_DATUM(0);
}

static inline XPathItem
raised_if_error(XPathItem item)
{
	if (item.kind == ITEM_ERROR)
		raise_item(&item, NULL);
	return item;
}

Datum
xpra_string_of(PG_FUNCTION_ARGS)
{
	XPathItem item = PG_ARGISNULL(0) ? text_item(ITEM_STRING, chars_of("")) : GETARG_ITEM(0);

	PG_RETURN_TEXT_P(chars_to_text(item_string(&item)));
}

Datum
xpra_number_of(PG_FUNCTION_ARGS)
{
	XPathItem item = raised_if_error(atomized(GETARG_ITEM(0)));
	double number = item_number(&item);

	if (isnan(number))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(number);
}

Datum
xpra_boolean_of(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);

	PG_RETURN_BOOL(raised_if_error(effective_boolean(&item)).boolean);
}

static const char *
kind_word(const XPathItem *item)
{
	static const char *const words[ITEM_ERROR + 1] = {
		[ITEM_STRING] = "string",	   [ITEM_UNTYPED] = "string",
		[ITEM_BOOLEAN] = "boolean",	   [ITEM_INTEGER] = "number",
		[ITEM_DECIMAL] = "number",	   [ITEM_DOUBLE] = "number",
		[ITEM_DATE_TIME] = "dateTime", [ITEM_DURATION] = "duration",
		[ITEM_DATE] = "date",		   [ITEM_MAP] = "map",
		[ITEM_ARRAY] = "array"};

	return item->kind == ITEM_NODE ? item->node.kind : words[item->kind];
}

Datum
xpra_item_kind(PG_FUNCTION_ARGS)
{
	XPathItem item = raised_if_error(GETARG_ITEM(0));

	PG_RETURN_TEXT_P(cstring_to_text(kind_word(&item)));
}

Datum
xpra_item_value(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);

	PG_RETURN_TEXT_P(chars_to_text(item_is(&item, JSON_KINDS) ? item.text : item_string(&item)));
}

/* For a column of type numeric, a double has the 15 digits of the cast from float8. */
Datum
xpra_item_numeral(PG_FUNCTION_ARGS)
{
	XPathItem item = GETARG_ITEM(0);

	if (item.kind == ITEM_DOUBLE && PG_GETARG_BOOL(1))
	{
		Datum rounded = DirectFunctionCall1(float8_numeric, Float8GetDatum(item.real));

		PG_RETURN_TEXT_P(
			cstring_to_text(DatumGetCString(DirectFunctionCall1(numeric_out, rounded))));
	}
	if (item.kind != ITEM_BOOLEAN)
		return xpra_item_value(fcinfo);
	PG_RETURN_TEXT_P(cstring_to_text(item.boolean ? "1" : "0"));
}

Datum
xpra_item_id(PG_FUNCTION_ARGS)
{
	XPathItem item = raised_if_error(GETARG_ITEM(0));

	if (item.kind != ITEM_NODE || !item.node.has_id)
		PG_RETURN_NULL();
	PG_RETURN_INT64(item.node.id);
}

Datum
xpra_item_name(PG_FUNCTION_ARGS)
{
	XPathItem item = raised_if_error(GETARG_ITEM(0));

	if (item.kind != ITEM_NODE || item.node.name == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(item.node.name));
}
