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
#include "miscadmin.h"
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

static bool
holds_booleans(const JsonbValue *value)
{
	JsonbContainer *array;

	if (value == NULL || value->type != jbvBinary)
		return value != NULL && value->type == jbvBool;
	array = value->val.binary.data;
	if (!JsonContainerIsArray(array))
		return false;
	for (uint32 i = 0; i < JsonContainerSize(array); i++)
		if (getIthJsonbValueFromContainer(array, i)->type != jbvBool)
			return false;
	return true;
}

/*
 * Does the syntax show that all its items are booleans?  "bound" has each "for" and "let" in scope,
 * the innermost first.
 */
static bool
gives_booleans(const XPath *expr, Jsonb *variables, List *bound)
{
	const XPathStep *last;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	switch (expr->kind)
	{
		case XP_VALUE_COMPARE:
		case XP_NODE_ORDER:
		case XP_SOME:
		case XP_EVERY:
		case XP_CASTABLE:
			return true;
		case XP_CAST:
			return expr->target == ITEM_BOOLEAN;
		case XP_CALL:
			return expr->function->result == VALUE_BOOLEAN ||
				   expr->function->kinds == KIND(ITEM_BOOLEAN);
		case XP_VARIABLE:
			foreach(cell, bound)
			{
				const XPath *binder = lfirst(cell);

				if (strcmp(binder->string, expr->string) == 0)
					return gives_booleans(linitial(binder->args), variables,
										  list_copy_tail(bound, foreach_current_index(cell) + 1));
			}
			return variables != NULL && JB_ROOT_IS_OBJECT(variables) &&
				   holds_booleans(getKeyJsonValueFromContainer(&variables->root, expr->string,
															   (int) strlen(expr->string), NULL));
		case XP_FOR:
		case XP_LET:
			return gives_booleans(lsecond(expr->args), variables,
								  lcons((XPath *) expr, list_copy(bound)));
		case XP_FOR_EACH:
			return gives_booleans(lsecond(expr->args), variables, bound);
		case XP_FILTER:
			return gives_booleans(expr->input, variables, bound);
		case XP_PATH:
			last = expr->steps != NIL ? llast(expr->steps) : NULL;
			return last != NULL && last->kind == STEP_EXPRESSION &&
				   gives_booleans(last->expression, variables, bound);
		case XP_IF:
		case XP_SEQUENCE:
			for_each_from(cell, expr->args, expr->kind == XP_IF ? 1 : 0)
				if (!gives_booleans(lfirst(cell), variables, bound))
					return false;
			return true;
		default:
			return expr->type == VALUE_BOOLEAN;
	}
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
		gives_booleans(xpath_parse(path), variables, NIL))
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
