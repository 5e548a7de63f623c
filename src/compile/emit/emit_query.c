/*
 * emit_query.c
 *	  The rows that xpath_rel and xpra.xpath_table return.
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
			return value == NULL && !is_of_rows(cc) ? cc->access->property(cc, set->node, NODE_ID)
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

/* The rows of xpath_rel, straight out of the batches.  The ids make them if no other column does.
 */
static Rel *
emit_batched_path(Compiler *cc)
{
	static const NodeProperty properties[] = {[PATH_COLUMN_ID] = NODE_ID,
											  [PATH_COLUMN_KIND] = NODE_KIND,
											  [PATH_COLUMN_NAME] = NODE_NAME,
											  [PATH_COLUMN_VALUE] = NODE_VALUE};
	const SetPlan *rows = cc->plan->rows;
	List *columns = cc->request->columns;
	Rel *block = emit_frames(cc, rows, cc->request->ordered);
	bool has_rows = false;
	ListCell *cell;

	foreach(cell, columns)
		has_rows |=
			((OutputColumn *) lfirst(cell))->used && foreach_current_index(cell) != PATH_COLUMN_DOC;
	foreach(cell, columns)
	{
		const OutputColumn *column = lfirst(cell);
		PathColumn which = foreach_current_index(cell);
		Term *value = null_column(column);

		if (column->used || (which == PATH_COLUMN_ID && !has_rows))
			value = which == PATH_COLUMN_DOC ? frame_document(rows->batch)
											 : batch_column(rows->batch, properties[which]);
		rel_project(block, column->name, value);
	}
	return block;
}

static Term *
item_column(Compiler *cc, const Sequence *items, PathColumn column)
{
	static const char *const readers[] = {[PATH_COLUMN_ID] = "xpra.item_id",
										  [PATH_COLUMN_KIND] = "xpra.item_kind",
										  [PATH_COLUMN_NAME] = "xpra.item_name",
										  [PATH_COLUMN_VALUE] = "xpra.item_value"};
	Term *source = cc->root != NULL ? cc->access->property(cc, cc->root, NODE_ID) : items->source;

	if (column == PATH_COLUMN_DOC && is_of_rows(cc) && items->node == NULL)
		return term_null(TEXTOID);
	if (column == PATH_COLUMN_DOC && !is_of_rows(cc))
		return term_call("xpra.document_name", term_text(cc->source->name),
						 cc->request->context != NULL ? cc->request->context->id : source);
	if (items->node != NULL)
		return path_column(cc, &(NodeSet){items->block, items->node}, column);
	return term_call(readers[column], items->item);
}

/* The rows of xpath_rel or xpra.xpath_table for a sequence. */
static Rel *
emit_items(Compiler *cc)
{
	NodeSet *given = set_wrap(cc, emit_set(cc, focus_on(NULL), cc->plan->rows), "given");
	Sequence *items = emit_sequence(cc, focus_on(given != NULL ? given->node : NULL),
									cc->plan->items, cc->request->ordered);
	ListCell *cell;

	if (items == NULL)
		return NULL;
	if (items->item != NULL && !items->has_nulls)
		sequence_wrap(cc, items, "items");
	sequence_drop_nulls(cc, items);
	if (given != NULL || cc->request->kind == QUERY_TABLE)
		sequence_wrap(cc, items, "items");
	if (given != NULL)
		items->block->ranges = list_concat(given->block->ranges, items->block->ranges);
	foreach(cell, cc->request->columns)
	{
		const OutputColumn *column = lfirst(cell);
		int index = foreach_current_index(cell);
		Term *value = null_column(column);

		if (cc->request->kind == QUERY_TABLE)
			value = emit_column(cc, items->block, focus_on(items->node), items->node,
								list_nth(cc->plan->columns, index), column);
		else if (column->used)
			value = item_column(cc, items, index);
		rel_project(items->block, column->name, value);
	}
	if (list_length(items->block->ranges) > 1 && given == NULL && items->keys != NIL)
		items->in_order = false;
	items->block->order = cc->request->ordered ? sequence_order(items) : NIL;
	return items->block;
}

/*
 * Makes a table's rows the one range of a block.  What its columns look up in batches is computed
 * below a fence, so that no batch passes through the caller's joins.
 */
