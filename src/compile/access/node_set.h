/*
 * node_set.h
 *	  Node-sets as algebra: what the emitter and the back ends pass to each other.
 *
 * A node-set is a block with one row for each node.  The block may refer to the context node's
 * ranges.  It has no outputs, order or grouping of its own: a function that needs those encloses it
 * in a new one.  Functions use up the sets that they are given.  No set is ever built twice, so the
 * SQL grows linearly with the path.
 *
 * NULL is the empty set.  The functions that return a set also take that.
 */
#ifndef XPRA_COMPILE_ACCESS_NODE_SET_H
#define XPRA_COMPILE_ACCESS_NODE_SET_H

#include "compile/typed_tree.h"

/* Where a block has a node's properties.  Only the back end can see inside. */
typedef struct Binding Binding;

typedef struct NodeSet
{
	Rel *block;
	Binding *node;
} NodeSet;

/* Empty if the node is NULL, or if the block's conditions never hold. */
extern NodeSet *set_make(Rel *block, Binding *node);
extern NodeSet *set_select(NodeSet *set, Term *condition);

/* Gives the set a new block over its old one.  The caller says what its node is there. */
extern Range *set_enclose(NodeSet *set, const char *word);

/* The same, with the same node.  The word names the subquery in the SQL. */
extern NodeSet *set_wrap(const Compiler *cc, NodeSet *set, const char *word);
extern NodeSet *set_distinct(const Compiler *cc, NodeSet *set);

/* Has the block keep one row for each combination of this node and of those given before. */
extern void keep_one_row_for(const Compiler *cc, Rel *block, Binding *node);

/* A subquery that turns the set into one value, with an aggregate of runtime/sets. */
extern Term *set_gather(NodeSet *set, const char *aggregate, List *arguments);

#endif
