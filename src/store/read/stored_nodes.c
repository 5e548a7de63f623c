/*
 * stored_nodes.c
 *	  The nodes that rows store: the inverse of shred.c.
 */
#include "postgres.h"

#include "mapping/layout.h"
#include "store/read/stored_nodes.h"

typedef struct RowVisit
{
	const StoredRow *row;
	const bytea *layout;
	NodeVisitor visit;
	void *arg;
} RowVisit;

static StoredNode
make_node(const RowVisit *visit, int64 id, int label, int parent_type, const text *value)
{
	return (StoredNode){
		.id = id,
		.location = {.label = label, .parent_type = parent_type, .row = visit->row->id, .last = id},
		.value = value != NULL ? VARDATA_ANY(value) : NULL,
		.length = value != NULL ? VARSIZE_ANY_EXHDR(value) : 0};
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
		int default_rank = placement->table->kind == TABLE_OWN ? i : 0;
		StoredNode node;

		if (value == NULL)
			continue;
		node = make_node(visit,
						 first + layout_rank(visit->layout, placement->slot, name, default_rank),
						 LABEL_OF_ATTRIBUTE(name), type, value);
		visit->visit(&node, visit->arg);
	}
}

static void
visit_last_text(const RowVisit *visit, int type, int64 id)
{
	const Placement *placement = &visit->row->collection->placements[type];
	const text *value = NULL;
	StoredNode node;
	int start = 0;

	if (placement->value_attnum == 0)
		return;
	if (placement->table->kind == TABLE_SHARED)
		value = row_varlena(visit->row, ATTNUM_LAST_TEXT);
	if (value == NULL)
		value = row_varlena(visit->row, placement->value_attnum);
	if (value == NULL)
		report_bad_row(visit->row);
	if (placement->table->kind == TABLE_OWN)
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

/* A comment, a processing instruction or a spilled attribute. */
static void
visit_leaf(const RowVisit *visit, int label, int parent_type)
{
	const StoredRow *row = visit->row;
	StoredNode node = make_node(visit, row->id, label, parent_type, row_varlena(row, ATTNUM_VALUE));

	if (label == LABEL_PI)
		node.target = row_varlena(row, ATTNUM_TARGET);
	if (node.value == NULL || (label == LABEL_PI && node.target == NULL))
		report_bad_row(row);
	visit->visit(&node, visit->arg);
}

void
visit_row_nodes(const StoredRow *row, NodeVisitor visitor, void *arg)
{
	const Table *table = row->table;
	RowVisit visit = {row, NULL, visitor, arg};
	int label = row_label(row);
	int parent_type = row_parent_type(row);
	const text *before = table->kind == TABLE_SHARED ? row_varlena(row, ATTNUM_TEXT_BEFORE) : NULL;

	if (before != NULL)
	{
		StoredNode node = make_node(&visit, row->id - 1, LABEL_TEXT, parent_type, before);

		node.location.before_row = true;
		visitor(&node, arg);
	}
	if (label < 0)
	{
		visit_leaf(&visit, label, parent_type);
		return;
	}
	if (table->layout_attnum != 0)
		visit.layout = row_varlena(row, table->layout_attnum);
	visit_element(&visit, label, parent_type, row->id, row_last_id(row));
	visit_inlined(&visit);
}

StoredNode *
copy_stored_node(const StoredNode *node)
{
	Size target_size = node->target != NULL ? VARSIZE_ANY(node->target) : 0;
	StoredNode *copy = palloc(sizeof(StoredNode) + target_size + node->length);
	char *strings = (char *) (copy + 1);

	*copy = *node;
	if (node->target != NULL)
		copy->target = memcpy(strings, node->target, target_size);
	if (node->value != NULL)
		copy->value = memcpy(strings + target_size, node->value, node->length);
	return copy;
}
