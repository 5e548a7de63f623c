/*
 * descendant.c
 *	  "//" as an interval join or as a closure.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "paths/cache.h"
#include "translate/nodeset.h"

/* A path expression with more edges, written out, costs more to plan than it saves. */
#define MAX_EXPRESSION_EDGES 40

static bool
may_nest(const Translator *tr, const NodeSet *set)
{
	return !set->single && set->peers <= 0 && classes_nest(tr->map, set->classes);
}

/* Drops the nodes that lie inside another of the set: they would only find the same again. */
static NodeSet *
keep_outermost(Translator *tr, NodeSet *set)
{
	Term *reach = term_window("max", list_make1(field(tr, set->node, FIELD_LAST)), NIL,
							  list_make1(sort_key(field(tr, set->node, FIELD_ID), false)));

	reach->earlier_rows = true;
	set = set_wrap(set, "contexts");
	reach = range_export(linitial(set->block->ranges), "reach", reach);
	return set_select(set, term_not(term_operator(field(tr, set->node, FIELD_ID), "<=", reach)));
}

/* Can a target lie within an inlined context node, and so in a row that begins before it? */
static bool
shares_row(const ClassMap *map, const Bitmapset *contexts, const Bitmapset *targets)
{
	for_each_member(type, classes_owners(map, targets))
		for (int above = type; type_host(map, above) != above;
			 above = bms_singleton_member(map->graph->types[above].parents))
			if (bms_is_member(above, contexts))
				return true;
	return false;
}

static NodeSet *
probe_intervals(Translator *tr, NodeSet *set, const Step *step)
{
	bool or_self = step->axis == AXIS_DESCENDANT_OR_SELF;
	bool in_row = shares_row(tr->map, set->classes, step->classes);
	Link link = {.kind = LINK_RANGE};
	Term *id;

	if (may_nest(tr, set))
		set = keep_outermost(tr, set);
	id = field(tr, set->node, FIELD_ID);
	link.possible = classes_related(tr->map, AXIS_DESCENDANT, set->classes);
	if (or_self)
		link.possible = bms_add_members(link.possible, set->classes);
	link.low = term_plus(id, or_self ? -1 : 0);
	link.high = field(tr, set->node, FIELD_LAST);
	link.low_holder = in_row ? field(tr, set->node, FIELD_ROW) : id;

	/* With nothing to join, one fence is enough, and lets an index give the order. */
	link.fenced = set->block->ranges != NIL;
	set->block->fenced |= !link.fenced;
	set = set_with(set, link_nodes(tr, set->block, &link, step->classes, step->useful));
	if (!set_is_empty(set) &&
		(in_row || (or_self && bms_overlap(set->classes, tr->map->of_kind[CLASS_TEXT]))))
	{
		id = field(tr, set->node, FIELD_ID);
		set = set_select(
			set, term_and(term_operator(id, ">", link.low), term_operator(id, "<=", link.high)));
	}
	return set;
}

static Step *
child_step(Translator *tr, Bitmapset *classes, Bitmapset *toward)
{
	Step *step = make_step(tr->map, AXIS_CHILD, classes);

	step->toward = toward;
	return step;
}

typedef struct Walks
{
	Translator *tr;
	const PathExpression *expression;
	Bitmapset *toward;
	int at; /* the type at which the steps so far end */
} Walks;

static List *walk_steps(Walks *walks, int index, bool in_closure);

static List *
walk_branches(Walks *walks, int index, bool in_closure)
{
	const PathTerm *term = &walks->expression->terms[index];
	int start = walks->at;
	List *branches;

	if (term->op != PATH_UNION)
		return list_make1(walk_steps(walks, index, in_closure));
	branches = walk_branches(walks, term->left, in_closure);
	walks->at = start;
	return list_concat(branches, walk_branches(walks, term->right, in_closure));
}

/* A path expression as steps of regular XPath. */
static List *
walk_steps(Walks *walks, int index, bool in_closure)
{
	const PathTerm *term = &walks->expression->terms[index];
	bool repeats = term->op == PATH_STAR;
	List *parts;

	check_stack_depth();
	switch (term->op)
	{
		case PATH_EDGE:
			walks->at = term->right;
			return list_make1(child_step(walks->tr, bms_make_singleton(term->right),
										 in_closure ? walks->toward : NULL));
		case PATH_CONCAT:
			parts = walk_steps(walks, term->left, in_closure);
			return list_concat(parts, walk_steps(walks, term->right, in_closure));
		case PATH_UNION:
		case PATH_STAR:
			parts = walk_branches(walks, repeats ? term->left : index, in_closure || repeats);
			return list_make1(make_group(parts, repeats ? REPEAT_STAR : REPEAT_ONCE,
										 bms_make_singleton(walks->at)));
		default:
			return NIL;
	}
}

