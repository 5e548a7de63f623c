/*
 * accessors.c
 *	  The functions that tell one thing about the packed node, or document node, with a given id.
 *
 * For any other id they return null, or false.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "runtime/functions/label.h"
#include "runtime/packed/call.h"
#include "store/packed/properties.h"
#include "store/read/last_value.h"
#include "store/read/string_value.h"
#include "xml/utf8.h"

/* The node that the second argument names. */
typedef struct Subject
{
	PackedCall *call;
	WindowCache *cache;
	int64 id;
	const PackedNode *node; /* NULL for a document node too */
} Subject;

static inline Subject
subject_of(FunctionCallInfo fcinfo)
{
	PackedCall *call = begin_packed_call(fcinfo, sizeof(PackedCall));
	int64 id = PG_GETARG_INT64(1);

	return (Subject){call, call->cache, id, find_packed(call->cache, id, &call->hint)};
}

static text *
subject_value(const Subject *subject)
{
	if (subject->node != NULL)
		return packed_string_value(subject->cache, subject->node);
	return is_document(subject->id) ? packed_document_value(subject->cache, subject->id) : NULL;
}

static Datum
text_or_null(FunctionCallInfo fcinfo, const text *value)
{
	fcinfo->isnull = value == NULL;
	return PointerGetDatum(value);
}

typedef struct ValueCall
{
	PackedCall call;
	LastValue last;
} ValueCall;

PG_FUNCTION_INFO_V1(xpra_node_value);
Datum
xpra_node_value(PG_FUNCTION_ARGS)
{
	ValueCall *state = begin_packed_call(fcinfo, sizeof(ValueCall));
	WindowCache *cache = state->call.cache;
	int64 id = PG_GETARG_INT64(1);
	text *value = recall_value(&state->last, cache, id);

	if (value == NULL)
	{
		value = subject_value(
			&(Subject){&state->call, cache, id, find_packed(cache, id, &state->call.hint)});
		keep_value(&state->last, fcinfo, cache, id, value);
	}
	return text_or_null(fcinfo, value);
}

/* Most values are told apart by their length, and then need not be read. */
PG_FUNCTION_INFO_V1(xpra_value_is);
Datum
xpra_value_is(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);
	const PackedNode *node = subject.node;
	const text *wanted = PG_GETARG_TEXT_PP(2);
	size_t length = VARSIZE_ANY_EXHDR(wanted);
	const text *value;

	if (node != NULL && kind_holds_text(node->run->kind) && !utf8_needs_conversion() &&
		!has_text_in_tables(subject.cache, node) &&
		(node_is_span(node) ? node->value > length : node->value != length))
		PG_RETURN_BOOL(false);
	value = subject_value(&subject);
	PG_RETURN_BOOL(value != NULL && VARSIZE(value) - VARHDRSZ == length &&
				   memcmp(VARDATA(value), VARDATA_ANY(wanted), length) == 0);
}

PG_FUNCTION_INFO_V1(xpra_node_name);
Datum
xpra_node_name(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);

	if (subject.node == NULL && !is_document(subject.id))
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(subject.node != NULL ? packed_name(subject.node) : ""));
}

PG_FUNCTION_INFO_V1(xpra_node_uri);
Datum
xpra_node_uri(PG_FUNCTION_ARGS)
{
	const PackedNode *node = subject_of(fcinfo).node;

	if (node == NULL || node->run->uri == NO_STRING)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(string_for_server(node_window(node), node->run->uri)));
}

PG_FUNCTION_INFO_V1(xpra_node_label);
Datum
xpra_node_label(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);

	if (subject.node == NULL && !is_document(subject.id))
		PG_RETURN_NULL();
	PG_RETURN_INT16(subject.node != NULL ? packed_label(subject.cache, subject.node)
										 : DOCUMENT_TYPE);
}

