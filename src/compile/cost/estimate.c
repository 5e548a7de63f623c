/*
 * estimate.c
 *	  How many nodes an expression gives, and what it costs, without planning it.
 *
 * The best plan for a predicate depends on how often it runs, so planning it for each alternative
 * above it would take exponential time.  Its estimate is for one context node, and is made once.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"
#include "compile/analyze/typing.h"
#include "compile/cost/estimate.h"

#define UNKNOWN_SELECTIVITY 0.4
#define SEARCH_SELECTIVITY 0.01

SetProperties
some_nodes(Bitmapset *classes, double rows, double fraction)
{
	return (SetProperties){.proved = {.classes = classes},
						   .estimated = {.rows = rows, .fraction = fraction},
						   .evaluation = {.loops = 1}};
}

double
estimate_scan(Compiler *cc, const Bitmapset *classes, List *predicates, double fraction)
{
	double cost = cc->access->scan_cost(cc, classes, fraction);
	ListCell *cell;

	foreach(cell, predicates)
	{
		const ExpressionEstimate *estimate = estimate_expression(cc, lfirst(cell));

		if (is_positional(lfirst(cell)))
			break;
		if (estimate->indexed)
			cost =
				fmin(cost, COST_PROBE * (1 + count_nodes(cc, classes) * estimate->selectivity / 2));
	}
	return cost;
}

double
cost_of_value(const Compiler *cc, const Expression *expr)
{
	return bms_is_subset(expr->classes, cc->map->textual) ? COST_SORT : COST_STRING;
}

static bool
computes_values(Expression *expr, void *unused)
{
	Selection selection;

	return takes_values(expr) && !as_selection(expr, &selection);
}

List *
cheapest_first(Compiler *cc, List *predicates)
{
	List *ranks[4] = {NIL};
	ListCell *cell;

	foreach(cell, predicates)
	{
		const ExpressionEstimate *estimate = estimate_expression(cc, lfirst(cell));
		int rank = estimate->indexed ? 0 : estimate->test_cost < COST_PROBE ? 1 : 2;

		if (rank == 2 && any_part(lfirst(cell), false, computes_values, NULL))
			rank++;
		ranks[rank] = lappend(ranks[rank], lfirst(cell));
	}
	return list_concat(list_concat(ranks[0], ranks[1]), list_concat(ranks[2], ranks[3]));
}

/* A set that stands for all nodes of its classes is paid for only when it is read. */
static double
cost_of_reading(Compiler *cc, SetProperties *set, List *predicates)
{
	if (set->proved.all_of == NULL)
		return 0;
	set->proved.all_of = NULL;
	return estimate_scan(cc, set->proved.classes, predicates, set->estimated.fraction);
}

static double
cost_of_predicates(Compiler *cc, SetProperties *set, List *predicates)
{
	double cost = predicates != NIL ? cost_of_reading(cc, set, predicates) : 0;
	ListCell *cell;

	foreach(cell, cheapest_first(cc, predicates))
	{
		const ExpressionEstimate *estimate = estimate_expression(cc, lfirst(cell));
		double rows = set->estimated.rows;

		if (is_positional(lfirst(cell)))
			cost += rows * COST_SORT;
		if (!estimate->indexed)
			cost += fmin(rows * estimate->test_cost, estimate->once_cost + rows * COST_TEST);
		set->estimated.rows *= selectivity_among(cc, set, lfirst(cell));
	}
	return cost;
}

/* Makes "set" the step's result. */
static double
cost_of_step(Compiler *cc, SetProperties *set, const Step *step)
{
	MethodChoice choice = choose_method(cc, set, step);
	bool scans = choice.method == METHOD_SCAN || choice.method == METHOD_SCAN_BY_PARENT;
	double cost = choice.costs[choice.method] + (scans ? 0 : cost_of_reading(cc, set, NIL));
	double unfiltered = step->kind == STEP_AXIS ? estimate_axis(cc, set, step).unfiltered : 0;

	set->proved = (Proved){.classes = step->useful,
						   .all_of = scans ? step->useful : NULL,
						   .disjoint = step_stays_disjoint(cc, &set->proved, step)};
	set->estimated.rows = choice.rows;
	set->estimated.unfiltered = unfiltered;
	set->estimated.of_parents = step_goes_up(step);
	if (choice.method == METHOD_SCAN_BY_PARENT)
		cost += cost_of_reading(cc, set, step->predicates);
	return cost + cost_of_predicates(cc, set, step->predicates);
}

PathEstimate
estimate_steps(Compiler *cc, SetProperties from, List *steps)
{
	double cost = 0;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		CHECK_FOR_INTERRUPTS();
		cost += cost_of_step(cc, &from, lfirst(cell));
	}
	cost += cost_of_reading(cc, &from, NIL);
	return (PathEstimate){from.estimated.rows, cost};
}

PathEstimate
estimate_from_all(Compiler *cc, Bitmapset *classes, List *steps, double fraction)
{
	SetProperties all = some_nodes(classes, count_nodes(cc, classes) * fraction, fraction);

	all.proved.all_of = classes;
	return estimate_steps(cc, all, steps);
}

