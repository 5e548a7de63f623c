/*
 * convert.h
 *	  Converts a value's text to the type of a column.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_CONVERT_H
#define XPRA_RUNTIME_FUNCTIONS_CONVERT_H

#include "fmgr.h"

/* As InputFunctionCall(), but an interval may also be a negative duration of XML, as "-PT1H". */
extern Datum column_input(FmgrInfo *input, char *value, Oid parameter, int32 typmod);

#endif
