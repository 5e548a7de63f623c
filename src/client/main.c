/*
 * main.c
 *	  pg_xpra: registers schemas, loads files and runs queries from a client machine.
 */
#include "postgres_fe.h"

#include <limits.h>

#include "common/logging.h"
#include "fe_utils/option_utils.h"
#include "getopt_long.h"

#include "client/options.h"
#include "client/server.h"

typedef struct Command
{
	const char *name;
	int (*run)(const Options *options);
	const char *operands;
	int min_operands; /* after the collection */
	int max_operands;
} Command;

static const Command commands[] = {{"load", run_load, "COLLECTION FILE|DIRECTORY|-...", 1, INT_MAX},
								   {"describe", run_describe, "COLLECTION", 0, 0},
								   {"query", run_query, "COLLECTION XPATH", 1, 1},
								   {"register", run_register, "COLLECTION SCHEMA-FILE", 1, 1}};

#define COMMAND_NAMES "load, describe, query or register"

/* The codes of the options that have no letter. */
enum
{
	OPTION_ALTER = UCHAR_MAX + 1,
	OPTION_CREATE,
	OPTION_DOCUMENT,
	OPTION_ENTITIES,
	OPTION_INCLUDE,
	OPTION_JSON_VAR,
	OPTION_KEY,
	OPTION_NAME,
	OPTION_ON_ERROR,
	OPTION_PREFIX,
	OPTION_REPLACE,
	OPTION_RESUME,
	OPTION_ROOT,
	OPTION_SHARDED,
	OPTION_SPLIT,
	OPTION_HELP
};

typedef struct OptionSpec
{
	const char *commands; /* as in a message; NULL for all */
	int code;
	const char *name;
	const char *argument;
	const char *help;
} OptionSpec;

static const OptionSpec specs[] = {
	{"register", OPTION_ROOT, "root", "TYPES", "allowed root types, separated by spaces"},
	{"register", OPTION_ALTER, "alter", NULL, "move an existing collection to this DTD"},
	{"load", OPTION_CREATE, "create", NULL, "if there is no collection, make one for any XML"},
	{"load", OPTION_ENTITIES, "entities", "DTD-FILE", "entities for the collection of --create"},
	{"load", OPTION_SPLIT, "split", "ELEMENT", "load each such element as a document"},
	{"load", OPTION_KEY, "key", "PATH", "name each document by this child or attribute"},
	{"load", 'j', "jobs", "N", "load over N connections at once"},
	{"load", OPTION_REPLACE, "replace", NULL, "replace documents of the same name"},
	{"load", OPTION_RESUME, "resume", NULL, "leave out the files that are loaded already"},
	{"load", OPTION_ON_ERROR, "on-error", "ACTION", "at bad input: stop (default) or skip"},
	{"load", OPTION_INCLUDE, "include", "GLOB",
	 "files in directories and archives (default: *.xml)"},
	{"load", OPTION_NAME, "name", "NAME", "name of the document; needed for standard input"},
	{"load", OPTION_PREFIX, "prefix", "TEXT", "put this before each document's name"},
	{"query and describe", 'F', "format", "FORMAT", "text (default), csv, json, jsonl or xml"},
	{"query", 'c', "column", "NAME=XPATH", "print this column for each node"},
	{"query", 'v', "var", "NAME=VALUE", "set $NAME to a string"},
	{"query", OPTION_JSON_VAR, "json-var", "NAME=JSON", "set $NAME to a JSON value, such as 3"},
	{"query", 'n', "namespace", "PREFIX=URI", "bind a prefix"},
	{"query", OPTION_DOCUMENT, "document", "NAME", "query this document alone"},
	{NULL, 'd', "dbname", "DBNAME", "database name, connection string or URI"},
	{NULL, 'h', "host", "HOSTNAME", "database server host or socket directory"},
	{NULL, 'p', "port", "PORT", "database server port"},
	{NULL, 'U', "username", "USERNAME", "user name to connect as"},
	{NULL, 'w', "no-password", NULL, "never prompt for a password"},
	{NULL, 'W', "password", NULL, "prompt for a password"},
	{NULL, OPTION_SHARDED, "sharded", NULL, "the database is the coordinator of shards"},
	{NULL, 'q', "quiet", NULL, "print no progress, summary or notices"},
	{NULL, 'V', "version", NULL, "print the version, then exit"},
	{NULL, OPTION_HELP, "help", NULL, "print this help, then exit"}};

