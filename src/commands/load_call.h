/*
 * load_call.h
 *	  The arguments and the rows of the functions that load files and streams.
 */
#ifndef XPRA_COMMANDS_LOAD_CALL_H
#define XPRA_COMMANDS_LOAD_CALL_H

#include "nodes/execnodes.h"

#include "store/load/loader.h"
#include "store/load/record_key.h"

typedef struct LoadCall
{
	Load load;
	ReturnSetInfo *result; /* of the columns (doc, error), or of the first alone */
	const char *element;   /* as it was given; NULL loads whole documents */
	List *element_names;   /* in UTF-8 */
	const KeyPath *key;	   /* or NULL */
	bool skip;

	/* The rows so far. */
	int64 loaded;
	int64 skipped;
} LoadCall;

/* These read and check the arguments at these positions.  "element" and "key" may be null. */
extern void load_call_set_on_error(LoadCall *call, FunctionCallInfo fcinfo, int argument);
extern void load_call_set_records(LoadCall *call, FunctionCallInfo fcinfo, int element, int key);

/* "error" is NULL for a document that was loaded. */
extern void load_call_add_row(LoadCall *call, const char *name, const char *error);

#endif
