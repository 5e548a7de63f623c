/*
 * deep_equal.c
 *	  xpra.deep_equal: fn:deep-equal() on two sequences.
 *
 * Two nodes are equal if their outlines are.  An outline has, in document order, the depth, kind,
 * expanded name and value of each node that counts, with an element's attributes sorted.  Both are
 * written and compared a part at a time, so memory does not follow the size of the subtrees.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/memutils.h"

#include "runtime/items/item.h"
#include "store/read/expanded_name.h"
#include "store/read/subtree.h"

/* Most unequal nodes differ early, while a change of sides may restart the scans of tables. */
#define FIRST_PART_BYTES 256
#define LAST_PART_BYTES (64 * 1024)

typedef struct Outline
{
	WindowCache *cache;
	SubtreeScan *scan;
	bool has_ended;
	List *attributes;	 /* of StringInfo: the entries of those that are yet to be sorted */
	StringInfoData part; /* compared up to its cursor */
	int part_bytes;
} Outline;

/* No name or value has a zero byte. */
static void
write_entry(StringInfo out, WindowCache *cache, const StoredNode *node, int depth)
{
	int label = node->location.label;
	int kind = Max(Min(label, DOCUMENT_TYPE + 1), LABEL_FIRST_ATTRIBUTE);

	appendBinaryStringInfo(out, (char *) (int[]){depth, kind}, 2 * sizeof(int));
	if (label > DOCUMENT_TYPE || label <= LABEL_FIRST_ATTRIBUTE)
		append_expanded_name(out, cache, node);
	else
		appendStringInfoString(out, node->name);
	appendStringInfoChar(out, '\0');
	if (node->length > 0)
		appendBinaryStringInfo(out, node->value, node->length);
	appendStringInfoChar(out, '\0');
}

static int
compare_entries(const ListCell *a, const ListCell *b)
{
	const StringInfoData *first = lfirst(a);
	const StringInfoData *second = lfirst(b);

	return memcmp(first->data, second->data, Min(first->len, second->len));
}

static void
write_attributes(Outline *outline)
{
	ListCell *cell;

	list_sort(outline->attributes, compare_entries);
	foreach(cell, outline->attributes)
	{
		StringInfo entry = lfirst(cell);

		appendBinaryStringInfo(&outline->part, entry->data, entry->len);
		pfree(entry->data);
	}
	list_free_deep(outline->attributes);
	outline->attributes = NIL;
}

static void
write_next_node(Outline *outline)
{
	int depth = 0;
	const StoredNode *node = subtree_next(outline->scan, &depth);

	if (node != NULL && node->location.label <= LABEL_FIRST_ATTRIBUTE)
	{
		outline->attributes = lappend(outline->attributes, makeStringInfo());
		write_entry(llast(outline->attributes), outline->cache, node, depth);
		return;
	}
	write_attributes(outline);
	if (node == NULL)
		outline->has_ended = true;
	else if (depth == 0 ||
			 (node->location.label != LABEL_COMMENT && node->location.label != LABEL_PI))
		write_entry(&outline->part, outline->cache, node, depth);
}

/* How many bytes are ready to compare; 0 at the end. */
static int
ready_bytes(Outline *outline)
{
	StringInfo part = &outline->part;

	if (part->cursor == part->len)
	{
		resetStringInfo(part);
		while (!outline->has_ended && part->len < outline->part_bytes)
			write_next_node(outline);
		outline->part_bytes = Min(2 * outline->part_bytes, LAST_PART_BYTES);
	}
	return part->len - part->cursor;
}

static Outline
begin_outline(Reader *reader, int64 id)
{
	Outline outline = {.cache = window_cache(reader),
					   .scan = subtree_begin(reader, require_node(reader, id)),
					   .part_bytes = FIRST_PART_BYTES};

	initStringInfo(&outline.part);
	return outline;
}

static bool
nodes_equal(Reader *reader, int64 first, int64 second)
{
	Outline a = begin_outline(reader, first);
	Outline b = begin_outline(reader, second);

	for (;;)
	{
		int in_a = ready_bytes(&a);
		int in_b = ready_bytes(&b);
		int length = Min(in_a, in_b);

		if (length == 0)
			return in_a == in_b;
		if (memcmp(a.part.data + a.part.cursor, b.part.data + b.part.cursor, length) != 0)
			return false;
		a.part.cursor += length;
		b.part.cursor += length;
	}
}

typedef struct Sequence
{
	XPathItem *items;
	int count;
} Sequence;

/* A null is an empty sequence, so it is left out. */
static Sequence
read_sequence(ArrayType *array)
{
	Sequence sequence = {0};
	Datum *elements;
	bool *nulls;
	int count;

	deconstruct_array(array, BYTEAOID, -1, false, TYPALIGN_INT, &elements, &nulls, &count);
	sequence.items = MemoryContextAllocHuge(CurrentMemoryContext, count * sizeof(XPathItem));
	for (int i = 0; i < count; i++)
		if (!nulls[i])
			sequence.items[sequence.count++] = item_read(elements[i]);
	return sequence;
}

static const XPathItem *
first_error(const Sequence *sequence)
{
	for (int i = 0; i < sequence->count; i++)
		if (sequence->items[i].kind == ITEM_ERROR)
			return &sequence->items[i];
	return NULL;
}

static void
require_comparable(const Sequence *sequence)
{
	for (const XPathItem *item = sequence->items; item < sequence->items + sequence->count; item++)
	{
		if (item_is(item, JSON_KINDS))
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("deep-equal() cannot compare maps or arrays"),
					errhint("Return them as jsonb, and compare those in SQL."));
		if (item->kind == ITEM_NODE && !item->node.has_id)
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("deep-equal() cannot compare the nodes of a collection of tables"),
					errhint("Compare the values of their attributes instead."));
	}
}

/* The collection is opened only for nodes, as it may consist of users' tables. */
static bool
items_equal(FunctionCallInfo fcinfo, const XPathItem *a, const XPathItem *b)
{
	if (a->kind != ITEM_NODE && b->kind != ITEM_NODE)
		return atomic_items_equal(a, b);
	return a->kind == b->kind && (a->node.id == b->node.id ||
								  nodes_equal(reader_for_call(fcinfo), a->node.id, b->node.id));
}

static bool
sequences_equal(FunctionCallInfo fcinfo, const Sequence *a, const Sequence *b)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra deep-equal", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	bool equal = a->count == b->count;

	for (int i = 0; equal && i < a->count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		equal = items_equal(fcinfo, &a->items[i], &b->items[i]);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return equal;
}

PG_FUNCTION_INFO_V1(xpra_deep_equal);
Datum
xpra_deep_equal(PG_FUNCTION_ARGS)
{
	Sequence a = read_sequence(PG_GETARG_ARRAYTYPE_P(1));
	Sequence b = read_sequence(PG_GETARG_ARRAYTYPE_P(2));
	const XPathItem *error = first_error(&a);

	if (error != NULL || (error = first_error(&b)) != NULL)
		return item_datum(error);
	require_comparable(&a);
	require_comparable(&b);
	RETURN_ITEM(boolean_item(sequences_equal(fcinfo, &a, &b)));
}
