/*
 * cliffs.c
 *	  Counts the instructions of random queries on a collection in several sizes.
 *
 * Each size is four times the one before.  A steep cliff shows between the first two, where it is
 * cheap to run.  One in a tight loop needs the third to stand out from the linear work.  The size
 * after that must confirm it, since work also jumps once where a plan changes or a cache fills.
 */
#include "cliffs.h"

#include <math.h>

#define NSIZES 4
#define GROWTH 4
#define CASES_PER_COLLECTION 20

/* By how much work may outgrow input and result.  A sort needs up to 1.3, and a square 4. */
#define TOLERANCE 1.75

/* Less work than this is no cliff, however it grew: a cold cache could explain it. */
#define LEAST_WORK 2e6

/* A statement is stopped at this many instructions. */
#define MOST_WORK 1e9

/* A guess at the bytes of XML for each element, to weigh a result's text against the input. */
#define BYTES_PER_ELEMENT 30

typedef struct Work
{
	double instructions;
	double rows;
	double bytes;
	bool stopped; /* then instructions is the limit, and the result is not known */
} Work;

typedef enum Verdict
{
	LINEAR,
	CLIFF,
	UNDECIDED,
	BROKEN /* an error that the query should not raise */
} Verdict;

typedef struct Case
{
	Grown *sizes;
	Query query;

	/* The last step that was measured is from this size to the next. */
	int from;
	Work small;
	Work large;
	Outcome outcome;
} Case;

static void
run_or_exit(const char *sql)
{
	Outcome outcome = run_command(sql);

	if (outcome.fault)
		fatal("these statements failed:\n%s\n%s", sql, outcome.remarks);
}

/* A size is loaded when it is first needed.  The query fills the caches of the new collection. */
static void
install(Grown *grown)
{
	if (!grown->installed)
		run_or_exit(format("%sSELECT * FROM xpath_rel('%s', '/*');", setup_sql(&grown->collection),
						   grown->collection.name));
	grown->installed = true;
}

static const char *
statement_at(const Case *test, int size)
{
	Table shape = {.ncolumns = query_width(&test->query)};

	return query_sql(test->sizes[size].collection.name, &test->query, &(Variant){0}, &shape);
}

/* Returns false after an error.  Whether the timer came in time makes no difference. */
static bool
count_work(Case *test, int size, Work *work)
{
	const char *statement = statement_at(test, size);
	Table row;

	install(&test->sizes[size]);
	test->outcome = fetch_rows(
		format("SELECT * FROM count_work(%s, %.0f)", sql_literal(statement), MOST_WORK), &row);
	test->outcome.sql = statement;
	if (test->outcome.fault == NULL)
		*work = (Work){strtod(row.cells[0], NULL), strtod(row.cells[1], NULL),
					   strtod(row.cells[2], NULL)};
	else if (!equal(test->outcome.fault, QUERY_CANCELED))
		return false;
	if (test->outcome.fault != NULL || work->instructions > MOST_WORK)
		*work = (Work){.instructions = MOST_WORK, .stopped = true};
	return true;
}

static Verdict
verdict_on_error(const Case *test)
{
	return equal(test->outcome.fault, CARDINALITY_VIOLATION) ? UNDECIDED : BROKEN;
}

/* The growth of input plus result, in nodes or in bytes. */
static double
allowed_growth(const Case *test)
{
	double nodes = test->sizes[test->from].elements;
	double bytes = nodes * BYTES_PER_ELEMENT;

	return fmax(GROWTH, fmax((GROWTH * nodes + test->large.rows) / (nodes + test->small.rows),
							 (GROWTH * bytes + test->large.bytes) / (bytes + test->small.bytes)));
}

/* Measures the size after test->from, whose own work is in test->small. */
static Verdict
judge_step(Case *test)
{
	if (test->small.instructions * GROWTH * TOLERANCE >= MOST_WORK)
		return UNDECIDED;
	if (!count_work(test, test->from + 1, &test->large))
		return verdict_on_error(test);

	/* The result of a path is linear, but that of columns or a join may have grown as fast. */
	if (test->large.stopped && test->query.kind != QUERY_PATH)
		return UNDECIDED;
	if (test->large.instructions >= LEAST_WORK &&
		test->large.instructions > test->small.instructions * allowed_growth(test) * TOLERANCE)
		return CLIFF;
	return LINEAR;
}

/* After a step that is a cliff, moves on to the next one, unless that is too much work to judge. */
static Verdict
confirm(Case *test)
{
	Case next = {test->sizes, test->query, test->from + 1, test->large};
	Verdict verdict = judge_step(&next);

	if (verdict == UNDECIDED)
		return CLIFF;
	*test = next;
	return verdict;
}

/* Goes up the sizes, to the first step that is not linear. */
static Verdict
judge(Case *test)
{
	if (!count_work(test, 0, &test->small))
		return verdict_on_error(test);
	for (test->from = 0; test->from < NSIZES - 2; test->from++)
	{
		Verdict verdict = judge_step(test);

		if (verdict == CLIFF)
			verdict = confirm(test);
		if (verdict != LINEAR)
			return verdict;
		test->small = test->large;
	}
	return LINEAR;
}

static bool
is_still_cliff(const Query *query, void *argument)
{
	Case *test = argument;
	Case simpler = {test->sizes, *query};

	if (judge(&simpler) != CLIFF)
		return false;
	*test = simpler;
	return true;
}

