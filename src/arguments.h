/*
 * arguments.h
 *	  Checks the arguments and the caller of an SQL-callable function.
 */
#ifndef XPRA_ARGUMENTS_H
#define XPRA_ARGUMENTS_H

#include "fmgr.h"

#include "compat/postgresql.h"

/* A text argument of a function that is not strict. */
extern char *required_text(FunctionCallInfo fcinfo, int argument, const char *name);
extern void require_argument(FunctionCallInfo fcinfo, int argument, const char *name);

/* Raises an error unless the caller may read the server's files. */
extern void require_file_privilege(void);

static inline bool
text_is(const text *value, const char *string)
{
	size_t length = VARSIZE_ANY_EXHDR(value);

	return strncmp(string, VARDATA_ANY(value), length) == 0 && string[length] == '\0';
}

#endif
