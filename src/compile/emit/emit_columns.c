/*
 * emit_columns.c
 *	  The typed columns of xpra.xpath_table and xpra.match.
 *
 * The functions that may refuse a value are volatile.  That keeps the caller's conditions on such
 * a column above the subquery, so that no node outside the result can raise an error.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "parser/parse_coerce.h"
#include "utils/lsyscache.h"

#include "compile/emit/emit.h"

typedef struct Target
{
	const OutputColumn *column;
	bool is_array;
	Oid type; /* of one value; no domain */
	int32 typmod;
	Oid declared; /* of one value */
} Target;

static Target
target_of(const OutputColumn *column)
{
	Target target = {column, false, InvalidOid, column->typmod, column->type};

	target.type = getBaseTypeAndTypmod(column->type, &target.typmod);
	if (get_array_type(get_element_type(target.type)) == target.type)
	{
		target.is_array = true;
		target.declared = get_element_type(target.type);
		target.type = getBaseTypeAndTypmod(target.declared, &target.typmod);
	}
	return target;
}

/* For a column that nobody reads.  A domain might refuse it. */
Term *
null_column(const OutputColumn *column)
{
	return term_null(getBaseType(column->type));
}

static Term *
converted(Compiler *cc, const Target *target, Term *value, Term *id)
{
	Oid checked = target->declared != target->type ? get_array_type(target->declared) : InvalidOid;

	if (target->declared == TEXTOID)
		return value;
	if (target->declared == VARCHAROID && target->typmod < 0)
		return term_cast(value, VARCHAROID, -1);
	return term_call("xpra.convert", value, term_null(target->type), term_integer(target->typmod),
					 term_text(cc->source->name), id, term_text(target->column->name),
					 term_null(OidIsValid(checked) ? checked : TEXTOID));
}

/* The node's value, if it is stored in the column's type and so needs no conversion; else NULL. */
static Term *
typed_value(Compiler *cc, const Target *target, Binding *node)
{
	if (cc->access->typed_value == NULL || target->declared != target->type || target->typmod >= 0)
		return NULL;
	return cc->access->typed_value(cc, node, target->type);
}

/* "id" is null where "value" is.  Without one, the value is as typed_value() gives it. */
static Term *
node_converted(Compiler *cc, const Target *target, Term *value, Term *id)
{
	if (id == NULL)
		return term_cast(value, target->type, -1);
	if (target->type != XMLOID)
		return converted(cc, target, value, id);
	if (is_of_rows(cc))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("column \"%s\" cannot have the type xml", target->column->name),
				errdetail("Collection \"%s\" consists of tables, whose rows form no document.",
						  cc->source->name));
	return term_call("xpra.node_xml", term_text(cc->source->name), id);
}

/* The value and the id of a node, or null for the one that the column does not need. */
static void
node_terms(Compiler *cc, const Target *target, Binding *node, Term **value, Term **id)
{
	*id = NULL;
	if ((*value = typed_value(cc, target, node)) != NULL)
		return;
	*value = target->type != XMLOID ? node_value(cc, node) : term_null(TEXTOID);
	*id =
		target->declared != TEXTOID ? cc->access->property(cc, node, NODE_ID) : term_null(INT8OID);
}

/* An outer join, which a condition of the caller's can turn into a way in through an index. */
static Term *
joined_node(Compiler *cc, Rel *block, const Target *target, NodeSet *set)
{
	Term *value;
	Term *id;

	node_terms(cc, target, set->node, &value, &id);
	if (set->block->ranges == NIL && id == NULL)
		return node_converted(cc, target, rel_scalar(set->block, value), NULL);
	if (set->block->ranges == NIL)
		return rel_scalar(set->block, node_converted(cc, target, value, id));
	rel_join(block, range_rel(set->block, "cell"))->optional_on = term_boolean(true);
	value = term_column(llast(block->ranges), rel_project(set->block, "value", value));
	if (id != NULL)
		id = term_column(llast(block->ranges), rel_project(set->block, "id", id));
	return node_converted(cc, target, value, id);
}

/* For an error.  No variable of xpra.match may have a node, if all of them allow empty. */
static Term *
row_id(const Compiler *cc, Binding *row_node)
{
	return row_node != NULL ? cc->access->property(cc, row_node, NODE_ID) : term_null(INT8OID);
}

static Term *
only_one(Compiler *cc, const Target *target, Term *all, Binding *row_node)
{
	return term_call("xpra.only_one", all, term_text(cc->source->name), row_id(cc, row_node),
					 term_text(target->column->name));
}

