/*
 * pattern_rules.c
 *	  Rewrites of the pattern graph of xpra.match, after Zhang and Özsu.
 *
 * The graph's vertices are the variables.  An arc is a path that starts at a variable, or a
 * conjunct of the condition.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/rewrite/rules.h"

static NodeVariable *
variable_at(const Compiler *cc, int index)
{
	return list_nth(cc->tree->variables, index);
}

/* The index of the variable that an expression is, or -1. */
static int
variable_index(const Expression *expr)
{
	return expr != NULL && is_match_variable(expr) ? expr->node_variable : -1;
}

/* The variable at which a path starts, or -1. */
static int
origin_of(const Expression *path)
{
	return path->kind == XP_PATH ? variable_index(path->input) : -1;
}

/* The step of a variable whose path is "$other/step" on this axis; else NULL. */
static Step *
only_step(const NodeVariable *variable, Axis axis)
{
	const Expression *path = variable->path;

	if (origin_of(path) < 0 || list_length(path->steps) != 1 ||
		!has_axis(linitial(path->steps), axis))
		return NULL;
	return linitial(path->steps);
}

/* Recognises "$a << $b", "$b >> $a" and "$a is $b", and gives the indexes of $a and $b. */
static bool
is_order_arc(const Expression *condition, int *before, int *after)
{
	if (condition->kind != XP_NODE_ORDER)
		return false;
	*before = variable_index(list_nth(condition->args, condition->op == OP_AFTER ? 1 : 0));
	*after = variable_index(list_nth(condition->args, condition->op == OP_AFTER ? 0 : 1));
	return *before >= 0 && *after >= 0;
}

/* Does each node that the steps select come after the node at which they start? */
static bool
leads_forward(List *steps)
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
void
find_order_cycle(Compiler *cc)
{
	int count = list_length(cc->tree->variables);
	Bitmapset **later = palloc0(sizeof(Bitmapset *) * count);
	int before;
	int after;
	ListCell *cell;

	foreach(cell, cc->tree->conditions)
		if (is_order_arc(lfirst(cell), &before, &after) &&
			((Expression *) lfirst(cell))->op != OP_IS)
			later[before] = bms_add_member(later[before], after);
	for (after = 0; after < count; after++)
		if ((before = origin_of(variable_at(cc, after)->path)) >= 0 &&
			leads_forward(variable_at(cc, after)->path->steps))
			later[before] = bms_add_member(later[before], after);

	/* Warshall's transitive closure. */
	for (int via = 0; via < count; via++)
	{
		CHECK_FOR_INTERRUPTS();
		if (bms_is_member(via, later[via]))
		{
			REWROTE(cc, "$%s would have to come before itself", variable_at(cc, via)->name);
			cc->tree->unsatisfiable = true;
			return;
		}
		for (int from = 0; from < count; from++)
			if (bms_is_member(via, later[from]))
				later[from] = bms_add_members(later[from], later[via]);
	}
}

/* merge-vertices: after "$a in $p/a", the parent of $a is $p. */
void
merge_parent_vertices(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->variables)
	{
		Expression *path = ((NodeVariable *) lfirst(cell))->path;
		const NodeVariable *child = origin_of(path) >= 0 ? variable_at(cc, origin_of(path)) : NULL;

		if (child == NULL || !has_axis(linitial(path->steps), AXIS_PARENT) ||
			(only_step(child, AXIS_CHILD) == NULL && only_step(child, AXIS_ATTRIBUTE) == NULL))
			continue;
		path->input = make_node_variable(cc->tree, origin_of(child->path));
		((Step *) linitial(path->steps))->axis = AXIS_SELF;
		REWROTE(cc, "the parent of $%s is $%s", child->name, path->input->string);
	}
}

/* Recognises //b and //text() without positions: each node that passes the test is selected. */
static bool
selects_all_that_pass(const Expression *path)
{
	const Step *step =
		path->absolute && list_length(path->steps) == 1 ? linitial(path->steps) : NULL;

	return step != NULL && step->after_double_slash && step->written_axis == AXIS_CHILD &&
		   step->test != TEST_NODE && !step_is_positional(step);
}

/*
 * merge-vertices: with "$b in //b" and "$a is $b", $b is $a/self::b and needs no scan of its own.
 */
void
merge_identical_vertices(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->conditions)
	{
		NodeVariable *later;
		int a;
		int b;

		if (!is_order_arc(lfirst(cell), &a, &b) || ((Expression *) lfirst(cell))->op != OP_IS ||
			a == b)
			continue;
		later = variable_at(cc, Max(a, b));
		if (!selects_all_that_pass(later->path))
			continue;
		later->path = make_path(list_make1(step_on_axis(linitial(later->path->steps), AXIS_SELF)));
		later->path->input = make_node_variable(cc->tree, Min(a, b));
		cc->tree->conditions = foreach_delete_current(cc->tree->conditions, cell);
		REWROTE(cc, "$%s and $%s are one node", later->path->input->string, later->name);
	}
}

