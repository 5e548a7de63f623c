/*
 * serialize.c
 *	  Rebuilds a stored subtree as XML, a part at a time.
 *
 * The tables and the runs are merged by id.  A row is taken apart when the merge reaches it, and
 *its nodes wait in a queue for their turn, so memory follows the depth and not the size.
 */
#include "postgres.h"

#include "lib/pairingheap.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "mapping/tables.h"
#include "store/documents.h"
#include "store/packed/find_packed.h"
#include "store/read/declarations.h"
#include "store/read/serialize.h"

#define NO_NODE PG_INT64_MAX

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
	MemoryContext context;
	MemoryContext row_context;
	int64 first;
	int64 last;
	pairingheap *queue;
	List *open;		   /* of StoredNode: the elements without an end tag yet */
	bool in_start_tag; /* the innermost of them lacks its ">" */

	WindowCache *cache;
	NodeCursor packed;
	int64 next_packed; /* its id, or NO_NODE */
	Declarations *declarations;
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

static void
enqueue_next_row(Serializer *serializer, const Table *table, int64 after)
{
	const StoredRow *row = reader_first(serializer->reader, table, after + 1, serializer->last);

	if (row != NULL)
		enqueue(serializer, row->id, NULL, row);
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
peek_at_runs(Serializer *serializer)
{
	const PackedNode *node = cursor_next(serializer->cache, &serializer->packed);

	serializer->next_packed = node != NULL ? node_id(node) : NO_NODE;
}

static void
start_merge(Serializer *serializer, const StoredNode *root)
{
	const Collection *collection = reader_collection(serializer->reader);
	const Bitmapset *below = collection->graph->types[root->location.label].below;
	const Table *home = collection->placements[root->location.label].table;

	if (home->kind == TABLE_OWN)
	{
		const StoredRow *row =
			reader_first(serializer->reader, home, root->location.row, root->location.row);

		if (row == NULL)
			report_damage(collection, "Node " INT64_FORMAT " has no row.", root->id);
		take_apart(serializer, row);
	}
	for (int i = FIRST_OWN_TABLE; i < collection->ntables; i++)
		if (bms_is_member(collection->tables[i].type, below))
			enqueue_next_row(serializer, &collection->tables[i], root->id);
	serializer->packed = cursor_between(NULL, root->id, serializer->last);
	peek_at_runs(serializer);
}

Serializer *
serializer_begin(Reader *reader, const StoredNode *root)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra serializer", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Serializer *serializer = palloc0(sizeof(Serializer));

	serializer->reader = reader;
	serializer->context = context;
	serializer->row_context = AllocSetContextCreate(context, "xpra row", ALLOCSET_SMALL_SIZES);
	serializer->first = root->id;
	serializer->last = root->location.last;
	serializer->queue = pairingheap_allocate(compare_waiting, NULL);
	serializer->cache = window_cache(reader);
	serializer->declarations = declarations_begin(serializer->cache, root->id, serializer->last);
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
		appendStringInfoString(out, node->name);
		if (node->length > 0)
			appendStringInfoChar(out, ' ');
		appendBinaryStringInfo(out, node->value, node->length);
		appendStringInfoString(out, "?>");
	}
	else
		write_escaped(out, node->value, node->length, false);
}

static void
write_start_tag(Serializer *serializer, StringInfo out, const StoredNode *node)
{
	StoredNode *element = copy_stored_node(node);
	List *declared = declarations_enter(serializer->declarations, element->id);
	ListCell *cell;

	appendStringInfoChar(out, '<');
	appendStringInfoString(out, element->name);
	foreach(cell, declared)
	{
		const NamespaceBinding *binding = lfirst(cell);

		appendStringInfo(out, " xmlns%s%s", binding->prefix[0] != '\0' ? ":" : "", binding->prefix);
		write_attribute_value(out, binding->uri, (int) strlen(binding->uri));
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
			appendStringInfoString(out, element->name);
		appendStringInfoChar(out, '>');
		serializer->in_start_tag = false;
		declarations_leave(serializer->declarations, element->id);
		serializer->open = list_delete_last(serializer->open);
		pfree(element);
	}
}

static void
write_node(Serializer *serializer, StringInfo out, const StoredNode *node)
{
	int label = node->location.label;

	write_end_tags(serializer, out, node->id);
	if (label <= LABEL_FIRST_ATTRIBUTE)
	{
		if (!serializer->in_start_tag)
			report_damage(reader_collection(serializer->reader),
						  "Attribute " INT64_FORMAT " lies outside a start tag.", node->id);
		appendStringInfoChar(out, ' ');
		appendStringInfoString(out, node->name);
		write_attribute_value(out, node->value, node->length);
		return;
	}
	if (serializer->in_start_tag)
		appendStringInfoChar(out, '>');
	serializer->in_start_tag = false;
	if (label > DOCUMENT_TYPE)
		write_start_tag(serializer, out, node);
	else
		write_leaf(out, node);
}

static void
write_packed_node(Serializer *serializer, StringInfo out)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->row_context);
	const PackedNode *packed = find_packed(serializer->cache, serializer->next_packed, NULL);
	StoredNode node = unpack_node(serializer->cache, packed);

	MemoryContextSwitchTo(caller);
	write_node(serializer, out, &node);
	MemoryContextReset(serializer->row_context);
	peek_at_runs(serializer);
}

static void
write_waiting(Serializer *serializer, StringInfo out)
{
	Waiting *next =
		pairingheap_container(Waiting, link, pairingheap_remove_first(serializer->queue));

	if (next->row != NULL)
	{
		take_apart(serializer, next->row);
		enqueue_next_row(serializer, next->row->table, next->row->id);
	}
	else
	{
		write_node(serializer, out, next->node);
		pfree(next->node);
	}
	pfree(next);
}

static int64
next_waiting(Serializer *serializer)
{
	if (pairingheap_is_empty(serializer->queue))
		return NO_NODE;
	return pairingheap_container(Waiting, link, pairingheap_first(serializer->queue))->id;
}

bool
serializer_write(Serializer *serializer, StringInfo out, int size)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->context);
	bool more;

	while ((more = Min(serializer->next_packed, next_waiting(serializer)) != NO_NODE) &&
		   out->len < size)
	{
		if (serializer->next_packed < next_waiting(serializer))
			write_packed_node(serializer, out);
		else
			write_waiting(serializer, out);
	}
	if (!more)
		write_end_tags(serializer, out, NO_NODE);
	MemoryContextSwitchTo(caller);
	return more;
}

static Datum
node_xml(Reader *reader, int64 id)
{
	const Collection *collection = reader_collection(reader);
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
	SET_VARSIZE(out.data, out.len);
	return PointerGetDatum(out.data);
}

PG_FUNCTION_INFO_V1(xpra_node_xml);
Datum
xpra_node_xml(PG_FUNCTION_ARGS)
{
	return node_xml(reader_for_call(fcinfo), PG_GETARG_INT64(1));
}

PG_FUNCTION_INFO_V1(xpra_document);
Datum
xpra_document(PG_FUNCTION_ARGS)
{
	Reader *reader = reader_for_call(fcinfo);

	return node_xml(reader,
					document_id(reader_collection(reader), text_to_cstring(PG_GETARG_TEXT_PP(1))));
}
