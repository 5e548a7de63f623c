/*
 * step.c
 *	  Applies steps to node-sets; the self, child and parent axes.
 *
 * A step from a set is run in one of three ways.  A join is left to PostgreSQL if it can estimate
 * both sides.  Otherwise the translator either probes an index for each node of the set, or scans
 * the step's targets and tests each against the gathered set.  Both are linear, so a wrong
 * estimate costs a factor and never a square.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "translate/nodeset.h"

/* Keeps each block within PostgreSQL's exhaustive search for a join order. */
#define MAX_BLOCK_RANGES 6

/* The step's classes among the possible ones.  A long list is not worth narrowing. */
Bitmapset *
classes_to_test(const Translator *tr, const Step *step, const Bitmapset *possible)
{
	Bitmapset *useful = bms_intersect(step->useful, possible);

	return bms_num_members(useful) <= max_listed_labels(tr)
			   ? useful
			   : bms_intersect(step->classes, possible);
}

/* All nodes of some classes, in the scope and circumstances of another set. */
static NodeSet *
targets_for(Translator *tr, const NodeSet *set, Bitmapset *classes, const Step *step)
{
	NodeSet *targets = set_complete(tr, classes, step->useful, set->scope);

	targets->effort = set->effort;
	targets->wandered = set->wandered;
	return targets;
}

NodeSet *
step_by_filter(Translator *tr, NodeSet *set, const Step *step)
{
	Bitmapset *reached = classes_related(tr->map, step->axis, set->classes);
	NodeSet *targets =
		set_open(tr, targets_for(tr, set, bms_int_members(reached, step->classes), step));

	if (set_is_empty(targets))
		return targets;
	targets->effort.blind = true;

	/* Merged with an outer block, it would gather the set anew for every target. */
	targets->block->fenced = set->effort.nesting > 0 || tr->request->kind == QUERY_MATCH;
	return set_select(targets, related_test(tr, targets->node, axis_inverse(step->axis), set));
}

static bool
prefer_filter(Translator *tr, const NodeSet *set, const Step *step, const StepEstimate *estimate)
{
	return can_relate(tr->map, step->classes, axis_inverse(step->axis), set->classes) &&
		   prefer(tr, estimate->filter + COST_SET_UP / set->effort.loops, estimate->probe);
}

/* From all nodes of some classes, the parent's type is a selection and not a join. */
static NodeSet *
children_of_all(Translator *tr, NodeSet *set, const Step *step)
{
	Bitmapset *parents = set->useful;
	Bitmapset *reached = classes_related(tr->map, AXIS_CHILD, parents);
	NodeSet *children =
		set_open(tr, targets_for(tr, set, bms_int_members(reached, step->classes), step));

	if (set_is_empty(children))
		return children;
	children->rows =
		count_children(tr->statistics, parents, children->classes) * set_share(tr, set);
	children->effort.blind |= !step_is_plain(tr->map, step, parents);
	return set_select(children, label_test(tr, field(tr, children->node, FIELD_PARENT_LABEL),
										   parents, classes_parents(tr->map, children->classes)));
}

static NodeSet *
step_child(Translator *tr, NodeSet *set, const Step *step, const StepEstimate *estimate)
{
	bool in_row = step_stays_in_row(tr->map, step, set->classes);
	bool planned = in_row || (!set->effort.blind && step_is_plain(tr->map, step, set->classes));
	Link link = {.kind = LINK_CHILD, .fenced = !planned || set->effort.blind};

	/* Any other node would stand for the element of its row. */
	set = set_narrow(tr, set, tr->map->of_kind[CLASS_ELEMENT]);
	if (set_is_empty(set))
		return set;
	if (!planned && prefer_filter(tr, set, step, estimate))
		return step_by_filter(tr, set, step);

	link.parent = set->node;
	link.types = set->classes;
	link.possible = classes_related(tr->map, AXIS_CHILD, set->classes);
	set->effort.blind |= !planned;
	return set_with(set, link_nodes(tr, set->block, &link, step->classes, step->useful));
}

