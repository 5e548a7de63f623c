/*
 * query.c
 *	  The SQL of a case, and the rows that nested loops over libxml2 give for it.
 */
#include "query.h"

#include <inttypes.h>

#define PATH_COLUMNS 5

void
add_cell(Table *table, const char *cell)
{
	table->cells = grow(table->cells, table->ncells, sizeof(char *));
	table->cells[table->ncells++] = cell;
}

static void
add_path_rows(Table *table, const Query *query, Node *context)
{
	static const char *const kinds[] = {NULL, "string", "number", "boolean"};
	Value value = evaluate(&query->scope, query->paths[0], context);

	for (int i = 0; i < (value.type == NODES ? value.nnodes : 1); i++)
	{
		Node *node = value.type == NODES ? value.nodes[i] : NULL;

		add_cell(table, context->document->name);
		add_cell(table, node ? format("%" PRId64, node->id) : NULL);
		add_cell(table, node ? node_kind(node) : kinds[value.type]);
		add_cell(table, node ? node_name(node) : "");
		add_cell(table, node ? node_value(node) : value.string);
	}
}

/* An array is compared as its length and its items. */
static const char *
array_cell(Value value)
{
	char *buffer;
	size_t size;
	FILE *out = open_memstream(&buffer, &size);
	void *start = mark();
	const char *cell;

	fprintf(out, "%d:", value.nnodes);
	for (int i = 0; i < value.nnodes; i++)
		fprintf(out, "%s%s", i > 0 ? "~" : "", node_value(value.nodes[i]));
	fclose(out);
	release(start);
	cell = format("%s", buffer);
	free(buffer);
	return cell;
}

static void
add_column_row(Table *table, const Query *query, const Scope *scope, Node *context)
{
	for (int i = 0; i < query->ncolumns; i++)
	{
		Value value = evaluate(scope, query->columns[i].expr, context);

		if (query->columns[i].array)
			add_cell(table, array_cell(value));
		else
			add_cell(table, value.nnodes > 0 ? node_value(value.nodes[0]) : value.string);
		if (!query->columns[i].array && value.nnodes > 1)
			table->error = CARDINALITY_VIOLATION;
	}
}

static void
add_match_rows(Table *table, const Query *query, Scope scope)
{
	Value range;

	if (scope.nbindings == query->npaths)
	{
		Expr condition = {EXPR_CALL,		BOOLEAN,	"boolean",
						  .signature = "b", .nargs = 1, .args = {query->condition}};

		if (query->condition == NULL || equal(evaluate(&scope, &condition, NULL).string, "true"))
			add_column_row(table, query, &scope, NULL);
		return;
	}
	range = evaluate(&scope, query->paths[scope.nbindings], NULL);
	scope.nbindings++;
	for (int i = 0; i < range.nnodes && !oracle_gave_up(); i++)
	{
		scope.bindings[scope.nbindings - 1] = range.nodes[i];
		add_match_rows(table, query, scope);
	}
}

static void
add_document_rows(Table *table, const Query *query, Document *document)
{
	Value rows;

	if ((query->document && query->document != document) ||
		(query->context && query->context->document != document))
		return;
	if (query->kind == QUERY_PATH)
	{
		add_path_rows(table, query, query->context ? query->context : document->nodes);
		return;
	}
	rows = evaluate(&query->scope, query->paths[0], document->nodes);
	for (int i = 0; i < rows.nnodes && !oracle_gave_up(); i++)
		add_column_row(table, query, &query->scope, rows.nodes[i]);
}

int
query_width(const Query *query)
{
	return query->kind == QUERY_PATH ? PATH_COLUMNS : query->ncolumns;
}

Table
expected_rows(const Query *query)
{
	Table table = {.ncolumns = query_width(query)};
	Scope scope = query->scope;

	scope.nbindings = 0;
	if (query->kind == QUERY_MATCH)
		add_match_rows(&table, query, scope);
	else
		for (int i = 0; i < scope.ndocuments; i++)
			add_document_rows(&table, query, &scope.documents[i]);
	return table;
}

/* The arguments that say what to evaluate. */
static const char *
expression_arguments(const Query *query, Variables *variables)
{
	const char *paths = "";
	const char *columns = "";

	for (int i = 0; i < query->npaths; i++)
	{
		const char *path = expr_text(query->paths[i], variables);

		if (query->kind == QUERY_MATCH)
			path = format("$%c in %s", 'a' + i, closed_text(query->paths[i], path));
		paths = join(paths, ", ", path);
	}
	if (query->condition != NULL)
		paths = format("%s where %s", paths,
					   closed_text(query->condition, expr_text(query->condition, variables)));
	for (int i = 0; i < query->ncolumns; i++)
	{
		const char *column = expr_text(query->columns[i].expr, variables);

		columns = join(columns, ", ", query->kind == QUERY_TABLE ? sql_literal(column) : column);
	}
	if (query->kind == QUERY_MATCH)
		return sql_literal(format("for %s return %s", paths, columns));
	if (query->kind == QUERY_TABLE)
		return format("%s, ARRAY[%s]", sql_literal(paths), columns);
	return sql_literal(paths);
}

