/*
 * value_ops.c
 *	  A GIN operator class for equality of text.
 *
 * The one key of a value is its hash, so no value is too long to index, and every match is
 * rechecked.
 */
#include "postgres.h"

#include "access/gin.h"
#include "utils/fmgrprotos.h"

/* Serves as extractValue and as extractQuery, which start with the same two arguments. */
PG_FUNCTION_INFO_V1(xpra_value_key);
Datum
xpra_value_key(PG_FUNCTION_ARGS)
{
	Datum *key = palloc(sizeof(Datum));

	*key = DirectFunctionCall1Coll(hashtext, PG_GET_COLLATION(), PG_GETARG_DATUM(0));
	*(int32 *) PG_GETARG_POINTER(1) = 1;
	PG_RETURN_POINTER(key);
}

PG_FUNCTION_INFO_V1(xpra_value_consistent);
Datum
xpra_value_consistent(PG_FUNCTION_ARGS)
{
	const GinTernaryValue *has_key = (GinTernaryValue *) PG_GETARG_POINTER(0);

	PG_RETURN_GIN_TERNARY_VALUE(has_key[0] == GIN_FALSE ? GIN_FALSE : GIN_MAYBE);
}
