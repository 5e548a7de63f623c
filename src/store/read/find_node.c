/*
 * find_node.c
 *	  Finds a node from its id alone.
 *
 * A node is packed; or stored in the nearest row at or before it; or in an ancestor of that row.
 */
#include "postgres.h"

#include "mapping/tables.h"
#include "store/packed/find_packed.h"
#include "store/packed/properties.h"
#include "store/read/stored_nodes.h"

#define LONG_STREAK 2
#define CREEPING_IDS 128
#define LOOK_AHEAD_IDS 16384

typedef struct Search
{
	int64 id;
	int nprefixes;
	StoredNode *found;
	int prefix; /* if it is a namespace node; else -1 */
} Search;

static void
consider(const StoredNode *node, void *arg)
{
	Search *search = arg;

	if (node->id == search->id)
		search->found = copy_stored_node(node);
	else if (node->location.label > DOCUMENT_TYPE && search->id > node->id &&
			 search->id <= node->id + search->nprefixes)
	{
		StoredNode namespace = {.id = search->id,
								.location = {.label = LABEL_NAMESPACE,
											 .parent_type = node->location.label,
											 .row = node->location.row,
											 .last = search->id},
								.name = ""};

		search->found = copy_stored_node(&namespace);
		search->prefix = search->id - node->id - 1;
	}
}

/* A table has no row after "start" and before "end". */
typedef struct Gap
{
	int64 start; /* a row, or the start of the document */
	int64 end;
} Gap;

/* What earlier searches have shown.  The nodes of a lateral join tend to be alike, or near. */
typedef struct History
{
	int64 last_sought;
	const Table *table; /* that had the last node found; or NULL */
	int streak;			/* how many in a row it has had, up to LONG_STREAK */
	Gap gaps[FLEXIBLE_ARRAY_MEMBER];
} History;

/*
 * The id of a table's last row after "found" and up to "id"; or else any id up to "found".  While
 * the ids that are sought creep forward, it pays to learn how far that answer holds.
 */
static int64
last_row_id(Reader *reader, const Table *table, Gap *gap, int64 found, int64 id, bool creeps)
{
	int64 end = Min(id + LOOK_AHEAD_IDS, id | ID_ORDER_MASK);
	const StoredRow *row;
	int64 start;

	if (gap->start <= id && id < gap->end)
		return gap->start;
	row = reader_last(reader, table, (creeps ? document_of(id) : found) + 1, id);
	start = row != NULL ? row->id : document_of(id);
	if (creeps)
	{
		row = reader_first(reader, table, id + 1, end);
		*gap = (Gap){start, row != NULL ? row->id : end};
	}
	return start;
}

/* The last row at or before an id, in any table.  Each row found narrows the search in the rest. */
static const StoredRow *
nearest_row(Reader *reader, History *history, int64 id)
{
	const Collection *collection = reader_collection(reader);
	bool creeps = id > history->last_sought && id - history->last_sought <= CREEPING_IDS;
	const Table *nearest = collection->documents;
	int64 found = document_of(id);

	for (int i = FIRST_OWN_TABLE; i < collection->ntables && found < id; i++)
	{
		const Table *table = &collection->tables[i];
		int64 last = last_row_id(reader, table, &history->gaps[i], found, id, creeps);

		if (last > found)
		{
			found = last;
			nearest = table;
		}
	}
	return reader_last(reader, nearest, found, found);
}

/* The row of the nearest ancestor that is not packed. */
static const StoredRow *
parent_row(Reader *reader, const StoredRow *row)
{
	const Placement *placements = row->collection->placements;
	int64 id = DatumGetInt64(row_required(row, ATTNUM_PARENT));
	int type = row_parent_type(row);

	if (id >= row->id)
		report_bad_row(row);
	while (placements[type].table->kind == TABLE_RUNS)
	{
		const PackedNode *packed = find_packed(window_cache(reader), id, NULL);

		if (packed == NULL)
			return NULL;
		id = document_of(id) + packed->parent;
		type = packed_parent_type(window_cache(reader), packed);
	}
	return reader_first(reader, placements[type].table, id, id);
}

static void
note_table(History *history, const Table *table)
{
	history->streak = table == history->table ? Min(history->streak + 1, LONG_STREAK) : 1;
	history->table = table;
}

static void
search_rows(Reader *reader, History *history, Search *search)
{
	int64 id = search->id;
	const StoredRow *row = NULL;

	if (history->streak == LONG_STREAK)
		row = reader_last(reader, history->table, document_of(id), id);
	if (row != NULL)
		visit_row_nodes(row, consider, search);
	if (search->found != NULL)
		return;
	for (row = nearest_row(reader, history, id); row != NULL; row = parent_row(reader, row))
	{
		visit_row_nodes(row, consider, search);
		if (search->found != NULL || row_last_id(row) >= id || row->table->kind == TABLE_DOCUMENTS)
			break;
	}
	if (row != NULL && search->found != NULL)
		note_table(history, row->table);
	else
		history->streak = 0;
}

