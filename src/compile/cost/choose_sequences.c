/*
 * choose_sequences.c
 *	  Plans the expressions that may have several items.
 */
#include "postgres.h"

#include <math.h>

#include "miscadmin.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/sequence_types.h"
#include "compile/batches/batches.h"
#include "compile/normalise/unordered.h"
#include "compile/unparse.h"

/* Of a function that returns a set. */
#define TYPICAL_LENGTH 10

static SequencePlan *
plan_sequence(Compiler *cc, Context context, SequenceOperator op, double rows)
{
	SequencePlan *plan = palloc0(sizeof(SequencePlan));

	plan->op = op;
	plan->props = some_nodes(NULL, rows, cc->plan->fraction);
	plan->props.evaluation = context.evaluation;
	plan->props.evaluation.opaque = true;
	return plan;
}

static SequencePlan *
plan_items(Compiler *cc, Context context, SequenceOperator op, ScalarPlan *scalar)
{
	SequencePlan *plan = plan_sequence(cc, context, op, op == SEQUENCE_ITEM ? 1 : TYPICAL_LENGTH);

	plan->scalar = scalar;
	plan->props.proved.at_most_one = op == SEQUENCE_ITEM;
	return plan;
}

static SequencePlan *
choose_one_item(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *plan = plan_items(cc, context, SEQUENCE_ITEM, choose_item(cc, context, expr));

	plan->is_total = is_total(expr) && !can_raise(expr);
	return plan;
}

static SequencePlan *
plan_nodes(Compiler *cc, Context context, SetPlan *set)
{
	SequencePlan *plan = plan_sequence(cc, context, SEQUENCE_NODES, 0);

	if (set == NULL)
		return NULL;
	plan->set = set;
	plan->props = set->props;
	plan->unordered = is_of_rows(cc) && !set->props.proved.at_most_one;
	return plan;
}

/* A path from a batch of context nodes runs once for all, and each then reads its own part. */
static SequencePlan *
choose_nodes(Compiler *cc, Context context, Expression *expr)
{
	BatchPlan *targets;
	ScalarPlan *ids = context.lifting != NULL ? lift_ids(cc, context, expr, &targets) : NULL;
	SequencePlan *plan;

	if (ids == NULL)
		return plan_nodes(cc, context, choose_set(cc, context, expr));
	plan = plan_sequence(cc, context, SEQUENCE_LIFTED,
						 targets->rows / fmax(context.lifting->nodes->rows, 1));
	plan->scalar = ids;
	plan->batch = targets;
	plan->props.proved.classes = targets->classes;
	plan->props.proved.at_most_one = is_single(cc->map, expr);
	return plan;
}

/* Lets a plan have the items of one more part. */
static void
add_part(SequencePlan *plan, const SequencePlan *part)
{
	if (part == NULL)
		return;
	plan->props.proved.classes = bms_union(plan->props.proved.classes, part->props.proved.classes);
	plan->props.estimated.rows += part->props.estimated.rows;
	plan->props.estimated.converged |= part->props.estimated.converged;
	plan->unordered |= part->unordered;
}

void
require_order(const Compiler *cc, const SequencePlan *plan, const Expression *expr)
{
	if (plan != NULL && plan->unordered)
		refuse_without_order(cc, expression_text(expr));
}

static Context
context_of_items(Context outer, const SequencePlan *input)
{
	Context context = context_of_each(&(SetPlan){.props = input->props});

	if (has_nodes(input))
		return context;
	outer.evaluation = context.evaluation;
	return outer;
}

static SequencePlan *
plan_loop(Compiler *cc, Context context, SequencePlan *input, SequencePlan *body)
{
	SequencePlan *plan = plan_sequence(cc, context, SEQUENCE_FOR, 0);

	if (body == NULL)
		return NULL;
	add_part(plan, body);
	plan->input = input;
	plan->body = body;
	plan->props.estimated.rows *= input->props.estimated.rows;
	plan->props.proved.at_most_one =
		input->props.proved.at_most_one && body->props.proved.at_most_one;
	plan->unordered |= input->unordered;
	return plan;
}

/* As the columns of a table are, the body's paths are found in the batches that have its nodes. */
static SequencePlan *
choose_body(Compiler *cc, Context context, SequencePlan *input, Expression *body, bool may_lift)
{
	Context each = context_of_items(context, input);
	Lifting *lifting = may_lift && input->op == SEQUENCE_NODES ? begin_lifting(input->set) : NULL;
	SequencePlan *plan;

	if (input->op == SEQUENCE_LIFTED)
	{
		Lifting inner = {input->batch, .batches = context.lifting->batches};

		each.lifting = &inner;
		plan = choose_sequence(cc, each, body);
		context.lifting->batches = inner.batches;
		return plan;
	}
	if (lifting != NULL)
	{
		Context lifted = each;

		lifted.lifting = lifting;
		plan = choose_sequence(cc, lifted, body);
		if (end_lifting(cc, input->set, lifting))
			return plan;
	}
	return choose_sequence(cc, each, body);
}

