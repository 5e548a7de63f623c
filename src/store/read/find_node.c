/*
 * find_node.c
 *	  Finds a node from its id alone.
 *
 * A node is packed; or stored in the nearest row at or before it; or in an ancestor of that row.
 */
#include "postgres.h"

#include "store/packed/find_packed.h"
#include "store/packed/properties.h"
#include "store/read/stored_nodes.h"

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

/* The last row at or before an id, in any table.  Each row found narrows the search in the rest. */
static const StoredRow *
nearest_row(Reader *reader, int64 id)
{
	const Collection *collection = reader_collection(reader);
	const StoredRow *nearest = NULL;

	for (int i = 0; i < collection->ntables && (nearest == NULL || nearest->id < id); i++)
	{
		const Table *table = &collection->tables[i];
		const StoredRow *row;

		if (table->kind == TABLE_RUNS)
			continue;
		row = reader_last(reader, table, nearest != NULL ? nearest->id + 1 : document_of(id), id);
		if (row != NULL)
			nearest = row;
		else if (nearest == NULL)
			break;
	}
	return nearest;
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

static StoredNode *
find_in_rows(Reader *reader, int64 id)
{
	const TypeGraph *graph = reader_collection(reader)->graph;
	Search search = {.id = id, .nprefixes = graph->nprefixes, .prefix = -1};

	for (const StoredRow *row = nearest_row(reader, id); row != NULL; row = parent_row(reader, row))
	{
		visit_row_nodes(row, consider, &search);
		if (search.found != NULL || row_last_id(row) >= id || row->table->kind == TABLE_DOCUMENTS)
			break;
	}
	if (search.found != NULL && search.prefix >= 0)
	{
		search.found->value = bound_uri(window_cache(reader), id, graph->prefixes[search.prefix]);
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
