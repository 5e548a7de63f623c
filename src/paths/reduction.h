/*
 * reduction.h
 *	  Chen's reduction of a graph to its contraction spanning trees (CSTs).
 */
#ifndef XPRA_PATHS_REDUCTION_H
#define XPRA_PATHS_REDUCTION_H

#define NO_VERTEX (-1)
#define NO_EDGE (-1)

/* Chen calls "from" the head, and "to" the tail. */
typedef struct GraphEdge
{
	int from;
	int to;
} GraphEdge;

typedef struct Digraph
{
	int nvertices;
	int nedges;
	GraphEdge *edges; /* distinct */
} Digraph;

/* It leaves out the vertices that the source does not reach, and their edges. */
typedef struct Reduction
{
	int *contractor; /* for each vertex; NO_VERTEX for the root of a CST */
	bool *is_loop;	 /* for each edge: does it begin in the subtree of the vertex it ends at? */

	/* Of each vertex, the edges that end there, as a chain. */
	int *first_in;
	int *next_in;

	/* The vertices that were contracted, in that order; then the roots, the source last. */
	int *sequence;
	int ncontracted;
	int nreached;
} Reduction;

extern Reduction *reduce_graph(const Digraph *graph, int source);

#endif
