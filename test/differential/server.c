/*
 * server.c
 *	  Runs statements, and compares their rows with the expected ones.
 */
#include <libpq-fe.h>
#include <unistd.h>

#include "collection.h"

#define ROWS_SHOWN 6
#define CONNECT_TRIES 120

static PGconn *connection;
static const char *search_path = "DEFAULT";

/* The server had to mend a plan, so the text of xpra.to_sql could give a wrong answer. */
static bool plan_was_repaired;

static void
receive_notice(void *unused, const char *message)
{
	plan_was_repaired |= strstr(message, "xpra repaired") != NULL;
}

/* A server that has crashed takes a moment to come back. */
static void
reconnect(void)
{
	for (int tries = 0; PQstatus(connection) != CONNECTION_OK; tries++)
	{
		if (tries == CONNECT_TRIES)
			fatal("could not reconnect: %s", PQerrorMessage(connection));
		usleep(500000);
		PQreset(connection);
	}
}

void
connect_to_server(int timeout_seconds)
{
	const char *keywords[] = {"client_encoding", "options", NULL};
	const char *inherited = getenv("PGOPTIONS");
	const char *values[] = {"UTF8",
							format("%s -c statement_timeout=%ds -c client_min_messages=debug1",
								   inherited ? inherited : "", timeout_seconds),
							NULL};
	Outcome outcome;
	Table schema;

	connection = PQconnectdbParams(keywords, values, false);
	if (PQstatus(connection) != CONNECTION_OK)
		fatal("%s", PQerrorMessage(connection));
	PQsetErrorVerbosity(connection, PQERRORS_TERSE);
	PQsetNoticeProcessor(connection, receive_notice, NULL);

	/* Runs may start side by side. */
	outcome =
		fetch_rows("SELECT pg_advisory_xact_lock(0); CREATE EXTENSION IF NOT EXISTS xpra; "
				   "CREATE EXTENSION IF NOT EXISTS pg_trgm; "
				   "SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'xpra'",
				   &schema);
	if (outcome.fault)
		fatal("could not create the extensions:\n%s", outcome.remarks);
	search_path = schema.cells[0];
}

static Outcome
failure_of(const char *sql, const PGresult *result)
{
	const char *state = PQresultErrorField(result, PG_DIAG_SQLSTATE);
	const char *message = PQerrorMessage(connection);
	bool crashed = state == NULL || PQstatus(connection) != CONNECTION_OK;

	message = replace(format("%.*s", (int) strlen(message) - 1, message), '\n', "\n-- ");
	reconnect();
	return (Outcome){crashed ? "crash" : format("%s", state), sql, format("-- %s\n", message)};
}

Outcome
fetch_rows(const char *sql, Table *rows)
{
	PGresult *result =
		PQexec(connection, format("RESET ALL; SET search_path = %s;\n%s", search_path, sql));
	Outcome outcome = {.sql = sql};

	*rows = (Table){.ncolumns = PQnfields(result)};
	if (PQresultStatus(result) != PGRES_TUPLES_OK && PQresultStatus(result) != PGRES_COMMAND_OK)
		outcome = failure_of(sql, result);
	for (int i = 0; i < PQntuples(result); i++)
		for (int j = 0; j < rows->ncolumns; j++)
			add_cell(rows,
					 PQgetisnull(result, i, j) ? NULL : format("%s", PQgetvalue(result, i, j)));
	PQclear(result);
	return outcome;
}

/* Loading takes as long as it takes. */
Outcome
run_command(const char *sql)
{
	Table ignored;
	Outcome outcome = fetch_rows(format("SET statement_timeout = 0;\n%s", sql), &ignored);

	outcome.sql = sql;
	return outcome;
}

static const char *
show_rows(const char *whose, const Table *table, int first)
{
	int nrows = table->ncells / table->ncolumns;
	const char *text = format("-- %s: %d rows; from row %d:\n", whose, nrows, first + 1);

	for (int i = first; i < nrows && i < first + ROWS_SHOWN; i++)
	{
		const char *row = "";

		for (int j = 0; j < table->ncolumns; j++)
		{
			const char *cell = table->cells[i * table->ncolumns + j];

			row = join(row, " ", cell ? json_string(format("%.200s", cell)) : "null");
		}
		text = format("%s--   %s\n", text, row);
	}
	return text;
}

Outcome
compare_rows(const char *sql, const Table *expected, const Table *actual)
{
	int same = 0;

	while (same < expected->ncells && same < actual->ncells &&
		   same_cell(expected->cells[same], actual->cells[same]))
		same++;
	if (same == expected->ncells && same == actual->ncells)
		return (Outcome){.sql = sql};
	same /= expected->ncolumns;
	return (Outcome){
		"wrong", sql,
		format("%s%s", show_rows("libxml2", expected, same), show_rows("xpra", actual, same))};
}

Outcome
run_variant(const Collection *collection, const Query *query, const Variant *variant,
			Table expected)
{
	const char *sql = query_sql(collection->name, query, variant, &expected);
	Table actual;
	Outcome outcome;

	plan_was_repaired = false;
	outcome = fetch_rows(sql, &actual);

	/* A lateral call's parameters become outer columns only after its SQL is written. */
	if (plan_was_repaired && variant->form != FORM_LATERAL)
		return (Outcome){"repaired", sql, "-- An InitPlan would miss a changed parameter.\n"};
	if (expected.error == NULL)
		return outcome.fault ? outcome : compare_rows(sql, &expected, &actual);
	if (outcome.fault == NULL)
		return (Outcome){"wrong", sql,
						 "-- A scalar column has several nodes, which is an error.\n"};
	return equal(outcome.fault, expected.error) ? (Outcome){.sql = sql} : outcome;
}
