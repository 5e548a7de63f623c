/*
 * string_value.c
 *	  The string-value of an element or document whose row does not store it.
 *
 * Each table that can hold text in the subtree is read once, in order of id, and so are the runs.
 * The pieces are then put in order of id.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "port/pg_bitutils.h"
#include "utils/builtins.h"

#include "mapping/layout.h"
#include "mapping/summary.h"
#include "store/packed/properties.h"
#include "store/read/last_value.h"
#include "store/read/string_value.h"

#define INITIAL_PIECES 32

/* What the DTD says of a type's subtree.  Sets of tables are bits by index. */
typedef struct Subtree
{
	bool known;
	bool own_row_has_text;
	uint64 text_tables;		/* with rows below it that may hold text */
	uint64 required_tables; /* with rows that every element has below it */
} Subtree;

typedef struct Piece
{
	int64 id;
	int offset;
	int length;
} Piece;

typedef struct Pieces
{
	Reader *reader;
	int64 first; /* the range of ids wanted */
	int64 last;
	StringInfoData bytes;
	Piece *pieces;
	Size count;
	Size capacity;
} Pieces;

#define ST_SORT sort_pieces
#define ST_ELEMENT_TYPE Piece
#define ST_COMPARE(a, b) (((a)->id > (b)->id) - ((a)->id < (b)->id))
#define ST_CHECK_FOR_INTERRUPTS
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

static inline uint64
table_bit(const Table *table)
{
	return UINT64CONST(1) << table->index;
}

static bool
holds_text(const ElementType *element)
{
	return element->content == CONTENT_TEXT || element->content == CONTENT_MIXED;
}

static void
study_subtree(const Collection *collection, int type, Subtree *subtree)
{
	const TypeGraph *graph = collection->graph;
	const ElementType *element = &graph->types[type];

	if (holds_text(element) && collection->placements[type].table == collection->runs)
		subtree->text_tables = table_bit(collection->runs);
	else
		subtree->own_row_has_text = holds_text(element);
	for_each_member(other, element->below)
	{
		const Placement *placement = &collection->placements[other];

		if (placement->slot == 0 && bms_is_member(other, element->required_below))
			subtree->required_tables |= table_bit(placement->table);
		if (!holds_text(&graph->types[other]))
			continue;
		if (placement->slot == 0 || bms_is_member(placement->table->type, element->below))
			subtree->text_tables |= table_bit(placement->table);
		if (placement->slot > 0 && placement->table == collection->placements[type].table)
			subtree->own_row_has_text = true;
	}
	subtree->known = true;
}

static inline const Subtree *
subtree_of(Reader *reader, int type)
{
	const Collection *collection = reader_collection(reader);
	Subtree *subtrees =
		reader_workspace(reader, WORKSPACE_SUBTREES, collection->graph->ntypes * sizeof(Subtree));

	if (!subtrees[type].known)
		study_subtree(collection, type, &subtrees[type]);
	return &subtrees[type];
}

static inline void
add_piece(Pieces *found, int64 id, const char *chars, int length)
{
	if (length == 0 || id < found->first || id > found->last)
		return;
	if (found->count == found->capacity)
	{
		found->capacity *= 2;
		found->pieces = repalloc_huge(found->pieces, found->capacity * sizeof(Piece));
	}
	found->pieces[found->count++] = (Piece){id, found->bytes.len, length};
	appendBinaryStringInfoNT(&found->bytes, chars, length);
}

static void
add_row(Pieces *found, const StoredRow *row)
{
	const Table *table = row->table;
	const bytea *layout;

	slot_getsomeattrs(row->slot, table->ncolumns);
	layout = row_varlena(row, table->layout_attnum);
	for (int slot = 0; slot <= table->nslots; slot++)
	{
		AttrNumber attnum = row->collection->placements[table->slot_types[slot]].value_attnum;
		const text *value = attnum != 0 ? row_varlena(row, attnum) : NULL;

		if (value != NULL)
			add_piece(found, row->id + layout_slot(layout, slot).first, VARDATA_ANY(value),
					  VARSIZE_ANY_EXHDR(value));
	}
}

/* Packed text whose parent is not packed is also part of that parent's stored value. */
static void
add_packed_text(Pieces *found)
{
	WindowCache *cache = window_cache(found->reader);
	NodeCursor cursor = cursor_between(cached_test(cache, "text()"), found->first, found->last);
	const PackedNode *node;

	while ((node = cursor_next(cache, &cursor)) != NULL)
	{
		int64 id = node_id(node);
		Slice value;

		if (cache->collection->placements[packed_parent_type(cache, node)].table->kind !=
			TABLE_RUNS)
			continue;
		value = packed_slice(cache, node);
		add_piece(found, id, value.chars, (int) value.length);
	}
}

