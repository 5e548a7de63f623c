/*
 * translate.c
 *	  The translator's entry points, and the rows that xpath_rel and xpra.xpath_table return.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

#include "translate/nodeset.h"

/* The id of the document that the caller's condition on "doc" names: null if there is none. */
static Term *
filtered_document(Translator *tr)
{
	ListCell *cell;

	foreach(cell, tr->request->filters)
	{
		const Filter *filter = lfirst(cell);
		Rel *lookup = rel_block();
		Row *row = row_scan(tr, lookup, tr->collection->documents);

		if (tr->request->kind != QUERY_PATH || filter->column != PATH_COLUMN_DOC)
			continue;
		rel_select(lookup,
				   term_operator(row_column(tr, row, COLUMN_DOCUMENT_NAME), "=", filter->string));
		return rel_scalar(lookup, row_column(tr, row, COLUMN_ID));
	}
	return NULL;
}

static Translator *
start_translator(Statistics *statistics, const Request *request)
{
	Translator *tr = palloc0(sizeof(Translator));

	tr->map = statistics->map;
	tr->collection = tr->map->collection;
	tr->statistics = statistics;
	tr->request = request;
	tr->settings = request->settings;
	tr->variables = list_copy(request->variables);
	tr->result = palloc0(sizeof(Translation));
	pg_prng_seed(&tr->random, (uint64) request->settings.seed);
	if (request->context_id != NULL)
		tr->scope = term_operator(request->context_id, "&", term_integer(~ID_ORDER_MASK));
	else if (request->document != NULL)
	{
		/* As a subquery, it is looked up once and not for each row. */
		Rel *lookup = rel_block();

		rel_project(lookup, "id",
					term_call("xpra.document_id", collection_term(tr), request->document));
		tr->scope = term_query(TERM_SUBQUERY, lookup);
	}
	else
		tr->scope = filtered_document(tr);
	tr->share = tr->scope != NULL ? 1 / count_documents(statistics) : 1;
	return tr;
}

/* Keeps the nodes of "rows" that may pass the caller's conditions on their columns. */
static XPath *
add_filters(Translator *tr, XPath *rows)
{
	const Request *request = tr->request;
	ListCell *cell;

	foreach(cell, request->filters)
	{
		const Filter *filter = lfirst(cell);
		XPath *test = NULL;

		if (request->kind == QUERY_TABLE && filter->column < list_length(request->column_paths))
			test = filter_as_test(tr, filter,
								  xpath_parse(list_nth(request->column_paths, filter->column)));
		else if (request->kind == QUERY_PATH && filter->column == PATH_COLUMN_VALUE)
			test = filter_as_test(tr, filter, xpath_parse("."));
		if (test == NULL || rows->kind != XP_PATH || rows->steps == NIL)
			continue;
		if (is_relative_path(test) && list_length(test->steps) == 1 &&
			is_self_node(linitial(test->steps)) &&
			list_length(((Step *) linitial(test->steps))->predicates) == 1)
			test = linitial(((Step *) linitial(test->steps))->predicates);
		llast(rows->steps) = step_with_predicate(llast(rows->steps), test);
	}
	return rows;
}

static XPath *
prepare_path(Translator *tr, const char *text, Bitmapset *context, bool gives_rows)
{
	XPath *expr = xpath_parse(text);

	TRACE(tr, SECTION_TREE, "%s", xpath_to_string(expr));
	if (gives_rows)
		expr = add_filters(tr, expr);
	expr = rewrite_query(tr, expr);
	type_query(tr, expr, context);
	return expr;
}

static void
require_node_set(const XPath *expr, const char *what)
{
	if (expr->type != VALUE_NODES)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("%s must be a path that selects nodes", what),
				errdetail("The result of %s is not a node-set.", xpath_to_string(expr)));
}

/* The context node, or the root of each document. */
static NodeSet *
start_set(Translator *tr)
{
	const Request *request = tr->request;
	Bitmapset *classes = bms_make_singleton(request->context_class);
	NodeSet *set = set_complete(tr, classes, classes, NULL);
	Link link = {.kind = LINK_NODE,
				 .possible = classes,
				 .row = request->context_row,
				 .label = term_integer(tr->map->label[request->context_class]),
				 .id = request->context_id};

	if (request->context_id == NULL)
		return set_open(tr, set);
	set->block = rel_block();
	set->single = true;
	set->rows = 1;
	return set_with(set, link_nodes(tr, set->block, &link, classes, classes));
}

static NodeSet *
selected_nodes(Translator *tr, XPath *expr)
{
	NodeSet *start;

	if (tr->request->context_id == NULL)
		return set_open(tr, set_of(tr, focus_on_documents(), expr));
	start = start_set(tr);
	return set_join(start, set_open(tr, set_of(tr, focus_on(start), expr)));
}

/* An outer join, which PostgreSQL drops if the caller does not read the name after all. */
static Term *
document_name(Translator *tr, NodeSet *set)
{
	Range *documents;

	if (set->node->form == FORM_ROW && set->node->row->table->kind == TABLE_DOCUMENTS)
		return row_column(tr, set->node->row, COLUMN_DOCUMENT_NAME);
	set_wrap(set, "result");
	documents =
		rel_join(set->block, range_table(tr->collection->name, tr->collection->documents->name));
	documents->optional_on =
		term_operator(term_column(documents, COLUMN_ID), "=", document_start(tr, set->node));
	return term_column(documents, COLUMN_DOCUMENT_NAME);
}

