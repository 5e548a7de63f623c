/*
 * shred.c
 *	  Turns the stream of a document's nodes into rows.
 *
 * A row is formed at its end tag.  Until then its cells lie on a stack, above those of the rows
 * around it.  The row of a type that can repeat is held a little longer: until the next sibling of
 * its type, or its parent's end, shows whether it is the last.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_type_d.h"
#include "mb/pg_wchar.h"

#include "mapping/layout.h"
#include "mapping/summary.h"
#include "store/load/shred.h"
#include "store/namespaces.h"

#define SHORT_VALUE_BYTES (SHORT_VALUE_CHARS * MAX_MULTIBYTE_CHAR_LEN)

/* The ids below a document node start after a gap of whole blocks: see first_child_id(). */
#define ID_BLOCK (1 << 16)
#define GAP_BLOCKS (1 << 13)
#define GAP_STRIDE 5063 /* odd, and GAP_BLOCKS over the golden ratio */

/* With the largest gap, a document's extent still fits in its column. */
#define MAX_DOCUMENT_IDS (PG_INT32_MAX - GAP_BLOCKS * ID_BLOCK)

/* The position of a row whose type cannot repeat. */
#define ONLY_POSITION (-1)

/* The children of one label under one open element. */
typedef struct Siblings
{
	int label;
	int count;
	int outer; /* the entry that this one hides in Shredder.latest_siblings */
	const Table *table;
	HeapTuple held;
} Siblings;

/* A row in the making. */
typedef struct Draft
{
	const Table *table;
	int64 id;
	int first_cell;
	int first_byte;
	int siblings; /* its entry, or -1 if it need not be held */
} Draft;

/* An open element, or the document. */
typedef struct Frame
{
	struct Frame *parent;
	struct Frame *child; /* kept for reuse */
	struct Frame *host;	 /* the frame of the row that stores it; may be itself */
	int type;
	int64 id;
	int first_siblings;
	bool has_row_children;
	bool has_elements; /* else "labels" is stale */
	LabelSets labels;
	uint64 text_before; /* Shredder.text_total at its start */

	/* If it is its own host. */
	Draft draft;
	LayoutBuilder layout;
} Frame;

typedef struct Shredder
{
	XmlSink sink;
	const Collection *collection;
	const TypeGraph *graph;
	Writer *writer;
	NamespaceRecorder *namespaces;
	MemoryContext context;
	int64 document;
	int64 next_id;
	int64 id_limit;
	Frame *top;

	/* While a cell of variable length waits, its value is an offset in "bytes". */
	Cell *cells;
	int ncells;
	int cell_capacity;
	StringInfoData bytes;

	Siblings *siblings;
	int nsiblings;
	int siblings_capacity;
	int *latest_siblings; /* by label, from LABEL_PI on: its innermost entry plus one */

	/* The text since the last tag.  The current text node begins at "text_start". */
	StringInfoData text;
	int text_start;

	/* The end of all text in mixed content so far, from which short values are taken. */
	uint64 text_total;
	int nrecent;
	char recent[4 * SHORT_VALUE_BYTES];
} Shredder;

/*
 * PostgreSQL hashes a bigint by the exclusive or of its halves.  If all documents counted from 1,
 * their nodes would share a few thousand hash values, and hash joins would be quadratic.
 */
static int64
first_child_id(int64 document)
{
	int64 number = document >> ID_ORDER_BITS;

	return document + (number - 1) * GAP_STRIDE % GAP_BLOCKS * ID_BLOCK + 1;
}

static inline int64
take_ids(Shredder *shredder, int count)
{
	int64 first = shredder->next_id;

	shredder->next_id += count;
	if (shredder->next_id > shredder->id_limit)
		ereport(ERROR, (errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("document is too large"),
						errdetail("Its nodes need more than %d ids.", MAX_DOCUMENT_IDS),
						errhint("Split it into several documents.")));
	return first;
}

