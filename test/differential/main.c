/*
 * main.c
 *	  The differential test: xpra's answers against libxml2's.
 *
 * A case depends only on the seed and on its own number, so any one can be run again alone.
 */
#include <getopt.h>
#include <limits.h>
#include <time.h>

#include "cliffs.h"

#define CASES_PER_COLLECTION 50
#define SMALL_BUDGET 300000
#define BUDGET_PER_NODE 60

static const char usage[] =
	"Usage: differential [OPTION]...          on random DTDs and documents\n"
	"       differential [OPTION]... FILE...  on real ones\n"
	"Compares xpra's answers with libxml2's, in the database that the PG* variables name.\n\n"
	"  --seed=N           of all random choices (1)\n"
	"  --cases=N          how many to run (1000)\n"
	"  --first=N          the number of the first (0)\n"
	"  --max-failures=N   stop after so many (5)\n"
	"  --timeout=SECONDS  for each statement, and for libxml2 (20)\n"
	"  --slow=MS          print the statements that take longer\n"
	"  --ignore=SQLSTATES count statements with these errors as skipped\n"
	"  --no-shrink        print failures as they are found\n"
	"  --list             print each case's statement instead of running it\n"
	"  --dtd=FILE         the DTD of the files; without one, they make an open collection\n"
	"  --root=TYPES       their root types\n"
	"  --collection=NAME  for the files (differential); it is kept, and used again if it exists\n"
	"  --paths=FILE       run the paths on this file's lines, not random ones\n\n"
	"  --cliffs           count work instead, in the server that hunt-cliffs starts\n"
	"  --size=N           about how many elements its smallest collections have (100)\n"
	"  --except=N,...     the cases that it leaves out\n"
	"  --no-setup         print its findings without their collections\n";

static struct
{
	int seed, cases, first, max_failures, timeout, slow, size;
	bool no_shrink, list, on_files, cliffs, no_setup;
	const char *ignore, *dtd, *root, *collection, *paths, *except;
} options = {.seed = 1,
			 .cases = 1000,
			 .max_failures = 5,
			 .timeout = 20,
			 .slow = INT_MAX,
			 .size = 100,
			 .except = "",
			 .ignore = "",
			 .collection = "differential"};

static struct
{
	int cases, non_empty, skipped, failed;
} totals;

static int
number_option(void)
{
	char *end;
	long number = strtol(optarg, &end, 10);

	if (end == optarg || *end != '\0' || number < 0 || number > INT_MAX / 2)
		fatal("\"%s\" is not a valid number", optarg);
	return (int) number;
}

static void
parse_options(int argc, char **argv)
{
	const struct
	{
		const char *name;
		int *number;
		const char **text;
		bool *flag;
	} known[] = {
		{"seed", &options.seed},
		{"cases", &options.cases},
		{"first", &options.first},
		{"max-failures", &options.max_failures},
		{"timeout", &options.timeout},
		{"slow", &options.slow},
		{"ignore", .text = &options.ignore},
		{"dtd", .text = &options.dtd},
		{"root", .text = &options.root},
		{"collection", .text = &options.collection},
		{"paths", .text = &options.paths},
		{"no-shrink", .flag = &options.no_shrink},
		{"list", .flag = &options.list},
		{"cliffs", .flag = &options.cliffs},
		{"size", &options.size},
		{"except", .text = &options.except},
		{"no-setup", .flag = &options.no_setup},
	};
	struct option table[lengthof(known) + 2] = {[lengthof(known)] = {"help", .val = 'h'}};
	int found;

	for (int i = 0; i < lengthof(known); i++)
		table[i] = (struct option){known[i].name, known[i].flag == NULL, .val = i};
	while ((found = getopt_long(argc, argv, "", table, NULL)) >= 0 && found < lengthof(known))
	{
		if (known[found].number != NULL)
			*known[found].number = number_option();
		else if (known[found].text != NULL)
			*known[found].text = optarg;
		else
			*known[found].flag = true;
	}
	if (found >= 0 || (optind == argc && (options.dtd || options.paths)) ||
		(options.cliffs && (optind < argc || options.list)))
	{
		fputs(usage, found == 'h' ? stdout : stderr);
		exit(found == 'h' ? 0 : 2);
	}
	options.on_files = optind < argc;
}

static bool
should_stop(void)
{
	return totals.failed >= options.max_failures;
}

static void
report_failure(int number, Outcome failure)
{
	totals.failed++;
	printf("\n-- FAILED (%s): --seed=%d --first=%d --cases=1\n%s\n%s", failure.fault, options.seed,
		   number, failure.sql, failure.remarks);
	fflush(stdout);
}

static double
now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* A plan that is bad on purpose may well run out of time on real files. */
static bool
is_excused(const Variant *variant, const char *fault)
{
	if (options.on_files && equal(fault, QUERY_CANCELED) &&
		(variant->settings[SETTING_PLAN_SEED] || variant->settings[SETTING_SEQSCAN]))
		return true;
	return strstr(options.ignore, fault) != NULL;
}

