/*
 * node_json.c
 *	  xpra.node_json: a stored node as jsonb.
 *
 * Each open element collects its members, and becomes a value of its parent when it ends.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "store/packed/string_set.h"
#include "store/read/subtree.h"
#include "xml/syntax.h"

/* The server's functions on jsonb recurse, and each level may be an object in an array. */
#define MAX_JSON_DEPTH 1000

#define TEXT_KEY "#text"

typedef struct OpenElement
{
	char *name;
	JsonbPair *members; /* in document order, and with repeated keys */
	int nmembers;
	int capacity;
	int text_start; /* in Builder.text */
	bool has_children;
	bool has_words; /* text of its own that is not all whitespace */
} OpenElement;

typedef struct Builder
{
	StringSet arrays; /* the names that always have one */
	OpenElement *open;
	int depth;			 /* how many are open */
	StringInfoData text; /* all of it so far */
	int64 string_bytes;
} Builder;

static void
check_size(int64 bytes)
{
	if (bytes > JENTRY_OFFLENMASK)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the node is too large for jsonb"),
				errdetail("Its names and values take more than %d bytes.", JENTRY_OFFLENMASK),
				errhint("Convert the nodes below it one by one."));
}

static JsonbValue
copied_string(Builder *builder, const char *chars, int length)
{
	check_size(builder->string_bytes += length);
	return (JsonbValue){.type = jbvString,
						.val.string = {.len = length, .val = pnstrdup(chars, length)}};
}

static void
add_member(OpenElement *element, char *key, JsonbValue value)
{
	if (element->nmembers == element->capacity)
	{
		Size size = (element->capacity = Max(2 * element->capacity, 4)) * sizeof(JsonbPair);

		element->members =
			element->members != NULL ? repalloc_huge(element->members, size) : palloc(size);
	}
	element->members[element->nmembers] = (JsonbPair){
		.key = {.type = jbvString, .val.string = {.len = (int) strlen(key), .val = key}},
		.value = value,
		.order = element->nmembers};
	element->nmembers++;
}

/* The order in which jsonb stores keys. */
static int
compare_keys(const JsonbPair *a, const JsonbPair *b)
{
	if (a->key.val.string.len != b->key.val.string.len)
		return a->key.val.string.len - b->key.val.string.len;
	return strcmp(a->key.val.string.val, b->key.val.string.val);
}

static int
compare_members(const void *a, const void *b)
{
	const JsonbPair *first = a;
	const JsonbPair *second = b;
	int order = compare_keys(first, second);

	return order != 0 ? order : (first->order > second->order) - (first->order < second->order);
}

static JsonbValue
array_of(const JsonbPair *members, int count)
{
	JsonbValue *values = MemoryContextAllocHuge(CurrentMemoryContext, count * sizeof(JsonbValue));

	for (int i = 0; i < count; i++)
		values[i] = members[i].value;
	return (JsonbValue){.type = jbvArray, .val.array = {.nElems = count, .elems = values}};
}

static bool
wants_array(const Builder *builder, const JsonbValue *key)
{
	const char *name = key->val.string.val;

	return name[0] != '@' && name[0] != '#' &&
		   string_set_find(&builder->arrays, name, key->val.string.len) != NOT_IN_SET;
}

/* Merges the members that have one key. */
static JsonbValue
object_of(Builder *builder, JsonbPair *members, int count)
{
	int nkeys = 0;

	qsort(members, count, sizeof(JsonbPair), compare_members);
	for (int start = 0, end = 0; start < count; start = end)
	{
		JsonbPair merged = members[start];

		while (end < count && compare_keys(&merged, &members[end]) == 0)
			end++;
		if (end - start > 1 || wants_array(builder, &merged.key))
			merged.value = array_of(members + start, end - start);
		check_size(builder->string_bytes += merged.key.val.string.len);
		members[nkeys++] = merged;
	}
	return (JsonbValue){.type = jbvObject, .val.object = {.nPairs = nkeys, .pairs = members}};
}

