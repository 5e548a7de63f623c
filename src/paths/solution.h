/*
 * solution.h
 *	  The CSTs of a graph, and the path expressions from one source to every vertex.
 */
#ifndef XPRA_PATHS_SOLUTION_H
#define XPRA_PATHS_SOLUTION_H

#include "paths/expression.h"
#include "paths/reduction.h"

/* These bound the time and memory of one derivation.  The remaining graph is a matrix. */
#define MAX_PATH_TERMS 4000000
#define MAX_REMAINING_VERTICES 4096

typedef struct VertexSolution
{
	int contractor; /* or NO_VERTEX */
	int walks;		/* the term for all walks from the source, or POOL_OVERFLOW */
	bool reducible; /* is the graph of those walks? */
} VertexSolution;

/* One piece of memory without pointers: the vertices, and after them the terms. */
typedef struct PathSolution
{
	Size size;
	int nvertices;
	VertexSolution vertices[FLEXIBLE_ARRAY_MEMBER];
} PathSolution;

/* Leaves its working memory in the current context. */
extern PathSolution *solve_paths(const Digraph *graph, int source, int max_terms);

/* A copy of the expression for all walks to the target, or NULL if it is too large. */
extern PathExpression *solution_expression(const PathSolution *solution, int target);

/* Is the edge in loop(to), which is to say that it begins in the subtree of "to" in a CST? */
extern bool solution_has_loop_edge(const PathSolution *solution, int from, int to);

#endif
