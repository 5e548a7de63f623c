/*
 * typed_values.c
 *	  XPath's strings and numbers as values of a column's type, which its indexes can look up.
 *
 * Such a lookup may find too many rows, so the comparison that XPath defines follows it.
 */
#include "postgres.h"

#include <float.h>
#include <math.h>

#include "access/htup_details.h"
#include "catalog/pg_enum.h"
#include "catalog/pg_type.h"
#include "common/shortest_dec.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "arguments.h"
#include "runtime/functions/typed_values.h"

/* Not timestamptz: the abbreviation of its zone may read back as another zone's. */
static bool
holds_nothing_on_error(Oid type)
{
	static const Oid types[] = {BOOLOID,  INT2OID, INT4OID, INT8OID,   NUMERICOID,
								OIDOID,	  UUIDOID, DATEOID, TIMEOID,   TIMESTAMPOID,
								BYTEAOID, INETOID, CIDROID, MACADDROID};

	for (int i = 0; i < lengthof(types); i++)
		if (type == types[i])
			return true;
	return false;
}

bool
can_parse_as(Oid type)
{
	return holds_nothing_on_error(type) || type_is_enum(type);
}

static NullableDatum
find_label(Oid type, const char *label)
{
	Oid value = strlen(label) < NAMEDATALEN
					? GetSysCacheOid2(ENUMTYPOIDNAME, Anum_pg_enum_oid, ObjectIdGetDatum(type),
									  CStringGetDatum(label))
					: InvalidOid;

	return (NullableDatum){ObjectIdGetDatum(value), !OidIsValid(value)};
}

/* A date is read in the order in which the session prints one, and that is never year first. */
static NullableDatum
try_input(Oid type, char *string)
{
	MemoryContext context = CurrentMemoryContext;
	int date_order = DateOrder;
	volatile NullableDatum result = {0, true};
	Oid function;
	Oid parameter;

	getTypeInputInfo(type, &function, &parameter);
	DateOrder =
		DateOrder == DATEORDER_DMY || DateStyle == USE_GERMAN_DATES ? DATEORDER_DMY : DATEORDER_MDY;
	PG_TRY();
	{
		result.value = OidInputFunctionCall(function, string, parameter, -1);
		result.isnull = false;
	}
	PG_CATCH();
	{
		DateOrder = date_order;
		MemoryContextSwitchTo(context);
		if (ERRCODE_TO_CATEGORY(geterrcode()) != ERRCODE_DATA_EXCEPTION)
			PG_RE_THROW();
		FlushErrorState();
	}
	PG_END_TRY();
	DateOrder = date_order;
	return (NullableDatum){result.value, result.isnull};
}

/* A scan without an index asks for the same string for each row. */
typedef struct LastParse
{
	MemoryContext context;
	int16 length; /* of the type */
	bool by_value;
	char *string;
	NullableDatum value;
} LastParse;

/* Arguments: a string, and a null of the type.  The result is null if the string is no such value.
 */
PG_FUNCTION_INFO_V1(xpra_parse_as);
Datum
xpra_parse_as(PG_FUNCTION_ARGS)
{
	Oid type = get_fn_expr_argtype(fcinfo->flinfo, 1);
	LastParse *last = fcinfo->flinfo->fn_extra;
	MemoryContext caller = CurrentMemoryContext;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	if (last == NULL)
	{
		if (!can_parse_as(type))
			ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
					errmsg("xpra.parse_as does not take type %s", format_type_be(type)));
		last = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(LastParse));
		last->context = AllocSetContextCreate(fcinfo->flinfo->fn_mcxt, "xpra parsed value",
											  ALLOCSET_SMALL_SIZES);
		get_typlenbyval(type, &last->length, &last->by_value);
		fcinfo->flinfo->fn_extra = last;
	}
	if (last->string == NULL || !text_is(PG_GETARG_TEXT_PP(0), last->string))
	{
		char *string;

		last->string = NULL;
		MemoryContextReset(last->context);
		MemoryContextSwitchTo(last->context);
		string = text_to_cstring(PG_GETARG_TEXT_PP(0));
		last->value = type_is_enum(type) ? find_label(type, string) : try_input(type, string);
		last->string = string;
		MemoryContextSwitchTo(caller);
	}
	if (last->value.isnull)
		PG_RETURN_NULL();
	return datumCopy(last->value.value, last->by_value, last->length);
}

static int64
clamped_integer(double number)
{
	if (FLOAT8_FITS_IN_INT64(number))
		return (int64) number;
	return number < 0 ? PG_INT64_MIN : PG_INT64_MAX;
}

/*
 * Arguments: a number, whether the upper bound is wanted, and a null of the type.  All values whose
 * text XPath reads as that number lie within the bounds.  That text has at least 15 digits, or for
 * a real 6.
 */
PG_FUNCTION_INFO_V1(xpra_bound);
Datum
xpra_bound(PG_FUNCTION_ARGS)
{
	Oid type = get_fn_expr_argtype(fcinfo->flinfo, 2);
	double number = PG_GETARG_FLOAT8(0);
	bool upper = PG_GETARG_BOOL(1);
	double finite = fmax(fmin(number, DBL_MAX), -DBL_MAX);
	double margin =
		fabs(finite) * (type == FLOAT4OID ? 1e-5 : 1e-14) + (type == FLOAT4OID ? FLT_MIN : DBL_MIN);
	double bound = upper ? finite + margin : finite - margin;
	char digits[DOUBLE_SHORTEST_DECIMAL_LEN];

	if (PG_ARGISNULL(0) || PG_ARGISNULL(1) || isnan(number))
		PG_RETURN_NULL();
	switch (type)
	{
		case INT8OID:
			PG_RETURN_INT64(clamped_integer(upper ? floor(bound) : ceil(bound)));
		case FLOAT4OID:
			PG_RETURN_FLOAT4(fabs(bound) <= FLT_MAX ? (float4) bound
													: (float4) copysign(INFINITY, bound));
		case FLOAT8OID:
			PG_RETURN_FLOAT8(bound);
		case NUMERICOID:
			double_to_shortest_decimal_buf(bound, digits);
			return DirectFunctionCall3(numeric_in, CStringGetDatum(digits), InvalidOid,
									   Int32GetDatum(-1));
		default:
			ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
					errmsg("xpra.bound does not take type %s", format_type_be(type)));
	}
}
