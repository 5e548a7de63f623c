/*
 * estimate.c
 *	  What steps and predicates cost, each way that they can be run.
 *
 * An expression's estimate is linear in the number of context nodes and is kept in its tree, so
 * nested predicates are estimated once.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "translate/binding.h"
#include "translate/estimate.h"

#define TYPICAL_DEPTH 5

/* Of the targets that the DTD allows below a context, but does not force there. */
#define SHARE_BELOW 0.4

#define UNKNOWN_SELECTIVITY 0.4
#define SUBSTRING_SELECTIVITY 0.01

/* Is each node of the class stored in the row of its parent? */
static bool
is_held(const ClassMap *map, int cls)
{
	if (class_kind(map, cls) == CLASS_ELEMENT)
		return type_host(map, cls) != cls;
	return class_kind(map, cls) == CLASS_NAMESPACE ||
		   (class_kind(map, cls) == CLASS_ATTRIBUTE && class_column(map, cls) != NULL);
}

/* Does the step find its nodes in the context node's own row? */
bool
step_stays_in_row(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	if (step->kind != STEP_AXIS)
		return false;
	if (step->axis != AXIS_PARENT && !axis_is_child_like(step->axis))
		return step->axis == AXIS_SELF;
	for_each_member(cls, step->axis == AXIS_PARENT ? from : step->useful)
		if (!is_held(map, cls))
			return false;
	return true;
}

static bool
in_own_tables(const ClassMap *map, const Bitmapset *classes)
{
	for_each_member(cls, classes)
		if (class_table(map, cls)->kind == TABLE_SHARED ||
			(class_kind(map, cls) != CLASS_ELEMENT && !is_held(map, cls)))
			return false;
	return true;
}

/* Is it no join, or one on keys whose statistics PostgreSQL has? */
bool
step_is_plain(const ClassMap *map, const Step *step, const Bitmapset *from)
{
	if (step->kind != STEP_AXIS || step_is_positional(step))
		return false;
	return step_stays_in_row(map, step, from) ||
		   ((step->axis == AXIS_CHILD || step->axis == AXIS_PARENT) &&
			bms_membership(step->useful) == BMS_SINGLETON && in_own_tables(map, from) &&
			in_own_tables(map, step->useful));
}

/* If the step leads from all nodes of "from" to all nodes of some classes, those; else NULL. */
Bitmapset *
step_as_scan(const Translator *tr, const Step *step, const Bitmapset *from)
{
	if (step->kind != STEP_AXIS)
		return NULL;
	if (step->axis == AXIS_SELF)
		return bms_intersect(step->classes, from);
	if (tr->settings.strategy != STRATEGY_AUTO && !axis_is_child_like(step->axis))
		return NULL;
	if (classes_always_under(tr->map, step->axis, from, step->classes))
		return step->classes;
	return classes_always_under(tr->map, step->axis, from, step->useful) ? step->useful : NULL;
}

/* Is the one ancestor of these classes in the last row of its kind before any node? */
bool
has_nearest_ancestor(const ClassMap *map, const Bitmapset *classes)
{
	int type;

	return bms_get_singleton_member(classes, &type) && class_kind(map, type) == CLASS_ELEMENT &&
		   !classes_nest(map, bms_make_singleton(type_host(map, type)));
}

static Bitmapset *
tables_of(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *tables = NULL;

	for_each_member(cls, classes)
	{
		tables = bms_add_member(tables, class_table(map, cls)->index);
		if (class_kind(map, cls) != CLASS_ELEMENT && !is_held(map, cls))
			tables = bms_add_member(tables, map->collection->shared->index);
	}
	return tables;
}

/* Reading the nodes of some classes, through an index if a predicate has one. */
double
estimate_scan(Translator *tr, const Bitmapset *classes, List *predicates, double share)
{
	Bitmapset *owners = classes_owners(tr->map, classes);
	double cost = 0;
	ListCell *cell;

	for_each_member(index, tables_of(tr->map, classes))
	{
		const Table *table = &tr->collection->tables[index];
		double whole = count_rows(tr->statistics, table) * COST_SCAN;

		if (table->kind == TABLE_SHARED && bms_num_members(owners) <= max_listed_labels(tr))
			whole = fmin(whole, count_nodes(tr->statistics, owners) * COST_FETCH);
		cost += COST_PROBE + whole * share;
	}
	foreach(cell, predicates)
	{
		const PathEstimate *estimate = estimate_expr(tr, lfirst(cell));

		if (is_positional(lfirst(cell)))
			break;
		if (estimate->indexed)
			cost = fmin(cost, COST_PROBE * (1 + count_nodes(tr->statistics, classes) *
													estimate->selectivity / 2));
	}
	return cost;
}

