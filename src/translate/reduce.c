/*
 * reduce.c
 *	  From a node-set to a scalar: existence, the first node, counts and sums.
 *
 * Each is either a subquery for each context node, or a search in what one subquery gathers for
 * all context nodes together.  The choice goes by how many context nodes there are.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "translate/nodeset.h"

/* PostgreSQL plans a simple EXISTS twice, and so nested ones exponentially often. */
#define MAX_OPEN_NESTING 4

/* An expression's nodes for all context nodes, and the ids among which one context's lie. */
typedef struct Batch
{
	NodeSet *set;
	bool per_document;
	Term *low;
	Term *high;
} Batch;

static bool
goes_down(List *steps)
{
	ListCell *cell;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (step->kind != STEP_AXIS ||
			!(axis_is_child_like(step->axis) || step->axis == AXIS_SELF ||
			  step->axis == AXIS_DESCENDANT || step->axis == AXIS_DESCENDANT_OR_SELF))
			return false;
	}
	return true;
}

static bool
depends_on_document_only(Translator *tr, const Focus *focus, const XPath *expr)
{
	return focus->node != NULL && tr->request->kind != QUERY_MATCH && !uses_position(expr) &&
		   (!uses_context_node(expr) || bms_next_member(focus->node->classes, DOCUMENT_TYPE) < 0);
}

/*
 * Builds the batch if there is one and it is cheaper.  "per_node" is what gathering a node costs;
 * with "stops", a subquery would end at its first node.
 */
static bool
choose_batch(Translator *tr, const Focus *focus, XPath *expr, double per_node, bool stops,
			 Batch *batch)
{
	const PathEstimate *estimate = estimate_expr(tr, expr);
	Binding *origin = path_origin(tr, focus, expr);
	double each =
		stops ? fmin(estimate->each, estimate->each / estimate->rows + COST_PROBE) : estimate->each;
	Flow all;

	batch->per_document = depends_on_document_only(tr, focus, expr);
	if (batch->per_document)
	{
		/* PostgreSQL takes any document for a two-hundredth of the table, and often plans badly. */
		each = stops ? each : 2 * each + COST_SET_UP;
		all = estimate_in_all_documents(tr, expr);
	}
	else if (origin != NULL && estimate->each >= COST_PROBE && goes_down(expr->steps) &&
			 !steps_use_node_variable(expr->steps) && !classes_nest(tr->map, origin->classes))
		all = estimate_from_all(tr, origin->classes, expr->steps, tr->share);
	else
		return false;
	if (all.rows > MAX_GATHERED ||
		!prefer(tr, COST_SET_UP + all.cost + all.rows * per_node, focus->effort.loops * each))
		return false;

	if (batch->per_document)
	{
		batch->set = set_of(tr, focus_on_documents(), expr);
		batch->low = document_start(tr, focus->node);
		batch->high = document_end(tr, focus->node);
	}
	else
	{
		batch->set =
			apply_steps(tr, set_complete(tr, origin->classes, origin->classes, NULL), expr->steps);
		batch->low = field(tr, origin, FIELD_ID);
		batch->high = field(tr, origin, FIELD_LAST);
	}
	batch->set = set_open(tr, batch->set);
	return true;
}

/* All nodes that pass a step's test and predicates, wherever they are. */
NodeSet *
all_candidates(Translator *tr, const Step *step)
{
	return set_open(tr, apply_steps(tr, set_complete(tr, step->classes, step->useful, NULL),
									list_make1(step_on_axis(step, AXIS_SELF))));
}

static Term *
set_exists(Translator *tr, const Focus *focus, NodeSet *set)
{
	set = set_open(tr, set);
	if (set_is_empty(set))
		return term_boolean(false);
	set->block->fenced |= focus->effort.nesting > MAX_OPEN_NESTING;
	return rel_exists(set->block);
}

static bool
worth_relating(Translator *tr, const Focus *focus, Binding *origin, XPath *path, const Step *step)
{
	XPath *relative = path->input == NULL ? path : make_typed_path(origin->classes, path->steps);
	const PathEstimate *estimate = estimate_expr(tr, relative);
	double each = fmin(estimate->each, estimate->each / estimate->rows + 2 * COST_PROBE);

	if (step->kind != STEP_AXIS || step_is_positional(step) || is_parent_test(step) ||
		step_stays_in_row(tr->map, step, origin->classes) ||
		!can_relate(tr->map, origin->classes, step->axis, step->classes) ||
		(!focus->effort.blind && step_is_plain(tr->map, step, origin->classes)))
		return false;
	if (step->axis == AXIS_DESCENDANT_OR_SELF && bms_overlap(step->classes, tr->map->attached))
		return false;
	if (tr->settings.strategy == STRATEGY_CLOSURE &&
		(step->axis == AXIS_DESCENDANT || step->axis == AXIS_DESCENDANT_OR_SELF))
		return false;

	/* Siblings are fetched by their parent, all of them. */
	if (step->axis == AXIS_FOLLOWING_SIBLING || step->axis == AXIS_PRECEDING_SIBLING)
		each = estimate->each;
	return prefer(tr, estimate->once + focus->effort.loops * COST_TEST, focus->effort.loops * each);
}

