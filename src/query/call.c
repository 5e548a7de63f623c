/*
 * call.c
 *	  Reads the arguments of a call.
 */
#include "postgres.h"

#include "catalog/pg_collation_d.h"
#include "catalog/pg_type_d.h"
#include "nodes/makefuncs.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "query/call.h"
#include "query/namespaces.h"
#include "query/settings.h"
#include "query/statement.h"
#include "runtime/functions/number_text.h"
#include "store/documents.h"

QueryKind
signature_kind(Signature signature)
{
	static const QueryKind kinds[] = {[SIGNATURE_XPATH_REL] = QUERY_PATH,
									  [SIGNATURE_XPATH_TABLE] = QUERY_TABLE,
									  [SIGNATURE_NODE_TABLE] = QUERY_TABLE,
									  [SIGNATURE_MATCH] = QUERY_MATCH};

	return kinds[signature];
}

Argument
argument_at(Signature signature, int position)
{
	static const Argument orders[][NUM_ARGUMENTS + 1] = {
		[SIGNATURE_XPATH_REL] = {ARGUMENT_DTD, ARGUMENT_PATH, ARGUMENT_VARS, ARGUMENT_DOCUMENT,
								 ARGUMENT_CONTEXT, ARGUMENT_NAMESPACES, NUM_ARGUMENTS},
		[SIGNATURE_XPATH_TABLE] = {ARGUMENT_DTD, ARGUMENT_PATH, ARGUMENT_COLUMNS, ARGUMENT_VARS,
								   ARGUMENT_DOCUMENT, ARGUMENT_NAMESPACES, NUM_ARGUMENTS},
		[SIGNATURE_NODE_TABLE] = {ARGUMENT_DTD, ARGUMENT_CONTEXT, ARGUMENT_PATH, ARGUMENT_COLUMNS,
								  ARGUMENT_VARS, ARGUMENT_NAMESPACES, NUM_ARGUMENTS},
		[SIGNATURE_MATCH] = {ARGUMENT_DTD, ARGUMENT_PATH, ARGUMENT_VARS, ARGUMENT_NAMESPACES,
							 NUM_ARGUMENTS},
	};

	return orders[signature][position];
}

void
arrange_arguments(Signature signature, const NullableDatum *given, NullableDatum *arguments)
{
	for (int i = 0; i < NUM_ARGUMENTS; i++)
		arguments[i] = (NullableDatum){0, true};
	for (int i = 0; argument_at(signature, i) != NUM_ARGUMENTS; i++)
		arguments[argument_at(signature, i)] = given[i];
}

static Term *
add_parameter(Call *call, Const *value, Term *literal)
{
	if (call->literals)
		return literal;
	call->parameters = lappend(call->parameters, value);
	return term_parameter(list_length(call->parameters));
}

Term *
text_parameter(Call *call, const char *value)
{
	return add_parameter(
		call,
		makeConst(TEXTOID, -1, DEFAULT_COLLATION_OID, -1, CStringGetTextDatum(value), false, false),
		term_text(value));
}

Term *
number_parameter(Call *call, double value)
{
	return add_parameter(call,
						 makeConst(FLOAT8OID, -1, InvalidOid, sizeof(float8), Float8GetDatum(value),
								   false, FLOAT8PASSBYVAL),
						 term_number(value));
}

static Term *
id_parameter(Call *call, int64 value)
{
	return add_parameter(call,
						 makeConst(INT8OID, -1, InvalidOid, sizeof(int64), Int64GetDatum(value),
								   false, FLOAT8PASSBYVAL),
						 term_cast(term_integer(value), INT8OID, -1));
}

/* The kinds of an array's members.  False if one has none. */
static bool
find_member_kinds(JsonbContainer *array, Kinds *kinds)
{
	for (uint32 i = 0; i < JsonContainerSize(array); i++)
	{
		enum jbvType type = getIthJsonbValueFromContainer(array, i)->type;

		if (type != jbvString && type != jbvNumeric && type != jbvBool)
			return false;
		*kinds |= KIND(type == jbvString ? ITEM_STRING
					   : type == jbvBool ? ITEM_BOOLEAN
										 : ITEM_DOUBLE);
	}
	return true;
}