/* Pairs of a node of "upper" and a node of "lower" inside it. */
static double
count_enclosed(Translator *tr, const Bitmapset *upper, const Bitmapset *lower)
{
	double pairs = count_nodes(tr->statistics, lower);

	if (!classes_always_under(tr->map, AXIS_DESCENDANT, upper, lower))
		pairs *= SHARE_BELOW;
	return classes_nest(tr->map, upper) ? 2 * pairs : pairs;
}

/* How many nodes of "to" are on the axis of one node of "from". */
static double
fan_out(Translator *tr, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	Statistics *stats = tr->statistics;
	double contexts = count_nodes(stats, from);

	switch (axis)
	{
		case AXIS_SELF:
			return count_nodes(stats, bms_intersect(from, to)) / contexts;
		case AXIS_PARENT:
			return fmin(count_children(stats, to, from) / contexts, 1);
		case AXIS_DESCENDANT:
			return count_enclosed(tr, from, to) / contexts;
		case AXIS_ANCESTOR:
			return count_enclosed(tr, to, from) / contexts;
		case AXIS_DESCENDANT_OR_SELF:
			return fan_out(tr, AXIS_DESCENDANT, from, to) + fan_out(tr, AXIS_SELF, from, to);
		case AXIS_ANCESTOR_OR_SELF:
			return fan_out(tr, AXIS_ANCESTOR, from, to) + fan_out(tr, AXIS_SELF, from, to);
		case AXIS_FOLLOWING_SIBLING:
		case AXIS_PRECEDING_SIBLING:
			return fmin(count_siblings(stats, to), count_nodes(stats, to)) / 2;
		case AXIS_FOLLOWING:
		case AXIS_PRECEDING:
			return count_nodes(stats, to) / count_documents(stats) / 2;
		default:
			return count_children(stats, from, to) / contexts;
	}
}

/* A lookup by parent fetches the children of every label. */
static double
children_fetched(Translator *tr, const Bitmapset *from, const Bitmapset *to)
{
	double rows = 0;

	for_each_member(index, tables_of(tr->map, to))
		rows += count_child_rows(tr->statistics, &tr->collection->tables[index], from);
	return rows / count_nodes(tr->statistics, from);
}

static StepEstimate
estimate_group(Translator *tr, const Step *step, double rows, double share)
{
	StepEstimate estimate = {.filter = INFINITY, .closure = INFINITY, .climb = INFINITY};
	ListCell *cell;

	foreach(cell, step->branches)
	{
		Flow flow = estimate_steps(tr, (Flow){step->classes, false, share, rows, 0}, lfirst(cell));

		estimate.rows += flow.rows;
		estimate.probe += flow.cost;
	}
	if (step->repeat != REPEAT_ONCE)
	{
		estimate.rows = (rows + estimate.rows) * 2;
		estimate.probe = estimate.probe * 2 + estimate.rows * COST_ROUND;
	}
	return estimate;
}

