/*
 * stored_nodes.c
 *	  Takes rows and runs apart into nodes: the inverse of shred.c.
 */
#include "postgres.h"

#include "mapping/layout.h"
#include "store/packed/properties.h"
#include "store/read/stored_nodes.h"

typedef struct RowVisit
{
	const StoredRow *row;
	const bytea *layout;
	NodeVisitor visit;
	void *arg;
} RowVisit;

static const char *
label_name(const TypeGraph *graph, int label)
{
	if (label <= LABEL_FIRST_ATTRIBUTE)
		return graph->attribute_names[LABEL_FIRST_ATTRIBUTE - label];
	return label >= 0 ? graph->types[label].name : "";
}

static StoredNode
make_node(const RowVisit *visit, int64 id, int label, int parent_type, const text *value)
{
	return (StoredNode){
		.id = id,
		.location = {.label = label, .parent_type = parent_type, .row = visit->row->id, .last = id},
		.value = value != NULL ? VARDATA_ANY(value) : NULL,
		.length = value != NULL ? VARSIZE_ANY_EXHDR(value) : 0,
		.name = label_name(visit->row->collection->graph, label)};
}

static void
visit_attributes(const RowVisit *visit, int type, int64 element_id)
{
	const Collection *collection = visit->row->collection;
	const ElementType *element = &collection->graph->types[type];
	const Placement *placement = &collection->placements[type];
	int64 first = element_id + 1 + collection->graph->nprefixes;

	for (int i = 0; i < element->nattributes; i++)
	{
		AttrNumber attnum = placement->attribute_attnums[i];
		const text *value = attnum != 0 ? row_varlena(visit->row, attnum) : NULL;
		int name = element->attributes[i].name;
		StoredNode node;

		if (value == NULL)
			continue;
		node = make_node(visit, first + layout_rank(visit->layout, placement->slot, name, i),
						 LABEL_OF_ATTRIBUTE(name), type, value);
		visit->visit(&node, visit->arg);
	}
}

static void
visit_last_text(const RowVisit *visit, int type, int64 id)
{
	const Placement *placement = &visit->row->collection->placements[type];
	const text *value;
	StoredNode node;
	int start;

	if (placement->value_attnum == 0)
		return;
	value = row_varlena(visit->row, placement->value_attnum);
	if (value == NULL)
		report_bad_row(visit->row);
	start = layout_last_text(visit->layout, placement->slot, value);
	node = make_node(visit, id, LABEL_TEXT, type, value);
	node.value += start;
	node.length -= start;
	if (node.length > 0)
		visit->visit(&node, visit->arg);
}

static void
visit_element(const RowVisit *visit, int type, int parent_type, int64 id, int64 last)
{
	StoredNode node = make_node(visit, id, type, parent_type, NULL);

	node.location.last = last;
	visit->visit(&node, visit->arg);
	visit_attributes(visit, type, id);
	visit_last_text(visit, type, last);
}

static void
visit_inlined(const RowVisit *visit)
{
	const StoredRow *row = visit->row;

	for (int slot = 1; slot <= row->table->nslots; slot++)
	{
		SlotRange range = layout_slot(visit->layout, slot);
		int type = row->table->slot_types[slot];

		if (range.first != 0)
			visit_element(visit, type,
						  bms_singleton_member(row->collection->graph->types[type].parents),
						  row->id + range.first, row->id + range.last);
	}
}

void
visit_row_nodes(const StoredRow *row, NodeVisitor visitor, void *arg)
{
	const Table *table = row->table;
	RowVisit visit = {row, NULL, visitor, arg};

	if (table->layout_attnum != 0)
		visit.layout = row_varlena(row, table->layout_attnum);
	visit_element(&visit, table->type, row_parent_type(row), row->id, row_last_id(row));
	visit_inlined(&visit);
}

StoredNode
unpack_node(WindowCache *cache, const PackedNode *packed)
{
	int64 id = node_id(packed);
	StoredNode node = {id,
					   {packed_label(cache, packed), packed_parent_type(cache, packed), id,
						document_of(id) + packed->last},
					   .name = packed_name(packed)};

	if (packed->run->kind != RUN_ELEMENT)
	{
		Slice value = packed_slice(cache, packed);

		node.value = value.chars;
		node.length = (int) value.length;
	}

	/* Reading a long text may have pushed its window out of the cache. */
	if (node.location.label == LABEL_TEXT)
		node.name = "";
	return node;
}

StoredNode *
copy_stored_node(const StoredNode *node)
{
	Size name_size = strlen(node->name) + 1;
	StoredNode *copy = palloc(sizeof(StoredNode) + name_size + node->length);
	char *strings = (char *) (copy + 1);

	*copy = *node;
	copy->name = memcpy(strings, node->name, name_size);
	if (node->value != NULL)
		copy->value = memcpy(strings + name_size, node->value, node->length);
	return copy;
}