static inline void
set_cell(Shredder *shredder, AttrNumber attnum, Datum value)
{
	if (shredder->ncells == shredder->cell_capacity)
	{
		shredder->cell_capacity *= 2;
		shredder->cells = repalloc(shredder->cells, shredder->cell_capacity * sizeof(Cell));
	}
	shredder->cells[shredder->ncells++] = (Cell){attnum, value};
}

/* What is appended to "bytes" until end_varlena() is the cell's value. */
static inline int
begin_varlena(Shredder *shredder, AttrNumber attnum, Size room)
{
	int start = INTALIGN(shredder->bytes.len);

	if (shredder->bytes.len + 2 * VARHDRSZ + room >= shredder->bytes.maxlen)
		enlargeStringInfo(&shredder->bytes, 2 * VARHDRSZ + room);
	shredder->bytes.len = start + VARHDRSZ;
	set_cell(shredder, attnum, Int32GetDatum(start));
	return start;
}

static inline void
end_varlena(Shredder *shredder, int start)
{
	SET_VARSIZE(shredder->bytes.data + start, shredder->bytes.len - start);
}

static inline void
set_text(Shredder *shredder, AttrNumber attnum, const char *value, Size length)
{
	int start = begin_varlena(shredder, attnum, length);

	memcpy(shredder->bytes.data + shredder->bytes.len, value, length);
	shredder->bytes.len += length;
	end_varlena(shredder, start);
}

/* Counts one more child with this label under the open element, and returns their entry. */
static int
count_sibling(Shredder *shredder, int label, const Table *table)
{
	int *latest = &shredder->latest_siblings[label - LABEL_PI];
	Siblings *entry;

	if (*latest <= shredder->top->first_siblings)
	{
		if (shredder->nsiblings == shredder->siblings_capacity)
		{
			shredder->siblings_capacity *= 2;
			shredder->siblings =
				repalloc(shredder->siblings, shredder->siblings_capacity * sizeof(Siblings));
		}
		shredder->siblings[shredder->nsiblings++] = (Siblings){label, 0, *latest, table, NULL};
		*latest = shredder->nsiblings;
	}
	entry = &shredder->siblings[*latest - 1];
	if (entry->count++ > 0)
		writer_add(shredder->writer, table, entry->held);
	return *latest - 1;
}

/*
 * Writes the rows that were held back, with the negative position that marks a last sibling.  The
 * position is changed in place: it follows two bigints that are never null.
 */
static void
release_last_children(Shredder *shredder)
{
	while (shredder->nsiblings > shredder->top->first_siblings)
	{
		const Siblings *entry = &shredder->siblings[--shredder->nsiblings];

		*(int32 *) ((char *) GETSTRUCT(entry->held) + 2 * sizeof(int64)) = -entry->count;
		writer_add(shredder->writer, entry->table, entry->held);
		shredder->latest_siblings[entry->label - LABEL_PI] = entry->outer;
	}
}

/* Starts a row under the open element. */
static Draft
begin_row(Shredder *shredder, const Table *table, int label, int64 id)
{
	const Frame *parent = shredder->top;
	Draft draft = {table, id, shredder->ncells, shredder->bytes.len, -1};
	int position = ONLY_POSITION;

	if (label > DOCUMENT_TYPE ? bms_is_member(label, shredder->graph->types[parent->type].repeated)
							  : label >= LABEL_PI)
	{
		draft.siblings = count_sibling(shredder, label, table);
		position = shredder->siblings[draft.siblings].count;
	}
	set_cell(shredder, ATTNUM_ID, Int64GetDatum(id));
	set_cell(shredder, ATTNUM_PARENT, Int64GetDatum(parent->host->id));
	set_cell(shredder, ATTNUM_POSITION, Int32GetDatum(position));
	if (table->kind == TABLE_SHARED)
		set_cell(shredder, ATTNUM_LABEL, Int16GetDatum(label));
	if (table->has_parent_code)
		set_cell(shredder, table->parent_code_attnum, Int16GetDatum(parent->type));
	return draft;
}

