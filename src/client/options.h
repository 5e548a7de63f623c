/*
 * options.h
 *	  The command line of pg_xpra, and the commands that it leads to.
 */
#ifndef XPRA_CLIENT_OPTIONS_H
#define XPRA_CLIENT_OPTIONS_H

#include "fe_utils/connect_utils.h"
#include "fe_utils/simple_list.h"

#define PROGRAM_NAME "pg_xpra"
#define XPRA_VERSION "1.1"

/* The status of a load that went to its end, but left out bad files. */
#define EXIT_SKIPPED 2

typedef struct Options
{
	ConnParams connection;
	bool sharded;
	bool quiet;
	const char *collection;
	char **operands; /* those after the collection */
	int noperands;

	/* register */
	const char *root;
	bool alter;

	/* load */
	bool create;
	const char *entities;
	const char *split;
	const char *key;
	int jobs;
	bool replace;
	bool resume;
	bool skip_errors;
	const char *name;
	const char *prefix;
	SimpleStringList includes;

	/* query and describe */
	const char *format;

	/* query; the lists' members have the form NAME=VALUE */
	const char *document;
	SimpleStringList variables;
	SimpleStringList json_variables;
	SimpleStringList namespaces;
	SimpleStringList columns;
} Options;

/* Each returns the exit status. */
extern int run_register(const Options *options);
extern int run_load(const Options *options);
extern int run_query(const Options *options);
extern int run_describe(const Options *options);

#endif