static Term *
node_column(Compiler *cc, Rel *block, const Target *target, Binding *row_node, NodeSet *set,
			bool at_most_one)
{
	Term *all;
	Term *value;
	Term *id;

	if (set == NULL)
		return target->is_array ? term_cast(term_text("{}"), get_array_type(target->type), -1)
								: term_null(target->type);
	if (at_most_one && !target->is_array)
		return joined_node(cc, block, target, set);

	node_terms(cc, target, set->node, &value, &id);
	if (target->is_array)
		set->block->order = cc->access->order_keys(cc, set->node);
	rel_project(set->block, "value", node_converted(cc, target, value, id));
	all = term_query(TERM_ARRAY_QUERY, set->block);
	if (target->is_array)
		return all;
	return only_one(cc, target, all, row_node);
}

/* For more nodes than one, xpra.only_one raises its error. */
static Term *
lifted_column(Compiler *cc, const Target *target, Focus focus, Binding *row_node,
			  const ColumnPlan *plan)
{
	Term *value = node_converted(cc, target, emit_scalar(cc, focus, plan->value),
								 term_cast(emit_scalar(cc, focus, plan->id), INT8OID, -1));
	Term *count = plan->count != NULL ? emit_scalar(cc, focus, plan->count) : NULL;
	Term *all;

	if (count == NULL)
		return value;
	all = term_call("array_fill", term_null(target->type),
					term_array(list_make1(term_cast(count, INT4OID, -1))));
	return term_case(term_operator(count, ">", term_number(1)), only_one(cc, target, all, row_node),
					 value);
}

static Term *
item_converted(Compiler *cc, const Target *target, Term *item, Binding *row_node)
{
	Term *text =
		TypeCategory(target->type) == TYPCATEGORY_NUMERIC
			? term_call("xpra.item_numeral", item, term_boolean(target->type == NUMERICOID))
			: term_call("xpra.item_value", item);
	Term *value = converted(cc, target, text, row_id(cc, row_node));

	if (target->type != XMLOID || is_of_rows(cc))
		return value;

	/* A node among other items keeps its markup. */
	return term_coalesce(node_converted(cc, target, NULL, term_call("xpra.item_id", item)), value);
}

static Term *
sequence_column(Compiler *cc, const Target *target, Binding *row_node, Sequence *items)
{
	Term *value;
	Term *id;

	if (items == NULL)
		return node_column(cc, NULL, target, row_node, NULL, false);
	sequence_drop_nulls(cc, items);
	if (items->node != NULL)
	{
		node_terms(cc, target, items->node, &value, &id);
		value = node_converted(cc, target, value, id);
	}
	else
		value = item_converted(cc, target, items->item, row_node);
	items->block->order = sequence_order(items);
	rel_project(items->block, "value", value);
	value = term_query(TERM_ARRAY_QUERY, items->block);
	return target->is_array ? value : only_one(cc, target, value, row_node);
}

/* A numeric column takes the 15 digits of the cast, so that 0.1 + 0.2 equals a stored 0.3. */
static Term *
scalar_as_text(const Target *target, Term *value, ValueType type)
{
	if (type == VALUE_BOOLEAN && TypeCategory(target->type) == TYPCATEGORY_NUMERIC)
		return scalar_as_text(target, convert_term(value, type, VALUE_NUMBER), VALUE_NUMBER);
	if (type != VALUE_NUMBER || target->type != NUMERICOID)
		return convert_term(value, type, VALUE_STRING);
	return term_coalesce(term_cast(term_cast(value, NUMERICOID, -1), TEXTOID, -1),
						 term_text("NaN"));
}

Term *
emit_column(Compiler *cc, Rel *block, Focus focus, Binding *row_node, const ColumnPlan *plan,
			const OutputColumn *column)
{
	Target target = target_of(column);
	Term *value;

	if (!column->used)
		return null_column(column);
	if (plan->cell != NULL)
		return plan->cell;
	if (plan->value != NULL)
		value = lifted_column(cc, &target, focus, row_node, plan);
	else if (plan->items != NULL)
		value = sequence_column(cc, &target, row_node,
								emit_sequence(cc, focus, plan->items, target.is_array));
	else if (plan->scalar != NULL && plan->scalar->type == VALUE_ITEMS)
		value = item_converted(cc, &target, emit_scalar(cc, focus, plan->scalar), row_node);
	else if (plan->scalar == NULL)
		value = node_column(cc, block, &target, row_node, emit_set(cc, focus, plan->nodes),
							plan->nodes != NULL && plan->nodes->props.proved.at_most_one);
	else
	{
		value = scalar_as_text(&target, emit_scalar(cc, focus, plan->scalar), plan->scalar->type);
		value = converted(cc, &target, value, row_id(cc, row_node));
		if (target.is_array)
			value = term_array(list_make1(value));
	}
	if (column->type == target.type && column->typmod < 0)
		return value;
	return term_cast(value, column->type, column->typmod);
}
