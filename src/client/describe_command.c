/*
 * describe_command.c
 *	  pg_xpra describe
 */
#include "postgres_fe.h"

#include "client/rows.h"
#include "client/server.h"

int
run_describe(const Options *options)
{
	static const char *fields[] = {"path", "nodes", "documents", "example"};
	const Format *format = find_format(options->format);
	PGconn *connection = server_connect(options);
	Row row = {.nfields = lengthof(fields), .names = fields};

	require_extension(connection, options);
	print_query(connection, "SELECT path, nodes, documents, example FROM xpra.describe($1)", 1,
				&options->collection, format, &row);
	PQfinish(connection);
	return EXIT_SUCCESS;
}
