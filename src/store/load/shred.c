/*
 * shred.c
 *	  Gives a document's nodes their ids, and turns them into rows or hands them to the packer.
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
#include "store/packed/packer.h"

/* The ids below a document node start after a gap of whole blocks: see first_child_id(). */
#define ID_BLOCK (1 << 16)
#define GAP_BLOCKS (1 << 13)
#define GAP_STRIDE 5063 /* odd, and GAP_BLOCKS over the golden ratio */

/* With the largest gap, a document's extent still fits in its column. */
#define MAX_DOCUMENT_IDS (PG_INT32_MAX - GAP_BLOCKS * ID_BLOCK)

/* Text goes to the packer in pieces, between which a window may end. */
#define TEXT_PIECE_BYTES (64 * 1024)

/* The position of a row whose type cannot repeat. */
#define ONLY_POSITION (-1)

/* The children of one type under one open element. */
typedef struct Siblings
{
	int type;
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
	struct Frame *host;	 /* the frame of the row that stores it; itself if it is packed */
	int type;
	int64 id;
	int first_siblings;
	bool is_packed;
	char *name;
	size_t name_room;  /* if the name is a copy */
	bool has_elements; /* else "labels" is stale */
	LabelSets labels;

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
	Packer *packer;
	Scope scope;
	bool is_open; /* the collection has no DTD */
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
	int *latest_siblings; /* by type: its innermost entry plus one */

	/* The text of an element that has a column for it.  The current text node begins at
	 * "text_start". */
	StringInfoData text;
	int text_start;

	/* For each type and then each attribute name, the version of the scope when it was listed. */
	uint32 *listed;
	uint32 scope_version;

	int64 packed_text; /* the id of the current text node of a packed element, or 0 */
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

/* Counts one more child of this type under the open element, and returns their entry. */
static int
count_sibling(Shredder *shredder, int type, const Table *table)
{
	int *latest = &shredder->latest_siblings[type];
	Siblings *entry;

	if (*latest <= shredder->top->first_siblings)
	{
		if (shredder->nsiblings == shredder->siblings_capacity)
		{
			shredder->siblings_capacity *= 2;
			shredder->siblings =
				repalloc(shredder->siblings, shredder->siblings_capacity * sizeof(Siblings));
		}
		shredder->siblings[shredder->nsiblings++] = (Siblings){type, 0, *latest, table, NULL};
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
		shredder->latest_siblings[entry->type] = entry->outer;
	}
}

/* Starts a row under the open element. */
static Draft
begin_row(Shredder *shredder, const Table *table, int type, int64 id)
{
	const Frame *parent = shredder->top;
	Draft draft = {table, id, shredder->ncells, shredder->bytes.len, -1};
	int position = ONLY_POSITION;

	if (bms_is_member(type, shredder->graph->types[parent->type].repeated))
	{
		draft.siblings = count_sibling(shredder, type, table);
		position = shredder->siblings[draft.siblings].count;
	}
	set_cell(shredder, ATTNUM_ID, Int64GetDatum(id));
	set_cell(shredder, ATTNUM_PARENT, Int64GetDatum(parent->host->id));
	set_cell(shredder, ATTNUM_POSITION, Int32GetDatum(position));
	if (table->has_parent_code)
		set_cell(shredder, table->parent_code_attnum, Int16GetDatum(parent->type));
	return draft;
}

static HeapTuple
form_row(Shredder *shredder, Frame *element, int64 last)
{
	const Draft *draft = &element->draft;
	const Table *table = draft->table;
	HeapTuple row;

	if (table->has_extent)
		set_cell(shredder, table->extent_attnum, Int32GetDatum(last - draft->id));
	if (table->has_summary)
	{
		int start = begin_varlena(shredder, table->summary_attnum, 0);

		if (element->has_elements)
			summary_write(shredder->graph, element->type, &element->labels, &shredder->bytes);
		end_varlena(shredder, start);
	}
	if (!layout_is_empty(&element->layout))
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
end_row(Shredder *shredder, Frame *element, int64 last)
{
	HeapTuple row = form_row(shredder, element, last);

	if (element->draft.siblings >= 0)
		shredder->siblings[element->draft.siblings].held = row;
	else
		writer_add(shredder->writer, element->draft.table, row);
}

static Frame *
make_frame(Shredder *shredder, Frame *parent)
{
	Frame *frame = palloc0(sizeof(Frame));
	int words = LABEL_SET_WORDS(shredder->graph);

	frame->parent = parent;
	if (shredder->is_open)
		return frame;
	frame->labels.children = palloc(2 * words * sizeof(uint64));
	frame->labels.below = frame->labels.children + words;
	initStringInfo(&frame->layout.exceptions);
	return frame;
}

static inline PackedParent
as_parent(const Frame *frame)
{
	return (PackedParent){frame->host->id, frame->name};
}

/* The sink's names last only for one call. */
static void
name_frame(const Shredder *shredder, Frame *frame, const XmlStartTag *tag)
{
	size_t size;

	if (!shredder->is_open)
	{
		frame->name = shredder->graph->types[tag->type].name;
		return;
	}
	size = strlen(tag->name) + 1;
	if (size > frame->name_room)
	{
		if (frame->name != NULL)
			pfree(frame->name);
		frame->name_room = Max(2 * size, NAMEDATALEN);
		frame->name = palloc(frame->name_room);
	}
	memcpy(frame->name, tag->name, size);
}

/* Each namespace node has an id: one for each prefix that a DTD allows, or else that is in scope.
 */
static void
declare_namespaces(Shredder *shredder, int64 element, const XmlStartTag *tag)
{
	for (int i = 0; i < tag->nnamespaces; i++)
	{
		NamespaceBinding binding = {tag->namespaces[i].prefix, tag->namespaces[i].uri};

		if (!scope_declare(&shredder->scope, element, binding))
			continue;
		packer_bind(shredder->packer, element, binding);
		shredder->scope_version++;
	}
	take_ids(shredder, shredder->is_open ? 1 + shredder->scope.count : shredder->graph->nprefixes);
}

static void
undeclare_namespaces(Shredder *shredder, int64 element, int64 last)
{
	char *prefix;

	while ((prefix = scope_undeclare(&shredder->scope, element)) != NULL)
	{
		packer_bind(
			shredder->packer, last + 1,
			(NamespaceBinding){prefix, scope_uri(&shredder->scope, prefix, strlen(prefix))});
		pfree(prefix);
		shredder->scope_version++;
	}
}

/* For a node that is not packed.  "code" is its type, or the index of an attribute's name. */
static inline void
list_unpacked_name(Shredder *shredder, bool is_attribute, int code, const char *name)
{
	uint32 *listed = &shredder->listed[(is_attribute ? shredder->graph->ntypes : 0) + code];

	if (*listed != shredder->scope_version)
		writer_add_name(shredder->writer, is_attribute, name,
						scope_name_uri(&shredder->scope, name, is_attribute));
	*listed = shredder->scope_version;
}

/*
 * In an own table every declared attribute has an id, and keeps its declared index as its rank
 * where the order of the start tag allows.  Of a packed element, only those present have one.
 */
static void
store_attributes(Shredder *shredder, Frame *frame, const XmlStartTag *tag)
{
	const ElementType *element = &shredder->graph->types[tag->type];
	const Placement *placement = &shredder->collection->placements[tag->type];
	int nranks = frame->is_packed ? tag->nattributes : element->nattributes;
	int64 first = take_ids(shredder, nranks);
	int rank = -1;

	for (int i = 0; i < tag->nattributes; i++)
	{
		const XmlAttribute *attribute = &tag->attributes[i];
		const AttributeType *type = &element->attributes[attribute->index];
		AttrNumber attnum = placement->attribute_attnums[attribute->index];

		rank = frame->is_packed
				   ? i
				   : Max(rank + 1, Min(attribute->index, nranks - (tag->nattributes - i)));
		if (attnum == 0)
		{
			packer_attribute(shredder->packer, first + rank, as_parent(frame), attribute->name,
							 attribute->is_id || type->is_id ||
								 strcmp(attribute->name, "xml:id") == 0,
							 attribute->value, attribute->length);
			continue;
		}
		set_text(shredder, attnum, attribute->value, attribute->length);
		list_unpacked_name(shredder, true, type->name, attribute->name);
		if (rank != attribute->index)
			layout_set_rank(&frame->host->layout, placement->slot, type->name, rank);
	}
}

static void
start_element(XmlSink *sink, const XmlStartTag *tag)
{
	Shredder *shredder = (Shredder *) sink;
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);
	const Placement *placement = &shredder->collection->placements[tag->type];
	AttrNumber presence = placement->presence_attnum;
	Frame *parent = shredder->top;
	Frame *frame;

	if (parent->child == NULL)
		parent->child = make_frame(shredder, parent);
	frame = parent->child;
	frame->id = take_ids(shredder, 1);
	frame->type = tag->type;
	frame->is_packed = placement->table->kind == TABLE_RUNS;
	frame->host = placement->slot == 0 ? frame : parent->host;
	frame->has_elements = false;
	name_frame(shredder, frame, tag);
	declare_namespaces(shredder, frame->id, tag);
	if (!frame->is_packed)
		list_unpacked_name(shredder, false, tag->type, tag->name);
	if (frame->is_packed)
		packer_start_element(shredder->packer, frame->id, as_parent(parent), tag->name);
	else if (placement->slot == 0)
		frame->draft = begin_row(shredder, placement->table, tag->type, frame->id);
	else if (presence != 0 && placement->table->columns[presence - 1].type == BOOLOID)
		set_cell(shredder, presence, BoolGetDatum(true));
	frame->first_siblings = shredder->nsiblings;
	shredder->top = frame;
	shredder->packed_text = 0;
	store_attributes(shredder, frame, tag);
	MemoryContextSwitchTo(caller);
}

static void
store_text(Shredder *shredder, Frame *frame, const Placement *placement)
{
	StringInfo text = &shredder->text;

	if (text->len > shredder->text_start)
		take_ids(shredder, 1);
	set_text(shredder, placement->value_attnum, text->data, text->len);
	if (shredder->text_start > 0)
		layout_set_last_text(&frame->host->layout, placement->slot,
							 layout_count_characters(text->data, shredder->text_start));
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
	if (!shredder->is_open)
		pass_labels_up(shredder, frame);
	if (frame->is_packed)
		packer_end_element(shredder->packer, last);
	else if (placement->slot == 0)
		end_row(shredder, frame, last);
	else
		layout_set_slot(&frame->host->layout, placement->slot,
						(SlotRange){frame->id - frame->host->id, last - frame->host->id});
	undeclare_namespaces(shredder, frame->id, last);
	shredder->top = frame->parent;
	shredder->packed_text = 0;
	MemoryContextSwitchTo(caller);
}

/* How much of a long text is one piece.  A SQL_ASCII database holds UTF-8. */
static size_t
text_piece(const char *text)
{
	int encoding = GetDatabaseEncoding() == PG_SQL_ASCII ? PG_UTF8 : GetDatabaseEncoding();

	return pg_encoding_mbcliplen(encoding, text, TEXT_PIECE_BYTES, TEXT_PIECE_BYTES);
}

static void
pack_text(Shredder *shredder, const char *text, size_t length)
{
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);

	for (size_t piece; length > 0; text += piece, length -= piece)
	{
		piece = length <= TEXT_PIECE_BYTES ? length : text_piece(text);
		if (shredder->packed_text == 0)
			shredder->packed_text = take_ids(shredder, 1);
		else if (packer_wants_to_cut_text(shredder->packer))
			packer_cut_text(shredder->packer, take_ids(shredder, 1));
		packer_text(shredder->packer, shredder->packed_text, as_parent(shredder->top), text, piece);
	}
	MemoryContextSwitchTo(caller);
}

