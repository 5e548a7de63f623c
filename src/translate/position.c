/*
 * position.c
 *	  Predicates that count positions.
 */
#include "postgres.h"

#include "translate/nodeset.h"

/* The groups within which positions count. */
typedef enum Grouping
{
	GROUP_ALL,
	GROUP_PARENT,
	GROUP_DOCUMENT,
	GROUP_EACH /* every node is alone */
} Grouping;

static Term *
stored_position_test(Translator *tr, const Focus *focus, XPath *predicate)
{
	Term *stored = field(tr, focus->node, FIELD_POSITION);
	Focus numbered = *focus;
	PositionRange range;

	if (position_range(predicate, &range) && range.first < 0)
		return term_operator(stored, "<", term_integer(0));
	if (position_range(predicate, &range) && range.first == range.last)
		return term_in(stored, list_make2(term_integer(range.first), term_integer(-range.first)));
	numbered.position = term_call("abs", stored);
	if (predicate->type != VALUE_NUMBER)
		return as_boolean(tr, &numbered, predicate);
	return term_operator(numbered.position, "=", as_number(tr, &numbered, predicate));
}

Term *
predicate_test(Translator *tr, const Focus *focus, XPath *predicate)
{
	if (predicate->stored_position)
		return stored_position_test(tr, focus, predicate);
	if (predicate->type == VALUE_NUMBER)
		return term_operator(focus->position, "=", as_number(tr, focus, predicate));
	return as_boolean(tr, focus, predicate);
}

static List *
group_keys(Translator *tr, Binding *node, Grouping grouping)
{
	if (grouping == GROUP_PARENT)
		return varying_terms(
			list_make2(field(tr, node, FIELD_PARENT_ROW), field(tr, node, FIELD_PARENT_LABEL)));
	return grouping == GROUP_DOCUMENT ? list_make1(document_start(tr, node)) : NIL;
}

static List *
axis_order(Translator *tr, Binding *node, bool backward)
{
	List *keys = order_keys(tr, node);

	((SortKey *) linitial(keys))->descending = backward;
	return keys;
}

/* One node of each group: the one at "position", which must be 1 if there are several groups. */
static NodeSet *
keep_one(Translator *tr, NodeSet *set, List *keys, int position, bool backward)
{
	Rel *block = set->block;
	ListCell *cell;

	foreach(cell, keys)
		block->order = lappend(block->order, sort_key(lfirst(cell), false));
	block->order = list_concat(block->order, axis_order(tr, set->node, backward));
	block->distinct_on = keys;
	block->first_only = keys == NIL;
	block->skip = position - 1;
	set->rows = keys == NIL ? fmin(set->rows, 1) : set->rows / 2;
	return set_wrap(set, "chosen");
}

static NodeSet *
keep_numbered(Translator *tr, NodeSet *set, List *keys, XPath *predicate, bool backward)
{
	Term *position = term_window("row_number", NIL, keys, axis_order(tr, set->node, backward));
	PositionRange range;
	Range *numbered;
	Focus *focus;

	set = set_wrap(set, "numbered");
	numbered = linitial(set->block->ranges);
	focus = focus_on(set);
	focus->position = range_export(numbered, "place", position);
	if (uses_function(predicate, FN_LAST))
		focus->size = range_export(numbered, "size", term_window("count", NIL, keys, NIL));
	set->rows /= 2;

	/* Integers let the window stop early. */
	if (position_range(predicate, &range) && range.first > 0)
		return set_select(
			set, term_operator(focus->position,
							   range.first == range.last ? "=" : "<=", term_integer(range.last)));
	return set_select(set, predicate_test(tr, focus, predicate));
}

static NodeSet *
filter_in_order(Translator *tr, NodeSet *set, List *predicates, Grouping grouping, bool backward)
{
	ListCell *cell;

	foreach(cell, predicates)
	{
		XPath *predicate = lfirst(cell);
		PositionRange range;
		bool one = position_range(predicate, &range) && range.first == range.last;
		List *keys;

		set = set_open(tr, set);
		if (set_is_empty(set))
			break;
		if (!is_positional(predicate) || grouping == GROUP_EACH)
		{
			set = set_filter(tr, set, list_make1(predicate));
			continue;
		}
		keys = group_keys(tr, set->node, grouping);
		if (one && (keys == NIL || range.first <= 1))
			set = keep_one(tr, set, keys, Max(range.first, 1), backward != (range.first < 0));
		else
			set = keep_numbered(tr, set, keys, predicate, backward);
		set->effort.blind = true;
		set->single |= one && grouping == GROUP_ALL;
		if (one)
			grouping = GROUP_EACH;
	}
	return set;
}

NodeSet *
filter_in_document_order(Translator *tr, NodeSet *set, List *predicates, bool per_document)
{
	if (first_positional(predicates) == list_length(predicates))
		return set_filter(tr, set, predicates);
	return filter_in_order(tr, set, predicates,
						   set->single						   ? GROUP_EACH
						   : per_document && tr->scope == NULL ? GROUP_DOCUMENT
															   : GROUP_ALL,
						   false);
}

