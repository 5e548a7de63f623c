/*
 * plan_nodes.c
 *	  Builds the plan's operators, each with the properties that follow from those of its inputs.
 */
#include "postgres.h"

#include "compile/cost/choose.h"

/* Keeps the products of estimates finite. */
#define MAX_LOOPS 1e15

Context
context_of_documents(void)
{
	return (Context){.evaluation = {.loops = 1}};
}

/* Each node of a set in turn. */
Context
context_of_each(const SetPlan *set)
{
	const SetProperties *props = &set->props;
	Context context = {props->proved.classes, props->evaluation,
					   .of_parents = props->estimated.of_parents,
					   .unfiltered = props->estimated.unfiltered};

	context.evaluation.loops =
		fmin(fmax(props->evaluation.loops * props->estimated.rows, 1), MAX_LOOPS);
	context.evaluation.depth++;
	if (props->estimated.converged && props->evaluation.depth > 0)
		context.evaluation.revisits++;
	return context;
}

/* It has the input's properties, which suit an operator that keeps some of the input's nodes. */
SetPlan *
plan_operator(SetOperator op, SetPlan *input)
{
	SetPlan *plan = palloc0(sizeof(SetPlan));

	plan->op = op;
	plan->input = input;
	if (input != NULL)
		plan->props = input->props;
	plan->props.proved.all_of = NULL;
	return plan;
}

/* If "beside" is not NULL, the scan reads the same documents as that set, and runs as often. */
SetPlan *
plan_scan(Compiler *cc, Bitmapset *classes, const Bitmapset *useful, const SetPlan *beside)
{
	SetPlan *plan = plan_operator(SET_SCAN, NULL);
	SetProperties *props = &plan->props;

	useful = bms_intersect(classes, useful);
	if (bms_is_empty(useful))
		return NULL;
	*props = some_nodes(cc->access->classes_to_read(cc, classes, useful), 0, cc->plan->fraction);
	props->proved.all_of = classes;
	if (beside != NULL)
	{
		props->proved.in_context_document = beside->props.proved.in_context_document;
		props->estimated.fraction = beside->props.estimated.fraction;
		props->estimated.converged = beside->props.estimated.converged;
		props->evaluation = beside->props.evaluation;
	}
	props->estimated.rows = count_nodes(cc, useful) * props->estimated.fraction;

	/* PostgreSQL takes any one document for a two-hundredth of the table. */
	props->evaluation.opaque |= cc->plan->one_document;
	return plan;
}

SetPlan *
plan_one_node(Compiler *cc, SetOperator op, Bitmapset *classes, Evaluation evaluation)
{
	SetPlan *plan = plan_operator(op, NULL);

	plan->props = some_nodes(classes, 1, cc->plan->fraction);
	plan->props.proved.at_most_one = true;
	plan->props.evaluation = evaluation;
	return plan;
}

SetPlan *
plan_context_node(Compiler *cc, Context context)
{
	SetPlan *plan = plan_one_node(cc, SET_CONTEXT, context.classes, context.evaluation);

	plan->props.estimated.of_parents = context.of_parents;
	if (is_of_rows(cc))
		plan->props.estimated.unfiltered = context.unfiltered;
	return plan;
}

/* The nodes of these classes.  They are read, so no later step is a scan in their place. */
SetPlan *
plan_narrow(SetPlan *input, const Bitmapset *classes)
{
	SetPlan *plan;

	if (input == NULL || !bms_overlap(input->props.proved.classes, classes))
		return NULL;
	if (input->props.proved.all_of == NULL && bms_is_subset(input->props.proved.classes, classes))
		return input;
	plan = plan_operator(SET_MOVE, input);
	plan->props.proved.classes = bms_intersect(input->props.proved.classes, classes);
	plan->move = (Move){.axis = AXIS_SELF, .method = METHOD_JOIN, .to = plan->props.proved.classes};
	return plan;
}

