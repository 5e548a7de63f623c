/*
 * server_text.c
 *	  Gives the strings of a parser's events in the database's encoding.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "xml/server_text.h"
#include "xml/utf8.h"

Converter
converter_create(Parser *parser)
{
	Converter converter = {parser};

	if (utf8_needs_conversion())
		converter.results =
			AllocSetContextCreate(CurrentMemoryContext, "xpra conversion", ALLOCSET_DEFAULT_SIZES);
	return converter;
}

const char *
converter_convert(Converter *converter, const Event *event, const char *text, size_t *length)
{
	MemoryContext caller = MemoryContextSwitchTo(converter->results);
	StringInfoData result;
	int done;

	initStringInfo(&result);
	done = utf8_convert(&result, text, *length);
	MemoryContextSwitchTo(caller);
	if (done < *length)
	{
		Failure failure = {0};

		failure_set(&failure, ERRCODE_UNTRANSLATABLE_CHARACTER,
					"character U+%04X has no equivalent in the database's encoding \"%s\"",
					utf8_to_unicode((const unsigned char *) text + done),
					GetDatabaseEncodingName());
		parser_raise(converter->parser, &failure, event,
					 pnstrdup(text + done, pg_utf_mblen((const unsigned char *) text + done)));
	}
	*length = result.len;
	return result.data;
}