/* a/b/c exists if a[b/c] does, which asks for no duplicates to be removed on the way. */
static Term *
path_exists(Translator *tr, const Focus *focus, Binding *origin, XPath *path)
{
	Step *step = fold_steps(path->steps);
	bool below = step->kind == STEP_AXIS && step->axis == AXIS_DESCENDANT;
	Term *summary = NULL;

	if (step_has_summary(tr, step, origin->classes) &&
		!step_stays_in_row(tr->map, step, origin->classes) &&
		(summary = summary_test(tr, origin, step->useful, below)) != NULL)
	{
		if (below)
			TRACE(tr, SECTION_STRATEGIES, "%s: label summary, since only its existence matters",
				  step_to_string(step));
		return summary;
	}
	if (worth_relating(tr, focus, origin, path, step))
	{
		if (below)
			TRACE(tr, SECTION_STRATEGIES,
				  "%s: interval join against all its matches, by cost for about %.0f context nodes",
				  step_to_string(step), focus->effort.loops);
		return related_test(tr, origin, step->axis, all_candidates(tr, step));
	}
	if (below)
		summary = summary_test(tr, origin, step->useful, true);
	return term_and(summary != NULL ? summary : term_boolean(true),
					set_exists(tr, focus, apply_step(tr, set_at(origin, focus->effort), step)));
}

Term *
nodes_exist(Translator *tr, const Focus *focus, XPath *expr)
{
	Binding *origin = path_origin(tr, focus, expr);
	Term *any = term_boolean(false);
	Batch batch;
	ListCell *cell;

	if (bms_is_empty(expr->classes))
		return any;
	if (expr->kind == XP_UNION)
	{
		foreach(cell, expr->args)
			any = term_or(any, as_boolean(tr, focus, lfirst(cell)));
		return any;
	}
	if (origin != NULL && !step_is_positional(linitial(expr->steps)))
		return path_exists(tr, focus, origin, expr);
	if (!choose_batch(tr, focus, expr, COST_COLLECT, true, &batch))
		return set_exists(tr, focus, set_of(tr, focus, expr));
	if (set_is_empty(batch.set))
		return any;
	return term_call("xpra.meets", gather_ranges(tr, batch.set, FIELD_ID, 0, FIELD_ID), batch.low,
					 batch.high);
}

static Term *
first_of_set(Translator *tr, const Focus *focus, XPath *expr, NodeFunction of)
{
	Batch batch = {0};
	bool batched = !bms_is_empty(expr->classes) && !is_context_node(expr) &&
				   choose_batch(tr, focus, expr, value_cost(tr, expr), true, &batch);
	NodeSet *set = batched ? batch.set : set_open(tr, set_of(tr, focus, expr));
	Term *value;

	if (set_is_empty(set))
		return term_null(TEXTOID);
	if (batched)
	{
		value = term_coalesce(of(tr, set->node), term_text(""));
		return term_call("xpra.first_text",
						 gather_values(set, field(tr, set->node, FIELD_ID), value), batch.low,
						 batch.high);
	}
	value = of(tr, set->node);
	if (!set->single && set->block->ranges != NIL)
	{
		set->block->order = order_keys(tr, set->node);
		set->block->first_only = true;
	}
	return rel_scalar(set->block, value);
}

/* The first of many siblings is better picked than sorted out of them. */
static XPath *
only_first(XPath *path)
{
	Step *step = is_relative_path(path) ? linitial(path->steps) : NULL;

	if (step == NULL || list_length(path->steps) > 1 || !can_list(step) ||
		step->axis < AXIS_FOLLOWING_SIBLING)
		return path;
	step = step_with_predicate(
		step, axis_is_reverse(step->axis) ? make_call(FN_LAST, VALUE_NUMBER, NIL) : make_number(1));
	step->useful = step->classes;
	return make_typed_path(path->context, list_make1(step));
}

