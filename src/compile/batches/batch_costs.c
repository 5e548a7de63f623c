/*
 * batch_costs.c
 *	  What a path costs on batches.  It decides only the vertex at which the path starts.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"
#include "compile/batches/batches.h"
#include "store/packed/packer.h"

/* In the units of access.h. */
#define COST_OPEN_WINDOW 1.5
#define COST_SEARCH_WINDOW 0.2 /* for some bytes, in a small one */
#define COST_VISIT_WINDOW 1.0  /* by one more step */
#define COST_PASS_NODE 0.004   /* that a step finds in a run, and drops */
#define COST_TAKE_NODE 0.008
#define COST_ROW 0.2 /* a node that SQL tests */

/* A document with no more nodes than this is likely to lie in its row, and not in TOAST. */
#define SMALL_DOCUMENT 200

#define FEW_WINDOWS 16

typedef struct Walk
{
	Compiler *cc;
	double fraction;
	double windows;
	double cost;
} Walk;

static double walk_steps(Walk *walk, Bitmapset *from, double rows, List *steps);

double
count_windows(const Compiler *cc)
{
	return fmax(count_documents(cc), count_nodes(cc, cc->source->batched) / DEFAULT_WINDOW_NODES);
}

/* An index is searched for the whole collection, also when the query reads one document. */
bool
index_may_choose_frames(const Compiler *cc)
{
	return cc->plan->fraction * FEW_WINDOWS >= 1 ||
		   cc->plan->fraction * count_windows(cc) >= FEW_WINDOWS;
}

bool
has_small_documents(const Compiler *cc)
{
	return count_nodes(cc, cc->source->batched) <= SMALL_DOCUMENT * count_documents(cc);
}

static void
walk_condition(Walk *walk, Bitmapset *classes, double rows, Expression *condition)
{
	ListCell *cell;

	check_stack_depth();
	if (is_relative_path(condition) && can_batch_steps(walk->cc, classes, condition->steps, false))
		walk_steps(walk, classes, rows, condition->steps);
	else if (condition->type == VALUE_NODES)
		walk->cost += rows * estimate_expression(walk->cc, condition)->cost;
	else if (condition->kind == XP_ARITHMETIC ||
			 (condition->kind == XP_CALL && condition->function->intrinsic == FN_ORDINARY))
		walk->cost += rows * COST_ROW;
	foreach(cell, condition->args)
		walk_condition(walk, classes, rows, lfirst(cell));
}

/* The part of a step's nodes that pass the tests of their own values. */
static double
own_selectivity(Compiler *cc, const Step *step)
{
	double selectivity = 1;
	ListCell *cell;

	foreach(cell, step->predicates)
		if (tests_own_value(lfirst(cell)))
			selectivity *= estimate_expression(cc, lfirst(cell))->selectivity;
	return selectivity;
}

/* "rows" nodes have passed the step's node test, in so many windows.  Returns those that are left.
 */
static double
walk_predicates(Walk *walk, const Step *step, double rows, double visits)
{
	ListCell *cell;

	rows *= own_selectivity(walk->cc, step);
	walk->cost += visits * COST_VISIT_WINDOW + rows * COST_TAKE_NODE +
				  count_nodes(walk->cc, step->useful) * walk->fraction * visits / walk->windows *
					  (step->axis == AXIS_ANCESTOR ? COST_TAKE_NODE : COST_PASS_NODE);
	foreach(cell, step->predicates)
	{
		if (tests_own_value(lfirst(cell)))
			continue;

		/* One that can raise an error sees the same nodes wherever the path starts. */
		if (!can_raise(lfirst(cell)))
			walk_condition(walk, step->useful, rows, lfirst(cell));
		rows *= estimate_expression(walk->cc, lfirst(cell))->selectivity;
	}
	return rows;
}

static double
walk_steps(Walk *walk, Bitmapset *from, double rows, List *steps)
{
	ListCell *cell;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		SetProperties contexts = some_nodes(from, rows, walk->fraction);
		double visits = rows;

		if (step->kind != STEP_AXIS || bms_is_empty(step->useful))
			break;

		/* For the same reason, the step that was made for such predicates is free. */
		if (step->axis == AXIS_SELF && step->predicates != NIL &&
			can_raise(linitial(step->predicates)))
		{
			rows = walk_predicates(&(Walk){walk->cc, walk->fraction, walk->windows}, step, rows, 0);
			continue;
		}

		/* Subtrees take their share of the windows, however few they are. */
		if (step->axis == AXIS_CHILD || axis_is_descendant(step->axis))
			visits =
				fmax(rows, walk->windows * rows / count_nodes(walk->cc, from) / walk->fraction);
		rows = walk_predicates(walk, step, estimate_axis(walk->cc, &contexts, step).size.rows,
							   fmin(visits, walk->windows));
		from = step->useful;
	}
	return rows;
}

/* The windows that the first step opens. */
static double
walk_seed(Walk *walk, const Step *step, double rows)
{
	double hits = fmin(rows * own_selectivity(walk->cc, step), walk->windows);
	bool can_search = false;
	ListCell *cell;

	foreach(cell, list_copy_head(step->predicates, first_positional(step->predicates)))
	{
		Selection selection;

		if (!tests_own_value(lfirst(cell)) || !as_selection(lfirst(cell), &selection))
			continue;
		if (is_indexed(walk->cc, step->useful, selection.kind) && index_may_choose_frames(walk->cc))
			return hits * 0.5;
		can_search |= tests_for_part(&(ValueTest){
						  selection.kind, .function = ((Expression *) lfirst(cell))->function}) &&
					  has_small_documents(walk->cc);
	}
	walk->cost += can_search ? walk->windows * COST_SEARCH_WINDOW : 0;
	return can_search ? hits : walk->windows;
}

PathEstimate
estimate_batches(Compiler *cc, Bitmapset *classes, List *steps, double fraction)
{
	Walk walk = {cc, fraction, fmax(count_windows(cc) * fraction, 1)};
	Step *scan = leading_scan(cc, classes, classes, &steps);
	double rows = count_nodes(cc, scan->useful) * fraction;
	double visits = walk_seed(&walk, scan, rows);

	if (!can_batch_steps(cc, bms_make_singleton(DOCUMENT_TYPE), lcons(scan, list_copy(steps)),
						 true))
		return (PathEstimate){rows, INFINITY};
	walk.cost += visits * COST_OPEN_WINDOW;
	rows = walk_steps(&walk, scan->useful, walk_predicates(&walk, scan, rows, visits), steps);
	return (PathEstimate){rows, walk.cost};
}