static SequencePlan *
choose_loop(Compiler *cc, Context context, Expression *loop)
{
	SequencePlan *input = choose_sequence(cc, context, loop->input);
	SequencePlan *plan;

	if (input == NULL)
		return NULL;
	if (loop->position != NULL)
		require_order(cc, input, loop);
	if (loop->local != NULL)
		loop->local->classes = input->props.proved.classes;
	plan = plan_loop(cc, context, input,
					 choose_body(cc, context, input, loop_body(loop),
								 loop->position == NULL && loop->size == NULL));
	if (plan == NULL)
		return NULL;
	plan->variable = loop->local;
	plan->position = loop->position;
	plan->size = loop->size;
	return plan;
}

/*
 * In "for $a in A, $b in //b[. = $a] return R", the join finds its nodes all over the document.  If
 * R needs only $b, the loops become one over all those nodes, which can visit them in their order.
 */
static SequencePlan *
choose_for(Compiler *cc, Context context, Expression *loop)
{
	Expression *inner = loop_body(loop);
	Expression *joined;
	SequencePlan *plan;

	if (is_of_rows(cc) || inner->kind != XP_FOR || !is_loop_over_nodes(inner) ||
		!inner->input->absolute || !uses_variable(inner->input) || uses_variable(loop_body(inner)))
		return choose_loop(cc, context, loop);
	joined = memcpy(palloc(sizeof(Expression)), loop, sizeof(Expression));
	*(loop->predicates != NIL ? &joined->predicates : &joined->args) = list_make1(inner->input);
	joined->kinds = KIND(ITEM_NODE);
	joined->classes = inner->input->classes;
	inner = memcpy(palloc(sizeof(Expression)), inner, sizeof(Expression));
	inner->input = joined;
	plan = choose_loop(cc, context, inner);
	if (plan != NULL)
		plan->sorts_input = true;
	return plan;
}

/* Plans an operator on one item, with "." in place of its operand, for each item of that. */
static SequencePlan *
choose_for_each(Compiler *cc, Context context, const Expression *unary)
{
	Expression *operand = linitial(unary->args);
	Expression *body = make_expression(unary->kind, VALUE_ITEMS, NIL);
	Expression loop = {XP_FOR, VALUE_ITEMS, .input = operand, .args = list_make1(body)};
	Expression *item = make_expression(XP_LOCAL, VALUE_ITEMS, NIL);

	item->kinds = kinds_of(operand);
	if (is_of_nodes(operand))
		item = make_typed_path(operand->classes,
							   list_make1(make_typed_step(cc->map, AXIS_SELF, operand->classes)));
	else
		item->local = loop.local = palloc0(sizeof(Local));
	if (is_of_nodes(operand))
		((Step *) linitial(item->steps))->test = TEST_NODE;
	body->kinds = unary->kinds;
	body->args = list_make1(item);
	return choose_loop(cc, context, &loop);
}

/* Beside other items, a node becomes an item too, which holds what a result needs of it. */
SequencePlan *
choose_items(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *plan = choose_sequence(cc, context, expr);
	Context each;

	if (!has_nodes(plan))
		return plan;
	each = context_of_items(context, plan);
	return plan_loop(
		cc, context, plan,
		plan_items(cc, each, SEQUENCE_ITEM, plan_scalar(SCALAR_NODE_ITEM, VALUE_ITEMS, NIL)));
}

static SequencePlan *
choose_part(Compiler *cc, Context context, const Expression *whole, Expression *part)
{
	return is_of_nodes(whole) ? choose_sequence(cc, context, part)
							  : choose_items(cc, context, part);
}

/* Single items that follow each other come out of one array. */
static SequencePlan *
choose_concatenation(Compiler *cc, Context context, const Expression *expr)
{
	SequencePlan *plan = plan_sequence(cc, context, SEQUENCE_CONCAT, 0);
	ScalarPlan *array = NULL;
	ListCell *cell;

	foreach(cell, expr->args)
	{
		SequencePlan *part = choose_part(cc, context, expr, lfirst(cell));

		add_part(plan, part);
		if (part == NULL)
			continue;
		if (part->op != SEQUENCE_ITEM)
		{
			array = NULL;
			plan->parts = lappend(plan->parts, part);
		}
		else if (array != NULL)
			array->args = lappend(array->args, part->scalar);
		else
		{
			array = plan_scalar(SCALAR_ARRAY, VALUE_ITEMS, list_make1(part->scalar));
			plan->parts = lappend(plan->parts,
								  plan_items(cc, context, SEQUENCE_SERIES,
											 plan_call("unnest", VALUE_ITEMS, list_make1(array))));
		}
	}
	if (list_length(plan->parts) > 1)
		return plan;
	return plan->parts != NIL ? linitial(plan->parts) : NULL;
}

