/*
 * odd_integer.c
 *	  Finds the values that SQL may read as an integer which it would spell otherwise.
 *
 * With an index on those few, a condition on an integer column is a lookup of one string.  Indexes
 * depend on this function: it must never change.
 */
#include "postgres.h"

#include "fmgr.h"
#include "nodes/supportnodes.h"

#include "compat/postgresql.h"
#include "runtime/indexed/odd_integer.h"

bool
is_odd_integer(const char *chars, size_t length)
{
	size_t first = length > 0 && chars[0] == '-' ? 1 : 0;
	bool odd = length > 1 && chars[first] == '0';
	bool digits = false;

	/* From version 16 on, PostgreSQL also takes 0x1F and 1_000. */
	if (first + 1 < length && odd && strchr("xXoObB", chars[first + 1]) != NULL)
		return true;
	for (size_t i = first; i < length; i++)
	{
		if (chars[i] >= '0' && chars[i] <= '9')
			digits = true;
		else if (strchr(" \t\n\r\v\f+-_", chars[i]) != NULL && (chars[i] != '-' || !digits))
			odd = true;
		else
			return false;
	}
	return odd && digits;
}

PG_FUNCTION_INFO_V1(xpra_odd_integer);
Datum
xpra_odd_integer(PG_FUNCTION_ARGS)
{
	const text *value = PG_GETARG_TEXT_PP(0);

	PG_RETURN_BOOL(is_odd_integer(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)));
}

PG_FUNCTION_INFO_V1(xpra_rarely_true);
Datum
xpra_rarely_true(PG_FUNCTION_ARGS)
{
	Node *request = (Node *) PG_GETARG_POINTER(0);

	if (!IsA(request, SupportRequestSelectivity))
		PG_RETURN_POINTER(NULL);
	((SupportRequestSelectivity *) request)->selectivity = 1e-6;
	PG_RETURN_POINTER(request);
}
