/*
 * solution_cache.h
 *	  Path expressions, computed once and shared by all backends.
 */
#ifndef XPRA_PATHS_SOLUTION_CACHE_H
#define XPRA_PATHS_SOLUTION_CACHE_H

#include "schema/type_graph.h"
#include "paths/solution.h"

/*
 * All walks from one type down to another, the empty one included if they are the same; vertices
 * are type codes.  The result is the caller's own copy.  Returns NULL, quickly, if the
 * expression has more than "max_edges" edges when written out, or is too large to derive.
 */
extern PathExpression *cached_path_expression(const TypeGraph *graph, int source, int target,
											  int max_edges);

/* The vertices of the alpha-beta graph: the types on those walks. */
extern Bitmapset *types_between(const TypeGraph *graph, int source, int target);

/* The caller's own copy of a solution that covers those types, and perhaps no others. */
extern PathSolution *cached_path_solution(const TypeGraph *graph, int source, int target);

#endif
