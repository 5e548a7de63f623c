/*
 * baselines.h
 *	  The two earlier ways to a path expression, which the CST method is measured against.
 */
#ifndef XPRA_BENCH_BASELINES_H
#define XPRA_BENCH_BASELINES_H

#include "graphs.h"

/* Both take an alpha-beta graph, and return NULL if they need more than MAX_PATH_TERMS terms. */
extern PathExpression *cycle_e(const TestGraph *graph, int source, int target);
extern PathExpression *cycle_c(const TestGraph *graph, int source, int target);

#endif
