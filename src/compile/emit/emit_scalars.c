/*
 * emit_scalars.c
 *	  The plan's operators on booleans, numbers and strings, as terms.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/access/operators.h"
#include "compile/emit/emit.h"
#include "runtime/functions/number_text.h"

Term *
convert_term(Term *value, ValueType from, ValueType to)
{
	if (from == to)
		return value;
	if (to == VALUE_BOOLEAN)
		return term_operator(value, "<>", from == VALUE_NUMBER ? term_number(0) : term_text(""));
	if (from == VALUE_BOOLEAN)
		return to == VALUE_NUMBER ? term_case(value, term_number(1), term_number(0))
								  : term_case(value, term_text("true"), term_text("false"));
	if (to == VALUE_STRING)
		return term_call("xpra.string", value);
	if (value->kind == TERM_TEXT)
		return term_number(xpath_string_to_number(value->text, strlen(value->text)));
	return term_call("xpra.number", value);
}

static ValueType
first_type(const ScalarPlan *plan)
{
	return ((ScalarPlan *) linitial(plan->args))->type;
}

/* As a balanced tree, so that a long list needs no deep recursion. */
static Term *
concatenation(List *parts)
{
	int half = list_length(parts) / 2;

	if (half == 0)
		return linitial(parts);
	return term_operator(concatenation(list_copy_head(parts, half)), "||",
						 concatenation(list_copy_tail(parts, half)));
}

static Term *
negation(Term *number)
{
	if (number->kind == TERM_NUMBER)
		return term_number(-number->number);
	return term_call("xpra.multiply", number, term_number(-1));
}

static Term *
disjunction(List *conditions)
{
	Term *any = term_boolean(false);
	ListCell *cell;

	foreach(cell, conditions)
		any = term_or(any, lfirst(cell));
	return any;
}

/* Tests conditions from the left, until one has the value that decides. */
static Term *
one_by_one(List *conditions, bool decisive)
{
	int half = list_length(conditions) / 2;
	Term *left;
	Term *right;

	if (half == 0)
		return linitial(conditions);
	left = one_by_one(list_copy_head(conditions, half), decisive);
	right = one_by_one(list_copy_tail(conditions, half), decisive);
	return decisive ? term_case(left, term_boolean(true), right)
					: term_case(left, right, term_boolean(false));
}

static Term *
comparison(Term *left, XPathOp op, Term *right, ValueType type)
{
	if (type == VALUE_NUMBER)
		return compare_numbers(left, op, right);
	if (type == VALUE_BOOLEAN)
		return compare_values(term_is_true(left), op, term_is_true(right));
	return compare_values(left, op, right);
}

static Term *
emit_exists(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *set = emit_set(cc, focus, plan->set);

	if (set == NULL)
		return term_boolean(false);
	set->block->fenced |= plan->fenced;
	return rel_exists(set->block);
}

static Term *
emit_first(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *set = emit_set(cc, focus, plan->set);
	Term *value;

	if (set == NULL)
		return term_null(TEXTOID);
	value = property_as_text(cc, set->node, plan->property);
	if (plan->set->props.proved.at_most_one || set->block->ranges == NIL)
		return rel_scalar(set->block, value);
	if (is_of_rows(cc))
	{
		rel_project(set->block, "value", value);
		return term_call("xpra.sole_value", term_query(TERM_ARRAY_QUERY, set->block), plan->term);
	}
	set->block->order = cc->access->order_keys(cc, set->node);
	set->block->first_only = true;
	return rel_scalar(set->block, value);
}

Term *
aggregate_call(const Compiler *cc, const NodeSet *set, Aggregate which)
{
	static const char *const names[] = {
		[AGGREGATE_SUM] = "xpra.sum", [AGGREGATE_MIN] = "min", [AGGREGATE_MAX] = "max"};
	Term *call;

	if (which == AGGREGATE_COUNT)
		return term_cast(term_call_list("count", NIL), FLOAT8OID, -1);
	call = term_call(names[which], term_call("xpra.number", node_value(cc, set->node)));

	/* Rounding depends on the order.  Rows have none, and are added from the least value up. */
	if (which == AGGREGATE_SUM)
		call->order = is_of_rows(cc) ? list_make1(sort_key(linitial(call->args), false))
									 : cc->access->order_keys(cc, set->node);
	return call;
}

static Term *
emit_aggregate(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *set = set_wrap(cc, emit_set(cc, focus, plan->set), "nodes");

	return set != NULL ? rel_scalar(set->block, aggregate_call(cc, set, plan->aggregate))
					   : plan->term;
}

static Term *
emit_total(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *set = emit_set(cc, focus, plan->set);
	Term *count;

	if (set == NULL)
		return term_number(0);
	count = emit_scalar(cc, focus_on(set->node), linitial(plan->args));
	count = range_export(set_enclose(set, "counts"), "count", count);
	return term_coalesce(rel_scalar(set->block, term_call("sum", count)), term_number(0));
}

static Term *
emit_any(Compiler *cc, Focus focus, const ScalarPlan *plan, Term *operand)
{
	NodeSet *set = emit_set(cc, focus, plan->set);
	Term *value;

	if (set == NULL)
		return term_boolean(false);
	value = node_value(cc, set->node);
	if (first_type(plan) == VALUE_NUMBER)
		value = term_call("xpra.number", value);
	rel_select(set->block, comparison(value, plan->comparison, operand, first_type(plan)));
	return rel_exists(set->block);
}

