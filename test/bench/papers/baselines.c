/*
 * baselines.c
 *	  CycleE, from the appendix of Chen's paper, and Cycle-C, from the slides of Fan et al.
 */
#include "postgres.h"

#include "baselines.h"

typedef struct Contraction
{
	const TestGraph *graph;
	TermPool *pool;
	bool on_path[MAX_TEST_VERTICES];
} Contraction;

static PathExpression *
finish(const TermPool *pool, int root)
{
	return root == POOL_OVERFLOW ? NULL : path_extract(pool->terms, root);
}

/*
 * After round k, walks[i][j] holds the walks whose inner vertices are at most k.  As printed, the
 * algorithm leaves out edges from a vertex to itself, which its own trace has, and the empty walk.
 */
PathExpression *
cycle_e(const TestGraph *graph, int source, int target)
{
	int n = graph->digraph.nvertices;
	TermPool *pool = pool_create(MAX_PATH_TERMS);
	int(*walks)[MAX_TEST_VERTICES] = palloc(n * sizeof(*walks));
	int from_k[MAX_TEST_VERTICES];

	for (int i = 0; i < n; i++)
	{
		for (int j = 0; j < n; j++)
			walks[i][j] = graph->has_edge[i][j] ? pool_edge(pool, i, j) : POOL_EMPTY;
	}
	for (int k = 0; k < n; k++)
	{
		int closure = pool_star(pool, walks[k][k]);

		memcpy(from_k, walks[k], n * sizeof(int));
		for (int i = 0; i < n; i++)
		{
			int to_k = pool_concat(pool, walks[i][k], closure);

			for (int j = 0; j < n && to_k != POOL_EMPTY; j++)
				walks[i][j] = pool_union(pool, walks[i][j], pool_concat(pool, to_k, from_k[j]));
		}
	}
	return finish(pool, pool_union(pool, source == target ? POOL_IDENTITY : POOL_EMPTY,
								   walks[source][target]));
}

/* Does an edge or more lead from one to the other, with no vertex of the path between them? */
static bool
leads_to(const Contraction *state, int from, int to, bool *visited)
{
	if (state->graph->has_edge[from][to])
		return true;
	visited[from] = true;
	for (int next = 0; next < state->graph->digraph.nvertices; next++)
	{
		if (state->graph->has_edge[from][next] && !visited[next] && !state->on_path[next] &&
			leads_to(state, next, to, visited))
			return true;
	}
	return false;
}

static int contract_cycles(Contraction *state, int vertex);

/* Adds to "found" each simple path from "vertex" on to "end", with "prefix" in front of it. */
static int
add_simple_paths(Contraction *state, int found, int prefix, int vertex, int end)
{
	TermPool *pool = state->pool;

	state->on_path[vertex] = true;
	for (int next = 0; next < state->graph->digraph.nvertices && found != POOL_OVERFLOW; next++)
	{
		bool visited[MAX_TEST_VERTICES] = {0};
		int longer;

		if (!state->graph->has_edge[vertex][next] ||
			(next != end && (state->on_path[next] || !leads_to(state, next, end, visited))))
			continue;
		longer = pool_concat(pool, prefix, pool_edge(pool, vertex, next));
		if (!state->on_path[next])
			longer = pool_concat(pool, longer, contract_cycles(state, next));
		found = next == end || longer == POOL_OVERFLOW
					? pool_union(pool, found, longer)
					: add_simple_paths(state, found, longer, next, end);
	}
	state->on_path[vertex] = false;
	return found;
}

/* The closure of the simple cycles through a vertex, with the cycles that they touch inside. */
static int
contract_cycles(Contraction *state, int vertex)
{
	return pool_star(state->pool,
					 add_simple_paths(state, POOL_EMPTY, POOL_IDENTITY, vertex, vertex));
}

/*
 * The union of the simple paths, each vertex followed by its cycles.  The slides leave open which
 * cycles go where.  Here a cycle goes to the first of its vertices on the path and to no later one,
 * which loses no walk and spares Cycle-C the repetitions.
 */
PathExpression *
cycle_c(const TestGraph *graph, int source, int target)
{
	Contraction state = {.graph = graph, .pool = pool_create(MAX_PATH_TERMS)};
	int root = contract_cycles(&state, source);

	if (source != target)
		root = add_simple_paths(&state, POOL_EMPTY, root, source, target);
	return finish(state.pool, root);
}
