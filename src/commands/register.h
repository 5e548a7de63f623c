/*
 * register.h
 *	  Creates a collection under a name.
 */
#ifndef XPRA_COMMANDS_REGISTER_H
#define XPRA_COMMANDS_REGISTER_H

#include "fmgr.h"

#include "schema/schema.h"

/* The call's first argument is the name.  If that is free, "parse" reads the other arguments. */
extern Datum register_collection(FunctionCallInfo fcinfo,
								 Schema *(*parse)(FunctionCallInfo fcinfo));

/* Its parts.  The hint is for a name that is taken. */
extern void check_collection_name(const char *name, const char *hint);
extern Oid create_collection_schema(const char *name, const char *comment);

#endif
