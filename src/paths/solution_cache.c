/*
 * solution_cache.c
 *	  The path solutions of type graphs, by way of the shared cache.
 *
 * The key is a digest of the edges, with no name or OID in it.  So an entry is right for every
 * collection and database that finds it, whatever is dropped or rolled back.
 *
 * A source has up to two solutions.  One covers the near targets, whose alpha-beta graphs are
 * small, and is cheap even where the source also leads into a tangle.  The other covers all
 * targets.  Queries have no use for expressions that large, so they never pay for it.
 */
#include "postgres.h"

#include "common/cryptohash.h"
#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "paths/solution_cache.h"
#include "paths/shared_cache.h"

/* The most edges in the alpha-beta graph of a near target. */
#define NEAR_EDGES 1000

static Bitmapset *
types_from(const TypeGraph *graph, int source)
{
	return bms_add_member(bms_copy(graph->types[source].below), source);
}

Bitmapset *
types_between(const TypeGraph *graph, int source, int target)
{
	Bitmapset *to_target = bms_add_member(bms_copy(graph->types[target].above), target);
	Bitmapset *between = bms_int_members(types_from(graph, source), to_target);

	bms_free(to_target);
	return between;
}

/* Does the alpha-beta graph have more edges than the limit? */
static bool
exceeds_edges(const TypeGraph *graph, int source, int target, int limit)
{
	Bitmapset *between = types_between(graph, source, target);
	int64 count = 0;

	CHECK_FOR_INTERRUPTS();
	for_each_member(type, between)
	{
		Bitmapset *children = bms_intersect(graph->types[type].children, between);

		count += bms_num_members(children);
		bms_free(children);
		if (count > limit)
			break;
	}
	bms_free(between);
	return count > limit;
}

static void
append_int(StringInfo out, int value)
{
	appendBinaryStringInfo(out, (const char *) &value, sizeof(value));
}

static CacheKey
make_key(const TypeGraph *graph, int source, bool near_only)
{
	StringInfoData content;
	pg_cryptohash_ctx *hash;
	CacheKey key;

	initStringInfo(&content);
	append_int(&content, graph->ntypes);
	append_int(&content, source);
	append_int(&content, near_only);
	for (int type = 0; type < graph->ntypes; type++)
	{
		const Bitmapset *children = graph->types[type].children;
		int last = bms_prev_member(children, -1);

		if (last >= 0 && (type == source || bms_is_member(type, graph->types[source].below)))
		{
			append_int(&content, type);
			append_int(&content, last);
			appendBinaryStringInfo(&content, (const char *) children->words,
								   (last / BITS_PER_BITMAPWORD + 1) * (int) sizeof(bitmapword));
		}
	}

	hash = pg_cryptohash_create(PG_SHA256);
	if (pg_cryptohash_init(hash) < 0 ||
		pg_cryptohash_update(hash, (const uint8 *) content.data, content.len) < 0 ||
		pg_cryptohash_final(hash, key.digest, sizeof(key.digest)) < 0)
		elog(ERROR, "could not hash a type graph: %s", pg_cryptohash_error(hash));
	pg_cryptohash_free(hash);
	pfree(content.data);
	return key;
}

/*
 * The near targets.  Every type on a walk to one is near too, so this set holds those walks whole.
 */
static Bitmapset *
near_types(const TypeGraph *graph, int source)
{
	Bitmapset *reached = types_from(graph, source);
	Bitmapset *far = NULL;

	for_each_member(type, reached)
	{
		if (!bms_is_member(type, far) && exceeds_edges(graph, source, type, NEAR_EDGES))
			far = bms_add_members(bms_add_member(far, type), graph->types[type].below);
	}
	return bms_del_members(reached, far);
}

static Digraph
induced_graph(const TypeGraph *graph, const Bitmapset *types)
{
	Digraph induced = {.nvertices = graph->ntypes};
	Size capacity = 0;

	for_each_member(type, types)
		capacity += bms_num_members(graph->types[type].children);
	induced.edges = palloc(capacity * sizeof(GraphEdge));
	for_each_member(type, types)
	{
		CHECK_FOR_INTERRUPTS();
		for_each_member(child, graph->types[type].children)
		{
			if (bms_is_member(child, types))
				induced.edges[induced.nedges++] = (GraphEdge){type, child};
		}
	}
	return induced;
}

static PathSolution *
derive(const TypeGraph *graph, int source, bool near_only)
{
	MemoryContext work =
		AllocSetContextCreate(CurrentMemoryContext, "xpra paths", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(work);
	Digraph induced =
		induced_graph(graph, near_only ? near_types(graph, source) : types_from(graph, source));
	const PathSolution *solution = solve_paths(&induced, source, MAX_PATH_TERMS);
	PathSolution *copy;

	MemoryContextSwitchTo(caller);
	copy = memcpy(palloc(solution->size), solution, solution->size);
	MemoryContextDelete(work);
	return copy;
}

PathSolution *
cached_path_solution(const TypeGraph *graph, int source, int target)
{
	bool near_only = !exceeds_edges(graph, source, target, NEAR_EDGES);
	CacheKey key = make_key(graph, source, near_only);
	PathSolution *solution = shared_cache_get(&key);

	if (solution == NULL)
	{
		solution = derive(graph, source, near_only);
		shared_cache_put(&key, solution, solution->size);
	}
	return solution;
}

PathExpression *
cached_path_expression(const TypeGraph *graph, int source, int target, int max_edges)
{
	PathSolution *solution;
	PathExpression *expression;

	/* Each edge of the alpha-beta graph is written at least once. */
	if (exceeds_edges(graph, source, target, max_edges))
		return NULL;

	solution = cached_path_solution(graph, source, target);
	expression = solution_expression(solution, target);
	pfree(solution);
	if (expression != NULL && path_count_written(expression, PATH_EDGE) > max_edges)
	{
		pfree(expression->terms);
		pfree(expression);
		return NULL;
	}
	return expression;
}
