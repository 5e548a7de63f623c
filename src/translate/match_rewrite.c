/*
 * match_rewrite.c
 *	  Rewrites of the pattern graph of xpra.match, after Zhang and Özsu.
 *
 * The graph's vertices are the variables, with the tree patterns of their paths.  An arc is a path
 * that starts at a variable, or a conjunct of the condition.  The rules run before those of
 * rewrite.c, on the trees as they were parsed.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "translate/nodeset.h"

static int
variable_index(const MatchQuery *query, const XPath *expr)
{
	ListCell *cell;

	if (expr == NULL || expr->kind != XP_VARIABLE || expr->type != VALUE_NODES)
		return -1;
	foreach(cell, query->variables)
		if (strcmp(lfirst(cell), expr->string) == 0)
			return foreach_current_index(cell);
	return -1;
}

/* The variable at which a path starts, or -1. */
int
origin_variable(const MatchQuery *query, const XPath *path)
{
	return path->kind == XP_PATH ? variable_index(query, path->input) : -1;
}

static XPath *
variable_reference(const MatchQuery *query, int index)
{
	XPath *reference = make_expr(XP_VARIABLE, VALUE_NODES, NIL);

	reference->string = list_nth(query->variables, index);
	return reference;
}

typedef struct Mentions
{
	const MatchQuery *query;
	Bitmapset *variables;
	int count;
} Mentions;

static bool
visit_mention(XPath *expr, void *arg)
{
	Mentions *mentions = arg;
	int index = variable_index(mentions->query, expr);

	if (index >= 0)
	{
		mentions->variables = bms_add_member(mentions->variables, index);
		mentions->count++;
	}
	return false;
}

static Mentions
mentions_in(const MatchQuery *query, const XPath *expr, bool into_predicates)
{
	Mentions mentions = {query};

	any_expr(expr, into_predicates, visit_mention, &mentions);
	return mentions;
}

static List *
conjuncts(XPath *condition)
{
	List *all = NIL;
	ListCell *cell;

	check_stack_depth();
	if (condition == NULL || condition->kind != XP_AND)
		return condition != NULL ? list_make1(condition) : NIL;
	foreach(cell, condition->args)
		all = list_concat(all, conjuncts(lfirst(cell)));
	return all;
}

/* A variable's type is not known yet, and may be a number. */
static bool
counts_positions(const Step *step)
{
	ListCell *cell;

	foreach(cell, step->predicates)
		if (((XPath *) lfirst(cell))->type == VALUE_UNKNOWN)
			return true;
	return step_is_positional(step);
}

/* The step of a path "$variable/step" on this axis; else NULL. */
static Step *
only_step(const MatchQuery *query, int index, Axis axis)
{
	const XPath *path = list_nth(query->paths, index);
	Step *step = list_length(path->steps) == 1 ? linitial(path->steps) : NULL;

	return step != NULL && origin_variable(query, path) >= 0 && step->kind == STEP_AXIS &&
				   step->axis == axis
			   ? step
			   : NULL;
}

/* merge-vertices: after "$a in $p/a", the parent of $a is $p. */
static void
merge_parent_vertex(Translator *tr, const MatchQuery *query, XPath *path)
{
	int origin = origin_variable(query, path);
	Step *first = origin >= 0 && path->steps != NIL ? linitial(path->steps) : NULL;

	if (first == NULL || first->kind != STEP_AXIS || first->axis != AXIS_PARENT ||
		(!only_step(query, origin, AXIS_CHILD) && !only_step(query, origin, AXIS_ATTRIBUTE)))
		return;
	path->input = variable_reference(query, origin_variable(query, list_nth(query->paths, origin)));
	first->axis = AXIS_SELF;
	TRACE(tr, SECTION_REWRITES, "merge-vertices: the parent of $%s is $%s",
		  (char *) list_nth(query->variables, origin), path->input->string);
}

