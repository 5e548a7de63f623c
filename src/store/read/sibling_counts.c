/*
 * sibling_counts.c
 *	  Counts a parent's children by kind and name.
 *
 * The counts move forward and backward with the child that is asked for, so the children of a
 * parent cost one pass in either order.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "store/packed/properties.h"
#include "store/read/expanded_name.h"
#include "store/read/sibling_counts.h"

#define ALL_CHILDREN "* text() comment() processing-instruction()"

/* For a first child that is this many ids from its parent, only the runs of its like are read. */
#define FAR_IDS 100000

/* One move of the counts, over the children in a range of ids. */
typedef struct Move
{
	Reader *reader;
	const StoredNode *parent;
	SiblingCounts *counts;
	int64 low;
	int64 high;
	int change; /* 1 or -1 */
	StringInfoData step;
} Move;

static void
append_node_test(StringInfo out, WindowCache *cache, const StoredNode *node)
{
	if (node->location.label == LABEL_TEXT)
		appendStringInfoString(out, "text()");
	else if (node->location.label == LABEL_COMMENT)
		appendStringInfoString(out, "comment()");
	else if (node->location.label == LABEL_PI)
		appendStringInfo(out, "processing-instruction(%s)", node->name);
	else
		append_expanded_name(out, cache, node);
}

static bool
is_element_in_row(const Collection *collection, int label)
{
	return label > DOCUMENT_TYPE && collection->placements[label].table->kind == TABLE_OWN;
}

/* Then the siblings that have its expanded name are just those of its type. */
static bool
is_never_in_namespace(const Collection *collection, int type)
{
	return strchr(collection->graph->types[type].name, ':') == NULL &&
		   collection_prefix(collection, "") < 0;
}

static int
stored_position(Reader *reader, const StoredNode *element)
{
	const Collection *collection = reader_collection(reader);
	const Placement *placement = &collection->placements[element->location.label];

	if (placement->slot > 0)
		return 1;
	return abs(DatumGetInt32(row_required(row_of_node(reader, element), ATTNUM_POSITION)));
}

static int *
count_of(SiblingCounts *counts, const char *step, int length)
{
	uint32 known = counts->steps.count;
	uint32 number = string_set_add(&counts->steps, step, length);

	if (number == known)
	{
		if ((known & (known - 1)) == 0)
			counts->counts = repalloc(counts->counts, 2 * (known + 1) * sizeof(int));
		counts->counts[number] = 0;
	}
	return &counts->counts[number];
}

static void
count_child(Move *move, int64 id, int label, const char *name)
{
	StoredNode child = {.id = id, .location.label = label, .name = name};

	CHECK_FOR_INTERRUPTS();
	resetStringInfo(&move->step);
	append_node_test(&move->step, window_cache(move->reader), &child);
	*count_of(move->counts, move->step.data, move->step.len) += move->change;
}

static void
count_packed(Move *move)
{
	WindowCache *cache = window_cache(move->reader);
	NodeCursor cursor =
		cursor_between(cached_test(cache, move->counts->test), move->low, move->high);
	const PackedNode *node;

	cursor.parent = move->parent->location.row;
	while ((node = cursor_next(cache, &cursor)) != NULL)
	{
		char *name;

		if (packed_parent_type(cache, node) != move->parent->location.label)
			continue;
		name = pstrdup(packed_name(node));
		count_child(move, node_id(node), packed_label(cache, node), name);
		pfree(name);
	}
}

static void
count_if_inlined_child(const StoredNode *node, void *arg)
{
	Move *move = arg;
	const Collection *collection = reader_collection(move->reader);

	if (node->id >= move->low && node->id <= move->high && node->location.label > DOCUMENT_TYPE &&
		node->location.parent_type == move->parent->location.label &&
		!is_never_in_namespace(collection, node->location.label))
		count_child(move, node->id, node->location.label, node->name);
}

