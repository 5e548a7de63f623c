/*
 * load_input.h
 *	  Loads the documents or the records of one file or stream, and returns a row for each.
 */
#ifndef XPRA_COMMANDS_LOAD_INPUT_H
#define XPRA_COMMANDS_LOAD_INPUT_H

#include "commands/load_call.h"

typedef struct LoadSource
{
	const char *name;
	XmlReadFunction read; /* its argument is the source */
	bool is_file;		  /* an error of "read" is then one that can be skipped */

	/* Called as rows are added, and after a rollback.  May be NULL. */
	void (*report_progress)(struct LoadSource *source);
} LoadSource;

/* Frees all that it has allocated. */
extern void load_input(LoadCall *call, LoadSource *source);

#endif
