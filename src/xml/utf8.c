/*
 * utf8.c
 *	  Conversion between UTF-8 and the database's encoding.
 *
 * A database in SQL_ASCII is taken to hold UTF-8.
 */
#include "postgres.h"

#include "catalog/pg_conversion.h"
#include "catalog/pg_namespace.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"

#include "xml/utf8.h"

#define CONVERSION_STEP 1024

bool
utf8_needs_conversion(void)
{
	return GetDatabaseEncoding() != PG_UTF8 && GetDatabaseEncoding() != PG_SQL_ASCII;
}

/* The built-in conversion, whatever search_path says. */
static Oid
conversion_function(void)
{
	static Oid function = InvalidOid;

	if (!OidIsValid(function))
		function = FindDefaultConversion(PG_CATALOG_NAMESPACE, PG_UTF8, GetDatabaseEncoding());
	if (!OidIsValid(function))
		ereport(
			ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("conversion between UTF8 and %s is not supported", GetDatabaseEncodingName()));
	return function;
}

int
utf8_convert(StringInfo out, const char *text, int length)
{
	int done = 0;

	while (done < length)
	{
		char buffer[CONVERSION_STEP * MAX_CONVERSION_GROWTH + 1];
		int step = Min(length - done, CONVERSION_STEP);

		CHECK_FOR_INTERRUPTS();
		if (utf8_needs_conversion())
		{
			step =
				pg_do_encoding_conversion_buf(conversion_function(), PG_UTF8, GetDatabaseEncoding(),
											  (unsigned char *) text + done, step,
											  (unsigned char *) buffer, sizeof(buffer), true);
			appendStringInfoString(out, buffer);
		}
		else
		{
			step = pg_encoding_verifymbstr(PG_UTF8, text + done, step);
			appendBinaryStringInfo(out, text + done, step);
		}
		if (step == 0)
			break;
		done += step;
	}
	return done;
}

char *
utf8_convert_escaping(const char *text)
{
	const char *end = text + strlen(text);
	StringInfoData out;

	initStringInfo(&out);
	while ((text += utf8_convert(&out, text, end - text)) < end)
	{
		int width = pg_encoding_verifymbchar(PG_UTF8, text, end - text);

		if (width > 0)
			appendStringInfo(&out, "&#x%X;", utf8_to_unicode((const unsigned char *) text));
		else
			appendStringInfoChar(&out, '?');
		text += Max(width, 1);
	}
	return out.data;
}

const char *
utf8_from_server(const char *text, size_t *length)
{
	const char *result = utf8_needs_conversion() ? pg_server_to_any(text, *length, PG_UTF8) : text;

	if (result != text)
		*length = strlen(result);
	return result;
}
