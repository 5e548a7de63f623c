/*
 * register_xsd.c
 *	  Registers collections that check their documents against an XML Schema.
 */
#include "postgres.h"

#include "commands/dtd_arguments.h"
#include "commands/register.h"
#include "schema/xsd/document_set.h"
#include "schema/xsd/xsd.h"
#include "arguments.h"

static Schema *
xsd_from_text_arguments(FunctionCallInfo fcinfo)
{
	char *text = required_text(fcinfo, 1, "xsd");

	return xsd_parse(&(DtdSource){text, modules_argument(fcinfo, 2)});
}

static Schema *
xsd_from_file_arguments(FunctionCallInfo fcinfo)
{
	require_file_privilege();
	return xsd_parse(xsd_source_from_file(required_text(fcinfo, 1, "path")));
}

PG_FUNCTION_INFO_V1(xpra_register_xsd);
Datum
xpra_register_xsd(PG_FUNCTION_ARGS)
{
	return register_collection(fcinfo, xsd_from_text_arguments);
}

PG_FUNCTION_INFO_V1(xpra_register_xsd_file);
Datum
xpra_register_xsd_file(PG_FUNCTION_ARGS)
{
	return register_collection(fcinfo, xsd_from_file_arguments);
}