static bool
belongs_to(const OptionSpec *spec, const char *command)
{
	if (command == NULL || spec->commands == NULL)
		return command == spec->commands;
	return strstr(spec->commands, command) != NULL;
}

static void
print_options(const char *command)
{
	printf("\nOptions of %s:\n", command != NULL ? command : "all commands");
	for (const OptionSpec *spec = specs; spec < specs + lengthof(specs); spec++)
	{
		const char *form = spec->name;

		if (!belongs_to(spec, command))
			continue;
		if (spec->argument != NULL)
			form = psprintf("%s=%s", spec->name, spec->argument);
		printf("  %3s --%-21s %s\n", spec->code <= UCHAR_MAX ? psprintf("-%c,", spec->code) : "",
			   form, spec->help);
	}
}

static void
print_help(void)
{
	printf(PROGRAM_NAME " stores XML files in a database that has the extension xpra, and "
						"queries them.\n\nUsage:\n");
	for (int i = 0; i < lengthof(commands); i++)
		printf("  " PROGRAM_NAME " %s [OPTION]... %s\n", commands[i].name, commands[i].operands);
	for (int i = 0; i < lengthof(commands); i++)
		print_options(commands[i].name);
	print_options(NULL);
	printf("\nA FILE is XML, or a zip or tar archive. It may be compressed with gzip, bzip2,\n"
		   "xz or zstd. SCHEMA-FILE is a DTD, a document whose DOCTYPE holds or names one, or\n"
		   "an XML Schema. PGHOST, PGDATABASE and libpq's other variables give the defaults.\n"
		   "The exit status is 0 for success, 1 for an error, and 2 if bad input was skipped.\n");
}

static _Noreturn void exit_with_hint(void);

static void
exit_with_hint(void)
{
	pg_log_error_hint("Try \"" PROGRAM_NAME " --help\" for more information.");
	exit(EXIT_FAILURE);
}

#define usage_error(...) (pg_log_error(__VA_ARGS__), exit_with_hint())

static void
add_pair(SimpleStringList *list, const OptionSpec *spec, const char *pair)
{
	size_t length = strcspn(pair, "=");

	/* The empty prefix stands for the names of elements that have none. */
	if ((length == 0 && spec->code != 'n') || pair[length] == '\0')
		usage_error("--%s takes %s, not \"%s\"", spec->name, spec->argument, pair);
	for (const SimpleStringListCell *cell = list->head; cell != NULL; cell = cell->next)
		if (strncmp(cell->val, pair, length + 1) == 0)
			usage_error("--%s sets \"%.*s\" twice", spec->name, (int) length, pair);
	simple_string_list_append(list, pair);
}

static void
set_option(Options *options, const OptionSpec *spec, const char *value)
{
	switch (spec->code)
	{
		case OPTION_ROOT:
			options->root = value;
			break;
		case OPTION_ALTER:
			options->alter = true;
			break;
		case OPTION_CREATE:
			options->create = true;
			break;
		case OPTION_ENTITIES:
			options->entities = value;
			break;
		case OPTION_SPLIT:
			options->split = value;
			break;
		case OPTION_KEY:
			options->key = value;
			break;
		case 'j':
			if (!option_parse_int(value, "-j/--jobs", 1, MAX_CONNECTIONS, &options->jobs))
				exit_with_hint();
			break;
		case OPTION_REPLACE:
			options->replace = true;
			break;
		case OPTION_RESUME:
			options->resume = true;
			break;
		case OPTION_ON_ERROR:
			options->skip_errors = strcmp(value, "skip") == 0;
			if (!options->skip_errors && strcmp(value, "stop") != 0)
				usage_error("--on-error takes \"stop\" or \"skip\", not \"%s\"", value);
			break;
		case OPTION_INCLUDE:
			simple_string_list_append(&options->includes, value);
			break;
		case OPTION_NAME:
			options->name = value;
			break;
		case OPTION_PREFIX:
			options->prefix = value;
			break;
		case 'F':
			options->format = value;
			break;
		case 'c':
			add_pair(&options->columns, spec, value);
			break;
		case 'v':
			add_pair(&options->variables, spec, value);
			break;
		case OPTION_JSON_VAR:
			add_pair(&options->json_variables, spec, value);
			break;
		case 'n':
			add_pair(&options->namespaces, spec, value);
			break;
		case OPTION_DOCUMENT:
			options->document = value;
			break;
		case 'd':
			options->connection.dbname = value;
			break;
		case 'h':
			options->connection.pghost = value;
			break;
		case 'p':
			options->connection.pgport = value;
			break;
		case 'U':
			options->connection.pguser = value;
			break;
		case 'w':
		case 'W':
			options->connection.prompt_password = spec->code == 'W' ? TRI_YES : TRI_NO;
			break;
		case OPTION_SHARDED:
			options->sharded = true;
			break;
		case 'q':
			options->quiet = true;
			break;
		case 'V':
			puts(PROGRAM_NAME " (xpra) " XPRA_VERSION);
			exit(EXIT_SUCCESS);
		case OPTION_HELP:
			print_help();
			exit(EXIT_SUCCESS);
	}
}

