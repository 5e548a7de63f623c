/*
 * errors.c
 *	  Makes and raises error items.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"

#include "arguments.h"
#include "runtime/items/item.h"

#define MAX_SHOWN_CHARACTERS 60

static int
sqlstate_of(const char *code)
{
	static const struct
	{
		const char *code;
		int sqlstate;
	} states[] = {
		{"FOAR0001", ERRCODE_DIVISION_BY_ZERO},
		{"FOAR0002", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"FOCA0001", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"FOCA0002", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"FOCA0003", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"FOCA0005", ERRCODE_INVALID_PARAMETER_VALUE},
		{"FOCA0006", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"FOCH0001", ERRCODE_CHARACTER_NOT_IN_REPERTOIRE},
		{"FOCH0003", ERRCODE_INVALID_PARAMETER_VALUE},
		{"FODT0001", ERRCODE_DATETIME_VALUE_OUT_OF_RANGE},
		{"FODT0002", ERRCODE_INTERVAL_FIELD_OVERFLOW},
		{"FORG0001", ERRCODE_INVALID_TEXT_REPRESENTATION},
		{"FORG0006", ERRCODE_DATATYPE_MISMATCH},
		{"FORX0001", ERRCODE_INVALID_PARAMETER_VALUE},
		{"FORX0002", ERRCODE_INVALID_REGULAR_EXPRESSION},
		{"FORX0003", ERRCODE_INVALID_REGULAR_EXPRESSION},
		{"FORX0004", ERRCODE_INVALID_REGULAR_EXPRESSION},
		{"FOTY0013", ERRCODE_FEATURE_NOT_SUPPORTED},
		{"FOTY0014", ERRCODE_DATATYPE_MISMATCH},
		{"SERE0020", ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE},
		{"SERE0022", ERRCODE_DUPLICATE_JSON_OBJECT_KEY_VALUE},
		{"SERE0023", ERRCODE_CARDINALITY_VIOLATION},
		{"XPDY0130", ERRCODE_PROGRAM_LIMIT_EXCEEDED},
		{"XPTY0004", ERRCODE_DATATYPE_MISMATCH},
		{"XPTY0018", ERRCODE_DATATYPE_MISMATCH},
		{"XPTY0019", ERRCODE_DATATYPE_MISMATCH},
		{"XPTY0020", ERRCODE_DATATYPE_MISMATCH},
		{"XQDY0137", ERRCODE_DUPLICATE_JSON_OBJECT_KEY_VALUE},
	};

	for (int i = 0; i < lengthof(states); i++)
		if (strcmp(states[i].code, code) == 0)
			return states[i].sqlstate;
	return ERRCODE_DATA_EXCEPTION;
}

bool
is_error_code(Chars code)
{
	if (code.length != ERROR_CODE_LENGTH)
		return false;
	for (int i = 0; i < ERROR_CODE_LENGTH / 2; i++)
		if (code.data[i] < 'A' || code.data[i] > 'Z' ||
			!is_decimal_digit(code.data[ERROR_CODE_LENGTH / 2 + i]))
			return false;
	return true;
}

XPathItem
error_item(const char *code, const char *format, ...)
{
	XPathItem error = {.kind = ITEM_ERROR};
	StringInfoData message;

	initStringInfo(&message);
	for (;;)
	{
		va_list arguments;
		int needed;

		va_start(arguments, format);
		needed = appendStringInfoVA(&message, format, arguments);
		va_end(arguments);
		if (needed == 0)
			break;
		enlargeStringInfo(&message, needed);
	}
	strlcpy(error.code, code, sizeof(error.code));
	error.text = (Chars){message.data, message.len};
	return error;
}

XPathItem
error_argument(FunctionCallInfo fcinfo, int argument)
{
	const char *code = required_text(fcinfo, argument, "code");

	if (!is_error_code(chars_of(code)))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("\"%s\" is not the code of an XPath error", code));
	return error_item(code, "%s", required_text(fcinfo, argument + 1, "message"));
}

char *
item_shown(const XPathItem *item)
{
	Chars text = item_string(item);
	int length = pg_mbcharcliplen(text.data, text.length, MAX_SHOWN_CHARACTERS);
	const char *quote = item_is(item, TEXT_KINDS) ? "\"" : "";

	return psprintf("%s%.*s%s%s", quote, length, text.data, length < text.length ? "..." : "",
					quote);
}

const char *
item_described(const XPathItem *item)
{
	XPathItem string;

	if (!item_is(item, ATOMIC_KINDS))
		return item_type_name(item->kind);
	string = cast_item(*item, ITEM_STRING);
	return psprintf("%s(%s)", item_type_name(item->kind), item_shown(&string));
}

void
raise_item(const XPathItem *error, const char *document)
{
	ereport(ERROR, errcode(sqlstate_of(error->code)),
			errmsg("[%s] %s%.*s", error->code,
				   document != NULL ? psprintf("document \"%s\": ", document) : "",
				   error->text.length, error->text.data));
}
