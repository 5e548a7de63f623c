/*
 * column.c
 *	  The typed columns of xpra.xpath_table and xpra.match.
 *
 * The functions that may refuse a value are volatile.  That keeps the caller's conditions on such
 * a column above the subquery, so that no node outside the result can raise an error.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "parser/parse_coerce.h"
#include "utils/lsyscache.h"

#include "translate/nodeset.h"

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
converted(Translator *tr, const Target *target, Term *value, Term *id)
{
	Oid checked = target->declared != target->type ? get_array_type(target->declared) : InvalidOid;

	if (target->declared == TEXTOID)
		return value;
	if (target->declared == VARCHAROID && target->typmod < 0)
		return term_cast(value, VARCHAROID, -1);
	return term_call("xpra.convert", value, term_null(target->type), term_integer(target->typmod),
					 collection_term(tr), id, term_text(target->column->name),
					 term_null(OidIsValid(checked) ? checked : TEXTOID));
}

/* "id" is null where "value" is. */
static Term *
node_converted(Translator *tr, const Target *target, Term *value, Term *id)
{
	if (target->type == XMLOID)
		return term_call("xpra.node_xml", collection_term(tr), id);
	return converted(tr, target, value, id);
}

/* The value and the id of a node, or null for the one that the column does not need. */
static void
node_terms(Translator *tr, const Target *target, Binding *node, Term **value, Term **id)
{
	*value = target->type != XMLOID ? node_value(tr, node) : term_null(TEXTOID);
	*id = target->declared != TEXTOID ? field(tr, node, FIELD_ID) : term_null(INT8OID);
}

/* An outer join, which a condition of the caller's can turn into a way in through an index. */
static Term *
single_node(Translator *tr, Rel *block, const Target *target, NodeSet *set)
{
	Term *value;
	Term *id;

	node_terms(tr, target, set->node, &value, &id);
	if (set->block->ranges == NIL)
		return rel_scalar(set->block, node_converted(tr, target, value, id));
	rel_join(block, range_rel(set->block, "cell"))->optional_on = term_boolean(true);
	value = term_column(llast(block->ranges), rel_project(set->block, "value", value));
	id = term_column(llast(block->ranges), rel_project(set->block, "id", id));
	return node_converted(tr, target, value, id);
}

static Term *
node_column(Translator *tr, Rel *block, const Target *target, Binding *row_node, NodeSet *set)
{
	Term *all;
	Term *value;
	Term *id;

	if (set_is_empty(set))
		return target->is_array ? term_cast(term_text("{}"), get_array_type(target->type), -1)
								: term_null(target->type);
	if (set->single && !target->is_array)
		return single_node(tr, block, target, set);

	node_terms(tr, target, set->node, &value, &id);
	if (target->is_array)
		set->block->order = order_keys(tr, set->node);
	rel_project(set->block, "value", node_converted(tr, target, value, id));
	all = term_query(TERM_ARRAY_QUERY, set->block);
	if (target->is_array)
		return all;
	return term_call("xpra.only_one", all, collection_term(tr), field(tr, row_node, FIELD_ID),
					 term_text(target->column->name));
}

/* A numeric column takes the 15 digits of the cast, so that 0.1 + 0.2 equals a stored 0.3. */
static Term *
scalar_as_text(Translator *tr, const Focus *focus, const Target *target, XPath *expr)
{
	if (expr->type == VALUE_BOOLEAN && TypeCategory(target->type) == TYPCATEGORY_NUMERIC)
		expr = make_call(FN_NUMBER, VALUE_NUMBER, list_make1(expr));
	if (expr->type != VALUE_NUMBER || target->type != NUMERICOID)
		return as_string(tr, focus, expr);
	return term_coalesce(
		term_cast(term_cast(as_number(tr, focus, expr), NUMERICOID, -1), TEXTOID, -1),
		term_text("NaN"));
}

/* The block must have one range, besides those that this function has joined to it. */
Term *
column_value(Translator *tr, Rel *block, const Focus *focus, Binding *row_node, XPath *expr,
			 const OutputColumn *column)
{
	Target target = target_of(column);
	Term *value;

	if (!column->used)
		return null_column(column);
	if (expr->type == VALUE_NODES)
		value = node_column(tr, block, &target, row_node, set_open(tr, set_of(tr, focus, expr)));
	else
	{
		value = converted(tr, &target, scalar_as_text(tr, focus, &target, expr),
						  field(tr, row_node, FIELD_ID));
		if (target.is_array)
			value = term_array(list_make1(value));
	}
	if (column->type == target.type && column->typmod < 0)
		return value;
	return term_cast(value, column->type, column->typmod);
}