/* Options may stand anywhere, so "given" notes them until the command is known. */
static void
parse_options(int argc, char **argv, Options *options, bool *given)
{
	struct option long_options[lengthof(specs) + 1] = {0};
	char letters[2 * lengthof(specs) + 1] = "";
	char *end = letters;
	int code;

	for (int i = 0; i < lengthof(specs); i++)
	{
		bool has_argument = specs[i].argument != NULL;

		long_options[i] = (struct option){
			specs[i].name, has_argument ? required_argument : no_argument, NULL, specs[i].code};
		if (specs[i].code <= UCHAR_MAX)
			end += sprintf(end, "%c%s", specs[i].code, has_argument ? ":" : "");
	}
	while ((code = getopt_long(argc, argv, letters, long_options, NULL)) != -1)
	{
		int i = 0;

		while (specs[i].code != code)
			if (++i == lengthof(specs))
				exit_with_hint();
		given[i] = true;
		set_option(options, &specs[i], optarg);
	}
}

static const Command *
find_command(const char *name)
{
	if (name == NULL)
		usage_error("no command given: expected " COMMAND_NAMES);
	for (int i = 0; i < lengthof(commands); i++)
		if (strcmp(commands[i].name, name) == 0)
			return &commands[i];
	usage_error("unknown command \"%s\": expected " COMMAND_NAMES, name);
}

static void
check_combinations(const Options *options, const Command *command)
{
	if (options->replace && options->resume)
		usage_error("--replace and --resume cannot be used together");
	if (options->entities != NULL && !options->create)
		usage_error("--entities needs --create");
	if (options->key != NULL && options->resume)
		usage_error("--key and --resume cannot be used together, as no name tells of a file");
	if (options->key != NULL && options->prefix[0] != '\0')
		usage_error("--key and --prefix cannot be used together");
	if (options->sharded && (options->split != NULL || options->key != NULL))
		usage_error("--split and --key cannot be used with --sharded");
	if (options->sharded && command->run == run_describe)
		usage_error("describe cannot be used with --sharded; run it on one of the shards");
}

int
main(int argc, char **argv)
{
	Options options = {.connection.dbname = "", .jobs = 1, .prefix = "", .format = "text"};
	bool given[lengthof(specs)] = {0};
	const Command *command;
	int status;

	pg_logging_init(argv[0]);
	if (argc > 1 && strcmp(argv[1], "-?") == 0)
		argv[1] = "--help";
	parse_options(argc, argv, &options, given);
	command = find_command(argv[optind]);
	for (int i = 0; i < lengthof(specs); i++)
		if (given[i] && specs[i].commands != NULL && !belongs_to(&specs[i], command->name))
			usage_error("--%s is an option of %s, not of %s", specs[i].name, specs[i].commands,
						command->name);
	check_combinations(&options, command);

	options.noperands = argc - optind - 2;
	if (options.noperands < command->min_operands || options.noperands > command->max_operands)
		usage_error("too %s arguments: %s takes %s",
					options.noperands < command->min_operands ? "few" : "many", command->name,
					command->operands);
	options.collection = argv[optind + 1];
	options.operands = argv + optind + 2;

	status = command->run(&options);
	if (fflush(stdout) != 0)
		pg_fatal("could not write to standard output: %m");
	exit_if_interrupted();
	return status;
}
