/*
 * closure_steps.c
 *	  Writes "//" and "ancestor" as regular XPath, whose closures become recursive queries.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"
#include "paths/solution_cache.h"

/* A path expression with more edges, written out, costs more to plan than it saves. */
#define MAX_EXPRESSION_EDGES 40

static Step *
child_step(Compiler *cc, Bitmapset *classes, Bitmapset *toward)
{
	Step *step = make_typed_step(cc->map, AXIS_CHILD, classes);

	step->toward = toward;
	return step;
}

typedef struct Walks
{
	Compiler *cc;
	const PathExpression *expression;
	Bitmapset *toward;
	int at;	 /* the type at which the steps so far end */
	bool up; /* the expression is read from its end */
} Walks;

static List *walk_steps(Walks *walks, int index, bool in_closure);

static List *
walk_branches(Walks *walks, int index, bool in_closure)
{
	const PathTerm *term = &walks->expression->terms[index];
	int start = walks->at;
	List *branches;

	if (term->op != PATH_UNION)
		return list_make1(walk_steps(walks, index, in_closure));
	branches = walk_branches(walks, term->left, in_closure);
	walks->at = start;
	return list_concat(branches, walk_branches(walks, term->right, in_closure));
}

/* A path expression as steps of regular XPath. */
static List *
walk_steps(Walks *walks, int index, bool in_closure)
{
	const PathTerm *term = &walks->expression->terms[index];
	bool repeats = term->op == PATH_STAR;
	List *parts;
	Step *group;

	check_stack_depth();
	switch (term->op)
	{
		case PATH_EDGE:
			walks->at = walks->up ? term->left : term->right;
			if (walks->up)
				return list_make1(
					make_typed_step(walks->cc->map, AXIS_PARENT, bms_make_singleton(term->left)));
			return list_make1(child_step(walks->cc, bms_make_singleton(term->right),
										 in_closure ? walks->toward : NULL));
		case PATH_CONCAT:
			parts = walk_steps(walks, walks->up ? term->right : term->left, in_closure);
			return list_concat(parts,
							   walk_steps(walks, walks->up ? term->left : term->right, in_closure));
		case PATH_UNION:
		case PATH_STAR:
			parts = walk_branches(walks, repeats ? term->left : index, in_closure || repeats);
			group = make_typed_group(parts, repeats ? REPEAT_STAR : REPEAT_ONCE,
									 bms_make_singleton(walks->at));

			/* Many walks lead to a row, so an inner closure would run from it again and again. */
			group->unambiguous = !is_of_rows(walks->cc) || !steps_repeat(parts);
			return list_make1(group);
		default:
			return NIL;
	}
}

/* The CSTs' path expression, from one type to one type or to its text and attributes; else NIL. */
List *
steps_by_expression(Compiler *cc, const Bitmapset *from, Axis axis, Bitmapset *targets)
{
	Walks walks = {cc, NULL, classes_owners(cc->map, targets), .up = axis_is_ancestor(axis)};
	bool to_leaves = !bms_overlap(targets, cc->map->of_kind[CLASS_ELEMENT]);
	const TypeGraph *graph =
		bms_is_empty(cc->map->unlisted) ? cc->map->graph : cc->source->shown_graph;
	int target;
	List *steps;

	if (graph == NULL || !bms_get_singleton_member(from, &walks.at) ||
		!bms_get_singleton_member(walks.toward, &target) ||
		(!to_leaves && bms_membership(targets) != BMS_SINGLETON))
		return NIL;
	if (walks.at != target && !bms_is_member(target, walks.up ? graph->types[walks.at].above
															  : graph->types[walks.at].below))
		return NIL;
	walks.expression = cached_path_expression(graph, walks.up ? target : walks.at,
											  walks.up ? walks.at : target, MAX_EXPRESSION_EDGES);
	if (walks.expression == NULL)
		return NIL;
	steps = walk_steps(&walks, walks.expression->nterms - 1, false);
	if (to_leaves)
		return lappend(steps, child_step(cc, targets, NULL));
	if ((axis == AXIS_DESCENDANT || axis == AXIS_ANCESTOR) && bms_is_member(target, from))
	{
		/* The expression takes the empty walk too. */
		if (list_length(steps) != 1 || ((Step *) linitial(steps))->repeat != REPEAT_STAR)
			return NIL;
		((Step *) linitial(steps))->repeat = REPEAT_PLUS;
	}
	return steps;
}

/* One recursion over all edges on the way, as in SQLGen-R. */
List *
steps_by_edges(Compiler *cc, const Bitmapset *from, const Step *step, Bitmapset *targets)
{
	const ClassMap *map = cc->map;
	Bitmapset *way =
		bms_int_members(classes_above(map, targets), classes_related(map, AXIS_DESCENDANT, from));
	Step *down = child_step(cc, way, classes_owners(map, targets));
	List *last = list_make1(child_step(cc, targets, NULL));

	if (step->axis == AXIS_DESCENDANT_OR_SELF)
	{
		Step *descend = step_on_axis(step, AXIS_DESCENDANT);

		descend->predicates = NIL;
		return list_make1(make_typed_group(
			list_make2(list_make1(make_typed_step(map, AXIS_SELF, targets)), list_make1(descend)),
			REPEAT_ONCE, targets));
	}
	return lcons(make_typed_group(list_make1(list_make1(down)), REPEAT_STAR, bms_union(way, from)),
				 last);
}

static List *
only_if(Compiler *cc, const Bitmapset *from, Expression *condition, List *steps)
{
	Step *self = make_typed_step(cc->map, AXIS_SELF, bms_copy(from));

	condition->context = self->classes;
	return lcons(step_with_predicate(self, condition), list_copy(steps));
}

/* Documents that arrive later may have other edges.  Each branch runs only in its own case. */
Step *
step_while_graph_holds(Compiler *cc, const Bitmapset *from, List *steps, List *otherwise,
					   Bitmapset *targets)
{
	Variable *variable = palloc(sizeof(Variable));
	Expression *holds = make_expression(XP_VARIABLE, VALUE_BOOLEAN, NIL);

	*variable = (Variable){"same-graph", VALUE_BOOLEAN, .value = cc->source->shown_graph_holds};
	holds->variable = variable;
	holds->string = variable->name;
	return make_typed_group(
		list_make2(only_if(cc, from, holds, steps),
				   only_if(cc, from, make_call(FN_NOT, list_make1(holds)), otherwise)),
		REPEAT_ONCE, targets);
}
