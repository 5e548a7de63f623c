/*
 * register_command.c
 *	  pg_xpra register
 */
#include "postgres_fe.h"

#include "common/logging.h"

#include "client/dtd_file.h"
#include "client/formats.h"
#include "client/server.h"
#include "schema/xsd/references.h"

/* An entity's file that the database cannot hold matters only to a document that uses it. */
static bool
server_can_store(PGconn *connection, const DtdFile *file)
{
	const char *encoding = PQparameterStatus(connection, "server_encoding");
	PGresult *result;
	bool fits;

	if (encoding != NULL && strcmp(encoding, "UTF8") == 0)
		return true;
	result = PQexecParams(connection, "SELECT $1::pg_catalog.text IS NULL", 1, NULL,
						  (const char *[]){file->text}, NULL, NULL, 0);
	fits = !has_sqlstate(result, "22P05");
	PQclear(result);
	return fits;
}

/* The argument "modules". */
static char *
modules_as_json(PGconn *connection, const DtdFile *main, int *count)
{
	StringInfoData members;

	initStringInfo(&members);
	for (const DtdFile *module = main->next; module != NULL; module = module->next)
	{
		exit_if_interrupted();
		if (module->is_entity && !server_can_store(connection, module))
			continue;
		append_json_key(&members, module->identifier);
		append_json_string(&members, module->text);
		(*count)++;
	}
	return psprintf("{%s}", members.data);
}

static void
send_schema(PGconn *connection, const Options *options, const DtdFile *main, const char *modules)
{
	const char *values[] = {options->collection, main->text, modules, options->root};
	const char *schema = function_schema(options);

	if (is_xsd(main->text))
		PQclear(run_statement(connection, psprintf("SELECT %s.register_xsd($1, $2, $3)", schema), 3,
							  values));
	else
		PQclear(run_statement(connection,
							  psprintf("SELECT %s.%s_dtd($1, $2, $4, $3)", schema,
									   options->alter ? "alter" : "register"),
							  4, values));
}

int
run_register(const Options *options)
{
	DtdFile *main = read_dtd_file(options->operands[0]);
	bool xsd = is_xsd(main->text);
	PGconn *connection;
	int nmodules = 0;

	if (xsd && (options->alter || options->root != NULL))
		pg_fatal("%s: --%s needs a DTD, and this is an XML Schema", main->path,
				 options->alter ? "alter" : "root");
	(xsd ? gather_xsd : gather_dtd)(main);
	connection = server_connect(options);
	catch_interrupts();
	require_extension(connection, options);
	send_schema(connection, options, main, modules_as_json(connection, main, &nmodules));
	PQfinish(connection);

	if (!options->quiet)
		printf("%s collection \"%s\" %s %s with %d module%s.\n",
			   options->alter ? "Moved" : "Registered", options->collection,
			   options->alter ? "to" : "from", xsd ? "an XML Schema" : "a DTD", nmodules,
			   nmodules == 1 ? "" : "s");
	return EXIT_SUCCESS;
}
