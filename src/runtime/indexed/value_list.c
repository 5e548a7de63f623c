/*
 * value_list.c
 *	  Tests values against a list, and gives the list as the arrays that indexes take.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type_d.h"
#include "common/shortest_dec.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/json.h"
#include "utils/jsonb.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/functions/number_text.h"
#include "runtime/indexed/value_list.h"
#include "xml/utf8.h"

static int
compare_doubles(const void *a, const void *b)
{
	double x = *(const double *) a;
	double y = *(const double *) b;

	return (x > y) - (x < y);
}

bool
is_among_numbers(double number, const double *numbers, int count)
{
	return !isnan(number) &&
		   bsearch(&number, numbers, count, sizeof(double), compare_doubles) != NULL;
}

static void
add_member(ValueList *list, const JsonbValue *member, bool as_utf8)
{
	if (member->type == jbvNumeric)
		list->numbers[list->nnumbers++] = DatumGetFloat8(
			DirectFunctionCall1(numeric_float8_no_overflow, NumericGetDatum(member->val.numeric)));
	else if (member->type == jbvString)
	{
		size_t length = member->val.string.len;
		const char *chars = member->val.string.val;

		if (as_utf8)
			chars = utf8_from_server(chars, &length);
		string_set_add(&list->strings, chars, length);
	}
}

static void
parse_list(ValueList *list, const text *json, bool as_utf8)
{
	Jsonb *array =
		DatumGetJsonbP(DirectFunctionCall1(jsonb_in, CStringGetDatum(text_to_cstring(json))));
	MemoryContext caller;
	JsonbIterator *members;
	JsonbIteratorToken token;
	JsonbValue member;

	if (!JB_ROOT_IS_ARRAY(array) || JB_ROOT_IS_SCALAR(array))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a list of values must be a JSON array"));
	list->json = NULL;
	list->result = 0;
	list->nnumbers = 0;
	MemoryContextReset(list->context);
	caller = MemoryContextSwitchTo(list->context);
	string_set_init(&list->strings);
	list->numbers = palloc(JB_ROOT_COUNT(array) * sizeof(double));
	members = JsonbIteratorInit(&array->root);
	while ((token = JsonbIteratorNext(&members, &member, true)) != WJB_DONE)
		if (token == WJB_ELEM)
			add_member(list, &member, as_utf8);
	qsort(list->numbers, list->nnumbers, sizeof(double), compare_doubles);
	list->json = cstring_to_text_with_len(VARDATA_ANY(json), VARSIZE_ANY_EXHDR(json));
	MemoryContextSwitchTo(caller);
}

/* A constant or a parameter is not even compared, as that would take long for a long list. */
void
read_value_list(ValueList *list, FunctionCallInfo fcinfo, int argument, bool as_utf8)
{
	const text *json;

	if (list->json != NULL && list->given == PG_GETARG_DATUM(argument) &&
		get_fn_expr_arg_stable(fcinfo->flinfo, argument))
		return;
	if (list->context == NULL)
		list->context = AllocSetContextCreate(fcinfo->flinfo->fn_mcxt, "xpra list of values",
											  ALLOCSET_DEFAULT_SIZES);
	json = PG_GETARG_TEXT_PP(argument);
	if (list->json == NULL || VARSIZE_ANY_EXHDR(json) != VARSIZE_ANY_EXHDR(list->json) ||
		memcmp(VARDATA_ANY(json), VARDATA_ANY(list->json), VARSIZE_ANY_EXHDR(json)) != 0)
		parse_list(list, json, as_utf8);
	list->given = PG_GETARG_DATUM(argument);
}

ValueList *
value_list_argument(FunctionCallInfo fcinfo, int argument, bool as_utf8)
{
	if (fcinfo->flinfo->fn_extra == NULL)
		fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(ValueList));
	read_value_list(fcinfo->flinfo->fn_extra, fcinfo, argument, as_utf8);
	return fcinfo->flinfo->fn_extra;
}

