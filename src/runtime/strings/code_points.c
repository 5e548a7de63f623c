/*
 * code_points.c
 *	  The functions that see a string as Unicode code points, whatever the database's encoding.
 */
#include "postgres.h"

#include "common/unicode_norm.h"
#include "funcapi.h"

#include "runtime/strings/string_items.h"

PG_FUNCTION_INFO_V1(xpra_compare_strings);
PG_FUNCTION_INFO_V1(xpra_normalize_unicode);
PG_FUNCTION_INFO_V1(xpra_string_to_codepoints);
PG_FUNCTION_INFO_V1(xpra_codepoints_to_string_step);
PG_FUNCTION_INFO_V1(xpra_codepoints_to_string_final);

typedef struct CodePoints
{
	Utf8 string;
	int place;
} CodePoints;

static const char *const form_names[] = {
	[UNICODE_NFC] = "NFC", [UNICODE_NFD] = "NFD", [UNICODE_NFKC] = "NFKC", [UNICODE_NFKD] = "NFKD"};

XPathItem
utf8_item(Utf8 string)
{
	Chars chars;
	pg_wchar missing = utf8_to_server(string, &chars.data, &chars.length);

	if (missing != 0)
		return error_item("FOCH0001", "the database's encoding %s has no character U+%04X",
						  GetDatabaseEncodingName(), missing);
	return text_item(ITEM_STRING, chars);
}

static void
append_code_point(StringInfo out, pg_wchar code)
{
	unsigned char bytes[MAX_MULTIBYTE_CHAR_LEN];

	unicode_to_utf8(code, bytes);
	appendBinaryStringInfo(out, (const char *) bytes, pg_utf_mblen(bytes));
}

static Utf8
item_utf8(const XPathItem *item)
{
	Chars chars = item_string(item);

	return server_to_utf8(chars.data, chars.length);
}

/* The order of UTF-8's bytes is that of the code points. */
Datum
xpra_compare_strings(PG_FUNCTION_ARGS)
{
	XPathItem a = atomized(GETARG_ITEM(0));
	XPathItem b = atomized(GETARG_ITEM(1));
	Utf8 left;
	Utf8 right;
	int order;

	if (a.kind == ITEM_ERROR || b.kind == ITEM_ERROR)
		RETURN_ITEM(a.kind == ITEM_ERROR ? a : b);
	left = item_utf8(&a);
	right = item_utf8(&b);
	order = memcmp(left.data, right.data, Min(left.length, right.length));
	if (order == 0)
		order = left.length - right.length;
	RETURN_ITEM(integer_item((order > 0) - (order < 0)));
}

static XPathItem
normalized(const text *string, UnicodeNormalizationForm form)
{
	Chars chars = chars_of_text(string);
	int length;
	StringInfoData out;

	if (is_ascii(chars.data, chars.length))
		return text_item(ITEM_STRING, chars);
	initStringInfo(&out);
	for (const pg_wchar *code = unicode_normalize(form, text_to_code_points(string, &length));
		 *code != 0; code++)
		append_code_point(&out, *code);
	return utf8_item((Utf8){out.data, out.len});
}

Datum
xpra_normalize_unicode(PG_FUNCTION_ARGS)
{
	const text *string = PG_GETARG_TEXT_PP(0);
	Chars name = PG_NARGS() > 1 ? chars_trimmed(GETARG_CHARS(1)) : chars_of("NFC");
	XPathItem unknown = text_item(ITEM_STRING, name);

	if (name.length == 0)
		RETURN_ITEM(text_item(ITEM_STRING, chars_of_text(string)));
	for (int form = 0; form < lengthof(form_names); form++)
	{
		if (name.length == strlen(form_names[form]) &&
			pg_strncasecmp(name.data, form_names[form], name.length) == 0)
			RETURN_ITEM(normalized(string, form));
	}
	RETURN_ITEM(error_item("FOCH0003", "normalization form %s is not NFC, NFD, NFKC or NFKD",
						   item_shown(&unknown)));
}

Datum
xpra_string_to_codepoints(PG_FUNCTION_ARGS)
{
	FuncCallContext *calls;
	CodePoints *codes;
	XPathItem item;

	if (SRF_IS_FIRSTCALL())
	{
		MemoryContext caller;

		calls = SRF_FIRSTCALL_INIT();
		caller = MemoryContextSwitchTo(calls->multi_call_memory_ctx);
		calls->user_fctx = codes = palloc0(sizeof(CodePoints));
		codes->string = text_to_utf8(PG_GETARG_TEXT_PP(0));
		MemoryContextSwitchTo(caller);
	}
	calls = SRF_PERCALL_SETUP();
	codes = calls->user_fctx;
	if (codes->place == codes->string.length)
		SRF_RETURN_DONE(calls);
	item = integer_item(next_code_point(codes->string, &codes->place));
	SRF_RETURN_NEXT(calls, item_datum(&item));
}

/* Char of XML 1.0. */
static bool
is_xml_char(int64 code)
{
	return code == '\t' || code == '\n' || code == '\r' || (code >= 0x20 && code <= 0xD7FF) ||
		   (code >= 0xE000 && code <= 0xFFFD) || (code >= 0x10000 && code <= LAST_CODE_POINT);
}

/* The state's text is UTF-8. */
Datum
xpra_codepoints_to_string_step(PG_FUNCTION_ARGS)
{
	Joined *joined = joined_state(fcinfo);
	XPathItem item;

	if (!joined_next(fcinfo, joined, &item))
		PG_RETURN_POINTER(joined);
	item = integer_argument(atomized(item));
	if (item.kind == ITEM_ERROR)
		joined_fail(joined, item);
	else if (decimal_is_int64(item.exact) && is_xml_char(item.exact.units))
		append_code_point(&joined->text, (pg_wchar) item.exact.units);
	else
		joined_fail(joined, error_item("FOCH0001", "code point %s is not an XML character",
									   item_shown(&item)));
	PG_RETURN_POINTER(joined);
}

Datum
xpra_codepoints_to_string_final(PG_FUNCTION_ARGS)
{
	const Joined *joined = joined_result(fcinfo);

	if (joined->error != 0)
		return joined->error;
	RETURN_ITEM(utf8_item((Utf8){joined->text.data, joined->text.len}));
}