static Term *
path_column(Translator *tr, NodeSet *set, XPath *expr, PathColumn column)
{
	static const char *const kinds[] = {
		[VALUE_STRING] = "string", [VALUE_NUMBER] = "number", [VALUE_BOOLEAN] = "boolean"};
	bool nodes = expr->type == VALUE_NODES;

	switch (column)
	{
		case PATH_COLUMN_DOC:
			return document_name(tr, set);
		case PATH_COLUMN_ID:
			return nodes ? field(tr, set->node, FIELD_ID) : term_null(INT8OID);
		case PATH_COLUMN_KIND:
			return nodes ? node_kind(tr, set->node) : term_text(kinds[expr->type]);
		case PATH_COLUMN_NAME:
			return nodes ? node_name(tr, set->node) : term_null(TEXTOID);
		case PATH_COLUMN_VALUE:
			break;
	}
	return nodes ? node_value(tr, set->node) : as_string(tr, focus_on(set), expr);
}

static Rel *
finish_rows(Translator *tr, NodeSet *set, List *values)
{
	ListCell *cell;

	foreach(cell, tr->request->columns)
		rel_project(set->block, ((OutputColumn *) lfirst(cell))->name,
					list_nth(values, foreach_current_index(cell)));
	if (tr->request->ordered && !set->single)
		set->block->order = order_keys(tr, set->node);
	return set->block;
}

static Rel *
translate_path(Translator *tr)
{
	XPath *expr =
		prepare_path(tr, tr->request->text, bms_make_singleton(tr->request->context_class), true);
	NodeSet *set = expr->type == VALUE_NODES ? selected_nodes(tr, expr) : start_set(tr);
	List *values = NIL;
	ListCell *cell;

	if (set_is_empty(set))
		return NULL;
	tr->result->cost = estimate_in_all_documents(tr, expr).cost;
	foreach(cell, tr->request->columns)
		values = lappend(values, ((OutputColumn *) lfirst(cell))->used
									 ? path_column(tr, set, expr, foreach_current_index(cell))
									 : null_column(lfirst(cell)));
	return finish_rows(tr, set, values);
}

static Rel *
translate_table(Translator *tr)
{
	const Request *request = tr->request;
	XPath *rows = prepare_path(tr, request->text, bms_make_singleton(DOCUMENT_TYPE), true);
	List *paths = NIL;
	List *values = NIL;
	NodeSet *set;
	ListCell *cell;

	require_node_set(rows, "argument \"rows\"");
	if (list_length(request->column_paths) != list_length(request->columns))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("argument \"columns\" has %d paths, but the column list has %d",
					   list_length(request->column_paths), list_length(request->columns)));
	TRACE(tr, SECTION_PATTERN, "component 1: %s", xpath_to_string(rows));
	foreach(cell, request->column_paths)
	{
		tr->nsteps = 0;
		paths = lappend(paths, prepare_path(tr, lfirst(cell), rows->classes, false));
		TRACE(tr, SECTION_PATTERN, "optional: %s", xpath_to_string(llast(paths)));
	}
	set = selected_nodes(tr, rows);
	if (set_is_empty(set))
		return NULL;

	tr->result->cost =
		estimate_in_all_documents(tr, rows).cost + set->rows * list_length(paths) * COST_TEST;
	set = set_wrap(set, "rows");
	foreach(cell, paths)
		values =
			lappend(values, column_value(tr, set->block, focus_on(set), set->node, lfirst(cell),
										 list_nth(request->columns, foreach_current_index(cell))));
	return finish_rows(tr, set, values);
}

/* Reads no table; but a document that does not exist is still an error. */
static Rel *
no_rows(Translator *tr)
{
	Rel *block = rel_block();
	ListCell *cell;

	foreach(cell, tr->request->columns)
		rel_project(block, ((OutputColumn *) lfirst(cell))->name, null_column(lfirst(cell)));
	rel_select(block, tr->request->document != NULL ? term_not(term_not_null(tr->scope))
													: term_boolean(false));
	return block;
}

Translation *
translate_query(Statistics *statistics, const Request *request)
{
	Translator *tr = start_translator(statistics, request);
	Rel *rel = request->kind == QUERY_PATH	  ? translate_path(tr)
			   : request->kind == QUERY_TABLE ? translate_table(tr)
											  : translate_match(tr);

	tr->result->rel = rel != NULL ? rel : no_rows(tr);
	return tr->result;
}

Bitmapset *
translate_classes(Statistics *statistics, const char *path, List **notices)
{
	Request request = {.kind = QUERY_PATH};
	Translator *tr = start_translator(statistics, &request);
	XPath *expr = prepare_path(tr, path, bms_make_singleton(DOCUMENT_TYPE), false);

	require_node_set(expr, "argument \"path\"");
	*notices = tr->result->notices;
	return expr->classes;
}