/* No row below another one of its table is a child, so those are skipped. */
static void
count_rows(Move *move, const Table *table)
{
	const TypeGraph *graph = reader_collection(move->reader)->graph;
	const StoredRow *row;

	for (int64 low = move->low; (row = reader_first(move->reader, table, low, move->high)) != NULL;)
	{
		low = row_last_id(row) + 1;
		if (DatumGetInt64(row_required(row, ATTNUM_PARENT)) == move->parent->location.row &&
			row_parent_type(row) == move->parent->location.label)
			count_child(move, row->id, table->type, graph->types[table->type].name);
	}
}

/* Leaves out the elements that have a stored_position(), and the text in rows. */
static void
count_children(Move *move)
{
	const Collection *collection = reader_collection(move->reader);
	bool has_inlined = false;

	count_packed(move);
	for_each_member(type, collection->graph->types[move->parent->location.label].children)
	{
		if (!is_element_in_row(collection, type) || is_never_in_namespace(collection, type))
			continue;
		if (collection->placements[type].slot > 0)
			has_inlined = true;
		else
			count_rows(move, collection->placements[type].table);
	}
	if (has_inlined)
		visit_row_nodes(row_of_node(move->reader, move->parent), count_if_inlined_child, move);
}

static const char *
test_for_like(const StoredNode *child)
{
	switch (child->location.label)
	{
		case LABEL_TEXT:
			return "text()";
		case LABEL_COMMENT:
			return "comment()";
		case LABEL_PI:
			return "processing-instruction()";
		default:
			return psprintf("*:%s", local_part(child->name));
	}
}

/* Starts again if the counts so far leave out this child's like. */
static void
prepare_counts(SiblingCounts *counts, const StoredNode *parent, const StoredNode *child,
			   MemoryContext owner)
{
	const char *test = ALL_CHILDREN;
	MemoryContext caller;

	if (counts->context == NULL)
	{
		counts->context = AllocSetContextCreate(owner, "xpra siblings", ALLOCSET_SMALL_SIZES);
		if (parent->location.label != DOCUMENT_TYPE && child->id - parent->id > FAR_IDS)
			test = test_for_like(child);
	}
	else if (strcmp(counts->test, ALL_CHILDREN) == 0 ||
			 strcmp(counts->test, test_for_like(child)) == 0)
		return;
	MemoryContextReset(counts->context);
	caller = MemoryContextSwitchTo(counts->context);
	counts->test = pstrdup(test);
	counts->up_to = parent->id;
	counts->counts = palloc(sizeof(int));
	string_set_init(&counts->steps);
	MemoryContextSwitchTo(caller);
}

static void
move_counts(Reader *reader, const StoredNode *parent, SiblingCounts *counts, int64 up_to)
{
	Move move = {.reader = reader,
				 .parent = parent,
				 .counts = counts,
				 .low = Min(counts->up_to, up_to) + 1,
				 .high = Max(counts->up_to, up_to),
				 .change = up_to > counts->up_to ? 1 : -1};

	initStringInfo(&move.step);
	if (move.low <= move.high)
		count_children(&move);
	counts->up_to = up_to;
}

void
append_child_step(StringInfo out, Reader *reader, const StoredNode *parent, const StoredNode *child,
				  SiblingCounts *counts, MemoryContext owner)
{
	const Collection *collection = reader_collection(reader);
	int label = child->location.label;
	int start = out->len;
	int position;

	append_node_test(out, window_cache(reader), child);
	if (is_element_in_row(collection, label) && is_never_in_namespace(collection, label))
		position = stored_position(reader, child);
	else
	{
		/* Text in a row is its element's last, so it is never among those before a child. */
		prepare_counts(counts, parent, child, owner);
		move_counts(reader, parent, counts, child->id - 1);
		position = 1 + *count_of(counts, out->data + start, out->len - start);
	}
	appendStringInfo(out, "[%d]", position);
}