PG_FUNCTION_INFO_V1(xpra_among_strings);
Datum
xpra_among_strings(PG_FUNCTION_ARGS)
{
	const text *value = PG_GETARG_TEXT_PP(0);

	PG_RETURN_BOOL(is_among_strings(value_list_argument(fcinfo, 1, false), VARDATA_ANY(value),
									VARSIZE_ANY_EXHDR(value)));
}

PG_FUNCTION_INFO_V1(xpra_among_numbers);
Datum
xpra_among_numbers(PG_FUNCTION_ARGS)
{
	const text *value = PG_GETARG_TEXT_PP(0);
	const ValueList *list = value_list_argument(fcinfo, 1, false);

	PG_RETURN_BOOL(
		is_among_numbers(xpath_string_to_number(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)),
						 list->numbers, list->nnumbers));
}

PG_FUNCTION_INFO_V1(xpra_list_strings);
Datum
xpra_list_strings(PG_FUNCTION_ARGS)
{
	ValueList *list = value_list_argument(fcinfo, 0, false);
	const StringSet *set = &list->strings;
	ArrayBuildState *array;

	if (list->result != 0)
		return list->result;
	array = initArrayResult(TEXTOID, CurrentMemoryContext, false);
	for (uint32 i = 0; i < set->count; i++)
	{
		uint32 start = string_set_start(set, i);
		text *string =
			cstring_to_text_with_len(set->bytes.data + start, (int) (set->ends[i] - start));

		accumArrayResult(array, PointerGetDatum(string), false, TEXTOID, CurrentMemoryContext);
	}
	return list->result = makeArrayResult(array, list->context);
}

/* In ascending order, after so many nulls. */
static Datum
number_array(FunctionCallInfo fcinfo, int nnulls)
{
	ValueList *list = value_list_argument(fcinfo, 0, false);
	ArrayBuildState *array;

	if (list->result != 0)
		return list->result;
	array = initArrayResult(FLOAT8OID, CurrentMemoryContext, false);
	for (int i = -nnulls; i < list->nnumbers; i++)
		accumArrayResult(array, Float8GetDatum(i < 0 ? 0 : list->numbers[i]), i < 0, FLOAT8OID,
						 CurrentMemoryContext);
	return list->result = makeArrayResult(array, list->context);
}

PG_FUNCTION_INFO_V1(xpra_list_numbers);
Datum
xpra_list_numbers(PG_FUNCTION_ARGS)
{
	return number_array(fcinfo, 0);
}

/* For xpra.number_ops. */
PG_FUNCTION_INFO_V1(xpra_wanted_numbers);
Datum
xpra_wanted_numbers(PG_FUNCTION_ARGS)
{
	return number_array(fcinfo, RANGE_ELEMENTS);
}

void
append_number_member(StringInfo json, double number)
{
	char digits[DOUBLE_SHORTEST_DECIMAL_LEN];

	double_to_shortest_decimal_buf(number, digits);
	appendStringInfoString(json, isnan(number)	  ? "null"
								 : !isinf(number) ? digits
								 : number < 0	  ? "-1e999"
												  : "1e999");
}

PG_FUNCTION_INFO_V1(xpra_string_member);
Datum
xpra_string_member(PG_FUNCTION_ARGS)
{
	StringInfoData json;

	initStringInfo(&json);
	escape_json(&json, text_to_cstring(PG_GETARG_TEXT_PP(0)));
	PG_RETURN_TEXT_P(cstring_to_text_with_len(json.data, json.len));
}

PG_FUNCTION_INFO_V1(xpra_number_member);
Datum
xpra_number_member(PG_FUNCTION_ARGS)
{
	StringInfoData json;

	initStringInfo(&json);
	append_number_member(&json, PG_ARGISNULL(0) ? NAN : PG_GETARG_FLOAT8(0));
	PG_RETURN_TEXT_P(cstring_to_text_with_len(json.data, json.len));
}
