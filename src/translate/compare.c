/*
 * compare.c
 *	  XPath's comparisons: existential over node-sets, and numeric where section 3.4 says so.
 */
#include "postgres.h"

#include "translate/nodeset.h"

static const char *const operators[] = {
	[OP_EQ] = "=",	[OP_NE] = "<>",	   [OP_LT] = "<",	 [OP_LE] = "<=", [OP_GT] = ">",
	[OP_GE] = ">=", [OP_BEFORE] = "<", [OP_AFTER] = ">", [OP_IS] = "=",
};

/* NaN, which is null, differs from everything. */
static Term *
compare_numbers(Term *left, XPathOp op, Term *right)
{
	if (op == OP_NE)
		return term_not(term_operator(left, "=", right));
	return term_operator(left, operators[op], right);
}

static Term *
substring_test(const XPath *call, Term *value, Term *operand, bool indexed)
{
	Term *pattern = term_call("xpra.like_escape", operand);

	if (!indexed)
		return term_call(is_call(call, FN_CONTAINS)		 ? "xpra.contains"
						 : is_call(call, FN_STARTS_WITH) ? "xpra.starts_with"
														 : "xpra.ends_with",
						 value, operand);
	if (!is_call(call, FN_STARTS_WITH))
		pattern = term_operator(term_text("%"), "||", pattern);
	if (!is_call(call, FN_ENDS_WITH))
		pattern = term_operator(pattern, "||", term_text("%"));
	return term_operator(value, "LIKE", pattern);
}

static Term *
value_test(const XPath *expr, IndexKind kind, Term *value, Term *operand, bool indexed)
{
	if (kind == INDEX_SUBSTRING)
		return substring_test(expr, value, operand, indexed);
	if (kind == INDEX_NUMBER)
		return compare_numbers(term_call("xpra.number", value), expr->op, operand);
	return term_operator(value, "=", operand);
}

/* Holds wherever the value is not stored, and names the index that lists those rows. */
static Term *
unstored_test(Translator *tr, Binding *node)
{
	if (node->range != NULL || !bms_is_subset(node->classes, tr->map->valued))
		return term_boolean(true);
	return term_not_null(row_column(tr, node->row, COLUMN_LAST_TEXT));
}

static Term *
loose_test(Translator *tr, Binding *node, const XPath *expr, const Selection *selection,
		   Term *operand)
{
	Term *stored = field(tr, node, FIELD_STORED);
	Term *number = selection->operand->kind == XP_VARIABLE
					   ? find_variable(tr, selection->operand)->number
					   : NULL;
	bool by_number = selection->kind == INDEX_NUMBER ||
					 (number != NULL && !is_indexed(tr, node->classes, INDEX_VALUE) &&
					  is_indexed(tr, node->classes, INDEX_NUMBER));

	if (by_number)
	{
		stored = term_call("xpra.number", stored);
		return term_or(compare_numbers(stored, expr->op, number), term_not(term_not_null(stored)));
	}
	if (node->range != NULL || !bms_is_subset(node->classes, tr->map->valued))
		return term_boolean(true);
	return term_or(term_operator(stored, "=", operand), irregular_test(tr, node));
}

/* A condition on the context node's name or value, in the form that indexes know; else NULL. */
Term *
selection_test(Translator *tr, const Focus *focus, XPath *expr)
{
	Binding *node = focus->node;
	Selection selection;
	Bitmapset *named;
	Term *operand;
	Term *stored;
	bool indexed;

	if (node != NULL && name_comparison(tr, expr, node->classes, &named))
		return class_test(tr, node, named);
	if (node == NULL || !as_selection(expr, &selection) || !is_context_node(selection.subject))
		return NULL;
	if (tr->request->explain)
		suggest_index(tr, node->classes, selection.kind);
	indexed = is_indexed(tr, node->classes, selection.kind);
	operand =
		(selection.kind == INDEX_NUMBER ? as_number : as_string)(tr, focus, selection.operand);

	if (expr->loose)
		return loose_test(tr, node, expr, &selection, operand);

	if (selection.kind == INDEX_VALUE && bms_overlap(node->classes, tr->map->identifiers) &&
		bms_is_subset(node->classes, tr->map->exact))
		return identifier_test(field(tr, node, FIELD_STORED), operand);

	/* A value that is not stored is longer than any short string. */
	if (bms_is_subset(node->classes, tr->map->exact) ||
		(selection.kind == INDEX_VALUE && is_short_string(tr, selection.operand) &&
		 bms_is_subset(node->classes, tr->map->valued)))
		return value_test(expr, selection.kind, field(tr, node, FIELD_STORED), operand, indexed);
	if (!indexed)
		return value_test(expr, selection.kind, node_value(tr, node), operand, false);

	stored = field(tr, node, FIELD_STORED);
	return term_or(
		value_test(expr, selection.kind, stored, operand, true),
		term_and(term_and(term_not(term_not_null(stored)), unstored_test(tr, node)),
				 value_test(expr, selection.kind, node_value(tr, node), operand, false)));
}

static Term *
some_node(NodeSet *set, Term *condition)
{
	rel_select(set->block, condition);
	return rel_exists(set->block);
}