SetPlan *
plan_filter(SetPlan *input, ScalarPlan *condition)
{
	SetPlan *plan = plan_operator(SET_FILTER, input);

	plan->scalar = condition;
	return plan;
}

SetPlan *
plan_for_each(SetPlan *input, SetPlan *body)
{
	SetPlan *plan = plan_operator(SET_FOR_EACH, input);
	SetProperties *props = &plan->props;

	if (body == NULL)
		return NULL;
	plan->other = body;
	props->proved.classes = body->props.proved.classes;
	props->proved.at_most_one &= body->props.proved.at_most_one;
	props->proved.disjoint = false;
	props->estimated.rows *= body->props.estimated.rows;
	props->estimated.unfiltered = 0;
	props->estimated.converged |= body->props.estimated.converged;
	props->evaluation.opaque |= body->props.evaluation.opaque;
	return plan;
}

SetPlan *
plan_distinct(Compiler *cc, SetPlan *input)
{
	SetPlan *plan;

	if (input == NULL || input->props.proved.at_most_one)
		return input;
	plan = plan_operator(SET_DISTINCT, input);
	plan->props.estimated.rows =
		fmin(input->props.estimated.rows, count_nodes(cc, input->props.proved.classes));
	plan->props.evaluation.opaque = true;
	return plan;
}

/* Sets of different classes have no node in common. */
SetPlan *
plan_union(Compiler *cc, List *sets, bool distinct)
{
	SetPlan *plan = plan_operator(SET_UNION, NULL);
	SetProperties *props = &plan->props;
	bool overlap = false;
	ListCell *cell;

	*props = some_nodes(NULL, 0, cc->plan->fraction);
	foreach(cell, sets)
	{
		SetPlan *set = lfirst(cell);

		if (set == NULL)
			continue;
		plan->branches = lappend(plan->branches, set);
		overlap |= bms_overlap(props->proved.classes, set->props.proved.classes);
		props->proved.classes = bms_union(props->proved.classes, set->props.proved.classes);
		props->estimated.rows += set->props.estimated.rows;
		props->estimated.converged |= set->props.estimated.converged;
		props->evaluation = set->props.evaluation;
	}
	if (list_length(plan->branches) < 2)
		return plan->branches != NIL ? linitial(plan->branches) : NULL;
	props->evaluation.opaque = true;
	return distinct && overlap ? plan_distinct(cc, plan) : plan;
}

SetPlan *
record_choice(SetPlan *plan, Choice choice)
{
	if (plan != NULL)
		plan->choices =
			lappend(plan->choices, memcpy(palloc(sizeof(Choice)), &choice, sizeof(Choice)));
	return plan;
}

ScalarPlan *
plan_scalar(ScalarOperator op, ValueType type, List *args)
{
	ScalarPlan *plan = palloc0(sizeof(ScalarPlan));

	plan->op = op;
	plan->type = type;
	plan->args = args;
	return plan;
}

ScalarPlan *
plan_term(Term *term, ValueType type)
{
	ScalarPlan *plan = plan_scalar(SCALAR_TERM, type, NIL);

	plan->term = term;
	return plan;
}

ScalarPlan *
plan_call(const char *function, ValueType type, List *args)
{
	ScalarPlan *plan = plan_scalar(SCALAR_CALL, type, args);

	plan->function = function;
	return plan;
}

ScalarPlan *
plan_conversion(ScalarPlan *value, ValueType type)
{
	return value->type == type ? value : plan_scalar(SCALAR_CONVERT, type, list_make1(value));
}

ScalarPlan *
plan_class_test(ScalarOperator op, Bitmapset *classes)
{
	ScalarPlan *plan = plan_scalar(op, VALUE_BOOLEAN, NIL);

	plan->classes = classes;
	return plan;
}

Gathered *
plan_gathered(SetPlan *set, Lookup lookup, SetPlan *origin, Axis axis)
{
	Gathered *gathered = palloc(sizeof(Gathered));

	*gathered = (Gathered){.set = set, .lookup = lookup, .origin = origin, .axis = axis};
	return gathered;
}
