/*
 * row_costs.c
 *	  Chooses the method for a step among the rows of users' tables, and estimates their closures.
 *
 * No statistics tell how deep a hierarchy is, or how much lies under one row.  But the rows that
 * child steps reach from the root share all of it, and any other has a few times its own share
 * below it.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/estimate.h"
#include "compile/cost/reverse.h"

/* How many ancestors a row of a recursive type is taken to have. */
#define ROW_DEPTH 8

/* Whoever asks for the rows that lack something expects some. */
#define MIN_NEGATED_SELECTIVITY 0.01

/* A row in a fixpoint, apart from finding it. */
#define COST_VISIT 0.4

/* Starting a subquery again, for the next context node. */
#define COST_RESTART 3.0

/*
 * The part of all that lies below such nodes which lies below these.  A query that names a few rows
 * seldom names leaves, so those get more than the average.
 */
static double
share_below(Compiler *cc, const SetProperties *from)
{
	double all = count_nodes(cc, from->proved.classes);
	double contexts = from->estimated.rows;
	double share = contexts / all;

	if (bms_is_member(DOCUMENT_TYPE, from->proved.classes) && all > 1)
		share *= ROW_DEPTH;
	else if (classes_nest(cc->map, from->proved.classes))
		share = fmax(share * ROW_DEPTH,
					 from->estimated.unfiltered > 0 ? contexts / from->estimated.unfiltered : 0);
	if (from->evaluation.depth == 0 && classes_nest(cc->map, from->proved.classes))
		share = fmax(share, 1 / sqrt(all));
	return fmin(share, 1);
}

double
rows_in_closure(Compiler *cc, const SetProperties *from, bool down, const Bitmapset *classes)
{
	double all = count_nodes(cc, classes);

	if (down)
		return share_below(cc, from) * all;
	return fmin(from->estimated.rows *
					(classes_nest(cc->map, classes) ? ROW_DEPTH : bms_num_members(classes)),
				all);
}

Bitmapset *
types_on_the_way(const ClassMap *map, const Bitmapset *from, bool down, const Bitmapset *targets)
{
	Bitmapset *way = classes_related(map, down ? AXIS_DESCENDANT : AXIS_ANCESTOR, from);

	way = bms_int_members(way, map->of_kind[CLASS_ELEMENT]);
	return bms_intersect(
		way, classes_related(map, down ? AXIS_ANCESTOR_OR_SELF : AXIS_DESCENDANT_OR_SELF, targets));
}

static void
cost_closure(Compiler *cc, const SetProperties *from, const Step *step, MethodChoice *choice)
{
	bool down = axis_is_descendant(step->axis);
	const Bitmapset *classes = from->proved.classes;
	Bitmapset *way = types_on_the_way(cc->map, classes, down, step->useful);
	double visited = rows_in_closure(cc, from, down, way);
	StepSize rounds = {
		down ? AXIS_CHILD : AXIS_PARENT, bms_union(way, classes), way,
		choice->contexts + visited,		 .rows = visited,		  .loops = choice->loops};
	double costs[NUM_METHODS];

	choice->method = METHOD_CLOSURE;
	choice->rows = visited * count_nodes(cc, step->useful) / count_nodes(cc, way);
	if (!down && bms_is_member(DOCUMENT_TYPE, step->useful))
		choice->rows = fmax(choice->rows, 1);
	if (step->axis == AXIS_DESCENDANT_OR_SELF || step->axis == AXIS_ANCESTOR_OR_SELF)
		choice->rows += choice->contexts * count_nodes(cc, bms_intersect(classes, step->useful)) /
						count_nodes(cc, classes);
	choice->rows = fmin(choice->rows, count_nodes(cc, step->useful));
	cc->access->step_costs(cc, &rounds, costs);
	choice->costs[METHOD_CLOSURE] =
		COST_RESTART + fmin(costs[METHOD_PROBE], costs[METHOD_MAP]) + visited * COST_VISIT;
	if (bms_next_member(down ? classes : step->useful, DOCUMENT_TYPE) < 0)
		choice->costs[METHOD_CLOSURE] = down ? cc->access->scan_cost(cc, step->useful, 1) : 0;
}

/*
 * A join is left to PostgreSQL only if it is large, or part of xpra.match.  In a subquery it may
 * become a scan for each context node, unless an index serves it; a probe costs as much as a map if
 * none does.
 */
static bool
planner_should_join(Compiler *cc, const SetProperties *from, const Step *step,
					const MethodChoice *choice)
{
	const double *costs = choice->costs;

	if (from->evaluation.opaque || step_join_kind(cc, step, from->proved.classes) != JOIN_ESTIMABLE)
		return false;
	if (from->evaluation.depth > 0)
		return costs[METHOD_PROBE] != costs[METHOD_MAP];
	return cc->request->kind == QUERY_MATCH ||
		   prefer(cc, costs[METHOD_MAP], costs[METHOD_PROBE] * 4);
}

