/*
 * rows.c
 *	  Runs a query, and prints its rows as they arrive.
 *
 * After an error the footer is left out, so that JSON or XML that was cut short does not parse.
 */
#include "postgres_fe.h"

#include "common/logging.h"

#include "client/rows.h"
#include "client/server.h"

static void
print(StringInfo out)
{
	if (fwrite(out->data, 1, out->len, stdout) != out->len)
		pg_fatal("could not write to standard output: %m");
	resetStringInfo(out);
}

/* The header waits for the first row, so that a query that is refused prints nothing. */
static void
print_rows(PGconn *connection, const Format *format, Row *row)
{
	StringInfoData out;
	PGresult *result;

	initStringInfo(&out);
	if (format->header != NULL)
		format->header(&out, row);
	row->values = palloc(row->nfields * sizeof(char *));
	while (PQresultStatus(result = PQgetResult(connection)) == PGRES_SINGLE_TUPLE)
	{
		exit_if_interrupted();
		for (int i = 0; i < row->nfields; i++)
			row->values[i] = PQgetisnull(result, 0, i) ? NULL : PQgetvalue(result, 0, i);
		row->is_markup =
			PQnfields(result) > row->nfields && PQgetvalue(result, 0, row->nfields)[0] == 't';
		format->row(&out, row);
		print(&out);
		row->number++;
		PQclear(result);
	}
	if (PQresultStatus(result) != PGRES_TUPLES_OK)
		exit_with_error(connection, result);
	appendStringInfoString(&out, format->footer);
	print(&out);
}

void
print_query(PGconn *connection, const char *statement, int nvalues, const char *const *values,
			const Format *format, Row *row)
{
	catch_interrupts();
	if (!PQsendQueryParams(connection, statement, nvalues, NULL, values, NULL, NULL, 0) ||
		!PQsetSingleRowMode(connection))
		exit_with_error(connection, NULL);
	print_rows(connection, format, row);
}
