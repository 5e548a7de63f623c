/*
 * number_ops.c
 *	  A GIN operator class that finds the arrays of xpra.run_numbers with a number in some range.
 *
 * The range is an array of its two bounds, which are included.  A null bound is NaN, and makes it
 * empty.  NaN in the indexed array always matches; null does if the range has a third element
 * that is not null.  Any further elements are numbers that match too, in ascending order.
 */
#include "postgres.h"

#include <math.h>

#include "access/gin.h"
#include "catalog/pg_type_d.h"
#include "utils/array.h"
#include "utils/float.h"

#include "compat/postgresql.h"
#include "runtime/indexed/value_list.h"

typedef struct NumberRange
{
	double low;
	double high; /* either is NaN if it is empty */
	bool with_nulls;
	double *listed;
	int nlisted;
} NumberRange;

static int
numbers_of(ArrayType *array, Datum **numbers, bool **nulls)
{
	int count;

	deconstruct_array(array, FLOAT8OID, sizeof(float8), FLOAT8PASSBYVAL, TYPALIGN_DOUBLE, numbers,
					  nulls, &count);
	return count;
}

static NumberRange
range_of(ArrayType *array)
{
	Datum *bounds;
	bool *nulls;
	int count = numbers_of(array, &bounds, &nulls);
	NumberRange range = {get_float8_nan(), get_float8_nan(), count > 2 && !nulls[2],
						 palloc(count * sizeof(double))};

	if (count >= 2 && !nulls[0] && !nulls[1])
	{
		range.low = DatumGetFloat8(bounds[0]);
		range.high = DatumGetFloat8(bounds[1]);
	}
	for (int i = RANGE_ELEMENTS; i < count; i++)
		if (!nulls[i])
			range.listed[range.nlisted++] = DatumGetFloat8(bounds[i]);
	return range;
}

PG_FUNCTION_INFO_V1(xpra_any_between);
Datum
xpra_any_between(PG_FUNCTION_ARGS)
{
	NumberRange range = range_of(PG_GETARG_ARRAYTYPE_P(1));
	Datum *numbers;
	bool *nulls;
	int count = numbers_of(PG_GETARG_ARRAYTYPE_P(0), &numbers, &nulls);

	for (int i = 0; i < count; i++)
	{
		double number = nulls[i] ? 0 : DatumGetFloat8(numbers[i]);

		if (nulls[i] ? range.with_nulls
					 : isnan(number) || (number >= range.low && number <= range.high) ||
						   is_among_numbers(number, range.listed, range.nlisted))
			PG_RETURN_BOOL(true);
	}
	PG_RETURN_BOOL(false);
}

/* The keys are the lower bound, from which the index is read on; NaN; those listed; and perhaps
 * null. */
PG_FUNCTION_INFO_V1(xpra_number_query_keys);
Datum
xpra_number_query_keys(PG_FUNCTION_ARGS)
{
	NumberRange range = range_of(PG_GETARG_ARRAYTYPE_P(0));
	int count = range.nlisted + (range.with_nulls ? 3 : 2);
	Datum *keys = palloc0(count * sizeof(Datum));
	bool *partial = *(bool **) PG_GETARG_POINTER(3) = palloc0(count);
	Pointer *extra = *(Pointer **) PG_GETARG_POINTER(4) = palloc0(count * sizeof(Pointer));
	bool *nulls = *(bool **) PG_GETARG_POINTER(5) = palloc0(count);

	keys[0] = Float8GetDatum(range.low);
	keys[1] = Float8GetDatum(get_float8_nan());
	for (int i = 0; i < range.nlisted; i++)
		keys[2 + i] = Float8GetDatum(range.listed[i]);
	partial[0] = true;
	extra[0] = memcpy(palloc(sizeof(double)), &range.high, sizeof(double));
	nulls[count - 1] = range.with_nulls;
	*(int32 *) PG_GETARG_POINTER(1) = count;
	PG_RETURN_POINTER(keys);
}

PG_FUNCTION_INFO_V1(xpra_number_in_range);
Datum
xpra_number_in_range(PG_FUNCTION_ARGS)
{
	PG_RETURN_INT32(PG_GETARG_FLOAT8(1) <= *(const double *) PG_GETARG_POINTER(3) ? 0 : 1);
}

PG_FUNCTION_INFO_V1(xpra_number_consistent);
Datum
xpra_number_consistent(PG_FUNCTION_ARGS)
{
	const GinTernaryValue *found = (const GinTernaryValue *) PG_GETARG_POINTER(0);
	GinTernaryValue result = GIN_FALSE;

	for (int i = 0; i < PG_GETARG_INT32(3) && result != GIN_TRUE; i++)
		if (found[i] != GIN_FALSE)
			result = found[i];
	PG_RETURN_GIN_TERNARY_VALUE(result);
}