static void
add_rows(Pieces *found, const Table *table, int64 low, int64 high)
{
	for (const StoredRow *row; (row = reader_first(found->reader, table, low, high)) != NULL;
		 low = row->id + 1)
		add_row(found, row);
}

static text *
join_pieces(Pieces *found)
{
	text *result = palloc(VARHDRSZ + found->bytes.len);
	char *next = VARDATA(result);

	SET_VARSIZE(result, VARHDRSZ + found->bytes.len);
	sort_pieces(found->pieces, found->count);
	for (const Piece *piece = found->pieces; piece < found->pieces + found->count; piece++)
	{
		memcpy(next, found->bytes.data + piece->offset, piece->length);
		next += piece->length;
	}
	pfree(found->bytes.data);
	pfree(found->pieces);
	return result;
}

/* The tables to read below an element.  The summary is that of its row. */
static uint64
tables_below(Reader *reader, int type, const bytea *summary)
{
	const Collection *collection = reader_collection(reader);
	const Placement *placement = &collection->placements[type];
	uint64 tables = subtree_of(reader, type)->text_tables;
	int host = placement->slot > 0 ? placement->table->type : type;

	if (summary == NULL || placement->table->kind == TABLE_RUNS)
		return tables;
	return tables &
		   (summary_tables(collection, summary) | subtree_of(reader, host)->required_tables);
}

static text *
string_value(Pieces *found, int64 row_id, int type, const bytea *summary)
{
	const Collection *collection = reader_collection(found->reader);
	const Table *home = collection->placements[type].table;
	uint64 tables = tables_below(found->reader, type, summary);

	found->capacity = INITIAL_PIECES;
	found->pieces = palloc(found->capacity * sizeof(Piece));
	initStringInfo(&found->bytes);
	if (subtree_of(found->reader, type)->own_row_has_text &&
		(row_id != found->first || (tables & table_bit(home)) == 0))
		add_rows(found, home, row_id, row_id);
	if ((tables & table_bit(collection->runs)) != 0)
		add_packed_text(found);
	for (tables &= ~table_bit(collection->runs); tables != 0; tables &= tables - 1)
		add_rows(found, &collection->tables[pg_rightmost_one_pos64(tables)], found->first,
				 found->last);
	return join_pieces(found);
}

bool
has_text_in_tables(WindowCache *cache, const PackedNode *node)
{
	return node->run->kind == RUN_ELEMENT && collection_has_own_tables(cache->collection) &&
		   (subtree_of(cache->reader, packed_label(cache, node))->text_tables &
			~table_bit(cache->collection->runs)) != 0;
}

text *
packed_string_value(WindowCache *cache, const PackedNode *node)
{
	int64 id = node_id(node);

	if (!has_text_in_tables(cache, node))
		return packed_value(cache, node);
	return string_value(&(Pieces){cache->reader, id, document_of(id) + node->last}, id,
						packed_label(cache, node), NULL);
}

PG_FUNCTION_INFO_V1(xpra_string_value);
Datum
xpra_string_value(PG_FUNCTION_ARGS)
{
	const Collection *collection;
	Pieces found = {0};
	LastValue *last;
	text *value;
	int type;

	for (int i = 0; i <= 4; i++)
		if (PG_ARGISNULL(i))
			PG_RETURN_NULL();
	found.reader = reader_for_call(fcinfo);
	found.first = PG_GETARG_INT64(2);
	found.last = PG_GETARG_INT64(3);
	type = PG_GETARG_INT32(4);
	collection = reader_collection(found.reader);
	if (type < 0 || type >= collection->graph->ntypes || collection->placements[type].table == NULL)
		PG_RETURN_NULL();
	last = call_workspace(fcinfo, sizeof(LastValue));
	value = recall_value(last, window_cache(found.reader), found.first);
	if (value == NULL)
	{
		value = string_value(&found, PG_GETARG_INT64(1), type,
							 PG_ARGISNULL(5) ? NULL : PG_GETARG_BYTEA_PP(5));
		keep_value(last, fcinfo, window_cache(found.reader), PG_GETARG_INT64(2), value);
	}
	PG_RETURN_TEXT_P(value);
}