/* merge-vertices: if "$b in //b" and "$a is $b", then $b needs no scan of its own. */
static bool
merge_identical(Translator *tr, const MatchQuery *query, int earlier, int later)
{
	XPath *path = list_nth(query->paths, later);
	Step *first = list_length(path->steps) == 2 ? linitial(path->steps) : NULL;
	Step *last = first != NULL ? lsecond(path->steps) : NULL;

	if (first == NULL || !path->absolute || first->kind != STEP_AXIS ||
		first->axis != AXIS_DESCENDANT_OR_SELF || first->test != TEST_NODE ||
		first->predicates != NIL || last->kind != STEP_AXIS || last->axis != AXIS_CHILD ||
		last->test == TEST_NODE || counts_positions(last))
		return false;
	path->absolute = false;
	path->input = variable_reference(query, earlier);
	path->steps = list_make1(step_on_axis(last, AXIS_SELF));
	TRACE(tr, SECTION_REWRITES, "merge-vertices: $%s and $%s are one node", path->input->string,
		  (char *) list_nth(query->variables, later));
	return true;
}

/* localise-order: between children of one node, document order is sibling order.  Not for cousins.
 */
static bool
localise_order(Translator *tr, const MatchQuery *query, int earlier, int later, bool follows)
{
	XPath *path = list_nth(query->paths, later);
	Step *step = only_step(query, later, AXIS_CHILD);

	if (step == NULL || counts_positions(step) || !only_step(query, earlier, AXIS_CHILD) ||
		origin_variable(query, path) != origin_variable(query, list_nth(query->paths, earlier)))
		return false;
	path->input = variable_reference(query, earlier);
	step->axis = follows ? AXIS_FOLLOWING_SIBLING : AXIS_PRECEDING_SIBLING;
	TRACE(tr, SECTION_REWRITES, "localise-order: $%s is %s",
		  (char *) list_nth(query->variables, later), xpath_to_string(path));
	return true;
}

/* The two variables of "<<", ">>" or "is", the one that comes first in the document first. */
static bool
order_arc(const MatchQuery *query, const XPath *condition, int *before, int *after)
{
	if (condition->kind != XP_NODE_ORDER)
		return false;
	*before = variable_index(query, list_nth(condition->args, condition->op == OP_AFTER ? 1 : 0));
	*after = variable_index(query, list_nth(condition->args, condition->op == OP_AFTER ? 0 : 1));
	return *before >= 0 && *after >= 0;
}

static bool
absorb_order_arc(Translator *tr, const MatchQuery *query, const XPath *condition)
{
	int before;
	int after;

	if (!order_arc(query, condition, &before, &after) || before == after)
		return false;
	if (condition->op == OP_IS)
		return merge_identical(tr, query, Min(before, after), Max(before, after));
	return localise_order(tr, query, Min(before, after), Max(before, after), before < after);
}

static bool
leads_strictly_down(List *steps)
{
	bool moved = false;
	ListCell *cell;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (step->kind != STEP_AXIS || step->axis == AXIS_PARENT || axis_is_reverse(step->axis))
			return false;
		moved |= step->axis != AXIS_SELF && step->axis != AXIS_DESCENDANT_OR_SELF;
	}
	return moved;
}

/* unsatisfiable: no node comes before itself. */
static bool
has_order_cycle(Translator *tr, const MatchQuery *query, List *conditions)
{
	int count = list_length(query->variables);
	Bitmapset **later = palloc0(sizeof(Bitmapset *) * count);
	int before;
	int after;
	ListCell *cell;

	foreach(cell, conditions)
		if (order_arc(query, lfirst(cell), &before, &after) &&
			((XPath *) lfirst(cell))->op != OP_IS)
			later[before] = bms_add_member(later[before], after);
	foreach(cell, query->paths)
		if ((before = origin_variable(query, lfirst(cell))) >= 0 &&
			leads_strictly_down(((XPath *) lfirst(cell))->steps))
			later[before] = bms_add_member(later[before], foreach_current_index(cell));
	for (int via = 0; via < count; via++)
	{
		CHECK_FOR_INTERRUPTS();
		if (bms_is_member(via, later[via]))
		{
			TRACE(tr, SECTION_REWRITES, "unsatisfiable: $%s would have to come before itself",
				  (char *) list_nth(query->variables, via));
			return true;
		}
		for (int from = 0; from < count; from++)
			if (bms_is_member(via, later[from]))
				later[from] = bms_add_members(later[from], later[via]);
	}
	return false;
}

/* Does it mean the same with any context node, but for its relative paths? */
static bool
is_movable(const XPath *expr)
{
	return !uses_position(expr) && !uses_function(expr, FN_ID) && !uses_function(expr, FN_LANG);
}

static bool
visit_to_variable(XPath *expr, void *reference)
{
	if (is_relative_path(expr))
		expr->input = reference;
	return false;
}

