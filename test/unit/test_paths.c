/*
 * test_paths.c
 *	  Chen's algorithms: the paper's examples, each error in its text, and random graphs.
 *
 * Usage: test_paths [GRAPHS [SEED]]
 */
#include "postgres.h"

#include "graphs.h"
#include "standalone.h"

#define EFFORT 12
#define SERIES_LENGTH 24

/* The paper's Figure 4: course, student and professor. */
#define COURSES "c>c,s,p s>c p>c"
#define DIAMOND "a>b,c b>d c>d"

/* Its Figure 7(b), from the matrix of Example 3. */
#define REMAINING "v1>v2,v4 v2>v1,v2,v4 v4>v1,v2"

static PathExpression *
derive(TestGraph *graph, const char *source, const char *target, int max_terms)
{
	return solution_expression(solve_paths(&graph->digraph, vertex_named(graph, source), max_terms),
							   vertex_named(graph, target));
}

static void
test_text(const char *edges, const char *source, const char *target, const char *wanted,
		  const char *name)
{
	TestGraph *graph = parse_graph(edges);
	char *found = path_to_string(derive(graph, source, target, MAX_PATH_TERMS), graph->names);

	if (!report(strcmp(found, wanted) == 0, "%s", name))
		printf("# expected %s, found %s\n", wanted, found);
}

static void
test_corrections(void)
{
	test_text(COURSES, "c", "p", "./(c | s/c | p/c)*/p", "Example 2 has one closure");
	test_text(COURSES, "c", "c", "./(c | s/c | p/c)*", "the root starts from the identity");
	test_text("a>b", "a", "a", ".", "a root without a loop is the identity");
	test_text(DIAMOND, "a", "d", "./(b/d | c/d)", "a non-loop edge has the tree's path in front");
	test_text("a>b b>c c>b", "a", "b", "./b/(c/b)*", "the path to a loop edge leaves out its end");
	test_text("r>a a>a,b,c b>d c>d", "r", "d", "./a/(a)*/(b/d | c/d)",
			  "the branches of a diamond share their prefix");
	test_text("a>b b>b,c,d c>a d>a", "a", "a", "./(b/(b)*/(c/a | d/a))*",
			  "loop edges share their prefix");
	test_text("a>b,c b>c c>b", "a", "b", "./(b | c/b)/(c/b)*",
			  "elimination fills an entry that was empty");
	test_text(DIAMOND, "b", "c", "self::node()[false()]", "no walk");
}

/* The printed phase 2 gives e2 | (e12 | e2 e1)* e2 | (e5 | e2 e4) e3 for v2 to v1. */
static void
test_phase_two(void)
{
	TestGraph *graph = parse_graph(REMAINING);
	int v1 = vertex_named(graph, "v1");
	int v2 = vertex_named(graph, "v2");
	int v4 = vertex_named(graph, "v4");
	PathExpression *derived = derive(graph, "v2", "v1", MAX_PATH_TERMS);
	TermPool *pool = pool_create(MAX_PATH_TERMS);
	int e2 = pool_edge(pool, v2, v1);
	int loop =
		pool_union(pool, pool_edge(pool, v2, v2), pool_concat(pool, e2, pool_edge(pool, v1, v2)));
	int to_v4 =
		pool_union(pool, pool_edge(pool, v2, v4), pool_concat(pool, e2, pool_edge(pool, v1, v4)));
	int direct = pool_union(pool, e2, pool_concat(pool, pool_star(pool, loop), e2));
	int printed = pool_union(pool, direct, pool_concat(pool, to_v4, pool_edge(pool, v4, v1)));
	int unjoined = pool_union(pool, printed, pool_edge(pool, v4, v1));
	char *lost = compare_with_walks(graph, v2, v1, path_extract(pool->terms, printed), 1000);
	char *added = compare_with_walks(graph, v2, v1, path_extract(pool->terms, unjoined), 1000);

	report(!derived->reducible && compare_with_walks(graph, v2, v1, derived, 1000) == NULL,
		   "Example 3 has all walks from v2 to v1, e5 e8 e2 and e12 e5 e3 among them");
	report(lost != NULL && strstr(lost, "lacks") != NULL,
		   "the check finds the walks that the printed phase 2 loses");
	report(added != NULL && strstr(added, "not a walk") != NULL,
		   "the check finds an edge without the path in front");
}

static void
test_size(void)
{
	pg_prng_state random;
	TestGraph *dense;
	PathExpression *whole;
	bool exact_or_absent = true;

	pg_prng_seed(&random, 1);
	dense = random_graph(&random, 30, 5000, false);
	whole = derive(dense, "v0", "v1", MAX_PATH_TERMS);
	report(whole->nterms < 30 * 30 * 30 && path_count_written(whole, PATH_EDGE) > 1e15,
		   "a dense graph's expression is cubic as a DAG, and exponential written out");
	report(strlen(path_to_string(whole, dense->names)) < 20 * (size_t) whole->nterms,
		   "its text names the shared terms");

	dense = random_graph(&random, 6, 20, false);
	whole = derive(dense, "v0", "v5", MAX_PATH_TERMS);
	for (int limit = 2; limit < 2 * whole->nterms; limit++)
	{
		PathExpression *bounded = derive(dense, "v0", "v5", limit);

		if (bounded != NULL)
			exact_or_absent &= bounded->nterms == whole->nterms && limit >= whole->nterms;
	}
	report(exact_or_absent, "a pool that overflows gives no expression, never a part of one");
}

