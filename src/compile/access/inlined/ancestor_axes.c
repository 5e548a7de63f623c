/*
 * ancestor_axes.c
 *	  The ancestor axes, as an interval join or as a closure upward.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/access/inlined/members.h"

/* Elements of a type that cannot nest are disjoint, so only the last before a node can hold it. */
static NodeSet *
probe_nearest(const Compiler *cc, NodeSet *set, const Move *move)
{
	Binding *context = set->node;
	Link link = {.kind = LINK_NEAREST,
				 .possible = cc->map->all,
				 .high = field(cc, context, FIELD_ROW),
				 .fenced = true};

	set = link_nodes(cc, set->block, &link, move->to);
	if (set != NULL && !classes_always_under(cc->map, AXIS_DESCENDANT, move->to, context->classes))
	{
		Term *id = field(cc, context, FIELD_ID);

		rel_select(set->block, term_operator(field(cc, set->node, FIELD_ID),
											 move->axis == AXIS_ANCESTOR ? "<" : "<=", id));
		rel_select(set->block, term_operator(id, "<=", field(cc, set->node, FIELD_LAST)));
	}
	return move->from_one ? set : set_distinct(cc, set);
}

static Bitmapset *
hosts_of(const ClassMap *map, const Bitmapset *types)
{
	Bitmapset *hosts = NULL;

	for_each_member(type, types)
		hosts = bms_add_member(hosts, type_host(map, type));
	return hosts;
}

/* The label of the row's own element, given that of any element in the row. */
static Term *
host_label(const Compiler *cc, Term *label, const Bitmapset *possible)
{
	Term *result = label;

	if (bms_membership(hosts_of(cc->map, possible)) == BMS_SINGLETON)
		return term_integer(type_host(cc->map, bms_next_member(possible, -1)));
	for_each_member(host, hosts_of(cc->map, possible))
	{
		Bitmapset *inlined = NULL;

		for_each_member(type, possible)
			if (type != host && type_host(cc->map, type) == host)
				inlined = bms_add_member(inlined, type);
		result = term_case(label_test(cc, label, inlined, possible), term_integer(host), result);
	}
	return result == label ? label : term_cast(result, INT2OID, -1);
}

/*
 * Makes the block yield an element by its row and label, if it is of the classes "way".  If none
 * of those is inlined, the closure goes from row to row.
 */
static void
yield_element(const Compiler *cc, Rel *block, Term *row, Term *label, const Bitmapset *way,
			  const Bitmapset *possible)
{
	if (bms_equal(hosts_of(cc->map, way), way))
	{
		label = host_label(cc, label, possible);
		possible = hosts_of(cc->map, possible);
	}
	rel_select(block, label_test(cc, label, way, possible));
	rel_set_output(block, 0, row);
	rel_set_output(block, 1, term_is_constant(label) ? term_cast(label, INT2OID, -1) : label);
}

/* The row or the label of the lowest element on the axis. */
static Term *
lowest(const Compiler *cc, Binding *node, const Move *move, Field own, Field parent)
{
	Term *itself = move->axis == AXIS_ANCESTOR_OR_SELF
					   ? class_test(cc, node, cc->map->of_kind[CLASS_ELEMENT])
					   : term_boolean(false);

	if (term_is_constant(itself))
		return field(cc, node, term_is(itself, true) ? own : parent);
	return term_cast(term_case(itself, field(cc, node, own), field(cc, node, parent)),
					 own == FIELD_ROW ? INT8OID : INT2OID, -1);
}

static Link
link_to_yielded(Range *range, Bitmapset *way)
{
	return (Link){.kind = LINK_NODE,
				  .possible = way,
				  .row = term_column(range, "row_id"),
				  .label = term_column(range, "node_label"),
				  .fenced = true};
}

/* The fixpoint visits each ancestor once, and stops where no target can lie above. */
static NodeSet *
ascend_by_closure(const Compiler *cc, NodeSet *set, const Move *move)
{
	const ClassMap *map = cc->map;
	Bitmapset *above =
		classes_of_kind(map, classes_related(map, move->axis, set->node->classes), CLASS_ELEMENT);
	Bitmapset *targets = bms_intersect(move->to, above);
	Bitmapset *stops = bms_equal(hosts_of(map, targets), targets) ? hosts_of(map, above) : above;
	Bitmapset *climbing = bms_intersect(stops, classes_related(map, AXIS_DESCENDANT, targets));
	Bitmapset *way = bms_union(climbing, targets);
	Term *row = lowest(cc, set->node, move, FIELD_ROW, FIELD_PARENT_ROW);
	Rel *round = rel_block();
	Rel *found = rel_combine(REL_FIXPOINT, list_make2(set->block, round));
	Link link = link_to_yielded(rel_join(round, range_recursion(found)), way);
	NodeSet *climbed = link_nodes(cc, round, &link, climbing);
	Binding *node = climbed != NULL ? climbed->node : NULL;

	if (bms_is_member(DOCUMENT_TYPE, set->node->classes))
		rel_select(set->block, term_not_null(row));
	yield_element(cc, set->block, row, lowest(cc, set->node, move, FIELD_LABEL, FIELD_PARENT_LABEL),
				  way, above);
	if (node != NULL)
		yield_element(cc, round, field(cc, node, FIELD_PARENT_ROW),
					  field(cc, node, FIELD_PARENT_LABEL), way,
					  classes_parents(map, node->classes));
	else
	{
		found = set->block;
		found->distinct = true;
	}
	rel_add_column(found, "row_id");
	rel_add_column(found, "node_label");

	set->block = found;
	link = link_to_yielded(set_enclose(set, "above"), way);
	return link_nodes(cc, set->block, &link, targets);
}

static NodeSet *
climb_from_each(const Compiler *cc, NodeSet *set, const Move *move)
{
	Bitmapset *above = classes_of_kind(
		cc->map, classes_related(cc->map, move->axis, set->node->classes), CLASS_ELEMENT);
	Bitmapset *targets = bms_intersect(move->to, above);
	Term *climb = term_call("xpra.ancestors", collection_term(cc),
							lowest(cc, set->node, move, FIELD_ROW, FIELD_PARENT_ROW),
							lowest(cc, set->node, move, FIELD_LABEL, FIELD_PARENT_LABEL));
	Link link = link_to_yielded(rel_join(set->block, range_function(climb, "above")), targets);

	rel_select(set->block, label_test(cc, link.label, targets, above));
	if (!move->from_one)
		link_distinct(set, &link);
	return link_nodes(cc, set->block, &link, targets);
}

NodeSet *
move_to_ancestors(const Compiler *cc, NodeSet *set, const Move *move)
{
	if (move->method == METHOD_PROBE)
		return probe_nearest(cc, set, move);
	return move->method == METHOD_CLIMB ? climb_from_each(cc, set, move)
										: ascend_by_closure(cc, set, move);
}
