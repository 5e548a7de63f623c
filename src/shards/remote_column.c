/*
 * remote_column.c
 *	  How the value of a typed column gets from a shard to the coordinator's caller.
 *
 * PL/Proxy passes values as text, and drops the modifiers of types.  A date that a shard converted
 * would be read and printed under the shard's DateStyle, and a float rounded by its
 * extra_float_digits.  So a shard converts only to types whose text no setting affects.  Any other
 * value comes as a string, and is converted here, under the caller's settings, as on one server.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "parser/parse_coerce.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "runtime/functions/convert.h"
#include "shards/remote_column.h"
#include "xpath/syntax_tree.h"

/* The types other than "declared" are those of one value, which in an array is an element. */
struct RemoteColumn
{
	const char *name;
	Oid declared;
	bool is_array;
	Oid sent;
	Oid element; /* as declared */
	Oid base;	 /* the same without domains */
	int32 typmod;
	bool arrives_converted;

	FmgrInfo output; /* of "sent" */
	FmgrInfo input;	 /* of "base" */
	Oid input_parameter;

	/* For domain_check() */
	MemoryContext context;
	void *declared_cache;
	void *element_cache;
};

/* The parser has limited the depth of the tree. */
static bool
is_boolean(const XPath *expr, Jsonb *variables)
{
	const JsonbValue *value;

	if (expr->kind == XP_IF)
		return is_boolean(lsecond(expr->args), variables) &&
			   is_boolean(lthird(expr->args), variables);
	if (expr->kind == XP_LET || expr->kind == XP_FOR || expr->kind == XP_FOR_EACH)
		return is_boolean(llast(expr->args), NULL);
	if (expr->kind == XP_VALUE_COMPARE || (expr->kind == XP_CAST && expr->target == ITEM_BOOLEAN))
		return true;
	if (expr->kind != XP_VARIABLE || variables == NULL || !JB_ROOT_IS_OBJECT(variables))
		return expr->type == VALUE_BOOLEAN;
	value = getKeyJsonValueFromContainer(&variables->root, expr->string, (int) strlen(expr->string),
										 NULL);
	return value != NULL && value->type == jbvBool;
}

static Oid
type_to_send(Oid base, const char *path, Jsonb *variables)
{
	switch (base)
	{
		case BOOLOID:
		case INT2OID:
		case INT4OID:
		case INT8OID:
		case JSONOID:
		case JSONBOID:
		case NUMERICOID:
		case XMLOID:
			return base;
		default:
			break;
	}

	/* In a numeric column a boolean is 1 or 0, whereas its string is "true" or "false". */
	if (TypeCategory(base) == TYPCATEGORY_NUMERIC && path != NULL &&
		is_boolean(xpath_parse(path), variables))
		return INT4OID;
	return TEXTOID;
}

RemoteColumn *
remote_column(const FormData_pg_attribute *declared, const char *path, Jsonb *variables)
{
	RemoteColumn *column = palloc0(sizeof(RemoteColumn));
	Oid function;
	bool is_varlena;

	column->name = NameStr(declared->attname);
	column->context = CurrentMemoryContext;
	column->declared = declared->atttypid;
	column->typmod = declared->atttypmod;
	column->element = column->base = getBaseTypeAndTypmod(column->declared, &column->typmod);
	column->is_array = get_array_type(get_element_type(column->base)) == column->base;
	if (column->is_array)
	{
		column->element = get_element_type(column->base);
		column->base = getBaseTypeAndTypmod(column->element, &column->typmod);
	}
	column->sent = type_to_send(column->base, path, variables);
	column->arrives_converted =
		column->declared == remote_column_type(column) && column->typmod < 0;

	getTypeOutputInfo(column->sent, &function, &is_varlena);
	fmgr_info(function, &column->output);
	getTypeInputInfo(column->base, &function, &column->input_parameter);
	fmgr_info(function, &column->input);
	return column;
}

Oid
remote_column_type(const RemoteColumn *column)
{
	return column->is_array ? get_array_type(column->sent) : column->sent;
}

static Datum
convert_one(RemoteColumn *column, Datum value, bool is_null)
{
	if (!is_null && (column->sent != column->base || column->typmod >= 0))
		value = column_input(&column->input, OutputFunctionCall(&column->output, value),
							 column->input_parameter, column->typmod);
	if (column->element != column->base)
		domain_check(value, is_null, column->element, &column->element_cache, column->context);
	return value;
}

static Datum
convert_array(RemoteColumn *column, Datum array)
{
	ArrayIterator elements = array_create_iterator(DatumGetArrayTypeP(array), 0, NULL);
	ArrayBuildState *result = initArrayResult(column->element, CurrentMemoryContext, false);
	Datum value;
	bool is_null;

	while (array_iterate(elements, &value, &is_null))
		accumArrayResult(result, convert_one(column, value, is_null), is_null, column->element,
						 CurrentMemoryContext);
	return makeMdArrayResult(result, result->nelems > 0 ? 1 : 0, &result->nelems, (int[]){1},
							 CurrentMemoryContext, false);
}

static void
name_column(void *column)
{
	errcontext("column \"%s\"", ((RemoteColumn *) column)->name);
}

Datum
remote_column_value(RemoteColumn *column, Datum value, bool is_null)
{
	ErrorContextCallback callback = {error_context_stack, name_column, column};

	if (column->arrives_converted)
		return value;
	error_context_stack = &callback;
	if (!is_null)
		value = column->is_array ? convert_array(column, value) : convert_one(column, value, false);
	if (get_typtype(column->declared) == TYPTYPE_DOMAIN)
		domain_check(value, is_null, column->declared, &column->declared_cache, column->context);
	error_context_stack = callback.previous;
	return value;
}