/* lift-join: in "$b in //b[x = $a/y]", the predicate is an arc between two components. */
static List *
lift_joins(Translator *tr, const MatchQuery *query, int index)
{
	XPath *path = list_nth(query->paths, index);
	Step *last = path->absolute && path->steps != NIL ? llast(path->steps) : NULL;
	List *lifted = NIL;
	ListCell *cell;

	if (last == NULL || counts_positions(last))
		return NIL;
	foreach(cell, last->predicates)
	{
		XPath *predicate = lfirst(cell);

		if (predicate->type != VALUE_BOOLEAN || !is_movable(predicate) ||
			mentions_in(query, predicate, false).count == 0)
			continue;
		any_expr(predicate, false, visit_to_variable, variable_reference(query, index));
		TRACE(tr, SECTION_REWRITES, "lift-join: %s is an arc of the graph",
			  xpath_to_string(predicate));
		lifted = list_concat(lifted, conjuncts(predicate));
		last->predicates = foreach_delete_current(last->predicates, cell);
	}
	return lifted;
}

static bool
visit_to_context(XPath *expr, void *tr)
{
	if (expr->kind == XP_PATH && expr->input != NULL && expr->input->kind == XP_VARIABLE)
		expr->input = NULL;
	else if (expr->kind == XP_VARIABLE && expr->type == VALUE_NODES)
		*expr = *make_path(list_make1(make_step(((Translator *) tr)->map, AXIS_SELF, NULL)));
	return false;
}

/* merge-paths: a condition on one variable joins that variable's tree pattern. */
static bool
merge_condition(Translator *tr, const MatchQuery *query, XPath *condition)
{
	Mentions mentions = mentions_in(query, condition, true);
	XPath *path;
	int index;

	if (!bms_get_singleton_member(mentions.variables, &index) || !is_movable(condition) ||
		uses_context_node(condition) ||
		mentions_in(query, condition, false).count != mentions.count)
		return false;
	path = list_nth(query->paths, index);
	if (path->kind != XP_PATH || path->steps == NIL)
		return false;
	TRACE(tr, SECTION_REWRITES, "merge-paths: %s joins the pattern of $%s",
		  xpath_to_string(condition), (char *) list_nth(query->variables, index));
	any_expr(condition, false, visit_to_context, tr);
	llast(path->steps) = step_with_predicate(
		llast(path->steps), make_call(FN_BOOLEAN, VALUE_BOOLEAN, list_make1(condition)));
	return true;
}

/* Leaves in *conditions the conjuncts that remain arcs between variables. */
bool
rewrite_pattern(Translator *tr, MatchQuery *query, List **conditions)
{
	ListCell *cell;

	*conditions = conjuncts(query->condition);
	if (!tr->settings.rewrites)
		return true;
	if (has_order_cycle(tr, query, *conditions))
		return false;
	foreach(cell, query->paths)
	{
		merge_parent_vertex(tr, query, lfirst(cell));
		*conditions = list_concat(*conditions, lift_joins(tr, query, foreach_current_index(cell)));
	}
	foreach(cell, *conditions)
		if (absorb_order_arc(tr, query, lfirst(cell)) || merge_condition(tr, query, lfirst(cell)))
			*conditions = foreach_delete_current(*conditions, cell);
	return true;
}

/* Shows the pattern graph.  A component is a group of variables that paths connect. */
void
trace_pattern(Translator *tr, const MatchQuery *query, List *conditions)
{
	int count = list_length(query->paths);
	int *component = palloc(sizeof(int) * count);
	int ncomponents = 0;
	ListCell *cell;

	for (int i = 0; i < count; i++)
	{
		int origin =
			bms_next_member(mentions_in(query, list_nth(query->paths, i), false).variables, -1);

		component[i] = origin >= 0 ? component[origin] : ++ncomponents;
	}
	for (int c = 1; c <= ncomponents; c++)
		for (int i = 0; i < count; i++)
			if (component[i] == c)
				trace(tr, SECTION_PATTERN, "component %d: $%s in %s", c,
					  (char *) list_nth(query->variables, i),
					  xpath_to_string(list_nth(query->paths, i)));
	foreach(cell, conditions)
		trace(tr, SECTION_PATTERN, "arc: %s", xpath_to_string(lfirst(cell)));
	foreach(cell, query->results)
		trace(tr, SECTION_PATTERN, "optional: %s", xpath_to_string(lfirst(cell)));
}
