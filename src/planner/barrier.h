/*
 * barrier.h
 *	  Keeps the caller's conversions away from nodes outside a call's result.
 */
#ifndef XPRA_PLANNER_BARRIER_H
#define XPRA_PLANNER_BARRIER_H

#include "nodes/parsenodes.h"

/* What the planner may do with the rows of a subquery, before all its own conditions are tested. */
typedef enum Exposure
{
	EXPOSURE_NONE,
	EXPOSURE_TESTED,   /* compute its columns, for a condition of an outer query */
	EXPOSURE_CONVERTED /* give their text to a function that may refuse it */
} Exposure;

/* Given the exposure of the query's own result. */
extern Exposure input_exposure(Query *query, Index input, Exposure result);

#endif
