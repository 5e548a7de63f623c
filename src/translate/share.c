/*
 * share.c
 *	  Paths whose nodes many context nodes have in common, evaluated once.
 *
 * Among 100,000 siblings, [. = ../a[last()]] and [not(@k = preceding-sibling::a/@k)] would each
 * read all the others.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "translate/nodeset.h"

/* A gain too small for this factor is not worth the risk of a wrong estimate. */
#define MIN_SHARING 3

static bool
is_shareable(Translator *tr, const Focus *focus, const XPath *path)
{
	return !bms_is_empty(path->classes) && path_origin(tr, focus, path) != NULL &&
		   !steps_use_node_variable(path->steps);
}

/* Splits ../../rest if it is cheaper to evaluate the rest once from every such ancestor. */
bool
share_ancestor(Translator *tr, const Focus *focus, XPath *path, SharedAncestor *shared)
{
	int climbs = 0;
	double each;
	double count;
	NodeSet *above;
	Step *last;

	if (!is_shareable(tr, focus, path))
		return false;
	while (climbs < list_length(path->steps) && is_parent_test(list_nth(path->steps, climbs)))
		climbs++;
	if (climbs == 0 || climbs == list_length(path->steps))
		return false;
	last = list_nth(path->steps, climbs - 1);
	shared->rest = make_typed_path(last->useful, list_copy_tail(path->steps, climbs));
	each = estimate_expr(tr, shared->rest)->each;
	count = count_nodes(tr->statistics, last->useful) * tr->share;
	if (each < COST_PROBE || count > MAX_GATHERED ||
		!prefer(tr, MIN_SHARING * (COST_SET_UP + count * each),
				focus->effort.loops * estimate_expr(tr, path)->each))
		return false;

	above = apply_steps(tr, set_at(path_origin(tr, focus, path), focus->effort),
						list_copy_head(path->steps, climbs));
	shared->key = set_is_empty(above) ? term_null(INT8OID)
									  : rel_scalar(above->block, field(tr, above->node, FIELD_ID));
	shared->all = set_open(tr, set_complete(tr, last->useful, last->useful, NULL));
	return true;
}

/* The values that "rest" selects from each node of an open set, under that node's key. */
static Term *
gather_from_each(Translator *tr, NodeSet *all, Term *key, Term *prefix, XPath *rest)
{
	Term *value;

	if (rest != NULL)
		all = set_join(all, set_open(tr, set_of(tr, focus_on(all), rest)));
	if (set_is_empty(all))
		return term_null(BYTEAOID);
	value = node_value(tr, all->node);
	return gather_value_set(all, key, prefix != NULL ? term_operator(prefix, "||", value) : value);
}

static bool
share_by_document(Translator *tr, const Focus *focus, XPath *expr, SharedValues *shared)
{
	bool anywhere = tr->request->kind == QUERY_MATCH;
	NodeSet *all;
	Flow flow;

	if (uses_context_node(expr) || uses_node_variable(expr) || uses_position(expr) ||
		(anywhere ? uses_function(expr, FN_ID) : focus->node == NULL))
		return false;
	flow = estimate_in_all_documents(tr, expr);
	if (flow.rows > MAX_GATHERED ||
		!prefer(tr, COST_SET_UP + flow.cost + flow.rows * value_cost(tr, expr),
				focus->effort.loops * estimate_expr(tr, expr)->each))
		return false;

	all = set_open(tr, set_of(tr, focus_on_documents(), expr));
	shared->values = gather_from_each(
		tr, all, set_is_empty(all) ? NULL : field(tr, all->node, FIELD_ROW), NULL, NULL);
	shared->low = anywhere ? term_integer(0) : document_start(tr, focus->node);
	shared->high = anywhere ? term_integer(PG_INT64_MAX) : document_end(tr, focus->node);
	return true;
}

/* Tells siblings from cousins.  Null for a node that has none. */
static Term *
family_name(Translator *tr, Binding *node)
{
	Term *name = term_call("concat", field(tr, node, FIELD_PARENT_ROW), term_text(" "),
						   field(tr, node, FIELD_PARENT_LABEL), term_text(" "));

	return term_case(term_not(class_test(tr, node, tr->map->attached)), name, NULL);
}

static bool
share_by_axis(Translator *tr, const Focus *focus, XPath *path, SharedValues *shared)
{
	Step *step = is_shareable(tr, focus, path) ? linitial(path->steps) : NULL;
	bool siblings;
	NodeSet *all;
	List *bounds;
	Flow flow;

	if (step == NULL || !can_list(step) || step->axis == AXIS_CHILD)
		return false;
	flow = estimate_from_all(tr, step->classes,
							 lcons(step_on_axis(step, AXIS_SELF), list_copy_tail(path->steps, 1)),
							 tr->share);
	if (flow.rows > MAX_GATHERED ||
		!prefer(tr, MIN_SHARING * (COST_SET_UP + flow.cost + flow.rows * value_cost(tr, path)),
				focus->effort.loops * estimate_expr(tr, path)->each))
		return false;

	siblings = step->axis == AXIS_FOLLOWING_SIBLING || step->axis == AXIS_PRECEDING_SIBLING;
	bounds = axis_bounds(tr, path_origin(tr, focus, path), step->axis);
	shared->low = linitial(bounds);
	shared->high = lsecond(bounds);
	shared->prefix = siblings ? family_name(tr, path_origin(tr, focus, path)) : NULL;
	all = all_candidates(tr, step);
	shared->values =
		set_is_empty(all)
			? term_null(BYTEAOID)
			: gather_from_each(
				  tr, all,
				  field(tr, all->node, step->axis == AXIS_PRECEDING ? FIELD_LAST : FIELD_ID),
				  siblings ? family_name(tr, all->node) : NULL,
				  list_length(path->steps) > 1
					  ? make_typed_path(step->useful, list_copy_tail(path->steps, 1))
					  : NULL);
	return true;
}

/* Gathers the string-values of a node-set for all context nodes, if that is the cheaper way. */
bool
share_values(Translator *tr, const Focus *focus, XPath *expr, SharedValues *shared)
{
	SharedAncestor ancestor;

	shared->prefix = NULL;
	if (share_by_document(tr, focus, expr, shared) || share_by_axis(tr, focus, expr, shared))
		return true;
	if (!share_ancestor(tr, focus, expr, &ancestor))
		return false;
	shared->values = gather_from_each(tr, ancestor.all, field(tr, ancestor.all->node, FIELD_ID),
									  NULL, ancestor.rest);
	shared->low = shared->high = ancestor.key;
	return true;
}

Term *
has_shared_value(const SharedValues *shared, Term *value)
{
	return term_call("xpra.has_text", shared->values, shared->low, shared->high,
					 shared->prefix != NULL ? term_operator(shared->prefix, "||", value) : value);
}
