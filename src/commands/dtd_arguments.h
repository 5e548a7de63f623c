/*
 * dtd_arguments.h
 *	  Reads the arguments that give a DTD.
 */
#ifndef XPRA_COMMANDS_DTD_ARGUMENTS_H
#define XPRA_COMMANDS_DTD_ARGUMENTS_H

#include "fmgr.h"

#include "schema/schema.h"

/* These parse the arguments after the name: of register_dtd and alter_dtd, or of their _file forms.
 */
extern Schema *dtd_from_text_arguments(FunctionCallInfo fcinfo);
extern Schema *dtd_from_file_arguments(FunctionCallInfo fcinfo);

/* The argument "modules", as a list of DtdModule. */
extern List *modules_argument(FunctionCallInfo fcinfo, int number);

#endif