/* Definition 1, to the letter. */
static bool
reduces(TestGraph *graph, int source)
{
	int n = graph->digraph.nvertices;

	for (int u = 0; u < n; u++)
	{
		int nparents = 0;
		int parent = NO_VERTEX;

		for (int v = 0; v < n; v++)
		{
			graph->has_edge[v][v] = false;
			if (graph->has_edge[v][u])
			{
				nparents++;
				parent = v;
			}
		}
		if (u == source || nparents != 1)
			continue;
		graph->has_edge[parent][u] = false;
		for (int w = 0; w < n; w++)
		{
			graph->has_edge[parent][w] |= graph->has_edge[u][w];
			graph->has_edge[u][w] = false;
		}
		return reduces(graph, source);
	}
	return memchr(graph->has_edge, true, sizeof(graph->has_edge)) == NULL;
}

static int
count_vertices_with_loops(const TestGraph *between, const PathSolution *solution)
{
	bool has_loop[MAX_TEST_VERTICES] = {0};
	int count = 0;

	for (int i = 0; i < between->digraph.nedges; i++)
	{
		GraphEdge edge = between->digraph.edges[i];

		if (!has_loop[edge.to] && solution_has_loop_edge(solution, edge.from, edge.to))
		{
			has_loop[edge.to] = true;
			count++;
		}
	}
	return count;
}

/* For each length, a sum over walks of the product of their edges' weights, modulo 2^64. */
typedef uint64 Series[SERIES_LENGTH];

static uint64
edge_weight(int from, int to)
{
	pg_prng_state random;

	pg_prng_seed(&random, from * MAX_TEST_VERTICES + to);
	return pg_prng_uint64(&random) | 1;
}

static uint64
coefficient(const PathTerm *term, Series *series, const uint64 *own, int length)
{
	uint64 sum = length == 0 && (term->op == PATH_IDENTITY || term->op == PATH_STAR);

	if (term->op == PATH_EDGE && length == 1)
		return edge_weight(term->left, term->right);
	if (term->op == PATH_UNION)
		return series[term->left][length] + series[term->right][length];
	for (int k = 0; term->op == PATH_CONCAT && k <= length; k++)
		sum += series[term->left][k] * series[term->right][length - k];
	for (int k = 1; term->op == PATH_STAR && k <= length; k++)
		sum += series[term->left][k] * own[length - k];
	return sum;
}

/* A walk that the expression lacks, or matches in two ways, changes a sum. */
static bool
matches_each_walk_once(const TestGraph *graph, int source, int target,
					   const PathExpression *expression)
{
	Series *terms = palloc0(expression->nterms * sizeof(Series));
	Series *walks = palloc0(graph->digraph.nvertices * sizeof(Series));

	walks[source][0] = 1;
	for (int length = 1; length < SERIES_LENGTH; length++)
	{
		for (int i = 0; i < graph->digraph.nedges; i++)
		{
			GraphEdge edge = graph->digraph.edges[i];

			walks[edge.to][length] +=
				walks[edge.from][length - 1] * edge_weight(edge.from, edge.to);
		}
	}
	for (int i = 0; i < expression->nterms; i++)
	{
		for (int length = 0; length < SERIES_LENGTH; length++)
			terms[i][length] = coefficient(&expression->terms[i], terms, terms[i], length);
	}
	return memcmp(terms[expression->nterms - 1], walks[target], sizeof(Series)) == 0;
}

static const char *
check_target(const TestGraph *graph, const PathSolution *solution, int source, int target)
{
	PathExpression *expression = solution_expression(solution, target);
	TestGraph *between = graph_between(graph, source, target);

	if (expression->reducible &&
		path_count_shared(expression, PATH_STAR) != count_vertices_with_loops(between, solution))
		return "has not one closure for each vertex with loop edges";
	if (expression->reducible != reduces(between, source))
		return "is wrong about whether its graph reduces";
	if (!matches_each_walk_once(graph, source, target, expression))
		return "does not match each walk once";
	return compare_with_walks(graph, source, target, expression, EFFORT);
}

static void
test_random_graphs(int ngraphs, uint64 seed, bool reducible)
{
	int ncases[2] = {0};
	const char *fault = NULL;
	pg_prng_state random;

	pg_prng_seed(&random, seed);
	for (int i = 0; i < ngraphs && fault == NULL; i++)
	{
		int n = (int) pg_prng_uint64_range(&random, 1, i % 20 == 0 ? 30 : 9);
		TestGraph *graph =
			random_graph(&random, n, (int) pg_prng_uint64_range(&random, 0, 3 * n), reducible);
		int source = reducible ? 0 : (int) pg_prng_uint64_range(&random, 0, n - 1);
		PathSolution *solution = solve_paths(&graph->digraph, source, MAX_PATH_TERMS);

		for (int target = 0; target < n && fault == NULL; target++)
		{
			ncases[solution->vertices[target].reducible]++;
			fault = check_target(graph, solution, source, target);
			if (fault == NULL)
				continue;
			printf("# the expression from v%d to v%d %s in the graph", source, target, fault);
			for (int e = 0; e < graph->digraph.nedges; e++)
				printf(" v%d>v%d", graph->digraph.edges[e].from, graph->digraph.edges[e].to);
			printf("\n");
		}
		free_all();
	}
	report(fault == NULL && (ncases[false] == 0) == reducible,
		   "expressions accept exactly the walks of random %sgraphs",
		   reducible ? "reducible " : "");
	printf("# %d reducible and %d other alpha-beta graphs\n", ncases[true], ncases[false]);
}

int
main(int argc, char **argv)
{
	int ngraphs = argc > 1 ? (int) strtol(argv[1], NULL, 10) : 1500;
	uint64 seed = argc > 2 ? strtoull(argv[2], NULL, 10) : 1;

	test_corrections();
	test_phase_two();
	test_size();
	test_random_graphs(ngraphs, seed, true);
	test_random_graphs(ngraphs, seed, false);
	return finish_tests();
}
