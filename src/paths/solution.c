/*
 * solution.c
 *	  Chen's gen-expression: from the CSTs to the walks from one source to every vertex.
 *
 * The alpha-beta graph of a source and a target holds the vertices on the walks between them.
 * With each vertex it holds every predecessor that the source reaches, and O1 and O2 look at
 * predecessors only.  So one reduction of all that the source reaches contains the reduction of
 * each alpha-beta graph, and one pool of terms serves all targets.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "paths/elimination.h"
#include "paths/solution.h"

typedef struct Deriver
{
	const Digraph *graph;
	const Reduction *reduction;
	TermPool *pool;
	int *position; /* of each vertex in the sequence; -1 while gather() has it in "visited" */

	/* Chen's E_v: the walks to v from its contractor, which do not come back to that one. */
	int *local;

	/* For gather(). */
	int *gathered;
	int *visited;
} Deriver;

static int
compare_ints(const void *a, const void *b)
{
	return *(const int *) a - *(const int *) b;
}

/*
 * Writes the loop edges of a vertex, or its other edges, as walks from "top" in their CST: each
 * edge has the tree's path down to it in front.  Edges below one vertex share the path to there.
 * The result is added to gathered[top].  If "top" is NO_VERTEX, each edge is taken up to its root.
 */
static void
gather(Deriver *deriver, int vertex, bool loops, int top)
{
	const Reduction *reduction = deriver->reduction;
	const int *contractor = reduction->contractor;
	TermPool *pool = deriver->pool;
	int *gathered = deriver->gathered;
	int nvisited = 0;

	CHECK_FOR_INTERRUPTS();
	for (int edge = reduction->first_in[vertex]; edge != NO_EDGE; edge = reduction->next_in[edge])
	{
		int from = deriver->graph->edges[edge].from;

		if (reduction->is_loop[edge] != loops)
			continue;
		for (int v = from; v != top && contractor[v] != NO_VERTEX; v = contractor[v])
		{
			if (deriver->position[v] < 0)
				break;
			deriver->visited[nvisited++] = deriver->position[v];
			deriver->position[v] = -1;
		}
		gathered[from] = pool_union(pool, gathered[from], pool_edge(pool, from, vertex));
	}

	/* A vertex is contracted before its contractor is. */
	qsort(deriver->visited, nvisited, sizeof(int), compare_ints);
	for (int i = 0; i < nvisited; i++)
	{
		int v = reduction->sequence[deriver->visited[i]];

		gathered[contractor[v]] = pool_union(pool, gathered[contractor[v]],
											 pool_concat(pool, deriver->local[v], gathered[v]));
		gathered[v] = POOL_EMPTY;
		deriver->position[v] = deriver->visited[i];
	}
}

static int
take_gathered(Deriver *deriver, int vertex)
{
	int term = deriver->gathered[vertex];

	deriver->gathered[vertex] = POOL_EMPTY;
	return term;
}

static void
derive_local(Deriver *deriver, int vertex)
{
	int contractor = deriver->reduction->contractor[vertex];
	int closure;

	gather(deriver, vertex, true, vertex);
	closure = pool_star(deriver->pool, take_gathered(deriver, vertex));
	gather(deriver, vertex, false, contractor);
	deriver->local[vertex] =
		pool_concat(deriver->pool, take_gathered(deriver, contractor), closure);
}

/* The walks to the root of each CST.  A reducible graph has one, and they are its closure. */
static void
solve_roots(Deriver *deriver, VertexSolution *vertices)
{
	const Reduction *reduction = deriver->reduction;
	const int *roots = reduction->sequence + reduction->ncontracted;
	int nroots = reduction->nreached - reduction->ncontracted;
	int *matrix;
	int *walks;

	if (nroots > MAX_REMAINING_VERTICES)
	{
		for (int i = 0; i < nroots; i++)
			vertices[roots[i]].walks = POOL_OVERFLOW;
		return;
	}

	matrix = palloc((Size) nroots * nroots * sizeof(int));
	for (int j = 0; j < nroots; j++)
	{
		gather(deriver, roots[j], true, NO_VERTEX);
		gather(deriver, roots[j], false, NO_VERTEX);
		for (int i = 0; i < nroots; i++)
			matrix[i * nroots + j] = take_gathered(deriver, roots[i]);
	}
	walks = solve_by_elimination(deriver->pool, matrix, nroots);
	for (int i = 0; i < nroots; i++)
		vertices[roots[i]].walks = walks[i];
}

