/*
 * method.c
 *	  Chooses the method for one step.
 *
 * A join is left to PostgreSQL if it can estimate both sides.  Otherwise the compiler picks among
 * methods that are all linear, so a wrong estimate costs a factor and never a square.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/estimate.h"

/* Of the targets that the schema allows below a context node, but does not force there. */
#define FRACTION_BELOW 0.4

/* A scan costs this much more if each row is searched for in a gathered set. */
#define SEMIJOIN_OVERHEAD 1.3

/* A probe must seem this much cheaper than a scan before the join is taken from PostgreSQL. */
#define PROBE_MARGIN 1.5

bool
prefer(Compiler *cc, double cost, double other_cost)
{
	if (cc->settings.seed != 0 && !isinf(cost) && !isinf(other_cost))
		return pg_prng_bool(&cc->random);
	return cost < other_cost;
}

JoinKind
step_join_kind(const Compiler *cc, const Step *step, const Bitmapset *from)
{
	if (step->kind != STEP_AXIS)
		return JOIN_OPAQUE;
	return cc->access->join_kind(cc, step->axis, from, step->useful);
}

Bitmapset *
step_as_scan(const Compiler *cc, const Step *step, const Bitmapset *from)
{
	if (step->kind != STEP_AXIS)
		return NULL;
	if (step->axis == AXIS_SELF)
		return bms_intersect(step->classes, from);
	if (cc->settings.strategy != STRATEGY_AUTO && !axis_is_child_like(step->axis))
		return NULL;
	if (classes_always_under(cc->map, step->axis, from, step->classes))
		return step->classes;
	return classes_always_under(cc->map, step->axis, from, step->useful) ? step->useful : NULL;
}

/* The children of nodes that are disjoint are disjoint too. */
bool
step_stays_disjoint(const Compiler *cc, const Proved *from, const Step *step)
{
	return step->kind == STEP_AXIS && (axis_is_child_like(step->axis) || step->axis == AXIS_SELF) &&
		   (from->at_most_one || from->disjoint || !classes_nest(cc->map, possible_classes(from)));
}

bool
summary_decides(const Compiler *cc, const Step *step, const Bitmapset *from)
{
	return (has_axis(step, AXIS_CHILD) || has_axis(step, AXIS_DESCENDANT)) &&
		   step->predicates == NIL &&
		   cc->access->has_summary(cc, from, step->useful, step->axis == AXIS_DESCENDANT);
}

/* Pairs of a node of "upper" and a node of "lower" inside it. */
static double
count_enclosed(Compiler *cc, const Bitmapset *upper, const Bitmapset *lower)
{
	double pairs = count_nodes(cc, lower);

	if (!classes_always_under(cc->map, AXIS_DESCENDANT, upper, lower))
		pairs *= FRACTION_BELOW;
	return classes_nest(cc->map, upper) ? 2 * pairs : pairs;
}

/* How many nodes of "to" are on the axis of one node of "from". */
static double
fan_out(Compiler *cc, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	double contexts = count_nodes(cc, from);

	switch (axis)
	{
		case AXIS_SELF:
			return count_nodes(cc, bms_intersect(from, to)) / contexts;
		case AXIS_PARENT:
			return fmin(cc->access->count_children(cc->source, to, from) / contexts, 1);
		case AXIS_DESCENDANT:
			return count_enclosed(cc, from, to) / contexts;
		case AXIS_ANCESTOR:
			return count_enclosed(cc, to, from) / contexts;
		case AXIS_DESCENDANT_OR_SELF:
			return fan_out(cc, AXIS_DESCENDANT, from, to) + fan_out(cc, AXIS_SELF, from, to);
		case AXIS_ANCESTOR_OR_SELF:
			return fan_out(cc, AXIS_ANCESTOR, from, to) + fan_out(cc, AXIS_SELF, from, to);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return fmin(cc->access->count_siblings(cc->source, to), count_nodes(cc, to)) / 2;
		case AXIS_FOLLOWING:
		case AXIS_PRECEDING:
			return count_nodes(cc, to) / count_documents(cc) / 2;
		default:
			return fmin(cc->access->count_children(cc->source, from, to) / contexts,
						classes_one_child(cc->map, from, to) ? 1 : INFINITY);
	}
}

/* a[parent::b] is b/a, as a path that was turned round has it.  Returns 0 for any other step. */
static double
count_by_parent_test(Compiler *cc, const Step *step)
{
	ListCell *cell;

	foreach(cell, step->predicates)
	{
		const Expression *path = lfirst(cell);
		const Step *up = is_relative_path(path) ? linitial(path->steps) : NULL;

		if (up != NULL && has_axis(up, AXIS_PARENT) && !classes_nest(cc->map, up->useful))
			return cc->access->count_children(cc->source, up->useful, step->useful);
	}
	return 0;
}

