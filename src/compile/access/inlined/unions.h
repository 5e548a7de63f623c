/*
 * unions.h
 *	  Goes on from a wildcard's nodes inside the branches of its union.
 *
 * Outside the union a node may be of any type, and a step from it would try a branch for each.
 * Inside, each branch knows its type and has its row at hand.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_UNIONS_H
#define XPRA_COMPILE_ACCESS_INLINED_UNIONS_H

#include "compile/access/inlined/binding.h"

/* A member of AccessMethods. */
extern List *union_branches(NodeSet *set);

typedef NodeSet *(*MoveFunction)(const Compiler *cc, NodeSet *from, const Move *move);

/* Makes a move from the nodes of each branch, which union_branches() has listed. */
extern NodeSet *move_in_branches(const Compiler *cc, NodeSet *set, const Move *move,
								 MoveFunction function);

#endif
