/*
 * relations.h
 *	  How the nodes of two batches lie to each other.
 */
#ifndef XPRA_RUNTIME_BATCHES_RELATIONS_H
#define XPRA_RUNTIME_BATCHES_RELATIONS_H

#include "runtime/batches/batch.h"

/* For each node of "inner", the index of the innermost node of "outer" around it; or -1. */
extern int *enclosing_nodes(const Batch *outer, const Batch *inner, bool or_self);

/* Numbers the parents of a batch's nodes. */
typedef struct Families
{
	uint32 *parents; /* by number, plus one; 0 for a number that none has */
	uint32 size;	 /* above all numbers */
	int shift;
} Families;

extern Families families_of(const Batch *batch);

/* With "add" not set, all parents that were not added may share one number. */
static inline uint32
family_number(Families *families, uint32 parent, bool add)
{
	uint32 key = parent + 2; /* 0 marks a free place, and NO_PARENT + 1 is 0 */
	uint32 number = (parent * UINT32_C(0x9E3779B1)) >> families->shift;

	while (families->parents[number] != key && families->parents[number] != 0)
		number = (number + 1) & (families->size - 1);
	if (add)
		families->parents[number] = key;
	return number;
}

#endif
