/*
 * match.c
 *	  xpra.match: the pattern graph as one block, which PostgreSQL joins in the order that it likes.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "translate/nodeset.h"

static XPath *
prepared(Translator *tr, XPath *expr)
{
	expr = rewrite_query(tr, expr);
	type_query(tr, expr, bms_make_singleton(DOCUMENT_TYPE));
	return expr;
}

/* In "$a in //a[b], $b in $a/b", the predicate says nothing new. */
static void
drop_implied_arcs(Translator *tr, const MatchQuery *query)
{
	ListCell *cell;

	foreach(cell, query->paths)
	{
		const XPath *path = lfirst(cell);
		int origin = origin_variable(query, path);
		const XPath *source = origin >= 0 ? list_nth(query->paths, origin) : NULL;

		if (source != NULL && source->steps != NIL && path->steps != NIL)
			drop_implied(tr, llast(source->steps), linitial(path->steps));
	}
}

/* Returns the variables, which have their classes but no nodes yet. */
static List *
declare_variables(Translator *tr, MatchQuery *query)
{
	List *variables = NIL;
	ListCell *cell;

	foreach(cell, query->paths)
		lfirst(cell) = rewrite_query(tr, lfirst(cell));
	drop_implied_arcs(tr, query);
	foreach(cell, query->paths)
	{
		Variable *variable = palloc0(sizeof(Variable));

		type_query(tr, lfirst(cell), bms_make_singleton(DOCUMENT_TYPE));
		variable->name = list_nth(query->variables, foreach_current_index(cell));
		variable->type = VALUE_NODES;
		variable->classes = ((XPath *) lfirst(cell))->classes;
		tr->variables = lappend(tr->variables, variable);
		variables = lappend(variables, variable);
	}
	return variables;
}

/* Joins a node-set to the block; returns NULL if it is empty. */
static Binding *
join_nodes(Translator *tr, Rel *block, Focus *focus, XPath *expr, const char *word, bool *single)
{
	NodeSet *set = set_open(tr, set_of(tr, focus, expr));

	if (set_is_empty(set))
		return NULL;
	tr->result->cost += uses_node_variable(expr)
							? focus->effort.loops * estimate_expr(tr, expr)->each
							: estimate_in_all_documents(tr, expr).cost;
	*single &= set->single;
	focus->effort.blind |= set->effort.blind;

	/* Components are taken to be joined on their keys. */
	focus->effort.loops = uses_node_variable(expr) ? fmax(focus->effort.loops * set->rows, 1)
												   : fmax(focus->effort.loops, set->rows);
	return binding_export(set->node, rel_join(block, range_rel(set->block, word)));
}

static bool
is_value_join(const XPath *condition)
{
	ListCell *cell;

	if (condition->kind != XP_COMPARE || condition->op != OP_EQ)
		return false;
	foreach(cell, condition->args)
		if (((XPath *) lfirst(cell))->type != VALUE_NODES || !uses_node_variable(lfirst(cell)))
			return false;
	return true;
}

/*
 * Inside EXISTS, a comparison of two paths would be tested on the product of their components.  As
 * a join it can use a hash or an index, but may find a binding more than once.
 */
static Term *
join_values(Translator *tr, Rel *block, const Focus *focus, const XPath *condition, bool *single)
{
	Focus side = *focus;
	Binding *left = join_nodes(tr, block, &side, linitial(condition->args), "side", single);
	Binding *right = join_nodes(tr, block, &side, lsecond(condition->args), "side", single);

	if (left == NULL || right == NULL)
		return term_boolean(false);
	return term_operator(node_value(tr, left), "=", node_value(tr, right));
}

static Rel *
wrap_bindings(Translator *tr, Rel *block, List *variables, bool distinct)
{
	Rel *outer = rel_block();
	Range *range = rel_join(outer, range_rel(block, "bindings"));
	ListCell *cell;

	foreach(cell, variables)
	{
		Variable *variable = lfirst(cell);

		if (distinct)
		{
			block->distinct_on = lappend(block->distinct_on, identity_term(tr, variable->node));
			block->order = lappend(block->order, sort_key(llast(block->distinct_on), false));
		}
		variable->node = binding_export(variable->node, range);
	}
	return outer;
}

static Rel *
join_pattern(Translator *tr, Focus *focus, List *variables, List *paths, List *conditions)
{
	Rel *block = rel_block();
	bool single = true;
	ListCell *cell;

	foreach(cell, variables)
	{
		Variable *variable = lfirst(cell);

		variable->node = join_nodes(tr, block, focus, list_nth(paths, foreach_current_index(cell)),
									variable->name, &single);
		if (variable->node == NULL)
			return NULL;
	}
	single = true;
	foreach(cell, conditions)
		rel_select(block, tr->settings.rewrites && is_value_join(lfirst(cell))
							  ? join_values(tr, block, focus, lfirst(cell), &single)
							  : as_boolean(tr, focus, lfirst(cell)));
	if (term_is(term_all(block->conditions), false))
		return NULL;
	return wrap_bindings(tr, block, variables, !single);
}

/* The caller's conditions on the columns become conjuncts. */
static void
add_filters(Translator *tr, MatchQuery *query)
{
	ListCell *cell;

	foreach(cell, tr->request->filters)
	{
		const Filter *filter = lfirst(cell);
		XPath *test = filter_as_test(
			tr, filter, list_nth(match_parse(tr->request->text)->results, filter->column));

		if (test != NULL)
			query->condition =
				query->condition == NULL
					? test
					: make_expr(XP_AND, VALUE_BOOLEAN, list_make2(query->condition, test));
	}
}

Rel *
translate_match(Translator *tr)
{
	MatchQuery *query = match_parse(tr->request->text);
	List *columns = tr->request->columns;
	Focus *focus = focus_on_documents();
	List *conditions;
	List *variables;
	bool satisfiable;
	Rel *block;
	ListCell *cell;

	if (columns != NIL && list_length(columns) != list_length(query->results))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("query returns %d values, but the column list has %d",
					   list_length(query->results), list_length(columns)));
	TRACE(tr, SECTION_TREE, "%s", match_to_string(query));
	add_filters(tr, query);
	satisfiable = rewrite_pattern(tr, query, &conditions);
	variables = declare_variables(tr, query);
	foreach(cell, conditions)
		lfirst(cell) = prepared(tr, lfirst(cell));
	foreach(cell, query->results)
		lfirst(cell) = prepared(tr, lfirst(cell));
	if (tr->request->explain)
		trace_pattern(tr, query, conditions);

	block = satisfiable ? join_pattern(tr, focus, variables, query->paths, conditions) : NULL;
	if (block == NULL)
		return NULL;
	foreach(cell, query->results)
	{
		int index = foreach_current_index(cell);
		OutputColumn any = {psprintf("column%d", index + 1), TEXTOID, -1, true};
		const OutputColumn *column = columns != NIL ? list_nth(columns, index) : &any;

		rel_project(block, column->name,
					column_value(tr, block, focus, ((Variable *) llast(variables))->node,
								 lfirst(cell), column));
	}
	foreach(cell, variables)
		if (tr->request->ordered)
			block->order =
				list_concat(block->order, order_keys(tr, ((Variable *) lfirst(cell))->node));
	return block;
}