static bool
can_list_above(const Translator *tr, Step *step)
{
	return step->kind == STEP_AXIS &&
		   (step->axis == AXIS_ANCESTOR || step->axis == AXIS_ANCESTOR_OR_SELF) &&
		   bms_is_subset(step->classes, tr->map->of_kind[CLASS_ELEMENT]) &&
		   !steps_use_node_variable(list_make1(step));
}

/* Is it cheaper to list all candidates once than to look along the axis from each context node? */
static bool
worth_picking(Translator *tr, const NodeSet *set, Step *candidates, List *predicates)
{
	PositionRange range;
	StepEstimate estimate;
	double each;
	Flow all;

	if (!(can_list(candidates) || can_list_above(tr, candidates)) ||
		!position_range(linitial(predicates), &range) ||
		(range.first != range.last &&
		 first_positional(list_copy_tail(predicates, 1)) < list_length(predicates) - 1))
		return false;
	estimate = estimate_step(tr, candidates, (Flow){set->classes, false, tr->share, 1});
	each = fmin(estimate.probe, estimate.climb) + COST_PROBE;
	all = estimate_from_all(tr, candidates->classes,
							list_make1(step_on_axis(candidates, AXIS_SELF)), tr->share);
	if (all.rows > MAX_GATHERED)
		return false;
	return prefer(tr, COST_SET_UP + all.cost + all.rows * COST_SORT,
				  set->effort.loops * set->rows * (each - 2 * COST_PROBE));
}

static NodeSet *
pick_from_list(Translator *tr, NodeSet *set, Step *candidates, XPath *predicate)
{
	NodeSet *all = set_complete(tr, candidates->classes, candidates->classes, NULL);
	Link link = {.kind = LINK_NODE, .fenced = true};
	bool single = set->single;
	PositionRange range;
	List *arguments;
	Range *picked;

	all = set_open(tr, apply_steps(tr, all, list_make1(step_on_axis(candidates, AXIS_SELF))));
	if (set_is_empty(all))
		return all;
	link.possible = all->classes;
	position_range(predicate, &range);
	arguments = gather_axis(tr, set->node, candidates->axis, all, false);
	arguments =
		lappend(arguments, term_boolean(axis_is_reverse(candidates->axis) != (range.first < 0)));
	arguments = lappend(arguments, term_integer(abs(range.first)));
	arguments = lappend(arguments, term_integer(abs(range.last)));
	arguments = lappend(arguments, can_list_above(tr, candidates) ? field(tr, set->node, FIELD_ID)
																  : term_integer(0));
	picked = rel_join(set->block, range_function(term_call_list("xpra.pick", arguments), "picked"));

	link.id = term_column(picked, "id");
	link.row = term_column(picked, "row_id");
	link.label = term_column(picked, "label");
	set = set_with(set, link_nodes(tr, set->block, &link, link.possible, link.possible));
	set->single = false;
	set->wandered = set->effort.blind = true;
	return single ? set : set_distinct(tr, set);
}

NodeSet *
step_positional(Translator *tr, NodeSet *set, const Step *step)
{
	int first = first_positional(step->predicates);
	List *predicates = list_copy_tail(step->predicates, first);
	Step *candidates = copy_step(step);
	bool by_axis = step->kind == STEP_AXIS;
	bool backward = by_axis && axis_is_reverse(step->axis);
	bool single = set->single;

	candidates->predicates = list_truncate(candidates->predicates, first);
	if (by_axis && (step->axis == AXIS_SELF || step->axis == AXIS_PARENT))
		return filter_in_order(tr, apply_step(tr, set, candidates), predicates, GROUP_EACH, false);
	if (by_axis && (axis_is_child_like(step->axis) || step->by_parent))
		return filter_in_order(tr, apply_step(tr, set, candidates), predicates,
							   single && !step->by_parent ? GROUP_ALL : GROUP_PARENT, false);

	set = set_open(tr, set);
	if (set_is_empty(set))
		return set;
	if (by_axis && !single && position_is_monotone(linitial(predicates), step->axis) &&
		first_positional(list_copy_tail(predicates, 1)) == list_length(predicates) - 1)
		return filter_in_order(tr, apply_step(tr, set, candidates), predicates,
							   step->axis <= AXIS_PRECEDING_SIBLING ? GROUP_PARENT : GROUP_DOCUMENT,
							   backward);
	if (worth_picking(tr, set, candidates, predicates))
		return filter_in_order(tr, pick_from_list(tr, set, candidates, linitial(predicates)),
							   list_copy_tail(predicates, 1), GROUP_EACH, false);
	if (single)
		return filter_in_order(tr, apply_step(tr, set, candidates), predicates, GROUP_ALL,
							   backward);

	/* Positions count for each context node apart. */
	return set_distinct(
		tr,
		set_join(set, filter_in_order(
						  tr, apply_step(tr, set_at(set->node, focus_on(set)->effort), candidates),
						  predicates, GROUP_ALL, backward)));
}