PathEstimate
estimate_from_candidates(Compiler *cc, List *steps)
{
	const Step *first = linitial(steps);

	return estimate_from_all(cc, first->useful,
							 lcons(step_on_axis(first, AXIS_SELF), list_copy_tail(steps, 1)),
							 cc->plan->fraction);
}

static bool
has_indexed_predicate(Compiler *cc, const Step *step)
{
	ListCell *cell;

	foreach(cell, step->predicates)
		if (estimate_expression(cc, lfirst(cell))->indexed)
			return !step_is_positional(step);
	return false;
}

static bool
step_is_estimable(Compiler *cc, const Step *step, const Bitmapset *from)
{
	ListCell *cell;

	foreach(cell, step->predicates)
		if (!estimate_expression(cc, lfirst(cell))->estimable)
			return false;
	return !step_is_positional(step) && step_join_kind(cc, step, from) != JOIN_OPAQUE;
}

/*
 * Gathering the first step's nodes that lead on.  They are found from that step, or from an index.
 */
static double
cost_of_gathering(Compiler *cc, List *steps)
{
	PathEstimate all;
	ListCell *cell;

	if (((Step *) linitial(steps))->kind != STEP_AXIS || steps_are_pinned(steps) ||
		must_be_closure(cc, linitial(steps)))
		return INFINITY;
	all = estimate_from_candidates(cc, steps);
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (has_indexed_predicate(cc, step))
			all.cost = fmin(all.cost, estimate_scan(cc, step->useful, step->predicates, 1) *
										  TYPICAL_DEPTH * (1 + foreach_current_index(cell)));
	}
	return all.rows <= cc->source->max_gathered ? COST_SET_UP + all.cost + all.rows * COST_GATHER
												: INFINITY;
}

static void
estimate_path(Compiler *cc, Expression *path, ExpressionEstimate *estimate)
{
	Bitmapset *from = path_start(path);
	bool in_one_document = path->absolute && cc->request->kind != QUERY_MATCH;
	SetProperties start =
		some_nodes(from, 1, in_one_document ? 1 / count_documents(cc) : cc->plan->fraction);
	bool in_row = is_relative_path(path);
	PathEstimate steps;
	ListCell *cell;

	start.proved.all_of = path->absolute ? from : NULL;
	start.evaluation.depth = is_of_rows(cc) && !path->absolute;
	if (path->input != NULL)
	{
		start.estimated.rows = estimate_expression(cc, path->input)->rows;
		estimate->cost += estimate_expression(cc, path->input)->cost;
	}
	steps = estimate_steps(cc, start, path->steps);
	estimate->rows = steps.rows;
	estimate->cost += steps.cost;
	estimate->estimable = in_row;
	foreach(cell, path->steps)
	{
		const Step *step = lfirst(cell);

		in_row &= step_join_kind(cc, step, from) == JOIN_NOT_NEEDED;
		estimate->indexed |= in_row && has_indexed_predicate(cc, step);
		estimate->estimable &= step_is_estimable(cc, step, from);
		from = step->useful;
	}

	/* Otherwise, the chance of at least one node under a Poisson distribution. */
	estimate->selectivity = in_row ? fmin(steps.rows, 1) : 1 - exp(-steps.rows);
	if (is_relative_path(path) && !in_row)
		estimate->once_cost =
			is_of_rows(cc) ? cost_of_finding_contexts(cc, fold_steps(path->steps), path->context)
						   : cost_of_gathering(cc, path->steps);
}

/* A literal, in the type that the selection takes; else NULL. */
static Term *
known_operand(const Selection *selection)
{
	const Expression *operand = selection->operand;
	bool negated = operand->kind == XP_NEGATE;

	if (selection->kind != INDEX_NUMBER)
		return operand->kind == XP_STRING ? term_text(operand->string) : NULL;
	if (negated)
		operand = linitial(operand->args);
	return operand->kind == XP_NUMBER ? term_number(negated ? -operand->number : operand->number)
									  : NULL;
}

static void
estimate_selection(Compiler *cc, const Expression *expr, const Selection *selection,
				   ExpressionEstimate *estimate)
{
	Bitmapset *classes = expr->context;
	ValueTest test = {selection->kind, expr->op, expr->function, .lossy = expr->lossy};
	Term *operand = tests_list(&test) ? NULL : known_operand(selection);
	bool stored = expr->lossy || bms_is_subset(classes, cc->map->textual);

	estimate->cost = stored ? COST_TEST : COST_STRING;
	estimate->indexed = is_indexed(cc, classes, selection->kind);
	estimate->estimable = stored && (selection->kind == INDEX_VALUE || estimate->indexed);
	if (cc->access->selectivity != NULL)
		estimate->selectivity = cc->access->selectivity(cc, classes, &test, operand);
	else if (selection->kind == INDEX_VALUE)
		estimate->selectivity =
			cc->access->count_equal(cc->source, classes, operand != NULL ? operand->text : NULL) /
			count_nodes(cc, classes);
	else if (selection->kind == INDEX_SUBSTRING || expr->op == OP_EQ)
		estimate->selectivity = SEARCH_SELECTIVITY;
	if (tests_list(&test) && (cc->access->selectivity != NULL || selection->kind == INDEX_VALUE))
		estimate->selectivity *= expr->number;
}