/* A value of any other JSON type is an error only if the path uses it. */
static void
add_variable(Call *call, char *name, const JsonbValue *value)
{
	Variable *variable = palloc0(sizeof(Variable));

	variable->name = name;
	variable->type = VALUE_UNKNOWN;
	if (value->type == jbvString)
	{
		char *string = pnstrdup(value->val.string.val, value->val.string.len);

		variable->type = VALUE_STRING;
		variable->is_filled = string[0] != '\0';
		variable->is_nan = isnan(xpath_string_to_number(string, strlen(string)));
		variable->value = text_parameter(call, string);
	}
	else if (value->type == jbvNumeric)
	{
		Datum number =
			DirectFunctionCall1(numeric_float8_no_overflow, NumericGetDatum(value->val.numeric));

		variable->type = VALUE_NUMBER;
		variable->value = number_parameter(call, DatumGetFloat8(number));
	}
	else if (value->type == jbvBool)
	{
		variable->type = VALUE_BOOLEAN;
		variable->value = add_parameter(call, (Const *) makeBoolConst(value->val.boolean, false),
										term_boolean(value->val.boolean));
	}
	else if (value->type == jbvBinary && JsonContainerIsArray(value->val.binary.data) &&
			 find_member_kinds(value->val.binary.data, &variable->kinds))
	{
		variable->type = VALUE_ITEMS;
		variable->value = text_parameter(
			call, JsonbToCString(NULL, value->val.binary.data, value->val.binary.len));
	}
	call->request.variables = lappend(call->request.variables, variable);
}

static void
read_variables(Call *call, NullableDatum argument)
{
	JsonbIterator *iterator;
	JsonbIteratorToken token;
	JsonbValue value;
	Jsonb *object;
	char *key = NULL;

	if (argument.isnull)
		return;
	object = DatumGetJsonbP(argument.value);
	if (!JB_ROOT_IS_OBJECT(object))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument \"vars\" must be a JSON object"));
	iterator = JsonbIteratorInit(&object->root);
	while ((token = JsonbIteratorNext(&iterator, &value, true)) != WJB_DONE)
	{
		if (token == WJB_KEY)
			key = pnstrdup(value.val.string.val, value.val.string.len);
		else if (token == WJB_VALUE && key != NULL)
			add_variable(call, key, &value);
	}
}

static List *
read_column_paths(NullableDatum argument)
{
	List *paths = NIL;
	Datum *elements;
	bool *nulls;
	int count = 0;

	if (!argument.isnull)
		deconstruct_array(DatumGetArrayTypeP(argument.value), TEXTOID, -1, false, TYPALIGN_INT,
						  &elements, &nulls, &count);
	for (int i = 0; i < count; i++)
	{
		if (nulls[i])
			ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
					errmsg("path %d of argument \"columns\" is null", i + 1));
		paths = lappend(paths, TextDatumGetCString(elements[i]));
	}
	return paths;
}

static NodeAddress
locate_context(const Call *call, int64 id)
{
	NodeAddress node;

	if (!call->source->access->locate(call->source, id, &node))
		ereport(ERROR, errcode(ERRCODE_NO_DATA_FOUND),
				errmsg("collection \"%s\" has no node with id " INT64_FORMAT,
					   call->collection->name, id),
				errhint("Ids change when their document is replaced."));
	return node;
}

static void
add_context(Call *call, int64 id, int64 address, NullableDatum document)
{
	GivenNode *given = palloc0(sizeof(GivenNode));
	int before = list_length(call->parameters);

	given->id = id_parameter(call, id);
	given->address = id_parameter(call, address);
	call->context_parameters = list_copy_tail(call->parameters, before);
	call->request.context = given;
	call->has_document = !document.isnull;
	if (call->has_document)
		call->document = document_id(call->collection, TextDatumGetCString(document.value));
}

