/*
 * find_node.c
 *	  Finds a node from its id alone.
 *
 * A node is stored in the row just after it, as _text_before; or in the nearest row at or before
 * it; or in an ancestor of that row.
 */
#include "postgres.h"

#include "store/namespaces.h"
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
											 .last = search->id}};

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
		const StoredRow *row = reader_last(reader, &collection->tables[i],
										   nearest != NULL ? nearest->id + 1 : document_of(id), id);

		if (row != NULL)
			nearest = row;
		else if (nearest == NULL)
			break;
	}
	return nearest;
}

static const StoredRow *
parent_row(Reader *reader, const StoredRow *row)
{
	const Table *table = row->collection->placements[row_parent_type(row)].table;
	int64 id = DatumGetInt64(row_required(row, ATTNUM_PARENT));

	if (id >= row->id)
		report_bad_row(row);
	return reader_first(reader, table, id, id);
}

StoredNode *
find_node(Reader *reader, int64 id)
{
	const Collection *collection = reader_collection(reader);
	Search search = {.id = id, .nprefixes = collection->graph->nprefixes, .prefix = -1};
	const StoredRow *row = nearest_row(reader, id);

	if (row == NULL)
		return NULL;
	for (; row != NULL; row = parent_row(reader, row))
	{
		visit_row_nodes(row, consider, &search);
		if (search.found != NULL || row_last_id(row) >= id || row->table->kind == TABLE_DOCUMENTS)
			break;
	}
	if (search.found == NULL &&
		(row = reader_first(reader, collection->shared, id + 1, id + 1)) != NULL)
		visit_row_nodes(row, consider, &search);
	if (search.found != NULL && search.prefix >= 0)
	{
		search.found->value = namespace_uri_at(reader, search.prefix, id);
		if (search.found->value == NULL)
			return NULL;
		search.found->length = strlen(search.found->value);
	}
	return search.found;
}

bool
locate_node(const Collection *collection, int64 id, NodeLocation *location)
{
	Reader *reader = reader_begin(collection);
	const StoredNode *node = find_node(reader, id);

	reader_end(reader);
	if (node != NULL)
		*location = node->location;
	return node != NULL;
}
