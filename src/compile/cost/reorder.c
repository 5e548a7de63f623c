/*
 * reorder.c
 *	  Chooses the order in which a path's steps run, as a planner chooses the order of joins.
 *
 * The steps and path predicates of a path form a tree pattern, which can be matched from any of
 * its vertices: the arcs on the way there are turned round.  //a[p]//b[q] is
 * //b[q][ancestor::a[p]], and //a[.//b[q]] is //b[q]/ancestor::a.  An arc whose step counts
 * positions cannot be turned.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"
#include "compile/cost/choose.h"
#include "compile/cost/reverse.h"

#define MAX_CANDIDATES 24

/* Estimates are rough, and the path as written keeps its order: a change must gain so much. */
#define REQUIRED_GAIN 2

typedef struct Search
{
	Compiler *cc;
	PathEstimator estimate;
	double fraction;
	int candidates;
	double cost;
	double margin; /* a later start must cost less than this part of the best so far */
	List *best;	   /* starts with a self step; NIL for the path as written */
} Search;

static bool
is_selection(Expression *expr, void *unused)
{
	Selection selection;

	return as_selection(expr, &selection);
}

/* Under xpra.descendant_strategy = closure a path is turned only to seed it with a selection. */
static bool
may_start_at(const Compiler *cc, const Step *vertex, int nforward)
{
	for (int i = 0; i < nforward && cc->settings.strategy == STRATEGY_CLOSURE; i++)
		if (any_part(list_nth(vertex->predicates, i), true, is_selection, NULL))
			return true;
	return cc->settings.strategy != STRATEGY_CLOSURE;
}

/*
 * Tries to start at "vertex", whose predicates hold all that is asked of its nodes, and then inside
 * its first "nforward" predicates.  "tail" leads from it to the result.
 */
static void
consider(Search *search, const Step *vertex, int nforward, List *tail)
{
	Compiler *cc = search->cc;
	List *steps = lcons(step_as_vertex(cc, vertex), list_copy(tail));
	double cost;

	check_stack_depth();
	if (!may_start_at(cc, vertex, nforward) || ++search->candidates > MAX_CANDIDATES)
		return;
	cost = search->estimate(cc, vertex->classes, steps, search->fraction).cost;
	if (prefer(cc, cost, search->cost))
	{
		search->cost = cost * search->margin;
		search->best = steps;
	}
	for (int i = 0; i < nforward; i++)
	{
		Expression *predicate = list_nth(vertex->predicates, i);
		Step *inner;
		Step *back;

		if (!is_relative_path(predicate) ||
			!can_reverse(cc, linitial(predicate->steps), vertex->classes))
			continue;
		inner = fold_steps(predicate->steps);
		back = step_as_vertex(cc, vertex);
		back->predicates = list_delete_nth_cell(back->predicates, i);
		consider(search, inner, list_length(inner->predicates),
				 list_concat(steps_back(cc, inner, back), tail));
	}
}

/*
 * a[p][q] is a[p]/self::node()[q] if no position counts.  So a path can start inside "p", though
 * "q" can raise an error and must see only the nodes that all before it have left.
 */
static Step *
without_raising_predicates(Compiler *cc, Step *step, List **tail)
{
	int first = first_positional(step->predicates);
	Step *rest;

	if (step->kind != STEP_AXIS || first == 0 || first == list_length(step->predicates) ||
		any_counts_positions(step->predicates))
		return step;
	rest = make_typed_step(cc->map, AXIS_SELF, step->classes);
	rest->useful = step->useful;
	rest->predicates = list_copy_tail(step->predicates, first);
	*tail = lcons(rest, *tail);
	step = copy_step(step);
	step->predicates = list_copy_head(step->predicates, first);
	return step;
}

/*
 * Returns steps that lead from all nodes of the first one's classes to what "steps"
 * select from "start", which is all nodes of some classes.  NIL if the path is best left as it is.
 */
List *
cheapest_start(Compiler *cc, const SetProperties *start, List *steps, PathEstimator estimate,
			   double cost_to_beat, double margin)
{
	Search search = {cc, estimate, start->estimated.fraction, .cost = cost_to_beat,
					 .margin = margin};
	Step *previous = make_typed_step(cc->map, AXIS_SELF, start->proved.all_of);
	ListCell *cell;

	foreach(cell, steps)
	{
		List *tail = list_copy_tail(steps, foreach_current_index(cell) + 1);
		Step *step = without_raising_predicates(cc, lfirst(cell), &tail);
		Bitmapset *scanned =
			previous->predicates == NIL ? step_as_scan(cc, step, previous->classes) : NULL;
		Step *vertex = copy_step(step);

		if (scanned != NULL ? step_is_positional(step) : !can_reverse(cc, step, previous->classes))
			break;
		if (scanned != NULL)
		{
			vertex->classes = scanned;
			vertex->useful = bms_intersect(scanned, step->useful);
		}
		else
			vertex = step_with_predicate(
				step, make_typed_path(step->useful, steps_back(cc, step, previous)));
		consider(&search, vertex, list_length(step->predicates), tail);
		if (step != lfirst(cell))
			break;
		previous = step_as_vertex(cc, vertex);
	}
	return search.best;
}

/* turn-arcs: the same, for steps that run a row at a time. */
List *
turn_arcs(Compiler *cc, const SetProperties *start, List *steps)
{
	double cost;

	if (cc->settings.strategy == STRATEGY_INTERVAL || steps == NIL)
		return NIL;
	cost = estimate_from_all(cc, start->proved.all_of, steps, start->estimated.fraction).cost;
	return cheapest_start(cc, start, steps, estimate_from_all, (cost - COST_SET_UP) / REQUIRED_GAIN,
						  1);
}

static bool
can_skip(const Compiler *cc, const Bitmapset *from, const Step *step, const Step *next)
{
	return step->kind == STEP_AXIS && step->axis == AXIS_DESCENDANT && step->predicates == NIL &&
		   !bms_overlap(from, step->classes) && next->kind == STEP_AXIS &&
		   next->axis == AXIS_CHILD && !step_is_positional(next) &&
		   step_join_kind(cc, next, step->classes) != JOIN_NOT_NEEDED;
}

/*
 * skip-vertex: a//b/c is a//c[parent::b], since a node knows its parent's type.  Not so if an "a"
 * can be a "b", whose own children would then be found too, nor for a row with several parents.
 * Returns the step for the two, or NULL.
 */
Step *
skip_vertex(Compiler *cc, const SetProperties *from, Step *step, Step *next)
{
	Step *merged;

	if (!cc->settings.rewrites || cc->settings.strategy == STRATEGY_CLOSURE || is_of_rows(cc) ||
		!can_skip(cc, possible_classes(&from->proved), step, next) ||
		(from->proved.all_of != NULL && step_as_scan(cc, step, from->proved.all_of) != NULL))
		return NULL;
	merged = step_with_predicate(
		step_on_axis(next, AXIS_DESCENDANT),
		make_typed_path(next->classes, list_make1(step_on_axis(step, AXIS_PARENT))));
	if (!prefer(cc, estimate_steps(cc, *from, list_make1(merged)).cost,
				estimate_steps(cc, *from, list_make2(step, next)).cost + COST_SET_UP))
		return NULL;
	return merged;
}