static void
set_context_class(Call *call, const NodeAddress *node)
{
	call->request.context->cls = node->cls;
	call->no_rows = call->has_document && call->document != node->document;
}

void
call_place(Call *call, int64 context)
{
	NodeAddress node = locate_context(call, context);

	((Const *) linitial(call->context_parameters))->constvalue = Int64GetDatum(context);
	((Const *) lsecond(call->context_parameters))->constvalue = Int64GetDatum(node.address);
	set_context_class(call, &node);
}

static void
refuse_places(const Collection *collection, QueryKind kind, const NullableDatum *arguments)
{
	const char *context = kind == QUERY_TABLE ? "node" : "context";

	if (!arguments[ARGUMENT_DOCUMENT].isnull || !arguments[ARGUMENT_CONTEXT].isnull)
		ereport(
			ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("argument \"%s\" cannot be used with collection \"%s\"",
				   arguments[ARGUMENT_CONTEXT].isnull ? "document" : context, collection->name),
			errdetail("It consists of tables, so it has no documents, and its nodes have no ids."),
			errhint(
				"Select a row by its key, as in //employee[@id = $id], and give $id in \"vars\"."));
}

/* All but the context node. */
static Call *
read_arguments(QueryKind kind, const NullableDatum *arguments, bool literals)
{
	Call *call = palloc0(sizeof(Call));
	Request *request = &call->request;
	NullableDatum document = arguments[ARGUMENT_DOCUMENT];

	call->no_rows = arguments[ARGUMENT_DTD].isnull || arguments[ARGUMENT_PATH].isnull;
	if (call->no_rows)
		return call;
	call->collection = collection_open_any(TextDatumGetCString(arguments[ARGUMENT_DTD].value));
	call->source = collection_source(call->collection);
	if (call->collection->kind == SCHEMA_TABLES)
		refuse_places(call->collection, kind, arguments);
	call->literals = literals;
	request->kind = kind;
	request->text = TextDatumGetCString(arguments[ARGUMENT_PATH].value);
	request->column_paths = read_column_paths(arguments[ARGUMENT_COLUMNS]);
	request->ordered = true;
	request->settings = current_settings();
	read_variables(call, arguments[ARGUMENT_VARS]);
	if (!arguments[ARGUMENT_NAMESPACES].isnull)
		request->namespaces =
			given_namespaces(DatumGetJsonbP(arguments[ARGUMENT_NAMESPACES].value));
	if (arguments[ARGUMENT_CONTEXT].isnull && !document.isnull)
		request->document = text_parameter(call, TextDatumGetCString(document.value));
	return call;
}

Call *
call_create(QueryKind kind, const NullableDatum *arguments, bool literals)
{
	Call *call = read_arguments(kind, arguments, literals);

	if (!call->no_rows && !arguments[ARGUMENT_CONTEXT].isnull)
	{
		int64 id = DatumGetInt64(arguments[ARGUMENT_CONTEXT].value);
		NodeAddress node = locate_context(call, id);

		add_context(call, id, node.address, arguments[ARGUMENT_DOCUMENT]);
		set_context_class(call, &node);
	}
	return call;
}

Call *
call_create_unplaced(QueryKind kind, const NullableDatum *arguments)
{
	Call *call = read_arguments(kind, arguments, false);

	if (!call->no_rows && !arguments[ARGUMENT_CONTEXT].isnull)
		add_context(call, 0, 0, arguments[ARGUMENT_DOCUMENT]);
	return call;
}

void
call_set_columns(Call *call, TupleDesc columns)
{
	for (int i = 0; i < columns->natts; i++)
	{
		Form_pg_attribute attribute = TupleDescAttr(columns, i);
		OutputColumn *column = palloc(sizeof(OutputColumn));

		*column = (OutputColumn){NameStr(attribute->attname), attribute->atttypid,
								 attribute->atttypmod, true};
		call->request.columns = lappend(call->request.columns, column);
	}
}
