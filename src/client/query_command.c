/*
 * query_command.c
 *	  pg_xpra query
 */
#include "postgres_fe.h"

#include "common/logging.h"
#include "mb/pg_wchar.h"

#include "client/rows.h"
#include "client/server.h"
#include "compat/client.h"

/* The parameters are the collection, the path, variables, the document, namespaces and columns. */
#define NODE_PARAMETERS 5
#define TABLE_PARAMETERS 6

#define MARKUP_KINDS "('document', 'element', 'comment', 'processing-instruction')"

static const char *node_fields[] = {"doc", "id", "kind", "name", "value"};

static char *
pair_name(const char *pair)
{
	return pnstrdup(pair, strcspn(pair, "="));
}

static char *
pair_value(const char *pair)
{
	return strchr(pair, '=') + 1;
}

/* The server would take "1, \"b\": 2" for two members. */
static void
require_json(const char *pair)
{
	char *value = pair_value(pair);
	JsonLexContext *lexer =
		makeJsonLexContextCstringLen(NULL, value, strlen(value), PG_UTF8, false);

	if (pg_parse_json(lexer, &nullSemAction) != JSON_SUCCESS)
		pg_fatal("the value of variable \"%s\" is not JSON: %s", pair_name(pair), value);
}

static char *
json_object(const SimpleStringListCell *strings, const SimpleStringListCell *values)
{
	StringInfoData members;

	initStringInfo(&members);
	for (; strings != NULL; strings = strings->next)
	{
		append_json_key(&members, pair_name(strings->val));
		append_json_string(&members, pair_value(strings->val));
	}
	for (; values != NULL; values = values->next)
	{
		require_json(values->val);
		append_json_key(&members, pair_name(values->val));
		appendStringInfoString(&members, pair_value(values->val));
	}
	return psprintf("{%s}", members.data);
}

/* The literal of an array. */
static char *
column_paths(const Options *options)
{
	StringInfoData members;

	initStringInfo(&members);
	for (const SimpleStringListCell *cell = options->columns.head; cell != NULL; cell = cell->next)
	{
		appendStringInfoString(&members, members.len > 0 ? ",\"" : "\"");
		for (const char *path = pair_value(cell->val); *path != '\0'; path++)
			appendStringInfo(&members, "%s%c", strchr("\"\\", *path) ? "\\" : "", *path);
		appendStringInfoChar(&members, '"');
	}
	return psprintf("{%s}", members.data);
}

/* For a format that wants markup, a last column tells which rows have it. */
static char *
node_statement(const Options *options, const char *schema, const Format *format, Row *row)
{
	const char *value = "value";

	*row = (Row){.nfields = lengthof(node_fields), .names = node_fields, .is_node = true};
	if (format->wants_markup)
		value = psprintf("CASE WHEN kind IN " MARKUP_KINDS " THEN %s.node_xml($1, %sid)::text "
						 "ELSE value END, kind IN " MARKUP_KINDS,
						 function_schema(options), options->sharded ? "doc, " : "");
	return psprintf("SELECT doc, id, kind, name, %s FROM %s.xpath_rel($1, $2, $3, $4, NULL, $5)",
					value, schema);
}

static char *
table_statement(PGconn *connection, const Options *options, Row *row)
{
	StringInfoData columns;

	*row = (Row){0};
	initStringInfo(&columns);
	for (const SimpleStringListCell *cell = options->columns.head; cell != NULL; cell = cell->next)
	{
		const char *name = pair_name(cell->val);
		const char *quoted = PQescapeIdentifier(connection, name, strlen(name));

		if (quoted == NULL)
			exit_with_error(connection, NULL);
		appendStringInfo(&columns, "%s%s text", row->nfields > 0 ? ", " : "", quoted);
		row->names = pg_realloc(row->names, (row->nfields + 1) * sizeof(char *));
		row->names[row->nfields++] = name;
	}
	return psprintf("SELECT * FROM %s.xpath_table($1, $2, $6, $3, $4, $5) AS t(%s)",
					function_schema(options), columns.data);
}

int
run_query(const Options *options)
{
	const Format *format = find_format(options->format);
	const char *parameters[TABLE_PARAMETERS] = {
		options->collection,
		options->operands[0],
		json_object(options->variables.head, options->json_variables.head),
		options->document,
		json_object(options->namespaces.head, NULL),
		column_paths(options)};
	PGconn *connection = server_connect(options);
	const char *schema = require_extension(connection, options);
	Row row;
	const char *statement = options->columns.head == NULL
								? node_statement(options, schema, format, &row)
								: table_statement(connection, options, &row);

	print_query(connection, statement, row.is_node ? NODE_PARAMETERS : TABLE_PARAMETERS, parameters,
				format, &row);
	PQfinish(connection);
	return EXIT_SUCCESS;
}