/* Whitespace that only stands between child elements is no text of the element's own. */
static JsonbValue
close_element(Builder *builder)
{
	OpenElement *element = &builder->open[--builder->depth];
	int length = builder->text.len - element->text_start;
	JsonbValue value = {.type = jbvNull};

	if (element->has_children ? element->has_words : length > 0)
		value = copied_string(builder, builder->text.data + element->text_start, length);
	if (element->nmembers > 0)
	{
		if (value.type != jbvNull)
			add_member(element, TEXT_KEY, value);
		value = object_of(builder, element->members, element->nmembers);
	}
	if (builder->depth > 0)
		add_member(element - 1, element->name, value);
	return value;
}

static void
open_element(Builder *builder, const StoredNode *node)
{
	if (builder->depth == MAX_JSON_DEPTH)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the node is nested too deeply for jsonb"),
				errdetail("It has more than %d levels.", MAX_JSON_DEPTH),
				errhint("Use xpra.node_xml, or convert a node further down."));
	if (builder->depth > 0)
		builder->open[builder->depth - 1].has_children = true;
	if ((builder->depth & (builder->depth - 1)) == 0)
		builder->open = repalloc(builder->open, 2 * (builder->depth + 1) * sizeof(OpenElement));
	builder->open[builder->depth++] =
		(OpenElement){.name = pstrdup(node->name), .text_start = builder->text.len};
}

static void
add_text(Builder *builder, const StoredNode *node)
{
	OpenElement *element = &builder->open[builder->depth - 1];

	for (int i = 0; !element->has_words && i < node->length; i++)
		element->has_words = !is_blank(node->value[i]);
	appendBinaryStringInfo(&builder->text, node->value, node->length);
}

static JsonbValue
subtree_value(Builder *builder, Reader *reader, const StoredNode *root)
{
	SubtreeScan *scan = subtree_begin(reader, root);
	const StoredNode *node;
	int depth;

	builder->open = palloc(sizeof(OpenElement));
	initStringInfo(&builder->text);
	while ((node = subtree_next(scan, &depth)) != NULL)
	{
		while (builder->depth > depth)
			close_element(builder);
		if (node->location.label >= DOCUMENT_TYPE)
			open_element(builder, node);
		else if (node->location.label == LABEL_TEXT)
			add_text(builder, node);
		else if (node->location.label <= LABEL_FIRST_ATTRIBUTE)
			add_member(&builder->open[depth - 1], psprintf("@%s", node->name),
					   copied_string(builder, node->value, node->length));
	}
	while (builder->depth > 1)
		close_element(builder);
	return close_element(builder);
}

static void
read_array_names(StringSet *names, ArrayType *array)
{
	Datum *elements;
	bool *nulls;
	int count;

	string_set_init(names);
	deconstruct_array(array, TEXTOID, -1, false, TYPALIGN_INT, &elements, &nulls, &count);
	for (int i = 0; i < count; i++)
	{
		const text *name;

		if (nulls[i])
			ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
					errmsg("name %d of argument \"arrays\" is null", i + 1));
		name = DatumGetTextPP(elements[i]);
		string_set_add(names, VARDATA_ANY(name), VARSIZE_ANY_EXHDR(name));
	}
}

PG_FUNCTION_INFO_V1(xpra_node_json);
Datum
xpra_node_json(PG_FUNCTION_ARGS)
{
	Reader *reader = reader_for_call(fcinfo);
	const StoredNode *node = require_node(reader, PG_GETARG_INT64(1));
	Builder builder = {0};
	JsonbValue value;

	read_array_names(&builder.arrays, PG_GETARG_ARRAYTYPE_P(2));
	if (node->location.label >= DOCUMENT_TYPE)
		value = subtree_value(&builder, reader, node);
	else
		value = copied_string(&builder, node->value, node->length);
	PG_RETURN_JSONB_P(JsonbValueToJsonb(&value));
}
