/*
 * reduction.c
 *	  Chen's reduction of a graph to its contraction spanning trees.
 *
 * O1 removes an edge from a vertex to itself.  O2 contracts a vertex other than the source into
 * the one vertex that all its edges come from, which takes over the edges that leave it.
 *
 * One pass applies both until neither can be: each vertex in turn, in depth-first postorder,
 * absorbs all that it can.  A vertex can only be contracted into one that dominates it, and that
 * one comes later in the order, so nothing is missed.  Contracting as low as possible also keeps
 * a common prefix of walks from being repeated in their expression.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "paths/reduction.h"

typedef struct Reducer
{
	const Digraph *graph;
	int source;
	Reduction *result;

	/* Of each vertex, the edges that leave it or whatever it has absorbed, as a chain. */
	int *first_out;
	int *next_out;

	int *entering; /* for each vertex, the edges into it that O1 has not removed */
	int *seen;	   /* of those, how many come from the vertex whose turn it is */
	int *queue;	   /* the edges that leave that vertex */
} Reducer;

static int *
filled_array(int length, int value)
{
	int *array = palloc(length * sizeof(int));

	for (int i = 0; i < length; i++)
		array[i] = value;
	return array;
}

/* Fills "order" with the vertices that the source reaches, and returns their number. */
static int
depth_first_postorder(const Reducer *reducer, bool *reached, int *order)
{
	int nvertices = reducer->graph->nvertices;
	int *stack = palloc(nvertices * sizeof(int));
	int *untried = palloc(nvertices * sizeof(int));
	int depth = 0;
	int count = 0;

	memcpy(untried, reducer->first_out, nvertices * sizeof(int));
	reached[reducer->source] = true;
	stack[depth++] = reducer->source;
	while (depth > 0)
	{
		int vertex = stack[depth - 1];
		int edge = untried[vertex];
		int next;

		if (edge == NO_EDGE)
		{
			order[count++] = stack[--depth];
			continue;
		}
		untried[vertex] = reducer->next_out[edge];
		next = reducer->graph->edges[edge].to;
		if (!reached[next])
		{
			reached[next] = true;
			stack[depth++] = next;
		}
	}
	return count;
}

static int
enqueue_edges(Reducer *reducer, int vertex, int length)
{
	for (int edge = reducer->first_out[vertex]; edge != NO_EDGE; edge = reducer->next_out[edge])
		reducer->queue[length++] = edge;
	return length;
}

static void
absorb(Reducer *reducer, int vertex)
{
	Reduction *result = reducer->result;
	int length = enqueue_edges(reducer, vertex, 0);

	for (int i = 0; i < length; i++)
	{
		int edge = reducer->queue[i];
		int to = reducer->graph->edges[edge].to;

		if (to == vertex) /* O1 */
		{
			result->is_loop[edge] = true;
			reducer->entering[to]--;
		}
		else if (++reducer->seen[to] == reducer->entering[to] && to != reducer->source) /* O2 */
		{
			result->contractor[to] = vertex;
			result->sequence[result->ncontracted++] = to;
			length = enqueue_edges(reducer, to, length);
		}
	}

	reducer->first_out[vertex] = NO_EDGE;
	for (int i = length - 1; i >= 0; i--)
	{
		int edge = reducer->queue[i];
		int to = reducer->graph->edges[edge].to;

		reducer->seen[to] = 0;
		if (to != vertex && result->contractor[to] == NO_VERTEX)
		{
			reducer->next_out[edge] = reducer->first_out[vertex];
			reducer->first_out[vertex] = edge;
		}
	}
}

Reduction *
reduce_graph(const Digraph *graph, int source)
{
	int nvertices = graph->nvertices;
	Reduction *result = palloc0(sizeof(Reduction));
	Reducer reducer = {
		.graph = graph,
		.source = source,
		.result = result,
		.first_out = filled_array(nvertices, NO_EDGE),
		.next_out = filled_array(graph->nedges, NO_EDGE),
		.entering = filled_array(nvertices, 0),
		.seen = filled_array(nvertices, 0),
		.queue = filled_array(graph->nedges, NO_EDGE),
	};
	bool *reached = palloc0(nvertices * sizeof(bool));
	int *postorder = filled_array(nvertices, NO_VERTEX);

	result->contractor = filled_array(nvertices, NO_VERTEX);
	result->is_loop = palloc0(graph->nedges * sizeof(bool));
	result->first_in = filled_array(nvertices, NO_EDGE);
	result->next_in = filled_array(graph->nedges, NO_EDGE);
	result->sequence = filled_array(nvertices, NO_VERTEX);

	for (int edge = graph->nedges - 1; edge >= 0; edge--)
	{
		reducer.next_out[edge] = reducer.first_out[graph->edges[edge].from];
		reducer.first_out[graph->edges[edge].from] = edge;
	}
	result->nreached = depth_first_postorder(&reducer, reached, postorder);
	for (int edge = graph->nedges - 1; edge >= 0; edge--)
	{
		int to = graph->edges[edge].to;

		if (!reached[graph->edges[edge].from])
			continue;
		result->next_in[edge] = result->first_in[to];
		result->first_in[to] = edge;
		reducer.entering[to]++;
	}

	for (int i = 0; i < result->nreached; i++)
	{
		CHECK_FOR_INTERRUPTS();
		absorb(&reducer, postorder[i]);
	}
	for (int i = 0, position = result->ncontracted; i < result->nreached; i++)
	{
		if (result->contractor[postorder[i]] == NO_VERTEX)
			result->sequence[position++] = postorder[i];
	}
	return result;
}
