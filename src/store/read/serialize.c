/*
 * serialize.c
 *	  Rebuilds a stored subtree as XML, a part at a time.
 *
 * The tables are merged by id.  A row is taken apart when the merge reaches it, and its nodes
 * wait in a queue for their turn, so memory follows the depth and not the size.
 */
#include "postgres.h"

#include "lib/pairingheap.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "mapping/tables.h"
#include "store/documents.h"
#include "store/namespaces.h"
#include "store/read/serialize.h"

/* Either a node, or the next row of a table, which comes before a node with the same id. */
typedef struct Waiting
{
	pairingheap_node link;
	int64 id;
	StoredNode *node;
	const StoredRow *row;
} Waiting;

struct Serializer
{
	Reader *reader;
	const TypeGraph *graph;
	MemoryContext context;
	MemoryContext row_context;
	int64 first;
	int64 last;
	pairingheap *queue;
	List *open;		   /* of StoredNode: the elements without an end tag yet */
	bool in_start_tag; /* the innermost of them lacks its ">" */

	NamespaceScope scope; /* as written so far */
	char **uris;		  /* by prefix: as stored for the last element, */
	int64 *next_change;	  /* until this id */
};

static int
compare_waiting(const pairingheap_node *a, const pairingheap_node *b, void *arg)
{
	const Waiting *first = pairingheap_const_container(Waiting, link, a);
	const Waiting *second = pairingheap_const_container(Waiting, link, b);

	if (first->id != second->id)
		return first->id < second->id ? 1 : -1;
	return (first->row != NULL) - (second->row != NULL);
}

static void
enqueue(Serializer *serializer, int64 id, StoredNode *node, const StoredRow *row)
{
	Waiting *waiting = palloc(sizeof(Waiting));

	*waiting = (Waiting){.id = id, .node = node, .row = row};
	pairingheap_add(serializer->queue, &waiting->link);
}

static void
enqueue_node(const StoredNode *node, void *arg)
{
	Serializer *serializer = arg;
	MemoryContext caller;

	if (node->id < serializer->first || node->id > serializer->last ||
		node->location.label == DOCUMENT_TYPE)
		return;
	caller = MemoryContextSwitchTo(serializer->context);
	enqueue(serializer, node->id, copy_stored_node(node), NULL);
	MemoryContextSwitchTo(caller);
}

/* A row's first node may be the text before it. */
static void
enqueue_next_row(Serializer *serializer, const Table *table, int64 after)
{
	const StoredRow *row = reader_first(serializer->reader, table, after + 1, serializer->last);

	if (row != NULL)
		enqueue(serializer, row->id - 1, NULL, row);
}

static void
take_apart(Serializer *serializer, const StoredRow *row)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->row_context);

	visit_row_nodes(row, enqueue_node, serializer);
	MemoryContextSwitchTo(caller);
	MemoryContextReset(serializer->row_context);
}

static void
start_merge(Serializer *serializer, const StoredNode *root)
{
	const Collection *collection = reader_collection(serializer->reader);
	const Bitmapset *below = collection->graph->types[root->location.label].below;
	const StoredRow *row =
		reader_first(serializer->reader, collection->placements[root->location.label].table,
					 root->location.row, root->location.row);

	if (row == NULL)
		report_damage(collection, "Node " INT64_FORMAT " has no row.", root->id);
	take_apart(serializer, row);
	enqueue_next_row(serializer, collection->shared, root->id);
	for (int i = FIRST_OWN_TABLE; i < collection->ntables; i++)
		if (bms_is_member(collection->tables[i].type, below))
			enqueue_next_row(serializer, &collection->tables[i], root->id);
}

