/*
 * elimination.h
 *	  Path expressions over a graph that does not reduce.
 */
#ifndef XPRA_PATHS_ELIMINATION_H
#define XPRA_PATHS_ELIMINATION_H

#include "paths/expression.h"

/*
 * matrix[i * n + j] is the term for the edges from vertex i to vertex j, and is overwritten.
 * Returns, for each vertex, the term for all walks to it from the last vertex.
 */
extern int *solve_by_elimination(TermPool *pool, int *matrix, int n);

#endif
