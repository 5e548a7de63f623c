/*
 * serialize.c
 *	  Rebuilds a stored subtree as XML, a part at a time.
 */
#include "postgres.h"

#include "utils/builtins.h"
#include "utils/memutils.h"

#include "mapping/tables.h"
#include "store/documents.h"
#include "store/read/declarations.h"
#include "store/read/serialize.h"
#include "store/read/walk.h"

struct Serializer
{
	Reader *reader;
	MemoryContext context;
	MemoryContext node_context;
	Walk *walk;
	List *open;		   /* of StoredNode: the elements without an end tag yet */
	bool in_start_tag; /* the innermost of them lacks its ">" */
	WindowCache *cache;
	Declarations *declarations;
};

Serializer *
serializer_begin(Reader *reader, const StoredNode *root)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra serializer", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Serializer *serializer = palloc0(sizeof(Serializer));

	serializer->reader = reader;
	serializer->context = context;
	serializer->node_context = AllocSetContextCreate(context, "xpra node", ALLOCSET_SMALL_SIZES);
	serializer->cache = window_cache(reader);
	serializer->declarations = declarations_begin(serializer->cache, root->id, root->location.last);
	serializer->walk = walk_begin(reader, root);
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
write_packed_node(Serializer *serializer, StringInfo out, const PackedNode *packed)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->node_context);
	StoredNode node = unpack_node(serializer->cache, packed);

	MemoryContextSwitchTo(caller);
	write_node(serializer, out, &node);
	MemoryContextReset(serializer->node_context);
}

bool
serializer_write(Serializer *serializer, StringInfo out, int size)
{
	MemoryContext caller = MemoryContextSwitchTo(serializer->context);
	WalkedNode node;
	bool more = true;

	while (out->len < size && (more = walk_next(serializer->walk, &node)))
	{
		if (node.packed != NULL)
			write_packed_node(serializer, out, node.packed);
		else
			write_node(serializer, out, node.stored);
	}
	if (!more)
		write_end_tags(serializer, out, PG_INT64_MAX);
	MemoryContextSwitchTo(caller);
	return more;
}

static Datum
node_xml(Reader *reader, int64 id)
{
	const StoredNode *node = require_node(reader, id);
	StringInfoData out;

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