StepEstimate
estimate_step(Translator *tr, const Step *step, Flow flow)
{
	const Bitmapset *from = flow.classes;
	const Bitmapset *to = step->useful;
	double rows = flow.rows;
	double share = flow.share;
	StepEstimate estimate = {.filter = INFINITY, .closure = INFINITY, .climb = INFINITY};
	double fan;
	double probes;

	if (step->kind == STEP_GROUP)
		return estimate_group(tr, step, rows, share);
	fan = fan_out(tr, step->axis, from, to);
	if (flow.parents && step->axis == AXIS_CHILD)
		fan = fmax(fan, fan_out(tr, AXIS_FOLLOWING_SIBLING, to, to) * 2);
	if (!classes_nest(tr->map, from))
		flow.peers = count_nodes(tr->statistics, from);
	else if (flow.peers > 0 && step->axis == AXIS_DESCENDANT)
		/* The outermost nodes of a recursive type hold far more than the average one. */
		fan *= fmax(count_nodes(tr->statistics, from) / flow.peers / 2, 1);
	if (axis_is_child_like(step->axis) || step->axis == AXIS_SELF)
		estimate.peers = flow.peers * fmax(fan, 1e-9);
	estimate.rows = fmin(rows * fan, count_nodes(tr->statistics, to));
	if (step_stays_in_row(tr->map, step, from))
		return estimate;

	probes = rows * COST_PROBE * bms_num_members(tables_of(tr->map, to));
	estimate.probe = probes + estimate.rows * COST_FETCH;
	if (rows <= MAX_GATHERED)
		estimate.filter =
			rows * COST_COLLECT + estimate_scan(tr, to, step->predicates, share) * 1.3;
	switch (step->axis)
	{
		case AXIS_CHILD:
		case AXIS_ATTRIBUTE:
			estimate.probe = probes + rows * fmax(children_fetched(tr, from, to), fan) * COST_FETCH;
			break;
		case AXIS_DESCENDANT:
		case AXIS_DESCENDANT_OR_SELF:
			estimate.closure = (rows + estimate.rows) * TYPICAL_DEPTH * COST_ROUND;
			break;
		case AXIS_ANCESTOR:
		case AXIS_ANCESTOR_OR_SELF:
			estimate.climb = rows * TYPICAL_DEPTH * COST_PROBE / 2 + estimate.rows * COST_PROBE;
			estimate.closure =
				COST_SET_UP + estimate.rows * COST_PROBE +
				COST_ROUND *
					fmin(rows * TYPICAL_DEPTH,
						 rows / 4 + count_nodes(tr->statistics, classes_above(tr->map, from)));
			if (!has_nearest_ancestor(tr->map, to))
				estimate.probe = INFINITY;
			break;
		case AXIS_PARENT:
			break;
		default:
			estimate.filter = INFINITY;
			break;
	}
	return estimate;
}

static const char *
cost_in_words(double cost)
{
	return isinf(cost) ? "not possible" : psprintf("%.0f", ceil(cost));
}

char *
explain_estimate(const StepEstimate *estimate, double rows)
{
	return psprintf("by cost for about %.0f context node%s (index %s, scan %s, closure %s)",
					ceil(rows), rows > 1 ? "s" : "", cost_in_words(estimate->probe),
					cost_in_words(estimate->filter),
					cost_in_words(fmin(estimate->closure, estimate->climb)));
}

/* The order in which PostgreSQL will test them: by an index, in the row, by subqueries. */
List *
cheapest_first(Translator *tr, List *predicates)
{
	List *ranks[3] = {NIL, NIL, NIL};
	ListCell *cell;

	foreach(cell, predicates)
	{
		const PathEstimate *estimate = estimate_expr(tr, lfirst(cell));
		int rank = estimate->indexed ? 0 : estimate->test < COST_PROBE ? 1 : 2;

		ranks[rank] = lappend(ranks[rank], lfirst(cell));
	}
	return list_concat(list_concat(ranks[0], ranks[1]), ranks[2]);
}

static Flow
flow_filtered(Translator *tr, Flow flow, List *predicates)
{
	ListCell *cell;

	foreach(cell, cheapest_first(tr, predicates))
	{
		const PathEstimate *estimate = estimate_expr(tr, lfirst(cell));

		if (is_positional(lfirst(cell)))
			flow.cost += flow.rows * COST_SORT;
		if (!estimate->indexed)
			flow.cost += fmin(flow.rows * estimate->test, estimate->once + flow.rows * COST_TEST);
		flow.rows *= estimate->selectivity;
	}
	return flow;
}

static Flow
flow_opened(Translator *tr, Flow flow, List *predicates)
{
	if (flow.complete)
		flow.cost += estimate_scan(tr, flow.classes, predicates, flow.share);
	flow.complete = false;
	return flow;
}

/* Are the children of all nodes of some classes best found by a scan that tests their parent's
 * type? */
bool
children_by_scan(Translator *tr, const Step *step, Flow from)
{
	if (step->kind != STEP_AXIS || !axis_is_child_like(step->axis))
		return false;
	return step_stays_in_row(tr->map, step, from.classes) ||
		   prefer(tr, estimate_scan(tr, step->useful, step->predicates, from.share),
				  COST_SET_UP + estimate_scan(tr, from.classes, NIL, from.share) +
					  estimate_step(tr, step, from).probe);
}

