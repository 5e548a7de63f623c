/*
 * back_end.c
 *	  The back end's table of methods, with those that take a few lines.
 */
#include "postgres.h"

#include "compile/access/tables/back_end.h"
#include "compile/access/tables/members.h"

#define MAX_GATHERED 2e7

static double
count_one_document(Source *source)
{
	return 1;
}

static Bitmapset *
classes_to_read(const Compiler *cc, const Bitmapset *wanted, const Bitmapset *useful)
{
	return bms_intersect(wanted, useful);
}

/* PostgreSQL knows a join along one foreign key, but not a union of several. */
static JoinKind
join_kind(const Compiler *cc, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	bool down = axis_is_child_like(axis);
	const Bitmapset *parents = down ? from : to;
	const Bitmapset *children = down ? to : from;

	if (axis == AXIS_SELF ||
		((down || axis == AXIS_PARENT) && bms_is_subset(children, cc->map->attached)))
		return JOIN_NOT_NEEDED;
	if ((!down && axis != AXIS_PARENT) || bms_membership(from) != BMS_SINGLETON ||
		bms_membership(to) != BMS_SINGLETON || bms_is_member(DOCUMENT_TYPE, parents))
		return JOIN_OPAQUE;
	return classes_one_parent(cc->map, children, parents) ? JOIN_ESTIMABLE : JOIN_OPAQUE;
}

static bool
has_summary(const Compiler *cc, const Bitmapset *classes, const Bitmapset *types, bool below)
{
	return false;
}

static Term *
property(const Compiler *cc, Binding *node, NodeProperty which)
{
	static const Fact facts[] = {[NODE_ID] = FACT_DESCRIPTION,
								 [NODE_KIND] = FACT_KIND,
								 [NODE_NAME] = FACT_NAME,
								 [NODE_VALUE] = FACT_VALUE};

	return which == NODE_NAMESPACE_URI ? term_null(TEXTOID) : node_fact(cc, node, facts[which]);
}

static Term *
document_name(const Compiler *cc, NodeSet *set)
{
	return node_fact(cc, set->node, FACT_TABLE);
}

static List *
order_keys(const Compiler *cc, Binding *node)
{
	return NIL;
}

/* PostgreSQL finds the indexes by itself. */
static void
use_indexes(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
}

/* All nodes lie under one root, and no other key is asked for. */
static Term *
key(const Compiler *cc, Binding *node, KeyKind kind)
{
	if (kind != KEY_DOCUMENT && kind != KEY_IN_DOCUMENT)
		elog(ERROR, "a row has no place in document order");
	return term_integer(0);
}

static KeyRange
document_range(const Compiler *cc, Binding *node)
{
	return (KeyRange){term_integer(0), term_integer(0)};
}

static Binding *
row_of(const Compiler *cc, Binding *node)
{
	return in_same_row(cc, node, classes_owners(cc->map, node_classes(node)));
}

/* Is the node itself among the others?  Each has the key of its own row, so that has one spelling.
 */
static Term *
semijoin_test(const Compiler *cc, Binding *node, Axis axis, NodeSet *others)
{
	Binding *other = others->node;
	bool one_class =
		bms_membership(bms_union(node_classes(node), node_classes(other))) == BMS_SINGLETON;
	Term *wanted = one_class ? row_typed_value(cc, row_of(cc, node), INT8OID) : NULL;
	Term *listed;

	Assert(axis == AXIS_SELF);
	if (wanted != NULL)
	{
		listed = row_typed_value(cc, row_of(cc, other), INT8OID);
		return term_call("xpra.meets",
						 set_gather(others, "xpra.range_set", list_make2(listed, listed)), wanted,
						 wanted);
	}
	listed = set_gather(
		others, "xpra.value_set",
		list_make2(node_fact(cc, other, FACT_CLASS), node_fact(cc, row_of(cc, other), FACT_VALUE)));
	wanted = node_fact(cc, node, FACT_CLASS);
	return term_call("xpra.has_text", listed, wanted, wanted,
					 node_fact(cc, row_of(cc, node), FACT_VALUE));
}

static const AccessMethods methods = {
	.count_documents = count_one_document,
	.count_nodes = count_row_nodes,
	.count_children = count_row_children,
	.count_siblings = count_row_siblings,
	.selectivity = row_selectivity,
	.classes_to_read = classes_to_read,
	.scan_cost = row_scan_cost,
	.join_kind = join_kind,
	.step_costs = row_step_costs,
	.has_summary = has_summary,
	.scan = scan_rows,
	.move = move_among_rows,
	.export_node = export_row,
	.unite_nodes = unite_rows,
	.start_recursion = start_row_recursion,
	.end_recursion = end_row_recursion,
	.property = property,
	.typed_value = row_typed_value,
	.document_name = document_name,
	.identity = row_identity,
	.order_keys = order_keys,
	.class_test = row_class_test,
	.parent_class_test = row_parent_test,
	.value_test = row_value_test,
	.use_indexes = use_indexes,
	.key = key,
	.document_range = document_range,
	.semijoin_test = semijoin_test,
	.value_index_advice = column_index_advice,
	.link_index_advice = link_index_advice,
};

Source *
tables_source(const Collection *collection)
{
	TablesSource *self = palloc0(sizeof(TablesSource));
	Source *source = &self->source;
	ListCell *cell;

	*source = (Source){.access = &methods,
					   .name = collection->name,
					   .context = CurrentMemoryContext,
					   .max_gathered = MAX_GATHERED};
	self->registered = collection->registered;
	self->sizes = palloc0(collection->graph->ntypes * sizeof(struct TableSize *));
	class_map_init(&source->map, collection->graph);
	for_each_member(cls, source->map.all)
	{
		const UserColumn *column = value_column(source, cls);

		for (IndexKind kind = INDEX_VALUE; kind <= INDEX_NUMBER; kind++)
			if (column != NULL && column->is_indexed && type_serves(column, kind))
				source->indexed[kind] = bms_add_member(source->indexed[kind], cls);
	}
	foreach(cell, self->registered->links)
	{
		const ForeignKey *link = lfirst(cell);

		if (link->is_trusted && link->is_indexed)
			source->indexed_tops = bms_add_member(source->indexed_tops, link->child);
	}
	return source;
}
