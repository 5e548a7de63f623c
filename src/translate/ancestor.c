/*
 * ancestor.c
 *	  The ancestor axes, as an interval join or as a closure upward.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "translate/nodeset.h"

/* Elements of a type that cannot nest are disjoint, so only the last before a node can hold it. */
static NodeSet *
probe_nearest(Translator *tr, NodeSet *set, const Step *step)
{
	Binding *context = set->node;
	bool single = set->single;
	Link link = {.kind = LINK_NEAREST,
				 .possible = tr->map->all,
				 .high = field(tr, context, FIELD_ROW),
				 .fenced = true};

	set = set_with(set, link_nodes(tr, set->block, &link, step->useful, step->useful));
	if (!set_is_empty(set) &&
		!classes_always_under(tr->map, AXIS_DESCENDANT, step->useful, context->classes))
	{
		Term *id = field(tr, context, FIELD_ID);

		rel_select(set->block, term_operator(field(tr, set->node, FIELD_ID),
											 step->axis == AXIS_ANCESTOR ? "<" : "<=", id));
		rel_select(set->block, term_operator(id, "<=", field(tr, set->node, FIELD_LAST)));
	}
	return single ? set : set_distinct(tr, set);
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
host_label(Translator *tr, Term *label, const Bitmapset *possible)
{
	Term *result = label;

	if (bms_membership(hosts_of(tr->map, possible)) == BMS_SINGLETON)
		return term_integer(type_host(tr->map, bms_next_member(possible, -1)));
	for_each_member(host, hosts_of(tr->map, possible))
	{
		Bitmapset *inlined = NULL;

		for_each_member(type, possible)
			if (type != host && type_host(tr->map, type) == host)
				inlined = bms_add_member(inlined, type);
		result = term_case(label_test(tr, label, inlined, possible), term_integer(host), result);
	}
	return result == label ? label : term_cast(result, INT2OID, -1);
}

/*
 * Makes the block yield an element by its row and label, if it is of the classes "way".  If none
 * of those is inlined, the closure goes from row to row.
 */
static void
yield_element(Translator *tr, Rel *block, Term *row, Term *label, const Bitmapset *way,
			  const Bitmapset *possible)
{
	if (bms_equal(hosts_of(tr->map, way), way))
	{
		label = host_label(tr, label, possible);
		possible = hosts_of(tr->map, possible);
	}
	rel_select(block, label_test(tr, label, way, possible));
	rel_set_output(block, 0, row);
	rel_set_output(block, 1, term_is_constant(label) ? term_cast(label, INT2OID, -1) : label);
}

/* The row or the label of the lowest element on the axis. */
static Term *
lowest(Translator *tr, Binding *node, const Step *step, Field own, Field parent)
{
	Term *itself = step->axis == AXIS_ANCESTOR_OR_SELF
					   ? class_test(tr, node, tr->map->of_kind[CLASS_ELEMENT])
					   : term_boolean(false);

	if (term_is_constant(itself))
		return field(tr, node, term_is(itself, true) ? own : parent);
	return term_cast(term_case(itself, field(tr, node, own), field(tr, node, parent)),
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
ascend_by_closure(Translator *tr, NodeSet *set, const Step *step)
{
	const ClassMap *map = tr->map;
	Bitmapset *above =
		classes_of_kind(map, classes_related(map, step->axis, set->classes), CLASS_ELEMENT);
	Bitmapset *targets = classes_to_test(tr, step, above);
	Bitmapset *stops = bms_equal(hosts_of(map, targets), targets) ? hosts_of(map, above) : above;
	Bitmapset *climbing = bms_intersect(stops, classes_related(map, AXIS_DESCENDANT, targets));
	Bitmapset *way = bms_union(climbing, targets);
	Term *row = lowest(tr, set->node, step, FIELD_ROW, FIELD_PARENT_ROW);
	Rel *round = rel_block();
	Rel *found = rel_combine(REL_FIXPOINT, list_make2(set->block, round));
	Link link = link_to_yielded(rel_join(round, range_recursion(found)), way);
	Binding *node = link_nodes(tr, round, &link, climbing, climbing);

	if (bms_is_member(DOCUMENT_TYPE, set->classes))
		rel_select(set->block, term_not_null(row));
	yield_element(tr, set->block, row, lowest(tr, set->node, step, FIELD_LABEL, FIELD_PARENT_LABEL),
				  way, above);
	if (node != NULL)
		yield_element(tr, round, field(tr, node, FIELD_PARENT_ROW),
					  field(tr, node, FIELD_PARENT_LABEL), way,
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
	return set_with(set, link_nodes(tr, set->block, &link, targets, targets));
}

static NodeSet *
climb_from_each(Translator *tr, NodeSet *set, const Step *step)
{
	Bitmapset *above =
		classes_of_kind(tr->map, classes_related(tr->map, step->axis, set->classes), CLASS_ELEMENT);
	Bitmapset *targets = classes_to_test(tr, step, above);
	Term *climb = term_call("xpra.ancestors", collection_term(tr),
							lowest(tr, set->node, step, FIELD_ROW, FIELD_PARENT_ROW),
							lowest(tr, set->node, step, FIELD_LABEL, FIELD_PARENT_LABEL));
	Link link = link_to_yielded(rel_join(set->block, range_function(climb, "above")), targets);

	rel_select(set->block, label_test(tr, link.label, targets, above));
	if (!set->single)
		link_distinct(set, &link);
	return set_with(set, link_nodes(tr, set->block, &link, targets, targets));
}

NodeSet *
step_ancestor(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate)
{
	bool forced = tr->settings.strategy == STRATEGY_CLOSURE;
	double upward = fmin(estimate->closure, estimate->climb);
	NodeSet *(*way)(Translator *, NodeSet *, const Step *) = ascend_by_closure;
	const char *words = "closure upward";

	if (!forced && prefer(tr, estimate->filter + COST_SET_UP / set->effort.loops,
						  fmin(estimate->probe, upward)))
	{
		way = step_by_filter;
		words = "interval join by a scan of the targets";
	}
	else if (!forced && prefer(tr, estimate->probe, upward))
	{
		way = probe_nearest;
		words = "interval join by the nearest row before each context node";
	}
	else if (!forced && prefer(tr, estimate->climb, estimate->closure))
	{
		way = climb_from_each;
		words = "closure upward from each context node, in C";
	}
	TRACE(tr, SECTION_STRATEGIES, "%s: %s, %s", step_to_string(step), words,
		  forced ? "as xpra.descendant_strategy asks" : explain_estimate(estimate, set->rows));
	set->effort.blind = true;
	return way(tr, set, step);
}
