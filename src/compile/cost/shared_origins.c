/*
 * shared_origins.c
 *	  Evaluates an expression once for each parent or ancestor, if it depends on nothing nearer.
 *
 * All children of a node have the same string-length(..) and the same (../a | ../b)[1].  Seen from
 * that node, the expression is string-length(.) or (a | b)[1], and each child looks the value up.
 */
#include "postgres.h"

#include <math.h>

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"

/* The first steps of an expression's relative paths. */
typedef struct Climbs
{
	bool to_parent;
	Bitmapset *ancestors; /* the classes that those on the ancestor axis test for */
} Climbs;

/* Returns true for a path that starts in another way. */
static bool
note_climb(Expression *expr, void *arg)
{
	Climbs *climbs = arg;
	const Step *first = is_relative_path(expr) ? linitial(expr->steps) : NULL;

	if (first == NULL)
		return false;
	climbs->to_parent |= has_axis(first, AXIS_PARENT);
	if (has_axis(first, AXIS_ANCESTOR))
		climbs->ancestors = bms_add_members(climbs->ancestors, first->classes);
	return !has_axis(first, AXIS_PARENT) && !has_axis(first, AXIS_ANCESTOR);
}

/* No ancestor that the paths test for lies between the context node and the origin. */
static bool
start_at_origin(Expression *expr, void *classes)
{
	Step *first = is_relative_path(expr) ? linitial(expr->steps) : NULL;

	expr->context = classes;
	expr->estimate = NULL;
	if (first == NULL)
		return false;
	first->axis = first->axis == AXIS_PARENT ? AXIS_SELF : AXIS_ANCESTOR_OR_SELF;
	if (is_bare_step(first, AXIS_SELF) && list_length(expr->steps) > 1)
		expr->steps = list_delete_first(expr->steps);
	return false;
}

/* A function of the string-value of an element above, which must be put together. */
static bool
reads_text_above(Expression *expr, void *map)
{
	ListCell *cell;

	foreach(cell, takes_values(expr) ? expr->args : NIL)
	{
		const Expression *arg = lfirst(cell);

		if ((arg->absolute || (is_relative_path(arg) && step_goes_up(llast(arg->steps)))) &&
			!bms_is_subset(arg->classes, ((const ClassMap *) map)->simple))
			return true;
	}
	return false;
}

/* decorrelate.c serves plain paths.  A string would be copied for each node in any case. */
static bool
is_worth_sharing(const Compiler *cc, Expression *expr)
{
	if (expr->type == VALUE_NODES)
		return !bms_is_empty(expr->classes) && !is_relative_path(expr);
	return expr->type != VALUE_STRING &&
		   any_part(expr, false, reads_text_above, unconstify(ClassMap *, cc->map));
}

/*
 * The value is computed for every origin, needed or not.  "candidates" is how many nodes that takes
 * a look at, and "family" how many context nodes share an origin.
 */
static bool
prefer_sharing(Compiler *cc, Context context, Expression *expr, double candidates, double family)
{
	double loops = context.evaluation.loops;
	double each = estimate_expression(cc, expr)->cost + family * COST_FETCH;

	return candidates <= cc->source->max_gathered &&
		   prefer(cc, COST_SET_UP + candidates * each / 4 + loops * 2 * COST_PROBE, loops * each);
}

/* string-length(/) has only absolute paths, so its origin is the document node. */
static Gathered *
gather_documents(Compiler *cc, Context context, Expression *expr, Expression **rebased)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);

	if (expr->type == VALUE_NODES || !depends_on_document_only(cc, context, expr) ||
		!prefer(cc, 4 * count_documents(cc) * cc->plan->fraction, context.evaluation.loops))
		return NULL;
	*rebased = copy_expression(expr);
	any_part(*rebased, false, start_at_origin, roots);
	return plan_gathered(plan_scan(cc, roots, roots, NULL), LOOKUP_DOCUMENT,
						 plan_context_node(cc, context), AXIS_SELF);
}

Gathered *
gather_origins(Compiler *cc, Context context, Expression *expr, Expression **rebased)
{
	double nodes;
	Climbs climbs = {0};
	Bitmapset *classes;
	SetPlan *origins;
	Step *up;

	/* A document node has no origin to look up. */
	if (is_of_rows(cc) || context.classes == NULL ||
		bms_is_member(DOCUMENT_TYPE, context.classes) || !is_worth_sharing(cc, expr) ||
		uses_position(expr) || is_pinned(expr) || any_part(expr, false, note_climb, &climbs))
		return NULL;
	if (!uses_context_node(expr))
		return gather_documents(cc, context, expr, rebased);
	nodes = count_nodes(cc, context.classes) * cc->plan->fraction;
	if (climbs.to_parent)
	{
		if (!prefer_sharing(cc, context, expr, nodes,
							cc->access->count_siblings(cc->source, context.classes)))
			return NULL;
		up = make_typed_step(cc->map, AXIS_PARENT, classes_parents(cc->map, context.classes));
		origins =
			choose_steps(cc, plan_scan(cc, context.classes, context.classes, NULL), list_make1(up));
	}
	else
	{
		double ancestors;

		classes = bms_int_members(bms_add_member(climbs.ancestors, DOCUMENT_TYPE),
								  classes_above(cc->map, context.classes));
		ancestors = count_nodes(cc, classes) * cc->plan->fraction;
		if (!prefer_sharing(cc, context, expr, 8 * ancestors, nodes / ancestors))
			return NULL;
		up = step_with_predicate(make_typed_step(cc->map, AXIS_ANCESTOR, classes), make_number(1));
		origins = plan_scan(cc, classes, classes, NULL);
	}
	if (origins == NULL)
		return NULL;
	*rebased = copy_expression(expr);
	any_part(*rebased, false, start_at_origin, origins->props.proved.classes);
	return plan_gathered(origins, LOOKUP_NODE, choose_step(cc, plan_context_node(cc, context), up),
						 AXIS_SELF);
}