/* A string about the first node in document order; null if there is none. */
Term *
nodes_first(Translator *tr, const Focus *focus, XPath *expr, NodeFunction of)
{
	SharedAncestor shared;
	Term *each;

	if (!share_ancestor(tr, focus, expr, &shared))
		return first_of_set(tr, focus, only_first(expr), of);
	each = nodes_first(tr, focus_on(shared.all), shared.rest, of);
	return term_call("xpra.first_text",
					 gather_values(shared.all, field(tr, shared.all->node, FIELD_ID), each),
					 shared.key, shared.key);
}

/* The aggregate over a set that has just been wrapped. */
static Term *
aggregate_call(Translator *tr, NodeSet *set, Aggregate which)
{
	static const char *const names[] = {"count", "xpra.sum", "min", "max"};
	Term *number;
	Term *call;

	if (which == AGGREGATE_COUNT)
		return term_cast(term_call_list(names[which], NIL), FLOAT8OID, -1);
	number = term_call("xpra.number", node_value(tr, set->node));
	call = term_call(names[which], number);

	/* Rounding depends on the order. */
	if (which == AGGREGATE_SUM)
		call->order = order_keys(tr, set->node);
	return call;
}

static Term *
aggregate_of_none(Aggregate which)
{
	return which <= AGGREGATE_SUM ? term_number(0) : term_null(FLOAT8OID);
}

static Term *
aggregate_in_batch(Translator *tr, Batch *batch, Aggregate which)
{
	NodeSet *set = batch->set;
	Term *none = term_integer(0);
	Term *key;

	if (set_is_empty(set))
		return aggregate_of_none(which);
	if (!batch->per_document)
		return term_cast(term_call("xpra.count_listed", gather_ids(tr, set), none, none, batch->low,
								   batch->high),
						 FLOAT8OID, -1);
	set = set_wrap(set, "nodes");
	key = document_start(tr, set->node);
	set->block->group = list_make1(key);
	return term_call("xpra.number_at", gather_values(set, key, aggregate_call(tr, set, which)),
					 batch->low, aggregate_of_none(which));
}

/* count() of one step, by a search in the list of all its candidates; NULL if that is dearer. */
static Term *
count_in_list(Translator *tr, const Focus *focus, XPath *path)
{
	Binding *origin = path_origin(tr, focus, path);
	Step *step = list_length(path->steps) == 1 ? linitial(path->steps) : NULL;
	NodeSet *all;
	Flow flow;

	if (origin == NULL || step == NULL || !can_list(step) ||
		depends_on_document_only(tr, focus, path) || estimate_expr(tr, path)->each < COST_PROBE)
		return NULL;
	flow =
		estimate_from_all(tr, step->classes, list_make1(step_on_axis(step, AXIS_SELF)), tr->share);
	if (flow.rows > MAX_GATHERED || !prefer(tr, COST_SET_UP + flow.cost + flow.rows * COST_SORT,
											focus->effort.loops * estimate_expr(tr, path)->each))
		return NULL;
	all = all_candidates(tr, step);
	if (set_is_empty(all))
		return term_number(0);
	return term_cast(term_coalesce(count_on_axis(tr, origin, step->axis, all), term_integer(0)),
					 FLOAT8OID, -1);
}

Term *
nodes_aggregate(Translator *tr, const Focus *focus, XPath *expr, Aggregate which)
{
	SharedAncestor shared;
	Term *listed;
	NodeSet *set;
	Batch batch;

	if (bms_is_empty(expr->classes))
		return aggregate_of_none(which);
	if (share_ancestor(tr, focus, expr, &shared))
	{
		Term *each = nodes_aggregate(tr, focus_on(shared.all), shared.rest, which);

		return term_call("xpra.number_at",
						 gather_values(shared.all, field(tr, shared.all->node, FIELD_ID), each),
						 shared.key, aggregate_of_none(which));
	}
	if (which == AGGREGATE_COUNT && (listed = count_in_list(tr, focus, expr)) != NULL)
		return listed;
	if (depends_on_document_only(tr, focus, expr)
			? choose_batch(tr, focus, expr, 0, false, &batch)
			: which == AGGREGATE_COUNT && choose_batch(tr, focus, expr, COST_SORT, false, &batch))
		return aggregate_in_batch(tr, &batch, which);

	set = set_open(tr, set_of(tr, focus, expr));
	if (set_is_empty(set))
		return aggregate_of_none(which);
	set = set_wrap(set, "nodes");
	return rel_scalar(set->block, aggregate_call(tr, set, which));
}