/* Starts the row of a child, which takes the text node before it along. */
static Draft
begin_child_row(Shredder *shredder, const Table *table, int label)
{
	int length = shredder->text.len - shredder->text_start;
	bool has_text = length > 0 && table->kind == TABLE_SHARED;
	Draft draft = begin_row(shredder, table, label, take_ids(shredder, 1 + has_text) + has_text);

	if (has_text)
		set_text(shredder, ATTNUM_TEXT_BEFORE, shredder->text.data + shredder->text_start, length);
	if (shredder->graph->types[shredder->top->type].content != CONTENT_TEXT)
		shredder->text.len = 0;
	shredder->text_start = shredder->text.len;
	shredder->top->has_row_children = true;
	return draft;
}

/* "element" is NULL for the row of any other node. */
static HeapTuple
form_row(Shredder *shredder, const Draft *draft, int64 last, Frame *element)
{
	const Table *table = draft->table;
	HeapTuple row;

	if (table->has_extent)
		set_cell(shredder, table->extent_attnum, Int32GetDatum(last - draft->id));
	if (table->has_summary)
	{
		int start = begin_varlena(shredder, table->summary_attnum, 0);

		if (element != NULL && element->has_elements)
			summary_write(shredder->graph, element->type, &element->labels, &shredder->bytes);
		end_varlena(shredder, start);
	}
	if (element != NULL && !layout_is_empty(&element->layout))
	{
		int start = begin_varlena(shredder, table->layout_attnum, 0);

		layout_finish(&element->layout, &shredder->bytes);
		end_varlena(shredder, start);
	}
	for (Cell *cell = shredder->cells + draft->first_cell;
		 cell < shredder->cells + shredder->ncells; cell++)
	{
		Oid type = table->columns[cell->attnum - 1].type;

		if (type == TEXTOID || type == BYTEAOID)
			cell->value = PointerGetDatum(shredder->bytes.data + DatumGetInt32(cell->value));
	}
	row = writer_form(shredder->writer, table, shredder->cells + draft->first_cell,
					  shredder->ncells - draft->first_cell);
	shredder->ncells = draft->first_cell;
	shredder->bytes.len = draft->first_byte;
	return row;
}

static void
end_row(Shredder *shredder, const Draft *draft, int64 last, Frame *element)
{
	HeapTuple row = form_row(shredder, draft, last, element);

	if (draft->siblings >= 0)
		shredder->siblings[draft->siblings].held = row;
	else
		writer_add(shredder->writer, draft->table, row);
}

static Frame *
make_frame(Shredder *shredder, Frame *parent)
{
	Frame *frame = palloc0(sizeof(Frame));
	int words = LABEL_SET_WORDS(shredder->graph);

	frame->parent = parent;
	frame->labels.children = palloc(2 * words * sizeof(uint64));
	frame->labels.below = frame->labels.children + words;
	initStringInfo(&frame->layout.exceptions);
	return frame;
}

/*
 * In an own table every declared attribute has an id, and keeps its declared index as its rank
 * where the order of the start tag allows.  In the shared table only those present have one.
 */
static void
store_attributes(Shredder *shredder, Frame *frame, const XmlStartTag *tag)
{
	const ElementType *element = &shredder->graph->types[tag->type];
	const Placement *placement = &shredder->collection->placements[tag->type];
	bool own = placement->table->kind == TABLE_OWN;
	int nranks = own ? element->nattributes : tag->nattributes;
	int64 first = take_ids(shredder, nranks);
	int rank = -1;

	for (int i = 0; i < tag->nattributes; i++)
	{
		const XmlAttribute *attribute = &tag->attributes[i];
		AttrNumber attnum = placement->attribute_attnums[attribute->index];
		int name = element->attributes[attribute->index].name;
		int default_rank = own ? attribute->index : 0;

		rank = Max(rank + 1, Min(default_rank, nranks - (tag->nattributes - i)));
		if (attnum == 0)
		{
			Draft draft = begin_row(shredder, shredder->collection->shared,
									LABEL_OF_ATTRIBUTE(name), first + rank);

			set_text(shredder, ATTNUM_VALUE, attribute->value, attribute->length);
			end_row(shredder, &draft, draft.id, NULL);
			continue;
		}
		set_text(shredder, attnum, attribute->value, attribute->length);
		if (rank != default_rank)
			layout_set_rank(&frame->host->layout, placement->slot, name, rank);
	}
}