static void
run_case(Collection *collection, const Query *query, int number, Table expected)
{
	Variant variants[NVARIANTS];

	random_variants(variants);
	totals.cases++;
	totals.non_empty += expected.ncells > 0;
	if (options.list)
	{
		printf("-- case %d: %d rows\n%s\n", number, expected.ncells / expected.ncolumns,
			   query_sql(collection->name, query, &(Variant){0}, &expected));
		return;
	}
	for (int i = 0; i < NVARIANTS; i++)
	{
		double start = now_ms();
		Outcome outcome = run_variant(collection, query, &variants[i], expected);

		if (now_ms() - start > options.slow)
			printf("-- case %d took %.0f ms:\n%s\n", number, now_ms() - start, outcome.sql);
		if (outcome.fault == NULL)
			continue;
		if (is_excused(&variants[i], outcome.fault))
		{
			totals.skipped++;
			continue;
		}
		if (options.no_shrink)
			report_failure(number, with_setup(collection, outcome));
		else
			report_failure(number, shrink_failure(collection, *query, variants[i], outcome));
		return;
	}
}

static void
run_random_cases(Collection *collection, int first, int end)
{
	for (int number = first; number < end && !should_stop(); number++)
	{
		void *start = mark();
		Query query;
		Table expected;

		/* A query that is too much work for libxml2 is drawn again. */
		seed_random(options.seed, SEED_CASE, number);
		do
		{
			release(start);
			oracle_renew_budget();
			query = random_query(collection->documents, collection->ndocuments);
			expected = expected_rows(&query);
		} while (oracle_gave_up());
		run_case(collection, &query, number, expected);
		release(start);
	}
}

static void
run_given_paths(Collection *collection)
{
	size_t size;
	char *rest = read_file(options.paths, &size);
	char *line;

	for (int i = 0; i < collection->ndocuments; i++)
		oracle_match_spelling(&collection->documents[i]);
	oracle_set_budget(0, options.timeout);
	for (int number = 0; (line = strtok_r(rest, "\n", &rest)) != NULL && !should_stop(); number++)
	{
		void *start = mark();
		Query query = {QUERY_PATH, {collection->documents, collection->ndocuments}, 1};
		Table expected;

		/* The benchmark's workloads have such lines. */
		if (strncmp(line, "index ", 6) == 0)
			continue;
		query.paths[0] = new_expr(EXPR_VERBATIM, NODES, line, NULL, NULL);
		seed_random(options.seed, SEED_CASE, number);
		oracle_renew_budget();
		expected = expected_rows(&query);
		if (oracle_gave_up())
			printf("-- libxml2 ran out of time on %s\n", line);
		else
			run_case(collection, &query, number, expected);
		totals.skipped += oracle_gave_up();
		release(start);
	}
}

static bool
prepare(Collection *collection, int number)
{
	Outcome outcome = {0};

	if (options.list)
		printf("%s", setup_sql(collection));
	else if ((outcome = run_command(setup_sql(collection))).fault)
		report_failure(number, outcome);
	else if ((outcome = number_nodes(collection)).fault)
		report_failure(number, with_setup(collection, outcome));
	return outcome.fault == NULL;
}

static void
run_on_files(char **paths, int npaths)
{
	Collection collection = {options.collection, options.root, .dtd_path = options.dtd,
							 .open = options.dtd == NULL};
	unsigned long budget = SMALL_BUDGET;

	open_files(&collection, paths, npaths);
	for (int i = 0; i < collection.ndocuments; i++)
		budget += collection.documents[i].nnodes * (unsigned long) BUDGET_PER_NODE;
	oracle_set_budget(budget, options.timeout);
	if (!prepare(&collection, options.first))
		return;
	if (options.paths != NULL)
		run_given_paths(&collection);
	else
		run_random_cases(&collection, options.first, options.first + options.cases);
}

static void
run_on_random_collections(void)
{
	int end = options.first + options.cases;

	oracle_set_budget(SMALL_BUDGET, options.timeout);
	for (int first = options.first, next; first < end && !should_stop(); first = next)
	{
		void *start = mark();
		int number = first / CASES_PER_COLLECTION;
		Collection collection;

		next = (number + 1) * CASES_PER_COLLECTION;
		seed_random(options.seed, SEED_COLLECTION, number);
		collection = random_collection(format("r%d_%d", options.seed, number));
		if (prepare(&collection, first))
			run_random_cases(&collection, first, next < end ? next : end);
		if (!options.list)
			run_command(drop_sql(&collection));
		free_collection(&collection);
		release(start);
	}
}

/* Statements are limited by their work, since a timeout would depend on the machine. */
static bool
run_cliff_hunt(void)
{
	connect_to_server(0);
	oracle_set_budget(SMALL_BUDGET, options.timeout);
	return hunt_cliffs(&(Hunt){.seed = options.seed,
							   .first = options.first,
							   .end = options.first + options.cases,
							   .elements = options.size,
							   .max_failures = options.max_failures,
							   .shrink = !options.no_shrink,
							   .setup = !options.no_setup,
							   .except = options.except});
}

int
main(int argc, char **argv)
{
	bool mostly_empty;

	parse_options(argc, argv);
	if (options.cliffs)
		return !run_cliff_hunt();
	if (!options.list || options.on_files)
		connect_to_server(options.timeout);
	if (options.on_files)
		run_on_files(argv + optind, argc - optind);
	else
		run_on_random_collections();

	printf("-- %d cases, %d with a non-empty answer, %d statements skipped, %d failed\n",
		   totals.cases, totals.non_empty, totals.skipped, totals.failed);
	mostly_empty = !options.paths && totals.cases >= 100 && totals.non_empty < totals.cases * 2 / 3;
	if (mostly_empty)
		printf("-- Too few answers are non-empty for the run to mean much.\n");
	return totals.failed > 0 || mostly_empty;
}