static bool
is_logical(const Expression *expr)
{
	return expr->kind == XP_AND || expr->kind == XP_OR || is_call(expr, FN_NOT) ||
		   is_call(expr, FN_BOOLEAN);
}

/* Any other expression costs what its operands do. */
static void
estimate_operands(Compiler *cc, Expression *expr, ExpressionEstimate *estimate)
{
	bool logical = is_logical(expr);
	double all_hold = 1;
	double none_holds = 1;
	double once_cost = 0;
	ListCell *cell;

	estimate->estimable = logical || expr->stored_position;
	estimate->indexed = logical && !is_call(expr, FN_NOT);
	estimate->rows = expr->args == NIL && expr->input == NULL ? 1 : 0;
	foreach(cell, expr->input != NULL ? list_make1(expr->input) : expr->args)
	{
		const ExpressionEstimate *operand = estimate_expression(cc, lfirst(cell));
		double cost = logical ? operand->test_cost : operand->cost;

		if (takes_values(expr) && ((Expression *) lfirst(cell))->type == VALUE_NODES &&
			!bms_is_subset(((Expression *) lfirst(cell))->classes, cc->map->textual))
			cost += COST_STRING;
		estimate->cost += cost;
		estimate->test_cost += cost;
		estimate->rows += operand->rows;
		estimate->estimable &= operand->estimable || expr->stored_position;
		estimate->indexed &= operand->indexed;
		once_cost += cost < COST_PROBE ? 0 : operand->once_cost;
		all_hold *= operand->selectivity;
		none_holds *= 1 - operand->selectivity;
	}
	if (once_cost > 0)
		estimate->once_cost = once_cost;
	if (logical)
		estimate->selectivity = expr->kind == XP_OR		? 1 - none_holds
								: is_call(expr, FN_NOT) ? none_holds
														: all_hold;
}

static void
estimate_loop(Compiler *cc, const Expression *loop, ExpressionEstimate *estimate)
{
	const ExpressionEstimate *input = estimate_expression(cc, loop->input);
	const ExpressionEstimate *body = estimate_expression(cc, loop_body(loop));

	estimate->rows = input->rows * body->rows;
	estimate->cost += input->cost + input->rows * body->cost;
}

const ExpressionEstimate *
estimate_expression(Compiler *cc, Expression *expr)
{
	ExpressionEstimate *estimate = expr->estimate;
	Selection selection;
	PositionRange range;

	check_stack_depth();
	if (estimate != NULL)
		return estimate;
	estimate = expr->estimate = palloc(sizeof(ExpressionEstimate));
	*estimate = (ExpressionEstimate){
		.selectivity = UNKNOWN_SELECTIVITY, .cost = COST_TEST, .once_cost = INFINITY};
	if (expr->type == VALUE_NODES && bms_is_empty(expr->classes))
		estimate->selectivity = 0;
	else if (expr->kind == XP_PATH)
		estimate_path(cc, expr, estimate);
	else if (expr->kind == XP_FOR)
		estimate_loop(cc, expr, estimate);
	else if (as_selection(expr, &selection) && is_context_node(selection.subject))
		estimate_selection(cc, expr, &selection, estimate);
	else
		estimate_operands(cc, expr, estimate);

	if (expr->stored_position && !bms_is_empty(expr->context) && position_range(expr, &range) &&
		range.first == range.last)
		estimate->selectivity = cc->access->fraction_at(cc->source, expr->context, range.first);
	if (!is_logical(expr))
		estimate->test_cost = estimate->cost;
	if (is_of_rows(cc) && expr->kind == XP_PATH)
		estimate->test_cost =
			fmin(estimate->cost, estimate->cost / fmax(estimate->rows, 1) + 2 * COST_PROBE);

	/* A test of the node's summary, or of its parent's type. */
	if (is_relative_path(expr) && list_length(expr->steps) == 1 &&
		(summary_decides(cc, linitial(expr->steps), expr->context) ||
		 is_parent_test(linitial(expr->steps))))
	{
		estimate->test_cost = COST_TEST;
		estimate->estimable = true;
		estimate->indexed |= is_of_rows(cc) &&
							 bms_equal(expr->classes, bms_make_singleton(DOCUMENT_TYPE)) &&
							 bms_is_subset(expr->context, cc->source->indexed_tops);
	}
	estimate->selectivity = fmax(fmin(estimate->selectivity, 1), 1e-9);
	return estimate;
}

PathEstimate
estimate_in_all_documents(Compiler *cc, Expression *expr)
{
	double documents = count_documents(cc) * cc->plan->fraction;

	if (expr->kind == XP_PATH && expr->input == NULL)
		return estimate_from_all(cc, bms_make_singleton(DOCUMENT_TYPE), expr->steps,
								 cc->plan->fraction);
	return (PathEstimate){documents * estimate_expression(cc, expr)->rows,
						  documents * estimate_expression(cc, expr)->cost};
}
