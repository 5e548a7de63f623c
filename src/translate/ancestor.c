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

/* Makes the block yield an element by its row and label, if it is of the classes "way". */
static void
yield_element(Translator *tr, Rel *block, Term *row, Term *label, const Bitmapset *way,
			  const Bitmapset *possible)
{
	rel_select(block, label_test(tr, label, way, possible));
	rel_set_output(block, 0, row);
	rel_set_output(block, 1, term_is_constant(label) ? term_cast(label, INT2OID, -1) : label);
}

static void
yield_seed(Translator *tr, NodeSet *set, bool or_self, const Bitmapset *way, const Bitmapset *above)
{
	Binding *node = set->node;
	Term *itself =
		or_self ? class_test(tr, node, tr->map->of_kind[CLASS_ELEMENT]) : term_boolean(false);
	Term *terms[2];

	for (int i = 0; i < lengthof(terms); i++)
	{
		Field own = i == 0 ? FIELD_ROW : FIELD_LABEL;
		Field parent = i == 0 ? FIELD_PARENT_ROW : FIELD_PARENT_LABEL;

		if (term_is_constant(itself))
			terms[i] = field(tr, node, term_is(itself, true) ? own : parent);
		else
			terms[i] = term_cast(term_case(itself, field(tr, node, own), field(tr, node, parent)),
								 i == 0 ? INT8OID : INT2OID, -1);
	}
	if (!or_self && bms_is_member(DOCUMENT_TYPE, node->classes))
		rel_select(set->block, term_not_null(terms[0]));
	yield_element(tr, set->block, terms[0], terms[1], way, above);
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
	Bitmapset *targets = classes_to_test(step, above);
	Bitmapset *climbing = bms_intersect(above, classes_related(map, AXIS_DESCENDANT, targets));
	Bitmapset *way = bms_union(climbing, targets);
	Rel *round = rel_block();
	Rel *found = rel_combine(REL_FIXPOINT, list_make2(set->block, round));
	Link link = link_to_yielded(rel_join(round, range_recursion(found)), way);
	Binding *node = link_nodes(tr, round, &link, climbing, climbing);

	yield_seed(tr, set, step->axis == AXIS_ANCESTOR_OR_SELF, way, above);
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

NodeSet *
step_ancestor(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate)
{
	bool scans = prefer(tr, estimate->filter + COST_SET_UP / set->effort.loops,
						fmin(estimate->probe, estimate->closure));
	bool probes = !scans && prefer(tr, estimate->probe, estimate->closure);

	TRACE(tr, SECTION_STRATEGIES, "%s: %s, %s", step_to_string(step),
		  scans	   ? "interval join by a scan of the targets"
		  : probes ? "interval join by the nearest row before each context node"
				   : "closure upward",
		  explain_estimate(estimate, set->rows));
	set->effort.blind = true;
	if (scans)
		return step_by_filter(tr, set, step);
	return probes ? probe_nearest(tr, set, step) : ascend_by_closure(tr, set, step);
}