static void
start_element(XmlSink *sink, const XmlStartTag *tag)
{
	Shredder *shredder = (Shredder *) sink;
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);
	const Placement *placement = &shredder->collection->placements[tag->type];
	Frame *parent = shredder->top;
	Frame *frame;

	if (parent->child == NULL)
		parent->child = make_frame(shredder, parent);
	frame = parent->child;
	if (placement->slot == 0)
	{
		frame->draft = begin_child_row(shredder, placement->table, tag->type);
		frame->id = frame->draft.id;
		frame->host = frame;
	}
	else
	{
		AttrNumber presence = placement->presence_attnum;

		frame->id = take_ids(shredder, 1);
		frame->host = parent->host;
		if (presence != 0 && placement->table->columns[presence - 1].type == BOOLOID)
			set_cell(shredder, presence, BoolGetDatum(true));
	}
	frame->type = tag->type;
	frame->first_siblings = shredder->nsiblings;
	frame->has_row_children = frame->has_elements = false;
	frame->text_before = shredder->text_total;
	shredder->top = frame;

	take_ids(shredder, shredder->graph->nprefixes);
	recorder_enter(shredder->namespaces, frame->id, tag);
	store_attributes(shredder, frame, tag);
	MemoryContextSwitchTo(caller);
}

static void
store_short_value(Shredder *shredder, const Frame *frame)
{
	uint64 length = shredder->text_total - frame->text_before;
	const char *value;

	if (length > SHORT_VALUE_BYTES)
		return;
	value = shredder->recent + shredder->nrecent - length;
	if (length <= SHORT_VALUE_CHARS || pg_mbstrlen_with_len(value, length) <= SHORT_VALUE_CHARS)
		set_text(shredder, ATTNUM_VALUE, value, length);
}

static void
store_text(Shredder *shredder, Frame *frame, const Placement *placement)
{
	StringInfo text = &shredder->text;
	int length = text->len - shredder->text_start;

	if (length > 0)
		take_ids(shredder, 1);
	if (frame->has_row_children && shredder->graph->types[frame->type].content == CONTENT_MIXED)
		store_short_value(shredder, frame);
	else
		set_text(shredder, placement->value_attnum, text->data, text->len);

	if (frame->has_row_children && placement->table->kind == TABLE_SHARED)
		set_text(shredder, ATTNUM_LAST_TEXT, text->data + shredder->text_start, length);
	else if (shredder->text_start > 0)
		layout_set_last_text(&frame->host->layout, placement->slot,
							 pg_mbstrlen_with_len(text->data, shredder->text_start));
	text->len = shredder->text_start = 0;
}

static void
pass_labels_up(const Shredder *shredder, const Frame *frame)
{
	LabelSets *labels = &frame->parent->labels;
	int words = LABEL_SET_WORDS(shredder->graph);
	uint64 bit = UINT64CONST(1) << (frame->type % 64);

	if (!frame->parent->has_elements)
		memset(labels->children, 0, 2 * words * sizeof(uint64));
	frame->parent->has_elements = true;
	labels->children[frame->type / 64] |= bit;
	labels->below[frame->type / 64] |= bit;
	for (int i = 0; frame->has_elements && i < words; i++)
		labels->below[i] |= frame->labels.below[i];
}