/* In these types each value has one text, so the join can use the columns' indexes. */
void
values_to_equate(const Compiler *cc, Binding *left, Binding *right, Term *values[2])
{
	static const Oid types[] = {INT8OID, UUIDOID, DATEOID};

	for (int i = 0; i < lengthof(types) && cc->access->typed_value != NULL; i++)
		if ((values[0] = cc->access->typed_value(cc, left, types[i])) != NULL &&
			(values[1] = cc->access->typed_value(cc, right, types[i])) != NULL)
			return;
	values[0] = node_value(cc, left);
	values[1] = node_value(cc, right);
}

static Term *
emit_any_pair(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	NodeSet *sides[] = {emit_set(cc, focus, plan->set), emit_set(cc, focus, plan->other)};
	Term *values[lengthof(sides)];
	Rel *pairs = rel_block();

	if (sides[0] == NULL || sides[1] == NULL)
		return term_boolean(false);
	if (plan->property == NODE_VALUE)
		values_to_equate(cc, sides[0]->node, sides[1]->node, values);
	for (int i = 0; i < lengthof(sides); i++)
	{
		Rel *block = sides[i]->block;

		if (plan->property != NODE_VALUE)
			values[i] = cc->access->property(cc, sides[i]->node, plan->property);
		if (block->ranges == NIL)
			rel_select(pairs, term_all(block->conditions));
		else
			values[i] = range_export(rel_join(pairs, range_rel(block, "side")), "value", values[i]);
	}
	rel_select(pairs, compare_values(values[0], plan->comparison, values[1]));
	pairs->fenced = plan->fenced;
	return rel_exists(pairs);
}

/* An operator whose arguments have the same context as itself.  "args" are their terms. */
static Term *
emit_operator(Compiler *cc, Focus focus, const ScalarPlan *plan, List *args)
{
	const AccessMethods *access = cc->access;

	switch (plan->op)
	{
		case SCALAR_TERM:
			return plan->term;
		case SCALAR_CONVERT:
			return convert_term(linitial(args), first_type(plan), plan->type);
		case SCALAR_OR_EMPTY:
			return term_coalesce(linitial(args), term_text(""));
		case SCALAR_CALL:
			return term_call_list(plan->function, args);
		case SCALAR_CONCAT:
			return concatenation(args);
		case SCALAR_NEGATE:
			return negation(linitial(args));
		case SCALAR_AND:
			return plan->in_order ? one_by_one(args, false) : term_all(args);
		case SCALAR_OR:
			return plan->in_order ? one_by_one(args, true) : disjunction(args);
		case SCALAR_CASE:
			return term_case(linitial(args), lsecond(args), lthird(args));
		case SCALAR_ARRAY:
			return item_array(args);
		case SCALAR_NOT:
			return term_not(linitial(args));
		case SCALAR_COMPARE:
			return comparison(linitial(args), plan->comparison, lsecond(args), first_type(plan));
		case SCALAR_POSITION:
			return term_cast(focus.position, FLOAT8OID, -1);
		case SCALAR_SIZE:
			return term_cast(focus.size, FLOAT8OID, -1);
		case SCALAR_POSITION_IS:
			return term_operator(focus.position, "=", linitial(args));
		case SCALAR_STORED_POSITION:
			return access->position_test(cc, focus.node, plan->position);
		case SCALAR_CLASS_TEST:
			return access->class_test(cc, focus.node, plan->classes);
		case SCALAR_PARENT_CLASS_TEST:
			return access->parent_class_test(cc, focus.node, plan->classes);
		case SCALAR_VALUE_TEST:
			return access->value_test(cc, focus.node, &plan->value_test, linitial(args));
		case SCALAR_SUMMARY:
			return access->summary_test(cc, single_node(cc, focus, plan->set), plan->classes,
										plan->axis == AXIS_DESCENDANT);
		case SCALAR_IN_BATCH:
		case SCALAR_BATCH_MARK:
		case SCALAR_BATCH_NODE:
		case SCALAR_BATCH_PROPERTY:
		case SCALAR_BATCH_CHILDREN:
		case SCALAR_BATCH_FAMILY:
		case SCALAR_COUNT_IN_RUNS:
			return emit_lookup(cc, focus, plan, args);
		case SCALAR_EXISTS:
			return emit_exists(cc, focus, plan);
		case SCALAR_FIRST:
			return emit_first(cc, focus, plan);
		case SCALAR_AGGREGATE:
			return emit_aggregate(cc, focus, plan);
		case SCALAR_ANY:
			return emit_any(cc, focus, plan, linitial(args));
		case SCALAR_ANY_PAIR:
			return emit_any_pair(cc, focus, plan);
		default:
			elog(ERROR, "operator %d is out of place", plan->op);
	}
}

Term *
emit_scalar(Compiler *cc, Focus focus, const ScalarPlan *plan)
{
	List *args = NIL;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (plan->gathered != NULL)
		return emit_search(cc, focus, plan);
	if (plan->op >= SCALAR_LOCAL)
		return emit_item_operator(cc, focus, plan);
	if (plan->op == SCALAR_TOTAL)
		return emit_total(cc, focus, plan);
	if (plan->op == SCALAR_WITH_STORED_POSITION)
	{
		focus.position = cc->access->position(cc, focus.node);
		return emit_scalar(cc, focus, linitial(plan->args));
	}
	foreach(cell, plan->args)
		args = lappend(args, emit_scalar(cc, focus, lfirst(cell)));
	return emit_operator(cc, focus, plan, args);
}
