/*
 * convert.c
 *	  Converts values for the columns of xpra.xpath_table and xpra.match.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "executor/spi.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/xml.h"

#include "mapping/run_sql.h"
#include "runtime/functions/convert.h"
#include "arguments.h"

typedef struct Conversion
{
	Oid type;
	Oid parameter;
	FmgrInfo input;
	Oid declared; /* the type, or a domain over it */
	void *domain_cache;
} Conversion;

static char *
describe_stored_node(FunctionCallInfo fcinfo, int first)
{
	const Collection *collection = collection_open(required_text(fcinfo, first, "dtd"));
	int64 id = PG_ARGISNULL(first + 1) ? 0 : PG_GETARG_INT64(first + 1);
	MemoryContext caller = CurrentMemoryContext;
	const char *document = NULL;

	SPI_connect();
	if (SPI_execute(psprintf("SELECT name FROM %s WHERE id OPERATOR(pg_catalog.=) " INT64_FORMAT,
							 relation_sql(collection, collection->documents->name),
							 id & ~ID_ORDER_MASK),
					true, 1) == SPI_OK_SELECT &&
		SPI_processed > 0)
	{
		MemoryContextSwitchTo(caller);
		document = SPI_getvalue(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 1);
	}
	SPI_finish();
	return psprintf("document \"%s\", node " INT64_FORMAT, document != NULL ? document : "?", id);
}

/*
 * Describes the place that three arguments give: the collection, a node's id and a column.  A node
 * of users' tables has its description for an id.
 */
static char *
describe_place(FunctionCallInfo fcinfo, int first)
{
	const char *node = get_fn_expr_argtype(fcinfo->flinfo, first + 1) == TEXTOID
						   ? required_text(fcinfo, first + 1, "node")
						   : describe_stored_node(fcinfo, first);

	return psprintf("%s, column \"%s\"", node, required_text(fcinfo, first + 2, "column"));
}

static Conversion *
conversion_for(FunctionCallInfo fcinfo)
{
	Conversion *conversion = fcinfo->flinfo->fn_extra;
	Oid function;

	if (conversion != NULL)
		return conversion;
	conversion = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Conversion));
	conversion->type = get_fn_expr_argtype(fcinfo->flinfo, 1);
	conversion->declared = get_element_type(get_fn_expr_argtype(fcinfo->flinfo, 6));
	if (!OidIsValid(conversion->declared) || getBaseType(conversion->declared) != conversion->type)
		conversion->declared = conversion->type;
	getTypeInputInfo(conversion->type, &function, &conversion->parameter);
	fmgr_info_cxt(function, &conversion->input, fcinfo->flinfo->fn_mcxt);
	return fcinfo->flinfo->fn_extra = conversion;
}

Datum
column_input(FmgrInfo *input, char *value, Oid parameter, int32 typmod)
{
	if (input->fn_oid == F_INTERVAL_IN && strncmp(value, "-P", 2) == 0)
		return DirectFunctionCall1(interval_um,
								   InputFunctionCall(input, value + 1, parameter, typmod));
	return InputFunctionCall(input, value, parameter, typmod);
}

/* A type's input function holds nothing when it refuses a value, so the error can be reworded. */
static void
rethrow_with_place(FunctionCallInfo fcinfo, MemoryContext context)
{
	ErrorData *error;

	MemoryContextSwitchTo(context);
	error = CopyErrorData();
	if (ERRCODE_TO_CATEGORY(error->sqlerrcode) != ERRCODE_DATA_EXCEPTION &&
		error->sqlerrcode != ERRCODE_CHECK_VIOLATION)
		PG_RE_THROW();
	FlushErrorState();
	error->message = psprintf("%s: %s", describe_place(fcinfo, 3), error->message);
	ReThrowError(error);
}

/*
 * Arguments: the value, a null of the type, its modifier, the place, and a null array of the
 * declared type.  A domain might refuse a null of its own.
 */
PG_FUNCTION_INFO_V1(xpra_convert);
Datum
xpra_convert(PG_FUNCTION_ARGS)
{
	Conversion *conversion = conversion_for(fcinfo);
	MemoryContext context = CurrentMemoryContext;
	Datum result;
	char *value;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	value = text_to_cstring(PG_GETARG_TEXT_PP(0));
	if (conversion->type == XMLOID)
		PG_RETURN_TEXT_P(cstring_to_text(escape_xml(value)));
	PG_TRY();
	{
		result = column_input(&conversion->input, value, conversion->parameter,
							  PG_ARGISNULL(2) ? -1 : PG_GETARG_INT32(2));
		if (conversion->declared != conversion->type)
			domain_check(result, false, conversion->declared, &conversion->domain_cache,
						 fcinfo->flinfo->fn_mcxt);
	}
	PG_CATCH();
	{
		rethrow_with_place(fcinfo, context);
		pg_unreachable();
	}
	PG_END_TRY();
	return result;
}

/* Arguments: an array, and the place. */
PG_FUNCTION_INFO_V1(xpra_only_one);
Datum
xpra_only_one(PG_FUNCTION_ARGS)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(0);
	int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	Datum value = (Datum) 0;

	if (count > 1)
		ereport(ERROR, errcode(ERRCODE_CARDINALITY_VIOLATION),
				errmsg("%s: the path selects %d nodes", describe_place(fcinfo, 1), count),
				get_fn_expr_argtype(fcinfo->flinfo, 2) == TEXTOID
					? errhint("Give the column an array type.")
					: errhint("Give the column an array type, or choose one node with (path)[1]."));
	fcinfo->isnull = true;
	array_iterate(array_create_iterator(array, 0, NULL), &value, &fcinfo->isnull);
	return value;
}

/* Arguments: the values of some rows or attributes, which have no first, and their path. */
PG_FUNCTION_INFO_V1(xpra_sole_value);
Datum
xpra_sole_value(PG_FUNCTION_ARGS)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(0);
	Datum value = (Datum) 0;

	if (ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array)) > 1)
		ereport(
			ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("%s selects several nodes, and none of them is the first",
				   text_to_cstring(PG_GETARG_TEXT_PP(1))),
			errdetail(
				"XPath takes the first node where it needs one value, but rows have no order."),
			errhint(
				"Test each node in a predicate, as in a[contains(., 'x')] for contains(a, 'x')."));
	fcinfo->isnull = true;
	array_iterate(array_create_iterator(array, 0, NULL), &value, &fcinfo->isnull);
	return value;
}
