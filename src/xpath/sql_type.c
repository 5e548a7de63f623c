/*
 * sql_type.c
 *	  The SQL type xpra.xpath.
 *
 * A value is stored exactly as text is.  The casts from text check nothing, so a function that
 * takes one must parse it and cannot assume that it is valid.
 */
#include "postgres.h"

#include "fmgr.h"
#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "xpath/syntax_tree.h"

PG_FUNCTION_INFO_V1(xpra_xpath_in);
PG_FUNCTION_INFO_V1(xpra_xpath_out);
PG_FUNCTION_INFO_V1(xpra_xpath_recv);
PG_FUNCTION_INFO_V1(xpra_xpath_send);

static text *
checked_query(const char *query)
{
	if (is_match_query(query))
		(void) match_parse(query);
	else
		(void) xpath_parse(query);
	return cstring_to_text(query);
}

Datum
xpra_xpath_in(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(checked_query(PG_GETARG_CSTRING(0)));
}

Datum
xpra_xpath_out(PG_FUNCTION_ARGS)
{
	return textout(fcinfo);
}

Datum
xpra_xpath_recv(PG_FUNCTION_ARGS)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int length;

	PG_RETURN_TEXT_P(
		checked_query(pq_getmsgtext(message, message->len - message->cursor, &length)));
}

Datum
xpra_xpath_send(PG_FUNCTION_ARGS)
{
	return textsend(fcinfo);
}