AxisEstimate
estimate_axis(Compiler *cc, const SetProperties *from, const Step *step)
{
	const Bitmapset *classes = from->proved.classes;
	const Bitmapset *to = step->useful;
	double unfiltered = from->estimated.unfiltered;
	double fan = fan_out(cc, step->axis, classes, to);
	AxisEstimate estimate = {
		{step->axis, classes, to, from->estimated.rows, .loops = from->evaluation.loops}};

	if (from->estimated.of_parents && !is_of_rows(cc) &&
		(step->axis == AXIS_CHILD || step->axis == AXIS_DESCENDANT))
		fan = fmax(fan, fan_out(cc, AXIS_FOLLOWING_SIBLING, to, to) * 2);
	if (!classes_nest(cc->map, classes))
		unfiltered = count_nodes(cc, classes);
	else if (unfiltered > 0 && step->axis == AXIS_DESCENDANT)
		/* The outermost nodes of a recursive type hold far more than the average one. */
		fan *= fmax(count_nodes(cc, classes) / unfiltered / 2, 1);
	else if (unfiltered > 0 && step->axis == AXIS_CHILD)
		/* And if they are few, the large families may all be theirs. */
		fan = fmax(fan, fmin(fan * count_nodes(cc, classes) / fmax(unfiltered, 1),
							 cc->access->count_siblings(cc->source, to) / fmax(unfiltered, 1)));
	if (axis_is_child_like(step->axis) || step->axis == AXIS_SELF)
		estimate.unfiltered = unfiltered * fmax(fan, 1e-9);
	if (estimate.unfiltered == 0)
		estimate.unfiltered =
			is_of_rows(cc) ? rows_at_level(cc, step) : count_by_parent_test(cc, step);
	estimate.size.fan_out = fan;
	estimate.size.rows = fmin(from->estimated.rows * fan, count_nodes(cc, to));
	return estimate;
}

static void
cost_branches(Compiler *cc, const SetProperties *from, const Step *step, MethodChoice *choice)
{
	SetProperties start = some_nodes(step->classes, choice->contexts, from->estimated.fraction);
	bool among_rows = is_of_rows(cc) && step->repeat != REPEAT_ONCE;
	double cost = 0;
	ListCell *cell;

	if (is_of_rows(cc))
		start.evaluation = from->evaluation;
	if (among_rows)
	{
		start.estimated.rows +=
			rows_in_closure(cc, from, steps_go_down(step->branches), step->classes);
		start.evaluation.depth++;
	}
	foreach(cell, step->branches)
	{
		PathEstimate branch = estimate_steps(cc, start, lfirst(cell));

		choice->rows += branch.rows;
		cost += branch.cost;
	}
	if (among_rows)
	{
		choice->rows = start.estimated.rows;
		cost += COST_ROUND + choice->rows * COST_SORT;
	}
	else if (step->repeat != REPEAT_ONCE)
	{
		choice->rows = (choice->contexts + choice->rows) * 2;
		cost = cost * 2 + choice->rows * COST_ROUND;
	}
	choice->costs[METHOD_BRANCHES] = cost;
}

/* The costs of the methods that start from the context nodes. */
static void
cost_methods(Compiler *cc, const SetProperties *from, const Step *step, MethodChoice *choice)
{
	const Proved *proved = &from->proved;
	StepSize size = estimate_axis(cc, from, step).size;
	double *costs = choice->costs;

	choice->rows = size.rows;
	if (step_join_kind(cc, step, proved->classes) == JOIN_NOT_NEEDED)
	{
		costs[METHOD_PROBE] = 0;
		return;
	}
	cc->access->step_costs(cc, &size, costs);

	/* Context nodes that lie inside others are first sorted out. */
	if (axis_is_descendant(step->axis) && !proved->at_most_one && !proved->disjoint &&
		classes_nest(cc->map, proved->classes))
		costs[METHOD_PROBE] += size.contexts * COST_SORT;
	if (!axis_is_sideways(step->axis) && size.contexts <= cc->source->max_gathered &&
		cc->access->can_semijoin(cc, step->classes, axis_inverse(step->axis), proved->classes))
		costs[METHOD_SEMIJOIN] =
			size.contexts * COST_GATHER +
			estimate_scan(cc, step->useful, step->predicates, from->estimated.fraction) *
				SEMIJOIN_OVERHEAD;
}