/* The steps of Chen's expression, from one type to one type or to its leaves; else NIL. */
static List *
steps_by_expression(Translator *tr, const Bitmapset *from, const Step *step, Bitmapset *targets)
{
	Walks walks = {tr, NULL, classes_owners(tr->map, targets)};
	bool to_leaves = !bms_overlap(targets, tr->map->of_kind[CLASS_ELEMENT]);
	int target;
	List *steps;

	if (!bms_get_singleton_member(from, &walks.at) ||
		!bms_get_singleton_member(walks.toward, &target) ||
		(!to_leaves && bms_membership(targets) != BMS_SINGLETON))
		return NIL;
	walks.expression =
		cached_path_expression(tr->map->graph, walks.at, target, MAX_EXPRESSION_EDGES);
	if (walks.expression == NULL)
		return NIL;
	steps = walk_steps(&walks, walks.expression->nterms - 1, false);
	if (to_leaves)
		return lappend(steps, child_step(tr, targets, NULL));
	if (step->axis == AXIS_DESCENDANT && bms_is_member(target, from))
	{
		/* The expression takes the empty walk too. */
		if (list_length(steps) != 1 || ((Step *) linitial(steps))->repeat != REPEAT_STAR)
			return NIL;
		((Step *) linitial(steps))->repeat = REPEAT_PLUS;
	}
	return steps;
}

/* One recursion over all edges on the way, as in SQLGen-R. */
static List *
steps_by_edges(Translator *tr, const Bitmapset *from, const Step *step, Bitmapset *targets)
{
	const ClassMap *map = tr->map;
	Bitmapset *way =
		bms_int_members(classes_above(map, targets), classes_related(map, AXIS_DESCENDANT, from));
	Step *down = child_step(tr, way, classes_owners(map, targets));
	List *last = list_make1(child_step(tr, targets, NULL));

	if (step->axis == AXIS_DESCENDANT_OR_SELF)
	{
		Step *descend = step_on_axis(step, AXIS_DESCENDANT);

		descend->predicates = NIL;
		return list_make1(make_group(
			list_make2(list_make1(make_step(map, AXIS_SELF, targets)), list_make1(descend)),
			REPEAT_ONCE, targets));
	}
	return lcons(make_group(list_make1(list_make1(down)), REPEAT_STAR, bms_union(way, from)), last);
}

static NodeSet *
descend_by_closure(Translator *tr, NodeSet *set, const Step *step, const char *reason)
{
	Bitmapset *targets =
		classes_to_test(tr, step, classes_related(tr->map, step->axis, set->classes));
	List *steps;

	steps = steps_by_expression(tr, set->classes, step, targets);
	if (steps != NIL)
		TRACE(tr, SECTION_STRATEGIES, "%s: closure downward by the path expression %s, %s",
			  step_to_string(step), xpath_to_string(make_path(steps)), reason);
	else
	{
		steps = steps_by_edges(tr, set->classes, step, targets);
		TRACE(tr, SECTION_STRATEGIES, "%s: closure downward over all edges on the way, %s",
			  step_to_string(step), reason);
	}
	return apply_steps(tr, set, steps);
}

NodeSet *
step_descendant(Translator *tr, NodeSet *set, Step *step, StepEstimate *estimate)
{
	Strategy strategy = tr->settings.strategy;
	const char *reason = "as xpra.descendant_strategy asks";
	double interval;

	set = set_narrow(tr, set, tr->map->of_kind[CLASS_ELEMENT]);
	if (set_is_empty(set))
		return set;
	if (may_nest(tr, set))
		estimate->probe += set->rows * COST_SORT;
	interval = fmin(estimate->probe, estimate->filter);
	if (strategy == STRATEGY_AUTO && tr->request->explain)
		reason = explain_estimate(estimate, set->rows);

	if (strategy == STRATEGY_CLOSURE ||
		(strategy == STRATEGY_AUTO && prefer(tr, estimate->closure, interval)))
		return descend_by_closure(tr, set, step, reason);
	set->effort.blind = true;
	if (prefer(tr, estimate->filter + COST_SET_UP / set->effort.loops, estimate->probe))
	{
		TRACE(tr, SECTION_STRATEGIES, "%s: interval join by a scan of the targets, %s",
			  step_to_string(step), reason);
		return step_by_filter(tr, set, step);
	}
	TRACE(tr, SECTION_STRATEGIES, "%s: interval join by an index range for each context node, %s",
		  step_to_string(step), reason);
	return probe_intervals(tr, set, step);
}
