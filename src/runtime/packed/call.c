/*
 * call.c
 *	  The arguments of the functions on packed nodes.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "runtime/packed/call.h"
#include "xml/utf8.h"
#include "arguments.h"

void *
begin_packed_call(FunctionCallInfo fcinfo, Size size)
{
	WindowCache *cache = window_cache(reader_for_call(fcinfo));
	PackedCall *call = call_workspace(fcinfo, size);

	call->cache = cache;
	return call;
}

const PackedTest *
test_argument(PackedCall *call, FunctionCallInfo fcinfo, int argument)
{
	const text *given = PG_GETARG_TEXT_PP(argument);

	if (call->test_serial != call->cache->serial || !text_is(given, test_text(call->test)))
	{
		call->test = cached_test(call->cache, text_to_cstring(given));
		call->test_serial = call->cache->serial;
	}
	return call->test;
}

Slice
utf8_argument(FunctionCallInfo fcinfo, int argument)
{
	const text *value = PG_GETARG_TEXT_PP(argument);
	size_t length = VARSIZE_ANY_EXHDR(value);
	const char *chars = utf8_from_server(VARDATA_ANY(value), &length);

	return (Slice){chars, length};
}