/* The optional arguments, which the lateral form takes from a subquery. */
typedef struct Arguments
{
	bool lateral;
	const char *passed;
	const char *subquery;
} Arguments;

static void
add_argument(Arguments *arguments, const char *name, const char *value, const char *type)
{
	value = sql_literal(value);
	if (arguments->lateral)
	{
		arguments->subquery =
			join(arguments->subquery, ", ", format("%s::%s AS %s", value, type, name));
		value = format("a.%s", name);
	}
	arguments->passed = format("%s, %s => %s", arguments->passed, name, value);
}

static const char *
namespaces_json(const Scope *scope)
{
	const char *members = "";

	for (int i = 0; i < scope->nprefixes; i++)
		members = join(members, ", ",
					   format("\"%s\": %s", scope->prefixes[i], json_string(scope->uris[i])));
	return format("{%s}", members);
}

static const char *
from_clause(const char *collection, const Query *query, bool lateral)
{
	static const char *const functions[] = {"xpath_rel", "xpra.xpath_table", "xpra.match"};
	Variables variables = {.members = ""};
	const char *expressions = expression_arguments(query, &variables);
	Arguments arguments = {lateral, "", ""};
	const char *definitions = "";
	const char *call;

	if (variables.count > 0)
		add_argument(&arguments, "vars", format("{%s}", variables.members), "jsonb");
	if (query->document != NULL)
		add_argument(&arguments, "document", query->document->name, "text");
	if (query->context != NULL)
		add_argument(&arguments, "context", format("%" PRId64, query->context->id), "bigint");
	arguments.lateral = false;
	if (query->scope.nprefixes > 0)
		add_argument(&arguments, "namespaces", namespaces_json(&query->scope), "jsonb");

	call = format("%s(%s, %s%s)", functions[query->kind], sql_literal(collection), expressions,
				  arguments.passed);
	for (int i = 0; i < query->ncolumns; i++)
		definitions = join(definitions, ", ",
						   format("c%d text%s", i + 1, query->columns[i].array ? "[]" : ""));
	if (*definitions)
		call = format("%s AS t(%s)", call, definitions);
	if (*arguments.subquery)
		return format("(SELECT %s OFFSET 0) a, LATERAL %s", arguments.subquery, call);
	return call;
}

static const char *
output_column(const Query *query, int index)
{
	/* The interface gives a value that is no node no particular name. */
	static const char *const path_columns[PATH_COLUMNS] = {
		"doc", "id", "kind", "CASE WHEN id IS NULL THEN '' ELSE name END", "value",
	};

	if (query->kind == QUERY_PATH)
		return path_columns[index];
	if (query->columns[index].array)
		return format("cardinality(c%d) || ':' || array_to_string(c%d, '~')", index + 1, index + 1);
	return format("c%d", index + 1);
}

/* Keeps the rows that agree with one cell, and returns the clause that does the same. */
static const char *
keep_equal_rows(const Query *query, Table *table, int cell)
{
	int column = cell % table->ncolumns;
	const char *wanted = table->cells[cell];
	Table kept = {.ncolumns = table->ncolumns};

	for (int i = 0; i < table->ncells; i++)
		if (same_cell(table->cells[i - i % table->ncolumns + column], wanted))
			add_cell(&kept, table->cells[i]);
	*table = kept;
	return format(" WHERE %s %s", output_column(query, column),
				  wanted ? format("= %s", sql_literal(wanted)) : "IS NULL");
}

const char *
query_sql(const char *collection, const Query *query, const Variant *variant, Table *expected)
{
	/* Whether an error is reached depends on which rows and columns are asked for. */
	Form form = expected->error ? FORM_PLAIN : variant->form;
	int nrows = expected->ncells / expected->ncolumns;
	const char *settings = "";
	const char *columns = "";
	const char *clause = "";

	for (int i = 0; i < NSETTINGS; i++)
		if (variant->settings[i] != NULL)
			settings = format("%sSET %s;\n", settings, variant->settings[i]);
	for (int i = 0; i < expected->ncolumns; i++)
		columns = join(columns, ", ", output_column(query, i));

	if (form == FORM_COUNT)
	{
		columns = "count(*)";
		*expected = (Table){.ncolumns = 1};
		add_cell(expected, format("%d", nrows));
	}
	else if (form == FORM_LIMIT && nrows > 0)
	{
		clause = format(" LIMIT %d", 1 + variant->row % nrows);
		expected->ncells = (1 + variant->row % nrows) * expected->ncolumns;
	}
	else if (form == FORM_WHERE && nrows > 0)
		clause = keep_equal_rows(query, expected, variant->row % expected->ncells);
	return format("%sSELECT %s\nFROM %s%s;", settings, columns,
				  from_clause(collection, query, form == FORM_LATERAL), clause);
}