Serializer *
serializer_begin(Reader *reader, const StoredNode *root)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra serializer", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Serializer *serializer = palloc0(sizeof(Serializer));
	const TypeGraph *graph = reader_collection(reader)->graph;

	serializer->reader = reader;
	serializer->graph = graph;
	serializer->context = context;
	serializer->row_context = AllocSetContextCreate(context, "xpra row", ALLOCSET_SMALL_SIZES);
	serializer->first = root->id;
	serializer->last = root->location.last;
	serializer->queue = pairingheap_allocate(compare_waiting, NULL);
	serializer->uris = palloc0(graph->nprefixes * sizeof(char *));
	serializer->next_change = palloc0(graph->nprefixes * sizeof(int64));
	scope_init(&serializer->scope, graph);
	start_merge(serializer, root);
	MemoryContextSwitchTo(caller);
	return serializer;
}

void
serializer_end(Serializer *serializer)
{
	MemoryContextDelete(serializer->context);
}

/* What a parser would change is written as a reference.  Server encodings extend ASCII. */
static void
write_escaped(StringInfo out, const char *value, int length, bool in_attribute)
{
	static const char *const references[2][256] = {
		{['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['\r'] = "&#13;"},
		{['&'] = "&amp;",
		 ['<'] = "&lt;",
		 ['>'] = "&gt;",
		 ['"'] = "&quot;",
		 ['\t'] = "&#9;",
		 ['\n'] = "&#10;",
		 ['\r'] = "&#13;"}};
	int start = 0;

	for (int i = 0; i < length; i++)
	{
		const char *reference = references[in_attribute][(unsigned char) value[i]];

		if (reference == NULL)
			continue;
		appendBinaryStringInfo(out, value + start, i - start);
		appendStringInfoString(out, reference);
		start = i + 1;
	}
	appendBinaryStringInfo(out, value + start, length - start);
}

static void
write_attribute_value(StringInfo out, const char *value, int length)
{
	appendStringInfoString(out, "=\"");
	write_escaped(out, value, length, true);
	appendStringInfoChar(out, '"');
}

/* Any node but an element; an attribute or a namespace node as its value. */
static void
write_leaf(StringInfo out, const StoredNode *node)
{
	if (node->location.label == LABEL_COMMENT)
	{
		appendStringInfoString(out, "<!--");
		appendBinaryStringInfo(out, node->value, node->length);
		appendStringInfoString(out, "-->");
	}
	else if (node->location.label == LABEL_PI)
	{
		appendStringInfoString(out, "<?");
		appendBinaryStringInfo(out, VARDATA_ANY(node->target), VARSIZE_ANY_EXHDR(node->target));
		if (node->length > 0)
			appendStringInfoChar(out, ' ');
		appendBinaryStringInfo(out, node->value, node->length);
		appendStringInfoString(out, "?>");
	}
	else
		write_escaped(out, node->value, node->length, false);
}

static const char *
stored_uri(Serializer *serializer, int prefix, int64 id)
{
	if (id >= serializer->next_change[prefix])
	{
		const StoredRow *next = reader_binding(serializer->reader, prefix, id + 1, serializer->last,
											   ForwardScanDirection);

		serializer->next_change[prefix] = next != NULL ? next->id : PG_INT64_MAX;
		if (serializer->uris[prefix] != NULL)
			pfree(serializer->uris[prefix]);
		serializer->uris[prefix] = namespace_uri_at(serializer->reader, prefix, id);
	}
	return serializer->uris[prefix];
}

static void
write_start_tag(Serializer *serializer, StringInfo out, StoredNode *element)
{
	appendStringInfoChar(out, '<');
	appendStringInfoString(out, serializer->graph->types[element->location.label].name);
	for (int prefix = FIRST_DECLARED_PREFIX; prefix < serializer->graph->nprefixes; prefix++)
	{
		const char *name = serializer->graph->prefixes[prefix];
		const char *uri = stored_uri(serializer, prefix, element->id);

		if (!scope_bind(&serializer->scope, element->id, prefix, uri))
			continue;
		appendStringInfo(out, " xmlns%s%s", name[0] != '\0' ? ":" : "", name);
		write_attribute_value(out, uri != NULL ? uri : "", uri != NULL ? strlen(uri) : 0);
	}
	serializer->open = lappend(serializer->open, element);
	serializer->in_start_tag = true;
}

/* Ends the elements that end before this id. */
static void
write_end_tags(Serializer *serializer, StringInfo out, int64 id)
{
	while (serializer->open != NIL && ((StoredNode *) llast(serializer->open))->location.last < id)
	{
		StoredNode *element = llast(serializer->open);

		appendStringInfoString(out, serializer->in_start_tag ? "/" : "</");
		if (!serializer->in_start_tag)
			appendStringInfoString(out, serializer->graph->types[element->location.label].name);
		appendStringInfoChar(out, '>');
		serializer->in_start_tag = false;
		while (scope_unbind(&serializer->scope, element->id) >= 0)
			continue;
		serializer->open = list_delete_last(serializer->open);
		pfree(element);
	}
}

/* Takes the node over. */
static void
write_node(Serializer *serializer, StringInfo out, StoredNode *node)
{
	int label = node->location.label;

	write_end_tags(serializer, out, node->id);
	if (label <= LABEL_FIRST_ATTRIBUTE)
	{
		if (!serializer->in_start_tag)
			report_damage(reader_collection(serializer->reader),
						  "Attribute " INT64_FORMAT " lies outside a start tag.", node->id);
		appendStringInfoChar(out, ' ');
		appendStringInfoString(out,
							   serializer->graph->attribute_names[LABEL_FIRST_ATTRIBUTE - label]);
		write_attribute_value(out, node->value, node->length);
		pfree(node);
		return;
	}
	if (serializer->in_start_tag)
		appendStringInfoChar(out, '>');
	serializer->in_start_tag = false;
	if (label > DOCUMENT_TYPE)
		write_start_tag(serializer, out, node);
	else
	{
		write_leaf(out, node);
		pfree(node);
	}
}

bool
serializer_write(Serializer *serializer, StringInfo out, int size)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->context);

	while (out->len < size && !pairingheap_is_empty(serializer->queue))
	{
		Waiting *next =
			pairingheap_container(Waiting, link, pairingheap_remove_first(serializer->queue));

		if (next->row != NULL)
		{
			take_apart(serializer, next->row);
			enqueue_next_row(serializer, next->row->table, next->row->id);
		}
		else
			write_node(serializer, out, next->node);
		pfree(next);
	}
	if (pairingheap_is_empty(serializer->queue))
		write_end_tags(serializer, out, PG_INT64_MAX);
	MemoryContextSwitchTo(caller);
	return !pairingheap_is_empty(serializer->queue);
}