static Flow
flow_step(Translator *tr, Flow flow, const Step *step)
{
	StepEstimate estimate = estimate_step(tr, step, flow);

	if (flow.complete && step_as_scan(tr, step, flow.classes) != NULL)
		flow.rows = count_nodes(tr->statistics, step->useful) * flow.share;
	else if (flow.complete && children_by_scan(tr, step, flow))
	{
		flow.rows = count_children(tr->statistics, flow.classes, step->useful) * flow.share;
		flow.classes = step->useful;
		flow = flow_opened(tr, flow, step->predicates);
	}
	else
	{
		flow = flow_opened(tr, flow, NIL);
		flow.rows = estimate.rows;
		flow.cost +=
			fmin(fmin(estimate.probe, estimate.filter), fmin(estimate.closure, estimate.climb));
	}
	flow.classes = step->useful;
	flow.peers = estimate.peers;
	flow.parents = step->kind == STEP_AXIS && step->axis == AXIS_PARENT;
	if (step->predicates == NIL)
		return flow;
	return flow_filtered(tr, flow_opened(tr, flow, step->predicates), step->predicates);
}

Flow
estimate_steps(Translator *tr, Flow flow, List *steps)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		CHECK_FOR_INTERRUPTS();
		flow = flow_step(tr, flow, lfirst(cell));
	}
	return flow_opened(tr, flow, NIL);
}

Flow
estimate_from_all(Translator *tr, Bitmapset *classes, List *steps, double share)
{
	return estimate_steps(
		tr, (Flow){classes, true, share, count_nodes(tr->statistics, classes) * share, 0}, steps);
}

static bool
has_indexed_predicate(Translator *tr, const Step *step)
{
	ListCell *cell;

	foreach(cell, step->predicates)
		if (estimate_expr(tr, lfirst(cell))->indexed)
			return !step_is_positional(step);
	return false;
}

static bool
has_plain_predicates(Translator *tr, const Step *step)
{
	ListCell *cell;

	foreach(cell, step->predicates)
		if (!estimate_expr(tr, lfirst(cell))->plain)
			return false;
	return true;
}

/* The nodes of a path's first step that lead on, found from its first step or from an index. */
static double
estimate_all_targets(Translator *tr, List *steps)
{
	const Step *first = linitial(steps);
	Flow flow;
	ListCell *cell;

	if (first->kind != STEP_AXIS || steps_use_node_variable(steps))
		return INFINITY;
	flow = estimate_from_all(tr, first->useful,
							 lcons(step_on_axis(first, AXIS_SELF), list_copy_tail(steps, 1)),
							 tr->share);
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (has_indexed_predicate(tr, step))
			flow.cost = fmin(flow.cost, estimate_scan(tr, step->useful, step->predicates, 1) *
											TYPICAL_DEPTH * (1 + foreach_current_index(cell)));
	}
	return flow.rows <= MAX_GATHERED ? COST_SET_UP + flow.cost + flow.rows * COST_COLLECT
									 : INFINITY;
}

static void
estimate_path(Translator *tr, XPath *path, PathEstimate *estimate)
{
	Bitmapset *from = path->absolute		? bms_make_singleton(DOCUMENT_TYPE)
					  : path->input != NULL ? path->input->classes
											: path->context;
	Flow flow = {from, path->absolute, 1 / count_documents(tr->statistics), 1, 0};
	bool in_row = is_relative_path(path);
	ListCell *cell;

	if (path->input != NULL)
	{
		flow.rows = estimate_expr(tr, path->input)->rows;
		flow.cost = estimate_expr(tr, path->input)->each;
	}
	if (!path->absolute || tr->request->kind == QUERY_MATCH)
		flow.share = tr->share;
	flow = estimate_steps(tr, flow, path->steps);
	estimate->rows = flow.rows;
	estimate->each = flow.cost + COST_TEST;
	estimate->plain = in_row;
	foreach(cell, path->steps)
	{
		const Step *step = lfirst(cell);

		in_row &= step_stays_in_row(tr->map, step, from);
		estimate->indexed |= in_row && has_indexed_predicate(tr, step);
		estimate->plain &= step_is_plain(tr->map, step, from) && has_plain_predicates(tr, step);
		from = step->useful;
	}
	estimate->selectivity = in_row ? fmin(flow.rows, 1) : 1 - exp(-flow.rows);
	if (is_relative_path(path) && !in_row)
		estimate->once = estimate_all_targets(tr, path->steps);
}