static void
add_text(XmlSink *sink, const char *text, size_t length)
{
	Shredder *shredder = (Shredder *) sink;

	if (shredder->top->is_packed)
		pack_text(shredder, text, length);
	else
		appendBinaryStringInfo(&shredder->text, text, length);
}

/* A column has all of an element's text, and tells its last text node.  The others are packed too.
 */
static void
add_leaf(Shredder *shredder, const char *target, const char *value)
{
	MemoryContext caller = MemoryContextSwitchTo(shredder->context);
	PackedParent parent = as_parent(shredder->top);
	const StringInfoData *text = &shredder->text;

	if (text->len > shredder->text_start)
		packer_text(shredder->packer, take_ids(shredder, 1), parent,
					text->data + shredder->text_start, text->len - shredder->text_start);
	shredder->text_start = text->len;
	shredder->packed_text = 0;
	packer_leaf(shredder->packer, take_ids(shredder, 1), parent, target, value);
	MemoryContextSwitchTo(caller);
}

static void
add_comment(XmlSink *sink, const char *text)
{
	add_leaf((Shredder *) sink, NULL, text);
}

static void
add_instruction(XmlSink *sink, const char *target, const char *data)
{
	add_leaf((Shredder *) sink, target, data != NULL ? data : "");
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
	shredder->packer = packer_begin(id, writer_add_window, writer_add_name, writer);
	shredder->scope.context = CurrentMemoryContext;
	shredder->is_open = collection->kind != SCHEMA_DTD;
	shredder->context = CurrentMemoryContext;
	shredder->document = id;
	shredder->next_id = first_child_id(id);
	shredder->id_limit = shredder->next_id + MAX_DOCUMENT_IDS;
	shredder->cell_capacity = shredder->siblings_capacity = 32;
	shredder->cells = palloc(shredder->cell_capacity * sizeof(Cell));
	shredder->siblings = palloc(shredder->siblings_capacity * sizeof(Siblings));
	shredder->latest_siblings = palloc0(collection->graph->ntypes * sizeof(int));
	shredder->listed =
		palloc0((collection->graph->ntypes + collection->graph->nattribute_names) * sizeof(uint32));
	shredder->scope_version = 1;
	initStringInfo(&shredder->bytes);
	initStringInfo(&shredder->text);

	document = shredder->top = make_frame(shredder, NULL);
	document->host = document;
	document->type = DOCUMENT_TYPE;
	document->id = id;
	document->name = "";
	document->draft = (Draft){collection->documents, id, 0, 0, -1};
	return &shredder->sink;
}

HeapTuple
shredder_end(XmlSink *sink, const char *name)
{
	Shredder *shredder = (Shredder *) sink;

	release_last_children(shredder);
	packer_end(shredder->packer, shredder->next_id - 1);
	set_cell(shredder, ATTNUM_ID, Int64GetDatum(shredder->document));
	set_text(shredder, ATTNUM_DOCUMENT_NAME, name, strlen(name));
	return form_row(shredder, shredder->top, shredder->next_id - 1);
}
