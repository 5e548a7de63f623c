/*
 * register_command.c
 *	  pg_xpra register
 */
#include "postgres_fe.h"

#include "client/dtd_file.h"
#include "client/formats.h"
#include "client/server.h"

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

int
run_register(const Options *options)
{
	const DtdFile *dtd = gather_dtd(options->operands[0]);
	PGconn *connection = server_connect(options);
	StringInfoData modules;
	int nmodules = 0;

	catch_interrupts();
	require_extension(connection, options);
	initStringInfo(&modules);
	for (const DtdFile *module = dtd->next; module != NULL; module = module->next)
	{
		exit_if_interrupted();
		if (module->is_entity && !server_can_store(connection, module))
			continue;
		append_json_key(&modules, module->identifier);
		append_json_string(&modules, module->text);
		nmodules++;
	}
	PQclear(run_statement(connection,
						  psprintf("SELECT %s.%s_dtd($1, $2, $3, $4)", function_schema(options),
								   options->alter ? "alter" : "register"),
						  4,
						  (const char *[]){options->collection, dtd->text, options->root,
										   psprintf("{%s}", modules.data)}));
	PQfinish(connection);

	if (!options->quiet)
		printf("%s collection \"%s\" %s a DTD with %d module%s.\n",
			   options->alter ? "Moved" : "Registered", options->collection,
			   options->alter ? "to" : "from", nmodules, nmodules == 1 ? "" : "s");
	return EXIT_SUCCESS;
}