static void
end_element(XmlSink *sink)
{
	Shredder *shredder = (Shredder *) sink;
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);
	Frame *frame = shredder->top;
	const Placement *placement = &shredder->collection->placements[frame->type];
	int64 last;

	if (placement->value_attnum != 0)
		store_text(shredder, frame, placement);
	last = shredder->next_id - 1;
	release_last_children(shredder);
	recorder_leave(shredder->namespaces, frame->id, last);
	pass_labels_up(shredder, frame);
	if (placement->slot == 0)
		end_row(shredder, &frame->draft, last, frame);
	else
		layout_set_slot(&frame->host->layout, placement->slot,
						(SlotRange){frame->id - frame->host->id, last - frame->host->id});
	shredder->top = frame->parent;
	MemoryContextSwitchTo(caller);
}

static void
remember_text(Shredder *shredder, const char *text, size_t length)
{
	int kept = Min(length, SHORT_VALUE_BYTES);

	if (shredder->nrecent + kept > sizeof(shredder->recent))
	{
		memmove(shredder->recent, shredder->recent + shredder->nrecent - SHORT_VALUE_BYTES,
				SHORT_VALUE_BYTES);
		shredder->nrecent = SHORT_VALUE_BYTES;
	}
	memcpy(shredder->recent + shredder->nrecent, text + length - kept, kept);
	shredder->nrecent += kept;
	shredder->text_total += length;
}

static void
add_text(XmlSink *sink, const char *text, size_t length)
{
	Shredder *shredder = (Shredder *) sink;

	appendBinaryStringInfo(&shredder->text, text, length);
	if (shredder->top->host->draft.table->kind == TABLE_SHARED)
		remember_text(shredder, text, length);
}

static void
add_leaf(Shredder *shredder, int label, const char *target, const char *value)
{
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);
	Draft draft = begin_child_row(shredder, shredder->collection->shared, label);

	set_text(shredder, ATTNUM_VALUE, value, strlen(value));
	if (target != NULL)
		set_text(shredder, ATTNUM_TARGET, target, strlen(target));
	end_row(shredder, &draft, draft.id, NULL);
	MemoryContextSwitchTo(caller);
}

static void
add_comment(XmlSink *sink, const char *text)
{
	add_leaf((Shredder *) sink, LABEL_COMMENT, NULL, text);
}

static void
add_instruction(XmlSink *sink, const char *target, const char *data)
{
	add_leaf((Shredder *) sink, LABEL_PI, target, data != NULL ? data : "");
}

XmlSink *
shredder_begin(const Collection *collection, Writer *writer, int64 id)
{
	Shredder *shredder = palloc0(sizeof(Shredder));
	Frame *document;

	shredder->sink = (XmlSink){start_element, end_element, add_text, add_comment, add_instruction};
	shredder->collection = collection;
	shredder->graph = collection->graph;
	shredder->writer = writer;
	shredder->namespaces = recorder_begin(collection, writer);
	shredder->context = CurrentMemoryContext;
	shredder->document = id;
	shredder->next_id = first_child_id(id);
	shredder->id_limit = shredder->next_id + MAX_DOCUMENT_IDS;
	shredder->cell_capacity = shredder->siblings_capacity = 32;
	shredder->cells = palloc(shredder->cell_capacity * sizeof(Cell));
	shredder->siblings = palloc(shredder->siblings_capacity * sizeof(Siblings));
	shredder->latest_siblings = palloc0((collection->graph->ntypes - LABEL_PI) * sizeof(int));
	initStringInfo(&shredder->bytes);
	initStringInfo(&shredder->text);

	document = shredder->top = make_frame(shredder, NULL);
	document->host = document;
	document->type = DOCUMENT_TYPE;
	document->id = id;
	document->draft = (Draft){collection->documents, id, 0, 0, -1};
	return &shredder->sink;
}

HeapTuple
shredder_end(XmlSink *sink, const char *name)
{
	Shredder *shredder = (Shredder *) sink;

	release_last_children(shredder);
	recorder_end(shredder->namespaces, shredder->next_id - 1);
	set_cell(shredder, ATTNUM_ID, Int64GetDatum(shredder->document));
	set_text(shredder, ATTNUM_DOCUMENT_NAME, name, strlen(name));
	return form_row(shredder, &shredder->top->draft, shredder->next_id - 1, shredder->top);
}
