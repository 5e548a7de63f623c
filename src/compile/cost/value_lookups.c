/*
 * value_lookups.c
 *	  Plans a step such as b[@id = $a/@ref] as a lookup by value.
 *
 * For each $a, the step would test every "b".  Instead they are all listed once, under a hash of
 * their values.  The lookup is lossy, so the predicate is still tested on the nodes that it finds.
 * Nodes that come out of batches are listed under the values themselves, and need no such test.
 */
#include "postgres.h"

#include <math.h>

#include "compile/analyze/dependencies.h"
#include "compile/batches/batches.h"

/* An estimate of the rows of xpra.match may be far too low, and a list costs only a few scans. */
#define LEAST_LOOPS 10

/* A step's predicates, taken apart. */
typedef struct Equality
{
	Expression *predicate;
	Expression *listed; /* the side that depends on the step's node alone */
	Expression *wanted; /* the side that depends on variables alone */
	Step *candidates;	/* the step with the predicates that depend on no variable */
	List *tested;		/* the others, up to the first that counts positions */
	List *counted;		/* that one, and the rest */
} Equality;

static bool
can_be_key(const Expression *side)
{
	return side->type != VALUE_BOOLEAN && !uses_function(side, FN_ID) &&
		   (side->type != VALUE_NODES || !bms_is_empty(side->classes));
}

static void
take_sides(Equality *equality, Expression *predicate)
{
	for (int i = 0; i < 2 && predicate->kind == XP_COMPARE && predicate->op == OP_EQ; i++)
	{
		Expression *listed = list_nth(predicate->args, i);
		Expression *wanted = list_nth(predicate->args, 1 - i);

		if (uses_context_node(listed) && !uses_variable(listed) && !uses_context_node(wanted) &&
			can_be_key(listed) && can_be_key(wanted) && !uses_position(predicate))
		{
			equality->predicate = predicate;
			equality->listed = listed;
			equality->wanted = wanted;
		}
	}
}

static bool
find_equality(const Step *step, Equality *equality)
{
	int npredicates = first_positional(step->predicates);

	*equality = (Equality){.candidates = copy_step(step),
						   .counted = list_copy_tail(step->predicates, npredicates)};
	equality->candidates->predicates = NIL;
	for (int i = 0; i < npredicates; i++)
	{
		Expression *predicate = list_nth(step->predicates, i);

		if (!uses_variable(predicate))
		{
			equality->candidates->predicates = lappend(equality->candidates->predicates, predicate);
			continue;
		}
		equality->tested = lappend(equality->tested, predicate);
		if (equality->listed == NULL)
			take_sides(equality, predicate);
	}
	return equality->listed != NULL && step->kind == STEP_AXIS;
}

/* "each" is what the step costs without the list. */
static bool
prefer_lookup(Compiler *cc, PathEstimate all, double loops, double each)
{
	return !is_of_rows(cc) && all.rows <= cc->source->max_gathered &&
		   prefer(cc, COST_SET_UP + all.cost + all.rows * COST_PROBE,
				  fmax(loops, LEAST_LOOPS) * each);
}

static KeyPlan
choose_key(Compiler *cc, Context context, Expression *side, ValueType type)
{
	if (side->type == VALUE_NODES)
		return (KeyPlan){.nodes = choose_set(cc, context, side)};
	return (KeyPlan){.scalar = choose_scalar(cc, context, side, type)};
}

static bool
has_one_key(const KeyPlan *key)
{
	return key->nodes == NULL || key->nodes->props.proved.at_most_one;
}

/* Has the candidates' batches give their keys, if they can. */
static bool
lift_listed(Compiler *cc, SetPlan *lookup, Expression *side)
{
	Context context = context_of_each(lookup->other);
	Expression *values = make_expression(XP_ATOMIZE, VALUE_ITEMS, list_make1(side));

	if (lookup->input != NULL || (context.lifting = begin_lifting(lookup->other)) == NULL)
		return false;
	values->kinds = KIND(ITEM_UNTYPED);
	if (side->type == VALUE_NODES)
		lookup->listed.items = choose_sequence(cc, context, values);
	else
		lookup->listed.scalar = choose_scalar(cc, context, side, lookup->key_type);
	return end_lifting(cc, lookup->other, context.lifting);
}

