/*
 * elimination.c
 *	  Chen's two phases, for the graph that remains when the reduction gets stuck.
 *
 * Phase 1 is the elimination pass of Tarjan's path-expression method.  Phase 2 is that method's
 * substitution, since the one that Chen prints loses walks.  The vertices may be eliminated in any
 * order.  The source goes last, so that forward substitution comes to one step, its closure.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "paths/elimination.h"

typedef struct Elimination
{
	TermPool *pool;
	int *matrix;
	int n;
	bool *eliminated;

	/* Of each vertex, its neighbours other than itself that are not yet eliminated. */
	int *npredecessors;
	int *nsuccessors;

	int *successors; /* of the pivot */
} Elimination;

static inline int *
entry(const Elimination *state, int from, int to)
{
	return &state->matrix[(Size) from * state->n + to];
}

static inline void
count_edge(Elimination *state, int from, int to, int change)
{
	if (from != to)
	{
		state->nsuccessors[from] += change;
		state->npredecessors[to] += change;
	}
}

/* The vertex, other than the source, whose elimination makes the fewest terms. */
static int
choose_pivot(const Elimination *state)
{
	int pivot = 0;
	int64 least = PG_INT64_MAX;

	for (int vertex = 0; vertex < state->n - 1; vertex++)
	{
		int64 cost = (int64) state->npredecessors[vertex] * state->nsuccessors[vertex];

		if (!state->eliminated[vertex] && cost < least)
		{
			pivot = vertex;
			least = cost;
		}
	}
	return pivot;
}

/* Replaces the walks through the pivot by edges around it, and its loop by the closure. */
static void
eliminate(Elimination *state, int pivot)
{
	TermPool *pool = state->pool;
	int closure = pool_star(pool, *entry(state, pivot, pivot));
	int nsuccessors = 0;

	*entry(state, pivot, pivot) = closure;
	state->eliminated[pivot] = true;
	for (int to = 0; to < state->n; to++)
	{
		if (!state->eliminated[to] && *entry(state, pivot, to) != POOL_EMPTY)
		{
			state->successors[nsuccessors++] = to;
			count_edge(state, pivot, to, -1);
		}
	}

	for (int from = 0; from < state->n; from++)
	{
		int prefix = *entry(state, from, pivot);

		if (state->eliminated[from] || prefix == POOL_EMPTY)
			continue;
		CHECK_FOR_INTERRUPTS();
		count_edge(state, from, pivot, -1);
		if (nsuccessors > 0)
			prefix = pool_concat(pool, prefix, closure);
		for (int i = 0; i < nsuccessors; i++)
		{
			int to = state->successors[i];
			int *around = entry(state, from, to);

			if (*around == POOL_EMPTY)
				count_edge(state, from, to, 1);
			*around =
				pool_union(pool, *around, pool_concat(pool, prefix, *entry(state, pivot, to)));
		}
	}
}

/*
 * A walk to a vertex ends in its closure, and before that comes from a vertex that was eliminated
 * later.  The source's own closure begins every walk, so it is put in front once, at the end.
 */
static void
substitute(const Elimination *state, const int *order, int *walks)
{
	TermPool *pool = state->pool;
	int source = state->n - 1;

	walks[source] = POOL_IDENTITY;
	for (int i = source - 1; i >= 0; i--)
	{
		int vertex = order[i];
		int arrivals = POOL_EMPTY;

		CHECK_FOR_INTERRUPTS();
		for (int later = source; later > i; later--)
			arrivals = pool_union(
				pool, arrivals,
				pool_concat(pool, walks[order[later]], *entry(state, order[later], vertex)));
		walks[vertex] = pool_concat(pool, arrivals, *entry(state, vertex, vertex));
	}
	for (int vertex = 0; vertex <= source; vertex++)
		walks[vertex] = pool_concat(pool, *entry(state, source, source), walks[vertex]);
}

int *
solve_by_elimination(TermPool *pool, int *matrix, int n)
{
	Elimination state = {
		.pool = pool,
		.matrix = matrix,
		.n = n,
		.eliminated = palloc0(n * sizeof(bool)),
		.npredecessors = palloc0(n * sizeof(int)),
		.nsuccessors = palloc0(n * sizeof(int)),
		.successors = palloc(n * sizeof(int)),
	};
	int *order = palloc(n * sizeof(int));
	int *walks = palloc(n * sizeof(int));

	for (int from = 0; from < n; from++)
	{
		walks[from] = POOL_OVERFLOW;
		for (int to = 0; to < n; to++)
			count_edge(&state, from, to, *entry(&state, from, to) != POOL_EMPTY);
	}
	for (int i = 0; i < n; i++)
	{
		if (pool->nterms >= pool->limit)
			return walks;
		order[i] = i < n - 1 ? choose_pivot(&state) : n - 1;
		eliminate(&state, order[i]);
	}
	substitute(&state, order, walks);
	return walks;
}