/*
 * Are all edges into the vertex loop edges?  If those of the source are not, another CST leads back
 * to it, and so lies on the walks to every vertex.
 */
static bool
has_only_loops(const Reduction *reduction, int vertex)
{
	for (int edge = reduction->first_in[vertex]; edge != NO_EDGE; edge = reduction->next_in[edge])
	{
		if (!reduction->is_loop[edge])
			return false;
	}
	return true;
}

static const PathTerm *
solution_terms(const PathSolution *solution)
{
	return (const PathTerm *) &solution->vertices[solution->nvertices];
}

/* Drops the terms after the last that a vertex uses: nearly all, if the pool overflowed. */
static PathSolution *
flatten(const VertexSolution *vertices, int nvertices, const TermPool *pool)
{
	int nterms = POOL_IDENTITY + 1;
	Size size;
	PathSolution *solution;

	for (int vertex = 0; vertex < nvertices; vertex++)
		nterms = Max(nterms, vertices[vertex].walks + 1);
	size = offsetof(PathSolution, vertices) + nvertices * sizeof(VertexSolution) +
		   nterms * sizeof(PathTerm);
	solution = palloc(size);
	solution->size = size;
	solution->nvertices = nvertices;
	memcpy(solution->vertices, vertices, nvertices * sizeof(VertexSolution));
	memcpy(&solution->vertices[nvertices], pool->terms, nterms * sizeof(PathTerm));
	return solution;
}

PathSolution *
solve_paths(const Digraph *graph, int source, int max_terms)
{
	int nvertices = graph->nvertices;
	const Reduction *reduction = reduce_graph(graph, source);
	VertexSolution *vertices = palloc(nvertices * sizeof(VertexSolution));
	Deriver deriver = {
		.graph = graph,
		.reduction = reduction,
		.pool = pool_create(max_terms),
		.position = palloc(nvertices * sizeof(int)),
		.local = palloc(nvertices * sizeof(int)),
		.gathered = palloc(nvertices * sizeof(int)),
		.visited = palloc(nvertices * sizeof(int)),
	};

	for (int vertex = 0; vertex < nvertices; vertex++)
	{
		vertices[vertex] = (VertexSolution){reduction->contractor[vertex], POOL_EMPTY, true};
		deriver.gathered[vertex] = POOL_EMPTY;
	}
	for (int i = 0; i < reduction->nreached; i++)
	{
		int vertex = reduction->sequence[i];

		deriver.position[vertex] = i;
		vertices[vertex].reducible = vertex == source && has_only_loops(reduction, source);
	}

	for (int i = 0; i < reduction->ncontracted; i++)
		derive_local(&deriver, reduction->sequence[i]);
	solve_roots(&deriver, vertices);
	for (int i = reduction->ncontracted - 1; i >= 0; i--)
	{
		int vertex = reduction->sequence[i];
		const VertexSolution *above = &vertices[reduction->contractor[vertex]];

		vertices[vertex].walks = pool_concat(deriver.pool, above->walks, deriver.local[vertex]);
		vertices[vertex].reducible = above->reducible;
	}
	return flatten(vertices, nvertices, deriver.pool);
}

PathExpression *
solution_expression(const PathSolution *solution, int target)
{
	const VertexSolution *vertex = &solution->vertices[target];
	PathExpression *expression;

	if (vertex->walks == POOL_OVERFLOW)
		return NULL;
	expression = path_extract(solution_terms(solution), vertex->walks);
	expression->reducible = vertex->reducible;
	return expression;
}

bool
solution_has_loop_edge(const PathSolution *solution, int from, int to)
{
	while (from != to && from != NO_VERTEX)
		from = solution->vertices[from].contractor;
	return from == to;
}