static void
estimate_selection(Translator *tr, const XPath *expr, const Selection *selection,
				   PathEstimate *estimate)
{
	Bitmapset *classes = expr->context;
	bool stored = expr->loose || bms_is_subset(classes, tr->map->exact) ||
				  (selection->kind == INDEX_VALUE && is_short_string(tr, selection->operand));

	estimate->each = stored ? COST_TEST : COST_STRING;
	estimate->indexed = is_indexed(tr, classes, selection->kind);
	estimate->plain = stored && (selection->kind == INDEX_VALUE || estimate->indexed);
	if (selection->kind == INDEX_VALUE)
		estimate->selectivity =
			count_equal(tr->statistics, classes,
						selection->operand->kind == XP_STRING ? selection->operand->string : NULL) /
			count_nodes(tr->statistics, classes);
	else if (selection->kind == INDEX_SUBSTRING || expr->op == OP_EQ)
		estimate->selectivity = SUBSTRING_SELECTIVITY;
}

static bool
is_logical(const XPath *expr)
{
	return expr->kind == XP_AND || expr->kind == XP_OR || is_call(expr, FN_NOT) ||
		   is_call(expr, FN_BOOLEAN);
}

/* Any other expression costs what its operands do. */
static void
estimate_operands(Translator *tr, XPath *expr, PathEstimate *estimate)
{
	bool logical = is_logical(expr);
	double all = 1;
	double none = 1;
	double once = 0;
	ListCell *cell;

	estimate->plain = logical || expr->stored_position;
	estimate->indexed = logical && !is_call(expr, FN_NOT);
	estimate->rows = expr->args == NIL && expr->input == NULL ? 1 : 0;
	foreach(cell, expr->input != NULL ? list_make1(expr->input) : expr->args)
	{
		const PathEstimate *operand = estimate_expr(tr, lfirst(cell));
		double cost = logical ? operand->test : operand->each;

		estimate->each += cost;
		estimate->test += cost;
		estimate->rows += operand->rows;
		estimate->plain &= operand->plain || expr->stored_position;
		estimate->indexed &= operand->indexed;
		once += cost < COST_PROBE ? 0 : operand->once;
		all *= operand->selectivity;
		none *= 1 - operand->selectivity;
	}
	if (once > 0)
		estimate->once = once;
	if (logical)
		estimate->selectivity = expr->kind == XP_OR ? 1 - none : is_call(expr, FN_NOT) ? none : all;
}

const PathEstimate *
estimate_expr(Translator *tr, XPath *expr)
{
	PathEstimate *estimate = expr->estimate;
	Selection selection;

	check_stack_depth();
	if (estimate != NULL)
		return estimate;
	estimate = expr->estimate = palloc(sizeof(PathEstimate));
	*estimate =
		(PathEstimate){.selectivity = UNKNOWN_SELECTIVITY, .each = COST_TEST, .once = INFINITY};
	if (expr->type == VALUE_NODES && bms_is_empty(expr->classes))
		estimate->selectivity = 0;
	else if (expr->kind == XP_PATH)
		estimate_path(tr, expr, estimate);
	else if (as_selection(expr, &selection) && is_context_node(selection.subject))
		estimate_selection(tr, expr, &selection, estimate);
	else
		estimate_operands(tr, expr, estimate);

	if (!is_logical(expr))
		estimate->test = estimate->each;

	/* A test of the row's summary, or of its parent's type. */
	if (is_relative_path(expr) && list_length(expr->steps) == 1 &&
		(step_has_summary(tr, linitial(expr->steps), expr->context) ||
		 is_parent_test(linitial(expr->steps))))
	{
		estimate->test = COST_TEST;
		estimate->plain = true;
	}
	estimate->selectivity = fmax(fmin(estimate->selectivity, 1), 1e-9);
	return estimate;
}

/* An expression that is evaluated against each document. */
Flow
estimate_in_all_documents(Translator *tr, XPath *expr)
{
	double documents = count_documents(tr->statistics) * tr->share;

	if (expr->kind == XP_PATH && expr->input == NULL)
		return estimate_from_all(tr, bms_make_singleton(DOCUMENT_TYPE), expr->steps, tr->share);
	return (Flow){.rows = documents * estimate_expr(tr, expr)->rows,
				  .cost = documents * estimate_expr(tr, expr)->each};
}

/* Gathering the string-value of one of its nodes. */
double
value_cost(Translator *tr, const XPath *expr)
{
	return bms_is_subset(expr->classes, tr->map->exact) ? COST_SORT : COST_STRING;
}