static StoredNode *
find_in_rows(Reader *reader, int64 id)
{
	const Collection *collection = reader_collection(reader);
	const TypeGraph *graph = collection->graph;
	History *history = reader_workspace(
		reader, WORKSPACE_SEARCHES, offsetof(History, gaps) + collection->ntables * sizeof(Gap));
	Search search = {.id = id, .nprefixes = graph->nprefixes, .prefix = -1};

	if (id < 0 || id > HIGHEST_ID)
		return NULL;
	search_rows(reader, history, &search);
	history->last_sought = id;
	if (search.found != NULL && search.prefix >= 0)
	{
		search.found->name = graph->prefixes[search.prefix];
		search.found->value = bound_uri(window_cache(reader), id, search.found->name);
		if (search.found->value == NULL)
			return NULL;
		search.found->length = strlen(search.found->value);
	}
	return search.found;
}

StoredNode *
find_node(Reader *reader, int64 id)
{
	StoredNode *found = NULL;
	const PackedNode *packed;
	StoredNode node;

	if (order_of(id) == 0 || collection_has_own_tables(reader_collection(reader)))
		found = find_in_rows(reader, id);
	if (found != NULL || (packed = find_packed(window_cache(reader), id, NULL)) == NULL)
		return found;
	node = unpack_node(window_cache(reader), packed);
	return copy_stored_node(&node);
}

StoredNode *
require_node(Reader *reader, int64 id)
{
	StoredNode *node = find_node(reader, id);

	if (node == NULL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
						errmsg("collection \"%s\" has no node with id %lld",
							   reader_collection(reader)->name, (long long) id),
						errhint("A document's ids change when it is replaced.")));
	return node;
}

static const StoredRow *
require_row(Reader *reader, int type, int64 id)
{
	const Collection *collection = reader_collection(reader);
	const StoredRow *row = reader_first(reader, collection->placements[type].table, id, id);

	if (row == NULL)
		report_damage(collection, "Row " INT64_FORMAT " is missing.", id);
	return row;
}

const StoredRow *
row_of_node(Reader *reader, const StoredNode *element)
{
	return require_row(reader, element->location.label, element->location.row);
}

/* The id of the row that stores a node's parent; the parent's own if that is packed. */
static int64
parent_holder(Reader *reader, const StoredNode *node)
{
	const Collection *collection = reader_collection(reader);
	int label = node->location.label;
	const PackedNode *packed;

	if (node->location.row != node->id)
		return node->location.row;
	if (label > DOCUMENT_TYPE && collection->placements[label].table->kind == TABLE_OWN)
		return DatumGetInt64(row_required(row_of_node(reader, node), ATTNUM_PARENT));
	packed = find_packed(window_cache(reader), node->id, NULL);
	return packed != NULL ? document_of(node->id) + packed->parent : node->id;
}

typedef struct TypeSearch
{
	int type;
	StoredNode *found;
} TypeSearch;

static void
consider_type(const StoredNode *node, void *arg)
{
	TypeSearch *search = arg;

	if (node->location.label == search->type)
		search->found = copy_stored_node(node);
}

StoredNode *
find_parent(Reader *reader, const StoredNode *node)
{
	const Collection *collection = reader_collection(reader);
	WindowCache *cache = window_cache(reader);
	TypeSearch search = {node->location.parent_type};
	const PackedNode *packed;
	int64 holder;

	if (node->location.label == DOCUMENT_TYPE)
		return NULL;
	holder = parent_holder(reader, node);
	if (collection->placements[search.type].table->kind != TABLE_RUNS)
		visit_row_nodes(require_row(reader, search.type, holder), consider_type, &search);
	else if ((packed = find_packed(cache, holder, NULL)) != NULL)
	{
		StoredNode parent = unpack_node(cache, packed);

		consider_type(&parent, &search);
	}
	if (search.found == NULL || search.found->id >= node->id)
		report_damage(collection, "The parent of node " INT64_FORMAT " is missing.", node->id);
	return search.found;
}

bool
locate_node(const Collection *collection, int64 id, NodeLocation *location)
{
	Reader *kept = find_kept_reader(collection);
	Reader *reader = kept != NULL ? kept : reader_begin(collection);
	const StoredNode *node = find_node(reader, id);

	if (kept == NULL)
		reader_end(reader);
	if (node != NULL)
		*location = node->location;
	return node != NULL;
}