/* localise-order: between children of one node, "<<" is a sibling step.  Not so between cousins. */
void
localise_order(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->conditions)
	{
		const NodeVariable *earlier;
		NodeVariable *later;
		Step *step;
		int a;
		int b;

		if (!is_order_arc(lfirst(cell), &a, &b) || ((Expression *) lfirst(cell))->op == OP_IS ||
			a == b)
			continue;
		earlier = variable_at(cc, Min(a, b));
		later = variable_at(cc, Max(a, b));
		step = only_step(later, AXIS_CHILD);
		if (step == NULL || step_is_positional(step) || only_step(earlier, AXIS_CHILD) == NULL ||
			origin_of(later->path) != origin_of(earlier->path))
			continue;
		later->path->input = make_node_variable(cc->tree, Min(a, b));
		step->axis = a < b ? AXIS_FOLLOWING_SIBLING : AXIS_PRECEDING_SIBLING;
		cc->tree->conditions = foreach_delete_current(cc->tree->conditions, cell);
		REWROTE(cc, "$%s is %s", later->name, expression_text(later->path));
	}
}

/* The references to variables in an expression. */
typedef struct Mentions
{
	Bitmapset *variables;
	int count;
} Mentions;

static bool
add_mention(Expression *expr, void *arg)
{
	Mentions *mentions = arg;

	if (is_match_variable(expr))
	{
		mentions->variables = bms_add_member(mentions->variables, expr->node_variable);
		mentions->count++;
	}
	return false;
}

static Mentions
mentions_in(const Expression *expr, bool into_predicates)
{
	Mentions mentions = {0};

	any_part(expr, into_predicates, add_mention, &mentions);
	return mentions;
}

/* Does it depend on its context only through its relative paths? */
static bool
is_movable(const Expression *expr)
{
	return !uses_position(expr) && !uses_function(expr, FN_ID) && !uses_function(expr, FN_LANG);
}

static bool
start_at_variable(Expression *expr, void *reference)
{
	if (is_relative_path(expr))
		expr->input = copy_expression(reference);
	return false;
}

/* lift-join: in "$b in //b[x = $a/y]", the predicate becomes a condition, and so a join. */
void
lift_joins(Compiler *cc)
{
	for (int index = 0; index < list_length(cc->tree->variables); index++)
	{
		Expression *path = variable_at(cc, index)->path;
		Step *last = path->absolute && path->steps != NIL ? llast(path->steps) : NULL;
		ListCell *cell;

		if (last == NULL || step_is_positional(last))
			continue;
		foreach(cell, last->predicates)
		{
			Expression *predicate = lfirst(cell);

			if (!is_movable(predicate) || mentions_in(predicate, false).count == 0)
				continue;
			any_part(predicate, false, start_at_variable, make_node_variable(cc->tree, index));
			cc->tree->conditions = lappend(cc->tree->conditions, predicate);
			last->predicates = foreach_delete_current(last->predicates, cell);
			REWROTE(cc, "%s is an arc of the graph", expression_text(predicate));
		}
	}
}

static bool
start_at_context_node(Expression *expr, void *unused)
{
	if (origin_of(expr) >= 0)
		expr->input = NULL;
	else if (is_match_variable(expr))
		*expr = *make_context_node();
	return false;
}

/*
 * merge-paths: a condition on one variable becomes a predicate of its path.  Not so if a predicate
 * inside the condition names the variable, as "." is another node there.
 */
void
merge_conditions(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->conditions)
	{
		Expression *condition = lfirst(cell);
		Mentions mentions = mentions_in(condition, true);
		Expression *path;
		int index;

		if (!bms_get_singleton_member(mentions.variables, &index) || !is_movable(condition) ||
			uses_context_node(condition) || mentions_in(condition, false).count != mentions.count)
			continue;
		path = variable_at(cc, index)->path;
		if (path->kind != XP_PATH || path->steps == NIL)
			continue;
		REWROTE(cc, "%s joins the pattern of $%s", expression_text(condition),
				variable_at(cc, index)->name);
		any_part(condition, false, start_at_context_node, NULL);
		llast(path->steps) =
			step_with_predicate(llast(path->steps), make_call(FN_BOOLEAN, list_make1(condition)));
		cc->tree->conditions = foreach_delete_current(cc->tree->conditions, cell);
	}
}

/* Does the path start at a variable, and leave that node's subtree? */
static bool
leaves_origin(const Expression *path)
{
	ListCell *cell;

	foreach(cell, origin_of(path) >= 0 ? path->steps : NIL)
		if (step_goes_up(lfirst(cell)) || steps_go_sideways(list_make1(lfirst(cell))))
			return true;
	return false;
}

/*
 * push-join: with "$b in $a/../b", the condition "$b/@id = $a/@ref" becomes a predicate of that
 * path, which can then look its nodes up by value.  As a join, it would test every "b" for each $a.
 */
void
push_joins(Compiler *cc)
{
	ListCell *cell;

	foreach(cell, cc->tree->conditions)
	{
		Expression *condition = lfirst(cell);

		if (condition->kind != XP_COMPARE || condition->op != OP_EQ || !is_movable(condition) ||
			uses_context_node(condition))
			continue;
		for (int i = 0; i < 2; i++)
		{
			Expression *side = list_nth(condition->args, i);
			Mentions own = mentions_in(side, true);
			Mentions others = mentions_in(list_nth(condition->args, 1 - i), true);
			Expression *path;
			int index;

			if (!bms_get_singleton_member(own.variables, &index) ||
				mentions_in(side, false).count != own.count ||
				bms_next_member(others.variables, index - 1) >= 0 ||
				!leaves_origin(path = variable_at(cc, index)->path))
				continue;
			REWROTE(cc, "%s joins the pattern of $%s", expression_text(condition),
					variable_at(cc, index)->name);
			any_part(side, false, start_at_context_node, NULL);
			llast(path->steps) = step_with_predicate(llast(path->steps), condition);
			cc->tree->conditions = foreach_delete_current(cc->tree->conditions, cell);
			break;
		}
	}
}