static void
report(const Hunt *hunt, int number, Case *test, Verdict verdict)
{
	const Grown *larger;

	if (verdict == CLIFF && hunt->shrink)
		simplify_query(test->query, is_still_cliff, test);
	larger = &test->sizes[test->from + 1];
	printf("\n-- %s (%s): --seed=%d --size=%d --first=%d --cases=1\n",
		   verdict == CLIFF ? "CLIFF" : "FAILED", larger->description, hunt->seed, hunt->elements,
		   number);
	if (hunt->setup)
		printf("%s", setup_sql(&larger->collection));
	printf("%s\n", test->outcome.sql);
	if (verdict == BROKEN)
		printf("%s", test->outcome.remarks);
	else
		printf("-- From %d to %d elements: %.1f to %.1f million instructions%s (%.1f times); "
			   "%.0f to %.0f rows\n",
			   larger[-1].elements, larger->elements, test->small.instructions / 1e6,
			   test->large.instructions / 1e6, test->large.stopped ? ", and stopped" : "",
			   test->large.instructions / test->small.instructions, test->small.rows,
			   test->large.rows);
	fflush(stdout);
}

static Verdict
judge_path(Grown *sizes, const char *path)
{
	Case test = {sizes, {QUERY_PATH, .npaths = 1}};

	test.query.paths[0] = new_expr(EXPR_VERBATIM, NODES, path, NULL, NULL);
	return judge(&test);
}

/*
 * A hunt that finds nothing must mean something.  The second path has each element search a
 * different part of all the text.  That is a square in one C function, which reads no buffer and
 * returns no row.
 */
static void
check_counter(void)
{
	Grown sizes[NSIZES];

	for (int i = 0, elements = 100; i < NSIZES; i++, elements *= GROWTH)
	{
		const char *name = format("known_%d", i);
		const char *load =
			format("SELECT xpra.load('%s', 'a.xml', '<r>' || string_agg('<a>' || n || "
				   "'</a>', '') || '</r>') FROM generate_series(1000, %d) n;",
				   name, 999 + elements);

		sizes[i] = (Grown){
			{name, .dtd_text = "", .open = true, .before_loading = load, .after_loading = ""},
			.elements = elements};
	}
	if (judge_path(sizes, "/r/a") != LINEAR)
		fatal("a linear query was not found to be one");
	if (judge_path(sizes, "/r/a[contains(substring(.., position()), 'x')]") != CLIFF)
		fatal("a quadratic query was not found to be one");
}

/* Queries are guided by a document of the smallest size. */
static void
parse_sample(Collection *sample, const Grown *smallest)
{
	Table text;

	if (fetch_rows(format("SELECT %s", smallest->document_sql), &text).fault)
		fatal("could not make a document");
	*sample = smallest->collection;
	sample->ndocuments = 1;
	sample->documents = allocate(sizeof(Document));
	sample->documents[0] = (Document){.name = "1.xml", .text = text.cells[0], .open = sample->open};
	parse_documents(sample);
}

/* A context node would have another id at each size. */
static Query
draw_query(const Collection *sample)
{
	Query query;

	do
	{
		oracle_renew_budget();
		query = random_query(sample->documents, sample->ndocuments);
	} while (oracle_gave_up() || query.context != NULL);
	return query;
}

/* Adds the verdicts on the cases of one collection to the totals. */
static void
hunt_in_collection(const Hunt *hunt, int first, int end, int totals[])
{
	Grown sizes[NSIZES];
	Collection sample;

	for (int i = 0, factor = 1; i < NSIZES; i++, factor *= GROWTH)
	{
		seed_random(hunt->seed, SEED_COLLECTION, first / CASES_PER_COLLECTION);
		sizes[i] = grown_collection(format("size_%d", factor), hunt->elements, factor);
	}
	parse_sample(&sample, &sizes[0]);
	for (int number = first; number < end && totals[CLIFF] + totals[BROKEN] < hunt->max_failures;
		 number++)
	{
		Case test = {sizes};
		Verdict verdict = UNDECIDED;

		seed_random(hunt->seed, SEED_CASE, number);
		test.query = draw_query(&sample);
		if (strstr(format(",%s,", hunt->except), format(",%d,", number)) == NULL)
			verdict = judge(&test);
		if (verdict == CLIFF || verdict == BROKEN)
			report(hunt, number, &test, verdict);
		totals[verdict]++;
	}
	free_collection(&sample);
}

bool
hunt_cliffs(const Hunt *hunt)
{
	int totals[BROKEN + 1] = {0};

	run_or_exit("CREATE OR REPLACE FUNCTION count_work(text, bigint, OUT instructions bigint, "
				"OUT rows bigint, OUT bytes bigint) AS 'count_work' LANGUAGE c STRICT");
	check_counter();
	for (int first = hunt->first, next;
		 first < hunt->end && totals[CLIFF] + totals[BROKEN] < hunt->max_failures; first = next)
	{
		void *start = mark();

		next = (first / CASES_PER_COLLECTION + 1) * CASES_PER_COLLECTION;
		hunt_in_collection(hunt, first, next < hunt->end ? next : hunt->end, totals);
		release(start);
	}
	printf("-- %d linear, %d left undecided, %d cliffs, %d failed\n", totals[LINEAR],
		   totals[UNDECIDED], totals[CLIFF], totals[BROKEN]);
	return totals[CLIFF] + totals[BROKEN] == 0;
}
