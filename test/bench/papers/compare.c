/*
 * compare.c
 *	  Prints a Markdown table of the size of path expressions, and the time to derive them.
 *
 * Each method is given the same alpha-beta graph.  Equal subexpressions are merged before the
 * counting, outside the measured time.  The program fails if any expression is wrong.
 */
#include "postgres.h"

#include <time.h>

#include "common/hashfn.h"

#include "baselines.h"
#include "standalone.h"

/* The time is the least of so many runs, or of as many as fit in the budget. */
#define MAX_RUNS 50
#define BUDGET_MICROSECONDS 100000

/* About the number of terms times the number of walks that are tried on them. */
#define CHECK_WORK 300000

#define DBLP_RECORDS                                                                               \
	"article,inproceedings,proceedings,book,incollection,phdthesis,mastersthesis,www,data"

typedef struct Method
{
	const char *name;
	PathExpression *(*derive)(const TestGraph *graph, int source, int target);
} Method;

typedef struct Example
{
	const char *name;
	const char *source;
	const char *target;
	const char *edges;
} Example;

/* Types that lie on no walk to the target are left out. */
static const Example examples[] = {
	{"Chen's tables", "course", "professor",
	 "course>course,student,professor student>course professor>course"},
	{"Chen's DTD", "dept", "professor",
	 "dept>course course>prereq,takenBy,taughtBy prereq>course takenBy>student taughtBy>professor "
	 "student>qualified qualified>course professor>teaching teaching>course"},
	{"Fan's example 1", "a", "c", "a>b,c b>a c>f f>b,c"},
	{"Fan's example 2", "a", "c", "a>b,c b>a,f c>f f>b,c"},
	{"Fan's example 3", "a", "a", "a>b b>a,e e>b"},
	{"DBLP", "dblp", "i",
	 "dblp>" DBLP_RECORDS " article>title inproceedings>title proceedings>title book>title "
	 "incollection>title phdthesis>title mastersthesis>title www>title data>title "
	 "title>sub,sup,i,tt sub>sub,sup,i,tt sup>sub,sup,i,tt i>sub,sup,i,tt tt>sub,sup,i,tt"},
};

static PathExpression *
cst_method(const TestGraph *graph, int source, int target)
{
	return solution_expression(solve_paths(&graph->digraph, source, MAX_PATH_TERMS), target);
}

static const Method methods[] = {{"CST", cst_method}, {"CycleE", cycle_e}, {"Cycle-C", cycle_c}};

static void
merge_equal_terms(PathExpression *expression)
{
	PathTerm *terms = expression->terms;
	int nslots = 2 * expression->nterms;
	int *slots = palloc0(nslots * sizeof(int)); /* a term's index plus one */
	int *merged = palloc(expression->nterms * sizeof(int));
	int count = 0;

	for (int i = 0; i < expression->nterms; i++)
	{
		PathTerm term = terms[i];
		uint32 slot;

		if (path_arity(&term) >= 1)
			term.left = merged[term.left];
		if (path_arity(&term) == 2)
			term.right = merged[term.right];
		slot = hash_bytes((const unsigned char *) &term, sizeof(term)) % nslots;
		while (slots[slot] != 0 && memcmp(&terms[slots[slot] - 1], &term, sizeof(term)) != 0)
			slot = (slot + 1) % nslots;
		if (slots[slot] == 0)
		{
			terms[count++] = term;
			slots[slot] = count;
		}
		merged[i] = slots[slot] - 1;
	}
	expression->nterms = count;
}

static double
cpu_microseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return (double) now.tv_sec * 1e6 + (double) now.tv_nsec / 1e3;
}

static PathExpression *
timed(const Method *method, const TestGraph *graph, int source, int target, double *least)
{
	PathExpression *expression = NULL;
	double total = 0;

	*least = 0;
	for (int run = 0; run < MAX_RUNS && total < BUDGET_MICROSECONDS; run++)
	{
		double start = cpu_microseconds();
		double elapsed;

		expression = method->derive(graph, source, target);
		elapsed = cpu_microseconds() - start;
		*least = run == 0 ? elapsed : Min(*least, elapsed);
		total += elapsed;
	}
	return expression;
}

static char *
written(const PathExpression *expression, PathOp op)
{
	double count = path_count_written(expression, op);

	return psprintf(count < 1e6 ? "%.0f" : "%.1e", count);
}

static void
compare(const char *name, const TestGraph *whole, int source, int target)
{
	const TestGraph *graph = graph_between(whole, source, target);
	char *heading = psprintf("%s | %d | %s", name, graph->digraph.nedges,
							 cst_method(graph, source, target)->reducible ? "yes" : "no");

	for (const Method *method = methods; method < methods + lengthof(methods); method++)
	{
		double microseconds;
		PathExpression *expression = timed(method, graph, source, target, &microseconds);
		char *fault;

		printf("| %s | %s | ", method == methods ? heading : "| |", method->name);
		if (expression == NULL)
		{
			printf("too large | | | | over %.0f |\n", microseconds);
			continue;
		}
		merge_equal_terms(expression);
		fault = compare_with_walks(graph, source, target, expression,
								   Min(500, 2 + CHECK_WORK / (expression->nterms + 1)));
		if (fault != NULL)
		{
			fprintf(stderr, "%s: the expression from %s %s\n", name, method->name, fault);
			exit(EXIT_FAILURE);
		}
		printf("%d | %d | %s | %s | %.1f |\n", path_count_shared(expression, PATH_STAR),
			   path_count_shared(expression, PATH_CONCAT), written(expression, PATH_STAR),
			   written(expression, PATH_CONCAT), microseconds);
	}
	free_all();
}

/* With about three edges for each vertex, from the first vertex to the last. */
static void
compare_random(bool reducible)
{
	for (int n = 8; n <= 64; n *= 2)
	{
		pg_prng_state random;

		pg_prng_seed(&random, n);
		compare(psprintf("Random%s, %d vertices", reducible ? " reducible" : "", n),
				random_graph(&random, n, 2 * n, reducible), 0, n - 1);
	}
}

int
main(void)
{
	printf("| Graph | Edges | Reducible | Method | Closures | Joins | Closures written out "
		   "| Joins written out | Time (µs) |\n|---|--:|---|---|--:|--:|--:|--:|--:|\n");
	for (const Example *example = examples; example < examples + lengthof(examples); example++)
	{
		TestGraph *graph = parse_graph(example->edges);

		compare(psprintf("%s, `%s//%s`", example->name, example->source, example->target), graph,
				vertex_named(graph, example->source), vertex_named(graph, example->target));
	}
	compare_random(true);
	compare_random(false);
	printf("\nEdges are those on walks between the two vertices. Closures and joins count each "
		   "distinct subexpression once; written out, each use counts. Time is CPU time, the least "
		   "of up to %d runs. A method stops at %d terms, as too large. Every other expression was "
		   "checked against the graph's walks.\n",
		   MAX_RUNS, MAX_PATH_TERMS);
	return EXIT_SUCCESS;
}
