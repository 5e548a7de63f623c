/*
 * server.c
 *	  Connections, the server's errors, and cancelling.
 */
#include "postgres_fe.h"

#include <signal.h>

#include "common/logging.h"

#include "client/server.h"

#define UNDEFINED_FUNCTION "42883"

atomic_int interrupted;

static PGcancel *cancels[MAX_CONNECTIONS];
static int ncancels;

/* The server's hints speak of SQL.  These replace the ones that contain "about". */
static const struct
{
	const char *about;
	const char *hint;
} option_hints[] = {
	{"argument \"entities\"",
	 "A document's external DTD is not read. Load into a new collection, with --create "
	 "--entities=DTD-FILE."},
	{"replace => true", "Use --replace to replace it, or --resume to leave it."},
	{"use xpra.alter_dtd", "A collection needs a schema of its own. To change the DTD of a "
						   "collection, use --alter."},
	{"argument \"vars\"", "Set it with --var or --json-var."},
	{"argument \"root\"", "List the allowed root types with --root."},
	{"array type", "Choose one node with (path)[1]."},
};

static void
ignore_notice(void *arg, const char *message)
{
}

PGconn *
server_connect(const Options *options)
{
	PGconn *connection = connectDatabase(&options->connection, PROGRAM_NAME, false, false, true);

	if (PQsetClientEncoding(connection, "UTF8") != 0)
		exit_with_error(connection, NULL);
	PQsetErrorContextVisibility(connection, PQSHOW_CONTEXT_NEVER);
	if (options->quiet)
		PQsetNoticeProcessor(connection, ignore_notice, NULL);
	cancels[ncancels++] = PQgetCancel(connection);
	return connection;
}

const char *
function_schema(const Options *options)
{
	return options->sharded ? "xpra_shards" : "xpra";
}

char *
require_extension(PGconn *connection, const Options *options)
{
	const char *extension = function_schema(options);
	PGresult *result = run_statement(
		connection, "SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = $1", 1,
		&extension);
	char *schema;

	if (PQntuples(result) == 0)
	{
		pg_log_error("database \"%s\" does not have the extension %s", PQdb(connection), extension);
		pg_log_error_hint(
			"Run CREATE EXTENSION %s in it as a superuser, or name another database with -d.",
			extension);
		exit(EXIT_FAILURE);
	}
	schema = pstrdup(PQgetvalue(result, 0, 0));
	PQclear(result);
	return schema;
}

PGresult *
run_statement(PGconn *connection, const char *statement, int nvalues, const char *const *values)
{
	PGresult *result;

	exit_if_interrupted();
	result = PQexecParams(connection, statement, nvalues, NULL, values, NULL, NULL, 0);
	if (PQresultStatus(result) != PGRES_TUPLES_OK)
		exit_with_error(connection, result);
	return result;
}

bool
has_sqlstate(const PGresult *error, const char *code)
{
	const char *state = PQresultErrorField(error, PG_DIAG_SQLSTATE);

	return state != NULL && strncmp(state, code, strlen(code)) == 0;
}

static void
report_hint(const char *hint)
{
	for (int i = 0; i < lengthof(option_hints); i++)
		if (strstr(hint, option_hints[i].about) != NULL)
			hint = option_hints[i].hint;
	pg_log_error_hint("%s", hint);
}

/* The server starts an error in a document with its name, which the file's path says already. */
static const char *
without_name(const char *message, const char *name)
{
	char *start = psprintf("document \"%s\", ", name);

	if (strncmp(message, start, strlen(start)) == 0)
		message += strlen(start);
	pfree(start);
	return message;
}

void
report_error(const PGresult *error, const char *file, const char *name)
{
	const char *message = PQresultErrorField(error, PG_DIAG_MESSAGE_PRIMARY);
	const char *detail = PQresultErrorField(error, PG_DIAG_MESSAGE_DETAIL);
	const char *hint = PQresultErrorField(error, PG_DIAG_MESSAGE_HINT);

	if (message == NULL)
		message = PQresultErrorMessage(error);
	if (file != NULL)
		pg_log_error("%s: %s", file, without_name(message, name));
	else
		pg_log_error("%s", message);
	if (detail != NULL)
		pg_log_error_detail("%s", detail);
	if (hint != NULL && has_sqlstate(error, UNDEFINED_FUNCTION) &&
		strstr(message, "function xpra") != NULL)
		hint = "If the database has an older version of xpra, run ALTER EXTENSION xpra UPDATE.";
	if (hint != NULL)
		report_hint(hint);
}

void
report_skipped(const char *text, const char *file, const char *name)
{
	const char *message = without_name(text, name);
	int length = strcspn(message, "\n");

	pg_log_error("%s: %.*s", file, length, message);
	if (message[length] != '\0')
		pg_log_error_detail("%s", message + length + 1);
}

void
exit_with_error(PGconn *connection, const PGresult *error)
{
	fflush(stdout);
	report_error(error != NULL ? error : PQmakeEmptyPGresult(connection, PGRES_FATAL_ERROR), NULL,
				 NULL);
	PQfinish(connection);
	exit_if_interrupted();
	exit(EXIT_FAILURE);
}

void
cancel_statements(void)
{
	char problem[256];

	for (int i = 0; i < ncancels; i++)
		PQcancel(cancels[i], problem, sizeof(problem));
}

/* PQcancel is safe in a handler, and keeps errno. */
static void
handle_interrupt(int number)
{
	interrupted = number;
	cancel_statements();
}

void
catch_interrupts(void)
{
	struct sigaction action = {.sa_handler = handle_interrupt,
							   .sa_flags = SA_RESETHAND | SA_NODEFER | SA_RESTART};

	sigemptyset(&action.sa_mask);
	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
}

void
exit_if_interrupted(void)
{
	if (interrupted != 0)
		raise(interrupted);
}
