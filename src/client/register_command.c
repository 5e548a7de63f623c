/*
 * register_command.c
 *	  pg_xpra register
 */
#include "postgres_fe.h"

#include "client/dtd_file.h"
#include "client/formats.h"
#include "client/server.h"

int
run_register(const Options *options)
{
	const DtdFile *dtd = gather_dtd(options->operands[0]);
	PGconn *connection = server_connect(options);
	StringInfoData modules;
	int nmodules = 0;

	initStringInfo(&modules);
	for (const DtdFile *module = dtd->next; module != NULL; module = module->next, nmodules++)
	{
		append_json_key(&modules, module->identifier);
		append_json_string(&modules, module->text);
	}

	catch_interrupts();
	require_extension(connection, options);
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
