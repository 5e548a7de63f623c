/*
 * graphs.h
 *	  Graphs for tests, and a check of a path expression against its graph.
 */
#ifndef XPRA_TEST_GRAPHS_H
#define XPRA_TEST_GRAPHS_H

#include "common/pg_prng.h"

#include "paths/solution.h"

#define MAX_TEST_VERTICES 128

typedef struct TestGraph
{
	Digraph digraph;
	char *names[MAX_TEST_VERTICES];
	bool has_edge[MAX_TEST_VERTICES][MAX_TEST_VERTICES];
} TestGraph;

/* From text such as "a>b,c b>a", which gives a the children b and c, and b the child a. */
extern TestGraph *parse_graph(const char *text);

/* The number of the vertex of this name, which is added if it is new. */
extern int vertex_named(TestGraph *graph, const char *name);

/* A tree below vertex 0 and up to "nextra" more edges, which may be made to keep it reducible. */
extern TestGraph *random_graph(pg_prng_state *random, int nvertices, int nextra, bool reducible);

/* The alpha-beta graph.  Vertices keep their numbers. */
extern TestGraph *graph_between(const TestGraph *graph, int source, int target);

/*
 * Returns NULL if the expression accepts exactly the walks from source to target, else what is
 * wrong.  That it accepts nothing else is proved.  That it accepts them all is tried on every walk
 * up to the greatest length that has at most "effort" of them, and on as many long random ones.
 */
extern char *compare_with_walks(const TestGraph *graph, int source, int target,
								const PathExpression *expression, int effort);

#endif