static SequencePlan *
choose_branches(Compiler *cc, Context context, const Expression *expr)
{
	SequencePlan *plan = plan_sequence(cc, context, SEQUENCE_IF, 0);

	plan->scalar = choose_scalar(cc, context, linitial(expr->args), VALUE_BOOLEAN);
	plan->body = choose_part(cc, context, expr, lsecond(expr->args));
	plan->otherwise = choose_part(cc, context, expr, lthird(expr->args));
	add_part(plan, plan->body);
	add_part(plan, plan->otherwise);
	plan->props.proved.at_most_one = is_single(cc->map, expr);
	return plan->body != NULL || plan->otherwise != NULL ? plan : NULL;
}

static SequencePlan *
plan_over(Compiler *cc, Context context, SequenceOperator op, SequencePlan *input)
{
	SequencePlan *plan = plan_sequence(cc, context, op, 0);

	if (input == NULL)
		return NULL;
	add_part(plan, input);
	plan->props.proved.at_most_one = input->props.proved.at_most_one;
	*(op == SEQUENCE_LET ? &plan->body : &plan->input) = input;
	return plan;
}

static SequencePlan *
choose_let(Compiler *cc, Context context, const Expression *let)
{
	ScalarPlan *value = choose_let_value(cc, context, let);
	SequencePlan *plan =
		plan_over(cc, context, SEQUENCE_LET, choose_sequence(cc, context, lsecond(let->args)));

	if (plan != NULL)
	{
		plan->variable = let->local;
		plan->scalar = value;
	}
	return plan;
}

static SequencePlan *
choose_set_call(Compiler *cc, Context context, const Expression *call)
{
	SequencePlan *input;

	if (call->function->intrinsic == FN_ORDINARY)
		return plan_items(cc, context, SEQUENCE_SERIES, choose_ordinary_call(cc, context, call));
	input = choose_sequence(cc, context, linitial(call->args));
	if (is_call(call, FN_DISTINCT_VALUES))
		return plan_over(cc, context, SEQUENCE_DISTINCT, input);
	require_order(cc, input, call);
	return plan_over(cc, context, SEQUENCE_REVERSE, input);
}

/* Items that are the same for each row around them come out of an array, which is made once. */
static SequencePlan *
choose_kept_items(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *items;
	SequencePlan *plan;
	ScalarPlan *array = plan_scalar(SCALAR_ALL_ITEMS, VALUE_ITEMS, NIL);

	if (is_of_nodes(expr) || is_single(cc->map, expr) || !is_same_throughout(cc, context, expr))
		return NULL;
	items = choose_sequence(cc, context_of_documents(), expr);
	if (items == NULL || items->props.estimated.rows > cc->source->max_gathered)
		return NULL;
	array->sequence = items;
	array->in_order = true;
	array = plan_scalar(SCALAR_ONCE, VALUE_ITEMS, list_make1(array));
	plan = plan_items(cc, context, SEQUENCE_SERIES,
					  plan_call("unnest", VALUE_ITEMS, list_make1(array)));
	plan->props.estimated.rows = items->props.estimated.rows;
	plan->unordered = items->unordered;
	return plan;
}

SequencePlan *
choose_sequence(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *kept;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (is_of_nodes(expr) && bms_is_empty(expr->classes))
		return NULL;
	if (expr->type == VALUE_NODES)
		return choose_nodes(cc, context, expr);
	if ((kept = choose_kept_items(cc, context, expr)) != NULL)
		return kept;
	if (expr->kind == XP_SEQUENCE)
		return choose_concatenation(cc, context, expr);
	if (expr->kind == XP_FOR)
		return choose_for(cc, context, expr);

	/* The result may range over all documents, and then has an item for each. */
	if (expr == cc->tree->rows && is_loop_over_nodes(expr))
		return choose_for_each(cc, context, expr);
	if (!is_of_nodes(expr) && is_single(cc->map, expr))
		return choose_one_item(cc, context, expr);
	switch (expr->kind)
	{
		case XP_IF:
			return choose_branches(cc, context, expr);
		case XP_LET:
			return choose_let(cc, context, expr);
		case XP_ATOMIZE:
		case XP_CHECK:
			return choose_for_each(cc, context, expr);
		default:
			return choose_set_call(cc, context, expr);
	}
}

SetPlan *
choose_nodes_of(Compiler *cc, Context context, Expression *expr)
{
	SequencePlan *sequence = choose_sequence(cc, context, expr);
	SetPlan *plan = plan_operator(SET_OF_SEQUENCE, NULL);

	if (sequence == NULL)
		return NULL;
	plan->sequence = sequence;
	plan->props = sequence->props;
	plan->props.proved.all_of = NULL;
	plan->props.proved.in_context_document = false;
	plan->props.estimated.converged = true;
	return plan_distinct(cc, plan);
}