static Datum
node_xml(const Collection *collection, int64 id)
{
	Reader *reader = reader_begin(collection);
	const StoredNode *node = find_node(reader, id);
	StringInfoData out;

	if (node == NULL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
						errmsg("collection \"%s\" has no node with id %lld", collection->name,
							   (long long) id),
						errhint("A document's ids change when it is replaced.")));
	initStringInfo(&out);
	appendStringInfoSpaces(&out, VARHDRSZ);
	if (node->location.label < DOCUMENT_TYPE)
		write_leaf(&out, node);
	else
	{
		Serializer *serializer = serializer_begin(reader, node);

		serializer_write(serializer, &out, PG_INT32_MAX);
		serializer_end(serializer);
	}
	reader_end(reader);
	SET_VARSIZE(out.data, out.len);
	return PointerGetDatum(out.data);
}

PG_FUNCTION_INFO_V1(xpra_node_xml);
Datum
xpra_node_xml(PG_FUNCTION_ARGS)
{
	return node_xml(collection_for_call(fcinfo, 0), PG_GETARG_INT64(1));
}

PG_FUNCTION_INFO_V1(xpra_document);
Datum
xpra_document(PG_FUNCTION_ARGS)
{
	const Collection *collection = collection_for_call(fcinfo, 0);

	return node_xml(collection, document_id(collection, text_to_cstring(PG_GETARG_TEXT_PP(1))));
}