static Term *
compare_nodes_with_scalar(Translator *tr, const Focus *focus, XPath *nodes, XPathOp op,
						  XPath *other)
{
	bool as_strings = other->type == VALUE_STRING && (op == OP_EQ || op == OP_NE);
	Term *scalar = (as_strings ? as_string : as_number)(tr, focus, other);
	SharedValues shared;
	NodeSet *set;
	Term *value;

	if (as_strings && op == OP_EQ && share_values(tr, focus, nodes, &shared))
		return has_shared_value(&shared, scalar);
	if (nodes->kind == XP_PATH && !is_fixed(other) && !as_strings &&
		path_is_single(tr->map, nodes) && op != OP_NE)
		return compare_numbers(as_number(tr, focus, nodes), op, scalar);
	if (op != OP_EQ && op != OP_NE && count_wandering_steps(nodes) > 0)
		return compare_numbers(
			nodes_aggregate(tr, focus, nodes, op <= OP_LE ? AGGREGATE_MIN : AGGREGATE_MAX), op,
			scalar);

	set = set_open(tr, set_of(tr, focus, nodes));
	if (set_is_empty(set))
		return term_boolean(false);
	value = node_value(tr, set->node);
	return some_node(set, as_strings
							  ? term_operator(value, operators[op], scalar)
							  : compare_numbers(term_call("xpra.number", value), op, scalar));
}

static Term *
node_id(const Translator *tr, Binding *node)
{
	return field(tr, node, FIELD_ID);
}

/* Is there a node in each set such that the operator holds between what "of" gives for them? */
static Term *
some_pair(Translator *tr, const Focus *focus, const XPath *expr, NodeFunction of)
{
	NodeSet *sets[2];
	Term *values[2];
	Rel *pairs = rel_block();

	for (int i = 0; i < lengthof(sets); i++)
	{
		sets[i] = set_open(tr, set_of(tr, focus, list_nth(expr->args, i)));
		if (set_is_empty(sets[i]))
			return term_boolean(false);
		values[i] = of(tr, sets[i]->node);
		if (sets[i]->block->ranges == NIL)
			rel_select(pairs, term_all(sets[i]->block->conditions));
		else
			values[i] = range_export(rel_join(pairs, range_rel(sets[i]->block, "side")), "value",
									 values[i]);
	}
	rel_select(pairs, term_operator(values[0], operators[expr->op], values[1]));
	pairs->fenced = focus->effort.blind || focus->effort.nesting > 1;
	return rel_exists(pairs);
}

/* The least or the greatest of a node-set's numbers. */
static Term *
extreme(Translator *tr, const Focus *focus, XPath *nodes, bool least)
{
	if (nodes->kind == XP_VARIABLE ||
		(path_origin(tr, focus, nodes) != NULL && path_is_single(tr->map, nodes)))
		return as_number(tr, focus, nodes);
	return nodes_aggregate(tr, focus, nodes, least ? AGGREGATE_MIN : AGGREGATE_MAX);
}

static Term *
compare_node_sets(Translator *tr, const Focus *focus, XPath *expr)
{
	XPathOp op = expr->op;

	if (op != OP_EQ && op != OP_NE)
		return compare_numbers(extreme(tr, focus, linitial(expr->args), op <= OP_LE), op,
							   extreme(tr, focus, lsecond(expr->args), op > OP_LE));
	for (int i = 0; op == OP_EQ && i < 2; i++)
	{
		SharedValues shared;
		NodeSet *set;

		if (!share_values(tr, focus, list_nth(expr->args, 1 - i), &shared))
			continue;
		set = set_open(tr, set_of(tr, focus, list_nth(expr->args, i)));
		if (set_is_empty(set))
			return term_boolean(false);
		return some_node(set, has_shared_value(&shared, node_value(tr, set->node)));
	}
	return some_pair(tr, focus, expr, node_value);
}

/* Beside a boolean, a node-set is a boolean too, even where the two are then compared as numbers.
 */
static Term *
number_beside(Translator *tr, const Focus *focus, XPath *expr)
{
	if (expr->type != VALUE_NODES)
		return as_number(tr, focus, expr);
	return term_case(as_boolean(tr, focus, expr), term_number(1), term_number(0));
}

Term *
comparison(Translator *tr, const Focus *focus, XPath *expr)
{
	XPath *left = linitial(expr->args);
	XPath *right = lsecond(expr->args);
	XPathOp op = expr->op;
	bool equality = op == OP_EQ || op == OP_NE;

	if (left->type == VALUE_BOOLEAN || right->type == VALUE_BOOLEAN)
	{
		if (equality)
			return term_operator(term_is_true(as_boolean(tr, focus, left)), operators[op],
								 term_is_true(as_boolean(tr, focus, right)));
		return compare_numbers(number_beside(tr, focus, left), op, number_beside(tr, focus, right));
	}
	if (left->type == VALUE_NODES && right->type == VALUE_NODES)
		return compare_node_sets(tr, focus, expr);
	if (left->type == VALUE_NODES)
		return compare_nodes_with_scalar(tr, focus, left, op, right);
	if (right->type == VALUE_NODES)
		return compare_nodes_with_scalar(tr, focus, right, mirror_op(op), left);
	if (equality && left->type == VALUE_STRING && right->type == VALUE_STRING)
		return term_operator(as_string(tr, focus, left), operators[op],
							 as_string(tr, focus, right));
	return compare_numbers(as_number(tr, focus, left), op, as_number(tr, focus, right));
}

Term *
node_order(Translator *tr, const Focus *focus, XPath *expr)
{
	if (expr->op == OP_IS && !bms_overlap(((XPath *) linitial(expr->args))->classes,
										  ((XPath *) lsecond(expr->args))->classes))
		return term_boolean(false);
	return some_pair(tr, focus, expr, node_id);
}