PG_FUNCTION_INFO_V1(xpra_parent_label);
Datum
xpra_parent_label(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);

	if (subject.node == NULL)
		PG_RETURN_NULL();
	PG_RETURN_INT16(packed_parent_type(subject.cache, subject.node));
}

PG_FUNCTION_INFO_V1(xpra_parent_id);
Datum
xpra_parent_id(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);

	if (subject.node == NULL)
		PG_RETURN_NULL();
	PG_RETURN_INT64(document_of(subject.id) + subject.node->parent);
}

/* For a document node it is only a bound.  The spare ids of a long text node do not count. */
PG_FUNCTION_INFO_V1(xpra_last_id);
Datum
xpra_last_id(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);

	if (subject.node == NULL && !is_document(subject.id))
		PG_RETURN_NULL();
	if (subject.node != NULL && subject.node->run->kind != RUN_ELEMENT)
		PG_RETURN_INT64(subject.id);
	PG_RETURN_INT64(document_of(subject.id) +
					(subject.node != NULL ? subject.node->last : PG_INT32_MAX));
}

PG_FUNCTION_INFO_V1(xpra_node_is);
Datum
xpra_node_is(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);
	const PackedTest *test = test_argument(subject.call, fcinfo, 2);

	PG_RETURN_BOOL(subject.node != NULL ? test_matches_node(test, subject.node)
										: is_document(subject.id) && test_matches_document(test));
}

PG_FUNCTION_INFO_V1(xpra_parent_is);
Datum
xpra_parent_is(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);
	const PackedNode *node = subject.node;

	PG_RETURN_BOOL(node != NULL &&
				   test_matches(test_argument(subject.call, fcinfo, 2), RUN_ELEMENT,
								window_string(node_window(node), node->parent_name), NULL));
}

/* The first attribute that passes the test. */
PG_FUNCTION_INFO_V1(xpra_attribute_value);
Datum
xpra_attribute_value(PG_FUNCTION_ARGS)
{
	Subject subject = subject_of(fcinfo);
	const PackedTest *test = test_argument(subject.call, fcinfo, 2);
	const PackedNode *attribute;
	NodeCursor cursor;

	if (subject.node == NULL)
		PG_RETURN_NULL();
	cursor = cursor_between(test, subject.id + 1,
							document_of(subject.id) +
								Min(subject.node->last, node_window(subject.node)->last));
	cursor.parent = subject.id;
	attribute = cursor_next(subject.cache, &cursor);
	return text_or_null(fcinfo, attribute != NULL ? packed_value(subject.cache, attribute) : NULL);
}

PG_FUNCTION_INFO_V1(xpra_find_identifier);
Datum
xpra_find_identifier(PG_FUNCTION_ARGS)
{
	int64 id = find_packed_identifier(window_cache(reader_for_call(fcinfo)),
									  document_of(PG_GETARG_INT64(1)), utf8_argument(fcinfo, 2));

	if (id == 0)
		PG_RETURN_NULL();
	PG_RETURN_INT64(id);
}

/* These two take the id of any node. */

PG_FUNCTION_INFO_V1(xpra_namespace_uri);
Datum
xpra_namespace_uri(PG_FUNCTION_ARGS)
{
	const char *uri = bound_uri(window_cache(reader_for_call(fcinfo)), PG_GETARG_INT64(1),
								text_to_cstring(PG_GETARG_TEXT_PP(2)));

	return text_or_null(fcinfo, uri != NULL ? cstring_to_text(uri) : NULL);
}

PG_FUNCTION_INFO_V1(xpra_document_name);
Datum
xpra_document_name(PG_FUNCTION_ARGS)
{
	Reader *reader = reader_for_call(fcinfo);
	int64 document = document_of(PG_GETARG_INT64(1));
	const StoredRow *row =
		reader_first(reader, reader_collection(reader)->documents, document, PG_INT64_MAX);

	if (row == NULL || row->id != document)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(DatumGetTextPCopy(row_required(row, ATTNUM_DOCUMENT_NAME)));
}