/* "input" is NULL to look among all candidates. */
static SetPlan *
plan_lookup(Compiler *cc, SetPlan *input, Evaluation evaluation, SetPlan *candidates,
			const Equality *equality)
{
	SetPlan *plan = plan_operator(SET_LOOKUP, input);
	List *tested = equality->tested;
	bool as_numbers =
		equality->listed->type == VALUE_NUMBER || equality->wanted->type == VALUE_NUMBER;

	if (candidates == NULL)
		return NULL;
	plan->other = candidates;
	plan->axis = equality->candidates->axis;
	plan->key_type = as_numbers ? VALUE_NUMBER : VALUE_STRING;
	plan->by_value = lift_listed(cc, plan, equality->listed);
	if (plan->by_value)
		tested = list_delete_ptr(list_copy(tested), equality->predicate);
	else
		plan->listed =
			choose_key(cc, context_of_each(candidates), equality->listed, plan->key_type);
	plan->wanted =
		choose_key(cc, (Context){.evaluation = evaluation}, equality->wanted, plan->key_type);
	plan->props = some_nodes(candidates->props.proved.classes, 1, cc->plan->fraction);
	plan->props.evaluation = evaluation;
	plan->props.estimated.converged = plan->props.evaluation.opaque = true;
	if (!has_one_key(&plan->listed) || !has_one_key(&plan->wanted) ||
		(input != NULL && !input->props.proved.at_most_one && plan->axis != AXIS_CHILD))
		plan = plan_distinct(cc, plan);
	return choose_predicates(cc, plan, tested);
}

bool
choose_step_by_value(Compiler *cc, SetPlan **set, const Step *step)
{
	const SetProperties *from = &(*set)->props;
	Equality equality;
	PathEstimate each;

	if (!find_equality(step, &equality) || !can_list(equality.candidates) ||
		from->proved.all_of != NULL)
		return false;
	each = estimate_steps(cc, *from, list_make1(equality.candidates));
	if (!prefer_lookup(cc, estimate_from_candidates(cc, list_make1(equality.candidates)),
					   from->evaluation.loops, each.cost + each.rows * COST_PROBE))
		return false;
	*set = plan_lookup(cc, *set, from->evaluation, choose_candidates(cc, equality.candidates),
					   &equality);
	return true;
}

bool
choose_path_by_value(Compiler *cc, Context context, const Expression *path, SetPlan **set)
{
	Expression *listed;
	Equality equality;
	PathEstimate all;
	int index = 0;

	if (!reads_one_document(cc) || !path->absolute)
		return false;
	while (index < list_length(path->steps) &&
		   !steps_use_variable(list_make1(list_nth(path->steps, index))))
		index++;
	if (index == list_length(path->steps) || steps_can_raise(list_copy_head(path->steps, index)) ||
		!find_equality(list_nth(path->steps, index), &equality) ||
		(equality.counted != NIL && !axis_is_child_like(own_axis(equality.candidates))))
		return false;
	listed = make_typed_path(path->context,
							 lappend(list_copy_head(path->steps, index), equality.candidates));
	listed->absolute = true;
	all = estimate_in_all_documents(cc, listed);
	if (!prefer_lookup(cc, all, context.evaluation.loops, all.cost + all.rows * COST_PROBE))
		return false;
	*set = plan_lookup(cc, NULL, context.evaluation, choose_set(cc, context_of_documents(), listed),
					   &equality);
	*set = choose_steps(cc, choose_in_order(cc, *set, equality.counted, GROUP_PARENT, false),
						list_copy_tail(path->steps, index + 1));
	return true;
}
