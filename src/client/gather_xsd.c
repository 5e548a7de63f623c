/*
 * gather_xsd.c
 *	  Finds the modules that an XML Schema uses, with the server's own code.
 */
#include "postgres_fe.h"

#include "common/logging.h"

#include "client/dtd_file.h"
#include "schema/xsd/references.h"

static const char *
read_module(XsdReader *reader, const Module *module)
{
	return require_whole(read_dtd_file(module->path))->text;
}

static void
report_missing(XsdReader *reader, const Module *parent, const XsdReference *reference)
{
	pg_log_error("%s: schema module \"%s\" is missing", parent->path, reference->location);
	if (reference->namespace != NULL)
		pg_log_error_detail("Its namespace is \"%s\".", reference->namespace);
	pg_log_error_hint(MISSING_MODULE_HINT);
	exit(EXIT_FAILURE);
}

void
gather_xsd(DtdFile *main)
{
	XsdReader reader = {read_module, report_missing};
	DtdFile *last = require_whole(main);

	for (const XsdFile *file = xsd_gather(&reader, main->path, main->text); file != NULL;
		 file = file->next)
	{
		last = last->next = palloc(sizeof(DtdFile));
		*last = (DtdFile){.identifier = file->module.address,
						  .path = file->module.path,
						  .text = unconstify(char *, file->module.text)};
	}
}