void
choose_row_method(Compiler *cc, const SetProperties *from, const Step *step, MethodChoice *choice)
{
	double *costs = choice->costs;
	StepSize size;

	if (axis_is_descendant(step->axis) || axis_is_ancestor(step->axis))
	{
		cost_closure(cc, from, step, choice);
		return;
	}
	size = estimate_axis(cc, from, step).size;
	choice->rows = size.rows;
	if (from->proved.all_of != NULL && axis_is_child_like(step->axis))
	{
		choice->method = METHOD_SCAN_BY_PARENT;
		costs[choice->method] = 0;
		return;
	}
	if (step_join_kind(cc, step, from->proved.classes) == JOIN_NOT_NEEDED)
		costs[METHOD_PROBE] = 0;
	else
		cc->access->step_costs(cc, &size, costs);
	costs[METHOD_JOIN] = fmin(costs[METHOD_PROBE], costs[METHOD_MAP]);
	if (costs[METHOD_JOIN] == 0 || planner_should_join(cc, from, step, choice))
		choice->method = METHOD_JOIN;
	else
		choice->method =
			prefer(cc, costs[METHOD_MAP], costs[METHOD_PROBE]) ? METHOD_MAP : METHOD_PROBE;
}

static bool
searches_below(List *steps)
{
	ListCell *cell;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (step->kind == STEP_AXIS ? axis_is_descendant(step->axis)
									: step->repeat != REPEAT_ONCE && steps_go_down(step->branches))
			return true;
	}
	return false;
}

/* The rows that [parent::a[parent::b]] pins to one level below the root, as a turned path has it.
 */
typedef struct Level
{
	double rows;		/* 0 for any other predicate */
	double selectivity; /* of the other predicates on the way up */
} Level;

static Level
level_of(Compiler *cc, const Expression *predicate, Bitmapset *classes)
{
	const Step *up = is_relative_path(predicate) && list_length(predicate->steps) == 1
						 ? linitial(predicate->steps)
						 : NULL;
	SetProperties parents;
	Level level = {0, 1};
	ListCell *cell;

	check_stack_depth();
	if (up == NULL || !has_axis(up, AXIS_PARENT) || bms_is_empty(up->useful))
		return level;
	parents = some_nodes(up->useful, 1, 1);
	if (!classes_nest(cc->map, up->useful))
		parents.estimated.unfiltered = count_nodes(cc, up->useful);
	foreach(cell, up->predicates)
	{
		Level above = level_of(cc, lfirst(cell), up->useful);

		if (above.rows > 0)
			parents.estimated.unfiltered = above.rows;
		level.selectivity *=
			above.rows > 0 ? above.selectivity : estimate_expression(cc, lfirst(cell))->selectivity;
	}
	if (parents.estimated.unfiltered > 0)
		level.rows =
			estimate_axis(cc, &parents, make_typed_step(cc->map, AXIS_CHILD, classes)).unfiltered;
	return level;
}

double
rows_at_level(Compiler *cc, const Step *step)
{
	double rows = 0;
	ListCell *cell;

	foreach(cell, step->predicates)
		rows = fmax(rows, level_of(cc, lfirst(cell), step->useful).rows);
	return rows;
}

/*
 * A predicate's own estimate is for the average row.  But far more lies below one near the root,
 * and every chain of ancestors passes through one.
 */
double
selectivity_among(Compiler *cc, const SetProperties *set, Expression *predicate)
{
	const ExpressionEstimate *estimate = estimate_expression(cc, predicate);
	double all;
	Level level;

	if (!is_of_rows(cc) || !classes_nest(cc->map, set->proved.classes))
		return estimate->selectivity;
	all = count_nodes(cc, set->proved.classes);
	level = level_of(cc, predicate, set->proved.classes);
	if (level.rows > 0)
		return level.selectivity * (set->estimated.of_parents
										? fmin(1.0 / ROW_DEPTH, level.rows / set->estimated.rows)
										: fmin(level.rows / all, 1));
	if (set->estimated.unfiltered == 0)
		return estimate->selectivity;
	if (is_call(predicate, FN_NOT))
		return fmax(1 - selectivity_among(cc, set, linitial(predicate->args)),
					MIN_NEGATED_SELECTIVITY);
	if (!is_relative_path(predicate) || !searches_below(predicate->steps))
		return estimate->selectivity;
	return fmax(1 - exp(-estimate->rows * all / set->estimated.unfiltered / ROW_DEPTH),
				estimate->selectivity);
}

double
part_to_first_node(PathEstimate path)
{
	return 1 / fmax(path.rows, 1);
}

double
cost_of_finding_contexts(Compiler *cc, const Step *step, Bitmapset *contexts)
{
	PathEstimate all;

	if (!can_reverse(cc, step, contexts) || steps_are_pinned(list_make1(unconstify(Step *, step))))
		return INFINITY;
	all = estimate_from_all(
		cc, step->useful,
		lcons(step_as_vertex(cc, step),
			  steps_back(cc, step, make_typed_step(cc->map, AXIS_SELF, contexts))),
		1);
	return all.rows <= cc->source->max_gathered ? COST_SET_UP + all.cost + all.rows * COST_SORT
												: INFINITY;
}