/* Leaves one row in the set's block for each element that a link names. */
void
link_distinct(NodeSet *set, Link *link)
{
	Range *range;

	set->block->distinct = true;
	range = set_enclose(set, "elements");
	link->row = range_export(range, "row_id", link->row);
	link->label = range_export(range, "node_label", link->label);
}

static NodeSet *
step_parent(Translator *tr, NodeSet *set, const Step *step, const StepEstimate *estimate)
{
	Bitmapset *parents = classes_parents(tr->map, set->classes);
	bool unique = set->single || classes_one_child(tr->map, parents, set->classes);
	Binding *local = binding_local_parent(tr, set->node);
	Link link = {.kind = LINK_NODE, .possible = classes_to_test(tr, step, parents)};

	if (local != NULL && unique)
		return set_narrow(tr, set_with(set, local), link.possible);
	link.fenced = set->effort.blind || !step_is_plain(tr->map, step, set->classes);
	if (link.fenced && prefer_filter(tr, set, step, estimate))
		return step_by_filter(tr, set, step);

	link.row = field(tr, set->node, FIELD_PARENT_ROW);
	link.label = field(tr, set->node, FIELD_PARENT_LABEL);
	rel_select(set->block, label_test(tr, link.label, link.possible, parents));
	if (bms_is_member(DOCUMENT_TYPE, set->classes))
		rel_select(set->block, term_not_null(link.row));
	if (!unique)
		link_distinct(set, &link);
	set->effort.blind |= link.fenced;
	return set_with(set, link_nodes(tr, set->block, &link, link.possible, link.possible));
}

/*
 * The other routes take "self" for an element.  Where it may be another node, an or-self axis is
 * the union of its halves.
 */
static Step *
split_or_self(Translator *tr, const NodeSet *set, const Step *step)
{
	bool down = step->axis == AXIS_DESCENDANT_OR_SELF;
	Bitmapset *self = bms_intersect(set->classes, step->useful);
	Step *halves[] = {step_on_axis(step, AXIS_SELF),
					  step_on_axis(step, down ? AXIS_DESCENDANT : AXIS_ANCESTOR)};
	Bitmapset *others = classes_on_axis(tr->map, halves[1]->axis, set->classes);

	halves[0]->predicates = halves[1]->predicates = NIL;
	halves[1]->classes = bms_intersect(step->classes, others);
	halves[1]->useful = bms_intersect(step->useful, others);
	if (bms_is_empty(self))
		return halves[1];
	if (bms_is_subset(self, tr->map->of_kind[CLASS_ELEMENT]) &&
		!bms_overlap(step->classes, tr->map->attached))
		return NULL;
	return make_group(list_make2(list_make1(halves[0]), list_make1(halves[1])), REPEAT_ONCE,
					  step->classes);
}

static NodeSet *
move_open(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate)
{
	Step *split;

	if (step->kind == STEP_GROUP)
		return step_group(tr, set, step);
	switch (step->axis)
	{
		case AXIS_SELF:
			return set_narrow(tr, set, classes_to_test(tr, step, set->classes));
		case AXIS_PARENT:
			return step_parent(tr, set, step, estimate);
		case AXIS_DESCENDANT_OR_SELF:
		case AXIS_ANCESTOR_OR_SELF:
			if ((split = split_or_self(tr, set, step)) != NULL)
				return apply_step(tr, set, split);
			if (step->axis == AXIS_DESCENDANT_OR_SELF)
				return step_descendant(tr, set, step, estimate);
			return step_ancestor(tr, set, step, estimate);
		case AXIS_DESCENDANT:
			return step_descendant(tr, set, step, estimate);
		case AXIS_ANCESTOR:
			return step_ancestor(tr, set, step, estimate);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return step_sibling(tr, set, step);
		case AXIS_FOLLOWING:
		case AXIS_PRECEDING:
			return step_across(tr, set, step);
		default:
			return step_child(tr, set, step, estimate);
	}
}

