/*
 * emit_query.c
 *	  The rows that xpath_rel, xpra.xpath_table and xpra.match return.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "compile/emit/emit.h"

static Term *
only_document(const Compiler *cc)
{
	const Request *request = cc->request;

	if (request->context != NULL)
		return cc->access->document_of_id(request->context->id);
	if (request->document != NULL)
		return cc->access->named_document(cc, request->document, true);
	if (cc->tree->only_document != NULL)
		return cc->access->named_document(cc, cc->tree->only_document, false);
	return NULL;
}

static Term *
path_column(Compiler *cc, NodeSet *set, PathColumn column)
{
	static const char *const kinds[] = {
		[VALUE_STRING] = "string", [VALUE_NUMBER] = "number", [VALUE_BOOLEAN] = "boolean"};
	const ScalarPlan *value = cc->plan->value;

	switch (column)
	{
		case PATH_COLUMN_DOC:
			return cc->access->document_name(cc, set);
		case PATH_COLUMN_ID:
			return value == NULL ? cc->access->property(cc, set->node, NODE_ID)
								 : term_null(INT8OID);
		case PATH_COLUMN_KIND:
			return value == NULL ? cc->access->property(cc, set->node, NODE_KIND)
								 : term_text(kinds[cc->tree->rows->type]);
		case PATH_COLUMN_NAME:
			return value == NULL ? cc->access->property(cc, set->node, NODE_NAME)
								 : term_null(TEXTOID);
		case PATH_COLUMN_VALUE:
			break;
	}
	return value == NULL ? node_value(cc, set->node) : emit_scalar(cc, focus_on(set->node), value);
}

/* Of xpath_rel and xpra.xpath_table. */
static Rel *
emit_rows(Compiler *cc)
{
	const Request *request = cc->request;
	NodeSet *set = emit_set(cc, focus_on(NULL), cc->plan->rows);
	List *values = NIL;
	ListCell *cell;

	if (set == NULL)
		return NULL;
	if (request->kind == QUERY_TABLE)
		set_wrap(cc, set, "rows");
	foreach(cell, request->columns)
	{
		const OutputColumn *column = lfirst(cell);
		int index = foreach_current_index(cell);

		if (request->kind == QUERY_TABLE)
			values = lappend(values, emit_column(cc, set->block, focus_on(set->node), set->node,
												 list_nth(cc->plan->columns, index), column));
		else
			values =
				lappend(values, column->used ? path_column(cc, set, index) : null_column(column));
	}
	foreach(cell, request->columns)
		rel_project(set->block, ((OutputColumn *) lfirst(cell))->name,
					list_nth(values, foreach_current_index(cell)));
	if (request->ordered && !cc->plan->rows->props.proved.at_most_one)
		set->block->order = cc->access->order_keys(cc, set->node);
	return set->block;
}

/* Joins a set to the block of xpra.match, and returns its node there; NULL if it is empty. */
static Binding *
join_set(Compiler *cc, Rel *block, const SetPlan *plan, const char *word)
{
	NodeSet *set = emit_set(cc, focus_on(NULL), plan);

	if (set == NULL)
		return NULL;
	return cc->access->export_node(set->node, rel_join(block, range_rel(set->block, word)));
}

/* A join finds a row again for each pair of nodes with equal values.  Then it sets "repeats". */
static Term *
emit_condition(Compiler *cc, Rel *block, const ScalarPlan *plan, bool *repeats)
{
	Binding *left;
	Binding *right;

	if (plan->op != SCALAR_JOIN)
		return emit_scalar(cc, focus_on(NULL), plan);
	left = join_set(cc, block, plan->set, "side");
	right = join_set(cc, block, plan->other, "side");
	if (left == NULL || right == NULL)
		return term_boolean(false);
	*repeats |= !plan->set->props.proved.at_most_one || !plan->other->props.proved.at_most_one;
	return term_operator(node_value(cc, left), "=", node_value(cc, right));
}

/* A row for each combination of the variables' nodes, as the one range of the block returned. */
static Rel *
emit_bindings(Compiler *cc)
{
	Rel *block = rel_block();
	Rel *outer = rel_block();
	Range *range = rel_join(outer, range_rel(block, "bindings"));
	bool repeats = false;
	ListCell *cell;

	foreach(cell, cc->plan->variables)
	{
		const NodeVariable *variable = list_nth(cc->tree->variables, foreach_current_index(cell));

		cc->variable_nodes =
			lappend(cc->variable_nodes, join_set(cc, block, lfirst(cell), variable->name));
		if (llast(cc->variable_nodes) == NULL)
			return NULL;
	}
	foreach(cell, cc->plan->conditions)
		rel_select(block, emit_condition(cc, block, lfirst(cell), &repeats));
	if (term_is(term_all(block->conditions), false))
		return NULL;
	foreach(cell, cc->variable_nodes)
	{
		if (repeats)
		{
			block->distinct_on =
				lappend(block->distinct_on, cc->access->identity(cc, lfirst(cell)));
			block->order = lappend(block->order, sort_key(llast(block->distinct_on), false));
		}
		lfirst(cell) = cc->access->export_node(lfirst(cell), range);
	}
	return outer;
}

/* xpra.to_sql and xpra.explain have no column list, and take each column for text. */
static Rel *
emit_match(Compiler *cc)
{
	List *columns = cc->request->columns;
	Rel *block = emit_bindings(cc);
	ListCell *cell;

	if (block == NULL)
		return NULL;
	foreach(cell, cc->plan->columns)
	{
		int index = foreach_current_index(cell);
		OutputColumn any = {psprintf("column%d", index + 1), TEXTOID, -1, true};
		const OutputColumn *column = columns != NIL ? list_nth(columns, index) : &any;

		rel_project(block, column->name,
					emit_column(cc, block, focus_on(NULL), llast(cc->variable_nodes), lfirst(cell),
								column));
	}
	foreach(cell, cc->request->ordered ? cc->variable_nodes : NIL)
		block->order = list_concat(block->order, cc->access->order_keys(cc, lfirst(cell)));
	return block;
}

/* Reads no table; but a document that does not exist is still an error. */
static Rel *
emit_no_rows(const Compiler *cc)
{
	Rel *block = rel_block();
	ListCell *cell;

	foreach(cell, cc->request->columns)
		rel_project(block, ((OutputColumn *) lfirst(cell))->name, null_column(lfirst(cell)));
	rel_select(block, cc->request->document != NULL ? term_not(term_not_null(cc->document))
													: term_boolean(false));
	return block;
}

Rel *
emit_query(Compiler *cc)
{
	Rel *rel = NULL;

	cc->document = only_document(cc);
	if (!cc->plan->no_rows)
		rel = cc->request->kind == QUERY_MATCH ? emit_match(cc) : emit_rows(cc);
	return rel != NULL ? rel : emit_no_rows(cc);
}
