/*
 * properties.c
 *	  A packed node's name, label and string-value.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "store/packed/bindings.h"
#include "store/packed/find_packed.h"
#include "store/packed/properties.h"

static Slice
whole_string(const PackedNode *node, const char *string)
{
	return slice_for_server(node_window(node), (Slice){string, strlen(string)});
}

const char *
packed_name(const PackedNode *node)
{
	if (node->run->kind == RUN_NAMESPACE)
		return whole_string(node, ((const NamespaceNode *) node)->binding.prefix).chars;
	return string_for_server(node_window(node), node->run->name);
}

/* The code of the type or attribute that one of the window's strings names. */
static int
code_of(const WindowCache *cache, Window *window, uint32 string, bool is_attribute)
{
	const Collection *collection = cache->collection;
	int *code;

	if (collection->kind != SCHEMA_DTD)
		return is_attribute ? 0 : ANY_ELEMENT;
	if (window->codes == NULL)
		window->codes =
			MemoryContextAllocZero(window->context, 2 * (Size) window->nstrings * sizeof(int));
	code = &window->codes[2 * string + is_attribute];
	if (*code == 0)
		*code = 1 + (is_attribute ? collection_attribute
								  : collection_type)(collection, string_for_server(window, string));
	if (*code == 0 || (!is_attribute && collection->placements[*code - 1].table == NULL))
		report_bad_window(window);
	return *code - 1;
}

int
packed_label(const WindowCache *cache, const PackedNode *node)
{
	static const int labels[] = {[RUN_TEXT] = LABEL_TEXT,
								 [RUN_COMMENT] = LABEL_COMMENT,
								 [RUN_INSTRUCTION] = LABEL_PI,
								 [RUN_NAMESPACE] = LABEL_NAMESPACE};
	const Run *run = node->run;
	int type;

	if (kind_is_attribute(run->kind))
		return LABEL_OF_ATTRIBUTE(code_of(cache, run->window, run->name, true));
	if (run->kind != RUN_ELEMENT)
		return labels[run->kind];
	type = code_of(cache, run->window, run->name, false);
	if (cache->collection->placements[type].table != cache->collection->runs)
		report_bad_window(run->window);
	return type;
}

int
packed_parent_type(const WindowCache *cache, const PackedNode *node)
{
	if (node->parent_name == NO_STRING)
		return DOCUMENT_TYPE;
	return code_of(cache, node_window(node), node->parent_name, false);
}

char *
bound_uri(WindowCache *cache, int64 id, const char *prefix)
{
	Window *window = window_at(cache, id);
	const char *uri =
		window_uri(window, order_of(id), pg_server_to_any(prefix, (int) strlen(prefix), PG_UTF8));

	return uri[0] != '\0' ? pstrdup(slice_for_server(window, (Slice){uri, strlen(uri)}).chars)
						  : NULL;
}

static void
append_slice(StringInfo out, const Window *window, Slice slice)
{
	Slice converted = slice_for_server(window, slice);

	appendBinaryStringInfoNT(out, converted.chars, (int) converted.length);
	if (converted.chars != slice.chars)
		pfree((char *) converted.chars);
}

/* "start", and the text of the windows from "low" on that belongs to a node which ends at "last".
 */
static text *
text_across_windows(WindowCache *cache, const PackedNode *start, int64 low, int64 last)
{
	StringInfoData out;
	Window *window;

	initStringInfo(&out);
	out.len = VARHDRSZ;
	if (start != NULL)
		append_slice(&out, node_window(start), node_slice(start));
	while ((window = window_in_range(cache, low, last)) != NULL)
	{
		append_slice(&out, window, window_span_text(window, order_of(last)));
		low = window->document + window->last + 1;
	}
	SET_VARSIZE(out.data, out.len);
	return (text *) out.data;
}

text *
packed_document_value(WindowCache *cache, int64 document)
{
	return text_across_windows(cache, NULL, document, document | ID_ORDER_MASK);
}

static text *
span_value(WindowCache *cache, const PackedNode *node)
{
	const Window *window = node_window(node);

	return text_across_windows(cache, node, window->document + window->last + 1,
							   window->document + node->last);
}

Slice
packed_slice(WindowCache *cache, const PackedNode *node)
{
	const text *value;

	if (node->run->kind == RUN_NAMESPACE)
		return whole_string(node, ((const NamespaceNode *) node)->binding.uri);
	if (!node_is_span(node))
		return slice_for_server(node_window(node), node_slice(node));
	value = span_value(cache, node);
	return (Slice){VARDATA(value), VARSIZE(value) - VARHDRSZ};
}

text *
packed_value(WindowCache *cache, const PackedNode *node)
{
	Slice value;

	if (node->run->kind != RUN_NAMESPACE && node_is_span(node))
		return span_value(cache, node);
	value = packed_slice(cache, node);
	return cstring_to_text_with_len(value.chars, (int) value.length);
}
