/*
 * collection.c
 *	  Finds or creates the collection that a load goes into.
 */
#include "postgres_fe.h"

#include "common/logging.h"

#include "client/collection.h"
#include "client/dtd_file.h"
#include "client/server.h"

#define UNDEFINED_OBJECT "42704"

/* The documents for which "path" has a value. */
static PGresult *
query_documents(PGconn *connection, const Options *options, const char *path)
{
	const char *statement = psprintf("SELECT doc FROM %s.xpath_rel($1, '%s')",
									 require_extension(connection, options), path);

	return PQexecParams(connection, statement, 1, NULL, &options->collection, NULL, NULL, 0);
}

static bool
collection_exists(PGconn *connection, const Options *options)
{
	PGresult *result = query_documents(connection, options, "(/)[false()]");
	bool exists = PQresultStatus(result) == PGRES_TUPLES_OK;

	if (!exists && !has_sqlstate(result, UNDEFINED_OBJECT))
		exit_with_error(connection, result);
	PQclear(result);
	return exists;
}

/* Returns false if another load has done so meanwhile. */
static bool
create_collection(PGconn *connection, const Options *options)
{
	const char *values[] = {options->collection, NULL};
	PGresult *result;
	bool created;

	if (options->entities != NULL)
		values[1] = require_whole(read_dtd_file(options->entities))->text;
	result = PQexecParams(connection,
						  psprintf("SELECT %s.create_collection($1, $2)", function_schema(options)),
						  lengthof(values), NULL, values, NULL, NULL, 0);
	created = PQresultStatus(result) == PGRES_TUPLES_OK;
	if (!created && !collection_exists(connection, options))
		exit_with_error(connection, result);
	PQclear(result);
	return created;
}

bool
prepare_collection(PGconn *connection, const Options *options)
{
	if (collection_exists(connection, options))
	{
		if (options->entities != NULL && !options->quiet)
			pg_log_warning("collection \"%s\" exists already, so --entities has no effect",
						   options->collection);
		return false;
	}
	if (options->create)
		return create_collection(connection, options);
	pg_log_error("collection \"%s\" does not exist", options->collection);
	pg_log_error_hint("Add --create to make one that takes any XML, or first run \"" PROGRAM_NAME
					  " register\" with a DTD or an XML Schema.");
	PQfinish(connection);
	exit(EXIT_FAILURE);
}

NameSet
fetch_names(PGconn *connection, const Options *options)
{
	PGresult *result = query_documents(connection, options, "true()");
	NameSet names = {0};

	if (PQresultStatus(result) != PGRES_TUPLES_OK)
		exit_with_error(connection, result);
	for (int i = 0; i < PQntuples(result); i++)
		names_add_document(&names, PQgetvalue(result, i, 0));
	PQclear(result);
	return names;
}
