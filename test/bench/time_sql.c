/*
 * time_sql.c
 *	  Times a statement in the server that the PG* variables name.
 *
 * Usage: time_sql SLOW_MS CAP_SECONDS STATEMENT
 *
 * The statement returns a count of nodes, and perhaps their length.  Its text is sent each time.
 */
#include <libpq-fe.h>

#include "timing.h"

static PGconn *connection;

static Answer
execute(const char *statement)
{
	PGresult *result = PQexec(connection, statement);
	Answer answer = {0};

	if (PQresultStatus(result) != PGRES_TUPLES_OK || PQntuples(result) != 1)
	{
		fprintf(stderr, "time_sql: no answer: %s\n", PQerrorMessage(connection));
		exit(1);
	}
	answer.nodes = strtoll(PQgetvalue(result, 0, 0), NULL, 10);
	if (PQnfields(result) > 1)
		answer.length = strtoll(PQgetvalue(result, 0, 1), NULL, 10);
	PQclear(result);
	return answer;
}

int
main(int argc, char **argv)
{
	if (argc != 4)
	{
		fputs("Usage: time_sql SLOW_MS CAP_SECONDS STATEMENT\n", stderr);
		return 2;
	}
	connection = PQconnectdb("");
	if (PQstatus(connection) != CONNECTION_OK)
	{
		fprintf(stderr, "time_sql: %s", PQerrorMessage(connection));
		return 1;
	}
	time_query(execute, argv[3], strtod(argv[1], NULL), (int) strtol(argv[2], NULL, 10));
	PQfinish(connection);
	return 0;
}
