/*
 * namespaces.c
 *	  Which URI a prefix stands for at each node.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "store/namespaces.h"

#define XML_NAMESPACE_URI "http://www.w3.org/XML/1998/namespace"

typedef struct ShadowedBinding
{
	int64 element;
	int prefix;
	char *uri;
} ShadowedBinding;

/* A row is held back, since a sibling may declare the prefix again at the same id. */
typedef struct Change
{
	int64 id; /* 0 if no row is held */
	char *uri;
	char *written; /* the URI in the last row written */
} Change;

struct NamespaceRecorder
{
	const Collection *collection;
	Writer *writer;
	NamespaceScope scope;
	Change *changes; /* by prefix */
};

static bool
same_uri(const char *a, const char *b)
{
	return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

static void
set_uri(char **place, const char *uri)
{
	if (*place != NULL)
		pfree(*place);
	*place = uri != NULL ? pstrdup(uri) : NULL;
}

void
scope_init(NamespaceScope *scope, const TypeGraph *graph)
{
	scope->uris = palloc0(graph->nprefixes * sizeof(char *));
	scope->shadowed = NIL;
}

bool
scope_bind(NamespaceScope *scope, int64 element, int prefix, const char *uri)
{
	ShadowedBinding *old;

	if (same_uri(scope->uris[prefix], uri))
		return false;
	old = palloc(sizeof(ShadowedBinding));
	*old = (ShadowedBinding){element, prefix, scope->uris[prefix]};
	scope->shadowed = lappend(scope->shadowed, old);
	scope->uris[prefix] = uri != NULL ? pstrdup(uri) : NULL;
	return true;
}

int
scope_unbind(NamespaceScope *scope, int64 element)
{
	ShadowedBinding *old = scope->shadowed != NIL ? llast(scope->shadowed) : NULL;
	int prefix;

	if (old == NULL || old->element != element)
		return -1;
	prefix = old->prefix;
	set_uri(&scope->uris[prefix], NULL);
	scope->uris[prefix] = old->uri;
	scope->shadowed = list_delete_last(scope->shadowed);
	pfree(old);
	return prefix;
}

NamespaceRecorder *
recorder_begin(const Collection *collection, Writer *writer)
{
	NamespaceRecorder *recorder = palloc(sizeof(NamespaceRecorder));

	recorder->collection = collection;
	recorder->writer = writer;
	recorder->changes = palloc0(collection->graph->nprefixes * sizeof(Change));
	scope_init(&recorder->scope, collection->graph);
	return recorder;
}

static void
write_change(NamespaceRecorder *recorder, int prefix)
{
	const Table *table = recorder->collection->namespaces;
	Change *change = &recorder->changes[prefix];
	Cell cells[] = {{ATTNUM_ID, Int64GetDatum(change->id)},
					{ATTNUM_PREFIX, Int16GetDatum(prefix)},
					{ATTNUM_URI}};
	int ncells = lengthof(cells) - (change->uri == NULL);
	text *uri;

	if (same_uri(change->uri, change->written))
		return;
	uri = cstring_to_text(change->uri != NULL ? change->uri : "");
	cells[ATTNUM_URI - 1].value = PointerGetDatum(uri);
	writer_add(recorder->writer, table, writer_form(recorder->writer, table, cells, ncells));
	pfree(uri);
	set_uri(&change->written, change->uri);
}

static void
record_change(NamespaceRecorder *recorder, int prefix, int64 id)
{
	Change *change = &recorder->changes[prefix];

	if (change->id != id)
		write_change(recorder, prefix);
	change->id = id;
	set_uri(&change->uri, recorder->scope.uris[prefix]);
}

void
recorder_enter(NamespaceRecorder *recorder, int64 id, const XmlStartTag *tag)
{
	for (int i = 0; i < tag->nnamespaces; i++)
	{
		const XmlNamespace *declared = &tag->namespaces[i];

		int prefix = 0;

		while (strcmp(recorder->collection->graph->prefixes[prefix], declared->prefix) != 0)
			prefix++;
		if (prefix >= FIRST_DECLARED_PREFIX &&
			scope_bind(&recorder->scope, id, prefix,
					   declared->uri[0] != '\0' ? declared->uri : NULL))
			record_change(recorder, prefix, id);
	}
}

void
recorder_leave(NamespaceRecorder *recorder, int64 id, int64 last)
{
	int prefix;

	while ((prefix = scope_unbind(&recorder->scope, id)) >= 0)
		record_change(recorder, prefix, last + 1);
}

void
recorder_end(NamespaceRecorder *recorder, int64 last)
{
	for (int prefix = 0; prefix < recorder->collection->graph->nprefixes; prefix++)
		if (recorder->changes[prefix].id <= last)
			write_change(recorder, prefix);
}

char *
namespace_uri_at(Reader *reader, int prefix, int64 id)
{
	const StoredRow *row;
	const text *uri;

	if (prefix < FIRST_DECLARED_PREFIX)
		return pstrdup(XML_NAMESPACE_URI);
	row = reader_binding(reader, prefix, document_of(id), id, BackwardScanDirection);
	uri = row != NULL ? row_varlena(row, ATTNUM_URI) : NULL;
	return uri != NULL ? text_to_cstring(uri) : NULL;
}

PG_FUNCTION_INFO_V1(xpra_namespace_uri);
Datum
xpra_namespace_uri(PG_FUNCTION_ARGS)
{
	Reader *reader = reader_for_call(fcinfo);
	const TypeGraph *graph = reader_collection(reader)->graph;
	const char *name = text_to_cstring(PG_GETARG_TEXT_PP(2));
	const char *uri = NULL;

	for (int prefix = 0; prefix < graph->nprefixes; prefix++)
		if (strcmp(graph->prefixes[prefix], name) == 0)
			uri = namespace_uri_at(reader, prefix, PG_GETARG_INT64(1));
	if (uri == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(uri));
}