static List *
enclose_rows(Compiler *cc, NodeSet *set)
{
	Focus focus = focus_on(set->node);
	List *columns = NIL;
	Range *range;
	ListCell *cell;

	set->block->fenced |= cc->plan->rows->lifted != NIL;
	range = linitial(set_wrap(cc, set, "rows")->block->ranges);
	if (cc->plan->rows->lifted == NIL)
		return cc->plan->columns;
	foreach(cell, cc->plan->columns)
	{
		ColumnPlan *column = memcpy(palloc(sizeof(ColumnPlan)), lfirst(cell), sizeof(ColumnPlan));
		ScalarPlan **parts[] = {&column->scalar, &column->value, &column->id, &column->count};

		for (int i = 0; i < lengthof(parts); i++)
		{
			const ScalarPlan *part = *parts[i];

			if (part == NULL)
				continue;
			*parts[i] = palloc(sizeof(ScalarPlan));
			**parts[i] =
				(ScalarPlan){SCALAR_TERM, part->type,
							 .term = range_export(range, "cell", emit_scalar(cc, focus, part))};
		}
		if (column->items != NULL)
			column->cell = range_export(
				range, "cell",
				emit_column(cc, NULL, focus, focus.node, lfirst(cell),
							list_nth(cc->request->columns, foreach_current_index(cell))));
		columns = lappend(columns, column);
	}
	return columns;
}

/* Of xpath_rel and xpra.xpath_table. */
static Rel *
emit_rows(Compiler *cc)
{
	const Request *request = cc->request;
	const SetPlan *rows = cc->plan->rows;
	bool batched = rows->op == SET_BATCHES;
	List *columns = NIL;
	List *values = NIL;
	NodeSet *set;
	ListCell *cell;

	if (batched && rows->has_values && request->kind != QUERY_TABLE)
		return emit_batched_path(cc);
	set = batched ? emit_batches(cc, rows, request->ordered) : emit_set(cc, focus_on(NULL), rows);
	if (set == NULL)
		return NULL;
	if (request->kind == QUERY_TABLE)
		columns = enclose_rows(cc, set);
	foreach(cell, request->columns)
	{
		const OutputColumn *column = lfirst(cell);
		int index = foreach_current_index(cell);

		if (request->kind == QUERY_TABLE)
			values = lappend(values, emit_column(cc, set->block, focus_on(set->node), set->node,
												 list_nth(columns, index), column));
		else
			values =
				lappend(values, column->used ? path_column(cc, set, index) : null_column(column));
	}
	foreach(cell, request->columns)
		rel_project(set->block, ((OutputColumn *) lfirst(cell))->name,
					list_nth(values, foreach_current_index(cell)));

	/* Batches give their nodes in order, which only a join could upset. */
	if (request->ordered && !rows->props.proved.at_most_one &&
		(!batched || list_length(set->block->ranges) > 1))
		set->block->order = cc->access->order_keys(cc, set->node);
	return set->block;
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

/* The inner block names the outer one's row, so PostgreSQL can only loop over those, in order. */
static Rel *
emit_per_document(Compiler *cc)
{
	NodeSet *roots = emit_set(cc, focus_on(NULL), cc->plan->documents);
	Term *only = cc->document;
	Range *range;
	Rel *inner;
	ListCell *cell;

	roots->block->order = cc->request->ordered ? cc->access->order_keys(cc, roots->node) : NIL;
	roots->block->fenced = true;
	cc->root = set_wrap(cc, roots, "documents")->node;
	cc->document = cc->access->key(cc, cc->root, KEY_DOCUMENT);
	inner = cc->plan->items != NULL ? emit_items(cc) : emit_rows(cc);
	if (inner != NULL)
		rel_select(inner, term_not_null(cc->document));
	cc->document = only;
	if (inner == NULL)
		return NULL;
	inner->fenced = true;
	range = rel_join(roots->block, range_rel(inner, "each"));
	foreach(cell, inner->names)
		rel_project(roots->block, lfirst(cell), term_column(range, lfirst(cell)));
	return roots->block;
}

static Rel *
emit_result(Compiler *cc)
{
	if (cc->request->kind == QUERY_MATCH)
		return emit_match(cc);
	if (cc->plan->documents != NULL)
		return emit_per_document(cc);
	return cc->plan->items != NULL ? emit_items(cc) : emit_rows(cc);
}

Rel *
emit_query(Compiler *cc)
{
	Rel *rel = NULL;

	cc->document = only_document(cc);
	if (!cc->plan->no_rows)
		rel = emit_result(cc);
	return rel != NULL ? rel : emit_no_rows(cc);
}