static bool
step_wanders(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	if (step->kind == STEP_AXIS && step->axis == AXIS_DESCENDANT)
		return classes_nest(map, from);
	return step->kind == STEP_GROUP || (step->axis != AXIS_SELF && !axis_is_child_like(step->axis));
}

/* The step's axis and node test. */
static NodeSet *
move(Translator *tr, NodeSet *set, Step *step)
{
	Bitmapset *scanned = set_is_complete(set) ? step_as_scan(tr, step, set->classes) : NULL;
	bool wandered = set->wandered || step_wanders(tr->map, step, set->classes);
	StepEstimate estimate;

	if (scanned != NULL)
	{
		if (step->axis == AXIS_DESCENDANT || step->axis == AXIS_DESCENDANT_OR_SELF)
			TRACE(tr, SECTION_STRATEGIES, "%s: scan, since the DTD proves that every one qualifies",
				  step_to_string(step));
		return targets_for(tr, set, scanned, step);
	}
	if (set_is_complete(set) && children_by_scan(tr, step, set_flow(tr, set)))
		return children_of_all(tr, set, step);
	if (set_is_complete(set) && step->kind == STEP_GROUP && step->repeat == REPEAT_ONCE)
		return step_group(tr, set, step);

	set = set_open(tr, set);
	if (set_is_empty(set))
		return set;
	if (list_length(set->block->ranges) >= MAX_BLOCK_RANGES)
		set = set_wrap(set, "nodes");
	estimate = estimate_step(tr, step, set_flow(tr, set));
	set = move_open(tr, set, step, &estimate);
	set->rows = estimate.rows;
	set->wandered = wandered;
	return set;
}

/* Keeps the nodes that are of these types or may have one below. */
static NodeSet *
prune_by_summary(Translator *tr, NodeSet *set, const Bitmapset *types)
{
	Term *below;

	set = set_open(tr, set);
	below = set_is_empty(set) ? NULL : summary_test(tr, set->node, types, true);
	return below != NULL ? set_select(set, term_or(class_test(tr, set->node, types), below)) : set;
}

NodeSet *
apply_step(Translator *tr, NodeSet *set, Step *step)
{
	bool single;
	double peers;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (set_is_empty(set) || bms_is_empty(step->useful) ||
		(step->kind == STEP_AXIS &&
		 !bms_overlap(step->useful, classes_related(tr->map, step->axis, set->classes))))
		return set_empty();

	single = set->single && step_is_single(tr->map, step, set->classes);
	peers = step->kind == STEP_AXIS ? estimate_step(tr, step, set_flow(tr, set)).peers : 0;
	if (step_is_positional(step))
		set = step_positional(tr, set, step);
	else
	{
		set = move(tr, set, step);
		set->single = false;
		if (step->toward != NULL)
			set = prune_by_summary(tr, set, step->toward);
		set = set_filter(tr, set, step->predicates);
	}
	set->single = single;
	set->peers = peers;
	set->parents = step->kind == STEP_AXIS && step->axis == AXIS_PARENT;
	return set;
}

NodeSet *
apply_steps(Translator *tr, NodeSet *set, List *steps)
{
	if (set_is_complete(set) && !set_is_empty(set))
	{
		List *turned = reroot_path(tr, set->classes, steps, set_share(tr, set));

		if (turned != NIL)
		{
			steps = turned;
			set = targets_for(tr, set, ((Step *) linitial(steps))->classes, linitial(steps));
		}
	}
	for (int i = 0; i < list_length(steps) && !set_is_empty(set); i++)
	{
		Step *step = list_nth(steps, i);
		Step *merged = i + 1 < list_length(steps)
						   ? skip_vertex(tr, set_flow(tr, set), step, list_nth(steps, i + 1))
						   : NULL;

		i += merged != NULL ? 1 : 0;
		set = apply_step(tr, set, merged != NULL ? merged : step);
	}
	return set;
}