/* Siblings are found as the children of the context node's parent. */
static bool
planner_can_choose(const Compiler *cc, const SetProperties *from, const Step *step)
{
	const Bitmapset *classes = from->proved.classes;

	if (from->evaluation.opaque)
		return false;
	if (axis_is_sibling(step->axis))
		return cc->access->join_kind(
				   cc, AXIS_CHILD,
				   classes_parents(cc->map, bms_difference(classes, cc->map->attached)),
				   step->useful) != JOIN_OPAQUE;
	return step_join_kind(cc, step, classes) != JOIN_OPAQUE;
}

bool
must_be_closure(const Compiler *cc, const Step *step)
{
	return cc->settings.strategy == STRATEGY_CLOSURE && step->kind == STEP_AXIS &&
		   (axis_is_descendant(step->axis) || axis_is_ancestor(step->axis));
}

static Method
cheapest_method(Compiler *cc, const SetProperties *from, const Step *step, MethodChoice *choice)
{
	Strategy strategy = cc->settings.strategy;
	bool down = axis_is_descendant(step->axis);
	double least = INFINITY;
	Method best = METHOD_PROBE;

	if (must_be_closure(cc, step))
	{
		choice->forced = true;
		return METHOD_CLOSURE;
	}
	choice->forced = strategy == STRATEGY_INTERVAL && down;
	for (Method method = METHOD_PROBE; method <= METHOD_CLIMB; method++)
	{
		double cost = choice->costs[method];

		if (method == METHOD_SEMIJOIN)
			cost += COST_SET_UP / choice->loops;
		if (!(choice->forced && method == METHOD_CLOSURE) && prefer(cc, cost, least))
		{
			least = cost;
			best = method;
		}
	}
	return best;
}

/* Is a scan of the children cheaper than one of the parents, and a lookup for each? */
static bool
prefer_scan_by_parent(Compiler *cc, const SetProperties *from, const Step *step,
					  const MethodChoice *choice)
{
	const Bitmapset *parents = from->proved.classes;
	double fraction = from->estimated.fraction;

	return step_join_kind(cc, step, parents) == JOIN_NOT_NEEDED ||
		   prefer(cc, estimate_scan(cc, step->useful, step->predicates, fraction),
				  COST_SET_UP + estimate_scan(cc, parents, NIL, fraction) +
					  choice->costs[METHOD_PROBE]);
}

/* PostgreSQL costs a lookup as a read from disk, and so scans a table for a few hundred of its
 * rows. */
static bool
few_probes_suffice(Compiler *cc, const SetProperties *from, const Step *step,
				   const MethodChoice *choice)
{
	return choice->loops <= 1 && choice->contexts > 1 && cc->request->kind != QUERY_MATCH &&
		   step_join_kind(cc, step, from->proved.classes) == JOIN_ESTIMABLE &&
		   prefer(cc, choice->costs[METHOD_PROBE] * PROBE_MARGIN,
				  estimate_scan(cc, step->useful, step->predicates, from->estimated.fraction));
}

/* The two scans cost nothing yet: that depends on the steps and predicates that follow. */
MethodChoice
choose_method(Compiler *cc, const SetProperties *from, const Step *step)
{
	const Bitmapset *all_of = from->proved.all_of;
	MethodChoice choice = {.loops = from->evaluation.loops, .contexts = from->estimated.rows};

	for (Method method = 0; method < NUM_METHODS; method++)
		choice.costs[method] = INFINITY;
	if (step->kind == STEP_GROUP)
	{
		choice.method = METHOD_BRANCHES;
		cost_branches(cc, from, step, &choice);
		return choice;
	}
	if (all_of != NULL && step_as_scan(cc, step, all_of) != NULL)
	{
		choice.method = METHOD_SCAN;
		choice.costs[METHOD_SCAN] = 0;
		choice.rows = count_nodes(cc, step->useful) * from->estimated.fraction;
		return choice;
	}

	if (is_of_rows(cc))
	{
		choose_row_method(cc, from, step, &choice);
		return choice;
	}
	cost_methods(cc, from, step, &choice);
	if (all_of != NULL && axis_is_child_like(step->axis) &&
		prefer_scan_by_parent(cc, from, step, &choice))
	{
		choice.method = METHOD_SCAN_BY_PARENT;
		choice.costs[METHOD_SCAN_BY_PARENT] = 0;
		choice.rows = cc->access->count_children(cc->source, from->proved.classes, step->useful) *
					  from->estimated.fraction;
	}
	else if (planner_can_choose(cc, from, step) && !few_probes_suffice(cc, from, step, &choice))
	{
		choice.method = METHOD_JOIN;
		choice.costs[METHOD_JOIN] = fmin(choice.costs[METHOD_PROBE], choice.costs[METHOD_SEMIJOIN]);
	}
	else
		choice.method = cheapest_method(cc, from, step, &choice);
	return choice;
}
