/*
 * quote.h
 *	  Writes a value so that a parser reads it back unchanged.
 */
#ifndef XPRA_XML_QUOTE_H
#define XPRA_XML_QUOTE_H

#include "lib/stringinfo.h"

/* In double quotes, and on one line. */
static inline void
append_attribute_value(StringInfo out, const char *value)
{
	appendStringInfoChar(out, '"');
	for (; *value != '\0'; value++)
	{
		if (strchr("\"&<\t\n\r", *value) != NULL)
			appendStringInfo(out, "&#%d;", *value);
		else
			appendStringInfoChar(out, *value);
	}
	appendStringInfoChar(out, '"');
}

#endif
